package horn

import (
	"context"

	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// Logic returns the calculus that derivations expand to.
func (s Scope) Logic() sequent.Logic {
	if s == Dynamic {
		return sequent.LJ
	}
	return sequent.FOI
}

// Proof expands the derivation to the rules of the sequent calculus, as the paper's
// Lemma 29 does. If no goal is open, the kernel has checked the result.
func (d *Derivation) Proof(ctx context.Context) (*prover.Proof, error) {
	logic := d.Scope.Logic()
	p, err := prover.New(logic, d.sequent())
	if err != nil {
		return nil, err
	}
	e := proofBuilder{derive.New(ctx, logic), logic}
	plan, _ := e.deriver.Write(p.Root().Goal(), func(h derive.Hole) { e.expand(h, d.Root) })
	if err := e.deriver.Err(); err != nil && len(d.Goals()) == 0 || ctx.Err() != nil {
		return nil, err
	}
	return p.Graft(ctx, "", plan)
}

// sequent returns program ⊢ goal, in which the goal's variables keep their plain names as labels.
// A query that was read from a proof's root has that root's labels already.
func (q Query) sequent() sequent.Sequent {
	s := sequent.New(q.Program, []*sequent.Formula{q.Goal})
	if len(s.Binders()) > 0 {
		return s
	}
	return s.LabelledGoalFirst()
}

type proofBuilder struct {
	deriver *derive.Deriver
	logic   sequent.Logic
}

func (e proofBuilder) expand(h derive.Hole, n *Node) {
	if n.Rule == Open || e.deriver.Err() != nil {
		return
	}
	if n.Rule == Fact || n.Rule == Backchain {
		e.useClause(h, n)
		return
	}
	rule, _ := step.For(e.logic, n.Goal.Op(), true)
	if n.Rule == Either {
		rule = []step.Rule{step.OrRight1, step.OrRight2}[n.choice.number]
	}
	first, second := h.Do(step.Step{Rule: rule, At: derive.Goal, Term: n.Term})
	for i, premise := range n.Premises {
		e.expand([]derive.Hole{first, second}[i], premise)
	}
}

// useClause takes a copy of the clause's formula apart down to the clause.
func (e proofBuilder) useClause(h derive.Hole, n *Node) {
	set := n.Set
	if !rules.Standard(e.logic).HasSets() {
		set = 0
	}
	at, _ := h.Sequent().Find(set, n.from)
	enclosing, values := append(n.source.enclosing[:len(n.source.enclosing):len(n.source.enclosing)], n.source.Formula), n.values
	for i, f := range n.source.enclosing {
		s := step.Step{Rule: step.AndLeft, At: at, Keep: i == 0 && n.Rule == Backchain}
		if f.Op() == sequent.Forall {
			s.Rule, s.Term, values = step.ForallLeft, values[0], values[1:]
		}
		h = h.Then(s)
		if s.Keep {
			at.Index++
		}
		if f.Op() == sequent.And && f.Left() != enclosing[i+1] {
			at.Index++
		}
	}
	if n.Rule == Backchain {
		s := step.Step{Rule: step.ImpliesLeft, At: at, Keep: len(n.source.enclosing) == 0}
		var body derive.Hole
		body, h = h.Do(s)
		if s.Keep && e.logic == sequent.FOI {
			at.Index++
		}
		e.expand(body, n.Premises[0])
	}
	h.Do(step.Step{Rule: step.Identity, At: at, Other: derive.Goal})
}
