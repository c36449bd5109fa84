package tui

import (
	"context"

	"github.com/gentzen/gentzen/answers"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/tui/internal/look"
)

// groundnessPanel shows the exact analysis of the answers listed so far, and the abstract one.
type groundnessPanel struct {
	e     *explorer
	shown bool
	lines []message
	job   job
}

func (g *groundnessPanel) toggle() {
	if g.shown = !g.shown; g.shown {
		g.e.panels.bringUp(g)
	}
	g.analyse()
}

func (g *groundnessPanel) analyse() {
	if g.job.stop(); !g.shown {
		return
	}
	g.lines = []message{{look.Dim, "analysing…"}}
	p, list, limits, n := g.e.proof(), g.e.survey.list, g.e.app.Limits, g.e.app.look.Notation
	g.e.app.startWithin(&g.job, limits, func(ctx context.Context, post func(func())) {
		abstraction := answers.AbstractGroundness(ctx, p, answers.AbstractOptions{Depth: 1})
		lines := append(groundnessLines("exact", answers.ExactGroundness(ctx, p, list, false), n), groundnessLines("abstract, in LJ", abstraction.Groundness, n)...)
		if abstraction.Formula != nil {
			lines = append(lines, message{look.Rule, "which goal variables are ground"}, message{look.Title, n.Bracketed(abstraction.Formula)})
		}
		lines = append(lines, message{look.Rule, "abstract resultants of one step"})
		for _, r := range abstraction.Resultants {
			lines = append(lines, message{look.Base, r.Format(n)})
		}
		post(func() { g.lines = lines })
	})
}

func groundnessLines(title string, g answers.Groundness, n syntax.Notation) []message {
	lines := []message{{look.Rule, title + ": complete"}}
	if !g.Complete {
		lines[0] = message{look.Warn, title + ": there may be more"}
	}
	for _, a := range g.Answers {
		lines = append(lines, message{look.Base, a.Format(n)})
	}
	if len(g.Answers) == 0 {
		lines = append(lines, message{look.Dim, "none"})
	}
	return lines
}

func (g *groundnessPanel) heading() (name, tab, note string) {
	if !g.shown {
		return "", "", ""
	}
	return "Groundness", "Groundness", ""
}

func (g *groundnessPanel) count() int         { return len(g.lines) }
func (g *groundnessPanel) keys(int) []binding { return nil }

func (g *groundnessPanel) row(i, width int) []string {
	return g.e.app.look.Wrap(g.lines[i].role, g.lines[i].text, width, 3)
}
