package roster

import (
	"cmp"
	"fmt"
	"html"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/gentzen/gentzen/cmd/gentzen/internal/marking"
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
	if !m.isUTF8 {
		notes = append(notes, "the roster is not in UTF-8, and keeps its encoding: name that when you upload it")
	}
	var edits []edit
	filled := 0
	for i, member := range m.members {
		if m.workOf[i] == nil {
			continue
		}
		who, old := fmt.Sprintf("%s (%s)", member.name, member.id), member.row[m.gradeColumn]
		result := results[slices.MaxFunc(m.workOf[i], func(a, b int) int {
			return cmp.Compare(results[a].Points(), results[b].Points())
		})]
		if len(m.workOf[i]) > 1 {
			notes = append(notes,
				fmt.Sprintf("%s has several hand-ins; the best counts, which is %s", who, result.Name))
		}
		grade := marking.ToHundredths(result.Points() * scale)
		switch hasGrade := old.value != "" && old.value != "-"; {
		case hasGrade && !number.MatchString(old.value): // such as Canvas's EX, for excused
			notes = append(notes,
				fmt.Sprintf("%s keeps the grade %s; the work would get %s", who, old.value, m.written(grade)))
			continue
		case hasGrade && amount(old.value) != grade:
			notes = append(notes, fmt.Sprintf("%s had the grade %s, and now has %s", who, old.value, m.written(grade)))
		}
		edits, filled = append(edits, edit{old, m.written(grade)}), filled+1
		if m.takesSummary(member) {
			edits = append(edits, edit{member.row[m.feedbackColumn], m.asHTML(summary(s, result))})
		}
	}
	done := fmt.Sprintf("filled in “%s” in %d of %d rows", m.Column(), filled, len(m.members))
	return m.with(edits), append(notes, done)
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
	return r.hasFeedback && r.feedbackColumn < len(m.row) && (comment == "" || isOurs)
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
