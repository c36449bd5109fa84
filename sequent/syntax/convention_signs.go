package syntax

import (
	"slices"
	"strings"

	"github.com/gentzen/gentzen/sequent"
)

// This file has the conventions in which a plain sign means something else.

// markedMetavariables reads the !A of the Open Logic Project's sources, where the ! only picks a font.
func markedMetavariables(d partialReading) (p rewrite) {
	macros := strings.Fields(`\lif \liff \lnot \lfalse \ltrue \lforall \lexists \Sequent \fCenter \Proves \Entails`)
	if !slices.ContainsFunc(d.tokenList, func(t token) bool { return slices.Contains(macros, t.text) }) {
		return p
	}
	for i, t := range d.tokenList {
		if t.text == "!" && d.touches(i) && isUpperName(d.at(i+1)) {
			p.record(certain, t, "!%s is %[1]s", d.at(i+1).name)
			p.replace(i)
		}
	}
	return p
}

// neckAsTurnstile reads GAPT's "p, q :- p". With a full stop at its end, that is a clause of Prolog.
func neckAsTurnstile(d partialReading) (p rewrite) {
	if d.has(turnstileToken) || d.at(len(d.tokenList)-1).text == "." {
		return p
	}
	for i, t := range d.tokenList {
		if t.text == ":" && d.touches(i) && d.is(i+1, minusToken) && !d.isBinder(i-2) {
			p.record(possible, t, ":- is ⊢")
			p.replace(i, t.as("⊢"))
			p.replace(i + 1)
		}
	}
	return p
}

// commaBeforeTherefore reads "A, B, ∴ C".
func commaBeforeTherefore(d partialReading) (p rewrite) {
	for i, t := range d.tokenList {
		if next := d.at(i + 1); (t.kind == commaToken || t.text == ".") && foreignSigns[next.text] == "⊢" {
			p.record(certain, t, "the “%s” before it is dropped", t.text)
			p.replace(i)
		}
	}
	return p
}

// spells reports whether the tokens from i on are the two signs, with no space between them.
func (d partialReading) spells(i int, first, second string) bool {
	return d.at(i).text == first && d.at(i+1).text == second && d.touches(i)
}

// reread proposes a new meaning for each sign at which matches holds. A sign has so many tokens.
func (d partialReading) reread(matches func(i int) bool, length int, sign string) (p rewrite, operands []token) {
	var partners []int
	for i, t := range d.tokenList {
		if !matches(i) {
			continue
		}
		if partners == nil {
			partners = d.partners()
		}
		m, gloss := meaningOfSign(sign)
		typed := d.input[t.offset:d.at(i+length-1).end()]
		p.record(possible, t, "%s is %s", typed, gloss)
		p.replace(i, token{meaning: m, offset: t.offset, text: typed})
		if length == 2 {
			p.replace(i + 1)
		}
		before := i - 1
		if d.is(before, closeToken) && d.is(partners[before]-1, nameToken) {
			before = partners[before] - 1
		}
		operands = append(operands, d.at(before), d.at(i+length))
	}
	return p, operands
}

// confidenceFrom says how sure it is that a sign such as > is a connective, and does not compare objects. Between Fx
// and Gx under ∀x that is likely, between P and Q it is even, and between a and b only possible.
func (d partialReading) confidenceFrom(operands []token) confidence {
	variables := d.names(d.roles(), asVariable)
	isAtom := func(t token) bool {
		holdsVariable := func(letter token) bool { return variables[letter.name] }
		return isUpperName(t) && len(t.letters()) > 1 && slices.ContainsFunc(t.letters()[1:], holdsVariable)
	}
	isObject := func(t token) bool { return t.kind == nameToken && !t.isSentenceLetter() || variables[t.name] }
	switch {
	case slices.ContainsFunc(operands, isAtom):
		return likely
	case slices.ContainsFunc(operands, isUpperName) && d.isCarnap:
		return likely
	case slices.ContainsFunc(operands, isObject):
		return possible
	}
	return even
}

// greaterAsArrow reads Carnap's "P > Q".
func greaterAsArrow(d partialReading) rewrite {
	isSign := func(i int) bool { return d.at(i).text == ">" }
	p, operands := d.reread(isSign, 1, "→")
	if operands == nil {
		return p
	}
	p.confidence = d.confidenceFrom(operands)
	for i := range p.edits {
		if isSign(i+2) && p.confidence == possible && d.requested != carnap {
			return rewrite{} // a > b > c is a slip, and no implication
		}
	}
	return p
}

// diamondAsIff reads Carnap's "P <> Q".
func diamondAsIff(d partialReading) rewrite {
	p, operands := d.reread(func(i int) bool { return d.spells(i, "<", ">") }, 2, "↔")
	if operands != nil && d.confidenceFrom(operands) >= even && d.requested != lean {
		p.confidence = likely
	}
	return p
}

// diamondAsUnequal reads Coq's "x <> y".
func diamondAsUnequal(d partialReading) rewrite {
	p, operands := d.reread(func(i int) bool { return d.spells(i, "<", ">") }, 2, "≠")
	if operands != nil {
		p.confidence = certain
	}
	return p
}

