package horn

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// A choice is the clause taken for an atom, or the side taken of a disjunction; the root's stands for
// the goal. The other rules leave nothing to choose, so a tree of choices fixes a derivation.
type choice struct {
	set            int
	module         *sequent.Formula // if set, it says which set instead
	member, number int
	values         []*sequent.Term
	premises       []*choice // one for each atom of the body; nil leaves it open
}

// A Derivation is a tree of the five rules of the paper's Figure 2. It may have open goals, which are
// atoms and disjunctions.
type Derivation struct {
	Query
	Root   *Node
	choice *choice
	opens  int
}

// A Rule is the number of a rule in Figure 2.
type Rule int

// The rules.
const (
	Open Rule = iota
	Fact
	Backchain
	Split
	Witness
	Load
	// Either solves a disjunction by one of its sides. Figure 2 has no such rule, and no such goal.
	Either
)

// A Node is a goal with the modules in which it is solved.
type Node struct {
	Rule Rule
	Goal *sequent.Formula
	// Modules are those that were loaded after the program and can be seen; Hidden, those that static scope has put out of sight.
	Modules, Hidden []*sequent.Formula
	// Set and Clause say which clause Fact and Backchain use; set 0 is the program. Term is the Witness.
	Set      int
	Clause   *sequent.Formula
	Term     *sequent.Term
	Premises []*Node

	choice *choice
	source clause
	from   *sequent.Formula
	values []*sequent.Term
	parent *choice // with place, where the node's choice goes
	place  int
}

// Start returns the derivation in which no clause is chosen yet.
func (q Query) Start() *Derivation {
	witnesses, atoms := countParts(q.Goal)
	d, _ := q.derive(&choice{values: openTerms(0, witnesses), premises: make([]*choice, atoms)}) // with no clause, nothing can clash
	return d
}

func openTerms(after, n int) []*sequent.Term {
	terms := make([]*sequent.Term, n)
	for i := range terms {
		terms[i] = sequent.OpenTerm(after + i + 1)
	}
	return terms
}

type derivationBuilder struct {
	Query
	bindings sequent.Bindings
	opens    int
	err      error
}

// derive builds the tree twice: once to find what the heads bind, and once with those values in place.
func (q Query) derive(root *choice) (*Derivation, error) {
	b := &derivationBuilder{Query: q}
	tree := b.goal(q.Goal, Node{}, &bodyCursor{choice: root, values: root.values})
	if b.bindings.Len() > 0 && b.err == nil {
		tree = b.goal(q.Goal, Node{}, &bodyCursor{choice: root, values: root.values})
	}
	if b.err != nil {
		return nil, b.err
	}
	return &Derivation{q, tree, root, b.opens}, nil
}

// A bodyCursor hands out the witnesses and the premises of one choice, as its body is read from left to right.
type bodyCursor struct {
	choice *choice
	values []*sequent.Term
	atoms  int
}

func (b *derivationBuilder) value(t *sequent.Term) *sequent.Term {
	if t.Kind() == sequent.Open {
		b.opens = max(b.opens, t.Index())
	}
	return b.bindings.Term(t)
}

func (b *derivationBuilder) goal(g *sequent.Formula, where Node, r *bodyCursor) *Node {
	n := &Node{Goal: g, Modules: where.Modules, Hidden: where.Hidden}
	switch g.Op() {
	case sequent.And:
		n.Rule, n.Premises = Split, []*Node{b.goal(g.Left(), where, r), b.goal(g.Right(), where, r)}
	case sequent.Exists:
		n.Rule, n.Term, r.values = Witness, b.value(r.values[0]), r.values[1:]
		n.Premises = []*Node{b.goal(g.Instantiate(n.Term), where, r)}
	case sequent.Supset:
		where.Modules = append(slices.Clip(where.Modules), g.Left())
		n.Rule, n.Premises = Load, []*Node{b.goal(g.Right(), where, r)}
	default:
		n.parent, n.place, n.choice = r.choice, r.atoms, r.choice.premises[r.atoms]
		r.atoms++
		switch {
		case n.choice == nil || b.err != nil:
		case g.Op() == sequent.Or:
			side := b.goal(sidesOf(g)[n.choice.number], where, &bodyCursor{choice: n.choice, values: n.choice.values})
			n.Rule, n.Premises = Either, []*Node{side}
		default:
			b.atom(n)
		}
	}
	return n
}

