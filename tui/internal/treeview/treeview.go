// Package treeview shows a tree as a Gentzen figure or as an outline, with
// folds, zoom and scrolling. After a change it lays out only what changed, and
// it draws only what the window shows.
package treeview

import (
	"strconv"
	"strings"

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

func (v *View[N]) rebuild(stale *prover.Path) {
	var none N
	v.root = v.build(none, v.tree, v.root, make([]byte, 0, 64), stale)
}

// build reuses old where it can. stale, if set, is a path through this node whose folds have changed.
func (v *View[N]) build(parent, n N, old *layout.Box[item[N]], path []byte, stale *prover.Path) *layout.Box[item[N]] {
	if old != nil && old.Item.node == n && stale == nil {
		return old
	}
	head := old
	if old == nil || old.Item.cell == nil || !v.Source.Same(old.Item.node, n) {
		cell := v.Source.Describe(parent, n)
		head = layout.New(item[N]{cell: &cell}, []string{cell.Text}, cell.Rule)
	}
	this, above := item[N]{node: n, cell: head.Item.cell, rows: 1}, v.Source.Premises(n)
	if len(above) > 0 && len(v.folds) > 0 && v.folds[prover.Path(path)] {
		this.folded, this.rows = true, 2
		return head.Under(this, []*layout.Box[item[N]]{v.remark(v.Look.Folded + " " + strconv.Itoa(v.Source.Steps(n)) + " steps")}, nil)
	}
	premises := make([]*layout.Box[item[N]], len(above))
	for i, premise := range above {
		var oldPremise *layout.Box[item[N]]
		if old != nil && i < len(old.Premises) {
			oldPremise = old.Premises[i]
		}
		onward := stale
		if stale != nil && (len(*stale) <= len(path) || (*stale)[len(path)] != byte('0'+i)) {
			onward = nil
		}
		premises[i] = v.build(n, premise, oldPremise, append(path, byte('0'+i)), onward)
		this.rows += premises[i].Item.rows
	}
	beside := v.asides(n, path)
	for _, b := range beside {
		this.rows += b.Item.rows
	}
	return head.Under(this, premises, beside)
}

func (v *View[N]) remark(lines ...string) *layout.Box[item[N]] {
	return layout.New(item[N]{rows: len(lines)}, lines, "")
}

// maxAsides is how many of a node's latest asides are shown while they are folded.
const maxAsides = 2

func (v *View[N]) asides(n N, path []byte) (boxes []*layout.Box[item[N]]) {
	asides := v.Source.Asides(n)
	if len(asides) == 0 || v.HideAsides {
		return nil
	}
	if !v.spreads[prover.Path(path)] {
		var labels []string
		if hidden := len(asides) - maxAsides; hidden > 0 {
			labels, asides = []string{strconv.Itoa(hidden) + " earlier"}, asides[hidden:]
		}
		for _, aside := range asides {
			labels = append(labels, aside.Label)
		}
		return append(boxes, v.remark(v.Look.Bad+" "+strings.Join(labels, ", ")))
	}
	for i, aside := range asides[max(0, len(asides)-len(asideSteps)):] {
		tree := v.build(n, aside.Node, nil, append(path, byte(i)), nil)
		boxes = append(boxes, v.remark(v.Look.Bad+" "+aside.Label).Under(item[N]{rows: 1 + tree.Item.rows}, []*layout.Box[item[N]]{tree}, nil))
	}
	return boxes
}

// boxAt returns nil if the path leads nowhere, or into a fold.
func (v *View[N]) boxAt(path prover.Path) *layout.Box[item[N]] {
	b := v.root
	for _, digit := range []byte(path) {
		if i := int(digit - '0'); b.Item.folded || i >= len(b.Premises) {
			return nil
		}
		b = b.Premises[digit-'0']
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
