package stepping

import (
	"slices"
	"strings"

	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/internal/signed"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// guidedMoveAt returns the steps from n up that make one move, with their sentence.
func guidedMoveAt(n *prover.Node) (*step.Plan, string) {
	s, goal := n.Step(), n.Goal()
	plan, name := &step.Plan{Step: s}, ruleName(n)
	switch {
	case s.Rule.Instantiates() || s.Rule == step.Equality:
		return guidedInstanceAt(n)
	case s.Rule == step.Identity:
		return plan, sentence("id: {} stands on both sides.", show(goal.At(s.At)))
	case s.Rule == step.EqualsRight:
		return plan, sentence("{}: {} has the same term on both sides.", name, show(goal.At(s.At)))
	case s.Rule == step.EqualsLeft:
		return plan, whyRewrite(name, goal, s, rewritesAheadOf(n))
	case s.Rule == step.Cut:
		return plan, sentence("cut on {}: prove it first, and then use it.", show(s.Formula))
	case s.Rule == step.UseLemma:
		return plan, "the goal has all the formulas of a lemma that the prover has proved."
	case !rules.HasPrincipal(s):
		return plan, name + ", as in the prover's proof."
	case s.Rule.Opens():
		return plan, sentence(name+" with {}: name the eigenvariable of {}.", choiceOf(n), show(goal.At(s.At)))
	}
	if atom, found := closingAtom(n, signed.At(goal, s.At)); found {
		return plan, sentence(name+" on {}"+connectionClause(atom), show(goal.At(s.At)), show(atom.Formula))
	}
	return plan, sentence(name+" on {}.", show(goal.At(s.At)))
}

// guidedInstanceAt is guidedMoveAt for a block of quantifiers, with the backchaining that follows it directly.
func guidedInstanceAt(n *prover.Node) (*step.Plan, string) {
	f := signed.At(n.Goal(), n.Step().At)
	var plan *step.Plan
	var ruleNames []string
	end := &plan
	climb := func(premise int, part signed.Formula) {
		ruleNames = append(ruleNames, ruleName(n))
		*end = &step.Plan{Step: n.Step(), Premises: make([]*step.Plan, len(n.Premises()))}
		end, n, f = &(*end).Premises[premise], n.Premises()[premise], part
	}
	goesOn := func() bool { return rules.HasPrincipal(n.Step()) && signed.At(n.Goal(), n.Step().At).Key() == f.Key() }
	if s := n.Step(); s.Rule == step.Equality {
		climb(0, signed.Assumed(prover.Axioms(f.Formula)[s.Axiom]))
	}
	block := f
	var terms []string
	for goesOn() && n.Step().Rule.Instantiates() {
		terms = append(terms, choiceOf(n))
		climb(0, f.Instance(n.Step().Term))
	}
	if len(terms) == 0 {
		return plan, sentence("equality: take the axiom {}.", show(block.Formula))
	}
	atom, found := closingAtom(n, f)
	for goesOn() && n.Step().Rule == step.ImpliesLeft && f.Op() == sequent.Implies {
		climb(1, f.Parts()[1])
	}
	if goesOn() && n.Step().Rule == step.Identity {
		*end, atom, found = &step.Plan{Step: n.Step()}, f, true
	}
	name := strings.Join(slices.Compact(ruleNames), ", ")
	args := []string{show(block.Formula), strings.Join(terms, ", ")}
	if !found {
		return plan, sentence(name+" on {} with the prover's {}.", args...)
	}
	return plan, sentence(name+" on {} with {}"+connectionClause(atom), append(args, show(atom.Formula))...)
}

func connectionClause(atom signed.Formula) string {
	return ", so that its {} can meet the same on the " + side(atom.Opposite()) + "."
}

// closingAtom returns an atom of f on which a branch above n closes. It looks only at the nearest steps.
func closingAtom(n *prover.Node, f signed.Formula) (signed.Formula, bool) {
	const nearest = 300
	atoms := new(metavariables).atoms(f)
	queue := []*prover.Node{n}
	for i := 0; i < min(len(queue), nearest); i++ {
		above := queue[i]
		queue = append(queue, above.Premises()...)
		if above.Step().Rule != step.Identity {
			continue
		}
		met := above.Goal().At(above.Step().At)
		for _, o := range atoms {
			if met.Op() == sequent.Atom && isInstance(met.Atom(), o.Atom()) {
				return signed.Formula{Formula: met, Denied: o.Denied}, true
			}
		}
	}
	return signed.Formula{}, false
}

// isInstance reports whether t has the shape of a pattern whose metavariables and future eigenvariables match any term.
func isInstance(t, pattern *sequent.Term) bool {
	switch {
	case isMetavariable(pattern) || pattern.Name() == futureEigenvariable:
		return true
	case pattern.Arity() == 0 || t.Name() != pattern.Name() || t.Arity() != pattern.Arity():
		return t.Equal(pattern)
	}
	for i := range t.Arity() {
		if !isInstance(t.Arg(i), pattern.Arg(i)) {
			return false
		}
	}
	return true
}
