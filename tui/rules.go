package tui

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/prover/tutor"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/tui/internal/look"
)

// onOpenGoal reports whether the cursor is on an open goal, and says what to do if not.
func (e *explorer) onOpenGoal() bool {
	switch {
	case e.node().IsOpen():
		return true
	case e.proof().Root().OpenGoals() == 0:
		e.app.say(look.Dim, "The proof is finished. Press e to export it, or x to take back the steps from here up.")
	default:
		e.app.say(look.Dim, "This sequent has its step. Press g for the next open goal, or x to take the step back.")
	}
	return false
}

func (e *explorer) applySelected() {
	if !e.onOpenGoal() {
		return
	}
	moves, err := e.proof().Moves(e.cursor, e.place)
	switch {
	case e.node().Goal().At(e.place) == nil:
		e.app.say(look.Warn, "The empty sequent has no proof.")
	case err != nil:
		e.app.complain(err)
	case len(moves) == 1:
		e.begin(moves[0])
	default:
		choices := make([]choice, len(moves))
		for i, s := range moves {
			if choices[i] = e.ruleChoice(s); i < 9 {
				choices[i].key = strconv.Itoa(i + 1)
			}
		}
		e.app.choose("Which rule?", choices...)
	}
}

// begin asks for what a step still lacks, and makes it.
func (e *explorer) begin(s step.Step) {
	switch {
	case s.Rule.Instantiates():
		e.pickTerm(s)
	case s.Rule.Opens():
		e.pickName(s)
	case s.Rule == step.Cut:
		e.pickLemma(s)
	default:
		e.stepChoice(s, "", "").accept()
	}
}

func (e *explorer) ruleChoice(s step.Step) choice {
	goal, n := e.node().Goal(), e.app.look.Notation
	card, _ := tutor.CardFor(e.proof().Logic(), s.Rule)
	note := card.Title
	switch s.Rule {
	case step.Identity, step.Contradiction:
		note = "close on " + n.Formula(goal.At(s.At)) + " and " + n.Formula(goal.At(s.Other))
	case step.Interchange:
		note = "interchange with " + n.Formula(goal.At(s.Other))
	case step.Equality:
		note = n.Formula(prover.Axioms(goal.At(s.At))[s.Axiom])
	case step.SupsetLeft, step.Cut:
		if goal.Last() > 0 {
			note += ", in w" + n.Subscript(s.Set)
		}
	}
	if s.Keep {
		note += ", keeping the formula"
	}
	c := e.stepChoice(s, s.Name(n, goal), note)
	if c.accept = func() { e.begin(s) }; s.Rule == step.Cut {
		c.try = nil
	}
	return c
}

// stepChoice offers a step with a preview of its premises.
func (e *explorer) stepChoice(s step.Step, label, note string) choice {
	c := e.changeChoice(label, note, e.cursor, func() (*prover.Proof, error) { return e.proof().Apply(e.cursor, s) })
	c.try = func() (string, error) {
		n, err := e.proof().Preview(e.cursor, s)
		return e.preview(n, e.cursor, err)
	}
	return c
}

func (e *explorer) preview(n *prover.Node, at prover.Path, err error) (string, error) {
	e.insight.culprit = nil
	if refusal, ok := errors.AsType[*prover.Refusal](err); ok {
		e.insight.culprit = refusal.Place
	}
	if err != nil {
		return "", err
	}
	return strings.Join(e.outcome(n, at), "\n"), nil
}

// changeChoice offers a change at a path, with a preview of what it leaves there.
func (e *explorer) changeChoice(label, note string, at prover.Path, change func() (*prover.Proof, error)) choice {
	return choice{label: label, note: note, try: func() (string, error) {
		next, err := change()
		if err != nil {
			return e.preview(nil, at, err)
		}
		return e.preview(next.At(at), at, nil)
	}, accept: func() {
		next, err := change()
		if err != nil {
			e.app.complain(err)
			return
		}
		bound := e.bound(next.At(at), at)
		if e.commit(next, at); bound != "" {
			e.app.say(look.Base, "Now %s, in the whole proof.", bound)
		}
	}}
}

// outcome says what it means to have n at a path.
func (e *explorer) outcome(n *prover.Node, at prover.Path) (lines []string) {
	if n.IsOpen() {
		return []string{"gives  " + e.show(n.Goal())}
	}
	for i, premise := range n.Premises() {
		lines = append(lines, map[bool]string{true: "gives  ", false: "  and  "}[i == 0]+e.show(premise.Goal()))
	}
	if lines != nil {
		return lines
	}
	if bound := e.bound(n, at); bound != "" {
		return []string{"closes the goal, with " + bound}
	}
	return []string{"closes the goal"}
}

// bound lists the open terms at a path that have a value in its next version.
func (e *explorer) bound(next *prover.Node, at prover.Path) string {
	before, n := e.proof().At(at), e.app.look.Notation
	var values sequent.Bindings
	for place, f := range before.Goal().All() {
		if f.HasOpen() {
			values, _ = values.UnifyFormulas(e.proof().Logic(), f, next.Goal().At(place))
		}
	}
	var parts []string
	for _, open := range before.OpenTerms() {
		if value := values.Term(open); !value.Equal(open) {
			parts = append(parts, n.Term(open)+" := "+n.Term(value))
		}
	}
	return strings.Join(parts, ", ")
}

func (e *explorer) title(s step.Step) string {
	goal := e.node().Goal()
	return fmt.Sprintf("%s  %s :=", s.Name(e.app.look.Notation, goal), e.app.look.Notation.Name(goal.At(s.At).Variable()))
}

