// Package dock places panels: in a column beside the tree on a wide screen, and else below it.
// There each is folded to a line or two, and only the one in front unfolds into a list.
package dock

import (
	"slices"

	"github.com/gentzen/gentzen/tui/internal/look"
	"github.com/gentzen/gentzen/tui/internal/shell"
)

// A Panel is a list with a verdict. It is made anew for each frame, from what it is about.
type Panel struct {
	// Name identifies it, and labels it while it is folded. Title stands above its list.
	Name, Title string
	// Status stays in view however the list scrolls.
	Status look.Span
	Count  int
	Item   func(i int) Item
	// Brief, if set, is what it shows instead of those items while it is folded.
	Brief *Items
	// ScrollTo, if set, are the items that the list shows while the panel does not have the keys.
	ScrollTo *Range
	// Minor says that on a small screen it needs only a tab.
	Minor bool
	// Explain says what the panel means, for the help.
	Explain func() string
	// Keys, if set, returns its own keys, given its selected item.
	Keys func(selected int) []shell.Binding
}

// A Range is the items from First to Last, of a row each.
type Range struct{ First, Last int }

// Items are made only when they are in view.
type Items struct {
	Count int
	Item  func(i int) Item
}

// An Item is one entry of a panel.
type Item struct {
	// Prefix stands before the text, whose later rows are indented as far.
	Prefix, Text look.Rich
	// Short, if set, is a short form that is not cut while there is any way to show it.
	// Aside follows the text if there is room.
	Short, Aside look.Rich
	// Draw, if set, makes the rows instead.
	Draw func(width int) []string
}

// A Dock knows which panel is in front, and what is selected in each.
type Dock struct {
	// SideFrom is the width of screen from which the panels stand beside the tree.
	SideFrom int

	app     *shell.App
	panels  func() []Panel
	front   string // a panel's name, or ""
	focused bool   // whether the front panel has the keys
	lists   map[string]*list
}

// A list is the state of one panel.
type list struct {
	selected, first int
	area            look.Area
}

// New returns a dock for the panels that a function makes.
func New(app *shell.App, sideFrom int, panels func() []Panel) *Dock {
	return &Dock{SideFrom: sideFrom, app: app, panels: panels, lists: map[string]*list{}}
}

func (d *Dock) list(p Panel) *list {
	if d.lists[p.Name] == nil {
		d.lists[p.Name] = &list{}
	}
	l := d.lists[p.Name]
	l.selected = look.Clamp(l.selected, 0, p.Count-1)
	return l
}

func (d *Dock) indexOfFront(panels []Panel) int {
	return slices.IndexFunc(panels, func(p Panel) bool { return p.Name == d.front })
}

// BringUp unfolds the named panel, whenever it is there. The name "" folds them all.
func (d *Dock) BringUp(name string) { d.front, d.focused = name, false }

// Focus unfolds a panel and gives it the keys.
func (d *Dock) Focus(name string) { d.front, d.focused = name, true }

// Blur gives the keys back to the tree.
func (d *Dock) Blur() { d.focused = false }

// Front returns the name of the panel that is unfolded, or "".
func (d *Dock) Front() string { return d.front }

// IsFocused reports whether a panel has the keys.
func (d *Dock) IsFocused() bool { return d.focused && d.indexOfFront(d.panels()) >= 0 }

// Selection returns the selected item of the named panel, if that has the keys.
func (d *Dock) Selection(name string) (item int, focused bool) {
	if l := d.lists[name]; l != nil && d.focused && d.front == name {
		return l.selected, true
	}
	return 0, false
}

// Cycle moves the keys on through the panels, and after the last back to the tree.
func (d *Dock) Cycle(by int) {
	panels := d.panels()
	next := d.indexOfFront(panels)
	switch {
	case next >= 0 && d.focused:
		next += by
	case next >= 0: // the one that is unfolded comes first
	case by > 0:
		next = 0
	default:
		next = len(panels) - 1
	}
	if next < 0 || next >= len(panels) {
		d.BringUp("")
		return
	}
	d.Focus(panels[next].Name)
}

// CycleKeys enter the panels from the tree.
func (d *Dock) CycleKeys() []shell.Binding {
	none := shell.Unless(len(d.panels()) > 0, "This sequent has no quantifier, so there are no answers to show.")
	return []shell.Binding{
		{
			Keys: "tab", Hint: "panels", Help: "go to the next panel", Barred: none, Moves: true,
			Basic: "open the panels, one after another; ? there explains each", Action: func() { d.Cycle(1) },
		},
		{
			Keys: "shift+tab", Help: "go to the previous panel", Barred: none, Moves: true,
			Action: func() { d.Cycle(-1) },
		},
	}
}

// Keys returns those of the panel that has them, or nil. They come before the screen's own.
func (d *Dock) Keys() []shell.Binding {
	if !d.focused {
		return nil
	}
	panels := d.panels()
	i := d.indexOfFront(panels)
	if i < 0 {
		d.focused = false
		return nil
	}
	p, l := panels[i], d.list(panels[i])
	move := func(by int) func() { return func() { l.selected = look.Clamp(l.selected+by, 0, p.Count-1) } }
	keys := []shell.Binding{
		shell.Heading("In a panel"),
		{
			Keys: "up k", Hint: "select", Help: "select the line above", Basic: "select a line", Action: move(-1),
			Moves: true,
		},
		{Keys: "down j", Help: "select the line below", Action: move(1), Moves: true},
	}
	if p.Keys != nil {
		keys = append(keys, p.Keys(l.selected)...)
	}
	keys = append(keys, []shell.Binding{
		{
			Keys: "tab", Hint: "next", Help: "go to the next panel", Basic: "go to the next panel",
			Action: func() { d.Cycle(1) }, Moves: true,
		},
		{
			Keys: "esc", Hint: "back", Help: "go back to the tree", Basic: "go back to the tree",
			Action: func() { d.BringUp("") }, Moves: true,
		},
		{
			Keys: "enter left right h l", Help: "go back to the tree, and leave the panel open", Action: d.Blur,
			Moves: true,
		},
	}...)
	return append(keys, shell.Binding{Keys: "? f1", Hint: "explain", Help: "explain this panel", Action: func() {
		d.app.ShowHelp(p.Title, p.Explain(), keys)
	}})
}

// Scroll turns the wheel over a cell, and reports whether a panel was there.
func (d *Dock) Scroll(x, y, by int) (overPanel bool) {
	for _, p := range d.panels() {
		if l := d.list(p); l.area.Contains(x, y) {
			l.selected += by
			d.Focus(p.Name)
			return true
		}
	}
	return false
}
