package panels

import (
	"slices"
	"strings"

	"github.com/gentzen/gentzen/internal/words"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/tui/internal/analysis"
	"github.com/gentzen/gentzen/tui/internal/dock"
	"github.com/gentzen/gentzen/tui/internal/look"
	"github.com/gentzen/gentzen/tui/internal/moves"
	"github.com/gentzen/gentzen/tui/internal/notation"
	"github.com/gentzen/gentzen/tui/internal/shell"
)

// shortSequent is the width up to which a goal is written with the hypotheses that it shares with the root.
const shortSequent = 32

// goalText writes an open goal. A long one has an ellipsis for the root's own formulas, except for a lone conclusion.
func goalText(w notation.Writer, goal, root sequent.Sequent) string {
	goal = moves.Shown(goal)
	if text := w.Sequent(goal); len([]rune(text)) <= shortSequent {
		return text
	}
	side := func(set int) string {
		var parts []string
		elided := false
		for _, f := range goal.Formulas(set) {
			isAlone := set == sequent.Right && goal.Len(set) == 1
			if set <= root.Last() && root.Has(set, f) && !isAlone {
				elided = true
			} else {
				parts = append(parts, w.Formula(f))
			}
		}
		if elided {
			parts = slices.Insert(parts, 0, w.Ellipsis())
		}
		return strings.Join(parts, ", ")
	}
	var sets []string
	for set := range goal.Last() + 1 {
		sets = append(sets, side(set))
	}
	return strings.TrimSpace(strings.Join(sets, "; ") + " " + w.Signs.Turnstile() + " " + side(sequent.Right))
}

// Resultant shows the proof's own: its answer, and the goals that are still open. list is what enter does.
func Resultant(l *look.Look, a *analysis.Answers, list shell.Binding) dock.Panel {
	w, c := l.Writer, &a.Candidate
	goal := func(i int) dock.Item {
		text := goalText(w, c.Goals[i], a.Proof.Root().Goal())
		return dock.Item{Prefix: look.Styled(look.Open, l.Dot+" "), Text: look.Styled(look.Base, text)}
	}
	p := dock.Panel{
		Name: ResultantName, Title: "Resultant" + shell.When(c.OfSubtree, " here"), Count: 1 + len(c.Goals),
		Status: look.Span{Role: look.Open, Text: words.Plural(len(c.Goals), "goal") + " owed"},
		Item: func(i int) dock.Item {
			if i == 0 {
				return answerItem(w, c.Answer, a.Proof)
			}
			return goal(i - 1)
		},
		// The panel above has the answer already.
		Brief:   &dock.Items{Count: len(c.Goals), Item: func(i int) dock.Item { return dock.Item{Text: goal(i).Text} }},
		Keys:    func(int) []shell.Binding { return []shell.Binding{list} },
		Explain: func() string { return explainResultant(w, a) },
	}
	if len(c.Goals) == 0 {
		p.Status = look.Span{Role: look.Dim, Text: "the answer, with no goal owed"}
	}
	return p
}

func explainResultant(w notation.Writer, a *analysis.Answers) string {
	c, owed := &a.Candidate, "nothing is owed, so the answer is correct"
	if len(c.Goals) > 0 {
		owed = "it holds once " + w.Shorten(w.Sequent(c.Goals[0]), exampleWidth) +
			shell.When(len(c.Goals) > 1, " and the rest") + " is proved"
	}
	answer := w.Shorten(Plain(Answer(w, c.Answer, a.Proof)), exampleWidth)
	return "A resultant is what an unfinished proof has achieved: its answer so far, " +
		"with the goals that it still owes. Here the answer is “" + answer + "”, and " + owed + ".\n\n" +
		"…  the formulas that a goal shares with the root"
}
