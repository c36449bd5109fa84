package congruence

import (
	"slices"

	"github.com/gentzen/gentzen/sequent"
)

// An Inference is an instance of one axiom of equality. Its premises and its conclusion are atoms.
type Inference struct {
	// Axiom is its place in the folded hypothesis, and Terms are for its variables, outermost first.
	Axiom      int
	Terms      []*sequent.Term
	Premises   []*sequent.Term
	Conclusion *sequent.Term
}

// Infer returns inferences that lead from the given atoms to the wanted one, each after those that it needs.
// It returns false if the atom does not follow.
func (laws *Laws) Infer(given []*sequent.Term, wanted *sequent.Term) ([]Inference, bool) {
	in := &inferrer{Closure: New(laws), known: map[uint64]bool{}}
	goal := in.Atom(wanted)
	for _, atom := range given {
		in.known[atom.Hash()] = true
		in.Assume(in.Atom(atom), true)
	}
	switch n := in.nodes[goal]; {
	case n.root != True:
		return nil, false
	case n.isEquation:
		in.equate(n.args[0], n.args[1])
	default:
		path := in.path(True, goal)
		in.transfer(path[0].b, goal)
	}
	return in.inferences, true
}

type inferrer struct {
	*Closure
	known      map[uint64]bool
	inferences []Inference
}

func equals(s, t *sequent.Term) *sequent.Term { return sequent.Apply(sequent.Equals, s, t) }

func (in *inferrer) infer(axiom int, terms []*sequent.Term, conclusion *sequent.Term, premises ...*sequent.Term) {
	if !in.known[conclusion.Hash()] {
		in.known[conclusion.Hash()] = true
		in.inferences = append(in.inferences, Inference{axiom, terms, premises, conclusion})
	}
}

// path returns the edges that lead from a to b.
func (c *Closure) path(a, b Node) []equality {
	var up, down []equality
	ancestor := c.commonAncestor(a, b)
	for ; a != ancestor; a = c.nodes[a].edge.to {
		up = append(up, equality{a, c.nodes[a].edge.to, c.nodes[a].edge.reason})
	}
	for ; b != ancestor; b = c.nodes[b].edge.to {
		down = append(down, equality{c.nodes[b].edge.to, b, c.nodes[b].edge.reason})
	}
	slices.Reverse(down)
	return append(up, down...)
}

// equate infers a = b, and returns that atom.
func (in *inferrer) equate(a, b Node) *sequent.Term {
	start := in.nodes[a].term
	wanted := equals(start, in.nodes[b].term)
	if a == b {
		in.infer(reflexivity, []*sequent.Term{start}, wanted)
	}
	if in.known[wanted.Hash()] {
		return wanted
	}
	for _, e := range in.path(a, b) {
		from, to := in.nodes[e.a].term, in.nodes[e.b].term
		if e.reason == equalArguments {
			in.replaceArguments(e.a, e.b, func(r replacement) {
				in.infer(r.axiom, r.terms, equals(r.before, r.after), r.equation)
				in.extend(start, r.before, r.after)
			})
			continue
		}
		in.infer(symmetry, []*sequent.Term{to, from}, equals(from, to), equals(to, from))
		in.extend(start, from, to)
	}
	return wanted
}

// extend infers start = to from start = from and from = to.
func (in *inferrer) extend(start, from, to *sequent.Term) {
	if !start.Equal(to) {
		terms := []*sequent.Term{start, from, to}
		in.infer(transitivity, terms, equals(start, to), equals(start, from), equals(from, to))
	}
}

// transfer infers the atom b from the atom a, whose arguments are equal to its own.
func (in *inferrer) transfer(a, b Node) {
	in.replaceArguments(a, b, func(r replacement) { in.infer(r.axiom, r.terms, r.after, r.equation, r.before) })
}

// A replacement changes one argument of a term or atom by an equation, as an axiom with the terms allows.
type replacement struct {
	axiom                   int
	terms                   []*sequent.Term
	equation, before, after *sequent.Term
}

// replaceArguments turns a into b, one argument at a time.
func (in *inferrer) replaceArguments(a, b Node, visit func(replacement)) {
	from, to := in.nodes[a], in.nodes[b]
	args := make([]*sequent.Term, len(from.args))
	for i := range args {
		args[i] = from.term.Arg(i)
	}
	before := from.term
	for i := range args {
		if from.args[i] == to.args[i] {
			continue
		}
		terms := slices.Concat([]*sequent.Term{args[i], to.term.Arg(i)}, args[:i], args[i+1:])
		args[i] = to.term.Arg(i)
		after := sequent.Apply(before.Name(), args...)
		visit(replacement{int(from.symbol) + i, terms, in.equate(from.args[i], to.args[i]), before, after})
		before = after
	}
}
