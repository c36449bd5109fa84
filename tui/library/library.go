// Package library holds the examples, lessons and exercises that are built into the program.
package library

import (
	"embed"
	"path"
	"strings"

	"github.com/gentzen/gentzen/sequent"
)

//go:embed examples.tsv graded.sheet lessons
var files embed.FS

func read(name string) string {
	data, _ := files.ReadFile(name) // the build has checked that it is there
	return string(data)
}

// An Example is a sequent, or a program with a goal, to pick on the start screen.
type Example struct {
	Group, Title string
	Logic        sequent.Logic
	Text         string
}

// Examples returns the examples in the order in which they are shown.
func Examples() (examples []Example) {
	group := ""
	for line := range strings.Lines(read("examples.tsv")) {
		fields := strings.Split(strings.TrimSpace(line), "\t")
		if len(fields) == 1 {
			group = fields[0]
			continue
		}
		logic, _ := sequent.ParseLogic(fields[1]) // a test opens every example
		examples = append(examples, Example{group, fields[0], logic, fields[2]})
	}
	return examples
}

// A Lesson is a file for gentzen demo.
type Lesson struct{ Name, Title, Text string }

// Lessons returns the lessons in the order in which to take them.
func Lessons() (lessons []Lesson) {
	entries, _ := files.ReadDir("lessons")
	for _, entry := range entries {
		text := read("lessons/" + entry.Name())
		_, name, _ := strings.Cut(strings.TrimSuffix(entry.Name(), path.Ext(entry.Name())), "-")
		_, rest, _ := strings.Cut(text, "title: ")
		title, _, _ := strings.Cut(rest, "\n")
		lessons = append(lessons, Lesson{name, strings.TrimSpace(title), text})
	}
	return lessons
}

// Sheet returns the graded sheet of exercises.
func Sheet() string { return read("graded.sheet") }
