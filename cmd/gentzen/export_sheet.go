package main

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"os"
	"path/filepath"
	"strings"

	"github.com/gentzen/gentzen/internal/confirm"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/export"
	"github.com/gentzen/gentzen/prover/prooffile"
	"github.com/gentzen/gentzen/prover/sheet"
	"github.com/gentzen/gentzen/prover/source"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// sheetFlags holds the flags of export that are for a sheet.
type sheetFlags struct {
	withSolutions   bool
	folder, student string
}

func (s *session) exportSheet(src source.Source, e exporting, p sheetFlags) ([]byte, error) {
	exercises, err := s.parseSheet(src)
	switch {
	case err != nil:
		return nil, err
	case p.student != "" && !exercises.Individual:
		return nil, errors.New("this sheet is the same for everybody, so it takes no --student")
	case e.options.Chains || e.withAnswers:
		return nil, errors.New("--chains and --answers are for a proof, not a sheet; --solutions adds the solutions")
	}
	if s.sheetNeeds != nil {
		s.note("the sheet opens only beside %s: hand that out with it", strings.Join(s.sheetNeeds, " and "))
	}
	options := e.optionsFor(s.format)
	options.Intro = "Prove each sequent, or give a countermodel."
	switch student := strings.TrimSpace(p.student); {
	case student != "":
		exercises, options.Intro = exercises.For(student), "For "+student+". "+options.Intro
	case exercises.Individual:
		options.Intro += " Each student gets their own variant of these exercises, which gentzen shows."
	}
	// The bare sheet is written first in any case, so that a wrong format is refused before any search.
	var page bytes.Buffer
	err = export.WriteSheet(s.ctx, &page, exercises, nil, options)
	if err != nil || !p.withSolutions {
		return page.Bytes(), err
	}
	folder := cmp.Or(p.folder, ".")
	if _, err := os.ReadDir(folder); err != nil {
		return nil, err
	}
	solutions := s.solve(exercises, folder)
	page.Reset()
	err = export.WriteSheet(s.ctx, &page, exercises, solutions, options)
	return page.Bytes(), err
}

// solve takes the teacher's own solution from the folder where it has one, and else asks the prover.
func (s *session) solve(exercises sheet.Sheet, folder string) (solutions []prover.Result) {
	marks := exercises.WorkIn(s.ctx, os.DirFS(folder), s.limits).Marks
	for i, exercise := range exercises.Exercises {
		ctx, stop := s.limited()
		var solution prover.Result
		if marks[i].Status.Passes() {
			solution = savedSolution(ctx, filepath.Join(folder, marks[i].File))
			s.note("exercise %s has the solution of %s", exercise.Name, marks[i].File)
		} else {
			solution = exercise.Start.Finish(ctx, "")
		}
		stop()
		if solution.Verdict == prover.Unknown {
			s.note("exercise %s is unknown: %v", exercise.Name, solution.Reason)
			s.status = unknown
		}
		solutions = append(solutions, solution)
	}
	return solutions
}

func savedSolution(ctx context.Context, path string) prover.Result {
	failed := func(err error) prover.Result { return prover.Result{Verdict: prover.Unknown, Reason: err} }
	text, err := syntax.ReadFile(path)
	if err != nil {
		return failed(err)
	}
	file, err := prooffile.Parse(ctx, text)
	if err != nil {
		return failed(err)
	}
	solution, err := confirm.Evidence(ctx, file)
	if err != nil {
		return failed(err)
	}
	return solution
}
