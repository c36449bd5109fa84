package lambda

import (
	"maps"
	"strconv"

	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/internal/equation"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// A variableSort decides which letters a variable gets: f for p → q, e for an equation, r for a let, and else x.
type variableSort int

const (
	data variableSort = iota
	functions
	equations
	results
	sortCount
)

func (a variableSort) letters() string { return [...]string{"xyzuvw", "fghk", "e", "rst"}[a] }

func sortFor(f *sequent.Formula) variableSort {
	switch op := f.Unfold(sequent.LJ).Op(); {
	case op == sequent.Implies && f.Op() != sequent.True, op == sequent.Forall:
		return functions
	case equation.Is(f):
		return equations
	}
	return data
}

// A scope holds the names on the way from the root. Since they depend on nothing else, they stay as a proof grows.
type scope struct {
	nextName [sortCount]int
	// opened are the eigenvariables so far, and renamed those that go by another name. Both are copied before a change.
	opened  map[string]bool
	renamed map[string]*sequent.Term
}

// A symbolTable has the names of the proof's own symbols, which no variable may take.
type symbolTable struct {
	// taken are all of them, with the root's quantified variables. constants are those that no step introduces.
	taken, constants map[string]bool
}

// freshBinder returns the next variable of a sort: f, g, h, k, then f1.
func (n symbolTable) freshBinder(s *scope, a variableSort) *Binder {
	for letters := a.letters(); ; {
		i := s.nextName[a]
		s.nextName[a]++
		name := string(letters[i%len(letters)])
		if round := i / len(letters); round > 0 {
			name += strconv.Itoa(round)
		}
		if !n.taken[name] {
			return &Binder{name}
		}
	}
}

// open binds an eigenvariable. A proof may reuse a name that its goal has lost, but a term may still hold the old one.
func (n symbolTable) open(s *scope, eigenvariable *sequent.Term) *sequent.Term {
	name, bound := eigenvariable.Name(), eigenvariable
	if s.opened[name] || n.constants[name] {
		for i := 1; n.taken[bound.Name()] || s.opened[bound.Name()]; i++ {
			bound = sequent.Apply(sequent.Primed(name, i))
		}
		s.renamed = with(s.renamed, name, bound)
	}
	s.opened = with(s.opened, bound.Name(), true)
	return bound
}

func with[V any](m map[string]V, key string, value V) map[string]V {
	changed := map[string]V{}
	maps.Copy(changed, m)
	changed[key] = value
	return changed
}

func (s scope) individual(t *sequent.Term) *sequent.Term {
	if s.renamed == nil {
		return t
	}
	return sequent.Leaves(func(leaf *sequent.Term) *sequent.Term {
		if other := s.renamed[leaf.Name()]; other != nil {
			return other
		}
		return leaf
	})(t)
}

func (s scope) formula(f *sequent.Formula) *sequent.Formula {
	if s.renamed == nil {
		return f
	}
	return f.MapTerms(s.individual)
}

func (n symbolTable) noteRoot(goal sequent.Sequent) {
	for _, f := range derive.WithoutEquality(goal).All() {
		n.noteFormula(f, nil)
		// Only the root's variables are taken. With those of a cut formula, eliminating the cut would rename the hypotheses.
		f.Walk(func(g *sequent.Formula) bool {
			if g.Op().IsQuantifier() {
				n.taken[g.Variable()] = true
			}
			return true
		})
	}
}

func (n symbolTable) noteFormula(f *sequent.Formula, opened map[string]int) {
	f.Walk(func(g *sequent.Formula) bool {
		if g.Op() == sequent.Atom {
			n.noteTerm(g.Atom(), opened)
		}
		return true
	})
}

func (n symbolTable) noteTerm(t *sequent.Term, opened map[string]int) {
	t.Walk(func(part *sequent.Term) bool {
		n.taken[part.Name()] = true
		if opened[part.Name()] == 0 {
			n.constants[part.Name()] = true
		}
		return true
	})
}

// noteSteps takes the names of a derivation. opened counts the steps below it that introduce each name.
func (n symbolTable) noteSteps(d *derive.Derivation, opened map[string]int) {
	s := d.Step
	if s.Rule.Opens() {
		opened[s.Term.Name()]++
		defer func() { opened[s.Term.Name()]-- }()
	}
	if s.Rule.Opens() || s.Rule.Instantiates() {
		n.noteTerm(s.Term, opened)
	}
	if s.Rule == step.Cut || s.Rule == step.EqualsLeft {
		n.noteFormula(s.Formula, opened)
	}
	for _, premise := range d.Premises {
		n.noteSteps(premise, opened)
	}
}
