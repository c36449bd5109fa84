package treeview

import (
	"slices"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/tui/internal/look"
)

// Up returns the node that is above the cursor on the screen. Of several it prefers one with an open goal,
// and else the largest.
func (v *View[N]) Up() prover.Path {
	at := v.excerpt.cursor
	switch {
	case v.form == Outline:
		return v.neighbourInOutline(-1)
	case len(at.premises) == 0:
		return v.cursor
	}
	unfinished := slices.IndexFunc(at.premises, func(premise *viewNode[N]) bool { return !premise.isFinished() })
	if unfinished >= 0 {
		return at.premises[unfinished].path()
	}
	return at.largestPremise().path()
}

// Down returns the node that is below the cursor on the screen.
func (v *View[N]) Down() prover.Path {
	if v.form == Outline {
		return v.neighbourInOutline(1)
	}
	return v.conclusion()
}

func (v *View[N]) conclusion() prover.Path {
	switch below := v.excerpt.cursor.conclusion(); {
	case below != nil:
		return below.path()
	case v.cursor != v.zoom:
		return v.cursor.Parent()
	}
	return v.cursor
}

func (v *View[N]) neighbourInOutline(by int) prover.Path {
	placed := v.excerpt.placed
	for i := slices.Index(placed, v.excerpt.cursor) + by; i >= 0 && i < len(placed); i += by {
		if !placed[i].isUserFold {
			return placed[i].path()
		}
	}
	if by < 0 {
		return v.conclusion()
	}
	return v.cursor
}

// Sideways returns the node of the neighbouring branch that is most level with the cursor, or the cursor's own.
func (v *View[N]) Sideways(direction int) prover.Path {
	levels := 0
	for at := v.excerpt.cursor; at.conclusion() != nil && v.form != Outline; at = at.conclusion() {
		branches := at.conclusion().premises
		if i := slices.Index(branches, at) + direction; i >= 0 && i < len(branches) {
			return branches[i].climb(levels, direction).path()
		}
		levels++
	}
	return v.cursor
}

// climb goes up some levels on the side that faces back against the direction, and enters no fold.
func (vn *viewNode[N]) climb(levels, direction int) *viewNode[N] {
	for ; levels > 0 && !vn.isSummary() && len(vn.premises) > 0; levels-- {
		next := vn.premises[0]
		if direction < 0 {
			next = vn.premises[len(vn.premises)-1]
		}
		if next.isSummary() {
			break
		}
		vn = next
	}
	return vn
}

// Hit returns the node that is drawn at a cell of the window, and the formula there if there is one.
func (v *View[N]) Hit(x, y int) (path prover.Path, formula *sequent.Place, found bool) {
	x, y = x+v.window.shown.X, y+v.window.shown.Y
	if !v.window.shown.Contains(x, y) {
		return "", nil, false
	}
	for _, vn := range v.excerpt.placed {
		row, column := y-vn.textY(), x-vn.x-vn.textX
		inText := row >= 0 && row < vn.textRows
		onLine := row == -1 && v.form != Outline && !vn.isSummary()
		inColumns := v.form == Outline || column >= -leftMargin && column <= vn.textWidth
		switch {
		case !inColumns:
		case inText && !vn.isSummary():
			return vn.path(), vn.text().formulaAt(row, column), true
		case inText || onLine:
			return vn.path(), nil, true
		}
	}
	return "", nil, false
}

func (l *line) formulaAt(row, column int) (place *sequent.Place) {
	r := l.rows[row]
	for _, m := range l.spans {
		begun := m.Start <= r.Start || m.Start < r.End && look.Width(l.text[r.Start:m.Start]) <= column+1
		if m.printed.Formula != nil && m.End > r.Start && begun {
			place = &m.printed.Place
		}
	}
	return place
}
