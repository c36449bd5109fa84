package export

import (
	"slices"
	"strings"

	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/internal/drawing/hasse"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// This file has what the documents share in showing a countermodel.

// isOnlyCountermodel reports whether there is no tree worth showing: it would be the refuted sequent again.
func (d *document) isOnlyCountermodel() bool { return d.Countermodel != nil && d.proof.Root().IsOpen() }

func (d *document) countermodelHeading() string {
	return "Refuted by this countermodel in " + logicName(d.Countermodel.Logic(), d.Format)
}

// logicName writes FO⊃ as FOI in ASCII.
func logicName(logic sequent.Logic, format Format) string {
	if format == ASCII {
		return strings.ToUpper(logic.Code())
	}
	return logic.String()
}

// refuted returns the sequent that fails, which may be an open goal and not the root.
func (d *document) refuted(n syntax.Notation) string {
	return d.sequent(derive.WithoutEquality(d.Countermodel.Sequent()), n)
}

// explainer prepares the countermodel, with the signs of the calculus.
func (d *document) explainer(n syntax.Notation, typeset func(string) string) *Explainer {
	e := NewExplainer(d.ctx, d.Countermodel, n)
	e.typeset = func(formula string) string { return typeset(signed(d.calculus, n, formula)) }
	return e
}

// A worldLabel is what a world has that no world below it has.
type worldLabel struct{ elements, atoms []string }

// An order is the worlds of a model, ready to be drawn.
type order struct {
	Model
	symbols []sequent.Symbol
	below   [][]int
	labels  []worldLabel
}

func (m Model) order(refuted sequent.Sequent) order {
	var next [][]int
	for _, world := range m.Worlds {
		next = append(next, world.Next)
	}
	o := order{Model: m, symbols: refuted.Symbols(), below: hasse.Below(next)}
	var has []map[string]bool
	for w, world := range m.Worlds {
		has = append(has, map[string]bool{})
		news := func(all []string) (added []string) {
			for _, text := range all {
				has[w][text] = true
				if !slices.ContainsFunc(o.below[w], func(lower int) bool { return has[lower][text] }) {
					added = append(added, m.set(text))
				}
			}
			return added
		}
		var elements []string
		for i := 0; i < len(world.Domain) && m.prefix != ""; i++ {
			elements = append(elements, m.Notation.Name(m.element(world.Domain[i])))
		}
		o.labels = append(o.labels, worldLabel{news(elements), news(m.facts(w))})
	}
	return o
}

// onlyWorld describes a model with one world as a valuation or a structure.
func (o order) onlyWorld() (lines []string) {
	label := o.labels[0]
	if label.elements != nil {
		lines = append(lines, "Domain: "+strings.Join(label.elements, ", ")+".")
		if label.atoms == nil {
			return append(lines, "Every atom is false"+o.exceptEquations()+".")
		}
		others := "Every other atom is false" + o.exceptEquations() + "."
		return append(lines, "True: "+strings.Join(label.atoms, ", ")+". "+others)
	}
	var falsehoods []string
	for _, symbol := range o.symbols {
		if symbol.Predicate && !slices.Contains(label.atoms, o.setName(symbol.Name)) {
			falsehoods = append(falsehoods, o.setName(symbol.Name))
		}
	}
	if label.atoms != nil {
		lines = append(lines, "True: "+strings.Join(label.atoms, ", ")+".")
	}
	if falsehoods != nil {
		lines = append(lines, "False: "+strings.Join(falsehoods, ", ")+".")
	}
	return lines
}

func (o order) exceptEquations() string {
	if slices.ContainsFunc(o.symbols, func(symbol sequent.Symbol) bool { return symbol.Name == sequent.Equals }) {
		return ", except that each element equals itself"
	}
	return ""
}
