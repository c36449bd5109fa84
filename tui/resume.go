package tui

import (
	"io/fs"
	"path/filepath"
	"strings"

	"github.com/gentzen/gentzen/prover/prooffile"
	"github.com/gentzen/gentzen/prover/sheet"
	"github.com/gentzen/gentzen/tui/internal/host"
	"github.com/gentzen/gentzen/tui/internal/message"
	"github.com/gentzen/gentzen/tui/internal/screen/exercises"
	"github.com/gentzen/gentzen/tui/internal/screen/explorer"
	"github.com/gentzen/gentzen/tui/library"
)

// This file puts earlier work back where it belongs: at its path, and under its sheet's rules.

// Recover implements start.Opener. A damaged autosave stays where it is, as only a part of it has been opened.
func (o *opener) Recover(autosave host.OldAutosave) error {
	origin := autosave.Origin
	parsed, noSheet := o.readSheet(origin.Sheet)
	file, damage := prooffile.Parse(o.app.Runner.Context(), autosave.Text)
	if noSheet == nil && damage == nil {
		folder := o.config.WorkFolder
		if origin.Path != "" {
			folder = filepath.Dir(origin.Path)
		}
		return o.showSheet(parsed, origin.Sheet, folder, file.Student).Recover(autosave)
	}
	if err := o.open(request{Text: autosave.Text, origin: origin}); err != nil {
		return err
	}
	screen, isProof := o.app.Top().(*explorer.Screen)
	if !isProof {
		return nil
	}
	err := screen.Bench.Document.Recover()
	if err == nil && o.app.Message().Tone != message.Bad {
		o.app.Host.StateStore.Discard(autosave)
	}
	return err
}

// exerciseOf returns the exercise that a file answers, if its sheet lies near it or is the built-in one.
// Otherwise, and for a presenter, all help is allowed. It is recorded either way.
func (o *opener) exerciseOf(file prooffile.File, path string, isPresented bool) sheet.Exercise {
	if !isPresented {
		folder := filepath.Dir(path)
		sheets := o.sheetsIn(append([]string{folder, filepath.Join(folder, ".."), "."}, o.sheetFolders...)...)
		for _, near := range append(sheets, host.Sheet{Text: library.Sheet()}) {
			parsed, _ := o.readSheet(near) // a damaged sheet has no exercises
			parsed = parsed.For(file.Student)
			if index := exercises.IndexOf(parsed, file); index >= 0 {
				return parsed.Exercises[index]
			}
		}
	}
	return sheet.Exercise{Auto: true, Hints: true, Cut: true, AnyCalculus: true}
}

func (o *opener) sheetsIn(folders ...string) (sheets []host.Sheet) {
	files := o.app.Host.Files
	for _, folder := range folders {
		entries, _ := fs.ReadDir(files.Folder(folder), ".")
		for _, entry := range entries {
			if !entry.Type().IsRegular() || !strings.EqualFold(filepath.Ext(entry.Name()), ".sheet") {
				continue
			}
			if text, err := files.Read(filepath.Join(folder, entry.Name())); err == nil {
				sheets = append(sheets, host.Sheet{Text: text, Folder: folder})
			}
		}
	}
	return sheets
}
