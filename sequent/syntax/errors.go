package syntax

import (
	"fmt"
	"strings"
	"unicode"

	"github.com/charmbracelet/x/ansi"
)

// A Position is a place in the input. Lines and columns count from 1, in characters.
type Position struct {
	Line, Column int
	text         string // the whole line
}

func locate(input string, offset int) Position {
	before := input[:offset]
	start := strings.LastIndexByte(before, '\n') + 1
	line, _, _ := strings.Cut(input[start:], "\n")
	return Position{strings.Count(before, "\n") + 1, len([]rune(before[start:])) + 1, line}
}

// Excerpt returns the line, cut to width around the position, and under it a caret.
func (p Position) Excerpt(width int) string {
	runes := []rune(p.text)
	at := min(p.Column-1, len(runes))
	near := 10 * width // a line can be as long as a file
	before, after := Printable(string(runes[max(at-near, 0):at])), Printable(string(runes[at:min(at+near, len(runes))]))
	if room := width * 2 / 3; ansi.StringWidth(before+after) >= width && ansi.StringWidth(before) > room {
		before = ansi.TruncateLeft(before, ansi.StringWidth(before)-room+1, "…")
	}
	return ansi.Truncate(before+after, width, "…") + "\n" + strings.Repeat(" ", ansi.StringWidth(before)) + "^"
}

// An Error says where the input is wrong, and why.
type Error struct {
	File    string // empty unless the place is in an included file
	At      Position
	Message string
	Also    *Position // an earlier place that the message refers to
}

// Error returns the place and the message, on one line.
func (e *Error) Error() string {
	place := fmt.Sprintf("line %d, column %d", e.At.Line, e.At.Column)
	if e.File != "" {
		place = Printable(e.File) + ", " + place
	}
	return place + ": " + e.Message
}

// Excerpt shows each place of the error with a caret under it.
func (e *Error) Excerpt(width int) string {
	if e.Also == nil {
		return e.At.Excerpt(width)
	}
	return e.Also.Excerpt(width) + "\n" + e.At.Excerpt(width)
}

func errorAt(input string, offset int, format string, args ...any) *Error {
	return &Error{At: locate(input, offset), Message: Printable(fmt.Sprintf(format, args...))}
}

// Printable returns text without the characters that a terminal would obey instead of show.
func Printable(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case unicode.IsSpace(r):
			return ' '
		case isControl(r):
			return unicode.ReplacementChar
		}
		return r
	}, text)
}

func isControl(r rune) bool { return unicode.IsControl(r) || unicode.Is(unicode.Bidi_Control, r) }
