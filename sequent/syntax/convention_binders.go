package syntax

import (
	"slices"
	"strings"
)

// This file has the other ways to write a quantifier.

// macroArguments reads the [x] of \lforall[x][…], and the {x} of \forall{x}.
func macroArguments(d partialReading) (p rewrite) {
	for i := range d.tokenList {
		if d.isBinder(i) && d.is(i+1, openToken) && d.is(i+2, nameToken) && d.is(i+3, closeToken) {
			p.record(certain, d.at(i+1), "%s is the variable", d.at(i+2).name)
			p.replace(i + 1)
			p.replace(i + 3)
		}
	}
	return p
}

// wordQuantifiers reads Prover9's "all x p(x)" and GAPT's "!x p(x)".
func wordQuantifiers(d partialReading) (p rewrite) {
	if !slices.ContainsFunc(d.tokenList, func(t token) bool { return t.text == "all" || t.text == "!" }) {
		return p
	}
	lastBare := map[string]int{}
	for i, t := range d.tokenList {
		if d.isBare(i) {
			lastBare[t.name] = i
		}
	}
	for i, t := range d.tokenList {
		hasBody := d.is(i+1, nameToken) && (d.startsFormula(i+2) || d.is(i+2, dotToken, commaToken))
		isUsedLater := lastBare[d.at(i+1).name] > i+2 && !d.is(i+2, commaToken)
		if hasBody && (t.text == "all" || t.text == "!" && isUsedLater && !d.at(i+1).isSentenceLetter()) {
			p.record(likely, t, "%s is ∀", t.text)
			p.replace(i, t.as("∀"))
		}
	}
	return p
}

// bracketQuantifiers reads Copi's "(x)Fx", and "(Ex)Fx".
func bracketQuantifiers(d partialReading) (p rewrite) {
	headEnd := -1 // of the last quantifier in brackets
	for i := range d.tokenList {
		if d.is(i, closeToken) && d.isBinder(i-2) {
			headEnd = i
		}
		isArgument := d.at(i-1).endsOperand() && i-1 != headEnd && !d.isBinder(i-2)
		if !d.is(i, openToken) || !d.isWord(i+1) || !d.is(i+2, closeToken) || !d.startsFormula(i+3) || isArgument {
			continue
		}
		name := d.at(i + 1)
		letters := name.letters()
		isSum := d.is(i+3, minusToken) && !d.touches(i+3) && !isUpperName(d.at(i+4))
		hasLetter := len(letters) == 2 && (letters[0].name == "A" || letters[0].name == "E")
		if isSum || len(letters) != 1 && !hasLetter || startsUpper(letters[len(letters)-1].name) {
			continue
		}
		sign, variable := quantifierSign(letters[0].name != "E"), letters[len(letters)-1]
		if strings.ContainsAny(variable.name[:1], "uvwxyz") || d.requested == copi { // "(p) q" lacks a connective
			p.record(likely, d.at(i), "(%s) is %s%s", name.name, sign, variable.name)
			p.replace(i+1, name.mark(sign), variable)
			headEnd = i + 2
		}
	}
	return p
}

// variablesWithCommas reads "∀x,y (…)", whose list does not end in a dot. In Lean's "∀ x, p x" the comma ends the
// list, so the later names must be letters from u to z that stand as terms further on.
func variablesWithCommas(d partialReading) (p rewrite) {
	var lastAsTerm map[string]int
	for i := range d.tokenList {
		if !d.isBinder(i) || !d.is(i+1, nameToken) || !d.is(i+2, commaToken) {
			continue
		}
		if lastAsTerm == nil {
			lastAsTerm = d.lastUsesAsTerms(d.roles())
		}
		isVariable := func(at int) bool {
			t := d.at(at)
			return t.isOneLetter() && strings.ContainsAny(t.name[:1], "uvwxyz") && lastAsTerm[t.name] > at+1
		}
		last := i + 1
		for d.is(last+1, commaToken) && isVariable(last+2) {
			last += 2
		}
		if last == i+1 || !d.startsFormula(last+1) || d.is(last+1, minusToken) {
			continue
		}
		p.record(likely, d.at(i+2), "the comma parts two variables")
		for comma := i + 2; comma < last; comma += 2 {
			p.replace(comma, d.at(i))
		}
	}
	return p
}

// runTogetherVariables reads "∀xy R(x,y)", in which nothing is named xy.
func runTogetherVariables(d partialReading) (p rewrite) {
	var roles []role
	var used map[string]int
	for i, t := range d.tokenList {
		if !d.isBinder(i-1) || !d.isWord(i) || len(t.name) < 2 || d.is(i+1, relationToken, arithmeticToken) {
			continue
		}
		if roles == nil {
			roles = d.roles()
			used = d.lastUsesAsTerms(roles)
		}
		var heads []token
		for _, letter := range t.letters() {
			isRepeat := slices.ContainsFunc(heads, func(earlier token) bool { return earlier.name == letter.name })
			if used[letter.name] == 0 || startsUpper(letter.name) || isRepeat {
				heads = nil
				break
			}
			heads = append(heads, d.at(i-1), letter)
		}
		if len(heads) > 2 && used[t.name] == 0 {
			p.record(likely, t, "%s is several variables", t.name)
			p.replace(i, heads[1:]...)
		}
	}
	return p
}

// lastUsesAsTerms has the names that stand with no arguments, and the letters that could be those of an atom Rxy.
// It gives the index just after the last token with each.
func (d partialReading) lastUsesAsTerms(roles []role) map[string]int {
	used := map[string]int{}
	for i, t := range d.tokenList {
		if !d.isBare(i) || roles[i] == asVariable {
			continue
		}
		used[t.name] = i + 1
		if roles[i] == asFormula && startsUpper(t.name) {
			for _, letter := range t.letters() {
				used[letter.name] = i + 1
			}
		}
	}
	return used
}
