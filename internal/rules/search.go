package rules

import (
	"context"
	"errors"
	"slices"

	"github.com/gentzen/gentzen/internal/engine/ground"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// A searcher tries the rules of a calculus in which that always ends. It makes a safe step if there is one, and else
// tries each other step in turn. A premise whose proof has no use for the step proves the conclusion by itself.
type searcher struct {
	*Calculus
	ctx   context.Context
	table *ground.Table
	known map[uint64][]solved
	// budget is how many more goals may be spent on trying other orders for a shorter proof.
	budget int
}

type solved struct {
	goal  facts
	proof *core // nil if there is none
}

const orderBudget = 300

func (c *Calculus) search(ctx context.Context, goal sequent.Sequent) (*step.Plan, error) {
	s := &searcher{Calculus: c, ctx: ctx, table: ground.NewTable(true), known: map[uint64][]solved{}, budget: orderBudget}
	root := s.prove(goal)
	switch {
	case ctx.Err() != nil:
		return nil, context.Cause(ctx)
	case root == nil:
		return nil, errors.New("the sequent holds, but the rules of " + c.Name() + " do not prove it")
	case root.size > mostSteps:
		return nil, errTooLarge
	}
	return c.shortestOf(ctx, s.table, goal, []*core{root})
}

func (s *searcher) prove(goal sequent.Sequent) *core {
	goal = s.withoutCopies(goal)
	there, key := factsOf(s.table, goal), uint64(0)
	for f := range there {
		key += s.table.Formula(f.id).Hash() * uint64(2*f.set+3)
	}
	for _, earlier := range s.known[key] {
		if len(earlier.goal) == len(there) && earlier.goal.includes(there) {
			return earlier.proof
		}
	}
	s.budget--
	var best *core
	for _, move := range s.moves(goal) {
		isSafe := s.RuleOf(move).IsSafe || move.Rule == step.Identity
		proof := s.attempt(goal, move)
		if proof != nil && (best == nil || proof.size < best.size) {
			best = proof
		}
		if s.ctx.Err() != nil || best == nil && isSafe || best != nil && (s.budget < 0 || best.size <= 2) {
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
		id := s.table.Intern(f)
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
			_, differ := sequent.Bindings{}.UnifyFormulas(s.logic, f, g)
			if differ == nil && s.Admit(goal, closing) == nil {
				return []step.Step{closing}
			}
		}
		for _, move := range s.Usual(goal, at) {
			if _, err := s.admit(goal, move); err == nil {
				moves = append(moves, move)
			}
		}
	}
	rank := func(move step.Step) int {
		if r := s.RuleOf(move); r.IsSafe {
			return len(r.Premises)
		}
		return 3
	}
	slices.Reverse(moves) // the right side, and the newest hypotheses
	slices.SortStableFunc(moves, func(a, b step.Step) int { return rank(a) - rank(b) })
	return moves
}

func (s *searcher) attempt(goal sequent.Sequent, move step.Step) *core {
	factAt := func(in sequent.Sequent, at sequent.Place) fact { return fact{s.table.Intern(in.At(at)), at.Set} }
	r, n := s.RuleOf(move), core{step: move, uses: []fact{factAt(goal, move.At)}}
	if move.Rule == step.Identity {
		n.uses = append(n.uses, factAt(goal, move.Other))
	}
	found, _ := s.lettersOf(r, goal, move) // the step has been admitted
	for _, pattern := range r.schema.beside {
		n.uses = append(n.uses, fact{s.table.Intern(found.fill(pattern)), 0})
	}
	var above []*core
	for _, p := range s.inferred(goal, move) {
		var gains []fact
		for at := range p.All() {
			if !p.isInherited(at) {
				gains = append(gains, factAt(p.Sequent, at))
			}
		}
		proof := s.prove(p.Sequent)
		if proof == nil || !slices.ContainsFunc(gains, proof.needs.has) {
			return proof
		}
		n.gives, above = append(n.gives, gains), append(above, proof)
	}
	made := n.over(above...)
	made.size = min(made.size, mostSteps+1)
	return made
}

func (p premise) isInherited(at sequent.Place) bool {
	for _, place := range p.places {
		if place == at {
			return true
		}
	}
	return false
}
