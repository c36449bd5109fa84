package answers

import (
	"context"
	"errors"
	"slices"

	"github.com/gentzen/gentzen/answers/internal/abstract"
	"github.com/gentzen/gentzen/internal/fragment"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/tutor"
	"github.com/gentzen/gentzen/sequent"
)

// A Groundness is a list of answers whose only terms are g, for a term that
// holds only names of the root sequent, and ng, for any other.
type Groundness struct {
	Answers  []Answer
	Complete bool
	// Reason, if set, is the limit that the list stopped at.
	Reason error
}

// Bounds on the exact analysis: each open term doubles the cases.
const maxOpenTerms = 14

var errManyOpenTerms = errors.New("an answer has more open terms than the limit of 14")

func groundAnswer(binders []string, has func(binder string, ng bool) bool) Answer {
	var instances []prover.Instance
	for _, binder := range binders {
		for i, name := range []string{"g", "ng"} {
			if has(binder, i == 1) {
				instances = append(instances, prover.Instance{Binder: binder, Term: sequent.Apply(name)})
			}
		}
	}
	return answerOver(binders, instances)
}

func (a Answer) within(b Answer) bool {
	return !slices.ContainsFunc(a.instances(), func(mine prover.Instance) bool {
		return !slices.ContainsFunc(b.instances(), func(theirs prover.Instance) bool { return mine.Binder == theirs.Binder && mine.Term.Equal(theirs.Term) })
	})
}

func (g *Groundness) has(a Answer) bool {
	return slices.ContainsFunc(g.Answers, func(old Answer) bool { return old.within(a) && a.within(old) })
}

// ExactGroundness returns the groundness of the minimal answers in a list: the
// pointwise minimal results, or all. It is complete if the list is, or if the
// abstract analysis, which misses nothing, shows that later answers could add none.
func ExactGroundness(ctx context.Context, p *prover.Proof, list List, all bool) Groundness {
	g := Groundness{Complete: list.Complete, Reason: list.Reason}
	binders, inRoot := p.Sequent().Binders(), symbolsOf(p.Sequent())
	for _, a := range list.Answers {
		var opens []int
		for _, in := range a.instances() {
			in.Term.Walk(func(t *sequent.Term) bool {
				if t.Kind() == sequent.Open && !slices.Contains(opens, t.Index()) {
					opens = append(opens, t.Index())
				}
				return t.HasOpen()
			})
		}
		if len(opens) > maxOpenTerms {
			g.Complete, g.Reason = false, errManyOpenTerms
			continue
		}
		for choice := range 1 << len(opens) {
			g.add(a.groundness(binders, inRoot, func(open int) bool { return choice>>slices.Index(opens, open)&1 == 1 }), all)
		}
	}
	slices.SortStableFunc(g.Answers, func(a, b Answer) int { return a.Size() - b.Size() })
	if !g.Complete && (p.Logic() == sequent.LJ || fragment.IsDefinite(p.Sequent())) {
		bound := AbstractGroundness(ctx, p, AbstractOptions{All: all})
		if bound.Complete && !slices.ContainsFunc(bound.Answers, func(a Answer) bool { return !g.has(a) }) {
			g.Complete, g.Reason = true, nil
		}
	}
	return g
}

func (a Answer) groundness(binders []string, inRoot map[string]bool, isNG func(open int) bool) Answer {
	return groundAnswer(binders, func(binder string, ng bool) bool {
		return slices.ContainsFunc(a.instances(), func(in prover.Instance) bool {
			foreign := false
			if in.Binder != binder {
				return false
			}
			in.Term.Walk(func(t *sequent.Term) bool {
				if t.Kind() == sequent.Open {
					foreign = foreign || isNG(t.Index())
				} else if !inRoot[t.Name()] {
					foreign = true
				}
				return !foreign
			})
			return foreign == ng
		})
	})
}

func (g *Groundness) add(a Answer, all bool) {
	switch {
	case all && !g.has(a):
		g.Answers = append(g.Answers, a)
	case !all && !slices.ContainsFunc(g.Answers, func(old Answer) bool { return old.within(a) }):
		g.Answers = append(slices.DeleteFunc(g.Answers, a.within), a)
	}
}

// queryVariables names the outermost ∃ of the first formula on the right. A name that is taken gives way to the binder.
func queryVariables(s sequent.Sequent) (variables []string) {
	for goal := s.At(sequent.Place{Set: sequent.Right}); goal != nil && goal.Op() == sequent.Exists; goal = goal.Left() {
		name := goal.Variable()
		if slices.Contains(variables, name) {
			name = goal.Binder()
		}
		variables = append(variables, name)
	}
	return variables
}

// AbstractOptions say what the abstract analysis is to list.
type AbstractOptions struct {
	// All asks for every answer, not only the pointwise minimal ones.
	All bool
	// Depth, if positive, asks for the groundness resultants to that depth.
	Depth int
}

// An Abstraction is the result of the abstract analysis. Its full list holds every exact answer, and may add some.
type Abstraction struct {
	Groundness
	// Formula, for a Horn sequent, is true of just the sets of goal variables that can be the ground ones.
	Formula    *sequent.Formula
	Resultants []Resultant
}

var errManyAnswers = errors.New("there are too many to work out, so these are some of the smallest")

// AbstractGroundness analyses p's root in LJ, with each term replaced by its groundness. It always ends.
func AbstractGroundness(ctx context.Context, p *prover.Proof, options AbstractOptions) (result Abstraction) {
	root := p.Sequent()
	binders := root.Binders()
	analysis, err := abstract.New(ctx, tutor.Translate(p.Root().Goal(), sequent.LJ), binders)
	result.Reason = err
	if err != nil {
		return result
	}
	if variables := queryVariables(root); fragment.IsDefinite(root) && len(variables) <= maxFormulaVariables {
		result.Formula = positiveFormula(variables, func(ground uint64) bool {
			var ng uint64
			for i := range variables {
				ng = ng<<1 | ^ground>>i&1
			}
			return analysis.Holds(len(variables), ng)
		})
	}
	index := map[string]int{}
	for i, binder := range binders {
		index[binder] = i
	}
	convert := func(s abstract.Set) Answer {
		return groundAnswer(binders, func(binder string, ng bool) bool { return s.Has(index[binder], ng) })
	}
	var sets []abstract.Set
	sets, result.Complete, result.Reason = analysis.Answers(options.All)
	for _, s := range sets {
		result.Answers = append(result.Answers, convert(s))
	}
	if options.Depth > 0 {
		resultants, complete := analysis.Resultants(options.Depth)
		for _, r := range resultants {
			shown := Resultant{Answer: convert(r.Set)}
			for _, goal := range r.Goals {
				shown.Goals = append(shown.Goals, withoutAxioms(goal))
			}
			result.Resultants = append(result.Resultants, shown)
		}
		result.Complete = result.Complete && complete
	}
	if !result.Complete && result.Reason == nil {
		result.Reason = errManyAnswers
	}
	return result
}
