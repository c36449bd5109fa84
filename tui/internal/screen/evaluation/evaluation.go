// Package evaluation is the screen that steps through a formula run by Apt's semantics.
package evaluation

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/gentzen/gentzen/answers/apt"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/tui/internal/browser"
	"github.com/gentzen/gentzen/tui/internal/dock"
	"github.com/gentzen/gentzen/tui/internal/jobs"
	"github.com/gentzen/gentzen/tui/internal/lesson"
	"github.com/gentzen/gentzen/tui/internal/look"
	"github.com/gentzen/gentzen/tui/internal/message"
	"github.com/gentzen/gentzen/tui/internal/shell"
	"github.com/gentzen/gentzen/tui/internal/treeview"
)

// A Screen is an evaluation.
type Screen struct {
	app     *shell.App
	browser *browser.Browser[*shownStep]
	task    apt.Task
	root    *apt.Step
	shown   *shownStep
	cursor  prover.Path
	// at is how many steps after the first are shown, and steps how many there are.
	at, steps  int
	comparison []message.Message // what the paper and the solvers make of it
	job        jobs.Job
}

const (
	hereName    = "Here"
	solversName = "Solvers"
	sideFrom    = 100
)

// New returns an evaluation of a task.
func New(app *shell.App, task apt.Task) *Screen {
	s := &Screen{app: app, task: task, root: &apt.Step{Formula: task.Formula, State: task.State}}
	view := treeview.New[*shownStep](cells{app.Look.Writer.Signs}, app.Look, nil)
	view.Toggle(treeview.Outline)
	s.browser = browser.New(app, s, view, dock.New(app, sideFrom, s.panels))
	s.browser.Dock.BringUp(hereName)
	s.showUpTo(0)
	s.run(task)
	return s
}

// Present plays commentary on the first steps.
func (s *Screen) Present(title string, pages []string) {
	page := 0
	s.browser.Lesson = lesson.Play(s.app, lesson.Script{
		Title: title, Pages: pages,
		Show: func(next int) {
			page = next
			s.showUpTo(page)
		},
		HasLeftScript: func() bool { return s.at != min(page, s.steps) },
		Topics:        []lesson.Topic{{Panel: solversName, Words: []string{"solver"}}},
		BringUp:       func(panel string) { s.browser.Dock.BringUp(cmp.Or(panel, hereName)) },
	})
}

// Close implements shell.Closer.
func (s *Screen) Close() { s.job.Stop() }

// run evaluates a task, and keeps the old one if the new one makes no sense.
func (s *Screen) run(task apt.Task) {
	signs := s.app.Look.Writer.Signs
	s.app.Runner.StartWithin(&s.job, s.app.Host.Limits, func(ctx context.Context, post jobs.Post) {
		root, err := task.Run(ctx, true)
		if err != nil {
			post(func() { s.app.Complain(err) })
			return
		}
		comparison, steps := compare(ctx, task, root, signs), min(countSteps(root), maxShownSteps)-1
		post(func() {
			s.task, s.root, s.steps, s.comparison = task, root, steps, comparison
			s.showUpTo(0)
		})
	})
}

// compare returns the outcomes without the solvers and with them. own is the task's as it stands.
func compare(ctx context.Context, task apt.Task, own *apt.Step, signs syntax.Notation) (lines []message.Message) {
	solver := "with elimination"
	if task.Algebra == apt.Herbrand {
		solver = "with unification"
	}
	for i, title := range []string{"as in the paper", solver} {
		variant, result, err := task, own, error(nil)
		variant.Solve = i == 1
		if variant.Solve != task.Solve {
			result, err = variant.Run(ctx, false)
		}
		if err == nil {
			lines = append(lines, message.Message{Text: title + ": " + result.Outcome(signs)})
		}
	}
	return lines
}

// showUpTo shows the steps in the order in which they run, and puts the cursor on the last.
func (s *Screen) showUpTo(at int) {
	s.at = look.Clamp(at, 0, s.steps)
	s.shown, s.cursor = reach(s.root, s.at)
}

