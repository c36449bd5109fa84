// Package markdown writes a document as Markdown, with the trees of package plain in code blocks.
package markdown

import (
	"context"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"

	"github.com/gentzen/gentzen/internal/drawing/document"
	"github.com/gentzen/gentzen/internal/drawing/page"
	"github.com/gentzen/gentzen/internal/drawing/plain"
	"github.com/gentzen/gentzen/internal/drawing/prose"
	"github.com/gentzen/gentzen/internal/equation"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// Write writes a proof under its title, with its comments and notes as a list.
func Write(ctx context.Context, out io.Writer, d *document.Document) {
	var blocks []string
	if d.Title != "" {
		blocks = append(blocks, "## "+Escape(d.Title))
	}
	blocks = append(blocks, Paragraphs(d.Intro, "")...)
	if !d.IsOnlyCountermodel() {
		blocks = append(blocks, proofBlocks(ctx, d)...)
	}
	if d.Countermodel != nil {
		blocks = append(blocks, countermodelBlocks(ctx, d)...)
	}
	fmt.Fprintln(out, strings.Join(append(blocks, Paragraphs(d.Outro, "")...), "\n\n"))
}

func proofBlocks(ctx context.Context, d *document.Document) (blocks []string) {
	heading := "**" + Escape(d.Heading()) + "** of " + Code(d.Posed())
	parts, legend := page.Fit(ctx, d, page.Cells(d.Columns()))
	blocks = []string{heading, fenced(strings.Join(slices.Collect(plain.Rows(d, parts)), "\n") + "\n")}
	var items []string
	for _, c := range d.Comments() {
		comment := strings.Join(Paragraphs(c.Text, "  "), "\n\n")
		items = append(items, Code(c.Rule)+" on "+Code(c.Conclusion)+c.Which+": "+strings.TrimSpace(comment))
	}
	for _, note := range append(legend.Notes(), d.Notes()...) {
		item := Escape(note.Title)
		if note.Text != "" {
			item += ": " + Code(note.Text)
		}
		items = append(items, item)
	}
	if items != nil {
		blocks = append(blocks, "- "+strings.Join(items, "\n- "))
	}
	return blocks
}

func countermodelBlocks(ctx context.Context, d *document.Document) (blocks []string) {
	heading := "**" + d.CountermodelHeading() + "**: " + Code(d.Refuted())
	return []string{heading, fenced(strings.Join(plain.CountermodelLines(ctx, d), "\n") + "\n")}
}

// Chains writes calculations in a code block.
func Chains(out io.Writer, d *document.Document, chains []equation.Chain) {
	var text strings.Builder
	plain.Chains(&text, d, chains)
	fmt.Fprintln(out, fenced(text.String()))
}

// listMark finds what would make a paragraph a list or a rule.
var listMark = regexp.MustCompile(`^(\d*)([-+.)])`)

// Paragraphs escapes a user's commentary, and returns a block for each paragraph.
func Paragraphs(text, indent string) (blocks []string) {
	for _, paragraph := range prose.Paragraphs(text) {
		blocks = append(blocks, indent+listMark.ReplaceAllString(Escape(paragraph), `$1\$2`))
	}
	return blocks
}

func fenced(lines string) string {
	fence := backticks(lines, 3)
	return fence + "text\n" + lines + fence
}

// backticks returns a run that is longer than any in text.
func backticks(text string, least int) string {
	run := strings.Repeat("`", least)
	for strings.Contains(text, run) {
		run += "`"
	}
	return run
}

// Code sets a text as inline code, whatever backticks it has.
func Code(text string) string {
	fence := backticks(text, 1)
	if len(fence) > 1 {
		text = " " + text + " "
	}
	return fence + text + fence
}

// Escape keeps a user's text from being read as markup.
func Escape(text string) string {
	var b strings.Builder
	for _, r := range syntax.Printable(text) {
		if strings.ContainsRune("\\`*_[]<>&|~#$!", r) {
			b.WriteByte('\\')
		}
		b.WriteRune(r)
	}
	return b.String()
}
