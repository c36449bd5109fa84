package shell

import (
	"fmt"
	"math"

	"github.com/gentzen/gentzen/tui/internal/look"
)

// A Menu is a scrolling list of numbered things to open, in groups.
type Menu struct {
	Entries  []MenuEntry
	Selected int
	// Idle says that no entry is selected, as something else has the keys.
	Idle bool
	// Extra is how many entries at the top are numbered after all others, so that those keep their numbers.
	Extra int

	first int // the first line shown
}

// A MenuEntry is one line of a menu.
type MenuEntry struct {
	Group, Title, Detail string
	// LateDetail, if set, gives the Detail. It is asked only while the entry is in sight.
	LateDetail func() string
	Mark       string // painted
	Open       func()
}

// Select selects an entry, or the nearest that there is.
func (m *Menu) Select(i int) { m.Selected, m.Idle = look.Clamp(i, 0, len(m.Entries)-1), false }

// SelectNumber selects the entry that is shown with this number.
func (m *Menu) SelectNumber(number int) { m.Select((number - 1 + m.Extra) % len(m.Entries)) }

func (m *Menu) number(i int) int { return (i-m.Extra+len(m.Entries))%len(m.Entries) + 1 }

// Move selects an entry some lines further on.
func (m *Menu) Move(by int) { m.Select(m.Selected + by) }

// ScrollToSelected puts the selected entry at the top, as far as the list allows.
func (m *Menu) ScrollToSelected() { m.first = math.MaxInt }

// Open opens the selected entry.
func (m *Menu) Open() {
	m.Move(0)
	m.Entries[m.Selected].Open()
}

// View draws the menu into an area. A click on an entry selects it, and a second one opens it.
func (m *Menu) View(a *App, at look.Area) []string {
	l := a.Look
	var lines []string
	titleWidth, lineOf := 0, make([]int, len(m.Entries))
	for _, e := range m.Entries {
		titleWidth = max(titleWidth, min(look.Width(l.Text(e.Title)), at.Width/3))
	}
	for i, e := range m.Entries {
		if i == 0 || e.Group != m.Entries[i-1].Group {
			lines = append(lines, " "+l.Say(look.Rule, e.Group))
		}
		lineOf[i], lines = len(lines), append(lines, "") // it is drawn below, if it is in sight
	}
	selected := 0
	if !m.Idle {
		selected = lineOf[m.Selected]
	}
	m.first = look.Clamp(look.Clamp(m.first, selected+2-at.Height, selected-1), 0, len(lines)-at.Height)
	m.first = look.Clamp(m.first, 0, selected)
	for i, line := range lineOf {
		if row := line - m.first; row >= 0 && row < at.Height {
			lines[line] = m.line(l, i, titleWidth)
			a.OnClick(look.Area{X: at.X, Y: at.Y + row, Width: at.Width, Height: 1}, func(int, int) { m.click(i) })
		}
	}
	return look.Rows(lines[m.first:], at.Height)
}

func (m *Menu) line(l *look.Look, i, titleWidth int) string {
	e, isSelected, role := m.Entries[i], i == m.Selected && !m.Idle, look.Base
	if isSelected {
		role = look.Selected
	}
	return " " + l.Pointer(isSelected) + l.Paint(look.Key, fmt.Sprintf("%2d ", m.number(i))) + e.Mark +
		l.Paint(role, l.Fit(l.Text(e.Title), titleWidth)) + "  " + l.Say(look.Dim, e.detail())
}

func (m *Menu) click(i int) {
	if i == m.Selected && !m.Idle {
		m.Open()
	} else {
		m.Select(i)
	}
}

func (e MenuEntry) detail() string {
	if e.LateDetail != nil {
		return e.LateDetail()
	}
	return e.Detail
}
