package main

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"runtime/debug"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/gentzen/gentzen/prover/source"
	"github.com/gentzen/gentzen/tui"
	"github.com/gentzen/gentzen/tui/library"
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
.proof, .sheet, TPTP .p, or a .pl program), or - for the standard input.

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
	s.opensExplorer(root, false, func(word string) (source.Source, error) { return source.Read(word, s.stdin) })
	root.AddCommand(s.proveCommand(), s.checkCommand(), s.exportCommand(), s.answersCommand(), s.resultantsCommand(), s.groundCommand(),
		s.demoCommand(), s.gradeCommand(), s.benchCommand())
	return root
}

// opensExplorer makes a command start the explorer on its argument, if it has one.
func (s *session) opensExplorer(c *cobra.Command, present bool, read func(string) (source.Source, error)) {
	var theme, feedback, work string
	var ascii bool
	s.logicFlag(c)
	s.limitFlags(c)
	oneOf(c, &feedback, "feedback", "how much is given away", "full", "asked", "none")
	c.Flags().StringVar(&theme, "theme", "", "default, dark, light, projector, colourblind, mono, or a theme `file`")
	c.Flags().BoolVar(&ascii, "ascii", false, "use no symbol outside ASCII")
	c.Flags().StringVar(&work, "work", "", "the `folder` for the answers to a sheet's exercises (default: the present one)")
	c.RunE = func(c *cobra.Command, args []string) error {
		settings, err := readSettings()
		if err == nil {
			err = settings.applyTo(c)
		}
		if err != nil {
			return err
		}
		config := tui.Config{
			Present: present, Logic: s.logic, ASCII: ascii, Feedback: tui.Feedback(feedback), Limits: s.limits,
			StateFolder: stateFolder(), WorkFolder: work,
		}
		if config.Theme, err = findTheme(cmp.Or(theme, "default")); err != nil {
			return err
		}
		if len(args) > 0 {
			input, err := read(args[0])
			if config.Input = &input; err != nil {
				return err
			}
		}
		if !isTerminal(s.stdout.Writer) || os.Getenv("TERM") == "dumb" {
			return errors.New("the explorer needs a terminal; in a script or a pipe, use gentzen prove INPUT")
		}
		return tui.Run(config)
	}
}

func (s *session) demoCommand() *cobra.Command {
	lessons := library.Lessons()
	var names []string
	list := ""
	for _, lesson := range lessons {
		names, list = append(names, lesson.Name), list+fmt.Sprintf("\n  %-20s %s", lesson.Name, lesson.Title)
	}
	c := &cobra.Command{
		Use: "demo [NAME|FILE]", Short: "Play a lesson, or a .proof file with its commentary", Args: takes(0, 1),
		Long:              "Play a lesson, or a .proof file with its commentary. Page down and page up step\nthrough it; any other key of the explorer leaves the script. The lessons:\n" + list,
		Example:           "  gentzen demo drinker --theme projector",
		ValidArgsFunction: cobra.FixedCompletions(names, cobra.ShellCompDirectiveDefault),
	}
	s.opensExplorer(c, true, func(word string) (source.Source, error) {
		if i := slices.Index(names, word); i >= 0 {
			return source.Source{Text: lessons[i].Text}, nil
		}
		file, err := source.Read(word, s.stdin)
		if err == nil && file.Path == "" && word != "-" {
			err = fmt.Errorf("there is no lesson or file %q; the lessons are:%s", word, list)
		}
		return file, err
	})
	return c
}
