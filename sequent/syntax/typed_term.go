package syntax

import (
	"regexp"
	"strconv"
	"strings"

	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax/internal/prolog"
)

// ParseTermFor reads a term for a proof of root, as DisplayTerm writes it. If root comes from a program,
// [a|?1] is a list, and d is the root's 'd/0' if that is its name there. Otherwise it is ParseTerm.
func ParseTermFor(text string, root sequent.Sequent) (*sequent.Term, error) {
	return newTermReader(root).read(text)
}

// A termReader reads terms in the names of one root.
type termReader struct {
	arities   map[string]int
	isProgram bool
}

func newTermReader(root sequent.Sequent) termReader {
	r := termReader{arities: map[string]int{}}
	for _, symbol := range root.Symbols() {
		r.arities[symbol.Name] = symbol.Arity
		r.isProgram = r.isProgram || isProgramSymbol(symbol)
	}
	return r
}

func (r termReader) read(text string) (*sequent.Term, error) {
	if !r.isProgram || strings.TrimSpace(text) == "" {
		return ParseTerm(text)
	}
	t, failure := r.readProlog(normalize(text))
	if failure == nil {
		return t, nil
	}
	// Prolog cannot read a name such as x'. But the plain syntax would take the list [x'] for x' in brackets.
	if plain, err := ParseTerm(text); err == nil && !strings.Contains(maskQuoted(text), "[") {
		return plain, nil
	}
	return nil, failure
}

var openTermPattern = regexp.MustCompile(`\?[1-9]\d{0,8}\b`)

func (r termReader) readProlog(input string) (*sequent.Term, *Error) {
	// Prolog has no open terms, so ?1 goes to its reader as the variable _1.
	disguised := []byte(input)
	for _, at := range openTermPattern.FindAllStringIndex(maskQuoted(input), -1) {
		disguised[at[0]] = '_'
	}
	s, failure := prolog.Dialect{}.ReadGoal(string(disguised))
	if failure != nil {
		return nil, located(input, failure)
	}
	return r.term(input, s.Term)
}

func (r termReader) term(input string, t *prolog.Term) (*sequent.Term, *Error) {
	switch {
	case t.Kind == prolog.Variable && input[t.Offset] == '?':
		number, _ := strconv.Atoi(t.Name[1:]) // the pattern has checked it
		return sequent.OpenTerm(number), nil
	case t.Kind == prolog.Variable && t.Text == "_":
		return nil, errorAt(input, t.Offset, "a term that is left open is written with a number, as in ?1")
	case t.Kind == prolog.Variable: // no quantifier binds it, so it is a constant, as in the plain syntax
		return sequent.Apply(r.name(t.Name, 0)), nil
	case t.Kind == prolog.Number && strings.HasPrefix(t.Name, "-"):
		return sequent.Apply("-", sequent.Apply(t.Name[1:])), nil
	case t.Kind == prolog.Number:
		return sequent.Apply(t.Name), nil
	case t.Kind != prolog.Compound:
		return nil, errorAt(input, t.Offset, "expected an atom, a number, a list or a compound term, found %s", t.Text)
	}
	args := make([]*sequent.Term, len(t.Args))
	for i, arg := range t.Args {
		var err *Error
		args[i], err = r.term(input, arg)
		if err != nil {
			return nil, err
		}
	}
	return sequent.Apply(r.name(t.Name, len(args)), args...), nil
}

// name returns the name that an atom with that many arguments has in the root, or would get there.
func (r termReader) name(atom string, arity int) string {
	name := symbolFor(atom, arity)
	withArity := predicate{Name: name, Arity: arity}.String()
	_, isTaken := r.arities[name]
	switch {
	case r.has(name, arity), name == "-": // the sign and the difference share their name
		return name
	case r.has(atom, arity) && strings.Contains(atom, "/"): // typed as a proof file has it: 'd/0'
		return atom
	case r.has(prolog.Quote(atom), arity): // TPTP's '='
		return prolog.Quote(atom)
	case r.has(withArity, arity), isTaken:
		return withArity
	}
	return name
}

func (r termReader) has(name string, arity int) bool {
	known, found := r.arities[name]
	return found && known == arity
}
