// Package expansion finds the quantifier instances that prove a sequent, also where there are thousands.
//
// It reads the sequent classically, as clauses, and lets tabled resolution say which instances of them can matter.
// The rest is propositional. What it finds is an expansion tree (Miller, "A compact representation of proofs"):
// the sequent with, under each quantifier, the instances that are used.
//
// A proof in LJ or FO⊃ is also a classical one, so where this package finds no tree there is no proof in any of the
// three logics. A tree that it does find is only a proposal, until Tree.Check has had the kernel confirm it.
//
// Start at New, which makes the clauses. Matrix.Derive runs Horn clauses as a program. For any others,
// Matrix.Expand grounds them and Expansion.Minimal lists the trees.
package expansion

import (
	"context"
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/gentzen/gentzen/internal/engine/ground"
	"github.com/gentzen/gentzen/internal/signed"
	"github.com/gentzen/gentzen/internal/work"
	"github.com/gentzen/gentzen/sequent"
)

// ErrUnsuited refuses a sequent that has equality, or whose ↔ unfold to far more than its size.
var ErrUnsuited = errors.New("the sequent cannot be read as clauses")

// A position is a subformula of the sequent, with the side that it comes to.
type position struct {
	signed.Formula
	kind   signed.Kind
	parent *position
	index  int           // which part of its parent it is
	place  sequent.Place // of a whole formula
	// prefix has the quantifiers above it, outermost first.
	prefix []*position
	// number tells quantifiers apart, and loose is what the eigenvariable of one depends on.
	number int
	loose  []int
}

// binder labels a quantifier. One that the root does not have goes by its variable.
func (p *position) binder() string {
	if p.Binder() == "" {
		return Unlabelled(p.Variable())
	}
	return p.Binder()
}

// Unlabelled returns the binder by which a quantifier without a label is known here.
func Unlabelled(variable string) string { return reserved + variable }

// reserved begins the names that this package makes up. No input can have it.
const reserved = "\x00"

// A literal is an atom or a closing constant of the sequent, or else a new atom that stands for a subformula.
type literal struct {
	*position
	isNew, isHead bool
}

// A clause says that if all atoms of its body hold, then so does one of its heads.
type clause struct {
	heads, body []*sequent.Term
	leaves      []*position
	// quantifiers are those above its literals, outer ones first. Each has a term: a variable, or a Skolem term.
	quantifiers []*position
	terms       []*sequent.Term
	variables   int
}

// A Matrix is a sequent as clauses, which contradict each other if it holds.
type Matrix struct {
	sequent sequent.Sequent
	clauses []*clause
	// isGoalVariable has the binders of the goal's variables.
	isGoalVariable map[string]bool
	// skolemizes is false if eigenvariables are to be taken from given terms, as instances are.
	skolemizes    bool
	openings      []*position // by number
	positions     int
	positionsLeft int // how many more positions there may be
	// These are made when first needed.
	symbols []sequent.Symbol
	names   *ground.Namer
}

// sparePositions is how many subformulas the ↔ of any sequent may add.
const sparePositions = 50_000

// New reads a sequent whose goal has the given variables.
func New(ctx context.Context, s sequent.Sequent, goalVariables []string) (*Matrix, error) {
	m := &Matrix{sequent: s, isGoalVariable: map[string]bool{}, skolemizes: true}
	for _, binder := range goalVariables {
		m.isGoalVariable[binder] = true
	}
	return m, m.read(ctx)
}

func (m *Matrix) read(ctx context.Context) error {
	m.positionsLeft = sparePositions
	for at, f := range m.sequent.All() {
		m.positionsLeft += 2 * f.Size()
		root := &position{Formula: signed.Formula{Formula: f, Denied: at.OnRight()}, place: at}
		for _, literals := range m.clausesOf(root) {
			m.add(literals)
		}
		if m.positionsLeft < 0 {
			return ErrUnsuited
		}
	}
	return work.Poll(ctx, m.positions)
}

// clausesOf returns the conjunctive normal form of p, read as a hypothesis.
func (m *Matrix) clausesOf(p *position) [][]literal {
	p.kind = p.Kind()
	m.positionsLeft--
	m.positions++
	if p.kind == signed.Literal && p.Atom().Name() == sequent.Equals {
		m.positionsLeft = -1
	}
	prefix := p.prefix
	switch {
	case m.positionsLeft < 0, p.kind == signed.Idle:
		return nil
	case p.kind == signed.Literal, p.kind == signed.Closing:
		return [][]literal{{{position: p, isHead: p.kind == signed.Literal && !p.Denied}}}
	case p.kind == signed.Delta:
		p.number, p.loose, m.openings = len(m.openings), p.Loose(), append(m.openings, p)
		fallthrough
	case p.kind == signed.Gamma:
		prefix = append(slices.Clip(prefix), p)
	}
	var parts [2]*position
	var clauses [2][][]literal
	for i, part := range p.Parts() {
		parts[i] = &position{Formula: part, parent: p, index: i, prefix: prefix}
		clauses[i] = m.clausesOf(parts[i])
	}
	if p.kind != signed.Beta {
		return append(clauses[0], clauses[1]...)
	}
	if len(clauses[0])*len(clauses[1]) > max(maxProduct, len(clauses[0])+len(clauses[1])) {
		clauses[1] = m.define(parts[1], clauses[1])
	}
	var product [][]literal
	for _, left := range clauses[0] {
		for _, right := range clauses[1] {
			product = append(product, slices.Concat(left, right))
		}
	}
	return product
}

