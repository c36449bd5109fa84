// Package generator makes up exercises. It composes candidates from the valid schemas of the textbooks, such as
// A, A → B ⊢ B, and keeps those that the prover finds to be as requested. The composing is not trusted.
package generator

import (
	"context"
	"fmt"
	"slices"
	"strconv"

	"github.com/gentzen/gentzen/internal/course/seeded"
	"github.com/gentzen/gentzen/internal/equation"
	"github.com/gentzen/gentzen/internal/rules"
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

// A Request says which exercises are wanted. At least one of the verdicts is.
type Request struct {
	Logic                sequent.Logic
	Kind                 Kind
	MinSteps, MaxSteps   int
	Provable, Unprovable bool
	Seed                 uint64
}

const (
	// mostCandidates bounds the work on one exercise.
	mostCandidates = 10_000
	// mostClassicalCandidates is when a mistake will do instead: some requests have few sequents that only LK proves.
	mostClassicalCandidates = 300
	// candidatesPerSchema is how long a schema is tried before the next has its turn.
	candidatesPerSchema = 25
	// stepsPerSchema is about how many steps a short schema adds to a proof.
	stepsPerSchema   = 5
	mostInnerSchemas = 4
)

// A Source gives exercises, no two of which differ only in their atoms or the order of their hypotheses.
// It is not safe for concurrent use.
type Source struct {
	request Request
	random  *seeded.Rand
	// outer has the schemas of the kind, and inner those that can stand inside them. unused has the outer ones that have
	// not had their turn in this round, so that one exercise is unlike the next.
	outer, unused, inner []schema
	seen                 map[string]bool
	mostCandidates       int
}

// New returns the source for a request.
func New(r Request) *Source {
	s := &Source{request: r, random: seeded.New("gentzen fresh", strconv.FormatUint(r.Seed, 10)), seen: map[string]bool{}}
	s.mostCandidates = mostCandidates
	for _, sch := range readSchemas() {
		if sch.kind == r.Kind {
			s.outer = append(s.outer, sch)
		}
		if sch.kind <= r.Kind && len(sch.hypotheses) > 0 {
			s.inner = append(s.inner, sch)
		}
	}
	return s
}

// A target is the sort of exercise that is being looked for.
type target int

const (
	provable target = iota
	// mistaken is unprovable, and one mistake away from a provable sequent.
	mistaken
	// onlyClassical is unprovable, but has a proof in LK.
	onlyClassical
)

func (s *Source) chooseTarget() target {
	switch r := s.request; {
	case !r.Unprovable, r.Provable && s.random.OneIn(2):
		return provable
	case r.Logic.HasWorlds() && !s.random.OneIn(3):
		return onlyClassical
	}
	return mistaken
}

func (s *Source) nextOuter() schema {
	if len(s.unused) == 0 {
		s.unused = slices.Clone(s.outer)
		seeded.Shuffle(s.random, s.unused)
	}
	top := s.unused[0]
	s.unused = s.unused[1:]
	return top
}

// Next returns another exercise. Its error is the cause of ctx, or a *limit.Reached.
func (s *Source) Next(ctx context.Context) (sequent.Sequent, error) {
	wanted := s.chooseTarget()
	for candidates := 0; candidates < s.mostCandidates; candidates += candidatesPerSchema {
		if wanted == onlyClassical && candidates >= mostClassicalCandidates {
			wanted = mistaken
		}
		outer := s.nextOuter()
		for range candidatesPerSchema {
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
	return sequent.Sequent{}, &limit.Reached{Kind: "draft", Value: fmt.Sprint(s.mostCandidates, " sequents")}
}

// try makes one candidate, and judges it.
func (s *Source) try(ctx context.Context, outer schema, wanted target) (exercise sequent.Sequent, isGood bool) {
	r, c := s.request, composer{random: s.random, inner: s.inner}
	valid := c.sequent(outer, s.random.Below(min(r.MaxSteps/stepsPerSchema, mostInnerSchemas)+1))
	if s.hasTwoArrows() {
		valid = withBothArrows(valid, s.random)
	}
	valid, fits := withUsualNames(valid)
	exercise = valid
	if wanted == mistaken {
		exercise, _ = withUsualNames(withMistake(valid, s.random))
	}
	if !fits || c.isPadded || !isReadable(valid) || !s.isWorthJudging(exercise) {
		return exercise, false
	}
	own := judge{ctx, r.Logic}
	switch wanted {
	case mistaken:
		return exercise, s.isGoodToProve(own, valid) && own.isNearMiss(exercise)
	case onlyClassical:
		return exercise, own.isNearMiss(exercise) && s.isGoodToProve(judge{ctx, sequent.LK}, valid)
	}
	return exercise, s.isGoodToProve(own, valid)
}

func (s *Source) hasTwoArrows() bool { return rules.Standard(s.request.Logic).HasTwoArrows() }

func (s *Source) isWorthJudging(exercise sequent.Sequent) bool {
	hasSupset := has(exercise, func(f *sequent.Formula) bool { return f.Op() == sequent.Supset })
	return hasSupset == s.hasTwoArrows() && isReadable(exercise) && !s.seen[fingerprint(exercise)]
}

func (s *Source) isGoodToProve(j judge, valid sequent.Sequent) bool {
	steps, isProved := j.steps(valid)
	return isProved && steps >= s.request.MinSteps && steps <= s.request.MaxSteps && j.needsAll(valid)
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
