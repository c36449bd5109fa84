package translate

import (
	"context"
	"errors"
	"slices"

	"github.com/gentzen/gentzen/internal/engine/ground"
	"github.com/gentzen/gentzen/internal/prooftree"
	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// A searcher tries the rules of a calculus in which that always ends. G4ip needs one, as no standard step corresponds
// to its rules for →. It makes a safe step if there is one, and else tries each other step in turn.
type searcher struct {
	*prooftree.Builder
	ctx   context.Context
	known map[uint64][]solved
	// budget is how many more goals may be spent on trying other orders for a shorter proof.
	budget int
}

type solved struct {
	goal  prooftree.Set
	proof *prooftree.Tree // nil if there is none
}

const orderBudget = 300

func search(ctx context.Context, c *rules.Calculus, goal sequent.Sequent) (*step.Plan, error) {
	b := prooftree.NewBuilder(c, ground.NewTable(true))
	s := &searcher{Builder: b, ctx: ctx, known: map[uint64][]solved{}, budget: orderBudget}
	root := s.prove(goal)
	switch {
	case ctx.Err() != nil:
		return nil, context.Cause(ctx)
	case root == nil:
		return nil, errors.New("the sequent holds, but the rules of " + c.Name() + " do not prove it")
	case root.Size > prooftree.MostSteps:
		return nil, errTooLarge
	}
	return shortestOf(ctx, b, goal, root)
}

func (s *searcher) prove(goal sequent.Sequent) *prooftree.Tree {
	goal = s.withoutCopies(goal)
	there, key := s.SetOf(goal), uint64(0)
	for _, f := range there {
		key = key*1_000_003 + uint64(f)
	}
	for _, earlier := range s.known[key] {
		if slices.Equal(earlier.goal, there) {
			return earlier.proof
		}
	}
	s.budget--
	var best *prooftree.Tree
	for _, move := range s.moves(goal) {
		isSafe := s.Calculus.RuleOf(move).IsSafe || move.Rule == step.Identity
		proof := s.attempt(goal, move)
		if proof != nil && (best == nil || proof.Size < best.Size) {
			best = proof
		}
		if s.ctx.Err() != nil || best == nil && isSafe || best != nil && (s.budget < 0 || best.Size <= 2) {
			break
		}
	}
	s.known[key] = append(s.known[key], solved{there, best})
	return best
}

// withoutCopies lets a proof serve every goal that has the same formulas, however often.
func (s *searcher) withoutCopies(goal sequent.Sequent) sequent.Sequent {
	seen := map[ground.ID]bool{}
	left := slices.DeleteFunc(goal.Formulas(0), func(f *sequent.Formula) bool {
		id := s.Table.Intern(f)
		isCopy := seen[id]
		seen[id] = true
		return isCopy
	})
	return sequent.New(left, goal.Formulas(sequent.Right))
}

// moves returns the steps that can be made: those with fewer premises first, and the unsafe ones last.
func (s *searcher) moves(goal sequent.Sequent) (moves []step.Step) {
	for at, f := range goal.All() {
		for i, g := range goal.Formulas(sequent.Right) {
			closing := step.Step{Rule: step.Identity, At: at, Other: sequent.Place{Set: sequent.Right, Index: i}}
			_, differ := sequent.Bindings{}.UnifyFormulas(s.Calculus.Logic(), f, g)
			if differ == nil && s.Calculus.Admit(goal, closing) == nil {
				return []step.Step{closing}
			}
		}
		for _, move := range s.Calculus.Usual(goal, at) {
			if s.Calculus.Admit(goal, move) == nil {
				moves = append(moves, move)
			}
		}
	}
	rank := func(move step.Step) int {
		if r := s.Calculus.RuleOf(move); r.IsSafe {
			return len(r.Premises)
		}
		return 3
	}
	slices.Reverse(moves) // the right side, and the newest hypotheses
	slices.SortStableFunc(moves, func(a, b step.Step) int { return rank(a) - rank(b) })
	return moves
}

// attempt stops at a premise whose proof has no use for the step, since that proves the conclusion by itself.
func (s *searcher) attempt(goal sequent.Sequent, move step.Step) *prooftree.Tree {
	last := s.Step(s.Calculus.InferenceOf(goal, move))
	premises, _ := s.Calculus.Premises(goal, move) // the step has been admitted
	var proofs []*prooftree.Tree
	for i, premise := range premises {
		proof := s.prove(premise)
		if proof == nil || !proof.Needs.HasAny(last.Gives[i]) {
			return proof
		}
		proofs = append(proofs, proof)
	}
	return last.Over(proofs...)
}
