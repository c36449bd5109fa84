package page

import (
	"slices"

	"github.com/gentzen/gentzen/internal/drawing/document"
)

// A Name is an entry of the legend: Γ₁ stands for p, q.
type Name struct {
	Text, Meaning string
	// Uses are the names in the meaning. They come earlier in the legend.
	Uses []*Name
	// symbol is the name as that of a constant, which is printed as Text.
	symbol string
	place  int // in the legend
}

// usedBy adds the name to a list, and returns its text.
func (n *Name) usedBy(uses *[]*Name) string {
	*uses = append(*uses, n)
	return n.Text
}

// A Legend has each name after those that it uses.
type Legend []*Name

// Notes returns a note for each name.
func (l Legend) Notes() (notes []document.Note) {
	for _, n := range l {
		notes = append(notes, document.Note{Title: n.Text + " stands for", Text: n.Meaning})
	}
	return notes
}

// NamesIn returns the names that it takes to read a tree, in the order of the legend, but for those to leave out.
func NamesIn(root *Box, leftOut map[*Name]bool) (names []*Name) {
	found := map[*Name]bool{}
	var add func([]*Name)
	add = func(more []*Name) {
		for _, n := range more {
			if !found[n] && !leftOut[n] {
				found[n], names = true, append(names, n)
				add(n.Uses)
			}
		}
	}
	EachBox(root, func(b *Box) { add(b.Item.Names()) })
	slices.SortFunc(names, InLegendOrder)
	return names
}

// NewNames returns the names of a tree that are not yet explained, and marks them as explained.
func NewNames(root *Box, explained map[*Name]bool) []*Name {
	names := NamesIn(root, explained)
	for _, n := range names {
		explained[n] = true
	}
	return names
}

// InLegendOrder compares two names, for sorting.
func InLegendOrder(a, b *Name) int { return a.place - b.place }
