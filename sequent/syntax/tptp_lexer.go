package syntax

import (
	"cmp"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/gentzen/gentzen/sequent"
)

// tptpSymbols is never written to.
var tptpSymbols = map[string]meaning{
	"(": {kind: openToken}, "[": {kind: openToken}, ")": {kind: closeToken}, "]": {kind: closeToken},
	",": {kind: commaToken}, ".": {kind: dotToken}, ":": {kind: dotToken, name: ":"},
	"~": {kind: notToken, op: sequent.Not},
	"&": {kind: connectiveToken, op: sequent.And}, "~&": {kind: connectiveToken, op: sequent.And, negated: true},
	"|": {kind: connectiveToken, op: sequent.Or}, "~|": {kind: connectiveToken, op: sequent.Or, negated: true},
	"=>": {kind: connectiveToken, op: sequent.Supset}, "<=": {kind: connectiveToken, op: sequent.Supset, swapped: true},
	"<=>": {kind: connectiveToken, op: sequent.Iff}, "<~>": {kind: connectiveToken, op: sequent.Iff, negated: true},
	"=": {kind: relationToken, name: sequent.Equals}, "!=": {kind: relationToken, name: notEquals},
	"$true": {kind: truthToken, op: sequent.True}, "$false": {kind: truthToken, op: sequent.False},
}

// skipComments passes over spaces and the comments of TPTP and Prolog.
func (s *scanner) skipComments() *Error {
	for {
		s.at += prefixLength(s.input[s.at:], func(r rune) bool { return unicode.IsSpace(r) || r == '\u200B' || r == '\uFEFF' })
		switch rest := s.input[s.at:]; {
		case strings.HasPrefix(rest, "%"), strings.HasPrefix(rest, "#") && !strings.HasPrefix(rest, "#="):
			s.at += prefixLength(rest, func(r rune) bool { return r != '\n' })
		case strings.HasPrefix(rest, "/*"):
			length := strings.Index(rest[2:], "*/")
			if length < 0 {
				return errorAt(s.input, s.at, "this comment is never closed: expected */")
			}
			s.at += length + 4
		default:
			return nil
		}
	}
}

// statement scans up to the next full stop, which it leaves out. At the end of the input it returns no tokens.
func (s *scanner) statement(next func() *Error) ([]token, *Error) {
	s.tokens = nil
	for {
		if err := s.skipComments(); err != nil {
			return nil, err
		}
		switch {
		case s.at == len(s.input) && len(s.tokens) == 0:
			return nil, nil
		case s.at == len(s.input):
			return nil, errorAt(s.input, s.tokens[len(s.tokens)-1].end(), "expected a full stop at the end")
		}
		if err := cmp.Or(next(), s.refusal); err != nil {
			return nil, err
		}
		if last := s.tokens[len(s.tokens)-1]; last.kind == dotToken && last.text == "." {
			if len(s.tokens) == 1 {
				return nil, errorAt(s.input, last.offset, "this full stop ends nothing")
			}
			return s.tokens[:len(s.tokens)-1], nil
		}
	}
}

// casedName emits a name that is a variable if it begins with a capital or _.
func (s *scanner) casedName(rest string) {
	length := prefixLength(rest, func(r rune) bool { return continuesName(r) && r != '\'' })
	m := meaning{kind: nameToken, name: rest[:length], casing: neverVariable}
	if first, _ := utf8.DecodeRuneInString(rest); unicode.IsUpper(first) || first == '_' {
		m.casing = alwaysVariable
	}
	s.emit(m, length)
}

func (s *scanner) quotedConstant(rest string) *Error {
	err := s.quoted(rest)
	if err == nil {
		s.tokens[len(s.tokens)-1].casing = neverVariable
	}
	return err
}

func (s *scanner) nextOfTPTP() *Error {
	rest := s.input[s.at:]
	r, size := utf8.DecodeRuneInString(rest)
	if len(s.tokens) == 0 {
		switch word := rest[:prefixLength(rest, isASCIILetter)]; word {
		case "fof", "cnf", "include":
		case "tff", "tcf", "thf", "tpi":
			return errorAt(s.input, s.at, "%s is typed or higher-order TPTP; only fof and cnf can be read", word)
		default:
			return errorAt(s.input, s.at, "expected fof, cnf or include")
		}
	}
	switch {
	case r == '\'':
		return s.quotedConstant(rest)
	case r == '"':
		return s.distinctObject(rest)
	case (r == '!' || r == '?') && s.tptpQuantifier(rest):
		return nil
	case startsName(r):
		s.casedName(rest)
		return nil
	case r == '$':
		word := rest[:1+prefixLength(rest[1:], func(r rune) bool { return startsName(r) || r == '$' })]
		m, known := tptpSymbols[word]
		if !known { // fine in an annotation; the formula reader refuses it
			m = meaning{kind: semicolonToken}
		}
		s.emit(m, len(word))
		return nil
	}
	for length := min(3, len(rest)); length > 0; length-- {
		if m, ok := tptpSymbols[rest[:length]]; ok {
			s.emit(m, length)
			return nil
		}
	}
	s.emit(meaning{kind: semicolonToken}, size)
	return nil
}

// distinctObject reads "text", a constant that differs from every other one so written.
func (s *scanner) distinctObject(rest string) *Error {
	for i := 1; i < len(rest) && rest[i] != '\n'; i++ {
		switch rest[i] {
		case '\\':
			i++
		case '"':
			s.emit(meaning{kind: nameToken, name: Printable(rest[:i+1]), casing: neverVariable}, i+1)
			return nil
		}
	}
	return errorAt(s.input, s.at, "expected the closing \"")
}

// parseChain parses tokens that make one expression.
func parseChain(input string, tokens []token) (*expr, *Error) {
	if err := (&headReader{input: input, tokens: tokens, occurrences: map[string][]int{}}).index(); err != nil {
		return nil, err
	}
	rules, err := parseTokens(input, tokens)
	switch {
	case err != nil:
		return nil, err
	case len(rules) == 0 || rules[0].Chain == nil:
		return nil, unexpected(input, tokens, 0)
	case len(rules) > 1:
		return nil, unexpected(input, tokens, rules[1].Pos.Offset)
	}
	trees := &treeBuilder{input: input, tokens: tokens}
	e := trees.chain(rules[0].Chain)
	return e, trees.err
}
