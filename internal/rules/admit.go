package rules

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// This file makes a calculus strict: it refuses what the book does not allow, and says what to do first.

func show(f *sequent.Formula) string {
	return ansi.Truncate(syntax.Unicode.DisplayFormula(f), 32, "…")
}

func signOf(op sequent.Op) string { return syntax.Unicode.Symbol(op) }

// Admit returns why c does not allow a step, whatever its term. It does not look at whether two formulas unify.
func (c *Calculus) Admit(goal sequent.Sequent, s step.Step) error {
	r, err := c.admit(goal, s)
	if err != nil || r == nil || r.schema == nil || r.Kind == Pairing || r.Op.IsQuantifier() || r.Word == step.Cut {
		return err
	}
	_, err = c.infer(r, goal, s)
	return err
}

// admit returns a step's rule. That can be nil in the standard calculus, which leaves the judgement to the kernel.
func (c *Calculus) admit(goal sequent.Sequent, s step.Step) (*Rule, error) {
	r := c.RuleOf(s)
	switch left := find(c.leftOut, s); {
	case left != nil:
		return nil, fmt.Errorf("the calculus %s leaves out %s", c.Name(), left.Title)
	case c.HasStandardBase():
		return r, nil
	case r == nil:
		return nil, c.lacks(goal, s)
	case s.Keep:
		return nil, c.cannotKeep(r)
	case s.Set != 0 && !c.HasSets():
		return nil, fmt.Errorf("%v has one set of hypotheses", c.logic)
	case r.Word == step.Cut || r.Word == step.BottomRight:
		return r, c.admitSplit(r, goal, s)
	case !isShown(goal, s.At) || r.Word.HasOther() && !isShown(goal, s.Other):
		return nil, errors.New("there is no formula at that place")
	}
	for _, check := range []func(*Rule, sequent.Sequent, step.Step) error{c.admitShape, c.admitPlace, c.admitSplit} {
		if err := check(r, goal, s); err != nil {
			return nil, err
		}
	}
	return r, nil
}

func isShown(goal sequent.Sequent, at sequent.Place) bool {
	return goal.At(at) != nil && !derive.IsEqualityAxioms(goal.At(at))
}

// lacks says what to do instead of a rule that c does not have.
func (c *Calculus) lacks(goal sequent.Sequent, s step.Step) error {
	switch {
	case c.Has(s.Rule):
		return fmt.Errorf("%v has that rule on the left only", c.logic)
	case s.Rule == step.Interchange:
		return fmt.Errorf("%s has no exchange, and needs none: a rule takes its formula wherever it stands", c.Name())
	case s.Rule == step.Weakening:
		return fmt.Errorf("%s has no weakening, and needs none: its axioms have a context", c.Name())
	case s.Rule == step.Contraction:
		return fmt.Errorf("%s has no contraction, and needs none: its rules keep what is needed again", c.Name())
	}
	name := string(s.Rule)
	if own := Standard(c.logic).Knows(s.Rule); own != nil {
		name = own.Name
	}
	if goal.At(s.At) == nil {
		return fmt.Errorf("%s has no rule %s", c.Name(), name)
	}
	return fmt.Errorf("%s has no rule %s%s", c.Name(), name, c.instead(goal, s.At))
}

// instead names the rules that do fit the formula at a place.
func (c *Calculus) instead(goal sequent.Sequent, at sequent.Place) string {
	var names []string
	for _, r := range c.rules {
		if c.fits(r, goal.At(at), at) {
			names = append(names, r.Name)
		}
	}
	f := goal.At(at)
	switch spelled := c.spelledOut(f); {
	case names == nil && f.Op() == sequent.False && !at.OnRight():
		return ": use ⊥R, and then id on ⊥"
	case names == nil:
		return ""
	case spelled != f && f.Op() != sequent.Supset:
		return fmt.Sprintf(": %s stands for %s, so use %s", show(f), show(spelled), strings.Join(names, " or "))
	}
	return ": use " + strings.Join(names, " or ")
}

func (c *Calculus) cannotKeep(r *Rule) error {
	switch {
	case r.Keeps:
		return fmt.Errorf("%s keeps its formula by itself, so it takes no “keep”", r.Name)
	case c.Has(step.Contraction):
		return fmt.Errorf("%s does not keep its formula: contract it first", r.Name)
	}
	return fmt.Errorf("%s does not keep its formula", r.Name)
}

