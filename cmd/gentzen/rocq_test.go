package main

import (
	"regexp"
	"strings"
	"testing"
)

func TestARocqTheoremIsTheSequent(t *testing.T) {
	for input, statement := range map[string]string{
		"p, ~p |-":                      "p -> ~ p -> False",
		"p | q |- q, p & true, false":   `p \/ q -> q \/ (p /\ True) \/ False`,
		"p <-> q |- q -> p":             "(p <-> q) -> (q -> p)",
		"a = b, ~(b = c) |- ~(a = c)":   "a = b -> ~ (b = c) -> ~ (a = c)",
		"fun(0 + 1) |- exists x.fun(x)": "fun_ (plus n0 n1) -> (exists x : D, fun_ x)",
		"D(H1) |- exists I. D(I)":       "D H1_ -> (exists I_ : Domain, D I_)",
	} {
		out, errs, result := gentzen(t, "prove", "--format", "rocq", input)
		want := "Theorem the_sequent : " + statement + ". Proof."
		if result != found || !strings.Contains(strings.Join(strings.Fields(out), " "), want) {
			t.Errorf("%s: status %d, and no %q in\n%s%s", input, result, want, out, errs)
		}
	}
}

func TestARocqScriptHasEachStepAndNoAutomation(t *testing.T) {
	const input = "forall x. p(x) -> q(x), exists x. p(x) | false |- ~(forall x. ~q(x))"
	forbidden := regexp.MustCompile(`(?i)auto|firstorder|congruence|easy|trivial|assumption\b|admit|axiom|require`)
	steps, _, _ := gentzen(t, "prove", "--logic", "lj", "--format", "json", input)
	out, _, _ := gentzen(t, "prove", "--logic", "lj", "--format", "rocq", input)
	lines := regexp.MustCompile(`(?m)^ +(\S+ )?\(\* .* \*\) .*\.$`).FindAllString(out, -1)
	if want := strings.Count(steps, `"rule"`); want < 8 || len(lines) != want || forbidden.MatchString(out) {
		t.Errorf("%d lines for %d steps:\n%s", len(lines), want, out)
	}
}

func TestRocqIsRefusedWithoutAFinishedProofOfLKOrLJ(t *testing.T) {
	for _, c := range []struct {
		args   []string
		result status
		reason string
	}{
		{[]string{"prove", "--logic", "lj", "p | ~p"}, none, "refuted"},
		{[]string{"prove", "--logic", "foi", "p => p"}, badInput, "in LK and LJ"},
		{[]string{"export", "p -> p"}, badInput, "has an open goal"},
	} {
		out, errs, result := gentzen(t, append(c.args, "--format", "rocq")...)
		if out != "" || result != c.result || !strings.Contains(errs, c.reason) {
			t.Errorf("%q: status %d, %s%s", c.args, result, out, errs)
		}
	}
}
