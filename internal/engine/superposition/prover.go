// Package superposition is a classical prover with equality built in. It follows Bachmair and
// Ganzinger's "Rewrite-Based Equational Theorem Proving with Selection and Simplification", with the
// main loop of Schulz's "E – A Brainiac Theorem Prover".
//
// It turns the denial of the goal into clauses and draws conclusions from them, light ones first, until
// it has the empty clause. It proves nothing by itself: the instances of the goal's formulas that lie
// behind that clause are suggestions for the search that does.
package superposition

import (
	"context"
	"errors"
	"slices"

	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/internal/engine/relevance"
	"github.com/gentzen/gentzen/internal/engine/sat"
	"github.com/gentzen/gentzen/sequent"
)

// ErrExhausted says that a prover has no conclusion left to draw, or no room for more.
var ErrExhausted = errors.New("the superposition prover has nothing left to try")

// A Prover works on one goal with one strategy.
type Prover struct {
	*bank
	splitter
	strategy Strategy
	ctx      context.Context

	queues    [heuristics]queue
	heuristic heuristic // whose turn it is
	turnsLeft int
	queued    int // how many clauses have ever waited
	active    []*clause

	// For inferences:
	positiveAtoms, negativeAtoms, equations, targets index
	// For simplification:
	rules, units, unitEquations, subsumers index
	rulesVersion                           int32
	hasProducts                            bool // whether some operation is known to be associative and commutative

	unifier  unifier
	matcher  matcher
	literals []literal // of the clause under construction
	used     []premise // to simplify it

	// refutation holds the clauses that together are contradictory, once there are some.
	refutation []*clause
}

// New prepares a goal with one set of hypotheses. It takes = for equality if the goal has the axioms for that,
// and reads ⊃ as →.
func New(goal sequent.Sequent, strategy Strategy) *Prover {
	b := newBank()
	p := &Prover{bank: b, strategy: strategy, rulesVersion: 1, unifier: unifier{bank: b}, matcher: matcher{bank: b}}
	p.atoms, p.solver.Explain = map[term]sat.Lit{}, true
	for _, x := range []*index{
		&p.positiveAtoms, &p.negativeAtoms, &p.equations, &p.targets,
		&p.rules, &p.units, &p.unitEquations, &p.subsumers,
	} {
		x.bank = b
	}
	hypotheses, goals := ownHypotheses(goal), goal.Formulas(sequent.Right)
	if strategy.relevance.Depth > 0 {
		hypotheses = relevance.Choose(hypotheses, goals, strategy.relevance)
	}
	clauses := b.clausify(hypotheses, goals, HasEquality(goal))
	for _, c := range clauses {
		b.noteUnfolding(c)
	}
	b.rankSymbols(strategy.precedence)
	for _, c := range clauses {
		if strategy.setOfSupport && !c.fromGoal && len(c.literals) > 0 {
			p.activateAxiom(c)
		} else {
			p.admit(c)
		}
	}
	return p
}

// HasEquality reports whether the goal has the equality axioms among its hypotheses.
func HasEquality(goal sequent.Sequent) bool {
	return slices.ContainsFunc(goal.Formulas(0), isEqualityAxioms)
}

func ownHypotheses(goal sequent.Sequent) []*sequent.Formula {
	return slices.DeleteFunc(goal.Formulas(0), isEqualityAxioms)
}

func isEqualityAxioms(f *sequent.Formula) bool { return derive.Axioms(f) != nil }

// Work measures the effort so far, the same on every machine.
func (p *Prover) Work() int { return p.work + 4*p.solver.Work }

// Run goes on until it has a proof, or until Work has reached the given amount.
func (p *Prover) Run(ctx context.Context, work int) (proved bool, err error) {
	p.ctx = ctx
	for p.refutation == nil && p.Work() < work && err == nil {
		switch {
		case ctx.Err() != nil:
			err = context.Cause(ctx)
		case p.isFull():
			err = ErrExhausted
		case p.changed:
			err = p.chooseCases()
		default:
			err = p.step()
		}
	}
	return p.refutation != nil, err
}

// What one prover may hold. A fresh one with another strategy is a better use of more memory.
const (
	maxClauses = 200_000
	maxTerms   = 1_500_000
)

func (p *Prover) isFull() bool { return p.queued > maxClauses || len(p.nodes) > maxTerms }

// isOver reports whether more conclusions would be wasted.
func (p *Prover) isOver() bool { return p.refutation != nil || p.isFull() || p.ctx.Err() != nil }

// step takes a passive clause and, unless it is redundant by now, makes it active.
func (p *Prover) step() error {
	given := p.nextGiven()
	if given == nil {
		return ErrExhausted
	}
	given.state = unqueued
	if p.lockUnlessAssumed(given) {
		return nil
	}
	for before := (*clause)(nil); given != before; {
		given = p.simplify(given)
		if given == nil {
			return nil
		}
		before, given = given, p.reduce(given)
		if given == nil {
			return nil
		}
	}
	switch {
	case len(given.literals) == 0:
		p.enqueue(given)
	case p.canSplit(given):
		p.split(given)
	default:
		p.activate(given)
	}
	return nil
}

// admit lets a new clause wait for its turn, unless it is redundant.
func (p *Prover) admit(c *clause) {
	c = p.simplify(c)
	if c == nil {
		return
	}
	if p.strategy.splitsEarly && p.canSplit(c) {
		p.split(c)
	} else {
		p.enqueue(c)
	}
}

func (p *Prover) activate(given *clause) {
	p.active = slices.DeleteFunc(p.active, func(c *clause) bool { return c.state != active })
	p.reduceActive(given)
	given.state, given.parents = active, [2]*clause{}
	p.active = append(p.active, given)
	rules := p.rulesOf(given)
	if len(rules) > 0 {
		p.rulesVersion++
		p.noteLaw(given)
	}
	if given.eligible == nil { // else it has been locked, and the indexes still have it
		given.eligible = p.selectLiterals(given)
		p.indexForInferences(given)
		p.indexForSimplification(given, rules)
	}
	for _, rule := range rules {
		p.rewriteActive(rule)
	}
	p.infer(given)
}

func (p *Prover) indexForSimplification(c *clause, rules []indexedTerm) {
	for _, rule := range rules {
		p.rules.insert(rule)
	}
	switch atom := c.literals[0].atom; {
	case len(c.literals) > 1:
		p.subsumers.insert(indexedTerm{clause: c, term: p.subsumptionKey(c)})
	case p.isEquation(atom):
		s, t := p.sides(atom)
		p.unitEquations.insert(indexedTerm{clause: c, term: s, side: s, other: t})
		p.unitEquations.insert(indexedTerm{clause: c, term: t, side: t, other: s})
	default:
		p.units.insert(indexedTerm{clause: c, term: atom})
	}
}

// activateAxiom makes c active without inferences, so that it meets only what descends from the goal.
func (p *Prover) activateAxiom(c *clause) {
	c = p.simplify(c)
	if c == nil {
		return
	}
	if len(c.literals) == 0 {
		p.enqueue(c)
		return
	}
	p.prepareSubsumption(c)
	c.state, c.eligible = active, c.everyLiteral()
	p.active = append(p.active, c)
	p.rulesVersion++
	p.indexForInferences(c)
	p.indexForSimplification(c, p.rulesOf(c))
}
