package latex

import (
	"github.com/gentzen/gentzen/internal/drawing/document"
	"github.com/gentzen/gentzen/internal/drawing/page"
)

// Lengths in LaTeX, for type of 10 points.
const (
	point       = 10
	columnWidth = 56 // what a column of Options.Width stands for

	articleWidth, articleHeight = 345 * point, 390 * point
	a4Width, a4Height           = 494 * point, 525 * point
	// A frame holds this much in beamer's own type, of 11 points.
	frameWidth, frameHeight = 270 * point, 190 * point
	// fragmentHeight can still be read when it is shrunk to the height of a frame.
	fragmentHeight = 270 * point
)

// geometry returns the room that a tree has in a style.
func (s Style) geometry(o document.Options) page.Geometry {
	g := page.Geometry{
		Width: articleWidth, Height: fragmentHeight, Character: columnWidth,
		RowHeight: 12 * point, RuleHeight: 5 * point, ExtraGap: 15 * point,
		Measure: mathWidth, FirstPiece: firstInMath, OpenMark: ` \quad\textit{(open)}`,
	}
	labelGap, labelPercent := 5*point, scriptPercent
	if s == Bussproofs {
		g.Overhang, labelGap = 8*point, 3*point
	}
	switch {
	case s == Beamer:
		g.Width, g.Height, g.RepeatsGoals, labelPercent = slideWidth, slideHeight, true, slideLabelPercent
		g.CommentHeight = func(comment string) int { return len(commentPages(comment)[0]) * slideRow }
	case o.Standalone:
		g.Width, g.Height = a4Width, a4Height
	case o.Width > 0: // whoever gives a width has a page of their own in mind
		g.Height = articleHeight
	}
	if o.Width > 0 {
		g.Width = min(o.Width, 1<<20) * columnWidth
	}
	g.LabelWidth = func(label string) int { return labelGap + mathWidth(label)*labelPercent/100 }
	return g
}
