package main

import (
	"bytes"
	"encoding/json"
	"os"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/gentzen/gentzen/cmd/gentzen/internal/jsonform"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/testdata/fixture"
)

func TestMain(m *testing.M) { testscript.Main(m, map[string]func(){"gentzen": main}) }

// TestScripts runs the transcripts. "status N ARGS" runs gentzen and checks its exit status.
func TestScripts(t *testing.T) {
	testscript.Run(t, testscript.Params{
		Dir: fixture.Path("scripts"),
		Cmds: map[string]func(*testscript.TestScript, bool, []string){"status": func(ts *testscript.TestScript, _ bool, args []string) {
			got := "exit status 0"
			if err := ts.Exec("gentzen", args[1:]...); err != nil {
				got = err.Error()
			}
			if got != "exit status "+args[0] {
				ts.Fatalf("got %s, want %s", got, args[0])
			}
		}},
	})
}

func gentzen(t testing.TB, args ...string) (stdout, stderr string, result status) {
	var out, errs bytes.Buffer
	result = run(t.Context(), args, strings.NewReader(""), &out, &errs)
	return out.String(), errs.String(), result
}

func decode[T any](t testing.TB, text string) (value T) {
	t.Helper()
	if err := json.Unmarshal([]byte(text), &value); err != nil {
		t.Fatalf("%v in %s", err, text)
	}
	return value
}

func TestVerdictCases(t *testing.T) {
	for _, c := range fixture.Verdicts(t) {
		timeout := "1m"
		if c.Verdict == "open" {
			timeout = "300ms"
		}
		out, _, result := gentzen(t, "prove", c.Sequent, "--logic", c.Logic.Code(), "--format", "json", "--timeout", timeout)
		j := decode[jsonform.Outcome](t, out)
		want := map[string]status{"proved": found, "refuted": none, "open": unknown}[c.Verdict]
		if result != want || (j.Proof != nil) != (want == found) || (j.Countermodel != nil) != (want == none) ||
			want == unknown && !strings.Contains(j.Reason, "limit") || want != unknown && string(j.Verdict) != c.Verdict {
			t.Errorf("%v: %s: status %d, %.200s", c.Logic, c.Sequent, result, out)
		}
	}
}

func TestAnswerCases(t *testing.T) {
	for _, c := range fixture.Answers(t) {
		out, _, result := gentzen(t, "answers", c.Sequent, "--logic", c.Logic.Code(), "--format", "json", "--size", strconv.Itoa(c.Size))
		got := map[string]bool{}
		for _, a := range decode[jsonform.Answers](t, out).Answers {
			text, _ := json.Marshal(a.Bindings)
			got[string(text)] = true
		}
		for _, bindings := range c.Answers {
			if text, _ := json.Marshal(bindings); !got[string(text)] {
				t.Errorf("%v: %s lacks %s: %s", c.Logic, c.Sequent, text, out)
			}
		}
		if len(got) != len(c.Answers) || (result == none) != (len(c.Answers) == 0) {
			t.Errorf("%v: %s: status %d, %s", c.Logic, c.Sequent, result, out)
		}
	}
}

type fullDisk struct{}

func (fullDisk) Write([]byte) (int, error) { return 0, os.ErrInvalid }

func TestAFailedWriteIsNoSuccess(t *testing.T) {
	var errs bytes.Buffer
	if result := run(t.Context(), []string{"prove", "p -> p"}, nil, fullDisk{}, &errs); result != badInput || !strings.Contains(errs.String(), "cannot write") {
		t.Errorf("status %d, %s", result, errs.String())
	}
}

func TestDoubtfulReadings(t *testing.T) {
	for _, line := range append(fixture.Lines(t, "doubts.tsv"), fixture.Lines(t, "more-doubts.tsv")...) {
		row := strings.Split(line, "\t")
		prove := func(notation string) (string, status) {
			_, notes, result := gentzen(t, "prove", "--logic", row[0], "--notation", notation, "--", row[2])
			return notes, result
		}
		notes, result := prove(row[1])
		if row[3] != "note" {
			if result != map[string]status{"proved": found, "refuted": none, "refused": badInput}[row[3]] {
				t.Errorf("%s: status %d, %s", line, result, notes)
			}
			continue
		}
		_, literal := prove("plain")
		for _, notation := range syntax.Dialects() {
			notes, result := prove(notation)
			if !strings.HasPrefix(notes, "note: ") || result != literal && notation != "prover9" { // it closes z
				t.Errorf("%s as %s: status %d, %s", row[2], notation, result, notes)
			}
		}
	}
}
