package plain

import (
	"strings"

	"github.com/charmbracelet/x/ansi"

	"github.com/gentzen/gentzen/internal/drawing/prose"
	"github.com/gentzen/gentzen/internal/searchtree"
	"github.com/gentzen/gentzen/prover/layout"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// searchSigns are what a search tree is drawn with.
type searchSigns struct {
	branch, lastBranch, line, passing string
	marks                             map[searchtree.Status]string
}

func searchSignsOf(n syntax.Notation) searchSigns {
	if n == syntax.ASCII {
		return searchSigns{"+-", "`-", "-", "|", map[searchtree.Status]string{
			searchtree.Answer: "yes", searchtree.Failed: "fails:", searchtree.Loop: "stops:", searchtree.TriedAbove: "stops:",
			searchtree.Unknown: "unknown:", searchtree.Unopened: "...",
		}}
	}
	return searchSigns{"├─", "└─", "─", "│", map[searchtree.Status]string{
		searchtree.Answer: "✓", searchtree.Failed: "✗", searchtree.Loop: "↺", searchtree.TriedAbove: "↑",
		searchtree.Unknown: "?", searchtree.Unopened: "…",
	}}
}

// SearchTree returns a search tree with a line for each node, and each child indented under its parent.
func SearchTree(root *searchtree.Picture, n syntax.Notation, width int) string {
	signs := searchSignsOf(n)
	var out strings.Builder
	// lead stands before the first row of a node, and indent before all the rows under it.
	var write func(p *searchtree.Picture, lead, indent string)
	write = func(p *searchtree.Picture, lead, indent string) {
		hang := indent + "  "
		if p.Children != nil {
			hang = indent + signs.passing + " "
		}
		text := signs.edgeText(p) + signs.nodeText(p)
		room := width - max(ansi.StringWidth(lead), ansi.StringWidth(hang))
		for _, row := range layout.Breaks(text, max(room, prose.LeastWidth), nil) {
			out.WriteString(lead + strings.TrimRight(text[row.Start:row.End], " ") + "\n")
			lead = hang
		}
		for i, child := range p.Children {
			branch, passing := signs.branch, signs.passing
			if i == len(p.Children)-1 {
				branch, passing = signs.lastBranch, " "
			}
			write(child, indent+branch, indent+passing+"    ")
		}
	}
	write(root, "", "")
	return out.String()
}

func (s searchSigns) edgeText(p *searchtree.Picture) string {
	switch {
	case p.Move == "":
		return ""
	case strings.Trim(p.Move, "0123456789") == "":
		return p.Move + s.line + " "
	}
	return " " + p.Move + " " + s.line + " "
}

func (s searchSigns) nodeText(p *searchtree.Picture) string {
	if p.Status == searchtree.Answer {
		return strings.TrimSpace(s.marks[p.Status] + " " + p.Text)
	}
	text := p.Text
	for _, more := range []string{p.Unifier, strings.TrimSpace(s.marks[p.Status] + " " + p.Reason)} {
		if more != "" {
			text += "  " + more
		}
	}
	return text
}
