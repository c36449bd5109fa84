package derive

import (
	"context"
	"errors"
	"slices"
	"strconv"

	"github.com/gentzen/gentzen/internal/equation"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/kernel"
)

// WithEquality returns s with the equality axioms for its symbols, as one
// folded hypothesis, if it uses equality. In FO⊃ they hold in every world.
func WithEquality(logic sequent.Logic, s sequent.Sequent) sequent.Sequent {
	axioms := equalityAxioms(s)
	if axioms == nil {
		return s
	}
	group := Chain(sequent.And, axioms)
	if logic == sequent.FOI {
		group = sequent.Join(sequent.Supset, sequent.Top(), group)
	}
	alias := "Eq"
	for _, used := s.Mentioning(alias); used; _, used = s.Mentioning(alias) {
		alias += "'"
	}
	return s.Add(0, group.Aliased(alias))
}

// IsEqualityAxioms reports whether f is the folded group of equality axioms, which only the kernel needs.
func IsEqualityAxioms(f *sequent.Formula) bool { return f != nil && f.Alias() != "" }

// Axioms returns the members of a folded group, or nil if f is not one.
func Axioms(f *sequent.Formula) []*sequent.Formula {
	if f.Alias() == "" {
		return nil
	}
	if f.Op() == sequent.Supset {
		f = f.Right()
	}
	var axioms []*sequent.Formula
	f.Walk(func(g *sequent.Formula) bool {
		if g.Op() != sequent.And {
			axioms = append(axioms, g)
		}
		return g.Op() == sequent.And
	})
	return axioms
}

// axiomsOf is Axioms, worked out once: a large problem has thousands.
func (d *Deriver) axiomsOf(group *sequent.Formula) []*sequent.Formula {
	if group != d.group && group != nil {
		d.group, d.axioms = group, Axioms(group)
	}
	return d.axioms
}

// PlaceOfEqualityAxioms returns the place of the folded group of equality axioms.
func PlaceOfEqualityAxioms(s sequent.Sequent) (at sequent.Place, found bool) {
	for at.Index = s.Len(0) - 1; at.Index >= 0; at.Index-- {
		if IsEqualityAxioms(s.At(at)) {
			return at, true
		}
	}
	return sequent.Place{}, false
}

// WithoutEquality returns s as people see it: without that group.
func WithoutEquality(s sequent.Sequent) sequent.Sequent {
	for at, found := PlaceOfEqualityAxioms(s); found; at, found = PlaceOfEqualityAxioms(s) {
		s = s.Replace(at)
	}
	return s
}

// Chain joins formulas with ∧ or ∨, as a balanced tree.
func Chain(op sequent.Op, formulas []*sequent.Formula) *sequent.Formula {
	switch half := len(formulas) / 2; {
	case half > 0:
		return sequent.Join(op, Chain(op, formulas[:half]), Chain(op, formulas[half:]))
	case len(formulas) == 1:
		return formulas[0]
	case op == sequent.And:
		return sequent.Top()
	}
	return sequent.Bottom()
}

// equality takes one axiom out of a copy of the group. That is a balanced tree of ∧, so each ∧L drops half of the rest.
func (d *Deriver) equality(g kernel.Goal, s step.Step) kernel.Goal {
	group := g.Sequent().At(s.At)
	count, index := len(d.axiomsOf(group)), s.Axiom
	if index < 0 || index >= count || s.At.OnRight() {
		d.Fail(errors.New("there is no such equality axiom"))
		return kernel.Goal{}
	}
	g, at := d.applyAt(g, kernel.Contraction, s.At), after(s.At)
	if group.Op() == sequent.Supset {
		trivial, rest := d.primitive(g, kernel.Step{Rule: kernel.SupsetLeft, At: at, Set: s.Set})
		d.Apply(trivial, step.Step{Rule: step.TopRight, At: Goal})
		g, at = rest, newest(rest, s.Set)
	}
	for count > 1 {
		g = d.applyAt(g, kernel.AndLeft, at)
		if half := count / 2; index < half {
			g, count = d.applyAt(g, kernel.Weakening, after(at)), half
		} else {
			g, count, index = d.applyAt(g, kernel.Weakening, at), count-half, index-half
		}
	}
	return g
}

