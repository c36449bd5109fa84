package syntax

import (
	"slices"
	"strings"
)

// A juxtaposition is a name in the place of a formula that could be a predicate with its arguments, as Rxa could be
// R(x,a).
type juxtaposition struct {
	index, last int // its tokens: Rf(x)y has five
	predicate   token
	arguments   []tokenList
	// continuesAfterBracket says that a name follows a bracket, as in Rf(x)y. No plain text has that.
	continuesAfterBracket bool
	// binders are the quantifiers around it whose variables are among its letters.
	binders []*scope
}

// A scope is a quantifier's, as far as brackets tell.
type scope struct {
	depth int
	// isUsed says that its variable stands somewhere as a name of its own.
	isUsed, hasEnded bool
}

// A signature is a predicate letter with its number of arguments.
type signature struct {
	letter string
	arity  int
}

func (r juxtaposition) key() signature { return signature{r.predicate.name, len(r.arguments)} }

func (r juxtaposition) isApplied() bool { return r.last > r.index }

// A nameUsage records how a text uses its names, which tells Rxa from Rain.
type nameUsage struct {
	partialReading
	roles          []role
	partners       []int
	juxtapositions []juxtaposition
	// spellings are the different juxtapositions of each predicate.
	spellings map[signature]map[string]bool
	// bracketed are the predicates that are also written as in F(x).
	bracketed map[signature]bool
	// terms are the names of constants and functions, by whether they take arguments.
	terms map[bool]map[string]bool
	// equated are the names that stand beside = or ≠.
	equated      map[string]bool
	isQuantified bool
}

func collectNameUsage(d partialReading) *nameUsage {
	s := &nameUsage{
		partialReading: d, roles: d.roles(), partners: d.partners(), spellings: map[signature]map[string]bool{},
		bracketed: map[signature]bool{}, terms: map[bool]map[string]bool{false: {}, true: {}}, equated: map[string]bool{},
	}
	s.isQuantified = d.has(quantifierToken)
	scopes, depth, skipTo := map[string]*scope{}, 0, 0
	var open []*scope
	for i, t := range d.tokenList {
		depth += boolToInt(t.kind == openToken) - boolToInt(t.kind == closeToken)
		if d.is(i, closeToken) && d.isBinder(i-2) && len(open) > 0 { // (∀x)
			open[len(open)-1].depth = depth
		}
		isBetweenFormulas := d.is(i, turnstileToken, semicolonToken) ||
			t.kind == commaToken && depth == 0 && i > 0 && s.roles[i-1] != asVariable
		for len(open) > 0 && (isBetweenFormulas || open[len(open)-1].depth > depth) {
			open[len(open)-1].hasEnded, open = true, open[:len(open)-1]
		}
		for _, v := range s.boundAt(i) {
			scopes[v.name] = &scope{depth: depth}
			open = append(open, scopes[v.name])
		}
		if t.kind != nameToken || s.roles[i] == asVariable {
			continue
		}
		if bound := scopes[t.name]; bound != nil && !bound.hasEnded {
			bound.isUsed = true
			continue
		}
		if i >= skipTo && s.roles[i] == asFormula {
			skipTo = s.noteAtom(i, scopes) + 1
		} else if s.roles[i] == asTerm {
			s.terms[d.is(i+1, openToken)][t.name] = true
			s.equated[t.name] = s.equated[t.name] || d.is(i-1, relationToken) || d.is(i+1, relationToken)
		}
	}
	return s
}

func (s *nameUsage) boundAt(i int) []token {
	if s.roles[i] == asVariable {
		return []token{s.at(i)}
	}
	return s.at(i).variables
}

// noteAtom records the atom that begins at i, and returns the index of its last token.
func (s *nameUsage) noteAtom(i int, scopes map[string]*scope) int {
	letters := s.at(i).letters()
	if len(letters) == 1 && s.is(i+1, openToken) {
		s.bracketed[signature{letters[0].name, s.countArguments(i + 1)}] = true
	}
	if len(letters) < 2 || !s.isWord(i) {
		return i
	}
	r := juxtaposition{index: i, last: i, predicate: letters[0]}
	for letters = letters[1:]; letters != nil; {
		for _, letter := range letters {
			r.arguments = append(r.arguments, tokenList{letter})
		}
		letters = nil
		if s.is(r.last+1, openToken) {
			end, argument := s.partners[r.last+1], &r.arguments[len(r.arguments)-1]
			*argument, r.last = append(*argument, s.tokenList[r.last+1:end+1]...), end
			if s.touches(end) && s.isWord(end+1) && s.at(end+1).letters() != nil {
				letters, r.last, r.continuesAfterBracket = s.at(end+1).letters(), end+1, true
			}
		}
	}
	isCapital := func(argument tokenList) bool { return startsUpper(argument[0].name) }
	if slices.ContainsFunc(r.arguments, isCapital) || s.is(r.last+1, nameToken) {
		return i
	}
	for _, argument := range r.arguments {
		if bound := scopes[argument[0].name]; len(argument) == 1 && bound != nil && !bound.hasEnded {
			r.binders = append(r.binders, bound)
		}
	}
	if s.spellings[r.key()] == nil {
		s.spellings[r.key()] = map[string]bool{}
	}
	s.juxtapositions, s.spellings[r.key()][s.at(i).name] = append(s.juxtapositions, r), true
	return r.last
}

func (s *nameUsage) countArguments(open int) int {
	count := 1
	for i := open + 1; i < s.partners[open]; i = max(i, s.partners[i]) + 1 {
		count += boolToInt(s.is(i, commaToken))
	}
	return count
}

func (r juxtaposition) plain() string {
	var arguments []string
	for _, argument := range r.arguments {
		text := argument[0].name
		if len(argument) > 1 {
			text += "(…)"
		}
		arguments = append(arguments, text)
	}
	return r.predicate.name + "(" + strings.Join(arguments, ",") + ")"
}

func (r juxtaposition) tokens() []token {
	tokens, separator := []token{r.predicate}, "("
	for _, argument := range r.arguments {
		tokens, separator = append(append(tokens, argument[0].mark(separator)), argument...), ","
	}
	return append(tokens, tokens[len(tokens)-1].mark(")"))
}
