package plain

import (
	"context"
	"io"
	"strconv"
	"strings"

	"github.com/gentzen/gentzen/internal/drawing/document"
	"github.com/gentzen/gentzen/internal/drawing/page"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// Outline writes a line for each sequent, the root first.
func Outline(ctx context.Context, out io.Writer, d *document.Document) {
	p := &printer{d, ctx, out}
	p.list(p.outline)
}

// Steps numbers the sequents so that each follows its premises. The numbers run on through the lemmas.
func Steps(ctx context.Context, out io.Writer, d *document.Document) {
	p, count := &printer{d, ctx, out}, 0
	var write func(*document.Node)
	write = func(n *document.Node) {
		var from []string
		for i := 0; i < len(n.Premises) && ctx.Err() == nil; i++ {
			write(n.Premises[i])
			from = append(from, strconv.Itoa(count))
		}
		after := ""
		if from != nil {
			after = " from " + strings.Join(from, ", ")
		}
		count++
		p.line(n, strconv.Itoa(count)+". ", after, "")
	}
	p.list(write)
}

// list writes each section, and then the notes. A list has its comments beside its steps, and needs no legend.
func (p *printer) list(write func(root *document.Node)) {
	p.around(func() {
		for i, s := range p.Sections {
			if i > 0 {
				p.printf("\n%s:\n", s.Name)
			}
			write(s.Root)
		}
		p.notes(p.Notes())
	})
}

// line writes a step after its lead. A comment of one line stands beside it, and a longer one below it, after indent.
func (p *printer) line(n *document.Node, lead, after, indent string) {
	text, comment := lead+p.Sequent(n.Goal), n.Step.Comment
	if n.Step.Rule == "" {
		p.printf("%s%s\n", text, page.PlainOpenMark)
		return
	}
	text += "    " + p.Label(n) + after
	switch {
	case comment == "":
		p.printf("%s\n", text)
	case !strings.Contains(comment, "\n"):
		p.printf("%s    # %s\n", text, syntax.Printable(comment))
	default:
		p.printf("%s\n", text)
		p.printf("%s", commentary(p.Options, indent+"    # ", comment))
	}
}

// outline indents only where the proof branches.
func (p *printer) outline(root *document.Node) {
	var write func(n *document.Node, first, rest string)
	write = func(n *document.Node, first, rest string) {
		if p.ctx.Err() != nil {
			return
		}
		p.line(n, first, "", rest)
		for i, premise := range n.Premises {
			switch {
			case len(n.Premises) == 1:
				write(premise, rest, rest)
			case i < len(n.Premises)-1:
				write(premise, rest+"├ ", rest+"│ ")
			default:
				write(premise, rest+"└ ", rest+"  ")
			}
		}
	}
	write(root, "", "")
}
