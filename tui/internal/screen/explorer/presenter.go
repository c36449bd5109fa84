package explorer

import (
	"cmp"
	"regexp"
	"strings"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/calculus"
	"github.com/gentzen/gentzen/prover/prooffile"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/prover/tutor"
	"github.com/gentzen/gentzen/tui/internal/lesson"
	"github.com/gentzen/gentzen/tui/internal/message"
	"github.com/gentzen/gentzen/tui/internal/notation"
	"github.com/gentzen/gentzen/tui/internal/panels"
	"github.com/gentzen/gentzen/tui/internal/shell"
	"github.com/gentzen/gentzen/tui/internal/workbench"
)

// Present returns an explorer that plays the steps of a file one by one.
func Present(app *shell.App, o Options) *Screen {
	file := o.File
	if len(file.Script) > 1 && file.Script[1].Path == "" { // the reader gives no paths to so many steps
		app.Say(message.Warning, "This proof is too long to play step by step.")
		return New(app, o)
	}
	o.File.Proof = file.Proof.Prune("")
	s := New(app, o)
	s.Bench.Document.Scratch = true
	r := &replay{screen: s, moves: file.Script, proofs: []*prover.Proof{o.File.Proof}}
	r.pages, r.made = pagesOf(app.Look.Writer, file)
	s.browser.Lesson = lesson.Play(app, lesson.Script{
		Title: cmp.Or(file.Title, "Lesson"), Pages: r.pages, Show: r.show,
		HasLeftScript: func() bool { return s.Bench.Proof() != r.shown },
		Topics:        panels.Topics(), BringUp: r.bringUp,
	})
	return s
}

// inOneGo begins the commentary on a step whose page also makes those after it that have no commentary.
const inOneGo = "In one go:"

// pagesOf returns the opening words, a page for each step, and the closing words if there are any.
// made counts the steps that are made on each page before the closing ones.
func pagesOf(w notation.Writer, file prooffile.File) (pages []string, made []int) {
	pages, made = []string{cmp.Or(file.Intro, "Page down, or the full stop, makes the next step.")}, []int{0}
	for i, move := range file.Script {
		if last := len(pages) - 1; last > 0 && move.Step.Comment == "" && strings.HasPrefix(pages[last], inOneGo) {
			made[last]++
			continue
		}
		made = append(made, i+1)
		n := file.Proof.At(move.Path)
		card, _ := n.Calculus().CardOf(move.Step)
		pages = append(pages, cmp.Or(move.Step.Comment, w.Steps(n)+": "+card.Title+"."))
	}
	return append(pages, closingPages(file.Outro)...), made
}

var calculusPage = regexp.MustCompile(`^In (\S+):\s`)

// calculusOf returns the calculus that a page begins by naming, as in "In g3:", or nil.
func calculusOf(page string) *calculus.Calculus {
	named := calculusPage.FindStringSubmatch(page)
	if named == nil {
		return nil
	}
	c, _ := calculus.Find(named[1], nil) // any other word is just a word
	return c
}

// closingPages starts a new page at each paragraph that names a calculus, or a stage of cut elimination.
func closingPages(outro string) (pages []string) {
	for paragraph := range strings.SplitSeq(outro, "\n\n") {
		_, namesStage := stageOf(paragraph)
		switch {
		case paragraph == "":
		case pages == nil || namesStage || calculusOf(paragraph) != nil:
			pages = append(pages, paragraph)
		default:
			pages[len(pages)-1] += "\n\n" + paragraph
		}
	}
	return pages
}

// A replay makes the steps of a file again, as far as they have been asked for.
type replay struct {
	screen *Screen
	moves  []prooffile.Move
	pages  []string
	made   []int           // the moves that are made by each page before the closing ones
	proofs []*prover.Proof // after each number of moves
	shown  *prover.Proof
}

func (r *replay) show(page int) {
	app, w := r.screen.app, r.screen.Bench
	made, isClosing := r.made[min(page, len(r.made)-1)], page >= len(r.made)
	for len(r.proofs) <= made {
		p, move := r.proofs[len(r.proofs)-1], r.moves[len(r.proofs)-1]
		next, err := p.Graft(app.Runner.Context(), move.Path, &step.Plan{Step: move.Step})
		if err != nil {
			app.Complain(err)
		}
		r.proofs = append(r.proofs, cmp.Or(next, p))
	}
	if s, isNamed := stageOf(r.pages[page]); isNamed && isClosing {
		r.shown = w.Proof() // until the stage is there
		w.Cuts.Show(r.proofs[made], s.side, s.reductions, func(p *prover.Proof) { r.shown = p })
		return
	}
	r.shown = r.proofs[made]
	if c := calculusOf(r.pages[page]); c != nil && isClosing {
		r.shown = r.rewritten(workbench.Nearest(c, w.Logic()))
	}
	w.Replace(r.shown)
	if page == 0 || isClosing {
		return
	}
	if first := r.moves[r.made[page-1]].Path; r.shown.At(first) != nil {
		w.MoveTo(first)
	}
}

func (r *replay) rewritten(c *calculus.Calculus) *prover.Proof {
	app := r.screen.app
	ctx, stop := app.Host.QuickLimits().Apply(app.Runner.Context())
	defer stop()
	other, _, err := tutor.Rewrite(ctx, r.shown, c)
	if err != nil {
		app.Complain(err)
	}
	return cmp.Or(other, r.shown)
}

func (r *replay) bringUp(panel string) {
	w := r.screen.Bench
	if panel == panels.GroundnessName && !w.Answers.Groundness.Shown && w.Policy().Hints {
		w.ToggleGroundness()
	}
	r.screen.panels.dock.BringUp(panel)
}
