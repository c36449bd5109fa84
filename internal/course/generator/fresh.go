// Package generator makes up exercises. It drafts sequents from the laws of the textbooks, and keeps those that the
// prover finds to be as ordered. Nothing is taken on trust from the drafting.
package generator

import (
	"context"
	"fmt"
	"slices"
	"strconv"

	"github.com/gentzen/gentzen/internal/course/dice"
	"github.com/gentzen/gentzen/internal/equation"
	"github.com/gentzen/gentzen/prover/limit"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// A Kind says what an exercise is about. Each may also use what the earlier ones have.
type Kind int

// The kinds.
const (
	Connectives Kind = iota
	Quantifiers
	Equality
)

// An Order says which exercises are wanted. At least one of the verdicts is.
type Order struct {
	Logic                sequent.Logic
	Kind                 Kind
	MinSteps, MaxSteps   int
	Provable, Unprovable bool
	Seed                 uint64
}

const (
	// mostDrafts bounds the work on one exercise.
	mostDrafts = 10_000
	// mostClassicalDrafts is when a slip will do instead: some orders have few sequents that only LK proves.
	mostClassicalDrafts = 300
	// draftsPerLaw is how long a law is tried before the next has its turn.
	draftsPerLaw = 25
	// stepsPerLaw is about how many steps a short law adds to a proof.
	stepsPerLaw   = 5
	mostInnerLaws = 4
)

// A Source gives exercises, no two of which differ only in their atoms or the order of their hypotheses.
// It is not safe for concurrent use.
type Source struct {
	order Order
	dice  *dice.Dice
	// outer has the laws of the kind. They are dealt like cards, so that one exercise is unlike the next.
	outer, deck, inner []law
	seen               map[string]bool
	mostDrafts         int
}

// New returns the source for an order.
func New(o Order) *Source {
	s := &Source{order: o, dice: dice.New("gentzen fresh", strconv.FormatUint(o.Seed, 10)), seen: map[string]bool{}}
	s.mostDrafts = mostDrafts
	for _, l := range readLaws() {
		if l.kind == o.Kind {
			s.outer = append(s.outer, l)
		}
		if l.kind <= o.Kind && len(l.hypotheses) > 0 {
			s.inner = append(s.inner, l)
		}
	}
	return s
}

// A target is the sort of exercise that is being looked for.
type target int

const (
	provable target = iota
	// slipped is unprovable, and one slip away from a provable sequent.
	slipped
	// onlyClassical is unprovable, but has a proof in LK.
	onlyClassical
)

func (s *Source) chooseTarget() target {
	switch o := s.order; {
	case !o.Unprovable, o.Provable && s.dice.OneIn(2):
		return provable
	case o.Logic.HasWorlds() && !s.dice.OneIn(3):
		return onlyClassical
	}
	return slipped
}

func (s *Source) deal() law {
	if len(s.deck) == 0 {
		s.deck = slices.Clone(s.outer)
		dice.Shuffle(s.dice, s.deck)
	}
	top := s.deck[0]
	s.deck = s.deck[1:]
	return top
}

// Next returns another exercise. Its error is the cause of ctx, or a *limit.Reached.
func (s *Source) Next(ctx context.Context) (sequent.Sequent, error) {
	wanted := s.chooseTarget()
	for drafts := 0; drafts < s.mostDrafts; drafts += draftsPerLaw {
		if wanted == onlyClassical && drafts >= mostClassicalDrafts {
			wanted = slipped
		}
		outer := s.deal()
		for range draftsPerLaw {
			exercise, isGood := s.try(ctx, outer, wanted)
			if ctx.Err() != nil {
				return sequent.Sequent{}, context.Cause(ctx)
			}
			if isGood {
				s.seen[fingerprint(exercise)] = true
				return exercise, nil
			}
		}
	}
	return sequent.Sequent{}, &limit.Reached{Kind: "draft", Value: fmt.Sprint(s.mostDrafts, " sequents")}
}

// try makes one draft, and judges it.
func (s *Source) try(ctx context.Context, outer law, wanted target) (exercise sequent.Sequent, isGood bool) {
	o, d := s.order, draft{dice: s.dice, inner: s.inner}
	valid := d.sequent(outer, s.dice.Below(min(o.MaxSteps/stepsPerLaw, mostInnerLaws)+1))
	if o.Logic == sequent.FOI {
		valid = withBothArrows(valid, s.dice)
	}
	valid, fits := withUsualNames(valid)
	exercise = valid
	if wanted == slipped {
		exercise, _ = withUsualNames(withSlip(valid, s.dice))
	}
	if !fits || d.isPadded || !isReadable(valid) || !s.isWorthJudging(exercise) {
		return exercise, false
	}
	own := judge{ctx, o.Logic}
	switch wanted {
	case slipped:
		return exercise, s.isGoodToProve(own, valid) && own.isNearMiss(exercise)
	case onlyClassical:
		return exercise, own.isNearMiss(exercise) && s.isGoodToProve(judge{ctx, sequent.LK}, valid)
	}
	return exercise, s.isGoodToProve(own, valid)
}

func (s *Source) isWorthJudging(exercise sequent.Sequent) bool {
	hasSupset := has(exercise, func(f *sequent.Formula) bool { return f.Op() == sequent.Supset })
	return hasSupset == (s.order.Logic == sequent.FOI) && isReadable(exercise) && !s.seen[fingerprint(exercise)]
}

func (s *Source) isGoodToProve(j judge, valid sequent.Sequent) bool {
	steps, isProved := j.steps(valid)
	return isProved && steps >= s.order.MinSteps && steps <= s.order.MaxSteps && j.needsAll(valid)
}

// fingerprint is what is left of s without its atoms and its order.
func fingerprint(s sequent.Sequent) string {
	s = rewritten(s, func(f *sequent.Formula, _ int) *sequent.Formula {
		if f.Op() == sequent.Atom && !equation.Is(f) {
			return sequent.Top()
		}
		return f
	})
	var hypotheses []string
	for _, f := range s.Formulas(0) {
		hypotheses = append(hypotheses, syntax.ASCII.Formula(f))
	}
	slices.Sort(hypotheses)
	return fmt.Sprintf("%q %s", hypotheses, syntax.ASCII.Formula(goalOf(s)))
}
