package explorer

import (
	"fmt"
	"strings"

	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/internal/words"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/tui/internal/browser"
	"github.com/gentzen/gentzen/tui/internal/goalpane"
	"github.com/gentzen/gentzen/tui/internal/lesson"
	"github.com/gentzen/gentzen/tui/internal/look"
	"github.com/gentzen/gentzen/tui/internal/message"
	"github.com/gentzen/gentzen/tui/internal/moves"
	"github.com/gentzen/gentzen/tui/internal/workbench"
)

// notices fills the rows above the footer: with what enter would do, or what there is to know about the cursor's node.
type notices struct {
	look     *look.Look
	bench    *workbench.Workbench
	browser  *browser.Browser[*prover.Node]
	exercise *Exercise
	rows     steadyRows

	// Trying a move in a large proof takes too long to do it for each frame.
	tried    selection
	name     string
	preview  goalpane.Preview
	obstacle error
}

type selection struct {
	node *prover.Node
	at   sequent.Place
	hint workbench.HintLevel
}

// usualRows is the room that is always kept, except in a lesson, whose commentary needs it.
const usualRows = 2

func (n *notices) lines(width, height int) []string {
	if n.bench.Cuts.IsOn && !n.browser.Lesson.IsOnScript() {
		return look.Hang(" ", n.look.Tell(whyItEnds(n.bench.Cuts), width-2, 2))
	}
	most, steady := look.Clamp(height/6, 1, 6), max(height/12, usualRows)
	if !n.bench.Cursor().Node.IsOpen() { // the tree shows that step, and deserves the room
		most = min(most, steady)
	}
	var lines []string
	if news := n.news(); news.Text != "" {
		lines = n.look.Tell(news, width-2, most)
	} else if !n.browser.Lesson.IsOnScript() {
		lines = n.step(width-2, most)
	}
	if n.browser.Lesson.IsOnScript() {
		return look.Hang(" ", lines)
	}
	if len(lines) < most {
		lines = append(lines, n.undecided(width-2)...)
	}
	return look.Rows(look.Hang(" ", lines), n.rows.atLeast(max(len(lines), usualRows), steady, n.bench.Proof(), width))
}

func (n *notices) undecided(width int) []string {
	c := n.bench.Cursor()
	var formulas []string
	for _, at := range c.Undecided {
		formulas = append(formulas, n.look.Writer.Abridged(c.Node.Goal().At(at), noteWidth))
	}
	if formulas == nil {
		return nil
	}
	return n.look.Wrap(look.Dim, "Undecided, until one premise uses it: "+strings.Join(formulas, ", "), width, 1)
}

// news returns what matters more than a preview, if anything does.
func (n *notices) news() message.Message {
	l, w := n.look, n.bench
	c, found := w.Cursor(), &w.Verdicts.Findings
	run, _ := n.browser.Tree().Run()
	_, settled := w.Outcome()
	switch {
	case n.browser.Lesson.IsOnScript():
	case settled && c.Path == "", settled && c.Node.IsOpen():
		return message.New(message.Good, "%s %s", l.Good, n.congratulation())
	case anyOf(run, found.Blamed):
		return message.New(message.Bad, "%s This step made a provable goal unprovable. Press x to take it back.", l.Bad)
	case anyOf(run, found.Classical):
		return message.New(message.Warning, "%s Here the proof stops being intuitionistic: "+
			"it goes on to use a formula that LJ would have had to drop.", l.Classical)
	case c.Node.Step().Comment != "":
		return message.Message{Text: lesson.Reflow(c.Node.Step().Comment)}
	case found.Loops[c.Node] > 0:
		return message.New(message.Warning, "A loop: this is the goal that you had %s down, "+
			"so nothing has been gained. Press u to undo.", words.Plural(found.Loops[c.Node], "step"))
	case found.Goals[c.Node].LostAt != nil:
		return message.New(message.Bad, "This goal has a countermodel. The proof was lost at %s, marked %s. "+
			"Press u to undo, or shift+tab to see the countermodel.", l.Writer.Steps(found.Goals[c.Node].LostAt), l.Bad)
	case c.Node.IsOpen() && w.Policy().Practice:
		return message.Message{Tone: message.Quiet, Text: n.task()}
	}
	return message.Message{}
}

