package answers_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/gentzen/gentzen/answers"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/testdata/fixture"
)

func nested(outer string, n int, inner string) string {
	return strings.Join(fixture.Numbered(outer, n), "") + inner + strings.Repeat(")", n)
}

const (
	paths   = "forall a b. (edge(a,b) -> path(a,b)), forall c d e. (path(c,d) & edge(d,e) -> path(c,e))"
	numbers = "forall n. plus(0,n,n), forall a b c. (plus(a,b,c) -> plus(s(a),b,s(c)))"
)

func mustBeProved(t *testing.T, root *prover.Proof, a answers.Answer) *prover.Proof {
	t.Helper()
	proof, err := a.Proof(t.Context(), root)
	if proof == nil {
		t.Fatalf("%s has no proof: %v", a.Format(syntax.ASCII), err)
	}
	if _, err := proof.Theorem(t.Context()); err != nil {
		t.Fatal(err)
	}
	return proof
}

func TestTheGoalsAnswersAreExactAtRealSize(t *testing.T) {
	for name, c := range map[string]struct {
		text string
		want []string
	}{
		"a cycle": {fixture.Facts("edge(n#,n+)", 199) + "edge(n199,n0), " + paths + " |- exists x. path(n0,x)", fixture.Numbered("{x/n#}", 200)},
		"a sum":   {numbers + " |- exists x. plus(" + nested("s(", 30, "0") + ",s(0),x)", []string{"{x/" + nested("s(", 31, "0") + "}"}},
		"alibis": {
			strings.Join(fixture.Numbered("did(s#)", 32), " | ") + ", " + fixture.Facts("away(s#)", 30) + "forall a. ~(did(a) & away(a)) |- exists x. did(x)",
			[]string{"{x/{s30,s31}}"},
		},
		"cases": {fixture.Facts("(in(e#) | in(f#))", 100) + "forall a. (in(a) -> paid(a)) |- exists x. paid(x)", fixture.Numbered("{x/{e#,f#}}", 100)},
		"excluded middle as a hypothesis": {
			"green(b0), ~green(b3), " + fixture.Facts("on(b#,b+)", 3) + "forall v. (green(v) | ~green(v)) |- exists x y. on(x,y) & green(x) & ~green(y)",
			[]string{"{x/{b0,b1,b2}, y/{b1,b2,b3}}"},
		},
	} {
		for _, logic := range fixture.Logics {
			root := start(t, logic, c.text)
			list := answers.Minimal(t.Context(), root, answers.Options{GoalOnly: true})
			if got := formatted(list.GoalOnly(root).Answers); !list.Complete || !slices.Equal(got, slices.Sorted(slices.Values(c.want))) {
				t.Fatalf("%s in %v: got %v; complete: %t, %v", name, logic, got, list.Complete, list.Reason)
			}
			mustBeProved(t, root, list.Answers[len(list.Answers)-1])
		}
	}
}

func TestAWholeAnswerOfALongDerivationIsListedAndJudged(t *testing.T) {
	for _, logic := range fixture.Sample(t, fixture.Logics) {
		root := start(t, logic, fixture.Facts("edge(n#,n+)", 100)+paths+" |- exists x. path(n0,x) & edge(n99,x)")
		list := answers.Minimal(t.Context(), root, answers.Options{Max: 1})
		if len(list.Answers) != 1 {
			t.Fatalf("%v: %d answers, %v", logic, len(list.Answers), list.Reason)
		}
		proof := mustBeProved(t, root, list.Answers[0])
		judgement, err := answers.Candidate(proof, "").Check(t.Context(), root)
		if steps := proof.Root().Steps(); steps < 500 || err != nil || !judgement.Correct || judgement.Needless != nil {
			t.Errorf("%v: the answer of %d steps is %s, %v", logic, steps, judgement.Format(syntax.ASCII), err)
		}
	}
}

func TestEquationsGiveTheNameOfAnEigenvariable(t *testing.T) {
	root := start(t, sequent.LK, "exists k. (here(k) & took(k)), forall x. (here(x) -> x = ann | x = bob), ~took(bob) |- exists w. took(w)")
	list := answers.Minimal(t.Context(), root, answers.Options{GoalOnly: true, Max: 2})
	if got := formatted(list.GoalOnly(root).Answers); !slices.Equal(got, []string{"{w/ann}", "{w/k'}"}) {
		t.Errorf("got %v, %v", got, list.Reason)
	}
}
