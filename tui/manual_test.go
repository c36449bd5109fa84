package tui

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/gentzen/gentzen/answers/apt"
	"github.com/gentzen/gentzen/prover/source"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/testdata/fixture"
	"github.com/gentzen/gentzen/tui/internal/shell"
	"github.com/gentzen/gentzen/tui/library"
)

const keysIntroduction = `# Keys

Generated from the key tables by ~UPDATE_DOCS=1 go test ./tui~. ~?~ shows the keys of the present screen.
~ctrl+c~ quits at once and keeps unsaved work; ~ctrl+z~ suspends. A digit picks from any menu.

A click selects a formula, and a second click applies its rule. The footer, the panels, the choices and the logics
can be clicked too, and the wheel scrolls. In a line of text, Option or Alt with an arrow moves by a word.
`

func TestTheManualListsTheKeys(t *testing.T) {
	var page strings.Builder
	page.WriteString(strings.ReplaceAll(keysIntroduction, "~", "`"))
	list := func(title string, table []shell.Binding) {
		fmt.Fprintf(&page, "\n## %s\n\n| Keys | Action |\n|---|---|\n", title)
		for _, b := range table {
			switch {
			case b.IsHeading():
				fmt.Fprintf(&page, "| | **%s** |\n", b.Help)
			case b.Keys == "":
				fmt.Fprintf(&page, "| from `:` | %s |\n", b.Help)
			default:
				fmt.Fprintf(&page, "| `%s` | %s |\n", strings.ReplaceAll(b.Keys, " ", "` `"), b.Help)
			}
		}
	}
	// own leaves out the keys that the explorer's table has shown.
	var common []shell.Binding
	own := func(d *driver) []shell.Binding {
		return slices.DeleteFunc(d.wait().Top().Keys(), func(b shell.Binding) bool {
			isSame := func(c shell.Binding) bool { return c.Keys == b.Keys && c.Help == b.Help }
			return b.IsHeading() || slices.ContainsFunc(common, isSame)
		})
	}
	list("Start screen", own(drive(t, Config{})))
	d := explore(t, sequent.LJ, "p(a) |- exists x. p(x)")
	common = d.Top().Keys()
	list("Explorer", common)
	list("In a panel, such as the minimal answers", own(d.keys("tab", "tab")))
	list("Export", own(d.keys("esc", "e")))
	list("Eliminating cuts", own(lessonProof(t, "cut-elimination").keys("X", "enter", "enter")))
	list("A sheet", own(drive(t, Config{Input: &source.Source{Text: library.Sheet()}, WorkFolder: t.TempDir()})))
	list("Endless practice", own(drive(t, Config{}).keys("4", "enter")))
	list("Lessons", own(drive(t, Config{Lesson: "first-steps"})))
	program := &source.Source{Path: "a.pl", Text: "a. ?- a."}
	list("Programs, beside the explorer's keys for looking", own(drive(t, Config{Input: program})))
	task := &apt.Task{Formula: sequent.Top(), Algebra: apt.Integers}
	list("Evaluations, likewise", own(drive(t, Config{Evaluation: task})))
	fixture.Page(t, "keys.md", page.String())
}
