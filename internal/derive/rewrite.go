package derive

import (
	"errors"
	"slices"

	"github.com/gentzen/gentzen/internal/equation"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/kernel"
)

// This file derives =R and =L from the equality axioms. =L is a cut on the rewritten formula; the premise that the
// user does not see takes both formulas apart, and goes from each old atom to the new one by the axioms.

func (d *Deriver) equalsRight(g kernel.Goal, at sequent.Place) {
	s, t, isEquation := equation.Sides(g.Sequent().At(at))
	if !isEquation || !at.OnRight() || !s.Equal(t) {
		d.Fail(errors.New("=R needs an equation on the right with the same term on both sides"))
		return
	}
	d.byAxiom(g, at, reflexivity(), []*sequent.Term{s})
}

// RewriteOf returns how a step of =L uses its equation, or why it cannot be made.
// A step may change nothing, as the value of an open term can make it so afterwards. Its use then has only a Result.
func RewriteOf(goal sequent.Sequent, s step.Step) (equation.Use, error) {
	switch {
	case s.Other.OnRight():
		return equation.Use{}, equation.ErrNoEquation
	case s.At == s.Other:
		return equation.Use{}, errors.New("an equation cannot rewrite itself")
	case !s.At.OnRight() && s.At.Set < s.Other.Set:
		return equation.Use{}, errors.New("an equation of a later set need not hold in an earlier one")
	}
	use, err := equation.Explain(goal.At(s.Other), goal.At(s.At), s.Formula)
	if errors.Is(err, equation.ErrUnchanged) {
		return equation.Use{Result: goal.At(s.At)}, nil
	}
	return use, err
}

func (d *Deriver) equalsLeft(g kernel.Goal, s step.Step) kernel.Goal {
	use, err := RewriteOf(g.Sequent(), s)
	if err != nil {
		d.Fail(err)
		return kernel.Goal{}
	}
	if use.From == nil {
		g, _ = d.primitive(g, kernel.Step{Rule: kernel.Interchange, At: s.At, Other: s.At})
		return g
	}
	set := s.At.Set
	if s.At.OnRight() {
		set = last(g)
	}
	asked, assumed := d.primitive(g, kernel.Step{Rule: kernel.Cut, Set: set, Formula: use.Result})
	if s.At.OnRight() {
		d.transport(assumed, s.Other, use, newest(assumed, set), s.At)
		return d.inPlaceOf(asked, s.At)
	}
	d.transport(asked, s.Other, use, s.At, newest(asked, sequent.Right))
	return d.inPlaceOf(assumed, s.At)
}

// inPlaceOf drops the formula at a place, and moves the newest of its set there.
func (d *Deriver) inPlaceOf(g kernel.Goal, at sequent.Place) kernel.Goal {
	added := newest(g, at.Set)
	if added == at { // outside LK, the cut has already replaced the right side
		return g
	}
	g, _ = d.primitive(g, kernel.Step{Rule: kernel.Interchange, At: at, Other: added})
	return d.at(g, kernel.Weakening, added)
}

// transport closes a goal on two formulas that differ by a use of the law at a place.
func (d *Deriver) transport(g kernel.Goal, law sequent.Place, use equation.Use, left, right sequent.Place) {
	for _, t := range use.Terms {
		g, _ = d.primitive(g, kernel.Step{Rule: kernel.ForallLeft, At: law, Term: t})
	}
	if d.err == nil {
		s, t, _ := equation.Sides(g.Sequent().At(law))
		transporter{d, s, t}.formulas(g, left, right)
	}
}

// A transporter works in goals that have the hypothesis s = t.
type transporter struct {
	*Deriver
	s, t *sequent.Term
}

// A closer proves the formula at a place on the right.
type closer func(g kernel.Goal, at sequent.Place)

func (d transporter) formulas(g kernel.Goal, left, right sequent.Place) {
	switch a, b := g.Sequent().At(left), g.Sequent().At(right); {
	case d.err != nil:
	case a.Equal(b):
		d.identity(g, left, right)
	case a.Op() == sequent.Atom:
		d.atomFrom(a.Atom())(g, right)
	default:
		d.parts(g, d.unfolding(g, left, right))
	}
}

// parts follows the steps that take two formulas apart, and goes on where they would close.
func (d transporter) parts(g kernel.Goal, plan *step.Plan) {
	switch {
	case d.err != nil:
	case plan.Step.Rule == step.Identity:
		d.formulas(g, plan.Step.At, plan.Step.Other)
	default:
		for i, premise := range d.Apply(g, plan.Step) {
			d.parts(premise, plan.Premises[i])
		}
	}
}

