package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/gentzen/gentzen/cmd/gentzen/internal/save"
	"github.com/gentzen/gentzen/cmd/gentzen/internal/watchdog"
	"github.com/gentzen/gentzen/internal/course/gradebook"
	"github.com/gentzen/gentzen/internal/course/grading"
)

// A gradeRun is one run of the grade command.
type gradeRun struct {
	*session
	job                  grading.Job
	file, feedbackFolder string
	// hasWritten says that the marks went out, or were refused their file.
	hasWritten bool
}

func (s *session) gradeCommand() *cobra.Command {
	g := &gradeRun{session: s}
	c := &cobra.Command{
		Use: "grade SHEET PATH", Short: "Mark handed-in proofs against a sheet", Args: takes(2, 2),
		Long: "Mark handed-in proofs. PATH is a download from Moodle, Canvas or Gradescope,\n" +
			"zipped or not; a folder with a folder or zip for each student; or one student's\n" +
			"work. SHEET is a file, or \"graded\" for the built-in sheet. Files that are passed\n" +
			"over are listed in notes. The status is 0 whatever the marks are.",
		Example: "  gentzen grade week1.sheet handed-in --format gradebook -o marks.csv\n" +
			"  gentzen grade week1.sheet download.zip --roster worksheet.csv -o upload.csv",
		RunE: func(c *cobra.Command, args []string) error {
			if g.job.Roster != "" && !c.Flags().Changed("format") {
				g.format = "gradebook"
			}
			g.job.Path = args[1]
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
	c.Flags().StringVar(&g.job.Roster, "roster", "",
		"fill in this `FILE`: Moodle's worksheet, Canvas's gradebook or a list")
	c.Flags().StringVar(&g.job.Column, "column", "",
		"the `NAME` of the roster's column to fill in, or Canvas's number for it")
	c.Flags().StringVar(&g.feedbackFolder, "feedback-dir", "", "write a feedback file for each student in `DIR`")
	return c
}

// checkOutput comes before all else, since Gradescope gets its file whatever else goes wrong.
func (g *gradeRun) checkOutput() error {
	switch {
	case save.IsSameFile(g.file, g.job.Roster):
		return save.Refusal(g.file, "the roster")
	case save.IsSameFile(g.file, g.job.Path):
		return save.Refusal(g.file, "the hand-ins")
	}
	return nil
}

// checkFlags refuses, before any work is done, what would spoil the inputs.
func (g *gradeRun) checkFlags() error {
	switch {
	case g.job.Column != "" && g.job.Roster == "":
		return errors.New("--column names a column of the roster: give --roster too")
	case g.feedbackFolder != "" && save.LiesIn(g.feedbackFolder, g.job.Path):
		return fmt.Errorf("%s lies in %s, where it would be taken for a student's work: name a folder outside",
			g.feedbackFolder, g.job.Path)
	}
	return nil
}

func (g *gradeRun) run(sheetFile string) error {
	if err := g.checkFlags(); err != nil {
		return err
	}
	exercises, err := g.readSheet(sheetFile)
	if err != nil {
		return err
	}
	watchdog.TuneCollector(g.limits)
	g.job.Format, g.job.Limits, g.job.Note = grading.Format(g.format), g.limits, g.note
	marks, err := g.job.Mark(g.ctx, exercises)
	switch {
	case err != nil:
		return err
	case g.ctx.Err() != nil:
		g.complain(context.Cause(g.ctx))
		g.status = unknown
		return nil
	}
	err = g.write(marks.Encode(g.file != ""))
	if g.feedbackFolder != "" {
		err = errors.Join(err, marks.WriteFeedback(g.feedbackFolder))
	}
	return err
}

func (g *gradeRun) write(data []byte) error {
	g.hasWritten = true
	if g.file != "" {
		return save.To(g.file).Export(data, g.job.Path)
	}
	_, _ = g.stdout.Write(data) // the output keeps its error
	return nil
}
