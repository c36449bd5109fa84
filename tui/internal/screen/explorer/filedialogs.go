package explorer

import (
	"errors"
	"fmt"
	"slices"

	"github.com/gentzen/gentzen/tui/internal/message"
	"github.com/gentzen/gentzen/tui/internal/shell"
	"github.com/gentzen/gentzen/tui/internal/workbench"
)

// fileDialogs asks the questions that saving, leaving and opening raise.
type fileDialogs struct {
	app   *shell.App
	bench *workbench.Workbench
	load  func(path string) (show func(), err error)
}

func stay() {}

// leave closes the explorer and goes on, once the work is saved or given up.
func (f fileDialogs) leave(then func()) {
	closeAndGoOn := func() {
		f.app.Pop()
		then()
	}
	switch {
	case !f.bench.Document.IsUnsaved():
		closeAndGoOn()
	case f.bench.Document.HasChangedOnDisk():
		discard := shell.Choice{Key: "d", Label: "discard this version, and keep the file", Accept: closeAndGoOn}
		f.resolveConflict(closeAndGoOn, discard)
	case f.bench.Document.WouldLoseSolution():
		f.app.Choose("You had solved this exercise, and have changed it since.",
			shell.Choice{Key: "d", Label: "discard the change, and keep the solution", Accept: closeAndGoOn},
			shell.Choice{Key: "s", Label: "save this instead", Accept: func() { f.save(closeAndGoOn) }},
			shell.Choice{Key: "c", Label: "cancel", Accept: stay})
	case f.bench.Policy().IsExercise && f.bench.Document.Path != "" && f.bench.Document.WouldLoseCuts():
		f.save(closeAndGoOn)
	case f.bench.Policy().IsExercise && f.bench.Document.Path != "":
		f.report(f.bench.Document.Path, f.bench.Document.SaveQuietly(), closeAndGoOn)
	default:
		f.app.Choose("The proof is not saved.",
			shell.Choice{Key: "s", Label: "save it first", Accept: func() { f.save(closeAndGoOn) }},
			shell.Choice{Key: "d", Label: "discard it", Accept: closeAndGoOn},
			shell.Choice{Key: "c", Label: "cancel", Accept: stay})
	}
}

func (f fileDialogs) save(then func()) {
	switch d := f.bench.Document; {
	case d.Path == "" || d.Scratch:
		f.saveAs(then)
	case d.WouldLoseCuts():
		f.app.Choose(d.Path+" has the proof with its cuts, and their commentary.",
			shell.Choice{Key: "s", Label: "save this stage under another name", Accept: func() { f.saveAs(then) }},
			shell.Choice{Key: "o", Label: "overwrite it", Accept: func() { f.saveTo(d.Path, then) }},
			shell.Choice{Key: "c", Label: "cancel", Accept: stay})
	default:
		f.saveTo(d.Path, then)
	}
}

func (f fileDialogs) saveAs(then func()) {
	own := shell.Unless(f.bench.Document.Scratch, f.bench.Document.Path) // a lesson's file has more than is shown
	f.app.AskWhereToWrite("Save as:", "proof.proof", own, func(path string) { f.saveTo(path, then) })
}

// resolveConflict asks what to do now that the file holds somebody else's version.
func (f fileDialogs) resolveConflict(then func(), more ...shell.Choice) {
	d := f.bench.Document
	overwrite := func() { f.report(d.Path, d.Overwrite(d.Path), then) }
	f.app.Choose(fmt.Sprintf("%s has changed on disk since it was opened here.", d.Path), slices.Concat([]shell.Choice{
		{Key: "s", Label: "save this version under another name", Accept: func() { f.saveAs(then) }},
		{Key: "o", Label: "overwrite the file, and lose its version", Accept: overwrite},
	}, more, []shell.Choice{{Key: "c", Label: "cancel", Accept: stay}})...)
}

func (f fileDialogs) saveTo(path string, then func()) {
	f.report(path, f.bench.Document.SaveTo(path), then)
}

// report goes on after a save, or asks what to do about its failure.
func (f fileDialogs) report(path string, err error, then func()) {
	if errors.Is(err, workbench.ErrChanged) {
		f.resolveConflict(then)
		return
	}
	if err != nil {
		f.app.Choose(message.Sentence(err.Error())+" The work is still here.",
			shell.Choice{Key: "s", Label: "save it somewhere else", Accept: func() { f.saveAs(then) }},
			shell.Choice{Key: "c", Label: "cancel", Accept: stay})
		return
	}
	f.app.Say(message.Good, "Saved %s.", path)
	then()
}

// open reads the other file first, so that a bad one costs nothing.
func (f fileDialogs) open() {
	f.app.AskForFile("", func(path string) {
		show, err := f.load(path)
		if err != nil {
			f.app.Complain(err)
			return
		}
		f.leave(show)
	})
}
