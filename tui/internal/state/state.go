// Package state keeps what outlives a run of the explorer: unsaved work and the lines that were typed.
package state

import (
	"context"
	"crypto/rand"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/gofrs/flock"

	"github.com/gentzen/gentzen/prover/prooffile"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// A Store is one explorer's view of the state folder. With no folder it keeps nothing.
//
// Each explorer autosaves to a file of its own, and holds a lock beside it.
// The system drops the lock however the process ends, so a file whose lock is free was left behind.
type Store struct {
	folder, autosave string
	mutex            sync.Mutex
	lock             *flock.Flock
	latest           int
}

// Open returns a store in the folder, which is made when first needed.
func Open(folder string) *Store {
	return &Store{folder: folder, autosave: filepath.Join(folder, "unsaved-"+strings.ToLower(rand.Text()[:12])+".proof")}
}

func lockOf(path string) *flock.Flock { return flock.New(strings.TrimSuffix(path, ".proof") + ".lock") }

// Autosave writes a version of the unsaved work, or removes it if file is nil.
// Versions count up; one that arrives after a later one is dropped.
func (s *Store) Autosave(ctx context.Context, version int, file *prooffile.File) error {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if s.folder == "" || version < s.latest {
		return nil
	}
	if s.latest = version; file == nil {
		if s.lock != nil {
			discard(s.autosave, s.lock)
			s.lock = nil
		}
		return nil
	}
	if s.lock == nil {
		if err := os.MkdirAll(s.folder, 0o700); err != nil {
			return err
		}
		s.lock = lockOf(s.autosave)
		_ = s.lock.Lock() // a file system without locks can still hold the work
	}
	data, err := file.Encode(ctx)
	if err != nil {
		return err
	}
	return prooffile.Save(s.autosave, data)
}

func discard(path string, lock *flock.Flock) {
	_ = os.Remove(path) // what stays is only offered again
	_ = lock.Close()
	_ = os.Remove(lock.Path())
}

// A Leftover is work that an explorer did not get to save.
type Leftover struct {
	Path, Text string
	Time       time.Time
}

// Leftovers returns the work of explorers that no longer run, newest first.
func (s *Store) Leftovers() (found []Leftover) {
	entries, _ := os.ReadDir(s.folder)
	for _, entry := range entries {
		path := filepath.Join(s.folder, entry.Name())
		if matches, _ := filepath.Match("unsaved-*.proof", entry.Name()); !matches || path == s.autosave {
			continue
		}
		lock := lockOf(path)
		if free, err := lock.TryLock(); !free && err == nil {
			continue
		}
		_ = lock.Close()
		text, err := syntax.ReadFile(path)
		if info, statErr := entry.Info(); err == nil && statErr == nil {
			found = append(found, Leftover{path, text, info.ModTime()})
		}
	}
	slices.SortFunc(found, func(a, b Leftover) int { return b.Time.Compare(a.Time) })
	return found
}

// Discard removes a leftover.
func (l Leftover) Discard() { discard(l.Path, lockOf(l.Path)) }

const (
	historyFile = "history.txt"
	maxHistory  = 200
)

// History returns the lines that were typed, oldest first.
func (s *Store) History() []string {
	if s.folder == "" {
		return nil
	}
	text, _ := syntax.ReadFile(filepath.Join(s.folder, historyFile))
	return strings.FieldsFunc(text, func(r rune) bool { return r == '\n' })
}

// Remember adds a line to the history. Failing to is not worth a message.
func (s *Store) Remember(line string) {
	if s.folder == "" || len(line) > 10_000 || os.MkdirAll(s.folder, 0o700) != nil {
		return
	}
	lines := append(slices.DeleteFunc(s.History(), func(old string) bool { return old == line }), line)
	_ = prooffile.Save(filepath.Join(s.folder, historyFile), []byte(strings.Join(lines[max(0, len(lines)-maxHistory):], "\n")+"\n"))
}
