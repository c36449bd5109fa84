package explorer

import (
	"errors"
	"fmt"
	"slices"

	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/internal/words"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/tui/internal/look"
	"github.com/gentzen/gentzen/tui/internal/message"
	"github.com/gentzen/gentzen/tui/internal/moves"
	"github.com/gentzen/gentzen/tui/internal/shell"
	"github.com/gentzen/gentzen/tui/internal/workbench"
)

// withRemedy adds to a refusal the key that does what it asks for.
func withRemedy(w *workbench.Workbench, at sequent.Place, refusal error) error {
	if refusal == nil || w.Runs(at) == nil {
		return refusal
	}
	return errors.New(refusal.Error() + ". S does that")
}

// arrange makes the structural steps that the selected formula's rule needs, or else offers the others.
func (p *picker) arrange() {
	at := p.bench.Cursor().Selected
	switch {
	case !p.bench.OnOpenGoal():
		return
	case at == nil:
		p.app.Say(message.Warning, "Select a formula first: press the left or right arrow, or its number.")
		return
	}
	var choices []shell.Choice
	for _, run := range p.bench.Runs(*at) {
		choices = append(choices, p.runChoice(run))
	}
	if len(choices) == 1 {
		choices[0].Accept()
		return
	}
	for _, o := range p.bench.Structural(*at) {
		if _, err := p.bench.Try(o); err == nil {
			choices = append(choices, p.ruleChoice(o))
		}
	}
	if choices == nil {
		_, err := p.bench.Try(p.bench.Structural(*at)[0])
		p.app.Complain(err)
		return
	}
	p.app.Choose("Which structural step?", choices...)
}

// runChoice offers a run of structural steps, and keeps the selection on the formula that it is for.
func (p *picker) runChoice(run workbench.Offer) shell.Choice {
	note := fmt.Sprintf("%s, to make way for %s", words.Plural(len(run.Steps), "structural step"),
		p.ruleName(run.Step))
	c := p.offerChoice(run, "prepare", note)
	take, goal := c.Accept, p.goal()
	c.Accept = func() {
		take()
		if at, isThere := outermost(p.goal(), goal.At(run.Step.At), run.Step.At.Set); isThere &&
			run.Step.Rule != step.Cut {
			p.bench.Select(at)
		}
	}
	return c
}

func outermost(goal sequent.Sequent, f *sequent.Formula, set int) (sequent.Place, bool) {
	places := moves.Places(goal)
	if set == sequent.Right {
		slices.Reverse(places)
	}
	for _, at := range places {
		if at.Set == set && f != nil && goal.At(at).Identical(f) {
			return at, true
		}
	}
	return sequent.Place{}, false
}

// A splitter asks where each side formula of a step goes.
type splitter struct {
	*picker
	step step.Step
	// places are those of the side formulas, in the order of the step's Split.
	places []sequent.Place
	// free are the indices of those whose premise can be chosen.
	free []int
}

// askForSplit starts with all formulas undecided, unless the step says otherwise.
func (p *picker) askForSplit(s step.Step) {
	unsaid := s
	unsaid.Split = ""
	usual := p.bench.Proof().Prepare(p.bench.Cursor().Path, unsaid)
	fates := usual[len(usual)-1].Split
	sp := &splitter{picker: p, step: s}
	for _, at := range moves.Places(p.goal()) {
		if !slices.Contains(rules.ActivePlaces(s), at) {
			sp.places = append(sp.places, at)
		}
	}
	for i, fate := range fates {
		if fate == '?' {
			sp.free = append(sp.free, i)
		}
	}
	if s.Split == "" {
		sp.step.Split = fates
	}
	if sp.free == nil {
		p.offerChoice(p.bench.Prepared(sp.step), "", "").Accept()
		return
	}
	sp.ask(0)
}

func (sp *splitter) ask(row int) {
	words := map[byte]string{
		'1': "to the first premise", '2': "to the second premise", 'b': "to both, by a contraction",
		'?': "to whichever premise uses it",
	}
	q := shell.Question{Title: sp.ruleName(sp.step) + " splits the context. Where does each formula go?", First: row}
	for _, i := range sp.free {
		at := sp.places[i]
		label := sp.app.Look.Writer.Abridged(sp.goal().At(at), noteWidth)
		if at.OnRight() {
			label = sp.app.Look.Writer.Signs.Turnstile() + " " + label
		}
		choice := sp.offerChoice(sp.bench.Prepared(sp.step), label, words[sp.step.Split[i]])
		choice.Try = sp.preview
		q.Choices = append(q.Choices, choice)
	}
	send := func(fate string) func(int) {
		return func(row int) {
			i := sp.free[row]
			sp.step.Split = sp.step.Split[:i] + fate + sp.step.Split[i+1:]
			sp.ask(min(row+1, len(sp.free)-1))
		}
	}
	q.Marks = []shell.Mark{
		{Keys: "1 left h", Hint: "first", Set: send("1")}, {Keys: "2 right l", Hint: "second", Set: send("2")},
		{Keys: "b", Hint: "both", Set: send("b")}, {Keys: "space ?", Hint: "either", Set: send("?")},
	}
	sp.app.Ask(q)
}

// preview shows the two premises whole, since what matters is what each one has.
func (sp *splitter) preview() (shell.Preview, error) {
	o := sp.bench.Prepared(sp.step)
	change, err := sp.bench.Try(o)
	if err != nil {
		return nil, err
	}
	n, l := change.Node, sp.app.Look
	for range max(len(o.Steps)-1, 0) {
		n = n.Premise(0)
	}
	return func(width, most int) (lines []string) {
		for i, premise := range n.Premises() {
			lines = append(lines, l.Fit(fmt.Sprintf("%d:  %s", i+1, l.Writer.Sequent(premise.Goal())), width))
		}
		if len(o.Steps) > 1 {
			lines = append(lines, l.Say(look.Dim, "after "+words.Plural(len(o.Steps)-1, "structural step")))
		}
		return lines[:min(len(lines), most)]
	}, nil
}

// shownStep passes over the weakenings before an axiom. They only send undecided formulas away, and leave no trace.
func shownStep(n *prover.Node) *prover.Node {
	for n.OpenGoals() == 0 && moves.IsStructural(n.Step().Rule) {
		n = n.Premise(0)
	}
	return n
}
