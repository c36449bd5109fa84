package worlds

import (
	"slices"

	"github.com/gentzen/gentzen/internal/engine/ground"
	"github.com/gentzen/gentzen/internal/engine/sat"
	"github.com/gentzen/gentzen/sequent"
)

// A jump is a move to a later world, in order to deny goal there. The persistent formulas only grow along a branch, so
// their number tells whether a jump that is under way has come round again.
type jump struct {
	goal       ground.Lit
	persistent int
}

// explore returns a world, with all the later ones that it needs, in which the
// assumptions hold; or else a clause that says which of them cannot hold together.
func (e *Engine) explore(assumptions []ground.Lit) (*world, *sat.Clause, error) {
	defer e.release(len(e.inUse))
	assumptions = slices.Clone(assumptions)
	var batches []batch
	for {
		core, err := e.solver.Solve(e.ctx, solverLits(assumptions))
		switch {
		case err != nil:
			return nil, nil, err
		case core != nil && len(batches) == 0:
			return nil, core, nil
		case core != nil:
			last := batches[len(batches)-1]
			batches, assumptions = batches[:len(batches)-1], assumptions[:last.assumptions]
			e.close(last, core)
			continue
		}
		w := e.newWorld(assumptions)
		if b, more := e.open(w, len(assumptions)); len(more) > 0 {
			batches, assumptions = append(batches, b), append(assumptions, more...)
			continue
		}
		goal, isEnough := e.goalJump(w, assumptions)
		if isEnough {
			w.jumps = []ground.Lit{goal}
		}
		switch complete, err := e.extend(w); {
		case complete && isEnough && len(w.next) == 1:
			return w.next[0], nil, nil
		case complete || err != nil:
			return w, nil, err
		}
	}
}

// goalJump returns the jump by which w denies its goal, if the world after that jump can take the place of w.
// In LJ it can, since it has all the hypotheses and denies the goal too. This spares the other later worlds of w,
// and the instances that they would ask for.
func (e *Engine) goalJump(w *world, assumptions []ground.Lit) (ground.Lit, bool) {
	at := slices.IndexFunc(assumptions, ground.Lit.IsDenied)
	if !e.isHereditary || !e.problem.Quantified() || at < 0 {
		return 0, false
	}
	goal := assumptions[at]
	for !slices.Contains(w.jumps, goal) {
		if op := e.table.Op(goal.ID()); !op.IsBinary() || op == sequent.Or {
			return 0, false
		}
		a, b, _ := e.parts(goal)
		goal = b
		if !w.needs(b) {
			goal = a
		}
	}
	return goal, true
}

// extend gives w its later worlds. If one cannot exist, it learns why and returns false.
func (e *Engine) extend(w *world) (bool, error) {
	var same []*world
	for _, l := range w.jumps {
		here := jump{l, len(w.persistent)}
		if !e.isHereditary && slices.Contains(e.jumping, here) {
			continue // a loop: the worlds on it will all be absorbed into one
		}
		o, used := origin{principal: l}, len(e.inUse)
		var parts []ground.Lit
		if e.table.Opens(l) {
			n := e.takeName(l)
			if n == nil {
				continue
			}
			o.term, parts = n.term, []ground.Lit{n.result}
		} else {
			a, b, _ := e.parts(l)
			parts = []ground.Lit{a, b}
		}
		if known := e.findFinished(w, parts); known != nil {
			e.release(used)
			w.next = append(w.next, known)
			continue
		}
		e.jumping = append(e.jumping, here)
		later, core, err := e.explore(slices.Concat(w.persistent, parts))
		e.jumping = e.jumping[:len(e.jumping)-1]
		e.release(used)
		switch {
		case err != nil:
			return false, err
		case core != nil:
			o.premise = core
			e.solver.Add(e.discharge(o, parts...))
			return false, nil
		case !e.isHereditary && len(later.persistent) == len(w.persistent):
			same = append(same, later)
		default:
			w.next = append(w.next, later)
			if !later.isFinished {
				later.isFinished, e.finished = true, append(e.finished, later)
			}
		}
	}
	for _, later := range same {
		w.absorb(later)
	}
	return true, nil
}

// findFinished returns a world met earlier in this round that can come after w and has the parts.
func (e *Engine) findFinished(w *world, parts []ground.Lit) *world {
	for _, known := range slices.Backward(e.finished) {
		fails := func(l ground.Lit) bool { return !e.holds(known, l) }
		if !slices.ContainsFunc(parts, fails) && !slices.ContainsFunc(w.persistent, fails) &&
			!slices.ContainsFunc(e.inUse, func(n *eigenvariable) bool { return !slices.Contains(known.names, n) }) {
			return known
		}
	}
	return nil
}
