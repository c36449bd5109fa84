package superposition

import "math/bits"

// A heuristic says how soon a passive clause should have its turn: the lower, the sooner.
type heuristic uint8

const (
	byAge heuristic = iota
	byWeight
	// byGoalSymbols makes the symbols of the goal light.
	byGoalSymbols
	// byGoalDescent makes the clauses that descend from the goal light.
	byGoalDescent
	// byDepth adds to the weight for each inference that the clause is from the input.
	byDepth
	heuristics
)

// maxPriority is shared by all heavier clauses.
const maxPriority = 2000

func (p *Prover) priority(c *clause, by heuristic) int {
	comesFirst := c.depth == 0 && (c.fromGoal || !p.strategy.hypothesesWait)
	if by == byAge || comesFirst {
		return 0
	}
	weight := int(c.weight)
	switch by {
	case byGoalSymbols:
		weight = 0
		for _, l := range c.literals {
			weight += p.weightBesideGoal(l.atom)
		}
	case byGoalDescent:
		if !c.fromGoal {
			weight *= 4
		}
	case byDepth:
		weight += 4 * int(c.depth)
	}
	if p.strategy.favoursGround && c.variables != 0 {
		weight *= 2
	}
	// Each variable makes a clause unify with more, and so more prolific.
	return min(weight+2*bits.OnesCount64(c.variables), maxPriority)
}

func (b *bank) weightBesideGoal(t term) int {
	if t.isVariable() {
		return 2
	}
	b.work++
	weight := 4
	if b.symbols[b.head(t)].inGoal {
		weight = 1
	}
	for _, arg := range b.args(t) {
		weight += b.weightBesideGoal(arg)
	}
	return weight
}

// A queue holds clauses by priority, and those of one priority oldest first.
// A clause that has left by another queue stays until it comes to the front.
type queue struct {
	buckets [][]*clause
	lowest  int
}

func (q *queue) push(c *clause, priority int) {
	for len(q.buckets) <= priority {
		q.buckets = append(q.buckets, nil)
	}
	q.buckets[priority], q.lowest = append(q.buckets[priority], c), min(q.lowest, priority)
}

func (q *queue) pop() *clause {
	for ; q.lowest < len(q.buckets); q.lowest++ {
		for bucket := &q.buckets[q.lowest]; len(*bucket) > 0; {
			c := (*bucket)[0]
			*bucket = (*bucket)[1:]
			if c.state == passive && !c.isOrphan() {
				return c
			}
		}
	}
	return nil
}

func (p *Prover) enqueue(c *clause) {
	switch {
	case len(c.literals) > 0:
		c.state = passive
		p.queued++
		for by, turns := range p.strategy.turns {
			if turns > 0 {
				p.queues[by].push(c, p.priority(c, heuristic(by)))
			}
		}
	case len(c.conditions) > 0:
		p.addSplit(c, nil)
	case p.refutation == nil:
		p.refutation = []*clause{c}
	}
}

// nextGiven takes a clause from the queue whose turn it is. It returns nil if no clause waits.
func (p *Prover) nextGiven() *clause {
	for p.turnsLeft == 0 {
		p.heuristic = (p.heuristic + 1) % heuristics
		p.turnsLeft = p.strategy.turns[p.heuristic]
	}
	p.turnsLeft--
	return p.queues[p.heuristic].pop()
}
