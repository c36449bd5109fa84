package dock

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"github.com/gentzen/gentzen/tui/internal/look"
)

// Room is what the panels below the tree may take.
type Room struct {
	// Bottom is the screen's row below the last panel.
	Bottom, Width int
	// Rows is for all panels together, RowsEach for one that is folded, and FrontRows for the list of the one
	// in front. A panel that has the keys may take all the rest.
	Rows, RowsEach, FrontRows int
}

// DrawBelow draws the panels below the tree. Those that cannot have a line each share a row of tabs.
func (d *Dock) DrawBelow(room Room) []string {
	panels := d.beginFrame()
	front, need := d.indexOfFront(panels), len(panels)
	if front >= 0 {
		need += d.need(panels[front], room.Width, 2)
	}
	var lined, tabbed []Panel
	for i, p := range panels {
		hasLine := need <= room.Rows && (!p.Minor || room.RowsEach > 1)
		if hasLine || i == front && room.Rows > 2 {
			lined = append(lined, p)
		} else {
			tabbed = append(tabbed, p)
		}
	}
	if tabbed == nil || room.Rows < 1 {
		return d.lines(lined, room)
	}
	room.Bottom, room.Rows = room.Bottom-1, room.Rows-1
	tabs := d.app.NewRow(0, room.Bottom)
	for _, p := range tabbed {
		tabs.Add(" ").Button(d.app.Look.Say(look.Title, p.Name), func() { d.Focus(p.Name) }).Add(" ")
	}
	return append(d.lines(lined, room), tabs.String())
}

func (d *Dock) lines(panels []Panel, room Room) (lines []string) {
	front, spare := d.indexOfFront(panels), room.Rows-len(panels)
	listRows := 0
	if front >= 0 {
		listRows = d.frontRows(panels[front], room, spare)
	}
	spare -= listRows
	briefs, height := make([][]string, len(panels)), listRows
	for i, p := range panels {
		briefs[i] = []string{""} // the front panel has its heading instead
		if i != front {
			briefs[i] = d.folded(p, labelWidth(panels), room.Width, min(room.RowsEach, 1+spare), min(shortFormRows, 1+spare))
		}
		spare, height = spare-len(briefs[i])+1, height+len(briefs[i])
	}
	for i, p := range panels {
		at := look.Area{Y: room.Bottom - height + len(lines), Width: room.Width, Height: len(briefs[i])}
		if i == front {
			at.Height += listRows
			briefs[i] = d.unfolded(p, at)
		} else {
			d.list(p).area = at
			d.app.OnClick(at, func(int, int) { d.Focus(p.Name) })
		}
		lines = append(lines, briefs[i]...)
	}
	return lines
}

// beginFrame returns the panels for a new frame, in which none has a place yet.
func (d *Dock) beginFrame() []Panel {
	for _, l := range d.lists {
		l.area = look.Area{}
	}
	return d.panels()
}

func (d *Dock) frontRows(p Panel, room Room, spare int) int {
	if !d.focused {
		spare = min(spare, room.FrontRows)
	}
	return d.need(p, room.Width, spare)
}

func labelWidth(panels []Panel) int {
	return len(slices.MaxFunc(panels, func(a, b Panel) int { return len(a.Name) - len(b.Name) }).Name) + 3
}

// unfolded draws a heading with the status, and the list under it. A click on the heading folds it.
func (d *Dock) unfolded(p Panel, at look.Area) []string {
	l := d.app.Look
	list, outside := d.drawList(p, look.Area{Y: at.Y + 1, Width: at.Width, Height: at.Height - 1})
	d.app.OnClick(look.Area{Y: at.Y, Width: at.Width, Height: 1}, func(int, int) { d.BringUp("") })
	heading := " " + l.Chosen(p.Title) + "  " + l.Say(p.Status.Role, p.Status.Text)
	if outside != "" {
		heading = l.Spread(heading, outside+" ", at.Width)
	}
	return append([]string{heading}, list...)
}

// betweenItems parts the items of a folded panel.
const betweenItems = "    "

