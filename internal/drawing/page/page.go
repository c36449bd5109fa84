// Package page fits a document to a page, a slide or a number of columns.
//
// A tree that is too wide gives up one thing after another, until it fits: its contexts get names, then its long
// formulas, then its blocks of quantifiers become one step. After that, sequents are wrapped, and at last the tree
// is cut into named subproofs. Nothing is lost: the legend explains every name.
package page

import (
	"context"
	"slices"

	"github.com/gentzen/gentzen/internal/drawing/document"
	"github.com/gentzen/gentzen/prover/layout"
)

// A Box is a subtree that has been laid out.
type Box = layout.Box[Content]

// Content is what stands at the bottom of a box: a node, or else a reference to a subproof that was cut out.
type Content struct {
	Node     *document.Node
	Subproof *Part
	// Height is that of the whole box.
	Height int
	// CommentHeight is the room that the longest commentary in the box takes under it.
	CommentHeight int
	// line is nil for a reference that is only a name.
	line *printedNode
}

// HasSequent reports whether the box's Lines are a sequent. If not, they only keep room for a subproof's name.
func (c Content) HasSequent() bool { return c.line != nil }

// Names returns those that the sequent and the label use.
func (c Content) Names() []*Name {
	if c.line == nil {
		return nil
	}
	return c.line.names
}

// A Part is a tree that fits the page. The main one has no name, a lemma has L1, and a piece that was cut out P1.
type Part struct {
	Name string
	Box  *Box
}

// Fit returns the parts of a document in reading order, and the names that they use. It may join steps of d.
// If ctx ends, what it returns is incomplete.
func Fit(ctx context.Context, d *document.Document, g Geometry) ([]*Part, Legend) {
	f := &fitter{printer: newPrinter(ctx, d, g), squeezed: map[*Box]*Box{}}
	parts := f.parts()
	return parts, f.legend
}

// parts abridges no more than it takes.
func (f *fitter) parts() []*Part {
	if f.Full {
		return f.cutUp(f.printSections(inFull))
	}
	for _, level := range f.levelsToTry() {
		roots := f.printSections(level)
		if slices.ContainsFunc(roots, func(root *printedNode) bool { return f.uncut(root, level > inFull) == nil }) {
			continue
		}
		parts := f.cutUp(roots)
		if len(parts) == len(roots) { // no tree is too high
			return parts
		}
		hasJoined := f.JoinBlocks(f.geometry.suitsAsLabel)
		if !hasJoined {
			return parts
		}
		return f.cutUp(f.printSections(level))
	}
	f.JoinBlocks(f.geometry.suitsAsLabel)
	return f.cutUp(f.printSections(withLetters))
}

// levelsToTry has none if the branches of a section cannot stand side by side, however short their sequents.
func (f *fitter) levelsToTry() []abridgement {
	const narrowestBranch = 4
	for _, s := range f.Sections {
		if branches(s.Root)*narrowestBranch*f.geometry.Character > f.geometry.Width {
			return nil
		}
	}
	return []abridgement{inFull, withContexts, withLetters}
}

func branches(n *document.Node) (count int) {
	for _, premise := range n.Premises {
		count += branches(premise)
	}
	return max(count, 1)
}

// EachBox goes through a tree from the root up, and from left to right.
func EachBox(b *Box, visit func(*Box)) {
	visit(b)
	for _, premise := range b.Premises {
		EachBox(premise, visit)
	}
}
