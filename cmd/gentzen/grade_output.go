package main

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"

	"github.com/gentzen/gentzen/cmd/gentzen/internal/save"
	"github.com/gentzen/gentzen/internal/course/gradebook"
	"github.com/gentzen/gentzen/internal/words"
)

// checkFlags refuses, before any work is done, what would spoil the inputs.
func (g *grading) checkFlags() error {
	switch {
	case g.column != "" && g.rosterFile == "":
		return errors.New("--column names a column of the roster: give --roster too")
	case g.feedbackFolder != "" && liesIn(g.feedbackFolder, g.path):
		return fmt.Errorf("%s lies in %s, where it would be taken for a student's work: name a folder outside",
			g.feedbackFolder, g.path)
	}
	return nil
}

// checkOutput comes before all else, since Gradescope gets its file whatever else goes wrong.
func (g *grading) checkOutput() error {
	switch {
	case save.IsSameFile(g.file, g.rosterFile):
		return save.Refusal(g.file, "the roster")
	case save.IsSameFile(g.file, g.path):
		return save.Refusal(g.file, "the hand-ins")
	}
	return nil
}

func liesIn(path, folder string) bool {
	path, pathErr := filepath.Abs(path)
	folder, folderErr := filepath.Abs(folder)
	relative, err := filepath.Rel(folder, path)
	return errors.Join(pathErr, folderErr, err) == nil && filepath.IsLocal(relative)
}

func (g *grading) writeMarks(report gradebook.Report) error {
	if g.matching != nil {
		g.noteAll(g.matching.Notes)
	}
	return g.write(g.formatted(report))
}

func (g *grading) write(data []byte) error {
	g.hasWritten = true
	if g.file != "" {
		return save.To(g.file).Export(data, g.path)
	}
	_, _ = g.stdout.Write(data) // the output keeps its error
	return nil
}

func (g *grading) formatted(report gradebook.Report) []byte {
	switch {
	case g.format == "json":
		return report.JSON()
	case g.format == "csv" && g.file != "":
		return report.SpreadsheetCSV()
	case g.format == "csv":
		return report.CSV()
	case g.format == "gradescope":
		return report.Gradescope()
	case g.format == "gradebook" && g.matching != nil:
		data, notes := g.matching.Filled(report.Sheet, report.Results)
		g.noteAll(notes)
		return data
	case g.format == "gradebook":
		return report.Gradebook()
	}
	return report.Text()
}

func (g *grading) writeFeedback(report gradebook.Report) error {
	if g.feedbackFolder == "" {
		return nil
	}
	err := os.MkdirAll(g.feedbackFolder, 0o777)
	for i, name := range report.FeedbackNames() {
		if err == nil {
			err = os.WriteFile(filepath.Join(g.feedbackFolder, name), report.Feedback(report.Results[i]), 0o666)
		}
	}
	if err != nil {
		return fmt.Errorf("cannot write the feedback: %w", err)
	}
	g.note("wrote %s in %s", words.Plural(len(report.Results), "feedback file"), g.feedbackFolder)
	return nil
}
