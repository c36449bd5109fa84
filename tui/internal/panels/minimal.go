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
		Item: func(int) dock.Item { return dock.Item{Text: look.Styled(look.Dim, "Enter shows them.")} },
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

// Minimal lists the root's minimal answers. With goalOnly, it shows only the goal's variables.
func Minimal(l *look.Look, a *analysis.Answers, goalOnly bool, loader Loader) dock.Panel {
	m := minimal{l, a, goalOnly, loader, coveringLine(a)}
	p := dock.Panel{
		Name: MinimalName, Title: "Minimal answers" + shell.When(goalOnly, ", goal only"), Status: m.status(),
		Count: len(a.Minimal.Answers), Item: m.item, Keys: m.keys, Explain: m.explain,
	}
	p.Brief = &dock.Items{Count: p.Count, Item: m.briefItem}
	if !a.Minimal.Complete {
		p.Count++ // for the line that finds more
	}
	return p
}

type minimal struct {
	look     *look.Look
	answers  *analysis.Answers
	goalOnly bool
	loader   Loader
	covering int // the line that covers the candidate answer without being it, or -1
}

func coveringLine(a *analysis.Answers) int {
	schema := a.Covering.Schema
	if schema == nil || isItsOwnSchema(a) {
		return -1
	}
	return slices.IndexFunc(a.Minimal.Answers, func(listed answers.Answer) bool { return readAlike(listed, *schema) })
}

// briefItem puts the covering line first: on a small screen the answer's own strip has no room for it.
func (m minimal) briefItem(i int) dock.Item {
	switch {
	case i > m.covering:
		return m.item(i)
	case i == 0:
		return m.item(m.covering)
	}
	return m.item(i - 1)
}

func (m minimal) status() look.Span {
	list := &m.answers.Minimal
	upTo := fmt.Sprintf("all up to size %d", list.UpTo)
	switch {
	case list.Complete && len(list.Answers) == 0:
		return look.Span{Role: look.Dim, Text: "none: the sequent has no proof"}
	case list.Complete:
		return look.Span{Role: look.Good, Text: "complete"}
	case list.Searching():
		return look.Span{Role: look.Dim, Text: "searching…"}
	case list.UpTo >= 0:
		return look.Span{Role: look.Dim, Text: upTo}
	}
	return look.Span{Role: look.Warn, Text: "there may be more"}
}

func (m minimal) text(a answers.Answer) look.Rich {
	if m.goalOnly {
		a = a.GoalOnly(m.answers.Proof)
	}
	return Answer(m.look.Writer, a, m.answers.Proof)
}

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
	item := dock.Item{Lead: look.Styled(look.Dim, l.Dot+" "), Text: m.text(list.Answers[i])}
	switch reachable, decided := list.Reachable[i]; {
	case reachable:
		item.Lead = look.Styled(look.Good, l.Reach+" ")
	case decided:
		item.Lead, item.Text = look.Styled(look.Dim, l.Unreach+" "), inRole(look.Dim, item.Text)
	}
	if i == m.covering {
		item.Text = append(look.Styled(look.Good, "covers yours: "), item.Text...)
	}
	if list.OnlyClassical[i] {
		item.Text = item.Text.Plus(look.Warn, " "+l.Classical+" LK only")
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
		"drop any one, and no proof is left. " + example + ", and the list goes from the smallest up.\n\n" +
		"●  the steps that you have made can still lead to this answer\n" +
		"○  they cannot: they use a term that it lacks\n" +
		"◆  only LK has a proof with these terms; LJ has none\n" +
		"?1 stands for any term, and a name with a prime for an eigenvariable"
}
