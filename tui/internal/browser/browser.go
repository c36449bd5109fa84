// Package browser is what every screen with a tree shares: its keys for looking, and the layout of the tree,
// the panels and a lesson's commentary.
package browser

import (
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/tui/internal/dock"
	"github.com/gentzen/gentzen/tui/internal/lesson"
	"github.com/gentzen/gentzen/tui/internal/shell"
	"github.com/gentzen/gentzen/tui/internal/treeview"
)

// A Subject is the tree that a screen is about, with its cursor.
type Subject[N comparable] interface {
	Where() (root N, cursor prover.Path)
	MoveTo(prover.Path)
	// Clicked gets a node, and the formula in it if the click was on one.
	Clicked(prover.Path, *sequent.Place)
	Annotate(run []N, atCursor bool) treeview.Annotation
}

// A Browser shows a subject.
type Browser[N comparable] struct {
	Dock *dock.Dock
	// Lesson is nil unless one is playing.
	Lesson *lesson.Player

	app     *shell.App
	subject Subject[N]
	view    *treeview.View[N]
	room    treeview.Room
}

// New returns a browser.
func New[N comparable](app *shell.App, subject Subject[N], view *treeview.View[N], d *dock.Dock) *Browser[N] {
	width, _ := app.Size()
	return &Browser[N]{Dock: d, app: app, subject: subject, view: view, room: roomFor(app, width)}
}

// roomFor goes by the terminal's height and not by the tree's, which a prompt changes for a moment.
func roomFor(app *shell.App, frameWidth int) treeview.Room {
	_, height := app.Size()
	return treeview.Room{Width: max(frameWidth-2, 1), LegendRows: height / 10}
}

// Tree returns the view, up to date with the subject. Several keys can come between two frames.
func (b *Browser[N]) Tree() *treeview.View[N] {
	root, cursor := b.subject.Where()
	b.view.Show(root, cursor, b.room)
	return b.view
}

// Scroll implements shell.Scroller.
func (b *Browser[N]) Scroll(x, y, dx, dy int) {
	overPanel := b.Dock.Scroll(x, y, dy)
	if !overPanel {
		b.scroll(8*dx, 3*dy)
	}
}

func (b *Browser[N]) scroll(dx, dy int) {
	_, cursor := b.subject.Where()
	if path := b.Tree().Scroll(dx, dy); path != cursor {
		b.subject.MoveTo(path)
	}
}

// UpAndDown move between the nodes of a branch.
func (b *Browser[N]) UpAndDown() []shell.Binding {
	return []shell.Binding{
		{
			Keys: "up k", Help: "go to the line above", Basic: "move through the tree", Moves: true,
			Action: func() { b.subject.MoveTo(b.Tree().Up()) },
		},
		{Keys: "down j", Help: "go to the line below", Moves: true, Action: func() { b.subject.MoveTo(b.Tree().Down()) }},
	}
}

// NodeKeys move between nodes that have no parts to select.
func (b *Browser[N]) NodeKeys() []shell.Binding {
	sideways := func(by int) func() { return func() { b.subject.MoveTo(b.Tree().Sideways(by)) } }
	return append(b.UpAndDown(), []shell.Binding{
		{Keys: "left h", Help: "go to the branch on the left", Moves: true, Action: sideways(-1)},
		{Keys: "right l", Help: "go to the branch on the right", Moves: true, Action: sideways(1)},
	}...)
}

// LookingKeys change what is seen, and nothing else.
func (b *Browser[N]) LookingKeys() []shell.Binding {
	scroll := func(dx, dy int) func() { return func() { b.scroll(dx, dy) } }
	keys := append([]shell.Binding{shell.Heading("Looking")}, b.Dock.CycleKeys()...)
	return append(keys, []shell.Binding{
		{
			Keys: "v", Help: "view as an outline, or as a tree again", Basic: "view as an outline, or as a tree",
			Action: func() { b.view.Toggle(treeview.Outline) },
		},
		{
			Keys: "E", Help: "show everything in the tree, or fit it to the width again",
			Action: func() { b.view.Toggle(treeview.Full) },
		},
		{Keys: "space", Help: "fold or unfold the steps above", Action: func() { b.Tree().Fold() }},
		{Keys: "z", Help: "zoom to this subtree, or out again", Action: func() { b.Tree().Zoom() }},
		{Keys: "shift+left <", Help: "scroll left", Moves: true, Action: scroll(-12, 0)},
		{Keys: "shift+right >", Help: "scroll right", Moves: true, Action: scroll(12, 0)},
		{Keys: "shift+up pgup", Help: "scroll up", Moves: true, Action: scroll(0, -8)},
		{Keys: "shift+down pgdown", Help: "scroll down", Moves: true, Action: scroll(0, 8)},
	}...)
}

// LeavingKeys end a screen that has nothing to save. table returns all of its keys.
func (b *Browser[N]) LeavingKeys(table func() []shell.Binding) []shell.Binding {
	a := b.app
	return []shell.Binding{
		shell.Heading("More"),
		{Keys: "N", Help: "go back to the start screen", Basic: "go back to the start screen", Action: a.Pop},
		{Keys: "q", Help: "quit", Basic: "quit", Action: a.Quit},
		{Keys: ":", Help: "search the commands", Action: func() { a.Search(":", a.Commands(table())) }},
		a.HelpKey(table),
	}
}
