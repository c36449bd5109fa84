package horn

import (
	"fmt"
	"slices"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/sequent"
)

// maxDepth bounds the clauses on one branch of a search made step by step.
const maxDepth = 40

// A Move is what one step of the search did.
type Move struct {
	Derivation *Derivation
	At         prover.Path
	Why        string
	// Exhausted says that no clause is left to try.
	Exhausted bool
}

// Step makes one move of a depth-first search, as Prolog's is, but gives up a goal
// that repeats one below it. On a finished derivation it looks for another answer.
func (d *Derivation) Step() Move {
	goals := d.Goals()
	if len(goals) == 0 {
		return d.backtrack("Look for another answer.")
	}
	path := goals[0]
	n := d.At(path)
	depth := 0
	for below := path; below != ""; {
		below = below.Parent()
		if d.At(below).Rule != Backchain {
			continue
		}
		depth++
		if d.At(below).repeatedBy(n) {
			return d.backtrack(fmt.Sprintf("Dead end, loop: %s is already being solved.", show(n.Goal)))
		}
	}
	if depth >= maxDepth {
		return d.backtrack(fmt.Sprintf("Dead end, bound: %d clauses on one branch.", maxDepth))
	}
	if move, found := d.tryFrom(path, 0); found {
		return move
	}
	why := fmt.Sprintf("Dead end: no clause in sight unifies with %s.", show(n.Goal))
	if slices.ContainsFunc(d.Options(path), func(o Option) bool { return o.Hidden }) {
		why += " Static scope hides one that has its predicate."
	}
	return d.backtrack(why)
}

// repeatedBy reports whether other has the same goal, up to the numbers of open terms, and no module that n lacks.
func (n *Node) repeatedBy(other *Node) bool {
	return other.Goal.Op() == sequent.Atom && normalised(n.Goal.Atom()).Equal(normalised(other.Goal.Atom())) &&
		!slices.ContainsFunc(other.Modules, func(m *sequent.Formula) bool { return !slices.ContainsFunc(n.Modules, m.Equal) })
}

// normalised numbers the open terms of t from 1.
func normalised(t *sequent.Term) *sequent.Term { return sequent.Leaves(sequent.Renumbering())(t) }

func (d *Derivation) tryFrom(path prover.Path, first int) (Move, bool) {
	for _, option := range d.Options(path)[first:] {
		if next, err := d.Choose(path, &option); err == nil {
			why := fmt.Sprintf("Solve %s with %s, from P%d.", show(d.At(path).Goal), show(option.Formula), option.Set)
			if next.At(path).Rule == Either {
				why = fmt.Sprintf("Solve %s by its side %s.", show(d.At(path).Goal), show(option.Formula))
			}
			if hidden := len(next.At(path).Modules) - option.Set; d.Scope == Static && hidden > 0 && next.At(path).Rule == Backchain {
				why += " Its body cannot see the modules loaded since."
			}
			return Move{Derivation: next, At: path, Why: why}, true
		}
	}
	return Move{}, false
}

// backtrack takes clauses back, the last first, until one can give way to another.
func (d *Derivation) backtrack(why string) Move {
	for current := d; ; {
		last, found := prover.Path(""), false
		current.Root.visit(nil, func(n *Node, path []byte) bool {
			if n.choice != nil {
				last, found = prover.Path(path), true
			}
			return true
		})
		if !found {
			return Move{Derivation: d, At: append(d.Goals(), "")[0], Why: why + " No other clause is left to try.", Exhausted: true}
		}
		n := current.At(last)
		current, _ = current.Choose(last, nil) // taking a clause back cannot clash
		tried := slices.IndexFunc(current.Options(last), func(o Option) bool {
			return o.Set == n.Set && o.choice.member == n.choice.member && o.choice.number == n.choice.number
		})
		if move, ok := current.tryFrom(last, tried+1); ok {
			move.Why = why + " " + move.Why
			return move
		}
	}
}
