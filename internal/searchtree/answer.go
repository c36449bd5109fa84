package searchtree

import (
	"math"
	"slices"
	"strings"

	"github.com/gentzen/gentzen/internal/formulas"
	"github.com/gentzen/gentzen/sequent"
)

// instance returns the quantifiers of the block, their open terms, and the formula that those make of it.
func (w witness) instance() (quantifiers []*sequent.Formula, terms []*sequent.Term, body *sequent.Formula) {
	for body = w.block; body.Op() == sequent.Exists; {
		term := sequent.OpenTerm(w.first + len(terms))
		quantifiers, terms, body = append(quantifiers, body), append(terms, term), body.Instantiate(term)
	}
	return quantifiers, terms, body
}

// A block is a run of ∃ in the root's goal, with the names of its variables and the terms of each of its uses.
type block struct {
	binder string
	names  []string
	tuples [][]string
}

func (p Printer) blocks(n *Node) (blocks []*block) {
	taken := slices.Clone(n.rootVariables)
	// nameOf returns the name that the root shows, or else one that nothing else has.
	nameOf := func(w witness, quantifier *sequent.Formula, open *sequent.Term) string {
		if w.isAtRoot {
			return n.variables.at(open.Index()).name
		}
		name := capitalised(quantifier.Variable())
		for n.symbols[name] || slices.Contains(taken, name) {
			name += "'"
		}
		taken = append(taken, name)
		return name
	}
	for _, w := range slices.Backward(slices.Collect(n.witnesses.all())) {
		at := slices.IndexFunc(blocks, func(b *block) bool { return b.binder == w.block.Binder() })
		if at < 0 {
			at, blocks = len(blocks), append(blocks, &block{binder: w.block.Binder()})
		}
		b := blocks[at]
		quantifiers, terms, _ := w.instance()
		var tuple []string
		for i, q := range quantifiers {
			if strings.HasPrefix(q.Variable(), "_") {
				continue
			}
			if b.tuples == nil {
				b.names = append(b.names, p.Notation.Name(p.name(nameOf(w, q, terms[i]))))
			}
			tuple = append(tuple, p.term(terms[i], n.variables))
		}
		if !slices.ContainsFunc(b.tuples, func(other []string) bool { return slices.Equal(other, tuple) }) {
			b.tuples = append(b.tuples, tuple)
		}
	}
	return blocks
}

// Answer says which terms the goal's variables have at n: "W ↦ bob", or "X, Y ↦ a, b or b, c" for an answer by cases.
// It leaves out a variable that begins with _, as Prolog does.
func (p Printer) Answer(n *Node) string {
	mapsTo := p.sign(" ↦ ", " = ", ` \mapsto `)
	var parts []string
	for _, b := range p.blocks(n) {
		if len(b.tuples) == 1 {
			for i, name := range b.names {
				if name != b.tuples[0][i] { // else it is still open
					parts = append(parts, name+mapsTo+b.tuples[0][i])
				}
			}
			continue
		}
		var cases []string
		for _, tuple := range b.tuples {
			cases = append(cases, strings.Join(tuple, p.comma()))
		}
		parts = append(parts, strings.Join(b.names, p.comma())+mapsTo+strings.Join(cases, p.words(" or ")))
	}
	return strings.Join(parts, p.comma())
}

// Resultant says what n has shown so far: "anc(tom,W) if anc(bob,W)", and for an answer just "anc(tom,bob)".
func (p Printer) Resultant(n *Node) string {
	text := p.formula(n.query(), n.variables)
	if n.goals == nil {
		return text
	}
	text += p.words(" if ") + p.GoalList(n, math.MaxInt)
	var names []string
	for g := range n.goals.all() {
		for e := range g.branch.entries(eigenvariable) {
			if name := p.Notation.Name(e.formula.Atom().Name()); !slices.Contains(names, name) {
				names = slices.Insert(names, 0, name)
			}
		}
	}
	if names != nil { // they must not be taken for constants
		text += p.words(", for arbitrary ") + strings.Join(names, p.comma())
	}
	return text
}

// query returns the root's right side, with the witnesses for its ∃ if those say all. They do not while the ∃ is a goal
// in another case, nor where an eigenvariable could be among them.
func (n *Node) query() *sequent.Formula {
	asked := formulas.Disjunction(n.goal().Formulas(sequent.Right))
	for g := range n.goals.all() {
		if g.formula.Identical(asked) {
			return asked
		}
	}
	var instances []*sequent.Formula
	for w := range n.witnesses.all() {
		_, _, body := w.instance()
		if body = n.variables.formula(body); w.block.Identical(asked) && !slices.ContainsFunc(instances, body.Equal) {
			instances = slices.Insert(instances, 0, body)
		}
	}
	if instances == nil || n.scopes != nil {
		return asked
	}
	return formulas.Disjunction(instances)
}
