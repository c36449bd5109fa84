package answers

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"time"

	"github.com/gentzen/gentzen/answers/internal/abstract"
	"github.com/gentzen/gentzen/answers/internal/schema"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/horn"
	"github.com/gentzen/gentzen/sequent"
)

// A List is minimal answers, smallest first. An open term in one stands for any term.
type List struct {
	Answers []Answer
	// Complete says that every minimal answer is an instance of a listed one.
	Complete bool
	// UpTo is the size up to which that is known otherwise; -1 if for none.
	UpTo int
	// Reason, if set, is the limit that stopped the search short of what was asked.
	Reason error
}

// Options bound a listing. Zero means no bound.
type Options struct {
	Max, Size int
	// GoalOnly makes Max count the answers that differ on the goal's existential variables; see
	// List.GoalOnly. For a Horn sequent it lists the most general ones, as Prolog does.
	GoalOnly bool
	// Progress, if set, sees the list each time that it changes. An answer can leave
	// again: a larger schema may turn out to have it as an instance.
	Progress func(List)
}

var errEquality = errors.New("answers that need reasoning with = are not listed in full")

// Minimal lists the minimal answers of p's root until the options are met or ctx ends.
func Minimal(ctx context.Context, p *prover.Proof, options Options) List {
	if list, isQuery := prologAnswers(ctx, p, options); isQuery {
		return list
	}
	l := &lister{ctx: ctx, proof: restart(p), options: options, List: List{UpTo: -1}}
	l.Reason = l.run()
	if len(l.Answers) == 0 && !l.Complete && l.refuted() {
		l.Complete, l.Reason = true, nil
	}
	if l.proof.UsesEquality() && !l.rootRefuted && len(p.Sequent().Binders()) > 0 {
		l.addByGeneralSearch()
		l.Complete, l.UpTo = false, -1
		if l.Reason == nil {
			l.Reason = errEquality
		}
	}
	return l.List
}

type lister struct {
	List
	ctx     context.Context
	proof   *prover.Proof
	options Options
	grower  *schema.Grower
	listed  []*schema.Set
	queue   [][]*schema.Set // by size
	seen    map[uint64]bool
	settled map[uint64]bool // the sets that were met with no debt

	cutOff, needsCopies    bool
	askedRoot, rootRefuted bool
}

// patience is how many sets are tried without an answer before asking whether the root is provable at all.
const patience = 200

func (l *lister) run() error {
	if len(l.proof.Sequent().Binders()) == 0 {
		result := l.proof.Finish(l.ctx, "")
		if l.Complete, l.askedRoot = result.Verdict != prover.Unknown, true; result.Verdict == prover.Proved {
			l.Answers = []Answer{{}}
		}
		return result.Reason
	}
	root, err := schema.Analyse(l.proof.Logic(), l.proof.Sequent())
	if err != nil {
		return err
	}
	l.grower = &schema.Grower{Root: root, Context: l.ctx, Yield: l.enqueue}
	_, l.grower.Definite = hornGoal(l.proof.Sequent())
	l.confine()
	if err := l.enumerate(); err != nil || !l.needsCopies {
		return err
	}
	l.grower.Copies, l.needsCopies = true, false
	return l.enumerate()
}

// confine asks the abstract analysis which binders take only constants, so that a function-free list can end.
func (l *lister) confine() {
	// The analysis is of LJ, which has every derivation of a Horn⊃ sequent.
	_, isQuery := horn.QueryOf(l.proof.Logic(), l.proof.Sequent())
	if !l.grower.MayBeFinite() || l.proof.Logic() != sequent.LJ && !l.grower.Definite && !isQuery || l.proof.UsesEquality() {
		return
	}
	ctx, cancel := context.WithTimeout(l.ctx, 200*time.Millisecond)
	defer cancel()
	root := l.proof.Sequent()
	if analysis, err := abstract.New(ctx, root, root.Binders()); err == nil {
		used := analysis.Used()
		for binder := range root.Binders() {
			if !used.Has(binder, true) {
				l.grower.Confine(binder)
			}
		}
	}
}

func (l *lister) enumerate() error {
	l.queue, l.seen, l.settled, l.cutOff = nil, map[uint64]bool{}, map[uint64]bool{}, false
	l.enqueue(schema.Empty())
	tried := 0
	for size := 0; size < len(l.queue); size++ {
		for i := 0; i < len(l.queue[size]); i++ {
			err := l.visit(l.queue[size][i])
			tried++
			switch {
			case l.ctx.Err() != nil:
				return context.Cause(l.ctx)
			case err != nil:
				return err
			case l.needsCopies, l.options.Max > 0 && l.count() >= l.options.Max && l.pending(size, i):
				return nil
			case l.rootRefuted, tried == patience && len(l.Answers) == 0 && l.refuted():
				l.Complete = true
				return nil
			}
		}
		if n := len(l.listed); n > 0 && size == l.listed[n-1].Size()+quietSizes && l.exhausted() {
			l.Complete = true
			return nil
		}
		l.queue[size], l.UpTo = nil, size
		l.report()
	}
	if l.Complete = !l.cutOff; l.cutOff {
		l.UpTo = l.options.Size
	}
	return nil
}

// quietSizes is how many sizes pass with no answer before asking whether there can be another.
const quietSizes = 2

