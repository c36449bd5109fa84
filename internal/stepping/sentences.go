package stepping

import (
	"errors"
	"slices"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"github.com/gentzen/gentzen/internal/signed"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// The widths that let a move's words fit two lines of a narrow terminal.
const (
	lineWidth     = 78
	sentenceWidth = 144
	reasonWidth   = 90
)

const guidedMark = "Guided: "

// sentence puts the arguments in place of the {} in the text, and shortens the longest ones until the sentence fits.
func sentence(text string, args ...string) string {
	for width := sentenceWidth; ; width -= 4 {
		fitted := fit(width, text, args)
		// A long formula without spaces can leave much of the first line empty.
		if strings.Count(ansi.Wrap(guidedMark+fitted, lineWidth, ""), "\n") < 2 || width < lineWidth {
			return fitted
		}
	}
}

// reasonText fills in the reason for a dead end, which has the form "kind: explanation", and shortens it likewise.
func reasonText(text string, args ...string) string { return fit(reasonWidth, text, args) }

func fit(width int, text string, args []string) string {
	const minArgWidth = 8
	room := width - ansi.StringWidth(strings.ReplaceAll(text, "{}", ""))
	widths := make([]int, len(args))
	for i, arg := range args {
		widths[i] = min(ansi.StringWidth(arg), width)
		room -= widths[i]
	}
	for ; room < 0 && len(widths) > 0 && slices.Max(widths) > minArgWidth; room++ {
		widths[slices.Index(widths, slices.Max(widths))]--
	}
	var out strings.Builder
	for i, words := range strings.Split(text, "{}") {
		out.WriteString(words)
		if i < len(args) {
			out.WriteString(ansi.Truncate(args[i], widths[i], "…"))
		}
	}
	return out.String()
}

// show writes f as the explorer does, so that x₂:=a names a binder that can be seen.
// The names are those of its loose variables, innermost last.
func show(f *sequent.Formula, names ...string) string {
	marking := syntax.Marking{Screen: true, Names: names}
	text, marks := syntax.Unicode.Marked(sequent.New([]*sequent.Formula{f}, nil), marking)
	return text[:marks[len(marks)-1].End]
}

// show writes an atom from inside a formula with the names of its variables.
func (p *metavariables) show(f *sequent.Formula) string {
	var named func(t *sequent.Term) *sequent.Term
	named = func(t *sequent.Term) *sequent.Term {
		switch {
		case isMetavariable(t):
			return sequent.Variable(len(p.variables) - 1 - (t.Index() - firstMetavariable)) // a constant H would be 'H' in a list
		case t.Name() == futureEigenvariable:
			return t.Arg(0)
		}
		return t.MapArgs(named)
	}
	return show(f.MapTerms(named), p.variables...)
}

// ruleName returns the name of the step at a node, such as ∀L.
func ruleName(n *prover.Node) string {
	return n.Calculus().RuleName(n.Step(), n.Goal(), syntax.Unicode)
}

// choiceOf returns the term that the step at a node chose, as x:=a.
func choiceOf(n *prover.Node) string { return n.Step().Detail(syntax.Unicode, n.Goal()) }

func side(f signed.Formula) string {
	if f.Denied {
		return "right"
	}
	return "left"
}

// kindOf names the kind of dead end that a failed unification or a refused step is.
func kindOf(err error) string {
	switch {
	case errors.Is(err, sequent.ErrOccurs):
		return "occurs check"
	case errors.Is(err, prover.ErrEigenvariable):
		return "eigenvariable"
	case errors.Is(err, sequent.ErrTooLarge):
		return "bound"
	}
	return "clash"
}

// whyNoUnifier is the reason why two atoms with the same predicate do not unify.
func whyNoUnifier(a, b string, err error) string {
	if errors.Is(err, prover.ErrEigenvariable) {
		return reasonText("eigenvariable: {} cannot meet {}, as a term cannot hold a later name", a, b)
	}
	return reasonText(kindOf(err)+": {} cannot meet {}, as {}", a, b, err.Error())
}
