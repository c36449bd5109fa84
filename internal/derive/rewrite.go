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
func RewriteOf(goal sequent.Sequent, s step.Step) (equation.LawInstance, error) {
	switch {
	case s.Other.OnRight():
		return equation.LawInstance{}, equation.ErrNoEquation
	case s.At == s.Other:
		return equation.LawInstance{}, errors.New("an equation cannot rewrite itself")
	case !s.At.OnRight() && s.At.Set < s.Other.Set:
		return equation.LawInstance{}, errors.New("an equation of a later set need not hold in an earlier one")
	}
	use, err := equation.Explain(goal.At(s.Other), goal.At(s.At), s.Formula)
	if errors.Is(err, equation.ErrUnchanged) {
		return equation.LawInstance{Result: goal.At(s.At)}, nil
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
		set = lastSet(g)
	}
	asked, assumed := d.primitive(g, kernel.Step{Rule: kernel.Cut, Set: set, Formula: use.Result})
	if s.At.OnRight() {
		d.closeByCongruence(assumed, s.Other, use, newest(assumed, set), s.At)
		return d.replaceByNewest(asked, s.At)
	}
	d.closeByCongruence(asked, s.Other, use, s.At, newest(asked, sequent.Right))
	return d.replaceByNewest(assumed, s.At)
}

// replaceByNewest drops the formula at a place, and moves the newest of its set there.
func (d *Deriver) replaceByNewest(g kernel.Goal, at sequent.Place) kernel.Goal {
	added := newest(g, at.Set)
	if added == at { // outside LK, the cut has already replaced the right side
		return g
	}
	g, _ = d.primitive(g, kernel.Step{Rule: kernel.Interchange, At: at, Other: added})
	return d.applyAt(g, kernel.Weakening, added)
}

// closeByCongruence closes a goal on two formulas that differ by a use of the equation at a place.
func (d *Deriver) closeByCongruence(g kernel.Goal, equationAt sequent.Place, use equation.LawInstance, left, right sequent.Place) {
	for _, t := range use.Terms {
		g, _ = d.primitive(g, kernel.Step{Rule: kernel.ForallLeft, At: equationAt, Term: t})
	}
	if d.err == nil {
		s, t, _ := equation.Sides(g.Sequent().At(equationAt))
		congruenceProver{d, s, t}.closeOn(g, left, right)
	}
}

// A congruenceProver proves from the axioms that equals may replace each other, in goals that have s = t on the left.
// From p(f(s)) it gets p(f(t)) by the substitutivity of p, whose condition f(s) = f(t) comes from that of f.
type congruenceProver struct {
	*Deriver
	s, t *sequent.Term
}

// A tactic proves the formula at a place on the right.
type tactic func(g kernel.Goal, at sequent.Place)

// closeOn closes g on two formulas that differ only by s and t.
func (d congruenceProver) closeOn(g kernel.Goal, left, right sequent.Place) {
	switch a, b := g.Sequent().At(left), g.Sequent().At(right); {
	case d.err != nil:
	case a.Equal(b):
		d.identity(g, left, right)
	case a.Op() == sequent.Atom:
		d.atomFrom(a.Atom())(g, right)
	default:
		d.closeOnParts(g, d.unfolding(g, left, right))
	}
}

// closeOnParts follows the steps that take two formulas apart, and goes on where they would close.
func (d congruenceProver) closeOnParts(g kernel.Goal, plan *step.Plan) {
	switch {
	case d.err != nil:
	case plan.Step.Rule == step.Identity:
		d.closeOn(g, plan.Step.At, plan.Step.Other)
	default:
		for i, premise := range d.Apply(g, plan.Step) {
			d.closeOnParts(premise, plan.Premises[i])
		}
	}
}

// atomFrom proves an atom from the hypothesis known, one argument at a time.
func (d congruenceProver) atomFrom(known *sequent.Term) tactic {
	return func(g kernel.Goal, at sequent.Place) {
		wanted := g.Sequent().At(at).Atom()
		i := firstDifference(known, wanted)
		switch {
		case i < 0:
			d.closeOnHypothesis(g, at)
		case !equation.IsAtom(known):
			terms := substitutivityTerms(wanted, i, known.Arg(i), wanted.Arg(i))
			d.byAxiom(g, at, substitutivity(known.Name(), known.Arity(), i, true), terms, d.proveEqual, d.atomFrom(known))
		case i == 0:
			d.byAxiom(g, at, transitivity(), []*sequent.Term{wanted.Arg(0), known.Arg(0), wanted.Arg(1)},
				d.proveEqual, d.atomFrom(known))
		default:
			d.byAxiom(g, at, transitivity(), []*sequent.Term{known.Arg(0), known.Arg(1), wanted.Arg(1)},
				d.closeOnHypothesis, d.proveEqual)
		}
	}
}

// proveEqual proves an equation between two terms that differ by s and t.
func (d congruenceProver) proveEqual(g kernel.Goal, at sequent.Place) {
	u, v, _ := equation.Sides(g.Sequent().At(at))
	switch {
	case u.Equal(d.s) && v.Equal(d.t):
		d.closeOnHypothesis(g, at)
		return
	case u.Equal(d.t) && v.Equal(d.s):
		d.byAxiom(g, at, symmetry(), []*sequent.Term{v, u}, d.closeOnHypothesis)
		return
	}
	i := firstDifference(u, v)
	if nearer := equation.WithArgument(u, i, v.Arg(i)); !nearer.Equal(v) {
		d.byAxiom(g, at, transitivity(), []*sequent.Term{u, nearer, v}, d.proveEqual, d.proveEqual)
		return
	}
	terms := substitutivityTerms(u, i, u.Arg(i), v.Arg(i))
	d.byAxiom(g, at, substitutivity(u.Name(), u.Arity(), i, false), terms, d.proveEqual)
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

// substitutivityTerms returns the terms for the variables of a substitutivity axiom: the two equals, then the other
// arguments.
func substitutivityTerms(whole *sequent.Term, position int, from, to *sequent.Term) []*sequent.Term {
	terms := []*sequent.Term{from, to}
	for i := range whole.Arity() {
		if i != position {
			terms = append(terms, whole.Arg(i))
		}
	}
	return terms
}

// closeOnHypothesis closes on an atom that stands in some set.
func (d *Deriver) closeOnHypothesis(g kernel.Goal, at sequent.Place) {
	for set := lastSet(g); set >= 0; set-- {
		if left, isThere := g.Sequent().Find(set, g.Sequent().At(at)); isThere {
			d.identity(g, left, at)
			return
		}
	}
	d.Fail(errors.New("the expansion of =L lacks a hypothesis"))
}

// byAxiom proves the formula at a place by an instance of an axiom, whose conditions the tactics prove.
func (d *Deriver) byAxiom(
	g kernel.Goal, goal sequent.Place, axiom *sequent.Formula, terms []*sequent.Term, conditions ...tactic,
) {
	group, hasGroup := PlaceOfEqualityAxioms(g.Sequent())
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
	g = d.equality(g, step.Step{At: group, Axiom: number, Set: lastSet(g)})
	at := after(group)
	if d.logic == sequent.FOI {
		at = newest(g, lastSet(g))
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
