package syntax

import (
	"errors"
	"io"
	"sync"

	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/participle/v2/lexer"
)

// One grammar serves terms and formulas, with operator chains as flat lists:
// alternatives that share a prefix would take exponential time, and right
// recursion a great deal of memory. Precedence is applied afterwards.

type inputRule struct {
	Parts []*partRule `parser:"@@*"`
}

type partRule struct {
	Pos       lexer.Position
	Separator *lexer.Token `parser:"@(Comma | Semicolon | Turnstile)"`
	Chain     *chainRule   `parser:"| @@"`
}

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
	Args     []*chainRule  `parser:"  (Open @@ (Comma @@)* Close)?"`
	Leaf     *lexer.Token  `parser:"| @(Truth | OpenTerm)"`
	Group    *chainRule    `parser:"| Open @@ Close )"`
}

type prefixRule struct {
	Operator lexer.Token `parser:"@(Not | Minus | Quantifier)"`
}

// tokenTypes names our token kinds to participle, which never lexes by itself.
type tokenTypes map[string]tokenKind

func (types tokenTypes) Symbols() map[string]lexer.TokenType {
	symbols := map[string]lexer.TokenType{"EOF": lexer.EOF}
	for name, kind := range types {
		symbols[name] = lexer.TokenType(kind)
	}
	return symbols
}

func (tokenTypes) Lex(string, io.Reader) (lexer.Lexer, error) {
	return nil, errors.New("syntax: tokens are scanned before parsing")
}

var grammar = sync.OnceValue(func() *participle.Parser[inputRule] {
	participle.MaxIterations = maxFileSize
	return participle.MustBuild[inputRule](participle.UseLookahead(0), participle.Lexer(tokenTypes{
		"Name": nameToken, "OpenTerm": openTermToken, "Truth": truthToken, "Not": notToken,
		"Minus": minusToken, "Connective": connectiveToken, "Relation": relationToken,
		"Arithmetic": arithmeticToken, "Quantifier": quantifierToken, "Open": openToken, "Close": closeToken,
		"Comma": commaToken, "Semicolon": semicolonToken, "Turnstile": turnstileToken,
	}))
})

// tokenStream feeds tokens to participle, with each one's index as its offset.
type tokenStream struct {
	tokens []token
	next   int
}

func (s *tokenStream) Next() (lexer.Token, error) {
	position := lexer.Position{Offset: s.next}
	if s.next == len(s.tokens) {
		return lexer.EOFToken(position), nil
	}
	t := s.tokens[s.next]
	s.next++
	return lexer.Token{Type: lexer.TokenType(t.kind), Value: t.text, Pos: position}, nil
}

func parseTokens(input string, tokens []token) ([]*partRule, *Error) {
	stream, err := lexer.Upgrade(&tokenStream{tokens: tokens})
	var parsed *inputRule
	if err == nil {
		parsed, err = grammar().ParseFromLexer(stream)
	}
	if err == nil {
		return parsed.Parts, nil
	}
	at := 0
	if failure, ok := errors.AsType[participle.Error](err); ok {
		at = failure.Position().Offset
	}
	return nil, unexpected(input, tokens, at)
}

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
			if depth--; depth < 0 {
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
