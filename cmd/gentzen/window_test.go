package main

import (
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/gentzen/gentzen/cmd/gentzen/internal/desktop"
)

// A screenReader notes what the screen shows whenever a key is waited for, and presses enter.
type screenReader struct {
	screen strings.Builder
	seen   []string
}

func (r *screenReader) Read(keys []byte) (int, error) {
	r.seen = append(r.seen, r.screen.String())
	return copy(keys, "\r\n"), nil
}

func TestAWindowStaysOnlyForAFailureOfTheExplorer(t *testing.T) {
	for _, c := range []struct {
		args  []string
		want  status
		shown string
	}{
		{[]string{filepath.Join(t.TempDir(), "gone.proof")}, badInput, "gone.proof"},
		{[]string{"--logic", "lx"}, badInput, "lx"},
		{[]string{"--version"}, found, ""},
		{[]string{"prove", "p"}, none, ""},
		{[]string{"check", "gone.proof"}, badInput, ""},
	} {
		t.Chdir(t.TempDir())
		user := &screenReader{}
		result := runInWindow(t.Context(), desktop.Window{}, c.args, user, io.Discard, &user.screen)
		seen := strings.Join(user.seen, "")
		if result != c.want || (seen == "") != (c.shown == "") || !strings.Contains(seen, c.shown) {
			t.Errorf("%q: status %d, and it waited at %q", c.args, result, user.seen)
		}
	}
}

func TestAWindowSaysFirstThatThereIsNoFolderToSaveIn(t *testing.T) {
	unfit := t.TempDir()
	t.Chdir(unfit)
	notAFolder := filepath.Join(unfit, "Documents")
	err := os.WriteFile(notAFolder, nil, 0o600)
	if err != nil {
		t.Fatal(err)
	}
	user := &screenReader{}
	runInWindow(t.Context(), desktop.Window{Documents: notAFolder, Unfit: []string{unfit}}, nil, user, io.Discard,
		&user.screen)
	if len(user.seen) == 0 || !strings.Contains(user.seen[0], "no folder to save in") {
		t.Errorf("it waited at %q", user.seen)
	}
}
