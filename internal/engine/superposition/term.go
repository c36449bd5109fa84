package superposition

import (
	"slices"

	"github.com/gentzen/gentzen/sequent"
)

// A term is a place in a bank, which stores equal terms once. Atoms are terms too.
type term int32

const (
	noTerm term = -1
	// maxVariables is the most that a clause may have. They are the first terms of every bank.
	maxVariables = 64
	// maxWeight is where weights saturate: shared subterms can make a tree exponentially large.
	maxWeight = 1 << 20
)

func (t term) isVariable() bool { return t < maxVariables }

// A symbol is a place in a bank's signature.
type symbol int32

const (
	variableSymbol symbol = iota
	equalsSymbol
	// anySymbol is the constant that a variable becomes when its value does not matter.
	anySymbol
)

type symbolInfo struct {
	name  string
	arity int
	// isIntroduced marks a Skolem function or a name for a subformula. The sequent has no equality axioms
	// for those, so nothing is rewritten inside them.
	isIntroduced         bool
	witness              *quantifier // of a Skolem function
	inGoal               bool
	uses                 int
	rank                 int // in the precedence
	commutes, associates bool
	unfolds              bool // see noteUnfolding
}

type termNode struct {
	variables uint64 // a bit for each that occurs
	symbol    symbol
	firstArg  int32
	arity     int32
	weight    int32 // how many symbols and variables it has
	normalAt  int32 // the last version of the rewrite rules that could not change it
	hash      uint32
}

// A bank holds terms in slices without pointers, so that they cost the garbage collector nothing.
type bank struct {
	symbols   []symbolInfo
	nodes     []termNode
	arguments []term
	slots     []term // an open hash table; 0, which is a variable, marks a free slot
	pending   []term // the arguments of the terms under construction
	work      int
	byPaths   bool // whether terms are ordered by greaterByPaths
}

func newBank() *bank {
	b := &bank{slots: make([]term, 1024)}
	b.symbols = []symbolInfo{variableSymbol: {}, equalsSymbol: {name: sequent.Equals, arity: 2}, anySymbol: {}}
	for v := range maxVariables {
		b.nodes = append(b.nodes, termNode{variables: 1 << v, weight: 1})
	}
	return b
}

func (b *bank) newSymbol(info symbolInfo) symbol {
	b.symbols = append(b.symbols, info)
	return symbol(len(b.symbols) - 1)
}

func (b *bank) head(t term) symbol      { return b.nodes[t].symbol }
func (b *bank) weight(t term) int       { return int(b.nodes[t].weight) }
func (b *bank) variables(t term) uint64 { return b.nodes[t].variables }
func (b *bank) isGround(t term) bool    { return b.nodes[t].variables == 0 }
func (b *bank) isEquation(t term) bool  { return b.nodes[t].symbol == equalsSymbol }
func (b *bank) isOpaque(t term) bool    { return b.symbols[b.nodes[t].symbol].isIntroduced }

func (b *bank) args(t term) []term {
	n := &b.nodes[t]
	return b.arguments[n.firstArg : n.firstArg+n.arity]
}

func (b *bank) sides(equation term) (left, right term) {
	first := b.nodes[equation].firstArg
	return b.arguments[first], b.arguments[first+1]
}

// apply returns f(args...). The sides of an equation are sorted, so that s = t and t = s are one atom.
func (b *bank) apply(f symbol, args ...term) term {
	b.work += 2
	if f == equalsSymbol && args[0] < args[1] {
		args[0], args[1] = args[1], args[0]
	}
	hash := uint32(f) * 0x9e3779b1
	for _, arg := range args {
		hash = (hash ^ hash>>15 + uint32(arg)) * 0x85ebca6b
	}
	hash ^= hash >> 16
	mask := uint32(len(b.slots) - 1)
	slot := hash & mask
	for ; b.slots[slot] != 0; slot = (slot + 1) & mask {
		if t := b.slots[slot]; b.nodes[t].hash == hash && b.head(t) == f && slices.Equal(b.args(t), args) {
			return t
		}
	}
	n := termNode{symbol: f, firstArg: int32(len(b.arguments)), arity: int32(len(args)), weight: 1, hash: hash}
	for _, arg := range args {
		n.variables |= b.nodes[arg].variables
		n.weight = min(n.weight+b.nodes[arg].weight, maxWeight)
	}
	t := term(len(b.nodes))
	b.nodes, b.arguments, b.slots[slot] = append(b.nodes, n), append(b.arguments, args...), t
	if 2*len(b.nodes) > len(b.slots) {
		b.grow()
	}
	return t
}

func (b *bank) grow() {
	b.slots = make([]term, 4*len(b.slots))
	b.nodes = slices.Grow(b.nodes, len(b.slots)/2+1-len(b.nodes))
	mask := uint32(len(b.slots) - 1)
	for t := maxVariables; t < len(b.nodes); t++ {
		slot := b.nodes[t].hash & mask
		for b.slots[slot] != 0 {
			slot = (slot + 1) & mask
		}
		b.slots[slot] = term(t)
	}
}

// mapArgs returns t with change applied to each argument.
func (b *bank) mapArgs(t term, change func(term) term) term {
	start, changed := len(b.pending), false
	for _, arg := range b.args(t) {
		result := change(arg)
		b.pending, changed = append(b.pending, result), changed || result != arg
	}
	if changed {
		t = b.apply(b.head(t), b.pending[start:]...)
	}
	b.pending = b.pending[:start]
	return t
}

// substitute returns t with values[v] for each variable v.
func (b *bank) substitute(t term, values []term) term {
	switch {
	case t.isVariable():
		return values[t]
	case b.isGround(t):
		return t
	}
	return b.mapArgs(t, func(arg term) term { return b.substitute(arg, values) })
}

// visitRewritable visits t and those of its subterms that an equation may replace, until visit returns false.
func (b *bank) visitRewritable(t term, visit func(term) bool) bool {
	if t.isVariable() {
		return true
	}
	b.work++
	if !visit(t) {
		return false
	}
	if !b.isOpaque(t) {
		for _, arg := range b.args(t) {
			if !b.visitRewritable(arg, visit) {
				return false
			}
		}
	}
	return true
}
