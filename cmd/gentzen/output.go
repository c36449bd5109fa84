package main

import (
	"context"
	"fmt"
	"os"
	"slices"
	"strings"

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

func saveExport(path string, data []byte, input source.Source) error {
	switch text := present(path); {
	case prooffile.Is(text):
		return wouldDestroy(path, "the proof in it, and an export cannot be opened again")
	case sheet.Is(text):
		return wouldDestroy(path, "the sheet in it")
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
	switch isInput := isSameFile(p.file, input.Path); {
	case found == nil:
		p.note("there is no proof to save, so %s is left as it is", p.file)
		return nil
	case sheet.Is(old):
		return wouldDestroy(p.file, "the sheet in it")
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
	return prooffile.Save(p.file, data)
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
