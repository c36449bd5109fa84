package plain

import (
	"fmt"
	"io"
	"strings"

	"github.com/gentzen/gentzen/internal/drawing/chain"
	"github.com/gentzen/gentzen/internal/drawing/document"
	"github.com/gentzen/gentzen/internal/drawing/prose"
	"github.com/gentzen/gentzen/internal/equation"
)

// Chains writes calculations, with an empty line between them.
func Chains(out io.Writer, d *document.Document, chains []equation.Chain) {
	var blocks []string
	for _, c := range chains {
		lines := chain.Lines(c, d.Notation, d.Columns())
		if c.Within != nil {
			lines = append(prose.Hang("In ", d.Notation.Formula(c.Within)+":", d.Columns()), lines...)
		}
		blocks = append(blocks, strings.Join(lines, "\n"))
	}
	fmt.Fprintln(out, strings.Join(blocks, "\n\n"))
}
