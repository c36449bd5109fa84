// Package horn runs Horn⊃, under static or dynamic scope. It is the language of Arruabarrena, Lucio
// and Navarro's "A Strong Logic Programming View for Static Embedded Implications".
//
// Horn⊃ is pure Prolog with one more goal: D ⊃ G loads the clauses D, as a module, while G is solved.
//
// Start with a [Query], whose program and goal [syntax.ParseProgram] and [syntax.Program.ParseGoal] read.
// [Query.Solve] lists its answers, and [Derivation.Proof] has the kernel check one. [Query.Start] and
// [Derivation.Step] search a step at a time, as Prolog does. [LeastModel] works forwards from the facts.
package horn

import (
	"context"
	"strings"

	"github.com/gentzen/gentzen/internal/engine/tabled"
	"github.com/gentzen/gentzen/internal/fragment"
	"github.com/gentzen/gentzen/sequent"
)

// A Scope says which modules the body of a clause can see.
type Scope string

const (
	// Static lets it see those up to the clause's own. Derivations are proofs in FO⊃.
	Static Scope = "static"
	// Dynamic lets it see all that are loaded. Derivations are proofs in LJ.
	Dynamic Scope = "dynamic"
)

// A Query is a goal put to a program. Both must be in Horn⊃, as package syntax makes sure.
// A goal or a body may also be a disjunction of goals.
type Query struct {
	Program []*sequent.Formula
	Goal    *sequent.Formula
	Scope   Scope
}

// QueryOf returns the query that a sequent is in a logic, if it is one.
func QueryOf(logic sequent.Logic, s sequent.Sequent) (Query, bool) {
	if s.Last() > 0 || s.Len(sequent.Right) != 1 {
		return Query{}, false
	}
	q := Query{Program: s.Formulas(0), Goal: s.At(sequent.Place{Set: sequent.Right}), Scope: Dynamic}
	if logic == Static.Logic() {
		q.Scope = Static
	}
	return q, fragment.IsHornQuery(logic, s)
}

// Variables returns the names that an answer gives values to: those of the goal's
// outermost ∃, up to the first that begins with _.
func (q Query) Variables() (names []string) {
	for g := q.Goal; g.Op() == sequent.Exists && !strings.HasPrefix(g.Variable(), "_"); g = g.Left() {
		names = append(names, g.Variable())
	}
	return names
}

// An Answer has a value for each of the query's Variables. An open term stands for any term.
type Answer struct {
	Values []*sequent.Term
	// Derivation is set if one was asked for, unless Err says why not.
	Derivation *Derivation
	Err        error
}

// Solve calls yield with each answer once, those with short derivations first,
// until it returns false. It reports whether the answers are complete; the error is the cause of ctx.
func (q Query) Solve(ctx context.Context, derivations bool, yield func(Answer) bool) (complete bool, err error) {
	engine := tabled.New(q.Program, q.Scope == Dynamic)
	return engine.Solve(ctx, q.Goal, len(q.Variables()), derivations, func(s tabled.Solution) bool {
		a := Answer{Values: s.Values}
		if derivations {
			var inference *tabled.Inference
			inference, a.Err = s.Proof()
			if a.Err == nil && inference.Size > tabled.MaxInferences {
				a.Err = tabled.ErrManyInferences
			}
			if a.Err == nil {
				a.Derivation, a.Err = q.derive(choiceOf(inference))
			}
		}
		return yield(a)
	})
}

func choiceOf(inference *tabled.Inference) *choice {
	c := &choice{module: inference.Module, member: inference.Member, number: inference.Number, values: inference.Values}
	for _, premise := range inference.Premises {
		c.premises = append(c.premises, choiceOf(premise))
	}
	return c
}

// A clause is one G → A or A within a formula of the program. enclosing has the ∀ and ∧ around it, outermost first.
// There are two in ∀x.(p(x) ∧ (q(x) → r(x))).
type clause struct {
	enclosing []*sequent.Formula
	*sequent.Formula
}

func clausesOf(d *sequent.Formula, enclosing []*sequent.Formula) []clause {
	longer := append(enclosing[:len(enclosing):len(enclosing)], d)
	switch d.Op() {
	case sequent.Forall:
		return clausesOf(d.Left(), longer)
	case sequent.And:
		return append(clausesOf(d.Left(), longer), clausesOf(d.Right(), longer)...)
	}
	return []clause{{enclosing, d}}
}

func (c clause) head() *sequent.Formula {
	if c.Op() == sequent.Atom {
		return c.Formula
	}
	return c.Right()
}

func (c clause) universals() (n int) {
	for _, f := range c.enclosing {
		if f.Op() == sequent.Forall {
			n++
		}
	}
	return n
}

// instance closes the clause with values for the quantifiers that enclose it.
func (c clause) instance(values []*sequent.Term) *sequent.Formula {
	n := c.universals()
	return c.Close(func(index int) *sequent.Term { return values[n-1-index] })
}

// countParts counts the ∃ and the atoms of a goal, leaving out what it loads. A disjunction counts as one atom.
func countParts(g *sequent.Formula) (witnesses, atoms int) {
	switch g.Op() {
	case sequent.Exists:
		witnesses, atoms = countParts(g.Left())
		return witnesses + 1, atoms
	case sequent.Supset:
		return countParts(g.Right())
	case sequent.And:
		witnesses, atoms = countParts(g.Left())
		more, others := countParts(g.Right())
		return witnesses + more, atoms + others
	}
	return 0, 1
}
