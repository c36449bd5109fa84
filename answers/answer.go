// Package answers computes what Amato's "Correct Answers for First Order Logic"
// reads off proofs: candidate answers, minimal answers and resultants.
//
// An answer gives terms to the quantifiers of a sequent: p(a) ∨ p(b) ⊢ ∃x.p(x) has {x/{a,b}}.
// Each function takes the sequent as the root of a [prover.Proof], which need have no steps.
//
// Start with [Minimal], which lists the answers. [Parse] and [Answer.Check] judge one that is given, and
// [Answer.Proof] proves it. [Candidate] reads the answer off a proof, and [Resultants] lists those of unfinished ones.
// [ExactGroundness] and [AbstractGroundness] say which terms must be ground.
package answers

import (
	"cmp"
	"context"
	"slices"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/calculus"
	"github.com/gentzen/gentzen/prover/tutor"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// An Answer maps the binders of a root sequent to sets of terms.
type Answer struct {
	bindings []prover.Binding
	used     []prover.Instance
	goalOnly bool // the bindings are only those of the goal's variables
	// whole, if set, works out the terms of the other binders, which the fields above then lack.
	// The answers of a query share most of their derivations, and written out they would far outweigh them.
	whole func() Answer
	// tuples, if known, are the terms of the goal's variables that a proof uses together.
	tuples [][]Pair
	doubt  error
}

// A Pair is a binder with one of its terms.
type Pair struct {
	Binder string
	Term   *sequent.Term
}

func newAnswer(root sequent.Sequent, instances []prover.Instance) Answer {
	return answerOver(root.Binders(), instances)
}

// answerOver is newAnswer for a root whose binders are at hand.
func answerOver(binders []string, instances []prover.Instance) Answer {
	type key struct {
		binder      string
		term, owner uint64
	}
	var a Answer
	seen, terms := make(map[key]bool, len(instances)), map[string][]*sequent.Term{}
	for _, instance := range instances {
		pair := key{binder: instance.Binder, term: instance.Term.Hash()}
		if !seen[pair] {
			terms[instance.Binder] = append(terms[instance.Binder], instance.Term)
		}
		use := pair
		if instance.Opens != nil {
			use.owner = instance.Opens.Hash()
		}
		if !seen[use] {
			a.used = append(a.used, instance)
		}
		seen[pair], seen[use] = true, true
	}
	for _, binder := range binders {
		if list := terms[binder]; list != nil {
			slices.SortFunc(list, compareTerms)
			a.bindings = append(a.bindings, prover.Binding{Binder: binder, Terms: list})
		}
	}
	return a
}

func compareTerms(a, b *sequent.Term) int {
	order := cmp.Or(a.Size()-b.Size(), int(b.Kind())-int(a.Kind()), a.Index()-b.Index(),
		cmp.Compare(a.Name(), b.Name()), a.Arity()-b.Arity())
	for i := 0; order == 0 && i < a.Arity(); i++ {
		order = compareTerms(a.Arg(i), b.Arg(i))
	}
	return order
}

// Candidate returns the answer of the subproof at path, finished or not. The root's path is empty.
func Candidate(p *prover.Proof, path prover.Path) Answer {
	return newAnswer(p.Sequent(), p.Instances(path))
}

// instances returns the terms of all binders, also of those that a does not show.
func (a Answer) instances() []prover.Instance {
	if a.whole != nil {
		return a.whole().used
	}
	return a.used
}

func (a Answer) shown() []prover.Binding {
	if a.whole != nil && !a.goalOnly {
		return a.whole().bindings
	}
	return a.bindings
}

// Bindings returns the binders that have a term, in reading order.
func (a Answer) Bindings() []prover.Binding { return slices.Clone(a.shown()) }

// Doubt returns why it is unknown whether a listed answer of the goal is minimal, or nil. It is correct in any case.
func (a Answer) Doubt() error { return a.doubt }

// Size returns the number of pairs.
func (a Answer) Size() (size int) {
	for _, b := range a.shown() {
		size += len(b.Terms)
	}
	return size
}

// symbols returns the size of all its terms together.
func (a Answer) symbols() (count int) {
	for _, p := range a.pairs() {
		count += p.Term.Size()
	}
	return count
}

// Format writes a as {x/{a,b}, y/c}.
func (a Answer) Format(n syntax.Notation) string { return prover.FormatBindings(n, a.shown()) }

// Format writes p as x/a.
func (p Pair) Format(n syntax.Notation) string {
	return prover.Binding{Binder: p.Binder, Terms: []*sequent.Term{p.Term}}.Format(n)
}

func (a Answer) pairs() (pairs []Pair) {
	for _, b := range a.shown() {
		for _, t := range b.Terms {
			pairs = append(pairs, Pair{b.Binder, t})
		}
	}
	return pairs
}

// asPrinted forgets which formula each eigenvariable was for. An answer is only its
// pairs, so whatever is said of it must hold however a proof hands out the names.
func asPrinted(instances []prover.Instance) []prover.Instance {
	printed := slices.Clone(instances)
	for i := range printed {
		printed[i].Opens = nil
	}
	return printed
}

// isCorrect decides whether the instances prove p's root. It first tries each
// eigenvariable on the formula that it was for, which leaves the search less to choose.
func isCorrect(ctx context.Context, p *prover.Proof, instances []prover.Instance) (bool, error) {
	correct, err := p.Admits(ctx, "", instances)
	if correct || err != nil || !slices.ContainsFunc(instances, isOpening) {
		return correct, err
	}
	return p.Admits(ctx, "", asPrinted(instances))
}

func isOpening(in prover.Instance) bool { return in.Opens != nil }

func (a Answer) without(p Pair) []prover.Instance {
	return slices.DeleteFunc(slices.Clone(a.instances()), func(in prover.Instance) bool {
		return in.Binder == p.Binder && in.Term.Equal(p.Term)
	})
}

// Proof returns a proof of p's root from the terms of a, in p's calculus, or nil if there is none.
func (a Answer) Proof(ctx context.Context, p *prover.Proof) (*prover.Proof, error) {
	fresh, err := prover.NewIn(p.Calculus(), p.Sequent())
	if err != nil {
		return nil, err
	}
	return fresh.FinishWith(ctx, "", a.instances())
}

// standardRoot returns p's root with no steps, in the standard calculus. Answers are the same in every calculus.
func standardRoot(p *prover.Proof) *prover.Proof {
	if p.Root().IsOpen() && p.Calculus() == calculus.Standard(p.Logic()) {
		return p
	}
	fresh, _ := prover.New(p.Logic(), p.Sequent()) // it was accepted before
	return fresh
}

// Classical decides whether a, an answer in LK, is intrinsically classical: no LJ proof of p's root has it.
// Several formulas on the right are read as their disjunction.
func (a Answer) Classical(ctx context.Context, p *prover.Proof) (bool, error) {
	if p.Logic() != sequent.LK {
		return false, nil
	}
	constructive, err := prover.New(sequent.LJ, tutor.Translate(p.Sequent(), sequent.LJ))
	if err != nil {
		return false, err
	}
	admits, err := isCorrect(ctx, constructive, a.instances())
	if !admits && err == nil && a.hidesBinders(p) { // other terms for the hypotheses may do
		var j Judgement
		j, err = a.Check(ctx, constructive)
		if j.Correct {
			return false, nil
		}
	}
	return !admits && err == nil, err
}
