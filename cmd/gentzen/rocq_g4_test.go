package main

import (
	"strings"
	"testing"
)

// Rocq has no tactic for these rules, so each derives its new hypotheses by a term, and clears the old one.
func TestRocqHasATermForEachOfG4sRulesForAnImplicationOnTheLeft(t *testing.T) {
	for input, want := range map[string]string{
		"p, p -> q |- q":            "(* L0→ *) pose proof (H2 H1) as H3; clear H2.",
		"p & q -> r |- p -> q -> r": "(* L∧→ *) pose proof (fun x y => H1 (conj x y)) as H2; clear H1.",
		"p | q -> r |- q -> r": "(* L∨→ *) pose proof ((fun x => H1 (or_introl x)) : p -> r) as H2; " +
			"pose proof ((fun x => H1 (or_intror x)) : q -> r) as H3; clear H1.",
		"(p -> q) -> r, q |- r": "(* L→→ *) refine (implies_left H1 _ _). " +
			"- pose proof ((fun x => H1 (fun _ => x)) : q -> r) as H3; clear H1.",
		// Here ⊤ is ⊥ → ⊥, but Rocq's True is not.
		"true -> r |- r": "(* L→→ *) refine (implies_left H1 _ _). " +
			"- pose proof ((fun x => H1 I) : False -> r) as H2; clear H1.",
	} {
		out, errs, result := gentzen(t, "prove", "--calculus", "g4", "--format", "rocq", input)
		if result != found || !strings.Contains(strings.Join(strings.Fields(out), " "), want) {
			t.Errorf("%s: status %d, and no %q in\n%s%s", input, result, want, out, errs)
		}
	}
}
