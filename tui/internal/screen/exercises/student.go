package exercises

import (
	"slices"
	"strings"

	"github.com/gentzen/gentzen/prover/sheet"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/tui/internal/shell"
)

// This file finds out whose variant of an individual sheet is to be shown.

// needsStudent reports whether the exercises cannot be shown yet.
func (s *Screen) needsStudent() bool { return s.common.Individual && s.student == "" }

// SetStudent shows the sheet as this student gets it. With none, it takes the one that the folder's work is by.
func (s *Screen) SetStudent(student string) {
	if !s.common.Individual {
		student = ""
	} else if known := sheet.StudentsIn(s.app.Host.Files.Folder(s.folder)); student == "" && len(known) == 1 {
		student = known[0]
	}
	s.student = strings.TrimSpace(syntax.Printable(student))
	s.sheet = s.common.For(s.student)
	s.findUnsaved()
	s.setWork(sheet.Work{Marks: make([]sheet.Mark, len(s.sheet.Exercises))})
	s.grade()
}

// AskForStudent does so if the sheet is individual and the student is not known.
func (s *Screen) AskForStudent() {
	if s.needsStudent() {
		s.askForStudent()
	}
}

func (s *Screen) askForStudent() {
	known := sheet.StudentsIn(s.app.Host.Files.Folder(s.folder))
	choice := func(student, note string) shell.Choice {
		return shell.Choice{Label: "the exercises for " + student, Note: note, Accept: func() { s.SetStudent(student) }}
	}
	s.app.Ask(shell.Question{Title: "Your identifier:", List: func(text string) (choices []shell.Choice) {
		typed := strings.TrimSpace(text)
		if typed != "" && !slices.Contains(known, typed) {
			choices = append(choices, choice(typed, shell.When(known != nil, "other exercises, from the start")))
		}
		for _, student := range known {
			if strings.HasPrefix(student, typed) {
				choices = append(choices, choice(student, "has work here"))
			}
		}
		if choices == nil {
			return []shell.Choice{{Label: "type the one that your teacher asks for", Accept: s.askForStudent}}
		}
		return choices
	}})
}

const individualIntro = "Each student gets their own exercises on this sheet. They are made from your identifier, " +
	"such as your student number, which is saved with your answers."
