package tui

import (
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/charmbracelet/x/ansi"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/limit"
	"github.com/gentzen/gentzen/prover/source"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/testdata/fixture"
	"github.com/gentzen/gentzen/tui/internal/look"
	"github.com/gentzen/gentzen/tui/library"
)

func proofFile(text string) Config { return Config{Input: &source.Source{Text: text}} }

// lessonProof opens the finished proof of a lesson at 80×24, with no commentary.
func lessonProof(t *testing.T, name string) *driver {
	for _, lesson := range library.Lessons() {
		if lesson.Name == name {
			return drive(t, proofFile(lesson.Proof)).wait().small()
		}
	}
	t.Fatalf("there is no lesson %s", name)
	return nil
}

// doubling returns a proof that p holds of 2ⁿ, by lemmas that each use the one before twice.
func doubling(n int) string {
	after := func(steps int, x string) string { return strings.Repeat("s(", steps) + x + strings.Repeat(")", steps) }
	twice := func(k int, x string) string {
		return fmt.Sprintf("allL L%[1]d keep := %[2]s\nimpL L%[3]d\nid L%[4]d R1\nallL L%[1]d := %[5]s\nimpL L%[1]d\n"+
			"id L%[1]d R1\nid L%[1]d R1\n", k+2, x, k+3, map[string]int{"0": 1, "x'": k + 3}[x], after(1<<k, x))
	}
	text := "gentzen proof 2\nlogic: lj\nsequent: p(0), forall x. (p(x) -> p(s(x))) |- "
	text += "p(" + after(1<<n, "0") + ")\nproof\n"
	for k := range n - 1 {
		text += "cut := forall x. (p(x) -> p(" + after(2<<k, "x") + "))\nallR R1 := x'\nimpR R1\n" + twice(k, "x'")
	}
	return text + twice(n-1, "0") + "end\n"
}

func hasAttempts(n *prover.Node) bool {
	found := len(n.Attempts()) > 0
	for _, premise := range n.Premises() {
		found = found || hasAttempts(premise)
	}
	return found
}

func TestTheWitnessAppearsAsTheCutGoesAndTheSidesDiffer(t *testing.T) {
	d := lessonProof(t, "cut-elimination").sees("X eliminate cuts", "press X", "not classified: X eliminates the cut")
	start := d.bench().Proof()
	d.keys("X").sees("Cut 1 of 2", "degree 1", "rank 2", "Next, principal: ∃R meets ∃L", "Why it ends",
		"y ↦ {b, f(z')}")
	if lit := d.Look.Paint(look.Lit, "∃z.p(z)"); strings.Count(d.View(), lit) != 4 {
		t.Errorf("the cut formula is not lit in both premises, in the tree and in the pane:\n%s", d.View())
	}
	d.keys("enter").sees("y ↦ {b, f(a)}", "not classified yet", "degree 0", "Next, axiom", "✓ proved")
	d.keys("enter").sees("leads to 5 steps: y ↦ f(a) with x ↦ a", "leads to 2 steps: y ↦ b", "←→ side")
	d.keys("3").sees("There are two sides")
	d.keys("enter").sees("No cut is left", "y ↦ f(a) with x ↦ a  correct and minimal", "press u and then 2")
	d.keys("u", "2").sees("y ↦ b  correct and minimal", "had 12 steps, and has 2 now")
	d.keys("u", "left", "a").sees("y ↦ f(a) with x ↦ a  correct and minimal")
	d.keys("u").click("right weakening").click("right weakening").sees("y ↦ b  correct and minimal")
	if hasAttempts(d.bench().Proof().Root()) {
		t.Error("a reduction has left an attempt")
	}
	if d.keys("u", "u", "u").sees("Cut 1 of 2", "Next, principal").bench().Proof() != start {
		t.Error("undo does not lead back to the very same proof")
	}
	d.keys("U").sees("Next, axiom").keys("esc").lacks("Next,").sees("X eliminate cuts", "Minimal")
}

