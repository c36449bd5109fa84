package tui

import (
	tea "github.com/charmbracelet/bubbletea"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/tui/internal/look"
	"github.com/gentzen/gentzen/tui/internal/treeview"
)

// A browser is a tree with a cursor on one node: what every screen with a tree shares.
type browser[N comparable] struct {
	tree   treeview.View[N]
	cursor prover.Path
	// moved, if set, hears of each new place of the cursor.
	moved func()
}

func (b *browser[N]) moveTo(path prover.Path) {
	b.tree.Reveal(path)
	b.setCursor(path)
}

func (b *browser[N]) setCursor(path prover.Path) {
	if b.cursor = path; b.moved != nil {
		b.moved()
	}
}

func (b *browser[N]) scroll(dx, dy int) {
	if path := b.tree.Scroll(dx, dy, b.cursor); path != b.cursor {
		b.setCursor(path)
	}
}

// nodeKeys move between nodes, for a tree whose nodes have no parts to select.
func (b *browser[N]) nodeKeys() []binding {
	sideways := func(by int) func() {
		return func() { path, _ := b.tree.Sideways(b.cursor, by); b.moveTo(path) }
	}
	return []binding{
		{keys: "up k", hint: "move", help: "go to the line above", action: func() { b.moveTo(b.tree.Up(b.cursor, 0)) }},
		{keys: "down j", help: "go to the line below", action: func() { b.moveTo(b.tree.Down(b.cursor)) }},
		{keys: "left h", help: "go to the branch on the left", action: sideways(-1)},
		{keys: "right l", help: "go to the branch on the right", action: sideways(1)},
	}
}

func (b *browser[N]) lookingKeys(d *dock) []binding {
	scroll := func(dx, dy int) func() { return func() { b.scroll(dx, dy) } }
	return []binding{
		heading("Looking"),
		{keys: "tab", hint: "panels", help: "go to the next panel", action: func() { d.cycle(1) }},
		{keys: "shift+tab", help: "go to the previous panel", action: func() { d.cycle(-1) }},
		{keys: "v", help: "view as a tree or as an outline", action: func() { b.tree.Outline = !b.tree.Outline; b.tree.Reveal(b.cursor) }},
		{keys: "space", help: "fold or unfold the steps above", action: func() { b.tree.Fold(b.cursor) }},
		{keys: "z", help: "zoom to this subtree, or out again", action: func() { b.tree.Zoom(b.cursor) }},
		{keys: "shift+left <", help: "scroll left", action: scroll(-12, 0)},
		{keys: "shift+right >", help: "scroll right", action: scroll(12, 0)},
		{keys: "shift+up pgup", help: "scroll up", action: scroll(0, -8)},
		{keys: "shift+down pgdown", help: "scroll down", action: scroll(0, 8)},
	}
}

func (b *browser[N]) frame(title string, at area, focused bool, decorate func(prover.Path, N, *treeview.Cell) treeview.Decor) []string {
	l := b.tree.Look
	if b.tree.Zoomed() != "" {
		title += ", zoomed (z zooms out)"
	}
	lines := b.tree.Render(at.width-2, at.height-2, b.cursor, decorate)
	return l.Frame(l.Say(look.Title, title), l.Paint(look.Dim, b.tree.Beyond()), lines, at.width, at.height, focused)
}

// click handles the mouse over the panels and the tree. For a click on a node it returns the column within its text.
func (b *browser[N]) click(msg tea.MouseMsg, d *dock) (column int, onNode bool) {
	dx, dy := wheel(msg)
	switch path, column, found := b.tree.Hit(msg.X-1, msg.Y-2); {
	case d.click(msg.X, msg.Y, dy):
	case dx != 0 || dy != 0:
		b.scroll(8*dx, 3*dy)
	case found && msg.Button == tea.MouseButtonLeft:
		b.moveTo(path)
		return column, true
	}
	return 0, false
}

// wheel returns which way the wheel turned. With shift, it goes sideways.
func wheel(msg tea.MouseMsg) (dx, dy int) {
	dx = map[tea.MouseButton]int{tea.MouseButtonWheelLeft: -1, tea.MouseButtonWheelRight: 1}[msg.Button]
	dy = map[tea.MouseButton]int{tea.MouseButtonWheelUp: -1, tea.MouseButtonWheelDown: 1}[msg.Button]
	if msg.Shift && dy != 0 {
		return dy, 0
	}
	return dx, dy
}

// leavingKeys end a screen that has nothing to save.
func (a *app) leavingKeys(table func() []binding) []binding {
	return []binding{
		heading("More"),
		{keys: "N", help: "go back to the start screen", action: a.pop},
		{keys: "q", help: "quit", action: func() { a.do(tea.Quit) }},
		{keys: ":", help: "search the commands", action: func() { a.search(":", a.commands(table())) }},
		{keys: "? f1", hint: "help", help: "show this help", action: func() { a.showHelp(table()) }},
	}
}

// A textPanel is a panel whose lines are made elsewhere.
type textPanel struct {
	look      *look.Look
	name, tab string
	lines     func() []message
}

func (t *textPanel) heading() (name, tab, note string) { return t.name, t.tab, "" }
func (t *textPanel) count() int                        { return len(t.lines()) }
func (t *textPanel) keys(int) []binding                { return nil }

func (t *textPanel) row(i, width int) []string {
	line := t.lines()[i]
	return t.look.Wrap(line.role, line.text, width, 8)
}
