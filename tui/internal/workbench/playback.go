package workbench

import (
	"cmp"
	"context"
	"time"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/tutor"
	"github.com/gentzen/gentzen/tui/internal/jobs"
	"github.com/gentzen/gentzen/tui/internal/message"
)

// A playback is the state of the search that is shown move by move. Cut elimination shares its playing and speed.
type playback struct {
	stepper tutor.Stepper
	// proof is the last move's. The history may have added attempts to it, which the stepper would take for a change.
	proof   *prover.Proof
	moving  bool // a move is being worked out
	queued  int  // moves that were asked for meanwhile
	playing bool
	speed   int // 0 is the middle one of the pauses
	// gaveUp has the last words of a search that left goals open, and gaveUpAt the cursor then.
	gaveUp   string
	gaveUpAt prover.Path
}

func (s *playback) pause() { s.moving, s.playing, s.queued = false, false, 0 }

// pauses are the speeds of play.
var pauses = [...]time.Duration{
	4 * time.Second, 2 * time.Second, time.Second, 400 * time.Millisecond, 100 * time.Millisecond,
}

func (s *playback) interval() time.Duration { return pauses[len(pauses)/2+s.speed] }

// IsPlaying reports whether the search moves by itself.
func (a *Assistant) IsPlaying() bool { return a.playback.playing }

// ChangeSpeed makes the search play faster, or slower.
func (a *Assistant) ChangeSpeed(by int) {
	a.playback.speed = max(-len(pauses)/2, min(a.playback.speed+by, len(pauses)/2))
	if a.bench.Cuts.IsOn {
		a.bench.say(message.Quiet, "It plays a reduction every %v.", a.playback.interval())
		return
	}
	a.bench.say(message.Quiet, "The search plays a step every %v.", a.playback.interval())
}

// TogglePlay plays or pauses the search.
func (a *Assistant) TogglePlay() {
	if a.playback.playing {
		a.cancel()
		return
	}
	a.bench.with(Auto, func() {
		a.playback.playing = true
		a.move(0)
	})
}

// Step makes one move of the search.
func (a *Assistant) Step() {
	if a.playback.moving && !a.playback.playing {
		a.playback.queued++
		return
	}
	a.bench.with(Auto, func() {
		a.playback.playing = false
		a.move(0)
	})
}

func (a *Assistant) move(wait time.Duration) {
	w, h := a.bench, a.bench.env.Host
	if a.playback.gaveUp != "" && a.playback.gaveUpAt == w.cursor.Path {
		a.playback.pause()
		w.say(message.Warning, "The search has ended. %s", a.playback.gaveUp)
		return
	}
	p, stepper, cursor := cmp.Or(a.playback.proof, w.Proof()), a.playback.stepper, w.cursor.Path
	a.activity, a.playback.moving = "Stepping", true
	w.env.Runner.Start(&a.job, func(ctx context.Context, post jobs.Post) {
		h.Clock.Sleep(ctx, wait)
		if ctx.Err() != nil {
			return
		}
		ctx, stop := h.Limits.Apply(ctx)
		defer stop()
		stepper, move := stepper.StepWithin(ctx, p, cursor)
		post(func() { a.moved(stepper, move) })
	})
}

func (a *Assistant) moved(stepper tutor.Stepper, move tutor.Move) {
	w := a.bench
	a.job.Stop()
	w.Cuts.End()
	a.playback.stepper, a.playback.proof, a.playback.moving, a.hint = stepper, move.Proof, false, nil
	w.setHistory(w.history.Do(move.Proof, move.At), move.At)
	tone := message.Plain
	if move.Guided {
		tone = message.Warning
	}
	w.say(tone, "%s", move.Why)
	switch {
	case move.Done:
		a.reset()
		if move.Proof.Root().OpenGoals() > 0 && w.cursor.Path == move.At {
			a.playback.gaveUp, a.playback.gaveUpAt = move.Why, move.At
		}
	case a.playback.playing:
		a.move(a.playback.interval())
	case a.playback.queued > 0:
		a.playback.queued--
		a.move(0)
	}
}
