package search

import (
	"context"
	"slices"

	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/internal/engine/ground"
	"github.com/gentzen/gentzen/internal/engine/superposition"
	"github.com/gentzen/gentzen/internal/engine/worlds"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// withLemmas proves the goal by a cut on each lemma of a superposition proof. It returns no evidence if
// there is no lemma, or if some part does not follow from its instances, as can happen outside LK.
func withLemmas(ctx context.Context, p *ground.Problem, prover *superposition.Prover) (*Evidence, error) {
	lemmas, rest, ok := prover.Lemmas()
	if !ok || len(lemmas) == 0 {
		return nil, nil
	}
	equality := slices.DeleteFunc(p.Flat.Formulas(0), func(f *sequent.Formula) bool { return derive.Axioms(f) == nil })
	var parts []*step.Lemma
	whole := p.Flat
	for _, lemma := range lemmas {
		claim := sequent.New(append(lemma.Instances.Formulas(), equality...), []*sequent.Formula{lemma.Statement})
		part, _, err := fromInstances(ctx, p.Logic, claim, lemma.Instances)
		if part == nil {
			return nil, err
		}
		parts, whole = append(parts, part), whole.Add(0, lemma.Statement)
	}
	last, uses, err := fromInstances(ctx, p.Logic, whole, rest)
	if last == nil {
		return nil, err
	}
	deriver := derive.New(ctx, p.Logic)
	plan, theorem := deriver.Write(p.Goal, func(h derive.Hole) {
		for h.Sequent().Last() > 0 {
			h = h.Then(step.Step{Rule: step.Gather})
		}
		for i, lemma := range lemmas {
			asked, assumed := h.Do(step.Step{Rule: step.Cut, Formula: lemma.Statement})
			asked.Do(step.Step{Rule: step.UseLemma, Lemma: parts[i]})
			h = assumed
		}
		h.Do(step.Step{Rule: step.UseLemma, Lemma: last})
	})
	if err := deriver.Err(); err != nil {
		return nil, err
	}
	return &Evidence{Plan: plan, Theorem: theorem, Uses: uses}, nil
}

// fromInstances returns a checked proof of claim with the instances that it takes, or nil if they give none.
func fromInstances(
	ctx context.Context, logic sequent.Logic, claim sequent.Sequent, instances superposition.Instances,
) (*step.Lemma, []ground.Instantiation, error) {
	engine := worlds.New(ground.NewProblem(logic, claim))
	instances.Suggest(ctx, engine)
	if proved, err := engine.Round(ctx); !proved || err != nil {
		return nil, nil, err
	}
	plan, theorem, err := engine.Certify(ctx)
	if err != nil {
		return nil, nil, err
	}
	uses, _ := engine.Uses()
	return &step.Lemma{Goal: claim, Plan: plan, Theorem: theorem}, uses, nil
}
