package export

import (
	"cmp"
	"slices"
	"strings"

	"github.com/gentzen/gentzen/internal/drawing/hasse"
)

// The measures of a kind of picture are all in its own unit.
type measures struct {
	hasse.Style
	// room is the size within which a diagram has its labels beside the worlds.
	room       hasse.Size
	lineHeight float64
	width      func(text string) float64
	// braces enclose the elements.
	braces [2]string
}

// A drawing is a diagram of worlds with the words that go with it.
type drawing struct {
	hasse.Diagram
	beside [][]string // the lines of each world's label
	legend []string
}

// maxWorldsDrawn is the size beyond which only a list can be read.
const maxWorldsDrawn = 48

// tolerableShrinking is how much smaller a diagram may get for having its labels beside the worlds.
const tolerableShrinking = 0.8

// draw puts the labels beside the worlds, on as few lines as fit the room. If they cannot fit, they go to the legend.
// The drawing has no Centres if there are too many worlds.
func (o order) draw(m measures) drawing {
	if len(o.Worlds) > maxWorldsDrawn {
		return drawing{legend: o.list()}
	}
	var labelled, bare []drawing
	for _, style := range []hasse.Style{m.Style, {Radius: m.Radius, Gap: m.Gap / 2, Rise: m.Rise / 3}} {
		for _, share := range []float64{2, 3, 4, 6, 10} {
			labelled = append(labelled, o.labelled(m, style, m.room.Width/share))
		}
		diagram := hasse.Lay(o.below, make([]hasse.Size, len(o.below)), style)
		bare = append(bare, drawing{Diagram: diagram, beside: make([][]string, len(o.below)), legend: o.list()})
	}
	scale := func(d drawing) float64 { return min(1, m.room.Width/d.Width, m.room.Height/d.Height) }
	byScale := func(a, b drawing) int { return cmp.Compare(scale(a), scale(b)) }
	with, without := slices.MaxFunc(labelled, byScale), slices.MaxFunc(bare, byScale)
	if scale(with) >= tolerableShrinking*scale(without) {
		return with
	}
	return without
}

func (o order) labelled(m measures, style hasse.Style, labelWidth float64) drawing {
	d, sizes := drawing{legend: []string{o.caption()}}, []hasse.Size{}
	for _, label := range o.labels {
		lines := label.lines(m, labelWidth)
		size := hasse.Size{Height: m.lineHeight * float64(len(lines))}
		for _, line := range lines {
			size.Width = max(size.Width, m.labelGap()+m.width(line))
		}
		d.beside, sizes = append(d.beside, lines), append(sizes, size)
	}
	d.Diagram = hasse.Lay(o.below, sizes, style)
	return d
}

func (m measures) labelGap() float64 { return m.Radius / 3 }

func (o order) inherits() string {
	return " A world also has all that the worlds below it have; no other atom holds there" + o.exceptEquations() + "."
}

func (o order) caption() string {
	if o.prefix == "" {
		return "Beside each world are the atoms that become true there." + o.inherits()
	}
	return "Beside each world are its new elements, in braces, and the atoms that become true there." + o.inherits()
}

func (o order) list() []string {
	lines := []string{"Each line says what is new in a world." + o.inherits()}
	for w, label := range o.labels {
		var lowers []string
		for _, lower := range o.below[w] {
			lowers = append(lowers, o.setName(o.World(lower)))
		}
		line, news := o.setName(o.World(w)), "no atom"
		if lowers != nil {
			line += ", above " + strings.Join(lowers, " and ")
		}
		if label.atoms != nil {
			news = strings.Join(label.atoms, ", ")
		}
		if label.elements != nil {
			news = "has " + strings.Join(label.elements, ", ") + "; " + news
		}
		lines = append(lines, line+": "+news)
	}
	return lines
}

func (l worldLabel) lines(m measures, width float64) []string {
	elements := slices.Clone(l.elements)
	if last := len(elements) - 1; last >= 0 {
		elements[0] = m.braces[0] + elements[0]
		elements[last] += m.braces[1]
	}
	return append(m.filled(elements, width), m.filled(l.atoms, width)...)
}

// filled lists items with commas, in lines of the given width.
func (m measures) filled(items []string, width float64) (lines []string) {
	for _, item := range items {
		switch last := len(lines) - 1; {
		case last < 0:
			lines = []string{item}
		case m.width(lines[last]+", "+item) <= width:
			lines[last] += ", " + item
		default:
			lines[last] += ","
			lines = append(lines, item)
		}
	}
	return lines
}
