package countermodel

import (
	"slices"
	"strings"

	"github.com/gentzen/gentzen/internal/drawing/hasse"
	"github.com/gentzen/gentzen/sequent"
)

// A worldLabel is what a world has that no world below it has.
type worldLabel struct{ elements, atoms []string }

// An Order is the worlds of a model, ready to be drawn.
type Order struct {
	Model
	symbols []sequent.Symbol
	below   [][]int
	labels  []worldLabel
}

// Order works out what is new in each world. refuted gives the symbols that the model is about.
func (m Model) Order(refuted sequent.Sequent) Order {
	var next [][]int
	for _, world := range m.Worlds {
		next = append(next, world.Next)
	}
	o := Order{Model: m, symbols: refuted.Symbols(), below: hasse.Below(next)}
	var has []map[string]bool
	for w, world := range m.Worlds {
		has = append(has, map[string]bool{})
		news := func(all []string) (added []string) {
			for _, text := range all {
				has[w][text] = true
				if !slices.ContainsFunc(o.below[w], func(lower int) bool { return has[lower][text] }) {
					added = append(added, m.typeset(text))
				}
			}
			return added
		}
		var elements []string
		for i := 0; i < len(world.Domain) && m.ElementPrefix != ""; i++ {
			elements = append(elements, m.Notation.Name(m.element(world.Domain[i])))
		}
		o.labels = append(o.labels, worldLabel{news(elements), news(m.facts(w))})
	}
	return o
}

// OnlyWorld describes a model with one world as a valuation or a structure.
func (o Order) OnlyWorld() (lines []string) {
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
		if symbol.Predicate && !slices.Contains(label.atoms, o.TypesetName(symbol.Name)) {
			falsehoods = append(falsehoods, o.TypesetName(symbol.Name))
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

func (o Order) exceptEquations() string {
	if slices.ContainsFunc(o.symbols, func(symbol sequent.Symbol) bool { return symbol.Name == sequent.Equals }) {
		return ", except that each element equals itself"
	}
	return ""
}
