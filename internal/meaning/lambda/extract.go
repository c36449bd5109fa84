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
	return value{term: newTerm(Apply, v.term, argument)}
}

// A judgement is a node of the proof, with a value for each of its hypotheses.
type judgement struct {
	*derive.Derivation
	scope
	values []value
	// isInLemma says that the node is not in the tree that the user sees.
	isInLemma bool
}

func (g judgement) right() *sequent.Formula {
	if f := g.Goal.At(derive.Goal); f != nil {
		return f
	}
	return sequent.Bottom()
}

type extractor struct {
	symbolTable
	ctx       context.Context
	calculus  *rules.Calculus
	stated    sequent.Sequent
	program   Program
	lemmas    map[*step.Lemma]lemma
	nodeCount int
	holes     int
	err       error
}

// Of returns the term of a proof in LJ, finished or not. It stops if ctx ends.
func Of(ctx context.Context, p *prover.Proof) (*Program, error) {
	if !calculi.Rules(p.Calculus()).HasLambdaTerms() {
		return nil, ErrNotLJ
	}
	e := &extractor{
		symbolTable: symbolTable{map[string]bool{}, map[string]bool{}}, ctx: ctx,
		calculus: calculi.Rules(p.Calculus()), stated: p.Sequent(), lemmas: map[*step.Lemma]lemma{},
	}
	root := judgement{Derivation: derivationOf(p.Root())}
	e.noteRoot(root.Goal)
	e.noteSteps(root.Derivation, map[string]int{})
	e.program.Hypotheses = e.assume(&root)
	term := e.term(root)
	if e.err != nil {
		return nil, e.err
	}
	e.program.Main.Type = root.right()
	e.program.Main.Term, e.program.Holes = inlineLets(term)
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
func (e *extractor) assume(g *judgement) (variables []Typed) {
	for _, f := range g.Goal.Formulas(0) {
		if derive.IsEqualityAxioms(f) {
			g.values = append(g.values, equalityAxioms(f))
			continue
		}
		variable := e.freshBinder(&g.scope, sortFor(f)).variable()
		g.values, variables = append(g.values, value{term: variable}), append(variables, Typed{variable, f})
	}
	return variables
}

func equalityAxioms(f *sequent.Formula) value { return value{term: newTerm(Axiom).withType(f)} }

func (e *extractor) term(g judgement) *Term {
	if e.err == nil {
		e.err = context.Cause(e.ctx)
	}
	if e.err != nil {
		return newTerm(Unit)
	}
	if g.isInLemma {
		return e.byRule(g)
	}
	number := e.nodeCount
	e.nodeCount++
	t := e.byRule(g)
	t.proofNodes = append(t.proofNodes, number)
	return t
}

// premise returns the term of a premise, whose new hypotheses have the given values. A new hypothesis beyond those
// comes before them, and is a copy of the principal formula.
func (e *extractor) premise(g judgement, number int, gained ...value) *Term {
	above := judgement{Derivation: g.Premises[number], scope: g.scope, isInLemma: g.isInLemma}
	origins := e.calculus.SideHypotheses(g.Goal, g.Step, number, above.Goal)
	above.values = make([]value, above.Goal.Len(0))
	for i, f := range slices.Backward(above.Goal.Formulas(0)) {
		switch origin, isSide := origins[i]; {
		case isSide:
			above.values[i] = g.values[origin]
		case derive.IsEqualityAxioms(f):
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
func (e *extractor) assuming(g judgement, number int, f *sequent.Formula) (*Binder, *Term) {
	x := e.freshBinder(&g.scope, sortFor(f))
	return x, e.premise(g, number, value{term: x.variable()})
}

// letBound names a term for what follows. inlineLets drops the name unless it is needed.
func (e *extractor) letBound(g judgement, t *Term, f *sequent.Formula, rest func(g judgement, name *Term) *Term) *Term {
	x := e.freshBinder(&g.scope, results)
	return newTerm(Share, t, rest(g, x.variable())).withBinders(x).withType(g.formula(f))
}

// reify returns a value of the given type as a new term, so that the caller may note proof nodes on it.
// A function becomes a λ: it is called on a new variable.
func (e *extractor) reify(s scope, v value, f *sequent.Formula) *Term {
	if v.call == nil {
		return new(*v.term)
	}
	f = f.Unfold(sequent.LJ)
	x := e.freshBinder(&s, sortFor(f.Left()))
	return newTerm(Lambda, e.reify(s, v.call(x.variable()), f.Right())).withBinders(x)
}

// hypothesis returns the term of the first hypothesis that equals f.
func (e *extractor) hypothesis(g judgement, f *sequent.Formula) *Term {
	at, isThere := g.Goal.Find(0, f)
	if !isThere {
		e.err = fmt.Errorf("the goal lacks a formula that %s needs", g.Step.Rule)
		return newTerm(Unit)
	}
	return e.reify(g.scope, g.values[at.Index], f)
}

func (e *extractor) hole(g judgement) *Term {
	e.holes++
	hole := &Term{Kind: Hole, Type: g.formula(g.right()), Number: e.holes}
	seen := map[*Term]bool{}
	for _, h := range e.program.Hypotheses {
		seen[h.Term] = true
	}
	for i, f := range g.Goal.Formulas(0) {
		if v := g.values[i]; !derive.IsEqualityAxioms(f) && !seen[v.term] {
			hole.Context = append(hole.Context, Typed{e.reify(g.scope, v, f), g.formula(f)})
			seen[v.term] = v.term != nil
		}
	}
	return hole
}
