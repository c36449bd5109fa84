package roster

import (
	"bytes"
	"encoding/csv"
	"errors"
	"io"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"

	"github.com/gentzen/gentzen/sequent/syntax"
)

const byteOrderMark = "\uFEFF"

// A table is a CSV file that knows where its cells lie, so that some can be replaced and all else left as it is.
type table struct {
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

// delimiterOf returns the one that the first line has most of.
func delimiterOf(text string) rune {
	header, _, _ := strings.Cut(strings.TrimSpace(text), "\n")
	delimiter := ','
	for _, other := range ";\t" {
		if strings.Count(header, string(other)) > strings.Count(header, string(delimiter)) {
			delimiter = other
		}
	}
	return delimiter
}

func parseTable(text string) (table, error) {
	t := table{text: text, isUTF8: utf8.ValidString(text), delimiter: delimiterOf(text)}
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
		if err != nil {
			return t, err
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

// value returns "" for a cell that a short row lacks.
func value(row []cell, column int) string {
	if column >= len(row) {
		return ""
	}
	return row[column].value
}

// An edit gives a cell a new value.
type edit struct {
	cell
	to string
}

// with returns the file after edits that are in its order. A byte-order mark tells Excel that it is UTF-8.
func (t table) with(edits []edit) []byte {
	var out []byte
	if t.isUTF8 {
		out = []byte(byteOrderMark)
	}
	at := 0
	for _, e := range edits {
		if strings.ContainsAny(e.to, "\"\r\n"+string(t.delimiter)) {
			e.to = `"` + strings.ReplaceAll(e.to, `"`, `""`) + `"`
		}
		out, at = append(append(out, t.text[at:e.start]...), e.to...), e.end
	}
	return append(out, t.text[at:]...)
}
