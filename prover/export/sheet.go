package export

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"github.com/gentzen/gentzen/internal/words"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/sheet"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// WriteSheet writes a sheet as a page to print, in Text, ASCII, Markdown, Bussproofs or Ebproof.
// solutions is nil, or has one for each exercise. Options.Intro stands under the title.
func WriteSheet(ctx context.Context, out io.Writer, s sheet.Sheet, solutions []prover.Result, o Options) error {
	page := sheetPage{ctx: ctx, Sheet: s, solutions: solutions, options: o}
	switch o.Format {
	case Text, ASCII:
		page.style = plainSheet{width: min(cmp.Or(o.Width, proseWidth), proseWidth)}
	case Markdown:
		page.style = markdownSheet{}
	case Bussproofs, Ebproof:
		page.style = latexSheet{}
	default:
		return fmt.Errorf("a sheet has no format %s: choose latex, markdown, text, ascii, ebproof or bussproofs",
			o.Format)
	}
	text, err := page.text()
	if err != nil {
		return err
	}
	if o.Format.Extension() == ".tex" {
		text = latexDocument(text, o)
	}
	_, err = io.WriteString(out, text)
	return err
}

// A sheetStyle writes the blocks of a sheet in one markup. It gets users' text as it is.
type sheetStyle interface {
	title(text string) string
	part(text string) string
	paragraph(text string) string
	// exercise gets a document of the exercise's sequent with no step.
	exercise(name, terms string, posed *document) string
	solution(d *document)
}

type sheetPage struct {
	sheet.Sheet
	ctx       context.Context
	solutions []prover.Result
	options   Options
	style     sheetStyle
}

func (p sheetPage) text() (string, error) {
	title := cmp.Or(p.Title, "Exercises")
	if p.solutions != nil {
		title += ": solutions"
	}
	blocks, part := []string{p.style.title(title)}, ""
	for _, paragraph := range paragraphs(p.options.Intro) {
		blocks = append(blocks, p.style.paragraph(paragraph))
	}
	p.options.Intro = ""
	for i, e := range p.Exercises {
		if e.Part != part && e.Part != "" {
			blocks = append(blocks, p.style.part(e.Part))
		}
		part = e.Part
		posed, err := newDocument(p.ctx, e.Start, p.options)
		if err != nil {
			return "", err
		}
		posed.unnumberBinders()
		blocks = append(blocks, p.style.exercise(e.Name, p.terms(e), posed))
		if e.Note != "" {
			blocks = append(blocks, p.style.paragraph(e.Note))
		}
		if p.solutions == nil {
			continue
		}
		solution, err := p.solution(e, p.solutions[i])
		if err != nil {
			return "", err
		}
		blocks = append(blocks, strings.TrimRight(solution, "\n"))
	}
	return strings.Join(blocks, "\n\n") + "\n", context.Cause(p.ctx)
}

// terms says in which system an exercise is set, what it is worth, and what may be used.
func (p sheetPage) terms(e sheet.Exercise) string {
	system := logicName(e.Start.Logic(), p.options.Format)
	switch c := e.Start.Calculus(); {
	case e.AnyCalculus:
		system += " in any calculus"
	case !c.IsStandard():
		system += " in the calculus " + c.Name()
	}
	terms := []string{system}
	if slices.ContainsFunc(p.Exercises, func(e sheet.Exercise) bool { return e.Points != 1 }) {
		points := words.Points(e.Points) + " points"
		if e.Points == 1 {
			points = "1 point"
		}
		terms = append(terms, points)
	}
	if !e.Hints {
		terms = append(terms, "no hints")
	}
	if e.Auto {
		terms = append(terms, "automatic steps allowed")
	}
	if e.Cut {
		terms = append(terms, "cut allowed")
	}
	return strings.Join(terms, ", ")
}

func (p sheetPage) solution(e sheet.Exercise, found prover.Result) (string, error) {
	if found.Verdict == prover.Unknown {
		return p.style.paragraph(fmt.Sprintf("Unknown: %v.", found.Reason)), nil
	}
	o := p.options
	o.Countermodel = found.Countermodel
	d, err := newDocument(p.ctx, cmp.Or(found.Proof, e.Start), o)
	if err != nil {
		return "", err
	}
	return d.captured(func() { p.style.solution(d) }), nil
}

type plainSheet struct{ width int }

func (s plainSheet) title(text string) string { return s.underlined(text, "=") }
func (s plainSheet) part(text string) string  { return s.underlined(text, "-") }
func (plainSheet) solution(d *document)       { d.plain(d.trees) }

func (s plainSheet) underlined(text, line string) string {
	return s.paragraph(text) + "\n" + strings.Repeat(line, min(ansi.StringWidth(text), s.width))
}

func (s plainSheet) paragraph(text string) string {
	return strings.Join(wrapped(syntax.Printable(text), s.width, ""), "\n")
}

func (s plainSheet) exercise(name, terms string, posed *document) string {
	rows := wrapped("    "+posed.posed(posed.notation), s.width, "  ")
	return s.paragraph(name+" ("+terms+")") + "\n" + strings.Join(rows, "\n")
}

type markdownSheet struct{}

func (markdownSheet) title(text string) string { return "# " + escapeMarkdown(text) }
func (markdownSheet) part(text string) string  { return "## " + escapeMarkdown(text) }
func (markdownSheet) solution(d *document)     { d.markdown() }

func (markdownSheet) paragraph(text string) string {
	return strings.Join(markdownParagraphs(text, ""), "\n\n")
}

func (markdownSheet) exercise(name, terms string, posed *document) string {
	return "**" + escapeMarkdown(name) + "** (" + escapeMarkdown(terms) + ") " + code(posed.posed(posed.notation))
}

type latexSheet struct{}

func (latexSheet) title(text string) string {
	return `\section*{\raggedright ` + latexWords(text) + "}"
}
func (latexSheet) part(text string) string {
	return `\subsection*{\raggedright ` + latexWords(text) + "}"
}
func (latexSheet) solution(d *document) { d.latexBody() }

func (latexSheet) paragraph(text string) string {
	return `{\raggedright ` + latexWords(text) + `\par}\nopagebreak[3]\smallskip`
}

func (latexSheet) exercise(name, terms string, posed *document) string {
	return `\pagebreak[2]\bigskip{\raggedright\textbf{` + latexWords(name) + `}\quad{\small ` + latexWords(terms) +
		"}\\par\\nopagebreak\\smallskip\n\\advance\\leftskip 2em " + inlineMath(posed.posed(syntax.LaTeX)) +
		`\par}\nopagebreak[3]\smallskip`
}

// posed returns the sequent that is to be proved.
func (d *document) posed(n syntax.Notation) string { return d.sequent(d.proof.Sequent(), n) }
