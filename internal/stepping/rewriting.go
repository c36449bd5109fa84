package stepping

import (
	"context"
	"strconv"
	"strings"

	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// A student rewrites with an end in view. So the search uses =L only once it knows a sequence of rewrites that
// closes the goal, and then makes them, one in each move.

// NextRewrite returns the first step of the shortest sequence of =L that it finds to close the open goal at path.
// It returns none if the goal closes as it is.
func NextRewrite(ctx context.Context, p *prover.Proof, path prover.Path) (s step.Step, found bool) {
	if n := p.At(path); n == nil || !n.IsOpen() || !p.UsesEquality() {
		return s, false
	}
	b := newBranch(ctx, p, path, nil)
	b.rewriteBudget = thoroughBudget
	if _, closes := b.plainClosing(); closes {
		return s, false
	}
	r := b.rewritesByClosure()
	if r == nil {
		r = b.rewritesBySearch(maxSearchedRewrites)
	}
	if r == nil {
		return s, false
	}
	return r[0], true
}

// rewritingWithoutSearch goes on with the sequence that the last move was part of, or begins one that the congruence
// closure shows.
func (b *branch) rewritingWithoutSearch() (option, bool) {
	if last := len(b.choices) - 1; last >= 0 && len(b.choices[last].taken.laterRewrites) > 0 {
		return rewritingBy(b.choices[last].taken.laterRewrites)
	}
	return rewritingBy(b.rewritesByClosure())
}

func rewritingBy(r rewriteSequence) (option, bool) {
	if len(r) == 0 {
		return option{}, false
	}
	return option{laterRewrites: r[1:], make: func(w *moveWriter) string {
		goal := w.goal()
		w.apply(r[0])
		if w.err != nil {
			return ""
		}
		return whyRewrite(w.ruleNames(), goal, r[0], rewritesAhead{len(r) - 1, r[len(r)-1].Formula})
	}}, true
}

// rewritesAhead says how many more rewrites follow a step, and on which formula the goal then closes.
// end is nil if the rewrites do not close it.
type rewritesAhead struct {
	count int
	end   *sequent.Formula
}

// rewritesAheadOf reads that off the steps above the rewrite at n.
func rewritesAheadOf(n *prover.Node) (o rewritesAhead) {
	end := n.Step().Formula
	for n = n.Premise(0); n.Step().Rule == step.EqualsLeft && n.Goal().At(n.Step().At).Equal(end); n = n.Premise(0) {
		o.count, end = o.count+1, n.Step().Formula
	}
	for n.Step().Rule == step.Weakening || n.Step().Rule == step.Interchange { // a book's axiom may have no context
		n = n.Premise(0)
	}
	s := n.Step()
	if (s.Rule == step.Identity || s.Rule == step.EqualsRight) && n.Goal().At(s.At).Equal(end) {
		o.end = end
	}
	return o
}

// whyRewrite says which equation a step of =L uses, in which direction, on which term, and to what end.
func whyRewrite(name string, goal sequent.Sequent, s step.Step, o rewritesAhead) string {
	use, err := derive.RewriteOf(goal, s)
	if err != nil {
		return sentence("{} by {}.", name, show(goal.At(s.Other)))
	}
	text := name + " by {}: {} becomes {}"
	if use.Backwards {
		text = name + " by {}, right to left: {} becomes {}"
	}
	args := []string{show(goal.At(s.Other)), syntax.Unicode.DisplayTerm(use.From), syntax.Unicode.DisplayTerm(use.To)}
	if o.end == nil || !s.At.OnRight() {
		return sentence(text+" in {}.", append(args, show(goal.At(s.At)))...)
	}
	brief := sentence(text+".", args...)
	switch o.count {
	case 0:
		text += ", which gives "
	case 1:
		text += ". One more rewrite gives "
	default:
		text += ". " + strconv.Itoa(o.count) + " more rewrites give "
	}
	if !isReflexive(o.end) {
		text += "the hypothesis "
	}
	if whole := sentence(text+"{}.", append(args, show(o.end))...); !strings.Contains(whole, "…") {
		return whole
	}
	return brief // the terms matter more than what lies ahead
}
