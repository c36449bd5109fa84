package tui

import (
	"context"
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
	minimal      *minimalPanel
	resultant    *resultantPanel
	groundness   *groundnessPanel
	countermodel *countermodelPanel
}

// A reading is the resultant of one subtree, and what is known about its answer.
type reading struct {
	node *prover.Node
	answers.Resultant
	verdict message
}

func newPanels(e *explorer) panels {
	p := panels{
		e: e, candidate: &candidatePanel{e}, countermodel: &countermodelPanel{e: e},
		minimal: &minimalPanel{e: e}, resultant: &resultantPanel{e: e, depth: 2}, groundness: &groundnessPanel{e: e},
	}
	p.dock = newDock(e.app, p.candidate, p.minimal, p.resultant, p.groundness, p.countermodel)
	return p
}

func (p *panels) searching() bool {
	return p.classifying.running() || p.resultant.job.running() || p.groundness.job.running()
}

func (p *panels) stop() {
	p.classifying.stop()
	p.resultant.job.stop()
	p.groundness.job.stop()
}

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
	e.app.startWithin(&p.classifying, limits, func(ctx context.Context, post func(func())) {
		if err := proof.Check(ctx, path); err != nil {
			post(func() { r.verdict = message{look.Warn, "unknown: " + err.Error()} })
			return
		}
		post(func() { r.verdict = message{look.Good, "correct"} })
		needless, err := r.Answer.Needless(ctx, proof, path)
		post(func() {
			r.verdict = message{look.Good, answers.Judgement{Correct: true, Needless: needless}.Format(e.app.look.Notation)}
			if needless != nil {
				r.verdict.role = look.Warn
			}
			if err != nil {
				r.verdict = message{look.Warn, "correct; whether minimal is unknown: " + err.Error()}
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
