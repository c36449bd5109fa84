package hasse

import (
	"math"
	"reflect"
	"testing"

	"pgregory.net/rapid"

	"github.com/gentzen/gentzen/testdata/fixture"
)

func TestBelowLeavesOutWhatFollows(t *testing.T) {
	got := Below([][]int{{1, 2, 3}, {3}, {3}, nil})
	if want := [][]int{nil, {0}, {0}, {1, 2}}; !reflect.DeepEqual(got, want) {
		t.Error(got)
	}
}

func TestNothingOverlapsAndEveryLineRises(t *testing.T) {
	const radius, slack = 10, 0.01
	fixture.Check(t, func(t *rapid.T) {
		count := rapid.IntRange(1, 20).Draw(t, "points")
		next, labels := make([][]int, count), make([]Size, count)
		for point := range count {
			labels[point].Width = rapid.Float64Range(0, 90).Draw(t, "width")
			labels[point].Height = rapid.Float64Range(0, 50).Draw(t, "height")
			for range min(point, rapid.IntRange(1, 3).Draw(t, "lowers")) {
				lower := rapid.IntRange(0, point-1).Draw(t, "lower")
				next[lower] = append(next[lower], point)
			}
		}
		d := Layout(Below(next), labels, Style{Radius: radius, Gap: 5, Rise: 5})
		covers := func(point int, p Point) bool {
			c, label := d.Centres[point], labels[point]
			inLabel := p.X > c.X+radius && p.X < c.X+radius+label.Width && math.Abs(p.Y-c.Y) < label.Height/2-slack
			return inLabel || math.Hypot(p.X-c.X, p.Y-c.Y) < radius-slack
		}
		for point, c := range d.Centres {
			for _, upper := range next[point] {
				if d.Centres[upper].Y <= c.Y {
					t.Fatalf("%d is not above %d", upper, point)
				}
			}
			for other, o := range d.Centres {
				if other != point && covers(point, Point{o.X - radius, o.Y}) {
					t.Fatalf("%d covers %d", point, other)
				}
			}
			for _, line := range d.Lines {
				for i, to := range line[1:] {
					if covers(point, to) || covers(point, Point{(line[i].X + to.X) / 2, (line[i].Y + to.Y) / 2}) {
						t.Fatalf("a line crosses %d", point)
					}
				}
			}
		}
	})
}
