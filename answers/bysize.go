package answers

import (
	"context"
	"errors"

	"github.com/gentzen/gentzen/answers/internal/abstract"
	"github.com/gentzen/gentzen/answers/internal/schema"
	"github.com/gentzen/gentzen/internal/fragment"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/limit"
	"github.com/gentzen/gentzen/sequent"
)

// A sizeSearch grows sets of pairs by size, and lists those that are correct once they are made minimal.
//
// The general frontier gives each formula its own eigenvariable, and often runs out of sets, which completes the list.
// But an answer in which two formulas share a name is smaller than its form there: see schema/shared.go. So where names
// can be shared, a second frontier follows behind, and the list is only known up to the size that both have completed.
type sizeSearch struct {
	List
	ctx     context.Context
	proof   *prover.Proof
	options Options
	// enough, if set, can end the listing after any set.
	enough func() bool
	// target, if set, is an answer whose schema is all that is wanted.
	target *Answer

	root             *schema.Root
	forms            forms
	general, sharing *frontier
	listed           []listedSet
	tried            int // how many sets
	lastListedAt     int // the size of the general sets at that time
	// With equations: how many sets may be made, and how many had been when that count last began.
	allowedSets, spentBefore int

	needsCopies bool
	isFull      bool
	rootRefuted bool
	refutingFor int // the largest budget that has not refuted the root
}

func newSizeSearch(ctx context.Context, r *root, options Options) *sizeSearch {
	return &sizeSearch{ctx: ctx, proof: r.proof, forms: r.forms, options: options, UpTo: -1, allowedSets: rewritingSets}
}

// With equations it is undecidable whether there is another answer of a given size, so no size ends the search.
// It ends when so many sets have been made since the last answer; or in all, if a size was asked for.
const rewritingSets = 100_000

var errRewriting error = &limit.Reached{Kind: "rewriting", Value: "100,000 steps"}

// The side questions of a listing have budgets of work, not of time, so that a list is the same on every machine.
const (
	confiningWork   = 300_000
	exhaustingPairs = 60_000  // in all the sets that it tries
	exhaustingSteps = 200_000 // for each of them
	// The root is tried for a countermodel after so many sets without an answer, and then ever more rarely.
	setsBeforeRefuting = 200
	refutingPerSet     = 500
	briefRefuting      = 20_000
	thoroughRefuting   = 200_000
	// The general frontier has a head start, in sets made or in size, as most lists end within it.
	// After that the sharing one may make half as many sets, and sharingLead more.
	headStartSets = 3000
	headStartSize = 20
	sharingLead   = 1000
	// quietSizes is how many sizes pass with no answer before asking whether there can be another.
	quietSizes = 2
)

func (l *sizeSearch) list() List {
	l.Reason = l.run()
	if len(l.Answers) == 0 && !l.Complete && l.refuted(thoroughRefuting) {
		l.Complete, l.Reason = true, nil
	}
	return l.List
}

func (l *sizeSearch) run() (err error) {
	l.root, err = schema.Analyse(l.proof.Logic(), l.proof.Sequent())
	if err != nil {
		return err
	}
	generator := schema.Generator{Root: l.root, Context: l.ctx, MaxSize: l.options.Size}
	generator.Definite = fragment.IsDefinite(l.proof.Sequent())
	l.confine(generator.Definite)
	l.general = newFrontier(generator)
	if l.root.MayShare() {
		generator.Sharing = true
		l.sharing = newFrontier(generator)
	}
	return l.enumerate()
}

// confine asks the abstract analysis which binders take only constants, so that a function-free list can end.
func (l *sizeSearch) confine(definite bool) {
	// The analysis is of LJ, which has every derivation of a Horn⊃ sequent. It knows nothing of =.
	root := l.proof.Sequent()
	isQuery := fragment.IsHornQuery(l.proof.Logic(), root)
	if !l.root.MayBeFinite() || l.proof.Logic() != sequent.LJ && !definite && !isQuery || l.proof.UsesEquality() {
		return
	}
	analysis, err := abstract.NewWithin(l.ctx, root, root.Binders(), confiningWork)
	if err != nil {
		return
	}
	used := analysis.Used()
	for binder := range root.Binders() {
		if !used.Has(binder, true) {
			l.root.Confine(binder)
		}
	}
}

