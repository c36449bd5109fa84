package analysis

import (
	"context"
	"slices"

	"github.com/gentzen/gentzen/answers"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/cuts"
	"github.com/gentzen/gentzen/tui/internal/host"
	"github.com/gentzen/gentzen/tui/internal/jobs"
)

// A Run is how far cut elimination has come.
type Run struct {
	Proof      *prover.Proof
	Reductions int
	// Stopped, if set, says why it went no further.
	Stopped error
}

// OnSide returns the reduction of a cut that is on the given side if there is a choice. The cut must have one.
func OnSide(cut cuts.Cut, side cuts.Side) cuts.Reduction {
	at := slices.IndexFunc(cut.Reductions, func(r cuts.Reduction) bool { return r.Side == side })
	return cut.Reductions[max(at, 0)]
}

// Reduce makes up to the given number of reductions, topmost cut first, and takes one side at every choice.
func Reduce(ctx context.Context, p *prover.Proof, side cuts.Side, most int) Run {
	run := Run{Proof: p}
	for ; run.Reductions < most; run.Reductions++ {
		stage, err := cuts.Next(ctx, run.Proof, side)
		if err != nil || stage.Proof == nil {
			run.Stopped = err
			break
		}
		run.Proof = stage.Proof
	}
	return run
}

// Eliminate reduces the cut at a path, unless that has to wait, and then all cuts as Reduce does.
func Eliminate(ctx context.Context, p *prover.Proof, first prover.Path, side cuts.Side) Run {
	cut, err := cuts.At(ctx, p, first)
	if err != nil || cut.Reductions == nil {
		return Reduce(ctx, p, side, AllReductions)
	}
	next, err := OnSide(cut, side).Make(ctx)
	if err != nil {
		return Run{Proof: p, Stopped: err}
	}
	run := Reduce(ctx, next, side, AllReductions)
	run.Reductions++
	return run
}

// AllReductions is more than any run can make within its limits.
const AllReductions = 1 << 30

// A Lookahead says where cut elimination ends if it always takes the left side of a choice, and where with the right.
type Lookahead struct {
	// Ends has those that are known so far.
	Ends map[cuts.Side]End
	// IsSame says that both sides lead to one proof.
	IsSame bool

	job jobs.Job
}

// An End is a run that keeps to one side, and the answer that it leaves.
type End struct {
	Run
	Answer answers.Answer
}

// Start runs the elimination to its end on both sides of the cut at a path.
func (f *Lookahead) Start(h host.Host, runner *jobs.Runner, p *prover.Proof, path prover.Path) {
	f.Forget()
	runner.Start(&f.job, func(ctx context.Context, post jobs.Post) {
		giveWay(ctx, h.Clock, p)
		find := func(side cuts.Side) End {
			limited, stop := h.QuickLimits().Apply(ctx)
			defer stop()
			end := End{Run: Eliminate(limited, p, path, side)}
			if end.Stopped == nil {
				end.Answer = answers.ResultantOf(end.Proof, "").Answer
			}
			post(func() { f.Ends[side] = end })
			return end
		}
		left, right := find(cuts.Left), find(cuts.Right)
		isSame := left.Stopped == nil && right.Stopped == nil && haveSameSteps(left.Proof.Root(), right.Proof.Root())
		post(func() { f.IsSame = isSame })
	})
}

// Forget stops the work, and drops what is known.
func (f *Lookahead) Forget() {
	f.job.Stop()
	f.Ends, f.IsSame = map[cuts.Side]End{}, false
}

func haveSameSteps(a, b *prover.Node) bool {
	s, t := a.Step(), b.Step()
	return s.Rule == t.Rule && s.At == t.At && s.Other == t.Other && a.Goal().Equal(b.Goal()) &&
		slices.EqualFunc(a.Premises(), b.Premises(), haveSameSteps)
}
