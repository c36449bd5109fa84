package rules

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/internal/engine/ground"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// ErrNoCounterpart says that no rule of a calculus does what a step of the proof does.
var ErrNoCounterpart = errors.New("a step has no counterpart")

// A writer writes a core in a calculus. For each step it tries the rules that fit the formula, and takes the first
// whose premises have all that is needed above; if none does, it contracts the formula and tries again.
type writer struct {
	*Calculus
	ctx   context.Context
	table *ground.Table
	// weakensLate leaves a spare formula alone until dropping it is free, or cannot wait.
	weakensLate bool
	steps       int
	err         error
}

func (w *writer) write(goal sequent.Sequent, n *core) *step.Plan {
	w.err = cmp.Or(w.err, context.Cause(w.ctx))
	if w.steps > 4*mostSteps {
		w.err = cmp.Or[error](w.err, errTooLarge)
	}
	if w.err != nil || n.step.Rule == "" {
		return nil
	}
	there := factsOf(w.table, goal)
	for _, premise := range n.above {
		if !premise.hasOpen && premise.last == n.last && there.includes(premise.needs) {
			return w.write(goal, premise)
		}
	}
	if n.step.Rule == step.BottomLeft && !w.has(step.BottomLeft) {
		return w.closeOnBottom(goal, n)
	}
	run, premises := w.choose(goal, n)
	if run == nil {
		w.err = fmt.Errorf("%w in %s: %s", ErrNoCounterpart, w.Name(), n.step.Rule)
		return nil
	}
	w.steps += len(run)
	plans := make([]*step.Plan, len(premises))
	for i, premise := range premises {
		plans[i] = w.write(premise, n.above[i])
	}
	return Chain(run, plans...)
}

// closeOnBottom is for a calculus whose only rule for ⊥ is on the right.
func (w *writer) closeOnBottom(goal sequent.Sequent, n *core) *step.Plan {
	at, _ := w.placeOf(goal, n.uses[0])
	other, isThere := goal.Find(sequent.Right, sequent.Bottom())
	if isThere {
		w.steps++
		return Chain([]step.Step{{Rule: step.Identity, At: at, Other: other}})
	}
	w.steps += 2
	return Chain([]step.Step{{Rule: step.BottomRight}, {Rule: step.Identity, At: at, Other: derive.Goal}})
}

// choose returns the steps that stand for n's, and the premises of the last of them.
func (w *writer) choose(goal sequent.Sequent, n *core) ([]step.Step, []sequent.Sequent) {
	demands := []func(*core) facts{func(n *core) facts { return n.wants }, func(n *core) facts { return n.needs }}
	candidates := w.candidates(goal, n)
	for _, demand := range demands {
		for _, copies := range []bool{false, true} {
			for _, s := range candidates {
				run, premises := w.try(goal, s, n, copies)
				if run != nil && w.suffice(premises, n, demand) {
					return run, premises
				}
			}
		}
	}
	return nil, nil
}

func (w *writer) suffice(premises []sequent.Sequent, n *core, demand func(*core) facts) bool {
	for i, premise := range premises {
		if i == len(n.above) {
			return false
		}
		there := factsOf(w.table, premise)
		if !w.HasSets() && !n.above[i].needs[w.bottom()] {
			there[w.bottom()] = true // nobody is glad of ⊥ on the right
		}
		isGiven := slices.ContainsFunc(n.gives[i], there.has)
		if !isGiven || !there.includes(demand(n.above[i])) {
			return false
		}
	}
	return true
}

func (w *writer) bottom() fact { return fact{w.table.Intern(sequent.Bottom()), sequent.Right} }

// placeOf returns the copy of a formula that is nearest to the outer end.
func (w *writer) placeOf(goal sequent.Sequent, f fact) (place sequent.Place, found bool) {
	for at, g := range goal.All() {
		if at.Set == f.set && w.table.Same(g, w.table.Formula(f.id)) && (!found || at.OnRight()) {
			place, found = at, true
		}
	}
	return place, found
}

// candidates returns the steps of the calculus that work on n's formula, with n's choices.
func (w *writer) candidates(goal sequent.Sequent, n *core) (steps []step.Step) {
	s := n.step
	s.At, s.Other, s.Keep, s.Split = sequent.Place{}, sequent.Place{}, false, ""
	if s.Rule == step.Cut {
		return []step.Step{s}
	}
	at, isThere := w.placeOf(goal, n.uses[0])
	s.At = at
	if s.Rule.HasOther() && isThere {
		s.Other, isThere = w.placeOf(goal, n.uses[1])
	}
	switch {
	case !isThere:
		return nil
	case s.Rule.HasOther() || s.Rule == step.EqualsRight:
		return []step.Step{s}
	}
	for _, r := range w.Base().rules {
		if !w.fits(r, goal.At(at), at) || r.Word == step.IffRight {
			continue
		}
		s.Rule, s.Keep = r.Word, r.Keeps && r.MayKeep
		steps = append(steps, s)
	}
	if w.HasStandardBase() { // it also has the kernel's own rule, and can keep any formula
		s.Rule = n.step.Rule
		for _, s.Keep = range []bool{false, true} {
			steps = append(steps, s)
		}
	}
	return steps
}

// try returns a step with the structural ones before it, and its premises; or nil, if it is refused.
func (w *writer) try(goal sequent.Sequent, s step.Step, n *core, copies bool) ([]step.Step, []sequent.Sequent) {
	demands := func(premise int, id ground.ID, set int) bool {
		f := fact{id, set}
		return premise < len(n.above) && n.above[premise].needs[f] && !slices.Contains(n.gives[premise], f)
	}
	f := Fitting{
		Calculus: w.Base(), Table: w.table, Demands: demands, DropsSpare: !n.hasOpen && n.hasAxiom,
		hasOpen: n.hasOpen, weakensLate: w.weakensLate,
	}
	return f.Try(goal, s, copies)
}