// maxProduct is how many clauses one disjunction may multiply out to.
const maxProduct = 16

// define puts a new atom in the place of some clauses. It is their head if they have none, and else their condition.
func (m *Matrix) define(p *position, clauses [][]literal) [][]literal {
	hasHead := slices.ContainsFunc(slices.Concat(clauses...), func(l literal) bool { return l.isHead })
	name := &position{Formula: p.Formula, prefix: p.prefix, number: m.positions}
	m.positions++
	for _, c := range clauses {
		m.add(append([]literal{{name, true, !hasHead}}, c...))
	}
	return [][]literal{{{name, true, hasHead}}}
}

func (m *Matrix) add(literals []literal) {
	c := &clause{}
	for _, l := range literals {
		for _, q := range l.prefix {
			if !slices.Contains(c.quantifiers, q) {
				c.quantifiers = append(c.quantifiers, q)
				if !m.isSkolemized(q) {
					c.variables++
				}
			}
		}
	}
	left := c.variables
	for _, q := range c.quantifiers {
		if m.isSkolemized(q) {
			c.terms = append(c.terms, q.skolem(c.above(q, c.terms)))
		} else {
			left--
			c.terms = append(c.terms, sequent.Variable(left))
		}
	}
	for _, l := range literals {
		if !l.isNew {
			c.leaves = append(c.leaves, l.position)
		}
		switch {
		case l.isHead:
			c.heads = append(c.heads, l.atom(c.above(l.position, c.terms)))
		case l.isNew || l.kind == signed.Literal:
			c.body = append(c.body, l.atom(c.above(l.position, c.terms)))
		}
	}
	m.clauses = append(m.clauses, c)
}

func (m *Matrix) isSkolemized(q *position) bool { return m.skolemizes && q.kind == signed.Delta }

// above picks, from a term for each of c's quantifiers, those of the quantifiers above p.
func (c *clause) above(p *position, terms []*sequent.Term) []*sequent.Term {
	values := make([]*sequent.Term, len(p.prefix))
	for i, q := range p.prefix {
		values[i] = terms[slices.Index(c.quantifiers, q)]
	}
	return values
}

func (l literal) atom(values []*sequent.Term) *sequent.Term {
	if l.isNew {
		return sequent.Apply(reserved+"part"+strconv.Itoa(l.number), values...)
	}
	return substitute(l.Atom(), values)
}

const skolemMark = reserved + "skolem"

// skolem returns the eigenvariable of p under the given values of the quantifiers above it.
func (p *position) skolem(values []*sequent.Term) *sequent.Term {
	args := make([]*sequent.Term, len(p.loose))
	for i, index := range p.loose {
		args[i] = values[len(values)-1-index]
	}
	return sequent.Apply(skolemMark+strconv.Itoa(p.number), args...)
}

// openingOf returns the quantifier whose eigenvariable t is, or nil.
func (m *Matrix) openingOf(t *sequent.Term) *position {
	digits, isSkolem := strings.CutPrefix(t.Name(), skolemMark)
	if !isSkolem {
		return nil
	}
	number, _ := strconv.Atoi(digits) // skolem wrote it
	return m.openings[number]
}

// substitute closes t. The value of the innermost variable is the last.
func substitute(t *sequent.Term, values []*sequent.Term) *sequent.Term {
	switch {
	case t.Closed():
		return t
	case t.Kind() == sequent.Bound:
		return values[len(values)-1-t.Index()]
	}
	return t.MapArgs(func(arg *sequent.Term) *sequent.Term { return substitute(arg, values) })
}

// HasEigenvariables reports whether some quantifier takes one.
func (m *Matrix) HasEigenvariables() bool { return len(m.openings) > 0 }

func (m *Matrix) signature() []sequent.Symbol {
	if m.symbols == nil {
		m.symbols = m.sequent.Symbols()
	}
	return m.symbols
}

func (m *Matrix) namer() *ground.Namer {
	if m.names == nil {
		m.names = ground.NewNamer(m.sequent)
	}
	return m.names
}
