// Package message holds what is said to the user, apart from how it is drawn.
package message

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// A Tone says what kind of news a message is.
type Tone int

// The tones.
const (
	Plain Tone = iota
	Quiet
	Heading
	Good
	Bad
	Warning
)

// A Message is a line or two for the user.
type Message struct {
	Tone Tone
	Text string
}

// New formats a message.
func New(tone Tone, format string, args ...any) Message {
	return Message{tone, fmt.Sprintf(format, args...)}
}

// Problem puts an error into a sentence.
func Problem(err error) Message { return Message{Bad, Sentence(err.Error())} }

// plainWords may take a capital. Any other first word could be a name in a formula.
var plainWords = strings.Fields("the this that there an no none it cannot only expected line with proof answers")

// Sentence gives a text its full stop, and its capital if it begins with a plain word.
func Sentence(text string) string {
	first, _, _ := strings.Cut(text, " ")
	if slices.Contains(plainWords, first) {
		r, size := utf8.DecodeRuneInString(text)
		text = string(unicode.ToUpper(r)) + text[size:]
	}
	return strings.TrimSuffix(text, ".") + "."
}
