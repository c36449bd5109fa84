package main

import (
	"context"
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/gentzen/gentzen/internal/drawing/formats"
	"github.com/gentzen/gentzen/internal/words"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/cuts"
	"github.com/gentzen/gentzen/prover/limit"
	"github.com/gentzen/gentzen/prover/prooffile"
	"github.com/gentzen/gentzen/prover/source"
)

// eliminating is one run of the eliminate command. It prints as prove does.
type eliminating struct {
	proving
	side      string
	withTrace bool

	first, latest *prover.Proof
	reductions    int
	// trace is kept only if it is asked for, and tracedSteps sums the sizes of its proofs.
	trace       []cuts.Stage
	tracedSteps int
}

const mostTracedSteps = 200_000

var errLongTrace = &limit.Reached{Kind: "trace size", Value: "200,000 steps in all"}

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
	e.first, e.latest = problem.Proof, problem.Proof
	e.words = prooffile.File{Title: problem.Title, Intro: problem.Intro, Outro: problem.Outro}
	o := outcome{file: prooffile.File{Title: problem.Title}}
	err = e.eliminate(ctx)
	_, isLimit := errors.AsType[*limit.Reached](err)
	switch {
	case err == nil:
		o.Result = prover.Result{Verdict: prover.Proved, Proof: e.latest}
		e.note("%s", e.progress())
	case isLimit || ctx.Err() != nil:
		o.Result = prover.Result{Verdict: prover.Unknown, Reason: fmt.Errorf("%w: %s", err, e.progress())}
		e.status = unknown
	default:
		return err
	}
	if err := e.print(ctx, o); err != nil {
		return err
	}
	if e.file != "" && cuts.All(e.latest) != nil {
		e.note("-o saves the stage that was reached, which still has cuts")
	}
	return e.saveProof(ctx, e.latest, src, problem.File)
}

func (e *eliminating) admit(p *prover.Proof, src source.Source) error {
	switch open := p.Root().OpenGoals(); {
	case !src.IsProof():
		return errors.New("this is no saved proof: make one in the explorer, or with gentzen prove -o FILE")
	case open > 0:
		return fmt.Errorf("the proof is unfinished: %s", words.Plural(open, "open goal"))
	case e.withTrace && e.options.Chains:
		return errors.New("--trace prints trees, so it does not go with --chains")
	case isSameFile(e.file, src.Path):
		return wouldDestroy(e.file, "the proof with its cuts")
	}
	return formatNamed(e.format).Admits(p.Calculus())
}

// eliminate has the kernel check the last stage as a whole, and every stage that is to be printed.
func (e *eliminating) eliminate(ctx context.Context) error {
	for {
		stage, err := cuts.Next(ctx, e.latest, cuts.Side(e.side))
		if err != nil {
			return err
		}
		if stage.Proof == nil {
			return e.latest.Check(ctx, "")
		}
		e.latest, e.reductions = stage.Proof, e.reductions+1
		if !e.withTrace {
			continue
		}
		if err := stage.Proof.Check(ctx, ""); err != nil {
			return err
		}
		e.trace, e.tracedSteps = append(e.trace, stage), e.tracedSteps+stage.Proof.Root().Steps()
		if e.tracedSteps > mostTracedSteps {
			return errLongTrace
		}
	}
}

func (e *eliminating) progress() string {
	if e.reductions == 0 && cuts.All(e.latest) == nil {
		return "the proof has no cut"
	}
	return fmt.Sprintf("%s led from %s to %s", words.Plural(e.reductions, "reduction"), sizeOf(e.first), sizeOf(e.latest))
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
