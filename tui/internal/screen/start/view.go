package start

import (
	"errors"
	"strings"

	"github.com/gentzen/gentzen/prover/calculus"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/tui/internal/look"
	"github.com/gentzen/gentzen/tui/internal/message"
	"github.com/gentzen/gentzen/tui/internal/workbench"
)

const guide = "For example:  p & q |- q | r     forall x. p(x) -> exists y. p(y)\n" +
	"Signs:  ~  &  |  ->  =>  <->  forall  exists  |-   or Unicode, or LaTeX"

// interpretation shows how the line is understood, or where it is wrong.
func (s *Screen) interpretation(width int) []string {
	l, text := s.app.Look, s.input.Value()
	switch {
	case s.input.CanComplete():
		return []string{s.input.Offers()}
	case strings.TrimSpace(text) == "":
		return l.Wrap(look.Dim, guide, width, 3)
	case s.isNumber():
		return l.Wrap(look.Good, "Enter opens “"+s.menu.Entries[s.menu.Selected].Title+"”.", width, 2)
	}
	root, notes, err := s.dialect.Parse(text, s.Logic)
	if ambiguity, ok := errors.AsType[*syntax.Ambiguity](err); ok {
		lines := l.Wrap(look.Warn, "This can be read in more than one way; enter lets you choose.", width, 1)
		for _, reading := range ambiguity.Readings {
			lines = append(lines, l.Wrap(look.Title, l.Writer.Signs.Sequent(reading.Sequent), width, 1)...)
		}
		return lines
	}
	if located, ok := errors.AsType[*syntax.Error](err); ok {
		switch named, err := s.app.Host.Files.Source(text); {
		case err == nil && named.Path != "":
			return []string{l.Paint(look.Good, l.Good) + " a file"}
		case err == nil && named.Text != text:
			return []string{l.Paint(look.Good, l.Good) + " a link"}
		case err != nil && named.Path == "":
			return l.Tell(message.Problem(err), width, 2)
		}
		line, caret, _ := strings.Cut(located.At.Excerpt(width), "\n")
		excerpt := []string{l.Paint(look.Dim, line), l.Paint(look.Bad, caret)}
		return append(excerpt, l.Tell(message.Problem(located), width, 2)...)
	}
	printed, _ := l.Writer.Signs.Marked(root, syntax.Marking{Limit: 4 * width})
	lines := look.Hang(l.Paint(look.Good, l.Good)+" ", l.Wrap(look.Title, printed, width-2, 2))
	for _, note := range notes {
		lines = append(lines, l.Wrap(look.Warn, "Note: "+note.Message, width, 3)...)
	}
	return lines
}

func (s *Screen) header(width int) string {
	l, name := s.app.Look, func(logic sequent.Logic) string { return " " + s.app.Look.Text(logic.String()) + " " }
	x := width - 1
	for _, logic := range calculus.Logics() {
		x -= look.Width(name(logic))
	}
	row := s.app.NewRow(x, 0)
	for _, logic := range calculus.Logics() {
		if logic == s.Logic {
			row.Add(l.Chosen(logic.String()))
		} else {
			row.Button(l.Paint(look.Dim, name(logic)), func() { s.Logic = logic })
		}
	}
	title := " " + l.Paint(look.Title, "gentzen") + l.Paint(look.Dim, "  a proof explorer for the sequent calculus")
	return l.Spread(title, row.String()+" ", width)
}

// boxRows has the line, the longest error about it, and a frame.
const boxRows = 7

// View implements shell.Screen.
func (s *Screen) View(width, height int) []string {
	l := s.app.Look
	body := append([]string{l.Pointer(s.menu.Idle) + s.input.Line(width-6)}, look.Hang("  ", s.interpretation(width-6))...)
	title := l.Paint(look.Title, "Type a sequent") + "  "
	rules := l.Say(look.Dim, "calculus: "+workbench.Nearest(s.Calculus, s.Logic).Name())
	box := l.Frame(title+rules, "", look.Hang(" ", body), width, min(boxRows, height-1), s.menu.Idle)
	s.app.OnClick(look.Area{Y: 1, Width: width, Height: len(box)}, func(int, int) { s.menu.Idle = true })
	s.app.OnClick(look.Area{X: 2 + look.Width(title), Y: 1, Width: look.Width(rules), Height: 1},
		func(int, int) { s.chooseCalculus() })
	lines := append([]string{s.header(width)}, box...)
	return append(lines, s.menu.View(s.app, look.Area{Y: len(lines), Width: width, Height: height - len(lines)})...)
}
