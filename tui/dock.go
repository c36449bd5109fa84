package tui

import (
	"fmt"
	"slices"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"github.com/gentzen/gentzen/tui/internal/look"
)

// A panel is a list beside or below a tree.
type panel interface {
	// heading returns the full name, the name on a tab, and a painted note; no name hides the panel.
	heading() (name, tab, note string)
	count() int
	// row draws one item, on as many lines as it needs.
	row(i, width int) []string
	// keys are the panel's own, given its selected item.
	keys(selected int) []binding
}

// A pane is a panel with its place on the screen.
type pane struct {
	panel
	selected, first int
	area            area
	items           []int // the item on each line
}

type area struct{ x, y, width, height int }

func (a area) contains(x, y int) bool {
	return x >= a.x && x < a.x+a.width && y >= a.y && y < a.y+a.height
}

// A dock lays panels out: in a column beside the tree where there is room, and else as tabs below it.
type dock struct {
	app     *app
	panes   []*pane
	current *pane // the one on the front tab
	focused bool  // whether it has the keys
}

const wideScreen = 100

func newDock(a *app, panels ...panel) dock {
	d := dock{app: a}
	for _, p := range panels {
		d.panes = append(d.panes, &pane{panel: p})
	}
	d.current = d.panes[0]
	return d
}

func (d *dock) shown() []*pane {
	shown := slices.DeleteFunc(slices.Clone(d.panes), func(p *pane) bool { name, _, _ := p.heading(); return name == "" })
	if !slices.Contains(shown, d.current) {
		d.current, d.focused = shown[0], false
	}
	return shown
}

func (d *dock) bringUp(p panel) {
	d.current = d.panes[slices.IndexFunc(d.panes, func(other *pane) bool { return other.panel == p })]
}

// cycle moves the keys on through the panels, and after the last back to the tree.
func (d *dock) cycle(by int) {
	shown := d.shown()
	switch i := slices.Index(shown, d.current) + by; {
	case !d.focused && by < 0:
		d.current, d.focused = shown[len(shown)-1], true
	case !d.focused:
		if d.focused = true; d.app.width >= wideScreen {
			d.current = shown[0]
		}
	case i < 0 || i == len(shown):
		d.current, d.focused = shown[0], false
	default:
		d.current = shown[i]
	}
}

// selection returns the selected item of a panel that has the keys.
func (d *dock) selection(p panel) (int, bool) {
	return d.current.selected, d.focused && d.current.panel == p && d.current.selected < p.count()
}

func (d *dock) keys() []binding {
	if d.shown(); !d.focused {
		return nil
	}
	p := d.current
	p.move(0)
	return slices.Concat([]binding{
		heading("In a panel"),
		{keys: "up k", hint: "select", help: "select the line above", action: func() { p.move(-1) }},
		{keys: "down j", help: "select the line below", action: func() { p.move(1) }},
	}, p.keys(p.selected), []binding{
		{keys: "tab", hint: "next panel", help: "go to the next panel", action: func() { d.cycle(1) }},
		{keys: "esc enter left right h l", hint: "back", help: "go back to the tree, leaving this panel in front", action: func() { d.focused = false }},
	})
}

func (p *pane) move(by int) { p.selected = look.Clamp(p.selected+by, 0, p.count()-1) }

// lines draws the items from the first one shown until the height is passed.
func (p *pane) lines(l *look.Look, width, height int, focused bool) (lines []string) {
	p.move(0)
	for p.first = min(p.first, p.selected); ; p.first++ {
		lines, p.items = nil, nil
		i := p.first
		for ; i < p.count() && len(lines) <= height; i++ {
			margin := " "
			if focused && i == p.selected {
				margin = l.Paint(look.Focus, l.Cursor)
			}
			row := look.Hang(margin, p.row(i, width-2))
			lines, p.items = append(lines, row...), append(p.items, slices.Repeat([]int{i}, len(row))...)
		}
		if last := slices.Index(p.items, p.selected+1); p.first >= p.selected || i > p.selected && (len(lines) <= height || last >= 0 && last <= height) {
			return lines
		}
	}
}

