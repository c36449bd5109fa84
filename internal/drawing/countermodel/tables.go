package countermodel

import (
	"slices"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/kripke"
	"github.com/gentzen/gentzen/sequent/syntax"
)

const (
	// maxValuesListed bounds the values listed for one function; the rest have the first value.
	maxValuesListed = 64
	// TableColumns is how many values stand side by side in a table of text.
	TableColumns = 12
)

// FunctionLines returns a line for the constants, a table for each binary function, and a line for each other one.
func (m Model) FunctionLines() []string {
	lines := m.ValueLists()
	bar, rule, cross := " │ ", "─", "─┼─"
	if m.Notation == syntax.ASCII {
		bar, rule, cross = " | ", "-", "-+-"
	}
	for _, t := range m.Tables(m.Size, TableColumns) {
		first, cell := t.Widths()
		for i, row := range t.Rows {
			line := padded(row[0], first) + bar
			for _, value := range row[1:] {
				line += padded(value, cell+1)
			}
			lines = append(lines, strings.TrimSpace(line))
			if i == 0 {
				lines = append(lines, strings.Repeat(rule, first)+cross+strings.Repeat(rule, (len(row)-1)*(cell+1)-1))
			}
		}
	}
	return lines
}

func padded(text string, width int) string {
	return text + strings.Repeat(" ", max(width-ansi.StringWidth(text), 0))
}

// ValueLists returns a line for the constants, and one for each function that gets no table.
func (m Model) ValueLists() []string {
	var constants, lines []string
	for _, f := range m.Functions {
		switch {
		case f.Arity == 0:
			constants = append(constants, m.values(f)...)
		case !hasTable(f):
			lines = append(lines, strings.Join(m.values(f), ", "))
		}
	}
	if constants != nil {
		lines = slices.Insert(lines, 0, strings.Join(constants, ", "))
	}
	return lines
}

func hasTable(f kripke.Function) bool { return f.Arity == 2 && len(f.Values) > 1 }

func (m Model) values(f kripke.Function) (values []string) {
	isLong := len(f.Values) > maxValuesListed
	for row, value := range f.Values {
		if !isLong || value != 0 {
			term := m.Notation.DisplayTerm(m.application(f.Name, f.Args(row, m.Size)))
			values = append(values, m.typeset(term+" = "+m.Notation.Name(m.element(value))))
		}
	}
	if isLong {
		values = append(values, "every other value of "+m.TypesetName(f.Name)+" is "+m.TypesetName(m.element(0)))
	}
	return values
}

// A Table shows a binary function, or a piece of it. The first row and the first column hold the arguments,
// and the corner says which is which.
type Table struct{ Rows [][]string }

// Widths returns that of the first column, and that of the widest other cell.
func (t Table) Widths() (first, cell int) {
	for _, row := range t.Rows {
		first = max(first, ansi.StringWidth(row[0]))
		for _, value := range row[1:] {
			cell = max(cell, ansi.StringWidth(value))
		}
	}
	return first, cell
}

// Tables returns those of all binary functions, in pieces of at most so many rows and columns of values.
func (m Model) Tables(rows, columns int) (Tables []Table) {
	elements := make([]int, m.Size)
	for e := range elements {
		elements[e] = e
	}
	for _, f := range m.Functions {
		if !hasTable(f) {
			continue
		}
		for seconds := range slices.Chunk(elements, evenly(m.Size, columns)) {
			for firsts := range slices.Chunk(elements, evenly(m.Size, rows)) {
				Tables = append(Tables, m.tableOf(f, firsts, seconds))
			}
		}
	}
	return Tables
}

// evenly returns the size of the pieces when a total is cut into as few as a limit allows.
func evenly(total, limit int) int {
	pieces := (total + limit - 1) / limit
	return (total + pieces - 1) / pieces
}

func (m Model) tableOf(f kripke.Function, firsts, seconds []int) Table {
	corner := sequent.Apply(f.Name, sequent.Apply("row"), sequent.Apply("col"))
	head := []string{m.typeset(m.Notation.DisplayTerm(corner))}
	for _, second := range seconds {
		head = append(head, m.TypesetName(m.element(second)))
	}
	t := Table{Rows: [][]string{head}}
	for _, first := range firsts {
		row := []string{m.TypesetName(m.element(first))}
		for _, second := range seconds {
			row = append(row, m.TypesetName(m.element(f.Values[first*m.Size+second])))
		}
		t.Rows = append(t.Rows, row)
	}
	return t
}
