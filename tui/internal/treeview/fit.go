package treeview

import (
	"slices"

	"github.com/gentzen/gentzen/tui/internal/moves"
)

// Fitting applies one abridgement after another, each to every node that allows it, until the excerpt is narrow
// enough. Then it takes back what turns out not to be needed, the last abridgement first and the nodes near the cursor
// first. If only one far branch was too wide, every sequent gets its … for a moment, and only that branch keeps it.

// detail is how much a node shows.
type detail struct {
	merged    bool // its step is shown as a part of its conclusion's
	textLevel textLevel
	folded    bool
	stacked   bool // its premises stand one above the other
}

// An abridgement gives up one kind of detail.
type abridgement[N comparable] struct {
	// allowed reports whether a node can give it up, and apply does so.
	allowed func(*viewNode[N]) bool
	apply   func(*detail)
	// restore brings it back, as far as mostDetail has it. It is nil for what stays given up.
	restore func(d *detail, mostDetail detail)
}

// abridgements are in the order in which they are tried: what loses least comes first.
func abridgements[N comparable]() []abridgement[N] {
	shortened := func(w textLevel) abridgement[N] {
		return abridgement[N]{
			allowed: func(*viewNode[N]) bool { return true },
			apply:   func(d *detail) { d.textLevel = max(d.textLevel, w) },
			restore: func(d *detail, mostDetail detail) {
				if d.textLevel == w {
					d.textLevel = max(w-1, mostDetail.textLevel)
				}
			},
		}
	}
	folding := func(allowed func(*viewNode[N]) bool) abridgement[N] {
		return abridgement[N]{
			allowed: func(vn *viewNode[N]) bool { return !vn.leadsToCursor && !vn.merged && allowed(vn) },
			apply:   func(d *detail) { d.folded = true },
			restore: func(d *detail, mostDetail detail) { d.folded = mostDetail.folded },
		}
	}
	return []abridgement[N]{
		{
			allowed: func(vn *viewNode[N]) bool { return vn.grouping == moves.Run && vn != vn.excerpt.cursor },
			apply:   func(d *detail) { d.merged, d.folded = true, false },
		},
		shortened(elided),
		shortened(lettered),
		// A leaf still names its rule when it is folded, so it loses least.
		folding(func(vn *viewNode[N]) bool { return vn.isFinished() && !vn.isPremiseOfCursor() && len(vn.above) == 0 }),
		folding(func(vn *viewNode[N]) bool { return vn.isFinished() && !vn.isPremiseOfCursor() && len(vn.above) > 0 }),
		{
			allowed: func(vn *viewNode[N]) bool { return len(vn.above) > 0 },
			apply:   func(d *detail) { d.stacked = true },
			restore: func(d *detail, mostDetail detail) { d.stacked = mostDetail.stacked },
		},
		shortened(narrow),
		folding(func(vn *viewNode[N]) bool { return vn.isFinished() && vn.isPremiseOfCursor() }),
		folding(func(vn *viewNode[N]) bool { return !vn.isFinished() }),
	}
}

func (vn *viewNode[N]) isFinished() bool {
	_, open := vn.excerpt.view.source.Size(vn.node)
	return open == 0
}

func (vn *viewNode[N]) isPremiseOfCursor() bool {
	return vn.parent != nil && vn.conclusion() == vn.excerpt.cursor
}

// conclusion returns the node that is drawn below this one, or nil.
func (vn *viewNode[N]) conclusion() *viewNode[N] {
	below := vn.parent
	for below != nil && below.merged {
		below = below.parent
	}
	return below
}

// fittedExcerpt fits the tree around the cursor. Given an old excerpt, it shows no more than that did,
// except for what the cursor has opened.
func (v *View[N]) fittedExcerpt(old *excerpt[N]) *excerpt[N] {
	for levels := levelsBelow; ; {
		e, lettersGiven := v.newExcerpt(levels), len(v.names.byHash)
		e.begin(old)
		if v.form == Outline {
			e.layOutOutline(old)
			return e
		}
		e.measureAll()
		if v.form == Fitted {
			e.fit(old)
		}
		e.layOutFigure()
		switch {
		case v.form == Full || e.fits() || levels == 0:
			return e
		case len(v.names.byHash) == lettersGiven: // else a new letter may have been wider than its placeholder
			levels /= 2 // in the end, a branch that nothing makes fit is shown in part
		}
	}
}

