package tui

import (
	"cmp"
	"context"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/horn"
	"github.com/gentzen/gentzen/prover/prooffile"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/tui/internal/look"
	"github.com/gentzen/gentzen/tui/internal/treeview"
)

// runner is the screen on which a goal is run against a Horn⊃ program.
type runner struct {
	browser[*horn.Node]
	app     *app
	name    string
	program *syntax.Program
	scope   horn.Scope
	// The versions of the derivation, the present one last, and those that were undone.
	past, undone []*horn.Derivation
	dock         dock
	runnerPanels
	job  job
	tour tour
	page int
}

// unposed stands for the goal until there is one.
var unposed = sequent.Atomic(sequent.Apply("goal"))

func newRunner(a *app, name string, program *syntax.Program, goal *sequent.Formula) *runner {
	r := &runner{app: a, name: name, program: program, scope: cmp.Or(a.Scope, horn.Static)}
	r.tree.Source, r.tree.Look = derivationCells{a.look.Notation}, a.look
	r.moved = func() { r.stack = r.modules() }
	r.buildModel()
	if r.pose(cmp.Or(goal, unposed)); goal == nil {
		r.askForGoal()
	}
	return r
}

func (r *runner) derivation() *horn.Derivation { return r.past[len(r.past)-1] }

func (r *runner) close() {
	r.job.stop()
	r.stopPanels()
	r.modelling.stop()
}

// cancel ends the searches, and leaves no panel saying that one still runs.
func (r *runner) cancel() {
	cancelled := message{look.Dim, "cancelled"}
	for side := range r.results {
		if r.results[side].job.running() {
			r.results[side].end = cancelled
		}
	}
	if r.modelling.running() {
		r.model = []message{cancelled}
	}
	r.close()
}

func (r *runner) pose(goal *sequent.Formula) {
	r.stopPanels()
	r.past, r.undone = []*horn.Derivation{horn.Query{Program: r.program.Clauses, Goal: goal, Scope: r.scope}.Start()}, nil
	r.solve()
	r.show("")
}

func (r *runner) commit(d *horn.Derivation, at prover.Path) {
	if r.page >= 0 {
		r.page = ^r.page
	}
	r.past, r.undone = append(r.past, d), nil
	r.show(at)
}

// show puts the cursor on the first open goal from a path on.
func (r *runner) show(near prover.Path) {
	d := r.derivation()
	r.job.stop()
	r.tree.Set(d.Root)
	for d.At(near) == nil {
		near = near.Parent()
	}
	if goals := d.Goals(); len(goals) > 0 {
		near = goals[max(slices.IndexFunc(goals, func(path prover.Path) bool { return path >= near }), 0)]
	}
	r.moveTo(near)
	r.expand()
}

func (r *runner) askForGoal() {
	r.app.ask("?-", "", func(text string) []choice {
		if strings.TrimSpace(text) == "" {
			return []choice{{label: "type a goal", note: "capitals are variables; D => G loads D"}}
		}
		goal, notes, err := r.program.ParseGoal(text)
		if err != nil {
			return []choice{refused(text, err)}
		}
		c := choice{label: r.app.look.Notation.ProgramFormula(goal, formulaLimit), accept: func() { r.tour = tour{}; r.pose(goal) }}
		if len(notes) > 0 {
			c.note = notes[0].Message
		}
		return []choice{c}
	})
}

// maxOptions bounds the clauses that are offered for one goal.
const maxOptions = 200

func (r *runner) pickClause() {
	d, path, n := r.derivation(), r.cursor, r.app.look.Notation
	if rule := d.At(path).Rule; rule != horn.Open && rule != horn.Fact && rule != horn.Backchain {
		r.app.say(look.Dim, "This rule leaves nothing to choose. Clauses are picked for atoms.")
		return
	}
	open, _ := d.Choose(path, nil) // taking a clause back cannot clash
	var fitting, clashing []choice
	for _, option := range open.Options(path) {
		next, err := open.Choose(path, &option)
		c := choice{label: n.ProgramFormula(option.Formula, 200), note: "P" + n.Subscript(option.Set), accept: func() { r.commit(next, path) }}
		if option.Hidden {
			c.note = "hidden"
		}
		c.try = func() (string, error) {
			if err != nil || next.At(path).Rule == horn.Fact {
				return "closes the goal", err
			}
			return "gives  " + next.At(path).Premises[0].Sequent(n, formulaLimit), nil
		}
		if err != nil {
			clashing = append(clashing[:min(len(clashing), maxOptions)], c)
		} else if fitting = append(fitting, c); len(fitting) == maxOptions {
			break
		}
	}
	if len(fitting)+len(clashing) == 0 {
		r.app.say(look.Bad, "No clause has the predicate of this goal. Press u to take a step back.")
		return
	}
	r.app.choose("Which clause?", append(fitting, clashing...)...)
}

func (r *runner) step() {
	move := r.derivation().Step()
	if !move.Exhausted {
		r.commit(move.Derivation, move.At)
	}
	r.app.say(look.Base, "%s", move.Why)
}

// turnTo shows the derivation after some steps of the search.
func (r *runner) turnTo(page int) {
	r.scope = horn.Static
	if r.derivation().Scope != r.scope {
		r.pose(r.derivation().Goal)
	}
	r.past, r.page = r.past[:1], page
	at := prover.Path("")
	for range page {
		move := r.derivation().Step()
		r.past, at = append(r.past, move.Derivation), move.At
	}
	r.show(at)
}

