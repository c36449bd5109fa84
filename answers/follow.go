package answers

import (
	"context"
	"slices"
	"strconv"

	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/internal/engine/expansion"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/sequent"
)

// Following lists minimal answers of p's root that its steps lead to: those that are still reachable, or, for a
// finished proof, its own answer shrunk. It searches under the choices that p has made, within a budget of work,
// and never says that its list is complete. Options.Size is ignored.
func Following(ctx context.Context, p *prover.Proof, options Options) List {
	options.Size = 0
	l, chosen := newListing(newRoot(p), options), Candidate(p, "")
	defer l.stop()
	switch {
	case !p.Root().CutFree():
	case p.Root().OpenGoals() == 0:
		l.start(ctx, func(ctx context.Context) { _, l.reason = l.offer(ctx, chosen) })
		for !l.searches[0].Done() && !l.isFull() {
			l.giveTurn(l.searches[0], l.turn())
		}
	default:
		l.follows, l.chosen = p, chosen.instances()
		l.searchUnderChoices(ctx)
		l.takeTurns(ctx)
	}
	list := l.result(ctx)
	list.Complete, list.UpTo = false, -1
	return list
}

// searchUnderChoices starts on three subproblems, since none is enough. The open goals show where a step that works
// back from the goal leads, but may be proved without an instance that a step has added. The root with each chosen
// binder kept to its terms finds the use of that instance, but no recursion. The root as it is has all answers, however
// many.
func (l *listing) searchUnderChoices(ctx context.Context) {
	rest := newResidual(l.follows, true)
	questions := []subproblem{{sequent: rest.sequent, complete: rest.complete, variables: rest.binders()}}
	isFree := func(in prover.Instance) bool { return hasOpen(in) || !l.of([]prover.Instance{in}).IsFixed() }
	confined := confinementTo(l.chosen)
	for _, in := range l.chosen {
		if isFree(in) {
			delete(confined, in.Binder)
		}
	}
	if len(confined) > 0 {
		questions = slices.Insert(questions, 0, subproblem{sequent: l.proof.Sequent(), confined: confined})
	}
	for _, q := range append(questions, subproblem{sequent: l.proof.Sequent()}) {
		l.start(ctx, func(ctx context.Context) { l.expand(ctx, q) })
	}
	l.start(ctx, func(ctx context.Context) { l.askProver(ctx, confined) })
}

// fitsChoices is a quick test that an answer has what was chosen for the binders that the list is about.
func (l *listing) fitsChoices(ctx context.Context, a Answer) bool {
	chosen := l.chosen
	if l.goalOnly {
		chosen = slices.DeleteFunc(slices.Clone(chosen), func(in prover.Instance) bool { return !slices.Contains(l.goalVariables, in.Binder) })
	}
	return l.hasEigenvariables || (&reachability{ctx: ctx, target: a.used}).fits(slices.DeleteFunc(slices.Clone(chosen), hasOpen))
}

func (l *listing) isReachable(ctx context.Context, a Answer) bool {
	if l.goalOnly {
		a = a.only(l.goalVariables)
	}
	isReachable, _ := a.Reachable(ctx, l.follows) // one that is in doubt is left out
	return isReachable
}

// A residual is one classical sequent that says what the open goals of a proof have still to show. The goals Γ, p ⊢
// q(?1) and Γ ⊢ r(?1) give Γ ⊢ ∃x.((p → q(x)) ∧ r(x)).
type residual struct {
	sequent sequent.Sequent
	opens   []*sequent.Term
	chosen  []prover.Instance
	// isExact says that it leaves nothing out, so that if it has no proof then neither have the goals.
	isExact bool
}

// newResidual reads the open goals of p. A step may have kept a copy of the root's goal beside another formula, with
// which a proof could start afresh and ignore the steps so far. dropsRootGoal leaves such copies out.
func newResidual(p *prover.Proof, dropsRootGoal bool) residual {
	r := residual{chosen: Candidate(p, "").instances(), isExact: true}
	holders, goals := map[*sequent.Formula]int{}, 0
	for _, n := range p.Goals() {
		for at, f := range n.Goal().All() {
			if !at.OnRight() && !f.HasOpen() && holders[f] == goals {
				holders[f]++
			}
		}
		goals++
	}
	isOfRoot := func(f *sequent.Formula) bool { return f.Quantified() && p.Sequent().Has(sequent.Right, f) }
	var shared, claims []*sequent.Formula
	for _, n := range p.Goals() {
		var own []*sequent.Formula
		for at, f := range n.Goal().All() {
			switch {
			case at.OnRight():
			case holders[f] < goals:
				own = append(own, f)
			case claims == nil:
				shared = append(shared, f)
			}
		}
		right := n.Goal().Formulas(sequent.Right)
		if others := slices.DeleteFunc(slices.Clone(right), isOfRoot); dropsRootGoal && len(others) > 0 {
			r.isExact, right = r.isExact && len(others) == len(right), others
		}
		claim := derive.Chain(sequent.Or, right)
		if own != nil {
			claim = sequent.Join(sequent.Implies, derive.Chain(sequent.And, own), claim)
		}
		claims = append(claims, claim)
	}
	for _, in := range r.chosen {
		in.Term.Walk(func(t *sequent.Term) bool {
			if t.Kind() == sequent.Open && !slices.ContainsFunc(r.opens, t.Equal) {
				r.opens = append(r.opens, t)
			}
			return t.HasOpen()
		})
	}
	goal := derive.Chain(sequent.And, claims).MapTerms(sequent.Leaves(func(t *sequent.Term) *sequent.Term {
		if t.Kind() == sequent.Open {
			return sequent.Apply(variableFor(t))
		}
		return t
	}))
	for _, open := range r.opens {
		goal = goal.Generalize(sequent.Exists, variableFor(open))
	}
	r.sequent = sequent.New(shared, []*sequent.Formula{goal})
	return r
}

func variableFor(open *sequent.Term) string { return "?" + strconv.Itoa(open.Index()) }

func (residual) binder(open *sequent.Term) string { return expansion.Unlabelled(variableFor(open)) }

func (r residual) binders() (binders []string) {
	for _, open := range r.opens {
		binders = append(binders, r.binder(open))
	}
	return binders
}

// bindings returns the values that a proof of the residual gives the open terms.
func (r residual) bindings(instances []prover.Instance) (b sequent.Bindings) {
	for _, open := range r.opens {
		if i := slices.IndexFunc(instances, func(in prover.Instance) bool { return in.Binder == r.binder(open) }); i >= 0 {
			b, _ = b.Unify(open, instances[i].Term) // a clash leaves it open
		}
	}
	return b
}

// complete returns the instances of a proof of the residual, with those that were chosen before.
func (r residual) complete(instances []prover.Instance) []prover.Instance {
	const apart = 1 << 20 // from the numbers of the proof's own open terms
	instances = mapInstances(instances, func(t *sequent.Term) *sequent.Term {
		if t.Kind() == sequent.Open {
			return sequent.OpenTerm(apart + t.Index()%apart)
		}
		return nil
	})
	chosen, own := mapInstances(r.chosen, r.bindings(instances).Term), r.binders()
	return append(chosen, slices.DeleteFunc(instances, func(in prover.Instance) bool { return slices.Contains(own, in.Binder) })...)
}
