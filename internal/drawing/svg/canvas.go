// Package svg writes a document as an image that needs nothing from outside.
//
// put stands on a grid of cells, as in a terminal, because the viewer's font is not known. A sign such as ⊢ may
// come from another font than the letters, so each is put in its own cell, and no error in width can add up.
package svg

import (
	"encoding/xml"
	"fmt"
	"math"
	"strings"
	"unicode"

	"github.com/charmbracelet/x/ansi"
)

// The size of a cell, in pixels.
const (
	cellWidth  = 9.0
	lineHeight = 20.0
)

const (
	fontSize = 14.9 // a typewriter font is at most 0.603 times as wide
	baseline = 15.0 // from the top of a line
	margin   = 16.0
	fonts    = "'DejaVu Sans Mono', Menlo, Consolas, 'Liberation Mono', monospace"
	ink      = "#1b1f24"
)

// A textStyle is how text looks, as attributes.
type textStyle string

// The styles.
const (
	regular textStyle = ""
	bold    textStyle = ` font-weight="bold"`
	accent  textStyle = ` fill="#1f5aa6"`
)

// A canvas grows to hold what is drawn on it. Y grows downwards from 0.
type canvas struct {
	text, lines strings.Builder
	// width and height are how far it has been drawn on.
	width, height float64
}

// skip leaves room at the bottom, unless the image is empty.
func (c *canvas) skip(height float64) {
	if c.height > 0 {
		c.height += height
	}
}

// textWidth returns the room that a line of text takes.
func textWidth(text string) float64 { return cellWidth * float64(ansi.StringWidth(text)) }

func (c *canvas) cover(x, y float64) { c.width, c.height = max(c.width, x), max(c.height, y) }

func escaped(text string) string {
	var b strings.Builder
	_ = xml.EscapeText(&b, []byte(text)) // a Builder never fails
	return b.String()
}

func isSign(r rune) bool { return r > unicode.MaxASCII && unicode.In(r, unicode.Sm, unicode.No) }

// put writes a line, given its top left corner.
func (c *canvas) put(x, y float64, text string, style textStyle) {
	c.cover(x+textWidth(text), y+lineHeight)
	fmt.Fprintf(&c.text, `<text y="%.1f" xml:space="preserve"%s>`, y+baseline, style)
	for text != "" {
		run, _ := ansi.FirstGraphemeCluster(text, ansi.GraphemeWidth)
		if strings.ContainsFunc(run, isSign) {
			fmt.Fprintf(&c.text, `<tspan x="%.1f" text-anchor="middle">%s</tspan>`, x+textWidth(run)/2, escaped(run))
		} else {
			run = text[:strings.IndexFunc(text+"∀", isSign)]
			fmt.Fprintf(&c.text, `<tspan x="%.1f" textLength="%g" lengthAdjust="spacingAndGlyphs">%s</tspan>`,
				x, textWidth(run), escaped(run))
		}
		x, text = x+textWidth(run), text[len(run):]
	}
	c.text.WriteString("</text>\n")
}

// line draws a straight line.
func (c *canvas) line(x1, y1, x2, y2 float64) {
	c.cover(max(x1, x2), max(y1, y2))
	fmt.Fprintf(&c.lines, `<line x1="%.1f" y1="%.1f" x2="%.1f" y2="%.1f"/>`+"\n", x1, y1, x2, y2)
}

// circle draws a circle around a centre.
func (c *canvas) circle(x, y, radius float64) {
	c.cover(x+radius, y+radius)
	fmt.Fprintf(&c.lines, `<circle cx="%.1f" cy="%.1f" r="%g"/>`+"\n", x, y, radius)
}

// The image brings its own white ground, since it cannot know whether the page is light or dark.
// It has no ids and no style sheet, which would reach into a page that it is pasted in.
const fileFormat = `<svg xmlns="http://www.w3.org/2000/svg" role="img"` +
	` width="%[1]g" height="%[2]g" viewBox="0 0 %[1]g %[2]g">
<title>%[3]s</title>
<desc>%[4]s</desc>
<rect width="%[1]g" height="%[2]g" rx="8" fill="#ffffff"/>
<g transform="translate(%[5]g %[5]g)" fill="none" stroke="%[6]s" stroke-linecap="round">
%[7]s</g>
<g transform="translate(%[5]g %[5]g)" fill="%[6]s" font-size="%[8]g" font-family="%[9]s">
%[10]s</g>
</svg>
`

// File returns the image as a file. The title and the description are for those who cannot see it.
func (c *canvas) File(title, description string) string {
	return fmt.Sprintf(fileFormat, math.Ceil(c.width+2*margin), math.Ceil(c.height+2*margin),
		escaped(title), escaped(description), margin, ink, c.lines.String(), fontSize, fonts, c.text.String())
}
