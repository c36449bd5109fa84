package export

import (
	"strings"

	"github.com/gentzen/gentzen/sequent/syntax"
)

// latexAfterword writes what follows the trees.
func (d *document) latexAfterword() {
	d.comments(func(n *node) {
		d.printf("\n$%s$: %s\n", d.label(n, syntax.LaTeX), strings.ReplaceAll(syntax.LaTeXText(n.Step.Comment), `\ `, " "))
	})
	for _, note := range d.notes(syntax.LaTeX) {
		if d.printf("\n%s", syntax.LaTeXText(note.title)); note.text != "" {
			d.printf(": $%s$", note.text)
		}
		d.printf("\n")
	}
	d.latexCountermodel()
}

// latexForeword writes what precedes the trees.
func (d *document) latexForeword() {}
