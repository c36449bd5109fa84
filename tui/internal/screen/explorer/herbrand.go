package explorer

import (
	"context"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/export"
	"github.com/gentzen/gentzen/tui/internal/dock"
	"github.com/gentzen/gentzen/tui/internal/jobs"
	"github.com/gentzen/gentzen/tui/internal/look"
	"github.com/gentzen/gentzen/tui/internal/shell"
)

const herbrandName = "Herbrand"

const herbrandExplanation = "The Herbrand sequent is the root with each quantifier unfolded into the instances " +
	"that your steps gave it. They are joined by ∧ where the quantifier comes to stand on the left, and by ∨ on " +
	"the right; with no instance, that leaves ⊤ or ⊥. Those of an outermost quantifier stand as formulas of their " +
	"own, or else it is left out.\n\n" +
	"Once a cut-free proof is finished, this sequent is provable with no quantifier rule. \"Confirmed\" says that " +
	"the kernel has checked such a proof, and in which logic."

// A herbrandPanel shows the Herbrand sequent of the whole proof, while it is asked for.
type herbrandPanel struct {
	isShown bool
	job     jobs.Job
	// proof is the version that the job is for. Until it reports, the items are still those of the one before.
	proof  *prover.Proof
	items  []dock.Item
	status look.Span
}

func (h *herbrandPanel) key(s *panelSet) shell.Binding {
	return shell.Binding{
		Keys: "H", Help: "show or hide the Herbrand sequent", Action: func() { h.toggle(s) },
		Barred: shell.Unless(h.isShown || s.bench.Answers.HasQuantifiers(),
			"This sequent has no quantifier, so it is its own Herbrand sequent."),
	}
}

// toggle unfolds a panel that is shown but folded, rather than hide it.
func (h *herbrandPanel) toggle(s *panelSet) {
	if h.isShown && s.dock.Front() == herbrandName {
		h.job.Stop()
		*h = herbrandPanel{}
		s.dock.BringUp("")
		return
	}
	h.isShown = true
	s.dock.BringUp(herbrandName)
}

func (h *herbrandPanel) panels(s *panelSet) []dock.Panel {
	if !h.isShown {
		return nil
	}
	items := h.items
	return []dock.Panel{{
		Name: herbrandName, Title: "Herbrand sequent", Status: h.status,
		Count: len(items), Item: func(i int) dock.Item { return items[i] },
		Explain: func() string { return herbrandExplanation },
	}}
}

// catchUp starts the work for a new version of the proof. An unfinished one is never searched, which could give
// away whether its instances are enough.
func (h *herbrandPanel) catchUp(s *panelSet) {
	p, l := s.bench.Proof(), s.app.Look
	if !h.isShown || p == h.proof {
		return
	}
	h.proof, h.status = p, look.Span{Role: look.Dim, Text: "unfolding…"}
	signs := l.Writer.Signs
	s.app.Runner.StartWithin(&h.job, s.app.Host.Limits, func(ctx context.Context, post jobs.Post) {
		show := func(items []dock.Item, role look.Role, status string) {
			post(func() { h.items, h.status = items, look.Span{Role: role, Text: status} })
		}
		unfolded, err := export.HerbrandOf(ctx, p)
		if err != nil {
			show([]dock.Item{{Text: look.Styled(look.Base, err.Error())}}, look.Warn, "not shown")
			return
		}
		items := herbrandItems(unfolded.Lines(signs), len([]rune(signs.Turnstile()+" ")))
		if p.Root().OpenGoals() > 0 {
			show(items, look.Open, "partial")
			return
		}
		show(items, look.Dim, "confirming…")
		basis, err := unfolded.Confirm(ctx)
		if err != nil {
			show(items, look.Warn, "unknown: "+err.Error())
			return
		}
		show(items, look.Good, "confirmed in "+basis)
	})
}

// herbrandItems hangs each formula behind the margin that has the turnstile.
func herbrandItems(lines []string, margin int) []dock.Item {
	items := make([]dock.Item, len(lines))
	for i, line := range lines {
		runes := []rune(line)
		items[i] = dock.Item{
			Prefix: look.Styled(look.Title, string(runes[:margin])), Text: look.Styled(look.Base, string(runes[margin:])),
		}
	}
	return items
}
