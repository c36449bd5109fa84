package tui

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/prooffile"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/tui/internal/look"
)

// A script plays the steps of a file one by one. Its methods do nothing on nil.
type script struct {
	moves  []prooffile.Move
	proofs []*prover.Proof // after each number of moves so far
	at     int             // how many moves are shown; one more than all of them shows the closing words
}

func newPresenter(a *app, d document) *explorer {
	if len(d.Script) > 1 && d.Script[1].Path == "" {
		a.say(look.Warn, "This proof is too long to play step by step.")
		return newExplorer(a, d, a.policy())
	}
	d.Proof = d.Proof.Prune("")
	e := newExplorer(a, d, a.policy())
	e.script = &script{moves: d.Script, proofs: []*prover.Proof{d.Proof}}
	e.script.show(e, 0)
	return e
}

func (s *script) shown() *prover.Proof { return s.proofs[min(s.at, len(s.moves))] }

func (s *script) strayed(e *explorer) bool { return e.proof() != s.shown() }

func (s *script) last(e *explorer) int { return len(s.moves) + min(len(e.document.Outro), 1) }

func (s *script) show(e *explorer, at int) {
	s.at = look.Clamp(at, 0, s.last(e))
	for len(s.proofs) <= min(s.at, len(s.moves)) {
		p, move := s.proofs[len(s.proofs)-1], s.moves[len(s.proofs)-1]
		next, err := p.Graft(e.app.ctx, move.Path, &step.Plan{Step: move.Step})
		if err != nil {
			e.app.complain(err)
		}
		s.proofs = append(s.proofs, cmp.Or(next, p))
	}
	e.helper.stop()
	e.setHistory(prover.NewHistory(s.shown()), "")
	if s.at > 0 && s.at <= len(s.moves) && s.shown().At(s.moves[s.at-1].Path) != nil {
		e.moveTo(s.moves[s.at-1].Path)
	}
}

func (s *script) keys(e *explorer) []binding {
	if s == nil {
		return nil
	}
	page := s.at
	if s.strayed(e) {
		page = ^page
	}
	return pagingKeys(e.app, page, s.last(e), func(page int) { s.show(e, page) })
}

func (s *script) view(e *explorer, width, height int) []string {
	if s == nil || height < 3 {
		return nil
	}
	l, text, role := e.app.look, e.document.Outro, look.Base
	switch {
	case s.strayed(e):
		text, role = "You have left the script. Try what you like; page down comes back.", look.Warn
	case s.at == 0:
		text = cmp.Or(e.document.Intro, "Page down, or the full stop, makes the next step.")
	case s.at <= len(s.moves):
		move := s.moves[s.at-1]
		text = cmp.Or(move.Step.Comment, move.Step.Label(l.Notation, s.proofs[s.at-1].At(move.Path).Goal()))
	}
	return commentary(l, cmp.Or(e.document.Title, "Lesson"), s.at, s.last(e), message{role, text}, width, height)
}

func commentary(l *look.Look, title string, page, last int, m message, width, height int) []string {
	lines := l.Wrap(m.role, strings.Join(strings.Fields(m.text), " "), width-4, height)
	title = l.Say(look.Title, title) + l.Paint(look.Dim, fmt.Sprintf("  %d/%d", page, last))
	// The box keeps one height for most steps, so that the tree does not jump.
	return l.Frame(title, "", look.Hang(" ", lines), width, max(len(lines), min(3, height-2))+2, false)
}

// A tour is the commentary on the first steps of a program or an evaluation.
type tour struct {
	title string
	pages []string
}

func (t tour) view(l *look.Look, page, width, height int) []string {
	if len(t.pages) == 0 || height < 3 {
		return nil
	}
	m := message{look.Warn, "You have left the script. Try what you like; page down comes back."}
	if page >= 0 {
		m = message{look.Base, t.pages[min(page, len(t.pages)-1)]}
	} else {
		page = ^page
	}
	return commentary(l, t.title, look.Clamp(page, 0, len(t.pages)-1), len(t.pages)-1, m, width, height)
}

// keys turn the pages with show, from the present one.
func (t tour) keys(a *app, page int, show func(page int)) []binding {
	if len(t.pages) == 0 {
		return nil
	}
	return pagingKeys(a, page, len(t.pages)-1, show)
}

// pagingKeys step through a lesson. A negative page says that the presenter has left it, at page ^page.
func pagingKeys(a *app, page, last int, show func(page int)) []binding {
	move := func(by int) func() {
		return func() {
			switch {
			case page < 0:
				show(^page)
			case page+by > last:
				a.say(look.Dim, "That was the last step. Press N for the other lessons, or q to quit.")
			default:
				show(max(page+by, 0))
			}
		}
	}
	return []binding{
		heading("Presenting"),
		{keys: "pgdown .", hint: "next", help: "the next step of the lesson; after trying something, back to the lesson", action: move(1)},
		{keys: "pgup ,", hint: "back", help: "the previous step", action: move(-1)},
		{keys: "home", help: "the start of the lesson", action: func() { show(0) }},
		{keys: "end", help: "the end of the lesson", action: func() { show(last) }},
	}
}
