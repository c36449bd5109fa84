package export

import (
	"fmt"
	"math"
	"regexp"
	"strings"
	"unicode"

	"github.com/charmbracelet/x/ansi"

	"github.com/gentzen/gentzen/prover/export/internal/hasse"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// A passage is LaTeX that stays on one page, with a guess at its height in points.
type passage struct {
	text   string
	height float64
}

// Measures in points.
const (
	latexLineHeight = 12
	frameWidth      = 307
	// frameRoom is what is put on a frame. It is a little more than fits, for shrinking is better than a stray line.
	frameRoom = 225
)

// In beamer, what stands between these two is shrunk to fit the frame, if need be. They define no command,
// so that a document can have many countermodels, and have no #, which a frame would take for its own.
const (
	beginFitting = "\\par\\begingroup\\ifdefined\\insertframenumber\\footnotesize\\setbox0\\vbox\\bgroup\\fi\\raggedright\n"
	endFitting   = "\\ifdefined\\insertframenumber\\egroup\n" +
		"\\ifdim\\ht0>.82\\textheight\\resizebox*{!}{.82\\textheight}{\\usebox0}\\else\\usebox0\\fi\\fi\\par\\endgroup\\medskip\n"
	nextFrame = "\\end{frame}\n\n\\begin{frame}{Countermodel, continued}\n"
)

// latexCountermodel writes the countermodel, if there is one. For beamer it is called inside a frame, and begins
// more frames where it needs them.
func (d *document) latexCountermodel() {
	if d.Countermodel == nil {
		return
	}
	isSlides, used := d.Format == "beamer", 0.0
	d.printf("\n%s", beginFitting)
	for _, p := range d.countermodelPassages(isSlides) {
		if isSlides && used > frameRoom/4 && used+p.height > frameRoom {
			d.printf("%s%s%s", endFitting, nextFrame, beginFitting)
			used = 0
		}
		d.printf("%s\n", p.text)
		used += p.height
	}
	d.printf("%s", endFitting)
}

func (d *document) countermodelPassages(isSlides bool) []passage {
	prefix := Describe(d.Countermodel.Model(), d.Countermodel.Sequent(), syntax.LaTeX).prefix
	numbered := regexp.MustCompile(`\\textit\{(w|` + prefix + `)(\d+)\}`)
	e := d.explainer(syntax.LaTeX, func(formula string) string {
		return inlineMath(numbered.ReplaceAllString(formula, `\mathit{$1}_{$2}`))
	})
	heading := latexLine(`\textbf{` + d.countermodelHeading() + `:} ` + inlineMath(d.refuted(syntax.LaTeX)))
	heading.text = `{\interlinepenalty 5000 ` + heading.text + `}\nopagebreak\smallskip`
	passages, o := []passage{heading}, e.order(d.Countermodel.Sequent())
	lines := o.onlyWorld()
	if d.Countermodel.Logic().HasWorlds() {
		m := latexMedium(isSlides)
		worlds := o.draw(m)
		if worlds.Centres != nil {
			passages = append(passages, tikz(o, worlds, m))
		}
		lines = worlds.legend
	}
	for _, line := range append(lines, e.valueLists()...) {
		passages = append(passages, latexLine(line))
	}
	for _, t := range e.tables(tableColumns, latexColumns) {
		passages = append(passages, latexTable(t))
	}
	passages = append(passages, passage{text: `\smallskip`})
	return append(passages, latexAccount(e.whyRefuted(d.Countermodel))...)
}

// latexAccount keeps the lines together if they fit a frame.
func latexAccount(lines []string) (passages []passage) {
	var whole passage
	for _, line := range lines {
		p := latexLine(line)
		passages, whole = append(passages, p), passage{whole.text + p.text + "\n", whole.height + p.height}
	}
	if whole.height > frameRoom {
		return passages
	}
	return []passage{{strings.TrimSpace(whole.text), whole.height}}
}

// latexLine makes a paragraph of a line, which may be indented.
func latexLine(line string) passage {
	const letterWidth = 5.0
	text := strings.TrimLeft(line, " ")
	height := latexLineHeight * math.Ceil(letterWidth*float64(printedLength(line))/frameWidth)
	if indent := len(line) - len(text); indent > 0 {
		return passage{fmt.Sprintf(`{\advance\leftskip %gem\hangindent 1em %s\par}`, float64(indent)*0.4, text), height}
	}
	return passage{text + `\par`, height}
}

// latexColumns is how many values fit beside the corner of a table, on a frame too.
const latexColumns = 10

func latexTable(t table) passage {
	var rows []string
	above := ""
	if printedLength(t.rows[0][0]) > longWord/2 { // too wide for the corner
		above, t.rows[0][0] = t.rows[0][0]+`\par\nopagebreak`+"\n", ""
	}
	for _, row := range t.rows {
		rows = append(rows, strings.Join(row, " & "))
	}
	const layout = "\\smallskip\n%s{\\setlength{\\tabcolsep}{3pt}\\begin{tabular}{@{}r|*{%d}{c}}\n" +
		"%s \\\\ \\hline\n%s\n\\end{tabular}}\\par\\smallskip"
	text := fmt.Sprintf(layout, above, len(t.rows[0])-1, rows[0], strings.Join(rows[1:], " \\\\\n"))
	return passage{text, latexLineHeight * float64(len(rows)+1)}
}

// latexMedium has a little more room than the page, since a diagram is shrunk to fit.
func latexMedium(isSlides bool) medium {
	m := medium{
		Style: hasse.Style{Radius: 10, Gap: 12, Rise: 12}, room: hasse.Size{Width: 420, Height: 440},
		lineHeight: latexLineHeight, width: latexWidth, braces: [2]string{`$\{$`, `$\}$`},
	}
	if isSlides {
		m.room.Height = frameRoom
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
func tikz(o order, d drawing, m medium) passage {
	var b strings.Builder
	fmt.Fprintf(&b, "\\sbox0{\\fontsize{9}{%d}\\selectfont\\begin{tikzpicture}[x=1pt,y=1pt,inner sep=0pt]\n", latexLineHeight)
	for _, line := range d.Lines {
		var points []string
		for _, point := range line {
			points = append(points, fmt.Sprintf("(%.1f,%.1f)", point.X, point.Y))
		}
		fmt.Fprintf(&b, "  \\draw %s;\n", strings.Join(points, " -- "))
	}
	for w, centre := range d.Centres {
		fmt.Fprintf(&b, "  \\draw (%.1f,%.1f) circle (%g) node {%s};\n", centre.X, centre.Y, m.Radius, o.setName(o.World(w)))
		if d.beside[w] != nil {
			fmt.Fprintf(&b, "  \\node[right,align=left] at (%.1f,%.1f) {%s};\n",
				centre.X+m.Radius+m.labelGap(), centre.Y, strings.Join(d.beside[w], `\\`))
		}
	}
	b.WriteString("\\end{tikzpicture}}%\n" +
		"\\ifdim\\wd0>\\linewidth\\sbox0{\\resizebox{\\linewidth}{!}{\\usebox0}}\\fi\n" +
		"\\ifdim\\ht0>.75\\textheight\\sbox0{\\resizebox*{!}{.75\\textheight}{\\usebox0}}\\fi\n" +
		"{\\centering\\usebox0\\par}\\medskip")
	return passage{b.String(), d.Height*min(1, frameWidth/d.Width) + latexLineHeight/2}
}
