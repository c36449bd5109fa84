package dock

import (
	"slices"

	"github.com/gentzen/gentzen/tui/internal/look"
)

// SideWidth returns the columns that the panels take beside the tree, or 0 if they go below it.
func (d *Dock) SideWidth(width, height int) int {
	count := len(d.panels())
	if width < d.SideFrom || count == 0 || height < leastBoxRows*count {
		return 0
	}
	return columnWidth(width)
}

func columnWidth(screenWidth int) int { return look.Clamp(screenWidth*3/10, 36, 64) }

// ItemWidth returns the columns that an item is sure to have, for a panel that is laid out beforehand.
func (d *Dock) ItemWidth() int {
	width, _ := d.app.Size()
	if width >= d.SideFrom {
		width = columnWidth(width) - 2
	}
	return width - listMargin
}

// leastBoxRows has a frame, a status and an item.
const leastBoxRows = 4

// Column draws the panels in boxes, one above the other. Each gets what it needs, in turns while there is room,
// and the one in front faster.
func (d *Dock) Column(at look.Area) (lines []string) {
	l, panels := d.app.Look, d.beginFrame()
	statuses, needs, rows := make([][]string, len(panels)), make([]int, len(panels)), make([]int, len(panels))
	left := at.Height
	for i, p := range panels {
		if p.Status.Text != "" {
			statuses[i] = look.Hang(" ", l.Wrap(p.Status.Role, p.Status.Text, at.Width-4, 3))
		}
		needs[i] = d.need(p, at.Width-2, at.Height)
		left -= 2 + len(statuses[i])
	}
	for left > 0 && !slices.Equal(rows, needs) {
		for i, p := range panels {
			share := 1
			if p.Name == d.front && rows[i] > 0 {
				share = 4
			}
			extra := min(share, left, needs[i]-rows[i])
			rows[i], left = rows[i]+extra, left-extra
		}
	}
	for i, p := range panels {
		box := look.Area{X: at.X, Y: at.Y + len(lines), Width: at.Width, Height: 2 + rows[i] + len(statuses[i])}
		d.app.OnClick(box, func(int, int) { d.Focus(p.Name) })
		list, outside := d.drawList(p, look.Area{X: box.X + 1, Y: box.Y + 1, Width: box.Width - 2, Height: rows[i]})
		title := l.Say(look.Title, p.Title)
		if p.Name == d.front {
			title = l.Chosen(p.Title)
		}
		content := look.Section{Title: title, Lines: append(list, statuses[i]...)}
		lines = append(lines, l.Sections(outside, at.Width, d.focused && p.Name == d.front, content)...)
	}
	return look.Rows(lines, at.Height)
}
