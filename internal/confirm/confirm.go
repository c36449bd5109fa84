// Package confirm decides whether a saved file shows what it claims, and whether that is what was asked for.
// Evidence does the first, and Wanted.Check both.
package confirm

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/gentzen/gentzen/internal/calculi"
	"github.com/gentzen/gentzen/internal/words"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/calculus"
	"github.com/gentzen/gentzen/prover/prooffile"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// Evidence has the kernel check a file's proof if that is finished, and else the forcing checker its countermodel.
// The verdict says which it was. It holds only if there is no error.
func Evidence(ctx context.Context, file prooffile.File) (prover.Result, error) {
	p := file.Proof
	if p.Root().OpenGoals() == 0 {
		return prover.Result{Verdict: prover.Proved, Proof: p}, p.Check(ctx, "")
	}
	countermodel, err := prooffile.CheckModel(ctx, file.Model, p)
	return prover.Result{Verdict: prover.Refuted, Countermodel: countermodel}, err
}

// Wanted is what a file has to be about. A nil field lets anything pass.
type Wanted struct {
	Goal     Goal
	Logic    *sequent.Logic
	Calculus *calculus.Calculus
}

// A Status says whether a file is right, and is what was wanted.
type Status string

// The statuses. That of a check which met a limit is Unknown.
const (
	Valid      Status = "valid"
	Invalid    Status = "invalid"
	Unreadable Status = "unreadable"
	Unknown    Status = "unknown"
)

// A Finding is what a check has found out about a file.
type Finding struct {
	Status Status
	// Reason says why the file is not valid.
	Reason error
	// Proof is as much as could be read, and Sequent its root. They are not set if the root could not be read.
	Proof   *prover.Proof
	Sequent string
	// Verdict is set once the proof or the countermodel is confirmed, though it may not be the wanted one.
	Verdict prover.Verdict
	// HasNeedlessModel says that a model stands beside a right proof.
	HasNeedlessModel bool
}

// Check reads the text of a .proof file, and confirms it. Sequents are written in the given notation.
func (w Wanted) Check(ctx context.Context, text string, n syntax.Notation) Finding {
	file, err := prooffile.Parse(ctx, text)
	f := Finding{Proof: file.Proof}
	if f.Proof != nil {
		f.Sequent = n.Sequent(f.Proof.Sequent())
	}
	if err == nil {
		err = w.checkClaim(file, f.Sequent)
	}
	if err == nil {
		f.Verdict, err = verdictOf(ctx, file, text)
	}
	f.HasNeedlessModel = f.Verdict == prover.Proved && file.Model != ""
	switch {
	case f.Verdict == prover.Proved && w.Calculus != nil:
		err = checkCalculus(ctx, f.Proof, w.Calculus)
	case f.Verdict == prover.Refuted && w.Goal != nil:
		err = errors.New("its countermodel is right, so it refutes the sequent that --goal wants proved")
	}
	f.Reason = err
	switch {
	case err == nil:
		f.Status = Valid
	case ctx.Err() != nil:
		f.Status = Unknown
	case f.Proof == nil:
		f.Status = Unreadable
	default:
		f.Status = Invalid
	}
	return f
}

// checkClaim looks at what a file says that it shows, before any work goes into its evidence.
func (w Wanted) checkClaim(file prooffile.File, root string) error {
	switch p := file.Proof; {
	case p.Root().OpenGoals() > 0 && file.Model == "":
		return fmt.Errorf("it is unfinished: %s", words.Plural(p.Root().OpenGoals(), "open goal"))
	case w.Logic != nil && p.Logic() != *w.Logic:
		return fmt.Errorf("it is a proof in %v, not in %v", p.Logic(), *w.Logic)
	case w.Goal != nil && !w.Goal.isRootOf(p):
		return fmt.Errorf("it proves another sequent: %s%s", root, w.Goal.difference(p))
	}
	return nil
}

// verdictOf confirms the evidence of a file, which was read from text.
func verdictOf(ctx context.Context, file prooffile.File, text string) (prover.Verdict, error) {
	result, err := Evidence(ctx, file)
	switch {
	case err != nil && result.Verdict == prover.Refuted:
		return "", fmt.Errorf("its countermodel is wrong: %w", InFile(text, err))
	case err != nil:
		return "", err
	case result.Verdict == prover.Proved && file.Model != "":
		if _, err := prooffile.ParseModel(file.Model, file.Proof.Sequent()); err != nil {
			return "", fmt.Errorf("its proof is right, but its countermodel cannot be read: %w", InFile(text, err))
		}
	}
	return result.Verdict, nil
}

// checkCalculus lets a proof pass whose calculus has the wanted rules under other names and signs.
func checkCalculus(ctx context.Context, p *prover.Proof, wanted *calculus.Calculus) error {
	same, err := wanted.In(p.Logic())
	if err != nil {
		return fmt.Errorf("it is a proof in %v, but %w", p.Logic(), err)
	}
	if !p.Calculus().HasBaseOf(same) {
		own, other := calculi.Rules(p.Calculus()).Contrast(calculi.Rules(wanted))
		return fmt.Errorf("it is a proof in the calculus %s, not in %s", own, other)
	}
	_, err = p.In(ctx, same)
	return err
}

// InFile renumbers an error about a model, whose lines count from the model's first, for the file that holds it.
// If the model begins on line 10 of text, an error in its line 2 is one in line 11.
func InFile(text string, err error) error {
	located, isLocated := errors.AsType[*prooffile.Error](err)
	if !isLocated {
		return err
	}
	modelLines, isInModel := 0, false
	for i, line := range strings.Split(text, "\n") {
		line = strings.TrimSpace(line)
		isInModel = isInModel || strings.HasPrefix(line, "countermodel")
		if !isInModel || !strings.HasPrefix(line, "|") {
			continue
		}
		modelLines++
		if modelLines == located.Line {
			return &prooffile.Error{Line: i + 1, Message: located.Message}
		}
	}
	return err
}
