package prover

import (
	"context"
	"slices"

	"github.com/gentzen/gentzen/internal/signed"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// A Suggestion is a term to try.
type Suggestion struct {
	Term *sequent.Term
	// Closes says that with this term the goal closes in one more step.
	Closes bool
	// Matches, if set, is an atom of the goal that the term makes part of the instance equal to.
	Matches *sequent.Formula
}

const maxSuggestions = 40

// Suggestions returns terms for ∀L or ∃R on the open goal at path: those that
// close the goal, then those that match one of its atoms, then its other terms.
func (p *Proof) Suggestions(path Path, s step.Step) []Suggestion {
	n := p.At(path)
	if n == nil || n.goal.At(s.At) == nil || !s.Rule.Instantiates() {
		return nil
	}
	hole := p.NewOpenTerm()
	body := signed.At(n.goal, s.At).Instance(hole)
	e := p.newBuilder(context.Background())
	return p.rank(n.goal, hole, []signed.Formula{body}, func(t *sequent.Term) (sequent.Sequent, error) {
		s.Term, e.deriver = t, p.rules.Deriver(context.Background())
		made, err := e.build(n.goal, &step.Plan{Step: s})
		if err != nil {
			return n.goal, err
		}
		return made.premises[0].goal, nil
	})
}

// Values returns, in the same order, terms for an open term of the goal at path.
func (p *Proof) Values(path Path, open *sequent.Term) []Suggestion {
	n := p.At(path)
	if n == nil {
		return nil
	}
	var containing []signed.Formula
	for at, f := range n.goal.All() {
		if f.HasOpen() {
			containing = append(containing, signed.At(n.goal, at))
		}
	}
	return p.rank(n.goal, open, containing, func(t *sequent.Term) (sequent.Sequent, error) {
		next, err := p.Bind(open, t)
		if err != nil {
			return n.goal, err
		}
		return next.At(path).goal, nil
	})
}

// rank collects terms for the open term hole, which occurs in the formulas of containing: first those that connect one
// of their atoms with one of the goal, then the goal's other terms. try returns the goal that a term would leave.
func (p *Proof) rank(goal sequent.Sequent, hole *sequent.Term, containing []signed.Formula, try func(*sequent.Term) (sequent.Sequent, error)) []Suggestion {
	var found []Suggestion
	tried := []*sequent.Term{hole}
	offer := func(t *sequent.Term, matches *sequent.Formula) {
		if len(tried) > maxSuggestions || highestOpen(t) >= firstMetavariable || slices.ContainsFunc(tried, t.Equal) {
			return
		}
		tried = append(tried, t)
		if next, err := try(t); err == nil {
			found = append(found, Suggestion{t, p.closesAsItIs(next), matches})
		}
	}
	metavariable := firstMetavariable
	var atoms []signed.Formula
	for at, f := range goal.All() {
		if f.Alias() == "" {
			atoms = appendAtoms(atoms, signed.At(goal, at), &metavariable)
		}
	}
	for _, f := range containing {
		for _, mine := range appendAtoms(nil, f, &metavariable) {
			for _, other := range atoms {
				if mine.Denied == other.Denied || !mine.HasOpen() || highestOpen(other.Atom()) >= firstMetavariable {
					continue
				}
				if b, err := (sequent.Bindings{}).Unify(mine.Atom(), other.Atom()); err == nil {
					offer(b.Term(hole), other.Formula)
				}
			}
		}
	}
	for _, atom := range atoms {
		atom.WalkTerms(func(t *sequent.Term) bool {
			offer(t, nil)
			return len(tried) <= maxSuggestions
		})
	}
	slices.SortStableFunc(found, func(a, b Suggestion) int {
		switch {
		case a.Closes == b.Closes:
			return 0
		case a.Closes:
			return -1
		}
		return 1
	})
	return found
}

// closesAsItIs leaves aside any structural steps that the axiom would need.
func (p *Proof) closesAsItIs(goal sequent.Sequent) bool {
	_, trivial := p.trivialClosing(goal)
	return trivial || slices.ContainsFunc(p.closingCandidates(goal, nil), func(s step.Step) bool {
		a, b, _ := closingPair(goal, s)
		bindings, err := sequent.Bindings{}.UnifyFormulas(p.logic, a, b)
		return err == nil && bindings.Len() == 0
	})
}

// firstMetavariable is where the numbers begin of the open terms that stand for inner variables.
const firstMetavariable = 1 << 30

const maxAtoms = 2000

// appendAtoms appends the atoms of f with the sides that they come to. Each quantified variable gets a new
// metavariable.
func appendAtoms(list []signed.Formula, f signed.Formula, metavariable *int) []signed.Formula {
	switch {
	case len(list) >= maxAtoms:
		return list
	case f.IsAtom():
		return append(list, f)
	case f.Op().IsQuantifier():
		*metavariable++
		return appendAtoms(list, f.Instance(sequent.OpenTerm(*metavariable)), metavariable)
	}
	parts := f.Parts()
	if f.Op() == sequent.Implies || f.Op() == sequent.Supset { // the conclusion's terms are offered first
		slices.Reverse(parts)
	}
	for _, part := range parts {
		list = appendAtoms(list, part, metavariable)
	}
	return list
}
