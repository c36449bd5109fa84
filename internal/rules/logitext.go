package rules

import (
	"slices"
	"strings"
	"unicode"

	"github.com/gentzen/gentzen/sequent"
)

// logitext is the LK of Edward Yang's Logitext, and of Paulson's lecture notes "Logic and Proof".
var logitext = &family{
	name: "logitext", title: "Logitext, Paulson: any position, explicit contraction",
	logics: []sequent.Logic{sequent.LK}, aliases: map[string]sequent.Logic{"paulson": sequent.LK},
	rules: func(logic sequent.Logic) []*Rule {
		b := book{logic: logic, name: func(sign, side string) string {
			if strings.ContainsFunc(sign, unicode.IsLetter) {
				sign += " "
			}
			return sign + strings.ToLower(side)
		}}
		return slices.Concat(
			[]*Rule{b.axiom(Rule{Name: "basic"}), b.bottomLeft(false), b.topRight(false)}, b.negation(),
			[]*Rule{b.andLeft(), b.andRight(), b.orLeft(), b.bothDisjuncts(), b.impliesLeft(false), b.impliesRight()},
			b.quantifiers(false), b.weakening("weaken"), b.contraction("contract"), []*Rule{b.cut("cut", false)},
			b.equality(),
		)
	},
}