// begin gives each node the most detail that it may have.
func (e *excerpt[N]) begin(old *excerpt[N]) {
	for _, vn := range e.nodes {
		vn.mostDetail.merged = vn.grouping == moves.Block && vn != e.cursor
		vn.detail = vn.mostDetail
	}
	if old != nil {
		e.inherit(old)
	}
}

// inherit starts from the detail of the old excerpt.
func (e *excerpt[N]) inherit(old *excerpt[N]) {
	before := map[N]*viewNode[N]{}
	for _, vn := range old.nodes {
		before[vn.node] = vn
	}
	for _, vn := range e.nodes {
		was := before[vn.node]
		if was != nil && vn.grouping != moves.Apart && vn != e.cursor {
			vn.merged = was.merged
		}
		vn.wasShown = was != nil && was.isShown() && !(was.isSummary() && vn.isAtOrAbove(e.cursor))
		if vn.wasShown && !vn.merged {
			vn.textLevel, vn.stacked = was.textLevel, was.stacked
			vn.folded = was.isSummary() && !vn.leadsToCursor
		}
		vn.mostDetail = vn.detail
	}
}

func (vn *viewNode[N]) isAtOrAbove(other *viewNode[N]) bool {
	for vn != nil && vn != other {
		vn = vn.parent
	}
	return vn == other
}

func (e *excerpt[N]) fits() bool { return e.base.width <= e.limit() }

// limit is the width that is left between the margins.
func (e *excerpt[N]) limit() int { return e.view.room.Width - margins }

func (e *excerpt[N]) fit(old *excerpt[N]) {
	var applied []abridgement[N]
	for _, c := range abridgements[N]() {
		if e.fits() {
			break
		}
		for _, vn := range e.nodes {
			if c.allowed(vn) {
				c.apply(&vn.detail)
			}
		}
		if applied == nil { // now that the runs are merged, it is known which formulas will be seen
			e.chooseLettered(old)
		}
		applied = append(applied, c)
		e.measureAll()
	}
	if !e.fits() {
		return
	}
	// What the reader was looking at comes first, and what the cursor has opened gets the room that is left.
	for _, wasShown := range []bool{true, false} {
		for _, c := range slices.Backward(applied) {
			for _, vn := range e.nodes {
				if c.restore != nil && vn.wasShown == wasShown && c.allowed(vn) {
					e.tryToRestore(vn, c)
				}
			}
		}
	}
}

func (e *excerpt[N]) tryToRestore(vn *viewNode[N], c abridgement[N]) {
	given := vn.detail
	c.restore(&vn.detail, vn.mostDetail)
	unfolds := given.folded && !vn.folded
	switch {
	case vn.detail == given, !unfolds && !vn.isShown():
		return
	// A branch in a stack would push its neighbours out of sight, so it is opened only by going there.
	case unfolds && !vn.isShown(), unfolds && (vn.standsInStack() || vn.separatesPremises()) && !vn.isPremiseOfCursor():
		vn.detail = given
		return
	case unfolds:
		for _, premise := range vn.appendPremises(nil) {
			premise.measureSubtree()
		}
	}
	vn.remeasure()
	if !e.fits() {
		vn.detail = given
		vn.remeasure()
	}
}

// separatesPremises reports whether the node could come between two stacked premises that are to be seen together.
func (vn *viewNode[N]) separatesPremises() bool {
	e := vn.excerpt
	return e.view.favoursPremises && e.cursor.isStack() && vn.isAtOrAbove(e.cursor)
}

func (vn *viewNode[N]) standsInStack() bool {
	below := vn.conclusion()
	return below != nil && below.isStack()
}