func TestTheUserChoosesTheCutAndTheCursorFollowsIt(t *testing.T) {
	d := lessonProof(t, "what-a-lemma-saves").keys("X").sees("Cut 1 of 5", "Next, contraction")
	first := d.bench().Cursor().Path
	d.keys("g").sees("Cut 2 of 5", "There are cuts above this one").keys("[", "[").sees("Cut 5 of 5")
	d.keys("g", "down").sees("Cut 2 of 5", "has to wait").keys("enter").sees("Cut 1 of 5", "57 steps")
	at := d.keys("enter").sees("Cut 1 of 6", "Next, permutation").bench().Cursor()
	if at.Path == first || !first.Leads(at.Path) || at.Node != d.bench().Cuts.Chosen.Node {
		t.Errorf("the cut was at %q, and the cursor is now at %q", first, at.Path)
	}
	d.keys("enter").sees("s³²(0) takes the place")
	d.keys("a").sees("No cut is left", "correct and minimal", "✓ proved").keys("u", "u").sees("Cut 1 of 6", "67 steps")
}

func TestKeysThatComeDuringAReductionAreNotLost(t *testing.T) {
	d := lessonProof(t, "cut-elimination")
	for _, key := range []string{"X", "enter", "enter", "enter", "enter"} {
		d.send(keyMessage(key))
	}
	d.wait().sees("has 5 now")
}

func TestTheReductionsPlayAndPause(t *testing.T) {
	d := lessonProof(t, "cut-elimination").keys("X", "+", "+").sees("a reduction every 100ms")
	d.send(keyMessage("p"))
	d.sees("playing, p pauses").keys("p").sees("Cut 1 of 2", "12 steps").lacks("playing")
	d.keys("p").sees("No cut is left", "✓ proved").lacks("playing").keys("u").sees("Cut 1 of 1")
}

func TestARunCanBeCancelledAndStopsAtALimitWithTheStageReached(t *testing.T) {
	config := proofFile(doubling(10))
	config.Limits, config.Feedback = limit.Limits{Time: time.Second / 2}, FeedbackAsked
	d := drive(t, config).wait().small().keys("X")
	start := d.bench().Proof()
	d.send(keyMessage("a"))
	d.sees("Eliminating… esc cancels").keys("esc").sees("The proof is as it was", "Cut 1 of 9")
	if d.keys("a").sees("Stopped after", "left:", "limit").bench().Proof() == start {
		t.Error("the stage that was reached is not kept")
	}
	if d.keys("u").bench().Proof() != start {
		t.Error("the run is more than one step of undo")
	}
}

func TestWithNoCutToReduceItSaysWhatToDo(t *testing.T) {
	const open = "gentzen proof 2\nlogic: %s\nsequent: p |- p\nproof\ncut := p\nopen\nopen\nend\n"
	explore(t, sequent.LK, "p |- p").lacks("X elim").keys("a").lacks("X elim").keys("X").sees("has no cut", "type cut")
	drive(t, proofFile(fmt.Sprintf(open, "lj"))).wait().keys("X").sees("A goal above the cut is open").
		keys("A", "X").sees("Cut 1 of 1").keys("u").sees("A goal above this cut is open").
		keys("enter").sees("Not reduced")
	drive(t, proofFile(fmt.Sprintf(open, "foi"))).wait().keys("A").lacks("X elim").
		keys("X").sees("Cut is needed in FO⊃")
}

func TestOnAnExerciseEliminatingIsAutomaticHelp(t *testing.T) {
	const work = "gentzen proof 2\nlogic: lj\nsequent: p |- p\nexercise: one\n" +
		"proof\ncut := p\nid L1 R1\nid L1 R1\nend\n"
	for allowed, isHelped := range map[string]bool{"cut": false, "cut auto": true} {
		d, folder := onSheet(t, "gentzen sheet 1\nlogic: lj\nallow: "+allowed+"\nexercise one: p |- p\n")
		file := filepath.Join(folder, "one.proof")
		if err := os.WriteFile(file, []byte(work), 0o600); err != nil {
			t.Fatal(err)
		}
		d.keys("1", "enter").sees("✓ proved").keys("X")
		if isHelped {
			d.keys("enter").sees("No cut is left")
		} else {
			d.sees("Automatic steps are turned off here").lacks("X elim")
		}
		saved, _ := os.ReadFile(file)
		if strings.Contains(string(saved), "used: auto") != isHelped || !strings.Contains(string(saved), "cut") {
			t.Errorf("with %q allowed, the file is:\n%s", allowed, saved)
		}
	}
}

