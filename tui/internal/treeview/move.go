package treeview

import (
	"github.com/gentzen/gentzen/prover"
)

func (v *View[N]) premises(path prover.Path) int {
	if b := v.boxAt(path); !b.Item.folded {
		return len(b.Premises)
	}
	return 0
}

// Up returns the node that is above the given one on the screen. In the tree that is the preferred premise.
func (v *View[N]) Up(path prover.Path, preferred int) prover.Path {
	switch {
	case !v.Outline && v.premises(path) > 0:
		return path.Premise(preferred)
	case !v.Outline || path == v.zoom:
		return path
	case path[len(path)-1] == '0':
		return path.Parent()
	}
	route := []byte(path)
	route[len(route)-1]--
	for b := v.boxAt(prover.Path(route)); !b.Item.folded && len(b.Premises) > 0; b = b.Premises[len(b.Premises)-1] {
		route = append(route, byte('0'+len(b.Premises)-1))
	}
	return prover.Path(route)
}

// Down returns the node that is below the given one on the screen.
func (v *View[N]) Down(path prover.Path) prover.Path {
	switch {
	case !v.Outline && path != v.zoom:
		return path.Parent()
	case !v.Outline:
		return path
	case v.premises(path) > 0:
		return path.Premise(0)
	}
	if next, found := v.branch(path, 1); found {
		return next
	}
	return path
}

// branch returns the start of the nearest branch to one side.
func (v *View[N]) branch(path prover.Path, direction int) (start prover.Path, found bool) {
	b := v.boxAt(v.zoom)
	for depth := len(v.zoom); depth < len(path); depth++ {
		i := int(path[depth] - '0')
		if other := i + direction; other >= 0 && other < len(b.Premises) {
			start, found = path[:depth].Premise(other), true
		}
		b = b.Premises[i]
	}
	return start, found
}

// Sideways returns the node of the neighbouring branch that is most level with the given one.
func (v *View[N]) Sideways(path prover.Path, direction int) (prover.Path, bool) {
	start, found := v.branch(path, direction)
	if !found || v.Outline {
		return path, false
	}
	route := []byte(start)
	for b := v.boxAt(start); len(route) < len(path) && !b.Item.folded && len(b.Premises) > 0; {
		i := 0
		if direction < 0 {
			i = len(b.Premises) - 1
		}
		b, route = b.Premises[i], append(route, byte('0'+i))
	}
	return prover.Path(route), true
}

// A spot is where a node's text was last drawn, in the window.
type spot struct {
	path        prover.Path
	x, y, width int
}

// Hit returns the node drawn at a cell of the window, and the column within its text.
func (v *View[N]) Hit(x, y int) (path prover.Path, column int, found bool) {
	for _, s := range v.spots {
		if (y == s.y || !v.Outline && y == s.y-1) && (v.Outline || x >= s.x-2 && x <= s.x+s.width) {
			return s.path, x - s.x, v.boxAt(s.path) != nil
		}
	}
	return "", 0, false
}

// Scroll moves the window, and returns the node for the cursor: the given one if it is still in view.
func (v *View[N]) Scroll(dx, dy int, cursor prover.Path) prover.Path {
	if !v.Outline {
		dy = -dy
	}
	v.left, v.offset, v.free = v.left+dx, v.offset+dy, true
	v.Render(v.window.Width, v.window.Height, cursor, func(prover.Path, N, *Cell) Decor { return Decor{} })
	best, distance := cursor, -1
	for _, s := range v.spots {
		if s.y < 0 || s.y >= v.window.Height || s.x >= v.window.Width || s.x+s.width <= 0 {
			continue
		}
		if s.path == cursor {
			return cursor
		}
		across, down := s.x+s.width/2-v.window.Width/2, 3*(s.y-v.window.Height/2)
		if d := across*across + down*down; distance < 0 || d < distance {
			best, distance = s.path, d
		}
	}
	v.free = distance >= 0 // an empty stretch of the tree is no place to stay
	return best
}
