package marking

import (
	"context"
	"fmt"
	"slices"

	"github.com/gentzen/gentzen/internal/course"
	"github.com/gentzen/gentzen/internal/course/download"
	"github.com/gentzen/gentzen/prover/limit"
	"github.com/gentzen/gentzen/prover/sheet"
)

// An attempt is one marked proof.
type attempt struct {
	Mark
	text   string
	upload uint64
	// against is the sheet, or the variant of it, that gave the mark.
	against sheet.Sheet
}

// displaces reports whether a should count in place of b: a later upload does, and else a better mark.
// What has only the exercise's name, like last week's file, never displaces an answer to it.
func (a attempt) displaces(b attempt) bool {
	if a.Answers && b.Answers && a.upload != b.upload && a.upload != 0 && b.upload != 0 {
		return a.upload > b.upload
	}
	return a.Beats(b.Mark.Mark)
}

// A marker marks the work of one student.
type marker struct {
	ctx      context.Context
	sheet    sheet.Sheet
	limits   limit.Limits
	variants map[string]sheet.Sheet
	Result
}

func markStudent(ctx context.Context, s sheet.Sheet, student download.Student, limits limit.Limits) Result {
	m := marker{ctx: ctx, sheet: s, limits: limits, variants: map[string]sheet.Sheet{},
		Student: student}
	var attempts []attempt
	for _, file := range student.Files(ctx) {
		attempts = append(attempts, m.attemptsIn(file)...)
	}
	if s.Individual {
		m.settleIdentifier(attempts)
	}
	m.choose(attempts)
	return m.Result
}

func (m *marker) attemptsIn(file download.File) (attempts []attempt) {
	switch {
	case file.Problem != nil && course.IsProofName(file.Name) && !Unread(file).IsLitter:
		unread := attempt{Mark: Mark{Mark: m.sheet.GradeText(m.ctx, file.Name, ""), Late: file.Late}}
		unread.Detail = file.Problem.Error()
		return []attempt{unread}
	case file.Problem != nil:
		m.PassedOver = append(m.PassedOver, Unread(file))
	}
	for _, text := range file.Proofs {
		a := m.attemptAgainst(m.variant(field(text, "student")), file.Name, text)
		a.upload, a.Late = file.Upload, file.Late
		attempts = append(attempts, a)
	}
	return attempts
}

func (m *marker) attemptAgainst(s sheet.Sheet, name, text string) (a attempt) {
	ctx, stop := m.limits.Apply(m.ctx)
	defer stop()
	defer func() { // no file may stop the run
		cause := recover()
		if cause != nil {
			a.File, a.Status, a.Detail = name, sheet.Unchecked, fmt.Sprintf("a bug stopped the check: %v", cause)
		}
	}()
	return attempt{Mark: Mark{Mark: s.GradeText(ctx, name, text)}, text: text, against: s}
}

// choose gives each exercise the attempt that counts, and accounts for all the others.
func (m *marker) choose(attempts []attempt) {
	chosen := map[string]attempt{}
	var strays []Mark
	var spare []attempt
	for _, a := range attempts {
		rival, hasRival := chosen[a.Exercise]
		switch {
		case a.Exercise == "":
			strays = append(strays, a.Mark)
		case !hasRival:
			chosen[a.Exercise] = a
		case a.displaces(rival):
			chosen[a.Exercise], spare = a, append(spare, rival)
		default:
			spare = append(spare, a)
		}
	}
	for _, a := range spare {
		twin := m.forUnansweredTwin(a, chosen)
		if twin.Status.Passes() {
			chosen[twin.Exercise] = twin
		} else {
			m.passOver(a, chosen[a.Exercise])
		}
	}
	for _, e := range m.sheet.Exercises {
		a, isHandedIn := chosen[e.Name]
		if !isHandedIn {
			a.Exercise, a.Status = e.Name, sheet.Missing
		}
		a.fingerprint = fingerprint(a)
		m.Marks = append(m.Marks, a.Mark)
	}
	m.Marks = append(m.Marks, strays...)
}

// forUnansweredTwin marks a right proof that is not needed against the exercises that have no file.
// Two exercises may share a sequent, and two proofs of it need not say which is for which.
func (m *marker) forUnansweredTwin(a attempt, chosen map[string]attempt) attempt {
	if !a.Status.Passes() {
		return attempt{}
	}
	rest := a.against
	rest.Exercises = slices.DeleteFunc(slices.Clone(rest.Exercises), func(e sheet.Exercise) bool {
		_, hasFile := chosen[e.Name]
		return hasFile
	})
	if len(rest.Exercises) == 0 {
		return attempt{}
	}
	twin := m.attemptAgainst(rest, a.File, a.text)
	twin.Late = a.Late
	return twin
}

func (m *marker) passOver(a, winner attempt) {
	reason := fmt.Sprintf("%s counts for %s; this one is marked “%s”", winner.File, a.Exercise, a.Status)
	switch {
	case !a.Answers:
		reason += ": " + a.Detail
	case a.Beats(winner.Mark.Mark):
		reason = fmt.Sprintf("the later %s counts for %s, though this one was better: “%s”, and not “%s”",
			winner.File, a.Exercise, a.Status, winner.Status)
	case a.upload != 0 && a.upload < winner.upload:
		reason = "the later " + reason
	}
	m.PassedOver = append(m.PassedOver, PassedOver{File: a.File, Reason: reason})
}