func (l *sizeSearch) enumerate() error {
	for !l.Complete {
		f := l.nextFrontier()
		if f == nil {
			return nil
		}
		before := f.completeUpTo()
		err := l.try(f)
		if err != nil {
			return err
		}
		if l.needsCopies {
			l.general, l.needsCopies = l.general.withCopies(), false
			continue
		}
		quiet := l.lastListedAt + quietSizes
		l.Complete = l.rootRefuted || f.isExhausted() ||
			f == l.general && len(l.listed) > 0 && before < quiet && quiet <= f.completeUpTo() && l.exhausted()
		l.advance()
		switch {
		case l.Complete:
		case l.options.Max > 0 && len(l.Answers) >= l.options.Max:
			return l.catchUp()
		case l.enough != nil && l.enough():
			return nil
		case l.root.Rewrites() && l.work()-l.spentBefore > l.allowedSets:
			return errRewriting
		}
	}
	return nil
}

func (l *sizeSearch) advance() {
	if !l.Complete && l.completeUpTo() > l.UpTo {
		l.UpTo = l.completeUpTo()
		l.report()
	}
}

// errFull says that an answer was found for a list that has as many as were asked for.
var errFull = errors.New("the list is full")

// catchUp learns up to which size a full list has every answer.
func (l *sizeSearch) catchUp() error {
	l.isFull = true
	for l.sharingIsDue() {
		err := l.try(l.sharing)
		if errors.Is(err, errFull) {
			return nil
		}
		if err != nil {
			return err
		}
		l.advance()
	}
	return nil
}

// nextFrontier returns the one whose turn it is, or nil if both have reached the size that was asked for.
func (l *sizeSearch) nextFrontier() *frontier {
	general := l.general
	switch {
	case general.isEmpty() && (l.sharing == nil || l.sharing.isEmpty()):
		return nil
	case general.isEmpty(), (general.Work > headStartSets || general.size > headStartSize) && l.sharingIsDue():
		return l.sharing
	}
	return general
}

func (l *sizeSearch) sharingIsDue() bool {
	s := l.sharing
	return s != nil && !s.isEmpty() && s.completeUpTo() < l.general.completeUpTo() && s.Work < l.general.Work/2+sharingLead
}

// completeUpTo returns the size up to which every correct answer is covered.
func (l *sizeSearch) completeUpTo() int {
	if l.sharing == nil {
		return l.general.completeUpTo()
	}
	return min(l.general.completeUpTo(), l.sharing.completeUpTo())
}

func (l *sizeSearch) try(f *frontier) error {
	err := l.visit(f, f.take())
	l.tried++
	switch {
	case l.ctx.Err() != nil:
		return context.Cause(l.ctx)
	case len(l.Answers) == 0 && l.tried >= setsBeforeRefuting && l.tried*refutingPerSet >= 4*l.refutingFor:
		l.refuted(l.tried * refutingPerSet)
	}
	return err
}

func (l *sizeSearch) exhausted() bool {
	var sets []*schema.Set
	for _, e := range l.listed {
		if e.set != nil {
			sets = append(sets, e.set)
		}
	}
	budget := exhaustingPairs
	return l.root.Exhausts(sets, func(instances []prover.Instance) bool {
		budget -= len(instances) + 1
		if budget < 0 || l.ctx.Err() != nil {
			return false
		}
		correct, err := l.proof.AdmitsWithin(l.ctx, "", instances, exhaustingSteps)
		return !correct && err == nil
	})
}

// work returns how many sets have been made.
func (l *sizeSearch) work() int {
	if l.sharing == nil {
		return l.general.Work
	}
	return l.general.Work + l.sharing.Work
}

func (l *sizeSearch) report() {
	if l.options.Progress != nil {
		l.options.Progress(l.List)
	}
}

// refuted looks for a countermodel of the root, unless as much work has been spent on that before.
func (l *sizeSearch) refuted(work int) bool {
	if !l.rootRefuted && work > l.refutingFor {
		l.rootRefuted, l.refutingFor = l.proof.RefutedWithin(l.ctx, work), work
	}
	return l.rootRefuted
}
