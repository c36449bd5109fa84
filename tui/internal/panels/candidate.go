package panels

import (
	"fmt"

	"github.com/gentzen/gentzen/answers"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/tui/internal/analysis"
	"github.com/gentzen/gentzen/tui/internal/dock"
	"github.com/gentzen/gentzen/tui/internal/look"
	"github.com/gentzen/gentzen/tui/internal/notation"
	"github.com/gentzen/gentzen/tui/internal/shell"
)

// Candidate shows the terms that the proof has used so far, a binder a line.
func Candidate(w notation.Writer, a *analysis.Answers) dock.Panel {
	c := &a.Candidate
	goal, others := Split(c.Answer, a.Proof)
	bindings := append(goal, others...)
	brief, below := []dock.Item{answerItem(w, c.Answer, a.Proof)}, covering(w, a)
	count := max(len(bindings), 1)
	if below != nil {
		count++
	}
	if below != nil && !isItsOwnSchema(a) {
		brief = append(brief, dock.Item{Text: below})
	}
	return dock.Panel{
		Name: AnswerName, Title: "Candidate answer" + shell.When(c.OfSubtree, " here"), Status: candidateStatus(w, c),
		Brief: &dock.Items{Count: len(brief), Item: func(i int) dock.Item { return brief[i] }},
		Count: count,
		Item: func(i int) dock.Item {
			switch {
			case below != nil && i == count-1:
				return dock.Item{Text: below}
			case len(bindings) == 0 && c.Status == analysis.WithCut:
				return dock.Item{Text: look.Styled(look.Dim, "no terms outside its cuts and lemmas")}
			case len(bindings) == 0:
				return dock.Item{Text: look.Styled(look.Dim, "no terms: no quantifier has been used")}
			case i < len(goal):
				return dock.Item{Text: look.Styled(look.Title, w.Binding(bindings[i]))}
			}
			return dock.Item{Text: look.Styled(look.Base, w.Binding(bindings[i]))}
		},
		Explain: func() string {
			example := "here " + firstBinder(w, a.Proof) + " has none yet"
			if len(bindings) > 0 {
				example = "so far " + w.Shorten(w.Binding(bindings[0]), exampleWidth)
			}
			return fmt.Sprintf("The candidate answer lists, for each quantifier, the terms that your steps gave "+
				"it: %s. It is partial while a goal is open, correct once the proof is finished, "+
				"and minimal if no proof can do with only a part of it. "+
				"A minimal one is covered by a line of the minimal answers: it holds an instance of that line, "+
				"if eigenvariables are renamed or merged.", example)
		},
	}
}

// covering names the schema that covers a minimal answer. It is nil if none has been asked for.
func covering(w notation.Writer, a *analysis.Answers) look.Rich {
	c := &a.Covering
	switch {
	case c.Schema != nil:
		return append(look.Styled(look.Dim, "covered by "), Answer(w, *c.Schema, a.Proof)...)
	case c.Limit != nil:
		return look.Styled(look.Warn, "its schema is unknown: "+reason(c.Limit))
	case c.Searching():
		return look.Styled(look.Dim, "looking for its schema…")
	}
	return nil
}

func isItsOwnSchema(a *analysis.Answers) bool {
	schema := a.Covering.Schema
	return schema != nil && readAlike(*schema, a.Candidate.Answer)
}

func readAlike(a, b answers.Answer) bool {
	return a.Size() == b.Size() && a.Format(syntax.ASCII) == b.Format(syntax.ASCII)
}

// BinderAt returns the binder on a line of the candidate panel, or "".
func BinderAt(a *analysis.Answers, line int) string {
	goal, others := Split(a.Candidate.Answer, a.Proof)
	if bindings := append(goal, others...); line < len(bindings) {
		return bindings[line].Binder
	}
	return ""
}

func candidateStatus(w notation.Writer, c *analysis.Candidate) look.Span {
	say := func(role look.Role, text string) look.Span { return look.Span{Role: role, Text: text} }
	switch c.Status {
	case analysis.Partial:
		return say(look.Open, "partial")
	case analysis.WithCut:
		return say(look.Warn, "not classified: the proof has a cut")
	case analysis.Checking:
		return say(look.Dim, "checking…")
	case analysis.Unchecked:
		return say(look.Warn, "unknown: "+reason(c.Limit))
	case analysis.NotMinimal:
		return say(look.Warn, "correct, not minimal: "+w.Pair(*c.Needless)+" is needless")
	case analysis.IsMinimal:
		return say(look.Good, "correct and minimal")
	}
	if c.Limit != nil {
		return say(look.Warn, "correct; whether minimal is unknown: "+reason(c.Limit))
	}
	return say(look.Good, "correct")
}
