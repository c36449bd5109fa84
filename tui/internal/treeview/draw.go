package treeview

import (
	"slices"
	"strings"

	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/tui/internal/look"
)

// An Annotation is what changes about a node while its layout stays.
type Annotation struct {
	// Status, if set, replaces the rule of an open goal. Mark is one sign after the rule.
	Status, Mark string
	Role         look.Role
	// Selected, if set, is the formula under the cursor.
	Selected *sequent.Place
	Lit      []sequent.Place
}

// An Annotator gets the nodes whose steps are shown as one, and whether the cursor is on them.
type Annotator[N comparable] func(run []N, atCursor bool) Annotation

// Draw paints a window of the given height, with the legend in its last rows.
func (v *View[N]) Draw(height int, annotate Annotator[N]) []string {
	e := v.excerpt
	legend := v.placeAboveLegend(height, e.cursor.selectedRange(annotate(e.cursor.run(), true)))
	shown := v.window.shown
	c := &canvas{window: shown, rows: make([][]segment, shown.Height)}
	for _, vn := range e.placed {
		if vn.y < shown.Y+shown.Height && vn.y+vn.height > shown.Y {
			vn.draw(c, annotate)
		}
	}
	return append(c.lines(), legend...)
}

// placeAboveLegend gives the legend as many of the rows as it needs for the letters that are then in view.
func (v *View[N]) placeAboveLegend(height int, selected look.Range) (legend []string) {
	before := v.window
	for rows := 0; ; rows++ {
		v.window = before
		v.place(max(height-rows, 1), selected)
		legend = v.excerpt.legendFor(v.window.shown.Y, v.window.shown.Height)
		if len(legend) <= rows || height-rows <= v.excerpt.cursor.textRows+1 { // the cursor's own rows matter more
			return look.Rows(legend, rows)
		}
	}
}

func (vn *viewNode[N]) selectedRange(d Annotation) look.Range {
	for _, m := range vn.text().spans {
		if d.Selected != nil && m.printed.Formula != nil && m.printed.Place == *d.Selected {
			return m.Range
		}
	}
	return look.Range{}
}

func (vn *viewNode[N]) draw(c *canvas, annotate Annotator[N]) {
	l, inOutline := vn.excerpt.view.look, vn.excerpt.view.form == Outline
	if vn.isSummary() {
		text, role := vn.summary()
		c.put(0, vn.y, l.Paint(look.Border, vn.guide))
		c.put(vn.x, vn.y, l.Paint(role, text))
		return
	}
	if vn.isStack() {
		vn.drawGutter(c)
	}
	if vn.textY()-1 >= c.window.Y+c.window.Height {
		return
	}
	d := annotate(vn.run(), vn == vn.excerpt.cursor)
	rule := vn.label().text
	if d.Status != "" {
		rule = d.Status
	}
	rule = l.Paint(d.Role, strings.TrimSpace(rule+" "+d.Mark))
	vn.drawText(c, d)
	if inOutline {
		vn.drawGuides(c)
		c.put(vn.x+vn.textWidth+vn.text().noteWidth()+gap, vn.y, rule)
	} else {
		vn.drawLine(c, d.Role)
		c.put(vn.x+vn.lineEnd+1, vn.textY()-1, rule)
	}
}

func (vn *viewNode[N]) drawGuides(c *canvas) {
	for row := range vn.textRows {
		guide := []rune(vn.under)
		if row == 0 {
			guide = []rune(vn.guide)
		}
		if vn == vn.excerpt.cursor && row == 0 { // the cursor stands in its last columns
			guide = guide[:max(len(guide)-leftMargin, 0)]
		}
		c.put(0, vn.y+row, vn.excerpt.view.look.Paint(look.Border, strings.TrimRight(string(guide), " ")))
	}
}

