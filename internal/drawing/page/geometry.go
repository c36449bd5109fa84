package page

import (
	"github.com/charmbracelet/x/ansi"

	"github.com/gentzen/gentzen/prover/layout"
)

// A Geometry is the room that a tree has, and how to measure what goes into it. All lengths are in one unit, which
// is a cell for text and a hundredth of an em for LaTeX.
type Geometry struct {
	// A Height of 0 sets no limit.
	Width, Height int
	// Character is the width of an average one.
	Character int
	// These are the heights of a row of text and of an inference line.
	RowHeight, RuleHeight int
	// These widen a sequent, and the space between premises.
	Overhang, ExtraGap int

	// Measure returns the width of a formula, and LabelWidth that of a label with the space before it.
	Measure, LabelWidth func(text string) int
	// FirstPiece is as for layout.Breaks.
	FirstPiece func(text string) (piece string, width int)
	// CommentHeight, if set, returns the room that a step's commentary takes under its tree.
	CommentHeight func(comment string) int

	// OpenMark follows an open goal.
	OpenMark string
	// RepeatsGoals says that a reference to a subproof shows its sequent, where there is room.
	RepeatsGoals bool
}

// PlainOpenMark follows an open goal in plain text.
const PlainOpenMark = "  (open)"

// Cells returns the geometry of plain text, which may be of any height.
func Cells(width int) Geometry {
	return Geometry{
		Width: width, Character: 1, RowHeight: 1, RuleHeight: 1,
		Measure: ansi.StringWidth, LabelWidth: ansi.StringWidth, OpenMark: PlainOpenMark,
	}
}

// Wrap breaks a formula into rows.
func (g Geometry) Wrap(text string, width int) (rows []string) {
	for _, row := range layout.Breaks(text, width, g.FirstPiece) {
		rows = append(rows, text[row.Start:row.End])
	}
	return rows
}

// suitsAsLabel reports whether a label leaves enough room for the sequents.
func (g Geometry) suitsAsLabel(label string) bool { return g.LabelWidth(label) <= g.Width/3 }
