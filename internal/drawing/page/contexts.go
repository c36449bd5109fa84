package page

import (
	"encoding/binary"
	"maps"
	"slices"

	"github.com/gentzen/gentzen/internal/drawing/fit"
	"github.com/gentzen/gentzen/sequent"
)

// The explorer writes … for the formulas that a step leaves alone. Paper may lose nothing, so they get a name.
// To keep the legend short, a name is for those that stay untouched over several steps, and it serves for as long
// as they do. A later name builds on it: Γ₂ stands for Γ₁, p, q.

// A sharedContext is formulas that have one name.
type sharedContext struct {
	members []*printedFormula
	width   int
	onRight bool
	// base, if set, has all the members but those in own.
	base *sharedContext
	own  []*printedFormula
	name *Name
}

const (
	// worthNaming is how many characters a new name has to save.
	worthNaming = 10
	// lookahead is how many steps are searched for the next use of a formula.
	lookahead = 8
	// mostCandidates is how many of the names below a line are tried on it.
	mostCandidates = 12
)

type contextChooser struct {
	geometry Geometry
	// keepsOrder says that the proof has a rule for moving formulas, so a name stands only for neighbours.
	keepsOrder bool
	byMembers  map[string]*sharedContext
}

// markIdle finds the idle formulas of a tree, given the line below it, if any. If any copy of a formula is active,
// none is idle. Otherwise the last copy is, and the others stay in sight.
func markIdle(l, below *printedNode) {
	// A premise looks here for what it has inherited, so the active formulas are taken out only afterwards.
	for i := range l.sides {
		s := &l.sides[i]
		s.idle = make(map[*printedFormula]int, len(s.formulas))
		for index, p := range s.formulas {
			s.idle[p] = index
		}
	}
	for _, premise := range l.premises {
		markIdle(premise, l)
	}
	active := fit.ActiveAt(l.node.Step, addedSince(below, l))
	for _, s := range l.sides {
		for index, p := range s.formulas {
			if !active.IsIdle(sequent.Place{Set: s.set, Index: index}) {
				delete(s.idle, p)
			}
		}
	}
}

// addedSince returns the places of the formulas that l has, and of which the line below has no copy on that side.
func addedSince(below, l *printedNode) (added []sequent.Place) {
	if below == nil {
		return nil
	}
	for i, s := range l.sides {
		var inherited map[*printedFormula]int
		if i < len(below.sides) {
			inherited = below.sides[i].idle
		}
		for index, p := range s.formulas {
			if _, wasThere := inherited[p]; !wasThere {
				added = append(added, sequent.Place{Set: s.set, Index: index})
			}
		}
	}
	return added
}

// choose names the i-th side of each line of a tree, given the names in use below it.
func (c *contextChooser) choose(l *printedNode, i int, known []*sharedContext) {
	if i < len(l.sides) && len(l.sides[i].idle) > 1 {
		s := &l.sides[i]
		s.context = widest(known, func(k *sharedContext) bool { return c.canName(s, k.members) })
		if members := c.betterMembers(l, i); members != nil {
			s.context = c.contextOf(members, s.set == sequent.Right, known)
			known = append(slices.Clone(known[max(len(known)-mostCandidates, 0):]), s.context)
		}
	}
	for _, premise := range l.premises {
		c.choose(premise, i, known)
	}
}

// widest returns the context that saves most of those that suit, and of equals the latest.
func widest(contexts []*sharedContext, suits func(*sharedContext) bool) (best *sharedContext) {
	for _, k := range slices.Backward(contexts) {
		if (best == nil || k.width > best.width) && suits(k) {
			best = k
		}
	}
	return best
}

// canName reports whether one name can stand for some formulas of a side.
func (c *contextChooser) canName(s *side, members []*printedFormula) bool {
	for i, p := range members {
		if at, isIdle := s.idle[p]; !isIdle || c.keepsOrder && at != s.idle[members[0]]+i {
			return false
		}
	}
	return true
}

func (c *contextChooser) width(formulas []*printedFormula) (width int) {
	for _, p := range formulas {
		width += p.width + 2*c.geometry.Character
	}
	return width
}

