// Package start is the first screen: a line to type a sequent in, and things to pick.
package start

import (
	"context"
	"slices"
	"strconv"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/gentzen/gentzen/prover/calculus"
	"github.com/gentzen/gentzen/prover/source"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/tui/internal/host"
	"github.com/gentzen/gentzen/tui/internal/jobs"
	"github.com/gentzen/gentzen/tui/internal/look"
	"github.com/gentzen/gentzen/tui/internal/message"
	"github.com/gentzen/gentzen/tui/internal/shell"
	"github.com/gentzen/gentzen/tui/internal/workbench"
	"github.com/gentzen/gentzen/tui/library"
)

// An Opener shows things on the screens that suit them.
type Opener interface {
	// Open reads a source in a logic. title, if set, names a bare sequent.
	Open(s source.Source, logic sequent.Logic, title string) error
	Play(library.Lesson) error
	// Practise offers fresh exercises, at first in the given logic.
	Practise(sequent.Logic)
	// Recover opens work that was never saved, and discards the autosave once the work is safe elsewhere.
	Recover(host.OldAutosave) error
}

// A Screen is the start screen.
type Screen struct {
	// Logic is the one in which a typed sequent is read.
	Logic sequent.Logic
	// Calculus is the one that the user has chosen, or nil. It holds in the logics that have it.
	Calculus *calculus.Calculus

	app     *shell.App
	opener  Opener
	dialect syntax.Dialect
	// own is the calculus that the explorer was started with, which may be a file's.
	own      *calculus.Calculus
	input    *shell.Input
	menu     shell.Menu
	course   []shell.MenuEntry
	history  []string
	recalled int // how far back in the history the line is
	draft    string
}

// New returns the start screen.
func New(app *shell.App, opener Opener, logic sequent.Logic, c *calculus.Calculus, dialect syntax.Dialect) *Screen {
	s := &Screen{Logic: logic, Calculus: c, own: c, dialect: dialect, app: app, opener: opener}
	s.input = shell.NewInput(app.Look, "")
	s.history = app.Host.StateStore.History()
	s.Refresh()
	return s
}

// Return implements shell.Returner. Unsaved work may have been recovered in the meantime.
func (s *Screen) Return() {
	if s.HasUnsavedWork() {
		s.Refresh()
	}
}

// Offer puts a teacher's entries before the built-in ones.
func (s *Screen) Offer(course []shell.MenuEntry) {
	s.course = course
	s.Refresh()
}

// Use chooses a calculus, and one of its logics if it lacks the present one.
func (s *Screen) Use(c *calculus.Calculus) {
	s.Calculus = c
	if _, err := c.In(s.Logic); err != nil {
		s.Logic = c.Logic()
	}
}

func (s *Screen) report(err error) {
	if err != nil {
		s.app.Complain(err)
	}
}

// Scroll implements shell.Scroller.
func (s *Screen) Scroll(_, _, _, dy int) { s.menu.Move(dy) }

// Keys implements shell.Screen.
func (s *Screen) Keys() []shell.Binding {
	a, isEmpty := s.app, s.input.Value() == ""
	help := a.HelpKey(s.Keys)
	if !isEmpty {
		help.Keys = "f1" // ? is text then
	}
	escape := shell.Binding{Keys: "esc", Help: "clear the line; on an empty one, quit", Action: s.clear}
	if a.WebPage != nil {
		escape.Help = "clear the line"
	} else if isEmpty && s.menu.Idle {
		escape.Hint, escape.Action = "quit", a.Quit
	}
	escape.Basic = escape.Help
	const open, file = "open the typed sequent or file, or the chosen line; a number chooses one", "open a file"
	return []shell.Binding{
		shell.Heading("The start screen"),
		{Keys: "enter", Hint: "open", Help: open, Basic: open, Action: s.enter},
		{
			Keys: "up", Hint: "choose", Help: "go up the list, then back through what was typed before",
			Basic: "choose in the list; above it lies what you typed before", Action: func() { s.move(-1) },
		},
		{Keys: "down", Help: "go down the list of lessons, exercises and examples", Action: func() { s.move(1) }},
		{Keys: "pgup", Help: "a page up the list", Action: func() { s.menu.Move(-10) }},
		{Keys: "pgdown", Help: "a page down the list", Action: func() { s.menu.Move(10) }},
		{
			Keys: "tab", Hint: "logic", Help: `complete a command such as \forall; else change the logic`,
			Basic: "change the logic: classical LK, intuitionistic LJ, or FO⊃", Action: s.tab,
		},
		{
			Keys: "shift+tab", Hint: "calculus", Help: "choose the calculus: the rules of a textbook",
			Basic: "choose the calculus: the rules of a textbook", Action: s.chooseCalculus,
		},
		{Keys: "ctrl+o", Help: file, Basic: file, Action: func() { a.AskForFile("", s.openFile) }},
		escape, help,
	}
}

