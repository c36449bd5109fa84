package rules

import (
	"embed"
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// families are the built-in calculi, in the order in which they are offered. It is never written to.
var families = []*family{
	standard,
	amato,
	gentzen,
	g1,
	g3,
	g4,
	logitext,
}

// A family is one calculus in each of its logics.
type family struct {
	name, title string
	// aliases are its other names, each with the logic that it implies.
	aliases map[string]sequent.Logic
	logics  []sequent.Logic
	rules   func(sequent.Logic) []*Rule
	// cases are the special cases of its rules that its book names apart.
	cases []*Rule
	// additions says on the handout what its book does not have.
	additions string

	isStandard bool
	// isOrdered makes the sides lists, on whose outer ends the rules work.
	isOrdered       bool
	isPropositional bool
	// terminates says that trying all its rules comes to an end. Its proofs are then found so, and not translated.
	terminates bool

	built [sequent.FOI + 1]struct {
		once, schemasOnce sync.Once
		calculus          *Calculus
		schemas           map[step.Rule]*schema
	}
}

// in builds a calculus when it is first needed, since reading its schemas takes a millisecond or two.
func (f *family) in(logic sequent.Logic) *Calculus {
	slot := &f.built[logic]
	slot.once.Do(func() { slot.calculus = &Calculus{family: f, logic: logic, rules: f.rules(logic), cases: f.cases} })
	return slot.calculus
}

// Logics returns the logics in the order in which they are shown.
func Logics() []sequent.Logic { return []sequent.Logic{sequent.LK, sequent.LJ, sequent.FOI} }

// Standard returns a logic's default calculus.
func Standard(logic sequent.Logic) *Calculus { return standard.in(logic) }

//go:embed variants/*.toml
var shipped embed.FS

// Names returns those of the built-in calculi, and then of the variants that come with them.
func Names() (names []string) {
	for _, f := range families {
		names = append(names, f.name)
	}
	files, _ := shipped.ReadDir("variants") // the build has checked that it is there
	for _, file := range files {
		names = append(names, strings.TrimSuffix(file.Name(), ".toml"))
	}
	return names
}

func familyNamed(name string) (*family, sequent.Logic) {
	for _, f := range families {
		if logic, isAlias := f.aliases[name]; isAlias {
			return f, logic
		}
		if f.name == name {
			return f, f.logics[0]
		}
	}
	return nil, sequent.LK
}

func isBuiltIn(name string) bool {
	word := strings.ToLower(name)
	f, _ := familyNamed(word)
	return f != nil || slices.Contains(Names(), word)
}

// Named returns the calculus with one of the Names, in any letter case, in the first logic that it has.
func Named(name string) (*Calculus, error) {
	word := strings.ToLower(name)
	if f, logic := familyNamed(word); f != nil {
		c := f.in(logic)
		if word != f.name {
			c = &Calculus{family: f, logic: logic, rules: c.rules, cases: c.cases, alias: word}
		}
		return c, nil
	}
	text, err := shipped.ReadFile("variants/" + word + ".toml")
	if err != nil {
		return nil, fmt.Errorf("unknown calculus %q: choose one of %s, or a .toml file", name, strings.Join(Names(), ", "))
	}
	c, err := parseVariant(string(text), word)
	if err == nil {
		c.variant.isShipped = true
	}
	return c, err
}

// In returns the same calculus in another logic.
func (c *Calculus) In(logic sequent.Logic) (*Calculus, error) {
	switch {
	case logic == c.logic:
		return c, nil
	case c.alias != "" && len(c.family.logics) > 1:
		return nil, fmt.Errorf("the calculus %s is for %v, not for %v; %s is for both", c.alias, c.logic, logic,
			c.family.name)
	case !slices.Contains(c.family.logics, logic):
		var own []string
		for _, l := range c.family.logics {
			own = append(own, l.String())
		}
		return nil, fmt.Errorf("the calculus %s is for %s, not for %v", c.Name(), strings.Join(own, " and "), logic)
	case c.variant != nil:
		return c.variant.of(c.family.in(logic)), nil
	}
	return c.family.in(logic), nil
}

// Unbound returns c without the tie to one logic that a name such as g3i gives it. A teacher's variant keeps its tie.
func (c *Calculus) Unbound() *Calculus {
	if c.variant == nil {
		return c.Base()
	}
	return c
}

// PremisesOf returns how many premises the rule with a word has in any calculus, and false if none has such a rule.
func PremisesOf(word step.Rule) (int, bool) {
	if count, isStandard := word.Premises(); isStandard {
		return count, true
	}
	for _, f := range families {
		if r := f.in(f.logics[0]).Knows(word); r != nil {
			return len(r.Premises), true
		}
	}
	return 0, false
}
