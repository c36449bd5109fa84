package browser

import (
	"slices"
	"strings"

	"github.com/gentzen/gentzen/tui/internal/dock"
	"github.com/gentzen/gentzen/tui/internal/look"
	"github.com/gentzen/gentzen/tui/internal/treeview"
)

// A Pane is a section below the tree, in the same frame.
type Pane interface {
	// Need returns the rows that it wants, maybe none.
	Need(width int) int
	// Draw returns its painted title and its lines.
	Draw(at look.Area) look.Section
}

// The least rows: for the tree to show the cursor's line with a neighbour, and for a pane with its title.
const (
	leastTreeRows = 4
	leastPaneRows = 5
	frameRows     = 2
)

// View lays out a screen: the header, the tree with its pane, the panels, and a lesson's commentary. pane may be nil.
func (b *Browser[N]) View(header, title string, pane Pane, width, height int) []string {
	commentary := b.Lesson.View(width, height/3)
	body := look.Area{Y: 1, Width: width, Height: max(height-1-len(commentary), 0)}
	side := b.Dock.SideWidth(body.Width, body.Height)
	frame := look.Area{Y: body.Y, Width: width - side, Height: body.Height}
	b.room = roomFor(b.app, frame.Width)
	paneRows := 0
	if pane != nil {
		paneRows = pane.Need(b.room.Width)
	}
	if side > 0 {
		lines := look.Rows(b.frame(title, frame, pane, paneRows), body.Height)
		for i, line := range b.Dock.Column(look.Area{X: frame.Width, Y: body.Y, Width: side, Height: body.Height}) {
			lines[i] += line
		}
		return slices.Concat([]string{header}, lines, commentary)
	}
	panels := b.Dock.DrawBelow(b.roomForPanels(body, paneRows))
	frame.Height -= len(panels)
	return slices.Concat([]string{header}, b.frame(title, frame, pane, paneRows), panels, commentary)
}

func (b *Browser[N]) roomForPanels(body look.Area, paneRows int) dock.Room {
	_, height := b.app.Size()
	kept := frameRows + leastTreeRows
	switch {
	case paneRows > 0 && b.app.IsAsking(): // the goal is what a choice is made from
		kept += 1 + paneRows
	case paneRows > 0 && !b.Dock.IsFocused():
		kept += min(1+paneRows, leastPaneRows)
	}
	return dock.Room{
		Bottom: body.Y + body.Height, Width: body.Width,
		Rows: body.Height - kept, RowsEach: max(height/16, 1), FrontRows: max(height/6, 3),
	}
}

func (b *Browser[N]) frame(title string, at look.Area, pane Pane, paneRows int) []string {
	l, tree := b.app.Look, b.Tree()
	inner := at.Height - frameRows
	if inner < 1 || at.Width < 6 {
		return look.Rows(tree.Draw(at.Height, b.subject.Annotate), at.Height)
	}
	// The pane may have all that the tree can do without.
	paneRows = min(paneRows, inner-1-min(tree.Height(), max(leastTreeRows, inner/4)))
	treeArea := look.Area{X: at.X + 1, Y: at.Y + 1, Width: at.Width - 2, Height: inner}
	var below []look.Section
	if paneRows > 0 {
		treeArea.Height -= 1 + paneRows
		paneArea := look.Area{X: treeArea.X, Y: treeArea.Y + treeArea.Height + 1, Width: treeArea.Width, Height: paneRows}
		below = append(below, pane.Draw(paneArea))
	}
	lines := tree.Draw(treeArea.Height, b.subject.Annotate)
	b.app.OnClick(treeArea, func(x, y int) {
		b.Dock.Blur()
		if path, formula, found := b.Tree().Hit(x, y); found {
			b.subject.Clicked(path, formula)
		}
	})
	sections := append([]look.Section{{Title: b.title(title), Lines: lines}}, below...)
	return l.Sections("", at.Width, !b.Dock.IsFocused(), sections...)
}

// title also says what the tree leaves out, and how to see it.
func (b *Browser[N]) title(name string) string {
	l, tree := b.app.Look, b.view
	var notes []string
	if arrows := tree.Beyond(); arrows != "" {
		notes = append(notes, "more "+arrows)
	}
	switch {
	case tree.Form() == treeview.Full:
		notes = append(notes, "in full; E fits it")
	case tree.IsAbridged():
		notes = append(notes, "fitted; E shows all")
	}
	if tree.IsZoomed() {
		notes = append(notes, "zoomed; z zooms out")
	}
	if notes == nil {
		return l.Say(look.Title, name)
	}
	return l.Say(look.Title, name) + l.Paint(look.Dim, "  "+strings.Join(notes, " "+l.Dot+" "))
}
