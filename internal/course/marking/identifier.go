package marking

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/gentzen/gentzen/internal/course"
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

// Key is the same for “Student One”, “student_one” and “studentone”.
func Key(name string) string { return strings.Join(Words(name), "") }

// Words returns the runs of letters and digits in a name, folded.
func Words(name string) []string {
	return strings.FieldsFunc(course.Folded(name), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
}

// IsAmong reports whether a name has the Key of one of the others.
func IsAmong(name string, others []string) bool {
	key := Key(name)
	return key != "" && slices.ContainsFunc(others, func(other string) bool { return Key(other) == key })
}

// variant is the sheet itself unless that is individual.
func (m *marker) variant(identifier string) sheet.Sheet {
	variant, isMade := m.variants[identifier]
	if !isMade {
		variant = m.sheet.For(identifier)
		m.variants[identifier] = variant
	}
	return variant
}

// settleIdentifier chooses the student's one identifier, and marks the proofs again against its variant.
// So far each was marked for its own student: line. One that did not fit that line keeps its mark. So if Ada hands in
// Bob's proof with her own name in that line, it gains nothing from her other files that still name Bob.
func (m *marker) settleIdentifier(proofs []markedProof) {
	m.Identifier = m.chooseIdentifier(proofs)
	var unnamed, misfits []string
	for i, a := range proofs {
		line := field(a.text, "student")
		if a.text != "" && (line == "" || a.Answers && course.Folded(line) != course.Folded(m.Identifier)) {
			proofs[i] = m.markAgainst(m.variant(m.Identifier), a.File, a.text)
			proofs[i].upload, proofs[i].Late = a.upload, a.Late
		}
		switch now := &proofs[i]; {
		case line == "" && (now.Answers || now.Status == sheet.OtherSequent):
			unnamed = append(unnamed, a.File)
			if !now.Answers {
				now.Detail += "; it is for another sheet, or else lacks the student: line that this one needs"
			}
		case now.Status == sheet.OtherSequent && a.Answers:
			now.Detail += fmt.Sprintf("; it is for “%s”, and the work is marked for “%s”", line, m.Identifier)
		case now.Status == sheet.OtherSequent && now.Exercise != "":
			misfits = append(misfits, a.File)
		}
	}
	if len(m.mentioned) > 1 {
		m.note("the proofs give several identifiers, “%s”, and all are marked for “%s”",
			strings.Join(m.mentioned, "”, “"), m.Identifier)
	}
	if unnamed != nil {
		m.note("marked for “%s” with no student: line to say so: %s", m.Identifier, SomeOf(slices.Compact(unnamed)))
	}
	if misfits != nil {
		m.note("not about the variant for the student: line: %s", SomeOf(slices.Compact(misfits)))
	}
}

// chooseIdentifier follows the rule in docs/marking.md. It looks at no roster, so that a roster changes no mark.
func (m *marker) chooseIdentifier(proofs []markedProof) string {
	answers := map[string]int{}
	for _, a := range proofs {
		line := field(a.text, "student")
		if strings.TrimSpace(line) != "" {
			m.mentioned = course.WithIdentifier(m.mentioned, line)
		}
		if a.Answers {
			answers[course.Folded(line)]++
		}
	}
	if m.mentioned == nil {
		return cmp.Or(cmp.Or(m.Aliases...), m.Name)
	}
	candidates := slices.DeleteFunc(slices.Clone(m.mentioned), func(identifier string) bool {
		return answers[course.Folded(identifier)] == 0 || !IsAmong(identifier, m.Aliases)
	})
	if len(candidates) == 0 {
		candidates = m.mentioned
	}
	return slices.MaxFunc(candidates, func(a, b string) int { return answers[course.Folded(a)] - answers[course.Folded(b)] })
}

func (r *Result) note(format string, args ...any) {
	r.Notes = append(r.Notes, fmt.Sprintf(format, args...))
}

func noteSharedIdentifiers(results []Result) {
	users := map[string][]int{}
	for i, r := range results {
		for _, identifier := range r.mentioned {
			users[course.Folded(identifier)] = append(users[course.Folded(identifier)], i)
		}
	}
	for i, r := range results {
		for _, identifier := range r.mentioned {
			var others []string
			for _, user := range users[course.Folded(identifier)] {
				if results[user].Team != r.Team {
					others = append(others, results[user].Name)
				}
			}
			if others != nil {
				results[i].note("the identifier “%s” is also in the work of %s", identifier, SomeOf(others))
			}
		}
	}
}

// NoteForeignIdentifiers points out each identifier that is not the student's own, as far as that can be told.
// fromRoster has, by a result's place, what the student's row knows them by. It returns how many are unchecked.
//
// Gradescope knows numbers and addresses, but other downloads have only names, and s123 may well be Ada's own number.
// So without a row it counts as foreign only if the download has it for another student, or if at least half of the
// identifiers are their students' own.
func NoteForeignIdentifiers(results []Result, fromRoster map[int][]string) (unchecked int) {
	teamAliases, isTaken := map[string][]string{}, map[string]bool{}
	for i, r := range results {
		teamAliases[r.Team] = slices.Concat(teamAliases[r.Team], r.Aliases, fromRoster[i], []string{r.ID})
		for _, alias := range r.Aliases {
			isTaken[Key(alias)] = true
		}
	}
	var foreign []int
	own := 0
	for i, r := range results {
		switch {
		case r.mentioned == nil:
		case IsAmong(r.Identifier, teamAliases[r.Team]):
			own++
		default:
			foreign = append(foreign, i)
		}
	}
	for _, i := range foreign {
		switch r := &results[i]; {
		case fromRoster[i] != nil:
			r.note("the identifier “%s” is not in this student's row of the roster", r.Identifier)
		case len(r.Aliases) > 1 || isTaken[Key(r.Identifier)] || own >= len(foreign):
			r.note("the identifier “%s” is not a name or number that the download has for this student", r.Identifier)
		default:
			unchecked++
		}
	}
	return unchecked
}

// SomeOf lists names, and only counts those that would make the list long.
func SomeOf(names []string) string {
	const most = 8
	if len(names) <= most {
		return strings.Join(names, ", ")
	}
	return fmt.Sprintf("%s and %d more", strings.Join(names[:most-1], ", "), len(names)-most+1)
}
