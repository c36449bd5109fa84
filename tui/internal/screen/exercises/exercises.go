// Package exercises is the screen that lists a sheet, with the marks that the work folder would get.
package exercises

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/gentzen/gentzen/internal/words"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/sheet"
	"github.com/gentzen/gentzen/tui/internal/host"
	"github.com/gentzen/gentzen/tui/internal/jobs"
	"github.com/gentzen/gentzen/tui/internal/look"
	"github.com/gentzen/gentzen/tui/internal/screen/explorer"
	"github.com/gentzen/gentzen/tui/internal/shell"
)

// A Screen is the list of a sheet.
type Screen struct {
	app *shell.App
	// common is the sheet as it is written, and sheet as the student gets it.
	common, sheet sheet.Sheet
	student       string
	// source goes with each autosave.
	source host.Sheet
	folder string
	// base has what all exercises share: the policy before the sheet's, and how to open other files.
	base explorer.Options
	work sheet.Work
	// unsaved is what an earlier run left of an exercise, by its index.
	unsaved map[int]host.OldAutosave
	menu    shell.Menu
	number  shell.Number
	job     jobs.Job
}

// New returns the list of a sheet, whose answers are kept in a folder. SetStudent fills it.
func New(app *shell.App, exercises sheet.Sheet, source host.Sheet, folder string, base explorer.Options) *Screen {
	return &Screen{app: app, common: exercises, source: source, folder: cmp.Or(folder, "."), base: base}
}

// Close implements shell.Closer.
func (s *Screen) Close() { s.job.Stop() }

func (s *Screen) grade() { s.gradeThen(func() {}) }

// gradeThen marks the folder in the background, and calls done once the list shows those marks.
func (s *Screen) gradeThen(done func()) {
	exercises, folder, limits := s.sheet, s.app.Host.Files.Folder(s.folder), s.app.Host.Limits
	s.app.Runner.Start(&s.job, func(ctx context.Context, post jobs.Post) {
		work := exercises.WorkIn(ctx, folder, limits)
		post(func() {
			s.setWork(work)
			done()
		})
	})
}

// sign returns the painted glyph for how an exercise stands.
func (s *Screen) sign(index int) string {
	l := s.app.Look
	switch status := s.work.Marks[index].Status; {
	case status.Passes():
		return l.Paint(look.Good, l.Good)
	case status == sheet.Unfinished || s.hasUnsaved(index):
		return l.Paint(look.Warn, l.More)
	case status == sheet.Missing || status == "":
		return l.Paint(look.Dim, l.Dot)
	}
	return l.Paint(look.Bad, l.Bad)
}

func (s *Screen) setWork(work sheet.Work) {
	l := s.app.Look
	s.work, s.menu.Entries = work, nil
	for i, exercise := range s.sheet.Exercises {
		start := exercise.Start
		s.menu.Entries = append(s.menu.Entries, shell.MenuEntry{
			Group: cmp.Or(exercise.Part, "Exercises"), Title: exercise.Name, Mark: s.sign(i) + " ",
			Detail: l.Fit(l.Text(start.Logic().String()), 5) + s.posed(start), Open: func() { s.open(i) },
		})
	}
}

// posed writes an exercise's sequent in the signs of its calculus, after the name of that.
func (s *Screen) posed(start *prover.Proof) string {
	writer, c := s.app.Look.Writer, start.Calculus()
	text := writer.Sequent(start.Sequent())
	if signs := c.Signs(writer.Signs); signs != nil {
		text = signs.Replace(text)
	}
	return shell.When(!c.IsStandard(), c.Name()+"  ") + text
}

// after returns the next exercise that is not solved, going round at the end.
func (s *Screen) after(index int) (name string, open func()) {
	for step := 1; step < len(s.work.Marks); step++ {
		if next := (index + step) % len(s.work.Marks); !s.work.Marks[next].Status.Passes() {
			return s.sheet.Exercises[next].Name, func() { s.open(next) }
		}
	}
	return "", nil
}

// Scroll implements shell.Scroller.
func (s *Screen) Scroll(_, _, _, dy int) { s.menu.Move(dy) }

