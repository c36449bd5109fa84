package syntax

import (
	"regexp"
	"strings"
	"unicode/utf8"

	"github.com/gentzen/gentzen/sequent"
)

// prologSymbols is never written to. The neck takes the place of ↔, the loosest connective.
var prologSymbols = map[string]meaning{
	":-": {kind: connectiveToken, op: sequent.Iff}, "←": {kind: connectiveToken, op: sequent.Iff},
	"=>": {kind: connectiveToken, op: sequent.Supset}, "⊃": {kind: connectiveToken, op: sequent.Supset},
	"&": {kind: connectiveToken, op: sequent.And}, "∧": {kind: connectiveToken, op: sequent.And},
	"+": {kind: arithmeticToken, name: "+"}, "*": {kind: arithmeticToken, name: "*"}, "/": {kind: arithmeticToken, name: "/"},
	"-": {kind: minusToken, name: "-"}, "?-": {kind: turnstileToken}, ".": {kind: dotToken},
}

// prologRefusals is never written to.
var prologRefusals = map[string]string{
	"!": "Prolog's cut, !,", `\+`: `Prolog's negation, \+,`, "~": "negation", "¬": "negation",
	";": "disjunction, ;,", "|": "disjunction, |,", "∨": "disjunction", "->": "Prolog's if-then-else, ->,", "*->": "Prolog's soft cut, *->,",
	"-->": "a grammar rule, -->,", `"`: "a string", "{": "a goal in braces",
}

var (
	prologSign       = regexp.MustCompile(`^[-+*/\\^<>=~:.?@#&$]+`)
	prologQuantifier = regexp.MustCompile(`^(forall\s|exists\s|∀|∃)\s*((?:[\p{Lu}_][\pL\pN_]*[\s,]*)+)[.:]`)
)

// A prologScanner knows which kind of bracket it is in, since a comma means "and" everywhere but between arguments.
type prologScanner struct {
	scanner
	inArguments []bool
	inList      []bool
}

func (s *prologScanner) open(arguments, list bool) {
	s.inArguments, s.inList = append(s.inArguments, arguments), append(s.inList, list)
	s.emit(meaning{kind: openToken}, 1)
}

func innermost(stack []bool) bool { return len(stack) > 0 && stack[len(stack)-1] }

func (s *prologScanner) next() *Error {
	rest := s.input[s.at:]
	r, size := utf8.DecodeRuneInString(rest)
	switch {
	case r == '\'':
		return s.quotedConstant(rest)
	case r == '(':
		last := len(s.tokens) - 1
		s.open(last >= 0 && s.tokens[last].kind == nameToken && s.tokens[last].end() == s.at, false)
	case r == '[':
		if inside := strings.TrimLeft(rest[1:], " \t\n"); strings.HasPrefix(inside, "]") {
			s.emit(meaning{kind: nameToken, name: Nil, casing: neverVariable}, len(rest)-len(inside)+1)
			break
		}
		s.emit(meaning{kind: nameToken, name: listHead, casing: neverVariable}, 0)
		s.open(true, true)
	case r == ')' || r == ']':
		s.inArguments, s.inList = s.inArguments[:max(len(s.inArguments)-1, 0)], s.inList[:max(len(s.inList)-1, 0)]
		s.emit(meaning{kind: closeToken}, 1)
	case r == ',' && innermost(s.inArguments):
		s.emit(meaning{kind: commaToken}, 1)
	case r == ',':
		s.emit(meaning{kind: connectiveToken, op: sequent.And}, 1)
	case r == '|' && innermost(s.inList):
		s.emit(meaning{kind: commaToken}, 1)
		s.emit(meaning{kind: notToken}, 0) // it marks the tail
	case (r == 'f' || r == 'e' || r == '∀' || r == '∃') && s.quantifier(rest):
	case startsName(r):
		s.casedName(rest)
		if t := s.tokens[len(s.tokens)-1]; len(s.tokens) > 1 && s.tokens[len(s.tokens)-2].endsOperand() && (t.name == "is" || t.name == "mod") {
			return errorAt(s.input, t.offset, "the built-in %s/2 is not part of Horn⊃", t.name)
		}
	default:
		return s.sign(rest, size)
	}
	return nil
}

// listHead stands before the bracket of a list, so that the grammar sees a name with arguments.
const listHead = "\x00["

func (s *prologScanner) sign(rest string, size int) *Error {
	sign := prologSign.FindString(rest[:min(len(rest), 8)])
	switch {
	case sign == "":
		sign = rest[:size]
	case sign[0] == '.' || strings.HasPrefix(sign, `\+`) || strings.HasPrefix(sign, ":-"):
		sign = sign[:min(len(sign), map[bool]int{true: 1, false: 2}[sign[0] == '.'])]
	}
	if m, ok := prologSymbols[sign]; ok {
		s.emit(m, len(sign))
		return nil
	}
	if what, known := prologRefusals[sign]; known {
		return errorAt(s.input, s.at, "%s is not part of Horn⊃", what)
	}
	if prologSign.MatchString(sign) {
		return errorAt(s.input, s.at, "the built-in %s/2 is not part of Horn⊃; define the relation by clauses, as in eq(X, X)", sign)
	}
	return errorAt(s.input, s.at, "%q has no meaning in a program", sign)
}

func (s *prologScanner) quantifier(rest string) bool {
	if !strings.HasPrefix(rest, "forall") && !strings.HasPrefix(rest, "exists") && rest[0] < utf8.RuneSelf {
		return false
	}
	match := prologQuantifier.FindStringSubmatch(rest)
	if match == nil {
		return false
	}
	s.emit(meaning{kind: quantifierToken, op: spellings[strings.TrimSpace(match[1])].op}, len(match[0]))
	head := &s.tokens[len(s.tokens)-1]
	head.wide = true
	for _, name := range strings.Fields(strings.ReplaceAll(match[2], ",", " ")) {
		head.variables = append(head.variables, token{meaning: meaning{kind: nameToken, name: name, casing: alwaysVariable}, offset: head.offset})
	}
	return true
}
