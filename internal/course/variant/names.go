package variant

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/gentzen/gentzen/internal/course/seeded"
	"github.com/gentzen/gentzen/sequent"
)

// Only a letter is renamed, with any index that it has: p1 and p2 may become r1 and r2. A word means something.

type role int

const (
	predicate role = iota
	function
	constant
	variable
)

// A symbol is a name with what it stands for.
type symbol struct {
	name string
	role role
}

const (
	smallLetters   = "abcdefghijklmnopqrstuvwxyz"
	capitalLetters = "ABCDEFGHIJKLMNOPQRSTUVWXYZ"
	greekLetters   = "αβγδζηθκμνξρστφχψω"
	indexSigns     = "0123456789_'₀₁₂₃₄₅₆₇₈₉"
)

// letterOf returns the letter that a name consists of, but for an index.
func letterOf(name string) (letter rune, isLetter bool) {
	letter, size := utf8.DecodeRuneInString(name)
	return letter, strings.ContainsRune(smallLetters+capitalLetters+greekLetters, letter) &&
		strings.Trim(name[size:], indexSigns) == ""
}

// poolFor returns the letters that may take the place of one. They leave out those that look like a digit,
// and v, A, E, F and T, which are signs in some notations.
func poolFor(letter rune, r role, hasTerms bool) string {
	isCapital := strings.ContainsRune(capitalLetters, letter)
	switch {
	case strings.ContainsRune(greekLetters, letter):
		return "αβγδθρσφχψ"
	case isCapital && r == variable:
		return "XYZUW"
	case isCapital:
		return "BCDGHKMNPQRS"
	case !hasTerms:
		return "pqrstmnabcduw"
	}
	return [...]string{predicate: "pqrstmn", function: "fghjk", constant: "abcde", variable: "xyzuw"}[r]
}

// symbolsIn returns the names of s in reading order.
func symbolsIn(s sequent.Sequent) (symbols []symbol) {
	seen := map[symbol]bool{}
	add := func(name string, r role) {
		if sym := (symbol{name, r}); !seen[sym] {
			seen[sym], symbols = true, append(symbols, sym)
		}
	}
	addTerm := func(t *sequent.Term) bool {
		switch {
		case t.Arity() > 0:
			add(t.Name(), function)
		case t.Kind() == sequent.Applied:
			add(t.Name(), constant)
		}
		return true
	}
	for _, f := range s.All() {
		f.Walk(func(g *sequent.Formula) bool {
			switch {
			case g.Op().IsQuantifier():
				add(g.Variable(), variable)
			case g.Op() == sequent.Atom:
				add(g.Atom().Name(), predicate)
				g.WalkTerms(addTerm)
			}
			return true
		})
	}
	return symbols
}

// reservedLetters returns those that mean something beside these symbols, as s does beside 0.
// They are neither changed nor given.
func reservedLetters(symbols []symbol) (letters []rune) {
	if slices.Contains(symbols, symbol{"0", constant}) {
		letters = append(letters, 's', 'S') // the successor
	}
	if slices.Contains(symbols, symbol{"*", function}) {
		letters = append(letters, 'e', 'i') // the unit and the inverse
	}
	if slices.ContainsFunc(symbols, func(sym symbol) bool { return strings.IndexAny(sym.name, "0123456789") == 1 }) {
		letters = append(letters, 'd', 'w') // a countermodel has the elements d0, d1 and the worlds w0, w1
	}
	return letters
}

// newNames gives different letters different new ones, so that no two names meet, bound or free.
func newNames(s sequent.Sequent, random *seeded.Rand) map[string]string {
	symbols := symbolsIn(s)
	hasTerms := slices.ContainsFunc(symbols, func(sym symbol) bool { return sym.role != predicate })
	taken := reservedLetters(symbols)
	given := map[rune]rune{}
	for _, letter := range taken {
		given[letter] = letter
	}
	isTaken := func(letter rune) bool { return slices.Contains(taken, letter) }
	names := map[string]string{}
	for _, sym := range symbols {
		letter, isLetter := letterOf(sym.name)
		if !isLetter {
			continue
		}
		if _, isGiven := given[letter]; !isGiven {
			free := slices.DeleteFunc([]rune(poolFor(letter, sym.role, hasTerms)), isTaken)
			if len(free) == 0 { // the old letters are always enough
				free = slices.DeleteFunc(oldLetters(symbols, letter), isTaken)[:1]
			}
			given[letter] = seeded.Pick(random, free)
			taken = append(taken, given[letter])
		}
		if given[letter] != letter {
			names[sym.name] = string(given[letter]) + sym.name[utf8.RuneLen(letter):]
		}
	}
	return names
}

// oldLetters returns the letters in use, after the one that is preferred.
func oldLetters(symbols []symbol, preferred rune) []rune {
	letters := []rune{preferred}
	for _, sym := range symbols {
		if letter, isLetter := letterOf(sym.name); isLetter {
			letters = append(letters, letter)
		}
	}
	return letters
}
