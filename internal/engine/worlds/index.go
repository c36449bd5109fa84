package worlds

import (
	"cmp"
	"slices"

	"github.com/gentzen/gentzen/internal/engine/congruence"
	"github.com/gentzen/gentzen/sequent"
)

// A termIndex holds a world's atoms and terms, for matching up to its equations. Each ground pattern carries its own
// class, so only the newest index can be used.
type termIndex struct {
	number int
	terms  []*pattern                  // one of each class, oldest first
	tuples map[tupleKind][]groundTuple // oldest first
	denies map[uint64]bool             // by the key of an atom
	// classKeys gives the key of a class for a symbol with the keys of its arguments.
	classKeys map[uint64]uint64
}

// A groundTuple is what the arguments of a trigger are matched against: a, b for the atom r(a,b). A term t is filed as
// t, t, which are the sides of t = t. So the trigger f(x) = y matches f(a), with a for x and f(a) for y.
type groundTuple struct {
	args       []*pattern
	generation int32
}

type tupleKind struct {
	symbol uint64
	role   role
}

type role uint8

const (
	affirmedAtom role = iota
	deniedAtom
	someTerm
)

func atomRole(denied bool) role {
	if denied {
		return deniedAtom
	}
	return affirmedAtom
}

func older(a, b *pattern) int { return cmp.Compare(a.generation, b.generation) }

func (e *Engine) indexOf(w *world) *termIndex {
	e.indexes++
	s := &termIndex{number: e.indexes, tuples: map[tupleKind][]groundTuple{}, denies: map[uint64]bool{}}
	atoms := e.atomsOf(w)
	e.gatherTerms(s, w, atoms)
	if e.equality != nil {
		e.mergeEquals(s, e.closureOf(w))
	}
	s.indexTerms()
	slices.SortStableFunc(atoms, func(a, b caseTree) int { return older(a.atom, b.atom) })
	for _, atom := range atoms {
		e.poll()
		s.addAtom(atom)
	}
	e.work += len(w.needed)
	return s
}

func (e *Engine) atomsOf(w *world) []caseTree {
	var atoms []caseTree
	for _, l := range w.needed {
		if p := e.subformulaOf(l); p.Op() == sequent.Atom {
			e.poll()
			e.generation = e.generationOf(l.ID())
			atoms = append(atoms, e.atomLeaf(p))
		}
	}
	return atoms
}

// gatherTerms gives s the terms of w, each in a class of its own.
func (e *Engine) gatherTerms(s *termIndex, w *world, atoms []caseTree) {
	for _, atom := range atoms {
		e.poll()
		s.addTerms(atom.atom.args...)
	}
	for _, n := range w.names {
		e.generation = e.generationOf(n.result.ID())
		s.addTerms(e.compile(n.term, 0))
	}
	for _, l := range w.universal {
		for _, t := range e.blocksOf(l)[0].triggers {
			s.addTerms(t.args...)
		}
	}
	e.generation = 0
	e.AnyTerm()
	if e.anyTerm.indexNumber != s.number {
		e.anyTerm.generation = min(e.anyTerm.generation, 1)
		s.addTerms(e.anyTerm)
	}
	slices.SortStableFunc(s.terms, older)
}

func (s *termIndex) addTerms(terms ...*pattern) {
	for _, x := range terms {
		if x.indexNumber == s.number {
			continue
		}
		s.addTerms(x.args...)
		if x.term != nil {
			x.indexNumber, x.class, x.members = s.number, x, x.members[:0]
			s.terms = append(s.terms, x)
		}
	}
}

// mergeEquals puts each term in the class of the oldest one that is equal to it.
func (e *Engine) mergeEquals(s *termIndex, closure *congruence.Closure) {
	nodes := make([]congruence.Node, len(s.terms))
	for i, x := range s.terms {
		e.poll()
		nodes[i] = closure.Term(x.term)
	}
	oldest := map[congruence.Node]*pattern{}
	for i, x := range s.terms {
		class := closure.Class(nodes[i])
		if oldest[class] == nil {
			oldest[class] = x
		}
		x.class = oldest[class]
	}
}

// indexTerms leaves one term of each class, and files a tuple for each symbol of a class.
func (s *termIndex) indexTerms() {
	s.classKeys = make(map[uint64]uint64, len(s.terms))
	for _, x := range s.terms {
		signature := s.signature(x, nil)
		if _, known := s.classKeys[signature]; known {
			continue
		}
		if !slices.ContainsFunc(x.class.members, func(other *pattern) bool { return other.symbol == x.symbol }) {
			s.addTuple(tupleKind{x.symbol, someTerm}, x.generation, x, x)
		}
		s.classKeys[signature], x.class.members = x.class.key, append(x.class.members, x)
	}
	s.terms = slices.DeleteFunc(s.terms, func(x *pattern) bool { return x.class != x })
}

func (s *termIndex) addTuple(kind tupleKind, generation int32, args ...*pattern) {
	s.tuples[kind] = append(s.tuples[kind], groundTuple{args, generation})
}

func (s *termIndex) addAtom(a caseTree) {
	key, _ := s.atomKey(&a, nil)
	if _, known := s.denies[key]; known {
		return
	}
	s.denies[key] = a.denied
	kind := tupleKind{a.atom.symbol, atomRole(a.denied)}
	s.addTuple(kind, a.atom.generation, a.atom.args...)
	if a.isEquation && a.denied {
		s.addTuple(kind, a.atom.generation, a.atom.args[1], a.atom.args[0])
	}
}

// keyOf returns the key of the term that x is under the values. Terms that are equal in the index share it.
func (s *termIndex) keyOf(x *pattern, values []*pattern) uint64 {
	switch {
	case x.slot >= 0:
		return values[x.slot].class.key
	case x.indexNumber == s.number:
		return x.class.key
	}
	signature := s.signature(x, values)
	if key, known := s.classKeys[signature]; known {
		return key
	}
	return signature
}

func (s *termIndex) signature(x *pattern, values []*pattern) uint64 {
	key := x.symbol
	for _, arg := range x.args {
		key = combine(key, s.keyOf(arg, values))
	}
	return key
}

// atomKey is keyOf for an atom. It also reports whether that is an equation with equal sides.
func (s *termIndex) atomKey(a *caseTree, values []*pattern) (key uint64, isTrivial bool) {
	if !a.isEquation {
		return s.signature(a.atom, values), false
	}
	left, right := s.keyOf(a.atom.args[0], values), s.keyOf(a.atom.args[1], values)
	return combine(combine(a.atom.symbol, min(left, right)), max(left, right)), left == right
}
