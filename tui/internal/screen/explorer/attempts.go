package explorer

import (
	"slices"

	"github.com/gentzen/gentzen/internal/words"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/tui/internal/look"
	"github.com/gentzen/gentzen/tui/internal/message"
	"github.com/gentzen/gentzen/tui/internal/shell"
	"github.com/gentzen/gentzen/tui/internal/treeview"
)

const noAttempts = "Nothing has been tried and given up here."

// isByHand tells what the user gave up from a dead end of the search.
func isByHand(a prover.Attempt) bool { return a.Reason == "undone" || a.Reason == "taken back" }

func (p *picker) takeUpAttempt() {
	c := p.bench.Cursor()
	var choices []shell.Choice
	for _, attempt := range slices.Backward(c.Node.Attempts()) {
		note := words.Plural(attempt.Node.Steps(), "step") + "; " + attempt.Reason
		takeUp := func() (*prover.Proof, error) { return p.bench.Proof().TakeUp(c.Path, attempt) }
		choices = append(choices, p.editChoice(p.app.Look.Writer.Steps(attempt.Node), note, c.Path, takeUp))
	}
	if choices == nil {
		p.app.Say(message.Quiet, noAttempts)
		return
	}
	p.app.Choose("Take up which attempt?", choices...)
}

// showAttempts draws what was given up at a node, the latest first, each with its reason.
func showAttempts(app *shell.App, n *prover.Node, reserved []string) {
	if len(n.Attempts()) == 0 {
		app.Say(message.Quiet, noAttempts)
		return
	}
	l := app.Look
	plain := func(run []*prover.Node, _ bool) treeview.Annotation {
		return treeview.Annotation{Role: look.Rule, Status: shell.When(run[0].IsOpen(), statusOpen)}
	}
	app.Page("Dead ends", func(width, _ int) (lines []string) {
		tree := treeview.New[*prover.Node](newCells(l), l, reserved)
		for _, attempt := range slices.Backward(n.Attempts()) {
			tree.Show(attempt.Node, "", treeview.Room{Width: width})
			reason := l.Wrap(look.Bad, l.Bad+" "+attempt.Reason, width, 4)
			if isByHand(attempt) {
				reason = l.Wrap(look.Dim, "("+attempt.Reason+")", width, 1)
			}
			lines = append(lines, reason...)
			lines = append(append(lines, tree.Draw(tree.Height(), plain)...), "")
		}
		return lines
	})
}
