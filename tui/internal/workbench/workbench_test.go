package workbench

import (
	"context"
	"io/fs"
	"os/exec"
	"strings"
	"testing"
	"time"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/prooffile"
	"github.com/gentzen/gentzen/prover/sheet"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/prover/tutor"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/testdata/play"
	"github.com/gentzen/gentzen/tui/internal/analysis"
	"github.com/gentzen/gentzen/tui/internal/host"
	"github.com/gentzen/gentzen/tui/internal/jobs"
	"github.com/gentzen/gentzen/tui/internal/message"
)

// A machine is a host that has no disk, and on which no time passes.
type machine struct {
	host.Files
	host.StateStore
	written   map[string]string
	autosaved *host.Work
	said      []message.Message
	runner    *jobs.Runner
}

func (m *machine) WriteQuietly(path string, data []byte) error { return m.Write(path, data) }

func (m *machine) Write(path string, data []byte) error {
	if strings.HasPrefix(path, "locked/") {
		return fs.ErrPermission
	}
	m.written[path] = string(data)
	return nil
}

func (m *machine) Autosave(work *host.Work) func(context.Context) error {
	m.autosaved = work
	return func(context.Context) error { return nil }
}

func (m *machine) Exists(path string) bool          { return m.written[path] != "" }
func (m *machine) Read(path string) (string, error) { return m.written[path], nil }
func (*machine) Absolute(path string) string        { return path }

func (*machine) Now() time.Time                       { return time.Time{} }
func (*machine) Sleep(context.Context, time.Duration) {}

func (m *machine) lastSaid() string { return m.said[len(m.said)-1].Text }

func bench(t *testing.T, logic sequent.Logic, text, path string, policy Policy) (*Workbench, *machine) {
	m := &machine{written: map[string]string{}, runner: jobs.NewRunner(t.Context(), func(err error) { t.Error(err) })}
	w := New(Environment{
		Host: host.Host{Files: m, StateStore: m, Clock: m}, Runner: m.runner,
		Say: func(said message.Message) { m.said = append(m.said, said) }, Changed: func() {},
	}, prooffile.File{Proof: play.Moves(t, logic, text)}, host.Origin{Path: path}, policy)
	m.runner.Settle()
	return w, m
}

var exploring = Policy{Live: true, Auto: true, Hints: true, Cut: true}

func TestNoTerminalLibraryIsInIt(t *testing.T) {
	imports, err := exec.Command("go", "list", "-deps", ".").Output()
	if err != nil {
		t.Fatal(err)
	}
	for _, library := range []string{"bubbletea", "bubbles", "lipgloss"} {
		if strings.Contains(string(imports), library) {
			t.Errorf("the workbench depends on %s", library)
		}
	}
}

func TestAProofIsMadeCheckedAndSavedInTheFilesThatItIsHanded(t *testing.T) {
	w, m := bench(t, sequent.LJ, "p(a), forall x. p(x) -> q(x) |- q(a)", "", exploring)
	for w.Proof().Root().OpenGoals() > 0 {
		offers, _ := w.Offers(*w.Cursor().Selected)
		change, err := w.Try(offers[0])
		if err != nil {
			t.Fatal(err)
		}
		w.Take(change)
	}
	m.runner.Settle()
	if verdict, _ := w.Outcome(); verdict != prover.Proved || w.Answers.Candidate.Status != analysis.IsMinimal {
		t.Errorf("the verdict is %s, and the answer's standing %d", verdict, w.Answers.Candidate.Status)
	}
	if err := w.Document.SaveTo("locked/a.proof"); err == nil || m.autosaved == nil {
		t.Errorf("a failed save gave %v, and left the autosave %v", err, m.autosaved)
	}
	if err := w.Document.SaveTo("a.proof"); err != nil || m.autosaved != nil {
		t.Errorf("saving gave %v, and left the autosave %v", err, m.autosaved)
	}
	// What was one step on the screen is three in the file, which is still of version 1.
	for _, line := range []string{"gentzen proof 1\n", "allL L2 keep := a", "impL L3 ", "id L3 R1"} {
		if !strings.Contains(m.written["a.proof"], line) {
			t.Errorf("the file lacks %q:\n%s", line, m.written["a.proof"])
		}
	}
}

func TestAnExerciseIsEnforcedWithoutAnyScreen(t *testing.T) {
	w, m := bench(t, sequent.LK, "p(a) |- exists x. p(x)", "one.proof", exploring.For(sheet.Exercise{}))
	a := w.Assistant
	for _, ask := range []func(){
		a.FinishGoal, a.FinishAll, a.SafeSteps, a.Step, a.TogglePlay, a.GiveHint,
		w.Judge, w.ListMinimal, w.ToggleResultants, w.ToggleGroundness, func() { w.SetPractice(false) },
	} {
		m.said = nil
		ask()
		m.runner.Settle()
		if !strings.Contains(m.lastSaid(), "turned off") {
			t.Errorf("it said %q", m.lastSaid())
		}
	}
	a.SwitchLogic(sequent.LJ)
	m.runner.Settle()
	_, err := w.Try(Offer{Step: step.Step{Rule: step.Cut, Formula: sequent.Top()}})
	gaveAway := len(w.Verdicts.Goals)+len(w.Verdicts.Root)+len(w.Answers.Minimal.Answers) > 0 ||
		w.Cursor().Selected != nil
	if err == nil || gaveAway || w.Logic() != sequent.LK || w.Document.IsUnsaved() {
		t.Errorf("a cut gave %v; something was given away: %v; the logic is %v", err, gaveAway, w.Logic())
	}
}

func TestAnExerciseThatShowsVerdictsUnaskedRecordsThat(t *testing.T) {
	_, m := bench(t, sequent.LK, "p |- q", "one.proof", exploring.For(sheet.Exercise{Hints: true}))
	if !strings.Contains(m.written["one.proof"], "used: hints") {
		t.Errorf("the file is %q", m.written["one.proof"])
	}
}

func TestPlayingMakesTheMovesOfTheSteppedSearch(t *testing.T) {
	for _, text := range []string{
		"r -> q(b), p(a), forall x. p(x) -> q(x) |- exists y. q(y)",
		"s & t, p | q, q -> r, p -> r, u | v |- r",
		"|- ~~(p | ~p)",
	} {
		w, m := bench(t, sequent.LJ, text, "", exploring)
		var stepper tutor.Stepper
		move := tutor.Move{Proof: w.Proof()}
		w.Assistant.TogglePlay()
		m.runner.Settle()
		for _, said := range m.said {
			stepper, move = stepper.Step(move.Proof, "")
			if said.Text != move.Why {
				t.Fatalf("%s: it said %q, not %q", text, said.Text, move.Why)
			}
		}
		if !move.Done || !w.Verdicts.Checked {
			t.Errorf("%s is not finished", text)
		}
	}
}
