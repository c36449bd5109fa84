package syntax_test

import (
	"strings"
	"testing"

	"github.com/gentzen/gentzen/sequent/syntax"
)

func TestWhatIsNotHornIsRefusedByName(t *testing.T) {
	for text, want := range map[string]string{
		"p :- q, !.":                  "column 9: Prolog's cut",
		`p :- \+ q.`:                  "column 6: Prolog's negation",
		"p :- not(q).":                "column 6: Prolog's negation",
		"p(X) :- X is 1 + 2.":         "is",
		"p(X) :- write(X).":           "column 9: the built-in write/1",
		"p :- q ; r.":                 "column 8",
		"p(X) :- X.":                  "column 9: the variable X",
		"p :- (forall X. q(X)).":      "cannot be universal",
		"p(1.5).":                     "no decimal point",
		"a => b.":                     "column 3",
		"p(a).\np(b)\np(c).":          "line 3",
		"p('never closed).":           "column 3",
		"p(a). /* never closed p(b).": "column 7",
	} {
		if _, err := syntax.ParseProgram(text, true); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %s", text, err, want)
		}
	}
}

func TestAnUndefinedPredicateGetsANoteUnlessTheGoalLoadsIt(t *testing.T) {
	program, err := syntax.ParseProgram("a :- b.", true)
	if err != nil {
		t.Fatal(err)
	}
	for goal, want := range map[string]int{"a": 1, "b": 1, "c": 2, "b => a": 0} {
		if _, notes, err := program.ParseGoal(goal); len(notes) != want || err != nil {
			t.Errorf("%s: %v, %v", goal, notes, err)
		}
	}
}
