package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"github.com/gentzen/gentzen/cmd/gentzen/internal/save"
	"github.com/gentzen/gentzen/internal/course/workfolder"
	"github.com/gentzen/gentzen/internal/words"
	"github.com/gentzen/gentzen/prover/prooffile"
	"github.com/gentzen/gentzen/prover/sheet"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// handingIn holds the flags of handin.
type handingIn struct {
	*session
	folder, student, file string
}

func (s *session) handInCommand() *cobra.Command {
	h := &handingIn{session: s}
	c := &cobra.Command{
		Use: "handin SHEET", Short: "See your marks for a sheet, and write the one file to hand in", Args: takes(1, 1),
		Long: "Mark your saved answers as grade will, and put them into one zip file. Proofs that\n" +
			"belong to other sheets are left out. The status is 0 whatever the marks are.",
		Example: "  gentzen handin week1.sheet",
		RunE:    func(_ *cobra.Command, args []string) error { return h.handIn(args[0]) },
	}
	s.limitFlags(c)
	workFlags(c, &h.folder, &h.student)
	c.Flags().StringVarP(&h.file, "output", "o", "", "write to this `file` (default: the sheet's name with .zip)")
	return c
}

func (h *handingIn) handIn(sheetFile string) error {
	exercises, err := h.readSheet(sheetFile)
	if err != nil {
		return err
	}
	h.folder, h.student = cmp.Or(h.folder, "."), strings.TrimSpace(h.student)
	if _, err := os.ReadDir(h.folder); err != nil {
		return err
	}
	if exercises.Individual && h.student == "" {
		h.student, err = studentIn(h.folder)
		if err != nil {
			return err
		}
	}
	exercises = exercises.For(h.student)
	work := exercises.WorkIn(h.ctx, os.DirFS(h.folder), h.limits)
	if h.ctx.Err() != nil {
		return context.Cause(h.ctx)
	}
	data, err := work.HandIn()
	if err != nil {
		return fmt.Errorf("in the folder %s, %w; --work names another folder", h.folder, err)
	}
	name := strings.TrimSuffix(filepath.Base(sheetFile), filepath.Ext(sheetFile)) + ".zip"
	path := cmp.Or(h.file, filepath.Join(h.folder, name))
	if save.IsTaken(path) && !workfolder.IsHandIn(path) {
		return fmt.Errorf("%s is left as it is, since it is no earlier hand-in; name another file with -o", path)
	}
	if err := prooffile.Save(path, data); err != nil {
		return err
	}
	h.printMarks(exercises, work)
	h.printf("Wrote %s, with your saved work. Upload it as it is.\n", syntax.Printable(path))
	return nil
}

func studentIn(folder string) (string, error) {
	switch known := sheet.StudentsIn(os.DirFS(folder)); len(known) {
	case 0:
		return "", errors.New("this sheet is individual, and no saved answer names its student: give --student")
	case 1:
		return known[0], nil
	default:
		return "", fmt.Errorf("the folder has work for %s: choose with --student", strings.Join(known, " and for "))
	}
}

func (h *handingIn) printMarks(exercises sheet.Sheet, work sheet.Work) {
	out := tabwriter.NewWriter(h.stdout, 0, 0, 2, ' ', 0)
	for i, mark := range work.Marks {
		earned, worth := words.Points(mark.Points), words.Points(exercises.Exercises[i].Points)
		verdict := strings.TrimSuffix(string(mark.Status)+": "+mark.Detail, ": ")
		fmt.Fprintf(out, "%s\t%s of %s\t%s\n", mark.Exercise, earned, worth, syntax.Printable(verdict))
	}
	_ = out.Flush() // the output keeps its error
	h.printf("\n%s of %s points. ", words.Points(work.Earned), words.Points(work.Possible))
}
