package answers

import "github.com/gentzen/gentzen/answers/internal/schema"

// A frontier holds the sets that one generator has made and that are still to be tried, smallest first.
// With equations they go by weight, or the endlessly many sets of one size would starve the larger ones.
type frontier struct {
	schema.Generator
	queue   [][]*schema.Set // by rank
	lowest  int             // no set of a lower rank is left
	waiting []int           // how many sets of each size are left
	size    int             // the largest that has been taken
	seen    map[uint64]bool
	settled map[uint64]bool // the sets that were met with no obligation
}

func newFrontier(generator schema.Generator) *frontier {
	f := &frontier{Generator: generator, seen: map[uint64]bool{}, settled: map[uint64]bool{}}
	f.Yield = f.add
	f.add(schema.Empty())
	return f
}

// withCopies returns a frontier that starts again, and lets a formula have several eigenvariables.
func (f *frontier) withCopies() *frontier {
	generator := f.Generator
	generator.Copies, generator.CutOff = true, false
	return newFrontier(generator)
}

func (f *frontier) add(s *schema.Set) {
	if f.seen[s.Key()] {
		return
	}
	f.seen[s.Key()] = true
	rank := s.Size()
	if f.Rewrites() {
		rank = s.Weight()
	}
	for len(f.queue) <= rank {
		f.queue = append(f.queue, nil)
	}
	for len(f.waiting) <= s.Size() {
		f.waiting = append(f.waiting, 0)
	}
	f.queue[rank], f.lowest = append(f.queue[rank], s), min(f.lowest, rank)
	f.waiting[s.Size()]++
}

// smallest returns the least size of a set that is left, or len(f.waiting) if there is none.
func (f *frontier) smallest() (size int) {
	for size < len(f.waiting) && f.waiting[size] == 0 {
		size++
	}
	return size
}

func (f *frontier) isEmpty() bool { return f.smallest() == len(f.waiting) }

// isExhausted reports whether every set of any size has been tried.
func (f *frontier) isExhausted() bool { return f.isEmpty() && !f.CutOff }

// completeUpTo returns the size up to which every set has been tried. A set never grows into a smaller one.
func (f *frontier) completeUpTo() int {
	if f.isEmpty() && f.CutOff {
		return f.MaxSize
	}
	return f.smallest() - 1
}

func (f *frontier) take() *schema.Set {
	for len(f.queue[f.lowest]) == 0 {
		f.lowest++
	}
	s := f.queue[f.lowest][0]
	f.queue[f.lowest][0] = nil // for the collector
	f.queue[f.lowest] = f.queue[f.lowest][1:]
	f.waiting[s.Size()]--
	f.size = max(f.size, s.Size())
	return s
}
