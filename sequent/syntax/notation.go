package syntax

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/gentzen/gentzen/sequent"
)

// A Notation is a way to write formulas.
type Notation uint8

const (
	// Unicode writes ∀x.(p(x) → q).
	Unicode Notation = iota
	// ASCII writes forall x. (p(x) -> q). Names stay as they are.
	ASCII
	// LaTeX writes math mode that pdflatex can set. Unlike the others, it does not always read back.
	LaTeX
)

// Symbol returns the sign for a connective or quantifier.
func (n Notation) Symbol(op sequent.Op) string {
	return [...][sequent.Exists + 1]string{
		Unicode: {"", "⊥", "⊤", "¬", "∧", "∨", "→", "⊃", "↔", "∀", "∃"},
		ASCII:   {"", "false", "true", "~", "&", "|", "->", "=>", "<->", "forall", "exists"},
		LaTeX:   {"", `\bot `, `\top `, `\neg `, `\land`, `\lor`, `\to`, `\supset`, `\leftrightarrow`, `\forall `, `\exists `},
	}[n][op]
}

// Turnstile returns the sign between the sides of a sequent.
func (n Notation) Turnstile() string {
	return [...]string{Unicode: "⊢", ASCII: "|-", LaTeX: `\vdash`}[n]
}

func (n Notation) operator(name string) string {
	switch name {
	case notEquals:
		return [...]string{"≠", name, `\neq`}[n]
	case "<=":
		return [...]string{"≤", name, `\leq`}[n]
	case ">=":
		return [...]string{"≥", name, `\geq`}[n]
	}
	return name
}

// Name returns a symbol's name, quoted if it would not read back otherwise.
func (n Notation) Name(name string) string {
	if n == LaTeX {
		return latexName(name)
	}
	if isPlainName(name) {
		return name
	}
	first, _ := utf8.DecodeRuneInString(name)
	_, keyword := spellings[name]
	if !keyword && startsName(first) && prefixLength(name, continuesName) == len(name) && plainPrimes(name) == name {
		return name
	}
	return "'" + strings.NewReplacer(`\`, `\\`, `'`, `\'`).Replace(Printable(name)) + "'"
}

// Binder returns a binder's label for people: x#2 is x₂ in Unicode.
func (n Notation) Binder(label string) string {
	name, number, numbered := strings.Cut(Printable(label), "#")
	index, err := strconv.Atoi(number)
	switch plain := !numbered || err != nil || index < 0; {
	case n == LaTeX && plain:
		return latexName(label)
	case n == LaTeX:
		return "{" + latexName(name) + "}" + n.Subscript(index)
	case plain || n == ASCII:
		return Printable(label)
	}
	return name + n.Subscript(index)
}

// Subscript returns a number as it is written after a name.
func (n Notation) Subscript(number int) string {
	switch n {
	case ASCII:
		return strconv.Itoa(number)
	case LaTeX:
		return "_{" + strconv.Itoa(number) + "}"
	}
	return strings.Map(func(r rune) rune { return r - '0' + '₀' }, strconv.Itoa(number))
}

// isPlainName is the quick test that most names pass: ASCII letters and digits, with a digit or just one letter.
func isPlainName(name string) bool {
	digit := false
	for _, b := range []byte(name) {
		if isDigit := b >= '0' && b <= '9'; isDigit {
			digit = true
		} else if b|0x20 < 'a' || b|0x20 > 'z' {
			return false
		}
	}
	return digit || len(name) == 1
}
