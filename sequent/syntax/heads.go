package syntax

import (
	"slices"
	"sort"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/gentzen/gentzen/sequent"
)

const (
	maxNesting = 5000
	// maxListedNames bounds the look-ahead for a list such as "∀x, y, z.".
	maxListedNames = 256
)

// headReader joins each quantifier with its names and its dot into one token.
// Which names are its own depends on the text after them, which a grammar cannot see.
type headReader struct {
	input       string
	tokens      []token
	occurrences map[string][]int // of each name, as indices into tokens
	groupEnd    []int            // for each token, where the brackets or the side around it end
}

// joinQuantifierHeads reuses the slice.
func joinQuantifierHeads(input string, tokens []token) ([]token, *Error) {
	r := &headReader{input: input, tokens: tokens, occurrences: map[string][]int{}}
	if err := r.index(); err != nil {
		return nil, err
	}
	if !tokenList(tokens).has(quantifierToken) {
		return tokens, nil
	}
	for i := range tokens {
		if name := tokens[i].name; tokens[i].kind == nameToken {
			r.occurrences[name] = append(r.occurrences[name], i)
		}
	}
	joined := tokens[:0] // it never overtakes the reading
	for i := 0; i < len(tokens); {
		t, next := tokens[i], i+1
		if t.kind == quantifierToken && t.variables == nil {
			var err *Error
			t, next, err = r.head(i)
			if err != nil {
				return nil, err
			}
			if n := len(joined); n > 0 && joined[n-1].kind == openToken && r.kindAt(next) == closeToken && !t.wide {
				joined, next = joined[:n-1], next+1 // (∀x)
			}
		}
		joined, i = append(joined, t), next
	}
	return joined, nil
}

// index also checks the brackets: it can say more about them than the grammar could.
func (r *headReader) index() *Error {
	r.groupEnd = make([]int, len(r.tokens))
	var opened []int
	members := [][]int{nil}
	endGroup := func(end int) {
		for _, i := range members[len(members)-1] {
			r.groupEnd[i] = end
		}
		members[len(members)-1] = nil
	}
	for i, t := range r.tokens {
		switch t.kind {
		case quantifierToken:
			members[len(members)-1] = append(members[len(members)-1], i)
		case turnstileToken, semicolonToken:
			endGroup(i)
		case openToken:
			opened, members = append(opened, i), append(members, nil)
			if len(opened) > maxNesting {
				return tooDeep(r.input, t.offset)
			}
		case closeToken:
			if len(opened) == 0 {
				return errorAt(r.input, t.offset, "this %s closes no bracket", t.text)
			}
			if want := closerOf(r.tokens[opened[len(opened)-1]]); want != t.text {
				return errorAt(r.input, t.offset, "expected %s, found %s", want, t.text)
			}
			endGroup(i)
			opened, members = opened[:len(opened)-1], members[:len(members)-1]
		}
	}
	if len(opened) > 0 {
		t := r.tokens[opened[len(opened)-1]]
		return errorAt(r.input, t.offset, "this %s is never closed: expected %s", t.text, closerOf(t))
	}
	endGroup(len(r.tokens))
	return nil
}

func closerOf(open token) string {
	switch open.text {
	case "[":
		return "]"
	case "{":
		return "}"
	case `\{`:
		return `\}`
	}
	return ")"
}

func tooDeep(input string, offset int) *Error {
	return errorAt(input, offset, "this is nested deeper than the limit of 5,000")
}

func (r *headReader) kindAt(i int) tokenKind {
	if i >= len(r.tokens) {
		return ignored
	}
	return r.tokens[i].kind
}

func (r *headReader) occursBetween(name string, from, to int) bool {
	places := r.occurrences[name]
	i := sort.SearchInts(places, from)
	return i < len(places) && places[i] < to
}

// head reads the quantifier at start, and returns it with the index of the token after it.
func (r *headReader) head(start int) (token, int, *Error) {
	head := r.tokens[start]
	if r.kindAt(start+1) != nameToken {
		offset := len(r.input)
		if start+1 < len(r.tokens) {
			offset = r.tokens[start+1].offset
		}
		return head, 0, errorAt(r.input, offset, "expected a variable after %s", head.text)
	}
	var names []token
	next := start + 2
	for i := start + 1; r.kindAt(i) == nameToken && len(names) < maxListedNames; i++ {
		names = append(names, r.tokens[i])
		ender := r.kindAt(i + 1)
		if ender != dotToken && ender != commaToken {
			continue
		}
		i++
		unused := slices.IndexFunc(names, func(n token) bool { return !r.occursBetween(n.name, i, r.groupEnd[start]) })
		switch {
		case len(names) == 1 || unused < 0:
			head.variables, head.wide, next = names, true, i+1
		case ender == dotToken:
			n := names[unused]
			return head, 0, errorAt(r.input, n.offset,
				"%s does not occur after the dot, so these names are not a list of variables: give each its own quantifier", n.text)
		}
		if ender == dotToken {
			break
		}
	}
	if head.variables == nil {
		head.variables = names[:1]
		if variable, rest, ok := r.splitOffVariable(start); ok {
			head.variables, r.tokens[start+1], next = []token{variable}, rest, start+1
		}
	}
	return head, next, nil
}

// splitOffVariable reads the textbook's ∀xP(x), where no space follows the variable.
func (r *headReader) splitOffVariable(start int) (variable, rest token, ok bool) {
	whole, end := r.tokens[start+1], r.groupEnd[start]
	first, length := utf8.DecodeRuneInString(whole.name)
	length += prefixLength(whole.name[length:], func(r rune) bool { return !unicode.IsLetter(r) })
	variable, rest = whole, whole
	variable.name, rest.name, rest.offset = whole.name[:length], whole.name[length:], whole.offset+length
	variable.text, rest.text = variable.name, rest.name
	second, _ := utf8.DecodeRuneInString(rest.name)
	used := r.occursBetween(variable.name, start+2, end) || unicode.IsUpper(second) && strings.Contains(rest.name, variable.name)
	return variable, rest, whole.name == whole.text && rest.name != "" && unicode.IsLower(first) && used &&
		r.kindAt(start+2) != nameToken && !r.occursBetween(whole.name, start+2, end)
}

// withArrowAsTurnstile reads the ⇒ of "A, B ⇒ C" as the turnstile.
func withArrowAsTurnstile(tokens []token) []token {
	if at, isNeeded := soleDoubleArrow(tokens); isNeeded {
		tokens = slices.Clone(tokens)
		tokens[at].kind = turnstileToken
	}
	return tokens
}

// soleDoubleArrow returns the index of the one unbracketed ⇒ or => of a text with no turnstile, or -1.
// isNeeded says that the text is no sequent unless that is its turnstile.
func soleDoubleArrow(tokens []token) (at int, isNeeded bool) {
	var arrows []int
	depth, commas := 0, false
	for i, t := range tokens {
		switch {
		case t.kind == turnstileToken:
			return -1, false
		case t.kind == openToken:
			depth++
		case t.kind == closeToken:
			depth--
		case depth > 0:
		case t.kind == commaToken:
			commas = true
		case t.kind == connectiveToken && t.op == sequent.Supset && t.text != "⊃" && t.text != `\supset`:
			arrows = append(arrows, i)
		}
	}
	if len(arrows) != 1 {
		return -1, false
	}
	return arrows[0], commas || arrows[0] == 0 || arrows[0] == len(tokens)-1
}

// checkBrackets says which bracket, if any, has no partner.
func checkBrackets(input string, tokens []token) *Error {
	return (&headReader{input: input, tokens: tokens}).index()
}
