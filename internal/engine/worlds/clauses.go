package worlds

import (
	"slices"

	"github.com/gentzen/gentzen/internal/engine/ground"
	"github.com/gentzen/gentzen/internal/engine/sat"
	"github.com/gentzen/gentzen/sequent"
)

// An origin says which rule, on which formula, makes a clause valid.
type origin struct {
	principal ground.Lit
	term      *sequent.Term
	premise   *sat.Clause // for a jump or an opening; a definition needs none
}

func solverLits(lits []ground.Lit) []sat.Lit {
	converted := make([]sat.Lit, len(lits))
	for i, l := range lits {
		converted[i] = sat.Lit(l)
	}
	return converted
}

func (e *Engine) isTrue(l ground.Lit) bool { return e.solver.True(sat.Lit(l)) }

// clause returns the clause that says: where the principal formula holds, so does one of lits.
func (e *Engine) clause(o origin, lits ...sat.Lit) *sat.Clause {
	e.origins = append(e.origins, o)
	return sat.Given(int32(len(e.origins)-1), append(lits, sat.Lit(o.principal.Flip()))...)
}

// define adds the clauses that take l apart within one world.
func (e *Engine) define(l ground.Lit) {
	if missing := int(l|1) + 1 - len(e.defined); missing > 0 {
		e.defined = append(e.defined, make([]bool, missing)...)
		e.solver.Reserve(len(e.defined) / 2)
	}
	if e.defined[l] {
		return
	}
	e.defined[l] = true
	e.noteGeneration(l.ID())
	add := func(lits ...ground.Lit) { e.solver.Add(e.clause(origin{principal: l}, solverLits(lits)...)) }
	switch op := e.table.Op(l.ID()); {
	case op == sequent.False && !l.IsDenied(), op == sequent.True && l.IsDenied():
		add()
		return
	case op == sequent.Atom && e.equality != nil:
		e.equality.waiting = append(e.equality.waiting, l.ID())
		return
	case op < sequent.Not || op.IsQuantifier() || e.isEq(l):
		return
	}
	a, b, both := e.parts(l)
	e.define(a)
	e.define(b)
	switch negation := e.table.Op(l.ID()) == sequent.Not; {
	case e.jumps(l) && (negation || !e.isHereditary):
	case e.jumps(l):
		add(b)
	case negation:
		add(a)
	case both:
		add(a)
		add(b)
	default:
		add(a, b)
	}
}

// parts returns the signed operands of a connective, and whether l asks for both or for one.
func (e *Engine) parts(l ground.Lit) (a, b ground.Lit, both bool) {
	left, right := e.table.Parts(l.ID())
	switch denied := l.IsDenied(); e.table.Op(l.ID()) {
	case sequent.And, sequent.Iff:
		return left.Signed(denied), right.Signed(denied), !denied
	case sequent.Or:
		return left.Signed(denied), right.Signed(denied), denied
	default:
		return left.Signed(!denied), right.Signed(denied), denied
	}
}

// looksAhead reports whether a formula speaks of all later worlds.
func (e *Engine) looksAhead(id ground.ID) bool {
	switch e.table.Op(id) {
	case sequent.Supset:
		return e.hasWorlds
	case sequent.Not, sequent.Implies, sequent.Forall:
		return e.isHereditary
	}
	return false
}

// jumps reports whether a later world may be what makes l hold.
func (e *Engine) jumps(l ground.Lit) bool { return l.IsDenied() && e.looksAhead(l.ID()) }

func (e *Engine) persists(l ground.Lit) bool {
	return !l.IsDenied() && (e.isHereditary || e.table.Persists(l))
}

// discharge applies o's rule to its premise, and drops the parts that the rule takes up. With the parts A and B, the
// clause for Γ, A ⊢ B becomes the one for Γ ⊢ A → B.
func (e *Engine) discharge(o origin, parts ...ground.Lit) *sat.Clause {
	return e.clause(o, slices.DeleteFunc(slices.Clone(o.premise.Lits), func(l sat.Lit) bool {
		return slices.Contains(parts, ground.Lit(l).Flip())
	})...)
}
