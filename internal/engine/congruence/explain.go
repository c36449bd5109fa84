package congruence

// Each merge puts an edge between the two nodes that caused it. So the edges of a class form a tree, and the one path
// between two of its members says why they are equal. Later merges do not change that path.

// A reason is the atom whose assumption made two nodes equal, or one of the constants below.
type reason Node

const (
	equalArguments reason = -1 - iota // f(a) and f(b), where a = b
	swappedSides                      // a = b and d = c, where a = c and b = d
	equalSides                        // a = b and True
)

type proofEdge struct {
	to     Node
	reason reason
}

// connect links e.a to e.b, after turning the edges of its tree towards e.a.
func (c *Closure) connect(e equality) {
	turned := proofEdge{e.b, e.reason}
	for n := e.a; n != none; {
		old := c.nodes[n].edge
		c.nodes[n].edge = turned
		n, turned = old.to, proofEdge{n, old.reason}
	}
}

func (c *Closure) disconnect(a, b Node) {
	if c.nodes[a].edge.to != b {
		a = b
	}
	c.nodes[a].edge.to = none
}

// commonAncestor returns the node at which the edges from two members of a class come together.
func (c *Closure) commonAncestor(a, b Node) Node {
	c.stamp++
	for ; a != none; a = c.nodes[a].edge.to {
		c.nodes[a].onPath = c.stamp
	}
	for c.nodes[b].onPath != c.stamp {
		b = c.nodes[b].edge.to
	}
	return b
}

// Why appends the assumed atoms that put an atom in the class of True or False.
func (c *Closure) Why(atom Node, assumed []Node) []Node {
	x := c.newExplanation(assumed)
	x.equal(atom, c.Class(atom))
	return x.assumed
}

// WhyInconsistent appends the assumed atoms that contradict each other. Exactly one was assumed to fail.
func (c *Closure) WhyInconsistent(assumed []Node) []Node {
	x := c.newExplanation(assumed)
	x.equal(c.conflict.a, c.Class(c.conflict.a))
	x.step(*c.conflict)
	x.equal(c.conflict.b, c.Class(c.conflict.b))
	return x.assumed
}

type explanation struct {
	*Closure
	id      int32
	assumed []Node
}

func (c *Closure) newExplanation(assumed []Node) explanation {
	c.stamp++
	return explanation{c, c.stamp, assumed}
}

func (x *explanation) equal(a, b Node) {
	if a == b {
		return
	}
	ancestor := x.commonAncestor(a, b)
	for _, n := range [...]Node{a, b} {
		for ; n != ancestor; n = x.nodes[n].edge.to {
			if from := &x.nodes[n]; from.edgeReported != x.id {
				from.edgeReported = x.id
				x.step(equality{n, from.edge.to, from.edge.reason})
			}
		}
	}
}

func (x *explanation) step(e equality) {
	x.Work++
	a, b := x.nodes[max(e.a, e.b)].args, x.nodes[min(e.a, e.b)].args // True, if it is one of them, is the lesser
	switch e.reason {
	case equalArguments:
		for i := range a {
			x.equal(a[i], b[i])
		}
	case swappedSides:
		x.equal(a[0], b[1])
		x.equal(a[1], b[0])
	case equalSides:
		x.equal(a[0], a[1])
	default:
		x.assumed = append(x.assumed, Node(e.reason))
	}
}
