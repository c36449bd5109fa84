package export

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/gentzen/gentzen/internal/drawing/fit"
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
	printer *printer
	unused  [nameKinds]fit.Names
}

func (p *printer) newNamer() *namer {
	own := p.ownNames()
	clashes := func(symbol string) bool { return own[symbol] || strings.HasPrefix(symbol, subproofLetter) }
	left, right := "Γ", "Δ"
	if p.medium.notation == syntax.ASCII {
		left, right = "Gamma", "Delta"
	}
	return &namer{p, [nameKinds]fit.Names{
		leftContext: fit.Numbered(left, clashes), rightContext: fit.Numbered(right, clashes),
		longFormula: fit.Letters(clashes), longTerm: fit.Numbered("t", clashes),
	}}
}

// ownNames returns the plain spellings of the symbols and variables in all that has been printed.
func (p *printer) ownNames() map[string]bool {
	own, seen := map[string]bool{}, map[string]bool{}
	reserve := func(symbol string) {
		if !seen[symbol] {
			seen[symbol], own[fit.PlainSpelling(symbol)] = true, true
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
	return own
}

// define adds an entry to the legend.
func (n *namer) define(kind nameKind, meaning string, uses []*name) *name {
	notation := n.printer.medium.notation
	symbol := subscripted(n.unused[kind].Next(), notation)
	entry := &name{symbol: symbol, text: notation.Name(symbol), uses: uses, place: len(n.printer.legend)}
	entry.meaning = signed(n.printer.calculus, notation, meaning)
	n.printer.legend = append(n.printer.legend, entry)
	return entry
}

// subscripted writes Γ1 as Γ₁, except in ASCII.
func subscripted(symbol string, notation syntax.Notation) string {
	stem := strings.TrimRight(symbol, "0123456789")
	index, err := strconv.Atoi(symbol[len(stem):])
	if err != nil || notation == syntax.ASCII {
		return symbol
	}
	return stem + syntax.Unicode.Subscript(index)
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
