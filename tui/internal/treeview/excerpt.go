package treeview

import (
	"slices"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/tui/internal/moves"
)

// How much of a tree an excerpt has. What lies further from the cursor is summed up, as a fold is.
const (
	levelsBelow = 48
	mostNodes   = 200
	// The full tree is not fitted, so it can afford more.
	mostNodesInFull = 500
)

// An excerpt is the part of the tree around the cursor, with the detail that each node gets and its place.
type excerpt[N comparable] struct {
	view     *View[N]
	basePath prover.Path
	base     *viewNode[N]
	cursor   *viewNode[N]
	nodes    []*viewNode[N] // nearest to the cursor first

	lettered      map[uint64]*PrintedFormula // the formulas, by hash, that may be shown as a letter
	placed        []*viewNode[N]             // those that are shown, each before its premises
	legend        []legendEntry
	width, height int
	abridged      bool
}

// A viewNode is a node of the Source, with what one excerpt knows of it.
type viewNode[N comparable] struct {
	excerpt  *excerpt[N]
	node     N
	since    N // what Source.Describe compares it with
	parent   *viewNode[N]
	index    int            // among its parent's premises
	above    []*viewNode[N] // one for each premise
	grouping moves.Grouping
	// distance is the number of steps between it and the cursor, and depth between it and the base.
	distance, depth int

	leadsToCursor bool // it is the cursor's node, or lies below that
	isCutOff      bool // it has premises that the excerpt leaves out
	hasUserFold   bool // the user has folded its premises
	isUserFold    bool // it stands in the place of those premises, as one line that counts their steps

	detail
	// mostDetail is the most detail that it may get: what it had in the last excerpt, if it was shown there.
	mostDetail detail
	wasShown   bool

	content *Cell
	lines   [textLevels]*line
	shape[N]
}

// newExcerpt takes the nodes from some levels below the cursor, nearest first, until it has enough.
func (v *View[N]) newExcerpt(levels int) *excerpt[N] {
	e := &excerpt[N]{view: v, basePath: v.cursor[:max(len(v.cursor)-levels, len(v.zoom))]}
	e.base = &viewNode[N]{excerpt: e, node: v.root}
	if e.basePath != "" {
		e.base.since = v.source.At(v.root, e.basePath.Parent())
		e.base.node = v.source.At(e.base.since, e.basePath[len(e.basePath)-1:])
	}
	e.cursor = e.base
	for _, digit := range []byte(v.cursor[len(e.basePath):]) {
		e.cursor.leadsToCursor = true
		e.expand(e.cursor)
		e.cursor = e.cursor.above[digit-'0']
	}
	e.cursor.leadsToCursor = true
	e.grow(v.userFoldedNodes())
	return e
}

func (v *View[N]) userFoldedNodes() map[N]bool {
	var none N
	nodes := map[N]bool{}
	for path := range v.userFolds {
		if n := v.source.At(v.root, path); n != none && len(v.source.Premises(n)) > 0 {
			nodes[n] = true
		} else {
			delete(v.userFolds, path)
		}
	}
	return nodes
}

// grow goes out from the cursor, breadth first.
func (e *excerpt[N]) grow(userFolds map[N]bool) {
	most := mostNodes
	if e.view.form == Full {
		most = mostNodesInFull
	}
	e.nodes = []*viewNode[N]{e.cursor}
	for i := 0; i < len(e.nodes); i++ {
		vn := e.nodes[i]
		switch {
		case vn.above != nil:
		case userFolds[vn.node]:
			vn.hasUserFold, vn.grouping = true, moves.Apart
			vn.above = []*viewNode[N]{{excerpt: e, node: vn.node, parent: vn, isUserFold: true}}
			continue
		case len(e.nodes) < most:
			e.expand(vn)
		case len(e.view.source.Premises(vn.node)) > 0:
			vn.isCutOff, vn.grouping = true, moves.Apart
		}
		for _, next := range vn.above {
			if !next.leadsToCursor {
				next.distance, e.nodes = vn.distance+1, append(e.nodes, next)
			}
		}
		if vn.leadsToCursor && vn.parent != nil {
			vn.parent.distance, e.nodes = vn.distance+1, append(e.nodes, vn.parent)
		}
	}
}

func (e *excerpt[N]) expand(vn *viewNode[N]) {
	runs, hasRuns := e.view.source.(Runs[N])
	since := vn.node
	if vn.grouping != moves.Apart {
		since = vn.since
	}
	for i, n := range e.view.source.Premises(vn.node) {
		premise := &viewNode[N]{excerpt: e, node: n, since: since, parent: vn, index: i, depth: vn.depth + 1}
		if hasRuns && e.view.form != Full {
			premise.grouping = runs.Grouping(vn.node, i, vn.grouping)
		}
		vn.above = append(vn.above, premise)
	}
}

// find returns the node at a path, or nil if the excerpt does not reach it.
func (e *excerpt[N]) find(path prover.Path) *viewNode[N] {
	if !e.basePath.Leads(path) {
		return nil
	}
	vn := e.base
	for _, digit := range []byte(path[len(e.basePath):]) {
		if vn.hasUserFold || int(digit-'0') >= len(vn.above) {
			return nil
		}
		vn = vn.above[digit-'0']
	}
	return vn
}

// endsBelow reports whether the excerpt ends so shortly below a node that the window could see the end.
func (e *excerpt[N]) endsBelow(vn *viewNode[N]) bool {
	return e.basePath != e.view.zoom && vn.depth < min(levelsBelow/2, e.cursor.depth)
}

func (vn *viewNode[N]) path() prover.Path {
	if vn.isUserFold {
		return vn.parent.path()
	}
	route := make([]byte, 0, vn.depth)
	for at := vn; at.parent != nil; at = at.parent {
		route = append(route, byte('0'+at.index))
	}
	slices.Reverse(route)
	return vn.excerpt.basePath + prover.Path(route)
}

func (vn *viewNode[N]) cell() *Cell {
	if vn.content == nil {
		vn.content = new(vn.excerpt.view.source.Describe(vn.since, vn.node))
	}
	return vn.content
}

// isSummary reports whether the node stands for its whole subtree.
func (vn *viewNode[N]) isSummary() bool { return vn.folded || vn.isCutOff || vn.isUserFold }

// isShown reports whether the node is drawn, spelled out or as a summary.
func (vn *viewNode[N]) isShown() bool {
	for below := vn.parent; below != nil; below = below.parent {
		if below.isSummary() && !below.merged {
			return false
		}
	}
	return !vn.merged
}

// isSpelledOut reports whether the node is drawn with its text and its rule.
func (vn *viewNode[N]) isSpelledOut() bool { return vn.isShown() && !vn.isSummary() }

// run returns the node, and those that are merged into its step.
func (vn *viewNode[N]) run() []N {
	nodes := []N{vn.node}
	for _, premise := range vn.above {
		if premise.merged {
			nodes = append(nodes, premise.run()...)
		}
	}
	return nodes
}
