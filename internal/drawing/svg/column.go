package svg

import (
	"strings"

	"github.com/gentzen/gentzen/internal/drawing/document"
	"github.com/gentzen/gentzen/internal/drawing/prose"
)

// A Column is an image that is filled from the top down, with one proof or several.
type Column struct {
	canvas
	columns int // of its prose
}

const (
	// paragraphGap stands between the blocks of an image, and ruleHeight is the room of an inference line.
	paragraphGap = lineHeight / 2
	ruleHeight   = 8.0
	// leastColumns is how wide prose may be beside the narrowest tree.
	leastColumns = 72
)

// NewColumn returns an empty image.
func NewColumn(o document.Options) *Column { return &Column{columns: min(o.Columns(), leastColumns)} }

// write adds a line at the bottom, broken to the width.
func (c *Column) write(line, hang string, style textStyle) {
	for _, piece := range prose.Wrap(line, c.columns, hang) {
		text := strings.TrimLeft(piece, " ")
		c.put(cellWidth*float64(len(piece)-len(text)), c.height, text, style)
	}
}

func (c *Column) paragraphs(indent, text string) {
	for i, paragraph := range prose.Paragraphs(text) {
		if i > 0 || indent == "" {
			c.skip(paragraphGap)
		}
		c.write(indent+paragraph, "", regular)
	}
}
