package tui

import (
	"context"
	"errors"
	"slices"
	"time"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/prover/tutor"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/tui/internal/look"
)

// helper holds the searches that the user asked for. Any change by hand ends them.
type helper struct {
	job     job
	doing   string
	stepper tutor.Stepper
	owed    int // steps of the search that were asked for while one was under way
	playing bool
	speed   int
	hinted  *hinted
}

type hinted struct {
	path  prover.Path
	step  step.Step
	doses int
}

func (h *helper) stop() {
	h.job.stop()
	*h = helper{speed: h.speed}
}

// background runs work under the limits. What work returns runs on the UI's goroutine, unless the proof has changed.
func (e *explorer) background(doing string, work func(context.Context) func()) {
	e.helper.doing = doing
	limits := e.app.Limits
	e.app.startWithin(&e.helper.job, limits, func(ctx context.Context, post func(func())) {
		result := work(ctx)
		post(func() {
			e.helper.job.stop()
			e.app.prompt = nil // its choices were made for the proof as it was
			result()
		})
	})
}

func (e *explorer) cancel() {
	switch {
	case e.helper.job.running():
		e.helper.job.stop()
		e.helper.playing, e.helper.owed = false, 0
	case e.survey.listing.running() || e.insight.judging.running() || e.panels.searching():
		e.survey.cancel()
		e.insight.judging.stop()
		e.panels.stop()
	default:
		return
	}
	e.app.say(look.Dim, "Cancelled.")
}

// note records in the file that some help was taken.
func (e *explorer) note(help string) {
	if e.policy.exercise && !slices.Contains(e.document.Used, help) {
		e.document.Used = append(slices.Clip(e.document.Used), help)
	}
}

func (e *explorer) finishGoal() {
	if !e.node().IsOpen() && e.node().OpenGoals() > 0 {
		e.moveTo(e.goalNear(e.cursor))
	}
	if !e.onOpenGoal() {
		return
	}
	p, path := e.proof(), e.cursor
	e.background("Searching", func(ctx context.Context) func() {
		result := p.Finish(ctx, path)
		return func() {
			if result.Verdict != prover.Proved {
				e.reportFailure(path, result)
				return
			}
			e.note("auto")
			e.commit(result.Proof, path)
			e.app.say(look.Good, "Closed in %s.", plural(result.Proof.At(path).Steps(), "step"))
		}
	})
}

func (e *explorer) reportFailure(path prover.Path, result prover.Result) {
	if result.Verdict == prover.Unknown {
		e.app.say(look.Warn, "Unknown: %s", sentence(result.Reason.Error()))
		return
	}
	e.insight.statuses[path] = tutor.Status{Verdict: prover.Refuted, Countermodel: result.Countermodel}
	e.panels.showCountermodel()
	if len(e.proof().At(path).OpenTerms()) > 0 {
		e.app.say(look.Bad, "No values of the open terms close all the goals that share them. See the countermodel.")
	} else {
		e.app.say(look.Bad, "This goal has no proof in %v. See the countermodel.", e.proof().Logic())
	}
}

func (e *explorer) finishAll() {
	p := e.proof()
	e.background("Searching", func(ctx context.Context) func() {
		next, failure := tutor.FinishAll(ctx, p)
		return func() {
			e.note("auto")
			switch e.commit(next, ""); {
			case failure == nil:
			case failure.Verdict == prover.Unknown:
				e.app.say(look.Warn, "%s left. Unknown: %s", plural(next.Root().OpenGoals(), "goal"), sentence(failure.Reason.Error()))
			default:
				e.app.say(look.Bad, "%s left; one has a countermodel.", plural(next.Root().OpenGoals(), "goal"))
			}
		}
	})
}

func (e *explorer) safeSteps() {
	if !e.onOpenGoal() {
		return
	}
	p, path := e.proof(), e.cursor
	e.background("Making the safe steps", func(ctx context.Context) func() {
		next := tutor.SafeSteps(ctx, p, path)
		return func() {
			if next == p {
				e.app.say(look.Dim, "No step is safe here: each one involves a choice.")
				return
			}
			e.note("auto")
			e.commit(next, path)
			e.app.say(look.Base, "Made %s that cannot lose a proof.", plural(next.At(path).Steps(), "step"))
		}
	})
}

