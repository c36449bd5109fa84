// Package connect is a classical connection prover, after Otten and Bibel's
// leanCoP. It proves nothing by itself: the instances of its proof are suggestions
// for the search that does. Unification finds deep terms that matching would never build.
package connect

import (
	"slices"

	"github.com/gentzen/gentzen/sequent"
)

// A term is a symbol with its arguments, or a variable.
type term struct {
	symbol   int32
	variable int32
	args     []*term
}

const isVariable = -1

// A quantifier is one occurrence, with one side, in the goal.
type quantifier struct {
	formula *sequent.Formula
	outer   *quantifier
	value   *term // its variable, or its Skolem term
	opens   bool
}

type literal struct {
	atom   *term
	denied bool
}

// A clause is a disjunction. Its variables are numbered over the whole matrix until it is finished.
type clause struct {
	literals []literal
	// scopes are the innermost quantifiers above its leaves.
	scopes    []*quantifier
	variables map[int32]int32 // from the matrix's numbers to its own
	fromGoal  bool
}

// A symbol is one of the goal, a Skolem function, or a name for a subformula.
type symbol struct {
	name     string
	skolemOf *quantifier
}

type matrix struct {
	clauses   []*clause
	symbols   []symbol
	numbers   map[sequent.Symbol]int32
	variables int32
	size      int
	// partners lists, by predicate and side, the literals with their clauses.
	partners map[literalKind][]partner
}

type literalKind struct {
	symbol int32
	denied bool
}

type partner struct {
	clause *clause
	index  int
}

// maxSize bounds the subformulas met while ↔ is written out.
const maxSize = 200_000

// newMatrix returns nil if the goal is too large.
func newMatrix(goal sequent.Sequent) *matrix {
	m := &matrix{numbers: map[sequent.Symbol]int32{}, partners: map[literalKind][]partner{}}
	for at, f := range goal.All() {
		first := len(m.clauses)
		top := m.clausify(f, at.OnRight(), nil)
		m.clauses = append(m.clauses, top...)
		for _, c := range m.clauses[first:] {
			c.fromGoal = at.OnRight()
		}
	}
	if m.size > maxSize {
		return nil
	}
	slices.SortStableFunc(m.clauses, func(a, b *clause) int { return len(a.literals) - len(b.literals) })
	for _, c := range m.clauses {
		c.variables, c.literals = map[int32]int32{}, slices.Clone(c.literals)
		for i, l := range c.literals {
			kind := literalKind{l.atom.symbol, l.denied}
			c.literals[i].atom, m.partners[kind] = c.renumber(l.atom), append(m.partners[kind], partner{c, i})
		}
	}
	return m
}

// renumber renumbers the variables of t for the clause.
func (c *clause) renumber(t *term) *term {
	if t.symbol == isVariable {
		if _, known := c.variables[t.variable]; !known {
			c.variables[t.variable] = int32(len(c.variables))
		}
		return &term{symbol: isVariable, variable: c.variables[t.variable]}
	}
	copied := &term{symbol: t.symbol, args: make([]*term, len(t.args))}
	for i, arg := range t.args {
		copied.args[i] = c.renumber(arg)
	}
	return copied
}

func (m *matrix) newSymbol(s symbol) int32 {
	m.symbols = append(m.symbols, s)
	return int32(len(m.symbols) - 1)
}

func (q *quantifier) out(steps int) *quantifier {
	for range steps {
		q = q.outer
	}
	return q
}

func (m *matrix) convert(t *sequent.Term, scope *quantifier) *term {
	if t.Kind() == sequent.Bound {
		return scope.out(t.Index()).value
	}
	key := sequent.Symbol{Name: t.Name(), Arity: t.Arity()}
	if _, known := m.numbers[key]; !known {
		m.numbers[key] = m.newSymbol(symbol{name: t.Name()})
	}
	converted := &term{symbol: m.numbers[key]}
	for i := range t.Arity() {
		converted.args = append(converted.args, m.convert(t.Arg(i), scope))
	}
	return converted
}

// clausify returns the clauses that say that f is on the given side.
func (m *matrix) clausify(f *sequent.Formula, denied bool, scope *quantifier) []*clause {
	m.size++
	if m.size > maxSize {
		return nil
	}
	switch op := f.Op(); op {
	case sequent.Atom:
		return []*clause{{literals: []literal{{m.convert(f.Atom(), scope), denied}}, scopes: []*quantifier{scope}}}
	case sequent.False, sequent.True:
		if denied == (op == sequent.True) {
			return []*clause{{scopes: []*quantifier{scope}}}
		}
		return nil
	case sequent.Not:
		return m.clausify(f.Left(), !denied, scope)
	case sequent.Iff:
		return m.clausify(f.Unfold(sequent.LK), denied, scope)
	case sequent.Forall, sequent.Exists:
		q := &quantifier{formula: f, outer: scope, opens: denied == (op == sequent.Forall), value: &term{symbol: isVariable, variable: m.variables}}
		m.variables++
		if q.opens {
			q.value = &term{symbol: m.newSymbol(symbol{skolemOf: q})}
			for _, index := range f.Loose() {
				q.value.args = append(q.value.args, scope.out(index).value)
			}
		}
		return m.clausify(f.Left(), denied, q)
	default:
		left := m.clausify(f.Left(), denied != (op == sequent.Implies || op == sequent.Supset), scope)
		right := m.clausify(f.Right(), denied, scope)
		if denied != (op == sequent.And) {
			return append(left, right...)
		}
		return m.distribute(left, right, scope)
	}
}

// maxProduct is the most clauses that a disjunction is multiplied out to before a side gets a name.
const maxProduct = 6

func (m *matrix) distribute(left, right []*clause, scope *quantifier) (product []*clause) {
	if len(left) > 1 && len(right) > 1 && len(left)*len(right) > maxProduct {
		if len(left) > len(right) {
			left = m.define(left, scope)
		} else {
			right = m.define(right, scope)
		}
	}
	for _, a := range left {
		for _, b := range right {
			m.size += len(a.literals) + len(b.literals)
			if m.size <= maxSize {
				product = append(product, &clause{literals: slices.Concat(a.literals, b.literals), scopes: slices.Concat(a.scopes, b.scopes)})
			}
		}
	}
	return product
}

// define returns a new atom that implies the clauses. It takes every variable in scope, so that both its uses mean the
// same instance.
func (m *matrix) define(clauses []*clause, scope *quantifier) []*clause {
	name := &term{symbol: m.newSymbol(symbol{})}
	for q := scope; q != nil; q = q.outer {
		if !q.opens {
			name.args = append(name.args, q.value)
		}
	}
	for _, c := range clauses {
		m.clauses = append(m.clauses, &clause{literals: append(slices.Clip(c.literals), literal{name, true}), scopes: c.scopes})
	}
	return []*clause{{literals: []literal{{name, false}}, scopes: []*quantifier{scope}}}
}
