package look

import (
	"strings"

	"github.com/gentzen/gentzen/prover/layout"
)

// A Span is text in one role.
type Span struct {
	Role Role
	Text string
}

// Rich is text in several roles, which can still be measured and wrapped.
type Rich []Span

// Styled returns text that has one role.
func Styled(role Role, text string) Rich { return Rich{{role, text}} }

// Plus returns r with more text.
func (r Rich) Plus(role Role, text string) Rich { return append(r[:len(r):len(r)], Span{role, text}) }

// Line paints r on one line.
func (l *Look) Line(r Rich) string {
	var line strings.Builder
	for _, span := range r {
		line.WriteString(l.Say(span.Role, span.Text))
	}
	return line.String()
}

// Lines paints r on as many lines as it needs, broken as a formula is.
func (l *Look) Lines(r Rich, width int) (lines []string) {
	safe, whole := make(Rich, len(r)), ""
	for i, span := range r {
		safe[i] = Span{span.Role, l.Text(span.Text)}
		whole += safe[i].Text
	}
	for _, row := range Breaks(whole, width) {
		lines = append(lines, l.Stretch(safe, row))
	}
	return lines
}

// Stretch paints the part of r between two bytes. Its text has to be safe already.
func (l *Look) Stretch(r Rich, part Range) string {
	var line strings.Builder
	offset := 0
	for _, span := range r {
		from, to := max(part.Start-offset, 0), min(part.End-offset, len(span.Text))
		if from < to {
			line.WriteString(l.Paint(span.Role, span.Text[from:to]))
		}
		offset += len(span.Text)
	}
	return line.String()
}

// A Range is a stretch of a text, in bytes.
type Range struct{ Start, End int }

// Breaks splits a formula into rows of at most the given width. A row ends where
// the fewest brackets are open, and the next one begins with the connective.
func Breaks(text string, width int) (rows []Range) {
	for _, row := range layout.Breaks(text, width, nil) {
		rows = append(rows, Range(row))
	}
	return rows
}
