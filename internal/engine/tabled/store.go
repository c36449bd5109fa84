// Package tabled runs Horn⊃ goals with tabling. Every call that involves a choice is
// a table, and all work goes through one queue, so the search is fair and uses no stack.
//
// In path(X,Z) :- path(X,Y), edge(Y,Z), the inner call finds the table of the outer one. It becomes a consumer, which
// is resumed with each answer of that table, so left recursion ends.
//
// Start at New and Engine.Solve.
package tabled

import (
	"slices"
	"strconv"

	"github.com/gentzen/gentzen/sequent"
)

// A term is the number of a node in a store, or, if negative, variable ^term.
// Equal terms have equal numbers, so a ground term costs one word whatever its size.
type term int32

type termNode struct {
	functor     int32
	first       int32 // where its arguments begin
	arity, vars int32 // vars is one more than its highest variable
}

type store struct {
	nodes []termNode
	args  []term
	// slots is an open-addressed table: the upper half of a hash, and a node's number plus one.
	slots    []uint64
	functors map[sequent.Symbol]int32
	symbols  []sequent.Symbol
	exported map[term]*sequent.Term
}

func newStore() *store {
	return &store{slots: make([]uint64, 1024), functors: map[sequent.Symbol]int32{}, exported: map[term]*sequent.Term{}}
}

func (s *store) functor(symbol sequent.Symbol) int32 {
	f, known := s.functors[symbol]
	if !known {
		f = int32(len(s.symbols))
		s.functors[symbol], s.symbols = f, append(s.symbols, symbol)
	}
	return f
}

func (s *store) arguments(t term) []term {
	n := &s.nodes[t]
	return s.args[n.first : n.first+n.arity]
}

func (s *store) variables(t term) int32 {
	if t < 0 {
		return int32(^t) + 1
	}
	return s.nodes[t].vars
}

// intern returns the term, and whether it is new.
func (s *store) intern(functor int32, args ...term) (term, bool) {
	hash := uint64(uint32(functor))
	for _, arg := range args {
		hash = (hash*0x9e3779b97f4a7c15 ^ hash>>29) + uint64(uint32(arg))
	}
	hash *= 0xbf58476d1ce4e5b9
	hash = (hash ^ hash>>32) * 0x94d049bb133111eb >> 32
	mask := uint64(len(s.slots) - 1)
	i := hash & mask
	for ; s.slots[i] != 0; i = (i + 1) & mask {
		if t := term(uint32(s.slots[i]) - 1); s.slots[i]>>32 == hash && s.nodes[t].functor == functor && slices.Equal(s.arguments(t), args) {
			return t, false
		}
	}
	n := termNode{functor: functor, first: int32(len(s.args)), arity: int32(len(args))}
	for _, arg := range args {
		n.vars = max(n.vars, s.variables(arg))
	}
	s.nodes, s.args = append(doubled(s.nodes, 1), n), append(doubled(s.args, len(args)), args...)
	s.slots[i] = hash<<32 | uint64(len(s.nodes))
	if 2*len(s.nodes) > len(s.slots) {
		s.grow()
	}
	return term(len(s.nodes) - 1), true
}

// doubled makes room by doubling, where append would grow a long slice by a quarter and copy it far more often.
func doubled[T any](list []T, more int) []T {
	if len(list)+more > cap(list) {
		return slices.Grow(list, len(list)+more)
	}
	return list
}

func (s *store) grow() {
	old := s.slots
	s.slots = make([]uint64, 2*len(old))
	mask := uint64(len(s.slots) - 1)
	for _, slot := range old {
		i := slot >> 32 & mask
		for slot != 0 && s.slots[i] != 0 {
			i = (i + 1) & mask
		}
		if slot != 0 {
			s.slots[i] = slot
		}
	}
}

// importTerm converts t. The innermost quantifier's variable is last in scope.
func (s *store) importTerm(t *sequent.Term, scope []term) term {
	if t.Kind() == sequent.Bound {
		return scope[len(scope)-1-t.Index()]
	}
	if t.Kind() == sequent.Open { // a constant like any other
		taken, _ := s.intern(s.functor(sequent.Symbol{Name: "\x00open" + strconv.Itoa(t.Index())}))
		s.exported[taken] = t
		return taken
	}
	var buffer [4]term
	args := buffer[:0]
	for i := range t.Arity() {
		args = append(args, s.importTerm(t.Arg(i), scope))
	}
	taken, _ := s.intern(s.functor(sequent.Symbol{Name: t.Name(), Arity: t.Arity()}), args...)
	return taken
}

// exportTerm converts t back, with the given values for its variables.
func (s *store) exportTerm(t term, variable func(int) *sequent.Term, shared map[term]*sequent.Term) *sequent.Term {
	if t < 0 {
		return variable(int(^t))
	}
	memo := shared
	if s.nodes[t].vars == 0 {
		memo = s.exported
	}
	given := memo[t]
	if given == nil {
		args := make([]*sequent.Term, s.nodes[t].arity)
		for i, arg := range s.arguments(t) {
			args[i] = s.exportTerm(arg, variable, shared)
		}
		given = sequent.Apply(s.symbols[s.nodes[t].functor].Name, args...)
		memo[t] = given
	}
	return given
}
