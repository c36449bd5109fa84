package analysis

import (
	"context"
	"slices"

	"github.com/gentzen/gentzen/answers"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/tui/internal/jobs"
)

// Minimal is the list of the root's minimal answers.
type Minimal struct {
	answers.List
	// Listed is false until somebody asks for the list.
	Listed bool
	// These go by position in the list. An answer is absent while it is undecided.
	Reachable, OnlyClassical map[int]bool

	wanted            int
	listing, reaching jobs.Job
}

// Searching reports whether more answers may arrive.
func (m *Minimal) Searching() bool { return m.listing.Running() }

const firstAnswers = 12

// ListMinimal starts the list of minimal answers, or drops it.
func (a *Answers) ListMinimal(listed bool) {
	if a.Minimal.Listed != listed {
		a.Minimal.Listed = listed
		a.restartMinimal()
		a.findCovering()
	}
}

func (a *Answers) restartMinimal() {
	m := &a.Minimal
	m.listing.Stop()
	m.reaching.Stop()
	*m = Minimal{Listed: m.Listed, List: answers.List{UpTo: -1}}
	if m.Listed && a.Proof != nil && a.HasQuantifiers() {
		a.FindMore()
	}
}

// FindMore lengthens the list of minimal answers.
func (a *Answers) FindMore() {
	m := &a.Minimal
	m.wanted = 2*len(m.Answers) + firstAnswers
	p, wanted, known := a.Proof, m.wanted, len(m.Answers)
	a.runner.StartWithin(&m.listing, a.host.Limits, func(ctx context.Context, post jobs.Post) {
		progress := func(list answers.List) {
			if len(list.Answers) >= known {
				post(func() { a.setMinimal(list) })
			}
		}
		list := answers.Minimal(ctx, p, answers.Options{Max: wanted, Progress: progress})
		post(func() {
			a.setMinimal(list)
			a.analyseGroundness()
		})
	})
}

func (a *Answers) setMinimal(list answers.List) {
	old := a.Minimal.Answers
	a.Minimal.List = list
	if len(list.Answers) != len(old) || len(old) > 0 && &list.Answers[0] != &old[0] {
		a.Minimal.OnlyClassical = nil
		a.markReachable()
		a.findCovering()
	}
}

func (a *Answers) markReachable() {
	m := &a.Minimal
	p, list, decided := a.Proof, m.Answers, m.OnlyClassical
	m.Reachable = nil
	if len(list) == 0 {
		m.reaching.Stop()
		return
	}
	a.runner.StartWithin(&m.reaching, a.host.QuickLimits(), func(ctx context.Context, post jobs.Post) {
		giveWay(ctx, a.host.Clock, p)
		reachable, classical := map[int]bool{}, map[int]bool{}
		for i, answer := range list {
			if ctx.Err() != nil {
				break
			}
			// The terms under a cut are not yet those of an answer, so they rule none out.
			if yes, err := answer.Reachable(ctx, p); err == nil && (yes || p.Root().CutFree()) {
				reachable[i] = yes
			}
			// This does not depend on the steps, so it lasts as long as the list.
			if only, known := decided[i]; known {
				classical[i] = only
			} else if only, err := answer.Classical(ctx, p); err == nil {
				classical[i] = only
			}
		}
		post(func() { m.Reachable, m.OnlyClassical = reachable, classical })
	})
}

// Resultants is the list of the root's minimal resultants.
type Resultants struct {
	Listed bool
	Depth  int // what was asked for; the list says what was reached
	List   answers.ResultantList
	// Groups has the same resultants, those with one answer together, the fewest goals first.
	Groups [][]answers.Resultant
	job    jobs.Job
}

const firstDepth = 2

// Searching reports whether a deeper list may arrive.
func (r *Resultants) Searching() bool { return r.job.Running() }

// ListResultants starts the list to a depth, or drops it.
func (a *Answers) ListResultants(listed bool, depth int) {
	a.Resultants.Listed, a.Resultants.Depth = listed, max(depth, 0)
	a.listResultants()
}

func (a *Answers) listResultants() {
	r := &a.Resultants
	r.job.Stop()
	r.List, r.Groups = answers.ResultantList{}, nil
	if !r.Listed {
		return
	}
	p, depth := a.Proof, r.Depth
	a.runner.StartWithin(&r.job, a.host.Limits, func(ctx context.Context, post jobs.Post) {
		show := func(list answers.ResultantList) {
			groups := groupByAnswer(list.Resultants)
			post(func() { r.List, r.Groups = list, groups })
		}
		show(answers.Resultants(ctx, p, depth, false, show))
	})
}

func groupByAnswer(resultants []answers.Resultant) (groups [][]answers.Resultant) {
	index := map[string]int{}
	for _, r := range resultants {
		key := r.Answer.Format(syntax.ASCII)
		if _, seen := index[key]; !seen {
			index[key], groups = len(groups), append(groups, nil)
		}
		groups[index[key]] = append(groups[index[key]], r)
	}
	for _, group := range groups {
		slices.SortStableFunc(group, func(a, b answers.Resultant) int { return len(a.Goals) - len(b.Goals) })
	}
	return groups
}

// Groundness is the exact analysis of the answers listed so far, and the abstract one.
type Groundness struct {
	Shown, Done bool
	Exact       answers.Groundness
	Abstract    answers.Abstraction
	job         jobs.Job
}

// Searching reports whether the analysis is under way.
func (g *Groundness) Searching() bool { return g.job.Running() }

// ShowGroundness starts the analysis, or drops it.
func (a *Answers) ShowGroundness(shown bool) {
	a.Groundness.Shown = shown
	a.analyseGroundness()
}

func (a *Answers) analyseGroundness() {
	g := &a.Groundness
	g.job.Stop()
	g.Done = false
	if !g.Shown {
		return
	}
	p, list := a.Proof, a.Minimal.List
	a.runner.StartWithin(&g.job, a.host.Limits, func(ctx context.Context, post jobs.Post) {
		abstract := answers.AbstractGroundness(ctx, p, answers.AbstractOptions{Depth: 1})
		exact := answers.ExactGroundness(ctx, p, list, false)
		post(func() { g.Exact, g.Abstract, g.Done = exact, abstract, true })
	})
}
