package syntax

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

const (
	decimalDigits   = "0123456789"
	subscriptDigits = "₀₁₂₃₄₅₆₇₈₉"
	// longestUnbroken is how many characters of a name or a word are set with no place to break a line.
	longestUnbroken = 24
)

// latexName sets a name in math mode so that every character of it stays text, but for a subscript and primes.
func latexName(name string) string {
	base := strings.TrimRight(name, "'")
	if base == "" {
		base = name
	}
	primes := name[len(base):]
	if stem, subscript := cutSubscript(base); subscript != "" {
		return latexStem(stem) + "_{" + subscript + "}" + primes
	}
	return latexStem(base) + primes
}

// cutSubscript splits x_1, x₁ and x_i after the x. Other names have no subscript.
func cutSubscript(name string) (stem, subscript string) {
	stem = strings.TrimRight(name, subscriptDigits)
	if stem != name && stem != "" {
		return stem, strings.Map(func(r rune) rune { return r - '₀' + '0' }, name[len(stem):])
	}
	at := strings.LastIndexByte(name, '_')
	if at <= 0 || len(name)-at > longestUnbroken {
		return name, ""
	}
	stem, subscript = name[:at], name[at+1:]
	isIndex := len(subscript) == 1 && isASCIILetter(rune(subscript[0])) && utf8.RuneCountInString(stem) == 1
	if isIndex || strings.Trim(subscript, decimalDigits) == "" {
		return stem, subscript
	}
	return name, ""
}

func latexStem(stem string) string {
	first, size := utf8.DecodeRuneInString(stem)
	command, isGreek := greekCommand(first)
	switch {
	case size == len(stem) && isASCIILetter(first), strings.Trim(stem, decimalDigits) == "":
		return stem
	case size == len(stem) && isGreek:
		return `\` + command
	}
	var b strings.Builder
	for piece := range slices.Chunk([]rune(norm.NFC.String(stem)), longestUnbroken) {
		b.WriteString(`\textit{` + LaTeXText(string(piece)) + "}")
	}
	return b.String()
}

// latexSigns is never written to.
var latexSigns = map[rune]string{
	'\\': `\textbackslash{}`, '{': `\{`, '}': `\}`, '$': `\$`, '&': `\&`, '#': `\#`, '%': `\%`, '_': `\_`,
	'^': `\textasciicircum{}`, '~': `\textasciitilde{}`, '<': `\textless{}`, '>': `\textgreater{}`, '|': `\textbar{}`,
	'"': `\textquotedbl{}`, '`': `\textasciigrave{}`, '-': `{-}`, '[': `{[}`, ']': `{]}`, ' ': `\ `,
	'‘': "`", '’': "'", '“': "``", '”': "''", '–': "--", '—': "---", '…': `\dots{}`, '„': `\quotedblbase{}`,
	'⊢': `$\vdash$`, '⊥': `$\bot$`, '⊤': `$\top$`, '¬': `$\neg$`, '∧': `$\land$`, '∨': `$\lor$`, '→': `$\to$`,
	'⊃': `$\supset$`, '↔': `$\leftrightarrow$`, '∀': `$\forall$`, '∃': `$\exists$`, '≠': `$\neq$`, '≤': `$\leq$`,
	'≥': `$\geq$`, '←': `$\leftarrow$`, '↑': `$\uparrow$`, '↓': `$\downarrow$`, '↦': `$\mapsto$`,
	'⇒': `$\Rightarrow$`, '⇔': `$\Leftrightarrow$`, '⟶': `$\longrightarrow$`, '⟹': `$\Longrightarrow$`,
	'≡': `$\equiv$`, '∼': `$\sim$`, '⊨': `$\models$`, '⊩': `$\Vdash$`, '⊮': `$\nVdash$`, '∈': `$\in$`,
	'∉': `$\notin$`, '⊆': `$\subseteq$`, '∪': `$\cup$`, '∩': `$\cap$`, '∅': `$\emptyset$`, '∞': `$\infty$`,
	'∘': `$\circ$`, '−': `$-$`, '′': `$'$`, '″': `$''$`, '⟨': `$\langle$`, '⟩': `$\rangle$`, '•': `$\bullet$`,
	'●': `$\bullet$`, '○': `$\circ$`, '▷': `$\triangleright$`, '▸': `$\blacktriangleright$`,
	'◆': `$\blacklozenge$`, '✓': `$\checkmark$`, '✗': `$\times$`,
}

// LaTeXText escapes text for LaTeX's text mode. Signs and single Greek letters become commands. Other characters
// stay as they are, so a script other than Latin needs lualatex and a font that has it.
func LaTeXText(text string) string {
	var b strings.Builder
	runes := []rune(norm.NFC.String(Printable(text)))
	isGreekProse, unbroken := hasGreekWord(runes), 0
	for i := 0; i < len(runes); i++ {
		r := runes[i]
		unbroken++
		switch {
		case r == ' ':
			unbroken = 0
		case unbroken > longestUnbroken && !unicode.IsMark(r): // Chinese and Thai have no spaces
			b.WriteString(`\allowbreak{}`)
			unbroken = 1
		}
		switch _, isGreek := greekCommand(r); {
		case latexSigns[r] != "":
			b.WriteString(latexSigns[r])
		case isGreek && (!isGreekProse || unbroken == 1 && leadingSubscript(runes[i+1:]) != ""):
			subscript := leadingSubscript(runes[i+1:])
			b.WriteString("$" + latexName(string(r)+subscript) + "$")
			i += utf8.RuneCountInString(subscript)
		case r >= '₀' && r <= '₉':
			b.WriteString("${}_{" + string(r-'₀'+'0') + "}$")
		default:
			b.WriteRune(r)
		}
	}
	return b.String()
}

// leadingSubscript returns the _12 or ₁₂ that a text begins with, or "".
func leadingSubscript(text []rune) string {
	head := string(text[:min(len(text), longestUnbroken/2)])
	rest := strings.TrimLeft(head, subscriptDigits)
	if len(head) > 1 && head[0] == '_' && unicode.IsDigit(rune(head[1])) {
		rest = strings.TrimLeft(head[1:], decimalDigits)
	}
	return head[:len(head)-len(rest)]
}

// hasGreekWord tells Greek from mathematics: it has three letters in a row, or one that is no symbol of LaTeX's.
func hasGreekWord(text []rune) bool {
	run := 0
	for _, r := range text {
		if r < 'Ͱ' || !unicode.Is(unicode.Greek, r) {
			run = 0
			continue
		}
		run++
		if _, isSymbol := greekCommand(r); !isSymbol || run == 3 {
			return true
		}
	}
	return false
}
