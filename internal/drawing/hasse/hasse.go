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

// A vertex is a point, or a place where a line passes through a layer.
type vertex struct {
	layer int
	label Size
	x     float64
	// lower are all vertices that a line comes from. The first of them has this one among its branches,
	// which makes a tree.
	lower, branches []*vertex
}

type layout struct {
	Style
	points []*vertex
	layers [][]*vertex // each from left to right
}

// Layout places the points of an order, given as Below returns it.
func Layout(below [][]int, labels []Size, style Style) Diagram {
	l := &layout{Style: style}
	for point, lowers := range below {
		l.add(lowers, labels[point])
	}
	l.spread(l.points[0], 0)
	for _, v := range l.points {
		l.centreOverLower(v)
	}
	return l.diagram()
}

func (l *layout) add(lowers []int, label Size) {
	v := &vertex{label: label}
	for _, lower := range lowers {
		v.layer = max(v.layer, l.points[lower].layer+1)
	}
	for _, lower := range lowers {
		from := l.points[lower]
		for from.layer < v.layer-1 {
			passing := &vertex{layer: from.layer + 1, lower: []*vertex{from}}
			from.branches = append(from.branches, passing)
			from = passing
		}
		v.lower = append(v.lower, from)
	}
	if len(v.lower) > 0 {
		v.lower[0].branches = append(v.lower[0].branches, v)
	}
	l.points = append(l.points, v)
}

// end returns where a vertex and its label end on the right.
func (l *layout) end(v *vertex) float64 { return v.x + l.Radius + v.label.Width }

// spread places the tree of s to the right of start, and returns where it ends.
func (l *layout) spread(v *vertex, start float64) (end float64) {
	if v.layer == len(l.layers) {
		l.layers = append(l.layers, nil)
	}
	l.layers[v.layer] = append(l.layers[v.layer], v)
	v.x = start + l.Radius
	for _, branch := range v.branches {
		end = l.spread(branch, start)
		start = end + l.Gap
	}
	if len(v.branches) > 0 {
		v.x = (v.branches[0].x + v.branches[len(v.branches)-1].x) / 2
	}
	return max(end, l.end(v))
}

// centreOverLower moves the tree of s towards the middle of the vertices below it, as far as there is room.
func (l *layout) centreOverLower(v *vertex) {
	if len(v.lower) < 2 {
		return
	}
	shift := -v.x
	for _, lower := range v.lower {
		shift += lower.x / float64(len(v.lower))
	}
	tree := []*vertex{v}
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
		for _, v := range layer {
			height, d.Width = max(height, v.label.Height), max(d.Width, l.end(v))
			for _, lower := range v.lower {
				slant = max(slant, v.x-lower.x, lower.x-v.x)
			}
		}
		if i > 0 { // lines that go far sideways need more height to be told apart
			bottoms[i] = tops[i-1] + l.Rise + min(slant/4, 4*l.Radius)
		}
		tops[i] = bottoms[i] + height
		d.Height = tops[i]
	}
	middle := func(v *vertex) float64 { return (bottoms[v.layer] + tops[v.layer]) / 2 }
	for _, v := range l.points {
		d.Centres = append(d.Centres, Point{v.x, middle(v)})
		for _, lower := range v.lower {
			line := []Point{{v.x, middle(v) - l.Radius}, {v.x, bottoms[v.layer]}, {lower.x, tops[lower.layer]}}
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
