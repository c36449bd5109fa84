package limit

import (
	"context"
	"errors"
	"sync"
	"syscall/js"
	"testing"
	"time"
)

// spin polls until ctx ends. It gives up in the end, as nothing else could stop it.
func spin(ctx context.Context) error {
	for start := time.Now(); context.Cause(ctx) == nil && time.Since(start) < 20*time.Second; {
	}
	return context.Cause(ctx)
}

func TestTheTimeLimitStopsWorkThatNeverWaits(t *testing.T) {
	for _, parent := range []context.Context{t.Context(), InBackground(t.Context())} {
		ctx, stop := Limits{Time: 20 * time.Millisecond}.Apply(parent)
		err := spin(ctx)
		stop()
		if reached, _ := errors.AsType[*Reached](err); reached == nil || reached.Kind != "time" {
			t.Errorf("it ended because %v", err)
		}
	}
}

func TestAnEventGetsPastSeveralBusyJobs(t *testing.T) {
	all, escape := context.WithCancel(t.Context())
	key := js.FuncOf(func(js.Value, []js.Value) any {
		escape()
		return nil
	})
	defer key.Release()
	js.Global().Call("setTimeout", key, 50)
	var engines sync.WaitGroup
	for range 3 {
		limited, stop := Limits{Time: time.Minute}.Apply(InBackground(all))
		defer stop()
		derived, cancel := context.WithCancel(limited)
		defer cancel()
		for range 4 {
			engines.Go(func() {
				err := spin(Yielding(derived))
				if !errors.Is(err, context.Canceled) {
					t.Errorf("it ended because %v", err)
				}
			})
		}
	}
	engines.Wait()
}
