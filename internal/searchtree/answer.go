package searchtree

import (
	"slices"
	"strings"
	"unicode"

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

// Answer says which terms the goal's variables have at n: "W ↦ bob", or "X, Y ↦ a, b or b, c" for an answer by cases.
// It leaves out a variable that begins with _, as Prolog does.
func (p Printer) Answer(n *Node) string {
	type block struct {
		binder string
		names  []string
		tuples [][]string
	}
	var blocks []*block
	for _, w := range slices.Backward(slices.Collect(n.witnesses.all())) {
		quantifiers, terms, _ := w.instance()
		var names, tuple []string
		for i, q := range quantifiers {
			if !strings.HasPrefix(q.Variable(), "_") {
				names = append(names, p.Notation.Binder(withFirst(unicode.ToUpper, q.Binder())))
				tuple = append(tuple, p.term(terms[i], n.variables))
			}
		}
		i := slices.IndexFunc(blocks, func(b *block) bool { return b.binder == w.block.Binder() })
		switch {
		case i < 0:
			blocks = append(blocks, &block{w.block.Binder(), names, [][]string{tuple}})
		case !slices.ContainsFunc(blocks[i].tuples, func(other []string) bool { return slices.Equal(other, tuple) }):
			blocks[i].tuples = append(blocks[i].tuples, tuple)
		}
	}
	mapsTo := p.sign(" ↦ ", " = ", ` \mapsto `)
	var parts []string
	for _, b := range blocks {
		if len(b.tuples) == 1 {
			for i, name := range b.names {
				if name != b.tuples[0][i] {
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
	return text + p.words(" if ") + p.GoalList(n)
}

// query returns the root's right side, with the witnesses for its ∃ if those say all. They do not while the ∃ is a goal
// in another case, nor where an eigenvariable could be among them.
func (n *Node) query() *sequent.Formula {
	asked := disjunction(n.goal().Formulas(sequent.Right))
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
	return disjunction(instances)
}
