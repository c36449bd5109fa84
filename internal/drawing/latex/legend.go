package latex

import (
	"fmt"

	"github.com/gentzen/gentzen/internal/drawing/page"
)

// legendRows are kept free under a tree that uses names.
const legendRows = 4

func (out *buffer) legend(names []*page.Name) {
	for _, n := range names {
		out.printf("%s\n", legendEntry(n))
	}
}

func legendEntry(n *page.Name) string {
	return fmt.Sprintf(`\hangindent=2em $%s$ stands for %s\par`, n.Text, InlineMath(n.Meaning))
}

func rowsOfLegend(names ...*page.Name) int { return legendRowsAt(slideWidth, names) }

func legendRowsAt(width int, names []*page.Name) (rows int) {
	lead, usableWidth := 60*point, width*5/6 // a ragged row is seldom full
	for _, n := range names {
		rows += 1 + (lead+mathWidth(n.Meaning))/usableWidth
	}
	return rows
}
