package syntax

import (
	"fmt"
	"strings"
	"unicode"
)

// latexName sets a name so that every character of it stays text.
func latexName(name string) string {
	base := strings.TrimRight(name, "'")
	if base == "" {
		base = name
	}
	primes := name[len(base):]
	if len(base) == 1 && (isASCIILetter(rune(base[0])) || unicode.IsDigit(rune(base[0]))) {
		return base + primes
	}
	if strings.Trim(base, "0123456789") == "" {
		return base + primes
	}
	return `\textit{` + LaTeXText(base) + "}" + primes
}

// latexSigns is never written to.
var latexSigns = map[rune]string{
	'\\': `\textbackslash{}`, '{': `\{`, '}': `\}`, '$': `\$`, '&': `\&`, '#': `\#`, '%': `\%`, '_': `\_`,
	'^': `\textasciicircum{}`, '~': `\textasciitilde{}`, '<': `\textless{}`, '>': `\textgreater{}`, '|': `\textbar{}`,
	'"': `\textquotedbl{}`, '`': `\textasciigrave{}`, '-': `{-}`, '[': `{[}`, ']': `{]}`, ' ': `\ `,
	'‘': "`", '’': "'", '“': "``", '”': "''", '–': "--", '—': "---", '…': `\dots{}`,
	'⊢': `$\vdash$`, '⊥': `$\bot$`, '⊤': `$\top$`, '¬': `$\neg$`, '∧': `$\land$`, '∨': `$\lor$`, '→': `$\to$`,
	'⊃': `$\supset$`, '↔': `$\leftrightarrow$`, '∀': `$\forall$`, '∃': `$\exists$`, '≠': `$\neq$`, '≤': `$\leq$`, '≥': `$\geq$`,
}

// LaTeXText escapes text for LaTeX's text mode. A character that pdflatex's
// standard fonts lack is written as its code point.
func LaTeXText(text string) string {
	var b strings.Builder
	for _, r := range Printable(text) {
		switch command, isGreek := greekCommand(r); {
		case latexSigns[r] != "":
			b.WriteString(latexSigns[r])
		case isGreek:
			b.WriteString(`$\` + command + "$")
		case r >= '₀' && r <= '₉':
			fmt.Fprintf(&b, "${}_{%d}$", r-'₀')
		case r < unicode.MaxASCII, r >= 'À' && r <= 'ž' && !strings.ContainsRune("ĦħĸĿŀŉŦŧ", r):
			b.WriteRune(r)
		default:
			fmt.Fprintf(&b, "{[}%U{]}", r)
		}
	}
	return b.String()
}
