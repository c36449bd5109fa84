// Package syntax turns text into sequents and back. What it prints reads back
// as the same thing in the Plain dialect. Errors in the input are of type *Error.
//
// Start with [Parse], and print with a [Notation] such as [Unicode]. Parse tells a book's or a tool's notation from
// the text; [Dialect.Parse] is told which it is. [ParseTPTP] reads a TPTP problem, and [ParseProgram] a logic program.
package syntax

import (
	"slices"

	"github.com/gentzen/gentzen/sequent"
)

// Parse reads a sequent of the given logic. Text with no turnstile is a formula to prove. In FO⊃ an empty right
// side is ⊥. If the text is in another notation than the plain one, a note shows how it was read.
// The error is an *Ambiguity if that cannot be told.
func Parse(text string, logic sequent.Logic) (sequent.Sequent, []Note, error) {
	return Auto.Parse(text, logic)
}

func parsePlain(text string, logic sequent.Logic) (sequent.Sequent, []Note, error) {
	p, err := newParser(text)
	if err != nil {
		return sequent.Sequent{}, nil, err
	}
	s := p.sequent(logic)
	if p.err != nil {
		return sequent.Sequent{}, nil, p.err
	}
	return s, p.notes, nil
}

// ParseFormula reads one formula in the plain syntax, which may hold open terms.
func ParseFormula(text string) (*sequent.Formula, error) {
	return parseOne(text, "formula", (*resolver).formula)
}

// ParseTerm reads one term, which may hold open terms.
func ParseTerm(text string) (*sequent.Term, error) { return parseOne(text, "term", (*resolver).term) }

func parseOne[T sequent.Formula | sequent.Term](text, what string, resolve func(*resolver, *expr) *T) (*T, error) {
	p, err := newParser(text)
	switch {
	case err != nil:
		return nil, err
	case len(p.parts) == 0 || p.parts[0].expr == nil:
		return nil, errorAt(p.input, 0, "expected a %s", what)
	case len(p.parts) > 1:
		return nil, errorAt(p.input, p.parts[1].offset(), "expected only one %s", what)
	}
	p.allowOpen = true
	result := resolve(p.resolver, p.parts[0].expr)
	if p.err != nil {
		return nil, p.err
	}
	return result, nil
}

// A part is an expression, or a comma, semicolon or turnstile between two.
type part struct {
	expr      *expr
	separator *token
}

func (p part) offset() int {
	if p.expr != nil {
		return p.expr.start()
	}
	return p.separator.offset
}

func (p part) is(kind tokenKind) bool { return p.separator != nil && p.separator.kind == kind }

type parser struct {
	*resolver
	parts []part
	notes []Note
	// isProver9 makes some free names variables.
	isProver9 bool
}

func newParser(text string) (*parser, *Error) {
	input := normalize(text)
	tokens, err := scan(input)
	if err != nil {
		return nil, err
	}
	tokens, err = joinQuantifierHeads(input, tokens)
	if err != nil {
		return nil, err
	}
	return parserOf(input, tokens)
}

// parserOf parses tokens whose quantifiers have their variables.
func parserOf(input string, tokens []token) (*parser, *Error) {
	if n := len(tokens); n > 1 && tokens[n-1].text == "." && tokens[n-2].endsOperand() {
		tokens = tokens[:n-1] // the full stop of the sentence that it was copied from
	}
	tokens = withArrowAsTurnstile(tokens)
	p := &parser{resolver: newResolver(input)}
	b := p.newTreeBuilder(tokens)
	for at := 0; at < len(tokens); {
		isComma, afterComma := b.tokens.is(at, commaToken), b.tokens.is(at-1, commaToken)
		afterExpression := at > 0 && p.parts[len(p.parts)-1].expr != nil
		switch {
		case !b.tokens.is(at, commaToken, semicolonToken, turnstileToken):
			e, end := b.expression(at)
			if b.err != nil {
				return nil, b.err
			}
			p.parts, at = append(p.parts, part{expr: e}), end
		case afterComma, isComma && !afterExpression:
			return nil, unexpected(input, tokens, at)
		case isComma && at == len(tokens)-1:
			return nil, unexpected(input, tokens, at+1)
		default:
			p.parts, at = append(p.parts, part{separator: &tokens[at]}), at+1
		}
	}
	return p, nil
}

func (p *parser) sequent(logic sequent.Logic) sequent.Sequent {
	turnstile := slices.IndexFunc(p.parts, func(x part) bool { return x.is(turnstileToken) })
	switch {
	case len(p.parts) == 0:
		p.fail(len(p.input), "expected a formula or a sequent, such as p, p -> q |- q")
	case turnstile < 0 && len(p.parts) > 1:
		p.fail(p.parts[1].offset(), "a list of formulas needs a turnstile: put |- before what is to be proved")
	}
	sets := [][]*sequent.Formula{nil}
	for _, x := range p.parts[:max(turnstile, 0)] {
		switch {
		case x.is(semicolonToken) && logic != sequent.FOI:
			p.fail(x.offset(), "“;” separates the sets of an FO⊃ sequent; in %v, expected a comma", logic)
		case x.is(semicolonToken):
			sets = append(sets, nil)
		case x.expr != nil:
			sets[len(sets)-1] = append(sets[len(sets)-1], p.member(x.expr))
		}
	}
	s := sequent.New(sets[0], nil)
	for _, set := range sets[1:] {
		s = s.Push(set...)
	}
	s = s.WithRight(p.rightSide(logic, p.parts[turnstile+1:])...)
	p.notes = p.notesOnBoundAndFree(p.notes)
	return s
}

func (p *parser) rightSide(logic sequent.Logic, parts []part) []*sequent.Formula {
	var right []*sequent.Formula
	for _, x := range parts {
		switch {
		case x.is(turnstileToken):
			p.fail(x.offset(), "a sequent has one turnstile; expected a formula or the end")
		case x.is(semicolonToken):
			p.fail(x.offset(), "“;” belongs on the left of the turnstile")
		case x.expr == nil:
		case len(right) == 1 && logic != sequent.LK && p.err == nil:
			p.fail(x.offset(), "%v allows only one formula on the right; join the two with | or use LK", logic)
			p.err.Also = new(locate(p.input, parts[0].offset()))
		default:
			right = append(right, p.member(x.expr))
		}
	}
	if logic == sequent.FOI && len(right) == 0 {
		return []*sequent.Formula{sequent.Bottom()}
	}
	return right
}

func (p *parser) member(e *expr) *sequent.Formula {
	if p.isProver9 {
		e = p.closedAsInProver9(e)
	}
	f := p.formula(e)
	p.notes = p.notesOn(f, p.notes)
	return f
}
