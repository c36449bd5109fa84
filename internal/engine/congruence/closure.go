// Package congruence decides what follows from ground atoms by the laws of equality, and says why.
//
// Terms that are known to be equal form a class. When two classes merge, so do the terms whose arguments have
// become equal: a = b puts f(a) with f(b). Atoms are treated as terms too, and those that are known to hold or
// to fail are in the classes of True and False. The reasons are kept as in Nieuwenhuis and Oliveras,
// "Proof-producing congruence closure".
//
// This closure can take assumptions back, as a SAT solver needs. Where none is, equation.Closure is simpler.
package congruence

import (
	"github.com/gentzen/gentzen/internal/equation"
	"github.com/gentzen/gentzen/sequent"
)

// A Node is a ground term or atom of a Closure.
type Node int32

// True and False stand for the truth values. Each is always the root of its class.
const (
	True Node = iota
	False
	none Node = -1
)

type enode struct {
	term       *sequent.Term
	symbol     int32 // the first axiom of its symbol, which tells the symbol from all others
	isEquation bool
	args       []Node // none, if its symbol has no axiom
	parents    []Node

	root   Node
	next   Node  // the members of a class form a ring
	weight int32 // of a root: what it costs to move its class

	edge                 proofEdge
	onPath, edgeReported int32 // stamps of commonAncestor and of an explanation
}

// A Closure holds the classes under some assumptions, which can be taken back.
type Closure struct {
	// Work counts the nodes that were moved or looked up.
	Work int

	laws         *Laws
	nodes        []enode
	terms, atoms map[uint64]Node
	signatures   signatures
	pending      []equality
	merges       []merge
	implied      []Node
	conflict     *equality
	stamp        int32
}

// An equality is two nodes that belong in one class.
type equality struct {
	a, b   Node
	reason reason
}

// A merge is what Undo needs: the nodes that were linked, and the root that gave way.
type merge struct{ a, b, absorbed Node }

// New returns a closure with no assumptions.
func New(laws *Laws) *Closure {
	c := &Closure{laws: laws, terms: map[uint64]Node{}, atoms: map[uint64]Node{}}
	c.newNode(enode{})
	c.newNode(enode{})
	return c
}

// Term returns the node of a closed term. One that is new must not be added after a Mark that will be undone.
func (c *Closure) Term(t *sequent.Term) Node { return c.intern(t, false, c.terms) }

// Atom is Term for an atom.
func (c *Closure) Atom(t *sequent.Term) Node { return c.intern(t, true, c.atoms) }

func (c *Closure) intern(t *sequent.Term, isAtom bool, known map[uint64]Node) Node {
	if n, ok := known[t.Hash()]; ok {
		return n
	}
	fresh := enode{term: t, isEquation: isAtom && equation.IsAtom(t)}
	if axiom, ok := c.laws.firstAxiom[symbolOf(t, isAtom)]; ok || fresh.isEquation {
		fresh.symbol, fresh.args = int32(axiom), make([]Node, t.Arity())
		for i := range fresh.args {
			fresh.args[i] = c.Term(t.Arg(i))
		}
	}
	n := c.newNode(fresh)
	known[t.Hash()] = n
	for _, arg := range fresh.args {
		c.nodes[arg].parents = append(c.nodes[arg].parents, n)
		c.nodes[c.Class(arg)].weight++
	}
	if fresh.args != nil {
		c.insertSignature(n)
		c.close()
	}
	return n
}

func (c *Closure) newNode(fresh enode) Node {
	n := Node(len(c.nodes))
	fresh.root, fresh.next, fresh.weight, fresh.edge.to = n, n, 1, none
	c.nodes = append(c.nodes, fresh)
	c.Work++
	return n
}

// Class returns the node that stands for all that are equal to n. For an atom it may be True or False.
func (c *Closure) Class(n Node) Node { return c.nodes[n].root }

// Assume says that an atom holds or fails, and reports whether the assumptions are still consistent.
func (c *Closure) Assume(atom Node, holds bool) bool {
	e := equality{atom, False, reason(atom)}
	switch n := &c.nodes[atom]; {
	case holds && n.isEquation:
		e.a, e.b = n.args[0], n.args[1]
	case holds:
		e.b = True
	}
	c.pending = append(c.pending, e)
	c.close()
	return c.conflict == nil
}

// Implied returns the atoms that have joined True or False since the last call. The next change overwrites them.
func (c *Closure) Implied() []Node {
	implied := c.implied
	c.implied = c.implied[:0]
	return implied
}

func (c *Closure) close() {
	for i := 0; i < len(c.pending) && c.conflict == nil; i++ {
		c.merge(c.pending[i])
	}
	c.pending = c.pending[:0]
}

func (c *Closure) merge(e equality) {
	from, into := c.Class(e.a), c.Class(e.b)
	switch {
	case from == into:
		return
	case from <= False && into <= False:
		c.conflict = &equality{e.a, e.b, e.reason}
		return
	case from <= False || into > False && c.nodes[from].weight > c.nodes[into].weight:
		from, into, e.a, e.b = into, from, e.b, e.a
	}
	c.connect(e)
	c.merges = append(c.merges, merge{e.a, e.b, from})
	c.setRoot(from, into)
	for member := c.nodes[from].next; ; member = c.nodes[member].next {
		if into <= False {
			c.implied = append(c.implied, member)
		}
		for _, parent := range c.nodes[member].parents {
			c.insertSignature(parent)
		}
		if member == from {
			break
		}
	}
	c.nodes[into].weight += c.nodes[from].weight
	c.splice(from, into)
}

func (c *Closure) setRoot(class, root Node) {
	for member := c.nodes[class].next; ; member = c.nodes[member].next {
		c.nodes[member].root = root
		c.Work++
		if member == class {
			return
		}
	}
}

// splice joins two rings of members, or parts them again.
func (c *Closure) splice(a, b Node) {
	c.nodes[a].next, c.nodes[b].next = c.nodes[b].next, c.nodes[a].next
}

// A Mark is a state to return to.
type Mark struct{ merges, signatures int }

// Mark returns the present state, which must be consistent.
func (c *Closure) Mark() Mark { return Mark{len(c.merges), len(c.signatures.entries)} }

// Undo takes back the assumptions that were made after the mark.
func (c *Closure) Undo(to Mark) {
	for i := len(c.merges) - 1; i >= to.merges; i-- {
		m := c.merges[i]
		into := c.Class(m.absorbed)
		c.splice(m.absorbed, into)
		c.nodes[into].weight -= c.nodes[m.absorbed].weight
		c.setRoot(m.absorbed, m.absorbed)
		c.disconnect(m.a, m.b)
	}
	c.signatures.truncate(to.signatures)
	c.merges, c.implied, c.conflict = c.merges[:to.merges], c.implied[:0], nil
}
