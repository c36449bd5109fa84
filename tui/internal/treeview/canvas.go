package treeview

import (
	"slices"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"github.com/gentzen/gentzen/tui/internal/look"
)

// A canvas collects painted text for the rows of a window, in any order.
type canvas struct {
	window look.Area
	rows   [][]segment
}

type segment struct {
	x    int
	text string
}

// put draws at a column and a row of the excerpt.
func (c *canvas) put(x, y int, text string) {
	x, y = x-c.window.X, y-c.window.Y
	if text != "" && y >= 0 && y < len(c.rows) && x < c.window.Width {
		c.rows[y] = append(c.rows[y], segment{x, text})
	}
}

func (c *canvas) lines() []string {
	lines := make([]string, len(c.rows))
	for y, segments := range c.rows {
		slices.SortStableFunc(segments, func(a, b segment) int { return a.x - b.x })
		var line strings.Builder
		end := 0
		for _, s := range segments {
			width := look.Width(s.text)
			if s.x < end || s.x+width > c.window.Width {
				s.text = ansi.Cut(s.text, max(end-s.x, 0), c.window.Width-s.x)
				s.x, width = max(s.x, end), look.Width(s.text)
			}
			line.WriteString(strings.Repeat(" ", s.x-end) + s.text)
			end = s.x + width
		}
		lines[y] = line.String()
	}
	return lines
}