func (s *Screen) here() []message.Message {
	current, signs := s.shown, s.app.Look.Writer.Signs
	for _, digit := range []byte(s.cursor) {
		current = current.parts[digit-'0']
	}
	lines := []message.Message{{Text: "state " + current.State.Format(signs)}}
	if current.done {
		lines = append(lines, message.Message{Text: "gives " + current.Outcome(signs)})
	}
	if current.Why != "" {
		lines = append(lines, message.Message{Tone: message.Quiet, Text: current.Why})
	}
	if current.done && len(current.Parts) > 0 {
		for _, fault := range current.Result.Faults {
			lines = append(lines, message.Message{Tone: message.Bad, Text: "error at " + fault.Format(signs)})
		}
	}
	return lines
}

func (s *Screen) panels() []dock.Panel {
	return []dock.Panel{
		dock.OfMessages(hereName, hereName, s.here(),
			"The subformula under the cursor runs from this state, which gives values to some variables. "+
				"It gives a set of states, one for each solution, or error."),
		dock.OfMessages(solversName, "The paper and the solvers", s.comparison,
			"In Apt's paper, an equation that is neither an assignment nor a test gives error. "+
				"A solver never does, and this panel shows the whole formula's outcome both ways."),
	}
}

// edit asks for a new part of the task.
func (s *Screen) edit(title, text string, change func(*apt.Task, string) error) {
	s.app.Ask(shell.Question{Title: title, Text: text, List: func(text string) []shell.Choice {
		task := s.task
		if err := change(&task, text); err != nil {
			return []shell.Choice{shell.Refused(strings.TrimSpace(text), err)}
		}
		return []shell.Choice{{Label: "run it", Accept: func() {
			s.browser.Lesson = nil
			s.run(task)
		}}}
	}})
}

func (s *Screen) editFormula() {
	s.edit("Formula:", syntax.ASCII.Formula(s.task.Formula), func(t *apt.Task, text string) (err error) {
		t.Formula, err = syntax.ParseFormula(text)
		return err
	})
}

func (s *Screen) editState() {
	s.edit("State:", strings.Trim(s.task.State.Format(syntax.ASCII), "{}"), func(t *apt.Task, text string) (err error) {
		t.State, err = apt.ParseState(text)
		return err
	})
}

func (s *Screen) chooseAlgebra() {
	var choices []shell.Choice
	for _, algebra := range []apt.Algebra{apt.Integers, apt.Herbrand, apt.Rationals} {
		task := s.task
		task.Algebra = algebra
		choices = append(choices, shell.Choice{Label: string(algebra), Accept: func() { s.run(task) }})
	}
	s.app.Choose("Algebra", choices...)
}

func (s *Screen) toggleSolvers() {
	task := s.task
	task.Solve = !task.Solve
	s.run(task)
}

func (s *Screen) runToEnd() {
	s.showUpTo(s.steps)
	s.cursor = ""
}

// Keys implements shell.Screen.
func (s *Screen) Keys() []shell.Binding {
	b := s.browser
	return slices.Concat(b.Lesson.Keys(), b.Dock.Keys(), shell.AllBasic([]shell.Binding{
		shell.Heading("Running a formula"),
		{Keys: "s enter", Hint: "step", Help: "run the next subformula", Action: func() { s.showUpTo(s.at + 1) }},
		{Keys: "u", Hint: "back", Help: "go a step back", Action: func() { s.showUpTo(s.at - 1) }},
		{Keys: "a", Hint: "all", Help: "run to the end", Action: s.runToEnd},
		{Keys: "/", Hint: "formula", Help: "edit the formula", Action: s.editFormula},
		{Keys: "S", Hint: "state", Help: "edit the state to start from", Action: s.editState},
		{Keys: "L", Help: "choose the algebra", Action: s.chooseAlgebra},
		{Keys: "o", Hint: "solvers", Help: "turn the solvers on or off", Action: s.toggleSolvers},
	}), []shell.Binding{{Keys: "esc", Help: "cancel the evaluation", Action: s.Close}},
		b.NodeKeys(), b.LookingKeys(), b.LeavingKeys(s.Keys))
}
