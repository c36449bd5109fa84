package worlds

import (
	"slices"

	"github.com/gentzen/gentzen/internal/equation"
	"github.com/gentzen/gentzen/sequent"
)

// A caseTree is the body of a block, reduced to how it branches. It tells how many cases an instance would leave open:
// in a world with p(a), p(a) → q(a) ∨ r(a) leaves two, and with q(a) as well it is satisfied.
type caseTree struct {
	atom               *pattern
	denied, isEquation bool
	trigger            int // the place of the atom's first trigger in its block

	left, right *caseTree
	both, isIff bool
	fixed       int // for a leaf with no atom: its open cases
}

// A trigger is a piece of the body that gives values to variables, by matching the world's tuples of its kind.
type trigger struct {
	kind  tupleKind
	args  []*pattern
	slots uint64
}

// satisfied is the number of open cases of an instance that a world has no use for.
const satisfied = 1 << 20

// buildBody gives s a body that asks for one of the cases, and its triggers.
func (e *Engine) buildBody(s *block, cases []subformula) {
	b := caseTreeBuilder{Engine: e, block: s, made: map[subformula]*caseTree{}}
	s.body = b.build(cases[0])
	for _, p := range cases[1:] {
		s.body = &caseTree{left: s.body, right: b.build(p)}
	}
}

type caseTreeBuilder struct {
	*Engine
	*block
	made map[subformula]*caseTree
}

func (b caseTreeBuilder) build(p subformula) *caseTree {
	if s := b.made[p]; s != nil {
		return s
	}
	s := &caseTree{}
	switch f := p.Formula; f.Op() {
	case sequent.Atom:
		*s = b.atomLeaf(p)
		s.trigger, b.used = len(b.triggers), b.used|s.atom.slots
		b.noteCompounds(s.atom.args)
		if s.atom.slots != 0 {
			b.addTriggers(s)
		}
	case sequent.False, sequent.True:
		if p.Denied == (f.Op() == sequent.False) {
			s.fixed = satisfied
		}
	case sequent.Not:
		s = b.build(p.body())
	case sequent.Forall, sequent.Exists:
		s.fixed = 1
		for _, index := range f.Loose() {
			b.used |= 1 << (p.slots - 1 - index)
		}
	default:
		left, right, both := p.operands()
		s.left, s.right = b.build(left), b.build(right)
		s.both, s.isIff = both, f.Op() == sequent.Iff
	}
	b.made[p] = s
	return s
}

func (b caseTreeBuilder) noteCompounds(terms []*pattern) {
	for _, x := range terms {
		isKnown := func(other *pattern) bool { return other.key == x.key }
		if x.slot == notVariable && x.slots != 0 && !slices.ContainsFunc(b.compounds, isKnown) {
			b.compounds = append(b.compounds, x)
		}
		b.noteCompounds(x.args)
	}
}

func (e *Engine) atomLeaf(p subformula) caseTree {
	atom := p.Atom()
	isEquation := e.equality != nil && equation.IsAtom(atom)
	return caseTree{atom: e.compile(atom, p.slots), denied: p.Denied, isEquation: isEquation}
}

// addTriggers adds those of one atom of the body. They look for what contradicts it: in ∀x.(p(x) → q(x)), for a p that
// the world affirms and a q that it denies. For an equation they also look for the terms that it can rewrite.
func (b caseTreeBuilder) addTriggers(s *caseTree) {
	add := func(kind tupleKind, args ...*pattern) {
		t := trigger{kind: kind, args: args}
		for _, arg := range args {
			t.slots |= arg.slots
		}
		b.triggers = append(b.triggers, t)
	}
	contrary, args := tupleKind{s.atom.symbol, atomRole(!s.denied)}, s.atom.args
	switch {
	case !s.isEquation:
		add(contrary, args...)
	case !s.denied:
		add(contrary, args...)
		for _, side := range args {
			if side.slot == notVariable && side.slots != 0 {
				add(tupleKind{side.symbol, someTerm}, side)
			}
		}
	case args[0].slot == notVariable:
		add(tupleKind{args[0].symbol, someTerm}, args...)
	case args[1].slot == notVariable:
		add(tupleKind{args[1].symbol, someTerm}, args[1], args[0])
	default:
		add(contrary, args...)
	}
}
