package program

import (
	"context"

	"github.com/gentzen/gentzen/internal/words"
	"github.com/gentzen/gentzen/prover/horn"
	"github.com/gentzen/gentzen/prover/limit"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/tui/internal/analysis"
	"github.com/gentzen/gentzen/tui/internal/dock"
	"github.com/gentzen/gentzen/tui/internal/jobs"
	"github.com/gentzen/gentzen/tui/internal/lesson"
	"github.com/gentzen/gentzen/tui/internal/look"
	"github.com/gentzen/gentzen/tui/internal/message"
	"github.com/gentzen/gentzen/tui/internal/panels"
	"github.com/gentzen/gentzen/tui/internal/shell"
)

// A panelSet is what the background has found out for the panels.
type panelSet struct {
	app     *shell.App
	clauses []*sequent.Formula
	results resultsPanel
	model   []message.Message
	// answers are those of the derivation as a proof. They are nil until it has been turned into one.
	answers              *analysis.Answers
	modelling, expanding jobs.Job
}

// The panels' names.
const (
	modulesName = "Modules"
	resultsName = "Results"
	modelName   = "Model"
)

func topics() []lesson.Topic {
	return append([]lesson.Topic{
		{Panel: modulesName, Words: []string{"modules panel"}},
		{Panel: resultsName, Words: []string{"results panel"}},
		{Panel: modelName, Words: []string{"least model"}},
	}, panels.Topics()...)
}

// Bounds on what the panels work out unasked.
const (
	maxConsequences  = 500
	maxExpandedSize  = 300 // clauses
	maxClausesListed = 200
)

func newPanelSet(app *shell.App, clauses []*sequent.Formula, load func(horn.Scope, int)) *panelSet {
	s := &panelSet{app: app, clauses: clauses, results: resultsPanel{app: app, load: load}}
	s.buildModel()
	return s
}

// cancel ends the searches, and leaves no panel saying that one still runs.
func (s *panelSet) cancel() {
	s.results.cancel()
	if s.modelling.Running() {
		s.model = []message.Message{cancelled()}
	}
	s.modelling.Stop()
	s.dropAnswers()
}

func cancelled() message.Message { return message.Message{Tone: message.Quiet, Text: "cancelled"} }

func (s *panelSet) dropAnswers() {
	s.expanding.Stop()
	if s.answers != nil {
		s.answers.Cancel()
	}
}

// solve starts on a new goal.
func (s *panelSet) solve(query horn.Query) {
	s.dropAnswers()
	s.answers = nil
	s.results.solve(query)
}

// follow turns a version of the derivation into a proof, for the answer panels.
func (s *panelSet) follow(d *horn.Derivation) {
	if len(d.Program) > maxExpandedSize {
		return
	}
	s.app.Runner.StartWithin(&s.expanding, s.app.Host.QuickLimits(), func(ctx context.Context, post jobs.Post) {
		p, err := d.Proof(ctx)
		if err != nil {
			return
		}
		post(func() {
			if s.answers == nil {
				s.answers = analysis.NewAnswers(s.app.Host, s.app.Runner)
				s.answers.ListMinimal(true)
			}
			s.answers.Follow(p, "")
		})
	})
}

func (s *panelSet) buildModel() {
	clauses, signs := s.clauses, s.app.Look.Writer.Signs
	s.model = []message.Message{{Tone: message.Quiet, Text: "working…"}}
	s.app.Runner.StartWithin(&s.modelling, s.app.Host.QuickLimits(), func(ctx context.Context, post jobs.Post) {
		lines := leastModel(ctx, clauses, signs)
		post(func() { s.model = lines })
	})
}

// leastModel lists the atoms by the step at which they follow, and last says whether that is all.
func leastModel(ctx context.Context, clauses []*sequent.Formula, signs syntax.Notation) (lines []message.Message) {
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	ctx = limit.Yielding(ctx)
	last := 0
	complete, _ := horn.LeastModel(ctx, clauses, horn.StepsFor(clauses), func(c horn.Consequence) {
		if len(lines) >= maxConsequences {
			stop()
			return
		}
		if c.Step != last {
			last, lines = c.Step, append(lines, message.New(message.Heading, "step %d", c.Step))
		}
		text := signs.ProgramFormula(c.Atom, shortFormula)
		if c.Clause.Op() != sequent.Atom {
			text += "  by " + signs.ProgramFormula(c.Clause, shortFormula)
		}
		lines = append(lines, message.Message{Text: text})
	})
	switch {
	case !complete:
		return append(lines, message.New(message.Warning, "stopped at a bound; there may be more"))
	case len(lines) == 0:
		return append(lines, message.New(message.Quiet, "empty: no atom follows"))
	}
	return append(lines, message.New(message.Good, "complete"))
}

// panels returns them for the node at the cursor.
func (s *panelSet) panels(n *horn.Node) []dock.Panel {
	last := len(s.model) - 1
	model := dock.OfMessages(modelName, "Least model", s.model[:last],
		"The least model has the atoms that follow from the program. Each step adds those that one more clause gives.")
	model.Status = look.Span{Role: look.RoleOf(s.model[last].Tone), Text: s.model[last].Text}
	shown := []dock.Panel{s.modules(n), s.results.panel(), model}
	if l := s.app.Look; s.answers != nil && s.answers.HasQuantifiers() {
		loader := panels.Loader{Barred: "Press P first, to open the derivation as a proof."}
		noList := shell.Binding{Keys: "enter", Help: "list the minimal resultants", Action: func() {}, Barred: loader.Barred}
		for _, p := range []dock.Panel{
			panels.Candidate(l.Writer, s.answers), panels.Minimal(l, s.answers, loader),
			panels.Resultant(l, s.answers, noList),
		} {
			p.Minor = true
			shown = append(shown, p)
		}
	}
	return shown
}

// modules lists the stack at a node, the latest first.
func (s *panelSet) modules(n *horn.Node) dock.Panel {
	l, loaded := s.app.Look, len(n.Hidden)+len(n.Modules)
	signs := l.Writer.Signs
	line := func(role look.Role, prefix string, f *sequent.Formula) dock.Item {
		text := signs.ProgramFormula(f, shortFormula)
		return dock.Item{Prefix: look.Styled(look.Dim, prefix+" "), Text: look.Styled(role, text)}
	}
	p := dock.Panel{Name: modulesName, Title: modulesName, Count: loaded + min(len(s.clauses), maxClausesListed)}
	p.Item = func(i int) dock.Item {
		switch {
		case i < len(n.Hidden):
			return line(look.Dim, l.Unreach+" hidden", n.Hidden[len(n.Hidden)-1-i])
		case i < loaded:
			return line(look.Base, "P"+signs.Subscript(loaded-i), n.Modules[loaded-i-1])
		}
		return line(look.Base, "P"+signs.Subscript(0), s.clauses[i-loaded])
	}
	if more := len(s.clauses) - maxClausesListed; more > 0 {
		p.Status = look.Span{Role: look.Dim, Text: "and " + words.Plural(more, "more clause")}
	}
	p.Explain = func() string {
		return "These are the clauses that the goal under the cursor may use: the program P₀, and each module that " +
			"a goal D ⊃ G has loaded. Under static scope a clause's body cannot see later modules, which are marked hidden."
	}
	return p
}
