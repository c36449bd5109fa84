package syntax

import (
	"cmp"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/gentzen/gentzen/sequent"
)

// scanner cuts the input into tokens, reducing every spelling to its meaning.
type scanner struct {
	input  string
	at     int
	tokens []token
	// Deep nesting is refused as it is scanned, since the tokens of a large file take long to make.
	brackets, prefixes int
	refusal            *Error
}

// newScanner makes room for the words and signs of a plain text, since a list that grows is copied many times over.
func newScanner(input string) scanner {
	count, inWord := 0, false
	for _, r := range input {
		wasInWord := inWord
		inWord = startsName(r)
		if !unicode.IsSpace(r) && !(inWord && wasInWord) {
			count++
		}
	}
	return scanner{input: input, tokens: make([]token, 0, min(count, maxReserved))}
}

// maxReserved bounds that room, as a large file may be refused early or be all comments.
const maxReserved = 1 << 20

func scan(input string) ([]token, *Error) {
	s := newScanner(input)
	for s.at < len(input) {
		if err := cmp.Or(s.next(), s.refusal); err != nil {
			return nil, err
		}
	}
	return s.tokens, nil
}

func (s *scanner) emit(m meaning, length int) {
	if m.kind != ignored {
		s.measure(m.kind)
		if m.kind == dotToken && s.inDecimal() {
			s.refusal = errorAt(s.input, s.at, "a number has no decimal point here: write a fraction, as in 3/2")
		}
		s.tokens = append(s.tokens, token{meaning: m, offset: s.at, text: s.input[s.at : s.at+length]})
	}
	s.at += length
}

func (s *scanner) inDecimal() bool {
	if len(s.tokens) == 0 || s.at+1 == len(s.input) || tokenList(s.tokens).isBinder(len(s.tokens)-2) {
		return false
	}
	last := s.tokens[len(s.tokens)-1]
	return last.end() == s.at && strings.Trim(last.text+s.input[s.at+1:s.at+2], "-0123456789") == "" && last.kind == nameToken
}

func (s *scanner) measure(kind tokenKind) {
	s.brackets += boolToInt(kind == openToken) - boolToInt(kind == closeToken)
	switch {
	case kind == notToken || kind == minusToken || kind == quantifierToken:
		s.prefixes++
	case kind != dotToken && (kind != nameToken || len(s.tokens) == 0 || s.tokens[len(s.tokens)-1].kind != quantifierToken):
		s.prefixes = 0
	}
	if max(s.brackets, s.prefixes) > maxNesting && s.refusal == nil {
		s.refusal = tooDeep(s.input, s.at)
	}
}

func (s *scanner) next() *Error {
	rest := s.input[s.at:]
	r, size := utf8.DecodeRuneInString(rest)
	switch {
	case unicode.IsSpace(r) || r == '\u200B' || r == '\uFEFF':
		s.at += size
	case strings.HasPrefix(rest, `\ `):
		s.at += 2
	case r == '#' || r == '%':
		s.at += prefixLength(rest, func(r rune) bool { return r != '\n' })
	case r == '\'':
		return s.quoted(rest)
	case (r == '!' || r == '?') && s.tptpQuantifier(rest):
	case r == '?':
		return s.openTerm(rest)
	case r == '\\' && prefixLength(rest[1:], isASCIILetter) > 0:
		return s.command(rest[:1+prefixLength(rest[1:], isASCIILetter)])
	case startsName(r) && !strings.HasPrefix(rest, "_|_"):
		s.word(rest)
	default:
		return s.symbol(rest, r)
	}
	return nil
}

func (s *scanner) afterOperand() bool {
	return len(s.tokens) > 0 && s.tokens[len(s.tokens)-1].endsOperand()
}

func (s *scanner) symbol(rest string, first rune) *Error {
	for length := min(longestSymbol, len(rest)); length > 0; length-- {
		if m, ok := spellings[rest[:length]]; ok {
			s.emit(m, length)
			return nil
		}
	}
	switch {
	case first == '{' || first == '}':
		return errorAt(s.input, s.at, "braces have no meaning here: group with ( ) or [ ]")
	case !unicode.IsGraphic(first) || first == utf8.RuneError:
		return errorAt(s.input, s.at, "the character %U cannot be part of a formula", first)
	}
	return errorAt(s.input, s.at, "%q has no meaning here; expected a name, a connective or a bracket", string(first))
}

