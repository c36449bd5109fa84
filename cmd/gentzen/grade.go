package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/spf13/cobra"

	"github.com/gentzen/gentzen/internal/course/download"
	"github.com/gentzen/gentzen/internal/course/gradebook"
	"github.com/gentzen/gentzen/internal/course/marking"
	"github.com/gentzen/gentzen/internal/course/roster"
	"github.com/gentzen/gentzen/internal/words"
	"github.com/gentzen/gentzen/prover/sheet"
)

// grading is one run of the grade command.
type grading struct {
	*session
	path, file, rosterFile, column, feedbackFolder string
	// matching is nil without a roster.
	matching *roster.Matching
	// hasWritten says that the marks went out, or were refused their file.
	hasWritten bool
}

func (s *session) gradeCommand() *cobra.Command {
	g := &grading{session: s}
	c := &cobra.Command{
		Use: "grade SHEET PATH", Short: "Mark handed-in proofs against a sheet", Args: takes(2, 2),
		Long: "Mark handed-in proofs. PATH is a download from Moodle, Canvas or Gradescope,\n" +
			"zipped or not; a folder with a folder or zip for each student; or one student's\n" +
			"work. SHEET is a file, or \"graded\" for the built-in sheet. Files that are passed\n" +
			"over are listed in notes. The status is 0 whatever the marks are.",
		Example: "  gentzen grade week1.sheet handed-in --format gradebook -o marks.csv\n" +
			"  gentzen grade week1.sheet download.zip --roster worksheet.csv -o upload.csv",
		RunE: func(c *cobra.Command, args []string) error {
			if g.rosterFile != "" && !c.Flags().Changed("format") {
				g.format = "gradebook"
			}
			g.path = args[1]
			if err := g.checkOutput(); err != nil {
				return err
			}
			err := g.run(args[0])
			if cause := cmp.Or(err, context.Cause(g.ctx)); cause != nil && g.format == "gradescope" && !g.hasWritten {
				return errors.Join(err, g.write(gradebook.GradescopeFailure(cause)))
			}
			return err
		},
	}
	s.limitFlags(c)
	s.formatFlag(c, "text", "csv", "json", "gradebook", "gradescope")
	c.Flags().StringVarP(&g.file, "output", "o", "", "write the marks to `FILE`")
	c.Flags().StringVar(&g.rosterFile, "roster", "", "fill in this `FILE`: Moodle's worksheet, Canvas's gradebook or a list")
	c.Flags().StringVar(&g.column, "column", "", "the `NAME` of the roster's column to fill in, or Canvas's number for it")
	c.Flags().StringVar(&g.feedbackFolder, "feedback-dir", "", "write a feedback file for each student in `DIR`")
	return c
}

func (g *grading) run(sheetFile string) error {
	err := g.checkFlags()
	if err != nil {
		return err
	}
	exercises, err := g.readSheet(sheetFile)
	if err != nil {
		return err
	}
	open := download.Open
	if g.format == "gradescope" {
		open = download.OpenSingle
	}
	handIns, err := open(g.path)
	if err != nil {
		return err
	}
	defer handIns.Close()
	g.note("read as %s: %s", handIns.Layout.Describe(), words.Plural(len(handIns.Students), "student"))
	g.noteAll(handIns.Notes)
	if g.rosterFile != "" {
		g.matching, err = g.matchRoster(exercises, handIns.Students)
	}
	if err != nil {
		return fmt.Errorf("cannot use the roster %s: %w", g.rosterFile, err)
	}
	report := g.mark(exercises, handIns)
	if g.ctx.Err() != nil {
		g.complain(context.Cause(g.ctx))
		g.status = unknown
		return nil
	}
	g.noteAll(report.Notes())
	return errors.Join(g.writeMarks(report), g.writeFeedback(report))
}

func (g *grading) noteAll(notes []string) {
	for _, note := range notes {
		g.note("%s", note)
	}
}

const maxRosterSize = 16 << 20

func (g *grading) matchRoster(exercises sheet.Sheet, students []download.Student) (*roster.Matching, error) {
	file, err := os.Open(g.rosterFile)
	if err != nil {
		return nil, errors.Unwrap(err) // the caller names the file
	}
	defer file.Close()
	data, err := io.ReadAll(io.LimitReader(file, maxRosterSize+1))
	if err != nil {
		return nil, errors.Unwrap(err)
	}
	if len(data) > maxRosterSize {
		return nil, errors.New("it is larger than the limit of 16 MiB")
	}
	list, err := roster.Parse(data, roster.Choice{Column: g.column, Title: exercises.Title})
	if err != nil {
		return nil, err
	}
	return list.Match(students)
}

func (g *grading) mark(exercises sheet.Sheet, handIns *download.Download) gradebook.Report {
	_, stop := g.limited() // for its settings of the collector; each proof has a clock of its own
	stop()
	results := marking.Class(g.ctx, exercises, handIns.Students, g.limits)
	if unchecked := marking.NoteForeignIdentifiers(results, g.matching.Aliases()); unchecked > 0 && g.matching == nil {
		g.note("the download does not say whose identifier is whose: --roster has them checked")
	}
	report := gradebook.Report{
		Sheet: exercises, Layout: handIns.Layout, Results: results,
		Identical: marking.IdenticalProofs(exercises, results),
	}
	for _, stray := range handIns.Strays {
		report.Strays = append(report.Strays, marking.Unread(stray))
	}
	return report
}
