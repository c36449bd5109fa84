package prolog

import "strings"

// A Statement is a clause, or a goal.
type Statement struct {
	*Term
	IsGoal bool
	Names  *Names
}

// A Reader reads a program, and obeys its directives.
type Reader struct {
	scanner
	// Declared are the predicates that the directives so far have made the program's own.
	Declared []Indicator
}

// NewReader starts at the beginning of input.
func NewReader(input string) *Reader {
	r := &Reader{input: input}
	if strings.Contains(input, "library(dcgs)") && dcgsImport.MatchString(input) {
		r.doubleQuotes = "chars"
	}
	return r
}

// Next returns the next clause, or goal after ?-. At the end of the input its Term is nil.
func (r *Reader) Next() (Statement, *Error) {
	for {
		stopped, err := r.clause()
		switch {
		case err != nil || !stopped && len(r.tokens) == 0:
			return Statement{}, err
		case len(r.tokens) == 0:
			return Statement{}, errorAt(r.at-1, "this full stop ends nothing")
		case !stopped:
			return Statement{}, errorAt(r.tokens[len(r.tokens)-1].end(), "expected a full stop at the end")
		}
		isDirective := r.tokens[0].text == ":-"
		s, err := r.statement()
		if err != nil || !isDirective {
			return s, err
		}
		if !s.Is(":-", 1) {
			return s, errorAt(s.Offset, "expected a directive after :-")
		}
		if err := r.obey(s.Args[0]); err != nil {
			return s, err
		}
	}
}

// ReadGoal reads a goal, whose ?- and full stop are optional.
func (d Dialect) ReadGoal(input string) (Statement, *Error) {
	s := &scanner{Dialect: d, input: input}
	if _, err := s.clause(); err != nil {
		return Statement{}, err
	}
	if len(s.tokens) == 0 {
		return Statement{}, errorAt(0, "expected a goal")
	}
	goal, err := s.statement()
	if err == nil {
		err = s.skipComments()
	}
	if err == nil && s.at < len(input) {
		err = errorAt(s.at, "expected one goal, but more follows its full stop")
	}
	goal.IsGoal = true
	return goal, err
}

// statement parses the tokens that were scanned last.
func (s *scanner) statement() (Statement, *Error) {
	tokens, isGoal := s.tokens, s.tokens[0].text == "?-"
	if isGoal {
		tokens = tokens[1:]
	}
	if len(tokens) == 0 {
		return Statement{}, errorAt(s.tokens[0].end(), "expected a goal")
	}
	tokens, err := assignRoles(tokens, &s.Dialect)
	if err != nil {
		return Statement{}, err
	}
	chain, err := s.parse(tokens)
	if err != nil {
		return Statement{}, err
	}
	b := &builder{tokens: tokens, doubleQuotes: s.doubleQuotes, names: namesOf(tokens)}
	t := b.chain(chain)
	return Statement{t, isGoal, b.names}, b.err
}
