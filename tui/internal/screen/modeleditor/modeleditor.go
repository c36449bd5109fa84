// Package modeleditor is the screen on which a student writes a countermodel of the root.
package modeleditor

import (
	"cmp"
	"slices"
	"strings"

	"github.com/charmbracelet/bubbles/cursor"
	"github.com/charmbracelet/bubbles/textarea"
	tea "github.com/charmbracelet/bubbletea"

	"github.com/gentzen/gentzen/tui/internal/look"
	"github.com/gentzen/gentzen/tui/internal/message"
	"github.com/gentzen/gentzen/tui/internal/shell"
	"github.com/gentzen/gentzen/tui/internal/workbench"
)

// A Screen is a model editor.
type Screen struct {
	app   *shell.App
	bench *workbench.Workbench
	text  textarea.Model
	next  func()
	// isCut says that the last frame had no room for all of the explanation.
	isCut bool
}

const (
	emptyModel = "w0: "
	// unwrapped is wider than any line, as the editor does its own drawing.
	unwrapped = 400
)

// New returns an editor for a workbench's model. next, if set, opens the next exercise.
func New(app *shell.App, w *workbench.Workbench, next func()) *Screen {
	s := &Screen{app: app, bench: w, text: textarea.New(), next: next}
	s.text.Cursor.SetMode(cursor.CursorStatic)
	s.text.KeyMap.Paste.SetEnabled(false)
	s.text.SetWidth(unwrapped)
	s.text.Focus()
	s.text.SetValue(cmp.Or(w.Model.Text(), emptyModel))
	return s
}

// Keys implements shell.Screen.
func (s *Screen) Keys() []shell.Binding {
	const back, more = "go back; the model stays with the proof", "show the worlds, and why they refute it, on a page"
	keys := []shell.Binding{
		{Keys: "esc", Hint: "keep it and go back", Help: back, Basic: back, Action: s.app.Pop},
		{Keys: "pgdown", Hint: shell.When(s.isCut, "read on"), Help: more, Basic: more, Action: s.page},
		{Keys: "? f1", Hint: "help", Help: "show the help", Action: s.help},
	}
	if s.next == nil || s.bench.Model.Confirmed == nil {
		return keys
	}
	goOn := func() {
		s.app.Pop()
		s.next()
	}
	next := shell.Binding{Keys: "tab", Hint: "next exercise", Help: "open the next exercise", Action: goOn}
	return append([]shell.Binding{next}, keys...)
}

func (s *Screen) page() {
	s.app.Page("Your model", func(width, _ int) []string { return s.explanation(width) })
}

func (s *Screen) explanation(width int) (lines []string) {
	for _, line := range s.bench.Model.Picture {
		text := strings.TrimLeft(line, " ")
		indent := line[:min(len(line)-len(text), width/2)]
		lines = append(lines, look.Hang(indent, s.app.Look.Lines(look.Styled(look.Base, text), width-len(indent)))...)
	}
	return lines
}

func (s *Screen) help() {
	about := "A countermodel makes every hypothesis true and the right side false. " +
		"Write the atoms that are true; all others are false."
	if s.bench.Logic().HasWorlds() {
		about += " Each world has a line of its own. An implication or a negation holds at a world " +
			"only if it is right about all later ones too."
	}
	s.app.ShowHelp("Writing a countermodel", about, s.Keys())
}

// Typed implements shell.Typist. The model counts only from the first key, so that opening the editor solves nothing.
func (s *Screen) Typed(key tea.KeyMsg) {
	s.text, _ = s.text.Update(key)
	s.bench.Model.SetText(s.text.Value())
}

func (s *Screen) verdict() message.Message {
	switch m := s.bench.Model; {
	case m.Confirmed != nil && s.next != nil:
		return message.New(message.Good, "✓ The forcing checker confirms it: this is a countermodel. "+
			"The exercise is solved; tab opens the next one.")
	case m.Confirmed != nil:
		return message.New(message.Good, "✓ The forcing checker confirms it: this is a countermodel.")
	case m.Fault != nil:
		return message.New(message.Bad, "✗ Not a countermodel yet. %s", message.Sentence(m.Fault.Error()))
	}
	return message.New(message.Plain, "Make every hypothesis true, and the right side false. "+
		"The model is checked as you type; if no atom is to be true, press enter.")
}

func (s *Screen) guide() string {
	guide := "w0: p, q(d0), d1    the true atoms, and the elements d0, d1, …"
	if s.bench.Logic().HasWorlds() {
		guide += "\nw1 after w0: r      a later world, which keeps all that w0 has"
	}
	return guide + "\na = d0, f(_) = d1   the constants and functions"
}

// typed draws the lines around the cursor.
func (s *Screen) typed(width, most int) []string {
	var lines []string
	for row, line := range strings.Split(s.text.Value(), "\n") {
		if row == s.text.Line() {
			in := shell.NewInput(s.app.Look, line)
			in.SetCursor(s.text.LineInfo().StartColumn + s.text.LineInfo().ColumnOffset)
			line = in.Line(width)
		}
		lines = append(lines, " "+line)
	}
	rows := look.Clamp(len(lines), 3, most)
	return look.Rows(lines[look.Clamp(s.text.Line()-rows+1, 0, len(lines)-1):], rows)
}

// View implements shell.Screen.
func (s *Screen) View(width, height int) []string {
	l, p := s.app.Look, s.bench.Proof()
	root := l.Lines(look.Styled(look.Base, l.Writer.Sequent(p.Sequent())), width-4)
	frame := l.Sections("", width, true,
		look.Section{
			Title: l.Say(look.Title, "A countermodel in "+p.Logic().String()+" for"),
			Lines: look.Hang(" ", root[:min(len(root), max(height/4, 1))]),
		},
		look.Section{Lines: s.typed(width-4, max(height/3, 1))})
	lines := frame
	if s.bench.Model.Confirmed == nil {
		lines = append(lines, look.Hang("  ", l.Wrap(look.Dim, s.guide(), width-2, 3))...)
	}
	lines = slices.Concat(lines, []string{""}, look.Hang(" ", l.Tell(s.verdict(), width-2, 3)), []string{""},
		look.Hang("  ", s.explanation(width-3)))
	s.isCut = len(lines) > height
	if s.isCut && height > 0 {
		lines = append(lines[:height-1], "  "+l.Say(look.Dim, "… pgdown shows the rest"))
	}
	return lines
}
