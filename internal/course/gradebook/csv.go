package gradebook

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/gentzen/gentzen/internal/course/marking"
	"github.com/gentzen/gentzen/internal/words"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// byteOrderMark tells Excel that a file is UTF-8.
const byteOrderMark = "\uFEFF"

// noFormula keeps a spreadsheet from running a cell that begins like a formula.
func noFormula(cell string) string {
	cell = syntax.Printable(cell)
	if strings.IndexAny(strings.TrimSpace(cell), "=+-@＝＋－＠") == 0 {
		return "'" + cell
	}
	return cell
}

var (
	numberOrDate = regexp.MustCompile(`^\s*\d[\d\s.,:/-]*([eE][+-]?\d+)?$`)
	// A longer number is shown with an exponent.
	keptAsItIs = regexp.MustCompile(`^(0|[1-9]\d{0,10})$`)
	// Where the list separator is a semicolon, a spreadsheet begins a new cell there.
	formulaAfterSemicolon = regexp.MustCompile(`;([\s"]*[=+@-])`)
)

// asText also keeps a spreadsheet from changing a name such as 007, 1.10 or 3-4 into a number or a date.
func asText(cell string) string {
	if numberOrDate.MatchString(cell) && !keptAsItIs.MatchString(cell) {
		return "'" + syntax.Printable(cell)
	}
	return formulaAfterSemicolon.ReplaceAllString(noFormula(cell), ";'$1")
}

func guarded(guard func(string) string, cells ...string) []string {
	for i, cell := range cells {
		cells[i] = guard(cell)
	}
	return cells
}

func encodeCSV(start string, rows [][]string) []byte {
	text := bytes.NewBufferString(start)
	_ = csv.NewWriter(text).WriteAll(rows) // a buffer does not fail
	return text.Bytes()
}

func (r Report) listing(start string, guard func(string) string) []byte {
	rows := r.rows()
	for i, row := range rows {
		rows[i] = guarded(guard, row...)
	}
	return encodeCSV(start, rows)
}

// CSV has a row for each mark, as a script reads it.
func (r Report) CSV() []byte { return r.listing("", noFormula) }

// SpreadsheetCSV is CSV as a spreadsheet needs it.
func (r Report) SpreadsheetCSV() []byte { return r.listing(byteOrderMark, asText) }

// Gradebook has a row for each student, with the points for each exercise and the total.
func (r Report) Gradebook() []byte {
	header := []string{"student", "id"}
	for _, e := range r.Sheet.Exercises {
		header = append(header, asText(e.Name))
	}
	rows := [][]string{append(header, "total", "out of", "late", "notes")}
	for _, result := range r.Results {
		row := guarded(asText, result.Name, result.ID)
		for _, mark := range result.Marks[:len(r.Sheet.Exercises)] {
			row = append(row, words.Points(mark.Points))
		}
		late := ""
		if result.Late {
			late = "LATE"
		}
		total, outOf := words.Points(result.Points()), words.Points(marking.MaxPoints(r.Sheet))
		rows = append(rows, append(row, total, outOf, late, asText(r.notesCell(result))))
	}
	return encodeCSV(byteOrderMark, rows)
}

func (r Report) notesCell(result marking.Result) string {
	const most = 1000 // characters; a spreadsheet's cell is not endless
	var notes []string
	for _, file := range result.PassedOver {
		if !file.IsSystemFile {
			notes = append(notes, fmt.Sprintf("passed over %s: %s", file.File, file.Reason))
		}
	}
	text := []rune(strings.Join(slices.Concat(r.remarks(result), notes), " | "))
	if len(text) > most {
		return string(text[:most]) + "…"
	}
	return string(text)
}
