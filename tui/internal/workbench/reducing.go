package workbench

import (
	"context"

	"github.com/gentzen/gentzen/internal/words"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/cuts"
	"github.com/gentzen/gentzen/tui/internal/analysis"
	"github.com/gentzen/gentzen/tui/internal/jobs"
	"github.com/gentzen/gentzen/tui/internal/message"
)

// reducing is the assistant's activity during a single reduction.
const reducing = "Reducing"

// Reduce makes the chosen cut's reduction, on the given side if there is a choice. A cut that has to wait leads to
// the one above it instead.
func (c *Cuts) Reduce(side cuts.Side) {
	a := c.bench.Assistant
	if a.IsPlaying() {
		c.Stop()
	}
	switch activity := a.Activity(); {
	case activity == reducing, c.Chosen != nil && !c.Chosen.IsKnown:
		c.queued = append(c.queued, side)
	case activity != "":
		c.bench.say(message.Quiet, "%s… Wait for that, or press esc.", activity)
	default:
		c.reduce(side)
	}
}

func (c *Cuts) reduce(side cuts.Side) {
	w, chosen := c.bench, c.Chosen
	switch {
	case chosen == nil:
		c.sayNoneIsLeft()
		return
	case chosen.Obstacle != nil:
		c.fail(chosen.Obstacle)
		return
	case chosen.HasToWait():
		c.chooseFrom(chosen.Path, nil)
		return
	}
	c.Side = side
	reduction, isPlaying := analysis.OnSide(chosen.Cut, side), w.Assistant.IsPlaying()
	w.Assistant.search(reducing, func(ctx context.Context) func() {
		next, err := reduction.Make(ctx)
		return func() {
			if err != nil {
				c.fail(err)
				return
			}
			c.reduced(next, reduction, chosen)
		}
	})
	w.Assistant.playback.playing = isPlaying
}

func (c *Cuts) reduced(next *prover.Proof, reduction cuts.Reduction, old *ChosenCut) {
	w := c.bench
	isPlaying := w.Assistant.IsPlaying()
	c.commit(next, old.Path)
	if isPlaying { // only topmost first is sure to end
		c.chooseFrom("", nil)
	} else {
		c.chooseFrom(old.Path, old.Formula)
	}
	w.Assistant.playback.playing = isPlaying && c.Chosen != nil
	if c.Chosen == nil {
		c.queued = nil
	}
	switch {
	case isPlaying:
	case !old.HasChoice():
		w.say(message.Plain, "Done, %s: %s.", reduction.Name, reduction.Progress)
	case reduction.Side == cuts.Left:
		w.say(message.Plain, "Took the left side. For the right one instead, press u and then 2.")
	default:
		w.say(message.Plain, "Took the right side. For the left one instead, press u and then 1.")
	}
}

func (c *Cuts) fail(err error) {
	c.Stop()
	c.bench.say(message.Warning, "Not reduced: %v.", err)
}

// commit makes a later stage the present proof. The steps that it replaces were no dead end, so the history is
// given a path with no node to keep them at: no step has a third premise.
func (c *Cuts) commit(p *prover.Proof, at prover.Path) {
	w := c.bench
	w.Assistant.reset()
	w.Document.wasReduced = true
	const noPremise = 2
	w.setHistory(w.history.Do(p, at.Premise(noPremise)), at)
	c.All = cuts.All(p)
}

// goOn makes the next reduction of a play, or one that is queued, now that the chosen cut is known.
func (c *Cuts) goOn() {
	w, a := c.bench, c.bench.Assistant
	switch {
	case a.IsPlaying():
		pause, clock := a.playback.interval(), w.env.Host.Clock
		w.env.Runner.Start(&a.job, func(ctx context.Context, post jobs.Post) {
			clock.Sleep(ctx, pause)
			post(func() { c.reduce(c.Side) })
		})
	case len(c.queued) > 0:
		side := c.queued[0]
		c.queued = c.queued[1:]
		c.reduce(side)
	}
}

// Stop pauses the play or cancels the run, and reports whether there was either.
func (c *Cuts) Stop() (wasRunning bool) {
	a := c.bench.Assistant
	wasPlaying := a.IsPlaying()
	c.queued = nil
	return a.cancel() || wasPlaying
}

// TogglePlay makes the reductions one after another, or pauses that.
func (c *Cuts) TogglePlay() {
	a := c.bench.Assistant
	wasPlaying := a.IsPlaying()
	c.Stop()
	switch {
	case wasPlaying:
	case c.Chosen == nil:
		c.sayNoneIsLeft()
	default:
		a.playback.playing = true
		if c.Chosen.IsKnown {
			c.reduce(c.Side)
		}
	}
}

// RunToEnd eliminates every cut as one step of undo. At a limit it keeps the stage that it has reached.
func (c *Cuts) RunToEnd() {
	if c.Chosen == nil {
		c.sayNoneIsLeft()
		return
	}
	c.Stop()
	w, p, at, side := c.bench, c.bench.Proof(), c.Chosen.Path, c.Side
	w.Assistant.search("Eliminating", func(ctx context.Context) func() {
		run := analysis.Eliminate(ctx, p, at, side)
		return func() {
			c.commit(run.Proof, at)
			c.queued = nil
			c.chooseFrom("", nil)
			c.report(run)
		}
	})
}

func (c *Cuts) report(run analysis.Run) {
	reductions := words.Plural(run.Reductions, "reduction")
	if run.Stopped == nil {
		c.bench.say(message.Good, "Made %s. Press u to take that back in one step.", reductions)
		return
	}
	c.bench.say(message.Warning, "Stopped after %s, at %s with %s left: %v.", reductions,
		words.Plural(run.Proof.Root().Steps(), "step"), words.Plural(len(c.All), "cut"), run.Stopped)
}

// Show starts afresh from the stage that a proof reaches in some reductions, as a page of a lesson does.
// shown gets that stage once it is there.
func (c *Cuts) Show(p *prover.Proof, side cuts.Side, reductions int, shown func(*prover.Proof)) {
	w := c.bench
	c.Stop()
	w.with(Auto, func() {
		w.Assistant.search("Eliminating", func(ctx context.Context) func() {
			run := analysis.Reduce(ctx, p, side, reductions)
			return func() {
				w.Replace(run.Proof)
				shown(run.Proof)
				c.IsOn, c.Side, c.StepsBefore = true, side, p.Root().Steps()
				c.All = cuts.All(run.Proof)
				c.chooseFrom("", nil)
				if run.Stopped != nil {
					c.report(run)
				}
			}
		})
	})
}
