//go:build linux

package main

import (
	"bytes"
	"errors"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"syscall"
	"testing"
	"time"

	"charm.land/cvt"
	"github.com/charmbracelet/x/ansi"
	"github.com/creack/pty"
	"golang.org/x/sys/unix"
)

// A terminal runs a program on a pty that never answers a query, and emulates its screen.
type terminal struct {
	testing.TB
	command  *exec.Cmd
	pty, tty *os.File
	mutex    sync.Mutex
	screen   *cvt.Emulator
	raw      bytes.Buffer
	changed  chan struct{}
}

func startTerminal(t testing.TB, home string, program string, args ...string) *terminal {
	master, tty, err := pty.Open()
	if err != nil {
		t.Skip("no pty:", err)
	}
	term := &terminal{TB: t, command: exec.Command(program, args...), pty: master, tty: tty, screen: cvt.NewEmulator(80, 24), changed: make(chan struct{}, 1)}
	term.command.Env = []string{"TERM=xterm-256color", "HOME=" + home, "PATH=" + os.Getenv("PATH"), "PS1=prompt> "}
	term.command.Dir, term.command.Stdin, term.command.Stdout, term.command.Stderr = home, tty, tty, tty
	term.command.SysProcAttr = &syscall.SysProcAttr{Setsid: true, Setctty: true}
	if err := errors.Join(pty.Setsize(master, &pty.Winsize{Rows: 24, Cols: 80}), term.command.Start()); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		_ = term.command.Process.Kill()
		_ = term.command.Wait()
		tty.Close()
		master.Close()
	})
	go io.Copy(io.Discard, term.screen)
	go io.Copy(term, master)
	return term
}

func (t *terminal) Write(data []byte) (int, error) {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	t.raw.Write(data)
	select {
	case t.changed <- struct{}{}:
	default:
	}
	return t.screen.Write(data)
}

func (t *terminal) until(what string, done func() bool) *terminal {
	t.Helper()
	for giveUp := time.After(30 * time.Second); ; {
		t.mutex.Lock()
		reached, screen := done(), t.screen.String()
		t.mutex.Unlock()
		if reached {
			return t
		}
		select {
		case <-t.changed:
		case <-giveUp:
			t.Fatalf("waited in vain for %s:\n%s", what, screen)
		}
	}
}

func (t *terminal) sees(text string) *terminal {
	t.Helper()
	return t.until(text, func() bool { return strings.Contains(t.screen.String(), text) })
}

func (t *terminal) types(keys string) *terminal {
	if _, err := t.pty.WriteString(keys); err != nil {
		t.Fatal(err)
	}
	return t
}

func (t *terminal) isRestored() {
	t.Helper()
	t.until("the main screen, with a cursor and no mouse", func() bool {
		undone := func(on, off string) bool {
			return strings.LastIndex(t.raw.String(), off) > strings.LastIndex(t.raw.String(), on)
		}
		return !t.screen.IsAltScreen() && undone(ansi.HideCursor, ansi.ShowCursor) && undone("\x1b[?1002h", "\x1b[?1002l")
	})
}

func (t *terminal) exits(want int) {
	t.Helper()
	_ = t.command.Wait()
	t.isRestored()
	state, err := unix.IoctlGetTermios(int(t.pty.Fd()), unix.TCGETS)
	if got := t.command.ProcessState.ExitCode(); err != nil || got != want || state.Lflag&unix.ECHO == 0 || state.Lflag&unix.ICANON == 0 {
		t.Errorf("status %d, modes %+v, %v", got, state, err)
	}
}

func TestAProofInEachLogicByKeys(t *testing.T) {
	for _, c := range []struct{ logic, sequent, keys, shows string }{
		{"lk", "exists x. d(x) -> forall y. d(y)", "\r?\r\r\r\r\ry'\r\r\r", "x ↦ {?1, y'}"},
		{"lj", "p(a) | p(b) |- exists x. p(x)", "1\r\r\r\r\r\r\r", "x ↦ {a, b}"},
		{"foi", "((b -> c) => c) -> a, b |- a", "\r\r\r\r\r\r", "⊃R"},
	} {
		t.Run(c.logic, func(t *testing.T) {
			home := t.TempDir()
			term := startTerminal(t, home, "gentzen", "--logic", c.logic).sees("For example").types(c.sequent + "\r").sees("1 open goal")
			term.types(c.keys).sees("✓ proved").sees(c.shows).types("e").sees("[text]").types("\r\r").sees("Wrote proof.txt")
			term.types("qq").sees("not saved").types("s\r").exits(0)
			if out, _, result := gentzen(t, "check", filepath.Join(home, "proof.proof"), "--goal", c.sequent, "--logic", c.logic); result != found {
				t.Error(out)
			}
		})
	}
}

func TestNothingAsksASilentTerminal(t *testing.T) {
	for _, args := range [][]string{{"--help"}, {"p"}} {
		term := startTerminal(t, t.TempDir(), "gentzen", args...).sees("gentzen")
		term.until("output with no query", func() bool {
			return !strings.Contains(term.raw.String(), "\x1b]11;?") && !strings.Contains(term.raw.String(), "\x1b[6n")
		})
	}
}

func TestWorkComesBackAfterCtrlCAndAfterAKill(t *testing.T) {
	home := t.TempDir()
	startTerminal(t, home, "gentzen", "p -> q").sees("open goal").types("\r").sees("unsaved").types("\x03").exits(0)
	term := startTerminal(t, home, "gentzen").sees("Unsaved work").types("\x1b[B\rr").sees("p ⊢ [q]")
	second := startTerminal(t, home, "gentzen").sees("To begin with")
	second.until("no offer of a running explorer's work", func() bool { return !strings.Contains(second.screen.String(), "Unsaved") })
	_ = term.command.Process.Kill()
	_ = term.command.Wait()
	startTerminal(t, home, "gentzen").sees("Unsaved work").types("\x1b[B\rr").sees("p ⊢ [q]")
}

func TestCtrlZRestoresTheTerminalAndResumes(t *testing.T) {
	if _, err := exec.LookPath("bash"); err != nil {
		t.Skip("no shell with job control")
	}
	term := startTerminal(t, t.TempDir(), "bash", "--norc", "-i").sees("prompt>").types("gentzen 'p -> p'\r").sees("1 open goal")
	term.types("\x1a").sees("Stopped").isRestored()
	term.types("fg\r").sees("1 open goal").types("a").sees("✓ proved").types("qd").isRestored()
}

func TestCtrlCStopsASearch(t *testing.T) {
	term := startTerminal(t, t.TempDir(), "gentzen", "prove", "--timeout", "1h", "--logic", "lj", "forall x. ~~p(x) |- ~~forall y. p(y)")
	term.sees("searching: 1s").types("\x03").sees("unknown: it was interrupted")
}

// BenchmarkFirstFrame runs the real program on each row of answers.jsonl, and reports the worst.
