// Package calculus names the sets of rules in which a proof can be written: the standard one, those of the textbooks,
// and a teacher's own variants. docs/calculi.md describes them.
package calculus

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// A Calculus is the rules that may be used in one logic. It is never changed.
type Calculus rules.Calculus

func (c *Calculus) own() *rules.Calculus { return (*rules.Calculus)(c) }

// Logics returns the logics in the order in which they are shown.
func Logics() []sequent.Logic { return rules.Logics() }

// Standard returns a logic's default calculus.
func Standard(logic sequent.Logic) *Calculus { return (*Calculus)(rules.Standard(logic)) }

// Names returns those of the built-in calculi.
func Names() []string { return rules.Names() }

// Find returns the calculus with one of the Names, or else the variant in the file at that path, whose decoded text
// read returns. With a nil read there are no files. The calculus is in the first logic that it has.
func Find(word string, read func(path string) (string, error)) (*Calculus, error) {
	c, err := rules.Named(word)
	if err == nil || read == nil || !strings.ContainsAny(word, `./\`) {
		return (*Calculus)(c), err
	}
	text, err := read(word)
	if err != nil {
		return nil, err
	}
	c, err = rules.ParseVariant(text, strings.TrimSuffix(filepath.Base(word), filepath.Ext(word)))
	if err != nil {
		return nil, fmt.Errorf("%s, %w", syntax.Printable(word), err)
	}
	return (*Calculus)(c), nil
}

// In returns the same calculus in another logic, or why there is none.
func (c *Calculus) In(logic sequent.Logic) (*Calculus, error) {
	other, err := c.own().In(logic)
	return (*Calculus)(other), err
}

// Name returns the word by which it is chosen.
func (c *Calculus) Name() string { return c.own().Name() }

// Title says where it is taught from.
func (c *Calculus) Title() string { return c.own().Title() }

// Logic returns what it proves.
func (c *Calculus) Logic() sequent.Logic { return c.own().Logic() }

// IsStandard reports whether it is the default calculus, and no variant of that.
func (c *Calculus) IsStandard() bool { return c.own().IsStandard() }

// HasBaseOf reports whether the two are one built-in calculus or variants of it, whatever their logics.
func (c *Calculus) HasBaseOf(other *Calculus) bool {
	return c.own().Base().Name() == other.own().Base().Name()
}

// RuleName returns the name of a step's rule, as it is written beside a line whose conclusion is goal.
func (c *Calculus) RuleName(s step.Step, goal sequent.Sequent, n syntax.Notation) string {
	return c.own().NameOf(s, goal, n)
}

// Signs returns what turns a text in the usual signs into one in the calculus's own, or nil if they are the same.
// It must be applied once only. In Unicode the width of the text stays.
func (c *Calculus) Signs(n syntax.Notation) *strings.Replacer { return c.own().Signs(n) }

// Connective returns the one whose rules f takes: its own, or that of what it abbreviates in this calculus.
func (c *Calculus) Connective(f *sequent.Formula) sequent.Op { return c.own().Connective(f) }

// A Card describes a rule.
type Card struct {
	Rule        step.Rule
	Name, Title string
	Premises    []string
	Conclusion  string
	// Condition is the side condition, or advice where there is none.
	Condition string
	// Synonyms are its names in other books, with spaces between them.
	Synonyms string
	// Connective is the one that it takes apart, on the right if OnRight is set; else it is sequent.Atom.
	Connective sequent.Op
	OnRight    bool
	// Splits says that a step has to say where each side formula goes.
	Splits bool
}

func cardOf(r *rules.Rule) Card {
	return Card{
		Rule: r.Word, Name: r.Name, Title: r.Title, Premises: append([]string(nil), r.Premises...), Conclusion: r.Conclusion,
		Condition: r.Note, Synonyms: r.Synonyms(), Connective: r.Op, OnRight: r.Side == rules.Right, Splits: r.Splits,
	}
}

// Cards returns one for each rule, in the order of the handout.
func (c *Calculus) Cards() (cards []Card) {
	for _, r := range slices.Concat(c.own().Rules(), c.own().Cases()) {
		cards = append(cards, cardOf(r))
	}
	return cards
}

// CardOf returns the card of a step's rule, and false if the calculus lacks that rule.
func (c *Calculus) CardOf(s step.Step) (Card, bool) {
	if r := c.own().RuleOf(s); r != nil {
		return cardOf(r), true
	}
	return Card{}, false
}
