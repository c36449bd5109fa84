package tui

import (
	"runtime/debug"
	"slices"
	"testing"
	"time"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/prooffile"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/testdata/play"
	"github.com/gentzen/gentzen/tui/internal/screen/explorer"
	"github.com/gentzen/gentzen/tui/internal/shell"
	"github.com/gentzen/gentzen/tui/internal/workbench"
)

func finished(b *testing.B, p *prover.Proof) *prover.Proof {
	goal, _ := p.NextGoal("", true)
	result := p.Finish(b.Context(), goal)
	if result.Verdict != prover.Proved {
		b.Fatal(result.Verdict, result.Reason)
	}
	return result.Proof
}

// underACut puts a whole proof into the right premise of a cut, so that one reduction has to write all of it anew.
func underACut(b *testing.B, p *prover.Proof) *prover.Proof {
	lemma := sequent.Place{Index: p.Root().Goal().Len(0)}
	unused := &step.Plan{Step: step.Step{Rule: step.Weakening, At: lemma}, Premises: []*step.Plan{p.Root().Plan()}}
	cut := &step.Plan{Step: step.Step{Rule: step.Cut, Formula: sequent.Top()}, Premises: []*step.Plan{nil, unused}}
	p, err := p.Replace(b.Context(), "", cut)
	if err != nil {
		b.Fatal(err)
	}
	return finished(b, p)
}

// BenchmarkReductionToFrame times a reduction on a 1,000-step proof, from the key to the frame that shows the new
// proof and names the next reduction.
func BenchmarkReductionToFrame(b *testing.B) {
	defer debug.SetGCPercent(debug.SetGCPercent(shell.GCPercent))
	for _, shape := range []struct {
		name  string
		proof *prover.Proof
	}{
		{"cut at the top", finished(b, play.Bushy(b, 1100))},
		{"cut at the root", underACut(b, finished(b, play.Deep(b, 1000)))},
	} {
		b.Run(shape.name, func(b *testing.B) {
			d := drive(b, Config{StateFolder: b.TempDir()})
			policy := workbench.Policy{Live: true, Auto: true, Hints: true, Cut: true}
			d.Push(explorer.New(d.App, explorer.Options{File: prooffile.File{Proof: shape.proof}, Policy: policy}))
			d.launch(d.Init())
			w := d.keys("X").bench()
			var times []time.Duration
			press := func(key string) {
				before := w.Proof()
				d.send(keyMessage(key))
				d.View()
				for w.Proof() == before || w.Cuts.Chosen != nil && !w.Cuts.Chosen.IsKnown {
					d.running--
					d.send(<-d.messages)
				}
				d.View()
			}
			for b.Loop() {
				time.Sleep(30 * time.Millisecond) // a held key repeats about this fast
				d.catchUp()
				start := time.Now()
				press("enter")
				times = append(times, time.Since(start))
				press("u")
			}
			slices.Sort(times)
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(float64(shape.proof.Root().Steps()), "steps")
			b.ReportMetric(times[len(times)/2].Seconds()*1000, "median-ms")
			b.ReportMetric(times[len(times)*99/100].Seconds()*1000, "p99-ms")
		})
	}
}
