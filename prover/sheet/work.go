package sheet

import (
	"context"
	"errors"
	"io/fs"
	"regexp"
	"slices"

	"github.com/gentzen/gentzen/internal/course"
	"github.com/gentzen/gentzen/internal/course/workfolder"
	"github.com/gentzen/gentzen/prover/limit"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// Work is what a student's own folder holds of a sheet.
type Work struct {
	// Marks has one for each exercise, in order. It is the mark that the handed-in work will get.
	Marks []Mark
	// Earned and Possible are sums of points.
	Earned, Possible float64

	// answers has the file behind each mark. That of a missing answer has no name.
	answers []workfolder.File
}

// WorkIn finds the best answer to each exercise among the proofs that lie directly in a folder.
// Proofs of other sequents, such as last week's, are left out whatever they are called.
func (s Sheet) WorkIn(ctx context.Context, folder fs.FS, limits limit.Limits) Work {
	w := Work{Marks: s.missingMarks(), answers: make([]workfolder.File, len(s.Exercises))}
	for _, saved := range workfolder.In(folder) {
		mark := s.gradeWithin(ctx, limits, saved)
		i := s.named(mark.Exercise)
		isForeign := mark.Status == OtherSequent || mark.Status == WrongLogic
		if i >= 0 && !isForeign && mark.Beats(w.Marks[i]) {
			w.Marks[i], w.answers[i] = mark, saved
		}
	}
	for i, e := range s.Exercises {
		w.Earned, w.Possible = w.Earned+w.Marks[i].Points, w.Possible+e.Points
	}
	return w
}

// HandIn returns a zip of the answers.
func (w Work) HandIn() ([]byte, error) {
	begun := slices.DeleteFunc(slices.Clone(w.answers), func(f workfolder.File) bool { return f.Name == "" })
	if len(begun) == 0 {
		return nil, errors.New("no exercise of this sheet has been begun, so there is nothing to hand in")
	}
	return workfolder.Zip(begun)
}

var studentLine = regexp.MustCompile(`(?m)^student:[ \t]*(.*\S)`)

// StudentsIn returns the identifiers that the proofs in a folder were made for.
func StudentsIn(folder fs.FS) (students []string) {
	for _, file := range workfolder.In(folder) {
		if line := studentLine.FindStringSubmatch(file.Text); line != nil {
			students = course.WithIdentifier(students, syntax.Printable(line[1]))
		}
	}
	return students
}
