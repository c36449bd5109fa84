package host

import (
	"context"
	"crypto/rand"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"github.com/gofrs/flock"

	"github.com/gentzen/gentzen/prover/prooffile"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// A stateFolder is one explorer's StateStore on a disk. With no folder it keeps nothing.
//
// Each explorer autosaves to a file of its own, and holds a lock beside it.
// The system drops the lock however the process ends, so a file whose lock is free was left behind.
type stateFolder struct {
	folder, autosave string
	mutex            sync.Mutex
	lock             *flock.Flock
	// Writes are numbered when they are asked for; written is the number of the last one made.
	asked   atomic.Int64
	written int64
}

// openStateFolder makes the folder only when it is first needed.
func openStateFolder(folder string) *stateFolder {
	name := "unsaved-" + strings.ToLower(rand.Text()[:12]) + ".proof"
	return &stateFolder{folder: folder, autosave: filepath.Join(folder, name)}
}

func lockOf(path string) *flock.Flock { return flock.New(strings.TrimSuffix(path, ".proof") + ".lock") }

func (s *stateFolder) Autosave(work *Work) func(context.Context) error {
	number := s.asked.Add(1)
	return func(ctx context.Context) error { return s.write(ctx, number, work) }
}

func (s *stateFolder) write(ctx context.Context, number int64, work *Work) error {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if s.folder == "" || number < s.written {
		return nil
	}
	s.written = number
	if work == nil {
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
	data, err := work.Encode(ctx)
	if err != nil {
		return err
	}
	origin, _ := json.Marshal(work.Origin) // it holds only strings
	return prooffile.Save(s.autosave, fmt.Appendf(data, "%s%s\n", originComment, origin))
}

// originComment begins the last line of an autosave. As that is a comment, the autosave is still a proof file.
const originComment = "# origin: "

func parseAutosave(path, text string, written time.Time) OldAutosave {
	old := OldAutosave{Path: path, Text: text, Time: written}
	proof, origin, hasOrigin := strings.Cut(text, "\nend\n"+originComment)
	if hasOrigin && json.Unmarshal([]byte(origin), &old.Origin) == nil {
		old.Text = proof + "\nend\n"
	}
	return old
}

func (s *stateFolder) Rescue(work *Work) (path string, err error) {
	data, err := work.Encode(context.Background())
	if err != nil {
		return "", err
	}
	for _, folder := range []string{".", os.TempDir()} {
		path = disk{}.Absolute(filepath.Join(folder, filepath.Base(s.autosave)))
		err = prooffile.Save(path, data)
		if err == nil {
			break
		}
	}
	return path, err
}

func discard(path string, lock *flock.Flock) {
	_ = os.Remove(path) // what stays is only offered again
	_ = lock.Close()
	_ = os.Remove(lock.Path())
}

func (s *stateFolder) OldAutosaves() (found []OldAutosave) {
	entries, _ := os.ReadDir(s.folder)
	for _, entry := range entries {
		path := filepath.Join(s.folder, entry.Name())
		if matches, _ := filepath.Match("unsaved-*.proof", entry.Name()); !matches || path == s.autosave {
			continue
		}
		lock := lockOf(path)
		free, err := lock.TryLock()
		if !free && err == nil {
			continue
		}
		_ = lock.Close()
		text, err := syntax.ReadFile(path)
		if info, statErr := entry.Info(); err == nil && statErr == nil {
			found = append(found, parseAutosave(path, text, info.ModTime()))
		}
	}
	slices.SortFunc(found, func(a, b OldAutosave) int { return b.Time.Compare(a.Time) })
	return found
}

func (s *stateFolder) Discard(old OldAutosave) { discard(old.Path, lockOf(old.Path)) }

const (
	historyFile    = "history.txt"
	maxHistory     = 200
	maxHistoryLine = 10_000
)

func (s *stateFolder) History() []string {
	if s.folder == "" {
		return nil
	}
	text, _ := syntax.ReadFile(filepath.Join(s.folder, historyFile))
	return HistoryIn(text)
}

// Remember adds a line to the history. Failing to is not worth a message.
func (s *stateFolder) Remember(line string) {
	if s.folder == "" || os.MkdirAll(s.folder, 0o700) != nil {
		return
	}
	_ = prooffile.Save(filepath.Join(s.folder, historyFile), []byte(HistoryWith(s.History(), line)))
}

// HistoryWith returns the text of a history that ends with a line, unless that is too long to be kept.
func HistoryWith(lines []string, line string) string {
	if len(line) <= maxHistoryLine {
		lines = append(slices.DeleteFunc(lines, func(old string) bool { return old == line }), line)
	}
	return strings.Join(lines[max(0, len(lines)-maxHistory):], "\n") + "\n"
}

// HistoryIn returns the lines of such a text.
func HistoryIn(text string) []string {
	return strings.FieldsFunc(text, func(r rune) bool { return r == '\n' })
}
