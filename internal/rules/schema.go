package rules

import (
	"slices"
	"strings"

	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/kernel"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// A schema is a rule as a book prints it, less the contexts: from "A ∧ B ⊢" to "A, B ⊢". A letter stands for any
// formula, P for an atom, and A[t/x] for the instance of the principal formula.
type schema struct {
	// principal is nil for cut. beside are formulas that must stand on the left with it, and that stay there.
	principal *sequent.Formula
	beside    []*sequent.Formula
	above     []sequent.Sequent
	// gives has the formulas of each premise that the conclusion lacks.
	gives [][]Member
	side  Side
}

func newSchema(conclusion string, premises []string) *schema {
	below, s := pattern(conclusion), &schema{}
	switch left := below.Formulas(0); {
	case len(left) > 0:
		s.side, s.principal, s.beside = Left, left[len(left)-1], left[:len(left)-1]
	case below.Len(sequent.Right) > 0:
		s.side, s.principal = Right, below.At(derive.Goal)
	}
	for _, premise := range premises {
		above := pattern(premise)
		var given []Member
		for at, f := range above.All() {
			if !below.Has(at.Set, f) {
				given = append(given, Member{f, at.Set})
			}
		}
		s.above, s.gives = append(s.above, above), append(s.gives, given)
	}
	return s
}

const instanceLetter = "Instance"

func pattern(text string) sequent.Sequent {
	text = strings.NewReplacer("A[t/x]", instanceLetter, "A[c/x]", instanceLetter).Replace(text)
	s, _, err := syntax.Plain.Parse(text, sequent.LK)
	if err != nil {
		panic("rules: the schema " + text + " cannot be read") // a test builds every calculus
	}
	return s
}

// A book writes the rules of one calculus in one logic.
type book struct {
	logic sequent.Logic
	// name writes a connective with its side, L or R, as this book does.
	name func(sign, side string) string
}

// rule completes r from its schema: its side, its connective, its card and its expansion.
func (b book) rule(r Rule, conclusion string, premises ...string) *Rule {
	r.schema = newSchema(conclusion, premises)
	r.Side = r.schema.side
	if r.Kind == Logical {
		r.Op = r.schema.principal.Op()
		r.Keeps = slices.ContainsFunc(r.schema.above, func(s sequent.Sequent) bool { return s.Has(r.set(), r.schema.principal) })
	}
	if r.expand == nil {
		r.expand = as(r.Word, r.Keeps)
	}
	r.Conclusion, r.Premises = b.card(&r, conclusion, premises)
	return &r
}

func (r *Rule) set() int {
	if r.Side == Right {
		return sequent.Right
	}
	return 0
}

// as expands a rule as a standard one.
func as(word step.Rule, keep bool) expansion {
	return func(d *derive.Deriver, goal kernel.Goal, s step.Step) []kernel.Goal {
		s.Rule, s.Keep = word, keep
		return d.Apply(goal, s)
	}
}

// letters are what the letters and the larger parts of a schema stand for. A part is known by its hash.
type letters struct {
	count  int
	hashes [mostParts]uint64
	values [mostParts]*sequent.Formula
}

// mostParts is more than any schema has.
const mostParts = 8

// The letters that do not stand for a part of the principal formula. They are never written to.
var letterA, letterC, letterInstance = letter("A"), letter("C"), letter(instanceLetter)

func letter(name string) uint64 { return sequent.Atomic(sequent.Apply(name)).Hash() }

func (l *letters) bind(hash uint64, f *sequent.Formula) {
	l.hashes[l.count], l.values[l.count] = hash, f
	l.count++
}

// bindParts gives each part of a pattern that of f, which fits it. ¬p fits A → B, with ⊥ for B.
func (l *letters) bindParts(pattern, f *sequent.Formula, logic sequent.Logic) {
	l.bind(pattern.Hash(), f)
	op := pattern.Op()
	if op != sequent.Not && !op.IsBinary() {
		return
	}
	if op != f.Op() {
		f = f.Unfold(logic)
	}
	l.bindParts(pattern.Left(), f.Left(), logic)
	if op.IsBinary() {
		l.bindParts(pattern.Right(), f.Right(), logic)
	}
}

func (l *letters) fill(pattern *sequent.Formula) *sequent.Formula {
	if i := slices.Index(l.hashes[:l.count], pattern.Hash()); i >= 0 {
		return l.values[i]
	}
	switch op := pattern.Op(); op {
	case sequent.False:
		return pattern
	case sequent.Not:
		return sequent.Negate(l.fill(pattern.Left()))
	default:
		return sequent.Join(op, l.fill(pattern.Left()), l.fill(pattern.Right()))
	}
}

// matches reports whether f has the shape of a pattern, up to the abbreviations of c.
func (c *Calculus) matches(pattern, f *sequent.Formula) bool {
	if pattern.Op() == sequent.Atom {
		return pattern.Atom().Name() != "P" || f.Op() == sequent.Atom
	}
	f = c.spelledOut(f)
	switch op := pattern.Op(); {
	case op != f.Op():
		return false
	case op.IsBinary():
		return c.matches(pattern.Left(), f.Left()) && c.matches(pattern.Right(), f.Right())
	case op == sequent.Not:
		return c.matches(pattern.Left(), f.Left())
	}
	return true
}

// card adds the contexts to a schema.
func (b book) card(r *Rule, conclusion string, premises []string) (string, []string) {
	left, right := []string{"Γ", "Γ"}, []string{"Δ", "Δ"}
	wholeLeft, wholeRight := "Γ", "Δ"
	switch {
	case r.IsBare:
		wholeLeft, wholeRight = "", ""
	case r.Splits && b.hasOneGoal():
		left[1], wholeLeft = "Π", "Γ, Π"
	case r.Splits:
		left[1], right[1], wholeLeft, wholeRight = "Π", "Λ", "Γ, Π", "Δ, Λ"
	}
	// In LJ a formula on the right leaves no room for Δ, and the one premise of a left rule shows its whole right side.
	asksAlone := len(premises) == 1 && !strings.HasSuffix(premises[0], "⊢")
	if b.hasOneGoal() && (asksAlone || !strings.HasSuffix(conclusion, "⊢")) {
		wholeRight, right = "", []string{"", ""}
	}
	var shown []string
	for i, premise := range premises {
		if b.hasOneGoal() && !strings.HasSuffix(premise, "⊢") {
			right[i] = ""
		}
		shown = append(shown, b.withContext(premise, left[i], right[i]))
	}
	return b.withContext(conclusion, wholeLeft, wholeRight), shown
}

func (b book) withContext(schema, left, right string) string {
	ownLeft, ownRight, _ := strings.Cut(schema, "⊢")
	list := func(parts ...string) string {
		for i := range parts {
			parts[i] = strings.TrimSpace(parts[i])
		}
		return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), ", ")
	}
	return strings.TrimSpace(list(ownLeft, left) + " ⊢ " + list(right, ownRight))
}
