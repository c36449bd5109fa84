package export

import (
	"strings"

	"github.com/charmbracelet/x/ansi"

	"github.com/gentzen/gentzen/prover/layout"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// A medium is what a tree is fitted to. Text is measured in cells and rows, and LaTeX in hundredths of an em.
type medium struct {
	notation syntax.Notation
	// A height of 0 sets no limit.
	width, height int
	// character is the width of an average one.
	character int
	// These are the heights of a row of text and of an inference line.
	rowHeight, ruleHeight int
	// These widen a sequent, the space between premises, and that before a label.
	overhang, extraGap, labelGap int
	// labelPercent is how wide the type of a label is, in LaTeX.
	labelPercent int
	// repeatsGoals says that a reference to a subproof shows its sequent, where there is room.
	repeatsGoals bool
	// showsComments says that the commentary on a tree's steps takes room under it.
	showsComments bool
}

func cells(n syntax.Notation, width, height int) medium {
	return medium{notation: n, width: width, height: height, character: 1, rowHeight: 1, ruleHeight: 1}
}

// Lengths in LaTeX, for type of 10 points.
const (
	point       = 10
	latexColumn = 56 // what a column of Options.Width stands for

	articleWidth, articleHeight = 345 * point, 390 * point
	a4Width, a4Height           = 494 * point, 525 * point
	// A frame holds this much in beamer's own type, of 11 points.
	frameWidth, frameHeight = 270 * point, 190 * point
	// fragmentHeight can still be read when it is shrunk to the height of a frame.
	fragmentHeight = 270 * point
)

// paper returns the medium of a LaTeX format.
func (d *document) paper() medium {
	m := medium{
		notation: syntax.LaTeX, width: articleWidth, height: fragmentHeight, character: latexColumn,
		rowHeight: 12 * point, ruleHeight: 5 * point, extraGap: 15 * point, labelGap: 5 * point,
		labelPercent: scriptPercent,
	}
	if d.Format == Bussproofs {
		m.overhang, m.labelGap = 8*point, 3*point
	}
	switch {
	case d.Format == Beamer:
		m.width, m.height, m.repeatsGoals = slideWidth, slideHeight, true
		m.labelPercent, m.showsComments = slideLabelPercent, true
	case d.Standalone:
		m.width, m.height = a4Width, a4Height
	case d.Width > 0: // whoever gives a width has a page of their own in mind
		m.height = articleHeight
	}
	if d.Width > 0 {
		m.width = min(d.Width, 1<<20) * latexColumn
	}
	return m
}

func (m medium) measure(text string) int {
	if m.notation == syntax.LaTeX {
		return mathWidth(text)
	}
	return ansi.StringWidth(text)
}

// labelWidth includes the space before the label.
func (m medium) labelWidth(label string) int {
	if m.notation == syntax.LaTeX {
		return m.labelGap + mathWidth(label)*m.labelPercent/100
	}
	return ansi.StringWidth(label)
}

func (m medium) wrap(text string, width int) (rows []string) {
	var first func(string) (string, int)
	if m.notation == syntax.LaTeX {
		first = firstInMath
	}
	for _, row := range layout.Breaks(text, width, first) {
		rows = append(rows, text[row.Start:row.End])
	}
	return rows
}

// narrowestRow is the least number of characters that text is wrapped to.
const narrowestRow = 12

// hanging wraps plain text behind a lead, and indents the further rows as far. A width of 0 sets no limit.
func hanging(lead, text string, width int) []string {
	if width == 0 {
		return []string{lead + text}
	}
	indent := ansi.StringWidth(lead)
	rows := medium{}.wrap(text, max(width-indent, narrowestRow))
	for i := range rows {
		rows[i], lead = lead+rows[i], strings.Repeat(" ", indent)
	}
	return rows
}
