package save

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/gentzen/gentzen/cmd/gentzen/internal/commentary"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/prooffile"
	"github.com/gentzen/gentzen/prover/source"
)

// ErrFinished says that the target is the input and has a finished proof, so that there is nothing to add to it.
var ErrFinished = errors.New("has a finished proof already, and is left as it is")

// Choose returns what the target is to hold, given the proof that was found for an input. That is the found file,
// unless the target is the input itself: then it keeps the loaded steps and words, and only its open goals are proved.
func (t Target) Choose(
	ctx context.Context, found prooffile.File, input source.Source, loaded prooffile.File,
) (prooffile.File, error) {
	switch err := t.checkReplaceable(); {
	case err != nil || !IsSameFile(t.path, input.Path):
		return found, err
	case !input.IsProof():
		return found, Refusal(t.path, "the input")
	case loaded.Proof.Root().OpenGoals() == 0:
		return found, fmt.Errorf("%s %w", t.path, ErrFinished)
	}
	file := completed(ctx, loaded, found.Proof)
	if file.Proof == nil {
		return file, Refusal(t.path, "its steps, from which no proof was found")
	}
	return file, nil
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

// Encode returns the text of a file, unless writing that to the target would lose commentary.
func (t Target) Encode(ctx context.Context, file prooffile.File) ([]byte, error) {
	data, err := file.Encode(ctx)
	if err != nil {
		return nil, fmt.Errorf("cannot write %s: %w", t.path, err)
	}
	if prooffile.Is(t.text) && commentary.IsLost(t.text, string(data)) {
		return nil, Refusal(t.path, "its commentary")
	}
	return data, nil
}
