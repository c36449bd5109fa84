// Package jsonform has the documents that commands print under --format json. Scripts read them, so a field may be
// added, but never renamed or removed. A proof or a countermodel inside one is written by prover/export.
package jsonform

import (
	"bytes"
	"encoding/json"
	"errors"
	"io"

	"github.com/gentzen/gentzen/cmd/gentzen/internal/elimination"
	"github.com/gentzen/gentzen/cmd/gentzen/internal/transcript"
	"github.com/gentzen/gentzen/internal/confirm"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/cuts"
	"github.com/gentzen/gentzen/prover/prooffile"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// An Outcome is what prove prints for one input, and what any command prints when it fails.
type Outcome struct {
	Input        string          `json:"input,omitempty"`
	Verdict      prover.Verdict  `json:"verdict"`
	Proof        json.RawMessage `json:"proof,omitempty"`
	Countermodel json.RawMessage `json:"countermodel,omitempty"`
	Reason       string          `json:"reason,omitempty"`
}

// Omitted stands for a proof or a countermodel that is not written.
func Omitted(why string) json.RawMessage {
	text, _ := json.Marshal(map[string]string{"omitted": why}) // strings always encode
	return text
}

// reason leaves a field out if there is no error.
func reason(err error) string {
	if err == nil {
		return ""
	}
	return err.Error()
}

// A CheckedFile is what check prints for one file.
type CheckedFile struct {
	File   string         `json:"file"`
	Status confirm.Status `json:"status"`
	Valid  bool           `json:"valid"`
	// Verdict says what a valid file shows: proved, or refuted by its countermodel.
	Verdict  prover.Verdict `json:"verdict,omitempty"`
	Logic    string         `json:"logic,omitempty"`
	Calculus string         `json:"calculus,omitempty"`
	Sequent  string         `json:"sequent,omitempty"`
	Line     int            `json:"line,omitempty"`
	Reason   string         `json:"reason,omitempty"`
}

// CheckedFileOf converts what was found out about the file at a path.
func CheckedFileOf(path string, f confirm.Finding) CheckedFile {
	j := CheckedFile{
		File: path, Status: f.Status, Valid: f.Status == confirm.Valid, Verdict: f.Verdict, Sequent: f.Sequent,
		Reason: reason(f.Reason),
	}
	if f.Proof != nil {
		j.Logic, j.Calculus = f.Proof.Logic().Code(), f.Proof.Calculus().Name()
	}
	if located, isLocated := errors.AsType[*prooffile.Error](f.Reason); isLocated {
		j.Line = located.Line
	}
	if j.Valid && f.Verdict == prover.Refuted { // exit status 1 always comes with a reason
		j.Reason = "its countermodel is right, so the sequent has no proof"
	}
	return j
}

// A Search is what search prints.
type Search struct {
	Verdict prover.Verdict  `json:"verdict"`
	Moves   []string        `json:"moves"`
	Guided  int             `json:"guided"`
	Proof   json.RawMessage `json:"proof,omitempty"`
	Reason  string          `json:"reason,omitempty"`
}

// SearchOf joins the moves of a search with how it ended.
func SearchOf(t transcript.Transcript, o Outcome) Search {
	j := Search{Verdict: o.Verdict, Moves: []string{}, Guided: t.Guided, Proof: o.Proof, Reason: o.Reason}
	for _, move := range t.Moves {
		j.Moves = append(j.Moves, move.Why)
	}
	if t.GaveUp {
		j.Reason += ". " + j.Moves[len(j.Moves)-1]
	}
	return j
}

// An Elimination is what eliminate prints.
type Elimination struct {
	Outcome
	Reductions int     `json:"reductions"`
	Steps      int     `json:"steps"`
	Cuts       int     `json:"cuts"`
	Stages     []Stage `json:"stages,omitempty"`
}

// EliminationOf has the counts of a run.
func EliminationOf(r elimination.Run) Elimination {
	return Elimination{Reductions: r.Reductions, Steps: r.Latest.Root().Steps(), Cuts: len(cuts.All(r.Latest))}
}

// A Stage says which reduction led to its proof. The first stage is the input, and has only that.
type Stage struct {
	Reduction *Reduction      `json:"reduction,omitempty"`
	Proof     json.RawMessage `json:"proof"`
}

// StagesOf converts the trace of a run. write writes a proof as JSON.
func StagesOf(r elimination.Run, write func(io.Writer, *prover.Proof) error) (stages []Stage, err error) {
	for _, stage := range append([]cuts.Stage{{Proof: r.First}}, r.Trace...) {
		var proof bytes.Buffer
		if err := write(&proof, stage.Proof); err != nil {
			return nil, err
		}
		stages = append(stages, Stage{reductionOf(stage), proof.Bytes()})
	}
	return stages, nil
}

// A Reduction is one step of cut elimination, with the cut that it is made on.
type Reduction struct {
	Name      string      `json:"name"`
	Side      cuts.Side   `json:"side,omitempty"`
	Path      prover.Path `json:"path"`
	Formula   string      `json:"formula,omitempty"`
	Degree    int         `json:"degree"`
	LeftRank  int         `json:"left_rank"`
	RightRank int         `json:"right_rank"`
}

func reductionOf(stage cuts.Stage) *Reduction {
	c, r := stage.Cut, stage.Reduction
	if r.Name == "" {
		return nil
	}
	j := &Reduction{
		Name: r.Name, Side: r.Side, Path: c.Path, Degree: c.Degree, LeftRank: c.LeftRank, RightRank: c.RightRank,
	}
	if c.Formula != nil {
		j.Formula = syntax.ASCII.Formula(c.Formula)
	}
	return j
}
