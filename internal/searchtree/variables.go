package searchtree

import "github.com/gentzen/gentzen/sequent"

// variables has the name and the value of each open term. It is a Braun tree, which is never changed: ?1 is at the
// root, and the binary digits of a larger number lead to its node. So a new value costs a few nodes, where
// sequent.Bindings would be copied whole. A value may mention open terms that have values themselves.
type variables struct {
	variable
	children [2]*variables
}

type variable struct {
	name  string
	value *sequent.Term
}

func (v *variables) at(number int) variable {
	for ; number > 1; number /= 2 {
		v = v.children[number%2]
	}
	return v.variable
}

// with sets one open term. New ones have to be added in the order of their numbers.
func (v *variables) with(number int, x variable) *variables {
	if v == nil {
		return &variables{variable: x}
	}
	changed := *v
	if number == 1 {
		changed.variable = x
	} else {
		changed.children[number%2] = v.children[number%2].with(number/2, x)
	}
	return &changed
}

func (v *variables) term(t *sequent.Term) *sequent.Term { return v.resolver()(t) }

func (v *variables) formula(f *sequent.Formula) *sequent.Formula {
	if f == nil || !f.HasOpen() {
		return f
	}
	return f.MapTerms(v.resolver())
}

// resolver puts values for open terms. It works each value out once, since ?1 = f(?2,?2), ?2 = f(?3,?3), … would
// otherwise double the work at each link.
func (v *variables) resolver() func(*sequent.Term) *sequent.Term {
	known := map[int]*sequent.Term{}
	var resolve func(t *sequent.Term) *sequent.Term
	resolve = func(t *sequent.Term) *sequent.Term {
		switch {
		case !t.HasOpen():
			return t
		case t.Kind() != sequent.Open:
			return t.MapArgs(resolve)
		}
		value := v.at(t.Index()).value
		if value == nil {
			return t
		}
		if known[t.Index()] == nil {
			known[t.Index()] = resolve(value)
		}
		return known[t.Index()]
	}
	return resolve
}

// unified extends v so that s and t are equal.
func (v *variables) unified(s, t *sequent.Term) (*variables, error) {
	s, t = v.term(s), v.term(t)
	if s.Size()+t.Size() > largestTerm {
		return nil, sequent.ErrTooLarge
	}
	unifier, err := sequent.Bindings{}.Unify(s, t)
	if err != nil {
		return nil, err
	}
	bind := func(u *sequent.Term) bool {
		if u.Kind() == sequent.Open {
			x, value := v.at(u.Index()), unifier.Term(u)
			if x.value == nil && !value.Equal(u) {
				v = v.with(u.Index(), variable{x.name, value})
			}
		}
		return u.HasOpen()
	}
	s.Walk(bind)
	t.Walk(bind)
	return v, nil
}

// largestTerm bounds, in symbols, what is unified or printed.
const largestTerm = 100_000

// mayUnify is a quick test that takes each variable and open term for a new one. It looks only a few levels deep.
func mayUnify(s, t *sequent.Term) bool { return mayUnifyDownTo(s, t, 3) }

func mayUnifyDownTo(s, t *sequent.Term, levels int) bool {
	if levels == 0 || s.Kind() != sequent.Applied || t.Kind() != sequent.Applied {
		return true
	}
	if s.Name() != t.Name() || s.Arity() != t.Arity() {
		return false
	}
	for i := range s.Arity() {
		if !mayUnifyDownTo(s.Arg(i), t.Arg(i), levels-1) {
			return false
		}
	}
	return true
}
