package prover

import (
	"context"
	"slices"

	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// Prune makes the node at path an open goal again, and takes back the bindings that the steps above it made.
func (p *Proof) Prune(path Path) *Proof {
	n := p.At(path)
	if n == nil || n.IsOpen() {
		return p
	}
	bare := leaf(n.goal)
	bare.attempts = n.attempts
	pruned := *p
	pruned.root = p.root.change(path, bare)
	if n.hasTerms && p.hasOwnNames(n) {
		pruned.symbols = nil
	}
	if path == "" {
		return &Proof{logic: p.logic, rules: p.rules, stated: p.stated, root: bare}
	}
	if n.hasBinding || n.highestOpen > 0 && p.bindings.Len() > 0 {
		return pruned.replay(func(t *sequent.Term) *sequent.Term { return t })
	}
	return &pruned
}

// Replace puts the steps of a plan in the place of those at path. Unlike Prune, it leaves each open term its value.
func (p *Proof) Replace(ctx context.Context, path Path, plan *step.Plan) (*Proof, error) {
	if p.bindings.Len() > 0 {
		settled, err := p.restarted().Graft(ctx, "", p.root.Plan())
		if err != nil {
			return nil, err
		}
		p = settled
	}
	return p.Prune(path).Graft(ctx, path, plan)
}

// maxAttempts is how many attempts one node remembers; the oldest go first.
const maxAttempts = 50

// Remember returns p with an attempt kept at path. An attempt whose steps it all has gives way to it.
func (p *Proof) Remember(path Path, attempt Attempt) *Proof {
	n := p.At(path)
	if n == nil || attempt.Node == nil || attempt.Node.IsOpen() {
		return p
	}
	tried, changed, next := *attempt.Node, n.copied(), *p
	tried.attempts, attempt.Node = nil, &tried
	changed.attempts = append(slices.DeleteFunc(slices.Clone(n.attempts), func(old Attempt) bool { return tried.extends(old.Node) }), attempt)
	changed.attempts = changed.attempts[max(0, len(changed.attempts)-maxAttempts):]
	next.root = p.root.change(path, changed)
	return &next
}

// TakeUp makes the steps of an attempt again, instead of those at path.
func (p *Proof) TakeUp(path Path, attempt Attempt) (*Proof, error) {
	pruned := p.Prune(path)
	// The attempt's own open terms get new numbers, as the old ones may be in use by now.
	offset := pruned.NewOpenTerm().Index()
	renumbered := map[int]*sequent.Term{}
	return pruned.Graft(context.Background(), path, mapPlan(attempt.Node.ChosenPlan(), sequent.Leaves(func(t *sequent.Term) *sequent.Term {
		if t.Kind() != sequent.Open || slices.ContainsFunc(pruned.At(path).OpenTerms(), t.Equal) {
			return t
		}
		if renumbered[t.Index()] == nil {
			renumbered[t.Index()] = sequent.OpenTerm(offset + len(renumbered))
		}
		return renumbered[t.Index()]
	}), map[*step.Lemma]*step.Lemma{}))
}

// Refused returns an attempt that consists of a step that could not be made.
func (n *Node) Refused(s step.Step, reason string) Attempt {
	return Attempt{inference{goal: n.goal, step: s, chosen: s}.over(nil), reason}
}

// ChosenPlan returns the steps from n up as they were made, before their open terms got values.
func (n *Node) ChosenPlan() *step.Plan { return n.plan(func(n *Node) step.Step { return n.chosen }) }

// extends reports whether n has every step of other.
func (n *Node) extends(other *Node) bool {
	if other.IsOpen() {
		return true
	}
	a, b := n.chosen, other.chosen
	return a.Rule == b.Rule && a.At == b.At && a.Other == b.Other && a.Set == b.Set && a.Keep == b.Keep && a.Axiom == b.Axiom &&
		a.Split == b.Split &&
		(a.Term == nil || a.Term.Equal(b.Term)) && (a.Formula == nil || a.Formula.Equal(b.Formula)) &&
		slices.EqualFunc(n.premises, other.premises, (*Node).extends)
}

// replay makes the steps and bindings again in their first order, with their terms changed.
// A step that no longer applies is left out, with those above it.
func (p *Proof) replay(change func(*sequent.Term) *sequent.Term) *Proof {
	type event struct {
		path Path
		node *Node
		manualBinding
	}
	var events []event
	attempts := map[Path][]Attempt{}
	p.root.search(nil, func(*Node) bool { return true }, func(path []byte, n *Node) bool {
		if !n.IsOpen() {
			events = append(events, event{Path(path), n, manualBinding{time: n.time}})
		}
		if len(n.attempts) > 0 {
			attempts[Path(path)] = n.attempts
		}
		return true
	})
	for _, b := range p.manualBindings {
		events = append(events, event{manualBinding: b})
	}
	slices.SortFunc(events, func(a, b event) int { return a.time - b.time })
	again := p.restarted()
	for _, e := range events {
		var next *Proof
		if e.node != nil {
			next, _ = again.Graft(context.Background(), e.path, &step.Plan{Step: mapStep(e.node.chosen, change)})
		} else if again.root.mentionsOpen(e.open) {
			next, _ = again.Bind(e.open, change(e.value))
		}
		if next != nil {
			again = next
		}
	}
	for path, kept := range attempts {
		if n := again.At(path); n != nil {
			changed := n.copied()
			changed.attempts = kept
			again.root = again.root.change(path, changed)
		}
	}
	return again
}

func (n *Node) mentionsOpen(open *sequent.Term) (found bool) {
	n.visitTerms(func(m *Node) {
		walkTerms(m.step, func(t *sequent.Term) {
			t.Walk(func(u *sequent.Term) bool {
				found = found || u.Equal(open)
				return u.HasOpen()
			})
		})
	})
	return found
}
