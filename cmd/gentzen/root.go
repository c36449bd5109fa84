package main

import (
	"fmt"
	"runtime/debug"
	"strings"

	"github.com/spf13/cobra"
)

func version() string {
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" {
		return info.Main.Version
	}
	return "(devel)"
}

func (s *session) rootCommand() *cobra.Command {
	root := &cobra.Command{
		Use:   "gentzen [INPUT]",
		Short: "Explore proofs in the sequent calculi LK, LJ and FO⊃",
		Long: `Explore proofs in the sequent calculi LK, LJ and FO⊃.

With no command, gentzen opens the explorer. INPUT is a sequent, a file (.seq,
.proof, .sheet, TPTP .p, or a .pl program), a link, or - for the standard input.

Exit status: 0 proved, found or valid; 1 refuted, none or invalid; 2 bad input
or usage; 3 unknown.`,
		Example: "  gentzen\n  gentzen --logic lj 'p(a) | p(b) |- exists x. p(x)'",
		Version: version(), SilenceErrors: true, SilenceUsage: true, SuggestionsMinimumDistance: 2,
	}
	root.Args = func(c *cobra.Command, args []string) error {
		if len(args) > 1 && len(c.SuggestionsFor(args[0])) > 0 && len(args[0]) > 2 {
			return fmt.Errorf("there is no command %q; did you mean %s?", args[0], c.SuggestionsFor(args[0])[0])
		}
		return takes(0, 1)(c, args)
	}
	root.Flags().Bool("version", false, "print the version")
	root.SetFlagErrorFunc(func(c *cobra.Command, err error) error {
		if strings.HasPrefix(err.Error(), "unknown") {
			return fmt.Errorf("%w\nsee %s --help; a sequent that begins with - can follow --", err, c.CommandPath())
		}
		return err
	})
	e := s.newExploring(root)
	e.provingFlags()
	root.Flags().StringVar(&e.config.Goal, "goal", "", "for a program, the `goal` to pose")
	scopeFlag(root, &e.scope)
	root.RunE = func(_ *cobra.Command, args []string) error { return e.open(args) }
	root.AddCommand(s.searchCommand(), s.rulesCommand(), s.handInCommand(), s.generateCommand(), s.eliminateCommand(),
		s.linkCommand())
	root.AddCommand(s.proveCommand(), s.checkCommand(), s.exportCommand(), s.answersCommand(), s.resultantsCommand(), s.groundCommand(),
		s.queryCommand(), s.modelCommand(), s.evalCommand(), s.demoCommand(), s.gradeCommand(), s.benchCommand())
	return root
}
