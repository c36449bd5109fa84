package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/gentzen/gentzen/answers"
	"github.com/gentzen/gentzen/cmd/gentzen/internal/jsonform"
	"github.com/gentzen/gentzen/cmd/gentzen/internal/szs"
	"github.com/gentzen/gentzen/cmd/gentzen/internal/watchdog"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/source"
	"github.com/gentzen/gentzen/sequent"
)

func (s *session) answersCommand() *cobra.Command {
	options := answers.Options{Max: 10}
	var compare bool
	var typed string
	c := &cobra.Command{
		Use: "answers INPUT", Short: "List the minimal answers, smallest first", Args: takes(1, 1),
		Long: "List the minimal answers, smallest first. ?1 stands for any term, and a primed\nname is an eigenvariable. With --goal-only, list those of the goal's variables alone.",
		Example: "  gentzen answers 'p(0), forall x. p(x) |- exists y. p(y)'\n" +
			"  gentzen answers 'p(a) | p(b) |- exists x. p(x)' --check '{x/{a,b,c}}'\n" +
			"  gentzen answers family.pl --goal 'ancestor(tom, W)' --goal-only --max 0",
		RunE: func(c *cobra.Command, args []string) error {
			return s.withSource(args[0], func(ctx context.Context, src source.Source) error {
				problem, err := s.load(ctx, src)
				if err != nil {
					return err
				}
				p := problem.Proof
				switch {
				case s.format == "szs" && (compare || c.Flags().Changed("check")):
					return errors.New("--format szs only lists answers, so it does not go with --check or --compare")
				case s.format == "szs":
					options.GoalOnly = true
					list := s.minimal(ctx, p, options).GoalOnly(p)
					about := szs.Problem{Path: src.Path, Logic: p.Logic(), NoConjecture: problem.NoConjecture}
					extent := s.extent(len(list.Answers), list.Complete, mayBeMore, list.Reason)
					s.printf("%s%% %s\n", about.AnswerLines(ctx, p, list), extent)
					return nil
				case c.Flags().Changed("check"):
					return s.checkAnswer(ctx, p, typed, options.GoalOnly)
				case compare && p.Logic() != sequent.LK:
					return errors.New("--compare sets LK against LJ, so it needs --logic lk")
				}
				if s.goal != "" && !options.GoalOnly && !s.wantsJSON() {
					s.note("these answers have the clauses' variables too; --goal-only lists only the goal's")
				}
				list := s.minimal(ctx, p, options)
				if options.GoalOnly {
					list = list.GoalOnly(p)
				}
				s.printAnswers(p, list, options.GoalOnly, s.compare(p, list, compare))
				return nil
			})
		},
	}
	s.logicFlag(c)
	s.goalFlag(c)
	s.calculusFlag(c)
	s.limitFlags(c)
	s.formatFlag(c, "text", "ascii", "json", "szs")
	boundFlags(c, &options)
	c.Flags().BoolVar(&compare, "compare", false, "mark the LK answers that no LJ proof has")
	c.Flags().BoolVar(&options.GoalOnly, "goal-only", false, "list the minimal answers of the goal's existential variables alone")
	c.Flags().StringVar(&typed, "check", "", "say whether this `answer` is correct and minimal")
	return c
}

func boundFlags(c *cobra.Command, options *answers.Options) {
	count(c, &options.Max, "max", 0, "take at most this many minimal answers; 0 for no bound")
	count(c, &options.Size, "size", 0, "take only answers with at most this many (binder, term) pairs; 0 for no bound")
}

// compare decides which answers are intrinsically classical, with a clock of its own:
// the listing may have used up all the time.
func (s *session) compare(p *prover.Proof, list answers.List, wanted bool) []*bool {
	if !wanted {
		return nil
	}
	ctx, stop := s.limited()
	defer stop()
	classical := make([]*bool, len(list.Answers))
	for i, a := range list.Answers {
		if only, err := a.Classical(ctx, p); err == nil {
			classical[i] = &only
		}
	}
	return classical
}