// shortFormRows is how many rows a folded panel may take to show its first item's short form whole.
const shortFormRows = 4

// folded draws a folded panel: its name, as many whole items as fit, and its status.
func (d *Dock) folded(p Panel, labelWidth, width, most, mostForShortForm int) []string {
	l := d.app.Look
	width -= labelWidth + 1
	status := ansi.Truncate(l.Say(p.Status.Role, p.Status.Text), max(width, 0), l.More)
	items := cmp.Or(p.Brief, &Items{p.Count, p.Item})
	count := items.Count
	// The status has its place at the end of the first row.
	roomIn := func(row int) int {
		if row == 0 && status != "" {
			return width - look.Width(status) - 2
		}
		return width
	}
	label := l.Fit(" "+l.Say(look.Title, p.Name), labelWidth)
	if count > 0 {
		first, more := items.Item(0), ""
		if count > 1 {
			more = l.Paint(look.Dim, "  +"+strconv.Itoa(count-1))
		}
		short := slices.Concat(first.Prefix, first.Short)
		if first.Short != nil && look.Width(l.Line(short)+more) > roomIn(0) {
			return look.Hang(label, d.shortFormFirst(short, more+"  "+status, width, max(most, mostForShortForm)))
		}
	}
	rows, shown := d.flow(*items, roomIn, most)
	if shown < count {
		rows[len(rows)-1] += l.Paint(look.Dim, "  +"+strconv.Itoa(count-shown))
	}
	if rows[0] == "" {
		rows[0] = status
	} else {
		rows[0] += "  " + status
	}
	return look.Hang(label, rows)
}

// shortFormFirst gives a short form the rows that it needs, and what follows it the room that is left.
func (d *Dock) shortFormFirst(short look.Rich, after string, width, most int) []string {
	rows := d.beginning(short, width-1, most)
	if look.Width(rows[len(rows)-1]+after) > width && len(rows) < most {
		rows = append(rows, "")
	}
	rows[len(rows)-1] = ansi.Truncate(rows[len(rows)-1]+after, max(width, 0), d.app.Look.More)
	return rows
}

// flow fills rows with items, and returns how many it has shown. Only the first is ever shown in part.
func (d *Dock) flow(items Items, roomIn func(row int) int, most int) (rows []string, shown int) {
	l, row, count := d.app.Look, "", items.Count
	for ; shown < count; shown++ {
		room := roomIn(len(rows))
		if len(rows) == most-1 && shown < count-1 {
			room -= len("  +") + len(strconv.Itoa(count))
		}
		var joined string
		item := items.Item(shown)
		if shown > 0 && slices.Equal(item.Short, items.Item(shown-1).Short) { // it would look like a repeat
			item.Short = nil
		}
		for _, form := range forms(item) {
			joined = strings.TrimPrefix(row+betweenItems+l.Line(form), betweenItems)
			if look.Width(joined) <= room {
				break
			}
		}
		switch {
		case look.Width(joined) <= room:
			row = joined
		case row != "" && len(rows) < most-1:
			rows, row, shown = append(rows, row), "", shown-1
		case shown > 0 && row == "":
			return rows, shown
		case shown > 0:
			return append(rows, row), shown
		default:
			return d.beginning(slices.Concat(items.Item(0).Prefix, items.Item(0).Text), room-len("  +99"), most), 1
		}
	}
	return append(rows, row), shown
}

// forms returns the ways to write an item on one row, the longest first.
func forms(item Item) []look.Rich {
	all := []look.Rich{slices.Concat(item.Prefix, item.Text, item.Aside), slices.Concat(item.Prefix, item.Text)}
	if item.Short != nil {
		all = append(all, slices.Concat(item.Prefix, item.Short))
	}
	return all
}

// beginning wraps a text, and ends it with an ellipsis at a good place if it needs more rows than there are.
func (d *Dock) beginning(text look.Rich, width, most int) []string {
	l := d.app.Look
	rows := l.Lines(text, width)
	if len(rows) > most {
		rows = append(rows[:most-1], rows[most-1]+" "+l.Paint(look.Dim, l.Context))
	}
	return rows
}
