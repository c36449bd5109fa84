package superposition

import (
	"context"
	"encoding/binary"
	"slices"

	"github.com/gentzen/gentzen/internal/engine/ground"
	"github.com/gentzen/gentzen/sequent"
)

// Instances are ground instances of a goal's formulas.
type Instances struct {
	bank   *bank
	inputs []premise
}

// Len returns how many clauses they are.
func (in Instances) Len() int { return len(in.inputs) }

// Suggest hands the instances over. It stops early if ctx ends.
func (in Instances) Suggest(ctx context.Context, to ground.InstanceSink) {
	r := &instanceReader{in.bank, to, map[term]*sequent.Term{}}
	for i := 0; i < len(in.inputs) && ctx.Err() == nil; i++ {
		r.suggest(in.inputs[i].clause.input, in.inputs[i].values)
	}
}

// Instances returns those of the proof that Run has found. Classically, and with the laws of equality,
// they are enough to prove the goal. It returns false if they are too many or too large to write out.
func (p *Prover) Instances() (Instances, bool) { return p.groundRefutation(nil) }

func (p *Prover) groundRefutation(lemmas map[*clause]*clause) (Instances, bool) {
	g := newGrounder(p.bank, lemmas)
	for _, c := range p.refutation {
		g.visit(c, c.valuesFrom(func(term) term { return g.anything }))
	}
	return g.Instances, !g.tooLarge
}

const (
	maxInstances      = 20_000
	maxInstanceWeight = 1000
)

// A grounder walks from the end of a proof to its inputs, and gives every variable a value on the way.
type grounder struct {
	Instances
	anything term
	// lemmas has, for each clause that is proved apart, the input that stands for it.
	lemmas   map[*clause]*clause
	seen     map[instanceKey]bool
	tooLarge bool
}

type instanceKey struct {
	clause *clause
	values string
}

func newGrounder(b *bank, lemmas map[*clause]*clause) *grounder {
	return &grounder{Instances{bank: b}, b.apply(anySymbol), lemmas, map[instanceKey]bool{}, false}
}

func (g *grounder) visit(c *clause, values []term) {
	var encoded []byte
	for _, t := range values {
		encoded = binary.LittleEndian.AppendUint32(encoded, uint32(t))
		g.tooLarge = g.tooLarge || g.bank.weight(t) > maxInstanceWeight
	}
	if lemma := g.lemmas[c]; lemma != nil {
		c = lemma
	}
	key := instanceKey{c, string(encoded)}
	if g.tooLarge || g.seen[key] {
		return
	}
	g.seen[key] = true
	g.tooLarge = len(g.seen) > maxInstances
	if c.input != nil {
		g.inputs = append(g.inputs, premise{c, values})
	}
	byVariable := c.spread(values, g.anything)
	for _, from := range c.premises {
		open := from.values
		if open == nil {
			open = from.clause.valuesFrom(func(v term) term { return v })
		}
		closed := make([]term, len(open))
		for i, t := range open {
			closed[i] = g.bank.substitute(t, byVariable)
		}
		g.visit(from.clause, closed)
	}
}

// An instanceReader turns ground terms into those of the sequent, with an eigenvariable for each Skolem term.
type instanceReader struct {
	*bank
	to    ground.InstanceSink
	known map[term]*sequent.Term
}

// An assignment gives the variables of some quantifiers ground values.
type assignment struct {
	quantifiers []*quantifier
	values      []term
}

func (r *instanceReader) suggest(in *input, values []term) {
	a := assignment{in.variables, values}
	for _, q := range slices.Backward(in.instantiated) {
		r.to.Suggest(r.formula(q, a), r.value(q, a))
	}
}

func (r *instanceReader) formula(q *quantifier, a assignment) *sequent.Formula {
	return q.formula.Close(func(index int) *sequent.Term { return r.value(q.outer.out(index), a) })
}

func (r *instanceReader) value(q *quantifier, a assignment) *sequent.Term {
	if q.skolem == nil {
		return r.read(r.lookUp(q, a))
	}
	args := make([]term, len(q.skolem.dependsOn))
	for i, outer := range q.skolem.dependsOn {
		args[i] = r.lookUp(outer, a)
	}
	return r.read(r.apply(q.skolem.symbol, args...))
}

func (r *instanceReader) lookUp(q *quantifier, a assignment) term {
	if i := slices.Index(a.quantifiers, q); i >= 0 {
		return a.values[i]
	}
	return r.apply(anySymbol)
}

func (r *instanceReader) read(t term) *sequent.Term {
	if known := r.known[t]; known != nil {
		return known
	}
	var result *sequent.Term
	switch info := r.symbols[r.head(t)]; {
	case r.head(t) == anySymbol:
		result = r.to.AnyTerm()
	case info.witness != nil:
		result = r.to.Witness(r.formula(info.witness, assignment{info.witness.skolem.dependsOn, r.args(t)}))
	default:
		args := make([]*sequent.Term, info.arity)
		for i, arg := range r.args(t) {
			args[i] = r.read(arg)
		}
		result = sequent.Apply(info.name, args...)
	}
	r.known[t] = result
	return result
}
