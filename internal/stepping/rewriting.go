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

// A student rewrites with an end in view. So the search uses =L only once it knows a run that closes the goal,
// and then makes that run, one move for each step.

// NextRewrite returns the first step of the shortest run of =L that it finds to close the open goal at path.
// It returns none if the goal closes as it is.
func NextRewrite(ctx context.Context, p *prover.Proof, path prover.Path) (s step.Step, found bool) {
	if n := p.At(path); n == nil || !n.IsOpen() || !p.UsesEquality() {
		return s, false
	}
	b := newBranch(ctx, p, path, nil)
	b.lawBudget = thoroughBudget
	if _, closes := b.plainClosing(); closes {
		return s, false
	}
	r := b.evidentRun()
	if r == nil {
		r = b.runByLaws(longestByLaws)
	}
	if r == nil {
		return s, false
	}
	return r[0], true
}

// evidentRewriting goes on with the run that the last move was part of, or begins one that takes no search to see.
func (b *branch) evidentRewriting() (option, bool) {
	if last := len(b.choices) - 1; last >= 0 && len(b.choices[last].taken.restOfRun) > 0 {
		return rewritingBy(b.choices[last].taken.restOfRun)
	}
	return rewritingBy(b.evidentRun())
}

func rewritingBy(r run) (option, bool) {
	if len(r) == 0 {
		return option{}, false
	}
	return option{restOfRun: r[1:], make: func(w *writer) string {
		goal := w.goal()
		w.apply(r[0])
		if w.err != nil {
			return ""
		}
		return whyRewrite(w.rules(), goal, r[0], outlook{len(r) - 1, r[len(r)-1].Formula})
	}}, true
}

// An outlook says how many more rewrites lead to which formula that closes the goal. It has none if they do not.
type outlook struct {
	more int
	end  *sequent.Formula
}

// outlookAt reads the outlook of the rewrite at n off the steps above it.
func outlookAt(n *prover.Node) (o outlook) {
	end := n.Step().Formula
	for n = n.Premise(0); n.Step().Rule == step.EqualsLeft && n.Goal().At(n.Step().At).Equal(end); n = n.Premise(0) {
		o.more, end = o.more+1, n.Step().Formula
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
func whyRewrite(name string, goal sequent.Sequent, s step.Step, o outlook) string {
	use, err := derive.RewriteOf(goal, s)
	if err != nil {
		return say("{} by {}.", name, show(goal.At(s.Other)))
	}
	text := name + " by {}: {} becomes {}"
	if use.Backwards {
		text = name + " by {}, right to left: {} becomes {}"
	}
	pieces := []string{show(goal.At(s.Other)), syntax.Unicode.DisplayTerm(use.From), syntax.Unicode.DisplayTerm(use.To)}
	if o.end == nil || !s.At.OnRight() {
		return say(text+" in {}.", append(pieces, show(goal.At(s.At)))...)
	}
	brief := say(text+".", pieces...)
	switch o.more {
	case 0:
		text += ", which gives "
	case 1:
		text += ". One more rewrite gives "
	default:
		text += ". " + strconv.Itoa(o.more) + " more rewrites give "
	}
	if !isReflexive(o.end) {
		text += "the hypothesis "
	}
	if whole := say(text+"{}.", append(pieces, show(o.end))...); !strings.Contains(whole, "…") {
		return whole
	}
	return brief // the terms matter more than the outlook
}
