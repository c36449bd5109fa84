package tableau

import (
	"context"

	"github.com/gentzen/gentzen/internal/engine/ground"
	"github.com/gentzen/gentzen/internal/prooftree"
	"github.com/gentzen/gentzen/internal/rules"
)

// search holds the branch being worked on. Changes to it are undone on the way back.
type search struct {
	ctx      context.Context
	problem  *ground.Problem
	calculus *rules.Calculus // the standard one of the problem's logic
	table    *ground.Table
	allow    ground.Allowance
	options  Options
	timing   timing

	frame
	trail   []change
	worldOf []int32 // by Lit: the world that added it, or 0
	names   map[string]*name
	spent   []*name // the names in use on this branch
	uses    map[ground.Lit][]*use

	memo           memo
	longLeaves     map[*prooftree.Tree]longLeaf
	openBranch     []ground.Lit // if not nil, it gets the branch where a classical search fails
	timingMattered bool
	steps          int
	polledAt       int // the step at which ctx was last asked
	err            error

	hasEquality bool
	instanceOf  map[ground.Lit]ground.Lit // the quantified equation that each instance is from

	resumed resumption
	resumes bool
	// Whether a later world diverged, and whether a world was left with a name to decide. If not, resuming is no use.
	sawDivergence, leftWaiting bool
}

// frame is the part of the branch that is restored by assignment.
type frame struct {
	world      int32
	worldStart int // where on the trail this world begins
	expanded   int // how much of the trail has been looked at
	usable     int // how many names were in use when the quantifiers were last looked at
	hash       uint64
	lasting    uint64 // the hash of what passes to a later world

	// These serve resume.
	whole         uint64       // the hash of the formulas of all worlds
	jumped        []ground.Lit // the ⊃ by which each earlier world was left
	divergedIn    int32
	hasProgressed bool
}

type change struct {
	lit             ground.Lit
	world, oldWorld int32
}

func newSearch(ctx context.Context, p *ground.Problem, table *ground.Table, allow ground.Allowance, options Options, pass timing) *search {
	return &search{
		ctx: ctx, problem: p, calculus: rules.Standard(p.Logic), table: table, allow: allow, options: options,
		timing: pass, world: 1,
		names: map[string]*name{}, uses: map[ground.Lit][]*use{}, instanceOf: map[ground.Lit]ground.Lit{},
	}
}

type checkpoint struct {
	frame
	trail, spent int
}

func (s *search) checkpoint() checkpoint { return checkpoint{s.frame, len(s.trail), len(s.spent)} }

func (s *search) restore(c checkpoint) {
	for i := len(s.trail) - 1; i >= c.trail; i-- {
		s.worldOf[s.trail[i].lit] = s.trail[i].oldWorld
	}
	for _, n := range s.spent[c.spent:] {
		n.inUse = false
	}
	s.frame, s.trail, s.spent = c.frame, s.trail[:c.trail], s.spent[:c.spent]
}

// hasHad reports whether l is in this world or an earlier one.
func (s *search) hasHad(l ground.Lit) bool { return int(l) < len(s.worldOf) && s.worldOf[l] != 0 }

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
			s.whole ^= scramble(uint64(l))
		}
		s.trail, added = append(s.trail, change{l, s.world, s.worldOf[l]}), append(added, l)
		s.worldOf[l] = s.world
		s.hash ^= scramble(uint64(l))
		if s.table.Persists(l) {
			s.lasting ^= scramble(uint64(l))
		}
	}
	return added
}

// branchWith proves the branch with more formulas on it.
func (s *search) branchWith(prove func() *prooftree.Tree, lits ...ground.Lit) branch {
	defer s.restore(s.checkpoint())
	added := s.add(lits...)
	return branch{prove(), added}
}

func (s *search) extend(prove func() *prooftree.Tree, lits ...ground.Lit) *prooftree.Tree {
	return s.branchWith(prove, lits...).proof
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
	return scramble(s.options.Variant<<32 ^ uint64(l))
}
