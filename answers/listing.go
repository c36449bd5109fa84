package answers

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"github.com/gentzen/gentzen/internal/work"
	"github.com/gentzen/gentzen/prover"
)

// A listing lets several searches take turns at one list.
//
// The search by size misses nothing, so it says how far the list is gapless, but its cost is exponential in the size.
// The others get their answers from proofs, at any size. Where the search by size finishes, its list is the result.
type listing struct {
	answerSet
	options Options
	// follows, if set, is the proof that an answer has to be reachable from.
	follows *prover.Proof
	chosen  []prover.Instance // by its steps
	// isWanted, if set, ends the listing at the first answer that it accepts.
	isWanted func(context.Context, Answer) bool
	check    *goalCheck
	// asksQuery says that the goal's answers of a program are wanted.
	asksQuery bool

	searches   []*scheduledSearch
	running    *scheduledSearch
	bySize     *scheduledSearch
	sizeResult *List // what the search by size has returned

	upTo               int
	isComplete, isOver bool
	hasLarger          bool // whether an answer was left out for its size
	isFilling          bool // whether a full list is being searched for smaller answers
	reason             error
	found, reported    int // how many answers have been added, and how many had been at the last report
	workSinceAnswer    int // the work since the last of them
	// rewritingSets is the limit of the search by size where there are equations.
	rewritingSets int
}

// A scheduledSearch is one of the searches that take turns.
type scheduledSearch struct {
	*work.Task
	isProductive bool // whether its last turn gave an answer
}

func newListing(r *root, options Options) *listing {
	l := &listing{options: options, upTo: -1, check: newGoalCheck(r), rewritingSets: rewritingSets}
	l.answerSet = answerSet{root: r, goalOnly: options.GoalOnly, fixed: map[uint64]bool{}}
	l.check.budget = checkWork
	return l
}

// In units of work:
const (
	// The search by size goes first on a small root, since it mostly ends there.
	headStart     = 100_000
	goalHeadStart = 3_000
	// A turn is longer on a large root, so that a search gets past reading it.
	shortestTurn  = 40_000
	turnPerSymbol = 40
	// gapWork is what the search by size gets once the list has enough answers, and again after each that it adds.
	gapWork = 200_000
	// lastWork is how long the others go on without an answer once that search has met the rewriting limit.
	lastWork = 1_500_000
	// checkWork bounds one question about the goal's answers.
	checkWork = 400_000
)

// followingTurns is how many turns a first reachable answer may take.
const followingTurns = 10

func (l *listing) run(ctx context.Context) List {
	if len(l.binders) == 0 {
		return listWithoutQuantifiers(ctx, l.proof)
	}
	defer l.stop()
	l.bySize = &scheduledSearch{Task: work.NewTask(ctx, l.searchBySize)}
	if l.options.Size == 0 || !l.goalOnly {
		l.searchProofs(ctx)
	}
	l.searches = append(l.searches, l.bySize)
	l.asksQuery = l.goalOnly && l.isQuery()
	switch {
	case !l.isSmall(), l.asksQuery:
	case l.goalOnly:
		l.giveTurn(l.bySize, goalHeadStart)
	default:
		l.giveHeadStart()
	}
	l.takeTurns(ctx)
	if !l.goalOnly && l.isWanted == nil {
		l.fillGaps(ctx)
	}
	return l.result(ctx)
}

// giveHeadStart lets a proof give the first answer if the search by size is slow to, so that there is one to show.
func (l *listing) giveHeadStart() {
	l.giveTurn(l.bySize, headStart/10)
	if l.found == 0 && l.sizeResult == nil && l.isWanted == nil {
		l.giveTurn(l.searches[0], l.turn())
	}
	l.giveTurn(l.bySize, headStart-headStart/10)
}

func listWithoutQuantifiers(ctx context.Context, p *prover.Proof) List {
	result := p.Finish(ctx, "")
	list := List{Complete: result.Verdict != prover.Unknown, UpTo: -1, Reason: result.Reason}
	if result.Verdict == prover.Proved {
		list.Answers = []Answer{{}}
	}
	return list
}

