// Package library holds the examples, lessons and exercises that are built into the program.
package library

import (
	"embed"
	"path"
	"strings"

	"github.com/pelletier/go-toml/v2"

	"github.com/gentzen/gentzen/sequent"
)

//go:embed examples.tsv graded.sheet lessons programs.toml tours.toml
var files embed.FS

func read(name string) string {
	data, _ := files.ReadFile(name) // the build has checked that it is there
	return string(data)
}

// An Example is a sequent to pick on the start screen.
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

// A Lesson is something to step through: a .proof file, a Prolog program with a goal, or a formula to evaluate.
type Lesson struct {
	Name, Title             string
	Proof                   string
	Program                 string
	Formula, State, Algebra string
	// Pages are the commentary on a program or a formula: one before the first step, and one for each step.
	Pages []string
}

func listed(file string) []Lesson {
	var list struct{ Lesson []Lesson }
	_ = toml.Unmarshal([]byte(read(file)), &list) // a test plays each one
	return list.Lesson
}

// Programs returns the examples that are run, not proved. Their Name is their group.
func Programs() []Lesson { return listed("programs.toml") }

// Lessons returns the lessons in the order in which to take them.
func Lessons() (lessons []Lesson) {
	entries, _ := files.ReadDir("lessons")
	for _, entry := range entries {
		text := read("lessons/" + entry.Name())
		_, name, _ := strings.Cut(strings.TrimSuffix(entry.Name(), path.Ext(entry.Name())), "-")
		_, rest, _ := strings.Cut(text, "title: ")
		title, _, _ := strings.Cut(rest, "\n")
		lessons = append(lessons, Lesson{Name: name, Title: strings.TrimSpace(title), Proof: text})
	}
	return append(lessons, listed("tours.toml")...)
}

// Sheet returns the graded sheet of exercises.
func Sheet() string { return read("graded.sheet") }
