package searchtree

import (
	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/internal/signed"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// useClause takes a clause apart down to a head, uses that on the goal, and leaves the conditions to be shown.
// For the goal q(a) and the clause ∀x.(p(x) → q(x)), that is ∀L, →L and id, and leaves p(a).
func (m *mover) useClause(g goal, c choice) error {
	head, conditions := m.towardsHead(&g, c)
	switch head.Op() {
	case sequent.Atom:
		if err := m.unify(head.Atom(), g.formula.Atom()); err != nil {
			return err
		}
		m.infer(&g, step.Step{Rule: step.Identity}, head, rules.OnRight(g.formula))
	case sequent.False:
		m.infer(&g, step.Step{Rule: step.BottomLeft}, head, rules.Member{})
	case sequent.Not:
		m.negationLeft(&g, head.Formula)
		conditions = append(conditions, goal{g.id, head.Left(), g.branch})
	}
	for _, condition := range conditions {
		m.show(condition)
	}
	if head.Op() == sequent.Or || head.Op() == sequent.Exists {
		m.showInEachCase(g, head.Formula)
	}
	return nil
}

// towardsHead makes the left steps, and moves g on to the sequent that has the head.
func (m *mover) towardsHead(g *goal, c choice) (f rules.Member, conditions []goal) {
	f = rules.Member{Formula: c.entry.formula, Set: c.entry.set}
	conjuncts, sets := c.head.conjuncts, c.sets
	for {
		switch f.Op() {
		case sequent.Forall:
			term := m.newOpenTerm(f.Variable())
			m.keepLaterNamesOut(g.branch, f.Set)
			m.infer(g, m.leftStep(f.Formula, term), f, rules.Member{})
			f.Formula = f.Instantiate(term)
		case sequent.And, sequent.Iff:
			m.infer(g, m.leftStep(f.Formula, nil), f, rules.Member{})
			f.Formula, conjuncts = signed.Assumed(f.Formula).Parts()[conjuncts[0]].Formula, conjuncts[1:]
		case sequent.Implies, sequent.Supset:
			s, set := m.leftStep(f.Formula, nil), f.Set
			if m.opensSet(f.Formula) {
				s.Set, set, sets = sets[0], sets[0], sets[1:]
			}
			m.infer(g, s, f, rules.Member{})
			conditions = append(conditions, goal{g.id, f.Left(), g.branch.through(set)})
			g.id++
			f = rules.Member{Formula: f.Right(), Set: set}
		default:
			return f, conditions
		}
	}
}

// keepLaterNamesOut keeps the newest open term, which is for a ∀ in the given set, clear of the eigenvariables of
// later sets. They may name elements that its world does not have yet.
func (m *mover) keepLaterNamesOut(b *branch, set int) {
	for e := b; e.set > set; e = e.below {
		if e.kind == eigenvariable {
			m.scopes = m.scopes.with(scope{e.formula.Atom().Name(), m.opens, m.opens})
		}
	}
}

// showInEachCase shows the goal from each disjunct of a hypothesis of the last set.
func (m *mover) showInEachCase(g goal, cases *sequent.Formula) {
	if cases.Op() != sequent.Or {
		m.showFrom(g, cases, g.formula)
		return
	}
	m.infer(&g, m.leftStep(cases, nil), rules.Member{Formula: cases, Set: g.branch.set}, rules.Member{})
	m.showInEachCase(g, cases.Left())
	g.id++
	m.showInEachCase(g, cases.Right())
}
