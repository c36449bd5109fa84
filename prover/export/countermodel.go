package export

import (
	"context"
	"encoding/json"

	"github.com/gentzen/gentzen/internal/drawing/countermodel"
	"github.com/gentzen/gentzen/internal/drawing/proofjson"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/kripke"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// Countermodel returns the worlds as a tree, the functions, and why the sequent fails.
func Countermodel(ctx context.Context, c *kripke.Countermodel, n syntax.Notation) []string {
	return countermodel.Lines(ctx, c, n)
}

// JSONCountermodel returns the fields of a JSONModel together with what the model refutes, and in which worlds.
func JSONCountermodel(c *kripke.Countermodel) json.RawMessage { return proofjson.Countermodel(c) }

// A Model puts a Kripke model into words.
type Model struct {
	kripke.Model
	Notation syntax.Notation

	elementPrefix, worldPrefix string
}

// Describe names the elements and the worlds of m so that they differ from the symbols of s.
func Describe(m kripke.Model, s sequent.Sequent, n syntax.Notation) Model {
	return released(countermodel.Describe(m, s, n))
}

func released(m countermodel.Model) Model {
	return Model{m.Model, m.Notation, m.ElementPrefix, m.WorldPrefix}
}

// internal is made anew for each call, since a caller may have changed the fields.
func (m Model) internal() countermodel.Model {
	return countermodel.Model{
		Model: m.Model, Notation: m.Notation, ElementPrefix: m.elementPrefix, WorldPrefix: m.worldPrefix,
	}
}

// World returns the name of a world.
func (m Model) World(w int) string { return m.internal().World(w) }

// Tables returns a line for the constants, a table for each binary function, and a line for each other one.
func (m Model) Tables() []string { return m.internal().FunctionLines() }

// A WorldRow is one line of the tree of worlds.
type WorldRow struct {
	World int
	// Branches draws the tree to the left of the world's name, and Adds says what is new in the world.
	Branches, Adds string
}

// Rows returns the worlds as a tree, the root first.
func (m Model) Rows() (rows []WorldRow) {
	for _, row := range m.internal().Rows() {
		rows = append(rows, WorldRow(row))
	}
	return rows
}

// A JSONModel is a model in the form that every JSON output uses.
type JSONModel struct {
	Worlds []JSONWorld `json:"worlds"`
	// Functions maps a symbol applied to elements, such as f(d0), to its value.
	Functions map[string]string `json:"functions"`
}

// A JSONWorld lists all that holds in a world, also what it inherits.
type JSONWorld struct {
	Name   string   `json:"name"`
	Next   []string `json:"next"`
	Domain []string `json:"domain"`
	Atoms  []string `json:"atoms"`
}

// JSON returns the model for encoding.
func (m Model) JSON() JSONModel {
	encoded := m.internal().JSON()
	j := JSONModel{Functions: encoded.Functions}
	for _, world := range encoded.Worlds {
		j.Worlds = append(j.Worlds, JSONWorld(world))
	}
	return j
}

// An Explainer says why formulas hold or fail in a countermodel.
type Explainer struct {
	Model
	explainer countermodel.Explainer
}

// NewExplainer prepares a countermodel. The Explainer is not safe for concurrent use.
func NewExplainer(ctx context.Context, c *kripke.Countermodel, n syntax.Notation) *Explainer {
	e := countermodel.NewExplainer(ctx, c, n)
	return &Explainer{released(e.Model), *e}
}

// current returns the explainer with the Model as it is now.
func (e *Explainer) current() *countermodel.Explainer {
	e.explainer.Model = e.internal()
	return &e.explainer
}

// Forces reports whether a world forces a subformula of the sequent, given the elements for its loose variables.
func (e *Explainer) Forces(w int, f *sequent.Formula, elements []int) bool {
	return e.explainer.Forces(w, f, elements)
}

// Show prints a subformula with elements for its loose variables.
func (e *Explainer) Show(f *sequent.Formula, elements []int) string {
	return e.current().Show(f, elements)
}

// Why returns an indented account of why a world does or does not force a subformula.
func (e *Explainer) Why(w int, f *sequent.Formula, elements []int) []string {
	return e.current().Why(w, f, elements)
}
