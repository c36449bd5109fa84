package roster

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/gentzen/gentzen/internal/course/download"
	"github.com/gentzen/gentzen/internal/course/marking"
)

// A worksheet's columns are found by their English headers. In another language they are known by Moodle's order:
// identifier, name, …, status, [group], grade, maximum, …, "last modified (grade)", comments, [outcomes].

var (
	participant = regexp.MustCompile(`^(\D+)(\d+)$`)
	draftStatus = regexp.MustCompile(`(?i)^(draft|entwurf|brouillon|borrador|bozza|rascunho|concept|черновик) ?\(`)
	wordsForNo  = []string{"no", "nein", "non", "não", "nee", "nie", "nej", "нет"}
)

func hasBracket(c cell) bool { return strings.ContainsAny(c.value, "(（") }

func (r *Roster) isMoodle() bool {
	if len(r.rows) < 2 || !participant.MatchString(value(r.rows[1], max(r.column("Identifier"), 0))) {
		return false
	}
	isEnglish := r.column("Identifier", "Maximum grade") != absent && r.column("Grade") != absent
	// Without the maximum, as with a scale, only a course system's long header tells it from a list of student1, ….
	hasMaximum := slices.ContainsFunc(r.rows[1][1:], func(c cell) bool { return amount(c.value) > 0 })
	isTranslated := slices.ContainsFunc(r.rows[0][1:], func(c cell) bool {
		return hasBracket(c) && !assignment.MatchString(c.value)
	}) && (hasMaximum || !r.isList())
	return isEnglish || isTranslated
}

func (r *Roster) readMoodle(choice Choice) error {
	if choice.Column != "" {
		return errors.New("--column is for Canvas: a Moodle worksheet has one column for the grade")
	}
	r.system = download.Moodle
	id, name := max(r.column("Identifier"), 0), r.column("Full name")
	if name == absent && value(r.rows[0], id+1) != "Status" { // blind marking has no names
		name = id + 1
	}
	rows := slices.DeleteFunc(slices.Clone(r.rows[1:]), func(row []cell) bool {
		return !participant.MatchString(value(row, id))
	})
	maximum, err := r.findGrade(rows)
	if err != nil {
		return err
	}
	r.maximum, r.feedbackColumn = value(rows[0], maximum), r.findFeedback(maximum)
	changeable := []int{r.column("Grade can be changed")}
	if changeable[0] == absent {
		changeable = []int{maximum + 1, maximum + 2} // the state of the marking workflow may come first
	}
	for _, row := range rows {
		m := member{id: participant.FindStringSubmatch(row[id].value)[2], name: value(row, name), row: row}
		m.isDraft = slices.ContainsFunc(row, func(c cell) bool { return draftStatus.MatchString(c.value) })
		m.isLocked = slices.ContainsFunc(changeable, func(c int) bool { return marking.IsAmong(value(row, c), wordsForNo) })
		r.add(m, max(r.gradeColumn, r.column("Email address", "ID number")+1))
	}
	return nil
}

// findGrade sets the grade's column, and returns that of the maximum.
func (r *Roster) findGrade(rows [][]cell) (maximum int, err error) {
	r.gradeColumn, maximum = r.column("Grade"), r.column("Maximum grade")
	if r.gradeColumn != absent && maximum != absent {
		return maximum, nil
	}
	const firstPossibleMaximum = 3 // after the identifier, the name or status, and the grade
	maximum = len(r.rows[0]) - 1
	for maximum >= firstPossibleMaximum && !isMaximum(rows, maximum) {
		maximum--
	}
	switch {
	case maximum < firstPossibleMaximum:
		return 0, errors.New("expected a column for the grade and then one with the maximum grade, the same number in " +
			"every row: the assignment must be graded in points")
	case r.gradeColumn != absent && r.gradeColumn != maximum-1:
		return 0, fmt.Errorf("the column “Grade” is not followed by the maximum grade, which seems to be “%s”: "+
			"keep the columns in Moodle's order", r.rows[0][maximum].value)
	}
	r.gradeColumn = maximum - 1
	return maximum, nil
}

// isMaximum reports whether a column holds one number throughout, and the one before it only grades or nothing.
func isMaximum(rows [][]cell, column int) bool {
	maximum := amount(value(rows[0], column))
	return maximum > 0 && !slices.ContainsFunc(rows, func(row []cell) bool {
		grade := value(row, column-1)
		return amount(value(row, column)) != maximum || grade != "" && grade != "-" && !number.MatchString(grade)
	})
}

func (r *Roster) findFeedback(maximum int) int {
	if named := r.column("Feedback comments"); named != absent || r.column("Last modified (grade)") != absent {
		return named
	}
	header := r.rows[0]
	for column := len(header) - 1; column > maximum; column-- {
		switch {
		case !hasBracket(header[column]):
		case column+1 < len(header):
			return column + 1
		default:
			return absent
		}
	}
	return absent
}

// findGroups returns the worksheet's column of groups, or absent. In any language, it is one that has more of the
// hand-ins' names than the column of names has.
func (r *Roster) findGroups(students []download.Student) int {
	if r.system != download.Moodle {
		return absent
	}
	if named := r.column("Group"); named != absent {
		return named
	}
	names := map[string]bool{}
	for _, student := range students {
		names[groupKey(student.Aliases[0])] = true
	}
	count := func(valueOf func(member) string) int {
		found := map[string]bool{}
		for _, m := range r.members {
			if key := groupKey(valueOf(m)); key != "" && names[key] {
				found[key] = true
			}
		}
		return len(found)
	}
	best, most := absent, count(func(m member) string { return m.name })
	for column := r.gradeColumn - 1; column >= max(r.gradeColumn-2, 2); column-- { // a marker's name may come between
		if n := count(func(m member) string { return value(m.row, column) }); n > most {
			best, most = column, n
		}
	}
	return best
}

// groupKey is the same for a group and its folder, in whose name Moodle turns "A & B" into "A amp; B".
func groupKey(name string) string {
	return marking.Key(strings.NewReplacer("amp;", "", "lt;", "", "gt;", "").Replace(name))
}

// isBlind reports whether a hand-in is called Participant, as its row is, or has the name of all the others.
func (r *Roster) isBlind(student download.Student, row member, sharesName bool) bool {
	identifier := participant.FindStringSubmatch(value(row.row, max(r.column("Identifier"), 0)))
	return r.system == download.Moodle && (sharesName || marking.IsAmong(identifier[1], student.Aliases))
}