// atomFrom proves an atom from the hypothesis known, one argument at a time.
func (d transporter) atomFrom(known *sequent.Term) closer {
	return func(g kernel.Goal, at sequent.Place) {
		wanted := g.Sequent().At(at).Atom()
		i := firstDifference(known, wanted)
		switch {
		case i < 0:
			d.hypothesis(g, at)
		case !equation.IsAtom(known):
			terms := substitutivityTerms(wanted, i, known.Arg(i), wanted.Arg(i))
			d.byAxiom(g, at, substitutivity(known.Name(), known.Arity(), i, true), terms, d.equal, d.atomFrom(known))
		case i == 0:
			d.byAxiom(g, at, transitivity(), []*sequent.Term{wanted.Arg(0), known.Arg(0), wanted.Arg(1)},
				d.equal, d.atomFrom(known))
		default:
			d.byAxiom(g, at, transitivity(), []*sequent.Term{known.Arg(0), known.Arg(1), wanted.Arg(1)},
				d.hypothesis, d.equal)
		}
	}
}

// equal proves an equation between two terms that differ by s and t.
func (d transporter) equal(g kernel.Goal, at sequent.Place) {
	u, v, _ := equation.Sides(g.Sequent().At(at))
	switch {
	case u.Equal(d.s) && v.Equal(d.t):
		d.hypothesis(g, at)
		return
	case u.Equal(d.t) && v.Equal(d.s):
		d.byAxiom(g, at, symmetry(), []*sequent.Term{v, u}, d.hypothesis)
		return
	}
	i := firstDifference(u, v)
	if nearer := equation.WithArgument(u, i, v.Arg(i)); !nearer.Equal(v) {
		d.byAxiom(g, at, transitivity(), []*sequent.Term{u, nearer, v}, d.equal, d.equal)
		return
	}
	terms := substitutivityTerms(u, i, u.Arg(i), v.Arg(i))
	d.byAxiom(g, at, substitutivity(u.Name(), u.Arity(), i, false), terms, d.equal)
}

// firstDifference returns the first argument in which two terms with one symbol differ, or -1.
func firstDifference(u, v *sequent.Term) int {
	for i := range u.Arity() {
		if !u.Arg(i).Equal(v.Arg(i)) {
			return i
		}
	}
	return -1
}

func substitutivityTerms(whole *sequent.Term, position int, from, to *sequent.Term) []*sequent.Term {
	terms := []*sequent.Term{from, to}
	for i := range whole.Arity() {
		if i != position {
			terms = append(terms, whole.Arg(i))
		}
	}
	return terms
}

// hypothesis closes on an atom that stands in some set.
func (d *Deriver) hypothesis(g kernel.Goal, at sequent.Place) {
	for set := last(g); set >= 0; set-- {
		if left, isThere := g.Sequent().Find(set, g.Sequent().At(at)); isThere {
			d.identity(g, left, at)
			return
		}
	}
	d.Fail(errors.New("the expansion of =L lacks a hypothesis"))
}

// byAxiom proves the formula at a place by an instance of an axiom, whose conditions the closers prove.
func (d *Deriver) byAxiom(
	g kernel.Goal, goal sequent.Place, axiom *sequent.Formula, terms []*sequent.Term, conditions ...closer,
) {
	group, hasGroup := GroupOf(g.Sequent())
	number := slices.IndexFunc(d.axiomsOf(g.Sequent().At(group)), axiom.Equal)
	switch {
	case d.err != nil:
		return
	case !hasGroup:
		d.Fail(errors.New("the rules for = need the equality axioms, which this goal does not have"))
		return
	case number < 0:
		d.Fail(errors.New("=L works only inside the functions and predicates that the root sequent has"))
		return
	}
	g = d.equality(g, step.Step{At: group, Axiom: number, Set: last(g)})
	at := after(group)
	if d.logic == sequent.FOI {
		at = newest(g, last(g))
	}
	for _, t := range terms {
		g, _ = d.primitive(g, kernel.Step{Rule: kernel.ForallLeft, At: at, Term: t})
	}
	for _, prove := range conditions {
		var asked kernel.Goal
		asked, g = d.primitive(g, kernel.Step{Rule: kernel.ImpliesLeft, At: at})
		if d.err == nil {
			prove(asked, newest(asked, sequent.Right))
		}
	}
	d.identity(g, at, goal)
}
