package main

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/gentzen/gentzen/answers"
	"github.com/gentzen/gentzen/cmd/gentzen/internal/jsonform"
	"github.com/gentzen/gentzen/prover/source"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

func (s *session) resultantsCommand() *cobra.Command {
	depth, all, isGoalDirected := 3, false, false
	c := &cobra.Command{
		Use: "resultants INPUT", Short: "List the answers of partial proofs, with their open goals", Args: takes(1, 1),
		Long: "List the resultants of all proofs up to a height, made of the primitive rules\nwithout weakening and cut: those that are minimal among them, or all.\n" +
			"With --goal-directed, list the nodes of the search tree at that depth instead,\nand the branches that end sooner, other than dead ends.",
		Example: "  gentzen resultants --logic lj 'p(0) |- exists x. p(x)'",
		RunE: func(_ *cobra.Command, args []string) error {
			return s.withSource(args[0], func(ctx context.Context, src source.Source) error {
				problem, err := s.load(ctx, src)
				if err != nil {
					return err
				}
				if isGoalDirected {
					tree, err := s.openTree(ctx, problem.Proof, depth, defaultMoves)
					if err != nil {
						return err
					}
					return s.printTreeResultants(ctx, tree)
				}
				var clauses []*sequent.Formula
				if s.reader().IsProgram(src) {
					clauses = problem.Proof.Sequent().Formulas(0)
				}
				search := func(report func(answers.ResultantList)) answers.ResultantList {
					return answers.Resultants(ctx, problem.Proof, depth, all, report)
				}
				list, err := s.watchdog().Latest(ctx, answers.ResultantList{}, search)
				list.Reason = cmp.Or(err, list.Reason)
				var lines []string
				for _, r := range list.Resultants {
					lines = append(lines, withoutClauses(r, clauses, s.notation()))
				}
				s.printResultants(list, lines, map[bool]string{true: "these are all", false: "these are minimal among those"}[all])
				return nil
			})
		},
	}
	s.logicFlag(c)
	s.goalFlag(c)
	s.limitFlags(c)
	s.formatFlag(c, "text", "ascii", "json")
	count(c, &depth, "depth", 0, "the greatest height of a proof")
	c.Flags().BoolVar(&all, "all", false, "list every resultant, not only the minimal ones")
	c.Flags().BoolVar(&isGoalDirected, "goal-directed", false, "list those of the search tree, as textbooks of Prolog do")
	return c
}

// withoutClauses writes a resultant of a program, with an ellipsis for the clauses that each goal has unchanged.
func withoutClauses(r answers.Resultant, clauses []*sequent.Formula, n syntax.Notation) string {
	if clauses == nil || r.Goals == nil {
		return r.Format(n)
	}
	goals := make([]string, len(r.Goals))
	for i, goal := range r.Goals {
		for index := goal.Len(0) - 1; index >= 0; index-- {
			if at := (sequent.Place{Index: index}); slices.ContainsFunc(clauses, goal.At(at).Equal) {
				goal = goal.Replace(at)
			}
		}
		rest := "... "
		if goal.Len(0) > 0 {
			rest = "..., "
		}
		goals[i] = "[" + rest + n.DisplaySequent(goal) + "]"
	}
	return r.Answer.Format(n) + "  " + strings.Join(goals, " ")
}

// printResultants prints the list as JSON, or else its lines and what they are.
func (s *session) printResultants(list answers.ResultantList, lines []string, which string) {
	if list.Reason != nil {
		s.status = unknown
	}
	if s.wantsJSON() {
		printJSON(s, jsonform.ResultantsOf(list))
		return
	}
	for _, line := range lines {
		s.printf("%s\n", line)
	}
	s.printf("%s to depth %d", which, list.Depth)
	if list.Reason != nil {
		s.printf("; deeper ones are unknown: %v", list.Reason)
	}
	s.printf("\n")
}
