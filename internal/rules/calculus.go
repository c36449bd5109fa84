// Package rules holds the calculi. A rule is one record, and a calculus a list of them.
//
// The kernel knows none of this: every rule expands into its steps. A book's rule is written as the book prints it
// (schema.go), which gives its premises, its refusals and its card. Other code asks a calculus for its properties
// (properties.go), and for what a step uses and gives (gives.go). Package translate moves a proof between calculi.
package rules

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/kernel"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// A Calculus is the rules that may be used in one logic. It is never changed.
type Calculus struct {
	family *family
	logic  sequent.Logic
	rules  []*Rule
	cases  []*Rule
	// alias, if set, is the name that it was chosen by, such as g3i. That ties it to its logic.
	alias string
	// variant, if set, is what a teacher's file has changed, and leftOut the rules that it has taken away.
	variant *variant
	leftOut []*Rule
}

// Name returns the word by which it is chosen.
func (c *Calculus) Name() string {
	if c.variant != nil {
		return c.variant.Name
	}
	return c.family.name
}

// Title says where it is taught from.
func (c *Calculus) Title() string {
	if c.variant != nil && c.variant.Title != "" {
		return c.variant.Title
	}
	return c.family.title
}

// Logic returns what it proves.
func (c *Calculus) Logic() sequent.Logic { return c.logic }

// Rules returns its rules, in the order of its handout.
func (c *Calculus) Rules() []*Rule { return c.rules }

// Base returns the built-in calculus that c is a variant of, or else c.
func (c *Calculus) Base() *Calculus { return c.family.in(c.logic) }

// Conventions says, a sentence each, what its rules take for granted.
func (c *Calculus) Conventions() []string {
	sentences := []string{"The order of formulas does not matter."}
	if c.family.isOrdered {
		sentences[0] = "The sides are lists, and a rule works at their outer ends."
	}
	if c.HasOneGoal() {
		sentences = append(sentences, "The right side has at most one formula.")
	}
	abbreviations := map[step.Rule]string{
		step.NotRight: "¬A is A → ⊥.", step.TopRight: "⊤ is ⊥ → ⊥.", step.IffRight: "A ↔ B is (A → B) ∧ (B → A).",
	}
	maps.DeleteFunc(abbreviations, func(rule step.Rule, _ string) bool { return c.Has(rule) })
	if len(abbreviations) > 0 {
		sentences = append(sentences, strings.Join(slices.Sorted(maps.Values(abbreviations)), "  "))
	}
	additions := c.family.additions
	if c.variant != nil && c.variant.isShipped && c.Name() == "openlogic" {
		additions = openLogicAdditions
	}
	if additions != "" {
		sentences = append(sentences, "Our addition: "+additions)
	}
	return sentences
}

// HidesNoInstance reports whether a cut is one of those on ⊥ or ¬⊥ that FO⊃'s own rules cannot do without.
func (c *Calculus) HidesNoInstance(cut *sequent.Formula) bool {
	return c != nil && !c.EliminatesCuts() && !c.HasStandardBase() &&
		(cut.Op() == sequent.False || cut.Op() == sequent.Not && cut.Left().Op() == sequent.False)
}

// Admits returns why s cannot be posed in it, or nil.
func (c *Calculus) Admits(s sequent.Sequent) error {
	for _, f := range s.All() {
		if c.family.isPropositional && f.Quantified() {
			return fmt.Errorf("the calculus %s is propositional: it has no rules for quantifiers or equality", c.Name())
		}
	}
	return nil
}

func find(rules []*Rule, s step.Step) *Rule {
	for _, r := range rules {
		if r.Word == s.Rule && (r.Kind != Structural || r.isOn(s.At)) {
			return r
		}
	}
	return nil
}

// RuleOf returns the rule that a step uses, or nil if c has none such.
func (c *Calculus) RuleOf(s step.Step) *Rule {
	if s.Rule == step.Equality && c.HasStandardBase() {
		return standardCards{c.logic}.equalityAxiom()
	}
	return find(c.rules, s)
}

// Cases returns the special cases of its rules that its book names apart, such as ↔L for ∧L on A ↔ B.
// In a file, a step has the word of the general rule.
func (c *Calculus) Cases() []*Rule { return c.cases }

// CaseOf returns the one of the Cases that a step on goal is, or nil.
func (c *Calculus) CaseOf(s step.Step, goal sequent.Sequent) *Rule {
	for _, r := range c.cases {
		if f := goal.At(s.At); r.Word == s.Rule && r.isOn(s.At) && f != nil && f.Op() == r.Op {
			return r
		}
	}
	return nil
}

