package apt

import (
	"cmp"
	"slices"
	"strings"

	"github.com/gentzen/gentzen/prover/limit"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// A State is a substitution, sorted by variable.
type State []Binding

// A Binding gives a variable its value, which may hold other variables.
type Binding struct {
	Variable string
	Value    *sequent.Term
}

// ParseState reads {x/1, y/z - 1}.
func ParseState(text string) (State, error) {
	entries, err := syntax.ParseMapping(text)
	var state State
	for _, e := range entries {
		if len(e.Terms) != 1 {
			return nil, e.Errorf("a state gives %s one value", e.Name)
		}
		state = append(state, Binding{e.Name, e.Terms[0]})
	}
	return state, err
}

// Format writes s as {x/1, y/z - 1}.
func (s State) Format(n syntax.Notation) string {
	parts := make([]string, len(s))
	for i, b := range s {
		value := FormatValue(n, b.Value)
		if strings.Contains(value, "/") {
			value = "(" + value + ")"
		}
		parts[i] = n.Name(b.Variable) + "/" + value
	}
	return "{" + strings.Join(parts, ", ") + "}"
}

// FormatValue prints a value, with a fraction as 1/2.
func FormatValue(n syntax.Notation, t *sequent.Term) string {
	return strings.ReplaceAll(n.Term(t), " / ", "/")
}

func (s State) sorted() State {
	slices.SortFunc(s, func(a, b Binding) int { return cmp.Compare(a.Variable, b.Variable) })
	return s
}

func (s State) equal(other State) bool {
	return slices.EqualFunc(s, other, func(a, b Binding) bool { return a.Variable == b.Variable && a.Value.Equal(b.Value) })
}

func (s State) hash() (hash uint64) {
	for _, b := range s {
		hash = hash*31 + sequent.Apply(b.Variable, b.Value).Hash()
	}
	return hash
}

func (s State) without(variable string) State {
	return slices.DeleteFunc(slices.Clone(s), func(b Binding) bool { return b.Variable == variable })
}

func (s State) apply(t *sequent.Term) *sequent.Term {
	return sequent.Leaves(func(leaf *sequent.Term) *sequent.Term {
		if i, found := slices.BinarySearchFunc(s, leaf.Name(), func(b Binding, name string) int { return cmp.Compare(b.Variable, name) }); found {
			return s[i].Value
		}
		return leaf
	})(t)
}

// compose returns θ{variable/value}, as the paper's Definition 2 has it.
func (e *evaluator) compose(s State, variable string, value *sequent.Term) State {
	var composed State
	for _, b := range s {
		if b.Value.Mentions(variable) {
			b.Value = e.evaluate(b.Value.Replace(variable, value))
		}
		if b.Value.Size() > maxSize {
			e.err = &limit.Reached{Kind: "term size", Value: "100,000 symbols"}
		}
		if b.Value.Arity() > 0 || b.Value.Name() != b.Variable {
			composed = append(composed, b)
		}
	}
	if !slices.ContainsFunc(s, func(b Binding) bool { return b.Variable == variable }) {
		composed = append(composed, Binding{variable, value})
	}
	return composed.sorted()
}

const maxSize = 100_000
