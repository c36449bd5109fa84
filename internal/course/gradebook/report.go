// Package gradebook writes the marks of a class, for the teacher, the students and the course system.
package gradebook

import (
	"bytes"
	"cmp"
	"fmt"
	"slices"
	"strings"
	"text/tabwriter"

	"github.com/gentzen/gentzen/internal/course/download"
	"github.com/gentzen/gentzen/internal/course/marking"
	"github.com/gentzen/gentzen/internal/words"
	"github.com/gentzen/gentzen/prover/sheet"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// A Report is a marked download.
type Report struct {
	Sheet   sheet.Sheet
	Layout  download.Layout
	Results []marking.Result
	// Unowned are the files that belong to no student.
	Unowned   []marking.PassedOver
	Identical []marking.Identical
}

// rows lists every mark, under a header.
func (r Report) rows() [][]string {
	rows := [][]string{{"student", "exercise", "status", "file", "detail"}}
	for _, result := range r.Results {
		for _, m := range result.Marks {
			rows = append(rows, []string{result.Name, m.Exercise, string(m.Status), m.File, detail(m)})
		}
	}
	return rows
}

func detail(m marking.Mark) string {
	if m.Late {
		return m.Detail + " (LATE)"
	}
	return m.Detail
}

// total gives the points too, unless they only repeat the number of exercises.
func (r Report) total(result marking.Result) string {
	text := fmt.Sprintf("%d of %d", result.Solved(), len(r.Sheet.Exercises))
	if slices.ContainsFunc(r.Sheet.Exercises, func(e sheet.Exercise) bool { return e.Points != 1 }) {
		text += fmt.Sprintf(", %s of %s points", words.Points(result.Points()), words.Points(marking.MaxPoints(r.Sheet)))
	}
	if result.Late {
		text += " (LATE)"
	}
	return text
}

// Text is a table of every mark, and then each student's total.
func (r Report) Text() []byte {
	var text bytes.Buffer
	out := tabwriter.NewWriter(&text, 0, 0, 2, ' ', 0)
	for _, row := range r.rows() {
		for i, cell := range row {
			row[i] = cmp.Or(syntax.Printable(cell), "-")
		}
		fmt.Fprintln(out, strings.Join(row, "\t"))
	}
	fmt.Fprintln(out)
	for _, result := range r.Results {
		fmt.Fprintf(out, "%s\t%s\n", syntax.Printable(result.Name), r.total(result))
	}
	_ = out.Flush() // a buffer does not fail
	return text.Bytes()
}

// Notes says all that the marks do not: what was passed over, who was late, and what is worth a look.
func (r Report) Notes() (notes []string) {
	systemFiles := 0
	add := func(prefix string, files []marking.PassedOver) {
		for _, file := range files {
			if file.IsSystemFile {
				systemFiles++
			} else {
				notes = append(notes, fmt.Sprintf("%spassed over %s: %s", prefix, file.File, file.Reason))
			}
		}
	}
	add("", r.Unowned)
	for _, result := range r.Results {
		if result.Late {
			notes = append(notes, result.Name+": Canvas says LATE; no points are taken off")
		}
		add(result.Name+": ", result.PassedOver)
		for _, note := range r.remarks(result) {
			notes = append(notes, result.Name+": "+note)
		}
	}
	misplaced := slices.DeleteFunc(slices.Clone(r.Results), func(r marking.Result) bool { return !r.IsForAnotherSheet() })
	if len(misplaced) > 1 && 2*len(misplaced) > len(r.Results) {
		const note = "%d of %d students have no proof about this sheet: is it the right sheet?"
		notes = append(notes, fmt.Sprintf(note, len(misplaced), len(r.Results)))
	}
	if systemFiles > 0 {
		const note = "passed over files that systems leave behind, such as .DS_Store: %d"
		notes = append(notes, fmt.Sprintf(note, systemFiles))
	}
	for _, same := range r.Identical {
		notes = append(notes, fmt.Sprintf("%s: the same %d steps from %s", same.Exercise, same.Steps,
			marking.SomeOf(same.Students)))
	}
	if r.Identical != nil {
		notes = append(notes, "students who work alone can come to the same steps; no mark is changed for it")
	}
	return notes
}

const forAnotherSheet = "none of the proofs is about this sheet as it was set: each mark says what it is about"

// remarks are the notes on one student, with the files that cost points though they may hold right work.
func (r Report) remarks(result marking.Result) (notes []string) {
	if result.IsForAnotherSheet() {
		notes = append(notes, forAnotherSheet)
	}
	for _, m := range result.Marks {
		switch {
		case m.Exercise == "":
			notes = append(notes, fmt.Sprintf("%s belongs to no exercise: %s", m.File, m.Detail))
		case m.Status == sheet.Damaged || m.Status == sheet.Unchecked:
			notes = append(notes, fmt.Sprintf("%s could not be checked: %s", m.File, m.Detail))
		}
	}
	return append(notes, result.Notes...)
}
