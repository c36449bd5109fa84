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

// panels are the explorer's.
type panels struct {
	dock
	e *explorer
	// follow makes the answer and the resultant those of the subtree under the cursor.
	follow       bool
	reading      *reading
	classifying  job
	candidate    *candidatePanel
	countermodel *countermodelPanel
}

// A reading is the resultant of one subtree, and what is known about its answer.
type reading struct {
	node *prover.Node
	answers.Resultant
	verdict message
}

func newPanels(e *explorer) panels {
	p := panels{e: e, candidate: &candidatePanel{e}, countermodel: &countermodelPanel{e: e}}
	p.dock = newDock(e.app, p.candidate, &minimalPanel{e}, &resultantPanel{e: e}, p.countermodel)
	return p
}

func (p *panels) stop() { p.classifying.stop() }

func (p *panels) showCountermodel() { p.bringUp(p.countermodel) }

// refresh reads the subtree that the panels are about, if it is not the one that they have.
func (p *panels) refresh() {
	e, path := p.e, prover.Path("")
	if p.follow {
		path = e.cursor
	}
	proof, limits := e.proof(), e.app.Limits
	n := proof.At(path)
	if p.reading != nil && p.reading.node == n {
		return
	}
	r := &reading{n, answers.ResultantOf(proof, path), message{look.Open, "partial"}}
	p.reading = r
	p.classifying.stop()
	switch {
	case n.OpenGoals() > 0:
		return
	case !n.CutFree():
		r.verdict = message{look.Warn, "not classified: the proof has a cut"}
		return
	}
	r.verdict = message{look.Dim, "checking"}
	e.app.start(&p.classifying, func(ctx context.Context, post func(func())) {
		ctx, stop := limits.Apply(ctx)
		defer stop()
		if err := proof.Check(ctx, path); err != nil {
			post(func() { r.verdict = message{look.Warn, "unknown: " + err.Error()} })
			return
		}
		post(func() { r.verdict = message{look.Good, "correct"} })
		needless, err := r.Answer.Needless(ctx, proof, path)
		post(func() {
			switch {
			case err != nil:
				r.verdict = message{look.Warn, "correct; whether minimal is unknown: " + err.Error()}
			case needless != nil:
				r.verdict = message{look.Warn, "correct, not minimal: " + needless.Format(e.app.look.Notation) + " is needless"}
			default:
				r.verdict = message{look.Good, "correct and minimal"}
			}
		})
	})
}

func (p *panels) scope() string {
	if p.follow {
		return " here"
	}
	return ""
}

type candidatePanel struct{ e *explorer }

func (c *candidatePanel) heading() (name, tab, note string) {
	return "Candidate answer" + c.e.panels.scope(), "Answer", ""
}

func (c *candidatePanel) bindings() []prover.Binding { return c.e.panels.reading.Answer.Bindings() }
func (c *candidatePanel) count() int                 { return max(len(c.bindings()), 1) + 1 }
func (c *candidatePanel) keys(int) []binding         { return nil }

func (c *candidatePanel) row(i, width int) []string {
	l, bindings := c.e.app.look, c.bindings()
	switch verdict := c.e.panels.reading.verdict; {
	case i == c.count()-1:
		return l.Wrap(verdict.role, verdict.text, width, 4)
	case len(bindings) == 0:
		return l.Wrap(look.Dim, "{}  no quantifier step", width, 1)
	}
	b := bindings[i]
	b.Terms = b.Terms[:min(len(b.Terms), width)]
	binder := l.Notation.Binder(b.Binder)
	lead := l.Paint(look.Title, binder) + " " + l.MapsTo + " "
	return look.Hang(lead, l.Wrap(look.Base, strings.ReplaceAll(strings.TrimPrefix(b.Format(l.Notation), binder+"/"), ",", ", "), width-len([]rune(binder+l.MapsTo))-2, 3))
}

// lit returns the binder that is selected in the panel, or "".
func (c *candidatePanel) lit() string {
	if i, selected := c.e.panels.selection(c); selected && i < len(c.bindings()) {
		return c.bindings()[i].Binder
	}
	return ""
}

type minimalPanel struct{ e *explorer }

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
	mark, role, text := l.Paint(look.Dim, l.Dot), look.Base, s.list.Answers[i].Format(l.Notation)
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
		keys: "enter", hint: "load its proof (● the tree can still lead to it, ○ not)", help: "load the proof of this answer",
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

type resultantPanel struct{ e *explorer }

func (r *resultantPanel) heading() (name, tab, note string) {
	return "Resultant" + r.e.panels.scope(), "Resultant", ""
}

func (r *resultantPanel) count() int         { return 1 + max(len(r.e.panels.reading.Goals), 1) }
func (r *resultantPanel) keys(int) []binding { return nil }

func (r *resultantPanel) row(i, width int) []string {
	l, resultant := r.e.app.look, r.e.panels.reading.Resultant
	switch {
	case i == 0:
		bindings := resultant.Answer.Bindings()
		for j, b := range bindings {
			bindings[j].Terms = b.Terms[:min(len(b.Terms), width)]
		}
		return l.Wrap(look.Base, prover.FormatBindings(l.Notation, bindings), width, 2)
	case len(resultant.Goals) == 0:
		return l.Wrap(look.Dim, "no open goal", width, 1)
	}
	return look.Hang(l.Paint(look.Open, l.Dot)+" ", l.Wrap(look.Base, r.e.show(resultant.Goals[i-1]), width-2, 3))
}
