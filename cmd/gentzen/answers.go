package main

import (
	"context"
	"fmt"
	"sync/atomic"

	"github.com/spf13/cobra"

	"github.com/gentzen/gentzen/answers"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/export"
	"github.com/gentzen/gentzen/prover/source"
)

type jsonAnswer struct {
	Bindings map[string][]string `json:"bindings"`
}

type jsonAnswers struct {
	Answers  []jsonAnswer `json:"answers"`
	Complete bool         `json:"complete"`
	// UpToSize is the size up to which an incomplete list has every answer.
	UpToSize *int   `json:"upToSize,omitempty"`
	Reason   string `json:"reason,omitempty"`
}

func (s *session) answersCommand() *cobra.Command {
	options := answers.Options{Max: 10}
	c := &cobra.Command{
		Use: "answers INPUT", Short: "List the minimal answers, smallest first", Args: takes(1, 1),
		Long:    "List the minimal answers, smallest first. ?1 stands for any term, and a primed\nname is an eigenvariable.",
		Example: "  gentzen answers 'p(0), forall x. p(x) |- exists y. p(y)'",
		RunE: func(c *cobra.Command, args []string) error {
			return s.withProblem(args[0], func(ctx context.Context, problem source.Problem) error {
				s.printAnswers(s.minimal(ctx, problem.Proof, options))
				return nil
			})
		},
	}
	s.logicFlag(c)
	s.limitFlags(c)
	s.formatFlag(c, "text", "ascii", "json")
	count(c, &options.Max, "max", 0, "list at most this many; 0 for no bound")
	count(c, &options.Size, "size", 1, "list only answers with at most this many (binder, term) pairs")
	return c
}

// minimal returns the list as far as it has come when a limit is reached.
func (s *session) minimal(ctx context.Context, p *prover.Proof, options answers.Options) answers.List {
	var latest atomic.Pointer[answers.List]
	latest.Store(&answers.List{UpTo: -1})
	options.Progress = func(list answers.List) { latest.Store(&list) }
	list, err := within(s, ctx, func() answers.List { return answers.Minimal(ctx, p, options) })
	if err != nil {
		list = *latest.Load()
		list.Reason = err
	}
	return list
}

// extent says how far a list can be trusted, and sets the exit status.
func (s *session) extent(length int, complete bool, upTo int, reason error) string {
	switch {
	case length > 0:
	case complete:
		s.status = none
	default:
		s.status = unknown
	}
	text := "there may be more"
	switch {
	case complete && length == 0:
		return "none, and the list is complete"
	case complete:
		return "complete"
	case upTo >= 0:
		text = fmt.Sprintf("these are all up to size %d; there may be larger ones", upTo)
	}
	if reason != nil {
		text += ": " + reason.Error()
	}
	return text
}

func (s *session) printAnswers(list answers.List) {
	extent := s.extent(len(list.Answers), list.Complete, list.UpTo, list.Reason)
	j := jsonAnswers{Answers: []jsonAnswer{}, Complete: list.Complete}
	for _, a := range list.Answers {
		if j.Answers = append(j.Answers, jsonAnswer{export.JSONBindings(a.Bindings())}); !s.wantsJSON() {
			s.printf("%s\n", a.Format(s.notation()))
		}
	}
	if !s.wantsJSON() {
		s.printf("%s\n", extent)
		return
	}
	if !list.Complete && list.UpTo >= 0 {
		j.UpToSize = &list.UpTo
	}
	if list.Reason != nil {
		j.Reason = list.Reason.Error()
	}
	printJSON(s, j)
}
