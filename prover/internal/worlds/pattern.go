package worlds

import (
	"github.com/gentzen/gentzen/prover/internal/ground"
	"github.com/gentzen/gentzen/sequent"
)

// An expr is a term or atom made quick to match. Ground ones are shared, so pointers compare them.
type expr struct {
	symbol     uint64
	args       []*expr
	slot       int           // the variable of the block that it is, or notVariable or inner
	slots      uint64        // the variables of the block inside, as bits
	hasInner   bool          // whether a variable of a quantifier below the block is inside
	key        uint64        // if ground
	term       *sequent.Term // if ground
	generation int32
}

const (
	notVariable = -1
	inner       = -2
	// maxBlock is how many variables fit the bits of expr.slots.
	maxBlock = 64
)

func combine(key, part uint64) uint64 {
	key = (key ^ part) * 0x9e3779b97f4a7c15
	return key ^ key>>29
}

// compile converts t, which lies under depth quantifiers that are not of the block.
func (g *guide) compile(t *sequent.Term, depth int) *expr {
	if t.Kind() == sequent.Bound {
		if slot := t.Index() - depth; slot >= 0 {
			return &expr{slot: slot, slots: 1 << slot}
		}
		return &expr{slot: inner, hasInner: true}
	}
	if known := g.exprs[t.Hash()]; known != nil {
		return known
	}
	x := &expr{symbol: sequent.Apply(t.Name()).Hash() + uint64(t.Arity()), slot: notVariable, generation: g.generation}
	x.key = x.symbol
	for i := range t.Arity() {
		arg := g.compile(t.Arg(i), depth)
		x.args, x.key = append(x.args, arg), combine(x.key, arg.key)
		x.slots, x.hasInner = x.slots|arg.slots, x.hasInner || arg.hasInner
	}
	if t.Closed() {
		x.term, g.exprs[t.Hash()] = t, x
	}
	return x
}

// keyUnder returns the key of the ground expr that x is under the values.
func (x *expr) keyUnder(values []*expr) uint64 {
	switch {
	case x.term != nil:
		return x.key
	case x.slot >= 0:
		return values[x.slot].key
	}
	key := x.symbol
	for _, arg := range x.args {
		key = combine(key, arg.keyUnder(values))
	}
	return key
}

// match extends values, whose set slots are the bits of bound, so that x is the ground target.
func (x *expr) match(target *expr, values []*expr, bound *uint64) bool {
	switch {
	case x.term != nil:
		return x == target
	case x.slot == inner:
		return true
	case x.slot >= 0 && *bound&x.slots != 0:
		return values[x.slot] == target
	case x.slot >= 0:
		values[x.slot], *bound = target, *bound|x.slots
		return true
	case x.symbol != target.symbol:
		return false
	}
	for i, arg := range x.args {
		if !arg.match(target.args[i], values, bound) {
			return false
		}
	}
	return true
}

// A scheme is a block of like quantifiers with its body. Slot 0 is the innermost variable.
type scheme struct {
	size     int
	used     uint64 // the slots that the body mentions
	body     *shape
	triggers []trigger
	done     map[uint64]bool
}

// A trigger is an atom of the body. An atom on the other side of a world contradicts it.
type trigger struct {
	atom   *expr
	denied bool
}

// A shape is a signed formula, reduced to how it branches.
type shape struct {
	trigger
	left, right *shape
	both        bool
	fixed       int // for a leaf with no atom: its open cases
}

// satisfied is the number of open cases of an instance that a world has no use for.
const satisfied = 1 << 20

func (e *Engine) schemeOf(l ground.Lit) *scheme {
	if s := e.schemes[l]; s != nil {
		return s
	}
	f := e.table.Formula(l.ID())
	s := &scheme{done: map[uint64]bool{}}
	for op := f.Op(); f.Op() == op && s.size < maxBlock; f = f.Left() {
		s.size++
	}
	e.generation = e.generationOf(l.ID())
	b := shaper{guide: &e.guide, scheme: s, made: map[shapeKey]*shape{}}
	s.body, e.schemes[l] = b.shape(f, l.IsDenied(), 0, 0), s
	return s
}

type shaper struct {
	*guide
	*scheme
	made map[shapeKey]*shape
}

type shapeKey struct {
	formula   *sequent.Formula
	denied    bool
	witnesses uint64
}

// shape converts f. The bits of witnesses mark the inner variables that will be eigenvariables.
func (b shaper) shape(f *sequent.Formula, denied bool, depth int, witnesses uint64) *shape {
	key := shapeKey{f, denied, witnesses}
	if s := b.made[key]; s != nil {
		return s
	}
	s := &shape{}
	b.made[key] = s
	part := func(g *sequent.Formula, denied bool) *shape { return b.shape(g, denied, depth, witnesses) }
	switch op := f.Op(); op {
	case sequent.Atom:
		s.trigger = trigger{b.compile(f.Atom(), depth), denied}
		b.used |= s.atom.slots
		fresh := false
		for i := range min(depth, 64) {
			fresh = fresh || witnesses>>i&1 == 1 && f.Uses(i)
		}
		if s.atom.slots != 0 && !fresh {
			b.triggers = append(b.triggers, s.trigger)
		}
	case sequent.False, sequent.True:
		if denied == (op == sequent.False) {
			s.fixed = satisfied
		}
	case sequent.Not:
		*s = *part(f.Left(), !denied)
	case sequent.Forall, sequent.Exists:
		witnesses <<= 1
		if denied == (op == sequent.Forall) {
			witnesses |= 1
		}
		b.shape(f.Left(), denied, depth+1, witnesses)
		s.fixed = 1
	case sequent.Iff:
		f = f.Unfold(sequent.LK)
		s.left, s.right, s.both = part(f.Left(), denied), part(f.Right(), denied), !denied
	case sequent.And, sequent.Or:
		s.left, s.right, s.both = part(f.Left(), denied), part(f.Right(), denied), denied == (op == sequent.Or)
	default:
		s.left, s.right, s.both = part(f.Left(), !denied), part(f.Right(), denied), denied
	}
	return s
}

// openCases estimates how many cases an instance leaves open, given the atoms that a world affirms or denies.
func (s *shape) openCases(values []*expr, denies map[uint64]bool, depth int) int {
	switch {
	case s.atom != nil:
		denied, known := denies[s.atom.keyUnder(values)]
		if !known {
			return 1
		}
		if denied == s.denied {
			return satisfied
		}
		return 0
	case s.left == nil:
		return s.fixed
	case depth == 0: // nested ↔ would take exponential time
		return 1
	}
	left, right := s.left.openCases(values, denies, depth-1), s.right.openCases(values, denies, depth-1)
	if s.both {
		return min(left, right)
	}
	return min(left+right, satisfied)
}
