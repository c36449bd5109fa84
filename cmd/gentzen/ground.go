package main

import (
	"context"
	"errors"
	"time"

	"github.com/spf13/cobra"

	"github.com/gentzen/gentzen/answers"
	"github.com/gentzen/gentzen/cmd/gentzen/internal/jsonform"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/source"
	"github.com/gentzen/gentzen/sequent"
)

func (s *session) groundCommand() *cobra.Command {
	var abstract bool
	var options answers.AbstractOptions
	bounds := answers.Options{Max: 10}
	c := &cobra.Command{
		Use: "ground INPUT", Short: "Say which binders take ground terms", Args: takes(1, 1),
		Long: `Say which binders take ground terms (g: only names of the sequent) and which take
others (ng). The exact analysis reads the minimal answers. The abstract one works
in LJ, always ends, and may add answers; for a Horn sequent it also gives a formula.`,
		Example: "  gentzen ground 'forall y. p(y) |- exists x. p(x)'\n  gentzen ground --abstract 'p(t(a)) |- exists x. p(r(x))'\n" +
			"  gentzen ground --abstract lists.pl --goal 'append(X, Y, Z)'",
		RunE: func(c *cobra.Command, args []string) error {
			return s.withProblem(args[0], func(ctx context.Context, problem source.Problem) error {
				p := problem.Proof
				if !abstract && options.Depth > 0 {
					return errors.New("--depth lists groundness resultants, which needs --abstract")
				}
				if !abstract {
					s.printGroundness(answers.Abstraction{Groundness: s.exactGroundness(ctx, p, bounds, options.All)})
					return nil
				}
				if p.Logic() == sequent.FOI || c.Flags().Changed("logic") && p.Logic() != sequent.LJ {
					s.note("the abstract analysis is for LJ, so the sequent is read in LJ")
				}
				result, err := s.watchdog().Run(ctx, func() answers.Abstraction {
					return answers.AbstractGroundness(ctx, p, options)
				})
				if err != nil {
					result.Reason = err
				}
				s.printGroundness(result)
				return nil
			})
		},
	}
	s.logicFlag(c)
	s.goalFlag(c)
	s.limitFlags(c)
	s.formatFlag(c, "text", "ascii", "json")
	boundFlags(c, &bounds)
	count(c, &options.Depth, "depth", 0, "with --abstract, also list the groundness resultants to this depth")
	c.Flags().BoolVar(&abstract, "abstract", false, "use the abstract interpreter")
	c.Flags().BoolVar(&options.All, "all", false, "list every result, not only the pointwise minimal ones")
	return c
}

func (s *session) exactGroundness(ctx context.Context, p *prover.Proof, bounds answers.Options, all bool) answers.Groundness {
	// The listing leaves a tenth of the time for deciding whether more answers could matter.
	listing, cancel := context.WithTimeoutCause(ctx, s.limits.Time-min(s.limits.Time/10, time.Second), s.limits.TimeReached())
	defer cancel()
	return answers.ExactGroundness(ctx, p, s.minimal(listing, p, bounds), all)
}

func (s *session) printGroundness(g answers.Abstraction) {
	extent, n := s.extent(len(g.Answers), g.Complete, mayBeMore, g.Reason), s.notation()
	if s.wantsJSON() {
		printJSON(s, jsonform.GroundnessOf(g))
		return
	}
	for _, a := range g.Answers {
		s.printf("%s\n", a.Format(n))
	}
	s.printf("%s\n", extent)
	if g.Formula != nil {
		s.printf("formula: %s\n", n.Bracketed(g.Formula))
	}
	for _, r := range g.Resultants {
		s.printf("resultant: %s\n", r.Format(n))
	}
}
