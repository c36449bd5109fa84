package latex

import (
	"fmt"
	"strings"

	"github.com/gentzen/gentzen/internal/drawing/document"
	"github.com/gentzen/gentzen/internal/drawing/page"
)

// overlays say on which slide of a frame each step comes.
type overlays struct {
	slides map[*page.Box]int
	// comments has what is said on each slide that says something.
	comments    []string
	commentRows int
	// firstUse has the slide from which each name needs its entry in the legend.
	firstUse map[*page.Name]int
	// firstOpenTerm is the first slide with one, if any. onOpenTerms is what this frame has to say of them.
	firstOpenTerm int
	onOpenTerms   string
}

// newOverlays shows the root alone, and then one step after another: its line, its label and its premises.
// A still tree is whole from the start, and has no commentary.
func newOverlays(root *page.Box, isStill bool) overlays {
	s, slide := overlays{slides: map[*page.Box]int{}, firstUse: map[*page.Name]int{}}, 1
	page.EachBox(root, func(b *page.Box) {
		if b.Rule == "" {
			return
		}
		if isStill {
			s.slides[b] = slide
			return
		}
		s.slides[b] = slide + 1
		for _, rows := range commentPages(b.Item.Node.Step.Comment) {
			slide++
			if rows != nil {
				text := strings.TrimPrefix(strings.TrimSpace(strings.Join(rows, "")), noSpace)
				s.comments = append(s.comments, fmt.Sprintf(`\only<%d|handout:0>{%s}%%`, slide, text))
				s.commentRows = max(s.commentRows, len(rows))
			}
		}
	})
	s.findFirstUses(root, 1)
	return s
}

// findFirstUses goes through a tree whose root shows from the given slide on.
func (s *overlays) findFirstUses(b *page.Box, shownFrom int) {
	if b.Item.HasSequent() {
		text, labelFrom := strings.Join(b.Lines, " "), max(s.slides[b], shownFrom)
		s.noteOpenTerms(text, shownFrom)
		s.noteOpenTerms(b.Rule, labelFrom)
		for _, n := range b.Item.Names() {
			if strings.Contains(text, n.Text) {
				s.noteName(n, shownFrom)
			} else {
				s.noteName(n, labelFrom)
			}
		}
	}
	for _, premise := range b.Premises {
		s.findFirstUses(premise, s.slides[b])
	}
}

// noteName records that a name, and so each name in its meaning, is needed from a slide on.
func (s *overlays) noteName(n *page.Name, slide int) {
	if first, isUsed := s.firstUse[n]; isUsed && first <= slide {
		return
	}
	s.firstUse[n] = slide
	s.noteOpenTerms(n.Meaning, slide)
	for _, inner := range n.Uses {
		s.noteName(inner, slide)
	}
}

// noteOpenTerms records that a text shows from a slide on, in case it has the first open term.
func (s *overlays) noteOpenTerms(text string, slide int) {
	if (s.firstOpenTerm == 0 || slide < s.firstOpenTerm) && document.OpenTermName.MatchString(text) {
		s.firstOpenTerm = slide
	}
}
