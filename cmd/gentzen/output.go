package main

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/prooffile"
	"github.com/gentzen/gentzen/prover/sheet"
	"github.com/gentzen/gentzen/prover/source"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// This file has what -o does. It replaces a file, but never one that holds what no command could make again.

func isSameFile(a, b string) bool {
	first, firstErr := os.Stat(a)
	second, secondErr := os.Stat(b)
	return firstErr == nil && secondErr == nil && first.Mode().IsRegular() && os.SameFile(first, second)
}

// present returns the text that a plain file has now, or "".
func present(path string) string {
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
		return ""
	}
	text, _ := syntax.ReadFile(path) // what cannot be read is not one of our files
	return text
}

func wouldDestroy(path, what string) error {
	return fmt.Errorf("%s is left as it is: -o would destroy %s; name another file", path, what)
}

// checkReplaceable refuses a file that a teacher writes by hand.
func checkReplaceable(path, text string) error {
	_, notCalculus := rules.ParseVariant(text, "unnamed")
	switch {
	case sheet.Is(text):
		return wouldDestroy(path, "the sheet in it")
	case notCalculus == nil:
		return wouldDestroy(path, "the calculus in it")
	case text != "" && strings.EqualFold(filepath.Ext(path), ".toml"):
		return wouldDestroy(path, "the settings in it")
	}
	return nil
}

func saveExport(path string, data []byte, input source.Source) error {
	text := present(path)
	switch err := checkReplaceable(path, text); {
	case err != nil:
		return err
	case prooffile.Is(text):
		return wouldDestroy(path, "the proof in it, and an export cannot be opened again")
	case isSameFile(path, input.Path):
		return wouldDestroy(path, "the input")
	}
	return prooffile.Save(path, data)
}

// saveProof writes the proof that was found for an input, from which loaded was read.
func (p *proving) saveProof(
	ctx context.Context, found *prover.Proof, input source.Source, loaded prooffile.File,
) error {
	if p.file == "" {
		return nil
	}
	file, old := p.words, present(p.file)
	file.Proof = found
	refusal := checkReplaceable(p.file, old)
	switch isInput := isSameFile(p.file, input.Path); {
	case found == nil:
		p.note("there is no proof to save, so %s is left as it is", p.file)
		return nil
	case refusal != nil:
		return refusal
	case isInput && !input.IsProof():
		return wouldDestroy(p.file, "the input")
	case isInput && loaded.Proof.Root().OpenGoals() == 0:
		p.note("%s has a finished proof already, and is left as it is", p.file)
		return nil
	case isInput:
		file = completed(ctx, loaded, found)
	}
	if file.Proof == nil {
		return wouldDestroy(p.file, "its steps, from which no proof was found")
	}
	data, err := file.Encode(p.ctx)
	if err != nil {
		return fmt.Errorf("cannot write %s: %w", p.file, err)
	}
	if prooffile.Is(old) && losesCommentary(old, string(data)) {
		return wouldDestroy(p.file, "its commentary")
	}
	p.noteSavedAsProof()
	return prooffile.Save(p.file, data)
}

// noteSavedAsProof speaks up if the file's name or --format suggests that the user expects an export in the file.
func (p *proving) noteSavedAsProof() {
	format := formatOfName(p.file)
	if p.format != "text" && p.format != "szs" && !strings.EqualFold(filepath.Ext(p.file), ".proof") {
		format = p.format
	}
	if format != "" {
		p.note("%s gets a saved proof, not %s: -o always saves the proof, and --format is for what is printed. "+
			"For a file in that format, save to a .proof file and use gentzen export FILE --format %s -o %s",
			p.file, format, format, p.file)
	}
}

// completed returns a file with its own steps and words, and its open goals proved. It has no proof if that fails.
func completed(ctx context.Context, file prooffile.File, found *prover.Proof) prooffile.File {
	if file.Exercise != "" && !slices.Contains(file.Used, "auto") {
		file.Used = append(file.Used, "auto")
	}
	if file.Proof.Root().Steps() == 0 {
		file.Proof = found
	}
	for file.Proof != nil && file.Proof.Root().OpenGoals() > 0 {
		goal, _ := file.Proof.NextGoal("", true)
		file.Proof = file.Proof.Finish(ctx, goal).Proof
	}
	return file
}

func losesCommentary(old, now string) bool {
	kept := commentaryOf(now)
	for line := range commentaryOf(old) {
		if !kept[line] {
			return true
		}
	}
	return false
}

func commentaryOf(text string) map[string]bool {
	lines := map[string]bool{}
	for line := range strings.Lines(text) {
		words, isCommentary := strings.CutPrefix(strings.TrimSpace(line), ">")
		if isCommentary && words != "" {
			lines[strings.TrimSpace(syntax.Printable(words))] = true
		}
	}
	return lines
}
