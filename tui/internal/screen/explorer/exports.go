package explorer

import (
	"cmp"

	"github.com/gentzen/gentzen/prover/calculus"
	"github.com/gentzen/gentzen/prover/export"
	"github.com/gentzen/gentzen/tui/internal/message"
	"github.com/gentzen/gentzen/tui/internal/screen/exporter"
	"github.com/gentzen/gentzen/tui/internal/shell"
)

func (s *Screen) export() { s.openExporter() }
func (s *Screen) link()   { s.openExporter().ShowLink() }

// openExporter takes along the student's own countermodel, or else the one that is on the screen.
func (s *Screen) openExporter() *exporter.Screen {
	w := s.Bench
	countermodel := cmp.Or(w.Model.Confirmed, w.Verdicts.Countermodel(w.Cursor().Path))
	screen := exporter.New(s.app, w.Document.File(), w.Document.Path, countermodel)
	s.app.Push(screen)
	return screen
}

func exportHandout(app *shell.App, c *calculus.Calculus) {
	as := func(label string, format export.Format) shell.Choice {
		write := func(path string) {
			if err := app.Host.Files.Write(path, []byte(export.Handout(c, format))); err != nil {
				app.Complain(err)
				return
			}
			app.Say(message.Good, "Wrote %s.", path)
		}
		return shell.Choice{Label: label, Accept: func() {
			app.AskWhereToWrite("Write to:", "rules"+format.Extension(), "", write)
		}}
	}
	app.Choose("The rules of "+c.Name()+" on one page, as", as("text", export.Text), as("LaTeX", export.Ebproof),
		as("Markdown", export.Markdown))
}
