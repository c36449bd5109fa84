// Package panels makes the explorer's panels. Each is a function of what it is handed.
package panels

import (
	"slices"
	"strings"

	"github.com/gentzen/gentzen/answers"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/tui/internal/dock"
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
	asked := answers.GoalVariables(p)
	for _, b := range a.Bindings() {
		if slices.Contains(asked, b.Binder) {
			goal = append(goal, b)
		} else {
			others = append(others, b)
		}
	}
	return goal, others
}

// Answer writes an answer as all panels do. The goal's variables come first and stand out: y ↦ s(0) with x ↦ 0.
func Answer(w notation.Writer, a answers.Answer, p *prover.Proof) look.Rich {
	return answerItem(w, a, p).Text
}

// mostShown is about how many bytes of the hypotheses' terms are written. No panel has room for more.
const mostShown = 1500

// answerItem has the goal's terms as its short form, so that they are the last to be cut.
func answerItem(w notation.Writer, a answers.Answer, p *prover.Proof) (item dock.Item) {
	goal, others := Split(a, p)
	if len(goal)+len(others) == 0 {
		return dock.Item{Text: look.Styled(look.Dim, "no terms")}
	}
	var own, rest []string
	for _, b := range goal {
		own = append(own, w.Binding(b))
	}
	for room := mostShown; len(others) > 0; others = others[1:] {
		if room <= 0 {
			rest = append(rest, w.Ellipsis())
			break
		}
		rest = append(rest, w.BindingWithin(others[0], room))
		room -= len(rest[len(rest)-1])
	}
	if own == nil {
		return dock.Item{Text: look.Styled(look.Base, strings.Join(rest, ", "))}
	}
	item.Text = look.Styled(look.Title, strings.Join(own, ", "))
	item.Short = slices.Clone(item.Text)
	if rest != nil {
		item.Text = item.Text.Plus(look.Dim, " with ").Plus(look.Base, strings.Join(rest, ", "))
		item.Short = item.Short.Plus(look.Dim, " "+w.Ellipsis())
	}
	return item
}

// Plain returns a text without its roles.
func Plain(text look.Rich) (plain string) {
	for _, span := range text {
		plain += span.Text
	}
	return plain
}

func inRole(role look.Role, text look.Rich) look.Rich {
	if text == nil {
		return nil
	}
	return look.Styled(role, Plain(text))
}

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
