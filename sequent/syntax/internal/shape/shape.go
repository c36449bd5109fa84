// Package shape hands participle a small piece of the input at a time, as the kinds of its tokens.
//
// A grammar sees nothing but those kinds, so edge(a,b) and edge(b,c) have one shape and share one parse tree,
// which names tokens by their positions. A database has many facts and few shapes.
package shape

import (
	"errors"
	"io"
	"math"
	"sync"

	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/participle/v2/lexer"
)

// A Grammar is built when it is first used.
type Grammar[Rule any] func() *participle.Parser[Rule]

// NewGrammar takes the names that the rules have for the kinds of token.
func NewGrammar[Rule any, Kind ~uint8](kinds map[string]Kind) Grammar[Rule] {
	names := symbols{"EOF": lexer.EOF}
	for name, kind := range kinds {
		names[name] = lexer.TokenType(kind)
	}
	return sync.OnceValue(func() *participle.Parser[Rule] {
		return participle.MustBuild[Rule](participle.UseLookahead(0), participle.Lexer(names))
	})
}

// The size of a file bounds a list already.
func init() { participle.MaxIterations = math.MaxInt32 }

// Trees remembers the parse trees of one input, by shape. The zero value is ready to use.
type Trees[Rule any] struct{ known map[string]*Rule }

// mostRemembered bounds the tokens of a shape that is kept, and the number of such shapes.
const mostRemembered = 2000

// Parse returns the tree of a shape, which must not be changed. If there is none,
// it returns the position of the first token that does not fit.
func (t *Trees[Rule]) Parse(grammar Grammar[Rule], kinds []byte) (tree *Rule, failedAt int) {
	tree = t.known[string(kinds)]
	if tree != nil {
		return tree, 0
	}
	stream, err := lexer.Upgrade(&tokenStream{kinds: kinds})
	if err == nil {
		tree, err = grammar().ParseFromLexer(stream)
	}
	if err != nil {
		if failure, ok := errors.AsType[participle.Error](err); ok {
			failedAt = failure.Position().Offset
		}
		return nil, failedAt
	}
	if t.known == nil || len(t.known) == mostRemembered {
		t.known = map[string]*Rule{}
	}
	if len(kinds) <= mostRemembered {
		t.known[string(kinds)] = tree
	}
	return tree, 0
}

// symbols names the kinds to participle, which never lexes by itself.
type symbols map[string]lexer.TokenType

func (s symbols) Symbols() map[string]lexer.TokenType { return s }

func (symbols) Lex(string, io.Reader) (lexer.Lexer, error) {
	return nil, errors.New("shape: tokens are scanned before parsing")
}

// A tokenStream gives each token its position as its offset, and its kind as its text.
// So a rule can write '(' for the kind that has the code of that sign.
type tokenStream struct {
	kinds []byte
	next  int
}

func (s *tokenStream) Next() (lexer.Token, error) {
	position := lexer.Position{Offset: s.next}
	if s.next == len(s.kinds) {
		return lexer.EOFToken(position), nil
	}
	kind := s.kinds[s.next : s.next+1]
	s.next++
	return lexer.Token{Type: lexer.TokenType(kind[0]), Value: string(kind), Pos: position}, nil
}