// betterMembers returns the formulas whose name would save most over the next steps, or nil if none is worth it.
func (c *contextChooser) betterMembers(l *printedNode, i int) (best []*printedFormula) {
	s, named := &l.sides[i], 2*c.geometry.Character
	if s.context != nil {
		named = s.context.width
	}
	worth := worthNaming * c.geometry.Character
	if c.width(slices.Collect(maps.Keys(s.idle)))-named < worth {
		return nil
	}
	stays := make([]int, len(s.formulas))
	for p, at := range s.idle {
		stays[at] = c.uses(l, i, []*printedFormula{p}, lookahead)
	}
	mostSaved := 0
	for least := lookahead; least > 0; least-- {
		if !slices.Contains(stays, least) {
			continue
		}
		members := c.staying(s, stays, least)
		saved, uses := c.width(members)-named, c.uses(l, i, members, lookahead)
		// A name that is used once only moves text to the legend, which pays only for a very long line.
		pays := saved >= worth && uses > 1 || saved > c.geometry.Width/3
		if len(members) > 1 && pays && saved*uses > mostSaved {
			best, mostSaved = members, saved*uses
		}
	}
	return best
}

// staying returns the formulas that are idle for so many lines, or the longest run of them if order counts.
func (c *contextChooser) staying(s *side, stays []int, least int) (longest []*printedFormula) {
	var run []*printedFormula
	for at, p := range s.formulas {
		switch {
		case stays[at] >= least:
			run = append(run, p)
		case c.keepsOrder:
			run = nil
		}
		if len(run) > len(longest) {
			longest = run
		}
	}
	return longest
}

// uses counts the lines from l up in which one name could stand for some formulas, up to a limit.
func (c *contextChooser) uses(l *printedNode, i int, members []*printedFormula, limit int) int {
	if limit == 0 || i >= len(l.sides) || !c.canName(&l.sides[i], members) {
		return 0
	}
	count := 1
	for _, premise := range l.premises {
		count += c.uses(premise, i, members, limit-count)
	}
	return count
}

// contextOf returns the context with these members, which another branch may have made already.
func (c *contextChooser) contextOf(members []*printedFormula, onRight bool, known []*sharedContext) *sharedContext {
	key := []byte{'L'}
	if onRight {
		key[0] = 'R'
	}
	within := side{idle: map[*printedFormula]int{}}
	for at, p := range members {
		key, within.idle[p] = binary.AppendUvarint(key, uint64(p.number)), at
	}
	if made := c.byMembers[string(key)]; made != nil {
		return made
	}
	made := &sharedContext{members: members, width: c.width(members), onRight: onRight, own: members}
	made.base = widest(known, func(k *sharedContext) bool {
		return c.canName(&within, k.members) && (!c.keepsOrder || k.members[0] == members[0])
	})
	if made.base != nil {
		for _, p := range made.base.members {
			delete(within.idle, p)
		}
		made.own = slices.DeleteFunc(slices.Clone(members), func(p *printedFormula) bool {
			_, isOwn := within.idle[p]
			return !isOwn
		})
	}
	c.byMembers[string(key)] = made
	return made
}

// dropSingleUses takes back each short name that served only one line, since the next found a better one.
func (c *contextChooser) dropSingleUses(lines []*printedNode) {
	uses := map[*sharedContext]int{}
	for _, k := range c.byMembers {
		uses[k.base]++
	}
	for _, l := range lines {
		for _, s := range l.sides {
			uses[s.context]++
		}
	}
	for _, l := range lines {
		for i, s := range l.sides {
			if k := s.context; k != nil && uses[k] == 1 && c.width(k.own) <= c.geometry.Width/4 {
				l.sides[i].context = k.base
			}
		}
	}
}

// named reports for each formula of a side whether its context stands for it.
func (s side) named() []bool {
	named := make([]bool, len(s.formulas))
	if s.context != nil {
		for _, p := range s.context.members {
			named[s.idle[p]] = true
		}
	}
	return named
}
