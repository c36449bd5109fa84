package export

import (
	"strconv"
	"strings"

	"github.com/gentzen/gentzen/sequent/syntax"
)

// line writes a step after its lead. A comment of one line stands beside it, and a longer one below it, after indent.
func (d *document) line(n *node, lead, after, indent string) {
	text, comment := lead+d.sequent(n.Goal, d.notation), n.Step.Comment
	if n.Step.Rule == "" {
		d.printf("%s%s\n", text, openMark)
		return
	}
	text += "    " + d.label(n, d.notation) + after
	switch {
	case comment == "":
		d.printf("%s\n", text)
	case !strings.Contains(comment, "\n"):
		d.printf("%s    # %s\n", text, syntax.Printable(comment))
	default:
		d.printf("%s\n", text)
		d.prose(indent+"    # ", comment)
	}
}

// outline writes the root first, and indents only where the proof branches.
func (d *document) outline(root *node) {
	var write func(n *node, first, rest string)
	write = func(n *node, first, rest string) {
		if d.ctx.Err() != nil {
			return
		}
		d.line(n, first, "", rest)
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

// steps numbers the sequents so that each follows its premises.
func (d *document) steps() {
	count := 0
	var write func(*node) string
	write = func(n *node) string {
		var from []string
		for i := 0; i < len(n.Premises) && d.ctx.Err() == nil; i++ {
			from = append(from, write(n.Premises[i]))
		}
		after := ""
		if from != nil {
			after = " from " + strings.Join(from, ", ")
		}
		count++
		d.line(n, strconv.Itoa(count)+". ", after, "")
		return strconv.Itoa(count)
	}
	d.eachSection(func(root *node) { write(root) })
}
