package panels

import (
	"context"
	"slices"
	"strings"

	"github.com/gentzen/gentzen/prover/export"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/kripke"
	"github.com/gentzen/gentzen/tui/internal/dock"
	"github.com/gentzen/gentzen/tui/internal/look"
	"github.com/gentzen/gentzen/tui/internal/shell"
)

// A Countermodel shows the worlds, and for the chosen one which subformulas of the goal it forces.
type Countermodel struct {
	Model *kripke.Countermodel

	ctx       context.Context
	look      *look.Look
	explainer *export.Explainer
	worlds    []export.WorldRow
	tables    []string
	world     int // an index into worlds
	parts     []subformula
	lastRow   int // the line that was selected in the last frame
}

type subformula struct {
	formula  *sequent.Formula
	elements []int
	depth    int
	isGoal   bool
}

// Bounds that keep a frame quick whatever the model.
const (
	maxSubformulas = 150
	maxModelSize   = 400
)

// NewCountermodel prepares a model, and chooses the world at which the goal fails.
func NewCountermodel(ctx context.Context, l *look.Look, model *kripke.Countermodel) *Countermodel {
	c := &Countermodel{Model: model, ctx: ctx, look: l, explainer: export.NewExplainer(ctx, model, l.Writer.Signs)}
	c.worlds, c.tables = c.explainer.Rows(), c.explainer.Tables()
	chain := model.Chain()
	c.choose(slices.IndexFunc(c.worlds, func(row export.WorldRow) bool { return row.World == chain[len(chain)-1] }))
	return c
}

func (c *Countermodel) chosen() int { return c.worlds[c.world].World }

func (c *Countermodel) choose(world int) {
	c.world, c.parts = (world+len(c.worlds))%len(c.worlds), nil
	if len(c.worlds)*c.explainer.Size > maxModelSize {
		return
	}
	for _, onRight := range []bool{true, false} {
		for at, f := range c.Model.Sequent().All() {
			if at.OnRight() == onRight {
				c.add(subformula{formula: f, isGoal: onRight})
			}
		}
	}
}

func (c *Countermodel) add(part subformula) {
	f := part.formula
	if f == nil || len(c.parts) >= maxSubformulas || f.Alias() != "" {
		return
	}
	c.parts = append(c.parts, part)
	if !f.Op().IsQuantifier() {
		c.add(subformula{f.Left(), part.elements, part.depth + 1, false})
		c.add(subformula{f.Right(), part.elements, part.depth + 1, false})
		return
	}
	for _, element := range c.explainer.Worlds[c.chosen()].Domain {
		c.add(subformula{f.Left(), append(slices.Clip(part.elements), element), part.depth + 1, false})
	}
}

// Panel returns the panel. selected is its selected line, if it has the keys. page shows a longer text.
func (c *Countermodel) Panel(selected int, focused bool, page func(title string, lines []string)) dock.Panel {
	if focused && selected != c.lastRow && selected < len(c.worlds) { // moving onto a world chooses it
		c.choose(selected)
	}
	c.lastRow = selected
	var part *subformula
	if i := selected - len(c.worlds) - len(c.tables); focused && i >= 0 && i < len(c.parts) {
		part = &c.parts[i]
	}
	p := dock.Panel{
		Name: CountermodelName, Title: "Countermodel", Count: len(c.worlds) + len(c.tables) + len(c.parts),
		Item:    func(i int) dock.Item { return c.item(i, part) },
		Brief:   &dock.Items{Count: len(c.worlds), Item: c.briefly},
		Keys:    func(int) []shell.Binding { return c.keys(part, page) },
		Explain: c.explain,
	}
	if c.Model.Logic().HasWorlds() && focused {
		p.Status = look.Span{Role: look.Dim, Text: "forcing at " + c.explainer.World(c.chosen())}
	}
	return p
}

