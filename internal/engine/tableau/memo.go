package tableau

import (
	"github.com/gentzen/gentzen/internal/engine/ground"
	"github.com/gentzen/gentzen/internal/prooftree"
)

// memo remembers the outcome of states, and cuts a search that returns to one.
type memo struct {
	states map[stateKey]*memoEntry
	failed []stateKey
}

type stateKey struct {
	context uint64
	goal    ground.Lit
}

type memoEntry struct {
	proof              *prooftree.Tree
	running, revisited bool
}

// try returns the proof of a state, and calls prove only the first time. A state that comes back while prove is still
// at work on it is a loop, and fails. If that state is proved after all, the failures since its start are forgotten.
func (m *memo) try(key stateKey, prove func() *prooftree.Tree) *prooftree.Tree {
	if known := m.states[key]; known != nil {
		known.revisited = known.revisited || known.running
		return known.proof
	}
	if m.states == nil {
		m.states = map[stateKey]*memoEntry{}
	}
	current, mark := &memoEntry{running: true}, len(m.failed)
	m.states[key] = current
	proof := prove()
	current.proof, current.running = proof, false
	switch {
	case proof == nil:
		m.failed = append(m.failed, key)
	case current.revisited: // failures since then took this state for unprovable
		for _, stale := range m.failed[mark:] {
			delete(m.states, stale)
		}
		m.failed = m.failed[:mark]
	}
	return proof
}

func mixBits(n uint64) uint64 {
	n = (n + 0x9e3779b97f4a7c15) * 0xbf58476d1ce4e5b9
	n = (n ^ n>>30) * 0x94d049bb133111eb
	return n ^ n>>31
}
