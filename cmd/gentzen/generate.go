package main

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/gentzen/gentzen/cmd/gentzen/internal/save"
	"github.com/gentzen/gentzen/cmd/gentzen/internal/watchdog"
	"github.com/gentzen/gentzen/internal/words"
	"github.com/gentzen/gentzen/prover/prooffile"
	"github.com/gentzen/gentzen/prover/sheet"
	"github.com/gentzen/gentzen/sequent/syntax"
)

type generating struct {
	*session
	recipe      sheet.Recipe
	count, seed int
	file        string
}

func (s *session) generateCommand() *cobra.Command {
	g := &generating{session: s, recipe: sheet.Recipe{MinSteps: 6, MaxSteps: 12}, count: 10}
	c := &cobra.Command{
		Use: "generate", Short: "Make up a sheet of fresh exercises", Args: takes(0, 0),
		Long: `Make up a sheet of fresh exercises.

Each has a checked proof or a confirmed countermodel. Its length is the number
of steps in the proof that gentzen prove gives, which need not be the shortest.
An unprovable one narrowly misses a sequent with a proof of that length.

Exit status: 0 done; 2 bad usage; 3 a limit was reached, and nothing is written.`,
		Example: "  gentzen generate --logic lj --verdict mixed -o week2.sheet\n" +
			"  gentzen generate --kind quantifiers --steps 12-20 --count 5 --seed 7",
	}
	c.RunE = func(*cobra.Command, []string) error {
		if !c.Flags().Changed("seed") {
			g.seed = rand.IntN(1_000_000)
		}
		return g.run()
	}
	s.bareLogicFlag(c)
	c.Flag("logic").Usage = "the logic: lk, lj or foi"
	oneOf(c, &g.recipe.Kind, "kind", "what they are about", "connectives", "quantifiers", "equality")
	oneOf(c, &g.recipe.Verdict, "verdict", "which are wanted", "provable", "unprovable", "mixed")
	c.Flags().Var(&value{"range", g.steps(), g.setSteps}, "steps", "the length of a proof, such as 8 or 12-20")
	count(c, &g.count, "count", 1, "how many exercises")
	count(c, &g.seed, "seed", 0, "the same number gives the same sheet; without it, each is new")
	c.Flags().StringVarP(&g.file, "output", "o", "", "write to this `file`, which must be new")
	s.limitFlags(c)
	c.Flag("timeout").Usage = "the time limit for each exercise, such as 500ms or 2m"
	return c
}

func (g *generating) setSteps(text string) error {
	from, to, isRange := strings.Cut(strings.ReplaceAll(text, "–", "-"), "-")
	if !isRange {
		to = from
	}
	least, leastErr := strconv.Atoi(strings.TrimSpace(from))
	most, mostErr := strconv.Atoi(strings.TrimSpace(to))
	if leastErr != nil || mostErr != nil {
		return errors.New("expected a number or a range, such as 8 or 12-20")
	}
	g.recipe.MinSteps, g.recipe.MaxSteps = least, most
	return nil
}

func (g *generating) steps() string {
	if g.recipe.MinSteps == g.recipe.MaxSteps {
		return strconv.Itoa(g.recipe.MinSteps)
	}
	return fmt.Sprintf("%d-%d", g.recipe.MinSteps, g.recipe.MaxSteps)
}

func (g *generating) run() error {
	if save.IsTaken(g.file) {
		return save.Refusal(g.file, "what is in it")
	}
	g.recipe.Logic, g.recipe.Seed = g.logic, uint64(g.seed)
	next, err := sheet.Generate(g.recipe)
	if err != nil {
		return err
	}
	var text strings.Builder
	text.WriteString(g.heading())
	for made := range g.count {
		ctx, stop := g.limited()
		exercise, err := g.watchdog().Try(ctx, func() (sheet.Exercise, error) { return next(ctx) })
		stop()
		if err != nil {
			g.giveUp(made, err)
			return nil
		}
		posed := syntax.ASCII.Sequent(exercise.Start.Sequent())
		// The seed is in the name, so that the answers to two sheets can share a folder.
		fmt.Fprintf(&text, "exercise %d-%s: %s\n", g.seed, exercise.Name, posed)
	}
	if g.file != "" {
		return prooffile.Save(g.file, []byte(text.String()))
	}
	g.printf("%s", text.String())
	return nil
}

func (g *generating) heading() string {
	r := g.recipe
	return fmt.Sprintf("gentzen sheet 1\n"+
		"# gentzen generate --logic %s --kind %s --verdict %s --steps %s --count %d --seed %d\n"+
		"title: Exercises on %s in %v\nlogic: %s\n\n",
		r.Logic.Code(), r.Kind, r.Verdict, g.steps(), g.count, g.seed, r.Kind, r.Logic, r.Logic.Code())
}

func (g *generating) giveUp(made int, cause error) {
	advice := "More may exist. Try other --steps, such as 6-12 or 12-20, or a lower --count."
	if watchdog.IsStopped(cause) {
		advice = "Try other --steps, or a longer --timeout."
	}
	if g.ctx.Err() != nil {
		advice = ""
	}
	const text = "unknown: found %d of %s with %s steps, so nothing is written: %w\n%s"
	g.complain(fmt.Errorf(text, made, words.Plural(g.count, "exercise"), g.steps(), cause, advice))
	g.status = unknown
}
