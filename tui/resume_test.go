package tui

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/gentzen/gentzen/prover/source"
)

func write(t *testing.T, path, text string) {
	t.Helper()
	if err := os.WriteFile(path, []byte(text), 0o644); err != nil {
		t.Fatal(err)
	}
}

func opened(t *testing.T, path string, config Config) *driver {
	t.Helper()
	config.Input = &source.Source{Path: path, Text: contents(t, path)}
	return drive(t, config).wait().small()
}

// killed returns a state folder with what would be left if the explorers of another were killed now.
func killed(t *testing.T, folder string) string {
	t.Helper()
	left := t.TempDir()
	saved, _ := filepath.Glob(filepath.Join(folder, "*.proof"))
	for _, path := range saved {
		write(t, filepath.Join(left, filepath.Base(path)), contents(t, path))
	}
	return left
}

const (
	unbegun  = "gentzen proof 1\nlogic: lj\nsequent: p -> p\nproof\nopen\nend\n"
	oneSheet = "gentzen sheet 1\nlogic: lj\nexercise same: p -> p\n"
)

// implies makes the step →R in practice mode.
func (d *driver) implies() *driver { return d.keys("1", "enter").click("→R").wait() }

func TestASecondExplorerDoesNotSilentlyReplaceTheFirstOnesProof(t *testing.T) {
	t.Chdir(t.TempDir())
	write(t, "x.proof", unbegun)
	first, second := opened(t, "x.proof", Config{}), opened(t, "x.proof", Config{})
	first.keys("enter", "w").sees("Saved").keys("enter", "w").sees("Saved")
	finished := contents(t, "x.proof")
	second.keys("enter", "w").sees("x.proof has changed on disk").
		keys("c", "W", "x", "enter").sees("has changed on disk")
	second.keys("c", "q").sees("discard this version").keys("s", "other", "enter")
	if contents(t, "x.proof") != finished || !strings.Contains(contents(t, "other.proof"), "open") {
		t.Fatal("a version was lost")
	}
	write(t, "x.proof", unbegun)
	first.keys("w", "o").sees("Saved").keys("w").lacks("has changed")
	if contents(t, "x.proof") != finished {
		t.Error("it was not overwritten on request")
	}
}

func TestAnExerciseSolvedElsewhereIsNotReplacedOnLeaving(t *testing.T) {
	t.Chdir(t.TempDir())
	write(t, "week.sheet", oneSheet)
	first, second := opened(t, "week.sheet", Config{}).keys("enter"), opened(t, "week.sheet", Config{}).keys("enter")
	first.implies().keys("1", "enter").click("id").wait().sees("Proved")
	solved := contents(t, "same.proof")
	second.implies().keys("n").keys("N").sees("has changed on disk").keys("d")
	if contents(t, "same.proof") != solved {
		t.Error("the solution was lost")
	}
}

func TestARecoveredExerciseIsBackOnItsSheet(t *testing.T) {
	for _, from := range []string{"the start screen", "the sheet"} {
		home, state := t.TempDir(), t.TempDir()
		t.Chdir(home)
		write(t, "week.sheet", oneSheet)
		opened(t, "week.sheet", Config{StateFolder: state}).keys("enter").implies()
		config := Config{StateFolder: killed(t, state)}
		var d *driver
		if from == "the sheet" {
			d = opened(t, "week.sheet", config).keys("down").sees("unsaved work from").keys("enter", "r")
		} else {
			t.Chdir(t.TempDir())
			d = drive(t, config).small().keys("down", "enter", "r")
		}
		d.sees("same", "practice", "p ⊢ p").keys("A").sees("turned off").keys("N").wait().
			keys("down").sees("unfinished")
		d.keys("N").lacks("Unsaved work")
		if text := contents(t, filepath.Join(home, "same.proof")); !strings.Contains(text, "impR") {
			t.Errorf("from %s: the exercise's file has %q", from, text)
		}
	}
}

func TestRecoveredWorkKeepsItsFile(t *testing.T) {
	state := t.TempDir()
	path := filepath.Join(t.TempDir(), "x.proof")
	write(t, path, unbegun)
	opened(t, path, Config{StateFolder: state}).keys("enter").wait()
	drive(t, Config{StateFolder: killed(t, state)}).keys("down", "enter", "r", "w").sees("Saved")
	if text := contents(t, path); !strings.Contains(text, "impR") || strings.Contains(text, "origin") {
		t.Errorf("the file has %q", text)
	}
}

func TestAnExercisesFileKeepsItsRulesWhenOpenedDirectly(t *testing.T) {
	t.Chdir(t.TempDir())
	write(t, "same.proof", strings.Replace(unbegun, "proof\nopen", "exercise: same\nproof\nopen", 1))
	write(t, "week.sheet", oneSheet)
	opened(t, "same.proof", Config{}).sees("practice").keys("A").sees("turned off")
	write(t, "week.sheet", "")
	opened(t, "same.proof", Config{}).keys("A").wait().sees("proved")
	if text := contents(t, "same.proof"); !strings.Contains(text, "used: auto\n") {
		t.Errorf("with no sheet in sight, the file has %q", text)
	}
}

func TestQuittingAfterAFailedAutosaveSaysWhereTheWorkIs(t *testing.T) {
	t.Chdir(t.TempDir())
	write(t, "blocked", "a file where the folder should be")
	d := drive(t, Config{StateFolder: "blocked/state"}).keys("p -> q", "enter", "enter").wait()
	err := d.ShutDown()
	rescued, _ := filepath.Glob("unsaved-*.proof")
	if err == nil || len(rescued) != 1 || !strings.Contains(err.Error(), rescued[0]) {
		t.Fatalf("got %v, and the files %v", err, rescued)
	}
	opened(t, rescued[0], Config{}).sees("p ⊢ [q]")
}

func TestTheStartScreenLetsTheUserPickAReading(t *testing.T) {
	d := drive(t, Config{}).small().keys("P > Q |- Q > P").sees("more than one way", "P → Q ⊢ Q → P")
	d.keys("enter").sees("Which do you mean?", "carnap").keys("2").wait().sees("Q → P").lacks("Q > P ")
	drive(t, Config{}).small().keys("∀x Fx ∴ Fa").sees("∀x.F(x) ⊢ F(a)", "Fx is F(x)")
}
