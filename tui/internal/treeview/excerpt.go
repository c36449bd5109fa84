package treeview

import (
	"slices"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/tui/internal/moves"
)

// How much of a tree a picture has. What lies further from the cursor is summed up, as a fold is.
const (
	levelsBelow = 48
	mostItems   = 200
	// The full tree is not fitted, so it can afford more.
	mostItemsInFull = 500
)

// A picture is the part of the tree around the cursor, with the detail that each node gets and its place.
type picture[N comparable] struct {
	view     *View[N]
	basePath prover.Path
	base     *item[N]
	cursor   *item[N]
	items    []*item[N] // nearest to the cursor first

	lettered      map[uint64]*Phrase // the formulas, by hash, that may be shown as a letter
	placed        []*item[N]         // those that are shown, each before its premises
	legend        []legendEntry
	width, height int
	abridged      bool
}

// An item is a node in a picture.
type item[N comparable] struct {
	picture *picture[N]
	node    N
	since   N // what Source.Describe compares it with
	parent  *item[N]
	index   int        // among its parent's premises
	above   []*item[N] // one for each premise
	bond    moves.Bond
	// distance is the number of steps between it and the cursor, and depth between it and the base.
	distance, depth int

	onSpine  bool // it is the cursor's node, or lies below that
	isBeyond bool // it has premises that the excerpt leaves out
	isShut   bool // the user has folded its premises
	isLid    bool // it is no node, but sums up its parent's shut premises

	detail
	// finest is the most detail that it may get: what it had in the last picture, if it was shown there.
	finest   detail
	wasShown bool

	content *Cell
	lines   [wordings]*line
	shape[N]
}

// excerpt takes the nodes from some levels below the cursor, nearest first, until it has enough.
func (v *View[N]) excerpt(levels int) *picture[N] {
	p := &picture[N]{view: v, basePath: v.cursor[:max(len(v.cursor)-levels, len(v.zoom))]}
	p.base = &item[N]{picture: p, node: v.root}
	if p.basePath != "" {
		p.base.since = v.source.At(v.root, p.basePath.Parent())
		p.base.node = v.source.At(p.base.since, p.basePath[len(p.basePath)-1:])
	}
	p.cursor = p.base
	for _, digit := range []byte(v.cursor[len(p.basePath):]) {
		p.cursor.onSpine = true
		p.expand(p.cursor)
		p.cursor = p.cursor.above[digit-'0']
	}
	p.cursor.onSpine = true
	p.grow(v.shutNodes())
	return p
}

func (v *View[N]) shutNodes() map[N]bool {
	var none N
	nodes := map[N]bool{}
	for path := range v.shut {
		if n := v.source.At(v.root, path); n != none && len(v.source.Premises(n)) > 0 {
			nodes[n] = true
		} else {
			delete(v.shut, path)
		}
	}
	return nodes
}

// grow goes out from the cursor, breadth first.
func (p *picture[N]) grow(shut map[N]bool) {
	most := mostItems
	if p.view.form == Full {
		most = mostItemsInFull
	}
	p.items = []*item[N]{p.cursor}
	for i := 0; i < len(p.items); i++ {
		it := p.items[i]
		switch {
		case it.above != nil:
		case shut[it.node]:
			it.isShut, it.bond = true, moves.Apart
			it.above = []*item[N]{{picture: p, node: it.node, parent: it, isLid: true}}
			continue
		case len(p.items) < most:
			p.expand(it)
		case len(p.view.source.Premises(it.node)) > 0:
			it.isBeyond, it.bond = true, moves.Apart
		}
		for _, next := range it.above {
			if !next.onSpine {
				next.distance, p.items = it.distance+1, append(p.items, next)
			}
		}
		if it.onSpine && it.parent != nil {
			it.parent.distance, p.items = it.distance+1, append(p.items, it.parent)
		}
	}
}

func (p *picture[N]) expand(it *item[N]) {
	runs, hasRuns := p.view.source.(Runs[N])
	since := it.node
	if it.bond != moves.Apart {
		since = it.since
	}
	for i, n := range p.view.source.Premises(it.node) {
		premise := &item[N]{picture: p, node: n, since: since, parent: it, index: i, depth: it.depth + 1}
		if hasRuns && p.view.form != Full {
			premise.bond = runs.Bond(it.node, i, it.bond)
		}
		it.above = append(it.above, premise)
	}
}

// find returns the item at a path, or nil if the excerpt does not reach it.
func (p *picture[N]) find(path prover.Path) *item[N] {
	if !p.basePath.Leads(path) {
		return nil
	}
	it := p.base
	for _, digit := range []byte(path[len(p.basePath):]) {
		if it.isShut || int(digit-'0') >= len(it.above) {
			return nil
		}
		it = it.above[digit-'0']
	}
	return it
}

// endsBelow reports whether the excerpt ends so shortly below an item that the window could see the end.
func (p *picture[N]) endsBelow(it *item[N]) bool {
	return p.basePath != p.view.zoom && it.depth < min(levelsBelow/2, p.cursor.depth)
}

func (it *item[N]) path() prover.Path {
	if it.isLid {
		return it.parent.path()
	}
	route := make([]byte, 0, it.depth)
	for at := it; at.parent != nil; at = at.parent {
		route = append(route, byte('0'+at.index))
	}
	slices.Reverse(route)
	return it.picture.basePath + prover.Path(route)
}

func (it *item[N]) cell() *Cell {
	if it.content == nil {
		it.content = new(it.picture.view.source.Describe(it.since, it.node))
	}
	return it.content
}

// isSummary reports whether the item stands for its whole subtree.
func (it *item[N]) isSummary() bool { return it.folded || it.isBeyond || it.isLid }

// isShown reports whether the item is drawn, as a node or as a summary.
func (it *item[N]) isShown() bool {
	for below := it.parent; below != nil; below = below.parent {
		if below.isSummary() && !below.merged {
			return false
		}
	}
	return !it.merged
}

// isNode reports whether the item is drawn with its text and its rule.
func (it *item[N]) isNode() bool { return it.isShown() && !it.isSummary() }

// run returns the item's node, and those that are merged into its step.
func (it *item[N]) run() []N {
	nodes := []N{it.node}
	for _, premise := range it.above {
		if premise.merged {
			nodes = append(nodes, premise.run()...)
		}
	}
	return nodes
}
