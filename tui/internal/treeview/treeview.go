// Package treeview shows a tree as a Gentzen figure or as an outline, with
// folds, zoom and scrolling. After a change it lays out only what changed, and
// it draws only what the window shows.
package treeview

import (
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/layout"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/tui/internal/look"
)

// A Source describes immutable nodes.
type Source[N comparable] interface {
	Premises(N) []N
	// Same reports whether two nodes have the same Cell.
	Same(a, b N) bool
	// Describe gets the zero N as the parent of a root.
	Describe(parent, n N) Cell
	Steps(N) int
	// Asides returns what was tried at a node and given up.
	Asides(N) []Aside[N]
}

// A Cell is the text of one node.
type Cell struct {
	Text  string
	Marks []syntax.Mark
	// Rule stands beside the inference line. For an open goal it keeps room for the status.
	Rule string
	Open bool
}

// An Aside is a tree that stands dimmed beside a node.
type Aside[N comparable] struct {
	Node  N
	Label string
}

type item[N comparable] struct {
	node   N
	cell   *Cell // nil for a line that is no node
	folded bool
	rows   int // in the outline
}

// A View is the state of the display.
type View[N comparable] struct {
	Source Source[N]
	Look   *look.Look
	// Outline chooses the form. HideAsides takes effect with the next Reset.
	Outline, HideAsides bool

	tree           N
	root           *layout.Box[item[N]]
	zoom           prover.Path
	folds, spreads map[prover.Path]bool
	// The window's left edge; and its top in the outline, or its distance from the root in the tree.
	left, offset int
	free         bool // whether the user has scrolled away from the selection
	window       layout.Window
	spots        []spot
	spare        []pending[N] // room for build to work in
	// A frame asks for the cursor's box many times, and the way to it can be long.
	found   *layout.Box[item[N]]
	foundAt prover.Path
}

// Set shows another version of the tree.
func (v *View[N]) Set(tree N) {
	v.tree, v.free = tree, false
	v.rebuild(nil)
	for v.boxAt(v.zoom) == nil {
		v.zoom = v.zoom.Parent()
	}
}

// Reset lays everything out again, for when the Source has changed its mind.
func (v *View[N]) Reset() {
	v.root = nil
	v.rebuild(nil)
}

// boxAt returns nil if the path leads nowhere, or into a fold.
func (v *View[N]) boxAt(path prover.Path) *layout.Box[item[N]] {
	if v.found != nil && v.foundAt == path {
		return v.found
	}
	b := v.root
	for _, digit := range []byte(path) {
		if i := int(digit - '0'); b.Item.folded || i >= len(b.Premises) {
			return nil
		}
		b = b.Premises[digit-'0']
	}
	if path != v.zoom {
		v.found, v.foundAt = b, path
	}
	return b
}

// Cell returns what is shown for a node that is in view.
func (v *View[N]) Cell(path prover.Path) Cell { return *v.boxAt(path).Item.cell }

func toggle(set map[prover.Path]bool, path prover.Path) map[prover.Path]bool {
	switch {
	case set == nil:
		return map[prover.Path]bool{path: true}
	case set[path]:
		delete(set, path)
	default:
		set[path] = true
	}
	return set
}

// Fold hides or shows what is above a node.
func (v *View[N]) Fold(path prover.Path) {
	if v.folds[path] || len(v.boxAt(path).Premises) > 0 {
		v.folds = toggle(v.folds, path)
		v.rebuild(&path)
	}
}

// Spread shows a node's asides as trees, or as a line each again.
func (v *View[N]) Spread(path prover.Path) {
	v.spreads = toggle(v.spreads, path)
	v.rebuild(&path)
}

// Reveal opens the folds and leaves the zoom that hide a node, and makes the window follow the selection.
func (v *View[N]) Reveal(path prover.Path) {
	if v.free = false; !v.zoom.Leads(path) {
		v.zoom = ""
	}
	for fold := range v.folds {
		if fold != path && fold.Leads(path) {
			v.Fold(fold)
		}
	}
}

// Zoom shows only the subtree at path, or the whole tree again if it does already.
func (v *View[N]) Zoom(path prover.Path) {
	if v.zoom == path {
		path = ""
	}
	v.zoom, v.offset, v.free = path, 0, false
}

// Zoomed returns the root of what is shown.
func (v *View[N]) Zoomed() prover.Path { return v.zoom }

// Width returns the columns that the whole tree needs as a figure.
func (v *View[N]) Width() int { return v.root.Width + margin }

// Scrolled reports whether the user has moved the window since the selection last moved.
func (v *View[N]) Scrolled() bool { return v.free }
