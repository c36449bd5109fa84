package tui

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/gentzen/gentzen/prover/source"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/tui/internal/look"
	"github.com/gentzen/gentzen/tui/internal/state"
	"github.com/gentzen/gentzen/tui/library"
)

// start is the first screen: a line to type a sequent in, and things to pick.
type start struct {
	app       *app
	input     *input
	menu      menu // its selection is -1 while the line is in use
	leftovers []state.Leftover
	history   []string
	recalled  int // how far back in the history the line is
	draft     string
}

func newStart(a *app) *start {
	s := &start{app: a, input: a.newInput(""), leftovers: a.store.Leftovers(), history: a.store.History()}
	s.fillMenu()
	if s.menu.selected = -1; a.Present {
		s.menu.selected = slices.IndexFunc(s.menu.entries, func(e entry) bool { return e.group == "Lessons" })
	}
	return s
}

func (s *start) fillMenu() {
	a := s.app
	s.menu.entries = nil
	add := func(group, title, detail string, open func()) {
		s.menu.entries = append(s.menu.entries, entry{group: group, title: title, detail: detail, open: open})
	}
	player := func(lesson library.Lesson) func() {
		return func() {
			if err := a.play(lesson); err != nil {
				a.complain(err)
			}
		}
	}
	opener := func(text string, logic sequent.Logic) func() {
		return func() {
			defer func(chosen sequent.Logic) { a.Logic = chosen }(a.Logic)
			a.Logic = logic
			if err := a.open(source.Source{Text: text}, false); err != nil {
				a.complain(err)
			}
		}
	}
	for _, leftover := range s.leftovers {
		_, rest, _ := strings.Cut(leftover.Text, "sequent: ")
		root, _, _ := strings.Cut(rest, "\n")
		add("Unsaved work", leftover.Time.Format("2 Jan 15:04"), root, func() { s.offerBack(leftover) })
	}
	for _, example := range library.Examples() {
		root, _, _ := syntax.Parse(example.Text, example.Logic)
		add(example.Group, example.Title, a.look.Fit(a.look.Text(example.Logic.String()), 5)+a.look.Notation.Sequent(root), opener(example.Text, example.Logic))
	}
	for _, program := range library.Programs() {
		add(program.Name, program.Title, cmp.Or(program.Formula, strings.Join(strings.Fields(program.Program), " ")), player(program))
	}
	for _, lesson := range library.Lessons() {
		add("Lessons", lesson.Name, lesson.Title, player(lesson))
	}
	add("Exercises", "the graded sheet", "from first steps to FO⊃, with countermodels to build", opener(library.Sheet(), a.Logic))
}

func (s *start) offerBack(leftover state.Leftover) {
	a := s.app
	forget := func() {
		leftover.Discard()
		s.leftovers = a.store.Leftovers()
		s.fillMenu()
	}
	a.choose("This work was never saved.", choice{key: "r", label: "recover it", accept: func() {
		if err := a.open(source.Source{Text: leftover.Text}, false); err != nil {
			a.complain(err)
			return
		}
		e := a.top().(*explorer)
		e.document.saved = nil
		a.autosaves++
		if a.message.role != look.Bad && a.store.Autosave(a.ctx, a.autosaves, e.unsaved()) == nil {
			forget()
		}
	}}, choice{key: "d", label: "discard it", accept: forget})
}

func (s *start) keys() []binding {
	a := s.app
	help := binding{keys: "f1", hint: "help", help: "show this help", action: func() { a.showHelp(s.keys()) }}
	escape := binding{keys: "esc", help: "clear the line; on an empty one, quit", action: func() { s.input.Reset(); s.menu.selected = -1 }}
	if s.input.Value() == "" {
		help.keys = "? f1"
		if s.menu.selected < 0 {
			escape.hint, escape.action = "quit", func() { a.do(tea.Quit) }
		}
	}
	return []binding{
		heading("The start screen"),
		{keys: "enter", hint: "open", help: "open the typed sequent or file, or the chosen line", action: s.enter},
		{keys: "up", hint: "history, examples", help: "go up the list, then back through what was typed before", action: func() { s.move(-1) }},
		{keys: "down", help: "go down the list of examples, lessons and exercises", action: func() { s.move(1) }},
		{keys: "pgup", help: "a page up the list", action: func() { s.menu.selected = max(s.menu.selected-10, -1) }},
		{keys: "pgdown", help: "a page down the list", action: func() { s.menu.move(10) }},
		{keys: "tab", hint: "logic", help: `complete a command such as \forall; else change the logic`, action: func() {
			if !s.input.complete() {
				a.Logic = (a.Logic + 1) % 3
			}
		}},
		{keys: "ctrl+o", help: "open a file", action: func() { a.askForFile("", func(then func()) { then() }) }},
		escape, help,
	}
}