func sidesOf(g *sequent.Formula) []*sequent.Formula { return []*sequent.Formula{g.Left(), g.Right()} }

func (q Query) member(n *Node, set, member int) *sequent.Formula {
	if set == 0 {
		return q.Program[member]
	}
	return n.Modules[set-1]
}

func (b *derivationBuilder) atom(n *Node) {
	c := n.choice
	n.Set = c.set
	if c.module != nil {
		for n.Set = len(n.Modules); n.Set > 0 && !n.Modules[n.Set-1].Equal(c.module); {
			n.Set--
		}
	}
	if n.Set > len(n.Modules) || n.Set == 0 && c.module != nil {
		b.err = errors.New("that clause's module cannot be seen from here")
		return
	}
	values := make([]*sequent.Term, len(c.values))
	for i, value := range c.values {
		values[i] = b.value(value)
	}
	n.from = b.member(n, n.Set, c.member)
	n.source = clausesOf(n.from, nil)[c.number]
	n.Clause, n.Rule, n.values = n.source.instance(values), Fact, values
	head := clause{Formula: n.Clause}.head()
	var err error
	b.bindings, err = b.bindings.Unify(head.Atom(), n.Goal.Atom())
	if err != nil {
		b.err = fmt.Errorf("%s does not unify with %s: %w", show(head), show(b.bindings.Formula(n.Goal)), err)
	}
	if n.Clause.Op() == sequent.Atom {
		return
	}
	where := Node{Modules: n.Modules, Hidden: n.Hidden}
	if b.Scope == Static {
		where = Node{Modules: n.Modules[:n.Set], Hidden: slices.Concat(n.Modules[n.Set:], n.Hidden)}
	}
	n.Rule, n.Premises = Backchain, []*Node{b.goal(n.Clause.Left(), where, &bodyCursor{choice: c, values: values[n.source.universals():]})}
}

func show(f *sequent.Formula) string { return syntax.Unicode.ProgramFormula(f, 400) }

// At returns the node at a path, or nil.
func (d *Derivation) At(path prover.Path) *Node {
	n := d.Root
	for _, digit := range []byte(path) {
		if int(digit-'0') >= len(n.Premises) {
			return nil
		}
		n = n.Premises[digit-'0']
	}
	return n
}

// visit goes through the nodes, conclusions first, until f returns false.
func (n *Node) visit(path []byte, f func(*Node, []byte) bool) bool {
	if !f(n, path) {
		return false
	}
	for i, premise := range n.Premises {
		if !premise.visit(append(path, byte('0'+i)), f) {
			return false
		}
	}
	return true
}

// Goals returns the open goals, from left to right.
func (d *Derivation) Goals() (paths []prover.Path) {
	d.Root.visit(nil, func(n *Node, path []byte) bool {
		if n.Rule == Open {
			paths = append(paths, prover.Path(path))
		}
		return true
	})
	return paths
}

// Values returns what the query's Variables stand for so far.
func (d *Derivation) Values() (values []*sequent.Term) {
	for n := d.Root; len(values) < len(d.Variables()); n = n.Premises[0] {
		values = append(values, n.Term)
	}
	return values
}

// An Option is a clause with the predicate of a goal, or a side of a disjunction.
type Option struct {
	// Set is 0 for the program. Hidden says that static scope has put its module out of sight.
	Set     int
	Hidden  bool
	Formula *sequent.Formula
	choice  choice
}

