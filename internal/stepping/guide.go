package stepping

import (
	"context"
	"slices"
	"strconv"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/limit"
	"github.com/gentzen/gentzen/prover/step"
)

// A guide is the prover's proof, which the search makes again move by move.
type guide struct {
	proof *prover.Proof
	// moves counts the guided moves so far.
	moves int
}

const (
	// guidedMoves is the most that following a proof takes. A longer proof has more steps in each move.
	guidedMoves = 800
	// maxTidied bounds, in steps, the prover's proofs that are searched for needless steps.
	maxTidied = 10_000
)

// ask has the prover finish every start goal, and makes the first guided move.
func (s *Search) ask(ctx context.Context, p *prover.Proof) Move {
	if _, limited := ctx.Deadline(); !limited {
		var stop context.CancelFunc
		ctx, stop = limit.Limits{}.Apply(ctx)
		defer stop()
	}
	finished := p
	for _, base := range s.startGoals {
		result := finished.Finish(ctx, base)
		if result.Verdict != prover.Proved {
			return Move{Proof: p, At: base, Why: noProof(result), Done: true, Guided: true}
		}
		finished = result.Proof
	}
	finished = s.tidiedForReading(ctx, p, finished)
	s.phase, s.guide = following, &guide{proof: finished}
	return s.follow(ctx, p)
}

func noProof(result prover.Result) string {
	if result.Verdict == prover.Refuted {
		return guidedMark + "the prover has found a countermodel of this goal, so no search can prove it."
	}
	return guidedMark + sentence("the prover has found no proof either: {}.", result.Reason.Error())
}

// tidiedForReading returns the prover's proof without needless steps and, if it has no cuts, with its instances put
// off.
func (s *Search) tidiedForReading(ctx context.Context, start, finished *prover.Proof) *prover.Proof {
	if finished.Root().Steps() > maxTidied {
		return finished
	}
	hasCuts := slices.ContainsFunc(s.startGoals, func(base prover.Path) bool { return !finished.At(base).CutFree() })
	if !hasCuts {
		moved, ok := rebuilt(ctx, start, finished, s.startGoals, true)
		if ok {
			finished = moved
		}
	}
	if tidied, changed := tidy(ctx, start, finished, s.startGoals); changed {
		return tidied.Proof
	}
	return finished
}

// follow makes the guide's next steps on the first open goal.
func (s *Search) follow(ctx context.Context, p *prover.Proof) Move {
	path := s.firstGoal(p)
	n := s.guide.proof.At(path)
	plan, why := guidedMoveAt(n)
	stepsLeft, movesLeft := s.guide.proof.Root().Steps()-p.Root().Steps(), guidedMoves-s.guide.moves
	if stepsLeft > movesLeft && n.Steps() > 1 {
		share := 2 * stepsLeft / max(movesLeft, 1) // twice the even share, as a small subproof uses less than its own
		unused := share
		plan = firstSteps(n, &unused)
		why = "the prover's proof is long, so take its next " + strconv.Itoa(share-unused) + " steps at once."
	}
	next, err := p.Graft(ctx, path, plan)
	if err != nil || movesLeft <= 1 {
		next, why = s.guide.proof, "take the rest of the prover's proof as it is."
	}
	s.guide = &guide{s.guide.proof, s.guide.moves + 1}
	return Move{Proof: next, At: path, Why: guidedMark + why, Done: next.Root().OpenGoals() == 0, Guided: true}
}

// firstSteps returns steps from n up, leftmost first, until it has used up the count.
func firstSteps(n *prover.Node, count *int) *step.Plan {
	if *count <= 0 {
		return nil
	}
	*count--
	plan := &step.Plan{Step: n.Step()}
	for _, premise := range n.Premises() {
		plan.Premises = append(plan.Premises, firstSteps(premise, count))
	}
	return plan
}
