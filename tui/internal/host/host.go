// Package host is all that the explorer gets from the machine it runs on: files, a clock and limits.
// Nothing else under tui touches the disk.
package host

import (
	"cmp"
	"context"
	"crypto/sha256"
	"fmt"
	"io/fs"
	"time"

	"github.com/gentzen/gentzen/prover/limit"
	"github.com/gentzen/gentzen/prover/prooffile"
	"github.com/gentzen/gentzen/prover/source"
)

// A Host is what the explorer is handed.
type Host struct {
	Files      Files
	StateStore StateStore
	Clock      Clock
	// Site is the address of the web page that links lead to, or "".
	Site string
	// Limits bound each search that the user asks for.
	Limits limit.Limits
}

// QuickLimits bound what runs without being asked for.
func (h Host) QuickLimits() limit.Limits {
	quick := h.Limits
	quick.Time = min(cmp.Or(quick.Time, limit.DefaultTime), 2*time.Second)
	return quick
}

// Files are the user's own.
type Files interface {
	// Read returns a file's decoded text.
	Read(path string) (string, error)
	// Write replaces a file, or fails and leaves it whole.
	Write(path string, data []byte) error
	// WriteQuietly is Write for a save that the user has not asked for. A browser downloads nothing for it.
	WriteQuietly(path string, data []byte) error
	Exists(path string) bool
	MakeFolder(path string) error
	Folder(path string) fs.FS
	// Resolve turns a path as it was typed into one that the other methods take.
	Resolve(typed string) string
	// Absolute returns a path that holds in any run, and by which the user can find it.
	Absolute(path string) string
	// Source takes a typed line for a file's name if it is one, and else for the text itself.
	Source(line string) (source.Source, error)
}

// A StateStore keeps what outlives a run: unsaved work, and the lines that were typed.
type StateStore interface {
	// Autosave takes a place in the order of writes, and returns the write, which may run on any
	// goroutine. A write that is overtaken by a later one is dropped. With no work it removes the autosave.
	Autosave(work *Work) func(context.Context) error
	// Rescue writes work wherever it can, when autosaving has failed, and returns where.
	Rescue(work *Work) (path string, err error)
	// OldAutosaves returns the work of explorers that no longer run, newest first.
	OldAutosaves() []OldAutosave
	Discard(OldAutosave)
	// History returns the lines that were typed, oldest first.
	History() []string
	Remember(line string)
}

// An OldAutosave is work that an earlier run did not get to save.
type OldAutosave struct {
	Path, Text string
	Origin     Origin
	Time       time.Time
}

// Work is a file that is not saved.
type Work struct {
	prooffile.File
	Origin Origin
}

// An Origin says where work belongs, so that it can be put back there.
type Origin struct {
	// Path is where it is saved, or "".
	Path string `json:"path,omitempty"`
	// Known is what that file held when it was last read or written here.
	Known Fingerprint `json:"known,omitempty"`
	// Sheet is the one that it is an exercise of, if any.
	Sheet Sheet `json:"sheet,omitzero"`
}

// A Sheet is the text of one, with the folder that has the files which it names.
type Sheet struct {
	Text   string `json:"text"`
	Folder string `json:"folder"`
	// Name is that of its file without the ending, if it has one.
	Name string `json:"name,omitempty"`
}

// A Fingerprint stands for a file's decoded text. That of no file is empty.
type Fingerprint string

// FingerprintOf returns that of a text.
func FingerprintOf(text string) Fingerprint {
	return Fingerprint(fmt.Sprintf("%x", sha256.Sum256([]byte(text))))
}

// A Clock tells the time, and lets it pass.
type Clock interface {
	Now() time.Time
	// Sleep returns when d has passed, or ctx has ended.
	Sleep(ctx context.Context, d time.Duration)
}
