// Package save decides what -o may overwrite. It replaces a file, but never one that holds what no command could make
// again: an input, a sheet, a calculus, settings, or a proof's commentary.
package save

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/prover/prooffile"
	"github.com/gentzen/gentzen/prover/sheet"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// Refusal is the error for a file that is kept. what names its contents, as in "the roster".
func Refusal(path, what string) error {
	return fmt.Errorf("%s is left as it is: -o would destroy %s; name another file", path, what)
}

// IsSameFile reports whether two paths lead to one plain file.
func IsSameFile(a, b string) bool {
	first, firstErr := os.Stat(a)
	second, secondErr := os.Stat(b)
	return firstErr == nil && secondErr == nil && first.Mode().IsRegular() && os.SameFile(first, second)
}

// LiesIn reports whether a path is a folder's own, or leads into it.
func LiesIn(path, folder string) bool {
	path, pathErr := filepath.Abs(path)
	folder, folderErr := filepath.Abs(folder)
	relative, err := filepath.Rel(folder, path)
	return errors.Join(pathErr, folderErr, err) == nil && filepath.IsLocal(relative)
}

// IsTaken reports whether a path has a plain file with anything in it.
func IsTaken(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.Mode().IsRegular() && info.Size() > 0
}

// A Target is the file that -o names, with the text that it has now.
type Target struct{ path, text string }

// To reads the target at a path. There need not be a file.
func To(path string) Target {
	t := Target{path: path}
	if info, err := os.Stat(path); err == nil && info.Mode().IsRegular() {
		t.text, _ = syntax.ReadFile(path) // what cannot be read is not one of our files
	}
	return t
}

// checkReplaceable refuses a file that a teacher writes by hand.
func (t Target) checkReplaceable() error {
	_, notCalculus := rules.ParseVariant(t.text, "unnamed")
	switch {
	case sheet.Is(t.text):
		return Refusal(t.path, "the sheet in it")
	case notCalculus == nil:
		return Refusal(t.path, "the calculus in it")
	case t.text != "" && strings.EqualFold(filepath.Ext(t.path), ".toml"):
		return Refusal(t.path, "the settings in it")
	}
	return nil
}

// Export writes anything but a saved proof. input is the path of the file that it was made from, or "".
func (t Target) Export(data []byte, input string) error {
	switch err := t.checkReplaceable(); {
	case err != nil:
		return err
	case prooffile.Is(t.text):
		return Refusal(t.path, "the proof in it, and an export cannot be opened again")
	case IsSameFile(t.path, input):
		return Refusal(t.path, "the input")
	}
	return prooffile.Save(t.path, data)
}
