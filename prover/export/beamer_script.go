package export

import (
	"fmt"
	"strings"
)

// A script says on which slide of a frame each step comes.
type script struct {
	slides map[*box]int
	// comments has what is said on each slide that says something.
	comments    []string
	commentRows int
	// firstUse has the slide from which each name needs its entry in the legend.
	firstUse map[*name]int
	// firstOpenTerm is the first slide with one, if any. onOpenTerms is what this frame has to say of them.
	firstOpenTerm int
	onOpenTerms   string
}

// newScript shows the root alone, and then one step after another: its line, its label and its premises.
// A still tree is whole from the start, and has no commentary.
func newScript(root *box, isStill bool) script {
	s, slide := script{slides: map[*box]int{}, firstUse: map[*name]int{}}, 1
	eachBox(root, func(b *box) {
		if b.Rule == "" {
			return
		}
		if isStill {
			s.slides[b] = slide
			return
		}
		s.slides[b] = slide + 1
		for _, rows := range commentPages(b.Item.node.Step.Comment) {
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
func (s *script) findFirstUses(b *box, shownFrom int) {
	if l := b.Item.line; l != nil {
		text, labelFrom := strings.Join(b.Lines, " "), max(s.slides[b], shownFrom)
		s.show(text, shownFrom)
		s.show(b.Rule, labelFrom)
		for _, n := range l.names {
			if strings.Contains(text, n.text) {
				s.use(n, shownFrom)
			} else {
				s.use(n, labelFrom)
			}
		}
	}
	for _, premise := range b.Premises {
		s.findFirstUses(premise, s.slides[b])
	}
}

func (s *script) use(n *name, slide int) {
	if first, isUsed := s.firstUse[n]; isUsed && first <= slide {
		return
	}
	s.firstUse[n] = slide
	s.show(n.meaning, slide)
	for _, inner := range n.uses {
		s.use(inner, slide)
	}
}

func (s *script) show(text string, slide int) {
	if (s.firstOpenTerm == 0 || slide < s.firstOpenTerm) && openTermName.MatchString(text) {
		s.firstOpenTerm = slide
	}
}
