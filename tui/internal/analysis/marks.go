package analysis

import (
	"context"
	"maps"
	"slices"

	"github.com/gentzen/gentzen/answers"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/tui/internal/jobs"
)

// A Mark is what is known of a listed answer.
type Mark struct {
	Reach Reach
	// IsClassical says that LJ has no proof with its terms.
	IsClassical bool
	isCompared  bool
}

// Reach says whether the steps so far can be completed to a proof with an answer.
type Reach int

// The list is sorted by these.
const (
	Reachable Reach = iota - 1
	Undecided
	OutOfReach
)

// Mark returns that of the answer at a position.
func (m *Minimal) Mark(i int) Mark {
	if i >= len(m.marks) {
		return Mark{}
	}
	return m.marks[i]
}

// A markedAnswer is one line of the list.
type markedAnswer struct {
	answers.Answer
	Mark
	key string
	// goalTerms counts those of the goal's variables. With fewer, an answer says more: "a" beats "a or b".
	goalTerms int
}

// mark joins the two lists, and decides for each answer whether it can be reached, and then whether it is classical.
func (a *Answers) mark() {
	m := &a.Minimal
	p, own, followed, known := a.Proof, m.own().List, m.followed, maps.Clone(m.known)
	if len(own.Answers)+len(followed.Answers) == 0 {
		m.marking.Stop()
		m.Answers = nil
		return
	}
	a.runner.StartWithin(&m.marking, a.host.QuickLimits(), func(ctx context.Context, post jobs.Post) {
		giveWay(ctx, a.host.Clock, p)
		var lines []markedAnswer
		for _, answer := range own.With(ctx, p, followed).Answers {
			key := answer.Format(syntax.ASCII)
			lines = append(lines, markedAnswer{answer, known[key], key, answer.GoalOnly(p).Size()})
		}
		show := func() {
			shown := slices.Clone(lines)
			post(func() { a.setMarked(shown) })
		}
		for i := range lines {
			if lines[i].Reach == Undecided && ctx.Err() == nil {
				lines[i].Reach = reachOf(ctx, lines[i].Answer, p)
			}
			if i+1 == max(len(followed.Answers), firstAnswers) {
				show()
			}
		}
		show()
		for i := range lines {
			if line := &lines[i]; !line.isCompared && ctx.Err() == nil {
				only, err := line.Classical(ctx, p)
				line.IsClassical, line.isCompared = only, err == nil
			}
		}
		show()
	})
}

func reachOf(ctx context.Context, answer answers.Answer, p *prover.Proof) Reach {
	if p.Root().IsOpen() {
		return Reachable
	}
	switch isReachable, err := answer.Reachable(ctx, p); {
	case isReachable:
		return Reachable
	case err != nil || !p.Root().CutFree(): // the terms under a cut are not yet those of an answer, so they rule none out
		return Undecided
	}
	return OutOfReach
}

func (a *Answers) setMarked(lines []markedAnswer) {
	m := &a.Minimal
	slices.SortStableFunc(lines, func(a, b markedAnswer) int {
		if a.Reach == Reachable && b.Reach == Reachable {
			return a.goalTerms - b.goalTerms
		}
		return int(a.Reach - b.Reach)
	})
	m.Answers, m.marks, m.known = nil, nil, map[string]Mark{}
	var reachable []markedAnswer
	for _, line := range lines {
		m.Answers, m.marks, m.known[line.key] = append(m.Answers, line.Answer), append(m.marks, line.Mark), line.Mark
		if line.Reach == Reachable && len(reachable) < firstAnswers {
			reachable = append(reachable, line)
		}
	}
	a.setReachable(reachable)
}
