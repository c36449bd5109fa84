package watchdog

import (
	"fmt"
	"time"
)

// progress shows on a terminal that a long search is still going.
type progress struct {
	Watchdog
	// ticks is nil without a terminal.
	ticks   <-chan time.Time
	start   time.Time
	isShown bool
}

func (w Watchdog) newProgress() *progress {
	p := &progress{Watchdog: w, start: time.Now()}
	if w.Progress != nil {
		p.ticks = time.Tick(time.Second)
	}
	return p
}

func (p *progress) show() {
	p.isShown = true
	taken := time.Since(p.start).Round(time.Second)
	fmt.Fprintf(p.Progress, "\rsearching: %v of %v; Ctrl-C stops\x1b[K", taken, p.Limits.Time)
}

func (p *progress) clear() {
	if p.isShown {
		fmt.Fprint(p.Progress, "\r\x1b[K")
	}
}
