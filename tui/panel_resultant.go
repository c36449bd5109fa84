package tui

import (
	"context"
	"fmt"

	"github.com/gentzen/gentzen/answers"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/tui/internal/look"
)

// resultantPanel shows the proof's own resultant, or lists the root's minimal ones.
type resultantPanel struct {
	e       *explorer
	listing bool
	depth   int
	list    answers.ResultantList
	job     job
}

func (r *resultantPanel) toggle() {
	r.listing = !r.listing
	r.search()
	r.e.panels.bringUp(r)
	r.e.panels.focused = r.listing
}

func (r *resultantPanel) search() {
	if r.job.stop(); !r.listing {
		return
	}
	r.list = answers.ResultantList{}
	p, depth, limits := r.e.proof(), r.depth, r.e.app.Limits
	r.e.app.startWithin(&r.job, limits, func(ctx context.Context, post func(func())) {
		show := func(list answers.ResultantList) { post(func() { r.list = list }) }
		show(answers.Resultants(ctx, p, depth, false, show))
	})
}

func (r *resultantPanel) heading() (name, tab, note string) {
	if !r.listing {
		return "Resultant" + r.e.panels.scope(), "Resultant", ""
	}
	role, note := look.Dim, fmt.Sprintf("%d to depth %d", len(r.list.Resultants), r.list.Depth)
	switch {
	case r.job.running():
		note += "; searching…"
	case r.list.Reason != nil:
		role, note = look.Warn, note+": "+r.list.Reason.Error()
	}
	return "Minimal resultants", "Resultants", r.e.app.look.Say(role, note)
}

func (r *resultantPanel) count() int {
	if r.listing {
		return len(r.list.Resultants)
	}
	return 1 + max(len(r.e.panels.reading.Goals), 1)
}

func (r *resultantPanel) keys(selected int) []binding {
	if !r.listing {
		return []binding{{keys: "enter", hint: "list the minimal ones", help: "list the minimal resultants", action: r.toggle, barred: unless(r.e.policy.hints, "Hints are turned off here.")}}
	}
	deepen := func(by int) func() { return func() { r.depth = max(r.depth+by, 0); r.search() } }
	return []binding{
		{keys: "enter", hint: "load its proof", help: "load the partial proof behind this resultant", action: func() {
			resultant := r.list.Resultants[selected]
			r.e.load("this resultant", func(context.Context) (*prover.Proof, error) { return resultant.Proof(), nil })
		}, barred: unless(r.e.policy.auto && selected < r.count(), "No proof can be loaded here.")},
		{keys: "+ =", hint: "deeper", help: "list them one step deeper", action: deepen(1)},
		{keys: "-", hint: "shallower", help: "list them one step less deep", action: deepen(-1)},
	}
}

func (r *resultantPanel) row(i, width int) []string {
	own := r.e.panels.reading.Resultant
	switch {
	case r.listing:
		lines := r.answer(r.list.Resultants[i].Answer, width)
		for _, goal := range r.list.Resultants[i].Goals {
			lines = append(lines, r.goal(goal, width)...)
		}
		return lines
	case i == 0:
		return r.answer(own.Answer, width)
	case len(own.Goals) == 0:
		return r.e.app.look.Wrap(look.Dim, "no open goal", width, 1)
	}
	return r.goal(own.Goals[i-1], width)
}

func (r *resultantPanel) answer(a answers.Answer, width int) []string {
	l, bindings := r.e.app.look, a.Bindings()
	for i, b := range bindings {
		bindings[i].Terms = b.Terms[:min(len(b.Terms), max(width, 1))]
	}
	return l.Wrap(look.Base, prover.FormatBindings(l.Notation, bindings), width, 2)
}

func (r *resultantPanel) goal(goal sequent.Sequent, width int) []string {
	l := r.e.app.look
	return look.Hang(l.Paint(look.Open, l.Dot)+" ", l.Wrap(look.Base, r.e.show(goal), width-2, 3))
}
