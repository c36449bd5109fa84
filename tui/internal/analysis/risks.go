package analysis

import (
	"context"
	"slices"

	"github.com/gentzen/gentzen/internal/calculi"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/tui/internal/moves"
)

// mostRiskyMoves bounds the moves that are judged for one goal.
const mostRiskyMoves = 12

// judgeMoves judges the moves that leave something to choose and could lose a proof.
func judgeMoves(ctx context.Context, p *prover.Proof, path prover.Path) (found Advice) {
	risky := riskyMoves(p, path)
	if risky == nil && !hasQuantifiers(p.At(path).Goal()) || ctx.Err() != nil {
		return found
	}
	finished := p.Finish(ctx, path).Proof
	if finished == nil {
		return found
	}
	found.safe, found.Risks = map[sequent.Place][]GoodTerms{}, map[Move]prover.Verdict{}
	keepsProof := func(next *prover.Proof) bool { return verdictAbove(ctx, next, path) == prover.Proved }
	for _, instance := range moves.TermsUsed(p, finished, path) {
		if found.safe[instance.Step.At] != nil {
			continue
		}
		next, err := moves.Instantiate(p, path, instance.Step, instance.Terms)
		if err == nil && (instance.Step.Keep || keepsProof(next)) {
			found.safe[instance.Step.At] = []GoodTerms{{Terms: instance.Terms}}
		}
	}
	if hasQuantifiers(p.Sequent()) {
		found.toProof = routeOf(p, finished, path, found.safe, keepsProof)
	}
	for _, move := range risky {
		if found.safe[move.at] != nil && !move.isBackchain {
			continue
		}
		next, err := move.make()
		if err != nil {
			continue
		}
		if verdict := verdictAbove(ctx, next, path); verdict != prover.Proved {
			found.Risks[move.Move] = verdict
		}
	}
	return found
}

type riskyMove struct {
	Move
	make func() (*prover.Proof, error)
}

// riskyMoves returns the quantifier steps that do not keep their formula, with open terms; the two sides of ∨R;
// and, where the right side holds one formula, backchaining, which gives that formula up.
func riskyMoves(p *prover.Proof, path prover.Path) (risky []riskyMove) {
	goal := p.At(path).Goal()
	for _, at := range slices.Backward(moves.Places(goal)) {
		f := goal.At(at)
		if len(risky) >= mostRiskyMoves || !f.Op().IsQuantifier() && (f.Op() != sequent.Or || !at.OnRight()) {
			continue
		}
		steps, _ := p.Moves(path, at) // an error only says why there are none
		for _, s := range steps {
			switch {
			case s.Rule.Instantiates() && !s.Keep:
				open := make([]*sequent.Term, len(moves.Quantifiers(f)))
				risky = append(risky, riskyMove{MoveOf(s, nil), func() (*prover.Proof, error) { return moves.Instantiate(p, path, s, open) }})
			case s.Rule == step.OrRight1 || s.Rule == step.OrRight2:
				risky = append(risky, riskyMove{MoveOf(s, nil), func() (*prover.Proof, error) { return p.Apply(path, s) }})
			case s.Rule == step.ForallLeft && p.Calculus().IsStandard() && calculi.Rules(p.Calculus()).HasOneGoal():
				for _, backchain := range moves.Backchains(p.Logic(), goal, at, p.NewOpenTerm()) {
					apply := func() (*prover.Proof, error) { return backchain.Apply(p, path) }
					risky = append(risky, riskyMove{MoveOf(s, &backchain), apply})
				}
			}
		}
	}
	return risky
}

// verdictAbove judges the open goals from path up.
func verdictAbove(ctx context.Context, p *prover.Proof, path prover.Path) prover.Verdict {
	for goal := range p.Goals() {
		if !path.Leads(goal) {
			continue
		}
		if verdict := p.Finish(ctx, goal).Verdict; verdict != prover.Proved {
			return verdict
		}
	}
	return prover.Proved
}