// Keys implements shell.Screen.
func (s *Screen) Keys() []shell.Binding {
	a := s.app
	move := func(by int) func() { return func() { s.menu.Move(by) } }
	const open, back = "work on the exercise", "go back to the start screen"
	const byNumber = "choose the exercise with this number"
	const handIn = "see your marks, and write the one file to hand in"
	const identify = "give your identifier, on an individual sheet"
	leaving := []shell.Binding{
		{Keys: "esc N", Hint: "back", Help: back, Basic: back, Action: a.Pop},
		{Keys: "q", Hint: "quit", Help: "quit", Basic: "quit", Action: a.Quit},
		a.HelpKey(s.Keys),
	}
	if s.needsStudent() {
		ask := shell.Binding{
			Keys: "enter I", Hint: "identifier", Help: identify, Basic: identify, Action: s.askForStudent,
		}
		return append([]shell.Binding{ask}, leaving...)
	}
	return append([]shell.Binding{
		shell.Heading("A sheet of exercises"),
		{Keys: "enter", Hint: "open", Help: open, Basic: open, Action: s.menu.Open},
		{Keys: "up k", Hint: "choose", Help: "the previous exercise", Basic: "choose an exercise", Action: move(-1)},
		{Keys: "down j", Help: "the next exercise", Action: move(1)},
		{Keys: shell.Digits, Help: byNumber, Basic: byNumber, OnDigit: s.selectByNumber},
		{Keys: "pgup", Help: "a page up", Action: move(-10)},
		{Keys: "pgdown", Help: "a page down", Action: move(10)},
		{Keys: "home", Help: "the first exercise", Action: move(-len(s.work.Marks))},
		{Keys: "end", Help: "the last exercise", Action: move(len(s.work.Marks))},
		{Keys: "h", Hint: "hand in", Help: handIn, Basic: handIn, Action: s.showHandIn},
		{
			Keys: "I", Hint: shell.When(s.common.Individual, "identifier"), Help: identify, Action: s.askForStudent,
			Barred: shell.Unless(s.common.Individual, "This sheet is the same for everybody."),
		},
	}, leaving...)
}

func (s *Screen) selectByNumber(digit int) {
	number, exists := s.number.Type(digit, s.menu.Selected+1, len(s.work.Marks))
	if exists {
		s.menu.Select(number - 1)
	}
}

// Notice implements shell.Noticer.
func (s *Screen) Notice(int) []string {
	if s.needsStudent() {
		return nil
	}
	if s.hasUnsaved(s.menu.Selected) {
		return []string{" " + s.app.Look.Say(look.Warn, "unsaved work from an earlier run; enter offers it back")}
	}
	status := statusText(s.work.Marks[s.menu.Selected])
	if s.hasPoints() {
		status = "points: " + words.Points(s.sheet.Exercises[s.menu.Selected].Points) + "  " + status
	}
	return []string{" " + s.app.Look.Say(look.Dim, status)}
}

// hasPoints reports whether the points say more than the number of exercises does.
func (s *Screen) hasPoints() bool {
	return slices.ContainsFunc(s.sheet.Exercises, func(e sheet.Exercise) bool { return e.Points != 1 })
}

// View implements shell.Screen.
func (s *Screen) View(width, height int) []string {
	l, done := s.app.Look, 0
	for _, mark := range s.work.Marks {
		if mark.Status.Passes() {
			done++
		}
	}
	title := " " + l.Paint(look.Title, "gentzen") + "  " + l.Text(s.sheet.Title)
	if s.needsStudent() {
		return append([]string{title, ""}, look.Hang(" ", l.Wrap(look.Base, individualIntro, width-2, height-2))...)
	}
	progress := fmt.Sprintf("%d of %d done", done, len(s.work.Marks)) + shell.When(s.hasPoints(), ", "+s.points())
	title += l.Text(shell.When(s.student != "", ", for "+s.student))
	lines := []string{
		l.Spread(title, l.Paint(look.Good, progress+" "), width),
		" " + l.Say(look.Dim, "Your answers are saved in "+s.app.Host.Files.Absolute(s.folder)),
	}
	return append(lines, s.menu.View(s.app, look.Area{Y: len(lines), Width: width, Height: height - len(lines)})...)
}