// typedTerm returns the choice for a term as it was typed.
func typedTerm(text string, offer func(*sequent.Term) choice) choice {
	t, err := syntax.ParseTerm(text)
	if err != nil {
		return refused(text, err)
	}
	return offer(t)
}

// termChoices puts what was typed before the suggestions that begin with it.
func (e *explorer) termChoices(text string, suggestions []prover.Suggestion, offer func(t *sequent.Term, note string) choice) (choices []choice) {
	n, exact := e.app.look.Notation, false
	for _, s := range suggestions {
		note := "from the goal"
		switch {
		case !e.policy.hints:
		case s.Closes:
			note = "closes the goal"
		case s.Matches != nil:
			note = "matches " + n.Formula(s.Matches)
		}
		switch label := n.Term(s.Term); {
		case label == text:
			choices, exact = slices.Insert(choices, 0, offer(s.Term, note)), true
		case strings.HasPrefix(label, text):
			choices = append(choices, offer(s.Term, note))
		}
	}
	if text != "" && text != "?" && !exact {
		choices = slices.Insert(choices, 0, typedTerm(text, func(t *sequent.Term) choice { return offer(t, "as typed") }))
	}
	return choices
}

func (e *explorer) pickTerm(s step.Step) {
	suggestions, open := e.proof().Suggestions(e.cursor, s), e.proof().NewOpenTerm()
	offer := func(t *sequent.Term, note string) choice {
		with := s
		with.Term = t
		return e.stepChoice(with, e.app.look.Notation.Term(t), note)
	}
	e.app.ask(e.title(s), "", func(text string) []choice {
		text = strings.TrimSpace(text)
		choices := e.termChoices(text, suggestions, offer)
		if at := len(choices); text == "" || text == "?" {
			if text == "?" {
				at = 0
			}
			return slices.Insert(choices, min(at, maxChoicesShown-1), offer(open, "leave it open (type ?), for unification to fill in"))
		}
		return choices
	})
}

func (e *explorer) pickName(s step.Step) {
	e.app.ask(e.title(s), "", func(text string) []choice {
		offer := func(t *sequent.Term) choice {
			with := s
			with.Term = t
			return e.stepChoice(with, e.app.look.Notation.Term(t), "the eigenvariable; type to give it another name")
		}
		if strings.TrimSpace(text) != "" {
			return []choice{typedTerm(text, offer)}
		}
		next, err := e.proof().Preview(e.cursor, s)
		if err != nil {
			return []choice{refused("", err)}
		}
		return []choice{offer(next.Step().Term)}
	})
}

func (e *explorer) pickLemma(s step.Step) {
	e.app.ask("cut  lemma:", "", func(text string) []choice {
		if strings.TrimSpace(text) == "" {
			return []choice{{label: "type a formula", note: "it is proved first, then used"}}
		}
		var err error
		with := s
		if with.Formula, err = syntax.ParseFormula(text); err != nil {
			return []choice{refused(text, err)}
		}
		return []choice{e.stepChoice(with, e.app.look.Notation.Formula(with.Formula), "")}
	})
}

func (e *explorer) bindOpenTerm() {
	n, opens := e.app.look.Notation, e.node().OpenTerms()
	if t := e.node().Step().Term; t != nil && t.Kind() == sequent.Open && !slices.ContainsFunc(opens, t.Equal) {
		opens = append(opens, t)
	}
	bind := func(open *sequent.Term) {
		suggestions := e.proof().Values(e.cursor, open)
		e.app.ask(n.Term(open)+" :=", "", func(text string) []choice {
			choices := e.termChoices(strings.TrimSpace(text), suggestions, func(t *sequent.Term, note string) choice {
				return e.changeChoice(n.Term(t), note, e.cursor, func() (*prover.Proof, error) { return e.proof().Bind(open, t) })
			})
			if len(choices) == 0 {
				return []choice{{label: "type a term"}}
			}
			return choices
		})
	}
	switch len(opens) {
	case 0:
		e.app.say(look.Dim, "This sequent has no open term. To leave one open, type ? when ∀L or ∃R asks for a term.")
	case 1:
		bind(opens[0])
	default:
		var choices []choice
		for _, open := range opens {
			choices = append(choices, choice{label: n.Term(open), accept: func() { bind(open) }})
		}
		e.app.choose("Bind which open term?", choices...)
	}
}

func (e *explorer) rename() {
	path := e.cursor
	for path != "" && !e.proof().At(path).Step().Rule.Opens() {
		path = path.Parent()
	}
	s, n := e.proof().At(path).Step(), e.app.look.Notation
	if !s.Rule.Opens() {
		e.app.say(look.Dim, "No step from here down has an eigenvariable; ∀R and ∃L introduce them.")
		return
	}
	e.app.ask("Rename "+n.Term(s.Term)+" to", "", func(text string) []choice {
		if strings.TrimSpace(text) == "" {
			return []choice{{label: "type a new name"}}
		}
		return []choice{typedTerm(text, func(t *sequent.Term) choice {
			return e.changeChoice(n.Term(t), "", path, func() (*prover.Proof, error) { return e.proof().Rename(path, t) })
		})}
	})
}

func (e *explorer) takeUpAttempt() {
	var choices []choice
	for _, attempt := range slices.Backward(e.node().Attempts()) {
		tried := attempt.Node
		choices = append(choices, e.changeChoice(
			tried.Step().Label(e.app.look.Notation, tried.Goal()), plural(tried.Steps(), "step")+"; "+attempt.Reason, e.cursor,
			func() (*prover.Proof, error) { return e.proof().TakeUp(e.cursor, attempt) }))
	}
	if choices == nil {
		e.app.say(look.Dim, "Nothing has been tried and given up here.")
		return
	}
	e.app.choose("Take up which attempt?", choices...)
}
