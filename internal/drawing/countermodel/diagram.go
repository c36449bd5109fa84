package countermodel

import (
	"cmp"
	"slices"
	"strings"

	"github.com/gentzen/gentzen/internal/drawing/hasse"
)

// Measures are the lengths that a format draws worlds with, all in its own unit.
type Measures struct {
	hasse.Style
	// Room is the size within which a diagram has its labels beside the worlds.
	Room       hasse.Size
	LineHeight float64
	TextWidth  func(text string) float64
	// Braces enclose the elements.
	Braces [2]string
}

// A Diagram is the worlds in their places, with the words that go with them.
type Diagram struct {
	hasse.Diagram
	Beside [][]string // the lines of each world's label
	Legend []string
}

// MaxWorldsDrawn is the size beyond which only a list can be read.
const MaxWorldsDrawn = 48

// tolerableShrinking is how much smaller a diagram may get for having its labels beside the worlds.
const tolerableShrinking = 0.8

// Draw puts the labels beside the worlds, on as few lines as fit the room. If they cannot fit, they go to the legend.
// The diagram has no Centres if there are too many worlds.
func (o Order) Draw(m Measures) Diagram {
	if len(o.Worlds) > MaxWorldsDrawn {
		return Diagram{Legend: o.list()}
	}
	var labelled, bare []Diagram
	for _, style := range []hasse.Style{m.Style, {Radius: m.Radius, Gap: m.Gap / 2, Rise: m.Rise / 3}} {
		for _, share := range []float64{2, 3, 4, 6, 10} {
			labelled = append(labelled, o.labelled(m, style, m.Room.Width/share))
		}
		diagram := hasse.Layout(o.below, make([]hasse.Size, len(o.below)), style)
		bare = append(bare, Diagram{Diagram: diagram, Beside: make([][]string, len(o.below)), Legend: o.list()})
	}
	scale := func(d Diagram) float64 { return min(1, m.Room.Width/d.Width, m.Room.Height/d.Height) }
	byScale := func(a, b Diagram) int { return cmp.Compare(scale(a), scale(b)) }
	with, without := slices.MaxFunc(labelled, byScale), slices.MaxFunc(bare, byScale)
	if scale(with) >= tolerableShrinking*scale(without) {
		return with
	}
	return without
}

func (o Order) labelled(m Measures, style hasse.Style, labelWidth float64) Diagram {
	d, sizes := Diagram{Legend: []string{o.caption()}}, []hasse.Size{}
	for _, label := range o.labels {
		lines := label.lines(m, labelWidth)
		size := hasse.Size{Height: m.LineHeight * float64(len(lines))}
		for _, line := range lines {
			size.Width = max(size.Width, m.LabelGap()+m.TextWidth(line))
		}
		d.Beside, sizes = append(d.Beside, lines), append(sizes, size)
	}
	d.Diagram = hasse.Layout(o.below, sizes, style)
	return d
}

// LabelGap is the space between a world and its label.
func (m Measures) LabelGap() float64 { return m.Radius / 3 }

func (o Order) inherits() string {
	return " A world also has all that the worlds below it have; no other atom holds there" + o.exceptEquations() + "."
}

func (o Order) caption() string {
	if o.ElementPrefix == "" {
		return "Beside each world are the atoms that become true there." + o.inherits()
	}
	return "Beside each world are its new elements, in braces, and the atoms that become true there." + o.inherits()
}

func (o Order) list() []string {
	lines := []string{"Each line says what is new in a world." + o.inherits()}
	for w, label := range o.labels {
		var lowers []string
		for _, lower := range o.below[w] {
			lowers = append(lowers, o.TypesetName(o.World(lower)))
		}
		line, news := o.TypesetName(o.World(w)), "no atom"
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

func (l worldLabel) lines(m Measures, width float64) []string {
	elements := slices.Clone(l.elements)
	if last := len(elements) - 1; last >= 0 {
		elements[0] = m.Braces[0] + elements[0]
		elements[last] += m.Braces[1]
	}
	return append(m.filled(elements, width), m.filled(l.atoms, width)...)
}

// filled lists items with commas, in lines of the given width.
func (m Measures) filled(items []string, width float64) (lines []string) {
	for _, item := range items {
		switch last := len(lines) - 1; {
		case last < 0:
			lines = []string{item}
		case m.TextWidth(lines[last]+", "+item) <= width:
			lines[last] += ", " + item
		default:
			lines[last] += ","
			lines = append(lines, item)
		}
	}
	return lines
}
