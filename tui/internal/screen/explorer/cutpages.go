package explorer

import (
	"regexp"
	"strconv"

	"github.com/gentzen/gentzen/prover/cuts"
	"github.com/gentzen/gentzen/tui/internal/analysis"
)

// A stage is the point of cut elimination that a closing page of a lesson shows.
type stage struct {
	reductions int
	side       cuts.Side
}

var stagePage = regexp.MustCompile(
	`^(Before any reduction|After (\d{1,9}) reductions?|Without cuts)(?:, going (left|right))?:\s`)

// stageOf returns the stage that a page begins by naming, as in "After 2 reductions, going right:".
func stageOf(page string) (s stage, isNamed bool) {
	named := stagePage.FindStringSubmatch(page)
	if named == nil {
		return s, false
	}
	s.side = cuts.Left
	if named[3] == "right" {
		s.side = cuts.Right
	}
	switch {
	case named[1] == "Without cuts":
		s.reductions = analysis.AllReductions
	case named[2] != "":
		s.reductions, _ = strconv.Atoi(named[2]) // the pattern has checked it
	}
	return s, true
}
