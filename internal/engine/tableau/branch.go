package tableau

import (
	"context"

	"github.com/gentzen/gentzen/internal/engine/ground"
	"github.com/gentzen/gentzen/internal/prooftree"
	"github.com/gentzen/gentzen/internal/rules"
)

// search holds the branch being worked on. Changes to it are undone on the way back.
type search struct {
	ctx        context.Context
	problem    *ground.Problem
	calculus   *rules.Calculus // the standard one of the problem's logic
	table      *ground.Table
	allow      ground.AllowedInstances
	options    Options
	strictness strictness

	branchState
	trail           []trailEntry
	worldOf         []int32 // by Lit: the world that added it, or 0
	eigenvariables  map[string]*eigenvariable
	used            []*eigenvariable // those in use on this branch
	quantifierSteps map[ground.Lit][]*quantifierStep

	memo          memo
	derivedLeaves map[*prooftree.Tree]derivedLeaf
	openBranch    []ground.Lit // if not nil, it gets the branch where a classical search fails
	wasRestricted bool         // the eigenvariable condition has ruled out a step
	steps         int
	polledAt      int // the step at which ctx was last asked
	err           error

	hasEquality bool
	instanceOf  map[ground.Lit]ground.Lit // the quantified equation that each instance is from

	resumed resumption
	resumes bool
	// Whether a later world diverged, and whether a world was left with a name to decide. If not, resuming is no use.
	sawDivergence, leftUndecided bool
}

// branchState is the part of the branch that is restored by assignment.
type branchState struct {
	world          int32
	worldStart     int // where on the trail this world begins
	expanded       int // how much of the trail has been looked at
	usedAtLastScan int // how many names were in use when the quantifiers were last looked at
	hash           uint64
	persistentHash uint64 // the hash of what passes to a later world

	// These are for resume.go.
	allWorldsHash uint64       // the hash of the formulas of all worlds
	leftBy        []ground.Lit // the ⊃ by which each earlier world was left
	divergedIn    int32        // the latest world with a split, or with an opening that left its name fresh
	hasProgressed bool         // a name has been decided before the world where the resumed branch was stuck
}

// A trailEntry records that a formula came into a world, and the world that had it before, or 0.
type trailEntry struct {
	lit             ground.Lit
	world, oldWorld int32
}

func newSearch(
	ctx context.Context, p *ground.Problem, table *ground.Table, allow ground.AllowedInstances,
	options Options, pass strictness,
) *search {
	return &search{
		ctx: ctx, problem: p, calculus: rules.Standard(p.Logic), table: table, allow: allow, options: options,
		strictness: pass, world: 1, eigenvariables: map[string]*eigenvariable{},
		quantifierSteps: map[ground.Lit][]*quantifierStep{}, instanceOf: map[ground.Lit]ground.Lit{},
	}
}

type checkpoint struct {
	branchState
	trail, used int
}

func (s *search) checkpoint() checkpoint { return checkpoint{s.branchState, len(s.trail), len(s.used)} }

func (s *search) restore(c checkpoint) {
	for i := len(s.trail) - 1; i >= c.trail; i-- {
		s.worldOf[s.trail[i].lit] = s.trail[i].oldWorld
	}
	for _, n := range s.used[c.used:] {
		n.inUse = false
	}
	s.branchState, s.trail, s.used = c.branchState, s.trail[:c.trail], s.used[:c.used]
}

// hasHad reports whether l is in this world or an earlier one.
func (s *search) hasHad(l ground.Lit) bool { return int(l) < len(s.worldOf) && s.worldOf[l] != 0 }

// has reports whether l is in this world, or passes to it from an earlier one.
func (s *search) has(l ground.Lit) bool {
	return s.hasHad(l) && (s.worldOf[l] == s.world || s.table.Persists(l))
}

// add puts formulas on the branch and returns those that are new.
func (s *search) add(lits ...ground.Lit) []ground.Lit {
	var added []ground.Lit
	for _, l := range lits {
		if s.has(l) {
			continue
		}
		if missing := int(l) + 1 - len(s.worldOf); missing > 0 {
			s.worldOf = append(s.worldOf, make([]int32, missing+64)...)
		}
		if s.worldOf[l] == 0 {
			s.allWorldsHash ^= mixBits(uint64(l))
		}
		s.trail, added = append(s.trail, trailEntry{l, s.world, s.worldOf[l]}), append(added, l)
		s.worldOf[l] = s.world
		s.hash ^= mixBits(uint64(l))
		if s.table.Persists(l) {
			s.persistentHash ^= mixBits(uint64(l))
		}
	}
	return added
}

// proveWith proves the branch with more formulas on it.
func (s *search) proveWith(prove func() *prooftree.Tree, lits ...ground.Lit) subproof {
	defer s.restore(s.checkpoint())
	added := s.add(lits...)
	return subproof{prove(), added}
}

func (s *search) extend(prove func() *prooftree.Tree, lits ...ground.Lit) *prooftree.Tree {
	return s.proveWith(prove, lits...).proof
}

// closable reports whether a branch may close on the formula itself.
func (s *search) closable(id ground.ID) bool {
	return !s.options.Counted || !s.table.Formula(id).Quantified()
}

// rank orders equally good choices; in variant 0 they keep the order of the branch.
func (s *search) rank(l ground.Lit) uint64 {
	if s.options.Variant == 0 {
		return 0
	}
	return mixBits(s.options.Variant<<32 ^ uint64(l))
}
