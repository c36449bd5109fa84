package lambda

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/gentzen/gentzen/internal/calculi"
	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// ErrNotLJ is the error for a proof in LK or FO⊃.
var ErrNotLJ = errors.New("only a proof in LJ has a lambda term")

// A value is what a hypothesis stands for: a term, or a function that is worked out as soon as it gets its argument.
// G4ip's rules make such functions, and a λ in their place would leave a redex.
type value struct {
	term *Term
	call func(argument *Term) value
}

func (v value) applied(argument *Term) value {
	if v.call != nil {
		return v.call(argument)
	}
	return value{term: form(Apply, v.term, argument)}
}

// A goal is a node of the proof, with a value for each of its hypotheses.
type goal struct {
	*derive.Derivation
	scope
	values []value
	// isInLemma says that the node is not in the tree that the user sees.
	isInLemma bool
}

func (g goal) right() *sequent.Formula {
	if f := g.Goal.At(derive.Goal); f != nil {
		return f
	}
	return sequent.Bottom()
}

type extractor struct {
	names
	ctx      context.Context
	calculus *rules.Calculus
	stated   sequent.Sequent
	program  Program
	lemmas   map[*step.Lemma]lemma
	nodes    int
	holes    int
	err      error
}

// Of returns the term of a proof in LJ, finished or not. It stops if ctx ends.
func Of(ctx context.Context, p *prover.Proof) (*Program, error) {
	if !calculi.Rules(p.Calculus()).HasLambdaTerms() {
		return nil, ErrNotLJ
	}
	e := &extractor{
		names: names{map[string]bool{}, map[string]bool{}}, ctx: ctx,
		calculus: calculi.Rules(p.Calculus()), stated: p.Sequent(), lemmas: map[*step.Lemma]lemma{},
	}
	root := goal{Derivation: derivationOf(p.Root())}
	e.noteRoot(root.Goal)
	e.noteSteps(root.Derivation, map[string]int{})
	e.program.Hypotheses = e.assume(&root)
	term := e.term(root)
	if e.err != nil {
		return nil, e.err
	}
	e.program.Main.Type = root.right()
	e.program.Main.Term, e.program.Holes = tidy(term)
	return &e.program, nil
}

func derivationOf(n *prover.Node) *derive.Derivation {
	d := &derive.Derivation{Goal: n.Goal(), Step: n.Step()}
	for _, premise := range n.Premises() {
		d.Premises = append(d.Premises, derivationOf(premise))
	}
	return d
}

// assume gives each hypothesis a variable, and returns those that people see.
func (e *extractor) assume(g *goal) (variables []Typed) {
	for _, f := range g.Goal.Formulas(0) {
		if derive.IsGroup(f) {
			g.values = append(g.values, equalityAxioms(f))
			continue
		}
		variable := e.draw(&g.scope, alphabetFor(f)).use()
		g.values, variables = append(g.values, value{term: variable}), append(variables, Typed{variable, f})
	}
	return variables
}

func equalityAxioms(f *sequent.Formula) value { return value{term: form(Axiom).typed(f)} }

func (e *extractor) term(g goal) *Term {
	if e.err == nil {
		e.err = context.Cause(e.ctx)
	}
	if e.err != nil {
		return form(Unit)
	}
	if g.isInLemma {
		return e.byRule(g)
	}
	number := e.nodes
	e.nodes++
	t := e.byRule(g)
	t.nodes = append(t.nodes, number)
	return t
}

// premise returns the term of a premise, whose new hypotheses have the given values. A new hypothesis beyond those
// comes before them, and is a copy of the principal formula.
func (e *extractor) premise(g goal, number int, gained ...value) *Term {
	above := goal{Derivation: g.Premises[number], scope: g.scope, isInLemma: g.isInLemma}
	origins := e.calculus.SideHypotheses(g.Goal, g.Step, number, above.Goal)
	above.values = make([]value, above.Goal.Len(0))
	for i, f := range slices.Backward(above.Goal.Formulas(0)) {
		switch origin, isSide := origins[i]; {
		case isSide:
			above.values[i] = g.values[origin]
		case derive.IsGroup(f):
			above.values[i] = equalityAxioms(f)
		case len(gained) > 0:
			above.values[i], gained = gained[len(gained)-1], gained[:len(gained)-1]
		default:
			above.values[i] = g.values[g.Step.At.Index]
		}
	}
	return e.term(above)
}

// assuming returns a variable for the new hypothesis of a premise, and the premise's term.
func (e *extractor) assuming(g goal, number int, f *sequent.Formula) (*Binder, *Term) {
	x := e.draw(&g.scope, alphabetFor(f))
	return x, e.premise(g, number, value{term: x.use()})
}

// sharing names a term for what follows. tidy drops the name unless it is needed.
func (e *extractor) sharing(g goal, t *Term, f *sequent.Formula, rest func(g goal, name *Term) *Term) *Term {
	x := e.draw(&g.scope, results)
	return form(Share, t, rest(g, x.use())).binding(x).typed(g.formula(f))
}

// written returns a value of the given type as a term, which is the caller's own to mark.
func (e *extractor) written(s scope, v value, f *sequent.Formula) *Term {
	if v.call == nil {
		return new(*v.term)
	}
	f = f.Unfold(sequent.LJ)
	x := e.draw(&s, alphabetFor(f.Left()))
	return form(Lambda, e.written(s, v.call(x.use()), f.Right())).binding(x)
}

// hypothesis returns the term of the first hypothesis that equals f.
func (e *extractor) hypothesis(g goal, f *sequent.Formula) *Term {
	at, isThere := g.Goal.Find(0, f)
	if !isThere {
		e.err = fmt.Errorf("the goal lacks a formula that %s needs", g.Step.Rule)
		return form(Unit)
	}
	return e.written(g.scope, g.values[at.Index], f)
}

func (e *extractor) hole(g goal) *Term {
	e.holes++
	hole := &Term{Kind: Hole, Type: g.formula(g.right()), Number: e.holes}
	seen := map[*Term]bool{}
	for _, h := range e.program.Hypotheses {
		seen[h.Term] = true
	}
	for i, f := range g.Goal.Formulas(0) {
		if v := g.values[i]; !derive.IsGroup(f) && !seen[v.term] {
			hole.Context = append(hole.Context, Typed{e.written(g.scope, v, f), g.formula(f)})
			seen[v.term] = v.term != nil
		}
	}
	return hole
}
