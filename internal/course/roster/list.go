package roster

import (
	"cmp"
	"slices"
)

// The headers by which a plain list is known.
var (
	nameHeaders    = []string{"name", "full name", "student name"}
	idHeaders      = []string{"id", "student id", "id number", "student number", "sid"}
	addressHeaders = []string{"email", "email address", "login", "username"}
)

// isList needs a header that is as wide as the next row, since a title may be “Name” too.
func (r *Roster) isList() bool {
	known := slices.Concat(nameHeaders, idHeaders, addressHeaders, lastNameHeaders, []string{"student"})
	isWideEnough := len(r.rows) == 1 || len(r.rows[0]) >= len(r.rows[1])
	return r.column(known...) != absent && isWideEnough
}

// readList takes the column that the user asks for, or the one called grade. If there is none such, it is added.
func (r *Roster) readList(choice Choice) error {
	header := cmp.Or(choice.Column, "grade")
	r.gradeColumn = r.column(header)
	if r.gradeColumn == absent {
		r.newHeader = header
		for _, row := range r.rows {
			r.gradeColumn = max(r.gradeColumn, len(row))
		}
	}
	name, id, address := r.column(append(nameHeaders, "student")...), r.column(idHeaders...), r.column(addressHeaders...)
	for _, row := range r.rows[1:] {
		m := member{id: value(row, id), name: cmp.Or(value(row, name), r.splitName(row), value(row, address)), row: row}
		r.add(m, len(row))
	}
	return nil
}
