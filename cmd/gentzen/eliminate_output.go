package main

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"

	"github.com/gentzen/gentzen/answers"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/cuts"
	"github.com/gentzen/gentzen/prover/export"
	"github.com/gentzen/gentzen/sequent/syntax"
)

type jsonElimination struct {
	jsonVerdict
	Reductions int         `json:"reductions"`
	Steps      int         `json:"steps"`
	Cuts       int         `json:"cuts"`
	Stages     []jsonStage `json:"stages,omitempty"`
}

// A jsonStage says which reduction led to its proof. The first stage is the input, and has only that.
type jsonStage struct {
	Reduction *jsonReduction  `json:"reduction,omitempty"`
	Proof     json.RawMessage `json:"proof"`
}

type jsonReduction struct {
	Name      string      `json:"name"`
	Side      cuts.Side   `json:"side,omitempty"`
	Path      prover.Path `json:"path"`
	Formula   string      `json:"formula,omitempty"`
	Degree    int         `json:"degree"`
	LeftRank  int         `json:"left_rank"`
	RightRank int         `json:"right_rank"`
}

func (e *eliminating) print(ctx context.Context, o outcome) (err error) {
	isProved := o.Verdict == prover.Proved
	if isProved && (!e.withTrace || e.wantsJSON()) {
		e.writeEvidence(ctx, &o)
	}
	switch {
	case e.wantsJSON():
		e.printJSON(ctx, o)
		return nil
	case isProved && e.withTrace:
		var text bytes.Buffer
		if err := export.WriteStages(ctx, &text, e.stages(), e.optionsFor(e.format)); err != nil {
			return err
		}
		o.evidence = text.Bytes()
	}
	e.report(o)
	return nil
}

func (e *eliminating) stages() []export.Stage {
	stages := []export.Stage{{Title: "The proof: " + sizeOf(e.first), Proof: e.first}}
	for i, stage := range e.trace {
		stages = append(stages, export.Stage{
			Title: fmt.Sprintf("Stage %d: %s", i+1, stage.Reduction.Name), Intro: e.describe(stage), Proof: stage.Proof,
		})
	}
	for i := 0; e.withAnswers && i < len(stages); i++ {
		stages[i].Resultant = answers.ResultantOf(stages[i].Proof, "").Export()
	}
	return stages
}

func (e *eliminating) describe(stage cuts.Stage) string {
	c, r := stage.Cut, stage.Reduction
	text := fmt.Sprintf("%s Progress: %s. That leaves %s.", r.Effect, r.Progress, sizeOf(stage.Proof))
	if c.Formula != nil {
		const cut = "The cut on %s has degree %d and rank %d + %d. "
		text = fmt.Sprintf(cut, e.notation().Formula(c.Formula), c.Degree, c.LeftRank, c.RightRank) + text
	}
	return text
}

func (e *eliminating) printJSON(ctx context.Context, o outcome) {
	j := jsonElimination{Reductions: e.reductions, Steps: e.latest.Root().Steps(), Cuts: len(cuts.All(e.latest))}
	if e.withTrace && o.Verdict == prover.Proved {
		var err error
		if j.Stages, err = e.jsonStages(ctx); err != nil {
			reason := fmt.Errorf("%w while the stages were being written: %s", err, e.progress())
			o, e.status = outcome{Verdict: prover.Unknown, Reason: reason}, unknown
		}
	}
	j.jsonVerdict = o.json()
	printJSON(e.session, j)
}

func (e *eliminating) jsonStages(ctx context.Context) (stages []jsonStage, err error) {
	for _, stage := range append([]cuts.Stage{{Proof: e.first}}, e.trace...) {
		var proof bytes.Buffer
		if err := e.write(ctx, &proof, stage.Proof, e.format); err != nil {
			return nil, err
		}
		stages = append(stages, jsonStage{reductionOf(stage), proof.Bytes()})
	}
	return stages, nil
}

func reductionOf(stage cuts.Stage) *jsonReduction {
	c, r := stage.Cut, stage.Reduction
	if r.Name == "" {
		return nil
	}
	j := &jsonReduction{
		Name: r.Name, Side: r.Side, Path: c.Path, Degree: c.Degree, LeftRank: c.LeftRank, RightRank: c.RightRank,
	}
	if c.Formula != nil {
		j.Formula = syntax.ASCII.Formula(c.Formula)
	}
	return j
}