// fits reports whether r is a logical rule for the formula f at a place.
func (c *Calculus) fits(r *Rule, f *sequent.Formula, at sequent.Place) bool {
	if r.Kind != Logical || !r.isOn(at) || r.Op != c.Connective(f) {
		return false
	}
	return r.schema == nil || c.matches(r.schema.principal, f)
}

func (c *Calculus) admitShape(r *Rule, goal sequent.Sequent, s step.Step) error {
	f := goal.At(s.At)
	isAtom := f.Op() == sequent.Atom || f.Op() == sequent.False && r.schema == nil
	switch {
	case r.Kind == Logical && !c.fits(r, f, s.At):
		return fmt.Errorf("%s does not fit %s%s", r.Name, show(f), c.instead(goal, s.At))
	case r.Word == step.Identity && (s.At.OnRight() || !s.Other.OnRight()):
		return fmt.Errorf("%s needs a formula on each side", r.Name)
	case r.IsAtomic && !isAtom:
		return fmt.Errorf("this axiom is for atoms only: take %s apart first", show(f))
	case r.Word == step.EqualsRight:
		return admitEqualsRight(goal, s)
	case r.Word == step.Contradiction && goal.At(derive.Goal).Op() != sequent.False:
		return errors.New("the rule R⊥ needs ⊥ on the right: cut on ⊥ first")
	case r.Word == step.NotLeft && s.At.Set != goal.Last():
		return errors.New("¬L works in the last set only: cut on ⊥ in the formula's set first")
	case r.Kind != Logical || r.schema == nil:
		return nil
	}
	var found letters
	found.bindParts(r.schema.principal, f, c.logic)
	for _, pattern := range r.schema.beside {
		if needed := found.fill(pattern); !goal.Has(0, needed) {
			return fmt.Errorf("%s needs %s on the left: get it there first", r.Name, show(needed))
		}
	}
	return nil
}

func outerEnd(goal sequent.Sequent, set int) sequent.Place {
	if set == sequent.Right {
		return derive.Newest(goal, set)
	}
	return sequent.Place{Set: set}
}

func (c *Calculus) admitPlace(r *Rule, goal sequent.Sequent, s step.Step) error {
	switch {
	case r.IsBare && SideFormulas(goal, s) != nil:
		return errors.New("this axiom has no context: weaken first")
	case r.Word == step.Interchange && s.At.Set != s.Other.Set:
		return errors.New("exchange works within one side")
	case r.Word == step.Interchange && s.At.Index-s.Other.Index != 1 && s.Other.Index-s.At.Index != 1:
		return errors.New("exchange swaps neighbours: move the formula one place at a time")
	case !c.family.isOrdered || r.Word.HasOther() || r.Kind == Equational || s.At == outerEnd(goal, s.At.Set):
		return nil
	}
	return fmt.Errorf("%s works at the outer end of a side: exchange %s to the end first", r.Name, show(goal.At(s.At)))
}

func (c *Calculus) admitSplit(r *Rule, goal sequent.Sequent, s step.Step) error {
	if !r.Splits {
		if s.Split != "" {
			return fmt.Errorf("%s does not split its context", r.Name)
		}
		return nil
	}
	places := SideFormulas(goal, s)
	if len(s.Split) != len(places) || strings.Trim(s.Split, toPremise+string(Undecided)) != "" {
		return fmt.Errorf("%s splits its context: say for each of the %d side formulas which premise it goes to, 1 or 2",
			r.Name, len(places))
	}
	left := slices.IndexFunc(append(places, derive.Goal), sequent.Place.OnRight)
	switch isDecided := !strings.ContainsRune(s.Split, Undecided); {
	case c.HasOneGoal() && strings.Trim(s.Split[left:], toPremise[1:]) != "":
		return fmt.Errorf("in %v the right side goes to the second premise", c.logic)
	case c.family.isOrdered && isDecided &&
		(strings.Contains(s.Split[:left], "21") || strings.Contains(s.Split[left:], "21")):
		return errors.New("on each side the first premise's formulas come before the second's: exchange them first")
	}
	return nil
}
