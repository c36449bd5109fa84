package superposition

import (
	"math/bits"
	"slices"
)

type literal struct {
	atom     term
	negative bool
}

type state uint8

const (
	unqueued state = iota
	// A passive clause is in the queues.
	passive
	// An active clause has met every other active one, and is in the indexes.
	active
	// A locked clause is set aside while it does not hold, or is not needed, in the case at hand.
	locked
	deleted
)

// A clause is a disjunction of literals.
type clause struct {
	literals []literal
	// premises are the instances of other clauses from which it follows without any further instance.
	premises []premise
	input    *input
	// conditions are the cases in which it holds.
	conditions conditions
	// parents made it by an inference. If one of them is deleted before it is active, it is not needed.
	parents   [2]*clause
	variables uint64
	features  uint64 // see featuresOf
	eligible  []int32
	weight    int32
	depth     int32 // in inferences from the input
	state     state
	fromGoal  bool
}

// A premise gives the variables of a clause, lowest first, values in the variables of the conclusion.
// Without values, they stay as they are.
type premise struct {
	clause *clause
	values []term
}

func (c *clause) valuesFrom(value func(variable term) term) []term {
	values := make([]term, 0, bits.OnesCount64(c.variables))
	for rest := c.variables; rest != 0; rest &= rest - 1 {
		values = append(values, value(term(bits.TrailingZeros64(rest))))
	}
	return values
}

// spread undoes valuesFrom: it returns a value for every variable, and other for those that c lacks.
func (c *clause) spread(values []term, other term) []term {
	byVariable := slices.Repeat([]term{other}, maxVariables)
	for i, rest := 0, c.variables; rest != 0; i, rest = i+1, rest&(rest-1) {
		byVariable[bits.TrailingZeros64(rest)] = values[i]
	}
	return byVariable
}

// clauseWork is what making a clause costs, beside its terms.
const clauseWork = 20

func (b *bank) newClause(literals []literal, premises ...premise) *clause {
	b.work += clauseWork
	c := &clause{literals: slices.Clone(literals), premises: slices.Clone(premises)}
	for _, l := range literals {
		c.variables |= b.variables(l.atom)
		c.weight = min(c.weight+int32(b.weight(l.atom)), maxWeight)
	}
	for _, from := range premises {
		c.conditions = c.conditions.union(from.clause.conditions)
		c.fromGoal = c.fromGoal || from.clause.fromGoal
	}
	return c
}

// newVersion returns a clause that is to replace the first of its premises.
func (b *bank) newVersion(literals []literal, premises ...premise) *clause {
	c, old := b.newClause(literals, premises...), premises[0].clause
	c.parents, c.depth = old.parents, old.depth
	return c
}

func (c *clause) isOrphan() bool {
	return c.parents[0] != nil && (c.parents[0].state == deleted || c.parents[1].state == deleted)
}

func (b *bank) isRewriteRule(c *clause) bool {
	return len(c.literals) == 1 && !c.literals[0].negative && b.isEquation(c.literals[0].atom)
}

// featuresOf returns a Bloom filter of the symbols in t. An instance of t has all of its bits.
func (b *bank) featuresOf(t term) uint64 {
	if t.isVariable() {
		return 0
	}
	b.work++
	features := uint64(1) << (b.head(t) % 64)
	for _, arg := range b.args(t) {
		features |= b.featuresOf(arg)
	}
	return features
}
