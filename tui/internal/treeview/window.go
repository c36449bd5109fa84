package treeview

import (
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/tui/internal/look"
)

// A window is the part of the picture that is on the screen.
type window struct {
	// left and top are where the reader has the picture. They change only when the cursor moves or the
	// reader scrolls, so the picture comes back there after a prompt has taken some of its rows.
	left, top int
	isPlaced  bool
	pursues   bool // the cursor has moved since the last frame
	scrolled  bool // the reader has scrolled since the cursor last moved
	// shown is what the last frame had, in the picture's columns and rows.
	shown look.Area
}

func (w *window) shift(dx, dy int) { w.left, w.top = w.left+dx, w.top+dy }

func (w *window) cursorMoved() { w.pursues, w.scrolled = true, false }

// movedSince returns how far the node that the reader was on has moved within the picture.
func (p *picture[N]) movedSince(old *picture[N]) (dx, dy int) {
	for was := old.cursor; was != nil; was = was.conclusion() {
		if now := p.find(was.path()); now != nil && now.isShown() {
			return now.x + now.textX - was.x - was.textX, now.textY() - was.textY()
		}
	}
	return 0, 0
}

// place decides what a window of the given height shows.
func (v *View[N]) place(height int, selected look.Range) {
	w, p := &v.window, v.picture
	if !w.isPlaced {
		w.left, w.top = (p.width-p.limit())/2-leftMargin, 0
		if v.form != Outline { // the root stands at the bottom, a little above it if there is room
			w.top = p.height - height + look.Clamp((height-p.height)/4, 0, 2)
		}
		w.isPlaced, w.pursues = true, true
	}
	left, top := w.left, w.top
	if !w.scrolled {
		left, top = v.leftToSee(left, selected), v.topToSee(top, height, w.pursues)
	}
	// A picture that is smaller than the window lies inside it, and a larger one fills it.
	left = look.Clamp(left+leftMargin, min(p.width-p.limit(), 0), max(p.width-p.limit(), 0)) - leftMargin
	top = look.Clamp(top, min(p.height-height, 0), max(p.height-height, 0))
	if w.pursues || w.scrolled {
		w.left, w.top, w.pursues = left, top, false
	}
	w.shown = look.Area{X: left, Y: top, Width: v.room.Width, Height: height}
}

// topToSee scrolls as little as brings the cursor's text and rule into view, and if asked its neighbours too.
func (v *View[N]) topToSee(top, height int, withNeighbours bool) int {
	at := v.picture.cursor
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
	at := v.picture.cursor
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
	shown, p := v.window.shown, v.picture
	goesOn := [...]bool{
		look.Leftward: shown.X > 0, look.Rightward: shown.X+shown.Width < p.width,
		look.Upward: shown.Y > 0, look.Downward: shown.Y+shown.Height < p.height,
	}
	if p.basePath != v.zoom {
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
	w, p := &v.window, v.picture
	if !w.isPlaced {
		return v.cursor
	}
	w.left, w.top, w.scrolled = w.shown.X+dx, w.shown.Y+dy, true
	v.place(w.shown.Height, look.Range{})
	var nearest *item[N]
	for _, it := range p.placed {
		x, y := it.x+it.textX, it.textY()
		inView := y > w.shown.Y && y+it.textRows <= w.shown.Y+w.shown.Height &&
			x < w.shown.X+w.shown.Width && x+it.textWidth > w.shown.X
		if inView && !it.isSummary() && (nearest == nil || it.cellsTo(p.cursor) < nearest.cellsTo(p.cursor)) {
			nearest = it
		}
	}
	if nearest == nil { // an empty stretch of the tree is no place to stay
		w.cursorMoved()
		return v.cursor
	}
	if !p.endsBelow(nearest) {
		p.cursor, v.cursor = nearest, nearest.path()
	}
	return nearest.path()
}

// cellsTo measures how far apart two items look.
func (it *item[N]) cellsTo(other *item[N]) int {
	across, down := it.x+it.textX-other.x-other.textX, 3*(it.textY()-other.textY())
	return across*across + down*down
}
