package worlds

import (
	"cmp"
	"slices"

	"github.com/gentzen/gentzen/internal/engine/congruence"
	"github.com/gentzen/gentzen/sequent"
)

// A scene is a world's atoms and terms, indexed for matching. Terms that are equal there count as one.
// The exprs hold part of it, so only the newest scene can be used.
type scene struct {
	number  int
	terms   []*expr                 // one of each class, oldest first
	targets map[targetKind][]target // oldest first
	denies  map[uint64]bool         // by the key of an atom
	// classKeys gives the key of a class for a symbol with the keys of its arguments.
	classKeys map[uint64]uint64
}

// A target is the arguments of an atom. A term t is the target t, t, so that it also serves for an equation.
type target struct {
	args       []*expr
	generation int32
}

type targetKind struct {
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

func older(a, b *expr) int { return cmp.Compare(a.generation, b.generation) }

func (e *Engine) sceneOf(w *world) *scene {
	e.scenes++
	s := &scene{number: e.scenes, targets: map[targetKind][]target{}, denies: map[uint64]bool{}}
	atoms := e.atomsOf(w)
	e.gatherTerms(s, w, atoms)
	if e.equality != nil {
		e.mergeEquals(s, e.closureOf(w))
	}
	s.indexTerms()
	slices.SortStableFunc(atoms, func(a, b shape) int { return older(a.atom, b.atom) })
	for _, atom := range atoms {
		e.giveWay()
		s.addAtom(atom)
	}
	e.work += len(w.needed)
	return s
}

func (e *Engine) atomsOf(w *world) []shape {
	var atoms []shape
	for _, l := range w.needed {
		if p := e.partOf(l); p.Op() == sequent.Atom {
			e.giveWay()
			e.generation = e.generationOf(l.ID())
			atoms = append(atoms, e.atomShape(p))
		}
	}
	return atoms
}

// gatherTerms gives s the terms of w, each in a class of its own.
func (e *Engine) gatherTerms(s *scene, w *world, atoms []shape) {
	for _, atom := range atoms {
		e.giveWay()
		s.addTerms(atom.atom.args...)
	}
	for _, n := range w.names {
		e.generation = e.generationOf(n.result.ID())
		s.addTerms(e.compile(n.term, 0))
	}
	for _, l := range w.general {
		for _, t := range e.schemesOf(l)[0].triggers {
			s.addTerms(t.args...)
		}
	}
	e.generation = 0
	e.AnyTerm()
	if e.anyTerm.scene != s.number {
		e.anyTerm.generation = min(e.anyTerm.generation, 1)
		s.addTerms(e.anyTerm)
	}
	slices.SortStableFunc(s.terms, older)
}

func (s *scene) addTerms(terms ...*expr) {
	for _, x := range terms {
		if x.scene == s.number {
			continue
		}
		s.addTerms(x.args...)
		if x.term != nil {
			x.scene, x.class, x.members = s.number, x, x.members[:0]
			s.terms = append(s.terms, x)
		}
	}
}

// mergeEquals puts each term in the class of the oldest one that is equal to it.
func (e *Engine) mergeEquals(s *scene, closure *congruence.Closure) {
	nodes := make([]congruence.Node, len(s.terms))
	for i, x := range s.terms {
		e.giveWay()
		nodes[i] = closure.Term(x.term)
	}
	oldest := map[congruence.Node]*expr{}
	for i, x := range s.terms {
		class := closure.Class(nodes[i])
		if oldest[class] == nil {
			oldest[class] = x
		}
		x.class = oldest[class]
	}
}

// indexTerms leaves one term of each class, and makes the classes targets.
func (s *scene) indexTerms() {
	s.classKeys = make(map[uint64]uint64, len(s.terms))
	for _, x := range s.terms {
		signature := s.signature(x, nil)
		if _, known := s.classKeys[signature]; known {
			continue
		}
		if !slices.ContainsFunc(x.class.members, func(other *expr) bool { return other.symbol == x.symbol }) {
			s.addTarget(targetKind{x.symbol, someTerm}, x.generation, x, x)
		}
		s.classKeys[signature], x.class.members = x.class.key, append(x.class.members, x)
	}
	s.terms = slices.DeleteFunc(s.terms, func(x *expr) bool { return x.class != x })
}

func (s *scene) addTarget(kind targetKind, generation int32, args ...*expr) {
	s.targets[kind] = append(s.targets[kind], target{args, generation})
}

func (s *scene) addAtom(a shape) {
	key, _ := s.atomKey(&a, nil)
	if _, known := s.denies[key]; known {
		return
	}
	s.denies[key] = a.denied
	kind := targetKind{a.atom.symbol, atomRole(a.denied)}
	s.addTarget(kind, a.atom.generation, a.atom.args...)
	if a.isEquation && a.denied {
		s.addTarget(kind, a.atom.generation, a.atom.args[1], a.atom.args[0])
	}
}

// keyOf returns the key of the term that x is under the values. Terms that are equal in the scene share it.
func (s *scene) keyOf(x *expr, values []*expr) uint64 {
	switch {
	case x.slot >= 0:
		return values[x.slot].class.key
	case x.scene == s.number:
		return x.class.key
	}
	signature := s.signature(x, values)
	if key, known := s.classKeys[signature]; known {
		return key
	}
	return signature
}

func (s *scene) signature(x *expr, values []*expr) uint64 {
	key := x.symbol
	for _, arg := range x.args {
		key = combine(key, s.keyOf(arg, values))
	}
	return key
}

// atomKey is keyOf for an atom. It also reports whether that is an equation with equal sides.
func (s *scene) atomKey(a *shape, values []*expr) (key uint64, isTrivial bool) {
	if !a.isEquation {
		return s.signature(a.atom, values), false
	}
	left, right := s.keyOf(a.atom.args[0], values), s.keyOf(a.atom.args[1], values)
	return combine(combine(a.atom.symbol, min(left, right)), max(left, right)), left == right
}
