package tabled

import (
	"context"
	"math"

	"github.com/gentzen/gentzen/internal/work"
)

// A termCopy is a term whose variables begin at base.
type termCopy struct {
	term term
	base int32
}

const unbound = term(math.MinInt32)

// A machine holds the variables of one clause while it runs from one call to the next.
type machine struct {
	*Engine
	ctx    context.Context
	err    error
	steps  int
	values []termCopy
	// frozen holds, for each variable, what freeze has made of it; numbered are the unbound ones in order.
	frozen   []term
	numbered []int32
	scratch  []term
}

func (m *machine) tick() bool {
	m.steps++
	if m.steps&511 == 0 && m.err == nil {
		m.err = work.Poll(m.ctx, 128)
	}
	return m.err == nil
}

func (m *machine) reset(size int32) {
	m.values = m.values[:0]
	for range size {
		m.values = append(m.values, termCopy{term: unbound})
	}
}

func (m *machine) resolve(c termCopy) termCopy {
	for c.term < 0 {
		value := m.values[c.base+int32(^c.term)]
		if value.term == unbound {
			break
		}
		c = value
	}
	return c
}

func (m *machine) unify(a, b termCopy) bool {
	a, b = m.resolve(a), m.resolve(b)
	if b.term < 0 && a.term >= 0 {
		a, b = b, a
	}
	switch {
	case a.term < 0:
		variable := a.base + int32(^a.term)
		if b.term < 0 && variable == b.base+int32(^b.term) {
			return true
		}
		if m.occurs(variable, b) {
			return false
		}
		m.values[variable] = b
		return true
	case m.nodes[a.term].vars == 0 && m.nodes[b.term].vars == 0:
		return a.term == b.term
	case m.nodes[a.term].functor != m.nodes[b.term].functor || !m.tick():
		return false
	}
	theirs := m.arguments(b.term)
	for i, arg := range m.arguments(a.term) {
		if !m.unify(termCopy{arg, a.base}, termCopy{theirs[i], b.base}) {
			return false
		}
	}
	return true
}

func (m *machine) occurs(variable int32, c termCopy) bool {
	c = m.resolve(c)
	switch {
	case c.term < 0:
		return variable == c.base+int32(^c.term)
	case m.nodes[c.term].vars == 0:
		return false
	}
	for _, arg := range m.arguments(c.term) {
		if !m.tick() || m.occurs(variable, termCopy{arg, c.base}) {
			return true
		}
	}
	return false
}

// resetNumbering starts a new numbering of the unbound variables.
func (m *machine) resetNumbering() {
	m.frozen, m.numbered = m.frozen[:0], m.numbered[:0]
	for range m.values {
		m.frozen = append(m.frozen, unbound)
	}
}

// freeze returns the value of a copy as a term of the store, with its variables numbered in the order in which they are
// met. So p(X,Y,X) and p(A,B,A) become one term, and get one table.
func (m *machine) freeze(c termCopy) term {
	if c.term < 0 {
		variable := c.base + int32(^c.term)
		switch value := m.values[variable]; {
		case m.frozen[variable] != unbound:
		case value.term == unbound:
			m.frozen[variable], m.numbered = ^term(len(m.numbered)), append(m.numbered, variable)
		default:
			m.frozen[variable] = m.freeze(value)
		}
		return m.frozen[variable]
	}
	if m.nodes[c.term].vars == 0 || !m.tick() {
		return c.term
	}
	start := len(m.scratch)
	for _, arg := range m.arguments(c.term) {
		t := m.freeze(termCopy{arg, c.base})
		m.scratch = append(m.scratch, t)
	}
	t, _ := m.intern(m.nodes[c.term].functor, m.scratch[start:]...)
	m.scratch = m.scratch[:start]
	return t
}

// freezeSlots appends the values of a run of variables to a list.
func (m *machine) freezeSlots(list []term, from, to int32) []term {
	for slot := from; slot < to; slot++ {
		list = append(list, m.freeze(termCopy{^term(slot), 0}))
	}
	return list
}
