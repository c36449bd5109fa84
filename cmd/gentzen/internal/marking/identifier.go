package marking

import (
	"fmt"
	"slices"
	"strings"

	"golang.org/x/text/cases"
	"golang.org/x/text/unicode/norm"

	"github.com/gentzen/gentzen/cmd/gentzen/internal/download"
	"github.com/gentzen/gentzen/prover/sheet"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// field returns the value of a line in a proof's header, or "".
func field(proof, key string) string {
	for line := range strings.Lines(proof) {
		name, value, hasValue := strings.Cut(line, ":")
		if hasValue && strings.TrimSpace(name) == key {
			return strings.TrimSpace(syntax.Printable(value))
		}
	}
	return ""
}

// Canonical is the same for two identifiers that give the same variant, so it must fold them as sheet.For does.
func Canonical(identifier string) string {
	return strings.TrimSpace(norm.NFKC.String(cases.Fold().String(norm.NFKD.String(identifier))))
}

func withIdentifier(identifiers []string, identifier string) []string {
	isSame := func(other string) bool { return other == identifier || Canonical(other) == Canonical(identifier) }
	if strings.TrimSpace(identifier) == "" || slices.ContainsFunc(identifiers, isSame) {
		return identifiers
	}
	return append(identifiers, identifier)
}

// maxGuessesFromProofs bounds the work for a student whose proofs give many identifiers.
const maxGuessesFromProofs = 3

// guessesFor returns the identifiers that the student's proofs give, and then all that the student is known by.
func guessesFor(student download.Student, files []download.File) (guesses []string) {
	for _, file := range files {
		for _, proof := range file.Proofs {
			if len(guesses) < maxGuessesFromProofs {
				guesses = withIdentifier(guesses, field(proof, "student"))
			}
		}
	}
	for _, alias := range append(slices.Clone(student.Aliases), student.ID, student.Name) {
		guesses = withIdentifier(guesses, alias)
	}
	return guesses
}

// individualAttempt marks a proof against the first variant that it answers, beginning with that of its student: line.
func (m *marker) individualAttempt(name, text string) attempt {
	own := field(text, "student")
	var first attempt
	for i, identifier := range slices.Concat(withIdentifier(nil, own), m.guesses) {
		a := m.attemptAgainst(m.variant(identifier), name, text)
		if a.Answers || a.Status == sheet.Unchecked {
			if identifier == own {
				a.identifier = own
			}
			return a
		}
		if i == 0 {
			first = a
		}
	}
	if own == "" && first.Status == sheet.OtherSequent {
		first.Detail += "; it is for another sheet, or else lacks the student: line that this one needs"
	}
	return first
}

func (m *marker) variant(identifier string) sheet.Sheet {
	variant, isMade := m.variants[identifier]
	if !isMade {
		variant = m.sheet.For(identifier)
		m.variants[identifier] = variant
	}
	return variant
}

func (m *marker) noteSeveralIdentifiers() {
	if len(m.Identifiers) > 1 {
		m.Notes = append(m.Notes, fmt.Sprintf("the proofs give several identifiers: “%s”",
			strings.Join(m.Identifiers, "”, “")))
	}
}

func noteSharedIdentifiers(results []Result) {
	users := map[string][]int{}
	for i, r := range results {
		for _, identifier := range r.Identifiers {
			users[Canonical(identifier)] = append(users[Canonical(identifier)], i)
		}
	}
	for i, r := range results {
		for _, identifier := range r.Identifiers {
			var others []string
			for _, user := range users[Canonical(identifier)] {
				if results[user].Team != r.Team {
					others = append(others, results[user].Name)
				}
			}
			if others != nil {
				note := fmt.Sprintf("the identifier “%s” is also in the work of %s", identifier, SomeOf(others))
				results[i].Notes = append(results[i].Notes, note)
			}
		}
	}
}

// SomeOf lists names, and only counts those that would make the list long.
func SomeOf(names []string) string {
	const most = 8
	if len(names) <= most {
		return strings.Join(names, ", ")
	}
	return fmt.Sprintf("%s and %d more", strings.Join(names[:most-1], ", "), len(names)-most+1)
}
