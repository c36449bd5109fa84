package stepping

import (
	"context"
	"slices"
	"strconv"

	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/sequent"
)

// A method is one of the three ways in which the search chooses its moves.
type method int

const (
	resolution method = iota // a Horn sequent, in any logic
	classical                // the rest of LK
	backward                 // the rest of LJ and FO⊃
)

// An option is one way on from a goal: a single step, or several that belong together.
type option struct {
	// make makes the steps, and returns the sentence for them.
	make func(*moveWriter) string
	// closes says that it leaves no goal, and repeats that it counts towards the bound.
	closes, repeats bool
	// rank orders the heads that suit any goal, the lowest first.
	rank int
	// instantiates says that it is an instance chosen by the classical method.
	instantiates bool
	// onlyGains says that the premise where it ends is the same goal with more hypotheses.
	onlyGains bool
	// isFirst says that no clause before it unifies with the wanted atom.
	isFirst bool
	// backchains says that its head unifies with the wanted atom.
	backchains bool
	// hypothesis and position say where its head is, if that suits any goal.
	hypothesis *sequent.Formula
	position   position
	// laterRewrites has the rewrites that are to follow this one.
	laterRewrites rewriteSequence
}

// options are the ways on from a goal, in the order in which they are tried.
type options struct {
	list []option
	// forced says that there was nothing to choose.
	forced bool
	// failure is the reason to give if there is no option, and bounded says that a bound has ruled some out.
	failure string
	bounded bool
}

func only(o option) options { return options{list: []option{o}, forced: true} }

// A choice is a move with what is needed to go back on it. It is never changed once it is on the trail.
type choice struct {
	earlier *choice
	path    prover.Path
	before  *prover.Proof
	method  method
	forced  bool
	taken   option
	rest    []option
	// end is the node where the option that was taken ended.
	end prover.Path
	// metDeadEnd says that an earlier option was refused here.
	metDeadEnd bool
}

// below returns the choices on the way from the root to path, in that order.
func (c *choice) below(path prover.Path) (choices []*choice) {
	for ; c != nil; c = c.earlier {
		if c.path.Leads(path) {
			choices = append(choices, c)
		}
	}
	slices.Reverse(choices)
	return choices
}

func (c *choice) isResolution() bool { return c.method == resolution }

// isIndependent reports whether the goal of the choice shared no open term with another.
func (c *choice) isIndependent() bool { return len(c.before.At(c.path).OpenTerms()) == 0 }

// method returns how to go on from the goal. Resolution, once begun, lasts for all the goals above.
func (b *branch) method() method {
	if len(b.choices) > 0 && b.choices[len(b.choices)-1].method == resolution {
		return resolution
	}
	chosen := slices.ContainsFunc(b.choices, func(c *choice) bool {
		return c.taken.instantiates || c.method == backward && !c.forced
	})
	switch {
	case !chosen && isHorn(b.goal):
		return resolution
	case !rules.Standard(b.logic).HasOneGoal():
		return classical
	}
	return backward
}

func (b *branch) options(m method) options {
	switch m {
	case resolution:
		return b.resolutions()
	case classical:
		return b.classicalOptions()
	}
	return b.backwardOptions()
}

// take makes the next option of a choice, on the proof as it was before that choice.
func (s *Search) take(ctx context.Context, c choice) Move {
	c.taken, c.rest = c.rest[0], c.rest[1:]
	w := &moveWriter{ctx: ctx, proof: c.before, path: c.path}
	why := c.taken.make(w)
	if w.err == nil {
		c.earlier, c.end = s.trail, w.path
		s.trail = &c
		return Move{Proof: w.proof, At: c.path, Why: why}
	}
	reason := kindOf(w.err) + ": " + w.err.Error()
	attempt := prover.Attempt{Node: w.proof.At(c.path), Reason: reason}
	if len(w.made) == 0 {
		attempt = attempt.Node.Refused(w.refused, reason)
	}
	c.before, c.metDeadEnd = c.before.Remember(c.path, attempt), true
	if len(c.rest) == 0 {
		return s.backtrack(c.before, c.path, reason)
	}
	s.retry = &c
	return Move{Proof: c.before, At: c.path, Why: sentence("Dead end, {}.", reason)}
}

// backtrack gives up the goal at failed, and returns to the latest choice that has another option.
func (s *Search) backtrack(p *prover.Proof, failed prover.Path, reason string) Move {
	deadEnd, first := "Dead end, "+reasonText("{}", reason)+". ", failed
	// Resolution that fails without meeting a bound has settled the matter, so the prover need not be asked.
	complete := !rules.Standard(p.Logic()).HasSets()
	for c := s.trail; c != nil; c = c.earlier {
		complete = complete && (c.method == resolution || c.forced && c.isIndependent())
		switch {
		case c.isSettled(p):
		case len(c.rest) == 0 || c.taken.onlyGains && c.end.Leads(failed) && c.isIndependent():
			// If the goal fails with more hypotheses, it fails without them.
			failed = c.path
		default:
			again := *c
			again.before = c.before.Remember(c.path, prover.Attempt{Node: p.At(c.path), Reason: reason})
			s.trail, s.retry = c.earlier, &again
			return Move{Proof: again.before, At: c.path, Why: deadEnd + "Back to the last choice."}
		}
	}
	if s.bounded && s.pass < lastPass {
		s.pass, s.bounded = s.pass+1, false
		why := deadEnd + "Start again, with a limit of " + strconv.Itoa(s.pass) + " repeats."
		return s.startAgain(p, reason, why)
	}
	wasResolution := isHorn(p.At(first).Goal()) || slices.ContainsFunc(s.trail.below(first), (*choice).isResolution)
	if s.Unguided || complete && wasResolution && !s.bounded {
		return Move{Proof: p, At: first, Why: deadEnd + "The search has no other way to try.", Done: true}
	}
	s.phase = asking
	return s.startAgain(p, reason, deadEnd+"With no other way to try, ask the prover.")
}

// isSettled reports whether the choice lies in the finished proof of a goal that shared no open term.
// Another proof of that goal could not help. Resolution counts only as a whole, so that it backtracks as Prolog does.
func (c *choice) isSettled(p *prover.Proof) bool {
	below := c.below(c.path)
	if query := slices.IndexFunc(below, (*choice).isResolution); query >= 0 {
		below = below[:query+1]
	}
	for _, under := range slices.Backward(below) {
		if p.At(under.path).OpenGoals() > 0 {
			return false
		}
		if under.isIndependent() {
			return true
		}
	}
	return false
}

// startAgain takes back all the search's steps, and keeps them as attempts.
func (s *Search) startAgain(p *prover.Proof, reason, why string) Move {
	for _, base := range s.startGoals {
		for _, attempt := range append(p.At(base).Attempts(), prover.Attempt{Node: p.At(base), Reason: reason}) {
			s.start = s.start.Remember(base, attempt)
		}
	}
	s.trail, s.retry = nil, nil
	return Move{Proof: s.start, At: s.startGoals[0], Why: why}
}
