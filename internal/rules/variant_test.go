package rules_test

import (
	"strings"
	"testing"

	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/testdata/fixture"
	"github.com/gentzen/gentzen/testdata/play"
)

// The errors in a variant's file are tested in package calculus.

func variantOf(t *testing.T, text string) *rules.Calculus {
	t.Helper()
	c, err := rules.ParseVariant(text, "from the file")
	if err != nil {
		t.Fatal(err)
	}
	return c
}

func TestAVariantRenamesRulesAndLeavesThemOut(t *testing.T) {
	c := variantOf(t, "base = 'g1'\nname = 'seminar'\nwithout = ['contractR', 'cut']\n[names]\nweaken = 'Thin'")
	goal := fixture.Parse(t, sequent.LK, "p |- q")
	for _, row := range []struct{ step, name, refusal string }{
		{step: "weaken L1", name: "Thin"}, // a structural rule with no side means both
		{step: "weaken R1", name: "Thin"},
		{step: "contract L1", name: "LC"},
		{step: "contract R1", refusal: "the calculus seminar leaves out"},
		{step: "cut := r", refusal: "the calculus seminar leaves out"},
	} {
		s := play.Step(t, row.step)
		if err := c.Admit(goal, s); !says(err, row.refusal) {
			t.Errorf("%s: got %v, want %q", row.step, err, row.refusal)
		}
		if got := c.NameOf(s, goal, syntax.Unicode); row.name != "" && got != row.name {
			t.Errorf("%s is called %s, not %s", row.step, got, row.name)
		}
	}
	if got := c.Base().NameOf(play.Step(t, "weaken L1"), goal, syntax.Unicode); got != "LW" {
		t.Errorf("the variant has renamed its base's rule to %s", got)
	}
}

func TestAVariantCannotPassForABuiltInCalculus(t *testing.T) {
	for _, row := range []struct{ text, described, warning string }{
		{"base = 'g3'\nname = 'seminar'", "seminar (a variant of g3)", ""},
		{"base = 'g3'", "from-the-file (a variant of g3)", ""},
		{"base = 'g3'\nname = 'G1'", "variant-of-g3", "the name G1 belongs to a built-in calculus"},
	} {
		c := variantOf(t, row.text)
		if c.Describe() != row.described || c.Definition() != row.text ||
			!strings.HasPrefix(c.Warning(), row.warning) || (c.Warning() == "") != (row.warning == "") {
			t.Errorf("%q: got %s, with the warning %q", row.text, c.Describe(), c.Warning())
		}
	}
}

func TestAVariantHasTheLogicsOfItsBase(t *testing.T) {
	for _, row := range []struct {
		base    string
		logic   sequent.Logic
		refusal string
	}{
		{"g3", sequent.LJ, ""},
		{"g3", sequent.FOI, "is for LK and LJ, not for FO⊃"},
		{"g3i", sequent.LK, "g3i is for LJ, not for LK; g3 is for both"},
	} {
		c, err := variantOf(t, "name = 'seminar'\nbase = '"+row.base+"'").In(row.logic)
		if !says(err, row.refusal) || err == nil && (c.Name() != "seminar" || c.Logic() != row.logic) {
			t.Errorf("%s in %v: got %v, want %q", row.base, row.logic, err, row.refusal)
		}
	}
}
