// Package panels makes the explorer's panels. Each is a function of what it is handed.
package panels

import (
	"slices"

	"github.com/gentzen/gentzen/answers"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/tui/internal/lesson"
	"github.com/gentzen/gentzen/tui/internal/look"
	"github.com/gentzen/gentzen/tui/internal/notation"
)

// The panels' names.
const (
	AnswerName       = "Answer"
	MinimalName      = "Minimal"
	ResultantName    = "Resultant"
	ChainName        = "Chain"
	GroundnessName   = "Groundness"
	CountermodelName = "Countermodel"
)

// Topics returns the words by which a lesson refers to these panels.
func Topics() []lesson.Topic {
	return []lesson.Topic{
		{Panel: AnswerName, Words: []string{"candidate answer", "answer panel"}},
		{Panel: MinimalName, Words: []string{"minimal answer"}},
		{Panel: ResultantName, Words: []string{"resultant"}},
		{Panel: ChainName, Words: []string{"chain panel"}},
		{Panel: GroundnessName, Words: []string{"groundness"}},
		{Panel: CountermodelName, Words: []string{"countermodel"}},
		TermTopic(),
	}
}

// Split returns the bindings of the goal's own variables, and the others.
func Split(a answers.Answer, p *prover.Proof) (goal, others []prover.Binding) {
	asked := a.GoalOnly(p).Bindings()
	for _, b := range a.Bindings() {
		if slices.ContainsFunc(asked, func(other prover.Binding) bool { return other.Binder == b.Binder }) {
			goal = append(goal, b)
		} else {
			others = append(others, b)
		}
	}
	return goal, others
}

// Answer writes an answer as all panels do. The goal's variables come first and stand out: y ↦ s(0) with x ↦ 0.
func Answer(w notation.Writer, a answers.Answer, p *prover.Proof) (text look.Rich) {
	goal, others := Split(a, p)
	if len(goal)+len(others) == 0 {
		return look.Styled(look.Dim, "no terms")
	}
	list := func(role look.Role, bindings []prover.Binding) {
		for i, b := range bindings {
			if i > 0 {
				text = append(text, look.Span{Role: role, Text: ", "})
			}
			text = append(text, look.Span{Role: role, Text: w.Binding(b)})
		}
	}
	list(look.Title, goal)
	if len(goal) > 0 && len(others) > 0 {
		text = text.Plus(look.Dim, " with ")
	}
	list(look.Base, others)
	return text
}

// Plain returns a text without its roles.
func Plain(text look.Rich) (plain string) {
	for _, span := range text {
		plain += span.Text
	}
	return plain
}

func inRole(role look.Role, text look.Rich) look.Rich { return look.Styled(role, Plain(text)) }

// exampleWidth keeps an example within an explanation short.
const exampleWidth = 50

// firstBinder returns one of the root's variables to explain things with, the goal's if it has any.
func firstBinder(w notation.Writer, p *prover.Proof) string {
	root := p.Sequent()
	binders := append(sequent.New(nil, root.Formulas(sequent.Right)).Binders(), root.Binders()...)
	if len(binders) == 0 {
		return "a variable"
	}
	return w.Signs.Binder(binders[0])
}