func (s *scanner) word(rest string) {
	length := prefixLength(rest, continuesName)
	name := rest[:length]
	// LaTeX's p_{1} is p_1.
	if inner := rest[length:]; strings.HasSuffix(name, "_") && strings.HasPrefix(inner, "{") {
		if n := prefixLength(inner[1:], continuesName); strings.HasPrefix(inner[1+n:], "}") {
			name += inner[1 : 1+n]
			length += n + 2
		}
	}
	m, keyword := spellings[name]
	switch {
	case keyword:
	case name == "v" && s.afterOperand() && !s.inQuantifierHead():
		m = meaning{kind: connectiveToken, op: sequent.Or}
	default:
		m = meaning{kind: nameToken, name: plainPrimes(name)}
	}
	s.emit(m, length)
}

// inQuantifierHead tells the v of "∀u v." from the one in "∀x p v q".
func (s *scanner) inQuantifierHead() bool {
	i := len(s.tokens) - 1
	for i > 0 && i > len(s.tokens)-maxListedNames && s.tokens[i].kind == nameToken {
		i--
	}
	rest := s.input[s.at:]
	rest = rest[prefixLength(rest, func(r rune) bool { return continuesName(r) || r == ' ' }):]
	return s.tokens[i].kind == quantifierToken && s.tokens[i].variables == nil &&
		(i == len(s.tokens)-2 || strings.HasPrefix(rest, "."))
}

func plainPrimes(name string) string {
	if !strings.ContainsAny(name, "′’″") {
		return name
	}
	return strings.NewReplacer("′", "'", "’", "'", "″", "''").Replace(name)
}

func (s *scanner) command(text string) *Error {
	m, ok := spellings[text]
	if letter, greek := greekLetter(text[1:]); greek {
		m, ok = meaning{kind: nameToken, name: letter}, true
	}
	if !ok {
		return errorAt(s.input, s.at, "the LaTeX command %s is not one that can be read here", text)
	}
	s.emit(m, len(text))
	return nil
}

func (s *scanner) openTerm(rest string) *Error {
	length := 1 + prefixLength(rest[1:], func(r rune) bool { return r >= '0' && r <= '9' })
	if n, err := strconv.ParseInt(rest[1:length], 10, 31); err != nil || n == 0 {
		return errorAt(s.input, s.at, "expected the number of an open term after ?, as in ?1")
	}
	s.emit(meaning{kind: openTermToken, name: rest[1:length]}, length)
	return nil
}

// quoted reads 'any text' as a name.
func (s *scanner) quoted(rest string) *Error {
	var name strings.Builder
	escaped := false
	for i, r := range rest[1:] {
		switch {
		case isControl(r):
			return errorAt(s.input, s.at, "expected the closing ' of this quoted name")
		case r == '\\' && !escaped:
			escaped = true
		case r == '\'' && !escaped:
			if name.Len() == 0 {
				return errorAt(s.input, s.at, "a quoted name cannot be empty")
			}
			s.emit(meaning{kind: nameToken, name: name.String()}, i+2)
			return nil
		default:
			name.WriteRune(r)
			escaped = false
		}
	}
	return errorAt(s.input, s.at, "expected the closing ' of this quoted name")
}

// tptpQuantifier reads ![X,Y]: or ?[X]: if that is what comes next.
func (s *scanner) tptpQuantifier(rest string) bool {
	list, bracket := strings.CutPrefix(strings.TrimLeftFunc(rest[1:], unicode.IsSpace), "[")
	length := prefixLength(list, func(r rune) bool { return continuesName(r) || r == ',' || unicode.IsSpace(r) })
	after, closed := strings.CutPrefix(list[length:], "]")
	after, colon := strings.CutPrefix(strings.TrimLeftFunc(after, unicode.IsSpace), ":")
	names := strings.FieldsFunc(list[:length], func(r rune) bool { return !continuesName(r) })
	if !bracket || !closed || !colon || len(names) == 0 {
		return false
	}
	op := sequent.Forall
	if rest[0] == '?' {
		op = sequent.Exists
	}
	s.emit(meaning{kind: quantifierToken, op: op}, len(rest)-len(after))
	head := &s.tokens[len(s.tokens)-1]
	for _, name := range names {
		head.variables = append(head.variables, token{kind: nameToken, name: name, offset: head.offset})
	}
	return true
}

func prefixLength(text string, accept func(rune) bool) int {
	if i := strings.IndexFunc(text, func(r rune) bool { return !accept(r) }); i >= 0 {
		return i
	}
	return len(text)
}

func isASCIILetter(r rune) bool { return r < utf8.RuneSelf && unicode.IsLetter(r) }

func startsName(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) || r == '_' }

func continuesName(r rune) bool {
	return startsName(r) || unicode.IsMark(r) || unicode.Is(unicode.No, r) || strings.ContainsRune("'′’″", r)
}