func (d *dock) frame(p *pane, title string, at area) []string {
	l, focused := d.app.look, d.focused && p == d.current
	_, _, note := p.heading()
	lines := p.lines(l, at.width-2, at.height-2, focused)
	if len(lines) > at.height-2 {
		note = strings.TrimSpace(note + " " + l.Paint(look.Dim, string([]rune(l.Arrows)[3])))
	}
	p.area = at
	return l.Frame(title, note, lines, at.width, at.height, focused)
}

// layOut draws the tree, by way of main, and the panels into an area.
func (d *dock) layOut(at area, main func(area) []string) []string {
	for _, p := range d.panes {
		p.area = area{}
	}
	if at.width >= wideScreen && at.height >= 12 {
		side := look.Clamp(at.width*3/10, 36, 64)
		lines := main(area{at.x, at.y, at.width - side, at.height})
		for i, line := range d.column(area{at.x + at.width - side, at.y, side, at.height}) {
			lines[i] += line
		}
		return lines
	}
	height := look.Clamp(at.height/3-1, 0, 8)
	if d.shown(); d.focused {
		height = max(at.height*3/5, min(at.height, 4))
	}
	if height < 3 {
		return main(at)
	}
	tabs := d.frame(d.current, d.tabs(at.width-4), area{at.x, at.y + at.height - height, at.width, height})
	return append(main(area{at.x, at.y, at.width, at.height - height}), tabs...)
}

func (d *dock) tabs(width int) string {
	l := d.app.look
	var tabs []string
	for _, p := range d.shown() {
		if name, tab, _ := p.heading(); p == d.current {
			tabs = append(tabs, l.Say(look.Title, l.Open+name+l.Close))
		} else {
			tabs = append(tabs, l.Say(look.Dim, tab))
		}
	}
	if text := strings.Join(tabs, "  "); ansi.StringWidth(text) <= width {
		return text
	}
	return tabs[slices.Index(d.shown(), d.current)]
}

// column gives each panel what it needs, in turns while there is room, and the one with the keys faster.
func (d *dock) column(at area) (lines []string) {
	shown := d.shown()
	all := len(shown)
	for len(shown)*3 > at.height || len(shown) > 4 && len(shown)*5 > at.height {
		last := len(shown) - 1
		if shown[last] == d.current {
			last--
		}
		shown = slices.Delete(shown, last, last+1)
	}
	heights, needs, left := slices.Repeat([]int{3}, len(shown)), make([]int, len(shown)), at.height-3*len(shown)
	for i, p := range shown {
		for item := 0; item < p.count() && needs[i] < at.height; item++ {
			needs[i] += len(p.row(item, at.width-4))
		}
	}
	for grew := true; grew; {
		grew = false
		for i, p := range shown {
			share := 1
			if d.focused && p == d.current {
				share = 4
			}
			if extra := min(share, left, needs[i]+2-heights[i]); extra > 0 {
				heights[i], left, grew = heights[i]+extra, left-extra, true
			}
		}
	}
	for i := range heights {
		heights[i] += (left + i) / len(heights)
	}
	for i, p := range shown {
		name, _, _ := p.heading()
		title := d.app.look.Say(look.Title, name)
		if i == len(shown)-1 && all > len(shown) {
			title += d.app.look.Say(look.Dim, fmt.Sprintf("  tab: +%d", all-len(shown)))
		}
		lines = append(lines, d.frame(p, title, area{at.x, at.y + len(lines), at.width, heights[i]})...)
	}
	return lines
}

// click handles the mouse over a panel, and reports whether it was over one. by is the turn of the wheel.
func (d *dock) click(x, y, by int) bool {
	for _, p := range d.panes {
		if !p.area.contains(x, y) {
			continue
		}
		row := y - p.area.y - 1
		switch {
		case by != 0:
			p.move(by)
		case row < 0 && d.app.width < wideScreen:
			shown := d.shown()
			p = shown[(slices.Index(shown, p)+1)%len(shown)]
		case row >= 0 && row < len(p.items):
			p.selected = p.items[row]
		}
		d.current, d.focused = p, true
		return true
	}
	d.focused = false
	return false
}
