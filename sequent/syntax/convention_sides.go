package syntax

import (
	"slices"

	"github.com/gentzen/gentzen/sequent"
)

// This file has the conventions that concern a whole side of a sequent.

const emptySet = "∅"

// sides returns the range of tokens of each side, and of each set of FO⊃.
func (l tokenList) sides() (ranges [][2]int) {
	start := 0
	for i := range l {
		if l.is(i, turnstileToken, semicolonToken) {
			ranges, start = append(ranges, [2]int{start, i}), i+1
		}
	}
	return append(ranges, [2]int{start, len(l)})
}

// sidesAsSets reads "{p, q} ⊢ ∅".
func sidesAsSets(d partialReading) (p rewrite) {
	isEmptySet := func(t token) bool { return t.name == emptySet && t.text[0] != '\'' }
	isBrace := func(t token) bool { return t.text == "{" || t.text == `\{` }
	if !slices.ContainsFunc(d.tokenList, func(t token) bool { return isEmptySet(t) || isBrace(t) }) {
		return p
	}
	partners := d.partners()
	for _, side := range d.sides() {
		first, last := side[0], side[1]-1
		switch {
		case !d.has(turnstileToken):
		case first == last && isEmptySet(d.at(first)):
			p.record(certain, d.at(first), "the side is empty")
			p.replace(first)
		case first < last && isBrace(d.at(first)) && partners[first] == last:
			p.record(certain, d.at(first), "the braces around a side are dropped")
			p.replace(first)
			p.replace(last)
		}
	}
	for i, t := range d.tokenList {
		if _, isDropped := p.edits[i]; isEmptySet(t) && !isDropped {
			p.err = errorAt(d.input, t.offset, "%s can only stand for an empty side; for a constant, write '∅'", t.text)
		}
	}
	return p
}

// propositionBinders reads Coq's "forall A B : Prop, A -> B -> A". To prove a formula for all propositions is to
// prove it for letters of which nothing is known. That holds only at the start of the goal, and for new names.
func propositionBinders(d partialReading) (p rewrite) {
	if !slices.ContainsFunc(d.tokenList, func(t token) bool { return t.text == "Prop" }) {
		return p
	}
	start := slices.IndexFunc(d.tokenList, func(t token) bool { return t.kind == turnstileToken }) + 1
	isOtherType := func(sort tokenList) bool { return d.textOf(sort) != "Prop" }
	isOnLeft := func(v token) bool {
		return slices.ContainsFunc(d.tokenList[:start], func(t token) bool { return t.name == v.name })
	}
	body := start
	for d.at(body).op == sequent.Forall && body < start+maxLookahead {
		head, isTyped := d.typedHeadAfter(body)
		if !isTyped || slices.ContainsFunc(head.types, isOtherType) || slices.ContainsFunc(head.variables, isOnLeft) {
			break
		}
		body = head.end + 1
	}
	if body == start {
		return p
	}
	p.record(certain, d.at(start), "the quantifier on propositions is dropped")
	for i := start; i < body; i++ {
		p.replace(i)
	}
	// With brackets around the body, no second formula on the right can share its letters.
	last := len(d.tokenList) - 1 - boolToInt(d.at(len(d.tokenList)-1).text == ".")
	p.replace(start, d.at(start).mark("("))
	p.replace(last, d.at(last), d.at(last).mark(")"))
	return p
}
