package stepping

import (
	"cmp"
	"slices"

	"github.com/gentzen/gentzen/internal/equation"
	"github.com/gentzen/gentzen/internal/signed"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/sequent"
)

// A head is what a hypothesis gives once its conditions are shown: ∀x.(p(x) → q(x) ∧ ¬r(x)) has the head q(x)
// with the condition p(x), and the head ⊥ with the conditions p(x) and r(x).
type head struct {
	signedFormula
	position   position
	conditions []signed.Formula
	// quantified says that the head lies under a ∀.
	quantified bool
	// endsInNegation says that the last step to the head is ¬L, which leaves no premise for the ⊥.
	endsInNegation bool
}

// suitsAnyGoal reports whether the head is of use whatever is to be shown: it is ∨, ∃ or ⊥, or else an equation,
// which can rewrite. An equation with no condition does so without being taken apart.
func (h head) suitsAnyGoal() bool {
	return !h.IsAtom() || equation.Is(h.Formula) && len(h.position) > 0
}

func (b *branch) heads(f signed.Formula) []head {
	var found []head
	var visit func(h head)
	visit = func(h head) {
		b.work += 1 + len(h.position)/8
		f := h.signedFormula
		switch f.Op() {
		case sequent.True:
		case sequent.Forall:
			h.signedFormula, _ = b.enter(f)
			h.quantified = true
			visit(h)
		case sequent.Implies, sequent.Supset:
			h.signedFormula, h.position = f.Parts()[1], h.position.child(f, 1)
			h.conditions = append(slices.Clip(h.conditions), f.Parts()[0])
			visit(h)
		case sequent.Not:
			h.signedFormula, h.position, h.endsInNegation = signed.Assumed(sequent.Bottom()), h.position.child(f, 0), true
			h.conditions = append(slices.Clip(h.conditions), f.Parts()[0])
			found = append(found, h)
		case sequent.And, sequent.Iff:
			for i, part := range f.Parts() {
				inner := h
				inner.signedFormula, inner.position = part, h.position.child(f, i)
				visit(inner)
			}
		default:
			found = append(found, h)
		}
	}
	visit(head{signedFormula: f})
	return found
}

// anyGoalOptions returns an option for each head that suits any goal. Those with the fewest open conditions come first.
// It also says whether it has left one out that would only go round in a circle.
func (b *branch) anyGoalOptions(hypotheses []placedFormula) (list []option, loops bool) {
	if b.logic == sequent.LJ && slices.ContainsFunc(b.choices, b.offeredTheSame) {
		return nil, false
	}
	for _, f := range hypotheses {
		for _, h := range b.heads(f.signedFormula) {
			if !h.suitsAnyGoal() || len(h.position) == 0 && !h.quantified || b.isAssumed(h.signedFormula, f.at.Set) ||
				b.isPure(h.signedFormula) || slices.ContainsFunc(h.conditions, b.isPure) {
				continue
			}
			earlier := b.earlierChoicesOf(f, h)
			if !h.quantified && slices.ContainsFunc(earlier, b.gainsNothingSince) {
				loops = true
				continue
			}
			o, connected := b.anyGoalOption(f, h)
			o.repeats, o.rank = h.quantified && len(earlier) > 0, 2*len(earlier)+b.openConditions(h)
			if connected || !o.repeats {
				list = append(list, o)
			}
		}
	}
	slices.SortStableFunc(list, func(x, y option) int { return cmp.Compare(x.rank, y.rank) })
	return list, loops
}

// offeredTheSame reports whether a choice had all the hypotheses and names of the goal. A head that suits any goal
// can be used there as well as here, so it need not be tried in both places.
func (b *branch) offeredTheSame(c *choice) bool {
	since := b.nodes[len(c.path):]
	opens := func(n *prover.Node) bool { return n.Step().Rule.Opens() }
	return !c.forced && !slices.ContainsFunc(since, opens) && b.assumesNoMoreThan(since[0].Goal())
}

// gainsNothingSince reports whether using a choice's head again is in vain: the branch has that head already, or has
// gained no hypothesis since. With ¬p, showing p by ¬L again only asks for p again.
func (b *branch) gainsNothingSince(c *choice) bool {
	return c.taken.onlyGains && c.end.Leads(b.path) || b.assumesNoMoreThan(b.nodes[len(c.path)].Goal())
}

// openConditions counts the conditions that would not close at once.
func (b *branch) openConditions(h head) (count int) {
	for _, condition := range h.conditions {
		if b.premisesLeft(condition) > 0 {
			count++
		}
	}
	return count
}

// earlierChoicesOf returns the moves on the branch that went for this head.
func (b *branch) earlierChoicesOf(f placedFormula, h head) (earlier []*choice) {
	for _, c := range b.choices {
		used := c.taken
		if used.hypothesis != nil && used.hypothesis.Equal(f.Formula) && slices.Equal(used.position, h.position) {
			earlier = append(earlier, c)
		}
	}
	return earlier
}

// anyGoalOption takes a hypothesis apart down to a head that suits any goal. It also says whether it can name a
// connection.
func (b *branch) anyGoalOption(f placedFormula, h head) (option, bool) {
	atom, partner, connected := b.connectionOf(append([]signed.Formula{h.signedFormula}, h.conditions...)...)
	o := option{hypothesis: f.Formula, position: h.position, onlyGains: !h.quantified && !h.endsInNegation}
	o.make = func(w *moveWriter) string {
		w.at = f.at
		w.decompose(h.position)
		if !h.endsInNegation {
			w.openBlock()
		}
		text := w.ruleNames() + " on {}: it gives {}, which suits any goal"
		if h.endsInNegation {
			text = w.ruleNames() + " on {}: any goal follows once {} is shown"
		}
		if equation.Is(h.Formula) {
			text = w.ruleNames() + " on {}: it gives {} to rewrite with"
		}
		args := []string{show(f.Formula), show(w.principal().Formula)}
		if connected {
			text, args = text+"; its {} can meet {}", append(args, atom, partner)
		}
		return sentence(text+".", args...)
	}
	return o, connected
}

// connectionOf names an atom of the formulas and its partner: an atom of the goal if possible.
func (b *branch) connectionOf(formulas ...signedFormula) (atom, partner string, found bool) {
	for _, partnerOf := range []func(signed.Formula) (signed.Formula, bool){b.partnerInGoal, b.partnerAnywhere} {
		for _, f := range formulas {
			for _, o := range b.atoms(f) {
				if other, found := partnerOf(o.signedFormula); found {
					return b.show(o.Formula), b.show(b.asWritten(other).Formula), true
				}
			}
		}
	}
	return "", "", false
}
