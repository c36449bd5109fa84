// Package roster fills in Moodle's grading worksheet or Canvas's gradebook export, and leaves all other cells alone.
package roster

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/gentzen/gentzen/cmd/gentzen/internal/download"
)

// A Roster is a course system's list of students, with a column for their grades.
type Roster struct {
	table
	system  download.Layout
	members []member
	// gradeColumn is filled in, and so is feedbackColumn if hasFeedback. The identityColumns come first.
	gradeColumn, feedbackColumn, identityColumns int
	hasFeedback                                  bool
	// maximum is the best grade as the roster writes it. It may be empty.
	maximum string
}

// A member is a student's row.
type member struct {
	id, name string
	row      []cell
}

// A Choice says which of Canvas's assignments is meant.
type Choice struct {
	// Column is what the user asked for: the assignment's name, a part of it, or its number.
	Column string
	// Title is the sheet's, and decides if the user did not.
	Title string
}

// Parse reads a roster's file. Headers may be in any language, so the columns are known by what they hold.
func Parse(data []byte, choice Choice) (*Roster, error) {
	text, err := textOf(data)
	if err != nil {
		return nil, err
	}
	t, err := parseTable(text)
	if err != nil {
		return nil, fmt.Errorf("it is not a CSV file: %w", err)
	}
	r := &Roster{table: t}
	switch {
	case len(t.rows) < 2:
		err = errors.New("expected a CSV file with a header and a row for each student")
	case slices.ContainsFunc(t.rows[1:], isCanvasMember) && len(r.assignments()) > 0, value(t.rows[0], 1) == "ID":
		err = r.readCanvas(choice)
	case participant.MatchString(t.rows[1][0].value):
		err = r.readMoodle(choice)
	default:
		err = errors.New("expected Moodle's grading worksheet, whose rows begin like “Participant 12”, " +
			"or Canvas's gradebook export, whose header begins “Student,ID”")
	}
	if err != nil {
		return nil, err
	}
	for _, m := range r.members {
		if r.gradeColumn >= len(m.row) {
			return nil, fmt.Errorf("the row of %s ends before the column “%s”", m.name, r.Column())
		}
	}
	return r, nil
}

// Column is the header of the column that is filled in.
func (r *Roster) Column() string { return r.rows[0][r.gradeColumn].value }

var (
	participant = regexp.MustCompile(`^\D+(\d+)$`)
	assignment  = regexp.MustCompile(`^(.*?)\s*\((\d+)\)$`)
	wholeNumber = regexp.MustCompile(`^\d+$`)
	number      = regexp.MustCompile(`^\d+([.,]\d+)?$`)
)

// amount returns 0 for what is no number.
func amount(text string) float64 {
	if !number.MatchString(text) {
		return 0
	}
	n, _ := strconv.ParseFloat(strings.Replace(text, ",", ".", 1), 64) // the pattern has checked it
	return n
}

func (r *Roster) readMoodle(choice Choice) error {
	if choice.Column != "" {
		return errors.New("--column is for Canvas: a Moodle worksheet has one column for the grade")
	}
	r.system = download.Moodle
	for _, row := range r.rows[1:] {
		parts := participant.FindStringSubmatch(row[0].value)
		if parts != nil {
			r.members = append(r.members, member{parts[1], value(row, 1), row})
		}
	}
	header := r.rows[0]
	const firstPossibleMaximum = 3 // after the identifier, the name and the grade
	column := len(header) - 1
	for column >= firstPossibleMaximum && !r.isMaximum(column) {
		column--
	}
	if column < firstPossibleMaximum {
		return errors.New("expected a column for the grade and then one with the maximum grade, the same number in " +
			"every row: the assignment must be graded in points")
	}
	r.gradeColumn, r.identityColumns, r.maximum = column-1, column-1, value(r.members[0].row, column)
	named := slices.IndexFunc(header, func(c cell) bool { return strings.EqualFold(c.value, "Grade") })
	if named >= 0 && named != r.gradeColumn {
		return fmt.Errorf("the column “Grade” is not followed by the maximum grade, which seems to be “%s”: "+
			"keep the columns in Moodle's order", header[column].value)
	}
	// The comments, if the assignment has them, follow “Last modified (grade)”.
	hasBracket := func(c cell) bool { return strings.ContainsAny(c.value, "(（") }
	last := len(header) - 1
	r.feedbackColumn, r.hasFeedback = last, last > column && hasBracket(header[last-1]) && !hasBracket(header[last])
	return nil
}

// isMaximum reports whether a column holds one number throughout, and the one before it only grades or nothing.
func (r *Roster) isMaximum(column int) bool {
	maximum := amount(value(r.members[0].row, column))
	return maximum > 0 && !slices.ContainsFunc(r.members, func(m member) bool {
		grade := value(m.row, column-1)
		return amount(value(m.row, column)) != maximum || grade != "" && grade != "-" && !number.MatchString(grade)
	})
}

func isCanvasMember(row []cell) bool { return wholeNumber.MatchString(value(row, 1)) }

// assignments returns the columns whose headers end in an assignment's number.
func (r *Roster) assignments() (columns []int) {
	for i, header := range r.rows[0] {
		if assignment.MatchString(header.value) {
			columns = append(columns, i)
		}
	}
	return columns
}

func (r *Roster) readCanvas(choice Choice) (err error) {
	r.system = download.Canvas
	r.gradeColumn, err = r.chooseAssignment(choice)
	if err != nil {
		return err
	}
	r.identityColumns = r.assignments()[0]
	for _, row := range r.rows[1:] {
		switch {
		case isCanvasMember(row):
			r.members = append(r.members, member{row[1].value, row[0].value, row})
		case r.members == nil && number.MatchString(value(row, r.gradeColumn)): // the row “Points Possible”
			r.maximum = row[r.gradeColumn].value
		}
	}
	return nil
}

func (r *Roster) chooseAssignment(choice Choice) (int, error) {
	var exact, partial []int
	var listed strings.Builder
	all, wanted := r.assignments(), strings.ToLower(strings.TrimSpace(choice.Column))
	for _, column := range all {
		parts := assignment.FindStringSubmatch(strings.ToLower(r.rows[0][column].value))
		if slices.Contains(parts, wanted) || wanted == "" && strings.EqualFold(parts[1], choice.Title) {
			exact = append(exact, column)
		}
		if strings.Contains(parts[1], wanted) {
			partial = append(partial, column)
		}
		listed.WriteString("\n  " + r.rows[0][column].value)
	}
	switch {
	case len(exact) == 1:
		return exact[0], nil
	case len(partial) == 1:
		return partial[0], nil
	case all == nil:
		return 0, errors.New("no column is an assignment's, such as “Week 1 (123)”: " +
			"create the assignment in Canvas, and export the gradebook again")
	case wanted == "":
		return 0, fmt.Errorf("it has %d assignments: give --column the name or number of one:%s", len(all), &listed)
	}
	return 0, fmt.Errorf("--column “%s” fits %d assignments: give the name or number of one:%s",
		choice.Column, len(partial), &listed)
}
