package tui

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/gentzen/gentzen/prover/prooffile"
	"github.com/gentzen/gentzen/prover/sheet"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/tui/internal/look"
)

// sheetList shows the exercises of a sheet with the marks that the work folder would get.
type sheetList struct {
	app    *app
	sheet  sheet.Sheet
	folder string
	marks  []sheet.Mark
	menu   menu
	job    job
}

func newSheetList(a *app, s sheet.Sheet) *sheetList {
	list := &sheetList{app: a, sheet: s, folder: cmp.Or(a.WorkFolder, "."), marks: make([]sheet.Mark, len(s.Exercises))}
	list.fill()
	list.grade()
	return list
}

func (s *sheetList) close() { s.job.stop() }

func (s *sheetList) grade() {
	exercises, folder, limits := s.sheet, s.folder, s.app.Limits
	s.app.start(&s.job, func(ctx context.Context, post func(func())) {
		marks := exercises.Grade(ctx, folder, limits)[:len(exercises.Exercises)]
		post(func() {
			s.marks = marks
			s.fill()
		})
	})
}

func (s *sheetList) fill() {
	l := s.app.look
	s.menu.entries = nil
	for i, exercise := range s.sheet.Exercises {
		mark := l.Paint(look.Bad, l.Bad)
		switch status := s.marks[i].Status; {
		case status.Passes():
			mark = l.Paint(look.Good, l.Good)
		case status == sheet.Unfinished:
			mark = l.Paint(look.Warn, l.More)
		case status == sheet.Missing || status == "":
			mark = l.Paint(look.Dim, l.Dot)
		}
		s.menu.entries = append(s.menu.entries, entry{
			group: cmp.Or(exercise.Part, "Exercises"), title: exercise.Name, mark: mark + " ", open: func() { s.open(exercise) },
			detail: l.Fit(l.Text(exercise.Start.Logic().String()), 5) + l.Notation.Sequent(exercise.Start.Sequent()),
		})
	}
}

func (s *sheetList) open(exercise sheet.Exercise) {
	a := s.app
	d := document{File: prooffile.File{Proof: exercise.Start}, path: filepath.Join(s.folder, exercise.Name+".proof"), onSave: s.grade}
	var problem error
	if _, err := os.Lstat(d.path); err == nil {
		var file prooffile.File
		var text string
		if text, problem = syntax.ReadFile(d.path); problem == nil {
			file, problem = prooffile.Parse(a.ctx, text)
		}
		if file.Proof != nil && exercise.IsAnsweredBy(file.Proof) {
			d.File = file
		} else if problem == nil {
			problem = errors.New("it is about another sequent")
		}
	}
	_ = os.MkdirAll(s.folder, 0o755) // if this fails, so does saving, which says why
	d.Exercise, d.saved, d.savedModel = exercise.Name, d.Proof, d.Model
	rules := a.policy()
	rules.exercise, rules.cut = true, exercise.Cut
	if rules.auto, rules.hints = rules.auto && exercise.Auto, rules.hints && exercise.Hints; !rules.hints {
		rules.feedback = FeedbackNone
	}
	a.say(look.Base, "%s Prove it, or press m to build a countermodel. N saves and goes back to the sheet.", exercise.Note)
	if problem != nil {
		a.say(look.Bad, "%s is left as it is: %v.", d.path, problem)
		d.path = ""
	}
	a.push(newExplorer(a, d, rules))
}

func (s *sheetList) mouse(msg tea.MouseMsg) { s.menu.mouse(msg) }

func (s *sheetList) keys() []binding {
	a := s.app
	return []binding{
		heading("A sheet of exercises"),
		{keys: "enter", hint: "open", help: "work on the exercise", action: s.menu.open},
		{keys: "up k", hint: "choose", help: "the previous exercise", action: func() { s.menu.move(-1) }},
		{keys: "down j", help: "the next exercise", action: func() { s.menu.move(1) }},
		{keys: "pgup", help: "a page up", action: func() { s.menu.move(-10) }},
		{keys: "pgdown", help: "a page down", action: func() { s.menu.move(10) }},
		{keys: "esc N", hint: "back", help: "go back to the start screen", action: a.pop},
		{keys: "q", hint: "quit", help: "quit", action: func() { a.do(tea.Quit) }},
		{keys: "? f1", hint: "help", help: "show this help", action: func() { a.showHelp(s.keys()) }},
	}
}

func (s *sheetList) view(width, height int) []string {
	l, done := s.app.look, 0
	for _, mark := range s.marks {
		if mark.Status.Passes() {
			done++
		}
	}
	folder, _ := filepath.Abs(s.folder)
	mark := s.marks[s.menu.selected]
	lines := []string{
		l.Spread(" "+l.Paint(look.Title, "gentzen")+"  "+l.Text(s.sheet.Title), l.Paint(look.Good, fmt.Sprintf("%d of %d done ", done, len(s.marks))), width),
		" " + l.Say(look.Dim, "Your answers are saved in "+folder),
	}
	status := string(mark.Status)
	if mark.Status == sheet.Missing {
		status = "not begun"
	}
	return append(append(lines, s.menu.view(l, 2, width, height-3)...), " "+l.Say(look.Dim, status+"  "+mark.Detail))
}
