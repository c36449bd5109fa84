package latex

import (
	"strings"

	"github.com/gentzen/gentzen/internal/drawing/document"
	"github.com/gentzen/gentzen/internal/drawing/page"
	"github.com/gentzen/gentzen/internal/drawing/prose"
)

// This file guesses whether a fragment fits one beamer frame. Lengths are for type of 10 points, as everywhere.

const (
	// underFrameTitle is all the room of a frame.
	underFrameTitle = 215 * point
	// tallestOnFrame is the height that shrinkToFit leaves.
	tallestOnFrame = 178 * point
	frameRow       = 125
	// aroundBlock is the space that comes with a displayed tree or a run of paragraphs.
	aroundBlock = 15 * point
)

// frameAdvice returns a comment for a fragment that is too high for one frame.
func (s Style) frameAdvice(o document.Options, height int) string {
	if o.Standalone || s == Beamer || height <= underFrameTitle {
		return ""
	}
	return `% Too long for one beamer frame: use \begin{frame}[allowframebreaks], ` +
		"or export with --format beamer.\n"
}

func heightOnFrame(p *page.Part, legend []*page.Name) int {
	height := min(p.Box.Item.Height, tallestOnFrame) + aroundBlock + rowsOfLegend(legend...)*frameRow
	if p.Name != "" {
		height += 2 * frameRow
	}
	return height
}

func proseHeight(latex string) (height int) {
	const rowLength = 55
	if latex == "" {
		return 0
	}
	if before, model, hasModel := strings.Cut(latex, beginModel); hasModel {
		// A countermodel shrinks itself to one frame, and may fill it.
		_, after, _ := strings.Cut(model, endModel)
		latex, height = before+after, underFrameTitle-2*aroundBlock
	}
	paragraphs := strings.Split(latex, `\par`)
	for _, paragraph := range paragraphs[:len(paragraphs)-1] {
		height += (1 + (prose.PrintedLength(paragraph)+strings.Count(paragraph, " "))/rowLength) * frameRow
	}
	return height + aroundBlock
}
