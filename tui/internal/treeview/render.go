package treeview

import (
	"bytes"
	"slices"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/layout"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/tui/internal/look"
)

// A Decor is what changes about a node while its layout stays.
type Decor struct {
	// Selected is the span under the cursor, if the cursor is on this node.
	Selected syntax.Span
	Lit      []syntax.Span
	// Rule, if set, replaces the cell's. It may be two columns wider.
	Rule     string
	RuleRole look.Role
}

// margin leaves room for the cursor beside the outermost nodes.
const margin = 3

// asideSteps are the steps of a route that lead into an aside.
const asideSteps = "\x00\x01\x02\x03\x04\x05\x06\x07\x08\x09\x0a\x0b\x0c\x0d\x0e\x0f"

type canvas struct {
	window layout.Window
	rows   []strings.Builder
	ends   []int
}

// put draws painted text. Within a row, texts come from left to right.
func (c *canvas) put(x, y int, text string) {
	x, y = x-c.window.X, y-c.window.Y
	if y < 0 || y >= len(c.rows) || x >= c.window.Width {
		return
	}
	width := ansi.StringWidth(text)
	if skip := c.ends[y] - x; skip > 0 || x+width > c.window.Width {
		text = ansi.Cut(text, max(skip, 0), c.window.Width-x)
		x, width = max(x, c.ends[y]), ansi.StringWidth(text)
	}
	c.rows[y].WriteString(strings.Repeat(" ", x-c.ends[y]) + text)
	c.ends[y] = x + width
}

// Render draws the window, which follows the cursor.
func (v *View[N]) Render(width, height int, cursor prover.Path, decorate func(prover.Path, N, *Cell) Decor) []string {
	width, height = max(width, 1), max(height, 1)
	v.place(width, height, cursor, decorate)
	r := &renderer[N]{View: v, cursor: cursor, decorate: decorate, canvas: canvas{v.window, make([]strings.Builder, height), make([]int, height)}}
	v.spots = v.spots[:0]
	if top := v.boxAt(v.zoom); v.Outline {
		r.outline(top, nil, nil, 0, "")
	} else {
		// The cursor and the marks reach a little past their boxes.
		top.Visit(layout.Window{X: v.window.X - margin, Y: v.window.Y, Width: width + 2*margin, Height: height}, r.figure)
	}
	lines := make([]string, height)
	for i := range lines {
		lines[i] = r.rows[i].String()
	}
	return lines
}

// locate returns the column and row of a node's text.
func (v *View[N]) locate(path prover.Path) (x, y int) {
	b := v.boxAt(v.zoom)
	for _, digit := range []byte(path[len(v.zoom):]) {
		i := int(digit - '0')
		dx, dy := b.PremiseAt(i)
		if v.Outline {
			dx, dy = 2*min(len(b.Premises)-1, 1), b.Item.rows
			for _, later := range b.Premises[i:] {
				dy -= later.Item.rows
			}
		}
		x, y, b = x+dx, y+dy, b.Premises[i]
	}
	if v.Outline {
		return x, y
	}
	return x + b.TextX, y + b.TextY()
}

func (v *View[N]) place(width, height int, cursor prover.Path, decorate func(prover.Path, N, *Cell) Decor) {
	top, b := v.boxAt(v.zoom), v.boxAt(cursor)
	total := top.Height
	if v.Outline {
		total = top.Item.rows
	}
	if !v.free {
		x, y := v.locate(cursor)
		text, span := b.Item.cell.Text, decorate(cursor, b.Item.node, b.Item.cell).Selected
		from := x + ansi.StringWidth(text[:span.Start])
		for _, columns := range [][2]int{{x, x + b.TextWidth + b.RuleWidth}, {from, from + ansi.StringWidth(text[span.Start:span.End])}} {
			v.left = min(max(v.left, columns[1]+margin-width), columns[0]-margin)
		}
		if !v.Outline {
			y = total - 1 - y
		}
		context := min(2, (height-1)/2)
		v.offset = look.Clamp(v.offset, y+context+1-height, y-context)
	}
	v.offset = look.Clamp(v.offset, 0, total-height)
	v.window = layout.Window{X: max(v.left, -margin), Y: v.offset, Width: width, Height: height}
	switch spare := height - total; {
	case v.Outline:
	case top.Width+2*margin <= width:
		v.window.X = (top.Width - width) / 2
		fallthrough
	default:
		v.window.X, v.window.Y = min(v.window.X, max(top.Width+margin-width, (top.Width-width)/2)), total-height-v.offset+look.Clamp(spare/4, 0, 2)
	}
	v.left = v.window.X
}

// Beyond returns arrows for the directions in which the tree goes on past the window.
func (v *View[N]) Beyond() string {
	top, w, arrows := v.boxAt(v.zoom), v.window, ""
	total := top.Height
	if v.Outline {
		total = top.Item.rows
	}
	wider := slices.ContainsFunc(v.spots, func(s spot) bool { return s.x+s.width > w.Width }) || !v.Outline && w.X+w.Width < top.Width
	for i, more := range []bool{w.X > 0, wider, w.Y > 0, w.Y+w.Height < total} {
		if more {
			arrows += string([]rune(v.Look.Arrows)[i])
		}
	}
	return arrows
}

type renderer[N comparable] struct {
	*View[N]
	canvas
	cursor   prover.Path
	decorate func(prover.Path, N, *Cell) Decor
}

