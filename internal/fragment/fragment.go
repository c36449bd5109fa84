// Package fragment recognises the fragments of the logic that have procedures of their own:
// two kinds of Horn sequent, and sequents without function symbols.
package fragment

import (
	"slices"

	"github.com/gentzen/gentzen/sequent"
)

// IsDefinite reports whether s puts a goal to definite clauses. Such a sequent means the same in all three logics,
// and one instance of its goal is enough. It may have equations, and be written freely: p → q → r ∧ s is a clause.
func IsDefinite(s sequent.Sequent) bool { return grammar{isLiberal: true}.accepts(s) }

// IsHornQuery reports whether package horn can run s. Each → has one atom for its head, and there is no equation.
// But in a logic with worlds a goal may load clauses, as (p → q) ⊃ q does, and then s is not definite.
func IsHornQuery(logic sequent.Logic, s sequent.Sequent) bool {
	return grammar{hasModules: logic.HasWorlds()}.accepts(s)
}

// A grammar has clauses D ::= A | G → A | D ∧ D | ∀x.D and goals G ::= A | G ∧ G | ∃x.G, and what its fields add.
type grammar struct {
	// isLiberal adds the clauses G → D and G ⊃ D, the goal ⊤, and atoms with = or with open terms.
	isLiberal bool
	// hasModules adds the goal D ⊃ G.
	hasModules bool
}

func (g grammar) accepts(s sequent.Sequent) bool {
	isOutside := func(f *sequent.Formula) bool { return !g.isClause(f) }
	return s.Last() == 0 && s.Len(sequent.Right) == 1 &&
		g.isGoal(s.At(sequent.Place{Set: sequent.Right})) && !slices.ContainsFunc(s.Formulas(0), isOutside)
}

func (g grammar) isClause(f *sequent.Formula) bool {
	switch f.Op() {
	case sequent.And:
		return g.isClause(f.Left()) && g.isClause(f.Right())
	case sequent.Forall:
		return g.isClause(f.Left())
	case sequent.Implies, sequent.Supset:
		isStrict := f.Op() == sequent.Implies && f.Right().Op() == sequent.Atom
		return (isStrict || g.isLiberal) && g.isGoal(f.Left()) && g.isClause(f.Right())
	}
	return g.isAtom(f)
}

func (g grammar) isGoal(f *sequent.Formula) bool {
	switch f.Op() {
	case sequent.And:
		return g.isGoal(f.Left()) && g.isGoal(f.Right())
	case sequent.Exists:
		return g.isGoal(f.Left())
	case sequent.Supset:
		return g.hasModules && g.isClause(f.Left()) && g.isGoal(f.Right())
	case sequent.True:
		return g.isLiberal
	}
	return g.isAtom(f)
}

func (g grammar) isAtom(f *sequent.Formula) bool {
	return f.Op() == sequent.Atom && (g.isLiberal || f.Atom().Name() != sequent.Equals && !f.HasOpen())
}

// Constants returns those of a sequent without function symbols. For any other it returns none, and false.
func Constants(s sequent.Sequent) (constants []*sequent.Term, isFunctionFree bool) {
	for _, symbol := range s.Symbols() {
		switch {
		case symbol.Predicate:
		case symbol.Arity > 0:
			return nil, false
		default:
			constants = append(constants, sequent.Apply(symbol.Name))
		}
	}
	return constants, true
}
