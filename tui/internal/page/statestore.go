package page

import (
	"context"
	"crypto/rand"
	"encoding/json"
	"errors"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/gentzen/gentzen/tui/internal/host"
)

// A StateStore is one tab's host.StateStore. Each tab autosaves under a key of its own,
// so none overwrites another's work.
type StateStore struct {
	store Store
	clock host.Clock

	mutex sync.Mutex
	key   string
	// Writes are numbered when they are asked for; written is the number of the last one made.
	asked, written int
}

// A storedAutosave is what a key holds.
type storedAutosave struct {
	Text   string      `json:"text"`
	Origin host.Origin `json:"origin"`
	Time   time.Time   `json:"time"`
}

// NewStateStore returns that of a tab that has just been loaded.
func NewStateStore(store Store, clock host.Clock) *StateStore {
	s := &StateStore{store: store, clock: clock}
	s.SetAside()
	return s
}

// SetAside takes a new key, so that what is autosaved now counts as old. It drops the writes that are still to come.
func (s *StateStore) SetAside() {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.asked++
	s.key, s.written = unsavedPrefix+rand.Text(), s.asked
	s.store.Hold(s.key)
}

// Autosave implements host.StateStore.
func (s *StateStore) Autosave(work *host.Work) func(context.Context) error {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.asked++
	number := s.asked
	return func(ctx context.Context) error {
		if work == nil {
			s.inTurn(number, s.store.Remove)
			return nil
		}
		text, err := work.Encode(ctx)
		if err != nil {
			return err
		}
		record, _ := json.Marshal(storedAutosave{string(text), work.Origin, s.clock.Now()}) // strings and a time
		s.inTurn(number, func(key string) { s.store.Set(key, string(record)) })
		return nil
	}
}

func (s *StateStore) inTurn(number int, write func(key string)) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if number >= s.written {
		s.written = number
		write(s.key)
	}
}

// Rescue implements host.StateStore. Only work that cannot be encoded gets here.
func (*StateStore) Rescue(*host.Work) (string, error) {
	return "", errors.New("a browser has no other place for it")
}

// OldAutosave returns the work under a key, whichever tab holds that.
func (s *StateStore) OldAutosave(key string) (autosave host.OldAutosave, exists bool) {
	var saved storedAutosave
	record, _ := s.store.Get(key)
	if !strings.HasPrefix(key, unsavedPrefix) || json.Unmarshal([]byte(record), &saved) != nil {
		return host.OldAutosave{}, false
	}
	return host.OldAutosave{Path: key, Text: saved.Text, Origin: saved.Origin, Time: saved.Time}, true
}

// OldAutosaves implements host.StateStore.
func (s *StateStore) OldAutosaves() (found []host.OldAutosave) {
	for _, key := range s.store.Keys() {
		if autosave, exists := s.OldAutosave(key); exists && key != s.key && !s.store.IsHeldElsewhere(key) {
			found = append(found, autosave)
		}
	}
	slices.SortFunc(found, func(a, b host.OldAutosave) int { return b.Time.Compare(a.Time) })
	return found
}

// Discard implements host.StateStore.
func (s *StateStore) Discard(autosave host.OldAutosave) { s.store.Remove(autosave.Path) }

// History implements host.StateStore.
func (s *StateStore) History() []string {
	text, _ := s.store.Get(historyKey)
	return host.HistoryIn(text)
}

// Remember implements host.StateStore.
func (s *StateStore) Remember(line string) {
	s.store.Set(historyKey, host.HistoryWith(s.History(), line))
}
