package program

import (
	"context"

	"github.com/gentzen/gentzen/internal/words"
	"github.com/gentzen/gentzen/prover/horn"
	"github.com/gentzen/gentzen/tui/internal/dock"
	"github.com/gentzen/gentzen/tui/internal/jobs"
	"github.com/gentzen/gentzen/tui/internal/look"
	"github.com/gentzen/gentzen/tui/internal/message"
	"github.com/gentzen/gentzen/tui/internal/shell"
)

// A resultsPanel has the answers under the two scopes side by side.
type resultsPanel struct {
	app     *shell.App
	load    func(scope horn.Scope, index int)
	own     horn.Scope
	columns [2]results
}

// results are the answers under one scope, and the line that ends them.
type results struct {
	scope horn.Scope
	job   jobs.Job
	found []string
	end   message.Message
}

const maxResults = 50

func (p *resultsPanel) cancel() {
	for i := range p.columns {
		if column := &p.columns[i]; column.job.Running() {
			column.job.Stop()
			column.end = cancelled()
		}
	}
}

func (p *resultsPanel) solve(query horn.Query) {
	p.own = query.Scope
	for i, scope := range []horn.Scope{horn.Static, horn.Dynamic} {
		query.Scope = scope
		p.start(&p.columns[i], query)
	}
}

func (p *resultsPanel) start(into *results, query horn.Query) {
	signs := p.app.Look.Writer.Signs
	into.scope, into.found, into.end = query.Scope, nil, message.New(message.Quiet, "searching…")
	p.app.Runner.StartWithin(&into.job, p.app.Host.Limits, func(ctx context.Context, post jobs.Post) {
		count := 0
		complete, err := query.Solve(ctx, false, func(a horn.Answer) bool {
			text := answerText(signs, query, a.Values)
			post(func() { into.found = append(into.found, text) })
			count++
			return count < maxResults
		})
		end := message.New(message.Quiet, "more…")
		switch {
		case complete && count == 0:
			end = message.New(message.Bad, "no")
		case complete:
			end = message.New(message.Quiet, "complete")
		case err != nil:
			end = message.New(message.Warning, "unknown: %v", err)
		}
		post(func() { into.end = end })
	})
}

func (p *resultsPanel) panel() dock.Panel {
	return dock.Panel{
		Name: resultsName, Title: resultsName, Keys: p.keys,
		Count: 2 + max(len(p.columns[0].found), len(p.columns[1].found)),
		Item:  func(i int) dock.Item { return dock.Item{Draw: func(width int) []string { return p.row(i, width) }} },
		Brief: &dock.Items{Count: len(p.columns), Item: p.briefly},
		Explain: func() string {
			return "These are the goal's answers, under static scope on the left and dynamic scope on the right. " +
				"They differ where a clause's body needs a module that was loaded after the clause was written."
		},
	}
}

// briefly has one scope's only answer, or else counts them.
func (p *resultsPanel) briefly(i int) dock.Item {
	column := &p.columns[i]
	text := look.Styled(look.Rule, string(column.scope)+" ")
	switch len(column.found) {
	case 0:
	case 1:
		text = text.Plus(look.Base, column.found[0]+", ")
	default:
		text = text.Plus(look.Base, words.Plural(len(column.found), "answer")+", ")
	}
	return dock.Item{Text: text.Plus(look.RoleOf(column.end.Tone), column.end.Text)}
}

// row draws a line of both columns; the first has their headings.
func (p *resultsPanel) row(i, width int) []string {
	l, half := p.app.Look, max(width/2-1, 1)
	var cells [2][]string
	for side := range p.columns {
		switch column := &p.columns[side]; {
		case i == 0:
			cells[side] = []string{l.Paint(look.Rule, string(column.scope))}
		case i <= len(column.found):
			cells[side] = l.Wrap(look.Base, column.found[i-1], half, 3)
		case i == len(column.found)+1:
			cells[side] = l.Tell(column.end, half, 3)
		}
	}
	lines := look.Rows(cells[0], max(len(cells[0]), len(cells[1])))
	for row, right := range look.Rows(cells[1], len(lines)) {
		lines[row] = l.Fit(lines[row], half) + l.Paint(look.Border, l.Vertical) + " " + right
	}
	return lines
}

func (p *resultsPanel) keys(selected int) (keys []shell.Binding) {
	for i := range p.columns {
		column := &p.columns[i]
		b := shell.Binding{
			Keys: "S", Hint: "under the other scope",
			Help:   "show the derivation of this answer under " + string(column.scope) + " scope",
			Action: func() { p.load(column.scope, selected-1) },
			Barred: shell.Unless(selected > 0 && selected <= len(column.found), "This line has no answer under that scope."),
		}
		if column.scope == p.own {
			b.Keys, b.Hint = "enter", "derivation"
		}
		keys = append(keys, b)
	}
	return shell.AllBasic(keys)
}
