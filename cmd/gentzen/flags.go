package main

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/gentzen/gentzen/prover/limit"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// A value is a flag with its own parser.
type value struct {
	kind, shown string
	set         func(string) error
}

func (v *value) Type() string          { return v.kind }
func (v *value) String() string        { return v.shown }
func (v *value) Set(text string) error { return v.set(strings.TrimSpace(text)) }

// oneOf adds a flag that takes one of some words; the first is the default.
func oneOf(c *cobra.Command, target *string, name, usage string, words ...string) {
	previous := c.PreRun
	c.PreRun = func(c *cobra.Command, args []string) { // commands share their targets, so the default waits until one runs
		if previous != nil {
			previous(c, args)
		}
		if !c.Flags().Changed(name) {
			*target = words[0]
		}
	}
	c.Flags().Var(&value{"word", words[0], func(text string) error {
		*target = strings.ToLower(text)
		if !slices.Contains(words, *target) {
			return fmt.Errorf("choose one of %s", strings.Join(words, ", "))
		}
		return nil
	}}, name, usage+": "+strings.Join(words, ", "))
	_ = c.RegisterFlagCompletionFunc(name, cobra.FixedCompletions(words, cobra.ShellCompDirectiveNoFileComp)) // the flag is there
}

// count adds a flag that takes a whole number, at least the given one.
func count(c *cobra.Command, target *int, name string, least int, usage string) {
	c.Flags().Var(&value{"N", strconv.Itoa(*target), func(text string) (err error) {
		*target, err = strconv.Atoi(text)
		if err != nil || *target < least {
			return fmt.Errorf("expected a whole number, %d or more", least)
		}
		return nil
	}}, name, usage)
}

// logicFlag adds the flags that say what an input means.
func (s *session) logicFlag(c *cobra.Command) {
	s.bareLogicFlag(c)
	s.notationFlag(c)
}

func (s *session) bareLogicFlag(c *cobra.Command) {
	c.Flags().Var(&value{"word", "lk", func(text string) (err error) {
		s.logic, err = sequent.ParseLogic(text)
		s.hasLogic = true
		return err
	}}, "logic", "the logic: lk, lj or foi; a .proof file has its own")
	_ = c.RegisterFlagCompletionFunc("logic", cobra.FixedCompletions([]string{"lk", "lj", "foi"}, cobra.ShellCompDirectiveNoFileComp))
}

func (s *session) notationFlag(c *cobra.Command) {
	c.Flags().Var(&value{"word", string(syntax.Auto), func(text string) (err error) {
		s.dialect, err = syntax.ParseDialect(text)
		return err
	}}, "notation", "how a sequent is read: "+strings.Join(syntax.Dialects(), ", "))
	_ = c.RegisterFlagCompletionFunc("notation",
		cobra.FixedCompletions(syntax.Dialects(), cobra.ShellCompDirectiveNoFileComp))
}

// goalFlag lets a command take a program, which load reads as the sequent clauses ⊢ goal.
func (s *session) goalFlag(c *cobra.Command) {
	c.Flags().Var(&value{"goal", "", func(text string) error {
		if text == "" {
			return errors.New("expected a goal, such as 'append(X, Y, [a, b])'")
		}
		s.goal = text
		return nil
	}}, "goal", "for a program, the goal to pose; with => in either, the default logic is foi")
}

func (s *session) formatFlag(c *cobra.Command, formats ...string) {
	oneOf(c, &s.format, "format", "the output", formats...)
}

func (s *session) limitFlags(c *cobra.Command) {
	s.limits = limit.Limits{Time: limit.DefaultTime, Memory: limit.DefaultMemory}
	c.Flags().Var(&value{"time", "10s", func(text string) (err error) {
		s.limits.Time, err = parseTime(text)
		return err
	}}, "timeout", "the time limit of a search, such as 500ms or 2m")
	c.Flags().Var(&value{"size", "1GiB", func(text string) (err error) {
		s.limits.Memory, err = parseMemory(text)
		return err
	}}, "memory", "the memory limit of a search, such as 256MiB")
}

func parseTime(text string) (time.Duration, error) {
	d, err := time.ParseDuration(text)
	if err != nil {
		d, err = time.ParseDuration(text + "s")
	}
	if err != nil || d <= 0 {
		return 0, errors.New("expected a time above zero, such as 500ms, 10s or 2m")
	}
	return d, nil
}

var memorySize = regexp.MustCompile(`^(\d+(?:\.\d+)?) ?([kmg]?)(i?b)?$`)

// leastMemory is about what the program needs before it searches at all.
const leastMemory = 32 << 20

func parseMemory(text string) (uint64, error) {
	parts := memorySize.FindStringSubmatch(strings.ToLower(text))
	if parts == nil {
		return 0, errors.New("expected a size such as 256MiB or 2GiB")
	}
	size, _ := strconv.ParseFloat(parts[1], 64) // the pattern has checked it
	size *= map[string]float64{"": 1, "k": 1 << 10, "m": 1 << 20, "g": 1 << 30}[parts[2]]
	if size < leastMemory {
		return 0, errors.New("expected 32MiB or more, with its unit")
	}
	return uint64(min(size, 1<<50)), nil
}

// takes checks the number of arguments; most is -1 for any number.
func takes(least, most int) cobra.PositionalArgs {
	return func(c *cobra.Command, args []string) error {
		switch {
		case len(args) < least:
			return fmt.Errorf("an argument is missing\nusage: %s", c.UseLine())
		case most >= 0 && len(args) > most:
			return fmt.Errorf("there are too many arguments; a sequent needs quotes around it\nusage: %s", c.UseLine())
		}
		return nil
	}
}
