package latex

import (
	"fmt"
	"slices"
	"strings"

	"github.com/gentzen/gentzen/internal/searchtree"
)

// The tree is shrunk if it does not fit the page.
const (
	forestStart = `\begin{adjustbox}{max width=\linewidth,max totalheight=.9\textheight,center}
\begin{forest}
for tree={align=center,l sep=1.4em,s sep=1em,parent anchor=south,child anchor=north}
`
	forestEnd = "\\end{forest}\n\\end{adjustbox}\n"
)

// SearchTree returns a search tree for the package forest, with the root at the top. Its text has to be in math mode.
func SearchTree(root *searchtree.Picture, isStandalone bool) string {
	var body strings.Builder
	body.WriteString(forestStart)
	writeForestNode(&body, root, "")
	body.WriteString(forestEnd)
	return Ebproof.Complete(body.String(), isStandalone)
}

func writeForestNode(out *strings.Builder, p *searchtree.Picture, indent string) {
	rows := []string{p.Text}
	switch p.Status {
	case searchtree.Answer:
		rows = []string{`\checkmark\ ` + p.Text}
	case searchtree.Failed:
		rows = append(rows, `\scriptstyle\times\ `+p.Reason)
	case searchtree.Loop, searchtree.TriedAbove, searchtree.Unknown:
		rows = append(rows, `\scriptstyle `+p.Reason)
	case searchtree.Unopened:
		rows = append(rows, `\vdots`)
	}
	if p.Move != "" { // labels that stood on the edges would run into each other
		rows = slices.Insert(rows, 0, `\scriptstyle `+strings.TrimSuffix(p.Move+`\ \ `+p.Unifier, `\ \ `))
	}
	// The braces keep a list's brackets from forest's parser, and from the \\ before them.
	fmt.Fprintf(out, "%s[{{$%s$}}", indent, strings.Join(rows, `$}\\{$`))
	if p.Children != nil {
		out.WriteString("\n")
		for _, child := range p.Children {
			writeForestNode(out, child, indent+"  ")
		}
		out.WriteString(indent)
	}
	out.WriteString("]\n")
}
