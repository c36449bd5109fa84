package roster

import (
	"cmp"
	"fmt"
	"html"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/gentzen/gentzen/internal/course/download"
	"github.com/gentzen/gentzen/internal/course/marking"
	"github.com/gentzen/gentzen/internal/words"
	"github.com/gentzen/gentzen/prover/sheet"
)

// Filled returns the roster with the grades of the students who were matched, and notes on how they were entered.
func (m *Matching) Filled(s sheet.Sheet, results []marking.Result) (data []byte, notes []string) {
	scale, total, maximum := 1.0, marking.MaxPoints(s), amount(m.maximum)
	if maximum > 0 && total > 0 && maximum != total {
		scale = maximum / total
		notes = append(notes,
			fmt.Sprintf("the sheet's %v points are scaled to the roster's maximum of %s", total, m.maximum))
	}
	if m.isColumnGuessed {
		const note = "“%s” is the roster's only assignment, but is not the sheet's title: check that it is the right one"
		notes = append(notes, fmt.Sprintf(note, m.Column()))
	}
	if !m.isUTF8 {
		notes = append(notes, "the roster is not in UTF-8, and keeps its encoding: name that when you upload it")
	}
	var edits []edit
	if m.newHeader != "" {
		edits = append(edits, editOf(m.rows[0], m.gradeColumn, m.newHeader))
	}
	filled := 0
	for i, member := range m.members {
		if m.workOf[i] == nil {
			if m.newHeader != "" { // so that all rows are of one length
				edits = append(edits, editOf(member.row, m.gradeColumn, ""))
			}
			continue
		}
		result := results[slices.MaxFunc(m.workOf[i], func(a, b int) int {
			return cmp.Compare(results[a].Points(), results[b].Points())
		})]
		if len(m.workOf[i]) > 1 {
			notes = append(notes, fmt.Sprintf("%v has several hand-ins; the best counts, which is %s", member, result.Name))
		}
		grade := words.ToHundredths(result.Points() * scale)
		isEntered, remarks := m.takesGrade(member, grade)
		notes = append(notes, remarks...)
		if !isEntered {
			continue
		}
		edits, filled = append(edits, editOf(member.row, m.gradeColumn, m.written(grade))), filled+1
		if m.takesSummary(member) {
			edits = append(edits, editOf(member.row, m.feedbackColumn, m.asHTML(summary(s, result))))
		}
	}
	upload := m.table
	if m.system != "" && upload.above != "" {
		upload.above = ""
		notes = append(notes, "the lines above the roster's header are left out, since an upload must begin with it")
	}
	if m.system == download.Moodle {
		notes = append(notes, "to upload a worksheet again, or one that is older than a grade in Moodle, tick "+
			"“Allow updating records that have been modified more recently”")
	}
	done := fmt.Sprintf("filled in “%s” in %d of %d rows", m.Column(), filled, len(m.members))
	return upload.with(edits), append(notes, done)
}

// takesGrade reports whether a row may get a grade, and what the teacher should know about that.
func (r *Roster) takesGrade(m member, grade float64) (isEntered bool, notes []string) {
	if m.isDraft {
		notes = append(notes, fmt.Sprintf("%v has only a draft, which was never submitted; it is marked all the same", m))
	}
	old, now := value(m.row, r.gradeColumn), r.written(grade)
	switch hasGrade := old != "" && old != "-"; {
	case m.isLocked:
		return false, append(notes, fmt.Sprintf("the grade of %v cannot be changed in Moodle; the work would get %s", m, now))
	case hasGrade && !number.MatchString(old): // such as Canvas's EX, for excused
		return false, append(notes, fmt.Sprintf("%v keeps the grade %s; the work would get %s", m, old, now))
	case hasGrade && amount(old) != grade:
		notes = append(notes, fmt.Sprintf("%v had the grade %s, and now has %s", m, old, now))
	}
	return true, notes
}

// written follows the roster's own way with decimals.
func (r *Roster) written(grade float64) string {
	text := strconv.FormatFloat(grade, 'f', -1, 64)
	if strings.Contains(r.maximum, ",") || r.delimiter == ';' && !strings.Contains(r.maximum, ".") {
		return strings.Replace(text, ".", ",", 1)
	}
	return text
}

// A summary is known by its ends, so that a later run may replace it.
const summaryStart, summaryEnd = "Marked by gentzen. ", " exercises solved."

// takesSummary reports whether a row has a cell for comments in which the teacher has written nothing.
func (r *Roster) takesSummary(m member) bool {
	comment := value(m.row, r.feedbackColumn)
	isOurs := strings.HasPrefix(comment, summaryStart) && strings.HasSuffix(comment, summaryEnd)
	return r.feedbackColumn != absent && r.feedbackColumn < len(m.row) && (comment == "" || isOurs)
}

func summary(s sheet.Sheet, r marking.Result) string {
	var unsolved []string
	for _, mark := range r.Marks[:len(s.Exercises)] {
		if !mark.Status.Passes() {
			unsolved = append(unsolved, fmt.Sprintf("%s (%s)", mark.Exercise, mark.Status))
		}
	}
	text := summaryStart
	switch {
	case r.IsForAnotherSheet():
		text += "None of your proofs is about this sheet. "
	case r.Solved() == 0 && len(r.PassedOver) > 0:
		text += fmt.Sprintf("%s does not count: %s. ", r.PassedOver[0].File, r.PassedOver[0].Reason)
	}
	if unsolved != nil {
		text += "Not solved: " + strings.Join(unsolved, ", ") + ". "
	}
	return fmt.Sprintf("%s%d of %d%s", text, r.Solved(), len(s.Exercises), summaryEnd)
}

// asHTML writes a comment as Moodle reads it. In a file of unknown encoding, only ASCII is safe.
func (r *Roster) asHTML(text string) string {
	var out strings.Builder
	for _, c := range html.EscapeString(text) {
		if r.isUTF8 || c < utf8.RuneSelf {
			out.WriteRune(c)
		} else {
			fmt.Fprintf(&out, "&#%d;", c)
		}
	}
	return out.String()
}
