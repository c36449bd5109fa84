package tui

import (
	"os"
	"testing"
	"time"

	"github.com/gentzen/gentzen/prover/limit"
	"github.com/gentzen/gentzen/sequent"
)

func TestEndlessPracticeGoesOnAndLeavesNothingBehind(t *testing.T) {
	folder, state := t.TempDir(), t.TempDir()
	t.Chdir(folder)
	d := drive(t, Config{StateFolder: state}).small().keys("4", "enter", "right").sees("[LJ]", "[short]", "[provable]")
	d.keys("enter").sees("Fresh exercise 1 · practice", "Prove it, or press m")
	if d.bench().Logic() != sequent.LJ {
		t.Errorf("it is in %v", d.bench().Logic())
	}
	d.keys("A").sees("Enter opens a fresh exercise").keys("enter").sees("Fresh exercise 2")
	d.keys("n", "N").sees("1 solved", "Verdict") // a hint is no work to be saved
	d.click("equality").keys("enter").sees("Fresh exercise 3")
	if !d.bench().Proof().UsesEquality() {
		t.Errorf("the exercise that was made ahead was kept:\n%s", d.screen())
	}
	d.keys("A")
	if err := d.ShutDown(); err != nil {
		t.Fatal(err)
	}
	if files, _ := os.ReadDir(folder); len(files) > 0 {
		t.Errorf("it left %v", files)
	}
	drive(t, Config{StateFolder: state}).lacks("Unsaved work")
}

func TestWorkOnAFreshExerciseIsNotDroppedUnasked(t *testing.T) {
	d := drive(t, Config{}).small().keys("4", "enter", "enter", "m", "?", "esc", "(", "esc", "N")
	d.sees("not saved").keys("d").sees("Verdict").lacks("solved")
}

func TestMakingAnExerciseCanBeCancelledAndSaysWhyItFailed(t *testing.T) {
	d := drive(t, Config{}).small().keys("4", "enter")
	d.send(keyMessage("enter"))
	d.sees("Making an exercise").keys("esc").sees("Verdict").lacks("Making an exercise")
	d = drive(t, Config{Limits: limit.Limits{Time: time.Nanosecond}}).small()
	d.keys("4", "enter", "enter").sees("No exercise was found", "time limit")
}
