package main

import (
	"context"
	"fmt"
	"sync"

	"github.com/spf13/cobra"

	"github.com/gentzen/gentzen/cmd/gentzen/internal/stream"
	"github.com/gentzen/gentzen/prover/horn"
	"github.com/gentzen/gentzen/prover/limit"
	"github.com/gentzen/gentzen/sequent/syntax"
)

type jsonConsequence struct {
	Atom   string `json:"atom"`
	Step   int    `json:"step"`
	Clause string `json:"clause"`
}

func (s *session) modelCommand() *cobra.Command {
	steps := 0
	c := &cobra.Command{
		Use: "model PROGRAM", Short: "Build a program's least model, step by step", Args: takes(1, 1),
		Long:    "Build a program's least model by applying T_P, and show each new atom with the\nclause that gave it. With function symbols, ?1 stands for every term.",
		Example: "  gentzen model scope.pl\n  gentzen model lists.pl --steps 3",
		RunE: func(_ *cobra.Command, args []string) error {
			return s.withProgram(args[0], func(ctx context.Context, program *syntax.Program) error {
				s.showNotes(program.Notes)
				if steps == 0 {
					steps = horn.StepsFor(program.Clauses)
				}
				s.model(ctx, program, steps)
				return nil
			})
		},
	}
	s.limitFlags(c)
	s.formatFlag(c, "text", "ascii", "json")
	count(c, &steps, "steps", 1, fmt.Sprintf("stop after this many steps (default: %d with function symbols, else no bound)", horn.DefaultSteps))
	return c
}

func (s *session) model(ctx context.Context, program *syntax.Program, steps int) {
	var mutex sync.Mutex
	atoms, details, out, n := []string{}, []jsonConsequence{}, stream.NewList(s.stdout), s.notation()
	complete, err := s.watchdog().Try(ctx, func() (bool, error) {
		return horn.LeastModel(ctx, program.Clauses, steps, func(c horn.Consequence) {
			j := jsonConsequence{n.ProgramFormula(c.Atom, maxPrinted), c.Step, n.ProgramFormula(c.Clause, 1000)}
			mutex.Lock()
			defer mutex.Unlock()
			if !s.wantsJSON() && (len(details) == 0 || details[len(details)-1].Step != j.Step) {
				out.Add(fmt.Appendf(nil, "step %d\n", j.Step))
			}
			if atoms, details = append(atoms, j.Atom), append(details, j); !s.wantsJSON() {
				out.Add(fmt.Appendf(nil, "  %-24s  by %s\n", j.Atom, j.Clause))
			}
		})
	})
	out.Close()
	mutex.Lock()
	defer mutex.Unlock()
	if !complete && err == nil {
		err = &limit.Reached{Kind: "step", Value: fmt.Sprint(steps)}
	}
	if extent := s.extent(len(atoms), complete, mayBeMore, err); !s.wantsJSON() {
		s.printf("%s\n", extent)
		return
	}
	printJSON(s, struct {
		Atoms    []string          `json:"atoms"`
		Complete bool              `json:"complete"`
		Reason   string            `json:"reason,omitempty"`
		Steps    []jsonConsequence `json:"steps"`
	}{atoms, complete, reasonText(err), details})
}
