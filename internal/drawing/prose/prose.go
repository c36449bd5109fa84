// Package prose breaks commentary into paragraphs, and long lines into rows. It also guesses how long
// LaTeX is in print.
package prose

import (
	"strings"

	"github.com/charmbracelet/x/ansi"

	"github.com/gentzen/gentzen/prover/layout"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// Paragraphs returns commentary with a line for each paragraph. In a file an empty line ends one.
func Paragraphs(text string) (all []string) {
	var words []string
	for line := range strings.Lines(text + "\n\n") {
		more := strings.Fields(syntax.Printable(line))
		if len(more) == 0 && words != nil {
			all, words = append(all, strings.Join(words, " ")), nil
		}
		words = append(words, more...)
	}
	return all
}

// LeastWidth is what text gets however far it is indented.
const LeastWidth = 20

// Wrap breaks a line at spaces where it can. The later lines are indented as the first is, and then by hang.
func Wrap(line string, width int, hang string) []string {
	if ansi.StringWidth(line) <= width {
		return []string{line}
	}
	text := strings.TrimLeft(line, " ")
	indent := line[:len(line)-len(text)]
	width = max(width-len(indent)-len(hang), LeastWidth)
	var lines []string
	for word := range strings.SplitSeq(text, " ") {
		last := len(lines) - 1
		if last >= 0 && ansi.StringWidth(lines[last]+" "+word) <= width {
			lines[last] += " " + word
		} else {
			lines = append(lines, strings.Split(ansi.Hardwrap(word, width, true), "\n")...)
		}
	}
	for i := range lines {
		lines[i] = indent + strings.Repeat(hang, min(i, 1)) + lines[i]
	}
	return lines
}

// NarrowestRow is the least number of characters that a formula is wrapped to.
const NarrowestRow = 12

// Hang wraps a formula behind a lead, and indents the further rows as far. A width of 0 sets no limit.
func Hang(lead, formula string, width int) (rows []string) {
	if width == 0 {
		return []string{lead + formula}
	}
	indent := ansi.StringWidth(lead)
	for _, row := range layout.Breaks(formula, max(width-indent, NarrowestRow), nil) {
		rows, lead = append(rows, lead+formula[row.Start:row.End]), strings.Repeat(" ", indent)
	}
	return rows
}
