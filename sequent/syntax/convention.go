package syntax

import (
	"fmt"

	"github.com/charmbracelet/x/ansi"
)

// Other notations are read by rewriting their tokens into plain ones, one convention at a time. Where a convention may or
// may not be meant, both ways are read, and a reading that is suspect drops out. In "R > S, R ⊢ S" the sign could
// compare two objects, but then R is an object and a proposition at once. So it is an arrow.

// A convention is one way of writing that the plain syntax lacks, or reads otherwise.
type convention struct {
	detect func(partialReading) rewrite
	// dialects have the convention for certain. The first one names a reading that rests on it.
	dialects []Dialect
}

// conventions are in the order in which they are rewritten: each may rely on those before it.
// Without isCorrected, they are those by which sheets of versions 1 and 2 are read.
func conventions(isCorrected bool) []convention {
	corrected := func(detect func(partialReading) rewrite) convention {
		if !isCorrected {
			return convention{detect: func(partialReading) rewrite { return rewrite{} }}
		}
		return convention{detect: detect}
	}
	return []convention{
		corrected(latexScripts),
		{macroArguments, nil},
		{markedMetavariables, nil},
		{neckAsTurnstile, nil},
		{commaBeforeTherefore, nil},
		{slashesBetweenPremises, nil},
		{sidesAsSets, nil},
		{wordQuantifiers, nil},
		corrected(prover9Operations),
		corrected(prover9Names),
		{propositionBinders, nil},
		corrected(variablesWithCommas),
		{typedBinders, []Dialect{lean}},
		{unspacedOr, []Dialect{carnap}},
		{letterQuantifiers, []Dialect{carnap}},
		{bracketQuantifiers, nil},
		{runTogetherVariables, nil},
		{diamondAsIff, []Dialect{carnap}},
		{diamondAsUnequal, nil},
		corrected(greaterAsLess),
		{greaterAsArrow, []Dialect{carnap}},
		{backwardArrow, []Dialect{prover9}},
		{raisedDotAsAnd, []Dialect{copi}},
		{juxtaposedAtoms, []Dialect{forallX, copi, carnap}},
		{minusAsNot, []Dialect{carnap}},
		{curriedAtoms, []Dialect{lean}},
		{lookAlikeNames, nil},
		{nil, nil}, // here each quantifier is joined with its variables
		{fullStopAsAnd, nil},
		{arrowAsTurnstile, []Dialect{openLogic}},
		{singleArrowAsTurnstile, nil},
		corrected(andBesideOr),
	}
}

// confidence says how much speaks for a convention in a text.
type confidence int

const (
	absent confidence = iota
	// possible: only if the text has no sound reading without it.
	possible
	// even: the text reads as well without it.
	even
	// likely: unless the text has no sound reading with it.
	likely
	certain
)

// A rewrite is the changes that turn one convention into the plain syntax: Fx into F(x), say.
type rewrite struct {
	confidence confidence
	// edits gives, by index, the tokens that take a token's place.
	edits map[int][]token
	// base, if set, is edited in place of the reading's tokens, since a convention may take two passes.
	base tokenList
	// gloss says it for a note, as in "Fx is F(x)", and offset is where.
	gloss  string
	offset int
	err    *Error
}

func (p *rewrite) replace(i int, with ...token) {
	if p.edits == nil {
		p.edits = map[int][]token{}
	}
	p.edits[i] = with
}

const maxGlossWidth = 80

// record notes a place that speaks for the convention. The first of the strongest goes into the note.
func (p *rewrite) record(e confidence, at token, format string, args ...any) {
	if e > p.confidence {
		p.confidence, p.offset, p.gloss = e, at.offset, ansi.Truncate(fmt.Sprintf(format, args...), maxGlossWidth, "…")
	}
}

// applyTo returns the tokens with the edits made.
func (p rewrite) applyTo(tokens tokenList) tokenList {
	if p.base != nil {
		tokens = p.base
	}
	if p.edits == nil {
		return tokens
	}
	edited := make(tokenList, 0, len(tokens))
	for i, t := range tokens {
		if replacement, changed := p.edits[i]; changed {
			edited = append(edited, replacement...)
		} else {
			edited = append(edited, t)
		}
	}
	return edited
}
