package treeview

import (
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/tui/internal/look"
)

// A Form is a way to show the tree.
type Form int

// The forms.
const (
	// Fitted is a Gentzen figure that gives up detail to fit the width.
	Fitted Form = iota
	// Outline has a line for each node, the root first.
	Outline
	// Full is a Gentzen figure with every detail, which scrolls sideways.
	Full
)

// A View is the state of the display.
type View[N comparable] struct {
	source    Source[N]
	look      *look.Look
	form      Form
	zoom      prover.Path
	userFolds map[prover.Path]bool // the nodes that the user has folded
	names     letters
	// favoursPremises keeps both premises of the cursor's step in view, before what lies below it.
	favoursPremises bool

	// What Show was last called with.
	root   N
	cursor prover.Path
	room   Room

	excerpt *excerpt[N] // nil if it has to be made anew
	window  window
}

// Room is what an excerpt has to fit into.
type Room struct{ Width, LegendRows int }

// New returns a view. The reserved names are the tree's own, and never stand for a long formula.
func New[N comparable](source Source[N], l *look.Look, reserved []string) *View[N] {
	return &View[N]{source: source, look: l, userFolds: map[prover.Path]bool{}, names: newLetters(reserved)}
}

// Show brings the excerpt up to date with a tree, a cursor on one of its nodes, and the room.
func (v *View[N]) Show(root N, cursor prover.Path, room Room) {
	changed, moved := root != v.root || room != v.room, cursor != v.cursor
	v.root, v.cursor, v.room = root, cursor, room
	if changed || moved {
		wasHidden := v.reveal()
		changed = changed || wasHidden
	}
	switch {
	case changed || v.excerpt == nil:
		v.excerpt = v.fittedExcerpt(nil)
		v.window = window{}
	case moved:
		v.follow()
	}
}

// reveal leaves the zoom and opens the folds that hide the cursor, and reports whether there were any.
func (v *View[N]) reveal() (changed bool) {
	if !v.zoom.Leads(v.cursor) {
		v.zoom, changed = "", true
	}
	for path := range v.userFolds {
		if path != v.cursor && path.Leads(v.cursor) {
			delete(v.userFolds, path)
			changed = true
		}
	}
	return changed
}

// follow keeps the excerpt if it shows the cursor's node. Else it changes it as little as it can.
func (v *View[N]) follow() {
	old := v.excerpt
	at := old.find(v.cursor)
	if at != nil && at.isSpelledOut() && !old.endsBelow(at) {
		old.cursor = at
	} else {
		v.excerpt = v.fittedExcerpt(old)
		v.window.shift(v.excerpt.movedSince(old))
	}
	v.window.cursorMoved()
}

// Form returns how the tree is shown.
func (v *View[N]) Form() Form { return v.form }

// Toggle shows the tree in a form, or fitted again if it is in that form.
func (v *View[N]) Toggle(form Form) {
	if v.form == form {
		form = Fitted
	}
	v.form = form
	v.Refresh()
}

// FavourPremises says whether the premises of the cursor's step matter more than the rest of the tree.
func (v *View[N]) FavourPremises(favours bool) {
	if favours != v.favoursPremises {
		v.favoursPremises = favours
		v.Refresh()
	}
}

// Refresh makes the excerpt anew, for when the Source has changed its mind.
func (v *View[N]) Refresh() { v.excerpt = nil }

// Fold hides what is above the cursor, or shows it again.
func (v *View[N]) Fold() {
	if v.userFolds[v.cursor] {
		delete(v.userFolds, v.cursor)
	} else if len(v.source.Premises(v.excerpt.cursor.node)) > 0 {
		v.userFolds[v.cursor] = true
	}
	v.Refresh()
}

// Zoom shows only the subtree at the cursor, or the whole tree again if it does already.
func (v *View[N]) Zoom() {
	if v.zoom == v.cursor {
		v.zoom = ""
	} else {
		v.zoom = v.cursor
	}
	v.Refresh()
}

// IsZoomed reports whether the root is left out.
func (v *View[N]) IsZoomed() bool { return v.zoom != "" }

// Height returns the rows that the excerpt and its legend take.
func (v *View[N]) Height() int {
	return v.excerpt.height + len(v.excerpt.legendFor(0, v.excerpt.height))
}

// ShowsWhole reports whether the node under the cursor is written out in full, on one row that is in view.
func (v *View[N]) ShowsWhole() bool {
	line := v.excerpt.cursor.text()
	return !line.abridged && len(line.rows) == 1 && line.width+margins <= v.room.Width
}

// IsAbridged reports whether the excerpt has given up any detail.
func (v *View[N]) IsAbridged() bool { return v.excerpt.abridged }

// Run returns the nodes whose steps are shown as the one at the cursor, and the premises that they leave.
func (v *View[N]) Run() (steps, premises []N) {
	at := v.excerpt.cursor
	for _, premise := range at.premises {
		premises = append(premises, premise.node)
	}
	if at.hasUserFold {
		premises = v.source.Premises(at.node)
	}
	return at.run(), premises
}
