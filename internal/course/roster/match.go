package roster

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"golang.org/x/text/encoding/charmap"

	"github.com/gentzen/gentzen/internal/course/download"
	"github.com/gentzen/gentzen/internal/course/marking"
)

// A Matching pairs the hand-ins of a download, by their place in it, with rows of a roster.
type Matching struct {
	*Roster
	// workOf gives each row's hand-ins: an upload, and work that came another way.
	workOf map[int][]int
	// Notes name the work that has no row, and the rows that have no work.
	Notes []string

	byID, byAlias, byGroup map[string][]int
	groupColumn            int
	// haveOneName says that several hand-ins have the course system's ids, and all the same name.
	haveOneName bool
}

func (m *Matching) note(format string, args ...any) {
	m.Notes = append(m.Notes, fmt.Sprintf(format, args...))
}

// Match finds the row of each student, or the rows of each of Moodle's groups.
func (r *Roster) Match(students []download.Student) (*Matching, error) {
	m := r.newMatching(students)
	for i, student := range students {
		rows, err := m.rowsOf(student)
		if err != nil {
			m.note("%s %v, so no grade is entered for that work", student.Name, err)
		}
		for _, row := range rows {
			m.workOf[row] = append(m.workOf[row], i)
		}
	}
	m.dropNamesakes(students)
	if len(m.Aliases()) == 0 {
		const failure = "no row is that of a student who handed in work. For one, %s"
		return nil, fmt.Errorf(failure, m.Notes[0])
	}
	for i, member := range r.members {
		if _, hadWork := m.workOf[i]; !hadWork {
			m.note("%v is on the roster and has no work, so that row is left as it is", member)
		}
	}
	return m, nil
}

func (r *Roster) newMatching(students []download.Student) *Matching {
	m := &Matching{
		Roster: r, workOf: map[int][]int{}, groupColumn: r.findGroups(students),
		byID: map[string][]int{}, byAlias: map[string][]int{}, byGroup: map[string][]int{},
	}
	for i, member := range r.members {
		m.byID[member.id] = append(m.byID[member.id], i)
		for _, alias := range member.aliases {
			m.byAlias[aliasKey(alias)] = slices.Compact(append(m.byAlias[aliasKey(alias)], i))
		}
		if group := groupKey(value(member.row, m.groupColumn)); group != "" {
			m.byGroup[group] = append(m.byGroup[group], i)
		}
	}
	var names []string
	for _, student := range students {
		if student.System == r.system {
			names = append(names, student.Aliases[0])
		}
	}
	m.haveOneName = len(names) > 1 && len(slices.Compact(names)) == 1
	return m
}

// aliasKey is the same for 0042 and 42, since a spreadsheet drops the zeros.
func aliasKey(alias string) string {
	key := marking.Key(alias)
	if wholeNumber.MatchString(key) {
		return "0" + strings.TrimLeft(key, "0")
	}
	return key
}

// rowsOf goes by the group, by the course system's id or, for work that came another way, by a name, address or
// number that only one row has. Its error goes on from the student's name.
func (m *Matching) rowsOf(student download.Student) ([]int, error) {
	rows := m.byID[student.ID]
	switch group := m.byGroup[groupKey(student.Aliases[0])]; {
	case student.IsAnonymous:
		return nil, errors.New("is anonymous: Canvas's gradebook takes grades only once names are shown")
	case group != nil:
		return m.membersOf(student, group)
	case student.System != m.system:
		return m.rowByAlias(student)
	case student.ID == "" || len(rows) != 1:
		return nil, notOneRow(len(rows))
	}
	row, name := m.members[rows[0]], student.Aliases[0]
	switch {
	case m.namesAgree(name, row.name), m.isBlind(student, row, m.haveOneName && m.groupColumn == absent):
		return rows, nil
	case m.system == download.Canvas && !student.IsGuessed && m.byAlias[aliasKey(name)] == nil:
		// Canvas gives a group's work the group's name, and the id of one member.
		m.note("%s is no student's name; if it is a group's, only %v gets its grade here", name, row)
		return rows, nil
	}
	return nil, fmt.Errorf("has the number %s, whose row is that of %s", student.ID, cmp.Or(row.name, "a participant"))
}

