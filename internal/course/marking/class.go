// Package marking decides which of each student's files count, and what a teacher should be told about them.
package marking

import (
	"context"
	"errors"
	"runtime"
	"slices"
	"sync"

	"github.com/gentzen/gentzen/internal/course/download"
	"github.com/gentzen/gentzen/internal/words"
	"github.com/gentzen/gentzen/prover/limit"
	"github.com/gentzen/gentzen/prover/sheet"
)

// A Result is the marked work of one student.
type Result struct {
	download.Student
	// Marks has one for each exercise, in order, and then one for each proof that belongs to none.
	Marks []Mark
	// PassedOver lists the files that have no part in the marks.
	PassedOver []PassedOver
	// Identifier says which variant of an individual sheet the work was marked against.
	Identifier string
	// mentioned are the identifiers in the work's student: lines.
	mentioned []string
	// Notes are for the teacher. They may name other students.
	Notes []string
}

// A Mark is the verdict on a proof, with what is known of how it was handed in.
type Mark struct {
	sheet.Mark
	Late bool
	// fingerprint is the same for identical long proofs, and empty for a short one.
	fingerprint string
}

// PassedOver says why a file does not count.
type PassedOver struct {
	File, Reason string
	// IsSystemFile says that a system left the file behind, so that nobody needs to hear of it.
	IsSystemFile bool
}

// Unread accounts for a file that has a problem.
func Unread(file download.File) PassedOver {
	return PassedOver{file.Name, file.Problem.Error(), errors.Is(file.Problem, download.ErrSystemFile)}
}

// Solved counts the exercises that pass.
func (r Result) Solved() (solved int) {
	for _, mark := range r.Marks {
		if mark.Status.Passes() {
			solved++
		}
	}
	return solved
}

// IsForAnotherSheet reports whether there are proofs, and none has the sequent of an exercise.
func (r Result) IsForAnotherSheet() bool {
	return slices.ContainsFunc(r.Marks, func(m Mark) bool { return m.Status == sheet.OtherSequent }) &&
		!slices.ContainsFunc(r.Marks, func(m Mark) bool { return m.Answers })
}

// Points is the student's total.
func (r Result) Points() (total float64) {
	for _, mark := range r.Marks {
		total += mark.Points
	}
	return words.ToHundredths(total)
}

// MaxPoints is what the whole sheet is worth.
func MaxPoints(s sheet.Sheet) (total float64) {
	for _, e := range s.Exercises {
		total += e.Points
	}
	return words.ToHundredths(total)
}

// maxWorkers bounds the memory, since each worker holds one student's files.
const maxWorkers = 4

// Class marks every student. The limits are for each proof. If ctx ends, the results are incomplete.
func Class(ctx context.Context, s sheet.Sheet, students []download.Student, limits limit.Limits) []Result {
	results := make([]Result, len(students))
	var group sync.WaitGroup
	turns := make(chan struct{}, min(runtime.GOMAXPROCS(0), maxWorkers))
	for i, student := range students {
		turns <- struct{}{}
		group.Go(func() {
			defer func() { <-turns }()
			results[i] = markStudent(ctx, s, student, limits)
		})
	}
	group.Wait()
	noteSharedIdentifiers(results)
	return results
}
