package equation

import (
	"slices"

	"github.com/gentzen/gentzen/sequent"
)

// A run of rewrites from s to t uses equations on the whole term, and between them rewrites the arguments. So it
// passes only through the sides of equations, and the shortest one is a shortest path among the terms of a closure.

// A Link is one rewrite: the number of its equation, and the term that it leaves.
type Link struct {
	Equation int
	Result   *sequent.Term
}

// LongestRun bounds a run. Equations that double a term can ask for exponentially many rewrites.
const LongestRun = 2000

// A path is the shortest run that is known from one term of a class to another.
type path struct {
	length int
	// It is one equation, or else leads through another term, or else goes by the arguments.
	equation, through int
}

const (
	none      = -1
	unreached = 1 << 20
)

// A Map knows the shortest runs between some terms.
type Map struct {
	*Closure
	// members are the terms of each class that matters, and index says where a term stands among them.
	members map[int][]int
	index   map[int]int
	paths   map[int][][]path
}

// Map finds the shortest runs from each of the terms to the others that are equal to it. It gives up, and returns
// nil, once goOn returns false.
func (c *Closure) Map(terms []*sequent.Term, goOn func() bool) *Map {
	m := &Map{Closure: c, members: map[int][]int{}, index: map[int]int{}, paths: map[int][][]path{}}
	var classes []int
	for _, t := range terms {
		classes = append(classes, c.Class(t))
	}
	for n := range c.terms {
		class := c.find(n)
		m.index[n], m.members[class] = len(m.members[class]), append(m.members[class], n)
	}
	classes = m.withArguments(classes)
	for _, class := range classes {
		m.paths[class] = noPaths(len(m.members[class]))
	}
	for number, sides := range slices.Backward(c.equations) {
		if m.paths[c.find(sides[0])] != nil && sides[0] != sides[1] {
			*m.path(sides[0], sides[1]), *m.path(sides[1], sides[0]) = path{1, number, none}, path{1, number, none}
		}
	}
	for isFirst, changed := true, true; changed; isFirst = false {
		changed = false
		for _, class := range slices.Backward(classes) {
			if m.shortenByArguments(class) || isFirst {
				m.shortenThroughOthers(class, goOn)
				changed = true
			}
		}
		if !goOn() {
			return nil
		}
	}
	return m
}

// withArguments adds to some classes those that their terms have arguments in.
func (m *Map) withArguments(wanted []int) (classes []int) {
	seen := map[int]bool{}
	for ; len(wanted) > 0; wanted = wanted[1:] {
		if seen[wanted[0]] {
			continue
		}
		seen[wanted[0]], classes = true, append(classes, wanted[0])
		for _, n := range m.members[wanted[0]] {
			for _, argument := range m.terms[n].arguments {
				wanted = append(wanted, m.find(argument))
			}
		}
	}
	return classes
}

func noPaths(count int) [][]path {
	paths := make([][]path, count)
	for i := range paths {
		paths[i] = slices.Repeat([]path{{unreached, none, none}}, count)
		paths[i][i].length = 0
	}
	return paths
}

func (m *Map) path(from, to int) *path { return &m.paths[m.find(from)][m.index[from]][m.index[to]] }

func (m *Map) shortenByArguments(class int) (changed bool) {
	for _, from := range m.members[class] {
		m.Work += len(m.members[class])
		for _, to := range m.members[class] {
			if from == to || !m.areCongruent(from, to) {
				continue
			}
			length := 0
			for i, argument := range m.terms[from].arguments {
				length += m.path(argument, m.terms[to].arguments[i]).length
			}
			if known := m.path(from, to); length < known.length {
				*known, changed = path{length, none, none}, true
			}
		}
	}
	return changed
}

// shortenThroughOthers is the algorithm of Floyd and Warshall.
func (m *Map) shortenThroughOthers(class int, goOn func() bool) {
	paths := m.paths[class]
	for k, through := range m.members[class] {
		m.Work += len(paths) * len(paths) / 16
		if len(paths) > 50 && !goOn() {
			return
		}
		for i := range paths {
			for j := range paths {
				if length := paths[i][k].length + paths[k][j].length; length < paths[i][j].length {
					paths[i][j] = path{length, none, through}
				}
			}
		}
	}
}

// Length returns how many rewrites lead from s to t, which are equal terms of the map.
func (m *Map) Length(s, t *sequent.Term) int { return m.path(m.number(s), m.number(t)).length }

// Run returns those rewrites. Their Length must be at most LongestRun.
func (m *Map) Run(s, t *sequent.Term) []Link { return m.run(m.number(s), m.number(t)) }

func (m *Map) run(from, to int) (links []Link) {
	switch w := m.path(from, to); {
	case from == to:
		return nil
	case w.equation != none:
		return []Link{{w.equation, m.terms[to].Term}}
	case w.through != none:
		return append(m.run(from, w.through), m.run(w.through, to)...)
	}
	whole := m.terms[from].Term
	for i, argument := range m.terms[from].arguments {
		for _, link := range m.run(argument, m.terms[to].arguments[i]) {
			whole = WithArgument(whole, i, link.Result)
			links = append(links, Link{link.Equation, whole})
		}
	}
	return links
}
