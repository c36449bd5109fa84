package tabled

import (
	"math"
	"slices"
)

// unfold runs a call in the program's context without a table, as long as only one clause
// fits, that clause makes at most one call, and a ground argument shrinks. It returns
// the call that is left, or nil if a fact ended it, and where that call's variables begin.
func (m *machine) unfold(c *call) (left *call, base int32, possible bool) {
	// A term is numbered after its parts, so falling numbers cannot go on for ever.
	for previous := term(math.MaxInt32); c.loads == nil; {
		p := m.program.clauses[c.predicate]
		if p == nil || len(p.clauses) > fewClauses {
			break
		}
		at := slices.IndexFunc(c.args, func(arg term) bool { return m.variables(m.resolve(termCopy{arg, base}).term) == 0 })
		if at < 0 {
			break
		}
		ground := m.resolve(termCopy{c.args[at], base}).term
		only := m.onlyClause(p, at, ground)
		if ground >= previous || only == nil || len(only.body) > 1 || len(only.body) == 1 && only.body[0].loads != nil {
			break
		}
		inner := int32(len(m.values))
		for range only.variables {
			m.values = append(m.values, termCopy{term: unbound})
		}
		for i, arg := range c.args {
			if !m.unify(termCopy{only.head[i], inner}, termCopy{arg, base}) {
				return nil, 0, false
			}
		}
		if only.body == nil {
			return nil, 0, true
		}
		c, base, previous = &only.body[0], inner, ground
	}
	return c, base, true
}

func (m *machine) onlyClause(p *procedure, argument int, ground term) (only *clause) {
	for _, c := range p.clauses {
		if head := c.head[argument]; head < 0 || m.nodes[head].functor == m.nodes[ground].functor {
			if only != nil {
				return nil
			}
			only = c
		}
	}
	return only
}
