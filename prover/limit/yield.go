package limit

import "context"

// In a browser, Go has one thread and never interrupts a goroutine. Timers fire only when the running goroutine
// gives way, and keys arrive only when all of them wait. So there, work gives way when it polls its context,
// with Err or context.Cause. Elsewhere these functions return the context that they are given.

// InBackground returns a context for work that must not hold up a browser's event loop.
// That work must not run inside a call from JavaScript, which the event loop waits for.
func InBackground(ctx context.Context) context.Context { return inBackground(ctx) }

// Yielding returns a context whose polls give way to timers and other goroutines, and to the event loop
// if it descends from InBackground. A context from context.WithCancel and the like needs it,
// as its polls do not reach its parent. One from Apply has it already.
func Yielding(ctx context.Context) context.Context { return yielding(ctx) }
