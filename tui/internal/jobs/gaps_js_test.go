package jobs_test

import (
	"context"
	"flag"
	"fmt"
	"syscall/js"
	"testing"
	"time"

	"github.com/gentzen/gentzen/prover/limit"
	"github.com/gentzen/gentzen/tui/internal/jobs"
)

// memory is the limit that the page sets.
const memory = 256 << 20

var timeLimit = flag.Duration("limit", 2*time.Second, "the time limit of each workload in BenchmarkGaps")

// threadTime is how long Node's one thread has run, so that other programs on the machine do not count.
func threadTime() (ran time.Duration) {
	fmt.Sscan(js.Global().Get("fs").Call("readFileSync", "/proc/thread-self/schedstat", "utf8").String(), &ran)
	return ran
}

// An observation is what the event loop saw of one job.
type observation struct {
	longestGap time.Duration
	// lateness runs from the loop's last round before the job was due to end. It is 0 if the job ended sooner.
	lateness time.Duration
}

// observe runs work as a job. At the first round of the event loop after due, it presses esc if told to.
func observe(b *testing.B, work workload, limits limit.Limits, due time.Duration, escape bool) (seen observation) {
	ctx, cancel := context.WithCancel(b.Context())
	defer cancel()
	start, lastRound := time.Now(), threadTime()
	lastInTime := lastRound
	var round js.Func
	var next js.Value
	endGap := func() {
		now := threadTime()
		seen.longestGap, lastRound = max(seen.longestGap, now-lastRound), now
	}
	round = js.FuncOf(func(js.Value, []js.Value) any {
		endGap()
		if time.Since(start) < due {
			lastInTime = lastRound
		} else if escape {
			cancel()
		}
		next = js.Global().Call("setImmediate", round)
		return nil
	})
	defer round.Release()
	next = js.Global().Call("setImmediate", round)
	runner := jobs.NewRunner(ctx, func(err error) { b.Error(err) })
	runner.StartWithin(&jobs.Job{}, limits, func(ctx context.Context, _ jobs.Post) { work(ctx) })
	runner.Settle()
	js.Global().Call("clearImmediate", next)
	endGap()
	if time.Since(start) >= due {
		seen.lateness = lastRound - lastInTime
	}
	return seen
}

// BenchmarkGaps reports, under Node on Linux, the longest that background work keeps the event loop waiting,
// and how late it ends at its time limit and on esc.
func BenchmarkGaps(b *testing.B) {
	if !js.Global().Get("fs").Call("existsSync", "/proc/thread-self/schedstat").Bool() {
		b.Skip("this system does not say how long a thread has run")
	}
	for _, c := range workloads(b) {
		b.Run(c.name, func(b *testing.B) {
			work := c.prepare(b)
			var gap, limitLateness, escLateness time.Duration
			for b.Loop() {
				limited := observe(b, work, limit.Limits{Time: *timeLimit, Memory: memory}, *timeLimit, false)
				escaped := observe(b, work, limit.Limits{Time: time.Hour, Memory: memory}, *timeLimit/4, true)
				gap = max(gap, limited.longestGap, escaped.longestGap)
				limitLateness, escLateness = max(limitLateness, limited.lateness), max(escLateness, escaped.lateness)
			}
			b.ReportMetric(float64(gap.Milliseconds()), "ms-gap")
			b.ReportMetric(float64(limitLateness.Milliseconds()), "ms-past-limit")
			b.ReportMetric(float64(escLateness.Milliseconds()), "ms-past-esc")
		})
	}
}
