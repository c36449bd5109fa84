package tui

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/gentzen/gentzen/answers"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/tui/internal/look"
)

type minimalPanel struct {
	e        *explorer
	goalOnly bool
}

func (m *minimalPanel) heading() (name, tab, note string) {
	l, s := m.e.app.look, &m.e.survey
	switch {
	case !m.e.policy.hints:
		return "", "", ""
	case s.list.Complete:
		note = l.Paint(look.Good, "complete")
	case s.list.UpTo >= 0:
		note = l.Paint(look.Dim, fmt.Sprintf("all up to size %d", s.list.UpTo))
	}
	if m.goalOnly {
		return "Minimal answers, goal only", "Minimal", note
	}
	return "Minimal answers", "Minimal", note
}

// last returns the line after the answers, if the list needs one.
func (m *minimalPanel) last() message {
	switch s := &m.e.survey; {
	case s.list.Complete && len(s.list.Answers) == 0:
		return message{look.Dim, "none: the root has no proof"}
	case s.list.Complete:
		return message{}
	case s.listing.running():
		return message{look.Dim, "searching…"}
	case errors.Is(s.list.Reason, context.Canceled):
		return message{look.Dim, "cancelled; enter goes on"}
	case s.list.Reason != nil:
		return message{look.Warn, "more unknown: " + s.list.Reason.Error()}
	}
	return message{look.Dim, "more…"}
}

func (m *minimalPanel) count() int {
	return len(m.e.survey.list.Answers) + min(len(m.last().text), 1)
}

func (m *minimalPanel) row(i, width int) []string {
	l, s := m.e.app.look, &m.e.survey
	if i == len(s.list.Answers) {
		return l.Wrap(m.last().role, m.last().text, width, 3)
	}
	a := s.list.Answers[i]
	if m.goalOnly {
		a = a.GoalOnly(m.e.proof())
	}
	mark, role, text := l.Paint(look.Dim, l.Dot), look.Base, a.Format(l.Notation)
	switch reachable, decided := s.reachable[i]; {
	case reachable:
		mark = l.Paint(look.Good, l.Reach)
	case decided:
		mark, role = l.Paint(look.Dim, l.Unreach), look.Dim
	}
	if s.classical[i] {
		text += "  " + l.Classical + " LK only"
	}
	return look.Hang(mark+" ", l.Wrap(role, text, width-2, 2))
}

func (m *minimalPanel) keys(selected int) []binding {
	e, s := m.e, &m.e.survey
	if selected >= len(s.list.Answers) {
		return []binding{{keys: "enter", hint: "find more", help: "look for more answers", barred: unless(!s.list.Complete, "The list is complete."), action: func() {
			s.wanted = 2*len(s.list.Answers) + firstAnswers
			s.listAnswers(e)
		}}}
	}
	answer, p := s.list.Answers[selected], e.proof()
	return []binding{{
		keys: "enter", hint: "load its proof (● reachable, ○ not)", help: "load the proof of this answer",
		barred: unless(e.policy.auto, "Automatic steps are turned off here."),
		action: func() {
			e.load(answer.Format(e.app.look.Notation), func(ctx context.Context) (*prover.Proof, error) { return answer.Proof(ctx, p) })
		},
	}}
}

// load replaces the proof with the one behind a line of a panel.
func (e *explorer) load(what string, find func(context.Context) (*prover.Proof, error)) {
	e.background("Building the proof", func(ctx context.Context) func() {
		next, err := find(ctx)
		return func() {
			if next == nil {
				e.app.say(look.Warn, "No proof was built: %v.", err)
				return
			}
			e.note("auto")
			e.commit(next, "")
			e.app.say(look.Base, "Loaded the proof of %s. Press u for your own.", what)
		}
	})
}

func (e *explorer) checkTypedAnswer() {
	p, n := e.proof(), e.app.look.Notation
	e.app.ask("Answer:", "", func(text string) []choice {
		if strings.TrimSpace(text) == "" {
			return []choice{{label: "type an answer", note: "such as {x/{a,b}, y/c}"}}
		}
		a, err := answers.Parse(text, p)
		if err != nil {
			return []choice{refused(text, err)}
		}
		return []choice{{label: a.Format(n), accept: func() {
			e.background("Checking the answer", func(ctx context.Context) func() {
				judgement, err := a.Check(ctx, p)
				return func() {
					if e.note("hints"); err != nil {
						e.app.say(look.Warn, "Unknown: %v.", err)
						return
					}
					e.app.say(look.Base, "%s is %s.", a.Format(n), judgement.Format(n))
				}
			})
		}}}
	})
}
