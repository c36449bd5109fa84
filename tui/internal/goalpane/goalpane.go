// Package goalpane writes a sequent out in full, with a number for each formula, and what a step gains and loses.
package goalpane

import (
	"slices"
	"strconv"
	"strings"

	"github.com/gentzen/gentzen/internal/words"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/tui/internal/look"
	"github.com/gentzen/gentzen/tui/internal/moves"
)

// A Layout is a sequent's formulas in their rows. Short ones share a row, and a long one is wrapped.
type Layout struct {
	look     *look.Look
	formulas []numberedFormula
	margins  map[int]string // by row: the turnstile, or a world's name
	Height   int
}

type numberedFormula struct {
	place  sequent.Place
	number string
	rows   []string
	isNew  bool
	area   look.Area
}

const (
	newMark = " new"
	// A formula takes its number, the cursor, its text in brackets, and a gap.
	aroundFormula = 3
	between       = 2
)

// LayOut places the formulas of a goal within a width. added are those that the last step made.
func LayOut(l *look.Look, goal sequent.Sequent, added []sequent.Place, width int) *Layout {
	layout := &Layout{look: l, margins: map[int]string{}}
	margin := 2 + look.Width(l.Writer.Signs.Turnstile())
	if goal.Last() > 0 {
		margin = 2 + look.Width(l.Writer.World(goal.Last()))
	}
	for set := range goal.Last() + 1 {
		if goal.Last() > 0 {
			layout.margins[layout.Height] = l.Writer.World(set)
		}
		layout.flow(goal, set, added, margin, width)
	}
	layout.margins[layout.Height] = l.Writer.Signs.Turnstile()
	layout.flow(goal, sequent.Right, added, margin, width)
	return layout
}

// flow adds the rows of one set, or of the right side.
func (g *Layout) flow(goal sequent.Sequent, set int, added []sequent.Place, margin, width int) {
	x := margin
	for i := range goal.Len(set) {
		place := sequent.Place{Set: set, Index: i}
		if moves.IsHidden(goal.At(place)) {
			continue
		}
		f := numberedFormula{place: place, number: strconv.Itoa(len(g.formulas) + 1), isNew: slices.Contains(added, place)}
		around := len(f.number) + aroundFormula
		if f.isNew {
			around += len(newMark)
		}
		f.rows = wrap(g.look.Writer.Formula(goal.At(place)), width-margin-around)
		for _, row := range f.rows {
			f.area.Width = max(f.area.Width, around+look.Width(row))
		}
		if x > margin && (len(f.rows) > 1 || x+f.area.Width > width) {
			x, g.Height = margin, g.Height+1
		}
		f.area.X, f.area.Y, f.area.Height = x, g.Height, len(f.rows)
		g.formulas = append(g.formulas, f)
		x += f.area.Width + between
		if len(f.rows) > 1 {
			x, g.Height = width, g.Height+len(f.rows)-1
		}
	}
	if _, hasMargin := g.margins[g.Height]; hasMargin || x > margin {
		g.Height++
	}
}

// deepestIndent bounds how far a row is indented.
const deepestIndent = 6

// wrap breaks a formula into rows, and indents each by the brackets that are open where it begins.
func wrap(text string, width int) (rows []string) {
	if look.Width(text) <= width {
		return []string{text}
	}
	most, depth := min(deepestIndent, width/8), 0
	for _, r := range look.Breaks(text, width-most) {
		row := text[r.Start:r.End]
		rows = append(rows, strings.Repeat(" ", look.Clamp(2*depth, 0, most))+row)
		depth += strings.Count(row, "(") - strings.Count(row, ")")
	}
	return rows
}

// A Window is the rows of a layout that a pane has room for.
type Window struct {
	Lines []string
	// Hidden says how many formulas are scrolled away, or is "" if none is.
	Hidden    string
	Top       int
	Positions []Position
}

// A Position is where a formula is in the window.
type Position struct {
	look.Area
	Place sequent.Place
}

// Marks are the formulas that stand out. Either may be nil.
type Marks struct{ Selected, Lit *sequent.Place }

// Draw paints as many rows as fit, scrolled from top just far enough to show the selected formula.
func (g *Layout) Draw(height, top int, marks Marks) Window {
	for _, f := range g.formulas {
		if marks.Selected != nil && f.place == *marks.Selected {
			top = min(max(top, f.area.Y+f.area.Height-height), f.area.Y)
		}
	}
	w := Window{Top: look.Clamp(top, 0, g.Height-height), Lines: make([]string, max(height, 0))}
	for row := range w.Lines {
		w.Lines[row] = " " + g.look.Paint(look.Title, g.margins[w.Top+row])
	}
	above, below := 0, 0
	for _, f := range g.formulas {
		f.area.Y -= w.Top
		switch {
		case f.area.Y < 0:
			above++
		case f.area.Y+f.area.Height > height:
			below++
		}
		for i := range f.rows {
			if y := f.area.Y + i; y >= 0 && y < height {
				w.Lines[y] = g.look.Fit(w.Lines[y], f.area.X) + g.paint(f, i, marks)
				w.Positions = append(w.Positions, Position{look.Area{X: f.area.X, Y: y, Width: f.area.Width, Height: 1}, f.place})
			}
		}
	}
	w.Hidden = hidden(above, below)
	return w
}

func hidden(above, below int) string {
	var parts []string
	if above > 0 {
		parts = append(parts, words.Plural(above, "formula")+" above")
	}
	if below > 0 {
		parts = append(parts, words.Plural(below, "formula")+" below")
	}
	return strings.Join(parts, ", ")
}

// paint draws one row of a formula. The selection changes no width, so nothing moves with it.
func (g *Layout) paint(f numberedFormula, row int, marks Marks) string {
	l := g.look
	role, cursor, opening, closing := look.Base, " ", " ", " "
	switch {
	case marks.Selected != nil && f.place == *marks.Selected:
		role, cursor = look.Selected, l.Paint(look.Focus, l.Cursor)
		opening, closing = l.Paint(role, l.Open), l.Paint(role, l.Close)
	case marks.Lit != nil && f.place == *marks.Lit:
		role = look.Lit
	}
	text := l.Paint(look.Key, f.number) + cursor + opening
	if row > 0 {
		text = strings.Repeat(" ", len(f.number)+2)
	}
	formula := strings.TrimLeft(f.rows[row], " ")
	text += strings.TrimSuffix(f.rows[row], formula) + l.Paint(role, formula)
	if row < len(f.rows)-1 {
		return text
	}
	if f.isNew {
		closing += l.Paint(look.Open, newMark)
	}
	return text + closing
}
