package searchtree

import (
	"slices"

	"github.com/gentzen/gentzen/internal/signed"
	"github.com/gentzen/gentzen/sequent"
)

// A head is what a clause gives once its conditions are shown: an atom, or else ∨, ∃ or ⊥, which suit any goal.
// ∀x.(p(x) → q(x) ∧ ¬r(x)) has the head q(x) under the condition p(x), and the head ⊥ under p(x) and r(x).
type head struct {
	// formula has the clause's variables loose. For ⊥ it may be the negation that gives it.
	formula *sequent.Formula
	// conjuncts says which part to take at each ∧ and ↔ on the way.
	conjuncts []int
	// arrows are the → and ⊃ on the way.
	arrows []*sequent.Formula
}

func (h *head) suitsAnyGoal() bool { return h.formula.Op() != sequent.Atom }

func headsOf(f *sequent.Formula) (heads []head) {
	var visit func(h head)
	visit = func(h head) {
		switch f := h.formula; f.Op() {
		case sequent.True:
		case sequent.Forall:
			visit(head{f.Left(), h.conjuncts, h.arrows})
		case sequent.Implies, sequent.Supset:
			visit(head{f.Right(), h.conjuncts, append(slices.Clip(h.arrows), f)})
		case sequent.And, sequent.Iff:
			for i, part := range signed.Assumed(f).Parts() {
				visit(head{part.Formula, append(slices.Clip(h.conjuncts), i), h.arrows})
			}
		default:
			heads = append(heads, h)
		}
	}
	visit(head{formula: f})
	return heads
}

// setsFor returns the ways to reach a head of a clause in the set first, when last is the last set. A way has a set for
// each ⊃, since A ⊃ B may be used in its own set or in any later one. A head that suits any goal has to come to the
// last set: in an earlier one it was offered while that was the last.
func (p *problem) setsFor(h *head, first, last int) (ways [][]int) {
	var visit func(arrows []*sequent.Formula, set int, way []int)
	visit = func(arrows []*sequent.Formula, set int, way []int) {
		i := slices.IndexFunc(arrows, p.opensSet)
		if i < 0 {
			if set == last || !h.suitsAnyGoal() {
				ways = append(ways, way)
			}
			return
		}
		if !slices.ContainsFunc(arrows[i:], conditionMayLapse) { // then the last set is as good as any
			set = last
		}
		for later := last; later >= set; later-- {
			visit(arrows[i+1:], later, append(slices.Clip(way), later))
		}
	}
	visit(h.arrows, first, nil)
	return ways
}

// conditionMayLapse reports whether what stands before an arrow can hold in one world of FO⊃ and fail in a later one.
func conditionMayLapse(arrow *sequent.Formula) (mayLapse bool) {
	arrow.Left().Walk(func(f *sequent.Formula) bool {
		switch f.Op() {
		case sequent.Not, sequent.Implies, sequent.Iff, sequent.Forall:
			mayLapse = true
		}
		return !mayLapse && !signed.Persists(f.Op())
	})
	return mayLapse
}

// disjuncts returns those of a run of ∨, from left to right.
func disjuncts(f *sequent.Formula) []*sequent.Formula {
	if f.Op() != sequent.Or {
		return []*sequent.Formula{f}
	}
	return append(disjuncts(f.Left()), disjuncts(f.Right())...)
}
