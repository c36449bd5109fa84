package main

import (
	"strings"
	"testing"
)

func TestProveWithTheFormatsForMeaning(t *testing.T) {
	for _, c := range []struct {
		format, logic, input, stdout, stderr string
		status                               status
	}{
		{"herbrand", "lk", "p(a) | p(b) |- exists x. p(x)", "⊢ p(a),\n  p(b)\n\nConfirmed", "", 0},
		{"herbrand", "lk", "p |- q", "refuted\n\n", "", none},
		{"lambda", "lj", "p | ~p", "refuted\n\n", "", none},
		{"rocq", "lj", "p | ~p", "", "refuted\n\n", none},
		{"lambda", "lk", "p -> p", "", "for proofs in LJ", badInput},
		{"rocq", "foi", "p -> p", "", "LK and LJ", badInput},
	} {
		stdout, stderr, result := gentzen(t, "prove", "--format", c.format, "--logic", c.logic, c.input)
		has := func(text, part string) bool { return strings.Contains(text, part) && (text == "") == (part == "") }
		if !has(stdout, c.stdout) || !has(stderr, c.stderr) || result != c.status {
			t.Errorf("%s, %s: status %v\n%s\n%s", c.format, c.input, result, stdout, stderr)
		}
	}
}
