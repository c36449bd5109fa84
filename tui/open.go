package tui

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/gentzen/gentzen/answers/apt"
	"github.com/gentzen/gentzen/prover/sheet"
	"github.com/gentzen/gentzen/prover/source"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/tui/internal/look"
	"github.com/gentzen/gentzen/tui/library"
)

// open shows a source on the screen that suits it.
func (a *app) open(s source.Source, present bool) error {
	show, err := a.load(s, present)
	if err == nil {
		show()
	}
	return err
}

// load reads a source, and returns what shows it.
func (a *app) load(s source.Source, present bool) (func(), error) {
	if sheet.Is(s.Text) || s.HasExtension(".sheet") {
		exercises, err := sheet.Parse(s.Text)
		return func() { a.push(newSheetList(a, exercises)) }, s.Locate(err)
	}
	if s.IsProgram() || a.Goal != "" {
		return a.loadProgram(s)
	}
	ctx, stop := a.Limits.Apply(a.ctx)
	defer stop()
	problem, err := s.Load(ctx, a.Logic)
	if problem.Proof == nil {
		return nil, err
	}
	return func() {
		d := document{File: problem.File, saved: problem.Proof, savedModel: problem.Model}
		if s.IsProof() && err == nil { // saving must not silently drop the rest of a damaged file
			d.path = s.Path
		}
		if present {
			a.push(newPresenter(a, d))
		} else {
			a.push(newExplorer(a, d, a.policy()))
		}
		switch {
		case err != nil:
			a.say(look.Bad, "%s The part before that line is open.", sentence(err.Error()))
		case len(problem.Notes) > 0:
			a.say(look.Warn, "Note: %s", problem.Notes[0].Message)
		}
	}, nil
}

const maxFilesListed = 200

// askForFile offers the files whose names begin with what is typed. leave is asked before the screen changes.
func (a *app) askForFile(text string, leave func(then func())) {
	a.ask("Open:", text, func(text string) (choices []choice) {
		folder, prefix := filepath.Split(expandHome(text))
		entries, _ := os.ReadDir(filepath.Join(folder, "."))
		for _, entry := range entries {
			path := folder + entry.Name()
			known := slices.Contains([]string{".proof", ".seq", ".p", ".sheet", ".pl"}, strings.ToLower(filepath.Ext(path)))
			switch {
			case !strings.HasPrefix(entry.Name(), prefix) || prefix == "" && entry.Name()[0] == '.' || len(choices) == maxFilesListed:
			case entry.IsDir():
				choices = append(choices, choice{label: path + "/", accept: func() { a.askForFile(path+"/", leave) }})
			case known || entry.Name() == prefix:
				at := slices.IndexFunc(append(choices, choice{label: "/"}), func(c choice) bool { return strings.HasSuffix(c.label, "/") })
				choices = slices.Insert(choices, at, choice{label: path, accept: func() { a.openFile(path, leave) }})
			}
		}
		return choices
	})
}

func (a *app) openFile(path string, leave func(then func())) {
	text, err := syntax.ReadFile(path)
	var show func()
	if err == nil {
		show, err = a.load(source.Source{Path: path, Text: text}, false)
	}
	if err != nil {
		a.complain(err)
		return
	}
	leave(show)
}

func expandHome(path string) string {
	if rest, found := strings.CutPrefix(path, "~/"); found {
		if home, err := os.UserHomeDir(); err == nil {
			return home + "/" + rest
		}
	}
	return path
}

func (a *app) loadProgram(s source.Source) (func(), error) {
	text := a.Goal
	a.Goal = "" // it was for the input that the explorer started with
	program, err := s.Program()
	if err != nil {
		return nil, err
	}
	goal, notes := program.Goal, program.Notes
	if text != "" {
		if goal, notes, err = program.ParseGoal(text); err != nil {
			return nil, fmt.Errorf("in the goal, %w", err)
		}
	}
	return func() {
		a.push(newRunner(a, filepath.Base(s.Path), program, goal))
		if len(notes) > 0 {
			a.say(look.Warn, "Note: %s.", notes[0].Message)
		}
	}, nil
}

// play starts a built-in lesson, or with no pages an example.
func (a *app) play(lesson library.Lesson) error {
	switch {
	case lesson.Formula != "":
		formula, err := syntax.ParseFormula(lesson.Formula)
		state, stateErr := apt.ParseState(lesson.State)
		if err = errors.Join(err, stateErr); err == nil {
			e := newEvaluation(a, apt.Task{Formula: formula, State: state, Algebra: apt.Algebra(lesson.Algebra)})
			e.tour = tour{lesson.Title, lesson.Pages}
			a.push(e)
		}
		return err
	case lesson.Program != "":
		program, err := syntax.ParseProgram(lesson.Program, true)
		if err == nil {
			r := newRunner(a, lesson.Title, program, program.Goal)
			r.tour = tour{lesson.Title, lesson.Pages}
			a.push(r)
		}
		return err
	}
	return a.open(source.Source{Text: lesson.Proof}, true)
}
