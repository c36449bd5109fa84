package bench

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// knownStatuses reads the table beside a folder, given by its absolute path. There need not be one.
func knownStatuses(folder string, logic sequent.Logic) map[string]prover.Verdict {
	table, _ := syntax.ReadFile(folder + ".tsv")
	heading, _, _ := strings.Cut(table, "\n")
	column := 1
	if classical := slices.Index(strings.Fields(heading), "classical"); classical > 0 && logic == sequent.LK {
		column = classical
	}
	known := map[string]prover.Verdict{}
	for line := range strings.Lines(table) {
		fields := strings.Fields(line)
		if len(fields) > column && (fields[column] == "proved" || fields[column] == "refuted") {
			known[fields[0]] = prover.Verdict(fields[column])
		}
	}
	return known
}

var includeLine = regexp.MustCompile(`(?m)^[^%\n]*\binclude\s*\(\s*'([^']+)'`)

// includeRoot returns the nearest folder, from the problem's own upwards, that has the first file which it includes.
func includeRoot(problem string) (string, bool) {
	text, _ := syntax.ReadFile(problem) // the provers report a file that cannot be read
	include := includeLine.FindStringSubmatch(text)
	if include == nil {
		return "", false
	}
	for folder := filepath.Dir(problem); ; folder = filepath.Dir(folder) {
		if info, err := os.Stat(filepath.Join(folder, include[1])); err == nil && info.Mode().IsRegular() {
			return folder, true
		}
		if folder == filepath.Dir(folder) {
			return "", false
		}
	}
}
