package confirm

import (
	"context"
	"errors"

	"github.com/gentzen/gentzen/internal/calculi"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/source"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// A Goal is one text as a sequent of each logic that can read it, since a file has its own logic.
// They can differ: in FO⊃, ⇒ is never the turnstile.
type Goal map[sequent.Logic]sequent.Sequent

// ReadGoal reads src in every logic. The notes are on its reading in the user's own.
func ReadGoal(
	ctx context.Context, src source.Source, own sequent.Logic, dialect syntax.Dialect,
) (goal Goal, notes []syntax.Note, err error) {
	goal = Goal{}
	var failure error
	for _, logic := range []sequent.Logic{sequent.LK, sequent.LJ, sequent.FOI} {
		problem, err := src.LoadAs(ctx, logic, dialect)
		if _, isAmbiguous := errors.AsType[*syntax.Ambiguity](err); isAmbiguous && own != sequent.FOI {
			return nil, notes, err
		}
		failure = err
		if err == nil {
			goal[logic] = problem.Proof.Sequent()
		}
		if logic == own {
			notes = problem.Notes
		}
	}
	if len(goal) == 0 {
		return nil, notes, failure
	}
	return goal, notes, nil
}

func (g Goal) isRootOf(p *prover.Proof) bool {
	goal, exists := g[p.Logic()]
	return exists && calculi.Rules(p.Calculus()).Same(p.Sequent(), goal)
}

// difference explains a refusal where the two sequents look alike, as p, q ⊢ p and q, p ⊢ p do.
func (g Goal) difference(p *prover.Proof) string {
	if goal, exists := g[p.Logic()]; !exists || !p.Sequent().Same(p.Logic(), goal) {
		return ""
	}
	return "; " + calculi.Rules(p.Calculus()).Difference()
}
