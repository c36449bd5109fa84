// Package grading is one run of marking a class. It opens the download, matches the roster, has each student's work
// marked, and writes the marks. The packages beside it do each of those; start here to see how they fit together.
package grading

import (
	"context"
	"fmt"
	"os"
	"path/filepath"

	"github.com/gentzen/gentzen/internal/course/download"
	"github.com/gentzen/gentzen/internal/course/gradebook"
	"github.com/gentzen/gentzen/internal/course/marking"
	"github.com/gentzen/gentzen/internal/course/roster"
	"github.com/gentzen/gentzen/internal/words"
	"github.com/gentzen/gentzen/prover/limit"
	"github.com/gentzen/gentzen/prover/sheet"
)

// A Format is a way to write the marks. Any other is a table for the terminal.
type Format string

// The formats; docs/marking.md describes them.
const (
	CSV        Format = "csv"
	JSON       Format = "json"
	Gradebook  Format = "gradebook"
	Gradescope Format = "gradescope"
)

// A Job says what is to be marked.
type Job struct {
	// Path is the download. In the format Gradescope, all of it is one student's work.
	Path   string
	Format Format
	// Roster is the path of one, or "". Column names its column to fill in, if the user has done so.
	Roster, Column string
	// Limits are for each proof.
	Limits limit.Limits
	// Note tells the teacher what the marks do not say.
	Note func(format string, args ...any)
}

// Marks are the result of a job.
type Marks struct {
	job    Job
	report gradebook.Report
	// matching is nil without a roster.
	matching *roster.Matching
}

// Mark marks the download against a sheet. If ctx ends, the marks are incomplete and must not be written.
func (j Job) Mark(ctx context.Context, exercises sheet.Sheet) (Marks, error) {
	open := download.Open
	if j.Format == Gradescope {
		open = download.OpenSingle
	}
	handIns, err := open(j.Path)
	if err != nil {
		return Marks{}, err
	}
	defer handIns.Close()
	j.Note("read as %s: %s", handIns.Layout.Describe(), words.Plural(len(handIns.Students), "student"))
	j.noteAll(handIns.Notes)
	matching, err := j.matchRoster(exercises, handIns.Students)
	if err != nil {
		return Marks{}, fmt.Errorf("cannot use the roster %s: %w", j.Roster, err)
	}
	results := marking.Class(ctx, exercises, handIns.Students, j.Limits)
	unchecked := marking.NoteForeignIdentifiers(results, matching.Aliases())
	if unchecked > 0 && matching == nil {
		j.Note("the download does not say whose identifier is whose: --roster has them checked")
	}
	report := gradebook.Report{
		Sheet: exercises, Layout: handIns.Layout, Results: results,
		Identical: marking.IdenticalProofs(exercises, results),
	}
	for _, file := range handIns.Unowned {
		report.Unowned = append(report.Unowned, marking.Unread(file))
	}
	return Marks{j, report, matching}, nil
}

func (j Job) noteAll(notes []string) {
	for _, note := range notes {
		j.Note("%s", note)
	}
}

// matchRoster returns nil if there is no roster.
func (j Job) matchRoster(exercises sheet.Sheet, students []download.Student) (*roster.Matching, error) {
	if j.Roster == "" {
		return nil, nil
	}
	list, err := roster.ReadFile(j.Roster, roster.Choice{Column: j.Column, Title: exercises.Title})
	if err != nil {
		return nil, err
	}
	return list.Match(students)
}

// Encode gives the notes on the marks, and returns the marks in the job's format.
// CSV for a file is made safe for a spreadsheet; else it is for a script.
func (m Marks) Encode(isForFile bool) []byte {
	m.job.noteAll(m.report.Notes())
	if m.matching != nil {
		m.job.noteAll(m.matching.Notes)
	}
	switch format := m.job.Format; {
	case format == JSON:
		return m.report.JSON()
	case format == CSV && isForFile:
		return m.report.SpreadsheetCSV()
	case format == CSV:
		return m.report.CSV()
	case format == Gradescope:
		return m.report.Gradescope()
	case format == Gradebook && m.matching != nil:
		data, notes := m.matching.Filled(m.report.Sheet, m.report.Results)
		m.job.noteAll(notes)
		return data
	case format == Gradebook:
		return m.report.Gradebook()
	}
	return m.report.Text()
}

// WriteFeedback writes a file for each student into a folder, which it makes if need be.
func (m Marks) WriteFeedback(folder string) error {
	err := os.MkdirAll(folder, 0o777)
	for i, name := range m.report.FeedbackNames() {
		if err == nil {
			err = os.WriteFile(filepath.Join(folder, name), m.report.Feedback(m.report.Results[i]), 0o666)
		}
	}
	if err != nil {
		return fmt.Errorf("cannot write the feedback: %w", err)
	}
	m.job.Note("wrote %s in %s", words.Plural(len(m.report.Results), "feedback file"), folder)
	return nil
}
