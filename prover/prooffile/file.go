// Package prooffile reads and writes .proof files. docs/proof-files.md describes the format.
//
// [Parse] replays a file's steps through the rules; only [prover.Proof.Check] has the kernel check them.
// [File.Encode] gives a file's text, and [Save] writes that without risk to the old file.
// [CheckModel] confirms a countermodel that a file has in place of a proof.
package prooffile

import (
	"crypto/rand"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// Version is the format in which a proof of the standard calculus is written.
const Version = 1

// newestVersion can name a calculus and a student, and has the rules for =. Only a file that needs it is written in it.
const newestVersion = 2

// A File is a proof, finished or not, with what its author says about it.
type File struct {
	Proof *prover.Proof
	Title string
	// Intro and Outro are the commentary before the first step and after the last.
	Intro, Outro string
	// Exercise names the exercise of a sheet that this answers.
	Exercise string
	// Student is the identifier from which an individual sheet made the exercise.
	Student string
	// Used lists the help that was taken: "auto", "hints" or both.
	Used []string
	// Model is a countermodel as its author wrote it; see ParseModel.
	Model string
	// Script holds the steps in the order of the file. Write ignores it.
	Script []Move
}

// A Move is one step of a file.
type Move struct {
	Line int
	Path prover.Path
	Step step.Step
}

// An Error says which line of a file is wrong, and why.
type Error struct {
	Line    int
	Message string
	// WrongStep says that the line could be read, but its step breaks a rule.
	WrongStep bool
}

func (e *Error) Error() string {
	return fmt.Sprintf("line %d: %s", e.Line, syntax.Printable(e.Message))
}

var firstLine = regexp.MustCompile(`^(\s*([#%].*)?\n)*[\s\p{Zs}]*gentzen[\s\p{Zs}]+proof\b`)

// Is reports whether text begins as a .proof file does.
func Is(text string) bool { return firstLine.MatchString(text) }

// Save replaces the file at path with data, so that a failure at any point leaves the old file whole.
func Save(path string, data []byte) error {
	err := replace(path, data)
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathErr.Err
	}
	if linkErr, ok := errors.AsType[*os.LinkError](err); ok {
		err = linkErr.Err
	}
	if err != nil {
		return fmt.Errorf("cannot write %s: %w", syntax.Printable(path), err)
	}
	return nil
}

func replace(path string, data []byte) error {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	mode, exists := fs.FileMode(0o666), false // for a new file, less the umask
	if info, err := os.Stat(path); err == nil {
		mode, exists = info.Mode().Perm(), true
		switch {
		case info.IsDir():
			return errors.New("it is a folder")
		case !info.Mode().IsRegular(): // a device or a pipe must not be replaced
			return os.WriteFile(path, data, mode)
		case mode&0o200 == 0:
			return fs.ErrPermission
		}
	}
	name := filepath.Join(filepath.Dir(path), ".gentzen-"+rand.Text()[:12]+".tmp")
	temporary, err := os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
	if err != nil {
		return err
	}
	defer os.Remove(temporary.Name())
	if exists {
		_ = temporary.Chmod(mode) // some file systems have no modes
	}
	_, err = temporary.Write(data)
	if err == nil {
		err = temporary.Sync()
	}
	if closed := temporary.Close(); err == nil {
		err = closed
	}
	if err != nil {
		return err
	}
	return os.Rename(temporary.Name(), path)
}
