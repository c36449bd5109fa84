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
)

func TestTheManualListsTheKeys(t *testing.T) {
	var page strings.Builder
	page.WriteString("# Keys\n\nGenerated from the key tables by `UPDATE_DOCS=1 go test ./tui`. `?` shows the keys of the present screen.\n" +
		"`ctrl+c` quits at once and keeps unsaved work; `ctrl+z` suspends. A click selects, a second click applies, and the wheel scrolls.\n")
	list := func(title string, table []binding) {
		fmt.Fprintf(&page, "\n## %s\n\n| Keys | Action |\n|---|---|\n", title)
		for _, b := range table {
			switch {
			case b.action == nil:
				fmt.Fprintf(&page, "| | **%s** |\n", b.help)
			case b.keys == "":
				fmt.Fprintf(&page, "| from `:` | %s |\n", b.help)
			default:
				fmt.Fprintf(&page, "| `%s` | %s |\n", strings.ReplaceAll(b.keys, " ", "` `"), b.help)
			}
		}
	}
	// own leaves out the keys that the explorer's table has shown.
	var common []binding
	own := func(d *driver) []binding {
		return slices.DeleteFunc(d.wait().top().keys(), func(b binding) bool {
			return b.action == nil || slices.ContainsFunc(common, func(c binding) bool { return c.keys == b.keys && c.help == b.help })
		})
	}
	list("Start screen", own(drive(t, Config{})))
	d := explore(t, sequent.LJ, "p(a) |- exists x. p(x)")
	common = d.top().keys()
	list("Explorer", common)
	list("In a panel, such as the minimal answers", own(d.keys("tab", "tab")))
	list("Export", own(d.keys("esc", "e")))
	list("Lessons", own(drive(t, Config{Lesson: "first-steps"})))
	list("Programs, beside the explorer's keys for looking", own(drive(t, Config{Input: &source.Source{Path: "a.pl", Text: "a. ?- a."}})))
	list("Evaluations, likewise", own(drive(t, Config{Evaluation: &apt.Task{Formula: sequent.Top(), Algebra: apt.Integers}})))
	fixture.Page(t, "keys.md", page.String())
}
