package treeview

import (
	"slices"

	"github.com/gentzen/gentzen/tui/internal/moves"
)

// Fitting makes one kind of concession after another, each on every item that can take it, until the
// picture is narrow enough. Then it takes back each one that turns out not to be needed, the last kind
// first and the items near the cursor first. So what stays given up is cheap, and far from the cursor.

// detail is how much an item shows.
type detail struct {
	merged  bool // its step is shown as a part of its conclusion's
	wording wording
	folded  bool
	stacked bool // its premises stand one above the other
}

// A concession gives up one kind of detail.
type concession[N comparable] struct {
	// allowed reports whether an item can give it up, and give does so.
	allowed func(*item[N]) bool
	give    func(*detail)
	// regain brings it back, as far as finest has it. It is nil for what stays given up.
	regain func(d *detail, finest detail)
}

func concessions[N comparable]() []concession[N] {
	worded := func(w wording) concession[N] {
		return concession[N]{
			allowed: func(*item[N]) bool { return true },
			give:    func(d *detail) { d.wording = max(d.wording, w) },
			regain: func(d *detail, finest detail) {
				if d.wording == w {
					d.wording = max(w-1, finest.wording)
				}
			},
		}
	}
	folding := func(allowed func(*item[N]) bool) concession[N] {
		return concession[N]{
			allowed: func(it *item[N]) bool { return !it.onSpine && !it.merged && allowed(it) },
			give:    func(d *detail) { d.folded = true },
			regain:  func(d *detail, finest detail) { d.folded = finest.folded },
		}
	}
	return []concession[N]{
		{
			allowed: func(it *item[N]) bool { return it.bond == moves.Run && it != it.picture.cursor },
			give:    func(d *detail) { d.merged, d.folded = true, false },
		},
		worded(elided),
		worded(lettered),
		// A leaf still names its rule when it is folded, so it loses least.
		folding(func(it *item[N]) bool { return it.isFinished() && !it.isPremiseOfCursor() && len(it.above) == 0 }),
		folding(func(it *item[N]) bool { return it.isFinished() && !it.isPremiseOfCursor() && len(it.above) > 0 }),
		{
			allowed: func(it *item[N]) bool { return len(it.above) > 0 },
			give:    func(d *detail) { d.stacked = true },
			regain:  func(d *detail, finest detail) { d.stacked = finest.stacked },
		},
		worded(narrow),
		folding(func(it *item[N]) bool { return it.isFinished() && it.isPremiseOfCursor() }),
		folding(func(it *item[N]) bool { return !it.isFinished() }),
	}
}

func (it *item[N]) isFinished() bool {
	_, open := it.picture.view.source.Size(it.node)
	return open == 0
}

func (it *item[N]) isPremiseOfCursor() bool {
	return it.parent != nil && it.conclusion() == it.picture.cursor
}

// conclusion returns the item that is drawn below this one, or nil.
func (it *item[N]) conclusion() *item[N] {
	below := it.parent
	for below != nil && below.merged {
		below = below.parent
	}
	return below
}

// newPicture fits the tree around the cursor. Given an old picture, it shows no more than that did,
// except for what the cursor has opened.
func (v *View[N]) newPicture(old *picture[N]) *picture[N] {
	for levels := levelsBelow; ; {
		p, lettersGiven := v.excerpt(levels), len(v.names.byHash)
		p.begin(old)
		if v.form == Outline {
			p.layOutOutline(old)
			return p
		}
		p.measureAll()
		if v.form == Fitted {
			p.fit(old)
		}
		p.layOutFigure()
		switch {
		case v.form == Full || p.fits() || levels == 0:
			return p
		case len(v.names.byHash) == lettersGiven: // else a new letter may have been wider than its placeholder
			levels /= 2 // in the end, a branch that nothing makes fit is shown in part
		}
	}
}

// begin gives each item the most detail that it may have.
func (p *picture[N]) begin(old *picture[N]) {
	for _, it := range p.items {
		it.finest.merged = it.bond == moves.Block && it != p.cursor
		it.detail = it.finest
	}
	if old != nil {
		p.inherit(old)
	}
}

// inherit starts from the detail of the old picture.
func (p *picture[N]) inherit(old *picture[N]) {
	before := map[N]*item[N]{}
	for _, it := range old.items {
		before[it.node] = it
	}
	for _, it := range p.items {
		was := before[it.node]
		if was != nil && it.bond != moves.Apart && it != p.cursor {
			it.merged = was.merged
		}
		it.wasShown = was != nil && was.isShown() && !(was.isSummary() && it.isAtOrAbove(p.cursor))
		if it.wasShown && !it.merged {
			it.wording, it.stacked = was.wording, was.stacked
			it.folded = was.isSummary() && !it.onSpine
		}
		it.finest = it.detail
	}
}

func (it *item[N]) isAtOrAbove(other *item[N]) bool {
	for it != nil && it != other {
		it = it.parent
	}
	return it == other
}

func (p *picture[N]) fits() bool { return p.base.width <= p.limit() }

// limit is the width that is left between the margins.
func (p *picture[N]) limit() int { return p.view.room.Width - margins }

func (p *picture[N]) fit(old *picture[N]) {
	var made []concession[N]
	for _, c := range concessions[N]() {
		if p.fits() {
			break
		}
		for _, it := range p.items {
			if c.allowed(it) {
				c.give(&it.detail)
			}
		}
		if made == nil { // now that the runs are merged, it is known which formulas will be seen
			p.chooseLettered(old)
		}
		made = append(made, c)
		p.measureAll()
	}
	if !p.fits() {
		return
	}
	// What the reader was looking at comes first, and what the cursor has opened gets the room that is left.
	for _, wasShown := range []bool{true, false} {
		for _, c := range slices.Backward(made) {
			for _, it := range p.items {
				if c.regain != nil && it.wasShown == wasShown && c.allowed(it) {
					p.tryToRegain(it, c)
				}
			}
		}
	}
}

func (p *picture[N]) tryToRegain(it *item[N], c concession[N]) {
	given := it.detail
	c.regain(&it.detail, it.finest)
	unfolds := given.folded && !it.folded
	switch {
	case it.detail == given, !unfolds && !it.isShown():
		return
	// A branch in a stack would push its neighbours out of sight, so it is opened only by going there.
	case unfolds && !it.isShown(), unfolds && (it.standsInStack() || it.partsPremises()) && !it.isPremiseOfCursor():
		it.detail = given
		return
	case unfolds:
		for _, premise := range it.appendPremises(nil) {
			premise.measureSubtree()
		}
	}
	it.remeasure()
	if !p.fits() {
		it.detail = given
		it.remeasure()
	}
}

// partsPremises reports whether the item could come between two stacked premises that are to be seen together.
func (it *item[N]) partsPremises() bool {
	p := it.picture
	return p.view.favoursPremises && p.cursor.isStack() && it.isAtOrAbove(p.cursor)
}

func (it *item[N]) standsInStack() bool {
	below := it.conclusion()
	return below != nil && below.isStack()
}