func (s *session) checkAnswer(ctx context.Context, p *prover.Proof, text string, goalOnly bool) error {
	a, err := answers.Parse(text, p)
	if err != nil {
		return fmt.Errorf("--check, %w", err)
	}
	goalOnly = goalOnly && a.IsGoalOnly(p)
	if goalOnly {
		a = a.GoalOnly(p)
	}
	j, err := a.Check(ctx, p)
	if err != nil {
		return watchdog.Stopped{Cause: err}
	}
	if !j.Correct {
		s.status = none
		if !goalOnly && a.IsGoalOnly(p) && len(p.Sequent().Binders()) > len(answers.GoalVariables(p)) {
			s.note("this answer gives the other binders no terms; with --goal-only they may take any")
		}
	}
	report, words := jsonform.JudgementOf(j), j.Format(s.notation())
	if report.Minimal {
		schema, err := s.watchdog().Try(ctx, func() (answers.Answer, error) { return a.Schema(ctx, p) })
		if goalOnly {
			schema = schema.GoalOnly(p)
		}
		if err != nil {
			report.CoveringUnknown, words = err.Error(), words+"\nthe schema that covers it is unknown: "+err.Error()
		} else {
			report.CoveredBy = new(jsonform.AnswerOf(schema))
			words += "\ncovered by " + schema.Format(s.notation())
		}
	}
	if s.wantsJSON() {
		printJSON(s, report)
	} else {
		s.printf("%s\n", words)
	}
	return nil
}

// minimal returns the list as far as it has come when a limit is reached.
func (s *session) minimal(ctx context.Context, p *prover.Proof, options answers.Options) answers.List {
	list, err := s.watchdog().Latest(ctx, answers.List{UpTo: -1}, func(report func(answers.List)) answers.List {
		options.Progress = report
		return answers.Minimal(ctx, p, options)
	})
	list.Reason = cmp.Or(err, list.Reason)
	return list
}

// extent says how far a list can be trusted, and sets the exit status.
func (s *session) extent(length int, complete bool, gaps string, reason error) string {
	switch {
	case length > 0:
	case complete:
		s.status = none
	default:
		s.status = unknown
	}
	switch {
	case complete && length == 0:
		return "none, and the list is complete"
	case complete:
		return "complete"
	case reason != nil:
		return gaps + ": " + reason.Error()
	}
	return gaps
}

const mayBeMore = "there may be more"

// gaps says what a list that is not complete may lack. A size is always that of a whole answer.
func gaps(upTo int, goalOnly bool) string {
	switch {
	case goalOnly && upTo > 0:
		return fmt.Sprintf("%s, from whole answers above size %d", mayBeMore, upTo)
	case goalOnly || upTo < 0:
		return mayBeMore
	}
	return fmt.Sprintf("these are all up to size %d; there may be larger ones", upTo)
}

// printAnswers gets classical only under --compare.
func (s *session) printAnswers(p *prover.Proof, list answers.List, goalOnly bool, classical []*bool) {
	extent := s.extent(len(list.Answers), list.Complete, gaps(list.UpTo, goalOnly), list.Reason)
	if s.wantsJSON() {
		printJSON(s, jsonform.AnswersOf(p, list, goalOnly, classical))
		return
	}
	var text strings.Builder
	for i, a := range list.Answers {
		parts := []string{a.Format(s.notation())}
		if goalOnly {
			if words := a.Words(s.notation(), p); words != "" {
				parts = append(parts, words)
			}
		}
		switch {
		case classical == nil:
		case classical[i] == nil:
			parts = append(parts, "in LJ: unknown")
		case *classical[i]:
			parts = append(parts, "LK only")
		default:
			parts = append(parts, "also in LJ")
		}
		if a.Doubt() != nil {
			parts = append(parts, "(correct; whether minimal is unknown: "+a.Doubt().Error()+")")
		}
		text.WriteString(strings.Join(parts, "  ") + "\n")
	}
	s.printf("%s%s\n", text.String(), extent)
}
