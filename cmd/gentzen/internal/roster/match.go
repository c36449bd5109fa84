package roster

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/gentzen/gentzen/cmd/gentzen/internal/download"
	"github.com/gentzen/gentzen/cmd/gentzen/internal/marking"
)

// A Matching pairs the students of a download, by their place in it, with rows of a roster.
type Matching struct {
	*Roster
	// memberOf gives each student's row, and workOf each row's students: an upload, and work that came another way.
	memberOf map[int]int
	workOf   map[int][]int
	// Notes name the work that has no row, and the rows that have no work.
	Notes []string
}

// key is the same for “Student One”, “student_one” and “studentone”.
func key(name string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return r
		}
		return -1
	}, marking.Canonical(name))
}

// aliases returns all that a row knows its student by.
func (r *Roster) aliases(m member) (aliases []string) {
	for _, c := range m.row[:r.identityColumns] {
		aliases = append(aliases, c.value)
		mailbox, _, isAddress := strings.Cut(c.value, "@")
		if isAddress {
			aliases = append(aliases, mailbox)
		}
	}
	last, first, isInverted := strings.Cut(m.name, ", ")
	if isInverted {
		aliases = append(aliases, first+" "+last)
	}
	return slices.DeleteFunc(aliases, func(alias string) bool { return key(alias) == "" })
}

// Match finds each student's row: by the course system's id or, for work that came another way, by a name, address
// or number that only one row has. The students' Aliases gain what the roster knows.
func (r *Roster) Match(students []download.Student) (*Matching, error) {
	m := &Matching{Roster: r, memberOf: map[int]int{}, workOf: map[int][]int{}}
	byID, byAlias := map[string][]int{}, map[string][]int{}
	for i, member := range r.members {
		byID[member.id] = append(byID[member.id], i)
		for _, alias := range r.aliases(member) {
			byAlias[key(alias)] = slices.Compact(append(byAlias[key(alias)], i))
		}
	}
	for i, student := range students {
		if student.System == r.system {
			m.pair(students, i, byID[student.ID])
		}
	}
	for i, student := range students {
		if student.System != r.system {
			m.pair(students, i, candidates(student, byAlias))
		}
	}
	m.dropNamesakes(students)
	if len(m.memberOf) == 0 {
		return nil, errors.New("no row is that of a student who handed in work: is it of another course or assignment?")
	}
	for i, member := range r.members {
		if m.workOf[i] == nil {
			const note = "%s (%s) is on the roster and has no work, so that row is left as it is"
			m.Notes = append(m.Notes, fmt.Sprintf(note, member.name, member.id))
		}
	}
	return m, nil
}

// candidates returns the one row that an alias points to, or else all that some alias fits.
func candidates(student download.Student, byAlias map[string][]int) (rows []int) {
	for _, alias := range student.Aliases {
		fitting := byAlias[key(alias)]
		if len(fitting) == 1 {
			return fitting
		}
		if rows == nil {
			rows = fitting
		}
	}
	return rows
}

func (m *Matching) pair(students []download.Student, i int, rows []int) {
	problem := "has no row on the roster"
	if len(rows) > 1 {
		problem = fmt.Sprintf("fits %d rows of the roster", len(rows))
	}
	if len(rows) == 1 {
		m.memberOf[i], m.workOf[rows[0]] = rows[0], append(m.workOf[rows[0]], i)
		students[i].Aliases = slices.Concat(students[i].Aliases, m.aliases(m.members[rows[0]]))
		return
	}
	m.Notes = append(m.Notes, fmt.Sprintf("%s %s, so no grade is entered for that work", students[i].Name, problem))
}

// dropNamesakes empties each row that fits two students whom their course system tells apart.
func (m *Matching) dropNamesakes(students []download.Student) {
	for row, member := range m.members {
		var uploaders []string
		for _, i := range m.workOf[row] {
			if students[i].System != download.Folders {
				uploaders = append(uploaders, students[i].Name)
			}
		}
		if len(uploaders) < 2 {
			continue
		}
		for _, i := range m.workOf[row] {
			delete(m.memberOf, i)
		}
		delete(m.workOf, row)
		const note = "%s all fit the row of %s (%s), so no grade is entered for them"
		m.Notes = append(m.Notes, fmt.Sprintf(note, marking.SomeOf(uploaders), member.name, member.id))
	}
}

// NoteForeignIdentifiers points out each identifier of an individual sheet that the student's row does not have.
func (m *Matching) NoteForeignIdentifiers(results []marking.Result) {
	teamAliases := map[string][]string{}
	for _, r := range results {
		teamAliases[r.Team] = append(append(teamAliases[r.Team], r.ID), r.Aliases...)
	}
	for i, r := range results {
		_, hasRow := m.memberOf[i]
		for _, identifier := range r.Identifiers {
			isSame := func(alias string) bool { return key(alias) == key(identifier) }
			if hasRow && !slices.ContainsFunc(teamAliases[r.Team], isSame) {
				note := fmt.Sprintf("the identifier “%s” is not in this student's row of the roster", identifier)
				results[i].Notes = append(results[i].Notes, note)
			}
		}
	}
}
