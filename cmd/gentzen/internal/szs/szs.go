// Package szs writes and reads the lines by which TPTP's tools learn a verdict and its answers, such as
//
//	% SZS status Theorem for PUZ001+1
package szs

import (
	"errors"
	"fmt"
	"path/filepath"
	"regexp"
	"strings"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/limit"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// A Problem is what the lines are about.
type Problem struct {
	// Path is that of its file, or "".
	Path  string
	Logic sequent.Logic
	// NoConjecture says that it only asks whether its axioms contradict each other.
	NoConjecture bool
}

// StatusLine gives a result. The statuses are classical, so another logic is named.
func (p Problem) StatusLine(result prover.Result) string {
	line := fmt.Sprintf("%% SZS status %s for %s", p.status(result), p.name())
	if p.Logic != sequent.LK {
		line += " : in " + p.Logic.String()
	}
	return line + "\n"
}

func (p Problem) name() string {
	if p.Path == "" {
		return "input"
	}
	return syntax.Printable(strings.TrimSuffix(filepath.Base(p.Path), ".p"))
}

func (p Problem) status(r prover.Result) string {
	reached, _ := errors.AsType[*limit.Reached](r.Reason)
	switch {
	case r.Verdict == prover.Proved && p.NoConjecture:
		return "Unsatisfiable"
	case r.Verdict == prover.Proved:
		return "Theorem"
	case r.Verdict == prover.Refuted && p.NoConjecture:
		return "Satisfiable"
	case r.Verdict == prover.Refuted:
		return "CounterSatisfiable"
	case r.Verdict != prover.Unknown:
		return "InputError"
	case reached != nil && reached.Kind == "time":
		return "Timeout"
	case reached != nil && reached.Kind == "memory":
		return "MemoryOut"
	}
	return "GaveUp"
}

var statusLine = regexp.MustCompile(`SZS status (\w+)`)

// VerdictIn reads the first status in the output of any prover.
func VerdictIn(output []byte) prover.Verdict {
	if status := statusLine.FindSubmatch(output); status != nil {
		switch string(status[1]) {
		case "Theorem", "Unsatisfiable", "ContradictoryAxioms":
			return prover.Proved
		case "CounterSatisfiable", "Satisfiable":
			return prover.Refuted
		}
	}
	return prover.Unknown
}