func (c *Countermodel) briefly(i int) dock.Item {
	row := c.worlds[i]
	if !c.Model.Logic().HasWorlds() {
		return dock.Item{Text: look.Styled(look.Base, row.Adds)}
	}
	name := c.explainer.World(row.World)
	isJustBelow := func(w kripke.World) bool { return slices.Contains(w.Next, row.World) }
	if i > 0 && !isJustBelow(c.explainer.Worlds[c.worlds[i-1].World]) { // it would seem to follow the one before it
		name += " after " + c.explainer.World(max(slices.IndexFunc(c.explainer.Worlds, isJustBelow), 0))
	}
	return dock.Item{Text: look.Styled(look.Rule, name+" ").Plus(look.Base, row.Adds)}
}

func (c *Countermodel) mark(world int, part subformula) look.Span {
	domain := c.explainer.Worlds[world].Domain
	switch {
	case slices.ContainsFunc(part.elements, func(element int) bool { return !slices.Contains(domain, element) }):
		return look.Span{Role: look.Dim, Text: c.look.Dot}
	case c.explainer.Forces(world, part.formula, part.elements):
		return look.Span{Role: look.Good, Text: c.look.Good}
	}
	return look.Span{Role: look.Bad, Text: c.look.Bad}
}

// maxIndent keeps a deep subformula in view.
const maxIndent = 12

// item draws a line. Each world is marked with whether it forces the selected subformula, if there is one.
func (c *Countermodel) item(i int, selected *subformula) dock.Item {
	l := c.look
	if i >= len(c.worlds)+len(c.tables) {
		part := c.parts[i-len(c.worlds)-len(c.tables)]
		text := shell.When(part.isGoal, l.Writer.Signs.Turnstile()+" ") + c.explainer.Show(part.formula, part.elements)
		margin := strings.Repeat(" ", min(part.depth, maxIndent))
		prefix := look.Rich{{Text: margin}, c.mark(c.chosen(), part), {Text: " "}}
		return dock.Item{Prefix: prefix, Text: look.Styled(look.Base, text)}
	}
	if i >= len(c.worlds) {
		return dock.Item{Text: look.Styled(look.Dim, c.tables[i-len(c.worlds)])}
	}
	row, name := c.worlds[i], c.explainer.World(c.worlds[i].World)
	prefix := look.Styled(look.Border, row.Branches).Plus(look.Base, " "+name+" ")
	if i == c.world {
		prefix[1] = look.Span{Role: look.Selected, Text: l.Open + name + l.Close}
	}
	if selected != nil {
		prefix = append(prefix, c.mark(row.World, *selected))
	}
	return dock.Item{Prefix: prefix.Plus(look.Base, " "), Text: look.Styled(look.Base, row.Adds)}
}

func (c *Countermodel) keys(selected *subformula, page func(title string, lines []string)) []shell.Binding {
	const why = "explain the selected subformula, or the whole countermodel"
	return []shell.Binding{
		{
			Keys: "left h", Hint: shell.When(len(c.worlds) > 1, "world"), Help: "show what the previous world forces",
			Basic: "choose the world", Action: func() { c.choose(c.world - 1) },
		},
		{Keys: "right l", Help: "show what the next world forces", Action: func() { c.choose(c.world + 1) }},
		{Keys: "enter", Hint: "why", Help: why, Basic: why, Action: func() {
			lines := export.Countermodel(c.ctx, c.Model, c.look.Writer.Signs)
			if selected != nil {
				lines = c.explainer.Why(c.chosen(), selected.formula, selected.elements)
			}
			page("Countermodel of "+c.look.Writer.Sequent(c.Model.Sequent()), lines)
		}},
	}
}

func (c *Countermodel) explain() string {
	goal := c.look.Writer.Shorten(c.look.Writer.Sequent(c.Model.Sequent()), exampleWidth)
	second := "Each line of worlds says what becomes true there, and stays true in the worlds that hang from it."
	if !c.Model.Logic().HasWorlds() {
		second = "Its first line lists the true atoms; every other atom is false."
	}
	return "This model makes every hypothesis of " + goal + " true and the right side false, " +
		"so that goal has no proof. " + second + "\n\n✓  the subformula holds at the chosen world\n✗  it fails there"
}
