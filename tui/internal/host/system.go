package host

import (
	"context"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/gentzen/gentzen/prover/limit"
	"github.com/gentzen/gentzen/prover/prooffile"
	"github.com/gentzen/gentzen/prover/source"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// System returns the machine's own disk and clock. With no state folder, nothing outlives the run.
func System(stateFolder string, limits limit.Limits) Host {
	return Host{Files: disk{}, StateStore: openStateFolder(stateFolder), Clock: WallClock{}, Limits: limits}
}

type disk struct{}

func (disk) Read(path string) (string, error)     { return syntax.ReadFile(path) }
func (disk) Write(path string, data []byte) error { return prooffile.Save(path, data) }
func (disk) MakeFolder(path string) error         { return os.MkdirAll(path, 0o777) }
func (disk) Folder(path string) fs.FS             { return os.DirFS(filepath.Join(path, ".")) }

func (d disk) WriteQuietly(path string, data []byte) error { return d.Write(path, data) }

func (d disk) Source(line string) (source.Source, error) { return source.Read(d.Resolve(line), nil) }

func (disk) Exists(path string) bool {
	_, err := os.Lstat(path)
	return err == nil
}

func (disk) Resolve(typed string) string {
	rest, atHome := strings.CutPrefix(typed, "~/")
	home, err := os.UserHomeDir()
	if !atHome || err != nil {
		return typed
	}
	return home + "/" + rest
}

func (disk) Absolute(path string) string {
	if absolute, err := filepath.Abs(path); err == nil {
		return absolute
	}
	return path
}

// WallClock is the real time.
type WallClock struct{}

// Now implements Clock.
func (WallClock) Now() time.Time { return time.Now() }

// Sleep implements Clock.
func (WallClock) Sleep(ctx context.Context, d time.Duration) {
	select {
	case <-ctx.Done():
	case <-time.After(d):
	}
}
