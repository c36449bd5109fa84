package dock

import (
	"slices"
	"strconv"

	"github.com/gentzen/gentzen/tui/internal/look"
	"github.com/gentzen/gentzen/tui/internal/message"
)

// listMargin is the room around an item: for the cursor, and a space at each end.
const listMargin = 4

// These bound one item, so that a huge one does not hide the others. The lower bound is for one that has a short form
// and is not selected.
const (
	briefItemRows = 3
	mostItemRows  = 8
)

func (d *Dock) itemRows(p Panel, i, width int) []string {
	l, item := d.app.Look, p.Item(i)
	if item.Draw != nil {
		return item.Draw(width)
	}
	prefix, most := l.Line(item.Prefix), mostItemRows
	width -= look.Width(prefix)
	if selected, hasKeys := d.Selection(p.Name); item.Short != nil {
		if p.Count > 1 && (!hasKeys || selected != i) {
			most = briefItemRows
		}
		most = max(most, len(l.Lines(item.Short, width))+1)
		if item.Aside != nil && len(l.Lines(slices.Concat(item.Text, item.Aside), width)) > most {
			item.Text = item.Short // the aside says more than the rest of the text
		}
	}
	rows := l.Lines(slices.Concat(item.Text, item.Aside), width)
	if len(rows) > most {
		rows = append(rows[:most-1], l.Paint(look.Dim, l.Context))
	}
	return look.Hang(prefix, rows)
}

// need returns the rows that a panel's list would take, but no more than most.
func (d *Dock) need(p Panel, width, most int) (rows int) {
	for i := 0; i < p.Count && rows < most; i++ {
		rows += len(d.itemRows(p, i, width-listMargin))
	}
	return min(rows, most)
}

// drawList fills an area with the items around the selected one. It also says how many lie outside, or returns "".
func (d *Dock) drawList(p Panel, at look.Area) (lines []string, outside string) {
	l, state := d.app.Look, d.list(p)
	state.area = at
	if _, hasKeys := d.Selection(p.Name); p.ScrollTo != nil && !hasKeys {
		state.selected = look.Clamp(p.ScrollTo.First+at.Height-1, p.ScrollTo.First, p.ScrollTo.Last)
		state.first = look.Clamp(min(state.first, p.ScrollTo.First), 0, p.Count-at.Height)
	}
	// Scroll no further than brings all of the selected item into view.
	rows, first := 0, state.selected
	for i := state.selected; i >= min(state.first, state.selected) && i < p.Count; i-- {
		rows += len(d.itemRows(p, i, at.Width-listMargin))
		if rows > at.Height {
			break
		}
		first = i
	}
	state.first = first
	var owners []int
	next := first
	for ; next < p.Count && len(lines) < at.Height; next++ {
		margin := " " + l.Pointer(d.focused && d.front == p.Name && next == state.selected)
		item := look.Hang(margin, d.itemRows(p, next, at.Width-listMargin))
		lines, owners = append(lines, item...), append(owners, slices.Repeat([]int{next}, len(item))...)
	}
	d.app.OnClick(at, func(_, y int) {
		if y < len(owners) {
			state.selected = owners[y]
		}
		d.Focus(p.Name)
	})
	if len(lines) > at.Height {
		next--
	}
	if first > 0 {
		outside = l.Arrow(look.Upward) + strconv.Itoa(first) + " "
	}
	if next < p.Count {
		outside += l.Arrow(look.Downward) + strconv.Itoa(p.Count-next) + " more"
	}
	return look.Rows(lines, at.Height), l.Paint(look.Dim, outside)
}

// OfMessages returns a panel that has only lines of text.
func OfMessages(name, title string, lines []message.Message, explanation string) Panel {
	return Panel{
		Name: name, Title: title, Count: len(lines), Explain: func() string { return explanation },
		Item: func(i int) Item { return Item{Text: look.Styled(look.RoleOf(lines[i].Tone), lines[i].Text)} },
	}
}
