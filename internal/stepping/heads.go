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
	route      route
	conditions []signed.Formula
	// quantified says that the route passes a ∀.
	quantified bool
	// denies says that the route ends in ¬L, which leaves no premise for the ⊥.
	denies bool
}

// suitsAnyGoal reports whether the head is of use whatever is to be shown: it is ∨, ∃ or ⊥, or else an equation,
// which can rewrite. An equation with no condition does so without being taken apart.
func (h head) suitsAnyGoal() bool { return !h.IsAtom() || equation.Is(h.Formula) && len(h.route) > 0 }

func (b *branch) heads(f signed.Formula) []head {
	var found []head
	var visit func(h head)
	visit = func(h head) {
		b.work += 1 + len(h.route)/8
		f := h.signedFormula
		switch f.Op() {
		case sequent.True:
		case sequent.Forall:
			h.signedFormula, _ = b.enter(f)
			h.quantified = true
			visit(h)
		case sequent.Implies, sequent.Supset:
			h.signedFormula, h.route = f.Parts()[1], h.route.into(f, 1)
			h.conditions = append(slices.Clip(h.conditions), f.Parts()[0])
			visit(h)
		case sequent.Not:
			h.signedFormula, h.route, h.denies = signed.Assumed(sequent.Bottom()), h.route.into(f, 0), true
			h.conditions = append(slices.Clip(h.conditions), f.Parts()[0])
			found = append(found, h)
		case sequent.And, sequent.Iff:
			for i, part := range f.Parts() {
				inner := h
				inner.signedFormula, inner.route = part, h.route.into(f, i)
				visit(inner)
			}
		default:
			found = append(found, h)
		}
	}
	visit(head{signedFormula: f})
	return found
}

// uses returns an option for each head that suits any goal. Those with the fewest conditions in doubt come first.
// It also says whether it has left one out that would only go round in a circle.
func (b *branch) uses(hypotheses []source) (list []option, circles bool) {
	if b.logic == sequent.LJ && slices.ContainsFunc(b.choices, b.offeredTheSame) {
		return nil, false
	}
	for _, f := range hypotheses {
		for _, h := range b.heads(f.signedFormula) {
			if !h.suitsAnyGoal() || len(h.route) == 0 && !h.quantified || b.isAssumed(h.signedFormula, f.at.Set) ||
				b.isHopeless(h.signedFormula) || slices.ContainsFunc(h.conditions, b.isHopeless) {
				continue
			}
			earlier := b.usesOf(f, h)
			if !h.quantified && slices.ContainsFunc(earlier, b.gainsNothingSince) {
				circles = true
				continue
			}
			o, connected := b.use(f, h)
			o.repeats, o.rank = h.quantified && len(earlier) > 0, 2*len(earlier)+b.doubts(h)
			if connected || !o.repeats {
				list = append(list, o)
			}
		}
	}
	slices.SortStableFunc(list, func(x, y option) int { return cmp.Compare(x.rank, y.rank) })
	return list, circles
}

// offeredTheSame reports whether a choice had all the hypotheses and names of the goal. A head that suits any goal
// can be used there as well as here, so it need not be tried in both places.
func (b *branch) offeredTheSame(c *choice) bool {
	since := b.nodes[len(c.path):]
	opens := func(n *prover.Node) bool { return n.Step().Rule.Opens() }
	return !c.forced && !slices.ContainsFunc(since, opens) && b.assumesNoMoreThan(since[0].Goal())
}

// gainsNothingSince reports whether the branch has the head that a choice went for, or else no new hypothesis.
func (b *branch) gainsNothingSince(c *choice) bool {
	return c.taken.onlyGains && c.end.Leads(b.path) || b.assumesNoMoreThan(b.nodes[len(c.path)].Goal())
}

// doubts counts the conditions that no hypothesis meets at once.
func (b *branch) doubts(h head) (count int) {
	for _, condition := range h.conditions {
		if b.premisesLeft(condition) > 0 {
			count++
		}
	}
	return count
}

// usesOf returns the moves on the branch that went for this head.
func (b *branch) usesOf(f source, h head) (earlier []*choice) {
	for _, c := range b.choices {
		if used := c.taken; used.source != nil && used.source.Equal(f.Formula) && slices.Equal(used.route, h.route) {
			earlier = append(earlier, c)
		}
	}
	return earlier
}

// use is the option of going for a head that suits any goal. It also says whether it can name a connection.
func (b *branch) use(f source, h head) (option, bool) {
	atom, partner, connected := b.connectionOf(append([]signed.Formula{h.signedFormula}, h.conditions...)...)
	o := option{source: f.Formula, route: h.route, onlyGains: !h.quantified && !h.denies}
	o.make = func(w *writer) string {
		w.at = f.at
		w.follow(h.route)
		if !h.denies {
			w.openBlock()
		}
		text := w.rules() + " on {}: it gives {}, which suits any goal"
		if h.denies {
			text = w.rules() + " on {}: any goal follows once {} is shown"
		}
		if equation.Is(h.Formula) {
			text = w.rules() + " on {}: it gives {} to rewrite with"
		}
		pieces := []string{show(f.Formula), show(w.inHand().Formula)}
		if connected {
			text, pieces = text+"; its {} can meet {}", append(pieces, atom, partner)
		}
		return say(text+".", pieces...)
	}
	return o, connected
}

// connectionOf names an atom of the formulas and one that it can meet: an atom of the goal if possible.
func (b *branch) connectionOf(formulas ...signedFormula) (atom, partner string, found bool) {
	for _, partnerOf := range []func(signed.Formula) (signed.Formula, bool){b.partnerHere, b.partnerAnywhere} {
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
