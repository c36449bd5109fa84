package formats

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/gentzen/gentzen/internal/drawing/document"
	"github.com/gentzen/gentzen/internal/drawing/latex"
	"github.com/gentzen/gentzen/internal/drawing/plain"
	"github.com/gentzen/gentzen/internal/drawing/svg"
	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// A Stage is one of a row of proofs, such as those of a cut elimination, with what is said before it.
type Stage struct {
	Title, Intro string
	Proof        *prover.Proof
	Resultant    *document.Resultant
}

// options returns those of the whole row, with the stage's own words and answer.
func (s Stage) options(o document.Options) document.Options {
	o.Title, o.Intro, o.Outro, o.Resultant = s.Title, s.Intro, "", s.Resultant
	return o
}

// A stagesFunc makes one text of several proofs. It is given its format's way to write one.
type stagesFunc func(ctx context.Context, write writeFunc, stages []Stage, o document.Options) (string, error)

// Stages returns several proofs as one document.
func (f Format) Stages(ctx context.Context, stages []Stage, o document.Options) (string, error) {
	switch {
	case o.Chains:
		return noStages(ctx, f.write, stages, o)
	case f.stages == nil:
		return oneAfterAnother(ctx, f.write, stages, o)
	}
	return f.stages(ctx, f.write, stages, o)
}

func noStages(context.Context, writeFunc, []Stage, document.Options) (string, error) {
	return "", errors.New("stages are not written as JSON or as chains")
}

// oneAfterAnother writes each stage as it would stand alone, with an empty line between them.
func oneAfterAnother(ctx context.Context, write writeFunc, stages []Stage, o document.Options) (string, error) {
	var text strings.Builder
	for i, s := range stages {
		if i > 0 {
			text.WriteString("\n")
		}
		if err := write(ctx, &text, s.Proof, s.options(o)); err != nil {
			return "", err
		}
	}
	return text.String(), nil
}

// asciiStages also puts the words into ASCII, since they are ours and name rules such as ∧L.
func asciiStages(ctx context.Context, write writeFunc, stages []Stage, o document.Options) (string, error) {
	stages = slices.Clone(stages)
	for i := range stages {
		stages[i].Intro = rules.InASCII(stages[i].Intro)
	}
	return oneAfterAnother(ctx, write, stages, o)
}

// latexStages gives all stages one preamble.
func latexStages(style latex.Style) stagesFunc {
	return func(ctx context.Context, _ writeFunc, stages []Stage, o document.Options) (string, error) {
		var bodies []string
		for _, s := range stages {
			d, err := document.New(ctx, s.Proof, syntax.LaTeX, s.options(o))
			if err != nil {
				return "", err
			}
			body := style.Body(ctx, d)
			if style != latex.Beamer {
				body += "\\bigskip\n"
			}
			bodies = append(bodies, body)
		}
		return style.Complete(strings.Join(bodies, "\n"), o.Standalone), nil
	}
}

func svgStages(ctx context.Context, _ writeFunc, stages []Stage, o document.Options) (string, error) {
	image := svg.NewColumn(o)
	for _, s := range stages {
		d, err := document.New(ctx, s.Proof, syntax.Unicode, s.options(o))
		if err != nil {
			return "", err
		}
		image.Add(ctx, d)
	}
	return image.File("Stages of a proof", fmt.Sprintf("%d proofs, one below the other.", len(stages))), nil
}

// underForewords is for a format that writes no title or commentary itself.
func underForewords(ctx context.Context, write writeFunc, stages []Stage, o document.Options) (string, error) {
	withForeword := func(ctx context.Context, out io.Writer, p *prover.Proof, o document.Options) error {
		fmt.Fprint(out, plain.Foreword(o))
		return write(ctx, out, p, o)
	}
	return oneAfterAnother(ctx, withForeword, stages, o)
}

func herbrandStages(ctx context.Context, write writeFunc, stages []Stage, o document.Options) (string, error) {
	ifCutFree := func(ctx context.Context, out io.Writer, p *prover.Proof, o document.Options) error {
		if p.Root().CutFree() {
			return write(ctx, out, p, o)
		}
		_, err := fmt.Fprintln(out, "It has a cut, and so no Herbrand sequent yet.")
		return err
	}
	return underForewords(ctx, ifCutFree, stages, o)
}

// rocqStages gives each stage a module, since their theorems have the same name.
func rocqStages(ctx context.Context, write writeFunc, stages []Stage, o document.Options) (string, error) {
	var modules []string
	for i, s := range stages {
		var script strings.Builder
		if err := write(ctx, &script, s.Proof, s.options(o)); err != nil {
			return "", err
		}
		modules = append(modules, fmt.Sprintf("Module Stage%d.\n%sEnd Stage%[1]d.\n", i, script.String()))
	}
	return strings.Join(modules, "\n"), nil
}
