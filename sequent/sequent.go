package sequent

import (
	"iter"
	"slices"
)

// Right is the Set of a Place on the right of the turnstile.
const Right = -1

// A Place is the position of a formula in a sequent. The sets of the
// antecedent count from 0; LK and LJ have only that one.
type Place struct{ Set, Index int }

// OnRight reports whether p lies on the right of the turnstile.
func (p Place) OnRight() bool { return p.Set == Right }

// A Sequent is Γ₀; …; Γₙ ⊢ Δ. The zero value is the empty sequent.
type Sequent struct {
	first set // apart from the rest, so that LK and LJ allocate no list of sets
	later []set
	right []*Formula
}

type set struct {
	formulas []*Formula
	names    []string // FO⊃: the eigenconstants that belong to this set
}

// New returns left ⊢ right, with one set of hypotheses.
func New(left, right []*Formula) Sequent {
	return Sequent{first: set{formulas: slices.Clone(left)}, right: slices.Clone(right)}
}

func (s Sequent) set(i int) set {
	switch i {
	case Right:
		return set{formulas: s.right}
	case 0:
		return s.first
	}
	return s.later[i-1]
}

func (s Sequent) withSet(i int, changed set) Sequent {
	switch i {
	case Right:
		s.right = changed.formulas
	case 0:
		s.first = changed
	default:
		s.later = slices.Clone(s.later)
		s.later[i-1] = changed
	}
	return s
}

// Last returns the number of the antecedent's last set.
func (s Sequent) Last() int { return len(s.later) }

// Len returns how many formulas a set, or Right, holds.
func (s Sequent) Len(set int) int { return len(s.set(set).formulas) }

// Formulas returns a copy of the formulas of a set, or of Right.
func (s Sequent) Formulas(set int) []*Formula { return slices.Clone(s.set(set).formulas) }

// Names returns the eigenconstants that belong to a set.
func (s Sequent) Names(set int) []string { return slices.Clone(s.set(set).names) }

// At returns the formula at p, or nil if there is no such place.
func (s Sequent) At(p Place) *Formula {
	if p.Set < Right || p.Set > s.Last() {
		return nil
	}
	if formulas := s.set(p.Set).formulas; p.Index >= 0 && p.Index < len(formulas) {
		return formulas[p.Index]
	}
	return nil
}

// Has reports whether a set has a formula α-equal to f.
func (s Sequent) Has(set int, f *Formula) bool {
	// Most often it is shared, and comparing pointers reads no formula.
	formulas := s.set(set).formulas
	return slices.Contains(formulas, f) || slices.ContainsFunc(formulas, f.Equal)
}

// Find returns the first place in a set of a formula α-equal to f.
func (s Sequent) Find(set int, f *Formula) (Place, bool) {
	for i, g := range s.set(set).formulas {
		if g.hash == f.hash && g.Equal(f) {
			return Place{set, i}, true
		}
	}
	return Place{}, false
}

// All yields every formula with its place, in reading order.
func (s Sequent) All() iter.Seq2[Place, *Formula] {
	return func(yield func(Place, *Formula) bool) {
		for n := 0; n <= s.Last()+1; n++ {
			set := n
			if n > s.Last() {
				set = Right
			}
			for i, f := range s.set(set).formulas {
				if !yield(Place{set, i}, f) {
					return
				}
			}
		}
	}
}

// Mentioning returns the place of the first formula in which name occurs.
func (s Sequent) Mentioning(name string) (Place, bool) {
	for place, f := range s.All() {
		if f.Mentions(name) {
			return place, true
		}
	}
	return Place{}, false
}

// Replace returns s with the given formulas, maybe none, instead of the one at p.
func (s Sequent) Replace(p Place, with ...*Formula) Sequent {
	changed := s.set(p.Set)
	changed.formulas = slices.Concat(changed.formulas[:p.Index], with, changed.formulas[p.Index+1:])
	return s.withSet(p.Set, changed)
}

// Add returns s with more formulas at the end of a set, or of Right.
func (s Sequent) Add(set int, more ...*Formula) Sequent {
	changed := s.set(set)
	changed.formulas = slices.Concat(changed.formulas, more)
	return s.withSet(set, changed)
}

// WithRight returns s with another right side.
func (s Sequent) WithRight(right ...*Formula) Sequent {
	s.right = slices.Clone(right)
	return s
}

// WithName returns s with an eigenconstant recorded as belonging to a set.
func (s Sequent) WithName(set int, name string) Sequent {
	changed := s.set(set)
	changed.names = slices.Concat(changed.names, []string{name})
	return s.withSet(set, changed)
}

// Push returns s with a new last set.
func (s Sequent) Push(formulas ...*Formula) Sequent {
	s.later = slices.Concat(s.later, []set{{formulas: slices.Clone(formulas)}})
	return s
}

// Through returns s without the sets after the given one.
func (s Sequent) Through(set int) Sequent {
	s.later = s.later[:set]
	return s
}

// Map returns s with change applied to every formula, in reading order.
func (s Sequent) Map(change func(*Formula) *Formula) Sequent {
	mapSet := func(old set) set {
		old.formulas = slices.Clone(old.formulas)
		for i, f := range old.formulas {
			old.formulas[i] = change(f)
		}
		return old
	}
	mapped := Sequent{first: mapSet(s.first)}
	for _, later := range s.later {
		mapped.later = append(mapped.later, mapSet(later))
	}
	mapped.right = mapSet(s.set(Right)).formulas
	return mapped
}

// Equal reports whether s and t have α-equal formulas in the same places.
func (s Sequent) Equal(t Sequent) bool {
	if s.Last() != t.Last() {
		return false
	}
	for i := Right; i <= s.Last(); i++ {
		a, b := s.set(i), t.set(i)
		if !slices.EqualFunc(a.formulas, b.formulas, (*Formula).Equal) || !slices.Equal(a.names, b.names) {
			return false
		}
	}
	return true
}

// Same reports whether s and t have the same formulas in each set and side, in
// any order, up to the names of variables and the abbreviations of the logic.
func (s Sequent) Same(logic Logic, t Sequent) bool {
	within := func(these, those []*Formula) bool {
		return !slices.ContainsFunc(these, func(f *Formula) bool {
			return !slices.ContainsFunc(those, func(g *Formula) bool {
				b, err := Bindings{}.UnifyFormulas(logic, f, g)
				return err == nil && b.Len() == 0
			})
		})
	}
	for i := Right; i <= s.Last() && s.Last() == t.Last(); i++ {
		if a, b := s.set(i).formulas, t.set(i).formulas; !within(a, b) || !within(b, a) {
			return false
		}
	}
	return s.Last() == t.Last()
}
