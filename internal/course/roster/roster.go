// Package roster fills in Moodle's grading worksheet, Canvas's gradebook export or a plain list of students, and
// leaves all other cells alone. match.go finds the row for each hand-in, and fill.go writes its mark there.
package roster

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/gentzen/gentzen/internal/course/download"
	"github.com/gentzen/gentzen/internal/course/marking"
)

// A Roster is a list of students, with a column for their grades.
type Roster struct {
	table
	// system is Moodle, Canvas, or empty for a plain list.
	system  download.Layout
	members []member
	// gradeColumn is filled in, and so is feedbackColumn unless it is absent.
	gradeColumn, feedbackColumn int
	// newHeader is that of a gradeColumn which has to be added.
	newHeader string
	// isColumnGuessed says that gradeColumn was taken only because there is no other assignment.
	isColumnGuessed bool
	// maximum is the best grade as the roster writes it. It may be empty.
	maximum string
}

// A member is a student's row.
type member struct {
	id, name string
	// aliases is all that the row knows its student by.
	aliases           []string
	isDraft, isLocked bool
	row               []cell
}

func (m member) String() string {
	if m.id == "" || m.name == "" {
		return m.name + m.id
	}
	return fmt.Sprintf("%s (%s)", m.name, m.id)
}

// A Choice says which column is to get the grades.
type Choice struct {
	// Column is what the user asked for: the assignment's name, a part of it, or its number.
	Column string
	// Title is the sheet's, and decides if the user did not.
	Title string
}

// mostTitleLines bounds the search for the header.
const mostTitleLines = 20

var errNoHeader = errors.New("expected Moodle's grading worksheet, Canvas's gradebook export, " +
	"or a CSV file with a header such as “name,id,email” and a row for each student")

const maxFileSize = 16 << 20

// ReadFile reads the roster at a path. Its error does not name the file.
func ReadFile(path string, choice Choice) (*Roster, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, errors.Unwrap(err)
	}
	defer file.Close()
	data, err := io.ReadAll(io.LimitReader(file, maxFileSize+1))
	if err != nil {
		return nil, errors.Unwrap(err)
	}
	if len(data) > maxFileSize {
		return nil, errors.New("it is larger than the limit of 16 MiB")
	}
	return parse(data, choice)
}

// parse reads a roster's file. Its header is the first line that is one of a known kind of roster.
func parse(data []byte, choice Choice) (*Roster, error) {
	if bytes.HasPrefix(data, []byte("PK\x03\x04")) || bytes.HasPrefix(data, []byte("\xd0\xcf\x11\xe0")) {
		return nil, errors.New("it is a workbook: save it as CSV")
	}
	text, err := textOf(data)
	if err != nil {
		return nil, err
	}
	start, delimiters := 0, delimitersOf(text)
	for range mostTitleLines {
		for _, delimiter := range delimiters {
			t, malformed := parseTable(text, start, delimiter)
			r := &Roster{table: t, feedbackColumn: absent}
			switch read := r.reader(); {
			case read != nil && malformed != nil:
				return nil, fmt.Errorf("it is not a CSV file: %w", malformed)
			case read != nil:
				return r, cmp.Or(read(choice), r.check())
			}
		}
		line, _, hasMore := strings.Cut(text[start:], "\n")
		if !hasMore {
			break
		}
		start += len(line) + 1
	}
	return nil, errNoHeader
}

// reader returns what reads this kind of roster, or nil if the first row is no header.
func (r *Roster) reader() func(Choice) error {
	switch {
	case len(r.rows) == 0 || r.rows[0][0].start > 0: // the line is blank
		return nil
	case r.isMoodle():
		return r.readMoodle
	case r.isCanvas():
		return r.readCanvas
	case r.isList():
		return r.readList
	}
	return nil
}

func (r *Roster) check() error {
	if r.members == nil {
		return errors.New("it has a header, but no row of a student")
	}
	for _, m := range r.members {
		if r.system != "" && r.gradeColumn >= len(m.row) {
			return fmt.Errorf("the row of %s ends before the column “%s”", m.name, r.Column())
		}
	}
	return nil
}

// Column is the header of the column that is filled in.
func (r *Roster) Column() string { return cmp.Or(r.newHeader, value(r.rows[0], r.gradeColumn)) }

// add gives a member the aliases that its name and its first columns have.
func (r *Roster) add(m member, identityColumns int) {
	m.aliases = []string{m.name}
	for column, c := range m.row[:min(identityColumns, len(m.row))] {
		if column == r.gradeColumn {
			continue
		}
		m.aliases = append(m.aliases, c.value)
		if mailbox, _, isAddress := strings.Cut(c.value, "@"); isAddress {
			m.aliases = append(m.aliases, mailbox)
		}
	}
	if last, first, isInverted := strings.Cut(m.name, ", "); isInverted {
		m.aliases = append(m.aliases, first+" "+last)
	} else if words := strings.Fields(m.name); len(words) > 1 { // Canvas's files have the last name first
		m.aliases = append(m.aliases, words[len(words)-1]+" "+strings.Join(words[:len(words)-1], " "))
	}
	m.aliases = slices.DeleteFunc(m.aliases, func(alias string) bool { return marking.Key(alias) == "" })
	r.members = append(r.members, m)
}

var (
	lastNameHeaders  = []string{"last name", "surname", "family name"}
	firstNameHeaders = []string{"first name", "given name"}
)

// splitName returns "Last, First" from a roster that has a column for each, and else "".
func (r *Roster) splitName(row []cell) string {
	last, first := value(row, r.column(lastNameHeaders...)), value(row, r.column(firstNameHeaders...))
	return strings.Trim(last+", "+first, ", ")
}

var number = regexp.MustCompile(`^\d+([.,]\d+)?$`)

// amount returns 0 for what is no number.
func amount(text string) float64 {
	if !number.MatchString(text) {
		return 0
	}
	n, _ := strconv.ParseFloat(strings.Replace(text, ",", ".", 1), 64) // the pattern has checked it
	return n
}
