// Package elimination runs cut elimination to its end under the kernel's eye, and says in words what it did.
package elimination

import (
	"context"
	"fmt"

	"github.com/gentzen/gentzen/answers"
	"github.com/gentzen/gentzen/internal/words"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/cuts"
	"github.com/gentzen/gentzen/prover/export"
	"github.com/gentzen/gentzen/prover/limit"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// A Run is how far an elimination has come.
type Run struct {
	First, Latest *prover.Proof
	Reductions    int
	// Trace has the stage after each reduction, if that was asked for.
	Trace []cuts.Stage
}

// mostTracedSteps bounds the sum of the sizes of a trace's proofs.
const mostTracedSteps = 200_000

var errLongTrace = &limit.Reached{Kind: "trace size", Value: "200,000 steps in all"}

// Eliminate reduces the topmost cut until none is left, and takes one side at every choice. The kernel checks the last
// stage as a whole, and every stage of a trace. With an error comes the run so far.
func Eliminate(ctx context.Context, p *prover.Proof, side cuts.Side, withTrace bool) (Run, error) {
	r, tracedSteps := Run{First: p, Latest: p}, 0
	for {
		stage, err := cuts.Next(ctx, r.Latest, side)
		if err != nil {
			return r, err
		}
		if stage.Proof == nil {
			return r, r.Latest.Check(ctx, "")
		}
		r.Latest, r.Reductions = stage.Proof, r.Reductions+1
		if !withTrace {
			continue
		}
		if err := stage.Proof.Check(ctx, ""); err != nil {
			return r, err
		}
		r.Trace, tracedSteps = append(r.Trace, stage), tracedSteps+stage.Proof.Root().Steps()
		if tracedSteps > mostTracedSteps {
			return r, errLongTrace
		}
	}
}

// Summary is a clause such as "3 reductions led from 9 steps with 1 cut to 4 steps with no cut".
func (r Run) Summary() string {
	if r.Reductions == 0 && cuts.All(r.Latest) == nil {
		return "the proof has no cut"
	}
	return fmt.Sprintf("%s led from %s to %s", words.Plural(r.Reductions, "reduction"), sizeOf(r.First), sizeOf(r.Latest))
}

// Stages returns the first proof and those of the trace, each with a title and the words on its reduction.
func (r Run) Stages(n syntax.Notation, withAnswers bool) []export.Stage {
	stages := []export.Stage{{Title: "The proof: " + sizeOf(r.First), Proof: r.First}}
	for i, stage := range r.Trace {
		stages = append(stages, export.Stage{
			Title: fmt.Sprintf("Stage %d: %s", i+1, stage.Reduction.Name), Intro: describe(stage, n), Proof: stage.Proof,
		})
	}
	if withAnswers {
		for i := range stages {
			stages[i].Resultant = answers.ResultantOf(stages[i].Proof, "").Export()
		}
	}
	return stages
}

func describe(stage cuts.Stage, n syntax.Notation) string {
	c, r := stage.Cut, stage.Reduction
	text := fmt.Sprintf("%s Progress: %s. That leaves %s.", r.Effect, r.Progress, sizeOf(stage.Proof))
	if c.Formula != nil {
		const cut = "The cut on %s has degree %d and rank %d + %d. "
		text = fmt.Sprintf(cut, n.Formula(c.Formula), c.Degree, c.LeftRank, c.RightRank) + text
	}
	return text
}

func sizeOf(p *prover.Proof) string {
	paths, lemmas := cuts.All(p), 0
	for _, path := range paths {
		if p.At(path).Step().Lemma != nil {
			lemmas++
		}
	}
	text := words.Plural(p.Root().Steps(), "step") + " with "
	switch {
	case paths == nil:
		return text + "no cut"
	case lemmas == 0:
		return text + words.Plural(len(paths), "cut")
	}
	return text + words.Plural(len(paths)-lemmas, "cut") + " and " + words.Plural(lemmas, "shared lemma")
}
