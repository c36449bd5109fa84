package stepping

import (
	"slices"

	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/internal/signed"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// backwardOptions returns the ways on from a goal of LJ or FO⊃. After the safe rules, the formula on the right
// decides: its own rule, or a hypothesis that ends in it, or else one that ends in ∨, ∃ or ⊥, which suit any goal.
func (b *branch) backwardOptions() options {
	if o, found := b.forcedOption(); found {
		return only(o)
	}
	const loop = "loop: the same goal came up further down"
	if b.loops() {
		return options{failure: loop}
	}
	hypotheses := slices.DeleteFunc(b.formulas(), func(f placedFormula) bool { return f.Denied })
	found := options{failure: "clash: no rule applies, and no hypothesis leads to this goal"}
	wanted := signed.Denied(sequent.Bottom())
	if b.goal.Len(sequent.Right) > 0 {
		wanted = signed.At(b.goal, wantedAt(b.goal))
	}
	if wanted.IsAtom() {
		found = b.backchainings(hypotheses, wanted, backward)
		found.list = append(b.equationClosings(), found.list...)
		slices.SortStableFunc(found.list, func(x, y option) int { return firstIf(x.closes) - firstIf(y.closes) })
	}
	byAnyGoal, loops := b.anyGoalOptions(hypotheses)
	if loops {
		found.failure = "loop: the only way on was taken further down, and nothing has been gained since"
	}
	found.list = slices.Concat(found.list, b.rightOptions(wanted), byAnyGoal, b.byContradiction(wanted))
	return b.withinBounds(found)
}

// firstIf is a sort key that puts those first of which something is true.
func firstIf(condition bool) int {
	if condition {
		return 0
	}
	return 1
}

func (b *branch) forcedOption() (option, bool) {
	if o, found := b.plainClosing(); found {
		return o, true
	}
	if o, found := b.rewritingWithoutSearch(); found {
		return o, true
	}
	if o, found := b.safeStep(onePremise); found {
		return o, true
	}
	if o, found := b.modusPonens(); found {
		return o, true
	}
	if o, found := rewritingBy(b.rewritesBySearch(maxSearchedRewrites)); found {
		return o, true
	}
	if o, found := b.safeStep(twoPremises); found {
		return o, true
	}
	return b.forwardStep()
}

// modusPonens finds an implication or a negation whose antecedent is a hypothesis too. Using it loses nothing.
func (b *branch) modusPonens() (option, bool) {
	for _, f := range b.formulas() {
		rule := ruleFor(b.logic, f.signedFormula)
		if rule != step.ImpliesLeft && rule != step.NotLeft || !b.goal.Has(f.at.Set, f.Left()) {
			continue
		}
		text := " on {}: {} meets the same hypothesis, which closes the goal."
		if rule == step.ImpliesLeft {
			text = " on {}: {} meets the same hypothesis, so its conclusion comes for free."
			if b.goal.Has(f.at.Set, f.Right()) || b.isPure(f.Parts()[1]) {
				continue
			}
		}
		return option{make: func(w *moveWriter) string {
			w.at = f.at
			w.isCopy = true // the premise that could need it again is closed at once
			w.decompose(position{}.child(f.signedFormula, 0))
			at, _ := derive.LastPlace(w.goal(), f.at.Set, f.Left().Equal)
			w.apply(step.Step{Rule: step.Identity, At: at, Other: w.at})
			return sentence(w.ruleNames()+text, show(f.Formula), show(f.Left()))
		}}, true
	}
	return option{}, false
}

func (b *branch) rightOptions(wanted signed.Formula) []option {
	at := wantedAt(b.goal)
	switch ruleFor(b.logic, wanted) {
	case step.OrRight:
		if b.logic == sequent.FOI {
			s := step.Step{Rule: step.OrRight, At: at}
			return []option{oneStep(s, ": to show {}, assume the first one false.", show(wanted.Formula))}
		}
		var list []option
		for i, rule := range []step.Rule{step.OrRight1, step.OrRight2} {
			o := oneStep(step.Step{Rule: rule, At: at}, ": try the disjunct {}.", show(wanted.Parts()[i].Formula))
			if b.present[wanted.Parts()[i].Opposite().Key()] {
				return []option{o}
			}
			list = append(list, o)
		}
		return list
	case step.SupsetRight:
		s := step.Step{Rule: step.SupsetRight, At: at}
		return []option{oneStep(s, ": move on to a later world that has {}.", show(wanted.Left()))}
	case step.ExistsRight:
		return []option{{make: func(w *moveWriter) string {
			w.at = at
			w.openBlock()
			if atom, partner, found := b.connectionOf(wanted); found {
				return sentence("∃R with {}: leave the witness open, so that {} can meet {}.", w.chosenTerms(), atom, partner)
			}
			return sentence("∃R with {}: leave the witness open, for unification to find.", w.chosenTerms())
		}}}
	}
	return nil
}

// byContradiction offers FO⊃'s way of keeping the formula on the right for a second use.
func (b *branch) byContradiction(wanted signed.Formula) []option {
	if b.logic != sequent.FOI || wanted.Op() == sequent.False || wanted.Op() == sequent.Or ||
		b.goal.Has(b.goal.Last(), sequent.Negate(wanted.Formula)) || b.isPure(wanted) {
		return nil
	}
	s := step.Step{Rule: step.ByContradiction, At: wantedAt(b.goal)}
	return []option{oneStep(s, ": nothing direct worked, so assume the goal false.")}
}
