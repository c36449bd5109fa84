package sequent

import (
	"errors"
	"maps"
)

// maxTermSize bounds what unification may build: n bindings can make a term of size 2ⁿ.
const maxTermSize = 100_000

// Why two terms have no unifier.
var (
	ErrClash    = errors.New("the symbols differ")
	ErrOccurs   = errors.New("an open term would have to contain itself")
	ErrTooLarge = errors.New("a term would grow past the limit of 100,000 symbols")
)

// Bindings give values to open terms. The zero value binds none.
type Bindings struct {
	values map[int]*Term // no value mentions a bound open term
}

// Len returns how many open terms are bound.
func (b Bindings) Len() int { return len(b.values) }

// Term returns t with the bindings applied.
func (b Bindings) Term(t *Term) *Term {
	switch {
	case !t.open || len(b.values) == 0:
		return t
	case t.kind == Open:
		if value, ok := b.values[t.index]; ok {
			return value
		}
		return t
	}
	return t.MapArgs(b.Term)
}

// Formula returns f with the bindings applied.
func (b Bindings) Formula(f *Formula) *Formula {
	if !f.open || len(b.values) == 0 {
		return f
	}
	return f.MapTerms(b.Term)
}

// Sequent returns s with the bindings applied.
func (b Bindings) Sequent(s Sequent) Sequent {
	if len(b.values) == 0 {
		return s
	}
	return s.Map(b.Formula)
}

// Unify returns the most general extension of b that makes s and t equal.
// Of two open terms, the one with the higher number is bound to the other.
func (b Bindings) Unify(s, t *Term) (Bindings, error) {
	if s.kind == Open || t.kind == Open {
		s, t = b.Term(s), b.Term(t)
	}
	switch {
	case s.Equal(t):
		return b, nil
	case s.kind == Open && (t.kind != Open || s.index > t.index):
		return b.bind(s.index, t)
	case t.kind == Open:
		return b.bind(t.index, s)
	case !s.open && !t.open, s.kind != Applied, t.kind != Applied, s.name != t.name, len(s.args) != len(t.args):
		return b, ErrClash
	}
	var err error
	for i := 0; i < len(s.args) && err == nil; i++ {
		b, err = b.Unify(s.args[i], t.args[i])
	}
	return b, err
}

func (b Bindings) bind(number int, value *Term) (Bindings, error) {
	switch {
	case !value.Closed():
		return b, ErrClash
	case value.size > maxTermSize:
		return b, ErrTooLarge
	case value.holds(number):
		return b, ErrOccurs
	}
	single := Bindings{map[int]*Term{number: value}}
	if len(b.values) == 0 {
		return single, nil
	}
	values := maps.Clone(b.values)
	for n, old := range b.values {
		if !old.open {
			continue
		}
		if values[n] = single.Term(old); values[n].size > maxTermSize {
			return b, ErrTooLarge
		}
	}
	values[number] = value
	return Bindings{values}, nil
}

func (t *Term) holds(number int) bool {
	if !t.open || t.kind == Open {
		return t.open && t.index == number
	}
	for _, arg := range t.args {
		if arg.holds(number) {
			return true
		}
	}
	return false
}

// UnifyFormulas extends b so that f and g are α-equal, up to the abbreviations of logic.
func (b Bindings) UnifyFormulas(logic Logic, f, g *Formula) (Bindings, error) {
	if f == nil || f == g {
		return b, nil
	}
	if f.op != g.op {
		f, g = f.Unfold(logic), g.Unfold(logic)
	}
	switch {
	case f.op != g.op:
		return b, ErrClash
	case f.op == Atom:
		return b.Unify(f.atom, g.atom)
	}
	b, err := b.UnifyFormulas(logic, f.left, g.left)
	if err != nil {
		return b, err
	}
	return b.UnifyFormulas(logic, f.right, g.right)
}