func (vn *viewNode[N]) drawLine(c *canvas, role look.Role) {
	l := vn.excerpt.view.look
	bar := l.Bar
	switch {
	case vn.cell().Open:
		bar = l.Dots
	case vn.label().steps > 1:
		bar = l.Double
	}
	if !vn.cell().Open && role != look.Bad {
		role = look.Rule
	}
	// Only the part of a long line that the window shows is built.
	from, to := max(vn.x+vn.lineStart, c.window.X), min(vn.x+vn.lineEnd, c.window.X+c.window.Width)
	if vn.isStack() {
		c.put(from, vn.textY()-1, l.Paint(role, string([]rune(l.Stack)[stackFoot])))
		from++
	}
	c.put(from, vn.textY()-1, l.Paint(role, strings.Repeat(bar, max(to-from, 0))))
}

// The signs of themes.Glyphs.Stack.
const (
	stackTop = iota
	stackFork
	stackBar
	stackFoot
)

func (vn *viewNode[N]) drawGutter(c *canvas) {
	l, premises := vn.excerpt.view.look, vn.stackOrder()
	signs, first := []rune(l.Stack), premises[0].textY()
	for y := max(first, c.window.Y); y < min(vn.textY()-1, c.window.Y+c.window.Height); y++ {
		sign := stackBar
		if y == first {
			sign = stackTop
		} else if slices.ContainsFunc(premises, func(premise *viewNode[N]) bool { return premise.textY() == y }) {
			sign = stackFork
		}
		c.put(vn.x, y, l.Paint(look.Rule, string(signs[sign])))
	}
	for _, premise := range premises { // dots lead the eye to a text that stands further in
		dots := (premise.offset + premise.textX - gutter) / 2
		c.put(vn.x+1, premise.textY(), l.Paint(look.Border, strings.Repeat(" "+l.Dot, max(dots, 0))))
	}
}

// drawText puts brackets around the selected formula. They reach into the margins, so nothing else moves.
func (vn *viewNode[N]) drawText(c *canvas, d Annotation) {
	l, text := vn.excerpt.view.look, vn.text()
	painted, selected := vn.paintText(d), vn.selectedRange(d)
	for i, row := range text.rows {
		x, drawn := vn.x+vn.textX, l.Stretch(painted, row)
		opens := selected.End > 0 && selected.Start >= row.Start && selected.Start < row.End
		closes := selected.End > row.Start && selected.End <= row.End
		if opens || closes {
			from, to := max(selected.Start, row.Start), min(selected.End, row.End)
			drawn = l.Stretch(painted, look.Range{Start: from, End: to})
			if opens {
				x, drawn = x-1, l.Paint(look.Selected, l.Open)+drawn
			}
			if closes {
				drawn += l.Paint(look.Selected, l.Close)
			}
			drawn = l.Stretch(painted, look.Range{Start: row.Start, End: from}) + drawn +
				l.Stretch(painted, look.Range{Start: to, End: row.End})
		}
		if i == 0 && vn == vn.excerpt.cursor {
			c.put(vn.x+vn.textX-leftMargin, vn.textY(), l.Paint(look.Focus, l.Cursor))
		}
		c.put(x, vn.textY()+i, drawn)
	}
	c.put(vn.x+vn.textX+vn.textWidth+noteGap, vn.textY(), l.Paint(look.Dim, text.note))
}

func (vn *viewNode[N]) paintText(d Annotation) (painted look.Rich) {
	text, done := vn.text(), 0
	for _, m := range text.spans {
		var role look.Role
		switch isFormula := m.printed.Formula != nil; {
		case isFormula && d.Selected != nil && m.printed.Place == *d.Selected:
			role = look.Selected
		case isFormula && slices.Contains(d.Lit, m.printed.Place):
			role = look.Lit
		case m.isLetter:
			role = look.Key
		default:
			continue
		}
		painted = painted.Plus(look.Base, text.text[done:m.Start]).Plus(role, text.text[m.Start:m.End])
		done = m.End
	}
	return append(painted, look.Span{Text: text.text[done:]})
}
