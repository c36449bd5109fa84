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

// A Keeper is one tab's host.Keeper. Each tab autosaves under a key of its own, so none overwrites another's work.
type Keeper struct {
	store Store
	clock host.Clock

	mutex sync.Mutex
	key   string
	// Writes are numbered when they are asked for; written is the number of the last one made.
	asked, written int
}

// An autosave is what a key holds.
type autosave struct {
	Text   string      `json:"text"`
	Origin host.Origin `json:"origin"`
	Time   time.Time   `json:"time"`
}

// NewKeeper returns the keeper of a tab that has just been loaded.
func NewKeeper(store Store, clock host.Clock) *Keeper {
	k := &Keeper{store: store, clock: clock}
	k.SetAside()
	return k
}

// SetAside makes a leftover of what is autosaved now, and drops the writes that are still to come.
func (k *Keeper) SetAside() {
	k.mutex.Lock()
	defer k.mutex.Unlock()
	k.asked++
	k.key, k.written = unsavedPrefix+rand.Text(), k.asked
	k.store.Hold(k.key)
}

// Autosave implements host.Keeper.
func (k *Keeper) Autosave(work *host.Work) func(context.Context) error {
	k.mutex.Lock()
	defer k.mutex.Unlock()
	k.asked++
	number := k.asked
	return func(ctx context.Context) error {
		if work == nil {
			k.inTurn(number, k.store.Remove)
			return nil
		}
		text, err := work.Encode(ctx)
		if err != nil {
			return err
		}
		record, _ := json.Marshal(autosave{string(text), work.Origin, k.clock.Now()}) // strings and a time
		k.inTurn(number, func(key string) { k.store.Set(key, string(record)) })
		return nil
	}
}

func (k *Keeper) inTurn(number int, write func(key string)) {
	k.mutex.Lock()
	defer k.mutex.Unlock()
	if number >= k.written {
		k.written = number
		write(k.key)
	}
}

// Rescue implements host.Keeper. Only work that cannot be encoded gets here.
func (*Keeper) Rescue(*host.Work) (string, error) {
	return "", errors.New("a browser has no other place for it")
}

// Leftover returns the work under a key, whichever tab holds that.
func (k *Keeper) Leftover(key string) (leftover host.Leftover, exists bool) {
	var saved autosave
	record, _ := k.store.Get(key)
	if !strings.HasPrefix(key, unsavedPrefix) || json.Unmarshal([]byte(record), &saved) != nil {
		return host.Leftover{}, false
	}
	return host.Leftover{Path: key, Text: saved.Text, Origin: saved.Origin, Time: saved.Time}, true
}

// Leftovers implements host.Keeper.
func (k *Keeper) Leftovers() (found []host.Leftover) {
	for _, key := range k.store.Keys() {
		if leftover, exists := k.Leftover(key); exists && key != k.key && !k.store.IsHeldElsewhere(key) {
			found = append(found, leftover)
		}
	}
	slices.SortFunc(found, func(a, b host.Leftover) int { return b.Time.Compare(a.Time) })
	return found
}

// Discard implements host.Keeper.
func (k *Keeper) Discard(leftover host.Leftover) { k.store.Remove(leftover.Path) }

// History implements host.Keeper.
func (k *Keeper) History() []string {
	text, _ := k.store.Get(historyKey)
	return host.HistoryIn(text)
}

// Remember implements host.Keeper.
func (k *Keeper) Remember(line string) { k.store.Set(historyKey, host.HistoryWith(k.History(), line)) }
