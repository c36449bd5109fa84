package watchdog

import (
	"runtime/debug"

	"github.com/gentzen/gentzen/prover/limit"
)

// TuneCollector lets the garbage collector take its time until the heap nears the limit.
func TuneCollector(limits limit.Limits) {
	debug.SetGCPercent(400)
	debug.SetMemoryLimit(int64(limits.Memory / 10 * 7))
}

// largeInput is the size in bytes from which the garbage of reading matters.
const largeInput = 256 << 10

// CollectSooner makes the collector keep up while a large text is parsed, as its tokens far outweigh its formulas.
// After that the heap may double, where that of a small input may grow fivefold.
func CollectSooner(text string) (done func()) {
	if len(text) < largeInput {
		return func() {}
	}
	debug.SetGCPercent(50)
	return func() { debug.SetGCPercent(100) }
}
