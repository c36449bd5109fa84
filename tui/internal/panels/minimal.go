package panels

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/gentzen/gentzen/answers"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/tui/internal/analysis"
	"github.com/gentzen/gentzen/tui/internal/dock"
	"github.com/gentzen/gentzen/tui/internal/look"
	"github.com/gentzen/gentzen/tui/internal/shell"
)

// A Loader puts the proof behind a line of a panel in the place of the user's.
type Loader struct {
	Load func(what string, find func(context.Context) (*prover.Proof, error))
	// Barred, if set, says why that cannot be done here.
	Barred string
}

func reason(err error) string {
	if errors.Is(err, context.Canceled) {
		return "cancelled"
	}
	return err.Error()
}

// Withheld stands for the minimal answers in practice, until the student asks for them.
func Withheld(ask func()) dock.Panel {
	return dock.Panel{
		Name: MinimalName, Title: "Minimal answers", Status: look.Span{Role: look.Dim, Text: "on request, as a hint"},
		Brief: &dock.Items{}, Count: 1,
		Item: func(int) dock.Item { return dock.Item{Text: look.Styled(look.Dim, "Enter on this line shows them.")} },
		Keys: func(int) []shell.Binding {
			const help = "show the minimal answers, which counts as a hint"
			return []shell.Binding{{Keys: "enter", Hint: "show them", Help: help, Basic: help, Action: ask}}
		},
		Explain: func() string {
			return "A minimal answer gives the quantifiers just enough terms for a proof. " +
				"That would give the terms away, so in practice the list comes only when you ask for it."
		},
	}
}

// Minimal lists the root's minimal answers, or those of its goal.
func Minimal(l *look.Look, a *analysis.Answers, loader Loader) dock.Panel {
	m := minimal{l, a, loader, coveringLine(a)}
	p := dock.Panel{
		Name: MinimalName, Title: "Minimal answers" + shell.When(a.Minimal.GoalOnly, ", goal only"), Status: m.status(),
		Count: len(a.Minimal.Answers), Item: m.item, Keys: m.keys, Explain: m.explain,
	}
	p.Brief = &dock.Items{Count: p.Count, Item: m.item}
	if !a.Minimal.Complete {
		p.Count++ // for the line that finds more
	}
	return p
}

type minimal struct {
	look     *look.Look
	answers  *analysis.Answers
	loader   Loader
	covering int // the line that covers the candidate answer without being it, or -1
}

func coveringLine(a *analysis.Answers) int {
	schema := a.Covering.Schema
	if schema == nil || isItsOwnSchema(a) || a.Minimal.GoalOnly {
		return -1
	}
	return slices.IndexFunc(a.Minimal.Answers, func(listed answers.Answer) bool { return readAlike(listed, *schema) })
}

func (m minimal) status() look.Span {
	list := &m.answers.Minimal
	switch isEmpty := len(list.Answers) == 0; {
	case list.Complete && isEmpty:
		return look.Span{Role: look.Dim, Text: "none: the sequent has no proof"}
	case list.Complete:
		return look.Span{Role: look.Good, Text: "complete"}
	case list.Searching():
		return look.Span{Role: look.Dim, Text: "searching…"}
	case isEmpty && list.Reason != nil:
		return look.Span{Role: look.Warn, Text: "none found: " + reason(list.Reason)}
	case list.UpTo > 0 && !list.GoalOnly:
		return look.Span{Role: look.Dim, Text: fmt.Sprintf("all up to size %d", list.UpTo)}
	}
	return look.Span{Role: look.Warn, Text: "there may be more"}
}

func (m minimal) text(a answers.Answer) look.Rich { return Answer(m.look.Writer, a, m.answers.Proof) }

func (m minimal) item(i int) dock.Item {
	l, list := m.look, &m.answers.Minimal
	switch {
	case i < len(list.Answers):
	case list.Searching():
		return dock.Item{Text: look.Styled(look.Dim, "searching…")}
	case list.Reason != nil:
		return dock.Item{Text: look.Styled(look.Warn, "more unknown: "+reason(list.Reason))}
	default:
		return dock.Item{Text: look.Styled(look.Dim, "more…")}
	}
	answer, mark := list.Answers[i], list.Mark(i)
	item := answerItem(l.Writer, answer, m.answers.Proof)
	item.Prefix = look.Styled(look.Dim, l.Dot+" ")
	flag := func(long, short string) {
		item.Text = item.Text.Plus(look.Warn, " "+long)
		if item.Short != nil {
			item.Short = item.Short.Plus(look.Warn, " "+short)
		}
	}
	switch mark.Reach {
	case analysis.Reachable:
		item.Prefix = look.Styled(look.Good, l.Reach+" ")
	case analysis.OutOfReach:
		item.Prefix = look.Styled(look.Dim, l.Unreach+" ")
		item.Text, item.Short = inRole(look.Dim, item.Text), inRole(look.Dim, item.Short)
	}
	if i == m.covering {
		item.Text = append(look.Styled(look.Good, "covers yours: "), item.Text...)
	}
	if mark.IsClassical {
		flag(l.Classical+" LK only", l.Classical)
	}
	if answer.Doubt() != nil {
		flag("not known to be minimal", "minimal?")
	}
	if words := answer.Words(l.Writer.Signs, m.answers.Proof); words != "" {
		item.Aside = look.Styled(look.Dim, "  ("+words+")")
	}
	return item
}

func (m minimal) keys(selected int) []shell.Binding {
	list, p := &m.answers.Minimal, m.answers.Proof
	if selected >= len(list.Answers) {
		const help = "look for more answers"
		return []shell.Binding{{
			Keys: "enter", Hint: "find more", Help: help, Basic: help, Action: m.answers.FindMore,
			Barred: shell.Unless(!list.Complete, "The list is complete."),
		}}
	}
	const help = "load the proof of this answer"
	answer := list.Answers[selected]
	find := func(ctx context.Context) (*prover.Proof, error) { return answer.Proof(ctx, p) }
	return []shell.Binding{{
		Keys: "enter", Hint: "load its proof", Help: help, Basic: help, Barred: m.loader.Barred,
		Action: func() { m.loader.Load(Plain(m.text(answer)), find) },
	}}
}

func (m minimal) explain() string {
	w, list := m.look.Writer, m.answers.Minimal.Answers
	example := "Here none has been found for " + firstBinder(w, m.answers.Proof)
	if len(list) > 0 {
		example = "Here “" + w.Shorten(Plain(m.text(list[0])), exampleWidth) + "” is one"
	}
	return "A minimal answer gives the quantifiers just enough terms for a proof: " +
		"drop any one, and no proof is left. " + example + ". Those that you can still reach come first, those with the fewest " +
		"terms for the goal in front. O shows the answers of the goal's variables alone.\n\n" +
		"●  the steps that you have made can still lead to this answer\n" +
		"○  they cannot: they use a term that it lacks\n" +
		"◆  only LK has a proof with these terms; LJ has none\n" +
		"?1 stands for any term, and a name with a prime for an eigenvariable"
}
