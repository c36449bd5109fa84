package stepping

import (
	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/internal/signed"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// isSafe reports whether a rule that involves no choice never turns a provable goal into an unprovable one.
func isSafe(logic sequent.Logic, rule step.Rule) bool {
	r := rules.Standard(logic).Knows(rule)
	return r != nil && r.IsSafe
}

// oneStep is the option of making s. Its sentence is the step's name, and then the text with its arguments.
func oneStep(s step.Step, text string, args ...string) option {
	return option{make: func(w *moveWriter) string {
		w.apply(s)
		if w.err != nil {
			return ""
		}
		name := w.ruleNames()
		if name == "" {
			name = w.ruleAt(w.path)
		}
		if terms := w.chosenTerms(); terms != "" {
			return sentence(name+" with {}"+text, append([]string{terms}, args...)...)
		}
		return sentence(name+text, args...)
	}}
}

// plainClosing finds a step that closes the goal and binds nothing.
func (b *branch) plainClosing() (option, bool) {
	for at := range b.goal.All() {
		f := signed.At(b.goal, at)
		if f.Kind() == signed.Closing {
			s := step.Step{Rule: ruleFor(b.logic, f), At: at}
			return oneStep(s, ": {} on the "+side(f)+" closes any goal.", show(f.Formula)), true
		}
		if f.Denied && isReflexive(f.Formula) {
			s := step.Step{Rule: step.EqualsRight, At: at}
			return oneStep(s, ": {} has the same term on both sides.", show(f.Formula)), true
		}
		if f.Denied {
			continue
		}
		if other, found := b.goal.Find(sequent.Right, f.Formula); found && b.persists(at) && f.Op() != sequent.True {
			s := step.Step{Rule: step.Identity, At: at, Other: other}
			return oneStep(s, ": {} stands on both sides.", show(f.Formula)), true
		}
		// On quantified formulas R⊥ would hide instances that belong in the answer.
		if b.logic != sequent.FOI || f.Op() != sequent.Not || f.Quantified() {
			continue
		}
		if other, found := b.goal.Find(at.Set, f.Left()); found {
			s := step.Step{Rule: step.Contradiction, At: at, Other: other}
			return oneStep(s, ": {} and {} are in one set.", show(f.Left()), show(f.Formula)), true
		}
	}
	return option{}, false
}

// The two kinds of safe rule.
const (
	onePremise  = false
	twoPremises = true
)

// safeStep finds a safe rule of one kind, for the right side if there is one.
func (b *branch) safeStep(splits bool) (option, bool) {
	formulas := b.formulas()
	for _, right := range []bool{true, false} {
		for _, f := range formulas {
			rule := ruleFor(b.logic, f.signedFormula)
			if f.Denied != right || (f.Kind() == signed.Beta) != splits || !isSafe(b.logic, rule) {
				continue
			}
			if rule == step.OrLeft && (b.isAssumed(f.signedFormula, f.at.Set) || b.isPure(f.signedFormula)) {
				continue
			}
			s := step.Step{Rule: rule, At: f.at}
			switch {
			case rule.Opens():
				return oneStep(s, ": name the eigenvariable of {} early, so that later terms may hold it.",
					show(f.Formula)), true
			case splits:
				return oneStep(s, ": split {} into its two cases, which loses nothing.", show(f.Formula)), true
			}
			return oneStep(s, ": taking {} apart loses nothing, so do it before any choice.", show(f.Formula)), true
		}
	}
	return option{}, false
}

// isAssumed reports whether the hypothesis f would add nothing to a set.
func (b *branch) isAssumed(f signed.Formula, set int) bool {
	known := func(part signed.Formula) bool { return b.goal.Has(set, part.Formula) || b.isAssumed(part, set) }
	switch f.Op() {
	case sequent.Or:
		return known(f.Parts()[0]) || known(f.Parts()[1])
	case sequent.And:
		return every(f.Parts(), known)
	}
	return f.Op() == sequent.True || b.equalities.isTrue(f.Formula)
}