// backwardArrow reads Prover9's "p <- q", which could also say that p is less than -q.
func backwardArrow(d partialReading) rewrite {
	p, operands := d.reread(func(i int) bool { return d.spells(i, "<", "-") }, 2, "←")
	if operands == nil {
		return p
	}
	p.confidence = d.confidenceFrom(operands)
	for i := range p.edits {
		if d.spells(i, "<", "-") && !d.touches(i+1) {
			p.confidence = likely
		}
	}
	return p
}

// raisedDotAsAnd reads Copi's "p · q". Between arguments it is still a product.
func raisedDotAsAnd(d partialReading) rewrite {
	isDot := func(t token) bool { return t.text == "·" || t.text == "⋅" || t.text == `\cdot` }
	if !slices.ContainsFunc(d.tokenList, isDot) {
		return rewrite{}
	}
	p, operands := d.reread(func(i int) bool { return isDot(d.at(i)) }, 1, "∧")
	for pair := range slices.Chunk(operands, 2) {
		if isUpperName(pair[0]) != isUpperName(pair[1]) { // in "Fa · a = b" nothing is multiplied
			p.confidence = likely
		}
	}
	return p
}

// minusAsNot reads the "-a=b" of a text that has no arithmetic, and no other sign for "not".
func minusAsNot(d partialReading) (p rewrite) {
	isNamedCarnap := d.requested == carnap && d.isCorrected
	if !d.has(minusToken) || d.has(arithmeticToken) || d.has(notToken) && !isNamedCarnap {
		return p
	}
	roles, isNotElsewhere := d.roles(), len(d.applied) > 0
	for i, t := range d.tokenList {
		operand := i
		for d.is(operand, minusToken) && operand < i+maxLookahead {
			operand++
		}
		followsHead := i > 0 && roles[i-1] == asVariable || d.is(i-1, closeToken) && d.isBinder(i-3)
		switch {
		case operand == i:
		case d.at(i-1).endsOperand() && !followsHead, d.is(i-1, relationToken):
			return rewrite{} // a difference, or a negative number
		case d.is(operand, nameToken) && (d.is(operand+1, relationToken) || d.isLeftOfEquation(operand+1)):
			p.record(even, t, "%s is ¬", t.text)
			p.replace(i, t.as("¬"))
		case d.is(operand, nameToken) && roles[operand] == asTerm:
			return rewrite{}
		default:
			isNotElsewhere = true
		}
	}
	switch {
	case p.confidence != absent && d.isCarnap:
		p.confidence = likely
	case !isNotElsewhere:
		return rewrite{}
	}
	return p
}

// fullStopAsAnd reads "p . q". A stop with a space on one side only ends a sentence.
func fullStopAsAnd(d partialReading) rewrite {
	p, operands := d.reread(func(i int) bool {
		return d.at(i).text == "." && d.at(i-1).endsOperand() && d.startsFormula(i+1) && d.touches(i-1) == d.touches(i) &&
			!strings.Contains(d.input[d.at(i).offset:max(d.at(i).offset, d.at(i+1).offset)], "\n")
	}, 1, "∧")
	if operands != nil {
		p.confidence = certain
	}
	return p
}

// arrowAsTurnstile reads "r → s ⇒ s". In FO⊃, where the two arrows differ, that is a formula.
func arrowAsTurnstile(d partialReading) (p rewrite) {
	if d.logic == sequent.FOI && d.requested != openLogic || d.has(turnstileToken) {
		return p
	}
	at, isNeeded := soleDoubleArrow(d.tokenList)
	if at < 0 || isNeeded { // the plain syntax takes that one for the turnstile too
		return p
	}
	arrow := d.at(at)
	isOtherArrow := func(t token) bool { return t.op == sequent.Implies || t.text == "⊃" || t.text == `\supset` }
	isWrittenSo := arrow.text == "⇒" || arrow.text == "⟹" || arrow.text == `\Rightarrow`
	if !isWrittenSo && d.requested != openLogic && !slices.ContainsFunc(d.tokenList, isOtherArrow) {
		return p
	}
	p.record(certain, arrow, "%s is ⊢", arrow.text)
	p.replace(at, arrow.as("⊢"))
	if d.looksLikeOneFormula(at) {
		p.confidence = even
	}
	return p
}

// looksLikeOneFormula reports whether something reaches over the arrow at an index: a quantifier, as in
// "∀x. p(x) ⇒ q(x)", or an equivalence that is drawn like the arrow.
func (d partialReading) looksLikeOneFormula(arrow int) bool {
	reaching := map[string]bool{}
	depth := 0
	for i, t := range d.tokenList {
		depth += boolToInt(t.kind == openToken) - boolToInt(t.kind == closeToken)
		for _, v := range t.variables {
			reaching[v.name] = i < arrow && (reaching[v.name] || t.wide && depth == 0)
		}
		isDoubleIff := slices.Contains([]string{"⇔", "⟺", "<=>", `\Leftrightarrow`}, t.text)
		if depth == 0 && isDoubleIff || i > arrow && t.kind == nameToken && reaching[t.name] {
			return true
		}
	}
	return false
}
