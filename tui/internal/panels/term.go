package panels

import (
	"maps"
	"slices"
	"strings"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/export"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/tui/internal/dock"
	"github.com/gentzen/gentzen/tui/internal/lesson"
	"github.com/gentzen/gentzen/tui/internal/look"
	"github.com/gentzen/gentzen/tui/internal/message"
)

// TermName is the name of the panel with the proof's λ-term.
const TermName = "Term"

// TermMargin is the room before each line of the term, for the sign that marks it as lit.
const TermMargin = 2

// TermTopic has the words by which a lesson refers to that panel.
func TermTopic() lesson.Topic {
	return lesson.Topic{Panel: TermName, Words: []string{"λ-term", "lambda term"}}
}

const termExplanation = "A proof in LJ is a program, and its formula is the program's type. The hypotheses come " +
	"first, each with its variable; the term follows the ⊢. What stands for the line at the cursor is lit. " +
	"An open goal is a numbered hole, listed with what it is given.\n\n" +
	"→ ¬ ∀  a function λx. M, applied as f x\n" +
	"∧ ↔  a pair ⟨M, N⟩, read by fst and snd\n" +
	"∨  inl M or inr M, read by case\n" +
	"∃  a witness with its proof ⟨t, M⟩, read by let\n" +
	"⊤ ⊥  ⟨⟩ proves ⊤, and abort M anything from ⊥\n" +
	"=  refl; subst e M rewrites M's type by e, and sym turns e round\n\n" +
	"A let with a type is a cut. One without only names a result that is used twice, or that a hole may still use."

func termTitle(l *look.Look) string {
	if l.IsASCII() {
		return "Lambda term"
	}
	return "λ-term"
}

// NoTerm says why there is no term to show.
func NoTerm(l *look.Look, why message.Message) dock.Panel {
	return dock.OfMessages(TermName, termTitle(l), []message.Message{why}, termExplanation)
}

// Term shows a λ-term, and lights what stands for the node at the cursor.
func Term(l *look.Look, term *export.LambdaTerm, cursor prover.Path) dock.Panel {
	lit, hole := term.At(cursor)
	p := termLines(l, term, lit)
	if len(lit) == 0 {
		p.Status = look.Span{Role: look.Dim, Text: "this step adds nothing to the term"}
		return p
	}
	rows := slices.Sorted(maps.Keys(lit))
	p.ScrollTo, p.Status = &dock.Range{First: rows[0], Last: rows[len(rows)-1]}, look.Span{Role: look.Open, Text: hole}
	if hole != "" {
		p.Brief = &dock.Items{} // the status says it all
		return p
	}
	p.Brief = &dock.Items{Count: 1, Item: func(int) dock.Item {
		return dock.Item{Text: look.Styled(look.Base, briefTerm(term.Lines(), rows, lit))}
	}}
	return p
}

// mostBriefRows is more than a folded panel can show of a term.
const mostBriefRows = 40

// briefTerm writes the lit part on one line.
func briefTerm(lines []string, rows []int, lit map[int][]syntax.Span) string {
	var parts []string
	for _, row := range rows[:min(len(rows), mostBriefRows)] {
		parts = append(parts, lines[row][lit[row][0].Start:lit[row][0].End])
	}
	return strings.Join(parts, " ")
}

// OldTerm shows the term of an earlier version of the proof, until the new one is ready.
func OldTerm(l *look.Look, term *export.LambdaTerm) dock.Panel {
	p := termLines(l, term, nil)
	p.Status = look.Span{Role: look.Dim, Text: "updating…"}
	return p
}

func termLines(l *look.Look, term *export.LambdaTerm, lit map[int][]syntax.Span) dock.Panel {
	lines := term.Lines()
	return dock.Panel{
		Name: TermName, Title: termTitle(l), Count: len(lines), Explain: func() string { return termExplanation },
		Item: func(i int) dock.Item {
			text, margin := lighted(lines[i], lit[i]), ""
			if lit[i] != nil {
				margin = l.Paint(look.Lit, l.Lit)
			}
			return dock.Item{Text: text, Draw: func(width int) []string {
				return []string{l.Fit(l.Fit(margin, TermMargin)+l.Line(text), width)}
			}}
		},
	}
}

func lighted(line string, spans []syntax.Span) (text look.Rich) {
	done := 0
	for _, span := range spans {
		text, done = text.Plus(look.Base, line[done:span.Start]).Plus(look.Lit, line[span.Start:span.End]), span.End
	}
	return text.Plus(look.Base, line[done:])
}
