package moves

import (
	"cmp"
	"slices"

	"github.com/gentzen/gentzen/internal/signed"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// A Suggestion is a term for each quantifier of a block.
type Suggestion struct {
	Terms []*sequent.Term
	// Closes says that with these terms the goal closes in one more step.
	Closes bool
	// Matches are the atoms of the goal that the terms make parts of the instance equal to.
	Matches []*sequent.Formula
}

// Single turns the prover's suggestions for one term into this package's.
func Single(terms []prover.Suggestion) (suggestions []Suggestion) {
	for _, t := range terms {
		s := Suggestion{Terms: []*sequent.Term{t.Term}, Closes: t.Closes}
		if t.Matches != nil {
			s.Matches = []*sequent.Formula{t.Matches}
		}
		suggestions = append(suggestions, s)
	}
	return suggestions
}

// Bounds that keep the picker quick.
const (
	maxAtoms       = 200
	maxSuggestions = 40
)

// Suggestions returns terms for the block that ∀L or ∃R begins on: first those that close
// the goal, then those that match the most atoms. A variable that nothing decides stays open.
//
// It leaves every variable open, and unifies one atom of the body with one of the goal that it could close
// against; then it goes on with the other atoms while they decide more. For on(x,y) ∧ green(x) beside
// the hypotheses on(a,b) and green(a), the first atom gives a and b, and the second then matches too.
func Suggestions(p *prover.Proof, path prover.Path, s step.Step) []Suggestion {
	goal := p.At(path).Goal()
	f := goal.At(s.At)
	opens := OpenTerms(p, len(Quantifiers(f)))
	if len(opens) == 1 {
		return Single(p.Suggestions(path, s))
	}
	mine := atomsOf(instance(f, opens), s.At.OnRight(), nil)
	var theirs []signed.Formula
	for at, g := range goal.All() {
		theirs = atomsOf(g, at.OnRight(), theirs)
	}
	var found []Suggestion
	for _, atom := range mine {
		for _, other := range theirs {
			bindings, connects := connect(atom, other, sequent.Bindings{})
			if !connects || bindings.Len() == 0 || len(found) == maxSuggestions {
				continue
			}
			next := complete(bindings, opens, mine, theirs)
			next.Closes = standsOpposite(goal, s.At, instance(f, next.Terms))
			if !slices.ContainsFunc(found, next.hasTermsOf) {
				found = append(found, next)
			}
		}
	}
	slices.SortStableFunc(found, func(a, b Suggestion) int { return cmp.Compare(b.worth(), a.worth()) })
	return found
}

func (s Suggestion) hasTermsOf(other Suggestion) bool {
	return slices.EqualFunc(s.Terms, other.Terms, (*sequent.Term).Equal)
}

func (s Suggestion) worth() int {
	if s.Closes {
		return maxAtoms + 1
	}
	return len(s.Matches)
}

// complete matches each atom that it can, with the first of the goal's that fits.
func complete(bindings sequent.Bindings, opens []*sequent.Term, mine, theirs []signed.Formula) (s Suggestion) {
	for _, atom := range mine {
		for _, other := range theirs {
			if more, connects := connect(atom, other, bindings); connects {
				bindings, s.Matches = more, append(s.Matches, other.Formula)
				break
			}
		}
	}
	for _, open := range opens {
		s.Terms = append(s.Terms, bindings.Term(open))
	}
	return s
}

func standsOpposite(goal sequent.Sequent, at sequent.Place, f *sequent.Formula) bool {
	for other, g := range goal.All() {
		if other.OnRight() != at.OnRight() && g.Equal(f) {
			return true
		}
	}
	return false
}

// connect unifies two atoms, if they are or will be on opposite sides.
func connect(a, other signed.Formula, b sequent.Bindings) (sequent.Bindings, bool) {
	if a.Denied == other.Denied {
		return b, false
	}
	more, err := b.Unify(a.Atom(), other.Atom())
	return more, err == nil
}

// atomsOf appends the atoms of f that hold no bound variable, each with the side that it will come to.
func atomsOf(f *sequent.Formula, onRight bool, list []signed.Formula) []signed.Formula {
	switch op := f.Op(); {
	case len(list) >= maxAtoms || IsHidden(f):
	case op == sequent.Atom && f.Closed():
		return append(list, signed.Formula{Formula: f, Denied: onRight})
	case op.IsQuantifier():
		return atomsOf(f.Left(), onRight, list)
	case op == sequent.Not:
		return atomsOf(f.Left(), !onRight, list)
	case op == sequent.And || op == sequent.Or:
		return atomsOf(f.Right(), onRight, atomsOf(f.Left(), onRight, list))
	case op == sequent.Iff: // its atoms come to both sides
		for _, atom := range atomsOf(f.Right(), onRight, atomsOf(f.Left(), onRight, nil)) {
			if !slices.Contains(list, atom) {
				list = append(list, atom, signed.Formula{Formula: atom.Formula, Denied: !atom.Denied})
			}
		}
	case op.IsBinary():
		return atomsOf(f.Left(), !onRight, atomsOf(f.Right(), onRight, list))
	}
	return list
}
