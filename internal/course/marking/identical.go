package marking

import (
	"crypto/sha256"
	"slices"
	"strings"
	"unicode"

	"github.com/gentzen/gentzen/prover/sheet"
)

// longProof is the number of steps from which identical proofs are worth a mention.
const longProof = 15

// fingerprint digests the sequent and the steps of a long proof, without its comments, spacing and other header lines.
// A proof that records auto has none, since the prover gives everybody the same.
func fingerprint(a markedProof) string {
	if a.Steps < longProof || slices.Contains(strings.Fields(field(a.text, "used")), "auto") {
		return ""
	}
	var text []byte
	for line := range strings.Lines(a.text) {
		line, _, _ = strings.Cut(strings.TrimSpace(line), "#")
		key, _, _ := strings.Cut(line, ":")
		isAside := slices.Contains([]string{"title", "exercise", "student", "used"}, strings.TrimSpace(key))
		if line == "" || line[0] == '>' || line[0] == '%' || isAside || strings.HasPrefix(line, "gentzen") {
			continue
		}
		for word := range strings.FieldsFuncSeq(line, unicode.IsSpace) {
			text = append(text, word...)
		}
		text = append(text, '\n')
	}
	digest := sha256.Sum256(text)
	return string(digest[:])
}

// Identical is one long proof that several students handed in.
type Identical struct {
	Exercise string   `json:"exercise"`
	Steps    int      `json:"steps"`
	Students []string `json:"students"`
}

// IdenticalProofs finds the long proofs that are the same, step for step, in more than one team's work.
func IdenticalProofs(s sheet.Sheet, results []Result) (found []Identical) {
	for i, e := range s.Exercises {
		authors := map[string][]*Result{}
		var fingerprints []string // in the order of the students
		for j := range results {
			fingerprint := results[j].Marks[i].fingerprint
			if fingerprint == "" {
				continue
			}
			if authors[fingerprint] == nil {
				fingerprints = append(fingerprints, fingerprint)
			}
			authors[fingerprint] = append(authors[fingerprint], &results[j])
		}
		for _, fingerprint := range fingerprints {
			group := authors[fingerprint]
			if !slices.ContainsFunc(group, func(r *Result) bool { return r.Team != group[0].Team }) {
				continue
			}
			same := Identical{Exercise: e.Name, Steps: group[0].Marks[i].Steps}
			for _, author := range group {
				same.Students = append(same.Students, author.Name)
			}
			found = append(found, same)
		}
	}
	return found
}
