package sheet

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/gentzen/gentzen/internal/course"
	"github.com/gentzen/gentzen/prover/limit"
	"github.com/gentzen/gentzen/sequent/syntax"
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
	files := diskFolder(folder)
	marks := make([]Mark, len(s.Exercises))
	for i, e := range s.Exercises {
		marks[i] = Mark{Exercise: e.Name, Status: Missing}
	}
	// Each failure becomes a mark.
	_ = fs.WalkDir(files, ".", func(name string, entry fs.DirEntry, err error) error {
		switch {
		case ctx.Err() != nil:
			return fs.SkipAll
		case entry == nil: // there is no such folder
		case err != nil:
			marks = append(marks, Mark{File: filepath.FromSlash(name), Status: Damaged, Detail: err.Error()})
		case entry.IsDir() && name != "." && isPassedOver(name):
			return fs.SkipDir
		case !entry.IsDir() && entry.Name()[0] != '.' && course.IsProofName(name):
			ctx, stop := limits.Apply(ctx)
			defer stop()
			mark := s.gradeFile(ctx, files, name, entry.Type().IsRegular())
			i := s.named(mark.Exercise)
			if i < 0 {
				marks = append(marks, mark)
			} else if mark.Beats(marks[i]) {
				marks[i] = mark
			}
		}
		return nil
	})
	return marks
}

// A diskFolder is like os.DirFS, which would refuse the files whose names are not UTF-8.
type diskFolder string

func (d diskFolder) Open(name string) (fs.File, error) {
	return os.Open(filepath.Join(string(d), filepath.FromSlash(name)))
}

// isPassedOver reports whether a folder is hidden, or too deep to hold a student's own work.
func isPassedOver(folder string) bool {
	name := filepath.Base(folder)
	return name[0] == '.' || name == "__MACOSX" || strings.Count(folder, "/") > 1
}

func readText(folder fs.FS, name string) (string, error) {
	file, err := folder.Open(name)
	if err != nil {
		return "", fmt.Errorf("cannot read it: %w", err)
	}
	defer file.Close()
	text, err := syntax.Decode(file)
	if err != nil {
		return "", fmt.Errorf("cannot read %s: %w", syntax.Printable(name), err)
	}
	return text, nil
}

func (s Sheet) gradeFile(ctx context.Context, folder fs.FS, path string, regular bool) Mark {
	// A link could point at somebody else's work.
	text, err := "", errors.New("it is a link or a device, not a plain file")
	if regular {
		text, err = readText(folder, path)
	}
	mark := s.GradeText(ctx, filepath.FromSlash(path), text)
	if err != nil {
		mark.Detail = err.Error()
	}
	return mark
}
