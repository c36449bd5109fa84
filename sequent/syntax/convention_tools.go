package syntax

import (
	"slices"
	"strings"

	"github.com/gentzen/gentzen/sequent"
)

// This file has what Carnap, Lean, LaTeX and Prover9 read otherwise than the plain syntax does, though the signs are the same.

// andBesideOr reads Carnap's "P ∨ Q ∧ R" as (P ∨ Q) ∧ R.
func andBesideOr(d partialReading) (p rewrite) {
	if !d.isCarnap {
		return p
	}
	followsOr := []bool{false} // for each bracket that is open
	for i, t := range d.tokenList {
		switch last := len(followsOr) - 1; {
		case t.kind == openToken:
			followsOr = append(followsOr, false)
		case t.kind == closeToken && last > 0:
			followsOr = followsOr[:last]
		case t.kind == connectiveToken && t.op == sequent.And && followsOr[last]:
			p.record(likely, t, "∧ and ∨ group to the left, as in Carnap")
			t.isAsLooseAsOr = true
			p.replace(i, t)
		case d.is(i, connectiveToken, commaToken, semicolonToken, turnstileToken), t.wide:
			followsOr[last] = t.kind == connectiveToken && t.op == sequent.Or
		}
	}
	return p
}

// greaterAsLess reads Lean's "a > b", which is only another way to write b < a.
func greaterAsLess(d partialReading) (p rewrite) {
	for i, t := range d.tokenList {
		if d.requested == lean && t.kind == relationToken && strings.HasPrefix(t.name, ">") {
			p.record(certain, t, "a %s b is b %s a", t.name, "<"+t.name[1:])
			t.name, t.swapped = "<"+t.name[1:], true
			p.replace(i, t)
		}
	}
	return p
}

// latexScripts refuses the ^ of "A^c \vdash A", which is no ∧, and the subscript of "\vdash_{LJ}", which is no name.
func latexScripts(d partialReading) (p rewrite) {
	if !slices.ContainsFunc(d.tokenList, func(t token) bool { return latexCommand.MatchString(t.text) }) {
		return p
	}
	for i, t := range d.tokenList {
		switch {
		case !d.touches(i-1) || p.err != nil:
		case t.text == "^":
			p.err = errorAt(d.input, t.offset, `in LaTeX, ^ begins a superscript, which cannot be read; for “and”, write \land`)
		case d.is(i-1, turnstileToken) && t.kind == nameToken && t.text[0] == '_':
			p.err = errorAt(d.input, t.offset, "a turnstile takes no subscript here: choose the logic with --logic")
		}
	}
	return p
}

// prover9Operations reads the meet and join of "x ^ (x v y) = x". Between formulas they stay connectives.
func prover9Operations(d partialReading) (p rewrite) {
	for i, t := range d.tokenList {
		if d.requested == prover9 && t.kind == connectiveToken && (t.text == "^" || t.text == "v") {
			p.record(likely, t, "%s is an operation on terms", t.text)
			t.meaning = meaning{kind: arithmeticToken, name: t.text}
			p.replace(i, t)
		}
	}
	return p
}

// prover9Names reads $T and $F, and the postfix operation of "x' * x = e".
func prover9Names(d partialReading) (p rewrite) {
	for i, t := range d.tokenList {
		if d.requested != prover9 || !d.isWord(i) || !d.isBare(i) || d.isBinder(i-1) {
			continue
		}
		stem := strings.TrimRight(t.name, "'")
		switch truth := map[string]string{"T": "⊤", "F": "⊥"}[t.name]; {
		case truth != "" && strings.HasSuffix(d.input[:t.offset], "$"):
			p.record(certain, t, "$%s is %s", t.name, truth)
			p.replace(i, t.as(truth))
		case stem != t.name:
			p.record(likely, t, "' is an operation on terms")
			term, prime := []token{t.piece(0, len(stem))}, t.piece(len(stem), len(stem)+1)
			for range min(len(t.name)-len(stem), maxLookahead) {
				term = slices.Concat([]token{prime, t.mark("(")}, term, []token{t.mark(")")})
			}
			p.replace(i, term...)
		}
	}
	return p
}

// closedAsInProver9 puts ∀ before a formula for each free name that begins with one of u to z.
func (p *parser) closedAsInProver9(e *expr) *expr {
	markProver9Variables(e, false)
	whole := closed(e, sequent.Forall)
	if whole != e {
		first := whole.token.variables[0]
		p.warn(first.offset, "a free name such as "+first.name+" is a variable in Prover9")
	}
	return whole
}

func markProver9Variables(e *expr, isTerm bool) {
	t := *e.token // other readings share the token
	if isTerm && t.kind == nameToken && e.operands == nil && strings.ContainsAny(t.text[:1], "uvwxyz") {
		t.casing, e.token = alwaysVariable, &t
	}
	for _, operand := range e.operands {
		markProver9Variables(operand, isTerm || t.kind == nameToken || t.kind == relationToken)
	}
}
