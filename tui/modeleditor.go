package tui

import (
	"context"
	"strings"

	"github.com/charmbracelet/bubbles/cursor"
	"github.com/charmbracelet/bubbles/textarea"
	tea "github.com/charmbracelet/bubbletea"

	"github.com/gentzen/gentzen/prover/export"
	"github.com/gentzen/gentzen/prover/prooffile"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/tui/internal/look"
)

// modelEditor lets a student write a countermodel of the root, which the forcing checker marks as it is typed.
type modelEditor struct {
	e       *explorer
	text    textarea.Model
	job     job
	verdict message
	picture []string
}

const emptyModel = "w0: "

func newModelEditor(e *explorer) *modelEditor {
	m := &modelEditor{e: e, text: textarea.New()}
	m.text.Cursor.SetMode(cursor.CursorStatic)
	m.text.KeyMap.Paste.SetEnabled(false)
	m.text.SetWidth(400)
	m.text.Focus()
	if m.text.SetValue(e.document.Model); e.document.Model == "" {
		m.text.SetValue(emptyModel)
	}
	m.mark()
	return m
}

func (m *modelEditor) close() {
	m.job.stop()
	m.e.saveInBackground()
}

func (m *modelEditor) keys() []binding {
	return []binding{{keys: "esc", hint: "keep it and go back", help: "go back; the model stays with the proof", action: func() {
		m.e.document.Model = strings.TrimSpace(m.text.Value())
		m.e.app.pop()
		m.e.app.message = m.verdict
	}}}
}

func (m *modelEditor) typed(key tea.KeyMsg) {
	m.text, _ = m.text.Update(key)
	m.e.document.Model = strings.TrimSpace(m.text.Value())
	m.e.saveInBackground()
	m.mark()
}

func (m *modelEditor) mark() {
	a, p, text := m.e.app, m.e.proof(), m.text.Value()
	notation, limits := a.look.Notation, quick(a.Limits)
	a.startWithin(&m.job, limits, func(ctx context.Context, post func(func())) {
		var picture []string
		verdict := message{look.Good, "✓ The forcing checker confirms it: this is a countermodel."}
		if countermodel, err := prooffile.CheckModel(ctx, text, p); err == nil {
			picture = export.Countermodel(ctx, countermodel, notation)
		} else {
			verdict = message{look.Bad, "✗ Not a countermodel yet. " + sentence(err.Error())}
			if model, err := prooffile.ParseModel(text, p.Sequent()); err == nil {
				described := export.Describe(model, p.Sequent(), notation)
				for _, row := range described.Rows() {
					picture = append(picture, row.Branches+described.World(row.World)+"  "+row.Adds)
				}
			}
		}
		post(func() { m.verdict, m.picture = verdict, picture })
	})
}

func (m *modelEditor) view(width, height int) []string {
	l, p := m.e.app.look, m.e.proof()
	guide := "w0: p, q(d0), d1    the true atoms, and the elements d0, d1, …"
	if p.Logic() != sequent.LK {
		guide += "\nw1 after w0: r      a later world, which keeps all that w0 has"
	}
	guide += "\na = d0, f(_) = d1   the constants and functions"
	var typed []string
	for row, line := range strings.Split(m.text.Value(), "\n") {
		if row == m.text.Line() {
			in := m.e.app.newInput(line)
			in.SetCursor(m.text.LineInfo().StartColumn + m.text.LineInfo().ColumnOffset)
			line = in.line(width - 4)
		}
		typed = append(typed, " "+line)
	}
	room := look.Clamp(len(typed), 3, max(height/3, 1))
	typed = typed[look.Clamp(m.text.Line()-room+1, 0, len(typed)-1):]
	lines := l.Frame(l.Say(look.Title, "A countermodel in "+p.Logic().String()+" for "+m.e.show(p.Sequent())), "", typed, width, room+2, true)
	lines = append(append(lines, look.Hang("  ", l.Wrap(look.Dim, guide, width-2, 3))...), "")
	lines = append(append(lines, look.Hang(" ", l.Wrap(m.verdict.role, m.verdict.text, width-2, 3))...), "")
	return append(lines, look.Hang("  ", append([]string{}, m.picture...))...)
}
