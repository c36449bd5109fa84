package exercises

import (
	"errors"
	"path/filepath"
	"slices"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/prooffile"
	"github.com/gentzen/gentzen/prover/sheet"
	"github.com/gentzen/gentzen/tui/internal/host"
	"github.com/gentzen/gentzen/tui/internal/message"
	"github.com/gentzen/gentzen/tui/internal/screen/explorer"
	"github.com/gentzen/gentzen/tui/internal/shell"
	"github.com/gentzen/gentzen/tui/internal/workbench"
)

// This file opens an exercise: from its file, or from what an earlier run left unsaved.

func (s *Screen) findUnsaved() {
	s.unsaved = map[int]host.OldAutosave{}
	folder := s.app.Host.Files.Absolute(s.folder)
	for _, autosave := range slices.Backward(s.app.Host.StateStore.OldAutosaves()) { // the newest stays
		if filepath.Dir(autosave.Origin.Path) != folder {
			continue
		}
		file, err := prooffile.Parse(s.app.Runner.Context(), autosave.Text)
		if err != nil {
			continue
		}
		if index := IndexOf(s.sheet, file); index >= 0 {
			s.unsaved[index] = autosave
		}
	}
}

func (s *Screen) hasUnsaved(index int) bool {
	_, exists := s.unsaved[index]
	return exists
}

func (s *Screen) open(index int) {
	s.menu.Select(index)
	s.number.Reset()
	autosave, exists := s.unsaved[index]
	if !exists {
		s.openSaved(index)
		return
	}
	takeBack := func() {
		if err := s.Recover(autosave); err != nil {
			s.app.Complain(err)
		}
	}
	discard := func() {
		s.forget(autosave)
		s.openSaved(index)
	}
	s.app.Choose("An earlier run left work on this exercise that was never saved.",
		shell.Choice{Key: "r", Label: "recover it", Accept: takeBack},
		shell.Choice{Key: "d", Label: "discard it", Accept: discard},
		shell.Choice{Key: "l", Label: "leave it for later", Accept: func() { s.openSaved(index) }})
}

func (s *Screen) forget(autosave host.OldAutosave) {
	s.app.Host.StateStore.Discard(autosave)
	s.findUnsaved()
	s.setWork(s.work)
}

// Recover opens unsaved work as the exercise that it was, and discards the autosave once the work is safe again.
func (s *Screen) Recover(autosave host.OldAutosave) error {
	file, err := prooffile.Parse(s.app.Runner.Context(), autosave.Text)
	if err != nil {
		return err
	}
	index := IndexOf(s.sheet, file)
	if index < 0 {
		return errors.New("that work is about another sequent; the start screen offers it")
	}
	s.menu.Select(index)
	origin := autosave.Origin
	if path := s.pathOf(index); origin.Path == s.app.Host.Files.Absolute(path) {
		origin.Path = path
	}
	if err := s.show(index, file, origin).Bench.Document.Recover(); err != nil {
		return err
	}
	s.forget(autosave)
	return nil
}

func (s *Screen) openSaved(index int) {
	origin := host.Origin{Path: s.pathOf(index)}
	file, text, err := s.saved(s.sheet.Exercises[index], origin.Path)
	origin.Known = host.FingerprintOf(text)
	if err != nil {
		s.app.Say(message.Bad, "%s is left as it is: %v.", origin.Path, err)
		origin.Path = ""
	}
	s.show(index, file, origin)
}

// saved returns the student's file for an exercise with its text, or a new one.
// The error says why a file that is there is not used.
func (s *Screen) saved(exercise sheet.Exercise, path string) (prooffile.File, string, error) {
	fresh, files := prooffile.File{Proof: s.startOf(exercise)}, s.app.Host.Files
	if !files.Exists(path) {
		return fresh, "", nil
	}
	text, err := files.Read(path)
	if err != nil {
		return fresh, "", err
	}
	file, err := prooffile.Parse(s.app.Runner.Context(), text)
	if file.Proof == nil {
		return fresh, "", err
	}
	return file, text, err
}

// startOf returns an exercise with no steps, in the student's calculus if that is allowed and fits.
func (s *Screen) startOf(exercise sheet.Exercise) *prover.Proof {
	start := exercise.Start
	own, err := prover.NewIn(workbench.Nearest(s.base.Calculus, start.Logic()), start.Sequent())
	if err != nil || !exercise.AnyCalculus {
		return start
	}
	return own
}

func (s *Screen) show(index int, file prooffile.File, origin host.Origin) *explorer.Screen {
	exercise, o := s.sheet.Exercises[index], s.base
	_ = s.app.Host.Files.MakeFolder(s.folder) // if this fails, so does saving, which says why
	o.File, o.Origin, o.Policy = file, origin, o.Policy.For(exercise)
	o.File.Exercise, o.File.Student, o.Origin.Sheet = exercise.Name, s.student, s.source
	o.Exercise = &explorer.Exercise{Note: exercise.Note, Next: func() (string, func()) { return s.after(index) }}
	screen := explorer.New(s.app, o)
	screen.Bench.Document.OnSave = s.grade
	s.app.Push(screen)
	return screen
}

// IndexOf returns the exercise that a file says it answers, and whose sequent it has, or -1.
func IndexOf(exercises sheet.Sheet, file prooffile.File) int {
	return slices.IndexFunc(exercises.Exercises, func(e sheet.Exercise) bool {
		return e.Name == file.Exercise && e.IsAnsweredBy(file.Proof)
	})
}
