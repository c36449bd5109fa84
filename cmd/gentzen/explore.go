package main

import (
	"cmp"
	"errors"
	"os"

	"github.com/spf13/cobra"

	"github.com/gentzen/gentzen/cmd/gentzen/internal/config"
	"github.com/gentzen/gentzen/prover/calculus"
	"github.com/gentzen/gentzen/prover/horn"
	"github.com/gentzen/gentzen/prover/source"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/tui"
)

// exploring holds the flags of a command that can open the explorer.
type exploring struct {
	*session
	command                *cobra.Command
	config                 tui.Config
	theme, feedback, scope string
	practice               bool
}

func (s *session) newExploring(c *cobra.Command) *exploring {
	e := &exploring{session: s, command: c}
	s.limitFlags(c)
	c.Flags().StringVar(&e.theme, "theme", "", "default, dark, light, projector, colourblind, mono, or a theme `file`")
	c.Flags().BoolVar(&e.config.ASCII, "ascii", false, "use no symbol outside ASCII")
	return e
}

func (e *exploring) provingFlags() {
	e.logicFlag(e.command)
	e.calculusFlag(e.command)
	oneOf(e.command, &e.feedback, "feedback", "how much is given away", "full", "asked", "none")
	siteFlag(e.command, &e.config.Site)
	e.command.Flags().BoolVar(&e.practice, "practice", false, "choose every rule and term yourself, as on a sheet")
	workFlags(e.command, &e.config.WorkFolder, &e.config.Student)
}

// open starts the explorer on the input among args, if there is one.
func (e *exploring) open(args []string) error {
	settings, err := config.Read()
	if err == nil {
		err = settings.ApplyTo(e.command)
	}
	c := &e.config
	if err == nil && e.command.Flags().Changed("calculus") && e.command.Flags().Changed("logic") {
		_, err = e.calculus.In(e.logic)
	}
	if e.command.Flags().Changed("calculus") && !e.command.Flags().Changed("logic") && err == nil {
		e.logic = nearestLogic(e.calculus, e.logic) // it wins over the config file's logic
	}
	if err == nil {
		c.Theme, err = config.FindTheme(cmp.Or(e.theme, "default"))
	}
	if len(args) > 0 && err == nil {
		c.Input = new(source.Source)
		*c.Input, err = source.Read(args[0], e.stdin)
	}
	switch {
	case err != nil:
		return err
	case !isTerminal(e.stdout.Writer) || os.Getenv("TERM") == "dumb":
		return errors.New("the explorer needs a terminal; in a script or a pipe, use gentzen prove INPUT")
	}
	c.Logic, c.Limits, c.Scope, c.StateFolder = e.logic, e.limits, horn.Scope(e.scope), config.StateFolder()
	c.Feedback = tui.Feedback(cmp.Or(e.feedback, "full"))
	c.Calculus, c.RewritesProofs = e.calculus, e.command.Flags().Changed("calculus")
	c.Dialect, c.ForceColour = e.dialect, e.theme != ""
	if e.command.Flags().Changed("practice") {
		c.Practice = &e.practice
	}
	return tui.Run(*c)
}

func nearestLogic(c *calculus.Calculus, wanted sequent.Logic) sequent.Logic {
	if _, err := c.In(wanted); err != nil {
		return c.Logic()
	}
	return wanted
}
