package main

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/gentzen/gentzen/answers/apt"
	"github.com/gentzen/gentzen/cmd/gentzen/internal/jsonform"
	"github.com/gentzen/gentzen/cmd/gentzen/internal/watchdog"
	"github.com/gentzen/gentzen/prover/limit"
	"github.com/gentzen/gentzen/prover/source"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

type evaluating struct {
	*exploring
	task                        apt.Task
	algebra, state, vars, facts string
	trace, explore              bool
}

func (s *session) evalCommand() *cobra.Command {
	c := &cobra.Command{
		Use: "eval FORMULA", Short: "Run a formula as a program, by Apt's semantics", Args: takes(1, 1),
		Long: "Run a formula as a program, by Apt's semantics. The outcomes are states, and\nperhaps error. Names that begin with u to z are variables.",
		Example: "  gentzen eval 'y = z - 1 & z = x + 2' --state '{x/1}'\n" +
			"  gentzen eval 'x + y = 3 & x - y = 2' --algebra rational --solve",
	}
	e := &evaluating{exploring: s.newExploring(c)}
	c.RunE = func(_ *cobra.Command, args []string) error { return s.withSource(args[0], e.run) }
	s.formatFlag(c, "text", "ascii", "json")
	oneOf(c, &e.algebra, "algebra", "what terms mean", string(apt.Integers), string(apt.Herbrand), string(apt.Rationals))
	c.Flags().StringVar(&e.state, "state", "", "the `substitution` to start from, such as '{x/1}'")
	c.Flags().StringVar(&e.vars, "vars", "", "the `names` of the variables, instead of those that begin with u to z")
	c.Flags().StringVar(&e.facts, "facts", "", "a `file` of ground facts, which give the named relations")
	c.Flags().BoolVar(&e.task.Solve, "solve", false, "unify, or eliminate linear equations, where the paper gives error")
	c.Flags().BoolVar(&e.trace, "trace", false, "show each subformula with its state and its outcomes")
	c.Flags().BoolVar(&e.explore, "explore", false, "step through the evaluation in the explorer")
	return c
}

func (e *evaluating) prepare(src source.Source) (err error) {
	t := &e.task
	t.Algebra = apt.Algebra(e.algebra)
	t.Formula, err = syntax.ParseFormula(src.Text)
	if err != nil {
		return src.Locate(err)
	}
	if _, notes, err := syntax.Plain.Parse(src.Text, sequent.LK); err == nil {
		e.showNotes(notes)
	}
	t.State, err = apt.ParseState(e.state)
	if err != nil {
		return fmt.Errorf("--state, %w", err)
	}
	if e.command.Flags().Changed("vars") {
		t.Variables = append([]string{}, strings.Fields(strings.ReplaceAll(e.vars, ",", " "))...)
	}
	if e.facts == "" {
		return nil
	}
	file := source.Source{Path: e.facts}
	file.Text, err = syntax.ReadFile(e.facts)
	if err != nil {
		return err
	}
	program, err := file.Program()
	if err == nil {
		t.Facts = program.Clauses
	}
	return err
}

func (e *evaluating) run(ctx context.Context, src source.Source) error {
	if err := e.prepare(src); err != nil {
		return err
	}
	if e.explore {
		e.config.Evaluation = &e.task
		return e.open(nil)
	}
	step, err := e.watchdog().Try(ctx, func() (*apt.Step, error) { return e.task.Run(ctx, e.trace) })
	if _, reached := errors.AsType[*limit.Reached](err); reached {
		return watchdog.Stopped{Cause: err}
	}
	if err != nil {
		return err
	}
	switch result := step.Result; {
	case len(result.States) > 0:
	case len(result.Faults) > 0:
		e.status = unknown
	default:
		e.status = none
	}
	e.print(step, e.byUnification(ctx, step.Result))
	return nil
}

// byUnification returns what the solver makes of a Herbrand formula, if that is not what the paper does.
func (e *evaluating) byUnification(ctx context.Context, paper apt.Result) string {
	if e.task.Solve || e.task.Algebra != apt.Herbrand || len(paper.Faults) == 0 {
		return ""
	}
	solving := e.task
	solving.Solve = true
	step, err := solving.Run(ctx, false)
	if err != nil || step.Result.Format(e.notation()) == paper.Format(e.notation()) {
		return ""
	}
	return step.Result.Format(e.notation())
}

func (e *evaluating) print(step *apt.Step, unified string) {
	n, result := e.notation(), step.Result
	var trace []string
	if e.trace {
		trace = step.Lines(n)
	}
	if e.wantsJSON() {
		printJSON(e.session, jsonform.EvaluationOf(result, unified, trace))
		return
	}
	if e.trace {
		e.printf("%s\n\n", strings.Join(trace, "\n"))
	}
	for _, s := range result.States {
		e.printf("%s\n", s.Format(n))
	}
	for _, f := range result.Faults {
		e.printf("error: %s\n", f.Format(n))
	}
	if len(result.States)+len(result.Faults) == 0 {
		e.printf("none\n")
	}
	if unified != "" {
		e.printf("unification (--solve) gives instead: %s\n", unified)
	}
}
