package main

import (
	"fmt"
	"slices"

	"github.com/spf13/cobra"

	"github.com/gentzen/gentzen/prover/source"
	"github.com/gentzen/gentzen/tui/library"
)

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
	e := s.newExploring(c)
	e.provingFlags()
	c.RunE = func(_ *cobra.Command, args []string) error {
		e.config.Present = true
		if len(args) == 0 {
			return e.open(nil)
		}
		if slices.Contains(names, args[0]) {
			e.config.Lesson = args[0]
			return e.open(nil)
		}
		if file, err := source.Read(args[0], nil); err == nil && file == (source.Source{Text: args[0]}) && args[0] != "-" {
			return fmt.Errorf("there is no lesson or file %q; the lessons are:%s", args[0], list)
		}
		return e.open(args)
	}
	return c
}
