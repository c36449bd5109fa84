package searchtree

import (
	"slices"

	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/internal/equation"
	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/internal/signed"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// A mover makes one choice, and then all the steps that lose nothing, on a copy of a node's state.
type mover struct {
	*problem
	state
	depth int
	// subgoals are the goals that it leaves, from left to right, and named the open terms that it has made.
	subgoals []goal
	named    []string
	// inferences, if set, gets the step on each sequent. It is only set while a proof is being written.
	inferences map[int]inference
}

func (n *Node) newMover() *mover {
	return &mover{problem: n.problem, state: n.state, depth: n.depth + 1}
}

// finish returns the new state, whose goals are the subgoals and then the rest.
func (m *mover) finish(rest *list[goal]) state {
	m.goals = rest
	for _, g := range slices.Backward(m.subgoals) {
		m.goals = m.goals.with(g)
	}
	return m.state
}

// infer notes a step on the sequent of g, and moves g on to its first premise. The second has the next id.
func (m *mover) infer(g *goal, s step.Step, principal, other rules.Member) {
	m.note(g, inference{Inference: rules.Inference{Step: s, Principal: principal, Other: other}})
}

func (m *mover) note(g *goal, in inference) {
	in.LastSet, in.firstPremise = g.branch.set, m.sequents+1
	if m.inferences != nil {
		m.inferences[g.id] = in
	}
	g.id, m.sequents = in.firstPremise, m.sequents+2
}

// inferRight is infer for the rule that takes the goal's formula apart.
func (m *mover) inferRight(g *goal, term *sequent.Term) {
	rule, _ := step.For(m.calculus.Logic(), g.formula.Op(), true)
	m.infer(g, step.Step{Rule: rule, Term: term}, rules.OnRight(g.formula), rules.Member{})
}

// leftStep returns the step that takes a hypothesis apart.
func (m *mover) leftStep(f *sequent.Formula, term *sequent.Term) step.Step {
	rule, _ := step.For(m.calculus.Logic(), f.Op(), false)
	return step.Step{Rule: rule, Term: term}
}

// begin makes the root's state. Several formulas on the right count as earlier goals, with ⊥ to be shown.
func (m *mover) begin() {
	for range m.start.NewOpenTerm().Index() - 1 {
		m.newOpenTerm("_")
	}
	root := m.goal()
	g := goal{formula: sequent.Bottom(), branch: &branch{}}
	if right := root.Formulas(sequent.Right); len(right) == 1 {
		g.formula = right[0]
	} else {
		for i, f := range right {
			g.branch = g.branch.with(entry{kind: earlierGoal, formula: f, number: i + 1})
		}
		g.branch = g.branch.with(entry{kind: rootStart})
	}
	for i, f := range root.Formulas(0) {
		if !derive.IsEqualityAxioms(f) {
			m.assume(&g, entry{formula: f, number: i + 1, isStated: true})
		}
	}
	m.show(g)
}

// assume adds a hypothesis to the last set, and takes ∧, ↔ and ∃ apart. A program may state a clause twice.
func (m *mover) assume(g *goal, e entry) {
	f := e.formula
	if f.Op() == sequent.True || !e.isStated && g.branch.assumes(f, m.variables) {
		return
	}
	var term *sequent.Term
	var parts []signed.Formula
	switch f.Op() {
	case sequent.And, sequent.Iff:
		parts = signed.Assumed(f).Parts()
	case sequent.Exists:
		term, e.isStated = m.newEigenvariable(g, f.Variable()), false
		parts = append(parts, signed.Assumed(f).Instance(term))
	default:
		e.kind, e.heads = clause, headsOf(f)
		g.branch = g.branch.with(e)
		return
	}
	g.branch = g.branch.with(entry{kind: takenApart, formula: f})
	in := inference{isOptional: true}
	in.Step, in.Principal = m.leftStep(f, term), rules.Member{Formula: f, Set: g.branch.set}
	for _, part := range parts {
		if !e.isStated && g.branch.assumes(part.Formula, m.variables) {
			in.givesAgain = append(in.givesAgain, part.Formula)
		}
	}
	m.note(g, in)
	for _, part := range parts {
		e.formula = part.Formula
		m.assume(g, e)
	}
}

// showFrom is show for a premise that gains a hypothesis.
func (m *mover) showFrom(g goal, hypothesis, f *sequent.Formula) {
	m.assume(&g, entry{formula: hypothesis})
	m.show(goal{g.id, f, g.branch})
}

// show takes a goal apart until each piece needs a choice.
func (m *mover) show(g goal) {
	f := g.formula
	switch op := f.Op(); {
	case op == sequent.True:
		m.inferRight(&g, nil)
	case op == sequent.And:
		m.inferRight(&g, nil)
		m.show(goal{g.id, f.Left(), g.branch})
		m.show(goal{g.id + 1, f.Right(), g.branch})
	case op == sequent.Iff:
		m.inferRight(&g, nil)
		m.showFrom(g, f.Left(), f.Right())
		g.id++
		m.showFrom(g, f.Right(), f.Left())
	case op == sequent.Not:
		m.inferRight(&g, nil)
		m.showFrom(g, f.Left(), sequent.Bottom())
	case op == sequent.Implies || op == sequent.Supset && !m.opensSet(f):
		m.inferRight(&g, nil)
		m.showFrom(g, f.Left(), f.Right())
	case op == sequent.Forall:
		name := m.newEigenvariable(&g, f.Variable())
		m.inferRight(&g, name)
		m.show(goal{g.id, f.Instantiate(name), g.branch})
	case (op == sequent.Exists || op == sequent.Supset) && len(m.choicesFor(g, &m.state).choices) == 1:
		_ = m.take(g, m.uniformChoices(f, g.branch, m.variables)[0]) // only unifying can fail
	default:
		m.subgoals = append(m.subgoals, g)
	}
}

// take makes a choice on a goal.
func (m *mover) take(g goal, c choice) error {
	m.remember(&g)
	switch f := g.formula; c.kind {
	case useClause:
		return m.useClause(g, c)
	case reflexivity:
		m.infer(&g, step.Step{Rule: step.EqualsRight}, rules.OnRight(f), rules.Member{})
		left, right, _ := equation.Sides(f)
		return m.unify(left, right)
	case pickDisjunct:
		m.pickDisjunct(g, c.disjunct)
	case leaveWitnessOpen:
		if m.goalBinders[f.Binder()] {
			m.witnesses = m.witnesses.with(witness{f, m.opens + 1, m.depth == 0})
		}
		for g.formula.Op() == sequent.Exists {
			term := m.newOpenTerm(g.formula.Variable())
			m.inferRight(&g, term)
			g.formula = g.formula.Instantiate(term)
		}
		m.show(g)
	case openSet:
		m.inferRight(&g, nil)
		g.branch = g.branch.with(entry{kind: newSet})
		m.assume(&g, entry{formula: f.Left()})
		m.show(goal{g.id, f.Right(), g.branch.with(entry{kind: setFilled, formula: f})})
	case returnToGoal:
		if m.calculus.HasSets() { // in LK it is still on the right
			m.negationLeft(&g, sequent.Negate(c.entry.formula))
		}
		m.show(goal{g.id, c.entry.formula, g.branch})
	}
	return nil
}

// remember makes the formula of g an earlier goal. FO⊃ can only return to one whose negation it has assumed.
func (m *mover) remember(g *goal) {
	if m.mayReturn && m.calculus.HasSets() && !m.hasNegationOf(g) {
		m.infer(g, step.Step{Rule: step.ByContradiction}, rules.OnRight(g.formula), rules.Member{})
	}
	g.branch = g.branch.with(entry{kind: earlierGoal, formula: g.formula})
}

func (m *mover) hasNegationOf(g *goal) bool {
	f := m.variables.formula(g.formula)
	for e := range g.branch.entries(earlierGoal) {
		if e.set == g.branch.set && e.is(f, m.variables) {
			return true
		}
	}
	return f.Op() == sequent.False || g.branch.assumes(sequent.Negate(f), m.variables)
}

// negationLeft is ¬L in the last set. In FO⊃ it leaves the negation of the goal behind.
func (m *mover) negationLeft(g *goal, negation *sequent.Formula) {
	var old rules.Member
	if m.calculus.HasSets() {
		old = rules.OnRight(g.formula)
	}
	m.infer(g, step.Step{Rule: step.NotLeft}, rules.Member{Formula: negation, Set: g.branch.set}, old)
}

func (m *mover) pickDisjunct(g goal, number int) {
	for f := g.formula; f.Op() == sequent.Or; f = g.formula {
		rule, onLeft := step.OrRight1, len(disjuncts(f.Left()))
		g.formula = f.Left()
		if number >= onLeft {
			rule, g.formula, number = step.OrRight2, f.Right(), number-onLeft
		}
		m.infer(&g, step.Step{Rule: rule}, rules.OnRight(f), rules.Member{})
	}
	m.show(g)
}
