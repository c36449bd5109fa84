package syntax

import (
	"github.com/alecthomas/participle/v2/lexer"

	"github.com/gentzen/gentzen/sequent/syntax/internal/shape"
)

// One grammar serves terms and formulas, with operator chains as flat lists: alternatives that share a prefix would
// take exponential time, and right recursion a great deal of memory. Precedence is applied afterwards.
// A pair of brackets is one token here, and what it holds is parsed in its turn, so that few shapes are new.

type chainRule struct {
	First *unitRule   `parser:"@@"`
	Links []*linkRule `parser:"@@*"`
}

type linkRule struct {
	Operator lexer.Token `parser:"@(Connective | Relation | Arithmetic | Minus)"`
	Unit     *unitRule   `parser:"@@"`
}

type unitRule struct {
	Prefixes []*prefixRule `parser:"@@*"`
	Name     *lexer.Token  `parser:"( @Name"`
	Args     *lexer.Token  `parser:"  @Brackets?"`
	Leaf     *lexer.Token  `parser:"| @(Truth | OpenTerm)"`
	Group    *lexer.Token  `parser:"| @Brackets )"`
}

type prefixRule struct {
	Operator lexer.Token `parser:"@(Not | Minus | Quantifier)"`
}

var grammar = shape.NewGrammar[chainRule](map[string]tokenKind{
	"Name": nameToken, "OpenTerm": openTermToken, "Truth": truthToken, "Not": notToken,
	"Minus": minusToken, "Connective": connectiveToken, "Relation": relationToken,
	"Arithmetic": arithmeticToken, "Quantifier": quantifierToken, "Brackets": openToken,
})

// unexpected explains why token number at cannot come where it does.
func unexpected(input string, tokens []token, at int) *Error {
	offset, found := len(input), "the end of the input"
	if at < len(tokens) {
		offset, found = tokens[at].offset, "“"+tokens[at].text+"”"
	} else if at > 0 {
		last := tokens[at-1]
		offset = min(last.end(), len(input))
	}
	if at == 0 {
		return errorAt(input, offset, "expected a formula, found %s", found)
	}
	switch before := tokens[at-1]; {
	case before.endsOperand() && insideBrackets(tokens[:at]):
		return errorAt(input, offset, "expected a connective or a closing bracket, found %s", found)
	case before.endsOperand():
		return errorAt(input, offset, "expected a connective, a comma or |-, found %s", found)
	case wantsTerm(tokens[:at]):
		return errorAt(input, offset, "expected a term after “%s”, found %s", before.text, found)
	default:
		return errorAt(input, offset, "expected a formula after “%s”, found %s", input[before.offset:before.end()], found)
	}
}

func insideBrackets(before []token) bool { return innermostBracket(before) >= 0 }

func innermostBracket(before []token) int {
	depth := 0
	for i := len(before) - 1; i >= 0; i-- {
		switch before[i].kind {
		case closeToken:
			depth++
		case openToken:
			depth--
			if depth < 0 {
				return i
			}
		}
	}
	return -1
}

func wantsTerm(before []token) bool {
	last, bracket := before[len(before)-1], innermostBracket(before)
	return last.kind == relationToken || last.kind == arithmeticToken || bracket > 0 && before[bracket-1].kind == nameToken
}
