// Package workbench is a proof being worked on, with no terminal: its history and cursor, its file, what its
// exercise allows, and the analyses and searches that run beside it. It is handed its files, clock and limits.
//
// One goroutine owns a workbench. Background results reach it through a jobs.Runner.
package workbench

import (
	"github.com/gentzen/gentzen/internal/calculi"
	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/calculus"
	"github.com/gentzen/gentzen/prover/prooffile"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/tui/internal/analysis"
	"github.com/gentzen/gentzen/tui/internal/host"
	"github.com/gentzen/gentzen/tui/internal/jobs"
	"github.com/gentzen/gentzen/tui/internal/message"
	"github.com/gentzen/gentzen/tui/internal/moves"
	"github.com/gentzen/gentzen/tui/internal/notation"
)

// An Environment is what a workbench is handed.
type Environment struct {
	Host   host.Host
	Runner *jobs.Runner
	Writer notation.Writer
	// Say shows a message.
	Say func(message.Message)
	// Changed hears that the proof or the cursor is no longer what a choice was offered for.
	Changed func()
}

// A Workbench owns one proof.
type Workbench struct {
	Document  *Document
	Assistant *Assistant
	Cuts      *Cuts
	Model     *Model
	Verdicts  *analysis.Verdicts
	Answers   *analysis.Answers

	env     Environment
	policy  Policy
	history prover.History
	cursor  Cursor
	// answersFollow makes the candidate answer that of the subtree at the cursor.
	answersFollow bool
}

// New puts a file on a workbench.
func New(env Environment, file prooffile.File, origin host.Origin, policy Policy) *Workbench {
	w := &Workbench{
		env: env, policy: policy,
		Verdicts: analysis.NewVerdicts(env.Host, env.Runner),
		Answers:  analysis.NewAnswers(env.Host, env.Runner),
	}
	w.Document, w.Assistant, w.Model = newDocument(w, file, origin), &Assistant{bench: w}, &Model{bench: w}
	w.Cuts = &Cuts{bench: w}
	w.Answers.Advice.OnRoute = w.followRoute
	w.Answers.ListMinimal(policy.showsAnswers())
	w.setHistory(prover.NewHistory(file.Proof), "")
	if policy.IsExercise && !policy.Practice {
		w.Document.record(Hints) // what is shown unasked is a hint all the same
	}
	return w
}

// Proof returns the present version.
func (w *Workbench) Proof() *prover.Proof { return w.history.Proof() }

func (w *Workbench) say(tone message.Tone, format string, args ...any) {
	w.env.Say(message.New(tone, format, args...))
}

// Commit makes p, which differs from the present proof at the given path, the present one.
func (w *Workbench) Commit(p *prover.Proof, at prover.Path) {
	w.Assistant.reset()
	w.Cuts.End()
	settled := p.Settled()
	if settled == p {
		w.setHistory(w.history.Do(p, at), at)
		return
	}
	// The history keeps the old steps at the given path as a failed attempt. These were only rewritten, so it is given
	// a path that has no node.
	w.setHistory(w.history.Do(settled, analysis.Past(at)), at)
}

// Replace starts afresh from p, with nothing to undo.
func (w *Workbench) Replace(p *prover.Proof) {
	w.Assistant.reset()
	w.Cuts.End()
	w.setHistory(prover.NewHistory(p), "")
}

// setHistory is the one place where the proof changes, so that nothing computed for the old one stays.
func (w *Workbench) setHistory(h prover.History, near prover.Path) {
	before := w.history.Proof()
	w.history = h
	p := w.Proof()
	for p.At(near) == nil {
		near = near.Parent()
	}
	if goal, found := p.NextGoal(near, true); found {
		near = goal
	} else {
		near = "" // a finished proof is read from its root
	}
	w.Verdicts.Follow(p, near, w.checked)
	w.place(near)
	if w.policy.judgesLive() {
		w.Verdicts.JudgeGoals(near)
	}
	if before == nil || before.Logic() != p.Logic() {
		w.Model.check()
		if w.policy.judgesLive() {
			w.Verdicts.JudgeRoot()
		}
	}
	if before != nil {
		w.Document.autosave()
		w.env.Changed()
	}
}

