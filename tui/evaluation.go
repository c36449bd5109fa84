package tui

import (
	"context"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/gentzen/gentzen/answers/apt"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/tui/internal/look"
	"github.com/gentzen/gentzen/tui/internal/treeview"
)

// evaluation is the screen that steps through a formula run by Apt's semantics.
type evaluation struct {
	browser[*shownStep]
	app        *app
	task       apt.Task
	root       *apt.Step
	shown      *shownStep
	at, steps  int       // how many steps after the first are shown, and how many there are
	comparison []message // what the solvers make of it, or the paper if they are on
	dock       dock
	job        job
	tour       tour
}

// A shownStep is a step with those of its parts that have been reached.
type shownStep struct {
	*apt.Step
	parts []*shownStep
	done  bool
}

// Bounds on the part of an evaluation that can be stepped through.
const (
	maxShownSteps = 5000
	maxShownParts = 64
)

func newEvaluation(a *app, task apt.Task) *evaluation {
	e := &evaluation{app: a}
	e.tree.Source, e.tree.Look, e.tree.Outline = stepCells{a.look.Notation}, a.look, true
	e.dock = newDock(a, &textPanel{a.look, "Here", "Here", e.here}, &textPanel{a.look, "The paper and the solvers", "Solvers", func() []message { return e.comparison }})
	e.root = &apt.Step{Formula: task.Formula, State: task.State}
	e.showUpTo(0)
	e.run(task)
	return e
}

func (e *evaluation) close() { e.job.stop() }

// run evaluates a task, and keeps the old one if the new one makes no sense.
func (e *evaluation) run(task apt.Task) {
	limits, n := e.app.Limits, e.app.look.Notation
	if e.task.Formula == nil {
		e.task = task
	}
	e.app.startWithin(&e.job, limits, func(ctx context.Context, post func(func())) {
		root, err := task.Run(ctx, true)
		if err != nil {
			post(func() { e.app.complain(err) })
			return
		}
		var comparison []message
		for _, solve := range []bool{false, true} {
			variant, title := task, "as in the paper"
			if variant.Solve = solve; solve {
				title = map[bool]string{true: "with unification", false: "with elimination"}[task.Algebra == apt.Herbrand]
			}
			step, err := root, error(nil)
			if solve != task.Solve {
				step, err = variant.Run(ctx, false)
			}
			if err == nil {
				comparison = append(comparison, message{look.Rule, title}, message{look.Base, step.Outcome(n)})
			}
		}
		steps := min(countSteps(root), maxShownSteps) - 1
		post(func() {
			e.task, e.root, e.steps, e.comparison = task, root, steps, comparison
			e.showUpTo(0)
		})
	})
}

func countSteps(s *apt.Step) int {
	count := 1
	for _, part := range s.Parts[:min(len(s.Parts), maxShownParts)] {
		count += countSteps(part)
	}
	return count
}

// showUpTo shows the steps in the order in which they run, and puts the cursor on the last.
func (e *evaluation) showUpTo(at int) {
	e.at = look.Clamp(at, 0, e.steps)
	left := e.at
	var last []byte
	var reach func(*apt.Step, []byte) *shownStep
	reach = func(s *apt.Step, path []byte) *shownStep {
		shown := &shownStep{Step: s, done: s.Why != ""}
		last = append(last[:0], path...)
		for i, part := range s.Parts {
			if left == 0 || i == maxShownParts {
				shown.done = i == maxShownParts
				break
			}
			left--
			shown.parts = append(shown.parts, reach(part, append(path, byte('0'+i))))
			shown.done = shown.parts[i].done
		}
		return shown
	}
	e.shown = reach(e.root, nil)
	e.tree.Set(e.shown)
	e.moveTo(prover.Path(last))
}

func (e *evaluation) current() *shownStep {
	s := e.shown
	for _, digit := range []byte(e.cursor) {
		s = s.parts[digit-'0']
	}
	return s
}

func (e *evaluation) here() []message {
	s, n := e.current(), e.app.look.Notation
	lines := []message{{look.Rule, "state"}, {look.Base, s.State.Format(n)}, {look.Dim, s.Why}}
	if !s.done {
		return lines
	}
	lines = append(lines, message{look.Rule, "outcomes"}, message{look.Base, s.Outcome(n)})
	for _, fault := range s.Result.Faults {
		if len(s.Parts) > 0 {
			lines = append(lines, message{look.Bad, "error at " + fault.Format(n)})
		}
	}
	return lines
}

