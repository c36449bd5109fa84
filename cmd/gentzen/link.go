package main

import (
	"context"
	"errors"

	"github.com/spf13/cobra"

	"github.com/gentzen/gentzen/prover/sheet"
	"github.com/gentzen/gentzen/prover/source"
)

func siteFlag(c *cobra.Command, site *string) {
	c.Flags().StringVar(site, "site", "", "the `address` of your copy of the web page, for links")
}

func (s *session) linkCommand() *cobra.Command {
	var site string
	c := &cobra.Command{
		Use: "link INPUT", Short: "Make a link to a sequent or a saved proof", Args: takes(1, 1),
		Long: "Make a link that holds a sequent or a whole proof. A browser opens it if --site\n" +
			"names a copy of the web page, and gentzen takes any link as its INPUT.",
		Example: "  gentzen link --logic lj 'p | ~p' --site https://example.org/logic/\n  gentzen link drinker.proof",
		RunE: func(_ *cobra.Command, args []string) error {
			return s.withSource(args[0], func(ctx context.Context, src source.Source) error {
				return s.printLink(ctx, src, site)
			})
		},
	}
	s.logicFlag(c)
	s.calculusFlag(c)
	s.limitFlags(c)
	siteFlag(c, &site)
	return c
}

func (s *session) printLink(ctx context.Context, src source.Source, site string) error {
	if sheet.Is(src.Text) {
		return errors.New("a link cannot hold a sheet: put it into the site's course folder, and link to #open=FILE")
	}
	problem, err := s.load(ctx, src)
	if err != nil {
		return err
	}
	link, err := source.Link(ctx, problem.File, site)
	if err != nil {
		return err
	}
	if site == "" {
		s.note("for a browser, give --site, or put the address of the web page before this")
	}
	s.printf("%s\n", link)
	return nil
}
