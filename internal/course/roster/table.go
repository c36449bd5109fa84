package roster

import (
	"bytes"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"

	"github.com/gentzen/gentzen/internal/course/marking"
	"github.com/gentzen/gentzen/sequent/syntax"
)

const byteOrderMark = "\uFEFF"

// A table is a CSV file that knows where its cells lie, so that some can be replaced and all else left as it is.
type table struct {
	// above has the lines before the header, such as a title.
	above     string
	text      string
	isUTF8    bool
	delimiter rune
	rows      [][]cell
}

type cell struct {
	value      string
	start, end int // in the text, with any quotes
}

// textOf leaves a file's bytes as they are, unless it is UTF-16 or has the line ends of an old Macintosh.
// A code page cannot be told from the bytes, so a file in one stays in it.
func textOf(data []byte) (string, error) {
	if bytes.IndexByte(data, 0) < 0 && bytes.IndexByte(data, '\n') >= 0 {
		return strings.TrimPrefix(string(data), byteOrderMark), nil
	}
	return syntax.Decode(bytes.NewReader(data))
}

// readable guesses Windows-1252 for a value that is not UTF-8.
func readable(value string) string {
	if !utf8.ValidString(value) {
		value, _ = charmap.Windows1252.NewDecoder().String(value) // every byte has a character
	}
	return strings.TrimSpace(value)
}

// delimitersOf returns those that a text may have, the commonest first. Excel lets a first line such as sep=; say.
func delimitersOf(text string) []rune {
	if declared := separatorLine.FindStringSubmatch(text); declared != nil {
		return []rune(declared[1])
	}
	delimiters := []rune(",;\t")
	slices.SortStableFunc(delimiters, func(a, b rune) int {
		return strings.Count(text, string(b)) - strings.Count(text, string(a))
	})
	return delimiters
}

var separatorLine = regexp.MustCompile(`(?i)^"?sep=([,;\t|])`)

// parseTable reads a text from a byte offset on.
func parseTable(text string, start int, delimiter rune) (table, error) {
	t := table{above: text[:start], text: text[start:], isUTF8: utf8.ValidString(text), delimiter: delimiter}
	text = t.text
	lineStarts := []int{0}
	for line := range strings.Lines(text) {
		lineStarts = append(lineStarts, lineStarts[len(lineStarts)-1]+len(line))
	}
	reader := csv.NewReader(strings.NewReader(text))
	reader.Comma, reader.FieldsPerRecord = t.delimiter, -1
	for {
		values, err := reader.Read()
		if errors.Is(err, io.EOF) {
			return t, nil
		}
		if wrong, isLocated := errors.AsType[*csv.ParseError](err); isLocated {
			return t, fmt.Errorf("line %d: %w", wrong.Line+strings.Count(t.above, "\n"), wrong.Err)
		}
		row := make([]cell, len(values))
		end := len(strings.TrimRight(text[:reader.InputOffset()], "\r\n"))
		for i := len(row) - 1; i >= 0; i-- {
			line, column := reader.FieldPos(i)
			row[i] = cell{readable(values[i]), lineStarts[line-1] + column - 1, end}
			end = row[i].start - 1
		}
		if strings.TrimSpace(strings.Join(values, "")) != "" {
			t.rows = append(t.rows, row)
		}
	}
}

// absent stands for a column that a table lacks.
const absent = -1

// column returns the first with one of these headers, whatever their case and spacing.
func (t table) column(headers ...string) int {
	return slices.IndexFunc(t.rows[0], func(c cell) bool { return marking.IsAmong(c.value, headers) })
}

// value returns "" for a cell that a row lacks.
func value(row []cell, column int) string {
	if column < 0 || column >= len(row) {
		return ""
	}
	return row[column].value
}

// An edit gives a cell a new value.
type edit struct {
	cell
	to string
	// gaps is the number of delimiters to put before it, in a row that was too short.
	gaps int
}

func editOf(row []cell, column int, to string) edit {
	if column < len(row) {
		return edit{cell: row[column], to: to}
	}
	end := row[len(row)-1].end
	return edit{cell{start: end, end: end}, to, column - len(row) + 1}
}

// with returns the file after some edits. A byte-order mark tells Excel that it is UTF-8.
func (t table) with(edits []edit) []byte {
	var out []byte
	if t.isUTF8 {
		out = []byte(byteOrderMark)
	}
	out = append(out, t.above...)
	slices.SortStableFunc(edits, func(a, b edit) int { return a.start - b.start })
	at := 0
	for _, e := range edits {
		if strings.ContainsAny(e.to, "\"\r\n"+string(t.delimiter)) {
			e.to = `"` + strings.ReplaceAll(e.to, `"`, `""`) + `"`
		}
		e.to = strings.Repeat(string(t.delimiter), e.gaps) + e.to
		out, at = append(append(out, t.text[at:e.start]...), e.to...), e.end
	}
	return append(out, t.text[at:]...)
}
