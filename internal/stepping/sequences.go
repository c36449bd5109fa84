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

// A rewriteSequence is the steps of =L that turn a formula on the right into a hypothesis, or into t = t. A rewrite
// leaves every formula in its place, so the steps can be written down before the first is made.
type rewriteSequence []step.Step

// Bounds on the search for rewrites by quantified equations.
const (
	maxSearchedRewrites = 10
	maxGuesses          = 8
	thoroughBudget      = 300_000
	quickBudget         = 10_000
	// workPerRewrite turns a unit of those budgets into tests.
	workPerRewrite = 2
)

// A rewriteGoal is a formula on the right as a word problem: start is to be rewritten into one of the targets. Each is
// a tuple, so that several terms can be rewritten as one. In p(a,b) ⊢ p(c,d), start is (c,d) and the target (a,b).
type rewriteGoal struct {
	at      sequent.Place
	start   *sequent.Term
	targets []*sequent.Term
	// formula returns the formula on the right once start has become another term.
	formula func(*sequent.Term) *sequent.Formula
}

// tuple returns a nameless term with the given arguments.
func tuple(terms ...*sequent.Term) *sequent.Term { return sequent.Apply("", terms...) }

func (b *branch) rewriteGoals() (goals []rewriteGoal) {
	if b.equalities == nil || b.equalities.units == nil {
		return nil
	}
	for at, f := range b.goal.All() {
		if !at.OnRight() || f.Size() > largestCompared {
			continue
		}
		if a := b.rewriteGoalOf(at, f); a.targets != nil {
			goals = append(goals, a)
		}
	}
	return goals
}

// rewriteGoalOf turns the larger side of an equation into the smaller, and any other formula into a hypothesis of its
// shape.
func (b *branch) rewriteGoalOf(at sequent.Place, f *sequent.Formula) rewriteGoal {
	left, right, isEquation := equation.Sides(f)
	switch {
	case isEquation && left.Size() >= right.Size():
		return rewriteGoal{at, tuple(left), []*sequent.Term{tuple(right)},
			func(t *sequent.Term) *sequent.Formula { return equation.Of(t.Arg(0), right) }}
	case isEquation:
		return rewriteGoal{at, tuple(right), []*sequent.Term{tuple(left)},
			func(t *sequent.Term) *sequent.Formula { return equation.Of(left, t.Arg(0)) }}
	}
	a := rewriteGoal{at: at, start: tuple(equation.Arguments(f)...)}
	a.formula = func(t *sequent.Term) *sequent.Formula { return equation.WithArguments(f, equation.ArgumentsOf(t)) }
	for place, g := range b.goal.All() {
		if !place.OnRight() && b.persists(place) && g.Size() <= largestCompared && equation.HaveOneShape(f, g) {
			a.targets = append(a.targets, tuple(equation.Arguments(g)...))
		}
	}
	return a
}

// rewritesByClosure returns the shortest sequence that it finds, if the congruence closure shows that there is one.
func (b *branch) rewritesByClosure() (best rewriteSequence) {
	e := b.equalities
	for _, a := range b.rewriteGoals() {
		for _, target := range a.targets {
			if slices.EqualFunc(equation.ArgumentsOf(a.start), equation.ArgumentsOf(target), e.areEqual) {
				best = shorter(best, b.shortestRewrites(a, target))
			}
		}
	}
	if len(best) > 1 {
		best = shorter(best, b.rewritesBySearch(min(len(best)-1, maxSearchedRewrites)))
	}
	return best
}

// shorter prefers the first of two sequences, unless it is none or longer.
func shorter(r, other rewriteSequence) rewriteSequence {
	if r == nil || other != nil && len(other) < len(r) {
		return other
	}
	return r
}

func (b *branch) shortestRewrites(a rewriteGoal, target *sequent.Term) rewriteSequence {
	e := b.equalities
	ways := e.Map([]*sequent.Term{a.start, target}, func() bool { return b.ctx.Err() == nil })
	if ways == nil || ways.Length(a.start, target) > equation.LongestRun {
		return nil
	}
	return b.sequenceOf(a, ways.Run(a.start, target), func(number int) sequent.Place { return e.ground[number].from })
}

// rewritesBySearch looks for a sequence of at most the given length that uses quantified equations.
func (b *branch) rewritesBySearch(most int) (best rewriteSequence) {
	goals := b.rewriteGoals()
	if goals == nil || !slices.ContainsFunc(b.equalities.units, func(l unitEquation) bool { return l.Binders != nil }) {
		return nil
	}
	e := b.equalities
	search := equation.BothEnds{Guesses: e.guesses()}
	for _, l := range e.units {
		search.Laws = append(search.Laws, l.Law)
	}
	for _, a := range goals {
		targets := slices.DeleteFunc(a.targets, (*sequent.Term).HasOpen)
		if a.start.HasOpen() || len(targets) == 0 {
			continue
		}
		share := b.rewriteBudget / len(goals)
		search.Budget = share
		links := search.Run(a.start, targets, most)
		b.rewriteWork += workPerRewrite * (share - search.Budget)
		best = shorter(best, b.sequenceOf(a, links, func(number int) sequent.Place { return e.units[number].at }))
	}
	return best
}

// guesses returns the smallest among the terms of the goal, and what the equations' functions of one argument make of
// its constants: a proof about a often needs i(a).
func (e *equalities) guesses() []*sequent.Term {
	terms := slices.Clone(e.terms)
	for _, l := range e.units {
		tuple(l.Left, l.Right).Walk(func(t *sequent.Term) bool {
			for i := 0; i < len(e.terms) && t.Arity() == 1 && len(terms) < maxTerms; i++ {
				guess := sequent.Apply(t.Name(), e.terms[i])
				if e.terms[i].Arity() == 0 && !slices.ContainsFunc(terms, guess.Equal) {
					terms = append(terms, guess)
				}
			}
			return true
		})
	}
	slices.SortStableFunc(terms, func(s, t *sequent.Term) int { return cmp.Compare(s.Size(), t.Size()) })
	return terms[:min(len(terms), maxGuesses)]
}

// sequenceOf makes steps of links. One step rewrites several occurrences where it can, and the steps end early if they
// come to a hypothesis.
func (b *branch) sequenceOf(
	a rewriteGoal, links []equation.Link, placeOf func(number int) sequent.Place,
) (r rewriteSequence) {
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

// allows reports whether the steps can be made. In FO⊃ an equation of an earlier set may not speak of later names.
func (b *branch) allows(r rewriteSequence) bool {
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