func (l *lister) exhausted() bool {
	ctx, cancel := context.WithTimeout(l.ctx, 300*time.Millisecond)
	defer cancel()
	return !l.proof.UsesEquality() && l.grower.Exhausts(l.listed, func(instances []prover.Instance) (bool, error) {
		correct, err := l.proof.Admits(ctx, "", instances)
		return correct, cmp.Or(err, ctx.Err())
	})
}

func (l *lister) count() int {
	if l.options.GoalOnly && len(l.Answers) >= l.options.Max {
		return len(l.GoalOnly(l.proof).Answers)
	}
	return len(l.Answers)
}

func (l *lister) pending(size, i int) bool { return i+1 < len(l.queue[size]) || size+1 < len(l.queue) }

func (l *lister) enqueue(s *schema.Set) {
	switch {
	case l.options.Size > 0 && s.Size() > l.options.Size:
		l.cutOff = true
	case !l.seen[s.Key()]:
		l.seen[s.Key()] = true
		for len(l.queue) <= s.Size() {
			l.queue = append(l.queue, nil)
		}
		l.queue[s.Size()] = append(l.queue[s.Size()], s)
	}
}

func (l *lister) visit(s *schema.Set) error {
	survey := l.grower.Survey(l.ctx, s)
	switch {
	case survey.InDebt() && !survey.Promising:
		l.grower.Pay(survey)
		return nil
	case !survey.InDebt() && l.settled[s.PairsKey()]:
		return nil
	}
	l.settled[s.PairsKey()] = l.settled[s.PairsKey()] || !survey.InDebt()
	instances := l.grower.Instances(s)
	correct, err := l.proof.Admits(l.ctx, "", instances)
	switch {
	case err != nil:
		return err
	case !correct && survey.InDebt():
		l.grower.Pay(survey)
		return nil
	case !correct:
		return l.extend(survey, instances)
	}
	err = l.offer(s, newAnswer(l.proof.Sequent(), instances))
	// An instance can break the eigenvariable condition, and so lie below a larger minimal answer.
	if worst := l.grower.Worst(s); worst != nil && err == nil {
		if correct, err = l.proof.Admits(l.ctx, "", worst); !correct {
			l.grower.Specialise(survey)
		}
	}
	return err
}

// extend grows a set that has no debt and is still not correct.
func (l *lister) extend(survey *schema.Survey, instances []prover.Instance) error {
	branch, err := l.proof.OpenBranch(l.ctx, instances)
	switch {
	case err != nil:
	case branch != nil:
		l.grower.Backchain(survey, *branch)
	case len(l.Answers) > 0 || !l.refuted():
		// Classically a formula never needs a second eigenvariable, so only now can one matter.
		l.needsCopies = l.grower.Reopens && !l.grower.Copies
		l.grower.Any(survey)
	}
	return err
}

// offer lists a correct answer if it is minimal and new.
func (l *lister) offer(s *schema.Set, a Answer) error {
	if slices.ContainsFunc(l.listed, func(old *schema.Set) bool { return old.Covers(s) }) {
		return nil
	}
	if needless, err := a.Needless(l.ctx, l.proof, ""); needless != nil || err != nil {
		return err
	}
	if merged := s.Merged(); merged != nil {
		if correct, err := l.proof.Admits(l.ctx, "", l.grower.Instances(merged)); correct || err != nil {
			return err
		}
	}
	l.Answers = slices.Clone(l.Answers) // Progress may have kept the old slice
	for i := len(l.listed) - 1; i >= 0; i-- {
		if s.Covers(l.listed[i]) {
			l.listed, l.Answers = slices.Delete(l.listed, i, i+1), slices.Delete(l.Answers, i, i+1)
		}
	}
	at := len(l.listed)
	for at > 0 && l.listed[at-1].Size() > s.Size() {
		at--
	}
	l.listed, l.Answers = slices.Insert(l.listed, at, s), slices.Insert(l.Answers, at, a)
	l.report()
	return nil
}

func (l *lister) report() {
	if l.options.Progress != nil {
		list := l.List
		if l.proof.UsesEquality() {
			list.UpTo = -1
		}
		l.options.Progress(list)
	}
}

// refuted asks, once and briefly, for a countermodel of the root.
func (l *lister) refuted() bool {
	if !l.askedRoot {
		ctx, cancel := context.WithTimeout(l.ctx, time.Second)
		defer cancel()
		l.askedRoot, l.rootRefuted = true, l.proof.Finish(ctx, "").Verdict == prover.Refuted
	}
	return l.rootRefuted
}

// addByGeneralSearch finds one minimal answer where connecting atoms by unification finds none.
func (l *lister) addByGeneralSearch() {
	if len(l.Answers) > 0 {
		return
	}
	result := l.proof.Finish(l.ctx, "")
	if result.Verdict != prover.Proved || !result.Proof.Root().CutFree() {
		return
	}
	for a := Candidate(result.Proof, ""); ; {
		needless, err := a.Needless(l.ctx, l.proof, "")
		if needless == nil {
			if err == nil && (l.options.Size == 0 || a.Size() <= l.options.Size) {
				l.Answers = []Answer{a}
			}
			return
		}
		a = newAnswer(l.proof.Sequent(), a.without(*needless))
	}
}
