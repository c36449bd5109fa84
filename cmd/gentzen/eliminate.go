package main

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/gentzen/gentzen/cmd/gentzen/internal/elimination"
	"github.com/gentzen/gentzen/cmd/gentzen/internal/jsonform"
	"github.com/gentzen/gentzen/cmd/gentzen/internal/save"
	"github.com/gentzen/gentzen/internal/drawing/formats"
	"github.com/gentzen/gentzen/internal/words"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/cuts"
	"github.com/gentzen/gentzen/prover/export"
	"github.com/gentzen/gentzen/prover/limit"
	"github.com/gentzen/gentzen/prover/prooffile"
	"github.com/gentzen/gentzen/prover/source"
)

// eliminating is one run of the eliminate command. It prints as prove does.
type eliminating struct {
	proving
	side      string
	withTrace bool
	done      elimination.Run
}

func (s *session) eliminateCommand() *cobra.Command {
	e := &eliminating{session: s}
	c := &cobra.Command{
		Use: "eliminate FILE", Short: "Eliminate the cuts of a proof", Args: takes(1, 1),
		Long: "Eliminate the cuts and shared lemmas of a finished proof in LK or LJ, the topmost\n" +
			"first, and print the result as prove does. At a limit, it says how far it came.",
		Example: "  gentzen eliminate lemma.proof -o direct.proof\n" +
			"  gentzen eliminate lemma.proof --trace --format lambda",
		RunE: func(_ *cobra.Command, args []string) error { return s.withSource(args[0], e.run) },
	}
	s.calculusFlag(c)
	s.limitFlags(c)
	s.formatFlag(c, formats.Names()...)
	e.exporting.flags(c)
	oneOf(c, &e.side, "side", "the premise to take where there is a choice", string(cuts.Left), string(cuts.Right))
	c.Flags().BoolVar(&e.withTrace, "trace", false, "print every stage, with the reduction that led to it")
	c.Flags().StringVarP(&e.file, "output", "o", "", "also save the result to this .proof `file`")
	return c
}

func (e *eliminating) run(ctx context.Context, src source.Source) error {
	problem, err := e.load(ctx, src)
	if err != nil {
		return err
	}
	if err := e.admit(problem.Proof, src); err != nil {
		return err
	}
	e.words = prooffile.File{Title: problem.Title, Intro: problem.Intro, Outro: problem.Outro}
	o := outcome{file: prooffile.File{Title: problem.Title}}
	e.done, err = elimination.Eliminate(ctx, problem.Proof, cuts.Side(e.side), e.withTrace)
	_, isLimit := errors.AsType[*limit.Reached](err)
	switch {
	case err == nil:
		o.Result = prover.Result{Verdict: prover.Proved, Proof: e.done.Latest}
		e.note("%s", e.done.Summary())
	case isLimit || ctx.Err() != nil:
		o.Result = prover.Result{Verdict: prover.Unknown, Reason: fmt.Errorf("%w: %s", err, e.done.Summary())}
		e.status = unknown
	default:
		return err
	}
	if err := e.print(ctx, o); err != nil {
		return err
	}
	if e.file != "" && cuts.All(e.done.Latest) != nil {
		e.note("-o saves the stage that was reached, which still has cuts")
	}
	return e.saveProof(ctx, e.done.Latest, src, problem.File)
}

func (e *eliminating) admit(p *prover.Proof, src source.Source) error {
	switch open := p.Root().OpenGoals(); {
	case !src.IsProof():
		return errors.New("this is no saved proof: make one in the explorer, or with gentzen prove -o FILE")
	case open > 0:
		return fmt.Errorf("the proof is unfinished: %s", words.Plural(open, "open goal"))
	case e.withTrace && e.options.Chains:
		return errors.New("--trace prints trees, so it does not go with --chains")
	case save.IsSameFile(e.file, src.Path):
		return save.Refusal(e.file, "the proof with its cuts")
	}
	return formatNamed(e.format).Admits(p.Calculus())
}

func (e *eliminating) print(ctx context.Context, o outcome) error {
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
		stages := e.done.Stages(e.notation(), e.withAnswers)
		if err := export.WriteStages(ctx, &text, stages, e.optionsFor(e.format)); err != nil {
			return err
		}
		o.evidence = text.Bytes()
	}
	e.report(o)
	return nil
}

func (e *eliminating) printJSON(ctx context.Context, o outcome) {
	j := jsonform.EliminationOf(e.done)
	if e.withTrace && o.Verdict == prover.Proved {
		var err error
		j.Stages, err = jsonform.StagesOf(e.done, func(out io.Writer, p *prover.Proof) error {
			return e.write(ctx, out, p, e.format)
		})
		if err != nil {
			reason := fmt.Errorf("%w while the stages were being written: %s", err, e.done.Summary())
			o, e.status = outcome{Verdict: prover.Unknown, Reason: reason}, unknown
		}
	}
	j.Outcome = o.json()
	printJSON(e.session, j)
}
