package export

import (
	"cmp"
	"fmt"
	"regexp"
	"strings"
	"unicode"

	"github.com/charmbracelet/x/ansi"

	"github.com/gentzen/gentzen/internal/drawing/hasse"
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

// latexCountermodel writes the countermodel, if there is one, with the sequent and why it fails.
func (d *document) latexCountermodel() {
	c := d.Countermodel
	if c == nil {
		return
	}
	e := d.latexExplainer()
	d.printf("\n%s\n{\\interlinepenalty 5000 \\textbf{%s:} %s\\par}\\nopagebreak[3]\\smallskip\n",
		beginModel, latexProse(d.countermodelHeading()), inlineMath(d.refuted(syntax.LaTeX)))
	o := e.order(c.Sequent())
	lines := o.onlyWorld()
	if c.Logic().HasWorlds() {
		m := latexMeasures(d.Format)
		worlds := o.draw(m)
		d.tikz(o, worlds, m)
		lines = worlds.legend
	}
	d.latexLines(append(lines, e.valueLists()...))
	for _, t := range e.tables(tableColumns, latexColumns) {
		d.latexTable(t)
	}
	d.printf("\\smallskip\n")
	d.latexLines(e.whyRefuted(c))
	d.printf("%s\n", endModel)
}

// latexExplainer sets the numbers of worlds and elements as subscripts.
func (d *document) latexExplainer() *Explainer {
	m := Describe(d.Countermodel.Model(), d.Countermodel.Sequent(), syntax.LaTeX)
	numbered := regexp.MustCompile(`\\textit\{(` + m.worldPrefix + "|" + cmp.Or(m.prefix, m.worldPrefix) + `)(\d+)\}`)
	return d.explainer(syntax.LaTeX, func(formula string) string {
		return inlineMath(numbered.ReplaceAllString(formula, `\mathit{$1}_{$2}`))
	})
}

// latexLines makes a paragraph of each line, and keeps its indentation.
func (d *document) latexLines(lines []string) {
	for _, line := range lines {
		text := strings.TrimLeft(line, " ")
		if text == line {
			d.printf("%s\\par\n", text)
		} else {
			d.printf("{\\advance\\leftskip %.1fem\\hangindent 1em %s\\par}\n", 0.4*float64(len(line)-len(text)), text)
		}
		if strings.HasSuffix(line, because) {
			d.printf("\\nopagebreak[3]\n")
		}
	}
}

// latexColumns is how many values fit beside the corner of a table, on a frame too.
const latexColumns = 10

func (d *document) latexTable(t table) {
	d.printf("\\smallskip\n")
	if printedLength(t.rows[0][0]) > longWord/2 { // too wide for the corner
		d.printf("%s\\par\\nopagebreak\n", t.rows[0][0])
		t.rows[0][0] = ""
	}
	d.printf("{\\setlength{\\tabcolsep}{3pt}\\begin{tabular}{@{}r|*{%d}{c}}\n", len(t.rows[0])-1)
	d.printf("  %s \\\\ \\hline\n", strings.Join(t.rows[0], " & "))
	for _, row := range t.rows[1:] {
		d.printf("  %s \\\\\n", strings.Join(row, " & "))
	}
	d.printf("\\end{tabular}}\\par\\smallskip\n")
}

// latexMeasures are in points. They give a little more room than the page has, since a diagram is shrunk to fit.
func latexMeasures(format Format) measures {
	m := measures{
		Radius: 10, Gap: 12, Rise: 12, room: hasse.Size{Width: 420, Height: 440},
		lineHeight: 12, width: latexWidth, braces: [2]string{`$\{$`, `$\}$`},
	}
	if format == Beamer {
		m.room.Height = 225
	}
	return m
}

// latexWidth returns a width that a label does not exceed at 9 points.
func latexWidth(label string) (width float64) {
	for _, r := range printed(label) {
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
func (d *document) tikz(o order, worlds drawing, m measures) {
	if worlds.Centres == nil {
		return
	}
	d.printf("\\sbox0{\\fontsize{9}{%g}\\selectfont\\begin{tikzpicture}[x=1pt,y=1pt,inner sep=0pt]\n", m.lineHeight)
	for _, line := range worlds.Lines {
		var points []string
		for _, point := range line {
			points = append(points, fmt.Sprintf("(%.1f,%.1f)", point.X, point.Y))
		}
		d.printf("  \\draw %s;\n", strings.Join(points, " -- "))
	}
	for w, centre := range worlds.Centres {
		d.printf("  \\draw (%.1f,%.1f) circle (%g) node {%s};\n", centre.X, centre.Y, m.Radius, o.setName(o.World(w)))
		if worlds.beside[w] != nil {
			d.printf("  \\node[right,align=left] at (%.1f,%.1f) {%s};\n",
				centre.X+m.Radius+m.labelGap(), centre.Y, strings.Join(worlds.beside[w], `\\`))
		}
	}
	d.printf("\\end{tikzpicture}}%%\n" +
		"\\ifdim\\wd0>\\linewidth\\sbox0{\\resizebox{\\linewidth}{!}{\\usebox0}}\\fi\n" +
		"\\ifdim\\ht0>.7\\textheight\\sbox0{\\resizebox*{!}{.7\\textheight}{\\usebox0}}\\fi\n" +
		"{\\centering\\usebox0\\par}\\medskip\n")
}
