// Package countermodel puts a Kripke model into words, tables and a diagram, and says why a sequent fails in it.
// The formats only set what it returns.
package countermodel

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/gentzen/gentzen/internal/drawing/fit"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/kripke"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// A Model puts a Kripke model into words.
type Model struct {
	kripke.Model
	Notation syntax.Notation
	// ElementPrefix begins the names of the elements; none are shown if it is empty.
	ElementPrefix string
	// WorldPrefix, if set, begins the names of the worlds in place of w.
	WorldPrefix string
	// Typeset, if set, makes a formula fit to stand among words, as $…$ does in LaTeX.
	Typeset func(formula string) string
}

func (m Model) typeset(formula string) string {
	if m.Typeset == nil {
		return formula
	}
	return m.Typeset(formula)
}

// Describe names the elements and the worlds of m so that they differ from the symbols of s.
func Describe(m kripke.Model, s sequent.Sequent, n syntax.Notation) Model {
	symbols, prefix := s.Symbols(), "d"
	for hasNumbered(symbols, prefix) {
		prefix += "d"
	}
	quantified := false
	for _, f := range s.All() {
		quantified = quantified || f.Quantified()
	}
	if !quantified && !slices.ContainsFunc(symbols, func(symbol sequent.Symbol) bool { return symbol.Arity > 0 }) {
		prefix = ""
	}
	return Model{Model: m, Notation: n, ElementPrefix: prefix, WorldPrefix: worldPrefixFor(s)}
}

// hasNumbered reports whether some symbol looks like the prefix with a number.
func hasNumbered(symbols []sequent.Symbol, prefix string) bool {
	return slices.ContainsFunc(symbols, func(symbol sequent.Symbol) bool {
		rest, starts := strings.CutPrefix(symbol.Name, prefix)
		return starts && rest != "" && strings.Trim(rest, "0123456789") == ""
	})
}

// worldPrefixFor names the worlds so that they differ from the symbols of s. Files and JSON keep w.
func worldPrefixFor(s sequent.Sequent) string {
	symbols, prefix := s.Symbols(), "w"
	for i := range symbols {
		symbols[i].Name = fit.PlainSpelling(symbols[i].Name)
	}
	for length := 1; hasNumbered(symbols, prefix); length++ {
		prefix = strings.Repeat("v", length)
	}
	return prefix
}

// TypesetName makes the name of a world or an element fit to stand among words.
func (m Model) TypesetName(name string) string { return m.typeset(m.Notation.Name(name)) }

// element returns the name of an element.
func (m Model) element(e int) string { return m.ElementPrefix + strconv.Itoa(e) }

// World returns the name of a world.
func (m Model) World(w int) string { return cmp.Or(m.WorldPrefix, "w") + strconv.Itoa(w) }

func (m Model) elements(list []int) []string {
	names := make([]string, len(list))
	for i, e := range list {
		names[i] = m.element(e)
	}
	return names
}

func (m Model) application(name string, args []int) *sequent.Term {
	terms := make([]*sequent.Term, len(args))
	for i, e := range args {
		terms[i] = sequent.Apply(m.element(e))
	}
	return sequent.Apply(name, terms...)
}

func (m Model) facts(w int) []string {
	var facts []string
	for _, fact := range m.Worlds[w].Facts {
		facts = append(facts, m.Notation.Formula(sequent.Atomic(m.application(fact.Predicate, fact.Args))))
	}
	slices.Sort(facts)
	return facts
}

// A WorldRow is one line of the tree of worlds.
type WorldRow struct {
	World int
	// Branches draws the tree to the left of the world's name, and Adds says what is new in the world.
	Branches, Adds string
}

// Rows returns the worlds as a tree, the root first.
func (m Model) Rows() []WorldRow {
	var rows []WorldRow
	shown := map[int]bool{}
	fork, bar, last := "├ ", "│ ", "└ "
	if m.Notation == syntax.ASCII {
		fork, bar, last = "+ ", "| ", "` "
	}
	var visit func(w, parent int, first, rest string)
	visit = func(w, parent int, first, rest string) {
		if shown[w] {
			rows = append(rows, WorldRow{w, first, "as above"})
			return
		}
		shown[w], rows = true, append(rows, WorldRow{w, first, m.adds(w, parent)})
		for i, next := range m.Worlds[w].Next {
			if i < len(m.Worlds[w].Next)-1 {
				visit(next, w, rest+fork, rest+bar)
			} else {
				visit(next, w, rest+last, rest+"  ")
			}
		}
	}
	visit(0, -1, "", "")
	return rows
}

func (m Model) adds(w, parent int) string {
	elements, facts := m.elements(m.Worlds[w].Domain), m.facts(w)
	verbs, nothing := [2]string{"has ", "makes true only "}, "makes no atom true"
	if parent >= 0 {
		old := map[string]bool{}
		for _, text := range slices.Concat(m.elements(m.Worlds[parent].Domain), m.facts(parent)) {
			old[text] = true
		}
		isOld := func(text string) bool { return old[text] }
		elements, facts = slices.DeleteFunc(elements, isOld), slices.DeleteFunc(facts, isOld)
		verbs, nothing = [2]string{"gains ", "adds "}, "adds no atom"
	}
	text := nothing
	if len(facts) > 0 {
		text = verbs[1] + strings.Join(facts, ", ")
	}
	if m.ElementPrefix != "" && len(elements) > 0 {
		text = verbs[0] + strings.Join(elements, ", ") + " and " + text
	}
	return text
}
