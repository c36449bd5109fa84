package syntax

import (
	"strings"

	"github.com/gentzen/gentzen/sequent"
)

// This file reads programs and goals that are written as formulas.

// formulaStatements calls read with each formula, and with the one after a turnstile as a goal.
func formulaStatements(input string, read statementReader) *Error {
	tokens, err := scan(input)
	if err == nil {
		tokens, err = joinQuantifierHeads(input, tokens)
	}
	r := newResolver(input)
	depth, start, isGoal := 0, 0, false
	for i := 0; i <= len(tokens) && err == nil; i++ {
		t := token{kind: commaToken}
		if i < len(tokens) {
			t = tokens[i]
		}
		separates := t.kind == commaToken || t.kind == dotToken || t.kind == turnstileToken
		startsFormula := t.kind == nameToken || t.kind == quantifierToken || t.kind == openToken
		startsLine := i > start && tokens[i-1].endsOperand() && startsFormula &&
			strings.Contains(input[min(tokens[i-1].end(), t.offset):t.offset], "\n")
		if depth == 0 && (separates || startsLine) {
			if i > start {
				var e *expr
				e, err = r.parseChain(tokens[start:i])
				if err == nil {
					err = read(e, isGoal)
				}
			}
			start, isGoal = i+boolToInt(separates), isGoal || t.kind == turnstileToken
		}
		depth += boolToInt(t.kind == openToken) - boolToInt(t.kind == closeToken)
	}
	return err
}

// formulaGoal reads a goal, in which a capital that the program does not use as a name begins a variable.
func (p *Program) formulaGoal(text string) (*expr, *Error) {
	text = strings.TrimSuffix(text, ".")
	if rest, asked := strings.CutPrefix(text, "?-"); asked {
		text = "  " + rest
	}
	tokens, err := scan(text)
	if err == nil {
		tokens, err = joinQuantifierHeads(text, tokens)
	}
	if err != nil {
		return nil, err
	}
	for i, t := range tokens {
		_, known := p.arities[t.name]
		applied := i+1 < len(tokens) && tokens[i+1].kind == openToken
		if t.kind == nameToken && t.name[0] >= 'A' && t.name[0] <= 'Z' && !known && !applied {
			tokens[i].casing = alwaysVariable
		}
	}
	if len(tokens) == 0 {
		return nil, errorAt(text, 0, "expected a goal")
	}
	e, err := newResolver(text).parseChain(tokens)
	if err != nil {
		return nil, err
	}
	return closed(e, sequent.Exists), nil
}
