package prover

import (
	"context"
	"strconv"
	"strings"

	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/internal/engine/ground"
	"github.com/gentzen/gentzen/internal/engine/search"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/kripke"
)

// A Verdict is what is known about a sequent.
type Verdict string

const (
	// Proved means that the kernel has checked a proof.
	Proved Verdict = "proved"
	// Refuted means that a countermodel has been confirmed.
	Refuted Verdict = "refuted"
	// Unknown means that a limit was reached first.
	Unknown Verdict = "unknown"
)

// A Result is a verdict with its evidence.
type Result struct {
	Verdict Verdict
	// Proof, if Proved, has the goal closed.
	Proof *Proof
	// Countermodel, if Refuted, is for the goal. If that has open terms, it is for
	// the claim that some values of them make it and the goals that share them true.
	Countermodel *kripke.Countermodel
	// Reason, if Unknown, names the limit.
	Reason error
}

func unknown(reason error) Result { return Result{Verdict: Unknown, Reason: reason} }

// Prove searches for a proof or a countermodel of s until ctx ends; see package limit.
func Prove(ctx context.Context, logic sequent.Logic, s sequent.Sequent) Result {
	p, err := New(logic, s)
	if err != nil {
		return unknown(err)
	}
	return p.Finish(ctx, "")
}

// Finish searches for a proof of the open goal at path. It binds open terms
// only if it must, and then so that the goals that share them stay provable.
func (p *Proof) Finish(ctx context.Context, path Path) Result {
	switch n := p.At(path); {
	case n == nil || !n.IsOpen():
		return unknown(errNotOpen)
	case n.hasOpen:
		return p.finishLinked(ctx, path)
	}
	return p.finishAsItIs(ctx, path)
}

// finishAsItIs takes the open terms for constants.
func (p *Proof) finishAsItIs(ctx context.Context, path Path) Result {
	n := p.At(path)
	found, err := search.Run(ctx, ground.NewProblem(p.logic, frozen(n.goal)))
	switch {
	case err != nil:
		return unknown(err)
	case found.Countermodel != nil:
		return Result{Verdict: Refuted, Countermodel: found.Countermodel}
	}
	plan := found.Plan
	if n.hasOpen {
		plan = mapPlan(plan, thaw, map[*step.Lemma]*step.Lemma{})
	}
	next, err := p.graftStandard(ctx, path, p.withOwnNames(n.goal, plan))
	if err == nil {
		_, err = p.rules.Check(ctx, n.goal, next.At(path).Plan())
	}
	if err != nil {
		return unknown(err)
	}
	return Result{Verdict: Proved, Proof: next}
}

// frozenMark begins the name of a constant that stands for an open term. No input can have it.
const frozenMark = "\x00"

func frozen(s sequent.Sequent) sequent.Sequent {
	if !hasOpen(s) {
		return s
	}
	return mapSequent(s, sequent.Leaves(freeze))
}

func freeze(t *sequent.Term) *sequent.Term {
	if t.Kind() != sequent.Open {
		return t
	}
	return sequent.Apply(frozenMark + strconv.Itoa(t.Index()))
}

func thaw(t *sequent.Term) *sequent.Term {
	if digits, isFrozen := strings.CutPrefix(t.Name(), frozenMark); isFrozen {
		number, _ := strconv.Atoi(digits)
		return sequent.OpenTerm(number)
	}
	return t.MapArgs(thaw)
}

// withOwnNames gives a plan from the search this proof's eigenvariables, and open terms for the constants that it made
// up.
func (p *Proof) withOwnNames(goal sequent.Sequent, plan *step.Plan) *step.Plan {
	owners, shared, terms := map[string]*sequent.Formula{}, false, false
	var scan func(*step.Plan)
	scan = func(plan *step.Plan) {
		shared, terms = shared || plan.Step.Lemma != nil, terms || plan.Step.Term != nil || plan.Step.Rule == step.EqualsLeft
		for _, premise := range plan.Premises {
			scan(premise)
		}
	}
	scan(plan)
	if shared || !terms {
		return plan
	}
	findOwners(derive.New(context.Background(), p.logic), goal, plan, owners)
	known, renamed, nextOpen := p.copySymbols(), map[string]*sequent.Term{}, p.NewOpenTerm().Index()
	var given []string
	var rename func(*sequent.Term) *sequent.Term
	rename = sequent.Leaves(func(t *sequent.Term) *sequent.Term {
		if renamed[t.Name()] != nil {
			return renamed[t.Name()]
		}
		if _, inGoal := goal.Mentioning(t.Name()); inGoal || t.Kind() == sequent.Open {
			return t
		}
		if owner := owners[t.Name()]; owner == nil {
			renamed[t.Name()] = sequent.OpenTerm(nextOpen)
			nextOpen++
		} else {
			owner = owner.MapTerms(rename)
			name := known.fresh(owner, goal, given...)
			known.setOwner(name, owner)
			renamed[t.Name()], given = sequent.Apply(name), append(given, name)
		}
		return renamed[t.Name()]
	})
	return mapPlan(plan, rename, nil)
}

func findOwners(d *derive.Deriver, goal sequent.Sequent, plan *step.Plan, owners map[string]*sequent.Formula) {
	if plan.Step.Rule.Opens() {
		owners[plan.Step.Term.Name()] = goal.At(plan.Step.At)
	}
	if len(plan.Premises) > 0 {
		premises, _ := d.Premises(goal, plan.Step) // the kernel has checked the plan
		for i, premise := range premises {
			findOwners(d, premise, plan.Premises[i], owners)
		}
	}
}
