package tui_test

import (
	"fmt"
	"log"

	"github.com/gentzen/gentzen/prover/source"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/themes"
	"github.com/gentzen/gentzen/tui"
)

// This opens a sequent in LJ, and judges goals only on request. It needs a terminal.
func ExampleRun() {
	theme, _ := themes.Named("default")
	err := tui.Run(tui.Config{
		Input: &source.Source{Text: "p -> ~~p"}, Logic: sequent.LJ, Theme: theme, Feedback: tui.FeedbackAsked,
	})
	if err != nil {
		log.Fatal(err)
	}
}

// An input that cannot be read is refused before the screen changes.
func ExampleRun_badInput() {
	fmt.Println(tui.Run(tui.Config{Input: &source.Source{Path: "one.seq", Text: "p & |- q"}}))
	// Output: one.seq, line 1, column 5: expected a formula after “&”, found “|-”
}
