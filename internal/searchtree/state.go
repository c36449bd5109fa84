package searchtree

import (
	"iter"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// A state is what a node knows of its proof.
type state struct {
	goals     *list[goal]
	variables *variables
	scopes    *list[scope]
	// witnesses are the uses of ∃ of the root's right side, the newest first.
	witnesses *list[witness]
	// opens counts the open terms, and sequents the nodes of the proof.
	opens, sequents int
}

// A goal is a formula to be shown from the hypotheses of a branch.
type goal struct {
	// id numbers its sequent within the proof.
	id      int
	formula *sequent.Formula
	branch  *branch
}

// A scope says that the open terms from first to last must not come to hold an eigenvariable.
type scope struct {
	name        string
	first, last int
}

// A witness is one use of a block of ∃, with the open terms that it got, from first on.
type witness struct {
	block *sequent.Formula
	first int
	// isAtRoot says that no choice came before it.
	isAtRoot bool
}

// A list is never changed, so that a node can share its tail with its parent. The empty one is nil.
type list[T any] struct {
	first T
	rest  *list[T]
}

func (l *list[T]) with(first T) *list[T] { return &list[T]{first, l} }

func (l *list[T]) all() iter.Seq[T] {
	return func(yield func(T) bool) {
		for rest := l; rest != nil; rest = rest.rest {
			if !yield(rest.first) {
				return
			}
		}
	}
}

// unify makes two terms equal, unless that breaks an eigenvariable condition.
func (s *state) unify(a, b *sequent.Term) error {
	v, err := s.variables.unified(a, b)
	if err != nil || v == s.variables {
		return err
	}
	resolve := v.resolver()
	for sc := range s.scopes.all() {
		for number := sc.first; number <= sc.last; number++ {
			switch value := resolve(sequent.OpenTerm(number)); {
			case value.Size() > largestTerm:
				return sequent.ErrTooLarge
			case value.Mentions(sc.name):
				return prover.ErrEigenvariable
			}
		}
	}
	s.variables = v
	return nil
}

// newOpenTerm returns one for a variable. It is named as textbooks do: with a capital, and with the depth at which it
// was made, so that the y of a clause becomes Y₁, Y₂, ….
func (m *mover) newOpenTerm(variableName string) *sequent.Term {
	name := capitalised(variableName)
	if m.depth > 0 {
		name = strings.TrimRight(name, "'") + syntax.Unicode.Subscript(m.depth)
	}
	for m.symbols[name] || m.symbols[inASCII(name)] || slices.Contains(m.named, name) ||
		m.depth > 0 && slices.Contains(m.rootVariables, inASCII(name)) {
		name += "'"
	}
	m.named = append(m.named, name)
	m.opens++
	m.variables = m.variables.with(m.opens, variable{name: name})
	return sequent.OpenTerm(m.opens)
}

// newEigenvariable returns a name that the proof lacks, and adds it to the branch of g. No open term that is already
// there may come to hold it.
func (m *mover) newEigenvariable(g *goal, variableName string) *sequent.Term {
	used := map[string]bool{}
	for sc := range m.scopes.all() {
		used[sc.name] = true
	}
	stem := withFirst(unicode.ToLower, variableName)
	name := sequent.Primed(stem, 1)
	for n := 2; m.symbols[name] || used[name]; n++ {
		name = sequent.Primed(stem, n)
	}
	m.scopes = m.scopes.with(scope{name, 1, m.opens})
	g.branch = g.branch.with(entry{kind: eigenvariable, formula: sequent.Atomic(sequent.Apply(name))})
	return sequent.Apply(name)
}

// capitalised returns V for a name that has no capital, as Prolog's _ has not.
func capitalised(name string) string {
	name = withFirst(unicode.ToUpper, name)
	if first, _ := utf8.DecodeRuneInString(name); !unicode.IsUpper(first) {
		return "V"
	}
	return name
}

func withFirst(change func(rune) rune, name string) string {
	first, size := utf8.DecodeRuneInString(name)
	return string(change(first)) + name[size:]
}
