// Package svg draws text and lines as a picture that needs nothing from outside.
//
// Text stands on a grid of cells, as in a terminal, because the viewer's font is not known. A sign such as ⊢ may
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
	CellWidth  = 9.0
	LineHeight = 20.0
)

const (
	fontSize = 14.9 // a typewriter font is at most 0.603 times as wide
	baseline = 15.0 // from the top of a line
	margin   = 16.0
	fonts    = "'DejaVu Sans Mono', Menlo, Consolas, 'Liberation Mono', monospace"
	ink      = "#1b1f24"
)

// A Style is how text looks, as attributes.
type Style string

// The styles.
const (
	Plain  Style = ""
	Bold   Style = ` font-weight="bold"`
	Accent Style = ` fill="#1f5aa6"`
)

// A Picture grows to hold what is drawn on it. Y grows downwards from 0.
type Picture struct {
	text, lines   strings.Builder
	width, height float64
}

// Height returns how far down the picture has been drawn on.
func (p *Picture) Height() float64 { return p.height }

// Skip leaves room at the bottom, unless the picture is empty.
func (p *Picture) Skip(height float64) {
	if p.height > 0 {
		p.height += height
	}
}

// Width returns the room that a line of text takes.
func Width(text string) float64 { return CellWidth * float64(ansi.StringWidth(text)) }

func (p *Picture) cover(x, y float64) { p.width, p.height = max(p.width, x), max(p.height, y) }

func escaped(text string) string {
	var b strings.Builder
	_ = xml.EscapeText(&b, []byte(text)) // a Builder never fails
	return b.String()
}

func isSign(r rune) bool { return r > unicode.MaxASCII && unicode.In(r, unicode.Sm, unicode.No) }

// Text writes a line, given its top left corner.
func (p *Picture) Text(x, y float64, text string, style Style) {
	p.cover(x+Width(text), y+LineHeight)
	fmt.Fprintf(&p.text, `<text y="%.1f" xml:space="preserve"%s>`, y+baseline, style)
	for text != "" {
		run, _ := ansi.FirstGraphemeCluster(text, ansi.GraphemeWidth)
		if strings.ContainsFunc(run, isSign) {
			fmt.Fprintf(&p.text, `<tspan x="%.1f" text-anchor="middle">%s</tspan>`, x+Width(run)/2, escaped(run))
		} else {
			run = text[:strings.IndexFunc(text+"∀", isSign)]
			fmt.Fprintf(&p.text, `<tspan x="%.1f" textLength="%g" lengthAdjust="spacingAndGlyphs">%s</tspan>`,
				x, Width(run), escaped(run))
		}
		x, text = x+Width(run), text[len(run):]
	}
	p.text.WriteString("</text>\n")
}

// Line draws a straight line.
func (p *Picture) Line(x1, y1, x2, y2 float64) {
	p.cover(max(x1, x2), max(y1, y2))
	fmt.Fprintf(&p.lines, `<line x1="%.1f" y1="%.1f" x2="%.1f" y2="%.1f"/>`+"\n", x1, y1, x2, y2)
}

// Circle draws a circle around a centre.
func (p *Picture) Circle(x, y, radius float64) {
	p.cover(x+radius, y+radius)
	fmt.Fprintf(&p.lines, `<circle cx="%.1f" cy="%.1f" r="%g"/>`+"\n", x, y, radius)
}

// The picture brings its own white ground, since it cannot know whether the page is light or dark.
// It has no ids and no style sheet, which would reach into a page that it is pasted in.
const document = `<svg xmlns="http://www.w3.org/2000/svg" role="img"` +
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

// Document returns the picture as a file. The title and the description are for those who cannot see it.
func (p *Picture) Document(title, description string) string {
	return fmt.Sprintf(document, math.Ceil(p.width+2*margin), math.Ceil(p.height+2*margin),
		escaped(title), escaped(description), margin, ink, p.lines.String(), fontSize, fonts, p.text.String())
}
