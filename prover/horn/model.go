package horn

import (
	"cmp"
	"context"
	"slices"
	"strconv"

	"github.com/gentzen/gentzen/internal/engine/tabled"
	"github.com/gentzen/gentzen/internal/fragment"
	"github.com/gentzen/gentzen/prover/limit"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// A Consequence is an atom of the least model. With function symbols, or no
// constant, an open term in it stands for every term.
type Consequence struct {
	Atom *sequent.Formula
	// Step is the application of T_P that first gave it, from 1, and Clause the formula of the program that did.
	Step   int
	Clause *sequent.Formula
}

// DefaultSteps is a bound on T_P that suits a program with function symbols.
const DefaultSteps = 6

// StepsFor returns DefaultSteps for a program with a function symbol, and else 0, since its least model is finite.
func StepsFor(program []*sequent.Formula) int {
	if _, functionFree := fragment.Constants(sequent.New(program, nil)); functionFree {
		return 0
	}
	return DefaultSteps
}

// maxLoadedAtoms bounds what one step takes from a clause that loads a module. With
// function symbols, such a clause can give infinitely many atoms at once.
const maxLoadedAtoms = 10

// LeastModel applies the paper's T_P to the empty set up to steps times, or with
// no bound if steps is 0, and calls yield with each new atom. It reports whether it reached the fixed point.
// Prolog's = and true hold from the start, and are not listed.
func LeastModel(ctx context.Context, program []*sequent.Formula, steps int, yield func(Consequence)) (complete bool, err error) {
	constants, functionFree := fragment.Constants(sequent.New(program, nil))
	m := &model{ctx: ctx, constants: constants, known: map[uint64]bool{}}
	for _, d := range program {
		if syntax.IsBuiltInFact(d) {
			m.facts = append(m.facts, d)
		}
	}
	program = slices.DeleteFunc(slices.Clone(program), syntax.IsBuiltInFact)
	for step := 1; ; step++ {
		// A body is true in a set of atoms just when it follows from them as a program.
		engine, before, beyond := tabled.New(m.facts, false), len(m.facts), steps > 0 && step > steps
		var cutShort error
		for _, d := range program {
			for _, c := range clausesOf(d, nil) {
				left := -1
				if !functionFree && c.Op() != sequent.Atom && loads(c.Left()) {
					left = maxLoadedAtoms
				}
				err := m.applyClause(engine, c, step == 1, func(atom *sequent.Formula) bool {
					if left == 0 {
						cutShort = &limit.Reached{Kind: "module", Value: strconv.Itoa(maxLoadedAtoms) + " atoms from one clause in one step"}
					}
					if beyond || left == 0 {
						return false
					}
					left--
					yield(Consequence{atom, step, d})
					return true
				})
				if err != nil || beyond && len(m.facts) > before {
					return false, err
				}
			}
		}
		if len(m.facts) == before || cutShort != nil {
			return cutShort == nil, cutShort
		}
	}
}

func loads(g *sequent.Formula) bool {
	switch g.Op() {
	case sequent.Exists:
		return loads(g.Left())
	case sequent.And, sequent.Or:
		return loads(g.Left()) || loads(g.Right())
	}
	return g.Op() == sequent.Supset
}

type model struct {
	ctx       context.Context
	constants []*sequent.Term
	facts     []*sequent.Formula // with ∀ for their open terms
	general   []*sequent.Term    // the atoms that have open terms
	known     map[uint64]bool
}

// applyClause adds the instances of c's head whose body the engine can solve, and tells isNew of each new one. A fact
// is added only in the first step.
func (m *model) applyClause(engine *tabled.Engine, c clause, first bool, isNew func(*sequent.Formula) bool) error {
	conclude := func(values []*sequent.Term) bool {
		return m.add(normalised(clause{c.enclosing, c.head()}.instance(values).Atom()), isNew)
	}
	if c.Op() == sequent.Atom {
		if first {
			conclude(openTerms(0, c.universals()))
		}
		return context.Cause(m.ctx)
	}
	body := c.Left()
	for range c.universals() {
		body = sequent.Quantify(sequent.Exists, "", body)
	}
	_, err := engine.Solve(m.ctx, body, c.universals(), false, func(s tabled.Solution) bool { return conclude(s.Values) })
	return cmp.Or(err, context.Cause(m.ctx))
}

// add takes in an atom, or each of its ground instances where those are finitely many. It reports whether to go on.
func (m *model) add(atom *sequent.Term, isNew func(*sequent.Formula) bool) bool {
	if atom.HasOpen() && m.constants != nil {
		return !slices.ContainsFunc(m.constants, func(constant *sequent.Term) bool {
			b, _ := sequent.Bindings{}.Unify(sequent.OpenTerm(1), constant)
			return m.ctx.Err() != nil || !m.add(normalised(b.Term(atom)), isNew)
		})
	}
	if m.known[atom.Hash()] {
		return true
	}
	m.known[atom.Hash()] = true
	highest := 0
	frozen := sequent.Leaves(func(t *sequent.Term) *sequent.Term {
		if t.Kind() != sequent.Open {
			return t
		}
		highest = max(highest, t.Index())
		return sequent.Apply("\x00" + strconv.Itoa(t.Index()))
	})(atom)
	if slices.ContainsFunc(m.general, func(old *sequent.Term) bool { _, err := (sequent.Bindings{}).Unify(old, frozen); return err == nil }) {
		return true
	}
	fact := sequent.Atomic(frozen)
	for i := range highest {
		fact = fact.Generalize(sequent.Forall, "\x00"+strconv.Itoa(i+1))
	}
	m.facts = append(m.facts, fact)
	if highest > 0 {
		m.general = append(m.general, atom)
	}
	return isNew(sequent.Atomic(atom))
}
