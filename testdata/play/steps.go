package play

import (
	"fmt"
	"strconv"
	"strings"
	"testing"

	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/testdata/fixture"
)

// This file lets a table write steps as a proof file does: "allL L2 keep := a" is ∀L on the second hypothesis,
// and L1@1 is the first formula of set 1. Unlike package prooffile it needs no proof, so a step may be a wrong one.

// Place reads a place such as L1, R2 or L1@1.
func Place(t testing.TB, word string) (at sequent.Place) {
	t.Helper()
	index, set, hasSet := strings.Cut(word[1:], "@")
	at.Index = number(t, index) - 1
	switch {
	case word[0] == 'R':
		at.Set = sequent.Right
	case word[0] != 'L':
		t.Fatalf("%s is no place", word)
	case hasSet:
		at.Set = number(t, set)
	}
	return at
}

func number(t testing.TB, word string) int {
	t.Helper()
	n, err := strconv.Atoi(word)
	if err != nil {
		t.Fatal(err)
	}
	return n
}

// Step reads one step.
func Step(t testing.TB, text string) step.Step {
	t.Helper()
	head, value, hasValue := strings.Cut(text, ":=")
	words := strings.Fields(head)
	s := step.Step{Rule: step.Rule(words[0])}
	for i := 1; i < len(words); i++ {
		switch word := words[i]; {
		case word == "keep":
			s.Keep = true
		case word == "split":
			i++
			s.Split = words[i]
		case word == "set":
			i++
			s.Set = number(t, words[i])
		case word == "axiom":
			i++
			s.Axiom = number(t, words[i]) - 1
		case i == 1:
			s.At = Place(t, word)
		default:
			s.Other = Place(t, word)
		}
	}
	switch {
	case !hasValue:
	case s.Rule.Opens() || s.Rule.Instantiates():
		s.Term = fixture.Term(t, value)
	default:
		s.Formula = fixture.Formula(t, value)
	}
	return s
}

// Plan reads steps with semicolons between them, each followed by the plans of its premises.
// "open" leaves a goal open. premises says how many premises a rule has.
func Plan(t testing.TB, text string, premises func(step.Rule) (int, bool)) *step.Plan {
	t.Helper()
	lines := strings.Split(text, ";")
	var read func() *step.Plan
	read = func() *step.Plan {
		if len(lines) == 0 {
			t.Fatalf("%s has too few steps", text)
		}
		line := strings.TrimSpace(lines[0])
		lines = lines[1:]
		if line == "open" {
			return nil
		}
		plan := &step.Plan{Step: Step(t, line)}
		count, _ := premises(plan.Step.Rule)
		for range count {
			plan.Premises = append(plan.Premises, read())
		}
		return plan
	}
	plan := read()
	if len(lines) > 0 {
		t.Fatalf("%s has too many steps", text)
	}
	return plan
}

// PlanText writes a plan as Plan reads it.
func PlanText(plan *step.Plan) string {
	if plan == nil {
		return "open"
	}
	text := StepText(plan.Step)
	for _, premise := range plan.Premises {
		text += "; " + PlanText(premise)
	}
	return text
}

// StepText writes steps as Step reads them, with semicolons between them.
func StepText(steps ...step.Step) string {
	var lines []string
	for _, s := range steps {
		words := []string{string(s.Rule)}
		add := func(isThere bool, word string) {
			if isThere {
				words = append(words, word)
			}
		}
		add(s.Rule != step.Cut && s.Rule != step.UseLemma && s.Rule != step.BottomRight && s.Rule != step.Gather,
			PlaceText(s.At))
		add(s.Rule.HasOther(), PlaceText(s.Other))
		add(s.Keep, "keep")
		add(s.Set > 0, fmt.Sprint("set ", s.Set))
		add(s.Rule == step.Equality, fmt.Sprint("axiom ", s.Axiom+1))
		add(s.Split != "", "split "+s.Split)
		if s.Term != nil {
			words = append(words, ":=", syntax.ASCII.Term(s.Term))
		}
		if s.Formula != nil {
			words = append(words, ":=", syntax.ASCII.Formula(s.Formula))
		}
		lines = append(lines, strings.Join(words, " "))
	}
	return strings.Join(lines, "; ")
}

// PlaceText writes a place as Place reads it.
func PlaceText(at sequent.Place) string {
	switch {
	case at.OnRight():
		return fmt.Sprintf("R%d", at.Index+1)
	case at.Set > 0:
		return fmt.Sprintf("L%d@%d", at.Index+1, at.Set)
	}
	return fmt.Sprintf("L%d", at.Index+1)
}
