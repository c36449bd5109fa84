package export

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/gentzen/gentzen/prover/layout"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// A name is an entry of the legend.
type name struct {
	// symbol is the name as that of a constant, and text is how that is printed.
	symbol, text string
	meaning      string
	// uses are the names in the meaning. They come earlier in the legend.
	uses  []*name
	place int // in the legend
}

// usedBy adds the name to a list, and returns its text.
func (n *name) usedBy(uses *[]*name) string {
	*uses = append(*uses, n)
	return n.text
}

type nameKind int

const (
	leftContext nameKind = iota
	rightContext
	longFormula
	longTerm
	nameKinds
)

// A namer gives out names that look like none of the proof's own.
type namer struct {
	printer  *printer
	reserved map[string]bool
	taken    [nameKinds]int
}

func (p *printer) newNamer() *namer {
	n := &namer{printer: p, reserved: map[string]bool{}}
	seen := map[string]bool{}
	reserve := func(symbol string) {
		if !seen[symbol] {
			seen[symbol], n.reserved[likeness(symbol)] = true, true
		}
	}
	for _, phrase := range p.byText {
		phrase.formula.WalkTerms(func(t *sequent.Term) bool {
			reserve(t.Name())
			return true
		})
		phrase.formula.Walk(func(f *sequent.Formula) bool {
			switch {
			case f.Op() == sequent.Atom:
				reserve(f.Atom().Name())
			case f.Op().IsQuantifier():
				reserve(f.Variable())
				reserve(f.Binder())
			}
			return true
		})
	}
	return n
}

// likeness is the same for x1, x_1, x₁ and the binder x#1.
func likeness(symbol string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r == '_' || r == '#':
			return -1
		case r >= '₀' && r <= '₉':
			return r - '₀' + '0'
		}
		return r
	}, symbol)
}

// define adds an entry to the legend.
func (n *namer) define(kind nameKind, meaning string, uses []*name) *name {
	notation, symbol := n.printer.medium.notation, ""
	for symbol == "" || n.reserved[likeness(symbol)] || symbol[0] == subproofLetter[0] {
		symbol = nthSymbol(kind, n.taken[kind], notation)
		n.taken[kind]++
	}
	entry := &name{symbol: symbol, text: notation.Name(symbol), uses: uses, place: len(n.printer.legend)}
	entry.meaning = signed(n.printer.calculus, notation, meaning)
	n.printer.legend = append(n.printer.legend, entry)
	return entry
}

func nthSymbol(kind nameKind, n int, notation syntax.Notation) string {
	stem, number := [...]string{leftContext: "Γ", rightContext: "Δ", longTerm: "t"}[kind], strconv.Itoa(n+1)
	switch {
	case kind == longFormula:
		stem, number = layout.Letter(n)[:1], layout.Letter(n)[1:]
	case notation == syntax.ASCII:
		stem = [...]string{leftContext: "Gamma", rightContext: "Delta", longTerm: "t"}[kind]
	}
	if index, err := strconv.Atoi(number); err == nil && notation != syntax.ASCII {
		return stem + syntax.Unicode.Subscript(index)
	}
	return stem + number
}

// namesIn returns the names that it takes to read a tree, in the order of the legend, but for those to leave out.
func namesIn(root *box, leftOut map[*name]bool) (names []*name) {
	found := map[*name]bool{}
	var add func([]*name)
	add = func(more []*name) {
		for _, n := range more {
			if !found[n] && !leftOut[n] {
				found[n], names = true, append(names, n)
				add(n.uses)
			}
		}
	}
	eachBox(root, func(b *box) {
		if b.Item.line != nil {
			add(b.Item.line.names)
		}
	})
	slices.SortFunc(names, inLegendOrder)
	return names
}

// newNames returns the names of a tree that are not yet explained, and marks them as explained.
func newNames(root *box, explained map[*name]bool) []*name {
	names := namesIn(root, explained)
	for _, n := range names {
		explained[n] = true
	}
	return names
}

func inLegendOrder(a, b *name) int { return a.place - b.place }

// legendNotes has none for LaTeX, which explains each name under the tree that first uses it.
func (d *document) legendNotes(n syntax.Notation) (notes []note) {
	if n == syntax.LaTeX {
		return nil
	}
	for _, entry := range d.legend {
		notes = append(notes, note{entry.text + " stands for", entry.meaning})
	}
	return notes
}

// breakable wraps long notes beside a text tree.
func (d *document) breakable(notes []note) []note {
	if d.Format != Text && d.Format != ASCII {
		return notes
	}
	for i, note := range notes {
		if note.text != "" {
			lead := note.title + ": "
			rows := hanging(lead, note.text, cmp.Or(d.Width, defaultWidth))
			notes[i].text = strings.TrimPrefix(strings.Join(rows, "\n"), lead)
		}
	}
	return notes
}
