package sat

import "slices"

// Marks on variables. All are cleared when an analysis ends.
const (
	seen uint8 = 1 << iota
	redundant
	needed
	explained
)

// analysis holds buffers that are reused between conflicts.
type analysis struct {
	marked, bumped []int32
	lits           []Lit
	hints          []*Clause
}

func (s *Solver) setMark(v int32, mark uint8) {
	if s.vars[v].mark == 0 {
		s.scratch.marked = append(s.scratch.marked, v)
	}
	s.vars[v].mark |= mark
}

func (s *Solver) clearMarks() {
	for _, v := range s.scratch.marked {
		s.vars[v].mark = 0
	}
	s.scratch.marked = s.scratch.marked[:0]
}

// learn adds the first-UIP clause of a conflict and jumps back. It returns the clause's glue: how many decision levels
// it spans, less one. The lower that is, the more the clause is worth.
func (s *Solver) learn(conflict *Clause) int32 {
	lits := s.firstUIP(conflict)
	lits = append(lits[:1], slices.DeleteFunc(lits[1:], func(l Lit) bool { return s.implied(l.variable(), 0) })...)
	s.clearMarks()
	slices.SortFunc(lits[1:], func(a, b Lit) int { return int(s.vars[b.variable()].level - s.vars[a.variable()].level) })
	c := s.derive(slices.Clone(lits), conflict)
	for i := 1; i < len(lits); i++ {
		if s.vars[lits[i].variable()].level != s.vars[lits[i-1].variable()].level {
			c.glue++
		}
	}
	s.order.bump(s.scratch.bumped)
	if len(lits) == 1 {
		s.backtrack(0)
	} else {
		s.backtrack(int(s.vars[lits[1].variable()].level))
		s.attach(c)
		s.learned = append(s.learned, c)
	}
	s.assign(lits[0], c)
	return c.glue
}

func (s *Solver) firstUIP(reason *Clause) []Lit {
	lits, pending := append(s.scratch.lits[:0], 0), 0
	s.scratch.bumped = s.scratch.bumped[:0]
	for at := len(s.trail) - 1; ; at-- {
		for _, l := range reason.Lits {
			if v := l.variable(); s.vars[v].mark == 0 && s.vars[v].level > 0 {
				s.setMark(v, seen)
				s.scratch.bumped = append(s.scratch.bumped, v)
				if int(s.vars[v].level) == len(s.levels) {
					pending++
				} else {
					lits = append(lits, l)
				}
			}
		}
		for s.vars[s.trail[at].variable()].mark == 0 {
			at--
		}
		pending--
		if pending == 0 {
			lits[0], s.scratch.lits = s.trail[at].Not(), lits
			return lits
		}
		reason = s.reason(s.trail[at].variable())
	}
}

// implied reports whether v's value follows from the other literals of the clause being learned.
func (s *Solver) implied(v int32, depth int) bool {
	switch info := &s.vars[v]; {
	case info.level == 0 || depth > 0 && info.mark&(seen|redundant) != 0:
		return true
	case info.reason == nil || info.mark&needed != 0 || depth > 100:
		return false
	}
	for _, l := range s.reason(v).Lits {
		if l.variable() != v && !s.implied(l.variable(), depth+1) {
			s.setMark(v, needed)
			return false
		}
	}
	s.setMark(v, redundant)
	return true
}

// derive returns the clause lits, whose falsity leads by propagation to the conflict.
func (s *Solver) derive(lits []Lit, conflict *Clause) *Clause {
	c := &Clause{Lits: lits}
	if s.Explain {
		for _, l := range lits {
			s.setMark(l.variable(), explained)
		}
		s.explain(c, conflict)
	}
	return c
}

// explain gives c its hints, and adds to it the decisions that they rest on.
func (s *Solver) explain(c, conflict *Clause) {
	hints := s.scratch.hints[:0]
	var visit func(*Clause)
	visit = func(reason *Clause) {
		for _, l := range reason.Lits {
			if v := l.variable(); s.vars[v].mark == 0 {
				s.setMark(v, explained)
				if s.vars[v].reason == nil {
					c.Lits = append(c.Lits, l)
				} else {
					visit(s.reason(v))
				}
			}
		}
		hints = append(hints, reason)
	}
	visit(conflict)
	c.Hints, s.scratch.hints = slices.Clone(hints), hints
	s.clearMarks()
}

// core returns the clause that says why an assumption is false.
func (s *Solver) core(assumption Lit) *Clause {
	v := assumption.variable()
	if s.vars[v].reason == nil {
		return &Clause{Lits: []Lit{assumption, assumption.Not()}}
	}
	c := &Clause{Lits: []Lit{assumption.Not()}}
	s.setMark(v, explained)
	s.explain(c, s.reason(v))
	return c
}

// reduce stops watching the worse half of the learned clauses, once there are many.
func (s *Solver) reduce() {
	if len(s.learned) < 2000+s.limit {
		return
	}
	s.limit += 300
	slices.Reverse(s.learned)
	slices.SortStableFunc(s.learned, func(a, b *Clause) int { return int(a.glue - b.glue) })
	half := len(s.learned) / 2
	for _, c := range s.learned[half:] {
		c.deleted = true
	}
	s.learned = s.learned[:half]
}

// restarts compares the recent glue with its long-run average.
type restarts struct {
	fast, slow   float64
	count, since int
}

func (r *restarts) due(glue int32) bool {
	r.count++
	r.since++
	r.fast += (float64(glue) - r.fast) / float64(min(r.count, 32))
	r.slow += (float64(glue) - r.slow) / float64(min(r.count, 4096))
	if r.since < 1000 && (r.since < 50 || r.fast < 1.1*r.slow) {
		return false
	}
	r.since = 0
	return true
}