func (n *notices) congratulation() string {
	text := "Proved: the kernel has checked every step."
	if verdict, _ := n.bench.Outcome(); verdict == prover.Refuted {
		text = "Refuted: the forcing checker has confirmed your countermodel."
	}
	if n.exercise == nil && n.bench.Cuts.IsDue() {
		return text + "\nIt has a cut: press X to eliminate it step by step, e to export, or w to save."
	}
	if n.exercise == nil {
		return text + "\nPress e to export, w to save, or N for another sequent."
	}
	if n.exercise.IsFresh {
		return text + "\nEnter opens a fresh exercise; N goes back to choose another kind."
	}
	if name, open := n.exercise.Next(); open != nil {
		return text + " The exercise is solved.\nEnter opens the next one, " + name + "; N goes back to the sheet."
	}
	return text + " That was the last open exercise.\nEnter goes back to the sheet."
}

// task says what to do in practice, where a preview would give the rule away.
func (n *notices) task() string {
	c, how := n.bench.Cursor(), "Select a formula with the arrows, or with 1, 2, … from the left; then enter."
	if c.Selected != nil {
		how = "Press enter, and say which rule applies to the selected formula."
	}
	if c.Path != "" || n.exercise == nil {
		return how
	}
	return strings.TrimSpace(n.exercise.Note+" Prove it, or press m to build a countermodel.") + "\n" + how
}

// step says what the step at the cursor gains and loses, or what the one would that enter offers first.
func (n *notices) step(width, most int) []string {
	l, c := n.look, n.bench.Cursor()
	switch {
	case !c.Node.IsOpen():
		run, premises := n.browser.Tree().Run()
		n.tried, n.name, n.obstacle = selection{}, l.Writer.Steps(run...), nil
		n.preview = previewOf(c.Node, premises, "")
	case c.Selected == nil:
		return l.Wrap(look.Dim, "The empty sequent has no proof.", width, most)
	default:
		n.try(c)
	}
	if n.obstacle != nil {
		return l.Wrap(look.Dim, message.Sentence(n.obstacle.Error()), width, most)
	}
	name := l.Say(look.Rule, n.name)
	if look.Width(name) > width/3 && most > 1 {
		return append([]string{l.Fit(name, width)}, look.Hang("  ", n.preview.Lines(l, width-2, most-1))...)
	}
	return look.Hang(name+"  ", n.preview.Lines(l, width-2-look.Width(name), most))
}

func (n *notices) try(c workbench.Cursor) {
	hint, _ := n.bench.Assistant.Hinted(workbench.TheRule)
	now := selection{c.Node, *c.Selected, hint.Given}
	if now == n.tried {
		return
	}
	offers, first, err := offersFor(n.bench, *c.Selected)
	var change workbench.Change
	if err == nil {
		change, err = n.bench.Try(offers[first])
	}
	n.tried, n.obstacle = now, err
	if err != nil {
		return
	}
	shown := shownStep(change.Node)
	steps, premises := moves.Move(shown)
	n.name, n.preview = n.look.Writer.Rules(steps...), previewOf(shown, premises, change.Bound)
	if len(offers) > 1 {
		n.name += fmt.Sprintf(" (%d of %d)", first+1, len(offers))
	}
}

func previewOf(n *prover.Node, premises []*prover.Node, bound string) goalpane.Preview {
	preview := goalpane.Preview{Goal: n.Goal(), Principal: rules.ActivePlaces(n.Step()), Bound: bound}
	for _, premise := range premises {
		preview.Premises = append(preview.Premises, premise.Goal())
	}
	return preview
}
