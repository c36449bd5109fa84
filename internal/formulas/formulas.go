// Package formulas has what several packages do with a list of formulas.
package formulas

import (
	"slices"

	"github.com/gentzen/gentzen/sequent"
)

// Disjunction joins the formulas by ∨, grouped to the left. That of none is ⊥.
func Disjunction(list []*sequent.Formula) *sequent.Formula {
	if len(list) == 0 {
		return sequent.Bottom()
	}
	all := list[0]
	for _, f := range list[1:] {
		all = sequent.Join(sequent.Or, all, f)
	}
	return all
}

// OpenTerms returns those of the formulas, each once, in reading order.
func OpenTerms(list ...*sequent.Formula) (opens []*sequent.Term) {
	for _, f := range list {
		f.WalkTerms(func(t *sequent.Term) bool {
			if t.Kind() == sequent.Open && !slices.ContainsFunc(opens, t.Equal) {
				opens = append(opens, t)
			}
			return t.HasOpen()
		})
	}
	return opens
}
