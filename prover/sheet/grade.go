package sheet

import (
	"context"
	"slices"

	"github.com/gentzen/gentzen/internal/course/workfolder"
	"github.com/gentzen/gentzen/prover/limit"
)

// A Status is the mark for one answer.
type Status string

// The marks, best first.
const (
	Proved        Status = "proved"
	Refuted       Status = "refuted"
	NotAllowed    Status = "not allowed"
	Unfinished    Status = "unfinished"
	WrongModel    Status = "wrong countermodel"
	WrongStep     Status = "wrong step"
	WrongCalculus Status = "wrong calculus"
	WrongLogic    Status = "wrong logic"
	OtherSequent  Status = "other sequent"
	Unchecked     Status = "unknown"
	Damaged       Status = "damaged"
	Missing       Status = "missing"
)

var ranking = []Status{
	Proved, Refuted, NotAllowed, Unfinished, WrongModel, WrongStep, WrongCalculus, WrongLogic, OtherSequent,
	Unchecked, Damaged, Missing,
}

// Passes reports whether the exercise is solved.
func (s Status) Passes() bool { return s == Proved || s == Refuted }

// A Mark is the verdict on one file, or on its absence.
type Mark struct {
	// Exercise is empty for a file that answers none.
	Exercise, File string
	Status         Status
	Detail         string
	// Answers says that the file has the exercise's sequent and logic. Else only its name ties it to the exercise.
	Answers bool
	// Points is what the file earns: the exercise's points if it passes, else none.
	Points float64
	// Steps counts the right steps.
	Steps int
	// Explanation shows, in lines, the step that fails and its goal, or the goals that are open.
	Explanation string
}

// Beats reports whether m should count in place of another mark for its exercise.
func (m Mark) Beats(other Mark) bool {
	if m.Answers != other.Answers {
		return m.Answers
	}
	return slices.Index(ranking, m.Status) < slices.Index(ranking, other.Status)
}

// Grade marks the .proof files in and under a student's folder. It returns a mark
// for each exercise, in order, and then one for each file that belongs to none.
// Each file is marked as by GradeText, and the best one for an exercise counts.
func (s Sheet) Grade(ctx context.Context, folder string, limits limit.Limits) []Mark {
	marks := s.missingMarks()
	for file := range workfolder.Under(ctx, folder) {
		if file.IsFolder {
			marks = append(marks, Mark{File: file.Name, Status: Damaged, Detail: file.Err.Error()})
			continue
		}
		mark := s.gradeWithin(ctx, limits, file)
		if file.Err != nil {
			mark.Detail = file.Err.Error()
		}
		switch i := s.named(mark.Exercise); {
		case i < 0:
			marks = append(marks, mark)
		case mark.Beats(marks[i]):
			marks[i] = mark
		}
	}
	return marks
}

// missingMarks returns the marks of a student who has no file.
func (s Sheet) missingMarks() []Mark {
	marks := make([]Mark, len(s.Exercises))
	for i, e := range s.Exercises {
		marks[i] = Mark{Exercise: e.Name, Status: Missing}
	}
	return marks
}

// gradeWithin gives a file a clock of its own. One that could not be read has no text, and so is marked as damaged.
func (s Sheet) gradeWithin(ctx context.Context, limits limit.Limits, file workfolder.File) Mark {
	ctx, stop := limits.Apply(ctx)
	defer stop()
	return s.GradeText(ctx, file.Name, file.Text)
}
