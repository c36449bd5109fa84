package workbench

import (
	"context"
	"slices"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/cuts"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/tui/internal/analysis"
	"github.com/gentzen/gentzen/tui/internal/jobs"
	"github.com/gentzen/gentzen/tui/internal/message"
)

// Cuts is cut elimination. While it is on, one cut is chosen, and its reductions are on offer.
// This file chooses the cut, and reducing.go makes the reductions.
type Cuts struct {
	IsOn bool
	// All are the paths of the proof's cuts and lemmas, each after those above it.
	All []prover.Path
	// Chosen is nil once no cut is left.
	Chosen *ChosenCut
	// Side is the one that is taken at a choice.
	Side      cuts.Side
	Lookahead analysis.Lookahead
	// StepsBefore is the size of the proof when the elimination began.
	StepsBefore int

	bench      *Workbench
	inspecting jobs.Job
	// queued are the reductions that were asked for while another was under way, each by its side.
	queued []cuts.Side
}

// A ChosenCut is the one that is to be reduced next.
type ChosenCut struct {
	// Cut has only its Path until it IsKnown.
	cuts.Cut
	Node    *prover.Node
	IsKnown bool
	// Obstacle, if set, says why it cannot be reduced.
	Obstacle error
}

// HasChoice reports whether there is a reduction on either side.
func (c *ChosenCut) HasChoice() bool { return c != nil && len(c.Reductions) > 1 }

// HasToWait reports whether a cut above has to be reduced first.
func (c *ChosenCut) HasToWait() bool { return c.IsKnown && c.Obstacle == nil && c.Reductions == nil }

// IsTopmost reports whether there is no cut above it.
func (c *ChosenCut) IsTopmost() bool {
	return !slices.ContainsFunc(c.Node.Premises(), func(n *prover.Node) bool { return !n.CutFree() })
}

// IsDue reports whether the proof is finished and has a cut that the user may eliminate.
func (c *Cuts) IsDue() bool {
	w, root := c.bench, c.bench.Proof().Root()
	return !c.IsOn && w.policy.Auto && w.rules().EliminatesCuts() && root.OpenGoals() == 0 && !root.CutFree()
}

// Begin turns the elimination on, at the cut nearest to the cursor. If there is none to work on, it says what to do.
func (c *Cuts) Begin() {
	w, p := c.bench, c.bench.Proof()
	isFinished := func(path prover.Path) bool { return p.At(path).OpenGoals() == 0 }
	switch all := cuts.All(p); {
	case !w.rules().EliminatesCuts():
		w.say(message.Warning, "Cut is needed in FO⊃: some of its sequents have no proof without it. "+
			"Cuts can be eliminated in LK and LJ.")
	case all == nil:
		w.say(message.Quiet, "This proof has no cut. To make one on an open goal, press : and type cut. "+
			"The lesson “Cut elimination” has one ready.")
	case !slices.ContainsFunc(all, isFinished):
		w.say(message.Warning,
			"A goal above the cut is open. Finish both premises first: g goes to the next open goal.")
	default:
		w.with(Auto, func() {
			w.Assistant.reset()
			c.IsOn, c.Side, c.StepsBefore, c.All = true, cuts.Left, p.Root().Steps(), all
			if at := w.cursor.Path; at != "" && slices.Contains(all, at) { // the root is where the cursor rests anyway
				c.choose(at)
			} else {
				c.chooseFrom(at, nil)
			}
		})
	}
}

// End turns it off, and leaves the proof as it is.
func (c *Cuts) End() {
	c.forget()
	c.IsOn, c.All, c.queued = false, nil, nil
}

func (c *Cuts) forget() {
	c.inspecting.Stop()
	c.Lookahead.Forget()
	c.Chosen = nil
}

// follow finds the cut to go on with, after undo or redo has changed the proof at a path.
func (c *Cuts) follow(near prover.Path) {
	if !c.IsOn {
		return
	}
	p := c.bench.Proof()
	for p.At(near) == nil {
		near = near.Parent()
	}
	c.All, c.queued = cuts.All(p), nil
	switch {
	case !c.bench.rules().EliminatesCuts(), c.All == nil && p.Root().OpenGoals() > 0:
		c.End()
	case slices.Contains(c.All, near):
		c.choose(near)
	default:
		c.chooseFrom(near, nil)
	}
}

// chooseFrom chooses the topmost finished cut from a path up, and there one on the given formula if it can.
// Failing that, it takes the first one anywhere.
func (c *Cuts) chooseFrom(from prover.Path, formula *sequent.Formula) {
	p := c.bench.Proof()
	isFinished := func(path prover.Path) bool { return p.At(path).OpenGoals() == 0 }
	isAbove := func(path prover.Path) bool { return from.Leads(path) && isFinished(path) }
	hasMoved := func(path prover.Path) bool {
		if formula == nil || !isAbove(path) {
			return false
		}
		other := p.At(path).Step().Formula
		return other != nil && other.Equal(formula)
	}
	for _, fits := range []func(prover.Path) bool{hasMoved, isAbove, isFinished, prover.Path("").Leads} {
		if i := slices.IndexFunc(c.All, fits); i >= 0 {
			c.choose(c.All[i])
			return
		}
	}
	c.forget()
}

// choose puts the cursor on a cut, and finds out in the background what can be done about it.
func (c *Cuts) choose(path prover.Path) {
	w, p := c.bench, c.bench.Proof()
	c.forget()
	c.Chosen = &ChosenCut{Path: path, Node: p.At(path)}
	w.place(path)
	w.env.Runner.StartWithin(&c.inspecting, w.env.Host.Limits, func(ctx context.Context, post jobs.Post) {
		cut, err := cuts.At(ctx, p, path)
		post(func() { c.inspected(cut, err) })
	})
}

func (c *Cuts) inspected(cut cuts.Cut, err error) {
	w := c.bench
	c.Chosen.IsKnown, c.Chosen.Obstacle = true, err
	if err == nil {
		c.Chosen.Cut = cut
	}
	if c.Chosen.HasChoice() {
		c.Lookahead.Start(w.env.Host, w.env.Runner, w.Proof(), cut.Path)
	}
	c.goOn()
}

// Choose chooses the step at a path, if it is a cut.
func (c *Cuts) Choose(path prover.Path) {
	if c.Chosen != nil && path != c.Chosen.Path && slices.Contains(c.All, path) {
		c.Stop()
		c.choose(path)
	}
}

// Jump chooses the next cut, or the previous one.
func (c *Cuts) Jump(by int) {
	if c.Chosen == nil {
		c.sayNoneIsLeft()
		return
	}
	if len(c.All) == 1 {
		c.bench.say(message.Quiet, "This is the only cut.")
	}
	c.Stop()
	c.choose(c.All[(slices.Index(c.All, c.Chosen.Path)+by+len(c.All))%len(c.All)])
}

func (c *Cuts) sayNoneIsLeft() {
	c.queued = nil
	c.bench.say(message.Quiet, "No cut is left. Press u to go back, or esc to keep this proof.")
}
