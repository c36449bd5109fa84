package export

import (
	"regexp"
	"strings"

	"github.com/gentzen/gentzen/sequent/syntax"
)

func (d *document) markdown() {
	d.unnumberBinders()
	var blocks []string
	if d.Title != "" {
		blocks = append(blocks, "## "+escapeMarkdown(d.Title))
	}
	blocks = append(blocks, markdownParagraphs(d.Intro, "")...)
	if !d.isOnlyCountermodel() {
		blocks = append(blocks, d.markdownProof()...)
	}
	if d.Countermodel != nil {
		blocks = append(blocks, d.markdownCountermodel()...)
	}
	d.printf("%s\n", strings.Join(append(blocks, markdownParagraphs(d.Outro, "")...), "\n\n"))
}

func (d *document) markdownProof() (blocks []string) {
	heading := "**" + escapeMarkdown(d.proofHeading()) + "** of " + code(d.posed(d.notation))
	blocks = []string{heading, fenced(d.captured(d.trees))}
	var items []string
	for _, r := range d.remarks(d.notation) {
		comment := strings.Join(markdownParagraphs(r.comment, "  "), "\n\n")
		items = append(items, code(r.rule)+" on "+code(r.conclusion)+r.which+": "+strings.TrimSpace(comment))
	}
	for _, note := range d.notes(d.notation) {
		item := escapeMarkdown(note.title)
		if note.text != "" {
			item += ": " + code(note.text)
		}
		items = append(items, item)
	}
	if items != nil {
		blocks = append(blocks, "- "+strings.Join(items, "\n- "))
	}
	return blocks
}

func (d *document) markdownCountermodel() (blocks []string) {
	heading := "**" + d.countermodelHeading() + "**: " + code(d.refuted(d.notation))
	return []string{heading, fenced(strings.Join(d.countermodel(), "\n") + "\n")}
}

// listMark finds what would make a paragraph a list or a rule.
var listMark = regexp.MustCompile(`^(\d*)([-+.)])`)

func markdownParagraphs(text, indent string) (blocks []string) {
	for _, paragraph := range paragraphs(text) {
		blocks = append(blocks, indent+listMark.ReplaceAllString(escapeMarkdown(paragraph), `$1\$2`))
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

func code(text string) string {
	fence := backticks(text, 1)
	if len(fence) > 1 {
		text = " " + text + " "
	}
	return fence + text + fence
}

func escapeMarkdown(text string) string {
	var b strings.Builder
	for _, r := range syntax.Printable(text) {
		if strings.ContainsRune("\\`*_[]<>&|~#$!", r) {
			b.WriteByte('\\')
		}
		b.WriteRune(r)
	}
	return b.String()
}
