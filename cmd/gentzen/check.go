package main

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/prooffile"
	"github.com/gentzen/gentzen/prover/source"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

type checked struct {
	File string `json:"file"`
	// Status is valid, invalid, unreadable or unknown.
	Status  string `json:"status"`
	Valid   bool   `json:"valid"`
	Logic   string `json:"logic,omitempty"`
	Sequent string `json:"sequent,omitempty"`
	Line    int    `json:"line,omitempty"`
	Reason  string `json:"reason,omitempty"`
}

func (s *session) checkCommand() *cobra.Command {
	var goal string
	c := &cobra.Command{
		Use: "check FILE...", Short: "Replay saved proofs through the kernel", Args: takes(1, -1),
		Long:    "Replay saved proofs through the kernel. A file is valid if it is a finished proof;\nwith --goal or --logic, it must also prove that sequent in that logic.",
		Example: "  gentzen check drinker.proof --logic lk --goal 'exists x. d(x) -> forall y. d(y)'",
		RunE: func(c *cobra.Command, args []string) error {
			var wanted *sequent.Sequent
			if c.Flags().Changed("goal") {
				src, err := source.Read(goal, nil)
				if err != nil {
					return err
				}
				problem, err := src.Load(s.ctx, sequent.LK)
				if err != nil {
					problem, err = src.Load(s.ctx, sequent.FOI)
				}
				if err != nil {
					return fmt.Errorf("--goal: %w", err)
				}
				wanted = new(problem.Proof.Sequent())
			}
			for _, file := range args {
				s.reportCheck(s.check(file, wanted, c.Flags().Changed("logic")))
			}
			return nil
		},
	}
	s.logicFlag(c)
	s.limitFlags(c)
	s.formatFlag(c, "text", "json")
	c.Flags().StringVar(&goal, "goal", "", "the `sequent` that must have been proved")
	return c
}

func (s *session) check(path string, goal *sequent.Sequent, compareLogic bool) checked {
	result := checked{File: path, Status: "invalid"}
	text, err := syntax.ReadFile(path)
	if path == "-" {
		text, err = syntax.Decode(s.stdin)
	}
	ctx, stop := s.limited()
	defer stop()
	var p *prover.Proof
	if err == nil {
		var file prooffile.File
		file, err = prooffile.Parse(ctx, text)
		p = file.Proof
	}
	if p != nil {
		result.Logic, result.Sequent = p.Logic().Code(), s.notation().Sequent(p.Sequent())
	}
	line, _ := errors.AsType[*prooffile.Error](err)
	switch {
	case line != nil && p != nil:
		result.Line = line.Line
	case err != nil:
		if result.Status = "unreadable"; line != nil {
			result.Line = line.Line
		}
	case p.Root().OpenGoals() > 0:
		err = fmt.Errorf("it is unfinished: %s", plural(p.Root().OpenGoals(), "open goal"))
	case compareLogic && p.Logic() != s.logic:
		err = fmt.Errorf("it is a proof in %v, not in %v", p.Logic(), s.logic)
	case goal != nil && !p.Sequent().Same(p.Logic(), *goal):
		err = fmt.Errorf("it proves another sequent: %s", result.Sequent)
	default:
		err = p.Check(ctx, "")
	}
	switch {
	case err == nil:
		result.Status, result.Valid = "valid", true
	case ctx.Err() != nil:
		result.Status = "unknown"
		fallthrough
	default:
		result.Reason = err.Error()
	}
	return result
}

func (s *session) reportCheck(c checked) {
	s.status = worse(s.status, map[string]status{"invalid": none, "unreadable": badInput, "unknown": unknown}[c.Status])
	logic, _ := sequent.ParseLogic(c.Logic)
	switch file := syntax.Printable(c.File); {
	case s.wantsJSON():
		printJSON(s, c)
	case c.Valid:
		s.printf("%s: valid in %v: %s\n", file, logic, c.Sequent)
	case c.Status == "unreadable" && c.Line == 0:
		s.complain(errors.New(c.Reason))
	case c.Status == "unreadable":
		s.complain(fmt.Errorf("%s, %s", file, c.Reason))
	default:
		s.printf("%s: %s: %s\n", file, c.Status, syntax.Printable(c.Reason))
	}
}
