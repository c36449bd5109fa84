package export

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/gentzen/gentzen/sequent/syntax"
)

// Each part of the proof is a frame. The whole tree is laid out on every slide of it, and what is still to come is
// invisible, so nothing moves. Under the tree stand its legend and the commentary on the latest step.

// What a frame holds under its title, in type of 9 points that is measured as if it had 10.
const (
	slideWidth, slideHeight = 325 * point, 235 * point
	slideRow                = 122
	slideLabelPercent       = 92
	// legendRows are kept free under a tree that uses names.
	legendRows = 4
	// mostCommentRows is how much commentary one slide has. A step with more takes several.
	mostCommentRows = 6
	// longestFrameTitle leaves room in one row for the name of a subproof.
	longestFrameTitle = 170 * point
)

func (d *document) beamer() { d.printf("%s", latexDocument(d.captured(d.frames), d.Options)) }

func (d *document) frames() {
	d.unnumberBinders()
	title := d.frameTitle()
	if d.Intro != "" || d.Title != "" && title != latexProse(d.Title) {
		d.flowingFrame(cmp.Or(latexProse(d.Title), title), func() { d.slideCommentary(d.Intro) })
	}
	if !d.isOnlyCountermodel() {
		d.proofFrames(title)
	}
	d.flowingFrame(title, d.latexCountermodel)
	if d.Outro != "" {
		d.flowingFrame(title, func() { d.slideCommentary(d.Outro) })
	}
}

func (d *document) proofFrames(title string) {
	explained := map[*name]bool{}
	parts, notes, onOpenTerms := d.slideParts(), d.notes(syntax.LaTeX), d.openTermNotes()
	for _, p := range parts {
		if d.ctx.Err() != nil {
			return
		}
		s := newScript(p.box, d.isStill)
		if onOpenTerms != nil && s.firstOpenTerm > 0 {
			s.onOpenTerms = onOpenTerms[0].title
			notes, onOpenTerms = slices.DeleteFunc(notes, func(n note) bool { return n.title == s.onOpenTerms }), nil
		}
		d.treeFrame(strings.TrimSuffix(title+": "+p.name, ": "), p.box, s, explained)
	}
	d.flowingFrame(title, func() { d.latexNotes(notes) })
}

// frameTitle is the proof's title if that fits one row.
func (d *document) frameTitle() string {
	switch title := latexProse(d.Title); {
	case title != "" && textWidth(title, romanWidths[:]) <= longestFrameTitle:
		return title
	case d.isOnlyCountermodel():
		return "A countermodel"
	}
	return latexProse(d.shortHeading())
}

func (d *document) slideCommentary(text string) {
	for _, paragraph := range paragraphs(text) {
		d.printf("%s\\par\\medskip\n", latexProse(paragraph))
	}
}

// flowingFrame writes a frame that runs on into further ones, unless it would be empty.
func (d *document) flowingFrame(title string, write func()) {
	if text := d.captured(write); text != "" {
		d.printf("\n{\\setbeamertemplate{frametitle continuation}[from second]\n")
		d.printf("\\begin{frame}[allowframebreaks=.9]\n\\frametitle{%s}\n\\small\n%s\\end{frame}}\n", title, text)
	}
}

// slideParts cuts the proof so that the commentary and the legend have room under each tree.
func (d *document) slideParts() []*part {
	m := d.paper()
	parts := d.partsOn(m)
	fillsFrame := func(p *part) bool {
		legend := min(rowsOfLegend(namesIn(p.box, nil)...), legendRows) * slideRow
		return p.box.Item.height+p.box.Item.below+legend > m.height
	}
	if d.legend != nil && slices.ContainsFunc(parts, fillsFrame) {
		m.height -= legendRows * slideRow
		return d.partsOn(m)
	}
	return parts
}

func rowsOfLegend(names ...*name) int { return legendRowsAt(slideWidth, names) }

func legendRowsAt(width int, names []*name) (rows int) {
	lead, usableWidth := 60*point, width*5/6 // a ragged row is seldom full
	for _, n := range names {
		rows += 1 + (lead+mathWidth(n.meaning))/usableWidth
	}
	return rows
}

