// Package document holds the one tree that the exports are written from: a proof with every sequent worked out, its
// lemmas, its labels and its notes. It knows no format.
package document

import (
	"context"
	"fmt"
	"slices"

	"github.com/gentzen/gentzen/internal/calculi"
	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/calculus"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// A Node is a sequent with its step and its premises.
type Node = derive.Derivation

// A Section is the main tree, which has no name, or the proof of a lemma.
type Section struct {
	Name string
	Root *Node
}

// A Document is a proof that is ready to be written. The trees are its own copies, so it may change them.
type Document struct {
	Options
	Proof    *prover.Proof
	Calculus *calculus.Calculus
	Notation syntax.Notation
	// Sections has the main tree first.
	Sections []Section

	lemmas map[*step.Lemma]string
	// joined are the further steps that a node's double line stands for.
	joined map[*Node][]*Node
	// showsEquality says that the sequents have the hypothesis that holds the equality axioms.
	showsEquality bool
	// continued are the leaves that the proof goes on from, though this document does not.
	continued []sequent.Sequent
}

// New returns a proof as a person reads it. It stops if ctx ends.
func New(ctx context.Context, p *prover.Proof, n syntax.Notation, o Options) (*Document, error) {
	d, err := derived(ctx, p, n, o)
	if err != nil {
		return nil, err
	}
	d.hideEquality(worksOnEquality)
	if calculi.Rules(d.Calculus).JoinsStructural() && !o.Primitive {
		d.joinStructural(d.Sections[0].Root)
	}
	d.eachNode(unnumberBinder)
	return d, nil
}

// ForChecker returns a proof as another program replays it: in ASCII, with every step on its own, and with the
// equality axioms in sight if a step takes one of them.
func ForChecker(ctx context.Context, p *prover.Proof, o Options) (*Document, error) {
	d, err := derived(ctx, p, syntax.ASCII, o)
	if err != nil {
		return nil, err
	}
	d.hideEquality(func(n *Node) bool { return n.Step.Rule == step.Equality || worksOnEquality(n) })
	return d, nil
}

// OfStep returns the primitive rules that the step at a path stands for.
func OfStep(p *prover.Proof, path prover.Path, notation syntax.Notation) *Document {
	d := &Document{Primitive: true, Full: true, Notation: notation}
	d.Calculus = calculus.Standard(p.Logic()) // the screen puts in the signs
	n := p.At(path)
	for _, premise := range n.Premises() {
		if !premise.IsOpen() {
			d.continued = append(d.continued, premise.Goal())
		}
	}
	deriver := calculi.Rules(p.Calculus()).Deriver(context.Background())
	d.Sections = []Section{{Root: deriver.Derive(n.Goal(), &step.Plan{Step: n.Step()}, true)}}
	return d
}

// derived writes out the main tree, and then each lemma in the order of its first use.
func derived(ctx context.Context, p *prover.Proof, n syntax.Notation, o Options) (*Document, error) {
	d := &Document{
		Options: o, Proof: p, Calculus: p.Calculus(), Notation: n,
		lemmas: map[*step.Lemma]string{}, joined: map[*Node][]*Node{},
	}
	deriver := calculi.Rules(p.Calculus()).Deriver(ctx)
	var queue []*step.Lemma
	var findLemmas func(*Node)
	findLemmas = func(n *Node) {
		if lemma := n.Step.Lemma; lemma != nil && d.lemmas[lemma] == "" {
			d.lemmas[lemma], queue = fmt.Sprintf("L%d", len(queue)+1), append(queue, lemma)
		}
		for _, premise := range n.Premises {
			findLemmas(premise)
		}
	}
	d.Sections = []Section{{Root: deriver.Derive(p.Root().Goal(), p.Root().Plan(), o.Primitive)}}
	for i := 0; deriver.Err() == nil; i++ {
		findLemmas(d.Sections[i].Root)
		if i == len(queue) {
			break
		}
		lemma := queue[i]
		d.Sections = append(d.Sections, Section{d.lemmas[lemma], deriver.Derive(lemma.Goal, lemma.Plan, o.Primitive)})
	}
	return d, deriver.Err()
}

// eachNode visits the nodes of every section, from the root up and from left to right.
func (d *Document) eachNode(visit func(*Node)) {
	for _, s := range d.Sections {
		for stack := []*Node{s.Root}; len(stack) > 0; {
			n := stack[len(stack)-1]
			stack = stack[:len(stack)-1]
			visit(n)
			for _, premise := range slices.Backward(n.Premises) {
				stack = append(stack, premise)
			}
		}
	}
}

// IsOpenGoal reports whether a node has no step, here or in the rest of the proof.
func (d *Document) IsOpenGoal(n *Node) bool {
	return n.Step.Rule == "" && !slices.ContainsFunc(d.continued, n.Goal.Equal)
}

// LemmaName returns the name of the section that proves the lemma which a node uses, such as L1, or "".
func (d *Document) LemmaName(n *Node) string { return d.lemmas[n.Step.Lemma] }
