package searchtree

import (
	"slices"
	"strconv"
	"strings"

	"github.com/gentzen/gentzen/internal/formulas"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// A Printer writes what nodes hold. With syntax.LaTeX, all that it returns is in math mode.
type Printer struct {
	Notation syntax.Notation
	// Numbered writes an open term as a proof does, ?1, and not by its name.
	Numbered bool
}

// sign picks the spelling for the notation.
func (p Printer) sign(unicode, ascii, latex string) string {
	return [...]string{syntax.Unicode: unicode, syntax.ASCII: ascii, syntax.LaTeX: latex}[p.Notation]
}

// words sets text of our own among formulas.
func (p Printer) words(text string) string { return p.sign(text, text, `\text{`+text+"}") }

func (p Printer) comma() string { return p.sign(", ", ", ", `,\ `) }

func (p Printer) name(name string) string {
	if p.Notation == syntax.ASCII {
		return inASCII(name)
	}
	return name
}

// inASCII respells Y₁ as Y_1.
func inASCII(name string) string {
	start := strings.IndexFunc(name, isSubscript)
	if start < 0 {
		return name
	}
	return name[:start] + "_" + strings.Map(func(r rune) rune {
		if isSubscript(r) {
			return r - '₀' + '0'
		}
		return r
	}, name[start:])
}

func isSubscript(r rune) bool { return r >= '₀' && r <= '₉' }

func (p Printer) formula(f *sequent.Formula, v *variables) string {
	f = v.formula(f)
	if f.Size() > largestTerm {
		return p.words("(too large to show)")
	}
	if p.Numbered {
		return p.Notation.DisplayFormula(f)
	}
	// The printers know names only for bound variables, so each open term is bound, and the quantifier then cut off.
	var names []string
	for _, open := range formulas.OpenTerms(f) {
		const placeholder = "\x00"
		f = f.MapTerms(sequent.Leaves(func(t *sequent.Term) *sequent.Term {
			if t.Equal(open) {
				return sequent.Apply(placeholder)
			}
			return t
		})).Generalize(sequent.Forall, placeholder)
		names = slices.Insert(names, 0, p.name(v.at(open.Index()).name))
	}
	for range names {
		f = f.Left()
	}
	return p.Notation.DisplayFormula(f, names...)
}

// term prints t as the argument of an atom, which is then cut off.
func (p Printer) term(t *sequent.Term, v *variables) string {
	text := p.formula(sequent.Atomic(sequent.Apply("t", t)), v)
	if inner, isWhole := strings.CutPrefix(text, "t("); isWhole {
		return strings.TrimSuffix(inner, ")")
	}
	return text
}

// Goals returns the open goals of n. One that has hypotheses beyond the root's shows those: (p(a) ⊢ q).
func (p Printer) Goals(n *Node) (goals []string) {
	for g := range n.goals.all() {
		goals = append(goals, p.sequent(p.assumptions(g.branch, n.variables), p.wanted(n, g)))
	}
	return goals
}

// GoalList is Goals on one line, where atoms in a row share their hypotheses: (p(a) ⊢ q ∧ r).
// Past the given number of them, it only counts the rest.
func (p Printer) GoalList(n *Node, most int) string {
	var parts []string
	for rest := n.goals; rest != nil; {
		if len(parts) == most {
			parts = append(parts, p.words("and "+strconv.Itoa(len(slices.Collect(rest.all())))+" more"))
			break
		}
		first := rest.first
		assumed, wanted := p.assumptions(first.branch, n.variables), p.wanted(n, first)
		joins := func(g goal) bool {
			return assumed != "" && g.formula.Op() == sequent.Atom && p.assumptions(g.branch, n.variables) == assumed
		}
		for rest = rest.rest; rest != nil && joins(first) && joins(rest.first); rest = rest.rest {
			wanted += " " + p.Notation.Symbol(sequent.And) + " " + p.wanted(n, rest.first)
		}
		parts = append(parts, p.sequent(assumed, wanted))
	}
	return strings.Join(parts, p.comma())
}

func (p Printer) sequent(assumed, wanted string) string {
	if assumed == "" {
		return wanted
	}
	return "(" + assumed + " " + p.Notation.Turnstile() + " " + wanted + ")"
}

// wanted writes the formula of a goal. A root with several on the right shows their disjunction.
func (p Printer) wanted(n *Node, g goal) string {
	if right := n.goal().Formulas(sequent.Right); n.parent == nil && len(right) > 1 {
		return p.formula(formulas.Disjunction(right), n.variables)
	}
	return p.formula(g.formula, n.variables)
}

func (p Printer) assumptions(b *branch, v *variables) string {
	sets := make([][]string, b.set+1)
	for e := range b.entries(clause) {
		if !e.isStated && !e.isCopy(v) {
			sets[e.set] = slices.Insert(sets[e.set], 0, p.formula(e.formula, v))
		}
	}
	var lists []string
	for _, set := range sets {
		if set != nil {
			lists = append(lists, strings.Join(set, ", "))
		}
	}
	return strings.Join(lists, "; ")
}

// Move names the choice that leads to n. A hypothesis of the root goes by its number, as a program's clause does.
func (p Printer) Move(n *Node) string {
	if n.parent == nil {
		return ""
	}
	rule := func(op sequent.Op) string { return p.Notation.Symbol(op) + p.words("R") }
	switch c := n.choice; c.kind {
	case reflexivity:
		return "=" + p.words("R")
	case pickDisjunct:
		return p.words("disjunct " + strconv.Itoa(c.disjunct+1))
	case leaveWitnessOpen:
		return p.words("witness")
	case openSet:
		return rule(sequent.Supset)
	case returnToGoal:
		if n.depth == 1 && c.entry.number > 0 {
			return p.words("disjunct " + strconv.Itoa(c.entry.number))
		}
		if c.entry.formula == n.goal().At(sequent.Place{Set: sequent.Right}) && c.entry.number == 0 {
			return p.words("restart")
		}
		return p.words("back to ") + p.formula(c.entry.formula, n.parent.variables)
	default:
		return p.clauseUse(n)
	}
}

func (p Printer) clauseUse(n *Node) string {
	c := n.choice
	text := strconv.Itoa(c.entry.number)
	if !c.entry.isStated {
		text = p.formula(c.entry.formula, n.parent.variables)
	}
	if syntax.IsBuiltInFact(c.entry.formula) { // it is not in the user's file
		text = p.words(strings.TrimSuffix(c.head.formula.Atom().Name(), "/2"))
	}
	if last := n.parent.goals.first.branch.set; len(c.sets) > 0 && c.sets[0] < last {
		text += p.words(" in set " + strconv.Itoa(c.sets[0]+1))
	}
	switch c.head.formula.Op() {
	case sequent.Or:
		return p.words("cases of ") + text
	case sequent.Exists:
		return p.words("name from ") + text
	case sequent.Not, sequent.False:
		return p.words("contradict ") + text
	}
	return text
}

// isPrologUnification reports whether f has a program's =, which is read as the extra clause X = X.
func isPrologUnification(f *sequent.Formula) bool {
	return f.Op() == sequent.Atom && f.Atom().Name() == sequent.Equals+"/2"
}

// Unifier returns what the move to n did to the open terms of its goal, as {Y₁/bob}, or "".
func (p Printer) Unifier(n *Node) string {
	if n.parent == nil {
		return ""
	}
	before := n.parent.variables
	var pairs []string
	for _, open := range formulas.OpenTerms(before.formula(n.parent.goals.first.formula)) {
		if n.variables.at(open.Index()).value != nil {
			pairs = append(pairs, p.term(open, before)+"/"+p.term(open, n.variables))
		}
	}
	if pairs == nil {
		return ""
	}
	return p.sign("{", "{", `\{`) + strings.Join(pairs, p.comma()) + p.sign("}", "}", `\}`)
}

// Reason says why an opened node has no children. It is "" for an answer.
func (p Printer) Reason(n *Node) string {
	if status := n.Status(); status == Unopened || status == Inner || status == Answer {
		return ""
	}
	o := n.opened.Load()
	reason := "no clause fits"
	switch {
	case o.failure == loop:
		return p.words("loop")
	case o.failure == tooLarge:
		return p.words("a term passes 100,000 symbols")
	case o.failure == occursCheck:
		reason = "a term would contain itself"
	case o.failure == notFresh:
		reason = "an eigenvariable would not be fresh"
	case isPrologUnification(n.goals.first.formula):
		reason = "the terms do not unify"
	case n.hasClauseOutOfScope():
		reason = "the clause that fits is out of scope"
	}
	switch o.status {
	case Unknown:
		reason += "; rewriting is not tried"
	case TriedAbove:
		reason += "; other ways are tried above"
	}
	return p.words(reason)
}

// hasClauseOutOfScope reports whether a set that was dropped has a head that unifies with the leftmost goal.
func (n *Node) hasClauseOutOfScope() bool {
	g := n.goals.first
	for end := range g.branch.entries(scopeEnd) {
		g.branch = end.hidden
		for _, c := range n.uniformChoices(n.variables.formula(g.formula), g.branch, n.variables) {
			if c.kind == useClause && c.entry.set > end.set && n.newMover().take(g, c) == nil {
				return true
			}
		}
	}
	return false
}
