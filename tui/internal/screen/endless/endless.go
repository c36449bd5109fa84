// Package endless is the screen on which a student chooses a kind of exercise, and gets one fresh one after another.
package endless

import (
	"fmt"

	"github.com/gentzen/gentzen/prover/sheet"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/tui/internal/look"
	"github.com/gentzen/gentzen/tui/internal/message"
	"github.com/gentzen/gentzen/tui/internal/screen/explorer"
	"github.com/gentzen/gentzen/tui/internal/shell"
	"github.com/gentzen/gentzen/tui/internal/workbench"
)

// A Screen has the choices.
type Screen struct {
	app        *shell.App
	options    func(sheet.Exercise) explorer.Options
	rows       []row
	selected   int
	prefetcher prefetcher
	// isAwaited says that the exercise that is being made opens as soon as it is there.
	isAwaited bool
	// bench is that of the open exercise, or nil.
	bench          *workbench.Workbench
	opened, solved int
}

// New returns the screen. options says how an exercise is shown.
func New(app *shell.App, logic sequent.Logic, options func(sheet.Exercise) explorer.Options) *Screen {
	return &Screen{app: app, options: options, rows: newRows(logic), prefetcher: prefetcher{app: app}}
}

// Close implements shell.Closer.
func (s *Screen) Close() { s.cancel() }

func (s *Screen) cancel() {
	s.prefetcher.reset()
	s.isAwaited = false
}

// Return implements shell.Returner.
func (s *Screen) Return() {
	if s.bench == nil {
		return
	}
	if _, isSolved := s.bench.Outcome(); isSolved {
		s.solved++
	}
	s.bench = nil
}

// begin opens the next exercise, now or when it is ready.
func (s *Screen) begin() {
	exercise := s.prefetcher.ready
	s.prefetcher.ready, s.isAwaited = nil, exercise == nil
	if exercise != nil {
		s.open(*exercise)
	}
	s.prefetcher.prepare(recipeOf(s.rows), s.prepared)
}

func (s *Screen) prepared(err error) {
	isAwaited := s.isAwaited && s.app.Top() == shell.Screen(s)
	s.isAwaited = false
	switch {
	case !isAwaited:
	case err != nil:
		s.app.Say(message.Warning, "No exercise was found: %v. Try again, or choose another length.", err)
	default:
		s.begin()
	}
}

func (s *Screen) open(exercise sheet.Exercise) {
	s.opened++
	o := s.options(exercise)
	o.File.Title = fmt.Sprint("Fresh exercise ", s.opened)
	o.Exercise = &explorer.Exercise{IsFresh: true, Next: func() (string, func()) { return "", s.begin }}
	screen := explorer.New(s.app, o)
	s.bench = screen.Bench
	s.app.Push(screen)
}

func (s *Screen) choose(row, choice int) {
	r := &s.rows[row]
	s.selected, r.chosen = row, (choice+len(r.choices))%len(r.choices)
	s.cancel()
}

// Keys implements shell.Screen.
func (s *Screen) Keys() []shell.Binding {
	move := func(by int) func() { return func() { s.selected = look.Clamp(s.selected+by, 0, len(s.rows)-1) } }
	change := func(by int) func() { return func() { s.choose(s.selected, s.rows[s.selected].chosen+by) } }
	const open, back = "open a fresh exercise", "stop making an exercise; else go back to the start screen"
	escape := shell.Binding{Keys: "esc N", Hint: "back", Help: back, Basic: back, Action: s.app.Pop}
	if s.isAwaited {
		escape.Hint, escape.Action = "cancel", s.cancel
	}
	return []shell.Binding{
		shell.Heading("Endless practice"),
		{Keys: "enter", Hint: "begin", Help: open, Basic: open, Action: s.begin},
		{Keys: "up k", Hint: "choose", Help: "the line above", Basic: "choose a line", Action: move(-1)},
		{Keys: "down j", Help: "the line below", Action: move(1)},
		{
			Keys: "left h shift+tab", Hint: "change", Help: "the previous choice on the line",
			Basic: "change the choice on that line", Action: change(-1),
		},
		{Keys: "right l tab space", Help: "the next choice", Action: change(1)},
		escape,
		{Keys: "q", Hint: "quit", Help: "quit", Basic: "quit", Action: s.app.Quit},
		s.app.HelpKey(s.Keys),
	}
}

// Notice implements shell.Noticer.
func (s *Screen) Notice(int) []string {
	if s.isAwaited {
		return []string{" " + s.app.Look.Say(look.Warn, "Making an exercise… esc cancels")}
	}
	return []string{" " + s.app.Look.Say(look.Dim, "These are not marked or saved. To keep one, press w on it.")}
}

const titleWidth = 9

// View implements shell.Screen.
func (s *Screen) View(width, _ int) []string {
	l := s.app.Look
	progress := l.Paint(look.Good, shell.When(s.solved > 0, fmt.Sprintf("%d solved ", s.solved)))
	lines := []string{l.Spread(" "+l.Paint(look.Title, "gentzen")+"  Endless practice", progress, width), ""}
	for i, r := range s.rows {
		line := s.app.NewRow(0, len(lines)).Add(" " + l.Pointer(i == s.selected))
		line.Add(l.Paint(look.Rule, l.Fit(r.title, titleWidth)))
		for j, c := range r.choices {
			label := l.Say(look.Dim, " "+c.label+" ")
			if j == r.chosen {
				label = l.Chosen(c.label)
			}
			line.Button(label, func() { s.choose(i, j) }).Add(" ")
		}
		lines = append(lines, line.String(), "")
	}
	r := s.rows[s.selected]
	return append(lines, look.Hang("   ", l.Wrap(look.Base, r.choices[r.chosen].meaning, width-4, 3))...)
}
