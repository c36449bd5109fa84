package equation

import (
	"slices"

	"github.com/gentzen/gentzen/sequent"
)

// A Closure knows which terms some equations make equal: a = b puts f(a) with f(b). It is their congruence closure. The
// equations have no variables; an open term counts as a constant.
//
// It only grows. The SAT solver, which takes assumptions back, has the one in package congruence.
type Closure struct {
	terms   []storedTerm
	numbers map[uint64][]int // by the term's hash
	// bySignature has a term for each symbol and classes of arguments.
	bySignature map[uint64][]int
	equations   [][2]int
	// IsOpaque, if set, says which terms count as constants though they have arguments. Set it before the first term.
	IsOpaque func(*sequent.Term) bool
	// Work counts what has been done, for a caller's budget.
	Work int
}

type storedTerm struct {
	*sequent.Term
	arguments []int
	// parent leads to the term that stands for the class. That one's users have an argument in the class.
	parent int
	users  []int
}

// NewClosure returns one with no equation.
func NewClosure() *Closure {
	return &Closure{numbers: map[uint64][]int{}, bySignature: map[uint64][]int{}}
}

// Add assumes s = t. The equations are numbered from 0, in the order in which they are added.
func (c *Closure) Add(s, t *sequent.Term) {
	sides := [2]int{c.number(s), c.number(t)}
	c.equations = append(c.equations, sides)
	c.merge(sides[0], sides[1])
}

// Class returns a number that two terms share exactly if they are equal. It holds until the next Add.
func (c *Closure) Class(t *sequent.Term) int { return c.find(c.number(t)) }

// AreEqual reports whether the equations give s = t.
func (c *Closure) AreEqual(s, t *sequent.Term) bool { return c.Class(s) == c.Class(t) }

func (c *Closure) number(t *sequent.Term) int {
	c.Work++
	for _, n := range c.numbers[t.Hash()] {
		if c.terms[n].Equal(t) {
			return n
		}
	}
	var arguments []int
	if t.Arity() > 0 && (c.IsOpaque == nil || !c.IsOpaque(t)) {
		arguments = make([]int, t.Arity())
	}
	for i := range arguments {
		arguments[i] = c.number(t.Arg(i))
	}
	n := len(c.terms)
	c.terms = append(c.terms, storedTerm{Term: t, arguments: arguments, parent: n})
	c.numbers[t.Hash()] = append(c.numbers[t.Hash()], n)
	for _, argument := range arguments {
		class := &c.terms[c.find(argument)]
		class.users = append(class.users, n)
	}
	if twin := c.congruentTerm(n); twin != n {
		c.terms[n].parent = c.find(twin) // nothing uses n yet, so no class changes its number
	}
	return n
}

func (c *Closure) find(n int) int {
	for c.terms[n].parent != n {
		c.terms[n].parent = c.terms[c.terms[n].parent].parent
		n = c.terms[n].parent
	}
	return n
}

// congruentTerm returns a term with n's symbol and equal arguments. If there is no other, n is filed as that term.
func (c *Closure) congruentTerm(n int) int {
	c.Work++
	if c.terms[n].arguments == nil {
		return n
	}
	signature := sequent.Apply(c.terms[n].Name()).Hash()
	for _, argument := range c.terms[n].arguments {
		signature = signature*0x9e3779b97f4a7c15 + uint64(c.find(argument)) + 1
	}
	for _, other := range c.bySignature[signature] {
		if c.areCongruent(n, other) {
			return other
		}
	}
	c.bySignature[signature] = append(c.bySignature[signature], n)
	return n
}

func (c *Closure) areCongruent(m, n int) bool {
	s, t := c.terms[m], c.terms[n]
	return s.arguments != nil && haveOneSymbol(s.Term, t.Term) &&
		slices.EqualFunc(s.arguments, t.arguments, func(a, b int) bool { return c.find(a) == c.find(b) })
}

func (c *Closure) merge(m, n int) {
	for pending := [][2]int{{m, n}}; len(pending) > 0; pending = pending[1:] {
		kept, joined := c.find(pending[0][0]), c.find(pending[0][1])
		if kept == joined {
			continue
		}
		if len(c.terms[kept].users) < len(c.terms[joined].users) {
			kept, joined = joined, kept
		}
		moved := c.terms[joined].users
		c.terms[joined].parent, c.terms[kept].users = kept, append(c.terms[kept].users, moved...)
		for _, user := range moved {
			pending = append(pending, [2]int{user, c.congruentTerm(user)})
		}
	}
}