func (l *listing) start(ctx context.Context, search func(context.Context)) {
	l.searches = append(l.searches, &scheduledSearch{Task: work.NewTask(ctx, search)})
}

func (l *listing) stop() {
	l.isOver = true
	for _, s := range l.searches {
		s.Stop()
	}
}

func (l *listing) turn() int { return max(shortestTurn, turnPerSymbol*l.size) }

func (l *listing) takeTurns(ctx context.Context) {
	isAtWork := func(s *scheduledSearch) bool { return !s.Done() }
	for slices.ContainsFunc(l.searches, isAtWork) {
		for _, s := range l.searches {
			if l.hasEnough() || ctx.Err() != nil || l.hasGivenUp() {
				return
			}
			if s == l.searches[0] || !l.isResolving() {
				l.giveTurn(s, l.turn()/l.turnDivisor(s))
			}
		}
	}
}

// isResolving reports whether resolution is giving the goal's answers of a query, to which no other search could add.
func (l *listing) isResolving() bool {
	return l.asksQuery && l.options.Size == 0 && l.searches[0].isProductive && !l.searches[0].Done()
}

// turnDivisor returns n if a search gets 1/n of a turn. One that is giving answers gets the most.
func (l *listing) turnDivisor(s *scheduledSearch) int {
	switch {
	case s.isProductive:
		return 1
	case slices.ContainsFunc(l.searches, func(other *scheduledSearch) bool { return other.isProductive && !other.Done() }):
		return 8
	case s == l.bySize || len(l.entries) == 0:
		return 1
	}
	return 3
}

func (l *listing) giveTurn(s *scheduledSearch, units int) {
	if s.Done() {
		return
	}
	before := l.found
	l.running = s
	s.Run(units)
	s.isProductive, l.workSinceAnswer = l.found > before, l.workSinceAnswer+units
	if s.isProductive {
		l.workSinceAnswer = 0
	}
	if l.found > l.reported {
		l.report()
	}
}

func (l *listing) isFull() bool { return l.options.Max > 0 && len(l.entries) >= l.options.Max }

func (l *listing) hasEnough() bool {
	isBounded := l.options.Size > 0 && (l.sizeResult != nil || l.upTo >= l.options.Size)
	return l.isOver || l.isComplete || l.isFull() || isBounded || l.sizeResult != nil && l.sizeResult.Reason == nil
}

// hasGivenUp bounds the searches where none is left that could end the list.
func (l *listing) hasGivenUp() bool {
	switch {
	case l.follows != nil && l.found > 0:
		return l.workSinceAnswer > 2*l.turn()
	case l.follows != nil:
		return l.workSinceAnswer > followingTurns*l.turn()
	}
	return l.sizeResult != nil && errors.Is(l.sizeResult.Reason, errRewriting) && l.workSinceAnswer > max(lastWork, 4*l.turn())
}

// fillGaps looks for smaller answers than those that proofs have given.
func (l *listing) fillGaps(ctx context.Context) {
	isGapless := func() bool {
		return l.isComplete || l.isFull() && l.answers()[l.options.Max-1].Size() <= l.upTo+1
	}
	l.isFilling = true
	if l.sizeResult == nil && l.isFull() && !isGapless() {
		l.giveTurn(l.searches[0], gapWork)
	}
	for l.sizeResult == nil && ctx.Err() == nil {
		l.giveTurn(l.bySize, gapWork)
		if !l.bySize.isProductive || isGapless() {
			return
		}
	}
}

func (l *listing) result(ctx context.Context) List {
	if l.sizeResult != nil && l.sizeResult.Reason == nil && !l.goalOnly {
		return *l.sizeResult
	}
	list := l.list()
	isMet := l.isOver || l.isFull() || l.isComplete || l.options.Size > 0 && l.upTo >= l.options.Size
	if !isMet {
		list.Reason = cmp.Or(context.Cause(ctx), l.reason)
	}
	return list
}

