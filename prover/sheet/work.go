package sheet

import (
	"archive/zip"
	"bytes"
	"context"
	"errors"
	"io/fs"
	"regexp"
	"slices"
	"time"

	"github.com/gentzen/gentzen/internal/course"
	"github.com/gentzen/gentzen/prover/limit"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// Work is what a student's own folder holds of a sheet.
type Work struct {
	// Marks has one for each exercise, in order. It is the mark that the handed-in work will get.
	Marks []Mark
	// Earned and Possible are sums of points.
	Earned, Possible float64

	answers []savedProof
}

// A savedProof is a file of a student's folder.
type savedProof struct {
	name, text string
	changed    time.Time
}

// WorkIn finds the best answer to each exercise among the proofs that lie directly in a folder.
// Proofs of other sequents, such as last week's, are left out whatever they are called.
func (s Sheet) WorkIn(ctx context.Context, folder fs.FS, limits limit.Limits) Work {
	w := Work{answers: make([]savedProof, len(s.Exercises))}
	for _, e := range s.Exercises {
		w.Marks = append(w.Marks, Mark{Exercise: e.Name, Status: Missing})
	}
	for _, saved := range savedProofs(folder) {
		limited, stop := limits.Apply(ctx)
		mark := s.GradeText(limited, saved.name, saved.text)
		stop()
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

func savedProofs(folder fs.FS) (proofs []savedProof) {
	entries, _ := fs.ReadDir(folder, ".") // a folder that is not there yet holds no work
	for _, entry := range entries {
		if !entry.Type().IsRegular() || entry.Name()[0] == '.' || !course.IsProofName(entry.Name()) {
			continue
		}
		saved := savedProof{name: entry.Name()}
		saved.text, _ = readText(folder, entry.Name()) // with no text it is marked as damaged
		if info, err := entry.Info(); err == nil {
			saved.changed = info.ModTime()
		}
		proofs = append(proofs, saved)
	}
	return proofs
}

// HandIn returns a zip of the answers.
func (w Work) HandIn() ([]byte, error) {
	var data bytes.Buffer
	archive, isEmpty := zip.NewWriter(&data), true
	for _, answer := range w.answers {
		if answer.name == "" {
			continue
		}
		header := zip.FileHeader{Name: answer.name, Method: zip.Deflate, Modified: answer.changed}
		file, err := archive.CreateHeader(&header)
		if err != nil {
			return nil, err
		}
		if _, err := file.Write([]byte(answer.text)); err != nil {
			return nil, err
		}
		isEmpty = false
	}
	if isEmpty {
		return nil, errors.New("no exercise of this sheet has been begun, so there is nothing to hand in")
	}
	err := archive.Close()
	return data.Bytes(), err
}

var studentLine = regexp.MustCompile(`(?m)^student:[ \t]*(.*\S)`)

// StudentsIn returns the identifiers that the proofs in a folder were made for.
func StudentsIn(folder fs.FS) (students []string) {
	for _, saved := range savedProofs(folder) {
		line := studentLine.FindStringSubmatch(saved.text)
		if line == nil {
			continue
		}
		student := syntax.Printable(line[1])
		if !slices.ContainsFunc(students, func(known string) bool { return course.Folded(known) == course.Folded(student) }) {
			students = append(students, student)
		}
	}
	return students
}
