package exercises

import (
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
	s.app.Ask(shell.Question{Title: "Your identifier:", Text: s.student, List: func(text string) []shell.Choice {
		student := strings.TrimSpace(text)
		if student == "" {
			return []shell.Choice{{Label: "type the one that your teacher asks for", Accept: s.askForStudent}}
		}
		return []shell.Choice{{Label: "the exercises for " + student, Accept: func() { s.SetStudent(student) }}}
	}})
}

const individualIntro = "Each student gets their own exercises on this sheet. They are made from your identifier, " +
	"such as your student number, which is saved with your answers."
