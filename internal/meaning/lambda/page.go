package lambda

import (
	"strings"

	"github.com/charmbracelet/x/ansi"

	"github.com/gentzen/gentzen/prover/layout"
)

// A doc is text that may be broken into lines, as in Wadler's "A prettier printer".
type doc struct {
	text string
	// isBreak makes it a new line, unless its group fits on one. Then it is its text.
	isBreak bool
	parts   []*doc
	isGroup bool
	indent  int
	// aligns indents its lines to where it begins.
	aligns     bool
	proofNodes []int
	// width is that on one line, and widthToBreak that up to the first break, if it has one.
	width, widthToBreak int
	hasBreak            bool
}

func text(s string) *doc {
	width := ansi.StringWidth(s)
	return &doc{text: s, width: width, widthToBreak: width}
}

func space() *doc { return &doc{text: " ", width: 1, isBreak: true, hasBreak: true} }

func join(parts ...*doc) *doc {
	d := &doc{parts: parts}
	for _, part := range parts {
		if !d.hasBreak {
			d.widthToBreak, d.hasBreak = d.width+part.widthToBreak, part.hasBreak
		}
		d.width += part.width
	}
	return d
}

func group(parts ...*doc) *doc {
	d := join(parts...)
	d.isGroup = true
	return d
}

func indented(parts ...*doc) *doc {
	d := join(parts...)
	d.indent = 2
	return d
}

func aligned(parts ...*doc) *doc {
	d := group(parts...)
	d.aligns = true
	return d
}

// flat returns d on one line.
func (d *doc) flat() string {
	line := []string{d.text}
	for _, part := range d.parts {
		line = append(line, part.flat())
	}
	return strings.Join(line, "")
}

// A Position is a byte of a line.
type Position struct{ Line, Byte int }

// A Span is the text from Start up to End.
type Span struct{ Start, End Position }

// A Page is a program laid out to a width.
type Page struct {
	Lines []string
	// Spans has the text for each node of the proof, by its number in preorder. It may stand in several places.
	Spans map[int][]Span
	// Goals has the hole of each open node, with its type and what it is given.
	Goals map[int]string

	width  int
	line   strings.Builder
	column int
}

func (p *Page) position() Position { return Position{len(p.Lines), p.line.Len()} }

func (p *Page) newLine(indent int) {
	p.Lines = append(p.Lines, p.line.String())
	p.line.Reset()
	p.line.WriteString(strings.Repeat(" ", indent))
	p.column = indent
}

// put writes d, which is followed by so many columns of text before the next chance to break.
func (p *Page) put(d *doc, indent, following int, isFlat bool) {
	start := p.position()
	if d.aligns {
		indent = p.column
	}
	indent = min(indent+d.indent, p.width/2) // a deep term must keep some room
	isFlat = isFlat || d.isGroup && p.column+d.width+following <= p.width
	if d.isBreak && !isFlat {
		p.newLine(indent)
	} else if d.text != "" {
		p.write(d, indent, following)
	}
	after := make([]int, len(d.parts))
	for i := len(d.parts) - 1; i >= 0; i-- {
		after[i] = following
		if d.parts[i].hasBreak {
			following = 0
		}
		following += d.parts[i].widthToBreak
	}
	for i, part := range d.parts {
		p.put(part, indent, after[i], isFlat)
	}
	for _, node := range d.proofNodes {
		p.Spans[node] = append(p.Spans[node], Span{start, p.position()})
	}
}

// write goes on in a new line where the text is too long, as a formula or a run of brackets can be.
func (p *Page) write(d *doc, indent, following int) {
	if room := p.width - p.column; d.width > room && room < min(d.width, p.width/4) {
		p.newLine(indent)
	}
	if p.column+d.width <= p.width {
		p.line.WriteString(d.text)
		p.column += d.width
		return
	}
	room := p.width - max(p.column, indent) - min(following, 2)
	for i, row := range layout.Breaks(d.text, max(room, 2), nil) {
		if i > 0 {
			p.newLine(indent)
		}
		p.line.WriteString(d.text[row.Start:row.End])
		p.column += ansi.StringWidth(d.text[row.Start:row.End])
	}
}
