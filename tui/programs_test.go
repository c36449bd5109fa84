package tui

import (
	"testing"

	"github.com/gentzen/gentzen/answers/apt"
	"github.com/gentzen/gentzen/prover/source"
	"github.com/gentzen/gentzen/testdata/fixture"
)

func TestAProgramRunsUnderBothScopes(t *testing.T) {
	d := drive(t, Config{Input: &source.Source{Path: "scope.pl", Text: "a :- ((c :- b) => c)."}}).wait()
	d.sees("type a goal").keys("b => a", "enter").sees("static scope", "1 open goal", "no", "yes")
	d.keys("enter").sees("Which clause?").keys("enter", "s").sees("hidden").keys("enter", "enter").sees("static scope hides")
	d.keys("esc", "S", "s", "s", "s").sees("dynamic scope", "(1) fact of P₁").keys("P").sees("LJ", "✓ proved")
}

func TestAnEvaluationStepsAndShowsWhatUnificationWouldGive(t *testing.T) {
	task := apt.Task{Formula: fixture.Formula(t, "x = a & g(f(x)) = g(z)"), Algebra: apt.Herbrand}
	d := drive(t, Config{Evaluation: &task}).wait()
	d.sees("z/f(a)").keys("s").sees("{x/a}").keys("a").sees("error")
	d.keys("o", "a").sees("{x/a, z/f(a)}")
}

func TestEscEndsAnEndlessQueryAndSaysSo(t *testing.T) {
	d := drive(t, Config{Input: &source.Source{Path: "up.pl", Text: "up(N) :- up(s(N)). ?- up(z)."}})
	d.sees("searching…").keys("esc").sees("cancelled").lacks("searching…")
}
