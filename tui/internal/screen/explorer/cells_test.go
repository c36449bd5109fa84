package explorer

import (
	"strings"
	"testing"

	"github.com/muesli/termenv"
	"pgregory.net/rapid"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/testdata/fixture"
	"github.com/gentzen/gentzen/testdata/play"
	"github.com/gentzen/gentzen/themes"
	"github.com/gentzen/gentzen/tui/internal/look"
	"github.com/gentzen/gentzen/tui/internal/shell"
	"github.com/gentzen/gentzen/tui/internal/treeview"
)

// Partial proofs made at random have open goals everywhere, so they need every way of fitting.
func TestARandomProofFitsWhereverTheCursorGoes(t *testing.T) {
	l := look.New(themes.Theme{}, false, termenv.Ascii)
	plain := func(run []*prover.Node, _ bool) treeview.Annotation {
		return treeview.Annotation{Status: shell.When(run[0].IsOpen(), statusUnprovable)}
	}
	fixture.Check(t, func(r *rapid.T) {
		logic := fixture.Pick(r, fixture.Logics...)
		p := play.Randomly(r, logic, fixture.FirstOrder(5).Sequent(r, logic), 60)
		room := treeview.Room{Width: fixture.Pick(r, 48, 78, 118), LegendRows: 2}
		view, cursor := treeview.New[*prover.Node](newCells(l), l, nil), prover.Path("")
		if fixture.Pick(r, true, false, false) {
			view.Toggle(treeview.Outline)
		}
		for range 30 {
			view.Show(p.Root(), cursor, room)
			frame := strings.Join(view.Draw(12, plain), "\n")
			if strings.ContainsAny(view.Beyond(), "←→") || !strings.Contains(frame, l.Cursor) {
				r.Fatalf("at %q, in %d columns:\n%s", cursor, room.Width, frame)
			}
			cursor = fixture.Pick(r, view.Up(), view.Up(), view.Down(), view.Sideways(1), view.Sideways(-1))
		}
	})
}
