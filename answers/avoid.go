package answers

import (
	"context"
	"slices"

	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/internal/engine/expansion"
	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/internal/signed"
	"github.com/gentzen/gentzen/internal/work"
	"github.com/gentzen/gentzen/sequent"
)

// To keep a proof from giving x the term a, the quantifier ∃x.A becomes ∃x.(allowed(x) ∧ A), and new hypotheses say
// that every other term is allowed: allowed(b), ∀y.allowed(f(y)), and so on through the root's symbols.
// One more constant stands for all terms that the root lacks, and each eigenvariable says of itself that it is one.

// No input can have these names.
const (
	allowedPredicate = "\x01allowed "
	eigenPredicate   = "\x01eigenvariable"
	otherConstant    = "\x01other"
)

// In a pattern, an open term stands for any term, and this constant for any eigenvariable.
func anyEigenvariable() *sequent.Term { return sequent.Apply(eigenPredicate) }

func anyTerm() *sequent.Term { return sequent.OpenTerm(1) }

// pattern returns the terms that have to be avoided in order to avoid the instances of t.
func (r *root) pattern(t *sequent.Term) *sequent.Term {
	return sequent.Leaves(func(leaf *sequent.Term) *sequent.Term {
		switch {
		case leaf.Kind() == sequent.Open:
			return anyTerm()
		case r.isNewName(leaf):
			return anyEigenvariable()
		}
		return leaf
	})(t)
}

// avoiding returns a sequent that holds if the root has a proof in which no binder takes a banned pattern,
// and a confined one takes only its own terms. With equality it may hold even so, as equals are allowed alike.
func (r *root) avoiding(ctx context.Context, banned []Pair, confined expansion.Confinement) sequent.Sequent {
	var facts []*sequent.Formula
	isGuarded := map[string]bool{}
	for _, binder := range r.binders {
		var rows [][]*sequent.Term
		for _, p := range banned {
			if p.Binder == binder {
				rows = append(rows, []*sequent.Term{p.Term})
			}
		}
		terms, isConfined := confined[binder]
		isGuarded[binder] = isConfined || rows != nil
		if rows != nil && !isConfined {
			terms = slices.Concat(complement(ctx, r.termSymbols(), rows, 1)...)
		}
		for _, t := range terms {
			if !isConfined || !slices.ContainsFunc(banned, Pair{binder, t}.equal) {
				facts = append(facts, r.allowance(binder, t))
			}
		}
	}
	w := &rewriter{ctx: ctx}
	w.quantifier = func(q signed.Formula) *sequent.Formula {
		body, guard := w.formula(q.Left(), q.Denied), allowedPredicate+q.Binder()
		switch {
		case q.Kind() == signed.Delta && facts != nil:
			guard = eigenPredicate
		case q.Kind() == signed.Delta || !isGuarded[q.Binder()]:
			return requantified(q, body)
		}
		op := sequent.And
		if q.Op() == sequent.Forall {
			op = sequent.Implies
		}
		return requantified(q, sequent.Join(op, sequent.Atomic(sequent.Apply(guard, sequent.Variable(0))), body))
	}
	return w.sequent(r.proof.Sequent()).Add(0, facts...)
}

func (r *root) termSymbols() []sequent.Symbol {
	symbols := slices.DeleteFunc(r.proof.Sequent().Symbols(), func(s sequent.Symbol) bool { return s.Predicate })
	if r.hasEigenvariables {
		symbols = append(symbols, sequent.Symbol{Name: eigenPredicate})
	}
	return append(symbols, sequent.Symbol{Name: otherConstant})
}

// complement returns patterns for the tuples of terms that match none of the rows.
// Over a, b and f, the row f(a) leaves a, b, f(b) and f(f(?1)).
func complement(ctx context.Context, symbols []sequent.Symbol, rows [][]*sequent.Term, width int) (left [][]*sequent.Term) {
	anyTerms := func(n int) []*sequent.Term { return slices.Repeat([]*sequent.Term{anyTerm()}, n) }
	switch {
	case len(rows) == 0:
		return [][]*sequent.Term{anyTerms(width)}
	case width == 0 || work.Poll(ctx, len(symbols)) != nil:
		return nil
	}
	if !slices.ContainsFunc(rows, func(row []*sequent.Term) bool { return row[0].Kind() != sequent.Open }) {
		var rests [][]*sequent.Term
		for _, row := range rows {
			rests = append(rests, row[1:])
		}
		for _, rest := range complement(ctx, symbols, rests, width-1) {
			left = append(left, append(anyTerms(1), rest...))
		}
		return left
	}
	for _, symbol := range symbols {
		var inner [][]*sequent.Term // the rows that begin with the symbol, with its arguments in its place
		for _, row := range rows {
			args := anyTerms(symbol.Arity)
			switch first := row[0]; {
			case first.Kind() == sequent.Open:
			case first.Name() != symbol.Name || first.Arity() != symbol.Arity:
				continue
			default:
				for i := range args {
					args[i] = first.Arg(i)
				}
			}
			inner = append(inner, append(args, row[1:]...))
		}
		for _, row := range complement(ctx, symbols, inner, width-1+symbol.Arity) {
			left = append(left, append([]*sequent.Term{sequent.Apply(symbol.Name, row[:symbol.Arity]...)}, row[symbol.Arity:]...))
		}
	}
	return left
}

// allowance returns the hypothesis that lets a binder take the terms of a pattern.
func (r *root) allowance(binder string, pattern *sequent.Term) *sequent.Formula {
	var conditions []*sequent.Formula
	variables := 0
	t := sequent.Leaves(func(leaf *sequent.Term) *sequent.Term {
		if leaf.Kind() != sequent.Open && leaf.Name() != eigenPredicate {
			return leaf
		}
		variable := sequent.Variable(variables)
		variables++
		if leaf.Kind() != sequent.Open {
			conditions = append(conditions, sequent.Atomic(sequent.Apply(eigenPredicate, variable)))
		}
		return variable
	})(pattern)
	f := sequent.Atomic(sequent.Apply(allowedPredicate+binder, t))
	if conditions != nil {
		f = sequent.Join(sequent.Implies, derive.Chain(sequent.And, conditions), f)
	}
	for range variables {
		f = sequent.Quantify(sequent.Forall, "term", f)
	}
	if variables > 0 && rules.Standard(r.proof.Logic()).HasTwoArrows() { // there a ∀ lasts into later worlds only under ⊃
		f = sequent.Join(sequent.Supset, sequent.Top(), f)
	}
	return f
}
