// Package desktop looks after a run that began with a double click on Windows, or with a file dropped on the icon.
// Such a run has a window that closes with it, and a working folder that nobody chose.
package desktop

import (
	"bufio"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
)

// A Window is a console that was opened for this run alone.
type Window struct {
	// Documents is the user's folder for them. It is empty if it is not known.
	Documents string
	// Unfit are the folders in and below which work would be lost: the temporary one, and the system's.
	Unfit []string
}

// EnterWorkFolder moves to the folder of the dropped file, or else stays, or else moves to gentzen in Documents:
// whichever is the first that keeps work. Other arguments may be relative paths, so with those it always stays.
func (w Window) EnterWorkFolder(args []string) error {
	isDrop := len(args) == 1 && filepath.IsAbs(args[0])
	if len(args) > 0 && !isDrop {
		return nil
	}
	if isDrop && w.keepsWork(filepath.Dir(args[0])) {
		return os.Chdir(filepath.Dir(args[0]))
	}
	present, err := os.Getwd()
	if err == nil && w.keepsWork(present) || w.Documents == "" {
		return nil
	}
	own := filepath.Join(w.Documents, "gentzen")
	err = os.MkdirAll(own, 0o777)
	if err != nil {
		return err
	}
	return os.Chdir(own)
}

func (w Window) keepsWork(folder string) bool {
	isUnfit := slices.ContainsFunc(w.Unfit, func(unfit string) bool { return isWithin(folder, unfit) })
	return !isUnfit && isWritable(folder)
}

// isWithin compares folders and not their names, of which Windows has a long and a short one.
func isWithin(folder, outer string) bool {
	outerInfo, err := os.Stat(outer)
	if err != nil {
		return false
	}
	for {
		info, err := os.Stat(folder)
		if err == nil && os.SameFile(info, outerInfo) {
			return true
		}
		parent := filepath.Dir(folder)
		if parent == folder {
			return false
		}
		folder = parent
	}
}

// isWritable tries it, since a folder's mode says nothing on Windows.
func isWritable(folder string) bool {
	probe, err := os.CreateTemp(folder, ".gentzen-")
	if err != nil {
		return false
	}
	probe.Close()
	os.Remove(probe.Name())
	return true
}

// Hold keeps what the window shows until enter is pressed, and says what comes next.
func (Window) Hold(keys io.Reader, screen io.Writer, next string) {
	fmt.Fprintf(screen, "\nPress Enter to %s.", next)
	bufio.NewScanner(keys).Scan()
}
