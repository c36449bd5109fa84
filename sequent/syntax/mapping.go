package syntax

import (
	"errors"
	"regexp"
	"strings"
	"unicode"

	"github.com/gentzen/gentzen/sequent"
)

// An Entry is one part of a mapping: a name with its terms.
type Entry struct {
	Name   string
	Terms  []*sequent.Term
	input  string
	offset int
}

// Errorf returns an error that points at the entry.
func (e Entry) Errorf(format string, args ...any) error {
	return errorAt(e.input, e.offset, format, args...)
}

// A substring is part of the input, without the spaces around it.
type substring struct {
	text   string
	offset int
}

func trimmed(text string, offset int) substring {
	return substring{strings.TrimSpace(text), offset + len(text) - len(strings.TrimLeftFunc(text, unicode.IsSpace))}
}

// items takes off the braces, if s has them, and splits at the commas outside all brackets.
func (s substring) items(input string) ([]substring, *Error) {
	if strings.HasPrefix(s.text, "{") {
		if !strings.HasSuffix(s.text, "}") {
			return nil, errorAt(input, s.offset, "this { is never closed: expected }")
		}
		s = trimmed(s.text[1:len(s.text)-1], s.offset+1)
	}
	var items []substring
	depth, start := 0, 0
	for i, r := range maskQuoted(s.text) {
		switch {
		case strings.ContainsRune("({[", r):
			depth++
		case strings.ContainsRune(")}]", r):
			depth--
		case r == ',' && depth == 0:
			items, start = append(items, trimmed(s.text[start:i], s.offset+start)), i+1
		}
	}
	if s.text == "" {
		return nil, nil
	}
	return append(items, trimmed(s.text[start:], s.offset+start)), nil
}

// quotedName finds 'any text', with the character before it: a quote that follows a name is a prime.
var quotedName = regexp.MustCompile(`(^|[^\pL\pN\pM_'])'(?:[^'\\]|''|\\x[[:xdigit:]]+\\|\\.)*'`)

// maskQuoted blanks out the quoted names, whose commas and brackets are only text. All offsets stay the same.
func maskQuoted(text string) string {
	return quotedName.ReplaceAllStringFunc(text, func(match string) string {
		quote := strings.IndexByte(match, '\'')
		return match[:quote] + strings.Repeat(" ", len(match)-quote)
	})
}

var entryHead = regexp.MustCompile(`^([^\s/:=↦{}(),]+)\s*(/|:=|=|↦)`)

// ParseMapping reads {x/a, y/{b,c}}. The outer braces are optional, and =, := or ↦ may stand for /.
func ParseMapping(text string) ([]Entry, error) { return parseMapping(text, ParseTerm) }

// ParseMappingFor is ParseMapping with the terms of ParseTermFor.
func ParseMappingFor(text string, root sequent.Sequent) ([]Entry, error) {
	return parseMapping(text, newTermReader(root).read)
}

func parseMapping(text string, parseTerm func(string) (*sequent.Term, error)) ([]Entry, error) {
	input := normalize(text)
	items, failure := trimmed(input, 0).items(input)
	if failure != nil {
		return nil, failure
	}
	var entries []Entry
	for _, item := range items {
		head := entryHead.FindStringSubmatch(item.text)
		if head == nil {
			return nil, errorAt(input, item.offset, "expected a variable, a slash and a term, as in x/a")
		}
		entry, rest := Entry{Name: plainPrimes(head[1]), input: input, offset: item.offset}, trimmed(item.text[len(head[0]):], item.offset+len(head[0]))
		values, failure := rest.items(input)
		if failure != nil {
			return nil, failure
		}
		if rest.text == "" {
			return nil, errorAt(input, rest.offset, "expected a term")
		}
		for _, value := range values {
			t, err := parseTerm(value.text)
			if located, ok := errors.AsType[*Error](err); ok {
				within := string([]rune(value.text)[:min(located.At.Column-1, len([]rune(value.text)))])
				return nil, errorAt(input, value.offset+len(within), "%s", located.Message)
			}
			entry.Terms = append(entry.Terms, t)
		}
		entries = append(entries, entry)
	}
	return entries, nil
}
