package main

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"time"

	"github.com/spf13/cobra"

	"github.com/gentzen/gentzen/internal/words"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// A timing is one prover's run on one problem.
type timing struct {
	Verdict string  `json:"verdict"`
	Seconds float64 `json:"seconds"`
}

type benchRow struct {
	Problem string  `json:"problem"`
	Known   string  `json:"known,omitempty"`
	Gentzen timing  `json:"gentzen"`
	E       *timing `json:"e,omitempty"`
}

func (s *session) benchCommand() *cobra.Command {
	c := &cobra.Command{
		Use: "bench DIR", Short: "Time the prover on a folder of TPTP problems", Args: takes(1, 1),
		Long: `Time the prover on each .p file in a folder, as a process of its own. In LK, E runs
beside it if eprover is installed. If DIR.tsv lists problems with their known status
(proved or refuted) in its second column, a verdict against one gives exit status 1.
In LK a column headed "classical" is used instead, if there is one.`,
		Example: "  gentzen bench problems --logic lj --timeout 2s",
		RunE:    func(_ *cobra.Command, args []string) error { return s.bench(filepath.Clean(args[0])) },
	}
	s.logicFlag(c)
	s.limitFlags(c)
	s.formatFlag(c, "text", "json")
	return c
}

func (s *session) bench(folder string) error {
	entries, err := os.ReadDir(folder)
	self, selfErr := os.Executable()
	absolute, pathErr := filepath.Abs(folder)
	if err := cmp.Or(err, selfErr, pathErr); err != nil {
		return fmt.Errorf("cannot run on %s: %w", folder, err)
	}
	known := knownStatuses(absolute, s.logic)
	e, _ := exec.LookPath("eprover")
	var rows []benchRow
	for _, entry := range entries {
		if filepath.Ext(entry.Name()) != ".p" || s.ctx.Err() != nil {
			continue
		}
		path := filepath.Join(absolute, entry.Name())
		row := benchRow{Problem: entry.Name(), Known: known[entry.Name()]}
		row.Gentzen = s.time(path, self, "prove", "--format=szs", "--logic="+s.logic.Code(), "--timeout="+s.limits.Time.String(), fmt.Sprint("--memory=", s.limits.Memory))
		line := fmt.Sprintf("%-24s %-8s %5.2fs", syntax.Printable(row.Problem), row.Gentzen.Verdict, row.Gentzen.Seconds)
		if e != "" && s.logic == sequent.LK {
			row.E = new(s.time(path, e, "--auto", "--silent", fmt.Sprint("--cpu-limit=", math.Ceil(s.limits.Time.Seconds()))))
			line += fmt.Sprintf("    E: %-8s %5.2fs", row.E.Verdict, row.E.Seconds)
		}
		if row.isWrong() {
			s.status, line = none, line+"    AGAINST THE KNOWN STATUS"
		}
		if rows = append(rows, row); !s.wantsJSON() {
			s.printf("%s\n", line)
		}
	}
	if rows == nil {
		return fmt.Errorf("%s has no .p file", folder)
	}
	s.summarise(rows)
	return nil
}

func (r benchRow) isWrong() bool {
	return r.Known != "" && r.Gentzen.Verdict != r.Known && (r.Gentzen.Verdict == "proved" || r.Gentzen.Verdict == "refuted")
}

var szsLine = regexp.MustCompile(`SZS status (\w+)`)

// time runs a prover on a problem. An answer that comes after the limit counts as unknown.
func (s *session) time(problem, program string, args ...string) timing {
	ctx, cancel := context.WithTimeout(s.ctx, s.limits.Time+time.Second)
	defer cancel()
	command := exec.CommandContext(ctx, program, append(args, problem)...)
	if root, found := includeRoot(problem); found { // E does not look in the folders above a problem
		command.Env = append(os.Environ(), "TPTP="+root)
	}
	start := time.Now()
	output, _ := command.Output() // the status line says more than the exit status
	took, verdict := time.Since(start), "unknown"
	if status := szsLine.FindSubmatch(output); status != nil && took <= s.limits.Time {
		switch string(status[1]) {
		case "Theorem", "Unsatisfiable", "ContradictoryAxioms":
			verdict = "proved"
		case "CounterSatisfiable", "Satisfiable":
			verdict = "refuted"
		}
	}
	return timing{verdict, took.Seconds()}
}

func (s *session) summarise(rows []benchRow) {
	if s.wantsJSON() {
		printJSON(s, struct {
			Problems []benchRow `json:"problems"`
		}{rows})
		return
	}
	ours, theirs, wrong := map[string]int{}, map[string]int{}, 0
	for _, row := range rows {
		if ours[row.Gentzen.Verdict]++; row.E != nil {
			theirs[row.E.Verdict]++
		}
		if row.isWrong() {
			wrong++
		}
	}
	s.printf("\n%s in %v at %v each\n", words.Plural(len(rows), "problem"), s.logic, s.limits.Time)
	s.printf("gentzen: %d proved, %d refuted, %d unknown; %d against a known status\n", ours["proved"], ours["refuted"], ours["unknown"], wrong)
	if len(theirs) > 0 {
		s.printf("E: %d proved, %d refuted, %d unknown\n", theirs["proved"], theirs["refuted"], theirs["unknown"])
	}
}
