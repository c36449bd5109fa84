// Package worlds decides goals of all three logics with a SAT solver, after
// Fiorentini's intuitR. Each variable is a closed formula and each clause a
// valid sequent. A model of the clauses is one Kripke world; where a formula
// asks for a later world and there is none, the reason becomes a new clause.
// Quantified formulas count with the instances found so far, and the worlds of
// a failed round suggest the next ones. Equality is left to a congruence
// closure that follows the solver.
//
// For ⊢ p ∨ ¬p in LJ, the first world denies p and ¬p. To deny ¬p takes a later world with p; moving to it is a jump.
// That world exists, so the two are a countermodel.
//
// Start at Engine.Round. After a failure, Instantiate adds instances and Model reads off the worlds.
// After a success, Certify writes the proof.
package worlds

import (
	"context"
	"slices"

	"github.com/gentzen/gentzen/internal/engine/ground"
	"github.com/gentzen/gentzen/internal/engine/sat"
	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/sequent"
)

// An Engine works on one problem, round after round.
type Engine struct {
	problem *ground.Problem
	logic   sequent.Logic
	properties
	table  *ground.Table
	solver sat.Solver
	roots  []ground.Lit

	defined  []bool    // by Lit
	origins  []origin  // by clause tag
	equality *equality // nil if the goal does not assume its laws
	quantifiers
	instantiator

	ctx      context.Context
	polls    int      // calls of poll
	finished []*world // of this round, later worlds first
	jumping  []jump
	root     *world
	proof    *sat.Clause
	work     int
}

// properties are what the engine needs to know of a logic.
type properties struct {
	hasWorlds, hasOneGoal bool
	// isHereditary says that whatever holds in a world holds in the later ones, as in LJ. In FO⊃ ¬p need not.
	isHereditary bool
	// negatesDenials says that "A is false" is the hypothesis ¬A: in FO⊃ the right side has no room, but ¬ is classical.
	negatesDenials bool
}

func propertiesOf(logic sequent.Logic) properties {
	calculus := rules.Standard(logic)
	p := properties{hasWorlds: logic.HasWorlds(), hasOneGoal: calculus.HasOneGoal()}
	p.isHereditary = p.hasWorlds && !calculus.HasTwoArrows()
	p.negatesDenials = p.hasOneGoal && !p.isHereditary
	return p
}

// New prepares a problem.
func New(p *ground.Problem) *Engine {
	e := &Engine{problem: p, logic: p.Logic, table: ground.NewTable(false), origins: make([]origin, 1)}
	e.properties, e.solver.Explain = propertiesOf(p.Logic), true
	e.quantifiers, e.instantiator = newQuantifiers(p), newInstantiator()
	e.assumeEquality()
	e.roots = append(e.roots, slices.DeleteFunc(e.table.Lits(p.Flat), e.isEq)...)
	for _, l := range e.roots {
		e.define(l)
	}
	return e
}

// Round reports whether the goal follows from the instances so far.
func (e *Engine) Round(ctx context.Context) (bool, error) {
	e.ctx, e.finished, e.hitCopyLimit = ctx, nil, false
	var err error
	e.root, e.proof, err = e.explore(e.roots)
	return e.proof != nil, err
}

// poll is for long loops that cannot stop halfway. It asks the context only so that a browser gets its turn.
func (e *Engine) poll() {
	e.polls++
	if e.polls%64 == 0 {
		_ = e.ctx.Err()
	}
}

// Work measures the effort so far, the same on every machine.
func (e *Engine) Work() int {
	if e.equality != nil {
		return e.work + e.solver.Work + e.equality.closure.Work/4
	}
	return e.work + e.solver.Work
}
