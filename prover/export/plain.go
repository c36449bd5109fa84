package export

import (
	"cmp"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"github.com/gentzen/gentzen/sequent/syntax"
)

// proseWidth is the longest line of commentary, if the tree may be as wide.
const proseWidth = 80

// plain writes a proof as plain text, with what stands before and after it.
func (d *document) plain(write func()) {
	d.unnumberBinders()
	d.plainForeword()
	if !d.isOnlyCountermodel() {
		write()
		d.plainRemarks()
		d.plainNotes()
	}
	d.plainCountermodel()
	if paragraphs(d.Outro) != nil {
		d.printf("\n")
		d.prose("", d.Outro)
	}
}

func (d *document) plainForeword() {
	if d.Title != "" {
		title := syntax.Printable(d.Title)
		d.printf("%s\n%s\n\n", title, strings.Repeat("=", min(ansi.StringWidth(title), d.proseWidth())))
	}
	if paragraphs(d.Intro) != nil {
		d.prose("", d.Intro)
		d.printf("\n")
	}
}

func (d *document) proseWidth() int { return min(cmp.Or(d.Width, proseWidth), proseWidth) }

// leastProseWidth is what commentary gets however far it is indented.
const leastProseWidth = 20

// prose writes commentary in paragraphs, each line after the lead.
func (d *document) prose(lead, text string) {
	width := max(d.proseWidth()-ansi.StringWidth(lead), leastProseWidth)
	for i, paragraph := range paragraphs(text) {
		if i > 0 {
			d.printf("%s\n", strings.TrimRight(lead, " "))
		}
		for _, line := range wrapped(paragraph, width, "") {
			d.printf("%s%s\n", lead, line)
		}
	}
}

// wrapped breaks a line at spaces where it can. The later lines are indented as the first is, and then by hang.
func wrapped(line string, width int, hang string) []string {
	if ansi.StringWidth(line) <= width {
		return []string{line}
	}
	text := strings.TrimLeft(line, " ")
	indent := line[:len(line)-len(text)]
	width = max(width-len(indent)-len(hang), leastProseWidth)
	var lines []string
	for word := range strings.SplitSeq(text, " ") {
		last := len(lines) - 1
		if last >= 0 && ansi.StringWidth(lines[last]+" "+word) <= width {
			lines[last] += " " + word
		} else {
			lines = append(lines, strings.Split(ansi.Hardwrap(word, width, true), "\n")...)
		}
	}
	for i := range lines {
		lines[i] = indent + strings.Repeat(hang, min(i, 1)) + lines[i]
	}
	return lines
}

// plainRemarks writes the comments after a tree. A list has them beside its steps.
func (d *document) plainRemarks() {
	if d.Format == Outline || d.Format == Steps {
		return
	}
	for _, r := range d.remarks(d.notation) {
		d.printf("\n%s\n", strings.Join(wrapped(r.heading(), cmp.Or(d.Width, defaultWidth), "  "), "\n"))
		d.prose("    ", r.comment)
	}
}

func (r remark) heading() string { return r.rule + "  on  " + r.conclusion + r.which }

func (n note) line() string { return strings.TrimSuffix(n.title+": "+n.text, ": ") }

func (d *document) plainNotes() {
	for i, note := range d.notes(d.notation) {
		if i == 0 {
			d.printf("\n")
		}
		if note.text == "" {
			d.prose("", note.title)
		} else {
			d.printf("%s\n", note.line())
		}
	}
}

func (d *document) plainCountermodel() {
	if d.Countermodel == nil {
		return
	}
	if !d.isOnlyCountermodel() {
		d.printf("\n")
	}
	heading := wrapped(d.countermodelHeading()+": "+d.refuted(d.notation), cmp.Or(d.Width, defaultWidth), "  ")
	d.printf("%s\n\n%s\n", strings.Join(heading, "\n"), strings.Join(d.countermodel(), "\n"))
}

// countermodel returns the lines that show it, within the width.
func (d *document) countermodel() (lines []string) {
	width := max(cmp.Or(d.Width, defaultWidth), proseWidth) // a table must not be broken
	for _, line := range Countermodel(d.ctx, d.Countermodel, d.notation) {
		lines = append(lines, wrapped(signed(d.calculus, d.notation, line), width, "    ")...)
	}
	return lines
}
