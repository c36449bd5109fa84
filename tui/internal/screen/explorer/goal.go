package explorer

import (
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/tui/internal/goalpane"
	"github.com/gentzen/gentzen/tui/internal/look"
	"github.com/gentzen/gentzen/tui/internal/shell"
	"github.com/gentzen/gentzen/tui/internal/treeview"
	"github.com/gentzen/gentzen/tui/internal/workbench"
)

// A goalPane shows the sequent under the cursor whole, when the tree does not.
type goalPane struct {
	app     *shell.App
	bench   *workbench.Workbench
	tree    func() *treeview.View[*prover.Node]
	picker  *picker
	clicked func(prover.Path, *sequent.Place)

	layout  *goalpane.Layout
	laidOut layoutKey
	rows    steadyRows
	top     int
	area    look.Area
}

type layoutKey struct {
	node  *prover.Node
	width int
}

// steadyRows is a height that does not shrink while the proof stays the same, so that moving the cursor
// does not make the screen jump.
type steadyRows struct {
	proof       *prover.Proof
	width, rows int
}

// atLeast returns the height for the present need. No more than most rows are held on to.
func (s *steadyRows) atLeast(need, most int, p *prover.Proof, width int) int {
	if s.proof != p || s.width != width {
		*s = steadyRows{proof: p, width: width}
	}
	s.rows = max(min(s.rows, most), need)
	return s.rows
}

// Need implements browser.Pane.
func (g *goalPane) Need(width int) int {
	c, need := g.bench.Cursor(), 0
	if key := (layoutKey{c.Node, width}); key != g.laidOut {
		g.layout, g.laidOut, g.top = goalpane.LayOut(g.app.Look, c.Node.Goal(), c.Added, width), key, 0
	}
	if !g.tree().ShowsWhole() || g.rows.rows > 0 && g.rows.proof == g.bench.Proof() && g.rows.width == width {
		need = g.layout.Height
	}
	_, height := g.app.Size()
	return g.rows.atLeast(need, height/6, g.bench.Proof(), width)
}

// Draw implements browser.Pane.
func (g *goalPane) Draw(at look.Area) look.Section {
	l, c := g.app.Look, g.bench.Cursor()
	window := g.layout.Draw(at.Height, g.top, goalpane.Marks{Selected: c.Selected, Lit: g.picker.culprit()})
	g.top, g.area = window.Top, at
	for _, position := range window.Positions {
		position.X, position.Y = position.X+at.X, position.Y+at.Y
		g.app.OnClick(position.Area, func(int, int) { g.clicked(c.Path, &position.Place) })
	}
	title := l.Paint(look.Title, "Goal")
	if window.Hidden != "" {
		title += l.Say(look.Warn, "  "+window.Hidden) + l.Say(look.Dim, " "+l.Dot+" V shows all")
	}
	return look.Section{Title: title, Lines: window.Lines}
}

// page shows the sequent on a screen of its own.
func (g *goalPane) page() {
	c := g.bench.Cursor()
	g.app.Page("Goal", func(width, _ int) []string {
		layout := goalpane.LayOut(g.app.Look, c.Node.Goal(), c.Added, width)
		return layout.Draw(layout.Height, 0, goalpane.Marks{}).Lines
	})
}
