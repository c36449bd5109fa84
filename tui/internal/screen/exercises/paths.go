package exercises

import (
	"cmp"
	"fmt"
	"io/fs"
	"path/filepath"
	"strings"
	"unicode"

	"github.com/gentzen/gentzen/prover/prooffile"
	"github.com/gentzen/gentzen/prover/sheet"
)

// This file decides where an exercise is saved, in a folder that other sheets may use too.

// pathOf returns the file that has the exercise's answer, or else a free one: 1a.proof, or 1a-week-2.proof.
func (s *Screen) pathOf(index int) string {
	exercise, files := s.sheet.Exercises[index], s.app.Host.Files
	usual := exercise.Name + ".proof"
	names := []string{s.work.Marks[index].File, usual}
	entries, _ := fs.ReadDir(files.Folder(s.folder), ".") // the marks may not have arrived yet
	for _, entry := range entries {
		if strings.HasPrefix(entry.Name(), exercise.Name+"-") && filepath.Ext(entry.Name()) == ".proof" {
			names = append(names, entry.Name())
		}
	}
	for _, name := range names {
		if name != "" && s.answers(name, exercise) {
			return filepath.Join(s.folder, name)
		}
	}
	name := usual
	for n := 1; files.Exists(filepath.Join(s.folder, name)); n++ {
		name = fmt.Sprintf("%s-%s.proof", exercise.Name, fileWord(s.sheet.Title))
		if n > 1 {
			name = fmt.Sprintf("%s-%s-%d.proof", exercise.Name, fileWord(s.sheet.Title), n)
		}
	}
	return filepath.Join(s.folder, name)
}

// answers reports whether a file of the folder is work on the exercise, if only in part.
func (s *Screen) answers(name string, exercise sheet.Exercise) bool {
	text, err := s.app.Host.Files.Read(filepath.Join(s.folder, name))
	if err != nil {
		return false
	}
	file, _ := prooffile.Parse(s.app.Runner.Context(), text)
	if file.Proof == nil || !exercise.IsAnsweredBy(file.Proof) {
		return false
	}
	return exercise.AnyCalculus || file.Proof.Calculus().HasBaseOf(exercise.Start.Calculus())
}

// fileWord makes a part of a file's name: "Week 2: LJ" gives week-2-lj.
func fileWord(text string) string {
	words := strings.FieldsFunc(strings.ToLower(text), func(r rune) bool {
		return !unicode.In(r, unicode.Letter, unicode.Number, unicode.Mark)
	})
	return cmp.Or(strings.TrimSuffix(fmt.Sprintf("%.30s", strings.Join(words, "-")), "-"), "sheet")
}
