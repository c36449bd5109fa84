// Package schema enumerates sets of (binder, term) pairs that may be minimal answers.
//
// In a proof with no needless step, every pair lies on the way from the root to an
// atom that closes a branch. So a set grows by connecting two atoms of opposite
// sides: unify them, and add the pairs of the quantifiers above them.
// An eigenvariable is written as a Skolem term over the values of its
// formula's variables, so that it names the same formula in every branch.
//
// A connection leaves obligations (set.go): to use q(x) of p(x) → q(x), p(x) has to be shown too.
//
// Start at Generator (generate.go), which makes connections and so discharges obligations. Liveness says which are
// still unmet, and equation.go says how = changes all this.
package schema

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/internal/signed"
	"github.com/gentzen/gentzen/sequent"
)

// A position is a subformula of the root, with the side that it comes to. An opening is one that takes an
// eigenvariable: Smullyan's δ.
type position struct {
	signed.Formula
	kind        signed.Kind
	number      int
	parent      *position
	parts       []*position
	prefix      []*position // the quantifiers above, outermost first
	binder      int
	loose       []int       // of a δ: the variables that its eigenvariable depends on
	reopens     bool        // of a δ: whether a branch may need a second eigenvariable for it
	isGoalLike  bool        // whether it can be closed by atoms on the right alone
	complements []*position // of an atom: those of the other side with its predicate
}

// A Root is a sequent, analysed.
type Root struct {
	sequent  sequent.Sequent
	binders  []string
	formulas []*position
	byBinder [][]*position
	leaves   []*position
	size     int
	// universes holds for each binder, if it is known, every term that a minimal answer can give it.
	universes [][]*sequent.Term
	// Reopens says whether some formula may have to be opened twice on a branch.
	Reopens bool
	theory
}

const maxPositions = 50_000

// ErrTooLarge refuses a root whose ↔ unfold to too many subformulas.
var ErrTooLarge = errors.New("with each ↔ written out, the sequent passes the limit of 50,000 subformulas")

// Analyse prepares a root whose binders are labelled.
func Analyse(logic sequent.Logic, s sequent.Sequent) (*Root, error) {
	r := &Root{sequent: s, binders: s.Binders()}
	r.byBinder = make([][]*position, len(r.binders))
	var persistent []*position
	for at, f := range s.All() {
		p := r.newPosition(logic, signed.Formula{Formula: f, Denied: at.OnRight()}, nil, false)
		r.formulas = append(r.formulas, p)
		if at.Set == 0 {
			persistent = append(persistent, p)
		}
	}
	if r.size > maxPositions {
		return nil, ErrTooLarge
	}
	opposite := map[signedPredicate][]*position{}
	for _, p := range r.leaves {
		if p.kind == signed.Literal {
			opposite[p.signedPredicate()] = append(opposite[p.signedPredicate()], p)
		}
	}
	for _, p := range r.leaves {
		if p.kind == signed.Literal {
			p.complements = opposite[signedPredicate{p.signedPredicate().predicate, !p.Denied}]
		}
	}
	r.theory = newTheory(r, persistent)
	r.universes = slices.Repeat([][]*sequent.Term{r.finiteUniverse()}, len(r.binders))
	return r, nil
}

type signedPredicate struct {
	predicate string
	denied    bool
}

func (p *position) signedPredicate() signedPredicate {
	return signedPredicate{p.Atom().Name(), p.Denied}
}

// newPosition builds the tree of f, under the quantifiers of prefix. recurs says that f can turn up afresh in each
// later world.
func (r *Root) newPosition(logic sequent.Logic, f signed.Formula, prefix []*position, recurs bool) *position {
	p := &position{Formula: f, kind: signed.Idle, prefix: prefix, number: r.size}
	r.size++
	switch {
	case r.size > maxPositions:
		return p
	case f.Op() == sequent.Iff:
		return r.newPosition(logic, signed.Formula{Formula: f.Unfold(logic), Denied: f.Denied}, prefix, recurs)
	}
	p.kind = f.Kind()
	// Beside ⊃, the other connectives are classical, and speak of one world only.
	hasTwoArrows := rules.Standard(logic).HasTwoArrows()
	switch op := f.Op(); {
	case p.kind == signed.Literal, p.kind == signed.Closing:
		p.isGoalLike, r.leaves = f.Denied || p.kind == signed.Closing, append(r.leaves, p)
		return p
	case op.IsQuantifier():
		p.binder = slices.Index(r.binders, f.Binder())
		if p.isOpening() {
			p.loose, p.reopens = f.Loose(), recurs && (f.Denied || hasTwoArrows)
			r.Reopens = r.Reopens || p.reopens
		}
		r.byBinder[p.binder], prefix = append(r.byBinder[p.binder], p), append(slices.Clip(prefix), p)
	case op == sequent.Supset, !hasTwoArrows && (op == sequent.Implies || op == sequent.Not):
		recurs = recurs || !f.Denied && logic.HasWorlds()
	}
	for _, g := range f.Parts() {
		part := r.newPosition(logic, g, prefix, recurs)
		part.parent, p.parts = p, append(p.parts, part)
	}
	if p.kind == signed.Beta {
		p.isGoalLike = p.parts[0].isGoalLike && p.parts[1].isGoalLike
	} else {
		p.isGoalLike = slices.ContainsFunc(p.parts, func(q *position) bool { return q.isGoalLike })
	}
	return p
}

// addStarts adds the leaves from which a goal-directed proof can begin to use p.
func (p *position) addStarts(starts []*position) []*position {
	switch {
	case !p.isGoalLike:
	case p.parts == nil && !slices.Contains(starts, p):
		return append(starts, p)
	default:
		for _, part := range p.parts {
			starts = part.addStarts(starts)
		}
	}
	return starts
}

// skolemMark begins the symbol of a Skolem term. No input can have it.
const skolemMark = "\x00"

func skolem(binder, copy int, args []*sequent.Term) *sequent.Term {
	return sequent.Apply(skolemMark+strconv.Itoa(binder)+"."+strconv.Itoa(copy), args...)
}

// unskolem returns the binder and the copy that t is an eigenvariable of.
func unskolem(t *sequent.Term) (binder, copy int, ok bool) {
	numbers, ok := strings.CutPrefix(t.Name(), skolemMark)
	if ok {
		first, second, _ := strings.Cut(numbers, ".")
		binder, _ = strconv.Atoi(first)
		copy, _ = strconv.Atoi(second)
	}
	return binder, copy, ok
}

// eigenvariable returns the Skolem term of an opening, where env gives the values of the quantifiers above it.
func (p *position) eigenvariable(copy int, env []*sequent.Term) *sequent.Term {
	args := make([]*sequent.Term, len(p.loose))
	for i, index := range p.loose {
		args[i] = env[len(env)-1-index]
	}
	return skolem(p.binder, copy, args)
}

func substitute(t *sequent.Term, env []*sequent.Term) *sequent.Term {
	switch {
	case t.Closed():
		return t
	case t.Kind() == sequent.Bound:
		return env[len(env)-1-t.Index()]
	}
	return t.MapArgs(func(arg *sequent.Term) *sequent.Term { return substitute(arg, env) })
}
