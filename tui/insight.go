package tui

import (
	"cmp"
	"context"
	"time"

	"github.com/gentzen/gentzen/answers"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/limit"
	"github.com/gentzen/gentzen/prover/tutor"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/tui/internal/look"
)

// insight is what the background has found out about the present version of the proof.
type insight struct {
	judge             tutor.Judge
	judging, checking job
	findings
}

type findings struct {
	statuses          map[prover.Path]tutor.Status
	blamed, classical map[prover.Path]bool
	// checked says that the kernel has accepted the finished proof.
	checked bool
	// culprit is the formula that makes the name being typed not fresh.
	culprit *sequent.Place
}

// quick shortens the limits for what runs without being asked.
func quick(l limit.Limits) limit.Limits {
	l.Time = min(cmp.Or(l.Time, limit.DefaultTime), 2*time.Second)
	return l
}

// maxJudged bounds the goals that are judged for one version; they are those from the cursor on.
const maxJudged = 24

func (in *insight) stop() {
	in.judging.stop()
	in.checking.stop()
}

func (in *insight) refresh(e *explorer, judge bool) {
	in.stop()
	in.findings = findings{statuses: map[prover.Path]tutor.Status{}, blamed: map[prover.Path]bool{}, classical: map[prover.Path]bool{}}
	p, limits := e.proof(), e.app.Limits
	e.app.startWithin(&in.checking, limits, func(ctx context.Context, post func(func())) {
		if p.Root().OpenGoals() == 0 {
			_, err := p.Theorem(ctx)
			post(func() {
				if in.checked = err == nil; err != nil {
					e.app.say(look.Bad, "The kernel has not accepted the proof: %v.", err)
				}
			})
		}
		for _, path := range tutor.Classical(ctx, p) {
			post(func() { in.classical[path] = true })
		}
	})
	if judge {
		in.judgeGoals(e)
	}
}

func (e *explorer) check() {
	e.note("hints")
	e.insight.judgeGoals(e)
	e.survey.judgeRoot(e)
}

func (in *insight) judgeGoals(e *explorer) {
	p, cursor := e.proof(), e.cursor
	e.app.start(&in.judging, func(ctx context.Context, post func(func())) {
		var refuted []prover.Path
		path := cursor
		for range min(p.Root().OpenGoals(), maxJudged) {
			goal, _ := p.NextGoal(path, true)
			status := in.judge.Goal(ctx, p, goal)
			if ctx.Err() != nil {
				return
			}
			if post(func() { in.statuses[goal] = status }); status.Verdict == prover.Refuted && len(refuted) < 3 {
				refuted = append(refuted, goal)
				if step, found := in.judge.Blame(ctx, p, goal); found {
					post(func() { in.blamed[step] = true })
				}
			}
			path = goal.Premise(9)
		}
	})
}

// survey is what the background has found out about the root.
type survey struct {
	listing, reaching, judging job
	list                       answers.List
	wanted                     int
	reachable                  map[int]bool // by position in the list; absent while undecided
	classical                  map[int]bool
	verdicts                   [3]prover.Verdict
}

const firstAnswers = 12

func (s *survey) stop() {
	s.listing.stop()
	s.reaching.stop()
	s.judging.stop()
}

func (s *survey) cancel() {
	if s.listing.running() {
		s.list.Reason = context.Canceled
	}
	s.stop()
}

func (s *survey) begin(e *explorer) {
	s.stop()
	*s = survey{wanted: firstAnswers, list: answers.List{UpTo: -1}}
	if e.policy.hints {
		s.listAnswers(e)
	}
	if e.policy.feedback == FeedbackFull {
		s.judgeRoot(e)
	}
}

func (s *survey) listAnswers(e *explorer) {
	p, limits, wanted, known := e.proof(), e.app.Limits, s.wanted, len(s.list.Answers)
	e.app.startWithin(&s.listing, limits, func(ctx context.Context, post func(func())) {
		show := func(list answers.List) {
			post(func() {
				changed := len(list.Answers) != len(s.list.Answers) || len(list.Answers) > 0 && &list.Answers[0] != &s.list.Answers[0]
				if s.list = list; changed {
					s.classical = nil
					s.markReachable(e)
				}
			})
		}
		show(answers.Minimal(ctx, p, answers.Options{Max: wanted, Progress: func(list answers.List) {
			if len(list.Answers) >= known {
				show(list)
			}
		}}))
		post(e.panels.groundness.analyse)
	})
}

func (s *survey) markReachable(e *explorer) {
	p, list, limits, decided := e.proof(), s.list.Answers, quick(e.app.Limits), s.classical
	if s.reachable = nil; len(list) == 0 {
		s.reaching.stop()
		return
	}
	e.app.startWithin(&s.reaching, limits, func(ctx context.Context, post func(func())) {
		reachable, classical := map[int]bool{}, map[int]bool{}
		for i, a := range list {
			if yes, err := a.Reachable(ctx, p); err == nil {
				reachable[i] = yes
			}
			// This does not depend on the steps, so it lasts as long as the list.
			if only, known := decided[i]; known {
				classical[i] = only
			} else if only, err := a.Classical(ctx, p); err == nil {
				classical[i] = only
			}
		}
		post(func() { s.reachable, s.classical = reachable, classical })
	})
}

func (s *survey) judgeRoot(e *explorer) {
	own, root, judge := e.proof().Logic(), e.proof().Sequent(), &e.insight.judge
	e.app.start(&s.judging, func(ctx context.Context, post func(func())) {
		for i := range sequent.Logic(3) {
			logic := (own + i) % 3
			if p, err := prover.New(logic, tutor.Translate(root, logic)); err == nil {
				if verdict := judge.Goal(ctx, p, "").Verdict; ctx.Err() == nil {
					post(func() { s.verdicts[logic] = verdict })
				}
			}
		}
	})
}
