package expansion

import (
	"context"

	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// chain returns a checked proof of a goal that has the formulas of a geometric tree, or nil.
func (t *Tree) chain(ctx context.Context, logic sequent.Logic, goal sequent.Sequent, cases int) (*step.Plan, error) {
	c := t.newChaining(ctx, cases)
	splits, err := c.splitCases()
	if splits == nil {
		return nil, err
	}
	w := &chainWriter{chaining: c, logic: logic, deriver: derive.New(ctx, logic)}
	for _, n := range t.roots {
		n.inSequent = n.Formula.Formula
	}
	plan, _ := w.deriver.Write(goal, func(h derive.Hole) { w.writeCases(h, splits) })
	if err := w.deriver.Err(); err != nil {
		return nil, err
	}
	return plan, nil
}

// A chainWriter writes each case backwards from its goal, as Prolog would. Only an atom that is used twice is derived
// beforehand, or the proof could double in size with each such atom.
type chainWriter struct {
	*chaining
	logic   sequent.Logic
	deriver *derive.Deriver
	// added has the hypotheses that the branch has brought out, in order.
	added []*occurrence
	// lemmas, if set, prove the atoms that no hypothesis of the tree does.
	lemmas map[uint64]*step.Lemma
}

func (w *chainWriter) writeCases(h derive.Hole, s *caseSplit) {
	if s.disjunction == nil {
		w.close(w.deriveShared(h, w.closing()...))
		return
	}
	h, at := w.obtain(w.deriveShared(h, s.disjunction), s.disjunction)
	first, second := h.Do(step.Step{Rule: step.OrLeft, At: at})
	for i, premise := range []derive.Hole{first, second} {
		part, mark, added := s.disjunction.parts[i], len(w.trail), len(w.added)
		if w.deriver.Err() != nil {
			return
		}
		w.assume(part)
		w.note(part, premise, at)
		if w.closed != nil {
			w.writeCases(premise, &caseSplit{})
		} else {
			w.writeCases(premise, s.cases[i])
		}
		w.forget(added)
		w.retract(mark)
	}
}

func (w *chainWriter) deriveShared(h derive.Hole, wanted ...*occurrence) derive.Hole {
	for _, n := range w.support(wanted...) {
		if n.calls > 1 && n.isDerived() {
			h, _ = w.obtain(h, n)
		}
	}
	return h
}

// isDerived reports whether n is a hypothesis that takes a proof of some condition to get.
func (n *occurrence) isDerived() bool {
	return n != nil && !n.Denied && (n.isConclusion() || n.parent.isDerived())
}

func (w *chainWriter) close(h derive.Hole) {
	n := w.closed
	if n.Denied {
		w.show(h, n, n.place)
		return
	}
	h, at := w.obtain(h, n)
	h = h.Then(step.Step{Rule: w.ruleOf(n), At: at})
	if n.Op() == sequent.Not {
		w.show(h, n.parts[0], derive.Newest(h.Sequent(), sequent.Right))
	}
}

func (w *chainWriter) ruleOf(n *occurrence) step.Rule {
	rule, _ := step.For(w.logic, n.Op(), n.Denied)
	return rule
}

// show proves the goal n, which stands at the given place.
func (w *chainWriter) show(h derive.Hole, n *occurrence, at sequent.Place) {
	if w.deriver.Err() != nil {
		return
	}
	defer w.forget(len(w.added))
	s := step.Step{Rule: w.ruleOf(n), At: at}
	switch n.Op() {
	case sequent.Atom:
		if n.reason == nil {
			h.Do(step.Step{Rule: step.UseLemma, Lemma: w.lemmas[n.atom]})
			return
		}
		h, fact := w.obtain(h, n.reason)
		h.Do(step.Step{Rule: step.Identity, At: fact, Other: at})
	case sequent.True:
		h.Do(s)
	case sequent.And:
		first, second := h.Do(s)
		w.show(first, n.parts[0], at)
		w.show(second, n.parts[1], at)
	case sequent.Or:
		s.Rule = []step.Rule{step.OrRight1, step.OrRight2}[n.reason.index]
		w.show(h.Then(s), n.reason, at)
	default:
		s.Term = n.reason.term
		w.show(h.Then(s), n.reason, at)
	}
}

// obtain takes hypotheses apart until n is one, and returns its place.
func (w *chainWriter) obtain(h derive.Hole, n *occurrence) (derive.Hole, sequent.Place) {
	if n.inSequent != nil || w.deriver.Err() != nil {
		return h, placeOf(h.Sequent(), n.inSequent)
	}
	parent := n.parent
	h, at := w.obtain(h, parent)
	s := step.Step{Rule: w.ruleOf(parent), At: at, Term: n.term}
	switch {
	case n.term != nil:
		s.Keep = parent.inSequent != nil && w.lemmas == nil // a lemma uses its clause once
		h = h.Then(s)
		if s.Keep {
			at.Index++
		}
		if n.Op() == sequent.Forall { // the rest of its block comes at once, and leaves no half-done formula behind
			return h, at
		}
	case n.isConclusion():
		var condition derive.Hole
		condition, h = h.Do(s)
		w.show(condition, parent.parts[0], derive.Newest(condition.Sequent(), sequent.Right))
		if s.Rule == step.SupsetLeft {
			at = derive.Newest(h.Sequent(), 0)
		}
	default:
		h = h.Then(s)
		w.note(parent.parts[1-n.index], h, sequent.Place{Index: at.Index + 1 - n.index})
		at.Index += n.index
	}
	w.note(n, h, at)
	return h, at
}

func (w *chainWriter) note(n *occurrence, h derive.Hole, at sequent.Place) {
	if n != nil {
		n.inSequent, w.added = h.Sequent().At(at), append(w.added, n)
	}
}

func (w *chainWriter) forget(mark int) {
	for _, n := range w.added[mark:] {
		n.inSequent = nil
	}
	w.added = w.added[:mark]
}

// placeOf finds the very formula, since an α-equal one may have other binders.
func placeOf(s sequent.Sequent, wanted *sequent.Formula) sequent.Place {
	for at, f := range s.All() {
		if f == wanted {
			return at
		}
	}
	return sequent.Place{}
}
