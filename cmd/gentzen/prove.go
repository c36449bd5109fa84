package main

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/gentzen/gentzen/cmd/gentzen/internal/jsonform"
	"github.com/gentzen/gentzen/cmd/gentzen/internal/szs"
	"github.com/gentzen/gentzen/cmd/gentzen/internal/watchdog"
	"github.com/gentzen/gentzen/internal/drawing/formats"
	"github.com/gentzen/gentzen/internal/words"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/prooffile"
	"github.com/gentzen/gentzen/prover/source"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

type proving struct {
	*session
	exporting
	file    string
	several bool
	// words has the title and the commentary that -o saves with a proof.
	words prooffile.File
	tally map[string]int
}

func (s *session) proveCommand() *cobra.Command {
	p := &proving{session: s, tally: map[string]int{}}
	c := &cobra.Command{
		Use: "prove INPUT...", Short: "Find a proof or a countermodel", Args: takes(1, -1),
		Long: "Find a proof, which the kernel checks, or a countermodel, which forcing confirms.\nSeveral inputs give a line each, and a summary.",
		Example: "  gentzen prove 'p -> q, ~q |- ~p'\n  gentzen prove --logic lj 'p | ~p'\n" +
			"  gentzen prove 'exists x. d(x) -> forall y. d(y)' -o drinker.proof\n" +
			"  gentzen prove lists.pl --goal 'append(X, [b], [a, b])'",
		RunE: func(_ *cobra.Command, args []string) error { return p.run(args) },
	}
	s.logicFlag(c)
	s.goalFlag(c)
	s.calculusFlag(c)
	s.limitFlags(c)
	s.formatFlag(c, append(formats.Names(), "szs")...)
	p.exporting.flags(c)
	c.Flags().StringVarP(&p.file, "output", "o", "", "also save the proof to this .proof `file`")
	return c
}

func (p *proving) run(inputs []string) error {
	p.several = len(inputs) > 1
	if !p.several {
		err := p.prove(inputs[0])
		if err != nil && p.format == "szs" && len(p.tally) == 0 {
			p.reportUnreadable(inputs[0], err)
		}
		return err
	}
	if p.file != "" {
		return errors.New("-o saves one proof, so it takes one input")
	}
	for _, input := range inputs {
		if p.ctx.Err() != nil {
			p.complain(fmt.Errorf("unknown: %w before %s", context.Cause(p.ctx), input))
			p.status = worse(p.status, unknown)
			break
		}
		if err := p.prove(input); err != nil {
			p.complain(err)
			p.status, p.tally["bad"] = badInput, p.tally["bad"]+1
			p.reportUnreadable(input, err)
		}
	}
	summary := fmt.Sprintf("%s: %d proved, %d refuted, %d unknown, %d unreadable",
		words.Plural(len(inputs), "input"), p.tally["proved"], p.tally["refuted"], p.tally["unknown"], p.tally["bad"])
	switch p.format {
	case "json":
		fmt.Fprintln(p.stderr, summary)
	case "szs":
		p.printf("%% %s\n", summary)
	default:
		p.printf("%s\n", summary)
	}
	return nil
}

// An outcome is the result for one input.
type outcome struct {
	prover.Result
	name, path   string // as it was given, and its file if it has one
	logic        sequent.Logic
	file         prooffile.File // what was read
	noConjecture bool
	took         time.Duration
	evidence     []byte // the proof or the countermodel, written out
	omitted      string // why it is not
}

func (p *proving) reportUnreadable(input string, err error) {
	src, _ := source.Read(input, nil) // only for its path, which it gives with an error too
	p.report(outcome{name: input, path: src.Path, logic: p.logic, Verdict: "error", Reason: err})
}

func (p *proving) prove(input string) error {
	src, err := source.Read(input, p.stdin)
	if err != nil {
		return err
	}
	start := time.Now()
	ctx, stop := p.limited()
	defer stop()
	o := outcome{name: input, path: src.Path, logic: p.logic}
	problem, err := p.load(ctx, src)
	if err != nil && !watchdog.IsStopped(err) {
		return err
	}
	if err == nil && !p.several {
		if refusal := formatNamed(p.format).Admits(problem.Proof.Calculus()); refusal != nil {
			return refusal
		}
	}
	if err == nil && !p.several && problem.Proof.Root().Steps() > 0 {
		p.note("the proof that is printed is found anew; check and export take the file's own steps")
	}
	if err == nil {
		o.noConjecture, o.logic, o.file = problem.NoConjecture, problem.Proof.Logic(), problem.File
		o.Result, err = p.watchdog().Run(ctx, func() prover.Result { return problem.Proof.Prune("").Finish(ctx, "") })
	}
	if err != nil {
		o.Result = prover.Result{Verdict: prover.Unknown, Reason: err}
	}
	o.took = time.Since(start)
	if o.Verdict != prover.Unknown && p.format != "szs" && (!p.several || p.wantsJSON()) {
		p.writeEvidence(ctx, &o)
	}
	p.tally[string(o.Verdict)]++
	p.status = worse(p.status, map[prover.Verdict]status{prover.Refuted: none, prover.Unknown: unknown}[o.Verdict])
	p.report(o)
	return p.saveProof(ctx, o.Proof, src, problem.File)
}

// wantsDocument reports whether the output is a file to be used as it is, which has no room for anything else.
func (p *proving) wantsDocument() bool { return formatNamed(p.format).IsDocument() }

// wantsMeaning reports whether the format says what a proof means, and so has no way to write a countermodel.
func (p *proving) wantsMeaning() bool { return !formatNamed(p.format).ShowsSteps() }

func (o outcome) reason() string {
	if o.Reason == nil {
		return ""
	}
	return syntax.Printable(o.Reason.Error())
}

func (o outcome) json() jsonform.Outcome {
	j, evidence := jsonform.Outcome{Verdict: o.Verdict, Reason: o.reason()}, o.evidence
	if o.omitted != "" {
		evidence = jsonform.Omitted(o.omitted)
	}
	if o.Countermodel != nil {
		j.Countermodel = evidence
	} else {
		j.Proof = evidence
	}
	return j
}

func (p *proving) report(o outcome) {
	reason := o.reason()
	switch {
	case p.format == "szs":
		p.printf("%s", szs.Problem{Path: o.path, Logic: o.logic, NoConjecture: o.noConjecture}.StatusLine(o.Result))
	case p.wantsJSON():
		j := o.json()
		if p.several {
			j.Input = o.name
		}
		printJSON(p.session, j)
	case p.several:
		p.printf("%s\n", strings.TrimSpace(fmt.Sprintf("%-8s %6.2fs  %s  %s", o.Verdict, o.took.Seconds(), syntax.Printable(o.name), reason)))
	case o.Verdict == prover.Unknown:
		p.verdictAlone("unknown: " + reason)
	case o.evidence == nil:
		p.verdictAlone(string(o.Verdict))
		p.note("the evidence was checked, but is not shown: %s", o.omitted)
	case o.Countermodel != nil && p.wantsDocument() && p.wantsMeaning():
		fmt.Fprintf(p.stderr, "%s\n\n%s", o.Verdict, o.evidence)
	case p.wantsDocument():
		p.printf("%s", o.evidence)
	default:
		p.printf("%s\n\n%s", o.Verdict, o.evidence)
	}
}

// verdictAlone prints a verdict that comes with no evidence, and keeps it out of what would be the document.
func (p *proving) verdictAlone(text string) {
	if p.wantsDocument() {
		fmt.Fprintln(p.stderr, text)
	} else {
		p.printf("%s\n", text)
	}
}
