package latex

import (
	"fmt"
	"strings"

	"github.com/gentzen/gentzen/internal/drawing/document"
	"github.com/gentzen/gentzen/internal/drawing/prose"
)

// A buffer collects LaTeX.
type buffer struct{ text []byte }

func (out *buffer) printf(format string, args ...any) {
	out.text = fmt.Appendf(out.text, format, args...)
}

// captured returns what write prints, and takes it out of the buffer again.
func (out *buffer) captured(write func()) string {
	start := len(out.text)
	write()
	text := string(out.text[start:])
	out.text = out.text[:start]
	return text
}

// flushLeft sets paragraphs ragged right, since lines that are mostly formulas cannot be justified.
func (out *buffer) flushLeft(write func()) {
	if text := out.captured(write); text != "" {
		out.printf("\\begin{flushleft}\n%s\\end{flushleft}\n", strings.TrimPrefix(text, "\n"))
	}
}

// paragraph writes paragraphs that are not justified, so that a formula in them never sticks out.
func (out *buffer) paragraph(text string) { out.printf("\n{\\raggedright %s\\par}\\smallskip\n", text) }

func (out *buffer) commentary(text string) {
	for _, paragraph := range prose.Paragraphs(text) {
		out.paragraph(Words(paragraph))
	}
}

func (out *buffer) notes(notes []document.Note) {
	var lines []string
	for _, note := range notes {
		line := Words(note.Title)
		if note.Text != "" {
			line += ": " + InlineMath(note.Text)
		}
		lines = append(lines, line)
	}
	if lines != nil {
		out.paragraph(strings.Join(lines, "\\par\n"))
	}
}

// flowingFrame writes a frame that runs on into further ones, unless it would be empty.
func (out *buffer) flowingFrame(title string, write func()) {
	if text := out.captured(write); text != "" {
		out.printf("\n{\\setbeamertemplate{frametitle continuation}[from second]\n")
		out.printf("\\begin{frame}[allowframebreaks=.9]\n\\frametitle{%s}\n\\small\n%s\\end{frame}}\n", title, text)
	}
}
