package main

import (
	"context"
	"fmt"
	"sync"

	"github.com/spf13/cobra"

	"github.com/gentzen/gentzen/cmd/gentzen/internal/jsonform"
	"github.com/gentzen/gentzen/cmd/gentzen/internal/stream"
	"github.com/gentzen/gentzen/prover/horn"
	"github.com/gentzen/gentzen/prover/limit"
	"github.com/gentzen/gentzen/sequent/syntax"
)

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
	var mutex sync.Mutex // work that is given up may still add to atoms
	var atoms []jsonform.Consequence
	out, n := stream.NewList(s.stdout), s.notation()
	add := func(c horn.Consequence) {
		atom := jsonform.Consequence{
			Atom: n.ProgramFormula(c.Atom, maxPrinted), Step: c.Step, Clause: n.ProgramFormula(c.Clause, 1000),
		}
		mutex.Lock()
		defer mutex.Unlock()
		beginsStep := len(atoms) == 0 || atoms[len(atoms)-1].Step != atom.Step
		atoms = append(atoms, atom)
		if s.wantsJSON() {
			return
		}
		if beginsStep {
			out.Add(fmt.Appendf(nil, "step %d\n", atom.Step))
		}
		out.Add(fmt.Appendf(nil, "  %-24s  by %s\n", atom.Atom, atom.Clause))
	}
	complete, err := s.watchdog().Try(ctx, func() (bool, error) {
		return horn.LeastModel(ctx, program.Clauses, steps, add)
	})
	out.Close()
	mutex.Lock()
	defer mutex.Unlock()
	if !complete && err == nil {
		err = &limit.Reached{Kind: "step", Value: fmt.Sprint(steps)}
	}
	extent := s.extent(len(atoms), complete, mayBeMore, err)
	if s.wantsJSON() {
		printJSON(s, jsonform.ModelOf(atoms, complete, err))
	} else {
		s.printf("%s\n", extent)
	}
}