// Knows returns a rule with the given word, also one that is left out, or nil.
func (c *Calculus) Knows(word step.Rule) *Rule {
	all := c.Base().rules
	if i := slices.IndexFunc(all, func(r *Rule) bool { return r.Word == word }); i >= 0 {
		return all[i]
	}
	return nil
}

// Has reports whether it Knows a rule.
func (c *Calculus) Has(word step.Rule) bool { return c.Knows(word) != nil }

// Connective returns the one whose rules f takes: its own, or that of what it abbreviates here.
func (c *Calculus) Connective(f *sequent.Formula) sequent.Op { return c.spelledOut(f).Op() }

func (c *Calculus) spelledOut(f *sequent.Formula) *sequent.Formula {
	if slices.ContainsFunc(c.Base().rules, func(r *Rule) bool { return r.Kind == Logical && r.Op == f.Op() }) {
		return f
	}
	return f.Unfold(c.logic)
}

// Deriver returns one that runs c's steps through the kernel, and refuses any other.
func (c *Calculus) Deriver(ctx context.Context) *derive.Deriver {
	d := derive.New(ctx, c.logic)
	if !c.HasAllStandardRules() {
		d.Follow(c.expand)
	}
	return d
}

func (c *Calculus) expand(d *derive.Deriver, goal kernel.Goal, s step.Step) []kernel.Goal {
	r, err := c.admit(goal.Sequent(), s)
	switch {
	case err != nil:
		d.Fail(err)
		return nil
	case r == nil || r.schema == nil:
		return d.Apply(goal, s)
	}
	wanted, err := c.infer(r, goal.Sequent(), s)
	if err != nil {
		d.Fail(err)
		return nil
	}
	premises := r.expand(d, goal, s)
	for i := range premises {
		premises[i] = d.Reshape(premises[i], wanted[i].Sequent)
	}
	return premises
}

// Premises returns what a step leaves to be proved. For a book's rule it does not ask the kernel.
func (c *Calculus) Premises(goal sequent.Sequent, s step.Step) ([]sequent.Sequent, error) {
	r, err := c.admit(goal, s)
	switch {
	case err != nil:
		return nil, err
	case r == nil || r.schema == nil:
		return derive.Premises(c.logic, goal, s)
	}
	inferred, err := c.infer(r, goal, s)
	premises := make([]sequent.Sequent, len(inferred))
	for i, premise := range inferred {
		premises[i] = premise.Sequent
	}
	return premises, err
}

// Check has the kernel check that plan proves goal, and holds each of its steps to the rules of c.
func (c *Calculus) Check(ctx context.Context, goal sequent.Sequent, plan *step.Plan) (*kernel.Theorem, error) {
	d := c.Deriver(ctx)
	root := d.Start(goal)
	d.Run(root, plan)
	theorem := d.Theorem(root)
	if theorem != nil && c.splits() && hasUndecided(plan) {
		return nil, errors.New("a split of the context still leaves a formula to either premise")
	}
	return theorem, d.Err()
}

func (c *Calculus) splits() bool {
	return slices.ContainsFunc(c.rules, func(r *Rule) bool { return r.Splits })
}

// asciiNames spells the signs that a rule's name may have. It is never written to.
var asciiNames = strings.NewReplacer("¬", "~", "∧", "&", "∨", "|", "→", "->", "⊃", "=>", "↔", "<->", "∀", "forall",
	"∃", "exists", "⊥", "false", "⊤", "true", "₀", "0", "₁", "1", "₂", "2")

// InASCII spells the signs in a text that names rules.
func InASCII(text string) string { return asciiNames.Replace(text) }

// NameOf returns the name of a step's rule, as it is written beside a line whose conclusion is goal.
func (c *Calculus) NameOf(s step.Step, goal sequent.Sequent, n syntax.Notation) string {
	r := cmp.Or(c.CaseOf(s, goal), c.RuleOf(s))
	switch {
	case r == nil || r.schema == nil && !r.isRenamed && r.key == "":
		return s.Name(n, goal)
	case n == syntax.ASCII:
		return InASCII(r.Name)
	case n == syntax.LaTeX:
		return `\textrm{` + syntax.LaTeXText(r.Name) + "}"
	}
	return r.Name
}

// Label returns NameOf, and the term or the set that the step chose.
func (c *Calculus) Label(s step.Step, goal sequent.Sequent, n syntax.Notation) string {
	return c.NameOf(s, goal, n) + strings.TrimPrefix(s.Label(n, goal), s.Name(n, goal))
}
