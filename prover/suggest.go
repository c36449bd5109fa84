package prover

import (
	"slices"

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
	body := signed{n.goal.At(s.At).Instantiate(hole), s.At.OnRight()}
	return rank(n.goal, hole, []signed{body}, func(t *sequent.Term) (*Proof, Path, error) {
		s.Term = t
		next, err := p.Apply(path, s)
		return next, path.Premise(0), err
	})
}

// Values returns, in the same order, terms for an open term of the goal at path.
func (p *Proof) Values(path Path, open *sequent.Term) []Suggestion {
	n := p.At(path)
	if n == nil {
		return nil
	}
	var holders []signed
	for at, f := range n.goal.All() {
		if f.HasOpen() {
			holders = append(holders, signed{f, at.OnRight()})
		}
	}
	return rank(n.goal, open, holders, func(t *sequent.Term) (*Proof, Path, error) {
		next, err := p.Bind(open, t)
		return next, path, err
	})
}

func rank(goal sequent.Sequent, hole *sequent.Term, holders []signed, try func(*sequent.Term) (*Proof, Path, error)) []Suggestion {
	var found []Suggestion
	tried := []*sequent.Term{hole}
	offer := func(t *sequent.Term, matches *sequent.Formula) {
		if len(tried) > maxSuggestions || highestOpen(t) >= firstWildcard || slices.ContainsFunc(tried, t.Equal) {
			return
		}
		tried = append(tried, t)
		if next, path, err := try(t); err == nil {
			found = append(found, Suggestion{t, next.closesAsItIs(path), matches})
		}
	}
	wildcard := firstWildcard
	var atoms []signed
	for at, f := range goal.All() {
		if f.Alias() == "" {
			atoms = signed{f, at.OnRight()}.atoms(atoms, &wildcard)
		}
	}
	for _, holder := range holders {
		for _, mine := range holder.atoms(nil, &wildcard) {
			for _, other := range atoms {
				if mine.denied == other.denied || !mine.HasOpen() || highestOpen(other.Atom()) >= firstWildcard {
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

func (p *Proof) closesAsItIs(path Path) bool {
	closings := p.Closings(path)
	if len(closings) == 0 {
		return false
	}
	a, b, paired := closingPair(p.At(path).goal, closings[0])
	if !paired {
		return true
	}
	bindings, _ := sequent.Bindings{}.UnifyFormulas(p.logic, a, b)
	return bindings.Len() == 0
}

// signed is a formula with the side that it is on, or will come to.
type signed struct {
	*sequent.Formula
	denied bool
}

// firstWildcard is where the numbers begin of the open terms that stand for inner variables.
const firstWildcard = 1 << 30

const maxAtoms = 2000

// atoms appends the atoms of s with their sides, and wildcards for the quantified variables.
func (s signed) atoms(list []signed, wildcard *int) []signed {
	switch op := s.Op(); {
	case len(list) >= maxAtoms:
	case op == sequent.Atom:
		return append(list, s)
	case op.IsQuantifier():
		*wildcard++
		return signed{s.Instantiate(sequent.OpenTerm(*wildcard)), s.denied}.atoms(list, wildcard)
	case op == sequent.And || op == sequent.Or:
		return signed{s.Right(), s.denied}.atoms(signed{s.Left(), s.denied}.atoms(list, wildcard), wildcard)
	case op == sequent.Not:
		return signed{s.Left(), !s.denied}.atoms(list, wildcard)
	case op == sequent.Iff:
		return signed{s.Unfold(sequent.LK), s.denied}.atoms(list, wildcard)
	case op.IsBinary():
		return signed{s.Left(), !s.denied}.atoms(signed{s.Right(), s.denied}.atoms(list, wildcard), wildcard)
	}
	return list
}
