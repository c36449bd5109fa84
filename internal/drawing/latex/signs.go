package latex

import (
	"regexp"
	"strings"
)

// mathSigns are the signs of mathematics at large that pdflatex can set, with amssymb. Those of logic are commands
// already. It is never written to.
var mathSigns = map[rune]string{
	'ℂ': `\mathbb{C}`, 'ℍ': `\mathbb{H}`, 'ℕ': `\mathbb{N}`, 'ℙ': `\mathbb{P}`, 'ℚ': `\mathbb{Q}`, 'ℝ': `\mathbb{R}`,
	'ℤ': `\mathbb{Z}`, 'ℵ': `\aleph`, 'ℓ': `\ell`, '℘': `\wp`, '□': `\square`, '◻': `\square`, '☐': `\square`,
	'■': `\blacksquare`, '∎': `\blacksquare`, '◇': `\Diamond`, '⋄': `\diamond`, '◊': `\lozenge`, '△': `\triangle`,
	'⊂': `\subset`, '⊇': `\supseteq`, '⊊': `\subsetneq`, '⊈': `\nsubseteq`, '∋': `\ni`, '∖': `\setminus`,
	'⋃': `\bigcup`, '⋂': `\bigcap`, '⋀': `\bigwedge`, '⋁': `\bigvee`, '⊑': `\sqsubseteq`, '⊔': `\sqcup`, '⊓': `\sqcap`,
	'⊬': `\nvdash`, '⊭': `\nvDash`, '⊧': `\models`, '⊣': `\dashv`, '∄': `\nexists`, '∴': `\therefore`, '∵': `\because`,
	'≈': `\approx`, '≅': `\cong`, '≃': `\simeq`, '≢': `\not\equiv`, '≺': `\prec`, '≻': `\succ`, '⪯': `\preceq`,
	'≼': `\preccurlyeq`, '⩽': `\leqslant`, '⩾': `\geqslant`, '≔': `:=`, '∣': `\mid`, '∤': `\nmid`, '∥': `\parallel`,
	'⊕': `\oplus`, '⊗': `\otimes`, '⊸': `\multimap`, '⋅': `\cdot`, '∗': `\ast`, '⋆': `\star`, '⋯': `\cdots`,
	'∑': `\sum`, '∏': `\prod`, '∫': `\int`, '√': `\surd`, '∂': `\partial`, '∇': `\nabla`,
	'⇐': `\Leftarrow`, '⟸': `\Longleftarrow`, '⟺': `\Longleftrightarrow`, '⟷': `\longleftrightarrow`,
	'↪': `\hookrightarrow`, '↠': `\twoheadrightarrow`, '⇝': `\rightsquigarrow`,
	'⌊': `\lfloor`, '⌋': `\rfloor`, '⌈': `\lceil`, '⌉': `\rceil`, '⌜': `\ulcorner`, '⌝': `\urcorner`,
	'⟦': `[\![`, '⟧': `]\!]`, '⁰': `{}^0`, '⁴': `{}^4`, '⁵': `{}^5`, '⁶': `{}^6`, '⁷': `{}^7`, '⁸': `{}^8`, '⁹': `{}^9`,
	'⁺': `{}^+`, '⁻': `{}^-`, 'ⁿ': `{}^n`, 'ᵢ': `{}_i`, 'ⱼ': `{}_j`, 'ₖ': `{}_k`, 'ₘ': `{}_m`, 'ₙ': `{}_n`,
}

// mathSign begins a sign of mathSigns.
const mathSign = `\ensuremath{`

// openTermAfterSign finds a ? that TeX would take for closing punctuation, and so set with no space before it.
var openTermAfterSign = regexp.MustCompile(
	`(:=|[-=+*<>] |\\(?:vdash|to|leftrightarrow|supset|land|lor|neq|leq|geq) )\?(\d)`,
)

// withMathSigns finishes a body. What it writes is right in text and in a formula alike.
func withMathSigns(body string) string {
	var text strings.Builder
	for _, r := range openTermAfterSign.ReplaceAllString(body, "$1{?}$2") {
		switch {
		case r >= '𝔸' && r <= '𝕐':
			text.WriteString(mathSign + `\mathbb{` + string('A'+r-'𝔸') + "}}")
		case mathSigns[r] != "":
			text.WriteString(mathSign + mathSigns[r] + "}")
		default:
			text.WriteRune(r)
		}
	}
	return text.String()
}
