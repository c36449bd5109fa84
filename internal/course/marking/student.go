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

// A markedProof is one proof of a student, with its mark.
type markedProof struct {
	Mark
	text   string
	upload uint64
	// against is the sheet, or the variant of it, that gave the mark.
	against sheet.Sheet
}

// displaces reports whether a should count in place of b: a later upload does, and else a better mark.
// What has only the exercise's name, like last week's file, never displaces an answer to it.
func (a markedProof) displaces(b markedProof) bool {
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
	var proofs []markedProof
	for _, file := range student.Files(ctx) {
		proofs = append(proofs, m.markFile(file)...)
	}
	if s.Individual {
		m.settleIdentifier(proofs)
	}
	m.choose(proofs)
	return m.Result
}

func (m *marker) markFile(file download.File) (proofs []markedProof) {
	switch {
	case file.Problem != nil && course.IsProofName(file.Name) && !Unread(file).IsSystemFile:
		unread := markedProof{Mark: Mark{Mark: m.sheet.GradeText(m.ctx, file.Name, ""), Late: file.Late}}
		unread.Detail = file.Problem.Error()
		return []markedProof{unread}
	case file.Problem != nil:
		m.PassedOver = append(m.PassedOver, Unread(file))
	}
	for _, text := range file.Proofs {
		a := m.markAgainst(m.variant(field(text, "student")), file.Name, text)
		a.upload, a.Late = file.Upload, file.Late
		proofs = append(proofs, a)
	}
	return proofs
}

func (m *marker) markAgainst(s sheet.Sheet, name, text string) (a markedProof) {
	ctx, stop := m.limits.Apply(m.ctx)
	defer stop()
	defer func() { // no file may stop the run
		cause := recover()
		if cause != nil {
			a.File, a.Status, a.Detail = name, sheet.Unchecked, fmt.Sprintf("a bug stopped the check: %v", cause)
		}
	}()
	return markedProof{Mark: Mark{Mark: s.GradeText(ctx, name, text)}, text: text, against: s}
}

// choose gives each exercise the proof that counts, and accounts for all the others.
func (m *marker) choose(proofs []markedProof) {
	chosen := map[string]markedProof{}
	var ofNoExercise []Mark
	var spare []markedProof
	for _, a := range proofs {
		rival, hasRival := chosen[a.Exercise]
		switch {
		case a.Exercise == "":
			ofNoExercise = append(ofNoExercise, a.Mark)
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
	m.Marks = append(m.Marks, ofNoExercise...)
}

// forUnansweredTwin takes a right proof that is not needed, and marks it against the exercises that have no file.
// Two exercises may share a sequent, and two proofs of it need not say which is for which.
func (m *marker) forUnansweredTwin(a markedProof, chosen map[string]markedProof) markedProof {
	if !a.Status.Passes() {
		return markedProof{}
	}
	rest := a.against
	rest.Exercises = slices.DeleteFunc(slices.Clone(rest.Exercises), func(e sheet.Exercise) bool {
		_, hasFile := chosen[e.Name]
		return hasFile
	})
	if len(rest.Exercises) == 0 {
		return markedProof{}
	}
	twin := m.markAgainst(rest, a.File, a.text)
	twin.Late = a.Late
	return twin
}

func (m *marker) passOver(a, winner markedProof) {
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
