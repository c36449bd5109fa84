package moves

import (
	"slices"

	"github.com/gentzen/gentzen/sequent"
)

// IsHidden reports whether f is the hypothesis that holds the equality axioms. Only the kernel needs it.
func IsHidden(f *sequent.Formula) bool { return f.Alias() != "" }

// Shown returns a sequent without that hypothesis.
func Shown(s sequent.Sequent) sequent.Sequent {
	for at, f := range s.All() {
		if IsHidden(f) {
			return Shown(s.Replace(at))
		}
	}
	return s
}

// TermsOf suggests the terms of a goal, smallest first, for the one free variable of a rewrite.
// For more variables there would be too many choices, and it suggests none.
func TermsOf(goal sequent.Sequent, variables int) (suggestions []Suggestion) {
	if variables > 1 {
		return nil
	}
	var terms []*sequent.Term
	for _, at := range slices.Backward(Places(goal)) {
		goal.At(at).WalkTerms(func(t *sequent.Term) bool {
			if t.Closed() && !slices.ContainsFunc(terms, t.Equal) {
				terms = append(terms, t)
			}
			return len(terms) < maxSuggestions
		})
	}
	slices.SortStableFunc(terms, func(a, b *sequent.Term) int { return a.Size() - b.Size() })
	for _, t := range terms {
		suggestions = append(suggestions, Suggestion{Terms: []*sequent.Term{t}})
	}
	return suggestions
}
