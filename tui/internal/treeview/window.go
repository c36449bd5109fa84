package treeview

import (
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/tui/internal/look"
)

// A window is the part of the excerpt that is on the screen.
type window struct {
	// left and top are where the reader has the excerpt. They change only when the cursor moves or the
	// reader scrolls, so the excerpt comes back there after a prompt has taken some of its rows.
	left, top     int
	isPlaced      bool
	followsCursor bool // the cursor has moved since the last frame
	scrolled      bool // the reader has scrolled since the cursor last moved
	// shown is what the last frame had, in the excerpt's columns and rows.
	shown look.Area
}

func (w *window) shift(dx, dy int) { w.left, w.top = w.left+dx, w.top+dy }

func (w *window) cursorMoved() { w.followsCursor, w.scrolled = true, false }

// movedSince returns how far the node that the reader was on has moved within the excerpt.
func (e *excerpt[N]) movedSince(old *excerpt[N]) (dx, dy int) {
	for was := old.cursor; was != nil; was = was.conclusion() {
		if now := e.find(was.path()); now != nil && now.isShown() {
			return now.x + now.textX - was.x - was.textX, now.textY() - was.textY()
		}
	}
	return 0, 0
}

// place decides what a window of the given height shows.
func (v *View[N]) place(height int, selected look.Range) {
	w, e := &v.window, v.excerpt
	if !w.isPlaced {
		w.left, w.top = (e.width-e.limit())/2-leftMargin, 0
		if v.form != Outline { // the root stands at the bottom, a little above it if there is room
			w.top = e.height - height + look.Clamp((height-e.height)/4, 0, 2)
		}
		w.isPlaced, w.followsCursor = true, true
	}
	left, top := w.left, w.top
	if !w.scrolled {
		left, top = v.leftToSee(left, selected), v.topToSee(top, height, w.followsCursor)
	}
	// An excerpt that is smaller than the window lies inside it, and a larger one fills it.
	left = look.Clamp(left+leftMargin, min(e.width-e.limit(), 0), max(e.width-e.limit(), 0)) - leftMargin
	top = look.Clamp(top, min(e.height-height, 0), max(e.height-height, 0))
	if w.followsCursor || w.scrolled {
		w.left, w.top, w.followsCursor = left, top, false
	}
	w.shown = look.Area{X: left, Y: top, Width: v.room.Width, Height: height}
}

// topToSee scrolls as little as brings the cursor's text and rule into view, and if asked its neighbours too.
func (v *View[N]) topToSee(top, height int, withNeighbours bool) int {
	at := v.excerpt.cursor
	first, last := at.textY()-1, at.textY()+at.textRows-1
	if v.form == Outline {
		first = at.textY()
	}
	if withNeighbours {
		spare := max(height-(last-first+1), 0)
		above, below := min(spare/2, 4), min(spare-spare/2, 2)
		if v.favoursPremises {
			above = min(spare, first-at.y)
			below = min(spare-above, 2)
		}
		first, last = first-above, last+below
	}
	return min(max(top, last+1-height), first)
}

// leftToSee does the same sideways, which only the full tree needs. The selected formula matters most.
func (v *View[N]) leftToSee(left int, selected look.Range) int {
	at := v.excerpt.cursor
	if v.form != Full {
		return left
	}
	x, text := at.x+at.textX, at.text().text
	wanted := [][2]int{{x, at.x + at.lineEnd + 1 + at.label().width}}
	if selected.End > 0 {
		wanted = append(wanted, [2]int{x + look.Width(text[:selected.Start]), x + look.Width(text[:selected.End])})
	}
	for _, columns := range wanted {
		left = min(max(left, columns[1]+1-v.room.Width), columns[0]-leftMargin)
	}
	return left
}

// Beyond returns arrows for the directions in which the tree goes on past the window.
func (v *View[N]) Beyond() (arrows string) {
	shown, e := v.window.shown, v.excerpt
	goesOn := [...]bool{
		look.Leftward: shown.X > 0, look.Rightward: shown.X+shown.Width < e.width,
		look.Upward: shown.Y > 0, look.Downward: shown.Y+shown.Height < e.height,
	}
	if e.basePath != v.zoom {
		goesOn[look.Upward] = goesOn[look.Upward] || v.form == Outline
		goesOn[look.Downward] = goesOn[look.Downward] || v.form != Outline
	}
	for direction, more := range goesOn {
		if more {
			arrows += v.look.Arrow(look.Direction(direction))
		}
	}
	return arrows
}

// Scroll moves the window, and returns the node for the cursor: the same one if it is still in view.
func (v *View[N]) Scroll(dx, dy int) prover.Path {
	w, e := &v.window, v.excerpt
	if !w.isPlaced {
		return v.cursor
	}
	w.left, w.top, w.scrolled = w.shown.X+dx, w.shown.Y+dy, true
	v.place(w.shown.Height, look.Range{})
	var nearest *viewNode[N]
	for _, vn := range e.placed {
		x, y := vn.x+vn.textX, vn.textY()
		inView := y > w.shown.Y && y+vn.textRows <= w.shown.Y+w.shown.Height &&
			x < w.shown.X+w.shown.Width && x+vn.textWidth > w.shown.X
		if inView && !vn.isSummary() && (nearest == nil || vn.cellsTo(e.cursor) < nearest.cellsTo(e.cursor)) {
			nearest = vn
		}
	}
	if nearest == nil { // an empty stretch of the tree is no place to stay
		w.cursorMoved()
		return v.cursor
	}
	if !e.endsBelow(nearest) {
		e.cursor, v.cursor = nearest, nearest.path()
	}
	return nearest.path()
}

// cellsTo measures how far apart two nodes look.
func (vn *viewNode[N]) cellsTo(other *viewNode[N]) int {
	across, down := vn.x+vn.textX-other.x-other.textX, 3*(vn.textY()-other.textY())
	return across*across + down*down
}