func (s *Screen) tab() {
	if s.input.CanComplete() {
		s.input.Complete()
		return
	}
	logics := calculus.Logics()
	s.Logic = logics[(slices.Index(logics, s.Logic)+1)%len(logics)]
}

func (s *Screen) chooseCalculus() {
	q := shell.Question{Title: "Whose rules?"}
	for i, c := range workbench.Calculi(s.own, s.Calculus) {
		q.Choices = append(q.Choices, shell.Choice{Label: c.Name(), Note: c.Title(), Accept: func() { s.Use(c) }})
		if c.Name() == workbench.Nearest(s.Calculus, s.Logic).Name() {
			q.First = i
		}
	}
	s.app.Ask(q)
}

// clear empties the line, which the up arrow can bring back.
func (s *Screen) clear() {
	if text := s.input.Value(); text != "" && s.recalled == 0 && !s.isNumber() {
		s.history = append(s.history, text)
	}
	s.input.Reset()
	s.menu.Idle, s.recalled = true, 0
}

// Typed implements shell.Typist. A sequent may begin with a digit too, so a number only selects its entry.
func (s *Screen) Typed(key tea.KeyMsg) {
	s.input.Press(key)
	s.menu.Idle = true
	if s.isNumber() {
		number, _ := strconv.Atoi(s.input.Value())
		s.menu.SelectNumber(number)
	}
}

func (s *Screen) isNumber() bool {
	number, err := strconv.Atoi(s.input.Value())
	return err == nil && number >= 1 && number <= len(s.menu.Entries)
}

func (s *Screen) move(by int) {
	if s.isNumber() {
		s.input.Reset()
	}
	switch {
	case !s.menu.Idle && s.menu.Selected+by < 0:
		s.menu.Idle = true
	case !s.menu.Idle:
		s.menu.Move(by)
	case by > 0 && s.recalled == 0:
		s.menu.Select(0)
	default:
		s.recall(s.recalled - by)
	}
}

func (s *Screen) recall(back int) {
	if s.recalled == 0 {
		s.draft = s.input.Value()
	}
	s.recalled = look.Clamp(back, 0, len(s.history))
	s.input.SetValue(append(slices.Clip(s.history), s.draft)[len(s.history)-s.recalled])
	s.input.CursorEnd()
}

func (s *Screen) enter() {
	switch text := strings.TrimSpace(s.input.Value()); {
	case !s.menu.Idle:
		if s.isNumber() {
			s.input.Reset()
		}
		s.menu.Open()
	case text == "":
		s.app.Say(message.Quiet, "Type a sequent, or the number of a line below.")
	default:
		s.report(s.openTyped(text))
	}
}

func (s *Screen) openTyped(text string) error {
	typed, err := s.app.Host.Files.Source(text)
	if err != nil {
		return err
	}
	if err := s.opener.Open(typed, s.Logic, ""); err != nil {
		return err
	}
	s.history, s.recalled = append(s.history, text), 0
	if !s.app.IsAsking() { // the line stays while its reading is chosen
		s.input.Reset()
	}
	state := s.app.Host.StateStore
	s.app.Runner.Start(&jobs.Job{}, func(context.Context, jobs.Post) { state.Remember(text) })
	return nil
}

func (s *Screen) openFile(path string) {
	text, err := s.app.Host.Files.Read(path)
	if err == nil {
		err = s.opener.Open(source.Source{Path: path, Text: text}, s.Logic, "")
	}
	s.report(err)
}
