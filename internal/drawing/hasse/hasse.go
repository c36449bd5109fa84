// Package hasse lays a partial order out in layers, with its least point at the bottom.
//
// Each point is a disc with a label to its right. A line rises straight through a layer and slants only
// between layers, so that it never crosses a label.
package hasse

import "slices"

// A Size is the room that a label needs.
type Size struct{ Width, Height float64 }

// A Point is a place in a diagram. Y grows upwards from 0.
type Point struct{ X, Y float64 }

// A Style has the measures of a diagram.
type Style struct {
	Radius float64
	// Gap is the least room between neighbours in a layer, and Rise that between layers.
	Gap, Rise float64
}

// A Diagram has the centre of each disc, and the lines from the edge of one disc to that of another.
type Diagram struct {
	Size
	Centres []Point
	Lines   [][]Point
}

// Below returns, for each point, those that lie directly below it: with no other between them.
// next lists points above each point. They have higher numbers, and all lie above point 0.
func Below(next [][]int) [][]int {
	below := make([][]int, len(next))
	for point, uppers := range next {
		farther := map[int]bool{}
		var reach func(from int)
		reach = func(from int) {
			for _, upper := range next[from] {
				if !farther[upper] {
					farther[upper] = true
					reach(upper)
				}
			}
		}
		for i := 0; i < len(uppers) && len(uppers) > 1; i++ {
			reach(uppers[i])
		}
		for _, upper := range uppers {
			if !farther[upper] && !slices.Contains(below[upper], point) {
				below[upper] = append(below[upper], point)
			}
		}
	}
	return below
}

// A stop is a point, or a place where a line passes through a layer.
type stop struct {
	layer int
	label Size
	x     float64
	// lower are all stops that a line comes from. The first of them has this one among its branches,
	// which makes a tree.
	lower, branches []*stop
}

type layout struct {
	Style
	points []*stop
	layers [][]*stop // each from left to right
}

// Lay places the points of an order, given as Below returns it.
func Lay(below [][]int, labels []Size, style Style) Diagram {
	l := &layout{Style: style}
	for point, lowers := range below {
		l.add(lowers, labels[point])
	}
	l.spread(l.points[0], 0)
	for _, s := range l.points {
		l.centreOverLower(s)
	}
	return l.diagram()
}

func (l *layout) add(lowers []int, label Size) {
	s := &stop{label: label}
	for _, lower := range lowers {
		s.layer = max(s.layer, l.points[lower].layer+1)
	}
	for _, lower := range lowers {
		from := l.points[lower]
		for from.layer < s.layer-1 {
			passing := &stop{layer: from.layer + 1, lower: []*stop{from}}
			from.branches = append(from.branches, passing)
			from = passing
		}
		s.lower = append(s.lower, from)
	}
	if len(s.lower) > 0 {
		s.lower[0].branches = append(s.lower[0].branches, s)
	}
	l.points = append(l.points, s)
}

// end returns where a stop and its label end on the right.
func (l *layout) end(s *stop) float64 { return s.x + l.Radius + s.label.Width }

// spread places the tree of s to the right of start, and returns where it ends.
func (l *layout) spread(s *stop, start float64) (end float64) {
	if s.layer == len(l.layers) {
		l.layers = append(l.layers, nil)
	}
	l.layers[s.layer] = append(l.layers[s.layer], s)
	s.x = start + l.Radius
	for _, branch := range s.branches {
		end = l.spread(branch, start)
		start = end + l.Gap
	}
	if len(s.branches) > 0 {
		s.x = (s.branches[0].x + s.branches[len(s.branches)-1].x) / 2
	}
	return max(end, l.end(s))
}

// centreOverLower moves the tree of s towards the middle of the stops below it, as far as there is room.
func (l *layout) centreOverLower(s *stop) {
	if len(s.lower) < 2 {
		return
	}
	shift := -s.x
	for _, lower := range s.lower {
		shift += lower.x / float64(len(s.lower))
	}
	tree := []*stop{s}
	for i := 0; i < len(tree); i++ {
		tree = append(tree, tree[i].branches...)
	}
	for _, moved := range tree {
		layer := l.layers[moved.layer]
		right := slices.Index(layer, moved) + 1
		if right < len(layer) && !slices.Contains(tree, layer[right]) {
			shift = min(shift, layer[right].x-l.Radius-l.Gap-l.end(moved))
		}
	}
	for _, moved := range tree {
		moved.x += max(shift, 0)
	}
}

func (l *layout) diagram() Diagram {
	var d Diagram
	bottoms, tops := make([]float64, len(l.layers)), make([]float64, len(l.layers))
	for i, layer := range l.layers {
		height, slant := 2*l.Radius, 0.0
		for _, s := range layer {
			height, d.Width = max(height, s.label.Height), max(d.Width, l.end(s))
			for _, lower := range s.lower {
				slant = max(slant, s.x-lower.x, lower.x-s.x)
			}
		}
		if i > 0 { // lines that go far sideways need more height to be told apart
			bottoms[i] = tops[i-1] + l.Rise + min(slant/4, 4*l.Radius)
		}
		tops[i] = bottoms[i] + height
		d.Height = tops[i]
	}
	middle := func(s *stop) float64 { return (bottoms[s.layer] + tops[s.layer]) / 2 }
	for _, s := range l.points {
		d.Centres = append(d.Centres, Point{s.x, middle(s)})
		for _, lower := range s.lower {
			line := []Point{{s.x, middle(s) - l.Radius}, {s.x, bottoms[s.layer]}, {lower.x, tops[lower.layer]}}
			for !slices.Contains(l.points, lower) {
				next := lower.lower[0]
				line = append(line, Point{lower.x, bottoms[lower.layer]}, Point{next.x, tops[next.layer]})
				lower = next
			}
			d.Lines = append(d.Lines, slices.Compact(append(line, Point{lower.x, middle(lower) + l.Radius})))
		}
	}
	return d
}