func equalityAxioms(s sequent.Sequent) []*sequent.Formula {
	symbols, equals := s.Symbols(), sequent.Symbol{Name: sequent.Equals, Arity: 2, Predicate: true}
	if !slices.Contains(symbols, equals) {
		return nil
	}
	axioms := []*sequent.Formula{reflexivity(), symmetry(), transitivity()}
	for _, sym := range symbols {
		for position := 0; position < sym.Arity && sym != equals; position++ {
			axioms = append(axioms, substitutivity(sym.Name, sym.Arity, position, sym.Predicate))
		}
	}
	return axioms
}

func equal(i, j int) *sequent.Formula { return equation.Of(sequent.Variable(i), sequent.Variable(j)) }

func reflexivity() *sequent.Formula { return forall(equal(0, 0), "x") }

func symmetry() *sequent.Formula { return forall(implies(equal(1, 0), equal(0, 1)), "x", "y") }

func transitivity() *sequent.Formula {
	return forall(implies(equal(2, 1), implies(equal(1, 0), equal(2, 0))), "x", "y", "z")
}

// substitutivity says that equals may replace each other as one argument of a symbol.
func substitutivity(name string, arity, position int, predicate bool) *sequent.Formula {
	variables, others := []string{"x", "y"}, []*sequent.Term{}
	for i := 1; i < arity; i++ {
		variables, others = append(variables, "z"+strconv.Itoa(i)), append(others, sequent.Variable(arity-1-i))
	}
	x, y := sequent.Variable(arity), sequent.Variable(arity-1)
	with := func(t *sequent.Term) *sequent.Term {
		return sequent.Apply(name, slices.Insert(slices.Clone(others), position, t)...)
	}
	conclusion := equation.Of(with(x), with(y))
	if predicate {
		conclusion = implies(sequent.Atomic(with(x)), sequent.Atomic(with(y)))
	}
	return forall(implies(equation.Of(x, y), conclusion), variables...)
}

func implies(a, b *sequent.Formula) *sequent.Formula { return sequent.Join(sequent.Implies, a, b) }

func forall(body *sequent.Formula, variables ...string) *sequent.Formula {
	for _, variable := range slices.Backward(variables) {
		body = sequent.Quantify(sequent.Forall, variable, body)
	}
	return body
}

// AxiomByRules proves a goal whose right side is one axiom of equality, with =L and =R.
// fresh gives a new name for a variable.
func AxiomByRules(logic sequent.Logic, goal sequent.Sequent, fresh func(variable string) string) *step.Plan {
	plan, _ := New(context.Background(), logic).Write(goal, func(h Hole) {
		for h.Sequent().At(Goal).Op() == sequent.Forall {
			name := fresh(h.Sequent().At(Goal).Variable())
			h = h.Then(step.Step{Rule: step.ForallRight, At: Goal, Term: sequent.Apply(name)})
		}
		first := after(Newest(goal, goal.Last()))
		for h.Sequent().At(Goal).Op() == sequent.Implies {
			h = h.Then(step.Step{Rule: step.ImpliesRight, At: Goal})
		}
		if x, y, hasEquation := equation.Sides(h.Sequent().At(first)); hasEquation {
			// With y for x throughout, the goal is t = t or the last hypothesis.
			from, to := x, y
			if !h.Sequent().At(Goal).Mentions(x.Name()) {
				from, to = y, x
			}
			result := h.Sequent().At(Goal).MapTerms(func(t *sequent.Term) *sequent.Term { return t.Replace(from.Name(), to) })
			h = h.Then(step.Step{Rule: step.EqualsLeft, At: Goal, Other: first, Formula: result})
		}
		if newest := Newest(h.Sequent(), goal.Last()); newest == after(first) {
			h.Do(step.Step{Rule: step.Identity, At: newest, Other: Goal})
		} else {
			h.Do(step.Step{Rule: step.EqualsRight, At: Goal})
		}
	})
	return plan
}
