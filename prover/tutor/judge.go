// Package tutor helps a student with a partial proof: it judges goals, finds
// the step that went wrong, gives hints, and searches in steps that can be followed.
package tutor

import (
	"cmp"
	"context"
	"sync"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/calculus"
	"github.com/gentzen/gentzen/prover/limit"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/kripke"
)

// A Status is what is known about an open goal.
type Status struct {
	Verdict      prover.Verdict
	Countermodel *kripke.Countermodel
	Reason       error
}

// A Judge remembers the verdicts that it has reached. It is safe for concurrent use.
type Judge struct {
	// Limits bound the search for each goal.
	Limits limit.Limits
	mutex  sync.Mutex
	known  map[uint64]cachedStatus
}

type cachedStatus struct {
	goal     sequent.Sequent
	calculus *calculus.Calculus
	Status
}

const maxKnown = 5000

func hashOf(logic sequent.Logic, s sequent.Sequent) uint64 {
	hash := uint64(logic) + uint64(s.Last())<<8
	for at, f := range s.All() {
		hash = (hash^f.Hash())*0x9e3779b97f4a7c15 + uint64(at.Set)
	}
	return hash
}

// Goal judges the open goal at path, together with those that share an open term with it.
func (j *Judge) Goal(ctx context.Context, p *prover.Proof, path prover.Path) Status {
	n := p.At(path)
	key, alone := hashOf(p.Logic(), n.Goal()), len(n.OpenTerms()) == 0
	j.mutex.Lock()
	old, found := j.known[key]
	j.mutex.Unlock()
	if found && old.calculus == p.Calculus() && old.goal.Equal(n.Goal()) {
		return old.Status
	}
	limited, stop := j.Limits.Apply(ctx)
	defer stop()
	result := p.Finish(limited, path)
	status := Status{result.Verdict, result.Countermodel, result.Reason}
	if alone && ctx.Err() == nil {
		j.mutex.Lock()
		defer j.mutex.Unlock()
		if j.known == nil || len(j.known) > maxKnown {
			j.known = map[uint64]cachedStatus{}
		}
		j.known[key] = cachedStatus{n.Goal(), p.Calculus(), status}
	}
	return status
}

// Blame returns the step that made the unprovable goal at path out of a provable one.
func (j *Judge) Blame(ctx context.Context, p *prover.Proof, path prover.Path) (prover.Path, bool) {
	if j.Goal(ctx, p.Prune(""), "").Verdict == prover.Refuted {
		return "", false
	}
	for at := path; at != "" && ctx.Err() == nil; {
		at = at.Parent()
		switch j.Goal(ctx, p.Prune(at), at).Verdict {
		case prover.Unknown:
			return "", false
		case prover.Proved:
			// Pruning also takes back the bindings from the other branches, and one of those may be at fault.
			for _, closing := range bindingSteps(p.At(at), at, nil) {
				if without := p.Prune(closing); without.At(path) != nil && j.Goal(ctx, without, path).Verdict == prover.Proved {
					return closing, true
				}
			}
			return at, true
		}
	}
	return "", false
}

func bindingSteps(n *prover.Node, path prover.Path, found []prover.Path) []prover.Path {
	if n.Binds() {
		return append(found, path)
	}
	for i, premise := range n.Premises() {
		found = bindingSteps(premise, path.Premise(i), found)
	}
	return found
}

// FinishAll finishes every open goal that it can. It returns the proof, and the first result that was not a proof.
func FinishAll(ctx context.Context, p *prover.Proof) (*prover.Proof, *prover.Result) {
	var failure *prover.Result
	// Closing a goal can decide a split further down, which moves the others. So they are counted, not named.
	for failed := 0; failed < p.Root().OpenGoals() && (failure == nil || ctx.Err() == nil); {
		result := p.Finish(ctx, nthGoal(p, failed))
		if result.Verdict == prover.Proved {
			p = result.Proof.Settled()
		} else {
			failure, failed = cmp.Or(failure, &result), failed+1
		}
	}
	return p, failure
}

// nthGoal returns an open goal, counting from 0 on the left.
func nthGoal(p *prover.Proof, count int) prover.Path {
	var path []byte
	for n := p.Root(); !n.IsOpen(); {
		premise := 0
		for ; count >= n.Premise(premise).OpenGoals(); premise++ {
			count -= n.Premise(premise).OpenGoals()
		}
		n, path = n.Premise(premise), append(path, byte('0'+premise))
	}
	return prover.Path(path)
}
