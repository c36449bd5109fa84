package main

import (
	"fmt"
	"path/filepath"

	"github.com/spf13/cobra"

	"github.com/gentzen/gentzen/cmd/gentzen/internal/bench"
	"github.com/gentzen/gentzen/internal/words"
	"github.com/gentzen/gentzen/sequent/syntax"
)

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
	rows, err := bench.Run(s.ctx, folder, s.logic, s.limits, s.printBenchRow)
	switch {
	case err != nil:
		return err
	case s.wantsJSON():
		printJSON(s, bench.Results{Problems: rows})
		return nil
	}
	ours, theirs, wrong := bench.Count(rows)
	s.printf("\n%s in %v at %v each\n", words.Plural(len(rows), "problem"), s.logic, s.limits.Time)
	s.printf("gentzen: %v; %d against a known status\n", ours, wrong)
	if len(theirs) > 0 {
		s.printf("E: %v\n", theirs)
	}
	return nil
}

func (s *session) printBenchRow(row bench.Row) {
	line := fmt.Sprintf("%-24s %-8s %5.2fs", syntax.Printable(row.Problem), row.Gentzen.Verdict, row.Gentzen.Seconds)
	if row.E != nil {
		line += fmt.Sprintf("    E: %-8s %5.2fs", row.E.Verdict, row.E.Seconds)
	}
	if row.IsWrong() {
		s.status, line = none, line+"    AGAINST THE KNOWN STATUS"
	}
	if !s.wantsJSON() {
		s.printf("%s\n", line)
	}
}