// commentPages returns escaped commentary as slides of rows. TeX breaks the rows anew; these are for counting.
func commentPages(comment string) [][]string {
	var rows []string
	used := 0
	for word := range strings.FieldsSeq(strings.ReplaceAll(latexProse(comment), `\allowbreak{}`, " "+noSpace)) {
		width := textWidth(word+" ", romanWidths[:])
		if rows == nil || used+width > slideWidth {
			rows, used = append(rows, ""), 0
		}
		rows[len(rows)-1] += " " + word
		used += width
	}
	if rows == nil {
		return [][]string{nil}
	}
	return slices.Collect(slices.Chunk(rows, mostCommentRows))
}

// noSpace takes back the space before it, and still lets the line break there.
const noSpace = `\unskip\allowbreak{}`

func (d *document) treeFrame(title string, root *box, s script, explained map[*name]bool) {
	rows := (slideHeight-root.Item.height)/slideRow - s.commentRows - len(commentPages(s.onOpenTerms)[0])
	legend := d.legendWithin(rows, title, root, explained)
	d.printf("\n\\begin{frame}\n\\frametitle{%s}\n\\footnotesize\\centering\n", title)
	d.printf("\\begin{adjustbox}{max totalheight=.82\\textheight}\n")
	d.printf("\\begin{minipage}{\\linewidth}\n\\centering\n")
	d.printf("\\begin{adjustbox}{max width=\\linewidth}\n\\begin{prooftree}\n")
	d.overlaidInferences(root, 1, s)
	d.printf("\\end{prooftree}\n\\end{adjustbox}\\par\\medskip\\raggedright\n")
	for _, n := range legend {
		d.printf("\\visible<%d->{%s}\n", s.firstUse[n], latexEntry(n))
	}
	if s.onOpenTerms != "" {
		d.printf("\\visible<%d->{%s\\par}\n", s.firstOpenTerm, latexWords(s.onOpenTerms))
	}
	if s.comments != nil {
		const commentary = "\\smallskip\\parbox[t][%d\\baselineskip]{\\linewidth}{\\raggedright\n%s\n\\par\\vss}\n"
		d.printf(commentary, s.commentRows, strings.Join(s.comments, "\n"))
	}
	d.printf("\\end{minipage}\n\\end{adjustbox}\n\\end{frame}\n")
}

// legendWithin returns the names to explain in some rows under a tree. New names that do not fit there get a frame
// of their own first, and old ones are repeated as far as there is room.
func (d *document) legendWithin(rows int, title string, root *box, explained map[*name]bool) []*name {
	legend := newNames(root, explained)
	if rowsOfLegend(legend...) > rows {
		d.flowingFrame(title, func() { d.latexLegend(legend) })
		legend = nil
	}
	rows -= rowsOfLegend(legend...)
	for _, n := range slices.Backward(namesIn(root, nil)) {
		if need := rowsOfLegend(n); need <= rows && !slices.Contains(legend, n) {
			legend, rows = append(legend, n), rows-need
		}
	}
	slices.SortFunc(legend, inLegendOrder)
	return legend
}

// overlaidInferences writes a tree whose root shows from the given slide on.
func (d *document) overlaidInferences(b *box, shownFrom int, s script) {
	slide := s.slides[b]
	for _, premise := range b.Premises {
		d.overlaidInferences(premise, slide, s)
	}
	text := fmt.Sprintf(`\visible<%d->{%s}`, shownFrom, latexConclusion(b))
	if b.Rule == "" {
		d.printf("  \\hypo{%s}\n", text)
		return
	}
	rule, blank := `\hrule`, `\kern.4pt`
	if d.joined[b.Item.node] != nil {
		rule, blank = `\hrule\kern2pt\hrule`, `\kern2.8pt`
	}
	d.printf("  \\infer[rule code={\\alt<%d->{%s}{%s}}]%d%%\n", slide, rule, blank, len(b.Premises))
	d.printf("    [{\\visible<%d->{\\alert<%[1]d|handout:0>{%s}}}]\n    {%s}\n", slide, latexLabel(b), text)
}
