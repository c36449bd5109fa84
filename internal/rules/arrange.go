package rules

import (
	"slices"
	"strings"

	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// The roles of a formula in an arrangement, beside the letters of a split.
const (
	stays     = '.'
	dropped   = 'w'
	principal = 'p'
	partner   = 'o'
	hidden    = 'h'
)

// An arrangement makes the structural steps that get a goal ready for a rule. For the bare axiom on p in q, p ⊢ p, the
// role of q is to be dropped, so it is moved to the outer end and weakened.
type arrangement struct {
	calculus *Calculus
	goal     sequent.Sequent
	// roles has a letter for each formula, by set.
	roles map[int][]byte
	run   []step.Step
}

func (c *Calculus) newArrangement(goal sequent.Sequent, s step.Step) *arrangement {
	a := &arrangement{calculus: c, goal: goal, roles: map[int][]byte{}}
	for at, f := range goal.All() {
		a.roles[at.Set] = append(a.roles[at.Set], stays)
		if derive.IsEqualityAxioms(f) {
			a.mark(at, hidden)
		}
	}
	for i, at := range SideFormulas(goal, s) {
		if i < len(s.Split) {
			a.mark(at, s.Split[i])
		}
	}
	if s.Rule != step.Cut {
		a.mark(s.At, principal)
	}
	if s.Rule.HasOther() {
		a.mark(s.Other, partner)
	}
	return a
}

func (a *arrangement) mark(at sequent.Place, role byte) { a.roles[at.Set][at.Index] = role }

// outermost returns the formula with one of the roles that is nearest to the outer end of its side.
func (a *arrangement) outermost(roles ...byte) (at sequent.Place, found bool) {
	for place := range a.goal.All() {
		if slices.Contains(roles, a.roles[place.Set][place.Index]) && (!found || at.OnRight()) {
			at, found = place, true
		}
	}
	return at, found
}

func (a *arrangement) exchange(at, other sequent.Place) {
	if !a.goal.At(at).Identical(a.goal.At(other)) { // two copies just trade their roles
		a.run = append(a.run, step.Step{Rule: step.Interchange, At: at, Other: other})
	}
	a.goal = a.goal.Replace(at, a.goal.At(other)).Replace(other, a.goal.At(at))
	roles := a.roles[at.Set]
	roles[at.Index], roles[other.Index] = roles[other.Index], roles[at.Index]
}

// toEnd brings a formula to where a rule can work on it, and returns that place.
func (a *arrangement) toEnd(at sequent.Place) sequent.Place {
	for end := outerEnd(a.goal, at.Set); a.calculus.family.isOrdered && at != end; {
		next := sequent.Place{Set: at.Set, Index: at.Index - 1}
		if at.OnRight() {
			next.Index = at.Index + 1
		}
		a.exchange(at, next)
		at = next
	}
	return at
}

// replace weakens a formula, or contracts it if its copies get two roles.
func (a *arrangement) replace(at sequent.Place, roles ...byte) {
	at = a.toEnd(at)
	s := step.Step{Rule: step.Weakening, At: at}
	if len(roles) > 0 {
		s.Rule = step.Contraction
	}
	a.run, a.goal = append(a.run, s), a.goal.Replace(at, slices.Repeat([]*sequent.Formula{a.goal.At(at)}, len(roles))...)
	a.roles[at.Set] = slices.Replace(a.roles[at.Set], at.Index, at.Index+1, roles...)
}

// clear weakens the formulas that are to be dropped, and contracts those that go to both premises.
func (a *arrangement) clear() {
	for {
		at, found := a.outermost(dropped, Both)
		switch {
		case !found:
			return
		case a.roles[at.Set][at.Index] == Both:
			a.replace(at, toPremise[0], toPremise[1])
		default:
			a.replace(at)
		}
	}
}

// copyPrincipal contracts the principal formula. The copy further from the outer end gets the role.
func (a *arrangement) copyPrincipal(role byte) {
	at, _ := a.outermost(principal)
	if a.calculus.family.isOrdered && !at.OnRight() {
		a.replace(at, principal, role)
	} else {
		a.replace(at, role, principal)
	}
}

// finish brings the step's formulas into place, and returns the step as it is then made.
func (a *arrangement) finish(s step.Step) step.Step {
	a.clear()
	if at, found := a.outermost(principal); found && !s.Rule.HasOther() && s.Rule != step.EqualsRight {
		a.toEnd(at)
	}
	if r := a.calculus.RuleOf(s); r != nil && r.Splits {
		a.sortSplit()
		others := strings.NewReplacer(string(principal), "", string(hidden), "")
		s.Split = others.Replace(string(a.roles[0]) + string(a.roles[sequent.Right]))
	}
	s.At, _ = a.outermost(principal)
	if s.Rule.HasOther() {
		s.Other, _ = a.outermost(partner)
	}
	return s
}

// sortSplit puts the first premise's formulas first. While one is undecided, no order is asked for.
func (a *arrangement) sortSplit() {
	if _, isUndecided := a.outermost(Undecided); isUndecided || !a.calculus.family.isOrdered {
		return
	}
	for _, set := range []int{0, sequent.Right} {
		for {
			i := strings.Index(string(a.roles[set]), "21")
			if i < 0 {
				break
			}
			a.exchange(sequent.Place{Set: set, Index: i}, sequent.Place{Set: set, Index: i + 1})
		}
	}
}

// dropWhatIsInTheWay marks the side formulas that a rule cannot be used with.
func (a *arrangement) dropWhatIsInTheWay(r *Rule, s step.Step) {
	needsEmptyRight := a.calculus.HasOneGoal() && r.Side == Left && r.schema != nil &&
		len(r.schema.above) == 1 && r.schema.above[0].Len(sequent.Right) > 0
	for _, at := range SideFormulas(a.goal, s) {
		if r.IsBare || needsEmptyRight && at.OnRight() {
			a.mark(at, dropped)
		}
	}
}

// Prepare returns the structural steps that a step needs first, and then the step as it is made after them.
// Its Split may send a formula to Both premises.
func (c *Calculus) Prepare(goal sequent.Sequent, s step.Step) []step.Step {
	r := c.RuleOf(s)
	if r == nil || r.schema == nil || s.Rule == step.Interchange || s.Rule != step.Cut && goal.At(s.At) == nil {
		return []step.Step{s}
	}
	a := c.newArrangement(goal, c.WithSplit(goal, s))
	a.dropWhatIsInTheWay(r, s)
	s = a.finish(s)
	return append(a.run, s)
}

// Chain returns the plan that makes the steps one above the other, and has the given plans above the last.
func Chain(steps []step.Step, premises ...*step.Plan) *step.Plan {
	for _, s := range slices.Backward(steps) {
		premises = []*step.Plan{{Step: s, Premises: premises}}
	}
	if len(premises) == 0 {
		return nil
	}
	return premises[0]
}

// HasStep reports whether a step of a plan passes a test.
func HasStep(plan *step.Plan, test func(step.Step) bool) bool {
	return plan != nil &&
		(test(plan.Step) || slices.ContainsFunc(plan.Premises, func(p *step.Plan) bool { return HasStep(p, test) }))
}
