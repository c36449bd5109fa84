package connect

import (
	"slices"

	"github.com/gentzen/gentzen/internal/engine/ground"
	"github.com/gentzen/gentzen/sequent"
)

type instanceReader struct {
	*prover
	ground.InstanceSink
	known map[termCopy]*sequent.Term
}

func (p *prover) suggest(to ground.InstanceSink) {
	r := &instanceReader{p, to, map[termCopy]*sequent.Term{}}
	for _, c := range p.copies {
		for _, scope := range c.clause.scopes {
			r.instances(scope, c)
		}
	}
}

// instances suggests the instances of the quantifiers from the outermost down to q, and returns their terms in that order.
func (r *instanceReader) instances(q *quantifier, c clauseCopy) []*sequent.Term {
	if q == nil {
		return nil
	}
	outer := r.instances(q.outer, c)
	f := q.formula.Close(func(index int) *sequent.Term { return outer[len(outer)-1-index] })
	if q.opens {
		return append(outer, r.Witness(f))
	}
	t := r.AnyTerm()
	if own, occurs := c.clause.variables[q.value.variable]; occurs {
		t = r.read(termCopy{&term{symbol: isVariable, variable: own}, c.base})
	}
	r.Suggest(f, t)
	return append(outer, t)
}

func (r *instanceReader) read(u termCopy) *sequent.Term {
	u = r.resolve(u)
	if u.symbol == isVariable {
		return r.AnyTerm()
	}
	if r.known[u] != nil {
		return r.known[u]
	}
	args := make([]*sequent.Term, len(u.args))
	for i, arg := range u.args {
		args[i] = r.read(termCopy{arg, u.base})
	}
	s := r.symbols[u.symbol]
	r.known[u] = sequent.Apply(s.name, args...)
	if s.skolemOf != nil {
		loose := s.skolemOf.formula.Loose()
		r.known[u] = r.Witness(s.skolemOf.formula.Close(func(index int) *sequent.Term { return args[slices.Index(loose, index)] }))
	}
	return r.known[u]
}