func TestTheClickerStepsThroughTheReductionsOfALesson(t *testing.T) {
	d := drive(t, Config{Lesson: "cut-elimination"}).wait().small()
	d.keys("end", "enter").sees("left the script", "Next, axiom")
	d.keys("pgdown").sees("now try it", "Next, principal").
		keys("pgup").sees("going right", "y ↦ b  correct and minimal")
	d.keys("pgup").sees("going left", "y ↦ f(a) with x ↦ a  correct and minimal").keys("pgup").sees("2 right weakening")
	d.keys("pgup").sees("After 1 reduction", "y ↦ {b, f(a)}").keys("pgup").sees("y ↦ {b, f(z')}")
	d.keys("pgup").lacks("Cut 1").sees("✓ proved").keys("X", "enter").sees("Next, axiom")
}

func TestTheLessonOnLemmasHasTheRealStepCounts(t *testing.T) {
	d := drive(t, Config{Lesson: "what-a-lemma-saves"}).wait().small()
	d.keys("end", "pgup", "pgup").sees("the 57 steps have become 193", "The proof had 57 steps, and has 193 now")
	d.keys("pgup").sees("have become 67", "the proof has 67 steps").keys("pgup", "pgup").sees("proof has 57")
	for n := 2; n <= 5; n++ {
		sizes := fmt.Sprintf("had %d steps, and has %d now", 10*n-3, 3<<n+1)
		drive(t, proofFile(doubling(n))).wait().keys("X", "a").sees(sizes)
	}
}

func TestRandomKeysDuringCutElimination(t *testing.T) {
	keys := strings.Fields("X X enter enter enter 1 2 left right up down g [ u u U a p + esc tab space z v E x K L")
	for _, seed := range fixture.Seeds(t, 8) {
		random := rand.New(rand.NewPCG(uint64(seed), 0))
		config := []Config{proofFile(doubling(3)), {Lesson: "cut-elimination"}}[seed%2]
		config.ASCII = seed > 5
		d := drive(t, config).wait().keys("end", "X", "+", "+")
		for range 200 {
			if random.IntN(10) == 0 {
				d.resize(20+random.IntN(140), 5+random.IntN(40))
			}
			if random.IntN(2) == 0 && !d.bench().Assistant.IsPlaying() {
				d.wait()
			}
			d.catchUp()
			d.send(keyMessage(keys[random.IntN(len(keys))]))
			width, _ := d.Size()
			for line := range strings.SplitSeq(d.screen(), "\n") {
				if ansi.StringWidth(line) != width || strings.Contains(line, "a bug") ||
					strings.Contains(line, "not accepted") {
					t.Fatalf("seed %d:\n%s", seed, d.screen())
				}
			}
		}
	}
}

func TestASwitchOfCalculusThatLosesTheCutIsAutomaticHelpToo(t *testing.T) {
	const work = "gentzen proof 2\nlogic: lk\nsequent: p |- p\nexercise: one\n" +
		"proof\ncut := q\nid L1 R1\nid L1 R1\nend\n"
	d, folder := onSheet(t, "gentzen sheet 2\nlogic: lk\ncalculus: any\nallow: nothing\nexercise one: p |- p\n")
	if err := os.WriteFile(filepath.Join(folder, "one.proof"), []byte(work), 0o600); err != nil {
		t.Fatal(err)
	}
	d.keys("1", "enter", "K").click("logitext").sees("Automatic steps are turned off here")
	if d.bench().Proof().Root().CutFree() {
		t.Error("the cut is gone")
	}
}

func TestSavingAStageAsksBeforeItReplacesTheProofWithItsCuts(t *testing.T) {
	t.Chdir(t.TempDir())
	write(t, "lemma.proof", doubling(2))
	d := opened(t, "lemma.proof", Config{}).keys("X").wait().keys("a").wait().keys("esc", "w")
	d.sees("has the proof with its cuts").keys("s", "direct", "enter").sees("Saved direct.proof")
	if contents(t, "lemma.proof") != doubling(2) || strings.Contains(contents(t, "direct.proof"), "cut") {
		t.Error("the two proofs are not side by side")
	}
}