// paint returns a node's text and rule, and how far the text has to start to the left.
func (r *renderer[N]) paint(b *layout.Box[item[N]], route []byte, x, y int) (text, rule string, ruleRole look.Role, shift int) {
	l, cell := r.Look, b.Item.cell
	if bytes.ContainsAny(route, asideSteps) {
		if rule = cell.Rule; cell.Open {
			rule = ""
		}
		return l.Paint(look.Dim, cell.Text), rule, look.Dim, 0
	}
	// Most nodes in view are on the way to the cursor, and can share its path.
	path := r.cursor[:min(len(r.zoom)+len(route), len(r.cursor))]
	if !r.zoom.Leads(path) || string(path[len(r.zoom):]) != string(route) {
		path = r.zoom + prover.Path(route)
	}
	d := r.decorate(path, b.Item.node, cell)
	r.spots = append(r.spots, spot{path, x - r.canvas.window.X, y - r.canvas.window.Y, b.TextWidth})
	if rule, ruleRole = d.Rule, d.RuleRole; rule == "" {
		rule = cell.Rule
	}
	lit := func(from, to int, role look.Role) string {
		painted := ""
		for _, span := range d.Lit {
			if span.Start >= from && span.End <= to {
				painted, from = painted+l.Paint(role, cell.Text[from:span.Start])+l.Paint(look.Lit, cell.Text[span.Start:span.End]), span.End
			}
		}
		return painted + l.Paint(role, cell.Text[from:to])
	}
	switch s := d.Selected; {
	case path != r.cursor:
		return lit(0, len(cell.Text), look.Base), rule, ruleRole, 0
	case s.Start == s.End:
		return l.Pointer(true) + lit(0, len(cell.Text), look.Base), rule, ruleRole, 2
	default:
		return l.Paint(look.Focus, l.Cursor) + lit(0, s.Start, look.Base) + l.Paint(look.Selected, l.Open) + lit(s.Start, s.End, look.Selected) +
			l.Paint(look.Selected, l.Close) + lit(s.End, len(cell.Text), look.Base), rule, ruleRole, 2
	}
}

func (r *renderer[N]) figure(b *layout.Box[item[N]], x, y int, route []byte) {
	y += b.TextY()
	if b.Item.cell == nil {
		for i, line := range b.Lines {
			r.put(x+b.TextX, y+i, r.Look.Paint(look.Dim, line))
		}
		return
	}
	text, rule, role, shift := r.paint(b, route, x+b.TextX, y)
	bar, barRole := r.Look.Bar, look.Rule
	if b.Item.cell.Open {
		bar = r.Look.Dots
	}
	if role == look.Dim || role == look.Bad || b.Item.cell.Open {
		barRole = role
	}
	// Only the part of a long line that the window shows is built.
	from, to := max(x+b.LineX, r.canvas.window.X), min(x+b.LineX+b.LineWidth, r.canvas.window.X+r.canvas.window.Width)
	r.put(from, y-1, r.Look.Paint(barRole, strings.Repeat(bar, max(to-from, 0))))
	r.put(x+b.LineX+b.LineWidth+1, y-1, r.Look.Paint(role, rule))
	r.put(x+b.TextX-shift, y, text)
}

// outline draws the rows of b, the first of them at y. bars says, for each level of indentation, whether a branch goes on.
func (r *renderer[N]) outline(b *layout.Box[item[N]], route []byte, bars []bool, y int, fork string) {
	w, glyphs := r.canvas.window, []rune(r.Look.Outline)
	for y < w.Y+w.Height && y+b.Item.rows > w.Y {
		if y+len(b.Lines) > w.Y {
			r.outlineRow(b, route, bars, y, fork)
		}
		y += len(b.Lines)
		for i, aside := range b.Beside {
			r.outline(aside, append(route, byte(i)), append(bars, false), y, "")
			y += aside.Item.rows
		}
		last := len(b.Premises) - 1
		if last < 0 {
			return
		}
		for i, premise := range b.Premises[:last] {
			r.outline(premise, append(route, byte('0'+i)), append(bars, true), y, string(glyphs[0]))
			y += premise.Item.rows
		}
		if b, route, fork = b.Premises[last], append(route, byte('0'+last)), ""; last > 0 {
			bars, fork = append(bars, false), string(glyphs[2])
		}
	}
}

func (r *renderer[N]) outlineRow(b *layout.Box[item[N]], route []byte, bars []bool, y int, fork string) {
	w, glyphs, x := r.canvas.window, []rune(r.Look.Outline), 2*len(bars)
	guides := func(y int, fork string, shift int) {
		for level := max(w.X/2, 0); level < len(bars) && 2*level < min(w.X+w.Width, x-shift) && y >= w.Y; level++ {
			switch {
			case level == len(bars)-1 && fork != "":
				r.put(2*level, y, r.Look.Paint(look.Border, fork))
			case bars[level]:
				r.put(2*level, y, r.Look.Paint(look.Border, string(glyphs[1])))
			}
		}
	}
	switch {
	case b.Item.cell == nil:
		for i, line := range b.Lines {
			guides(y+i, fork, 0)
			r.put(x, y+i, r.Look.Paint(look.Dim, line))
		}
	case y >= w.Y:
		text, rule, role, shift := r.paint(b, route, x, y)
		guides(y, fork, shift)
		r.put(x-shift, y, text)
		r.put(x+b.TextWidth+3, y, r.Look.Paint(role, rule))
	}
}
