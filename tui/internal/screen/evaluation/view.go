package evaluation

import (
	"github.com/gentzen/gentzen/answers/apt"
	"github.com/gentzen/gentzen/internal/words"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/tui/internal/look"
	"github.com/gentzen/gentzen/tui/internal/shell"
	"github.com/gentzen/gentzen/tui/internal/treeview"
)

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

func countSteps(s *apt.Step) int {
	count := 1
	for _, part := range s.Parts[:min(len(s.Parts), maxShownParts)] {
		count += countSteps(part)
	}
	return count
}

// reach returns the tree of the first step and so many more, and the path of the last of them.
func reach(root *apt.Step, steps int) (tree *shownStep, last prover.Path) {
	var visit func(*apt.Step, prover.Path) *shownStep
	visit = func(s *apt.Step, path prover.Path) *shownStep {
		shown := &shownStep{Step: s, done: s.Why != ""}
		last = path
		for i, part := range s.Parts {
			if steps == 0 || i == maxShownParts {
				shown.done = i == maxShownParts
				break
			}
			steps--
			shown.parts = append(shown.parts, visit(part, path.Premise(i)))
			shown.done = shown.parts[i].done
		}
		return shown
	}
	tree = visit(root, "")
	return tree, last
}

// cells tells the tree view what the steps of an evaluation look like.
type cells struct{ signs syntax.Notation }

func (cells) Premises(s *shownStep) []*shownStep { return s.parts }

func (c cells) At(root *shownStep, path prover.Path) *shownStep {
	return treeview.Descend(root, path, c.Premises)
}

func (c cells) Size(s *shownStep) (steps, open int) {
	for _, part := range s.parts {
		partSteps, _ := c.Size(part)
		steps += partSteps
	}
	if !s.done {
		open = 1
	}
	return steps + 1, open
}

func (c cells) Describe(_, s *shownStep) treeview.Cell {
	rule := "running"
	if s.done {
		rule = "gives " + s.Outcome(c.signs)
	}
	return treeview.TextCell(s.Call(c.signs), rule)
}

// Where implements browser.Subject.
func (s *Screen) Where() (*shownStep, prover.Path) { return s.shown, s.cursor }

// MoveTo implements browser.Subject.
func (s *Screen) MoveTo(path prover.Path) { s.cursor = path }

// Clicked implements browser.Subject.
func (s *Screen) Clicked(path prover.Path, _ *sequent.Place) { s.MoveTo(path) }

// Annotate implements browser.Subject.
func (s *Screen) Annotate(run []*shownStep, _ bool) treeview.Annotation {
	switch {
	case !run[0].done:
		return treeview.Annotation{Role: look.Open}
	case len(run[0].Result.Faults) > 0:
		return treeview.Annotation{Role: look.Bad}
	}
	return treeview.Annotation{Role: look.Rule}
}

// Scroll implements shell.Scroller.
func (s *Screen) Scroll(x, y, dx, dy int) { s.browser.Scroll(x, y, dx, dy) }

// View implements shell.Screen.
func (s *Screen) View(width, height int) []string {
	l := s.app.Look
	mode := string(s.task.Algebra) + shell.When(s.task.Solve, ", with solvers")
	state := l.Paint(look.Open, words.Plural(s.steps-s.at, "step")+" to go")
	switch {
	case s.job.Running():
		state = l.Say(look.Warn, "Running… esc cancels")
	case s.shown.done:
		state = l.Paint(look.Good, "done")
	case s.at == s.steps:
		state = l.Paint(look.Warn, "no more is shown")
	}
	left := s.app.NewRow(0, 0).Add(" "+l.Paint(look.Title, "gentzen")+"  ").Button(l.Chosen(mode), s.chooseAlgebra)
	return s.browser.View(l.Spread(left.String(), state+" ", width), "Evaluation", nil, width, height)
}
