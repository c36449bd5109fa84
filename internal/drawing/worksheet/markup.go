package worksheet

import (
	"context"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"github.com/gentzen/gentzen/internal/drawing/document"
	"github.com/gentzen/gentzen/internal/drawing/latex"
	"github.com/gentzen/gentzen/internal/drawing/markdown"
	"github.com/gentzen/gentzen/internal/drawing/plain"
	"github.com/gentzen/gentzen/internal/drawing/prose"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// A Markup writes the blocks of a sheet in one format. It gets users' text as it is.
type Markup interface {
	notation() syntax.Notation
	title(text string) string
	part(text string) string
	paragraph(text string) string
	// exercise gets the sequent already printed, in the markup's notation.
	exercise(name, terms, posed string) string
	solution(ctx context.Context, d *document.Document) string
	// complete puts around the blocks whatever a file needs.
	complete(body string) string
}

// Plain returns the markup of plain text in a notation.
func Plain(n syntax.Notation, o document.Options) Markup { return plainSheet{n, plain.ProseWidth(o)} }

type plainSheet struct {
	signs syntax.Notation
	width int
}

func (s plainSheet) notation() syntax.Notation { return s.signs }
func (plainSheet) complete(body string) string { return body }

func (s plainSheet) title(text string) string { return s.underlined(text, "=") }
func (s plainSheet) part(text string) string  { return s.underlined(text, "-") }

func (plainSheet) solution(ctx context.Context, d *document.Document) string {
	var text strings.Builder
	plain.Tree(ctx, &text, d)
	return text.String()
}

func (s plainSheet) underlined(text, line string) string {
	return s.paragraph(text) + "\n" + strings.Repeat(line, min(ansi.StringWidth(text), s.width))
}

func (s plainSheet) paragraph(text string) string {
	return strings.Join(prose.Wrap(syntax.Printable(text), s.width, ""), "\n")
}

func (s plainSheet) exercise(name, terms, posed string) string {
	rows := prose.Wrap("    "+posed, s.width, "  ")
	return s.paragraph(name+" ("+terms+")") + "\n" + strings.Join(rows, "\n")
}

// Markdown returns that markup, which no option changes.
func Markdown(document.Options) Markup { return markdownSheet{} }

type markdownSheet struct{}

func (markdownSheet) notation() syntax.Notation   { return syntax.Unicode }
func (markdownSheet) complete(body string) string { return body }

func (markdownSheet) title(text string) string { return "# " + markdown.Escape(text) }
func (markdownSheet) part(text string) string  { return "## " + markdown.Escape(text) }

func (markdownSheet) solution(ctx context.Context, d *document.Document) string {
	var text strings.Builder
	markdown.Write(ctx, &text, d)
	return text.String()
}

func (markdownSheet) paragraph(text string) string {
	return strings.Join(markdown.Paragraphs(text, ""), "\n\n")
}

func (markdownSheet) exercise(name, terms, posed string) string {
	return "**" + markdown.Escape(name) + "** (" + markdown.Escape(terms) + ") " + markdown.Code(posed)
}

// LaTeX returns the markup whose solutions are in a style.
func LaTeX(s latex.Style, o document.Options) Markup { return latexSheet{s, o.Standalone} }

type latexSheet struct {
	style        latex.Style
	isStandalone bool
}

func (latexSheet) notation() syntax.Notation     { return syntax.LaTeX }
func (s latexSheet) complete(body string) string { return s.style.Complete(body, s.isStandalone) }

func (latexSheet) title(text string) string {
	return `\section*{\raggedright ` + latex.Words(text) + "}"
}

func (latexSheet) part(text string) string {
	return `\subsection*{\raggedright ` + latex.Words(text) + "}"
}

func (s latexSheet) solution(ctx context.Context, d *document.Document) string {
	return s.style.Body(ctx, d)
}

func (latexSheet) paragraph(text string) string {
	return `{\raggedright ` + latex.Words(text) + `\par}\nopagebreak[3]\smallskip`
}

func (latexSheet) exercise(name, terms, posed string) string {
	return `\pagebreak[2]\bigskip{\raggedright\textbf{` + latex.Words(name) + `}\quad{\small ` + latex.Words(terms) +
		"}\\par\\nopagebreak\\smallskip\n\\advance\\leftskip 2em " + latex.InlineMath(posed) +
		`\par}\nopagebreak[3]\smallskip`
}
