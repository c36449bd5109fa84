package tui

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/horn"
	"github.com/gentzen/gentzen/prover/prooffile"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/tui/internal/look"
)

// runnerPanels is what the background has found out for the runner's panels.
type runnerPanels struct {
	results              [2]results // static, then dynamic
	stack, model         []message
	modelling, expanding job
	// answers holds the derivation as a proof, and lends its answer panels.
	answers *explorer
}

type results struct {
	job   job
	found []string
	end   message
}

var scopes = [2]horn.Scope{horn.Static, horn.Dynamic}

// Bounds on what the panels work out unasked.
const (
	maxResults       = 50
	maxConsequences  = 500
	maxExpandedSize  = 300 // clauses
	maxClausesListed = 200
)

func (r *runner) stopPanels() {
	r.results[0].job.stop()
	r.results[1].job.stop()
	if r.expanding.stop(); r.answers != nil {
		r.answers.close()
	}
}

func (r *runner) answerText(values []*sequent.Term) string {
	parts := make([]string, len(values))
	for i, name := range r.derivation().Variables() {
		parts[i] = name + " = " + r.app.look.Notation.ProgramTerm(values[i], 200)
	}
	if len(parts) == 0 {
		return "yes"
	}
	return strings.Join(parts, ", ")
}

// solve starts the goal under both scopes, and sets the panels up for it.
func (r *runner) solve() {
	l := r.app.look
	r.answers, r.dock = nil, newDock(r.app, &textPanel{l, "Modules", "Modules", func() []message { return r.stack }}, &resultsPanel{r: r},
		&textPanel{l, "Least model", "Model", func() []message { return r.model }})
	for i, scope := range scopes {
		query, limits, into := r.derivation().Query, r.app.Limits, &r.results[i]
		query.Scope, into.found, into.end = scope, nil, message{look.Dim, "searching…"}
		r.app.startWithin(&into.job, limits, func(ctx context.Context, post func(func())) {
			count := 0
			complete, err := query.Solve(ctx, false, func(a horn.Answer) bool {
				post(func() { into.found = append(into.found, r.answerText(a.Values)) })
				count++
				return count < maxResults
			})
			end := message{look.Dim, "more…"}
			switch {
			case complete && count == 0:
				end = message{look.Bad, "no"}
			case complete:
				end = message{look.Dim, "complete"}
			case err != nil:
				end = message{look.Warn, "unknown: " + err.Error()}
			}
			post(func() { into.end = end })
		})
	}
}

// expand turns the derivation into a proof, for the answer panels.
func (r *runner) expand() {
	d, limits := r.derivation(), quick(r.app.Limits)
	if len(d.Program) > maxExpandedSize {
		return
	}
	r.app.startWithin(&r.expanding, limits, func(ctx context.Context, post func(func())) {
		p, err := d.Proof(ctx)
		post(func() {
			switch {
			case err != nil:
			case r.answers == nil:
				r.answers = newExplorer(r.app, document{File: prooffile.File{Proof: p}, saved: p}, policy{feedback: FeedbackAsked, hints: true})
				r.answers.scratch = true
				for _, lent := range []panel{r.answers.panels.candidate, r.answers.panels.minimal, r.answers.panels.resultant} {
					r.dock.panes = append(r.dock.panes, &pane{panel: lent})
				}
			default:
				r.answers.setHistory(prover.NewHistory(p), "")
			}
		})
	})
}

func (r *runner) buildModel() {
	program, limits, n := r.program.Clauses, quick(r.app.Limits), r.app.look.Notation
	r.model = []message{{look.Dim, "working…"}}
	r.app.start(&r.modelling, func(ctx context.Context, post func(func())) {
		ctx, stop := limits.Apply(ctx)
		defer stop()
		last := 0
		var lines []message
		complete, _ := horn.LeastModel(ctx, program, horn.StepsFor(program), func(c horn.Consequence) {
			if len(lines) >= maxConsequences {
				stop()
				return
			}
			if c.Step != last {
				last, lines = c.Step, append(lines, message{look.Rule, fmt.Sprintf("step %d", c.Step)})
			}
			text := n.ProgramFormula(c.Atom, 200)
			if c.Clause.Op() != sequent.Atom {
				text += "  by " + n.ProgramFormula(c.Clause, 200)
			}
			lines = append(lines, message{look.Base, text})
		})
		end := message{look.Good, "complete"}
		if len(lines) == 0 {
			end = message{look.Dim, "empty: no atom follows"}
		}
		if !complete {
			end = message{look.Warn, "stopped at a bound; there may be more"}
		}
		post(func() { r.model = append(lines, end) })
	})
}

// modules lists the stack at the cursor, the latest first.
func (r *runner) modules() (lines []message) {
	n, notation := r.derivation().At(r.cursor), r.app.look.Notation
	for _, module := range slices.Backward(n.Hidden) {
		lines = append(lines, message{look.Dim, r.app.look.Unreach + " hidden  " + notation.ProgramFormula(module, 300)})
	}
	for i, module := range slices.Backward(n.Modules) {
		lines = append(lines, message{look.Base, "P" + notation.Subscript(i+1) + "  " + notation.ProgramFormula(module, 300)})
	}
	for _, clause := range r.program.Clauses[:min(len(r.program.Clauses), maxClausesListed)] {
		lines = append(lines, message{look.Base, "P" + notation.Subscript(0) + "  " + notation.ProgramFormula(clause, 300)})
	}
	if more := len(r.program.Clauses) - maxClausesListed; more > 0 {
		lines = append(lines, message{look.Dim, "and " + plural(more, "more clause")})
	}
	return lines
}

// resultsPanel has the answers under the two scopes side by side.
type resultsPanel struct{ r *runner }

func (p *resultsPanel) heading() (name, tab, note string) { return "Results", "Results", "" }

func (p *resultsPanel) count() int {
	return 2 + max(len(p.r.results[0].found), len(p.r.results[1].found))
}

func (p *resultsPanel) row(i, width int) []string {
	l, half := p.r.app.look, max(width/2-1, 1)
	var columns [2][]string
	for side := range p.r.results {
		switch results := &p.r.results[side]; {
		case i == 0:
			columns[side] = []string{l.Paint(look.Rule, string(scopes[side]))}
		case i <= len(results.found):
			columns[side] = l.Wrap(look.Base, results.found[i-1], half, 3)
		case i == len(results.found)+1:
			columns[side] = l.Wrap(results.end.role, results.end.text, half, 3)
		}
	}
	lines := look.Rows(columns[0], max(len(columns[0]), len(columns[1])))
	for row, right := range look.Rows(columns[1], len(lines)) {
		lines[row] = l.Fit(lines[row], half) + l.Paint(look.Border, l.Vertical) + " " + right
	}
	return lines
}

func (p *resultsPanel) keys(selected int) []binding {
	load := func(side int) binding {
		return binding{
			help: "show the derivation of this answer under " + string(scopes[side]) + " scope", action: func() { p.r.load(scopes[side], selected-1) },
			barred: unless(selected > 0 && selected <= len(p.r.results[side].found), "This line has no answer under that scope."),
		}
	}
	own := slices.Index(scopes[:], p.r.scope)
	mine, other := load(own), load(1-own)
	mine.keys, mine.hint, other.keys, other.hint = "enter", "derivation", "S", "under the other scope"
	return []binding{mine, other}
}
