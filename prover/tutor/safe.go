package tutor

import (
	"context"
	"slices"

	"github.com/gentzen/gentzen/internal/calculi"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/step"
)

// plainClosing returns a step that closes the goal and binds nothing.
func plainClosing(p *prover.Proof, path prover.Path) (step.Step, bool) {
	if closings := p.Closings(path); len(closings) > 0 {
		if n, err := p.Preview(path, closings[0]); err == nil && !n.Binds() {
			return closings[0], true
		}
	}
	return step.Step{}, false
}

// safeStep prefers closing, then a rule with one premise, and the right side to the left.
// The step may need structural ones first.
func safeStep(p *prover.Proof, path prover.Path) (best step.Step, found bool) {
	if s, closes := plainClosing(p, path); closes {
		return s, true
	}
	bestScore, own, goal := 0, calculi.Rules(p.Calculus()), p.At(path).Goal()
	for at, f := range goal.All() {
		for _, s := range p.Blocked(path, at) {
			if r := own.RuleOf(s); r.IsBare && !goal.At(s.At).HasOpen() && !goal.At(s.Other).HasOpen() {
				return s, true
			}
		}
		for _, s := range own.Usual(goal, at) {
			r := own.RuleOf(s)
			if r == nil || !r.IsSafe || f.Alias() != "" {
				continue
			}
			score := 6 - 2*len(r.Premises)
			if at.OnRight() {
				score++
			}
			if score > bestScore && (own.Admit(goal, s) == nil || slices.Contains(p.Blocked(path, at), s)) {
				best, bestScore = s, score
			}
		}
	}
	return best, bestScore > 0
}

// maxSafeSteps bounds one call of SafeSteps: branching rules can double the goals each time.
const maxSafeSteps = 2000

// SafeSteps makes the safe steps on the open goal at path, and on the goals that they leave.
func SafeSteps(ctx context.Context, p *prover.Proof, path prover.Path) *prover.Proof {
	todo := []prover.Path{path}
	for made := 0; len(todo) > 0 && made < maxSafeSteps && ctx.Err() == nil; made++ {
		path, todo = todo[0], todo[1:]
		s, found := safeStep(p, path)
		if !found {
			continue
		}
		steps := p.Prepare(path, s)
		next, err := p.Apply(path, steps[0])
		for i := 1; i < len(steps) && err == nil; i++ {
			path = path.Premise(0)
			next, err = next.Apply(path, steps[i])
		}
		if err != nil {
			continue
		}
		p = next
		for i := range p.At(path).Premises() {
			todo = append(todo, path.Premise(i))
		}
	}
	return p
}
