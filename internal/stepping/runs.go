package stepping

import (
	"cmp"
	"slices"

	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/internal/equation"
	"github.com/gentzen/gentzen/internal/signed"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// A run is the steps of =L that turn a formula on the right into a hypothesis, or into t = t. A rewrite leaves every
// formula in its place, so the steps can be written down before the first is made.
type run []step.Step

// Bounds on the search for a run by quantified equations.
const (
	longestByLaws  = 10
	mostGuesses    = 8
	thoroughBudget = 300_000
	quickBudget    = 10_000
	// workPerRewrite turns a unit of those budgets into tests.
	workPerRewrite = 2
)

// An aim is a formula on the right with what a run could make of it. Terms that a run rewrites are kept as the
// arguments of a nameless term: one side of an equation, or else all the arguments of the formula's atoms.
type aim struct {
	at      sequent.Place
	start   *sequent.Term
	targets []*sequent.Term
	// formula returns the formula on the right once start has become another term.
	formula func(*sequent.Term) *sequent.Formula
}

func tuple(terms ...*sequent.Term) *sequent.Term { return sequent.Apply("", terms...) }

func (b *branch) aims() (aims []aim) {
	if b.equalities == nil || b.equalities.laws == nil {
		return nil
	}
	for at, f := range b.goal.All() {
		if !at.OnRight() || f.Size() > largestCompared {
			continue
		}
		if a := b.aimOf(at, f); a.targets != nil {
			aims = append(aims, a)
		}
	}
	return aims
}

// aimOf turns the larger side of an equation into the smaller, and any other formula into a hypothesis of its shape.
func (b *branch) aimOf(at sequent.Place, f *sequent.Formula) aim {
	left, right, isEquation := equation.Sides(f)
	switch {
	case isEquation && left.Size() >= right.Size():
		return aim{at, tuple(left), []*sequent.Term{tuple(right)},
			func(t *sequent.Term) *sequent.Formula { return equation.Of(t.Arg(0), right) }}
	case isEquation:
		return aim{at, tuple(right), []*sequent.Term{tuple(left)},
			func(t *sequent.Term) *sequent.Formula { return equation.Of(left, t.Arg(0)) }}
	}
	a := aim{at: at, start: tuple(equation.Arguments(f)...)}
	a.formula = func(t *sequent.Term) *sequent.Formula { return equation.WithArguments(f, equation.ArgumentsOf(t)) }
	for place, g := range b.goal.All() {
		if !place.OnRight() && b.lasts(place) && g.Size() <= largestCompared && equation.HaveOneShape(f, g) {
			a.targets = append(a.targets, tuple(equation.Arguments(g)...))
		}
	}
	return a
}

// evidentRun returns the shortest run, if the branch's equalities show that there is one.
func (b *branch) evidentRun() (best run) {
	e := b.equalities
	for _, a := range b.aims() {
		for _, target := range a.targets {
			if slices.EqualFunc(equation.ArgumentsOf(a.start), equation.ArgumentsOf(target), e.areEqual) {
				best = shorter(best, b.runByFacts(a, target))
			}
		}
	}
	if len(best) > 1 {
		best = shorter(best, b.runByLaws(min(len(best)-1, longestByLaws)))
	}
	return best
}

// shorter prefers the first of two runs, unless it is none or longer.
func shorter(r, other run) run {
	if r == nil || other != nil && len(other) < len(r) {
		return other
	}
	return r
}

func (b *branch) runByFacts(a aim, target *sequent.Term) run {
	e := b.equalities
	ways := e.Map([]*sequent.Term{a.start, target}, func() bool { return b.ctx.Err() == nil })
	if ways == nil || ways.Length(a.start, target) > equation.LongestRun {
		return nil
	}
	return b.runOf(a, ways.Run(a.start, target), func(number int) sequent.Place { return e.facts[number].from })
}

// runByLaws looks for a run of at most the given length that uses quantified equations.
func (b *branch) runByLaws(most int) (best run) {
	aims := b.aims()
	if aims == nil || !slices.ContainsFunc(b.equalities.laws, func(l law) bool { return l.Binders != nil }) {
		return nil
	}
	e := b.equalities
	search := equation.BothEnds{Guesses: e.guesses()}
	for _, l := range e.laws {
		search.Laws = append(search.Laws, l.Law)
	}
	for _, a := range aims {
		targets := slices.DeleteFunc(a.targets, (*sequent.Term).HasOpen)
		if a.start.HasOpen() || len(targets) == 0 {
			continue
		}
		share := b.lawBudget / len(aims)
		search.Budget = share
		links := search.Run(a.start, targets, most)
		b.lawWork += workPerRewrite * (share - search.Budget)
		best = shorter(best, b.runOf(a, links, func(number int) sequent.Place { return e.laws[number].at }))
	}
	return best
}

// guesses returns the smallest among the terms of the goal, and what the laws' functions of one argument make of its
// constants: a proof about a often needs i(a).
func (e *equalities) guesses() []*sequent.Term {
	terms := slices.Clone(e.terms)
	for _, l := range e.laws {
		tuple(l.Left, l.Right).Walk(func(t *sequent.Term) bool {
			for i := 0; i < len(e.terms) && t.Arity() == 1 && len(terms) < mostTerms; i++ {
				guess := sequent.Apply(t.Name(), e.terms[i])
				if e.terms[i].Arity() == 0 && !slices.ContainsFunc(terms, guess.Equal) {
					terms = append(terms, guess)
				}
			}
			return true
		})
	}
	slices.SortStableFunc(terms, func(s, t *sequent.Term) int { return cmp.Compare(s.Size(), t.Size()) })
	return terms[:min(len(terms), mostGuesses)]
}

// runOf makes steps of links. One step rewrites several occurrences where it can, and the run ends at a hypothesis.
func (b *branch) runOf(a aim, links []equation.Link, placeOf func(number int) sequent.Place) (r run) {
	before := b.goal.At(a.at) // the formula before the last step
	for _, link := range links {
		s := step.Step{Rule: step.EqualsLeft, At: a.at, Other: placeOf(link.Equation), Formula: a.formula(link.Result)}
		if last := len(r) - 1; last >= 0 {
			if _, err := equation.Explain(b.goal.At(s.Other), before, s.Formula); err == nil {
				r = r[:last]
			} else {
				before = r[last].Formula
			}
		}
		r = append(r, s)
		if s.Formula.Op() == sequent.Atom && b.present[signed.Assumed(s.Formula).Key()] {
			break
		}
	}
	if !b.allows(r) {
		return nil
	}
	return r
}

// allows reports whether the steps can be made. In FO⊃ a law of an earlier set may not speak of later names.
func (b *branch) allows(r run) bool {
	goal := b.goal
	for i := 0; i < len(r) && goal.Last() > 0; i++ {
		premises, err := derive.Premises(b.logic, goal, r[i])
		if err != nil {
			return false
		}
		goal = premises[0]
	}
	return true
}
