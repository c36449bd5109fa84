package syntax

import (
	"slices"

	"github.com/gentzen/gentzen/sequent"
)

// Two more ways to part the premises from the conclusion.

// singleArrowAsTurnstile reads Gentzen's "A ⊃ B, A → B". A text that has ⊃ for its implications has no other use for →.
func singleArrowAsTurnstile(d partialReading) (p rewrite) {
	isHorseshoe := func(t token) bool { return t.text == "⊃" || t.text == `\supset` }
	isExempt := d.logic == sequent.FOI || d.logic == sequent.LJ && !d.isCorrected
	if isExempt || d.has(turnstileToken) || !slices.ContainsFunc(d.tokenList, isHorseshoe) {
		return p
	}
	at, depth := -1, 0
	for i, t := range d.tokenList {
		depth += boolToInt(t.kind == openToken) - boolToInt(t.kind == closeToken)
		switch {
		case t.kind != connectiveToken || t.op != sequent.Implies:
		case at >= 0 || depth > 0:
			return p
		default:
			at = i
		}
	}
	if at >= 0 && !d.looksLikeOneFormula(at) {
		p.record(certain, d.at(at), "%s is ⊢", d.at(at).text)
		p.replace(at, d.at(at).as("⊢"))
	}
	return p
}

// slashesBetweenPremises reads Hurley's "A ⊃ B / A // B".
func slashesBetweenPremises(d partialReading) (p rewrite) {
	double := -1
	for i := range d.tokenList {
		if d.spells(i, "/", "/") {
			double = i
		}
	}
	if double < 0 || d.has(turnstileToken) {
		return p
	}
	p.record(certain, d.at(double), "/ is a comma and // is ⊢")
	for i, t := range d.tokenList[:double] {
		if t.text == "/" {
			p.replace(i, t.as(","))
		}
	}
	p.replace(double, d.at(double).as("⊢"))
	p.replace(double + 1)
	return p
}
