package latex

import (
	"cmp"
	"context"
	"fmt"
	"regexp"
	"strings"
	"unicode"

	"github.com/charmbracelet/x/ansi"

	"github.com/gentzen/gentzen/internal/drawing/countermodel"
	"github.com/gentzen/gentzen/internal/drawing/document"
	"github.com/gentzen/gentzen/internal/drawing/hasse"
	"github.com/gentzen/gentzen/internal/drawing/prose"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// On a beamer frame that cannot run on into further ones, what stands between these two is shrunk to fit.
// They define no command, so that a document can have many countermodels.
const (
	ifOneFrame = `\ifcsname beamer@autobreakcount\endcsname\ifnum\csname beamer@autobreakcount\endcsname=0`
	beginModel = `\par\begingroup\raggedright` + "\n" + ifOneFrame + "\n" + `  \footnotesize\setbox0\vbox\bgroup\fi\fi`
	endModel   = ifOneFrame + "\n" +
		`  \egroup\ifdim\ht0>.82\textheight\resizebox*{!}{.82\textheight}{\usebox0}\else\usebox0\fi\fi\fi` + "\n" +
		`\par\endgroup\medskip`
)

// countermodel writes the countermodel, if there is one, with the sequent and why it fails.
func (out *buffer) countermodel(ctx context.Context, d *document.Document, style Style) {
	c := d.Countermodel
	if c == nil {
		return
	}
	e := newExplainer(ctx, d)
	out.printf("\n%s\n{\\interlinepenalty 5000 \\textbf{%s:} %s\\par}\\nopagebreak[3]\\smallskip\n",
		beginModel, Prose(d.CountermodelHeading()), InlineMath(d.Refuted()))
	o := e.Order(c.Sequent())
	lines := o.OnlyWorld()
	if c.Logic().HasWorlds() {
		m := worldMeasures(style)
		worlds := o.Draw(m)
		out.tikz(o, worlds, m)
		lines = worlds.Legend
	}
	out.lines(append(lines, e.ValueLists()...))
	for _, t := range e.Tables(countermodel.TableColumns, tableColumns) {
		out.table(t)
	}
	out.printf("\\smallskip\n")
	out.lines(e.WhyRefuted(c))
	out.printf("%s\n", endModel)
}

// newExplainer sets formulas with the signs of the calculus, and the numbers of worlds and elements as subscripts.
func newExplainer(ctx context.Context, d *document.Document) *countermodel.Explainer {
	e := countermodel.NewExplainer(ctx, d.Countermodel, syntax.LaTeX)
	prefixes := e.WorldPrefix + "|" + cmp.Or(e.ElementPrefix, e.WorldPrefix)
	numbered := regexp.MustCompile(`\\textit\{(` + prefixes + `)(\d+)\}`)
	e.Typeset = func(formula string) string {
		return InlineMath(numbered.ReplaceAllString(d.WithSigns(formula), `\mathit{$1}_{$2}`))
	}
	return e
}

// lines makes a paragraph of each line, and keeps its indentation.
func (out *buffer) lines(lines []string) {
	for _, line := range lines {
		text := strings.TrimLeft(line, " ")
		if text == line {
			out.printf("%s\\par\n", text)
		} else {
			out.printf("{\\advance\\leftskip %.1fem\\hangindent 1em %s\\par}\n", 0.4*float64(len(line)-len(text)), text)
		}
		if strings.HasSuffix(line, countermodel.Because) {
			out.printf("\\nopagebreak[3]\n")
		}
	}
}

// tableColumns is how many values fit beside the corner of a table, on a frame too.
const tableColumns = 10

func (out *buffer) table(t countermodel.Table) {
	out.printf("\\smallskip\n")
	if prose.PrintedLength(t.Rows[0][0]) > longWord/2 { // too wide for the corner
		out.printf("%s\\par\\nopagebreak\n", t.Rows[0][0])
		t.Rows[0][0] = ""
	}
	out.printf("{\\setlength{\\tabcolsep}{3pt}\\begin{tabular}{@{}r|*{%d}{c}}\n", len(t.Rows[0])-1)
	out.printf("  %s \\\\ \\hline\n", strings.Join(t.Rows[0], " & "))
	for _, row := range t.Rows[1:] {
		out.printf("  %s \\\\\n", strings.Join(row, " & "))
	}
	out.printf("\\end{tabular}}\\par\\smallskip\n")
}

// worldMeasures are in points. They give a little more room than the page has, since a diagram is shrunk to fit.
func worldMeasures(style Style) countermodel.Measures {
	m := countermodel.Measures{
		Radius: 10, Gap: 12, Rise: 12, Room: hasse.Size{Width: 420, Height: 440},
		LineHeight: 12, TextWidth: worldLabelWidth, Braces: [2]string{`$\{$`, `$\}$`},
	}
	if style == Beamer {
		m.Room.Height = 225
	}
	return m
}

// worldLabelWidth returns a width that a label does not exceed at 9 points.
func worldLabelWidth(label string) (width float64) {
	for _, r := range prose.Printed(label) {
		switch {
		case strings.ContainsRune("MWmw=<>+-*", r) || ansi.StringWidth(string(r)) > 1:
			width += 11
		case unicode.IsUpper(r) || r > unicode.MaxASCII:
			width += 8
		default:
			width += 5.2
		}
	}
	return width
}

// tikz draws the worlds. The size of the type is fixed, since the places were worked out for it.
func (out *buffer) tikz(o countermodel.Order, worlds countermodel.Diagram, m countermodel.Measures) {
	if worlds.Centres == nil {
		return
	}
	out.printf("\\sbox0{\\fontsize{9}{%g}\\selectfont\\begin{tikzpicture}[x=1pt,y=1pt,inner sep=0pt]\n", m.LineHeight)
	for _, line := range worlds.Lines {
		var points []string
		for _, point := range line {
			points = append(points, fmt.Sprintf("(%.1f,%.1f)", point.X, point.Y))
		}
		out.printf("  \\draw %s;\n", strings.Join(points, " -- "))
	}
	for w, centre := range worlds.Centres {
		out.printf("  \\draw (%.1f,%.1f) circle (%g) node {%s};\n",
			centre.X, centre.Y, m.Radius, o.TypesetName(o.World(w)))
		if worlds.Beside[w] != nil {
			out.printf("  \\node[right,align=left] at (%.1f,%.1f) {%s};\n",
				centre.X+m.Radius+m.LabelGap(), centre.Y, strings.Join(worlds.Beside[w], `\\`))
		}
	}
	out.printf("\\end{tikzpicture}}%%\n" +
		"\\ifdim\\wd0>\\linewidth\\sbox0{\\resizebox{\\linewidth}{!}{\\usebox0}}\\fi\n" +
		"\\ifdim\\ht0>.7\\textheight\\sbox0{\\resizebox*{!}{.7\\textheight}{\\usebox0}}\\fi\n" +
		"{\\centering\\usebox0\\par}\\medskip\n")
}
