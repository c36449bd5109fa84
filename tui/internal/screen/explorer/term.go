package explorer

import (
	"context"

	"github.com/gentzen/gentzen/internal/calculi"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/export"
	"github.com/gentzen/gentzen/tui/internal/dock"
	"github.com/gentzen/gentzen/tui/internal/jobs"
	"github.com/gentzen/gentzen/tui/internal/message"
	"github.com/gentzen/gentzen/tui/internal/panels"
	"github.com/gentzen/gentzen/tui/internal/shell"
)

// A termPanel keeps the proof's λ-term up to date, once it has been asked for.
type termPanel struct {
	isShown bool
	job     jobs.Job
	// asked is what the job was last started on, and answered what term and err are for.
	asked, answered termRequest
	term            *export.LambdaTerm
	err             error
}

type termRequest struct {
	proof *prover.Proof
	width int
}

func (t *termPanel) catchUp(s *panelSet) {
	t.isShown = t.isShown || s.dock.Front() == panels.TermName // a lesson has brought it up
	request := termRequest{s.bench.Proof(), s.dock.ItemWidth() - panels.TermMargin}
	if !t.isShown || request == t.asked {
		return
	}
	t.asked = request
	signs := s.app.Look.Writer.Signs
	s.app.Runner.StartWithin(&t.job, s.app.Host.QuickLimits(), func(ctx context.Context, post jobs.Post) {
		term, err := export.LambdaTermOf(ctx, request.proof, signs, request.width)
		post(func() { t.answered, t.term, t.err = request, term, err })
	})
}

func (t *termPanel) panels(s *panelSet) []dock.Panel {
	if !t.isShown {
		return nil
	}
	return []dock.Panel{t.panel(s)}
}

func (t *termPanel) panel(s *panelSet) dock.Panel {
	l, w := s.app.Look, s.bench
	switch isCurrent := t.answered.proof == w.Proof(); {
	case !calculi.Rules(w.Calculus()).HasLambdaTerms():
		const text = "Only a proof in LJ has a lambda term, and this one is in %v."
		advice := shell.When(!w.Policy().IsExercise, " L switches the logic.")
		return panels.NoTerm(l, message.New(message.Quiet, text+advice, w.Logic()))
	case isCurrent && t.err != nil:
		return panels.NoTerm(l, message.New(message.Warning, "The term is not shown: %v.", t.err))
	case isCurrent:
		return panels.Term(l, t.term, w.Cursor().Path)
	case t.term != nil:
		return panels.OldTerm(l, t.term)
	}
	return panels.NoTerm(l, message.New(message.Quiet, "working…"))
}

func (t *termPanel) key(s *panelSet) shell.Binding {
	return shell.Binding{
		Keys: "P", Help: "show or hide the proof as a program: its lambda term", Action: func() { t.toggle(s) },
	}
}

// toggle unfolds the panel, or hides it if it is unfolded already.
func (t *termPanel) toggle(s *panelSet) {
	if s.dock.Front() != panels.TermName {
		t.isShown = true
		s.dock.BringUp(panels.TermName)
		return
	}
	t.job.Stop()
	*t = termPanel{}
	s.dock.BringUp("")
}

// CatchUp implements shell.Follower, for the panels that have work of their own.
func (s *Screen) CatchUp() {
	s.panels.term.catchUp(s.panels)
	s.panels.herbrand.catchUp(s.panels)
}