// load shows the derivation of the n-th answer under a scope.
func (r *runner) load(scope horn.Scope, n int) {
	query, limits := r.derivation().Query, r.app.Limits
	query.Scope = scope
	r.app.startWithin(&r.job, limits, func(ctx context.Context, post func(func())) {
		var answer horn.Answer
		_, err := query.Solve(ctx, true, func(a horn.Answer) bool { answer, n = a, n-1; return n >= 0 })
		post(func() {
			switch r.app.prompt = nil; {
			case n < 0 && answer.Derivation != nil:
				if r.scope != scope {
					r.scope = scope
					r.pose(query.Goal)
				}
				r.commit(answer.Derivation, "")
			case err != nil || answer.Err != nil:
				r.app.say(look.Warn, "Unknown: %v.", cmp.Or(err, answer.Err))
			default:
				r.app.say(look.Bad, "No: under %s scope the goal has no answer.", scope)
			}
		})
	})
}

func (r *runner) travel(from, to *[]*horn.Derivation, keep int) {
	if last := len(*from) - 1; last >= keep {
		*to, *from = append(*to, (*from)[last]), (*from)[:last]
		r.page = min(r.page, ^r.page)
		r.show("")
	}
}

func (r *runner) openProof() {
	d, limits := r.derivation(), r.app.Limits
	r.app.startWithin(&r.job, limits, func(ctx context.Context, post func(func())) {
		p, err := d.Proof(ctx)
		post(func() {
			if r.app.prompt = nil; err != nil {
				r.app.complain(err)
				return
			}
			r.app.push(newExplorer(r.app, document{File: prooffile.File{Proof: p}, saved: p}, r.app.policy()))
			r.app.say(look.Base, "This is the derivation as a proof in %v. N goes back to the program.", p.Logic())
		})
	})
}

func (r *runner) keys() []binding {
	other := map[horn.Scope]horn.Scope{horn.Static: horn.Dynamic, horn.Dynamic: horn.Static}[r.scope]
	return slices.Concat(r.tour.keys(r.app, r.page, r.turnTo), r.dock.keys(), []binding{
		heading("Running a program"),
		{keys: "enter", hint: "pick a clause", help: "pick a clause for the atom under the cursor", action: r.pickClause},
		{keys: "s", hint: "step", help: "make one step of a depth-first search", action: r.step},
		{keys: "a", hint: "auto", help: "show the derivation of the first answer", action: func() { r.load(r.scope, 0) }},
		{keys: "u", hint: "undo", help: "undo", action: func() { r.travel(&r.past, &r.undone, 1) }},
		{keys: "ctrl+r U", help: "redo", action: func() { r.travel(&r.undone, &r.past, 0) }},
		{keys: "/", hint: "goal", help: "pose another goal", action: r.askForGoal},
		{keys: "S", hint: "scope", help: "start again under the other scope", action: func() {
			r.scope, r.page = other, min(r.page, ^r.page)
			r.pose(r.derivation().Goal)
		}},
		{keys: "P e", help: "open the derivation as a proof, to explore, save or export", action: r.openProof},
		{keys: "esc", help: "cancel the searches", action: r.cancel},
	}, r.nodeKeys(), r.lookingKeys(&r.dock), r.app.leavingKeys(r.keys))
}

func (r *runner) mouse(msg tea.MouseMsg) { r.click(msg, &r.dock) }

func (r *runner) view(width, height int) []string {
	l, d := r.app.look, r.derivation()
	state := l.Paint(look.Open, plural(len(d.Goals()), "open goal"))
	switch {
	case r.job.running():
		state = l.Say(look.Warn, "Searching… esc cancels")
	case len(d.Goals()) == 0:
		state = l.Say(look.Good, r.answerText(d.Values()))
	}
	header := l.Spread(" "+l.Paint(look.Title, "gentzen")+"  "+l.Paint(look.Selected, l.Open+string(r.scope)+" scope"+l.Close)+"   "+l.Say(look.Dim, r.name), state+" ", width)
	below := r.tour.view(l, r.page, width, height/3)
	body := r.dock.layOut(area{0, 1, width, max(height-1-len(below), 0)}, func(at area) []string {
		return r.frame("Derivation", at, !r.dock.focused, func(_ prover.Path, n *horn.Node, _ *treeview.Cell) treeview.Decor {
			if n.Rule == horn.Open {
				return treeview.Decor{RuleRole: look.Open}
			}
			return treeview.Decor{RuleRole: look.Rule}
		})
	})
	return slices.Concat([]string{header}, body, below)
}

func (r *runner) details(width int) []string {
	l, n := r.app.look, r.derivation().At(r.cursor)
	if n.Clause == nil {
		return nil
	}
	return look.Hang(" ", l.Wrap(look.Dim, "by "+l.Notation.ProgramFormula(n.Clause, formulaLimit), width-2, 2))
}

// derivationCells tells the tree view what the nodes of a derivation look like.
type derivationCells struct{ notation syntax.Notation }

func (derivationCells) Premises(n *horn.Node) []*horn.Node             { return n.Premises }
func (derivationCells) Same(a, b *horn.Node) bool                      { return a == b }
func (derivationCells) Asides(*horn.Node) []treeview.Aside[*horn.Node] { return nil }

func (c derivationCells) Steps(n *horn.Node) int {
	steps := 1
	for _, premise := range n.Premises {
		steps += c.Steps(premise)
	}
	return steps
}

func (c derivationCells) Describe(_, n *horn.Node) treeview.Cell {
	return treeview.Cell{Text: n.Sequent(c.notation, 300), Rule: n.Label(c.notation), Open: n.Rule == horn.Open}
}
