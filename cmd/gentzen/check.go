package main

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/gentzen/gentzen/cmd/gentzen/internal/jsonform"
	"github.com/gentzen/gentzen/internal/calculi"
	"github.com/gentzen/gentzen/internal/confirm"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/source"
	"github.com/gentzen/gentzen/sequent/syntax"
)

func (s *session) checkCommand() *cobra.Command {
	var goal string
	c := &cobra.Command{
		Use: "check FILE...", Short: "Replay saved proofs through the kernel", Args: takes(1, -1),
		Long: "Replay saved proofs through the kernel. A file is valid if it is a finished proof,\n" +
			"or has a right countermodel; only a proof gives exit status 0. With --goal it must\n" +
			"prove that sequent, and with --logic or --calculus it must be in that one.",
		Example: "  gentzen check drinker.proof --logic lk --goal 'exists x. d(x) -> forall y. d(y)'",
		RunE: func(c *cobra.Command, args []string) error {
			wanted := confirm.Wanted{Calculus: s.calculus}
			if c.Flags().Changed("logic") {
				wanted.Logic = &s.logic
			}
			if c.Flags().Changed("goal") {
				var err error
				wanted.Goal, err = s.readGoal(goal)
				if err != nil {
					return err
				}
			}
			for _, file := range args {
				s.check(file, wanted)
			}
			return nil
		},
	}
	s.logicFlag(c)
	s.calculusFlag(c)
	s.limitFlags(c)
	s.formatFlag(c, "text", "json")
	c.Flags().StringVar(&goal, "goal", "", "the `sequent` that must have been proved")
	return c
}

// readGoal reads the sequent of --goal in each logic that has it.
func (s *session) readGoal(word string) (confirm.Goal, error) {
	src, err := source.Read(word, nil)
	if err != nil {
		return nil, err
	}
	goal, notes, err := confirm.ReadGoal(s.ctx, src, s.logic, s.dialect)
	s.showNotes(notes)
	if err != nil {
		return nil, fmt.Errorf("--goal: %w", err)
	}
	return goal, nil
}

// textToCheck reads a file, the standard input or a link. It never takes the word for a sequent.
func (s *session) textToCheck(word string) (string, error) {
	src, err := source.Read(word, s.stdin)
	if err == nil && src == (source.Source{Text: word}) {
		return syntax.ReadFile(word)
	}
	return src.Text, err
}

func (s *session) check(path string, wanted confirm.Wanted) {
	text, err := s.textToCheck(path)
	if err != nil {
		s.printCheck(path, confirm.Finding{Status: confirm.Unreadable, Reason: err})
		return
	}
	ctx, stop := s.limited()
	defer stop()
	finding := wanted.Check(ctx, text, s.notation())
	if finding.HasNeedlessModel {
		s.note("%s also has a model, which is no countermodel, since the sequent is proved", path)
	}
	s.printCheck(path, finding)
}

func (s *session) printCheck(path string, f confirm.Finding) {
	s.status = worse(s.status, map[confirm.Status]status{
		confirm.Invalid: none, confirm.Unreadable: badInput, confirm.Unknown: unknown,
	}[f.Status])
	if f.Verdict == prover.Refuted { // a script takes status 0 to mean that the sequent is proved
		s.status = worse(s.status, none)
	}
	j, p := jsonform.CheckedFileOf(path, f), f.Proof
	switch file := syntax.Printable(path); {
	case s.wantsJSON():
		printJSON(s, j)
	case j.Valid && f.Verdict == prover.Refuted:
		s.printf("%s: valid countermodel in %v, which refutes: %s\n", file, p.Logic(), f.Sequent)
	case j.Valid && j.Calculus != "standard":
		s.printf("%s: valid in %v, calculus %s: %s\n", file, p.Logic(), calculi.Rules(p.Calculus()).Describe(), f.Sequent)
	case j.Valid:
		s.printf("%s: valid in %v: %s\n", file, p.Logic(), f.Sequent)
	case f.Status == confirm.Unreadable && j.Line == 0:
		s.complain(errors.New(j.Reason))
	case f.Status == confirm.Unreadable:
		s.complain(fmt.Errorf("%s, %s", file, j.Reason))
	default:
		s.printf("%s: %s: %s\n", file, f.Status, syntax.Printable(j.Reason))
	}
}
