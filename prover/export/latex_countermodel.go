package export

import (
	"slices"
	"strings"

	"github.com/gentzen/gentzen/sequent/syntax"
)

// latexCountermodel names each world's predecessors, since the lines that draw the tree would not typeset.
func (d *document) latexCountermodel() {
	c := d.Countermodel
	if c == nil {
		return
	}
	m, rows := Describe(c.Model(), c.Sequent(), d.notation), c.Model().Worlds
	d.printf("\n\\medskip\\noindent\\textbf{%s}\n", countermodelTitle)
	lines := d.countermodel()
	for i, row := range m.Rows() {
		var earlier []string
		for w := range rows {
			if slices.Contains(rows[w].Next, row.World) {
				earlier = append(earlier, m.World(w))
			}
		}
		if earlier != nil {
			lines[i] = m.World(row.World) + ", after " + strings.Join(earlier, " and ") + ", " + row.Adds
		}
	}
	for _, line := range lines {
		if line != "" {
			d.printf("\n\\noindent %s\n", strings.ReplaceAll(syntax.LaTeXText(strings.TrimSpace(line)), `\ `, " "))
		}
	}
}
