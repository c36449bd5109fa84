package tui

import (
	"fmt"
	"strings"

	"github.com/charmbracelet/bubbles/viewport"
	tea "github.com/charmbracelet/bubbletea"

	"github.com/gentzen/gentzen/tui/internal/look"
)

// A pager is a screen of text that scrolls both ways.
type pager struct {
	app      *app
	title    string
	content  func(width int) []string
	viewport viewport.Model
	laidOut  int // the width that the content was made for, or 0
}

func (a *app) page(title string, content func(width int) []string) {
	a.push(&pager{app: a, title: a.look.Say(look.Title, title), content: content})
}

func (p *pager) scrolling() []binding {
	v := &p.viewport
	return []binding{
		{keys: "up k", hint: "scroll", help: "scroll up", action: func() { v.ScrollUp(1) }},
		{keys: "down j", help: "scroll down", action: func() { v.ScrollDown(1) }},
		{keys: "pgup", help: "a page up", action: func() { v.PageUp() }},
		{keys: "pgdown space", help: "a page down", action: func() { v.PageDown() }},
		{keys: "left h", help: "scroll left", action: func() { v.ScrollLeft(8) }},
		{keys: "right l", help: "scroll right", action: func() { v.ScrollRight(8) }},
	}
}

func (p *pager) keys() []binding {
	return append(p.scrolling(), binding{keys: "esc q ? i enter", hint: "back", help: "go back", action: p.app.pop})
}

func (p *pager) mouse(msg tea.MouseMsg) {
	switch msg.Button {
	case tea.MouseButtonWheelUp:
		p.viewport.ScrollUp(3)
	case tea.MouseButtonWheelDown:
		p.viewport.ScrollDown(3)
	}
}

func (p *pager) view(width, height int) []string {
	p.viewport.Width, p.viewport.Height = max(width-4, 1), max(height-2, 1)
	if p.laidOut != width {
		p.laidOut = width
		p.viewport.SetContent(strings.Join(p.content(p.viewport.Width), "\n"))
		p.viewport.SetXOffset(0)
	}
	note := ""
	if total := p.viewport.TotalLineCount(); total > p.viewport.Height {
		note = p.app.look.Paint(look.Dim, fmt.Sprintf("line %d of %d", min(p.viewport.YOffset+p.viewport.Height, total), total))
	}
	return p.app.look.Frame(p.title, note, look.Hang(" ", strings.Split(p.viewport.View(), "\n")), width, height, true)
}
