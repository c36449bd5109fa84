package panels

import (
	"context"
	"fmt"

	"github.com/gentzen/gentzen/answers"
	"github.com/gentzen/gentzen/internal/words"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/tui/internal/analysis"
	"github.com/gentzen/gentzen/tui/internal/dock"
	"github.com/gentzen/gentzen/tui/internal/look"
	"github.com/gentzen/gentzen/tui/internal/notation"
	"github.com/gentzen/gentzen/tui/internal/shell"
)

// Resultants lists the root's minimal resultants. Those with the same answer differ only in how far their goals
// have been taken apart, so they make one group, which shows its first until it is opened.
type Resultants struct {
	opened map[string]bool // by the text of the answer
}

// A resultantLine is one resultant in the list.
type resultantLine struct {
	answers.Resultant
	answer look.Rich
	// alike counts the others of its group, if it is the first.
	alike   int
	isFirst bool
}

func (r *Resultants) lines(w notation.Writer, a *analysis.Answers) (lines []resultantLine) {
	for _, group := range a.Resultants.Groups {
		answer := Answer(w, group[0].Answer, a.Proof)
		lines = append(lines, resultantLine{group[0], answer, len(group) - 1, true})
		if r.opened[Plain(answer)] {
			for _, other := range group[1:] {
				lines = append(lines, resultantLine{Resultant: other, answer: answer})
			}
		}
	}
	return lines
}

// Panel returns the list.
func (r *Resultants) Panel(l *look.Look, a *analysis.Answers, loader Loader) dock.Panel {
	lines, list := r.lines(l.Writer, a), a.Resultants.List
	status := look.Span{Role: look.Dim, Text: fmt.Sprintf("%d minimal ones to depth %d, with %s",
		len(list.Resultants), list.Depth, words.Plural(len(a.Resultants.Groups), "answer"))}
	switch {
	case a.Resultants.Searching():
		status.Text += "; searching…"
	case list.Reason != nil:
		status = look.Span{Role: look.Warn, Text: status.Text + ": " + reason(list.Reason)}
	}
	return dock.Panel{
		Name: ResultantName, Title: "Minimal resultants", Status: status, Count: len(lines),
		Brief: &dock.Items{},
		Item: func(i int) dock.Item {
			return dock.Item{Draw: func(width int) []string { return r.rows(l, lines[i], a.Proof, width) }}
		},
		Keys: func(selected int) []shell.Binding { return r.keys(a, lines[min(selected, len(lines)):], loader) },
		Explain: func() string {
			return fmt.Sprintf("These are the resultants of all proofs up to %s high that no other beats in both "+
				"terms and goals. Those that give %s and the other variables the same terms form a group, "+
				"which shows the one with the fewest goals.\n\n…  the formulas that a goal shares with the root",
				words.Plural(list.Depth, "step"), firstBinder(l.Writer, a.Proof))
		},
	}
}

// rows writes the answer if the resultant begins a group, and then each goal on a row of its own.
func (r *Resultants) rows(l *look.Look, line resultantLine, p *prover.Proof, width int) (rows []string) {
	prefix := "  or "
	if line.isFirst {
		heading := line.answer
		if line.alike > 0 && !r.opened[Plain(line.answer)] {
			heading = heading.Plus(look.Dim, fmt.Sprintf("  +%d alike", line.alike))
		}
		rows, prefix = l.Lines(heading, width), "     "
	}
	if len(line.Goals) == 0 {
		return append(rows, prefix+l.Paint(look.Good, "no goal owed"))
	}
	word := "if  "
	for _, goal := range line.Goals {
		text := look.Styled(look.Base, goalText(l.Writer, goal, p.Root().Goal()))
		rows = append(rows, look.Hang(l.Paint(look.Open, prefix+word), l.Lines(text, width-len(prefix+word)))...)
		prefix, word = "     ", "and "
	}
	return rows
}

// keys gets the lines from the selected one on.
func (r *Resultants) keys(a *analysis.Answers, lines []resultantLine, loader Loader) []shell.Binding {
	deepen := func(by int) func() { return func() { a.ListResultants(true, a.Resultants.Depth+by) } }
	const load, group = "load the partial proof behind this resultant", "show or hide the others with this answer"
	keys := []shell.Binding{
		{Keys: "+ =", Hint: "deeper", Help: "list them one step deeper", Basic: "list them deeper", Action: deepen(1)},
		{Keys: "-", Help: "list them one step less deep", Basic: "list them less deep", Action: deepen(-1)},
	}
	if len(lines) == 0 {
		return keys
	}
	line, answer := lines[0], Plain(lines[0].answer)
	find := func(context.Context) (*prover.Proof, error) {
		if p := line.Proof(); p != nil {
			return p, nil
		}
		return nil, prover.ErrNoCounterpart
	}
	return append([]shell.Binding{
		{
			Keys: "enter", Hint: "load", Help: load, Basic: load, Barred: loader.Barred,
			Action: func() { loader.Load("this resultant", find) },
		},
		{Keys: "space", Hint: "alike", Help: group, Basic: group, Action: func() {
			if r.opened == nil {
				r.opened = map[string]bool{}
			}
			r.opened[answer] = !r.opened[answer]
		}},
	}, keys...)
}
