package answers

import (
	"context"
	"slices"

	"github.com/gentzen/gentzen/answers/internal/schema"
	"github.com/gentzen/gentzen/internal/equation"
	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/limit"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// A ResultantList is the resultants to some depth, as schemas: those with the fewest goals and terms first.
type ResultantList struct {
	Resultants []Resultant
	// Depth is the depth that was reached; Reason says why, if that is less than was asked for.
	Depth  int
	Reason error
}

// maxResultants bounds one level of the search, since the next is many times larger.
const maxResultants = 60_000

// Resultants lists the resultants of all proofs of p's root up to the given
// height, made of the primitive rules without weakening and cut, and of =R and =L. They are the same in every calculus.
// Unless all is set, it keeps those that are minimal among them. progress, if set, sees each depth as it is finished.
func Resultants(ctx context.Context, p *prover.Proof, depth int, all bool, progress func(ResultantList)) ResultantList {
	u := &unfolder{ctx: ctx, seen: map[uint64]bool{}}
	index := &subsumptionIndex{ctx: ctx, all: all, calculus: p.Calculus()}
	level := []*prover.Proof{standardRoot(p)}
	var list ResultantList
	for reached := 0; ; reached++ {
		for _, q := range level {
			index.add(q)
		}
		list.Reason = context.Cause(ctx)
		if list.Reason != nil && reached > 0 {
			return list
		}
		list.Resultants, list.Depth = index.kept(), reached
		if progress != nil {
			progress(list)
		}
		if reached == depth {
			return list
		}
		level, list.Reason = u.next(level, reached)
		if list.Reason != nil {
			return list
		}
		if len(level) == 0 {
			list.Depth = depth
			return list
		}
	}
}

// An unfolder is Amato's top-down operator: it extends any of a proof's open goals by one rule each.
type unfolder struct {
	ctx  context.Context
	seen map[uint64]bool
	made []*prover.Proof
}

// next returns the new proofs of one more level. A goal that was left alone
// lower down needs no rule now: the proof that gave it that rule earlier has the same resultant.
func (u *unfolder) next(level []*prover.Proof, height int) ([]*prover.Proof, error) {
	u.made = nil
	for _, p := range level {
		var paths []prover.Path
		for path := range p.Goals() {
			if len(path) == height {
				paths = append(paths, path)
			}
		}
		u.extend(p, paths, height+1, false)
	}
	if len(u.made) > maxResultants {
		return nil, &limit.Reached{Kind: "resultant", Value: "60,000 at one depth"}
	}
	return u.made, context.Cause(u.ctx)
}

func (u *unfolder) extend(p *prover.Proof, paths []prover.Path, height int, changed bool) {
	switch {
	case len(u.made) > maxResultants || u.ctx.Err() != nil:
		return
	case len(paths) == 0:
		if key := stateKey(p, height); changed && !u.seen[key] {
			u.seen[key], u.made = true, append(u.made, p)
		}
		return
	}
	u.extend(p, paths[1:], height, changed)
	for _, s := range append(primitiveSteps(p.Logic(), p.At(paths[0]).Goal()), equalitySteps(p, paths[0])...) {
		if next, err := p.Apply(paths[0], s); err == nil {
			u.extend(next, paths[1:], height, true)
		}
	}
}

// primitiveSteps returns the steps that may apply, one for each distinct formula.
func primitiveSteps(logic sequent.Logic, goal sequent.Sequent) (steps []step.Step) {
	right, foi := goal.Formulas(sequent.Right), logic == sequent.FOI
	absurd := len(right) == 1 && right[0].Op() == sequent.False
	if !foi && !absurd {
		steps = append(steps, step.Step{Rule: step.BottomRight})
	}
	for at, f := range goal.All() {
		if isAxioms(f) || slices.ContainsFunc(goal.Formulas(at.Set)[:at.Index], f.Identical) {
			continue
		}
		op := f.Unfold(logic).Op()
		rule, has := step.For(logic, op, at.OnRight())
		switch {
		case op < sequent.Not && at.OnRight():
			continue
		case op == sequent.Atom || op == sequent.False && !foi:
			for i, g := range right {
				if g.Op() == op && (op == sequent.False || g.Atom().Name() == f.Atom().Name()) {
					steps = append(steps, step.Step{Rule: step.Identity, At: at, Other: sequent.Place{Set: sequent.Right, Index: i}})
				}
			}
			continue // a second copy of an atom changes no resultant
		case rule == step.OrRight:
			steps = append(steps, step.Step{Rule: step.OrRight1, At: at}, step.Step{Rule: step.OrRight2, At: at})
		case rule == step.SupsetLeft:
			for set := at.Set; set <= goal.Last(); set++ {
				steps = append(steps, step.Step{Rule: rule, At: at, Set: set})
			}
		case has && (rule != step.NotLeft || at.Set == goal.Last()):
			steps = append(steps, step.Step{Rule: rule, At: at})
		}
		for i := 0; rule == step.NotLeft && absurd && i < goal.Len(at.Set); i++ {
			steps = append(steps, step.Step{Rule: step.Contradiction, At: at, Other: sequent.Place{Set: at.Set, Index: i}})
		}
		if canContract(logic, at) {
			steps = append(steps, step.Step{Rule: step.Contraction, At: at})
		}
	}
	return steps
}

func canContract(logic sequent.Logic, at sequent.Place) bool {
	return !at.OnRight() || !rules.Standard(logic).HasOneGoal()
}

// equalitySteps returns the steps of =R and =L, and the copies of atoms that only =L has a use for.
func equalitySteps(p *prover.Proof, path prover.Path) (steps []step.Step) {
	if !p.UsesEquality() {
		return nil
	}
	goal := p.At(path).Goal()
	for at, f := range goal.All() {
		if at.OnRight() && equation.Is(f) {
			steps = append(steps, step.Step{Rule: step.EqualsRight, At: at, Other: at})
		}
		if f.Op() == sequent.Atom && canContract(p.Logic(), at) {
			steps = append(steps, step.Step{Rule: step.Contraction, At: at})
		}
		if at.OnRight() || isAxioms(f) {
			continue
		}
		moves, _ := p.Moves(path, at) // an error only says why there are none
		for _, s := range moves {
			// A goal is read as sets, where an equation and its copy are one, and nothing rewrites itself.
			if s.Rule == step.EqualsLeft && s.Other == at && (s.At.OnRight() || !goal.At(s.At).Equal(f)) {
				steps = append(steps, s)
			}
		}
	}
	return steps
}

func hashText(text string) (hash uint64) { return sequent.Apply(text).Hash() }

// stateKey is the same for proofs with the same terms and goals, in any order, whose goals can still be extended alike.
func stateKey(p *prover.Proof, height int) (key uint64) {
	for _, b := range Candidate(p, "").bindings {
		for _, t := range b.Terms {
			key += schema.Mix(hashText(b.Binder), t.Hash())
		}
	}
	for open, names := range forbiddenNames(p) {
		for _, name := range names {
			key += schema.Mix(uint64(open), hashText(name))
		}
	}
	for path, n := range p.Goals() {
		hash := uint64(n.Goal().Last())
		for at, f := range n.Goal().All() {
			formula := f.Hash()
			f.Walk(func(g *sequent.Formula) bool {
				if g.Binder() != "" {
					formula = schema.Mix(formula, hashText(g.Binder()))
				}
				return g.Quantified()
			})
			hash += schema.Mix(uint64(at.Set+2), formula)
		}
		if len(path) == height {
			hash++
		}
		key += schema.Mix(7, hash)
	}
	return key
}

// forbiddenNames returns, for each open term, the eigenvariables that it may not hold.
func forbiddenNames(p *prover.Proof) map[int][]string {
	names := map[int][]string{}
	var visit func(n *prover.Node, below []int)
	visit = func(n *prover.Node, below []int) {
		note := func(t *sequent.Term) bool {
			if t.Kind() == sequent.Open {
				below = append(slices.Clip(below), t.Index())
			}
			return t.HasOpen()
		}
		switch s := n.Step(); {
		case s.Rule.Opens():
			for _, open := range below {
				if !slices.Contains(names[open], s.Term.Name()) {
					names[open] = append(names[open], s.Term.Name())
				}
			}
		case s.Rule.Instantiates():
			s.Term.Walk(note)
		case s.Rule == step.EqualsLeft:
			s.Formula.WalkTerms(note)
		}
		for _, premise := range n.Premises() {
			visit(premise, below)
		}
	}
	visit(p.Root(), nil)
	return names
}
