package roster

import (
	"fmt"
	"html"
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
	for i, member := range m.members {
		student, hasWork := m.studentOf[i]
		if !hasWork {
			continue
		}
		old, grade := member.row[m.gradeColumn], marking.ToHundredths(results[student].Points()*scale)
		edits = append(edits, edit{old, m.written(grade)})
		if old.value != "" && old.value != "-" && (!number.MatchString(old.value) || amount(old.value) != grade) {
			notes = append(notes,
				fmt.Sprintf("%s had the grade %s, and now has %s", member.name, old.value, m.written(grade)))
		}
		if m.takesSummary(member) {
			edits = append(edits, edit{member.row[m.feedbackColumn], m.asHTML(summary(s, results[student]))})
		}
	}
	done := fmt.Sprintf("filled in “%s” in %d of %d rows", m.Column(), len(m.studentOf), len(m.members))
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

const summaryStart = "Marked by gentzen. "

// takesSummary reports whether a row has a cell for comments in which the teacher has written nothing.
func (r *Roster) takesSummary(m member) bool {
	comment := value(m.row, r.feedbackColumn)
	isOurs := strings.HasPrefix(comment, summaryStart) && strings.HasSuffix(comment, summaryEnd)
	return r.hasFeedback && r.feedbackColumn < len(m.row) && (comment == "" || isOurs)
}

const summaryEnd = " exercises solved."

func summary(s sheet.Sheet, r marking.Result) string {
	var unsolved []string
	for _, mark := range r.Marks[:len(s.Exercises)] {
		if !mark.Status.Passes() {
			unsolved = append(unsolved, fmt.Sprintf("%s (%s)", mark.Exercise, mark.Status))
		}
	}
	text := summaryStart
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
