package endless

import (
	"fmt"
	"slices"

	"github.com/gentzen/gentzen/prover/calculus"
	"github.com/gentzen/gentzen/prover/sheet"
	"github.com/gentzen/gentzen/sequent"
)

// A row is one thing to choose.
type row struct {
	title   string
	choices []choice
	chosen  int
}

type choice struct {
	label, meaning string
	set            func(*sheet.Recipe)
}

func newRows(logic sequent.Logic) []row {
	return []row{
		logicRow(logic),
		{title: "Kind", choices: []choice{
			kind("connectives", "And, or, not, the arrows; no quantifiers."),
			kind("quantifiers", "∀ and ∃, with the connectives."),
			kind("equality", "Equations, with connectives and quantifiers."),
		}},
		{title: "Length", choices: []choice{length("short", 4, 7), length("medium", 8, 13), length("long", 14, 24)}},
		{title: "Verdict", choices: []choice{
			verdict("provable", "Each has a proof."),
			verdict("unprovable", "Each is a near miss, with a small countermodel for you to build."),
			verdict("mixed", "Some have a proof, and some a countermodel. You find out which."),
		}},
	}
}

func logicRow(first sequent.Logic) row {
	meanings := map[sequent.Logic]string{
		sequent.LK:  "Classical logic.",
		sequent.LJ:  "Intuitionistic logic.",
		sequent.FOI: "Classical logic with a second, intuitionistic arrow.",
	}
	r := row{title: "Logic", chosen: slices.Index(calculus.Logics(), first)}
	for _, logic := range calculus.Logics() {
		set := func(recipe *sheet.Recipe) { recipe.Logic = logic }
		r.choices = append(r.choices, choice{logic.String(), meanings[logic], set})
	}
	return r
}

func kind(word, meaning string) choice {
	return choice{word, meaning, func(r *sheet.Recipe) { r.Kind = word }}
}

func verdict(word, meaning string) choice {
	return choice{word, meaning, func(r *sheet.Recipe) { r.Verdict = word }}
}

func length(label string, least, most int) choice {
	meaning := fmt.Sprintf("The prover takes %d to %d steps, in the standard calculus; you may find fewer. "+
		"An unprovable exercise narrowly misses a sequent of that length.", least, most)
	return choice{label, meaning, func(r *sheet.Recipe) { r.MinSteps, r.MaxSteps = least, most }}
}

func recipeOf(rows []row) (recipe sheet.Recipe) {
	for _, r := range rows {
		r.choices[r.chosen].set(&recipe)
	}
	return recipe
}