func (e *explorer) hint() {
	if !e.onOpenGoal() {
		return
	}
	if h := e.helper.hinted; h != nil && h.path == e.cursor {
		e.giveHint(h)
		return
	}
	p, path := e.proof(), e.cursor
	e.background("Looking for a hint", func(ctx context.Context) func() {
		s, err := tutor.Hint(ctx, p, path)
		return func() {
			switch e.note("hints"); {
			case errors.Is(err, tutor.ErrUnprovable):
				e.check()
				e.app.say(look.Bad, "This goal has a countermodel, so no step will prove it. Take a step back with u or x.")
			case err != nil:
				e.app.say(look.Warn, "No hint: %s", sentence(err.Error()))
			default:
				e.helper.hinted = &hinted{path: path, step: s}
				e.giveHint(e.helper.hinted)
			}
		}
	})
}

func (e *explorer) giveHint(h *hinted) {
	e.moveTo(h.path)
	s, goal, n := h.step, e.node().Goal(), e.app.look.Notation
	if goal.At(s.At) != nil && s.Rule != step.Gather {
		e.place = s.At
	}
	h.doses++
	card, _ := tutor.CardFor(e.proof().Logic(), s.Rule)
	switch {
	case h.doses == 1 && goal.At(s.At) != nil && s.Rule != step.Gather:
		e.app.say(look.Base, "Hint: work on %s. Press n again for the rule.", n.Formula(goal.At(s.At)))
	case !s.Rule.Instantiates():
		e.app.say(look.Base, "Hint: use %s, %s. Enter or : has it.", s.Name(n, goal), card.Title)
	case h.doses == 2:
		e.app.say(look.Base, "Hint: use %s, %s. Press n again for the term.", s.Name(n, goal), card.Title)
	case s.Term.Kind() == sequent.Open && !slices.ContainsFunc(e.node().OpenTerms(), s.Term.Equal):
		e.app.say(look.Base, "Hint: use %s with any term; you can leave it open.", s.Name(n, goal))
	default:
		e.app.say(look.Base, "Hint: use %s.", s.Label(n, goal))
	}
}

// pauses are the speeds of play; the middle one is the first.
var pauses = [...]time.Duration{4 * time.Second, 2 * time.Second, time.Second, 400 * time.Millisecond, 100 * time.Millisecond}

func (h *helper) pause() time.Duration { return pauses[len(pauses)/2+h.speed] }

func (e *explorer) changeSpeed(by int) {
	e.helper.speed = look.Clamp(e.helper.speed+by, -len(pauses)/2, len(pauses)/2)
	e.app.say(look.Dim, "The search plays a step every %v.", e.helper.pause())
}

func (e *explorer) togglePlay() {
	if e.helper.playing {
		e.helper.job.stop()
		e.helper.playing = false
		return
	}
	e.helper.playing = true
	e.stepSearch(0)
}

func (e *explorer) stepOnce() {
	if e.helper.job.running() && e.helper.doing == "Stepping" && !e.helper.playing {
		e.helper.owed++
		return
	}
	e.helper.playing = false
	e.stepSearch(0)
}

func (e *explorer) stepSearch(wait time.Duration) {
	p, stepper, cursor := e.proof(), e.helper.stepper, e.cursor
	e.helper.doing = "Stepping"
	e.app.start(&e.helper.job, func(ctx context.Context, post func(func())) {
		if !pause(ctx, wait) {
			return
		}
		stepper, move := stepper.Step(p, cursor)
		post(func() {
			e.helper.job.stop()
			e.app.prompt, e.helper.stepper, e.helper.hinted = nil, stepper, nil
			e.note("auto")
			e.setHistory(e.history.Do(move.Proof, move.At), move.At)
			switch e.app.say(look.Base, "%s", move.Why); {
			case move.Done:
				e.helper.stop()
			case e.helper.playing:
				e.stepSearch(e.helper.pause())
			case e.helper.owed > 0:
				e.helper.owed--
				e.stepSearch(0)
			}
		})
	})
}
