package roster

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/gentzen/gentzen/internal/course/download"
)

var (
	assignment  = regexp.MustCompile(`^(.*?)\s*\((\d+)\)$`)
	wholeNumber = regexp.MustCompile(`^\d+$`)
)

// isCanvas knows a gradebook export by its header: Student or LastName,FirstName, then ID, and assignments last.
func (r *Roster) isCanvas() bool {
	hasOwnColumn := r.assignments() != nil || r.column("SIS Login ID") != absent
	return r.column("ID") != absent && hasOwnColumn && r.column(nameHeaders...) == absent
}

func (r *Roster) readCanvas(choice Choice) (err error) {
	r.system = download.Canvas
	r.gradeColumn, err = r.chooseAssignment(choice)
	if err != nil {
		return err
	}
	id := r.column("ID")
	for _, row := range r.rows[1:] {
		switch {
		case wholeNumber.MatchString(value(row, id)):
			name := r.splitName(row)
			if name == "" {
				name = value(row, max(r.column("Student"), 0))
			}
			r.add(member{id: row[id].value, name: name, row: row}, r.assignments()[0])
		case r.members == nil && number.MatchString(value(row, r.gradeColumn)): // the row “Points Possible”
			r.maximum = row[r.gradeColumn].value
		}
	}
	return nil
}

// assignments returns the columns whose headers end in an assignment's number.
func (r *Roster) assignments() (columns []int) {
	for i, header := range r.rows[0] {
		if assignment.MatchString(header.value) {
			columns = append(columns, i)
		}
	}
	return columns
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
		r.isColumnGuessed = wanted == ""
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
