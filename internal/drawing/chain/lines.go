package chain

import (
	"strings"

	"github.com/charmbracelet/x/ansi"

	"github.com/gentzen/gentzen/internal/drawing/prose"
	"github.com/gentzen/gentzen/internal/equation"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// SideText writes a term as it stands in an equation, where (x * y) * z keeps its brackets.
func SideText(n syntax.Notation, t *sequent.Term) string {
	const other = "x"
	return strings.TrimPrefix(n.Formula(equation.Of(sequent.Apply(other), t)), n.Name(other)+" = ")
}

// LawText writes an equation without its quantifiers.
func LawText(f *sequent.Formula, n syntax.Notation) string {
	var variables []string
	for ; f.Op() == sequent.Forall; f = f.Left() {
		variables = append(variables, f.Variable())
	}
	return n.Formula(f, variables...)
}

// The words for a step that has no reason yet, and for one that reads its equation the other way.
const (
	StillToShow = "still to be shown"
	Backwards   = ", from right to left"
)

func reasonText(s equation.ChainStep, n syntax.Notation) string {
	switch {
	case s.Reason == nil:
		return StillToShow
	case s.Backwards:
		return "by " + LawText(s.Reason, n) + Backwards
	}
	return "by " + LawText(s.Reason, n)
}

// Lines puts the reasons in a column if that fits the width, and else each under its term.
// Without a width, each reason follows its term.
func Lines(c equation.Chain, n syntax.Notation, width int) []string {
	const gap = "    "
	column, longest := 0, 0
	for _, s := range c.Steps {
		column = max(column, ansi.StringWidth(SideText(n, s.Term)))
		longest = max(longest, ansi.StringWidth(reasonText(s, n)))
	}
	lines := prose.Hang("  ", SideText(n, c.Start), width)
	for _, s := range c.Steps {
		term, reason := "= "+SideText(n, s.Term), reasonText(s, n)
		switch {
		case width == 0:
			lines = append(lines, term+"  "+reason)
		case len("= ")+column+len(gap)+longest <= width:
			lines = append(lines, term+strings.Repeat(" ", len("= ")+column-ansi.StringWidth(term))+gap+reason)
		default:
			lines = append(lines, prose.Hang("= ", SideText(n, s.Term), width)...)
			lines = append(lines, prose.Hang(gap+gap, reason, width)...)
		}
	}
	return lines
}
