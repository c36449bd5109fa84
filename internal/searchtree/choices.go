package searchtree

import (
	"errors"
	"slices"

	"github.com/gentzen/gentzen/internal/equation"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/sequent"
)

// A choice is made on an atom, ⊥, ∨, ∃ or FO⊃'s ⊃. The right rules for the other connectives lose nothing.
//
// The uniform choices work on the goal: a clause whose head unifies with it, a disjunct, a witness, or a new set.
// They are all that Prolog has. The others are to use a head that suits any goal, and in LK and FO⊃ to return to an
// earlier goal, as with Nadathur's restart rule.
//
// Those others are offered only at the first choice after the branch has gained something, because a proof that makes
// one later could have made it then. In p ∨ q, p → r, q → r, r → s ⊢ s the cases are split at s, and not again at r.
// In ⊢ p ∨ ¬p there is no return from p, but there is one from ¬p, once p is assumed.
type choice struct {
	kind choiceKind
	// entry is the clause that is used, or the goal that is returned to.
	entry *branch
	head  *head
	sets  []int
	// disjunct counts from 0.
	disjunct int
}

type choiceKind uint8

const (
	useClause choiceKind = iota
	reflexivity
	pickDisjunct
	leaveWitnessOpen
	openSet
	returnToGoal
)

// An offer has the choices for a goal. One that uses a clause may yet fail to unify.
type offer struct {
	choices []choice
	// withholds says that some are left out, because they are offered nearer the root.
	withholds bool
	failure   failure
}

// A failure says why a goal has no choice. Of several, the greatest is reported.
type failure uint8

const (
	noClause failure = iota
	occursCheck
	notFresh
	tooLarge
	loop
)

func failureOf(err error) failure {
	switch {
	case errors.Is(err, sequent.ErrOccurs):
		return occursCheck
	case errors.Is(err, prover.ErrEigenvariable):
		return notFresh
	}
	return noClause
}

func (p *problem) choicesFor(g goal, s *state) (o offer) {
	f, b := s.variables.formula(g.formula), g.branch
	if f.Size() > largestTerm {
		return offer{failure: tooLarge, withholds: true}
	}
	hasGained := true
	for e := range b.goalsSinceLastGain(s.variables) {
		if e.is(f, s.variables) {
			return offer{failure: loop, withholds: true}
		}
		hasGained = hasGained && e.kind != earlierGoal
	}
	o.choices = p.uniformChoices(f, b, s.variables)
	others, hasEarlier := p.otherChoices(f, b, s.variables)
	if hasGained {
		o.choices, others = append(o.choices, others...), nil
	}
	o.withholds = hasEarlier || others != nil
	return o
}

func (p *problem) uniformChoices(f *sequent.Formula, b *branch, v *variables) (choices []choice) {
	switch f.Op() {
	case sequent.Atom:
		choices = p.clauseChoices(b, v, func(h *head) bool { return !h.suitsAnyGoal() && mayUnify(h.formula.Atom(), f.Atom()) })
		if equation.Is(f) {
			choices = append(choices, choice{kind: reflexivity})
		}
	case sequent.Or:
		for i := range disjuncts(f) {
			choices = append(choices, choice{kind: pickDisjunct, disjunct: i})
		}
	case sequent.Exists:
		choices = []choice{{kind: leaveWitnessOpen}}
	case sequent.Supset:
		choices = []choice{{kind: openSet}}
	}
	return choices
}

// otherChoices returns those that do not depend on the goal f. It also says whether an earlier set had any.
func (p *problem) otherChoices(f *sequent.Formula, b *branch, v *variables) (choices []choice, inEarlierSet bool) {
	isOfUse := func(h *head) bool { return h.suitsAnyGoal() && !b.settles(h.formula, v) }
	choices = p.clauseChoices(b, v, isOfUse)
	for e := range b.entries(clause) {
		for i := 0; e.set < b.set && i < len(e.heads); i++ {
			inEarlierSet = inEarlierSet || e.heads[i].suitsAnyGoal()
		}
	}
	if !p.mayReturn {
		return choices, inEarlierSet
	}
	offered := []*sequent.Formula{f, sequent.Bottom()}
	for _, e := range slices.Backward(slices.Collect(b.entries(earlierGoal))) {
		switch earlier := v.formula(e.formula); {
		case e.set < b.set:
			inEarlierSet = true
		case !slices.ContainsFunc(offered, earlier.Identical):
			choices, offered = append(choices, choice{kind: returnToGoal, entry: e}), append(offered, earlier)
		}
	}
	return choices, inEarlierSet
}

// settles reports whether the head ∨ or ∃ would give the branch nothing new.
func (b *branch) settles(head *sequent.Formula, v *variables) bool {
	if !head.Closed() || head.Op() != sequent.Or && head.Op() != sequent.Exists {
		return false
	}
	return slices.ContainsFunc(disjuncts(head), func(f *sequent.Formula) bool { return b.assumes(f, v) })
}

// clauseChoices returns a choice for each way to a head that fits, in the order of the hypotheses.
func (p *problem) clauseChoices(b *branch, v *variables, fits func(*head) bool) (choices []choice) {
	for e := range b.entries(clause) {
		for i := range slices.Backward(e.heads) {
			h := &e.heads[i]
			if !fits(h) || e.isCopy(v) {
				continue
			}
			for _, sets := range slices.Backward(p.setsFor(h, e.set, b.set)) {
				choices = append(choices, choice{kind: useClause, entry: e, head: h, sets: sets})
			}
		}
	}
	slices.Reverse(choices)
	return choices
}
