package tui

import (
	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"

	"github.com/gentzen/gentzen/tui/internal/look"
)

// A menu is a scrolling list of things to open, in groups.
type menu struct {
	entries  []entry
	selected int
	first    int         // the first line shown
	rows     map[int]int // the entry on each row of the screen
}

type entry struct {
	group, title, detail string
	mark                 string // painted
	open                 func()
}

func (m *menu) move(by int) { m.selected = look.Clamp(m.selected+by, 0, len(m.entries)-1) }

func (m *menu) open() {
	m.move(0)
	m.entries[m.selected].open()
}

func (m *menu) mouse(msg tea.MouseMsg) {
	switch i, onEntry := m.rows[msg.Y]; {
	case msg.Button == tea.MouseButtonWheelUp:
		m.move(-1)
	case msg.Button == tea.MouseButtonWheelDown:
		m.move(1)
	case msg.Button == tea.MouseButtonLeft && onEntry && i == m.selected:
		m.open()
	case msg.Button == tea.MouseButtonLeft && onEntry:
		m.selected = i
	}
}

// view draws the menu, which begins on the given row of the screen.
func (m *menu) view(l *look.Look, top, width, height int) []string {
	var lines []string
	var owners []int
	column, at := 0, 0
	for _, e := range m.entries {
		column = max(column, min(ansi.StringWidth(l.Text(e.title)), width/3))
	}
	for i, e := range m.entries {
		if i == 0 || e.group != m.entries[i-1].group {
			lines, owners = append(lines, " "+l.Say(look.Rule, e.group)), append(owners, -1)
		}
		role := look.Base
		if i == m.selected {
			role, at = look.Selected, len(lines)
		}
		lines = append(lines, " "+l.Pointer(i == m.selected)+e.mark+l.Paint(role, l.Fit(l.Text(e.title), column))+"  "+l.Say(look.Dim, e.detail))
		owners = append(owners, i)
	}
	m.first = look.Clamp(look.Clamp(m.first, at+2-height, at-1), 0, len(lines)-height)
	m.first, m.rows = look.Clamp(m.first, 0, at), map[int]int{}
	for row, owner := range owners[m.first:] {
		if owner >= 0 && row < height {
			m.rows[top+row] = owner
		}
	}
	return look.Rows(lines[m.first:], height)
}
