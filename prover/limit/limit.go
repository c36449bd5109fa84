// Package limit bounds searches in time and memory. A search that meets a limit
// stops with the context's cause, which names it.
package limit

import (
	"context"
	"fmt"
	"runtime"
	"runtime/metrics"
	"time"
)

// Limits are the bounds on one search. A zero field takes its default.
type Limits struct {
	Time   time.Duration
	Memory uint64 // bytes, for the whole process
}

// The defaults.
const (
	DefaultTime   = 10 * time.Second
	DefaultMemory = 1 << 30
)

// Reached is the error of a search that met a limit.
type Reached struct {
	// Kind is "time" or "memory", or names a bound of the search itself.
	Kind string
	// Value is the limit as people write it, such as "10s".
	Value string
}

func (r *Reached) Error() string {
	return fmt.Sprintf("the %s limit of %s was reached", r.Kind, r.Value)
}

// TimeReached returns the error for the time limit.
func (l Limits) TimeReached() error { return &Reached{"time", l.Time.String()} }

// Apply returns a context that ends when a limit is reached. The caller must call stop.
func (l Limits) Apply(parent context.Context) (ctx context.Context, stop context.CancelFunc) {
	if l.Time == 0 {
		l.Time = DefaultTime
	}
	if l.Memory == 0 {
		l.Memory = DefaultMemory
	}
	timed, stop := context.WithTimeoutCause(parent, l.Time, l.TimeReached())
	ctx, cancel := context.WithCancelCause(timed)
	go watch(ctx, l.Memory, cancel)
	return ctx, stop
}

// watch ends the search while the heap still has room for the garbage collector to work in.
func watch(ctx context.Context, memory uint64, cancel context.CancelCauseFunc) {
	samples := []metrics.Sample{
		{Name: "/gc/heap/live:bytes"}, {Name: "/memory/classes/heap/objects:bytes"}, {Name: "/memory/classes/heap/stacks:bytes"},
	}
	tight := func() bool {
		metrics.Read(samples)
		live, objects, stacks := samples[0].Value.Uint64(), samples[1].Value.Uint64(), samples[2].Value.Uint64()
		// A stack grows by doubling, and the runtime aborts at 1 GB.
		return live+2*stacks > memory/2 || objects+2*stacks > memory/10*8 || stacks > 400<<20
	}
	ticker := time.NewTicker(5 * time.Millisecond)
	defer ticker.Stop()
	for collected := false; ; {
		select {
		case <-ctx.Done():
			return
		case <-ticker.C:
		}
		switch {
		case !tight():
			collected = false
		case !collected: // it may be garbage, or what an earlier search left
			runtime.GC()
			collected = true
		default:
			cancel(&Reached{"memory", Bytes(memory)})
		}
	}
}

// Bytes writes an amount of memory in the largest unit that divides it.
func Bytes(n uint64) string {
	units := []string{"B", "KiB", "MiB", "GiB"}
	for len(units) > 1 && n > 0 && n%1024 == 0 {
		n, units = n/1024, units[1:]
	}
	return fmt.Sprintf("%d %s", n, units[0])
}
