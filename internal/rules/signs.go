package rules

import (
	"maps"
	"slices"
	"strings"

	"github.com/gentzen/gentzen/sequent/syntax"
)

// signChoices has the signs that a variant may choose, the usual one first. It is never written to.
var signChoices = map[string][]string{
	"turnstile": {"⊢", "⇒", "→", "⟶", "⟹", "▷"},
	"implies":   {"→", "⊃", "⇒"},
	"and":       {"∧", "&", "·"},
	"not":       {"¬", "∼", "~"},
	"iff":       {"↔", "≡", "⇔"},
}

// latexSigns is never written to.
var latexSigns = map[string]string{
	"⊢": `\vdash`, "⇒": `\Rightarrow`, "→": `\to`, "⟶": `\longrightarrow`, "⟹": `\Longrightarrow`, "▷": `\triangleright`,
	"⊃": `\supset`, "∧": `\land`, "&": `\mathbin{\&}`, "·": `\cdot`, "¬": `\neg`, "∼": `{\sim}`, "~": `{\sim}`,
	"↔": `\leftrightarrow`, "≡": `\equiv`, "⇔": `\Leftrightarrow`,
}

func (v *variant) sign(role string) string {
	if sign, isGiven := v.Signs[role]; isGiven {
		return sign
	}
	return signChoices[role][0]
}

func (v *variant) checkSigns() error {
	for _, role := range slices.Sorted(maps.Keys(v.Signs)) {
		switch choices := signChoices[role]; {
		case choices == nil:
			return v.errorAt(role, "there is no sign “%.40s”: expected %s", role,
				strings.Join(slices.Sorted(maps.Keys(signChoices)), ", "))
		case !slices.Contains(choices, v.Signs[role]):
			return v.errorAt(role, "the sign for %s is one of %s", role, strings.Join(choices, " "))
		}
	}
	if v.sign("turnstile") == v.sign("implies") {
		return v.errorAt("turnstile", "%s cannot be both the turnstile and the implication: give implies another sign",
			v.sign("turnstile"))
	}
	return nil
}

// Signs returns what turns a text in the usual signs into one in c's, or nil if they are the same. It must be applied
// once only, since → may become ⊃ while ⊢ becomes →. In Unicode the width of the text stays. ASCII has no other signs.
func (c *Calculus) Signs(n syntax.Notation) *strings.Replacer {
	if c.variant == nil || len(c.variant.Signs) == 0 || n == syntax.ASCII {
		return nil
	}
	var pairs []string
	replace := func(usual, own string) {
		if n == syntax.LaTeX {
			usual, own = latexSigns[usual], latexSigns[own]
		}
		pairs = append(pairs, usual, own)
	}
	if n == syntax.LaTeX {
		pairs = append(pairs, `\top`, `\top`) // it begins like \to
	}
	for _, role := range slices.Sorted(maps.Keys(c.variant.Signs)) {
		own := c.variant.Signs[role]
		if c.HasTwoArrows() && (role == "implies" || own == "→") {
			continue
		}
		replace(signChoices[role][0], own)
		if role == "implies" {
			replace("⊃", own)
		}
	}
	return strings.NewReplacer(pairs...)
}
