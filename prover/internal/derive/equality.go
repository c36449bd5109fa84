package derive

import (
	"errors"
	"slices"
	"strconv"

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

func (d *Deriver) equality(g kernel.Goal, s step.Step) kernel.Goal {
	group := g.Sequent().At(s.At)
	count, index := len(Axioms(group)), s.Axiom
	if index < 0 || index >= count || s.At.OnRight() {
		d.Fail(errors.New("there is no such equality axiom"))
		return kernel.Goal{}
	}
	g, at := d.at(g, kernel.Contraction, s.At), after(s.At)
	if group.Op() == sequent.Supset {
		trivial, rest := d.primitive(g, kernel.Step{Rule: kernel.SupsetLeft, At: at, Set: s.Set})
		d.Apply(trivial, step.Step{Rule: step.TopRight, At: Goal})
		g, at = rest, newest(rest, s.Set)
	}
	for count > 1 {
		g = d.at(g, kernel.AndLeft, at)
		if half := count / 2; index < half {
			g, count = d.at(g, kernel.Weakening, after(at)), half
		} else {
			g, count, index = d.at(g, kernel.Weakening, at), count-half, index-half
		}
	}
	return g
}

func equalityAxioms(s sequent.Sequent) []*sequent.Formula {
	symbols, equals := s.Symbols(), sequent.Symbol{Name: sequent.Equals, Arity: 2, Predicate: true}
	if !slices.Contains(symbols, equals) {
		return nil
	}
	v := sequent.Variable
	axioms := []*sequent.Formula{
		forall(equation(v(0), v(0)), "x"),
		forall(implies(equation(v(1), v(0)), equation(v(0), v(1))), "x", "y"),
		forall(implies(equation(v(2), v(1)), implies(equation(v(1), v(0)), equation(v(2), v(0)))), "x", "y", "z"),
	}
	for _, sym := range symbols {
		for position := 0; position < sym.Arity && sym != equals; position++ {
			axioms = append(axioms, substitutivity(sym.Name, sym.Arity, position, sym.Predicate))
		}
	}
	return axioms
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
	conclusion := equation(with(x), with(y))
	if predicate {
		conclusion = implies(sequent.Atomic(with(x)), sequent.Atomic(with(y)))
	}
	return forall(implies(equation(x, y), conclusion), variables...)
}

func equation(s, t *sequent.Term) *sequent.Formula {
	return sequent.Atomic(sequent.Apply(sequent.Equals, s, t))
}

func implies(a, b *sequent.Formula) *sequent.Formula { return sequent.Join(sequent.Implies, a, b) }

func forall(body *sequent.Formula, variables ...string) *sequent.Formula {
	for _, variable := range slices.Backward(variables) {
		body = sequent.Quantify(sequent.Forall, variable, body)
	}
	return body
}
