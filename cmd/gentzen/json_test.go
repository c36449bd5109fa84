package main

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"strings"
	"testing"

	"github.com/gentzen/gentzen/cmd/gentzen/internal/jsonform"
)

const proofWithCut = "gentzen proof 1\nlogic: lj\nsequent: p |- p\nproof\ncut := p\nid L1 R1\nid L1 R1\nend\n"

func inFolderOfInputs(t *testing.T) {
	inCourse(t, fileSet{
		"cut.proof": proofWithCut, "p.pl": "r(a).\n", "in/student1/swap.proof": swapProof,
		"problems/one.p": "fof(a, conjecture, p => p).\n",
	})
}

func TestBadInputStillGivesAJSONDocument(t *testing.T) {
	inFolderOfInputs(t)
	for _, line := range []string{
		"prove p&", "search p&", "export p&", "eliminate p", "answers p&", "resultants p&", "ground p&",
		"query p.pl r(", "model absent.pl", "eval x=", "grade week.sheet absent", "bench absent", "check x --goal p&",
		"prove p --calculus absent.toml",
	} {
		stdout, stderr, result := gentzen(t, append(strings.Fields(line), "--format", "json")...)
		failure := decode[jsonform.Outcome](t, stdout)
		if result != badInput || failure.Verdict != "error" || !strings.Contains(stderr, failure.Reason) {
			t.Errorf("%s: status %d, %s", line, result, stdout)
		}
	}
}

func TestAnInterruptedCommandStillGivesAJSONDocument(t *testing.T) {
	inFolderOfInputs(t)
	ctx, cancel := context.WithCancelCause(t.Context())
	cancel(errors.New("it was interrupted"))
	for _, line := range []string{
		"prove p|-p", "prove p|-p q|-q", "search p|-p", "export cut.proof", "eliminate cut.proof --trace", "answers p|-p",
		"resultants p|-p", "ground p|-p", "query p.pl r(X)", "model p.pl", "eval x=1", "grade week.sheet in",
		"check cut.proof", "bench problems",
	} {
		var stdout, stderr bytes.Buffer
		result := run(ctx, append(strings.Fields(line), "--format", "json"), nil, &stdout, &stderr)
		if !json.Valid(stdout.Bytes()) {
			t.Errorf("%s: status %d, %q, %s", line, result, &stdout, &stderr)
		}
	}
}

// A watcher calls its function at each write.
type watcher func(text string)

func (w watcher) Write(data []byte) (int, error) {
	w(string(data))
	return len(data), nil
}

func TestALimitAfterTheLastReductionLeavesTheTraceReadable(t *testing.T) {
	inFolderOfInputs(t)
	ctx, cancel := context.WithCancelCause(t.Context())
	defer cancel(nil)
	stderr := watcher(func(note string) {
		if strings.Contains(note, "reduction led from") {
			cancel(errors.New("the time is up"))
		}
	})
	var stdout bytes.Buffer
	result := run(ctx, strings.Fields("eliminate cut.proof --trace --format json"), nil, &stdout, stderr)
	got := decode[jsonform.Elimination](t, stdout.String())
	if result != unknown || got.Verdict != "unknown" || got.Reductions != 1 || !strings.Contains(got.Reason, "time is up") {
		t.Errorf("status %d, %s", result, &stdout)
	}
}
