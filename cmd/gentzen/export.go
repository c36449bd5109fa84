package main

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"github.com/gentzen/gentzen/answers"
	"github.com/gentzen/gentzen/cmd/gentzen/internal/save"
	"github.com/gentzen/gentzen/cmd/gentzen/internal/watchdog"
	"github.com/gentzen/gentzen/internal/confirm"
	"github.com/gentzen/gentzen/internal/drawing/formats"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/export"
	"github.com/gentzen/gentzen/prover/limit"
	"github.com/gentzen/gentzen/prover/prooffile"
	"github.com/gentzen/gentzen/prover/sheet"
	"github.com/gentzen/gentzen/prover/source"
	"github.com/gentzen/gentzen/tui/library"
)

// exporting holds the flags that shape a written proof.
type exporting struct {
	options     export.Options
	withAnswers bool
}

// formatNamed returns the format that --format asks for.
func formatNamed(name string) formats.Format {
	f, _ := formats.NamedOrAliased(name)
	return f
}

func (e *exporting) flags(c *cobra.Command) {
	c.Flags().BoolVar(&e.options.Chains, "chains", false, "write the rewrites as chains s = … = t, instead of the tree")
	c.Flags().BoolVar(&e.options.Primitive, "primitive", false, "expand the derived rules")
	c.Flags().BoolVar(&e.withAnswers, "answers", false, "add the answer and the resultant")
	c.Flags().BoolVar(&e.options.Standalone, "standalone", false, "make LaTeX a whole document")
	c.Flags().BoolVar(&e.options.ASCII, "ascii", false, "write a lambda term in ASCII")
	c.Flags().BoolVar(&e.options.Full, "full", false, "write every formula and step out, with no names or blocks")
	count(c, &e.options.Width, "width", 20, "fit a tree to this many columns (default: 100, or the page in LaTeX)")
}

func (e exporting) optionsFor(format string) export.Options {
	o := e.options
	f, isAlias := formats.NamedOrAliased(format)
	o.Format, o.Standalone = export.Format(f.Name), o.Standalone || isAlias
	return o
}

func (e exporting) write(ctx context.Context, out io.Writer, p *prover.Proof, format string) error {
	e.options = e.optionsFor(format)
	if e.withAnswers {
		e.options.Resultant = answers.ResultantOf(p, "").Export()
	}
	return export.Write(ctx, out, p, e.options)
}

func (s *session) exportCommand() *cobra.Command {
	var e exporting
	var p sheetFlags
	var file string
	c := &cobra.Command{
		Use: "export FILE", Short: "Write a proof or a sheet as text, Markdown, LaTeX, SVG or JSON",
		Args: takes(1, 1),
		Example: "  gentzen export drinker.proof --format outline" +
			"\n  gentzen export drinker.proof --format ebproof --standalone -o drinker.tex" +
			"\n  gentzen export drinker.proof --format beamer -o frames.tex" +
			"\n  gentzen export drinker.proof --format herbrand" +
			"\n  gentzen export week1.sheet --format latex --solutions -o solutions.tex",
		RunE: func(c *cobra.Command, args []string) error {
			return s.withSource(args[0], func(ctx context.Context, src source.Source) error {
				if src == (source.Source{Text: builtInSheet}) {
					src.Text = library.Sheet()
				}
				err := s.export(ctx, src, e, p, file)
				if err == nil && !c.Flags().Changed("format") {
					s.noteFormatOf(file)
				}
				return err
			})
		},
	}
	s.logicFlag(c)
	s.calculusFlag(c)
	s.limitFlags(c)
	s.formatFlag(c, formats.Names()...)
	e.flags(c)
	c.Flags().BoolVar(&p.withSolutions, "solutions", false, "add the solutions to a sheet")
	workFlags(c, &p.folder, &p.student)
	c.Flags().StringVarP(&file, "output", "o", "", "write to this `file`")
	return c
}

// formatOfName returns the format that a file's ending promises, or "" for plain text.
func formatOfName(file string) string { return formats.OfEnding(strings.ToLower(filepath.Ext(file))) }

// noteFormatOf speaks up if a file's name promises more than plain text. Scripts may rely on getting that text.
func (s *session) noteFormatOf(file string) {
	if format := formatOfName(file); format != "" {
		s.note("%s holds plain text, since a file's name does not choose the format: add --format %s", file, format)
	}
}

func (s *session) export(ctx context.Context, src source.Source, e exporting, p sheetFlags, file string) (err error) {
	var text []byte
	switch {
	case sheet.Is(src.Text) || src.HasExtension(".sheet"):
		text, err = s.exportSheet(src, e, p)
	case p != sheetFlags{}:
		err = errors.New("--solutions, --student and --work are for a sheet, and this is none")
	default:
		text, err = s.exportProof(ctx, src, e)
	}
	switch {
	case err != nil:
		return err
	case file != "":
		return save.To(file).Export(text, src.Path)
	}
	s.printf("%s", text)
	return nil
}

func (s *session) exportProof(ctx context.Context, src source.Source, e exporting) ([]byte, error) {
	problem, err := s.load(ctx, src)
	if err != nil {
		return nil, err
	}
	isFinished := problem.Proof.Root().OpenGoals() == 0
	if isFinished {
		if err := problem.Proof.Check(ctx, ""); err != nil {
			return nil, fmt.Errorf("the kernel refuses the proof: %w", err)
		}
	}
	if problem.Model != "" {
		e.options.Countermodel, err = prooffile.CheckModel(ctx, problem.Model, problem.Proof)
	}
	switch {
	case ctx.Err() != nil:
		return nil, context.Cause(ctx)
	case err != nil:
		s.note("the file's model is left out, since it is no countermodel: %v", confirm.InFile(src.Text, err))
	}
	e.options.Title, e.options.Intro, e.options.Outro = problem.Title, problem.Intro, problem.Outro
	var text bytes.Buffer
	err = e.write(ctx, &text, problem.Proof, s.format)
	if _, isLimit := errors.AsType[*limit.Reached](err); isLimit {
		err = watchdog.Stopped{Cause: err}
	}
	return text.Bytes(), err
}