func notOneRow(rows int) error {
	if rows > 1 {
		return fmt.Errorf("fits %d rows of the roster", rows)
	}
	return errors.New("has no row on the roster")
}

// membersOf tells apart groups such as "Team 1.1" and "Team 11", which have one key.
func (m *Matching) membersOf(group download.Student, rows []int) ([]int, error) {
	nameIn := func(row int) string { return value(m.members[row].row, m.groupColumn) }
	if slices.ContainsFunc(rows, func(row int) bool { return nameIn(row) != nameIn(rows[0]) }) {
		rows = slices.DeleteFunc(slices.Clone(rows), func(row int) bool { return nameIn(row) != group.Aliases[0] })
	}
	if len(rows) == 0 {
		return nil, errors.New("fits several groups of the roster")
	}
	if group.System == download.Moodle && group.ID == "" && len(rows) > 1 {
		m.note("%s is Moodle's name for all who are in no group: %d students get its grade", group.Name, len(rows))
	}
	return rows, nil
}

// rowByAlias needs all the aliases that the roster knows to point to one row.
func (m *Matching) rowByAlias(student download.Student) (rows []int, err error) {
	for _, alias := range student.Aliases {
		fitting := m.byAlias[aliasKey(alias)]
		switch {
		case rows == nil:
			rows = slices.Clone(fitting)
		case fitting != nil:
			rows = slices.DeleteFunc(rows, func(row int) bool { return !slices.Contains(fitting, row) })
		}
		if rows != nil && len(rows) == 0 {
			return nil, errors.New("has a name, number and address that are not all in one row of the roster")
		}
	}
	if len(rows) != 1 {
		return nil, notOneRow(len(rows))
	}
	return rows, nil
}

var windowsCodePages = []*charmap.Charmap{
	charmap.Windows1250, charmap.Windows1251, charmap.Windows1252, charmap.Windows1253, charmap.Windows1254,
	charmap.Windows1255, charmap.Windows1256, charmap.Windows1257, charmap.Windows1258, charmap.Windows874,
	charmap.Macintosh,
}

// namesAgree compares a hand-in's name with a row's. In a roster that is not UTF-8, the row's may be in any code page.
func (r *Roster) namesAgree(own, listed string) bool {
	if r.isUTF8 {
		return isSameName(own, listed)
	}
	isWritable := false
	for _, page := range windowsCodePages {
		written, err := page.NewEncoder().String(own)
		if err == nil && isSameName(readable(written), listed) {
			return true
		}
		isWritable = isWritable || err == nil
	}
	return !isWritable // a Chinese, Japanese or Korean name cannot be compared
}

// isSameName takes the words in any order, and lets one name have more of them, such as a middle name.
// Canvas runs the words together.
func isSameName(a, b string) bool {
	shorter, longer := marking.Words(a), marking.Words(b)
	if len(shorter) > len(longer) {
		shorter, longer = longer, shorter
	}
	for i := range longer {
		if strings.Join(slices.Concat(longer[i:], longer[:i]), "") == strings.Join(shorter, "") {
			return true
		}
	}
	return len(shorter) > 0 && !slices.ContainsFunc(shorter, func(word string) bool { return !slices.Contains(longer, word) })
}

// dropNamesakes empties each row that fits two hand-ins which their course system tells apart.
func (m *Matching) dropNamesakes(students []download.Student) {
	for row, member := range m.members {
		var uploaders []string
		for _, i := range m.workOf[row] {
			if students[i].System != download.Folders {
				uploaders = append(uploaders, students[i].Name)
			}
		}
		if len(uploaders) > 1 {
			m.workOf[row] = nil
			m.note("%s all fit the row of %v, so no grade is entered for them", marking.SomeOf(uploaders), member)
		}
	}
}

// Aliases returns what the rows know each hand-in's students by. Without a roster, m is nil and there are none.
func (m *Matching) Aliases() map[int][]string {
	if m == nil {
		return nil
	}
	aliases := map[int][]string{}
	for row, handIns := range m.workOf {
		for _, i := range handIns {
			aliases[i] = append(aliases[i], m.members[row].aliases...)
		}
	}
	return aliases
}
