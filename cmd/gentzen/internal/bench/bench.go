// Package bench times gentzen, and E beside it, on a folder of TPTP problems. Each run is a process of its own.
package bench

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"time"

	"github.com/gentzen/gentzen/cmd/gentzen/internal/szs"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/limit"
	"github.com/gentzen/gentzen/sequent"
)

// Results are what --format json prints.
type Results struct {
	Problems []Row `json:"problems"`
}

// A Row has the runs on one problem.
type Row struct {
	Problem string `json:"problem"`
	// Known is the verdict in the table beside the folder, if that has one.
	Known   prover.Verdict `json:"known,omitempty"`
	Gentzen Timing         `json:"gentzen"`
	// E is nil unless eprover is installed and the logic is LK.
	E *Timing `json:"e,omitempty"`
}

// A Timing is one prover's run on one problem.
type Timing struct {
	Verdict prover.Verdict `json:"verdict"`
	Seconds float64        `json:"seconds"`
}

// IsWrong reports whether gentzen contradicts the known verdict.
func (r Row) IsWrong() bool {
	return r.Known != "" && r.Gentzen.Verdict != r.Known && r.Gentzen.Verdict != prover.Unknown
}

// Run times the provers on each .p file of a folder, until ctx ends. report gets each row as soon as it is known.
func Run(ctx context.Context, folder string, logic sequent.Logic, limits limit.Limits, report func(Row)) ([]Row, error) {
	entries, err := os.ReadDir(folder)
	self, selfErr := os.Executable()
	absolute, pathErr := filepath.Abs(folder)
	if err := cmp.Or(err, selfErr, pathErr); err != nil {
		return nil, fmt.Errorf("cannot run on %s: %w", folder, err)
	}
	known := knownStatuses(absolute, logic)
	e, _ := exec.LookPath("eprover") // it need not be there
	var rows []Row
	for _, entry := range entries {
		if filepath.Ext(entry.Name()) != ".p" || ctx.Err() != nil {
			continue
		}
		path := filepath.Join(absolute, entry.Name())
		row := Row{Problem: entry.Name(), Known: known[entry.Name()]}
		row.Gentzen = timed(ctx, limits.Time, path, self, "prove", "--format=szs", "--logic="+logic.Code(),
			"--timeout="+limits.Time.String(), fmt.Sprint("--memory=", limits.Memory))
		if e != "" && logic == sequent.LK {
			cpuLimit := fmt.Sprint("--cpu-limit=", math.Ceil(limits.Time.Seconds()))
			row.E = new(timed(ctx, limits.Time, path, e, "--auto", "--silent", cpuLimit))
		}
		rows = append(rows, row)
		report(row)
	}
	if rows == nil {
		return nil, fmt.Errorf("%s has no .p file", folder)
	}
	return rows, nil
}

// timed runs a prover on a problem. A verdict that takes longer than is allowed counts as unknown.
func timed(ctx context.Context, allowed time.Duration, problem, program string, args ...string) Timing {
	ctx, cancel := context.WithTimeout(ctx, allowed+time.Second)
	defer cancel()
	command := exec.CommandContext(ctx, program, append(args, problem)...)
	if root, found := includeRoot(problem); found { // E does not look in the folders above a problem
		command.Env = append(os.Environ(), "TPTP="+root)
	}
	start := time.Now()
	output, _ := command.Output() // the status line says more than the exit status
	took := time.Since(start)
	if took > allowed {
		return Timing{prover.Unknown, took.Seconds()}
	}
	return Timing{szs.VerdictIn(output), took.Seconds()}
}

// A Tally counts one prover's verdicts.
type Tally map[prover.Verdict]int

func (t Tally) String() string {
	return fmt.Sprintf("%d proved, %d refuted, %d unknown", t[prover.Proved], t[prover.Refuted], t[prover.Unknown])
}

// Count returns the tallies of gentzen and of E, and how many rows are wrong.
func Count(rows []Row) (gentzen, e Tally, wrong int) {
	gentzen, e = Tally{}, Tally{}
	for _, row := range rows {
		gentzen[row.Gentzen.Verdict]++
		if row.E != nil {
			e[row.E.Verdict]++
		}
		if row.IsWrong() {
			wrong++
		}
	}
	return gentzen, e, wrong
}
