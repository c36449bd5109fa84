package latex

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/gentzen/gentzen/internal/drawing/document"
	"github.com/gentzen/gentzen/internal/drawing/page"
	"github.com/gentzen/gentzen/internal/drawing/prose"
)

// Each part of the proof is a frame. The whole tree is laid out on every slide of it, and what is still to come is
// invisible, so nothing moves. Under the tree stand its legend and the commentary on the latest step.

// What a frame holds under its title, in type of 9 points that is measured as if it had 10.
const (
	slideWidth, slideHeight = 325 * point, 235 * point
	slideRow                = 122
	slideLabelPercent       = 92
	// mostCommentRows is how much commentary one slide has. A step with more takes several.
	mostCommentRows = 6
	// longestFrameTitle leaves room in one row for the name of a subproof.
	longestFrameTitle = 170 * point
)

// A deck writes a document as frames.
type deck struct {
	buffer
	*document.Document
	ctx context.Context
	// isStill shows a tree on its frame all at once.
	isStill bool
}

// frames returns the opening words, the trees, the notes, the countermodel and the closing words.
func (d *deck) frames() string {
	title := frameTitle(d.Document)
	if d.Intro != "" || d.Title != "" && title != Prose(d.Title) {
		d.flowingFrame(cmp.Or(Prose(d.Title), title), func() { d.slideCommentary(d.Intro) })
	}
	if !d.IsOnlyCountermodel() {
		d.proofFrames(title)
	}
	d.flowingFrame(title, func() { d.countermodel(d.ctx, d.Document, Beamer) })
	if d.Outro != "" {
		d.flowingFrame(title, func() { d.slideCommentary(d.Outro) })
	}
	return string(d.text)
}

func (d *deck) proofFrames(title string) {
	explained := map[*page.Name]bool{}
	parts, notes, onOpenTerms := d.parts(), d.Notes(), d.OpenTermNotes()
	for _, p := range parts {
		if d.ctx.Err() != nil {
			return
		}
		s := newOverlays(p.Box, d.isStill)
		if onOpenTerms != nil && s.firstOpenTerm > 0 {
			s.onOpenTerms = onOpenTerms[0].Title
			notes = slices.DeleteFunc(notes, func(n document.Note) bool { return n.Title == s.onOpenTerms })
			onOpenTerms = nil
		}
		d.treeFrame(strings.TrimSuffix(title+": "+p.Name, ": "), p.Box, s, explained)
	}
	d.flowingFrame(title, func() { d.notes(notes) })
}

// frameTitle is the proof's title if that fits one row.
func frameTitle(d *document.Document) string {
	switch title := Prose(d.Title); {
	case title != "" && textWidth(title, romanWidths[:]) <= longestFrameTitle:
		return title
	case d.IsOnlyCountermodel():
		return "A countermodel"
	}
	return Prose(d.ShortHeading())
}

func (d *deck) slideCommentary(text string) {
	for _, paragraph := range prose.Paragraphs(text) {
		d.printf("%s\\par\\medskip\n", Prose(paragraph))
	}
}

// parts cuts the proof so that the commentary and the legend have room under each tree.
func (d *deck) parts() []*page.Part {
	g := Beamer.geometry(d.Options)
	parts, legend := page.Fit(d.ctx, d.Document, g)
	fillsFrame := func(p *page.Part) bool {
		legendHeight := min(rowsOfLegend(page.NamesIn(p.Box, nil)...), legendRows) * slideRow
		return p.Box.Item.Height+p.Box.Item.CommentHeight+legendHeight > g.Height
	}
	if legend != nil && slices.ContainsFunc(parts, fillsFrame) {
		g.Height -= legendRows * slideRow
		parts, _ = page.Fit(d.ctx, d.Document, g)
	}
	return parts
}

// commentPages returns escaped commentary as slides of rows. TeX breaks the rows anew; these are for counting.
func commentPages(comment string) [][]string {
	var rows []string
	used := 0
	for word := range strings.FieldsSeq(strings.ReplaceAll(Prose(comment), `\allowbreak{}`, " "+noSpace)) {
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

func (d *deck) treeFrame(title string, root *page.Box, s overlays, explained map[*page.Name]bool) {
	rows := (slideHeight-root.Item.Height)/slideRow - s.commentRows - len(commentPages(s.onOpenTerms)[0])
	legend := d.legendWithin(rows, title, root, explained)
	d.printf("\n\\begin{frame}\n\\frametitle{%s}\n\\footnotesize\\centering\n", title)
	d.printf("\\begin{adjustbox}{max totalheight=.82\\textheight}\n")
	d.printf("\\begin{minipage}{\\linewidth}\n\\centering\n")
	d.printf("\\begin{adjustbox}{max width=\\linewidth}\n\\begin{prooftree}\n")
	d.overlaidInferences(root, 1, s)
	d.printf("\\end{prooftree}\n\\end{adjustbox}\\par\\medskip\\raggedright\n")
	for _, n := range legend {
		d.printf("\\visible<%d->{%s}\n", s.firstUse[n], legendEntry(n))
	}
	if s.onOpenTerms != "" {
		d.printf("\\visible<%d->{%s\\par}\n", s.firstOpenTerm, Words(s.onOpenTerms))
	}
	if s.comments != nil {
		const commentary = "\\smallskip\\parbox[t][%d\\baselineskip]{\\linewidth}{\\raggedright\n%s\n\\par\\vss}\n"
		d.printf(commentary, s.commentRows, strings.Join(s.comments, "\n"))
	}
	d.printf("\\end{minipage}\n\\end{adjustbox}\n\\end{frame}\n")
}

// legendWithin returns the names to explain in some rows under a tree. New names that do not fit there get a frame
// of their own first, and old ones are repeated as far as there is room.
func (d *deck) legendWithin(rows int, title string, root *page.Box, explained map[*page.Name]bool) []*page.Name {
	legend := page.NewNames(root, explained)
	if rowsOfLegend(legend...) > rows {
		d.flowingFrame(title, func() { d.legend(legend) })
		legend = nil
	}
	rows -= rowsOfLegend(legend...)
	for _, n := range slices.Backward(page.NamesIn(root, nil)) {
		if need := rowsOfLegend(n); need <= rows && !slices.Contains(legend, n) {
			legend, rows = append(legend, n), rows-need
		}
	}
	slices.SortFunc(legend, page.InLegendOrder)
	return legend
}

// overlaidInferences writes a tree whose root shows from the given slide on.
func (d *deck) overlaidInferences(b *page.Box, shownFrom int, s overlays) {
	slide := s.slides[b]
	for _, premise := range b.Premises {
		d.overlaidInferences(premise, slide, s)
	}
	text := fmt.Sprintf(`\visible<%d->{%s}`, shownFrom, conclusion(b))
	if b.Rule == "" {
		d.printf("  \\hypo{%s}\n", text)
		return
	}
	rule, blank := `\hrule`, `\kern.4pt`
	if d.HasDoubleLine(b.Item.Node) {
		rule, blank = `\hrule\kern2pt\hrule`, `\kern2.8pt`
	}
	d.printf("  \\infer[rule code={\\alt<%d->{%s}{%s}}]%d%%\n", slide, rule, blank, len(b.Premises))
	d.printf("    [{\\visible<%d->{\\alert<%[1]d|handout:0>{%s}}}]\n    {%s}\n", slide, label(b), text)
}
