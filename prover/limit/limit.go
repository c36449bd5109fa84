// Package limit bounds searches in time and memory. A search that meets a limit
// stops with the context's cause, which names it.
//
// [Limits.Apply] makes the context to hand to a search, and [Reached] is that cause. [InBackground] and [Yielding]
// matter only in a browser.
package limit

import (
	"context"
	"fmt"
	"time"
)

// Limits are the bounds on one search. A zero field takes its default.
type Limits struct {
	Time   time.Duration
	Memory uint64 // bytes, beyond what the process holds when the search begins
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
	go watch(ctx, l.Memory, measureHeap(), cancel)
	return Yielding(ctx), stop
}

// Bytes writes an amount of memory in the largest unit that divides it.
func Bytes(n uint64) string {
	units := []string{"B", "KiB", "MiB", "GiB"}
	for len(units) > 1 && n > 0 && n%1024 == 0 {
		n, units = n/1024, units[1:]
	}
	return fmt.Sprintf("%d %s", n, units[0])
}