// Options returns the clauses for the atom at path, from the latest module back to the program, and then the
// hidden ones. For a disjunction it returns the two sides.
func (d *Derivation) Options(path prover.Path) (options []Option) {
	n := d.At(path)
	if n.Goal.Op() == sequent.Or {
		for number, side := range sidesOf(n.Goal) {
			witnesses, atoms := countParts(side)
			taken := choice{number: number, values: openTerms(d.opens, witnesses), premises: make([]*choice, atoms)}
			options = append(options, Option{Formula: side, choice: taken})
		}
		return options
	}
	add := func(f *sequent.Formula, set, member int, hidden bool) {
		for number, c := range clausesOf(f, nil) {
			if head := c.head().Atom(); head.Name() != n.Goal.Atom().Name() || head.Arity() != n.Goal.Atom().Arity() {
				continue
			}
			witnesses, atoms := 0, 0
			if c.Op() != sequent.Atom {
				witnesses, atoms = countParts(c.Left())
			}
			options = append(options, Option{set, hidden, c.quantified(), choice{
				set: set, member: member, number: number, values: openTerms(d.opens, c.universals()+witnesses), premises: make([]*choice, atoms),
			}})
		}
	}
	for i, module := range slices.Backward(n.Modules) {
		add(module, i+1, 0, false)
	}
	for member, f := range d.Program {
		add(f, 0, member, false)
	}
	for i, module := range n.Hidden {
		add(module, len(n.Modules)+1+i, 0, true)
	}
	return options
}

// quantified returns the clause under the ∀ that enclose it.
func (c clause) quantified() *sequent.Formula {
	f := c.Formula
	for _, step := range slices.Backward(c.enclosing) {
		if step.Op() == sequent.Forall {
			f = sequent.Quantify(sequent.Forall, step.Variable(), f)
		}
	}
	return f
}

// Choose uses a clause for the atom at path, instead of what is there. With no option, it leaves the atom open.
func (d *Derivation) Choose(path prover.Path, option *Option) (*Derivation, error) {
	n := d.At(path)
	var taken *choice
	if option != nil {
		taken = &option.choice
		if option.Hidden {
			return nil, errors.New("static scope hides this module: it was loaded after the clause whose body is being solved")
		}
	}
	var replace func(*choice) *choice
	replace = func(c *choice) *choice {
		if c == nil {
			return nil
		}
		copied := *c
		copied.premises = slices.Clone(c.premises)
		for i, premise := range c.premises {
			copied.premises[i] = taken
			if c != n.parent || i != n.place {
				copied.premises[i] = replace(premise)
			}
		}
		return &copied
	}
	return d.derive(replace(d.choice))
}

// Label returns the name of the node's rule.
func (n *Node) Label(notation syntax.Notation) string {
	set := "P" + notation.Subscript(n.Set)
	switch n.Rule {
	case Fact:
		return "(1) fact of " + set
	case Backchain:
		return "(2) clause of " + set
	case Split:
		return "(3) and"
	case Either:
		return "or, " + []string{"left", "right"}[n.choice.number]
	case Witness:
		return "(4) " + notation.Name(n.Goal.Variable()) + ":=" + notation.ProgramTerm(n.Term, 40)
	case Load:
		return "(5) load P" + notation.Subscript(len(n.Modules)+1)
	}
	return "open"
}

// Sequent writes the node with its modules by name, as P₀; P₁ ⊢ goal.
func (n *Node) Sequent(notation syntax.Notation, limit int) string {
	text := "P" + notation.Subscript(0)
	for i := range n.Modules {
		text += "; P" + notation.Subscript(i+1)
	}
	return text + " " + notation.Turnstile() + " " + notation.ProgramFormula(n.Goal, limit)
}

// Lines writes the derivation from the goal on, indented where it branches.
func (d *Derivation) Lines(notation syntax.Notation) (lines []string) {
	const most, deepest = 300, 30
	var write func(*Node, int)
	write = func(n *Node, depth int) {
		line := strings.Repeat("  ", min(depth, deepest)) + n.Sequent(notation, most) + "    " + n.Label(notation)
		switch n.Rule {
		case Backchain:
			line += ": " + notation.ProgramFormula(n.Clause, most)
		case Load:
			line += " = {" + notation.ProgramFormula(n.Goal.Left(), most) + "}"
		}
		lines = append(lines, line)
		for _, premise := range n.Premises {
			write(premise, depth+len(n.Premises)-1)
		}
	}
	write(d.Root, 0)
	return lines
}