// edit asks for a new part of the task.
func (e *evaluation) edit(title, text string, change func(*apt.Task, string) error) func() {
	return func() {
		e.app.ask(title, text, func(text string) []choice {
			task := e.task
			if err := change(&task, text); err != nil {
				return []choice{refused(strings.TrimSpace(text), err)}
			}
			return []choice{{label: "run it", accept: func() { e.tour = tour{}; e.run(task) }}}
		})
	}
}

func (e *evaluation) keys() []binding {
	var algebras []choice
	for _, algebra := range []apt.Algebra{apt.Integers, apt.Herbrand, apt.Rationals} {
		algebras = append(algebras, choice{label: string(algebra), accept: func() { task := e.task; task.Algebra = algebra; e.run(task) }})
	}
	return slices.Concat(e.tour.keys(e.app, e.at, e.showUpTo), e.dock.keys(), []binding{
		heading("Running a formula"),
		{keys: "s enter", hint: "step", help: "run the next subformula", action: func() { e.showUpTo(e.at + 1) }},
		{keys: "u", hint: "back", help: "go a step back", action: func() { e.showUpTo(e.at - 1) }},
		{keys: "a", hint: "all", help: "run to the end", action: func() { e.showUpTo(e.steps); e.moveTo("") }},
		{keys: "/", hint: "formula", help: "edit the formula", action: e.edit("Formula:", syntax.ASCII.Formula(e.task.Formula), func(t *apt.Task, text string) (err error) {
			t.Formula, err = syntax.ParseFormula(text)
			return err
		})},
		{keys: "S", hint: "state", help: "edit the state to start from", action: e.edit("State:", strings.Trim(e.task.State.Format(syntax.ASCII), "{}"), func(t *apt.Task, text string) (err error) {
			t.State, err = apt.ParseState(text)
			return err
		})},
		{keys: "L", help: "choose the algebra", action: func() { e.app.choose("Algebra", algebras...) }},
		{keys: "o", hint: "solvers", help: "turn the solvers on or off", action: func() { task := e.task; task.Solve = !task.Solve; e.run(task) }},
		{keys: "esc", help: "cancel the evaluation", action: e.close},
	}, e.nodeKeys(), e.lookingKeys(&e.dock), e.app.leavingKeys(e.keys))
}

func (e *evaluation) mouse(msg tea.MouseMsg) { e.click(msg, &e.dock) }

func (e *evaluation) view(width, height int) []string {
	l, mode := e.app.look, string(e.task.Algebra)
	if e.task.Solve {
		mode += ", with solvers"
	}
	state := l.Paint(look.Open, plural(e.steps-e.at, "step")+" to go")
	switch {
	case e.job.running():
		state = l.Say(look.Warn, "Running… esc cancels")
	case e.shown.done:
		state = l.Paint(look.Good, "done")
	case e.at == e.steps:
		state = l.Paint(look.Warn, "no more is shown")
	}
	header := l.Spread(" "+l.Paint(look.Title, "gentzen")+"  "+l.Paint(look.Selected, l.Open+mode+l.Close), state+" ", width)
	below := e.tour.view(l, e.at, width, height/3)
	body := e.dock.layOut(area{0, 1, width, max(height-1-len(below), 0)}, func(at area) []string {
		return e.frame("Evaluation", at, !e.dock.focused, func(_ prover.Path, s *shownStep, _ *treeview.Cell) treeview.Decor {
			switch {
			case !s.done:
				return treeview.Decor{RuleRole: look.Open}
			case len(s.Result.Faults) > 0:
				return treeview.Decor{RuleRole: look.Bad}
			}
			return treeview.Decor{RuleRole: look.Rule}
		})
	})
	return slices.Concat([]string{header}, body, below)
}

// stepCells tells the tree view what the steps of an evaluation look like.
type stepCells struct{ notation syntax.Notation }

func (stepCells) Premises(s *shownStep) []*shownStep             { return s.parts }
func (stepCells) Same(a, b *shownStep) bool                      { return a.Step == b.Step && a.done == b.done }
func (stepCells) Steps(s *shownStep) int                         { return countSteps(s.Step) }
func (stepCells) Asides(*shownStep) []treeview.Aside[*shownStep] { return nil }

func (c stepCells) Describe(_, s *shownStep) treeview.Cell {
	if !s.done {
		return treeview.Cell{Text: s.Call(c.notation), Rule: "running"}
	}
	return treeview.Cell{Text: s.Call(c.notation), Rule: "gives " + s.Outcome(c.notation)}
}
