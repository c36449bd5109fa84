package export

import (
	"regexp"
	"strings"
	"unicode/utf8"

	"github.com/gentzen/gentzen/sequent/syntax"
)

// latexForeword writes what precedes the trees.
func (d *document) latexForeword() {
	d.unnumberBinders()
	if d.Title != "" {
		d.latexRagged(`\large\textbf{` + latexWords(d.Title) + `}`)
	}
	d.latexCommentary(d.Intro)
	if d.isOnlyCountermodel() {
		d.sections = nil // so no tree is written
	}
}

// latexAfterword writes what follows the trees.
func (d *document) latexAfterword() {
	if !d.isOnlyCountermodel() {
		d.latexRemarks()
		d.latexNotes(d.notes(syntax.LaTeX))
	}
	d.latexCountermodel()
	d.latexCommentary(d.Outro)
}

func (d *document) latexRemarks() {
	for _, r := range d.remarks(syntax.LaTeX) {
		var texts []string
		for _, paragraph := range paragraphs(r.comment) {
			texts = append(texts, latexWords(paragraph))
		}
		d.latexRagged(inlineMath(r.rule) + `\enspace on\enspace ` + inlineMath(r.conclusion) + r.which +
			"\\par\\nopagebreak\\advance\\leftskip 1.5em\n" + strings.Join(texts, "\\par\\smallskip\n"))
	}
}

func (d *document) latexNotes(notes []note) {
	var lines []string
	for _, note := range notes {
		line := latexWords(note.title)
		if note.text != "" {
			line += ": " + inlineMath(note.text)
		}
		lines = append(lines, line)
	}
	if lines != nil {
		d.latexRagged(strings.Join(lines, "\\par\n"))
	}
}

func (d *document) latexCommentary(text string) {
	for _, paragraph := range paragraphs(text) {
		d.latexRagged(latexWords(paragraph))
	}
}

// latexRagged writes paragraphs that are not justified, so that a formula in them never sticks out.
func (d *document) latexRagged(text string) { d.printf("\n{\\raggedright %s\\par}\\smallskip\n", text) }

// longWord is the length from which a word or a name may be broken anywhere.
const longWord = 30

// latexProse escapes text, and leaves its spaces to TeX.
func latexProse(text string) string {
	text = strings.NewReplacer("′", "'", "″", "''").Replace(text)
	return strings.ReplaceAll(syntax.LaTeXText(text), `\ `, " ")
}

// latexWords is latexProse for a user's prose, whose long words may be broken.
func latexWords(text string) string {
	var words []string
	for _, word := range strings.Fields(text) {
		pieces := wrapped(word, longWord, "")
		for i, piece := range pieces {
			pieces[i] = latexProse(piece)
		}
		words = append(words, strings.Join(pieces, `\allowbreak{}`))
	}
	return strings.Join(words, " ")
}

var (
	// breakPoint finds where TeX would not break a formula by itself, though a reader does not mind.
	breakPoint = regexp.MustCompile(`[^\\][,;] ?|\(`)
	// plainName finds a name that can be cut at any place but within \_.
	plainName  = regexp.MustCompile(`\\textit\{((?:[\pL\pN]|\\[_ ])+)\}`)
	namePiece  = regexp.MustCompile(`(?:[\pL\pN]|\\[_ ]){1,15}`)
	unprinted  = regexp.MustCompile(`\\(allowbreak|textit|mathit|textrm) ?|\\penalty\d+ |[{}$_ ]`)
	anyCommand = regexp.MustCompile(`\\[a-zA-Z]+`)
)

// nameBreak is the last resort, between two pieces of a name.
const nameBreak = `}\penalty2000 \textit{`

// inlineMath sets a formula among words, so that it can be broken over lines.
func inlineMath(formula string) string {
	if printedLength(formula) < longWord {
		return "$" + formula + "$"
	}
	formula = breakPoint.ReplaceAllStringFunc(formula, func(point string) string {
		if strings.HasSuffix(point, " ") { // between the formulas of a sequent
			return point + `\allowbreak `
		}
		return point + `\penalty900 `
	})
	formula = strings.ReplaceAll(formula, `}\textit{`, nameBreak)
	return "$" + plainName.ReplaceAllStringFunc(formula, func(name string) string {
		if printedLength(name) < longWord {
			return name
		}
		pieces := namePiece.FindAllString(plainName.FindStringSubmatch(name)[1], -1)
		return `\textit{` + strings.Join(pieces, nameBreak) + "}"
	}) + "$"
}

// printed returns about the characters that LaTeX sets for a text, with a wide letter for each sign.
func printed(latex string) string {
	return unprinted.ReplaceAllString(anyCommand.ReplaceAllStringFunc(latex, func(command string) string {
		if unprinted.MatchString(command) || command == `\penalty` {
			return command
		}
		return "M"
	}), "")
}

func printedLength(latex string) int { return utf8.RuneCountInString(printed(latex)) }
