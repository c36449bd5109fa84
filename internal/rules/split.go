package rules

import (
	"slices"
	"strings"

	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// A student may leave a side formula of a split to whichever premise uses it. Until then it stands in both. Once one
// of them uses it, or has dropped it everywhere, the split is rewritten as if that had been said at once.

// The letters of a step's Split.
const (
	toPremise = "12"
	Undecided = '?'
	// Both is only for Prepare, which turns it into a contraction.
	Both = 'b'
)

// SideFormulas returns the places of the formulas that a step does not work on, in reading order.
func SideFormulas(goal sequent.Sequent, s step.Step) (places []sequent.Place) {
	for at, f := range goal.All() {
		isOwn := s.Rule != step.Cut && (at == s.At || at == s.Other && s.Rule.HasOther())
		if !isOwn && !derive.IsEqualityAxioms(f) {
			places = append(places, at)
		}
	}
	return places
}

// WithSplit leaves undecided all that can be, in a step that splits its context and does not say how.
func (c *Calculus) WithSplit(goal sequent.Sequent, s step.Step) step.Step {
	if r := c.RuleOf(s); r == nil || !r.Splits || s.Split != "" {
		return s
	}
	for _, at := range SideFormulas(goal, s) {
		if at.OnRight() && c.HasOneGoal() {
			s.Split += toPremise[1:]
		} else {
			s.Split += string(Undecided)
		}
	}
	return s
}

func hasUndecided(plan *step.Plan) bool {
	return HasStep(plan, func(s step.Step) bool { return strings.ContainsRune(s.Split, Undecided) })
}

// inferred returns the premises of a step that is known to be right.
func (c *Calculus) inferred(goal sequent.Sequent, s step.Step) []premise {
	premises, _ := c.infer(c.RuleOf(s), goal, s)
	return premises
}

// Carry returns which formulas of a step's premise are undecided, given those of its conclusion.
func (c *Calculus) Carry(
	undecided []sequent.Place, goal sequent.Sequent, s step.Step, premise int,
) (above []sequent.Place) {
	for i, letter := range s.Split {
		if letter == Undecided {
			undecided = append(slices.Clip(undecided), SideFormulas(goal, s)[i])
		}
	}
	if undecided == nil {
		return nil
	}
	places := c.inferred(goal, s)[premise].places
	for _, at := range undecided {
		if place, isThere := places[at]; isThere && !slices.Contains(above, place) {
			above = append(above, place)
		}
	}
	return above
}

// A usage is what a subproof has done with a formula. The later ones outweigh the earlier.
type usage int

const (
	unused usage = iota
	stillThere
	used
)

func (c *Calculus) usageOf(at sequent.Place, goal sequent.Sequent, plan *step.Plan) usage {
	if plan == nil {
		return stillThere
	}
	s := plan.Step
	if s.Rule != step.Weakening && s.Rule != step.Interchange && !slices.Contains(SideFormulas(goal, s), at) {
		return used
	}
	most := unused
	for i, p := range c.inferred(goal, s) {
		if place, isThere := p.places[at]; isThere {
			most = max(most, c.usageOf(place, p.Sequent, plan.Premises[i]))
		}
	}
	return most
}

// WorksOn reports whether a plan, in a book's calculus, works on the formula at a place.
func (c *Calculus) WorksOn(at sequent.Place, goal sequent.Sequent, plan *step.Plan) bool {
	return c.usageOf(at, goal, plan) == used
}

// without returns the plan for a goal that lacks a formula which the plan does not use.
func (c *Calculus) without(at sequent.Place, goal sequent.Sequent, plan *step.Plan) *step.Plan {
	if plan == nil {
		return nil
	}
	s, premises := plan.Step, slices.Clone(plan.Premises)
	for i, p := range c.inferred(goal, s) {
		if place, isThere := p.places[at]; isThere {
			premises[i] = c.without(place, p.Sequent, premises[i])
		}
	}
	side := slices.Index(SideFormulas(goal, s), at)
	if side < 0 { // the step weakens or moves it
		return premises[0]
	}
	if s.Split != "" {
		s.Split = s.Split[:side] + s.Split[side+1:]
	}
	for _, place := range []*sequent.Place{&s.At, &s.Other} {
		if place.Set == at.Set && place.Index > at.Index {
			place.Index--
		}
	}
	return c.inOrder(goal.Replace(at), s, premises)
}

// inOrder makes a split whose last formula has just been decided a strict one.
func (c *Calculus) inOrder(goal sequent.Sequent, s step.Step, premises []*step.Plan) *step.Plan {
	if s.Split == "" {
		return &step.Plan{Step: s, Premises: premises}
	}
	return Chain(c.Prepare(goal, s), premises...)
}

// Settle decides each undecided formula that can be. It returns the same plan if there is none.
func (c *Calculus) Settle(goal sequent.Sequent, plan *step.Plan) *step.Plan {
	if !c.splits() || !hasUndecided(plan) {
		return plan
	}
	s, inferred := plan.Step, c.inferred(goal, plan.Step)
	premises := make([]*step.Plan, len(inferred))
	for i, p := range inferred {
		premises[i] = c.Settle(p.Sequent, plan.Premises[i])
	}
	for i, at := range SideFormulas(goal, s) {
		if i >= len(s.Split) || s.Split[i] != Undecided {
			continue
		}
		first := c.usageOf(inferred[0].places[at], inferred[0].Sequent, premises[0])
		second := c.usageOf(inferred[1].places[at], inferred[1].Sequent, premises[1])
		loser := 1
		if second > first {
			loser = 0
		}
		switch {
		case first == used && second == used:
			continue // Check says so
		case first == stillThere && second == stillThere:
			continue
		}
		premises[loser] = c.without(inferred[loser].places[at], inferred[loser].Sequent, premises[loser])
		s.Split = s.Split[:i] + toPremise[1-loser:2-loser] + s.Split[i+1:]
		return c.Settle(goal, c.inOrder(goal, s, premises))
	}
	if slices.Equal(premises, plan.Premises) {
		return plan
	}
	return &step.Plan{Step: s, Premises: premises}
}