// list returns the answers so far, within the options.
func (l *listing) list() List {
	list := List{Answers: l.answers(), Complete: l.isComplete, UpTo: l.upTo}
	if l.options.Size > 0 && l.isComplete && l.hasLarger {
		list.Complete, list.UpTo = false, l.options.Size
	}
	if most := l.options.Max; most > 0 && len(list.Answers) > most {
		gapless := list.Answers[most].Size() - 1
		if !l.isComplete || l.goalOnly {
			gapless = min(gapless, l.upTo)
		}
		list.Answers, list.Complete, list.UpTo = list.Answers[:most], false, gapless
	}
	if l.options.Size > 0 {
		list.UpTo = min(list.UpTo, l.options.Size)
	}
	return list
}

func (l *listing) report() {
	l.reported = l.found
	if l.options.Progress != nil {
		l.options.Progress(l.list())
	}
}

// take lists a minimal answer, unless it is there already or is not wanted. It reports whether it was new.
func (l *listing) take(ctx context.Context, a Answer) (isNew bool) {
	if l.isOver || l.follows != nil && !l.isReachable(ctx, a) {
		return false
	}
	if isAdded := l.add(ctx, a); !isAdded {
		return false
	}
	isCounted := l.goalOnly || l.options.Size == 0 || a.Size() <= l.options.Size
	if !isCounted {
		l.entries = l.entries[:len(l.entries)-1]
		l.hasLarger = true
		return true
	}
	l.found++
	// A long list is reported in ever larger steps, since each report copies it.
	if l.found > l.reported+l.reported/8 {
		l.report()
	}
	l.isOver = l.isWanted != nil && l.isWanted(ctx, a)
	if l.isOver || l.isFull() && !l.isFilling && (l.goalOnly || l.running != l.bySize) {
		l.running.EndTurn()
		work.Spend(ctx, 1)
	}
	return true
}

// searchBySize feeds the search by size into the list.
func (l *listing) searchBySize(ctx context.Context) {
	options, offered := l.options, map[*prover.Instance]bool{}
	offer := func(list List) {
		for _, a := range list.Answers {
			if len(a.used) > 0 {
				if offered[&a.used[0]] {
					continue
				}
				offered[&a.used[0]] = true
			}
			l.takeFromSizes(ctx, a)
		}
		if list.UpTo > l.upTo {
			l.upTo = list.UpTo
			l.report()
		}
	}
	options.Progress = offer
	if l.goalOnly {
		options.Max = 0
	}
	s := newSizeSearch(ctx, l.root, options)
	s.allowedSets = l.rewritingSets
	list := s.list()
	if l.isOver {
		return
	}
	offer(list)
	if l.goalOnly && list.Complete {
		l.settleDoubts(ctx, list)
	}
	l.sizeResult, l.reason, l.isComplete = &list, list.Reason, l.isComplete || list.Complete && ctx.Err() == nil
}

// takeFromSizes lists a minimal answer. For the goal's answers, its own part has to be minimal too.
// If that is not, a later answer has the smaller part.
func (l *listing) takeFromSizes(ctx context.Context, a Answer) {
	if l.goalOnly {
		if l.covers(ctx, l.formOf(a)) {
			return
		}
		l.check.known.Answers = append(l.check.known.Answers, a)
		needless, doubt := l.check.needless(ctx, a.only(l.goalVariables).pairs())
		if needless != nil {
			return
		}
		a.doubt = doubt
	}
	l.take(ctx, a)
}

// settleDoubts judges the goal's answers again, now that all minimal answers are known.
func (l *listing) settleDoubts(ctx context.Context, all List) {
	l.check.known = all
	for _, e := range slices.Clone(l.entries) {
		if e.doubt == nil {
			continue
		}
		needless, doubt := l.check.needless(ctx, e.only(l.goalVariables).pairs())
		switch i := slices.IndexFunc(l.entries, func(other listedAnswer) bool { return other.form == e.form }); {
		case i < 0:
		case needless != nil:
			l.entries = slices.Delete(l.entries, i, i+1)
		default:
			l.entries[i].doubt = doubt
		}
	}
}
