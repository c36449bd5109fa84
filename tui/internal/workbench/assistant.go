package workbench

import (
	"context"

	"github.com/gentzen/gentzen/answers"
	"github.com/gentzen/gentzen/internal/words"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/tutor"
	"github.com/gentzen/gentzen/tui/internal/analysis"
	"github.com/gentzen/gentzen/tui/internal/jobs"
	"github.com/gentzen/gentzen/tui/internal/message"
)

// An Assistant runs the searches that the user asks for, one at a time. Any change by hand ends them.
type Assistant struct {
	bench    *Workbench
	job      jobs.Job
	activity string
	playback playback
	hint     *Hint
	// hinted is the proof that the last hint came from. In a book's calculus the next one follows it, so that
	// one hint never undoes the structural steps of another.
	hinted *prover.Proof
}

// Activity says what search is under way, or returns "".
func (a *Assistant) Activity() string {
	if !a.job.Running() {
		return ""
	}
	return a.activity
}

func (a *Assistant) reset() {
	a.job.Stop()
	a.playback, a.hint = playback{speed: a.playback.speed}, nil
}

// cancel reports whether there was a search. The stepped one can go on from where it was.
func (a *Assistant) cancel() (wasRunning bool) {
	wasRunning = a.job.Running()
	a.job.Stop()
	a.playback.pause()
	return wasRunning
}

// search runs work under the limits. What work returns runs on the workbench's goroutine, unless the proof has changed.
func (a *Assistant) search(activity string, work func(context.Context) func()) {
	a.activity = activity
	a.playback.pause()
	env := a.bench.env
	env.Runner.StartWithin(&a.job, env.Host.Limits, func(ctx context.Context, post jobs.Post) {
		conclude := work(ctx)
		post(func() {
			a.job.Stop()
			conclude()
		})
	})
}

// onGoal gives a kind of help with the open goal at the cursor.
func (a *Assistant) onGoal(h Help, give func(p *prover.Proof, path prover.Path)) {
	w := a.bench
	if w.OnOpenGoal() {
		w.with(h, func() { give(w.Proof(), w.cursor.Path) })
	}
}

// FinishGoal proves the goal at the cursor, or the first one above it.
func (a *Assistant) FinishGoal() {
	w := a.bench
	if n := w.cursor.Node; !n.IsOpen() && n.OpenGoals() > 0 {
		w.Jump(true)
	}
	a.onGoal(Auto, func(p *prover.Proof, path prover.Path) {
		a.search("Searching", func(ctx context.Context) func() {
			result := p.Finish(ctx, path)
			return func() { a.finished(path, result) }
		})
	})
}

func (a *Assistant) finished(path prover.Path, result prover.Result) {
	w := a.bench
	switch n := w.Proof().At(path); result.Verdict {
	case prover.Proved:
		w.Commit(result.Proof, path)
		if result.Proof.Root().OpenGoals() > 0 { // else the kernel's word is the news
			w.say(message.Good, "Closed in %s.", words.Plural(result.Proof.At(path).Steps(), "step"))
		}
	case prover.Unknown:
		w.say(message.Warning, "Unknown: %s", message.Sentence(result.Reason.Error()))
	default:
		status := tutor.Status{Verdict: prover.Refuted, Countermodel: result.Countermodel}
		w.Verdicts.Goals[n] = analysis.Goal{Status: status, Path: path, LostAt: w.Verdicts.Goals[n].LostAt}
		if len(n.OpenTerms()) > 0 {
			w.say(message.Bad, "No values of the open terms close all the goals that share them. See the countermodel.")
		} else {
			w.say(message.Bad, "This goal has no proof in %v. See the countermodel.", w.Logic())
		}
	}
}

// FinishAll proves every open goal that it can.
func (a *Assistant) FinishAll() {
	w, p := a.bench, a.bench.Proof()
	w.with(Auto, func() {
		a.search("Searching", func(ctx context.Context) func() {
			next, failure := tutor.FinishAll(ctx, p)
			return func() {
				w.Commit(next, "")
				left := words.Plural(next.Root().OpenGoals(), "goal")
				switch {
				case failure == nil:
				case failure.Verdict == prover.Unknown:
					w.say(message.Warning, "%s left. Unknown: %s", left, message.Sentence(failure.Reason.Error()))
				default:
					w.say(message.Bad, "%s left; one has a countermodel.", left)
				}
			}
		})
	})
}

// SafeSteps makes the steps on the goal at the cursor that cannot lose a proof.
func (a *Assistant) SafeSteps() {
	w := a.bench
	a.onGoal(Auto, func(p *prover.Proof, path prover.Path) {
		a.search("Making the safe steps", func(ctx context.Context) func() {
			next := tutor.SafeSteps(ctx, p, path)
			return func() {
				if next == p {
					w.say(message.Quiet, "No step is safe here: each one involves a choice.")
					return
				}
				w.Commit(next, path)
				w.say(message.Plain, "Made %s that cannot lose a proof.", words.Plural(next.At(path).Steps(), "step"))
			}
		})
	})
}

// Load replaces the proof with the one that find makes. what names it for the user.
func (a *Assistant) Load(what string, find func(context.Context) (*prover.Proof, error)) {
	w := a.bench
	w.with(Auto, func() {
		a.search("Building the proof", func(ctx context.Context) func() {
			next, err := find(ctx)
			return func() {
				if next == nil {
					w.say(message.Warning, "No proof was built: %v.", err)
					return
				}
				w.Commit(next, "")
				w.say(message.Plain, "Loaded the proof of %s. Press u for your own.", what)
			}
		})
	})
}

// CheckAnswer says whether an answer is correct and minimal. name is how the answer is written.
func (a *Assistant) CheckAnswer(name string, answer answers.Answer) {
	w, p := a.bench, a.bench.Proof()
	w.with(Hints, func() {
		a.search("Checking the answer", func(ctx context.Context) func() {
			judgement, err := answer.Check(ctx, p)
			covering := ""
			if err == nil && judgement.Correct && judgement.Needless == nil {
				schema, limit := answer.Schema(ctx, p)
				covering = " It is covered by " + schema.Format(w.env.Writer.Signs) + "."
				if limit != nil {
					covering = " Its schema is unknown: " + limit.Error() + "."
				}
			}
			return func() {
				switch {
				case err != nil:
					w.say(message.Warning, "Unknown: %v.", err)
				case !judgement.Correct && !w.Answers.Minimal.GoalOnly && answer.IsGoalOnly(p) && hasOtherBinders(p):
					w.say(message.Plain, "%s is not correct as a whole answer: the other quantifiers get no terms. After O, they may take any.", name)
				case judgement.Needless != nil:
					needless := w.env.Writer.Pair(*judgement.Needless)
					w.say(message.Plain, "%s contains the answer of a proof; not minimal: %s is needless.", name, needless)
				default:
					w.say(message.Plain, "%s is %s.%s", name, judgement.Format(w.env.Writer.Signs), covering)
				}
			}
		})
	})
}

// hasOtherBinders reports whether the root has quantifiers besides the goal's variables.
func hasOtherBinders(p *prover.Proof) bool {
	return len(p.Sequent().Binders()) > len(answers.GoalVariables(p))
}
