package analysis

import (
	"cmp"
	"context"
	"maps"
	"slices"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/tui/internal/jobs"
	"github.com/gentzen/gentzen/tui/internal/moves"
)

// Advice is what is known of the moves on the open goal at the cursor, for the picker.
type Advice struct {
	// IsOn is false where nothing may be given away.
	IsOn bool
	// Values are for the goal's open terms, by their numbers.
	Values map[int][]GoodTerms
	// Risks has the moves on a provable goal after which no proof is known, each with the verdict on what it leaves.
	Risks map[Move]prover.Verdict
	// OnRoute, if set, hears that Route has changed.
	OnRoute func()

	// minimal and toAnswer come from the proofs of the listed answers. safe and toProof come from any proof.
	minimal, safe     map[sequent.Place][]GoodTerms
	toAnswer, toProof *Route
	proof             *prover.Proof
	path              prover.Path
	// reachable are the listed answers that the steps of marked can still lead to. That version may be an older one.
	reachable           []markedAnswer
	marked              *prover.Proof
	completing, judging jobs.Job
}

// Route returns a way to the first reachable answer, or else to any proof, or nil.
func (a *Advice) Route() *Route { return cmp.Or(a.toAnswer, a.toProof) }

func (a *Advice) setRoute(route **Route, to *Route) {
	*route = to
	if a.OnRoute != nil {
		a.OnRoute()
	}
}

// GoodTerms are terms for a block of quantifiers with which a proof can go on: a for the ∃ of p(a) ⊢ ∃x.p(x).
type GoodTerms struct {
	Terms []*sequent.Term
	// IsMinimal says that a listed answer can still be reached with them.
	IsMinimal bool
	// Rank is the place of that answer in the list.
	Rank int
}

// GoodTermsAt returns those for a formula of the goal.
func (a *Advice) GoodTermsAt(at sequent.Place) []GoodTerms {
	if a.minimal[at] != nil {
		return a.minimal[at]
	}
	return a.safe[at]
}

// A Move names an offer, apart from its terms.
type Move struct {
	rule        step.Rule
	at, other   sequent.Place
	set         int
	isBackchain bool
}

// MoveOf names a step, or the backchaining that begins with it.
func MoveOf(s step.Step, backchain *moves.Backchain) Move {
	if backchain != nil {
		return Move{rule: s.Rule, at: s.At, other: backchain.Goal, isBackchain: true}
	}
	return Move{rule: s.Rule, at: s.At, other: s.Other, set: s.Set}
}

// IsAdvising reports whether the first good terms may still arrive.
func (a *Answers) IsAdvising() bool {
	m := &a.Minimal
	return a.Advice.completing.Running() || a.Advice.judging.Running() ||
		(a.Advice.marked != a.Proof || a.Advice.reachable == nil) && (m.Searching() || m.marking.Running())
}

// Advise starts on the goal at path, or, if it is not on, forgets all advice.
func (a *Answers) Advise(path prover.Path, isOn bool) {
	d := &a.Advice
	if d.proof == a.Proof && d.path == path && d.IsOn == isOn {
		return
	}
	d.judging.Stop()
	d.proof, d.path, d.IsOn = a.Proof, path, isOn
	d.safe, d.Risks, d.toProof = nil, nil, nil
	d.minimal, d.Values, d.toAnswer = nil, nil, nil
	a.completeToAnswers()
	if p := a.Proof; isOn && p.At(path).IsOpen() {
		a.runner.StartWithin(&d.judging, a.host.QuickLimits(), func(ctx context.Context, post jobs.Post) {
			giveWay(ctx, a.host.Clock, p)
			found := judgeMoves(ctx, p, path)
			post(func() {
				d.safe, d.Risks = found.safe, found.Risks
				d.setRoute(&d.toProof, found.toProof)
			})
		})
	}
}

func (a *Answers) setReachable(reachable []markedAnswer) {
	d := &a.Advice
	isSame := func(a, b markedAnswer) bool { return a.key == b.key }
	if d.marked != a.Proof || !slices.EqualFunc(d.reachable, reachable, isSame) {
		d.reachable, d.marked = reachable, a.Proof
		a.completeToAnswers()
	}
}

// completeToAnswers completes the proof to each reachable answer, and reads off the terms that the goal's formulas
// take there.
func (a *Answers) completeToAnswers() {
	d := &a.Advice
	d.completing.Stop()
	p, path, reachable := a.Proof, d.path, d.reachable
	if !d.IsOn || d.proof != p || d.marked != p || !p.At(path).IsOpen() || reachable == nil {
		return
	}
	a.runner.StartWithin(&d.completing, a.host.QuickLimits(), func(ctx context.Context, post jobs.Post) {
		giveWay(ctx, a.host.Clock, p)
		terms, values := map[sequent.Place][]GoodTerms{}, map[int][]GoodTerms{}
		hasRoute := false
		for i, answer := range reachable {
			finished, _ := answer.Completion(ctx, p) // without one it gives no advice
			if finished == nil {
				continue
			}
			reaches := func(next *prover.Proof) bool {
				isReachable, _ := answer.Reachable(ctx, next)
				return isReachable
			}
			for _, instance := range moves.TermsUsed(p, finished, path) {
				// A step that keeps its formula loses nothing by a term that the answer has anyway.
				isReachable := instance.Step.Keep
				if !isReachable {
					next, err := moves.Instantiate(p, path, instance.Step, instance.Terms)
					isReachable = err == nil && reaches(next)
				}
				if isReachable {
					terms[instance.Step.At] = append(terms[instance.Step.At], GoodTerms{instance.Terms, true, i})
				}
			}
			for open, value := range moves.ValuesTaken(p, finished, path) {
				values[open] = append(values[open], GoodTerms{[]*sequent.Term{value}, true, i})
			}
			if !hasRoute {
				shownTerms, shownValues := maps.Clone(terms), maps.Clone(values)
				route := routeOf(p, finished, path, shownTerms, reaches)
				post(func() {
					d.minimal, d.Values = orElse(d.minimal, shownTerms), orElse(d.Values, shownValues)
					d.setRoute(&d.toAnswer, route)
				})
			}
			hasRoute = true
		}
		post(func() { d.minimal, d.Values = terms, values })
	})
}

// orElse keeps what is shown already, so that the picker's list does not shrink for a moment.
func orElse[K comparable](shown, first map[K][]GoodTerms) map[K][]GoodTerms {
	if shown != nil {
		return shown
	}
	return first
}