func (s *start) typed(key tea.KeyMsg) {
	s.menu.selected = -1
	s.input.press(key)
}

func (s *start) move(by int) {
	if s.menu.selected >= 0 || by > 0 && s.recalled == 0 {
		s.menu.selected = min(s.menu.selected+by, len(s.menu.entries)-1)
		return
	}
	if s.recalled == 0 {
		s.draft = s.input.Value()
	}
	s.recalled = look.Clamp(s.recalled-by, 0, len(s.history))
	s.input.SetValue(append(slices.Clip(s.history), s.draft)[len(s.history)-s.recalled])
	s.input.CursorEnd()
}

func (s *start) enter() {
	text := strings.TrimSpace(s.input.Value())
	switch {
	case s.menu.selected >= 0:
		s.menu.open()
		return
	case text == "":
		s.app.say(look.Dim, "Type a sequent, or press ↓ to pick an example.")
		return
	}
	typed, err := source.Read(expandHome(text), nil)
	if err == nil {
		err = s.app.open(typed, false)
	}
	if err != nil {
		s.app.complain(err)
		return
	}
	s.history, s.recalled = append(s.history, text), 0
	s.input.Reset()
	s.app.do(func() tea.Msg { s.app.store.Remember(text); return nil })
}

func (s *start) mouse(msg tea.MouseMsg) { s.menu.mouse(msg) }

// reading shows how the line is understood, or where it is wrong.
func (s *start) reading(width int) []string {
	l, text := s.app.look, s.input.Value()
	if offers := s.input.offers(); offers != "" {
		return []string{offers}
	}
	if strings.TrimSpace(text) == "" {
		return l.Wrap(look.Dim, "For example:  p & q |- q | r     forall x. p(x) -> exists y. p(y)\nSigns:  ~  &  |  ->  =>  <->  forall  exists  |-   or Unicode, or LaTeX", width, 3)
	}
	root, notes, err := syntax.Parse(text, s.app.Logic)
	if located, ok := errors.AsType[*syntax.Error](err); ok {
		if file, err := source.Read(expandHome(text), nil); err == nil && file.Path != "" {
			return []string{l.Paint(look.Good, l.Good) + " a file"}
		}
		line, caret, _ := strings.Cut(located.At.Excerpt(width), "\n")
		return append([]string{l.Paint(look.Dim, line), l.Paint(look.Bad, caret)}, l.Wrap(look.Bad, sentence(located.Error()), width, 2)...)
	}
	printed, _ := l.Notation.Marked(root, syntax.Marking{Limit: 4 * width})
	lines := look.Hang(l.Paint(look.Good, l.Good)+" ", l.Wrap(look.Title, printed, width-2, 2))
	for _, note := range notes {
		lines = append(lines, l.Wrap(look.Warn, "Note: "+note.Message, width, 3)...)
	}
	return lines
}

func (s *start) view(width, height int) []string {
	l, logics := s.app.look, ""
	for _, logic := range []sequent.Logic{sequent.LK, sequent.LJ, sequent.FOI} {
		if name := l.Text(logic.String()); logic == s.app.Logic {
			logics += l.Paint(look.Selected, l.Open+name+l.Close)
		} else {
			logics += l.Paint(look.Dim, " "+name+" ")
		}
	}
	lines := []string{l.Spread(" "+l.Paint(look.Title, "gentzen")+l.Paint(look.Dim, "  a proof explorer for the sequent calculus"), logics+" ", width)}
	body := append([]string{l.Pointer(s.menu.selected < 0) + s.input.line(width-6)}, look.Hang("  ", s.reading(width-6))...)
	lines = append(lines, l.Frame(l.Paint(look.Title, "Sequent"), "", look.Hang(" ", body), width, min(7, height-1), s.menu.selected < 0)...)
	return append(lines, s.menu.view(l, len(lines), width, height-len(lines))...)
}
