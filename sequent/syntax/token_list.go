package syntax

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/gentzen/gentzen/sequent"
)

// A tokenList answers questions about tokens before they are parsed. Any index may be asked about.
type tokenList []token

func (l tokenList) at(i int) token {
	if i < 0 || i >= len(l) {
		return token{}
	}
	return l[i]
}

func (l tokenList) is(i int, kinds ...tokenKind) bool {
	return i >= 0 && i < len(l) && slices.Contains(kinds, l[i].kind)
}

func (l tokenList) has(kind tokenKind) bool {
	return slices.ContainsFunc(l, func(t token) bool { return t.kind == kind })
}

// touches reports whether no space follows token i.
func (l tokenList) touches(i int) bool { return i >= 0 && i+1 < len(l) && l[i].end() == l[i+1].offset }

// isWord reports whether token i is a name that is not quoted. A quoted one is never taken apart.
func (l tokenList) isWord(i int) bool { return l.is(i, nameToken) && l[i].text[0] != '\'' }

// isBare reports whether token i is a name with no arguments.
func (l tokenList) isBare(i int) bool { return l.is(i, nameToken) && !l.is(i+1, openToken) }

// isBinder reports whether token i is a quantifier whose variables are still to come.
func (l tokenList) isBinder(i int) bool { return l.is(i, quantifierToken) && l[i].variables == nil }

func (l tokenList) startsFormula(i int) bool {
	return l.is(i, nameToken, openToken, notToken, minusToken, quantifierToken, truthToken)
}

// partners returns for each bracket the index of its other half, and for any other token its own.
func (l tokenList) partners() []int {
	partners := make([]int, len(l))
	var opened []int
	for i := range l {
		partners[i] = i
		switch last := len(opened) - 1; {
		case l[i].kind == openToken:
			opened = append(opened, i)
		case l[i].kind == closeToken && last >= 0:
			partners[i], partners[opened[last]], opened = opened[last], i, opened[:last]
		}
	}
	return partners
}

// maxLookahead bounds each look ahead, so that no input takes quadratic time.
const maxLookahead = 256

// groupHas reports whether a token of the brackets that open at i passes a test.
func (l tokenList) groupHas(i int, test func(token) bool) bool {
	depth := 0
	for _, t := range l[i:min(len(l), i+maxLookahead)] {
		depth += boolToInt(t.kind == openToken) - boolToInt(t.kind == closeToken)
		if depth == 0 || test(t) {
			return depth > 0
		}
	}
	return false
}

func (t token) isLogical() bool {
	return slices.Contains([]tokenKind{connectiveToken, notToken, relationToken, quantifierToken, truthToken}, t.kind)
}

// A role is what a name's neighbours make of it.
type role uint8

const (
	asFormula role = iota
	asTerm
	asVariable // just after its quantifier
)

func (l tokenList) roles() []role {
	roles := make([]role, len(l))
	partners := l.partners()
	argumentsEnd := -1
	for i := range l {
		last := i
		if l.is(i+1, openToken) {
			last = partners[i+1]
		}
		switch {
		case l.isBinder(i):
			for _, v := range l.variablesAfter(i) {
				roles[v] = asVariable
			}
		case l[i].kind != nameToken || roles[i] == asVariable:
		case i < argumentsEnd:
			roles[i] = asTerm
		case l.is(i-1, relationToken, arithmeticToken), l.is(last+1, relationToken, arithmeticToken, minusToken):
			roles[i], argumentsEnd = asTerm, last
		case l.is(i+1, openToken) && l.holdsArguments(i+1):
			argumentsEnd = last
		}
	}
	return roles
}

var letterQuantifierChain = regexp.MustCompile(`^([AE][w-z])+$`)

// holdsArguments tells the brackets of p(a) from those of Ax(Fx) and Pv(Q & R), which hold a formula.
func (l tokenList) holdsArguments(open int) bool {
	isQuantified := letterQuantifierChain.MatchString(l[open-1].name) && l.groupHas(open, isUpperName)
	return !isQuantified && !l.groupHas(open, token.isLogical)
}

// variablesAfter returns the indices of the variables of the quantifier at i: x and y in "∀x y." and in "∀x, y.".
func (l tokenList) variablesAfter(i int) []int {
	if !l.is(i+1, nameToken) {
		return nil
	}
	list, known := []int{i + 1}, 1
	for next := i + 2; next < i+maxLookahead; next++ {
		isRepeat := func(v int) bool { return l[v].name == l.at(next).name }
		switch {
		case l.is(next, dotToken):
			return list
		case l.is(next, commaToken) && known == 1 && !l.is(next-2, commaToken):
			known = len(list)
			if known > 1 || !l.is(next+2, commaToken, dotToken) {
				return list
			}
		case l.is(next, commaToken):
		case l.is(next, nameToken) && !startsUpper(l[next].name) && !slices.ContainsFunc(list, isRepeat):
			list = append(list, next)
		default:
			return list[:known]
		}
	}
	return list[:known]
}

// names returns those that have one of the roles.
func (l tokenList) names(roles []role, wanted ...role) map[string]bool {
	names := map[string]bool{}
	for i, t := range l {
		if t.kind == nameToken && slices.Contains(wanted, roles[i]) {
			names[t.name] = true
		}
	}
	return names
}

// as returns a token in t's place, with the meaning of a plain spelling.
func (t token) as(spelling string) token {
	return token{meaning: spellings[spelling], offset: t.offset, text: t.text}
}

// mark returns a bracket or another mark that was not typed, in t's place.
func (t token) mark(spelling string) token {
	return token{meaning: spellings[spelling], offset: t.offset, text: spelling}
}

// piece returns the name that is bytes from…to of the name t.
func (t token) piece(from, to int) token {
	piece := token{kind: nameToken, name: t.name[from:to], offset: t.offset, text: t.name[from:to]}
	if t.name == t.text {
		piece.offset += from
	}
	return piece
}

// letters cuts a name into letters, each with its digits and primes: Rx₁y' is R, x₁, y'. It returns
// nil for a name that cannot be cut so.
func (t token) letters() (letters []token) {
	for start := 0; start < len(t.name); {
		first, size := utf8.DecodeRuneInString(t.name[start:])
		end := start + size + prefixLength(t.name[start+size:], func(r rune) bool { return !unicode.IsLetter(r) })
		if !unicode.IsUpper(first) && !unicode.IsLower(first) || t.name[end-1] == '_' || len(letters) == maxLookahead {
			return nil
		}
		letters, start = append(letters, t.piece(start, end)), end
	}
	return letters
}

func (t token) isOneLetter() bool { return t.kind == nameToken && len(t.letters()) == 1 }

// isSentenceLetter reports whether books would use the name for a proposition or a predicate, and not for an object.
func (t token) isSentenceLetter() bool {
	first, _ := utf8.DecodeRuneInString(t.name)
	return t.isOneLetter() && (unicode.IsUpper(first) || strings.ContainsRune("pqrsφψχ", first))
}

func startsUpper(name string) bool {
	first, _ := utf8.DecodeRuneInString(name)
	return unicode.IsUpper(first)
}

func isUpperName(t token) bool { return t.kind == nameToken && startsUpper(t.name) }

func quantifierSign(universal bool) string {
	if universal {
		return Unicode.Symbol(sequent.Forall)
	}
	return Unicode.Symbol(sequent.Exists)
}

func boolToInt(b bool) int {
	if b {
		return 1
	}
	return 0
}
