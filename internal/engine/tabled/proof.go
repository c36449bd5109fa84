package tabled

import (
	"errors"
	"slices"

	"github.com/gentzen/gentzen/sequent"
)

// justifications remember how each answer was first reached.
type justifications struct {
	links []link
	of    []justification // by answer
	// ground has the inferences that are the same wherever they are called for, by answer.
	ground map[int32]*Inference
}

type link struct{ answer, previous int32 }

type justification struct {
	frame
	variables int32 // of its table
	slots     []term
}

func (r *justifications) link(answer, previous int32) int32 {
	r.links = append(r.links, link{answer, previous})
	return int32(len(r.links) - 1)
}

// An Inference is an instance of a clause, with the inferences that solve the calls of its body. Solutions share them.
type Inference struct {
	// Module is the loaded formula that the clause is in, or nil for the program.
	// For a disjunction it is that goal, and Number is 0 for its left side and 1 for its right.
	Module         *sequent.Formula
	Member, Number int
	// Values are for the clause's own quantifiers: ∀ on the way to it, then ∃ in its body.
	Values   []*sequent.Term
	Premises []*Inference
	// Size counts the inferences in it, with a shared one as often as it is called for. It goes no higher than
	// MaxInferences + 1.
	Size int
	// LargestTerm is the size of the largest value in it.
	LargestTerm int
}

func (s *solver) solution(a int32) Solution {
	values, shared := s.answers[a].values, map[term]*sequent.Term(nil)
	if s.nodes[values].vars > 0 {
		shared = map[term]*sequent.Term{}
	}
	solution := Solution{Values: make([]*sequent.Term, s.nodes[values].arity)}
	for i, value := range s.arguments(values) {
		solution.Values[i] = s.exportTerm(value, func(variable int) *sequent.Term { return sequent.OpenTerm(variable + 1) }, shared)
	}
	if s.justifications != nil {
		solution.Proof = func() (*Inference, error) {
			b := &proofBuilder{solver: s, opens: int(s.nodes[values].vars)}
			inference := b.build(a, solution.Values)
			if b.count > MaxInferences {
				return nil, ErrManyInferences
			}
			return inference, s.err
		}
	}
	return solution
}

// MaxInferences bounds a derivation: tables share what a tree has to repeat.
const MaxInferences = 1_000_000

// ErrManyInferences refuses a larger one.
var ErrManyInferences = errors.New("the derivation has more steps than the limit of 1,000,000")

type proofBuilder struct {
	*solver
	opens, count int
}

// build returns the inference behind an answer, for the instance in which its call's variables have the given values.
func (b *proofBuilder) build(a int32, wanted []*sequent.Term) *Inference {
	if known := b.justifications.ground[a]; known != nil {
		return known
	}
	b.count++
	if b.count > MaxInferences || !b.tick() {
		return &Inference{}
	}
	r, opensBefore := b.justifications.of[a], b.opens
	c, own, values := r.clause, r.clause.variables+1, map[int]*sequent.Term{}
	for i, value := range wanted {
		b.match(r.slots[own+int32(i)], value, values)
	}
	shared := map[term]*sequent.Term{}
	give := func(slots []term) []*sequent.Term {
		given := make([]*sequent.Term, len(slots))
		for i, slot := range slots {
			given[i] = b.exportTerm(slot, func(variable int) *sequent.Term {
				if values[variable] == nil {
					b.opens++
					values[variable] = sequent.OpenTerm(b.opens)
				}
				return values[variable]
			}, shared)
		}
		return given
	}
	all, outside := give(r.slots[:c.variables]), len(c.module.loose)
	inference := &Inference{Member: int(c.member), Number: int(c.number), Values: all[outside:], Premises: make([]*Inference, len(c.body))}
	inference.Module = c.module.formula.Close(func(index int) *sequent.Term { return all[slices.Index(c.module.loose, index)] })
	end := len(r.slots)
	for i, l := len(c.body)-1, r.used; i >= 0; i, l = i-1, b.justifications.links[l].previous {
		taken := b.justifications.links[l].answer
		start := end - int(b.justifications.of[taken].variables)
		inference.Premises[i], end = b.build(taken, give(r.slots[start:end])), start
		inference.Size, inference.LargestTerm = inference.Size+inference.Premises[i].Size, max(inference.LargestTerm, inference.Premises[i].LargestTerm)
	}
	for _, value := range inference.Values {
		inference.LargestTerm = max(inference.LargestTerm, value.Size())
	}
	inference.Size = min(inference.Size, MaxInferences) + 1
	if b.nodes[b.answers[a].values].vars == 0 && b.opens == opensBefore && b.count <= MaxInferences && b.err == nil {
		b.justifications.ground[a] = inference
	}
	return inference
}

func (b *proofBuilder) match(pattern term, value *sequent.Term, values map[int]*sequent.Term) {
	if pattern < 0 {
		values[int(^pattern)] = value
		return
	}
	for i := 0; b.nodes[pattern].vars > 0 && i < value.Arity() && b.tick(); i++ {
		b.match(b.arguments(pattern)[i], value.Arg(i), values)
	}
}
