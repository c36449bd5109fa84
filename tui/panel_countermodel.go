package tui

import (
	"slices"
	"strings"

	"github.com/gentzen/gentzen/prover/export"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/kripke"
	"github.com/gentzen/gentzen/tui/internal/look"
)

// countermodelPanel shows the worlds, and for the chosen one which subformulas of the goal it forces.
type countermodelPanel struct {
	e         *explorer
	model     *kripke.Countermodel
	explainer *export.Explainer
	worlds    []export.WorldRow
	tables    []string
	world     int // an index into worlds
	parts     []subformula
	lastRow   int
}

type subformula struct {
	formula  *sequent.Formula
	elements []int
	depth    int
	goal     bool
}

// Bounds that keep a frame quick whatever the model.
const (
	maxSubformulas = 150
	maxModelSize   = 400
)

// current returns the countermodel of the goal under the cursor, or of the first refuted one above it.
func (c *countermodelPanel) current() *kripke.Countermodel {
	var best *kripke.Countermodel
	at := ""
	for path, status := range c.e.insight.statuses {
		if status.Countermodel != nil && c.e.cursor.Leads(path) && (best == nil || string(path) < at) {
			best, at = status.Countermodel, string(path)
		}
	}
	if best != nil && best != c.model {
		c.model, c.explainer = best, export.NewExplainer(c.e.app.ctx, best, c.e.app.look.Notation)
		c.worlds, c.tables = c.explainer.Rows(), c.explainer.Tables()
		chain := best.Chain()
		c.choose(slices.IndexFunc(c.worlds, func(row export.WorldRow) bool { return row.World == chain[len(chain)-1] }))
	}
	return best
}

func (c *countermodelPanel) choose(world int) {
	c.world, c.parts = (world+len(c.worlds))%len(c.worlds), nil
	if len(c.worlds)*c.explainer.Size > maxModelSize {
		return
	}
	var add func(part subformula)
	add = func(part subformula) {
		f := part.formula
		if f == nil || len(c.parts) >= maxSubformulas || f.Alias() != "" {
			return
		}
		c.parts = append(c.parts, part)
		if !f.Op().IsQuantifier() {
			add(subformula{f.Left(), part.elements, part.depth + 1, false})
			add(subformula{f.Right(), part.elements, part.depth + 1, false})
			return
		}
		for _, element := range c.explainer.Worlds[c.worlds[c.world].World].Domain {
			add(subformula{f.Left(), append(slices.Clip(part.elements), element), part.depth + 1, false})
		}
	}
	for _, onRight := range []bool{true, false} {
		for at, f := range c.model.Sequent().All() {
			if at.OnRight() == onRight {
				add(subformula{formula: f, goal: onRight})
			}
		}
	}
}

func (c *countermodelPanel) heading() (name, tab, note string) {
	if c.current() == nil {
		return "", "", ""
	}
	if c.model.Logic() != sequent.LK {
		note = c.e.app.look.Paint(look.Dim, "forcing at "+c.explainer.World(c.worlds[c.world].World))
	}
	return "Countermodel", "Countermodel", note
}

func (c *countermodelPanel) count() int { return len(c.worlds) + len(c.tables) + len(c.parts) }

// selectedPart returns the subformula under the panel's cursor.
func (c *countermodelPanel) selectedPart() (subformula, bool) {
	i, selected := c.e.panels.selection(c)
	if i -= len(c.worlds) + len(c.tables); selected && i >= 0 {
		return c.parts[i], true
	}
	return subformula{}, false
}

func (c *countermodelPanel) mark(world int, part subformula) string {
	l := c.e.app.look
	switch domain := c.explainer.Worlds[world].Domain; {
	case slices.ContainsFunc(part.elements, func(element int) bool { return !slices.Contains(domain, element) }):
		return l.Paint(look.Dim, l.Dot)
	case c.explainer.Forces(world, part.formula, part.elements):
		return l.Paint(look.Good, l.Good)
	}
	return l.Paint(look.Bad, l.Bad)
}

func (c *countermodelPanel) row(i, width int) []string {
	l := c.e.app.look
	if i >= len(c.worlds)+len(c.tables) {
		part := c.parts[i-len(c.worlds)-len(c.tables)]
		text := c.explainer.Show(part.formula, part.elements)
		if part.goal {
			text = l.Notation.Turnstile() + " " + text
		}
		return []string{strings.Repeat(" ", min(part.depth, width/3)) + c.mark(c.worlds[c.world].World, part) + " " + text}
	}
	if i >= len(c.worlds) {
		return l.Wrap(look.Dim, c.tables[i-len(c.worlds)], width, 3)
	}
	row, name := c.worlds[i], " "+c.explainer.World(c.worlds[i].World)+" "
	if i == c.world {
		name = l.Paint(look.Selected, l.Open+strings.TrimSpace(name)+l.Close)
	}
	if part, selected := c.selectedPart(); selected {
		name += c.mark(row.World, part)
	}
	return look.Hang(l.Paint(look.Border, row.Branches)+name+" ", l.Wrap(look.Base, row.Adds, width-len([]rune(row.Branches))-6, 3))
}

func (c *countermodelPanel) keys(int) []binding {
	return []binding{
		{keys: "left h", hint: "world", help: "show what the previous world forces", action: func() { c.choose(c.world - 1) }},
		{keys: "right l", help: "show what the next world forces", action: func() { c.choose(c.world + 1) }},
		{keys: "enter", hint: "why", help: "explain the selected subformula, or the whole countermodel", action: func() {
			l, model := c.e.app.look, c.model
			lines := export.Countermodel(c.e.app.ctx, model, l.Notation)
			if part, selected := c.selectedPart(); selected {
				lines = c.explainer.Why(c.worlds[c.world].World, part.formula, part.elements)
			}
			c.e.app.page("Countermodel of "+c.e.show(model.Sequent()), func(int) []string { return lines })
		}},
	}
}

// track makes the world under the panel's cursor the chosen one.
func (c *countermodelPanel) track() {
	if i, selected := c.e.panels.selection(c); selected && i < len(c.worlds) && i != c.lastRow {
		c.choose(i)
	}
	c.lastRow, _ = c.e.panels.selection(c)
}
