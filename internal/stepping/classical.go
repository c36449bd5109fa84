package stepping

import (
	"cmp"
	"errors"
	"slices"

	"github.com/gentzen/gentzen/internal/equation"
	"github.com/gentzen/gentzen/internal/signed"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// classicalOptions returns the next move on a goal of LK. No rule of LK loses a proof, so there is nothing to go
// back to: the art is to choose, among the formulas that split the goal and the instances of the quantifiers,
// the one that leaves least to prove. With p(a) ⊢ q(a) on the branch, ∀x.(p(x) → q(x) ∨ r(x)) is worth opening
// at x:=a, since two of its three premises close at once.
func (b *branch) classicalOptions() options {
	if o, found := b.plainClosing(); found {
		return only(o)
	}
	if o, found := b.rewritingWithoutSearch(); found {
		return only(o)
	}
	if o, found := b.safeStep(onePremise); found {
		return only(o)
	}
	if o, found := rewritingBy(b.rewritesBySearch(maxSearchedRewrites)); found {
		return only(o)
	}
	closing, nearMiss := b.bindingClosings()
	if len(closing) > 0 {
		return options{list: closing[:1], forced: true}
	}
	o, failure := b.cheapest()
	if failure != "" {
		return options{failure: failure}
	}
	return options{list: append(nearMiss, o)}
}

// bindingClosings returns the ways to close the goal by unification. If there is none, it returns the first pair of
// atoms that a student would try in vain, once on a branch, since that dead end is the reason for what follows.
func (b *branch) bindingClosings() (closing, nearMiss []option) {
	shown := slices.ContainsFunc(b.choices, func(c *choice) bool { return c.metDeadEnd })
	var byRewriting []option
	for at := range b.goal.All() {
		f := signed.At(b.goal, at)
		if f.Denied || !f.IsAtom() || len(b.openTermHeight) == 0 {
			continue
		}
		for _, partner := range b.goalAtoms[predicateOf(f.Opposite())] {
			_, err := b.unify(sequent.Bindings{}, f, partner)
			if errors.Is(err, sequent.ErrClash) || err != nil && (shown || nearMiss != nil) {
				continue
			}
			other, isThere := b.goal.Find(sequent.Right, partner.Formula)
			switch o := closingOn(at, partner); {
			case err == nil && connectsDirectly(b.goal, f, partner):
				closing = append(closing, o)
			case err == nil && !equation.Is(f.Formula):
				byRewriting = append(byRewriting, o)
			case err != nil && isThere:
				nearMiss = []option{oneStep(step.Step{Rule: step.Identity, At: at, Other: other},
					": the hypothesis {} unifies with {}.", show(f.Formula), show(partner.Formula))}
			}
		}
	}
	return slices.Concat(closing, b.equationClosings(), byRewriting), nearMiss
}

// cheapest returns the candidate to take, or else why there is none.
func (b *branch) cheapest() (o option, failure string) {
	past := b.history()
	var candidates []candidate
	for _, f := range b.formulas() {
		switch {
		case b.ctx.Err() != nil:
		case f.Kind() == signed.Gamma:
			candidates = append(candidates, b.instancesOf(f, past)...)
		case f.Kind() == signed.Beta && !slices.ContainsFunc(f.Parts(), past.subsumes):
			candidates = append(candidates, candidate{from: f, body: f.signedFormula})
		}
	}
	for i := range candidates {
		b.setCost(&candidates[i], past)
	}
	slices.SortStableFunc(candidates, func(x, y candidate) int { return cmp.Compare(x.cost, y.cost) })
	for _, c := range candidates {
		if b.isPure(c.body) {
			continue
		}
		if o, named := b.optionFor(c, past); named || c.earlierInstances == 0 {
			return o, ""
		}
	}
	// Nothing can help. The splits that are left lead to a goal that shows why.
	if i := slices.IndexFunc(candidates, func(c candidate) bool { return len(c.terms) == 0 }); i >= 0 {
		o, _ := b.optionFor(candidates[i], past)
		return o, ""
	}
	return option{}, "clash: no two atoms meet, and no rule or instance is left that could help"
}

// optionFor takes a candidate apart down to the atom whose partner is newest on the branch.
// It also says whether the sentence names a connection, or an equation to rewrite with.
func (b *branch) optionFor(c candidate, past *history) (option, bool) {
	var atom occurrence
	var partner signed.Formula
	for _, o := range b.atoms(c.body) {
		if o.nested {
			continue
		}
		other, found := b.partnerInGoal(o.signedFormula)
		if found && (partner.Formula == nil || past.since[other.Key()] >= past.since[partner.Key()]) {
			atom, partner = o, other
		}
	}
	if partner.Formula == nil {
		return b.optionWithoutConnection(c)
	}
	variables, written := b.metavariables, b.asWritten(partner)
	return option{instantiates: len(c.terms) > 0, make: func(w *moveWriter) string {
		w.instantiateBlock(c)
		terms := w.chosenTerms()
		w.decompose(atom.position)
		w.connect(partner)
		if hasMetavariable(atom.Atom()) { // the connection has only now fixed them
			terms = w.chosenTerms()
		}
		meets, met := w.describeConnection(written)
		args := append([]string{show(c.from.Formula), variables.show(atom.Formula)}, met...)
		meets = ": its {} " + meets + "."
		if len(c.terms) == 0 {
			return sentence(w.ruleNames()+" on {}"+meets, args...)
		}
		return sentence(w.ruleNames()+" on {} with {}"+meets, slices.Insert(args, 1, terms)...)
	}}, true
}

// optionWithoutConnection makes one split, or instantiates one block, where no atom of the candidate connects yet.
func (b *branch) optionWithoutConnection(c candidate) (option, bool) {
	atom, partner, named := b.connectionOf(c.body)
	if len(c.terms) == 0 {
		s := step.Step{Rule: ruleFor(b.logic, c.from.signedFormula), At: c.from.at}
		if !named {
			return oneStep(s, ": split {} into its two cases, which loses nothing.", show(c.from.Formula)), false
		}
		return oneStep(s, ": split {}, so that its {} can meet {} later.", show(c.from.Formula), atom, partner), true
	}
	rewrites := b.newEquationOf(c.body)
	return option{instantiates: true, make: func(w *moveWriter) string {
		w.instantiateBlock(c)
		if !named && rewrites != "" {
			return sentence(w.ruleNames()+" on {} with {}, to rewrite with its {} later.",
				show(c.from.Formula), w.chosenTerms(), rewrites)
		}
		if !named {
			return sentence(w.ruleNames()+" on {} with {}: see what is inside.", show(c.from.Formula), w.chosenTerms())
		}
		return sentence(w.ruleNames()+" on {} with {}, so that its {} can meet {} later.",
			show(c.from.Formula), w.chosenTerms(), atom, partner)
	}}, named || rewrites != ""
}

// newEquationOf names an equation without open terms that f would add to the hypotheses, or returns "".
func (b *branch) newEquationOf(f signed.Formula) string {
	for _, o := range b.atoms(f) {
		if equation.Is(o.Formula) && !o.Denied && !o.nested && !o.HasOpen() && !b.equalities.isTrue(o.Formula) {
			return show(o.Formula)
		}
	}
	return ""
}

// instantiateBlock gives the quantifiers of a candidate its terms. Each metavariable in them becomes a new open term.
func (w *moveWriter) instantiateBlock(c candidate) {
	w.at = c.from.at
	next, opens := w.proof.NewOpenTerm().Index(), map[int]*sequent.Term{}
	for _, t := range c.terms {
		w.instantiate(sequent.Leaves(func(leaf *sequent.Term) *sequent.Term {
			if !isMetavariable(leaf) {
				return leaf
			}
			if opens[leaf.Index()] == nil {
				opens[leaf.Index()] = sequent.OpenTerm(next + len(opens))
			}
			return opens[leaf.Index()]
		})(t))
	}
}
