package answers

import (
	"cmp"
	"context"
	"errors"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/gentzen/gentzen/answers/internal/cover"
	"github.com/gentzen/gentzen/answers/internal/schema"
	"github.com/gentzen/gentzen/internal/engine/expansion"
	"github.com/gentzen/gentzen/internal/signed"
	"github.com/gentzen/gentzen/internal/work"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// A goalCheck judges answers of the goal, such as {y/a} for ∀x.p(x) ⊢ ∃y.p(y).
//
// The other binders may take any terms, so this is as hard as proving. The answer is correct if the root can be
// proved with each ∃ of the goal written out as its terms: here ∀x.p(x) ⊢ p(a). That does not show a term
// with an eigenvariable in it to be right, so the minimal answers that are known are asked as well.
type goalCheck struct {
	*root
	known List
	// budget bounds the work on one question.
	budget   int
	matrix   *expansion.Matrix
	verdicts map[string]goalVerdict
}

// A goalVerdict says whether an answer of the goal is correct. If so, it has the other binders' terms too, as far as a
// proof has shown them.
type goalVerdict struct {
	Answer
	isCorrect bool
	err       error
}

func newGoalCheck(r *root) *goalCheck { return &goalCheck{root: r, verdicts: map[string]goalVerdict{}} }

// A typed answer gets ever more work, for the prover and for the list of minimal answers, until it is settled.
// The list ends when so many sizes have passed without an answer.
const (
	firstCheckWork        = 100_000
	maxSizesWithoutAnswer = 16
	maxAnswers            = 50
	maxSets               = 200_000
)

func (c *goalCheck) check(ctx context.Context, a Answer) (j Judgement, err error) {
	pairs, hasListEnded := a.pairs(), false
	for c.budget = max(firstCheckWork, turnPerSymbol*c.size); ; c.budget *= 4 {
		if !hasListEnded && (err != nil || slices.ContainsFunc(pairs, c.mayHoldEigenvariable)) {
			hasListEnded = c.list(ctx, len(pairs))
		}
		j = Judgement{}
		_, j.Correct, err = c.complete(ctx, pairs)
		if j.Correct {
			j.Needless, err = c.needless(ctx, pairs)
		}
		switch {
		case err == nil:
			return j, nil
		case ctx.Err() != nil:
			return j, context.Cause(ctx)
		case hasListEnded && !errors.Is(err, work.ErrSpent):
			return j, err
		}
		maps.DeleteFunc(c.verdicts, func(_ string, o goalVerdict) bool { return errors.Is(o.err, work.ErrSpent) })
	}
}

// list learns minimal answers, and reports whether more work would add none.
func (c *goalCheck) list(ctx context.Context, size int) (hasEnded bool) {
	bounded, stop := work.Within(ctx, c.budget)
	defer stop()
	s := newSizeSearch(bounded, c.root, Options{})
	s.enough = func() bool {
		return s.general.size > max(s.lastListedAt, size)+maxSizesWithoutAnswer || s.general.Work > maxSets || len(s.Answers) >= maxAnswers
	}
	c.known = s.list()
	return bounded.Err() == nil
}

// needless returns a pair that a correct answer can spare. If it finds none, the error says why that is not certain.
func (c *goalCheck) needless(ctx context.Context, pairs []Pair) (_ *Pair, doubt error) {
	for i := range slices.Backward(pairs) {
		_, isCorrect, err := c.complete(ctx, slices.Delete(slices.Clone(pairs), i, i+1))
		if isCorrect {
			return &pairs[i], nil
		}
		doubt = cmp.Or(doubt, err)
	}
	return nil, doubt
}

// shrunk drops from a correct answer the pairs that the goal can spare.
func (c *goalCheck) shrunk(ctx context.Context, a Answer) Answer {
	for {
		pairs := a.only(c.goalVariables).pairs()
		needless, doubt := c.needless(ctx, pairs)
		if needless == nil {
			a.doubt = doubt
			return a
		}
		a, _, _ = c.complete(ctx, slices.DeleteFunc(pairs, (*needless).equal)) // it was correct just now
	}
}

// complete decides whether some terms for the other binders make the pairs correct.
// If so it returns a schema, whose goal's part has an instance within the pairs.
func (c *goalCheck) complete(ctx context.Context, pairs []Pair) (_ Answer, isCorrect bool, _ error) {
	for _, s := range c.known.Answers {
		if c.hasInstanceWithin(ctx, s, pairs) {
			return s, true, nil
		}
	}
	mayCover := func(s Answer) bool { return c.formOf(s.pairs()).Covers(ctx, c.formOf(c.withOneName(pairs))) }
	if c.known.Complete && !slices.ContainsFunc(c.known.Answers, mayCover) {
		return Answer{}, false, context.Cause(ctx)
	}
	key := c.answer(instancesOfPairs(pairs)).Format(syntax.ASCII)
	o, isKnown := c.verdicts[key]
	if !isKnown {
		o = c.decide(ctx, pairs)
		if ctx.Err() == nil {
			c.verdicts[key] = o
		}
	}
	return o.Answer, o.isCorrect, o.err
}

func instancesOfPairs(pairs []Pair) (instances []prover.Instance) {
	for _, p := range pairs {
		instances = append(instances, prover.Instance{Binder: p.Binder, Term: p.Term})
	}
	return instances
}

var errEigenvariable = errors.New("neither a proof nor a countermodel settles this without the other binders' terms")

func (c *goalCheck) decide(ctx context.Context, pairs []Pair) goalVerdict {
	constant := sequent.Leaves(func(t *sequent.Term) *sequent.Term {
		if t.Kind() == sequent.Open {
			return sequent.Apply(frozenMark + strconv.Itoa(t.Index()))
		}
		return t
	})
	closed := make([]Pair, len(pairs))
	for i, p := range pairs {
		closed[i] = Pair{p.Binder, constant(p.Term)}
	}
	isExact := !slices.ContainsFunc(pairs, c.mayHoldEigenvariable)
	if o, isDecided := c.expand(ctx, closed); isDecided && (isExact || o.isCorrect) {
		return o
	}
	if !isExact {
		if o, isDecided := c.widen(ctx, pairs); isDecided {
			return o
		}
	}
	verdict, instances, err := c.prove(ctx, closed, false)
	if verdict == prover.Refuted && !isExact {
		verdict, _, err = c.prove(ctx, closed, true)
		if verdict == prover.Proved {
			return goalVerdict{err: errEigenvariable}
		}
	}
	if verdict != prover.Proved {
		return goalVerdict{err: err}
	}
	bounded, stop := work.Within(ctx, c.budget)
	defer stop()
	a, isWhole := c.confirmed(bounded, c.answer(append(mapInstances(instances, unfrozen), instancesOfPairs(pairs)...)))
	if !isWhole {
		a = c.answer(instancesOfPairs(pairs))
	}
	return goalVerdict{Answer: a, isCorrect: true}
}

// expand asks an expansion in which the goal's variables have only the given terms.
func (c *goalCheck) expand(ctx context.Context, pairs []Pair) (o goalVerdict, isDecided bool) {
	if c.asksUnderIff() {
		return o, false
	}
	if c.matrix == nil {
		matrix, err := expansion.New(ctx, c.proof.Sequent(), c.goalVariables)
		if err != nil {
			return o, false
		}
		c.matrix = matrix
	}
	tree, isExact, err := c.matrix.Find(ctx, confinementTo(instancesOfPairs(pairs), c.goalVariables...), c.budget)
	if tree == nil {
		return o, isExact && err == nil
	}
	o.isCorrect, _ = tree.Check(ctx, c.proof.Logic()) // if not, the prover is asked
	if more := tree.WithTautologies(ctx, nil); more != nil && !o.isCorrect {
		tree = more
		o.isCorrect, _ = tree.Check(ctx, c.proof.Logic())
	}
	o.Answer = c.answer(instancesOf(tree))
	o.tuples = tuplesOf(tree.GoalUses(), c.goalVariables)
	o.Answer = o.renamed(c.binders, c.inRoot)
	return o, o.isCorrect
}

// widen gives the other binders all the terms that they could need, which also settles terms with eigenvariables.
func (c *goalCheck) widen(ctx context.Context, pairs []Pair) (o goalVerdict, isDecided bool) {
	analysed, err := schema.Analyse(c.proof.Logic(), c.proof.Sequent())
	if err != nil {
		return o, false
	}
	var names []*sequent.Term
	for _, p := range pairs {
		p.Term.Walk(func(t *sequent.Term) bool {
			if c.isNewName(t) && !slices.ContainsFunc(names, t.Equal) {
				names = append(names, t)
			}
			return true
		})
	}
	widest, isExact := analysed.Widest(c.goalVariables, instancesOfPairs(pairs), names)
	ctx, stop := work.Within(ctx, c.budget)
	defer stop()
	o.isCorrect, err = c.proof.Admits(ctx, "", widest)
	if o.isCorrect {
		o.Answer, o.isCorrect = c.confirmed(ctx, c.answer(widest))
		return o, o.isCorrect
	}
	return o, isExact && err == nil
}

func (c *goalCheck) formOf(pairs []Pair) *cover.Form {
	own := slices.DeleteFunc(slices.Clone(pairs), func(p Pair) bool { return !slices.Contains(c.goalVariables, p.Binder) })
	return c.ofShown(c.answer(instancesOfPairs(own)))
}

// hasInstanceWithin reports whether a schema has a correct instance whose goal's part lies within the pairs.
func (c *goalCheck) hasInstanceWithin(ctx context.Context, s Answer, pairs []Pair) bool {
	return c.formOf(s.pairs()).Search(ctx, c.formOf(pairs), false, func(values cover.Values) bool {
		instances := mapInstances(s.instances(), func(t *sequent.Term) *sequent.Term {
			switch {
			case t.Kind() == sequent.Open:
				return cmp.Or(values.Of(t), sequent.OpenTerm(hiddenOpen+t.Index()))
			case c.isNewName(t):
				return cmp.Or(values.Of(t), sequent.Apply("?hidden "+t.Name()))
			}
			return nil
		})
		correct, _ := isCorrect(ctx, c.proof, instances)
		return correct
	})
}

// hiddenOpen sets the open terms of a schema apart from those of an answer.
const hiddenOpen = 1 << 20

// frozenMark begins the name of a constant that stands for an open term. No input can have it.
const frozenMark = "?open "

func unfrozen(t *sequent.Term) *sequent.Term {
	digits, isFrozen := strings.CutPrefix(t.Name(), frozenMark)
	if !isFrozen {
		return t
	}
	number, _ := strconv.Atoi(digits) // decide wrote it
	return sequent.OpenTerm(number)
}

// withOneName merges all new names, since the goal's part does not show which of them are one binder's.
func (c *goalCheck) withOneName(pairs []Pair) []Pair {
	merge := sequent.Leaves(func(t *sequent.Term) *sequent.Term {
		if c.isNewName(t) {
			return sequent.Apply("?name")
		}
		return t
	})
	merged := make([]Pair, len(pairs))
	for i, p := range pairs {
		merged[i] = Pair{p.Binder, merge(p.Term)}
	}
	return merged
}

func (f forms) mayHoldEigenvariable(p Pair) (may bool) {
	p.Term.Walk(func(t *sequent.Term) bool {
		may = may || f.hasEigenvariables && f.isNewName(t)
		return !may && f.hasEigenvariables
	})
	return may
}

// prove searches the root with the goal's ∃ written out. If generous, one whose terms may hold an eigenvariable
// is left as it is, so that a countermodel is conclusive. If not, all names are plain constants, and a proof is.
func (c *goalCheck) prove(ctx context.Context, pairs []Pair, generous bool) (prover.Verdict, []prover.Instance, error) {
	ctx, stop := work.Within(ctx, c.budget)
	defer stop()
	w := &rewriter{ctx: ctx}
	w.quantifier = func(q signed.Formula) *sequent.Formula {
		own := slices.DeleteFunc(slices.Clone(pairs), func(p Pair) bool { return p.Binder != q.Binder() })
		switch {
		case !slices.Contains(c.goalVariables, q.Binder()), generous && slices.ContainsFunc(own, c.mayHoldEigenvariable):
			return requantified(q, w.formula(q.Left(), q.Denied))
		case !q.Denied: // under ↔ it is also a hypothesis, which is of no use without an eigenvariable
			return sequent.Top()
		}
		cases := sequent.Bottom()
		for _, p := range own {
			cases = sequent.Join(sequent.Or, w.formula(q.Instantiate(p.Term), true), cases)
		}
		return cases
	}
	return c.proveRewritten(ctx, w.sequent(c.proof.Sequent()))
}
