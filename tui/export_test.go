package tui

import (
	"testing"

	"github.com/gentzen/gentzen/sequent"
)

func TestExportShowsItsOptionsAndHelp(t *testing.T) {
	d := explore(t, sequent.LJ, "p -> p").keys("a", "e").sees("[ ] p primitive", "? help").lacks("whole document")
	d.keys("p").sees("[x] p primitive").keys("7", "s").sees("[x] s whole document", `\documentclass`)
	d.keys("?").sees("make LaTeX a whole document").keys("esc").sees("[ebproof]")
}
