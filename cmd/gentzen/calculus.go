package main

import (
	"cmp"
	"strings"

	"github.com/spf13/cobra"

	"github.com/gentzen/gentzen/cmd/gentzen/internal/save"
	"github.com/gentzen/gentzen/internal/calculi"
	"github.com/gentzen/gentzen/prover/calculus"
	"github.com/gentzen/gentzen/prover/export"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// calculusFlag lets the calculus choose the logic, unless that is given too.
func (s *session) calculusFlag(c *cobra.Command) {
	c.Flags().Var(&value{"name", "standard", func(text string) (err error) {
		s.calculus, err = calculus.Find(text, syntax.ReadFile)
		if err != nil {
			return err
		}
		if !s.hasLogic {
			s.logic = s.calculus.Logic()
		}
		if warning := calculi.Rules(s.calculus).Warning(); warning != "" {
			s.note("%s", warning)
		}
		return nil
	}}, "calculus", "the rules: "+strings.Join(calculus.Names(), ", ")+", or a .toml file")
	_ = c.RegisterFlagCompletionFunc("calculus", cobra.FixedCompletions(calculus.Names(), cobra.ShellCompDirectiveDefault))
}

func (s *session) rulesCommand() *cobra.Command {
	var file string
	c := &cobra.Command{
		Use: "rules", Short: "Print the rules of a calculus as a one-page handout", Args: takes(0, 0),
		Example: "  gentzen rules --calculus g3 --logic lj\n  gentzen rules --calculus gentzen --format latex -o rules.tex",
		RunE:    func(*cobra.Command, []string) error { return s.printRules(file) },
	}
	s.bareLogicFlag(c)
	s.calculusFlag(c)
	s.formatFlag(c, "text", "markdown", "latex")
	c.Flags().StringVarP(&file, "output", "o", "", "write to this `file`")
	return c
}

func (s *session) printRules(file string) error {
	c, err := cmp.Or(s.calculus, calculus.Standard(s.logic)).In(s.logic)
	if err != nil {
		return err
	}
	format := export.Format(formatNamed(s.format).Name)
	if file != "" {
		return save.To(file).Export([]byte(export.Handout(c, format)), "")
	}
	s.printf("%s", export.Handout(c, format))
	return nil
}
