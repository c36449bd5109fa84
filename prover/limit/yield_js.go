package limit

import (
	"context"
	"runtime"
	"syscall/js"
	"time"
)

// turnLength is how long work runs before it gives way. A key takes several events to reach the screen,
// and each may wait for a turn to end.
const turnLength = 4 * time.Millisecond

// A turn is shared by all the contexts and goroutines of one piece of work. Once it is over, each of
// them gives way at its next poll, and the first to come back begins the next.
type turn struct {
	began   time.Time
	giveWay func()
}

type turnKey struct{}

type yieldingContext struct {
	context.Context
	turn *turn
}

func (c yieldingContext) Err() error {
	if time.Since(c.turn.began) > turnLength {
		c.turn.giveWay()
		c.turn.began = time.Now()
	}
	return c.Context.Err()
}

func withTurn(ctx context.Context, t *turn) context.Context {
	return yieldingContext{context.WithValue(ctx, turnKey{}, t), t}
}

// The first turn is over already, so that the frame is drawn before the jobs that a key starts.
func inBackground(ctx context.Context) context.Context {
	return withTurn(ctx, &turn{giveWay: awaitEventLoop})
}

func yielding(ctx context.Context) context.Context {
	inherited, ok := ctx.Value(turnKey{}).(*turn)
	if ok {
		return yieldingContext{ctx, inherited}
	}
	// Somebody waits for this work. It lets its limits be watched, and background work stays parked meanwhile.
	return withTurn(ctx, &turn{began: time.Now(), giveWay: runtime.Gosched})
}

// awaitEventLoop parks the goroutine until JavaScript has had control. Each parked goroutine is woken by an event
// of its own, so keys get in between them. The event is a message, because browsers delay timers:
// by 4 ms when nested, and by a second in a hidden tab.
func awaitEventLoop() {
	woken := make(chan struct{})
	wake := js.FuncOf(func(js.Value, []js.Value) any {
		close(woken)
		return nil
	})
	defer wake.Release()
	channel := js.Global().Get("MessageChannel").New()
	receiver := channel.Get("port1")
	defer receiver.Call("close")
	receiver.Set("onmessage", wake)
	channel.Get("port2").Call("postMessage", nil)
	<-woken
}
