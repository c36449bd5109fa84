package main

import (
	"context"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/export"
	"github.com/gentzen/gentzen/prover/limit"
	"github.com/gentzen/gentzen/prover/source"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/testdata/fixture"
)

var (
	rocqFolder = flag.String("rocq.folder", "", "have coqc check the proofs of the TPTP problems in this folder")
	rocqLogic  = flag.String("rocq.logic", "lk", "the logic for -rocq.folder")
	rocqLimit  = flag.Duration("rocq.limit", 2*time.Second, "the time for each search in -rocq.folder")
	rocqEvery  = flag.Int("rocq.every", 1, "take only every n-th problem of -rocq.folder")
)

// A rocqFile is an export for coqc to check.
type rocqFile struct {
	name  string
	logic sequent.Logic
	text  string
}

func rocqFileOf(t testing.TB, name string, p *prover.Proof, o export.Options) rocqFile {
	t.Helper()
	var text strings.Builder
	o.Format = export.Rocq
	if err := export.Write(t.Context(), &text, p, o); err != nil {
		t.Fatalf("%s: %v", name, err)
	}
	return rocqFile{fmt.Sprintf("%s (%v, %s)", name, p.Logic(), p.Calculus().Name()), p.Logic(), text.String()}
}

func needCoqc(t *testing.T) {
	fixture.SkipIfShort(t, "needs coqc")
	if _, err := exec.LookPath("coqc"); err != nil {
		t.Skip("coqc is not installed")
	}
}

// coqc checks files in one run, as a module each, and holds each theorem to what its logic may assume.
func coqc(t *testing.T, files ...rocqFile) error {
	const marker, closed = "next_file", "Closed under the global context"
	var batch strings.Builder
	for i, f := range files {
		fmt.Fprintf(&batch, "Goal True. idtac %q. Abort.\nModule M%d.\n%sEnd M%[2]d.\n", marker, i, f.text)
	}
	folder := t.TempDir()
	if err := os.WriteFile(filepath.Join(folder, "batch.v"), []byte(batch.String()), 0o644); err != nil {
		return err
	}
	ctx, cancel := context.WithTimeout(t.Context(), 2*time.Minute)
	defer cancel()
	command := exec.CommandContext(ctx, "coqc", "-noglob", "batch.v")
	var complaints strings.Builder
	command.Dir, command.Stderr = folder, &complaints
	output, err := command.Output()
	reports := strings.Split(string(output), marker)[1:]
	if err != nil || len(reports) != len(files) {
		f := files[max(len(reports)-1, 0)]
		return fmt.Errorf("%s: %v\n%.2000s\n%.4000s", f.name, err, complaints.String(), f.text)
	}
	for i, report := range reports {
		report = strings.Join(strings.Fields(report), " ")
		isClassical := report == `Axioms: excluded_middle : forall A : Prop, A \/ ~ A`
		if report != closed && (!isClassical || files[i].logic != sequent.LK) {
			return fmt.Errorf("%s assumes too much: %s", files[i].name, report)
		}
	}
	return nil
}

func mustPassCoqc(t *testing.T, atLeast int, files []rocqFile) {
	if len(files) < atLeast {
		t.Fatalf("there are only %d proofs to check", len(files))
	}
	if err := coqc(t, files...); err != nil {
		t.Fatal(err)
	}
	t.Logf("coqc accepted %d proofs", len(files))
}

func TestCoqcAcceptsTheProofsOfAFolder(t *testing.T) {
	if *rocqFolder == "" {
		t.Skip("-rocq.folder names no folder")
	}
	needCoqc(t)
	logic, err := sequent.ParseLogic(*rocqLogic)
	paths, _ := filepath.Glob(filepath.Join(*rocqFolder, "*.p"))
	if err != nil || paths == nil {
		t.Fatalf("%d problems; %v", len(paths), err)
	}
	verdicts, tried, accepted := map[prover.Verdict]int{}, 0, 0
	for i := 0; i < len(paths); i += *rocqEvery {
		src, err := source.Read(paths[i], nil)
		if err != nil {
			t.Fatal(err)
		}
		problem, err := src.Load(t.Context(), logic)
		if err != nil {
			t.Fatal(paths[i], err)
		}
		ctx, stop := limit.Limits{Time: *rocqLimit}.Apply(t.Context())
		result := problem.Proof.Finish(ctx, "")
		stop()
		tried++
		verdicts[result.Verdict]++
		if result.Proof == nil {
			continue
		}
		file, start := rocqFileOf(t, filepath.Base(paths[i]), result.Proof, export.Options{}), time.Now()
		if err := coqc(t, file); err != nil {
			t.Error(err)
			continue
		}
		accepted++
		size := result.Proof.Size()
		t.Logf("%s: %d steps, %d lemmas, %d bytes, %.1f s", file.name, size.Steps, size.Lemmas, len(file.text),
			time.Since(start).Seconds())
	}
	t.Logf("%d problems: %v; coqc accepted %d proofs", tried, verdicts, accepted)
}
