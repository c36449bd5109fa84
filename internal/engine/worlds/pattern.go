package worlds

import (
	"github.com/gentzen/gentzen/sequent"
)

// A pattern is a term or atom made quick to match. Ground ones are shared, so pointers compare them.
type pattern struct {
	symbol     uint64
	args       []*pattern
	slot       int           // the variable of the block that it is, or notVariable
	slots      uint64        // the variables of the block inside, as bits
	key        uint64        // a hash
	term       *sequent.Term // if ground
	generation int32

	// While a termIndex has the ground term:
	indexNumber int
	class       *pattern   // the oldest term that is equal to it
	members     []*pattern // of that oldest one: the terms of its class, but for those that differ only by equal arguments
}

const (
	notVariable = -1
	// maxSlots is how many variables fit the bits of pattern.slots.
	maxSlots = 64
)

func combine(key, part uint64) uint64 {
	key = (key ^ part) * 0x9e3779b97f4a7c15
	return key ^ key>>29
}

// compile converts t, whose variables are the first slots of a block.
func (g *instantiator) compile(t *sequent.Term, slots int) *pattern {
	if t.Kind() == sequent.Bound {
		slot := slots - 1 - t.Index()
		return &pattern{slot: slot, slots: 1 << slot, key: uint64(slot)}
	}
	if known := g.groundTerms[t.Hash()]; known != nil {
		return known
	}
	x := &pattern{symbol: sequent.Apply(t.Name()).Hash() + uint64(t.Arity()), slot: notVariable, generation: g.generation}
	x.key = x.symbol
	for i := range t.Arity() {
		arg := g.compile(t.Arg(i), slots)
		x.args, x.key = append(x.args, arg), combine(x.key, arg.key)
		x.slots |= arg.slots
	}
	if t.Closed() {
		x.term, g.groundTerms[t.Hash()] = t, x
	}
	return x
}
