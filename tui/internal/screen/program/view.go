package program

import (
	"cmp"
	"strings"

	"github.com/gentzen/gentzen/internal/words"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/horn"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/tui/internal/look"
	"github.com/gentzen/gentzen/tui/internal/treeview"
)

// cells tells the tree view what the nodes of a derivation look like.
type cells struct{ signs syntax.Notation }

func (cells) Premises(n *horn.Node) []*horn.Node { return n.Premises }

func (c cells) At(root *horn.Node, path prover.Path) *horn.Node {
	return treeview.Descend(root, path, c.Premises)
}

func (c cells) Size(n *horn.Node) (steps, open int) {
	if n.Rule == horn.Open {
		return 0, 1
	}
	for _, premise := range n.Premises {
		premiseSteps, premiseOpen := c.Size(premise)
		steps, open = steps+premiseSteps, open+premiseOpen
	}
	return steps + 1, open
}

func (c cells) Describe(_, n *horn.Node) treeview.Cell {
	cell := treeview.TextCell(n.Sequent(c.signs, longFormula), n.Label(c.signs))
	cell.Open = n.Rule == horn.Open
	return cell
}

// Where implements browser.Subject.
func (s *Screen) Where() (*horn.Node, prover.Path) { return s.derivation().Root, s.cursor }

// MoveTo implements browser.Subject.
func (s *Screen) MoveTo(path prover.Path) { s.cursor = path }

// Clicked implements browser.Subject.
func (s *Screen) Clicked(path prover.Path, _ *sequent.Place) { s.MoveTo(path) }

// Annotate implements browser.Subject.
func (s *Screen) Annotate(run []*horn.Node, _ bool) treeview.Annotation {
	if run[0].Rule == horn.Open {
		return treeview.Annotation{Role: look.Open}
	}
	return treeview.Annotation{Role: look.Rule}
}

// Scroll implements shell.Scroller.
func (s *Screen) Scroll(x, y, dx, dy int) { s.browser.Scroll(x, y, dx, dy) }

// Notice implements shell.Noticer.
func (s *Screen) Notice(width int) []string {
	l, clause := s.app.Look, s.node().Clause
	switch {
	case s.browser.Lesson.IsOnScript():
		return nil
	case clause == nil:
		return look.Rows(nil, 2)
	}
	text := "by " + l.Writer.Signs.ProgramFormula(clause, longFormula)
	return look.Rows(look.Hang(" ", l.Wrap(look.Dim, text, width-2, 2)), 2)
}

// View implements shell.Screen.
func (s *Screen) View(width, height int) []string {
	l, d := s.app.Look, s.derivation()
	state := l.Paint(look.Open, words.Plural(len(d.Goals()), "open goal"))
	switch {
	case s.job.Running():
		state = l.Say(look.Warn, "Searching… esc cancels")
	case len(d.Goals()) == 0:
		state = l.Say(look.Good, answerText(l.Writer.Signs, d.Query, d.Values()))
	}
	left := s.app.NewRow(0, 0).Add(" " + l.Paint(look.Title, "gentzen") + "  ")
	left.Button(l.Chosen(string(d.Scope)+" scope"), s.switchScope).Add("   " + l.Say(look.Dim, s.options.Name))
	return s.browser.View(l.Spread(left.String(), state+" ", width), "Derivation", nil, width, height)
}

func answerText(signs syntax.Notation, q horn.Query, values []*sequent.Term) string {
	parts := make([]string, len(values))
	for i, name := range q.Variables() {
		parts[i] = name + " = " + signs.ProgramTerm(values[i], shortFormula)
	}
	return cmp.Or(strings.Join(parts, ", "), "yes")
}
