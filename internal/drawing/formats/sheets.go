package formats

import (
	"context"
	"fmt"

	"github.com/gentzen/gentzen/internal/drawing/document"
	"github.com/gentzen/gentzen/internal/drawing/latex"
	"github.com/gentzen/gentzen/internal/drawing/worksheet"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/sheet"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// Sheet returns a sheet as a page to print. solutions is nil, or has one for each exercise.
func (f Format) Sheet(
	ctx context.Context, s sheet.Sheet, solutions []prover.Result, o document.Options,
) (string, error) {
	if f.sheet == nil {
		const choices = "latex, markdown, text, ascii, ebproof or bussproofs"
		return "", fmt.Errorf("a sheet has no format %s: choose %s", f.Name, choices)
	}
	return worksheet.Page(ctx, s, solutions, f.sheet(o), o)
}

func plainSheet(n syntax.Notation) func(document.Options) worksheet.Markup {
	return func(o document.Options) worksheet.Markup { return worksheet.Plain(n, o) }
}

func latexSheet(s latex.Style) func(document.Options) worksheet.Markup {
	return func(o document.Options) worksheet.Markup { return worksheet.LaTeX(s, o) }
}
