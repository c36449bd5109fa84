package svg

import (
	"strings"

	"github.com/gentzen/gentzen/internal/drawing/prose"
	"github.com/gentzen/gentzen/internal/searchtree"
)

const (
	// nodeColumns is the width at which the text of a node is broken.
	nodeColumns = 40
	siblingGap  = 3 * cellWidth
	edgeHeight  = 1.5 * lineHeight
)

// A searchBox is a subtree with the room that it takes. The label of an edge stands where it ends, above the node.
type searchBox struct {
	label, rows, verdict []string
	children             []*searchBox
	width, childrenWidth float64
}

// SearchTree returns an image of a search tree, with the root at the top.
func SearchTree(root *searchtree.Picture, description string) string {
	var c canvas
	c.drawSearchBox(newSearchBox(root), 0, 0)
	return c.File("The search tree for "+root.Text, description)
}

func newSearchBox(p *searchtree.Picture) *searchBox {
	wrapped := func(text string) []string {
		if text = strings.TrimSpace(text); text == "" {
			return nil
		}
		return prose.Hang("", text, nodeColumns)
	}
	b := &searchBox{label: wrapped(p.Move + " " + p.Unifier), rows: wrapped(p.Text)}
	switch p.Status {
	case searchtree.Answer:
		b.rows, b.verdict = nil, wrapped("✓ "+p.Text)
	case searchtree.Failed:
		b.verdict = wrapped("✗ " + p.Reason)
	case searchtree.Loop, searchtree.TriedAbove, searchtree.Unknown:
		b.verdict = wrapped(p.Reason)
	case searchtree.Unopened:
		b.verdict = []string{"⋮"}
	}
	for i, child := range p.Children {
		b.children = append(b.children, newSearchBox(child))
		b.childrenWidth += b.children[i].width + siblingGap*float64(min(i, 1))
	}
	b.width = b.childrenWidth
	for _, rows := range [][]string{b.label, b.rows, b.verdict} {
		for _, row := range rows {
			b.width = max(b.width, textWidth(row))
		}
	}
	return b
}

// drawSearchBox draws a subtree, given its top left corner.
func (c *canvas) drawSearchBox(b *searchBox, x, y float64) {
	centre := x + b.width/2
	put := func(rows []string, style textStyle) {
		for _, row := range rows {
			c.put(centre-textWidth(row)/2, y, row, style)
			y += lineHeight
		}
	}
	put(b.label, accent)
	put(b.rows, regular)
	put(b.verdict, bold)
	x = centre - b.childrenWidth/2
	for _, child := range b.children {
		c.line(centre, y+2, x+child.width/2, y+edgeHeight)
		c.drawSearchBox(child, x, y+edgeHeight)
		x += child.width + siblingGap
	}
}
