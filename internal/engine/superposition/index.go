package superposition

import "slices"

// An indexedTerm is a term of an active clause.
type indexedTerm struct {
	clause  *clause
	literal int32
	term    term
	// side and other are, in an equation, the side that has the term and the one opposite.
	side, other term
	oriented    bool // whether side is greater than other
}

// An index is a discrimination tree: a trie over the symbols of terms in reading order, in which
// all variables look alike. It finds candidates; matching or unification has the last word.
type index struct {
	*bank
	root    branch
	unread  []term // what is left of the term at hand, last first
	found   []indexedTerm
	unifies bool
}

type branch struct {
	variable *branch
	edges    []edge
	entries  []indexedTerm
}

type edge struct {
	symbol symbol
	arity  int32
	to     *branch
}

// indexedSymbols is how much of a term the tree looks at.
const indexedSymbols = 16

func (b *branch) follow(f symbol) *branch {
	for _, e := range b.edges {
		if e.symbol == f {
			return e.to
		}
	}
	return nil
}

func (x *index) insert(e indexedTerm) {
	at := &x.root
	x.unread = append(x.unread[:0], e.term)
	for depth := 0; len(x.unread) > 0 && depth < indexedSymbols; depth++ {
		t := x.pop()
		if t.isVariable() {
			if at.variable == nil {
				at.variable = &branch{}
			}
			at = at.variable
			continue
		}
		next := at.follow(x.head(t))
		if next == nil {
			next = &branch{}
			at.edges = append(at.edges, edge{x.head(t), x.nodes[t].arity, next})
		}
		x.pushArgs(t)
		x.work += 4
		at = next
	}
	at.entries = append(at.entries, e)
}

func (x *index) pop() term {
	t := x.unread[len(x.unread)-1]
	x.unread = x.unread[:len(x.unread)-1]
	return t
}

func (x *index) pushArgs(t term) {
	for _, arg := range slices.Backward(x.args(t)) {
		x.unread = append(x.unread, arg)
	}
}

// generalising returns the entries that may have t as an instance. The next query overwrites them.
func (x *index) generalising(t term) []indexedTerm { return x.query(t, false) }

// unifying returns the entries that may unify with t. The next query overwrites them.
func (x *index) unifying(t term) []indexedTerm { return x.query(t, true) }

func (x *index) query(t term, unifies bool) []indexedTerm {
	x.unread, x.found, x.unifies = append(x.unread[:0], t), x.found[:0], unifies
	x.walk(&x.root)
	return x.found
}

// walk collects the entries below at that fit the unread terms, and leaves those as they were.
func (x *index) walk(at *branch) {
	x.work++
	if len(at.entries) > 0 || len(x.unread) == 0 {
		x.collect(at)
		return
	}
	t := x.pop()
	if t.isVariable() && x.unifies {
		x.skip(at, 1)
	} else {
		if next := at.follow(x.head(t)); next != nil {
			before := len(x.unread)
			x.pushArgs(t)
			x.walk(next)
			x.unread = x.unread[:before]
		}
		if at.variable != nil {
			x.walk(at.variable)
		}
	}
	x.unread = append(x.unread, t)
}

// skip passes over a number of whole terms of the tree, in every way, and walks on from there.
func (x *index) skip(at *branch, terms int32) {
	if terms == 0 || len(at.entries) > 0 {
		x.walk(at)
		return
	}
	x.work++
	if at.variable != nil {
		x.skip(at.variable, terms-1)
	}
	for _, e := range at.edges {
		x.skip(e.to, terms-1+e.arity)
	}
}

func (x *index) collect(leaf *branch) {
	x.work += len(leaf.entries)
	stale := false
	for _, e := range leaf.entries {
		if e.clause.state == active {
			x.found = append(x.found, e)
		}
		stale = stale || e.clause.state == deleted
	}
	if stale {
		leaf.entries = slices.DeleteFunc(leaf.entries, func(e indexedTerm) bool { return e.clause.state == deleted })
	}
}
