package syntax

import (
	"slices"
	"strings"
)

// This file has Carnap's conventions of writing signs as letters, with no space around them.

// unspacedOr reads "PvQ" and "(P&Q)v~R".
func unspacedOr(d partialReading) (p rewrite) {
	if !slices.ContainsFunc(d.tokenList, func(t token) bool { return strings.Contains(t.name, "v") }) {
		return p
	}
	roles := d.roles()
	alone, variables, terms := d.names(roles, asFormula), d.names(roles, asVariable), d.names(roles, asTerm)
	if variables["v"] || terms["v"] {
		return p
	}
	for i, t := range d.tokenList {
		if d.isWord(i) && len(t.name) == 2 && startsUpper(t.name) && t.name[1] == 'v' && !d.startsFormula(i+1) {
			return rewrite{} // in Av(Fv) it is a variable
		}
		pieces := d.piecesAroundV(i, alone)
		if pieces == nil {
			continue
		}
		p.replace(i, pieces...)
		isShort := !terms[t.name] || d.is(i+1, minusToken)
		isKnown := pieces[0].kind == connectiveToken || roles[i] == asVariable && !terms[t.name]
		for n, piece := range pieces {
			letters := piece.letters()
			isApplied := n == len(pieces)-1 && d.is(i+1, openToken)
			holdsVariable := slices.ContainsFunc(letters, func(letter token) bool { return variables[letter.name] })
			isShort = isShort && (len(letters) < 2 || len(letters) == 2 && !isApplied)
			isKnown = isKnown || alone[piece.name] && !terms[t.name] || holdsVariable && !isApplied && !variables[t.name]
		}
		if isShort || isKnown || d.isCarnap {
			p.record(certain, t, "the v in %s is ∨", t.name)
		}
	}
	return p
}

// piecesAroundV cuts the name at i into atoms with ∨ between them, or returns nil if they would not look like atoms.
func (d partialReading) piecesAroundV(i int, alone map[string]bool) (pieces []token) {
	t := d.at(i)
	if !d.isWord(i) || !strings.Contains(t.name, "v") || t.name == "v" {
		return nil
	}
	parts, start := strings.Split(t.name, "v"), 0
	isUpper := strings.ToLower(t.name) != t.name
	followsOperand := d.at(i-1).endsOperand() && !d.isBinder(i-2)
	// The first piece may end an atom that began earlier, as in a=bvP, and the last may begin one, as in Pva=b.
	endsAtom := d.is(i-1, relationToken) && d.at(i-1).text != ">" || d.is(i-1, closeToken) && d.touches(i-1)
	beginsAtom := d.is(i+1, relationToken) && d.at(i+1).text != ">" || d.isLeftOfEquation(i+1)
	for n, part := range parts {
		piece, isFirst, isLast := t.piece(start, start+len(part)), n == 0, n == len(parts)-1
		isLetter := piece.isSentenceLetter() || piece.isOneLetter() && alone[part]
		switch {
		case part == "" && (isFirst && followsOperand || isLast && d.isFormulaAt(i+1)):
		case startsUpper(part), isLetter && !isUpper, isFirst && part != "" && d.isBinder(i-1) && isUpper,
			piece.isOneLetter() && (isFirst && endsAtom || isLast && beginsAtom):
			pieces = append(pieces, piece)
		default:
			return nil
		}
		start += len(part) + 1
		if !isLast {
			pieces = append(pieces, t.piece(start-1, start).as("∨"))
		}
	}
	return pieces
}

// isFormulaAt reports whether what begins at i could not be the arguments of Inv(X), or the rest of a difference.
func (d partialReading) isFormulaAt(i int) bool {
	switch {
	case d.is(i, openToken):
		return d.groupHas(i, token.isLogical) || d.isCarnap && d.groupHas(i, isUpperName)
	case d.is(i, minusToken):
		return d.isCarnap || d.at(i+1).isSentenceLetter()
	case d.is(i, nameToken):
		return d.isCarnap || d.at(i).isSentenceLetter()
	}
	return d.startsFormula(i)
}

// letterQuantifiers reads "AxEy(Rxy)", in a text that has no other quantifier.
func letterQuantifiers(d partialReading) (p rewrite) {
	if d.has(quantifierToken) {
		return p
	}
	for i, t := range d.tokenList {
		if !d.isWord(i) || t.name[0] != 'A' && t.name[0] != 'E' {
			continue
		}
		var heads []token
		letters, length := t.letters(), 0
		for d.beginsWithQuantifier(i, letters) {
			sign, variable := quantifierSign(letters[0].name == "A"), letters[1]
			heads = append(heads, letters[0].as(sign), variable)
			letters, length = letters[2:], length+1+len(variable.name)
			isUsual := strings.ContainsAny(variable.name[:1], "wxyz") || len(letters) <= 1
			if d.isCarnap || isUsual && d.isUsedAfter(i, letters, variable.name) {
				p.record(certain, t, "%s%s is %s%[2]s", heads[len(heads)-2].text, variable.name, sign)
			}
		}
		if len(letters) > 0 && heads != nil {
			heads = append(heads, t.piece(length, len(t.name)))
		}
		if heads != nil {
			p.replace(i, heads...)
		}
	}
	return p
}

// beginsWithQuantifier reports whether the last letters of the name at i begin with Ax or Ex, and a formula follows.
func (d partialReading) beginsWithQuantifier(i int, letters []token) bool {
	if len(letters) < 2 || letters[0].name != "A" && letters[0].name != "E" || startsUpper(letters[1].name) {
		return false
	}
	isFormula := func(t token) bool { return t.isLogical() || isUpperName(t) }
	isUsual := strings.ContainsAny(letters[1].name[:1], "wxyz")
	switch rest := letters[2:]; {
	case len(rest) > 0 && startsUpper(rest[0].name):
		return true
	case len(rest) > 0: // Axx=x, Axf(x)=x
		return len(rest) == 1 && isUsual && (d.is(i+1, relationToken) && d.at(i+1).text != ">" || d.isLeftOfEquation(i+1))
	case d.is(i+1, openToken):
		return d.groupHas(i+1, isFormula)
	}
	return d.startsFormula(i+1) || d.at(i+1).text == "." && d.startsFormula(i+2) && d.touches(i)
}

// isLeftOfEquation reports whether brackets open at i, and = follows them.
func (d partialReading) isLeftOfEquation(i int) bool {
	end := i
	for d.is(i, openToken) && end < i+maxLookahead && !d.is(end, closeToken) {
		end++
	}
	for d.is(end, closeToken) {
		end++
	}
	return end > i && d.is(end, relationToken) && d.at(end).text != ">"
}

// isUsedAfter reports whether a variable occurs in the rest of the name at i, or after that name.
func (d partialReading) isUsedAfter(i int, rest []token, variable string) bool {
	isVariable := func(t token) bool { return t.name == variable }
	if slices.ContainsFunc(rest, isVariable) {
		return true
	}
	for next := i + 1; next < i+maxLookahead && !d.is(next, turnstileToken); next++ {
		t := d.at(next)
		isAtom := isUpperName(t) && (d.isBare(next) && !d.is(i+1, openToken) || len(rest) == 0)
		if isVariable(t) || isAtom && slices.ContainsFunc(t.letters(), isVariable) {
			return true
		}
	}
	return false
}