func (w *Workbench) checked() {
	if err := w.Verdicts.Refusal; err != nil {
		w.say(message.Bad, "The kernel has not accepted the proof: %v.", err)
		return
	}
	w.Document.saveSolution()
}

// Undo goes back one version.
func (w *Workbench) Undo() { w.travel(prover.History.Undo, "There is nothing to undo.") }

// Redo takes back an Undo.
func (w *Workbench) Redo() { w.travel(prover.History.Redo, "There is nothing to redo.") }

func (w *Workbench) travel(move func(prover.History) (prover.History, prover.Path, bool), nothing string) {
	h, at, moved := move(w.history)
	if !moved {
		w.say(message.Quiet, "%s", nothing)
		return
	}
	w.Assistant.reset()
	w.setHistory(h, at)
	w.Cuts.follow(at)
}

// LastStep returns the path of the step at the cursor, or of the move that made the goal there.
func (w *Workbench) LastStep() (path prover.Path, found bool) {
	if !w.cursor.Node.IsOpen() {
		return w.cursor.Path, true
	}
	return moves.Start(w.Proof(), w.cursor.Path.Parent()), w.cursor.Path != ""
}

// Prune takes back the steps from the cursor up, or the move that made the goal there.
func (w *Workbench) Prune() {
	path, found := w.LastStep()
	if !found {
		w.say(message.Quiet, "There is no step to take back.")
		return
	}
	w.Commit(w.Proof().Prune(path), path)
}

// Comment writes commentary on the step at path, and leaves the cursor where it is.
func (w *Workbench) Comment(path prover.Path, text string) {
	cursor := w.cursor.Path
	w.Commit(w.Proof().Comment(path, text), path)
	w.MoveTo(cursor)
}

// Outcome says whether the sequent is settled, by a proof that the kernel has checked or by a confirmed model.
func (w *Workbench) Outcome() (verdict prover.Verdict, settled bool) {
	switch {
	case w.Verdicts.Checked:
		return prover.Proved, true
	case w.Model.Confirmed != nil:
		return prover.Refuted, true
	}
	return prover.Unknown, false
}

// Cancel ends the search that the user asked for, or else those that run unasked.
func (w *Workbench) Cancel() {
	cancelled := w.Assistant.cancel()
	if !cancelled {
		judging, listing := w.Verdicts.Cancel(), w.Answers.Cancel()
		cancelled = judging || listing
	}
	if cancelled {
		w.say(message.Quiet, "Cancelled.")
	}
}

// Close ends all work, and gives up what is unsaved.
func (w *Workbench) Close() {
	w.Assistant.reset()
	w.Cuts.End()
	w.Verdicts.Close()
	w.Answers.Cancel()
	w.Model.job.Stop()
	w.Document.markSaved()
}

// ToggleFollow makes the candidate answer that of the subtree at the cursor, or of the whole proof again.
func (w *Workbench) ToggleFollow() (follows bool) {
	w.answersFollow = !w.answersFollow
	w.readAnswers()
	return w.answersFollow
}

func (w *Workbench) readAnswers() {
	if w.answersFollow {
		w.Answers.Follow(w.Proof(), w.cursor.Path)
	} else {
		w.Answers.Follow(w.Proof(), "")
	}
	w.Answers.Advise(w.cursor.Path, w.policy.showsAnswers())
}

// Names returns the symbols of the sequent.
func (w *Workbench) Names() (names []string) {
	for _, symbol := range w.Proof().Sequent().Symbols() {
		names = append(names, symbol.Name)
	}
	return names
}

// Calculus returns the proof's rules.
func (w *Workbench) Calculus() *calculus.Calculus { return w.Proof().Calculus() }

// rules is what can be asked about that calculus.
func (w *Workbench) rules() *rules.Calculus { return calculi.Rules(w.Calculus()) }

// Logic returns the proof's logic.
func (w *Workbench) Logic() sequent.Logic { return w.Proof().Logic() }
