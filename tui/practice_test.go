package tui

import (
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/gentzen/gentzen/prover/source"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/tui/library"
)

func onSheet(t *testing.T, text string) (d *driver, folder string) {
	folder = t.TempDir()
	return drive(t, Config{Input: &source.Source{Text: text}, WorkFolder: folder}).wait().small(), folder
}

func practise(t *testing.T, logic sequent.Logic, text string) *driver {
	return drive(t, Config{Logic: logic, Input: &source.Source{Text: text}, Practice: new(true)}).wait().small()
}

func TestEnterAloneSolvesNoExerciseAndNoneShowsItsVerdict(t *testing.T) {
	d, _ := onSheet(t, library.Sheet())
	for i, exercise := range gradedSheet(t).Exercises {
		d.keys(strconv.Itoa(i+1), "enter").sees(exercise.Name, "practice")
		d.lacks("┄ provable", "unprovable", "Countermodel", "✓", "✗", "●")
		// Nor does it with a formula selected.
		const keys = "enter enter enter right enter enter enter esc left left enter enter enter esc"
		for _, key := range strings.Fields(keys) {
			d.keys(key)
		}
		if steps := d.bench().Proof().Root().Steps(); steps > 0 {
			t.Errorf("enter made %d steps in %s", steps, exercise.Name)
		}
		d.keys("N")
	}
	d.sees("0 of 48 done")
}

func TestAWrongRuleIsExplained(t *testing.T) {
	d := practise(t, sequent.LJ, "p & q -> r, s |- r").lacks("→L", "[p").keys("1", "enter").lacks("gains", "▸ ")
	d.keys("3").sees("Only the outermost connective has a rule", "that is →; the ∧")
	d.keys("4").sees("∨L is for a disjunction, but p ∧ q → r is an implication")
	d.keys("1").sees("id needs the same formula on both sides")
	d.keys("5").sees("─ →L", "goal 1 of 2").keys("2", "enter", "2").sees("s is an atom")
}

func TestInPracticeTheStudentChoosesTheDisjunctAndTypesTheTerm(t *testing.T) {
	d := practise(t, sequent.LJ, "p(a) |- q | exists x. p(x)").keys("2", "enter", "4", "enter").sees("which way?")
	d.keys("2", "2", "enter", "8", "enter").sees("type a term").lacks("closes the goal", "from the goal")
	d.keys("a", "enter", "1", "enter", "1").sees("✓ proved")
}

func TestInPracticeTheCardsAndThePaletteDoNotNameTheRule(t *testing.T) {
	d := practise(t, sequent.LJ, "p & q |- q").keys("1", "i").sees("The card of which rule?")
	d.keys("esc", ":").sees("contraction").lacks("∧L")
}

func TestHelpIsGivenOnRequestAndRecordedAtOnce(t *testing.T) {
	requests := [][]string{{"c"}, {"n"}, {"tab", "tab", "enter"}, {"R"}, {"G"}, {":", "leave practice", "enter"}}
	for _, keys := range requests {
		d, folder := onSheet(t, "gentzen sheet 1\nexercise one: p(a) |- forall x. p(x)\n")
		d.keys("enter").keys(keys...)
		if !strings.Contains(contents(t, filepath.Join(folder, "one.proof")), "used: hints") {
			t.Errorf("%v left no record", keys)
		}
	}
	d, _ := onSheet(t, "gentzen sheet 1\nexercise one: p |- q\n")
	d.keys("enter").lacks("unprovable").keys("c").sees("unprovable", "Countermodel")
}

func TestASheetKeepsItsRulesAndOffersTheNextExercise(t *testing.T) {
	d, _ := onSheet(t, "gentzen sheet 1\nlogic: lj\nallow: nothing\nexercise one: p |- p\nexercise two: p | ~p\n")
	for _, key := range []string{"enter", "a", "c", "n", "R"} {
		d.keys(key).lacks("provable")
	}
	d.sees("turned off").keys(":", "cut").lacks("   cut  ", "▸ cut").keys("esc", "1", "enter", "1")
	d.sees("The exercise is solved", "Enter opens the next one, two")
	d.keys("enter", "m", "enter").sees("p ∨ ¬p holds in the first world")
	d.keys("w1 after w0: p").sees("this is a countermodel")
	d.keys("esc").sees("✓ refuted", "last open exercise").keys("enter").sees("2 of 2 done")
	d.keys("enter").sees("✓ refuted").keys("m").sees("w1 after w0: p")
}

func TestASolutionIsNotReplacedUnasked(t *testing.T) {
	d, _ := onSheet(t, "gentzen sheet 1\nexercise one: p |- p\nexercise two: p |- q\n")
	d.keys("enter", "1", "enter", "1", "u", "n", "N").sees("You had solved this exercise").keys("d").sees("1 of 2 done")
	d.keys("2", "enter", "m", "p").sees("this is a countermodel").keys("esc", "N").sees("2 of 2 done")
	d.keys("enter", "m", "x", "esc", "N", "d").sees("2 of 2 done")
	d.keys("enter", "m", "x", "esc", "N", "s").sees("1 of 2 done")
}

func TestAHintOnAnUnprovableSequentGivesTheVerdictAndNotTheModel(t *testing.T) {
	d := practise(t, sequent.LJ, "p | q |- p").keys("n").sees("Press m to build").lacks("Countermodel")
	d.keys("1", "enter", "4", "g", "n").sees("Press m to build").lacks("step back", "Countermodel")
}
