package rules

import (
	"slices"

	"github.com/gentzen/gentzen/sequent"
)

// Same reports whether s and t are one sequent in c. Its sides are sets in the standard calculus, lists where there
// is exchange, and else multisets. So in G1 a proof of ⊢ A, A is none of ⊢ A: the contraction is missing.
func (c *Calculus) Same(s, t sequent.Sequent) bool {
	isSameAsSets := s.Same(c.logic, t)
	if !isSameAsSets || c.HasStandardBase() {
		return isSameAsSets
	}
	for set := sequent.Right; set <= s.Last(); set++ {
		if !c.sameSide(s.Formulas(set), t.Formulas(set)) {
			return false
		}
	}
	return true
}

func (c *Calculus) sameSide(these, those []*sequent.Formula) bool {
	if c.family.isOrdered {
		return slices.EqualFunc(these, those, c.sameFormula)
	}
	unmatched := slices.Clone(those)
	for _, f := range these {
		i := slices.IndexFunc(unmatched, func(g *sequent.Formula) bool { return c.sameFormula(f, g) })
		if i < 0 {
			return false
		}
		unmatched = slices.Delete(unmatched, i, i+1)
	}
	return len(unmatched) == 0
}

// sameFormula takes ¬A for A → ⊥ only where ¬ has no rules of its own.
func (c *Calculus) sameFormula(f, g *sequent.Formula) bool {
	bindings, err := sequent.Bindings{}.UnifyFormulas(c.logic, f, g)
	return err == nil && bindings.Len() == 0 && c.CheckSameSpelling(f, g) == nil
}

// Difference says in a few words why Same is false of two sequents that are the same as sets.
func (c *Calculus) Difference() string {
	counts := "how often a formula occurs"
	if c.family.isOrdered {
		counts = "the order of the formulas, how often one occurs,"
	}
	return "in " + c.Name() + ", " + counts + " and how it is written make a difference"
}
