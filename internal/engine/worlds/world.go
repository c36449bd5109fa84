package worlds

import (
	"slices"

	"github.com/gentzen/gentzen/internal/engine/congruence"
	"github.com/gentzen/gentzen/internal/engine/ground"
	"github.com/gentzen/gentzen/sequent"
)

// A world holds the signed formulas that its assumptions need, out of all that
// the solver made true. Leaving the rest out keeps worlds few and small.
type world struct {
	statuses   []status // by Lit
	needed     []ground.Lit
	persistent []ground.Lit     // what passes to later worlds
	universal  []ground.Lit     // the formulas that take instances, without those that are instances of one
	unopened   []ground.Lit     // the formulas that need an eigenvariable here
	jumps      []ground.Lit     // the formulas that need a later world
	names      []*eigenvariable // the eigenvariables in use
	next       []*world
	isFinished bool                // whether it is on the engine's list
	closure    *congruence.Closure // made on demand
}

// A status is what a world knows of a signed formula. Beside those that it needs, Engine.holds works out others on
// demand.
type status uint8

const (
	unevaluated status = iota
	needed
	entailed
	notEntailed
)

func (w *world) needs(l ground.Lit) bool { return int(l) < len(w.statuses) && w.statuses[l] == needed }

func (w *world) set(l ground.Lit, k status) {
	if missing := int(l) + 1 - len(w.statuses); missing > 0 {
		w.statuses = append(w.statuses, make([]status, missing)...)
	}
	w.statuses[l] = k
}

// newWorld reads a world off the solver's model.
func (e *Engine) newWorld(assumptions []ground.Lit) *world {
	w := &world{statuses: make([]status, 2*e.table.Len()), names: slices.Clone(e.inUse)}
	for _, l := range assumptions {
		e.need(w, l, false)
	}
	e.work += len(w.needed)
	return w
}

// need adds l, which is true in the solver's model, with the parts that make it so.
func (e *Engine) need(w *world, l ground.Lit, isInstance bool) {
	if w.needs(l) {
		return
	}
	w.set(l, needed)
	w.needed = append(w.needed, l)
	if e.persists(l) {
		w.persistent = append(w.persistent, l)
	}
	switch op := e.table.Op(l.ID()); {
	case op < sequent.Not || e.isEq(l):
	case op.IsQuantifier():
		e.needQuantified(w, l, isInstance)
	default:
		a, b, both := e.parts(l)
		switch {
		case e.jumps(l) && !(e.isTrue(a) && e.isTrue(b)):
			w.jumps = append(w.jumps, l)
		case both:
			e.need(w, a, false)
			if op != sequent.Not {
				e.need(w, b, false)
			}
		case w.needs(a) || w.needs(b):
		case e.isTrue(b):
			e.need(w, b, false)
		default:
			e.need(w, a, false)
		}
	}
}

func (e *Engine) needQuantified(w *world, l ground.Lit, isInstance bool) {
	if e.table.Instantiates(l) {
		if !isInstance {
			w.universal = append(w.universal, l)
		}
		for _, in := range e.instances[l] {
			if allInUse(in.names) {
				e.need(w, in.result, true)
			}
		}
		return
	}
	for _, n := range e.names[l] {
		if n.inUse && e.isTrue(n.result) {
			e.need(w, n.result, false)
			return
		}
	}
	if e.jumps(l) {
		w.jumps = append(w.jumps, l)
	} else {
		w.unopened = append(w.unopened, l)
	}
}

// holds reports whether l is sure to hold in the finished world w.
func (e *Engine) holds(w *world, l ground.Lit) bool {
	if int(l) < len(w.statuses) && w.statuses[l] != unevaluated {
		return w.statuses[l] != notEntailed
	}
	e.work++
	var result bool
	switch op := e.table.Op(l.ID()); {
	case w.needs(l.Flip()), op.IsQuantifier():
	case op == sequent.Atom:
		result = l.IsDenied() != e.followsByEquality(w, l.ID())
	case op < sequent.Not:
		result = l.IsDenied() != (op == sequent.True)
	default:
		a, b, both := e.parts(l)
		result = e.holds(w, a)
		if result == both {
			result = e.holds(w, b)
		}
		if e.looksAhead(l.ID()) && result != both && slices.ContainsFunc(w.next, func(next *world) bool { return e.holds(next, l) == both }) {
			result = both
		}
	}
	w.set(l, notEntailed)
	if result {
		w.set(l, entailed)
	}
	return result
}

// absorb merges into w a later FO⊃ world that adds nothing persistent.
func (w *world) absorb(same *world) {
	for _, l := range same.needed {
		if !w.needs(l) {
			w.set(l, needed)
			w.needed = append(w.needed, l)
		}
	}
	w.universal, w.next = append(w.universal, same.universal...), append(w.next, same.next...)
	for _, n := range same.names {
		if !slices.Contains(w.names, n) {
			w.names = append(w.names, n)
		}
	}
}
