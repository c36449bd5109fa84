package latex

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/charmbracelet/x/ansi"
)

// This file measures the LaTeX that formulas are printed as, in hundredths of an em. The widths are those of
// Computer Modern and Latin Modern at 10 points. None of its tables is ever written to.

// mathWidths has the characters from the space to z in math mode, with the space that TeX puts around them.
var mathWidths = [...]int{
	0, 28, 50, 83, 50, 83, 78, 28, 39, 39, 94, 122, 45, 122, 28, 50, // to /
	50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 28, 56, 134, 134, 134, 47, // to ?
	78, 75, 81, 79, 86, 80, 78, 79, 91, 52, 65, 92, 68, 108, 91, 79, // to O
	78, 79, 77, 67, 72, 79, 81, 108, 91, 80, 75, 28, 50, 28, 0, 0, // to _
	28, 53, 43, 43, 52, 47, 60, 51, 58, 34, 47, 55, 32, 88, 60, 48, // to o
	50, 48, 48, 47, 36, 57, 52, 74, 57, 53, 51,
}

// The letters from a to z in text.
var (
	italicWidths = [...]int{
		51, 46, 46, 51, 46, 31, 46, 51, 31, 31, 46, 26, 82, 56, 51, 51, 46, 42, 41, 33, 54, 46, 66, 46, 49, 41,
	}
	romanWidths = [...]int{
		50, 56, 44, 56, 44, 31, 50, 56, 28, 31, 53, 28, 83, 56, 50, 56, 53, 39, 39, 39, 56, 53, 72, 53, 53, 44,
	}
)

// commandWidths include the space around a relation or an operator.
var commandWidths = map[string]int{
	`\vdash`: 117, `\to`: 156, `\supset`: 134, `\leftrightarrow`: 156, `\land`: 111, `\lor`: 111,
	`\neg`: 67, `\forall`: 56, `\exists`: 56, `\bot`: 78, `\top`: 78, `\neq`: 134, `\leq`: 134, `\geq`: 134,
	`\Rightarrow`: 156, `\Leftrightarrow`: 156, `\longrightarrow`: 217, `\Longrightarrow`: 217, `\equiv`: 134,
	`\triangleright`: 94, `\cdot`: 72, `\sim`: 78, `\mathbin`: 44, `\quad`: 100, `\ `: 33, `\{`: 50, `\}`: 50,
	`\_`: 75, `\Delta`: 83, `\allowbreak`: 0,
}

const (
	// otherCommand is about the width of a Greek letter or an escaped sign.
	otherCommand = 66
	// scriptPercent is how wide subscripts and labels are. Small type is wider than its size would suggest.
	scriptPercent = 80
	// italicCorrection follows a name in italics.
	italicCorrection = 8
)

func mathWidth(text string) (width int) {
	for text != "" {
		piece, size := firstInMath(text)
		text, width = text[len(piece):], width+size
	}
	return width
}

// firstInMath returns the first symbol or name of a formula, with its subscript and primes, and its width.
func firstInMath(text string) (piece string, width int) {
	end, width := nucleus(text)
	if strings.HasPrefix(text[end:], "_{") {
		subscript := group(text[end+1:])
		end, width = end+1+len(subscript), width+mathWidth(subscript)*scriptPercent/100
	}
	for ; end < len(text) && text[end] == '\''; end++ {
		width += mathWidths['\''-' ']
	}
	return text[:end], width
}

func nucleus(text string) (length, width int) {
	switch c := text[0]; {
	case c == '{':
		inner := group(text)
		return len(inner), mathWidth(strings.TrimSuffix(inner[1:], "}"))
	case c >= ' ' && c <= 'z' && c != '\\':
		return 1, mathWidths[c-' ']
	case c != '\\':
		_, size := utf8.DecodeRuneInString(text)
		return size, otherCommand
	}
	switch name := command(text); name {
	case `\textit`:
		words := group(text[len(name):])
		return len(name) + len(words), textWidth(words, italicWidths[:]) + italicCorrection
	case `\text`, `\textrm`, `\textbf`:
		words := group(text[len(name):])
		return len(name) + len(words), textWidth(words, romanWidths[:])
	default:
		return len(name), commandWidth(name)
	}
}

func commandWidth(name string) int {
	if width, isKnown := commandWidths[name]; isKnown {
		return width
	}
	return otherCommand
}

// command returns the one that text begins with.
func command(text string) string {
	end := 1
	for end < len(text) && text[end]|0x20 >= 'a' && text[end]|0x20 <= 'z' {
		end++
	}
	return text[:min(max(end, 2), len(text))]
}

// group returns the braces that text begins with, and all between them.
func group(text string) string {
	for i, depth := 0, 0; i < len(text); i++ {
		switch text[i] {
		case '\\':
			i++
		case '{':
			depth++
		case '}':
			depth--
		}
		if depth == 0 {
			return text[:min(i+1, len(text))]
		}
	}
	return text
}

// textWidth measures escaped text. The font of another script is not known, so its width is a generous guess.
func textWidth(text string, letters []int) (width int) {
	const capital, narrow, usual, foreign = 75, 33, 51, 62
	for text != "" {
		r, size := utf8.DecodeRuneInString(text)
		switch {
		case r == '\\':
			size = len(command(text))
			width += commandWidth(text[:size])
		case r >= 'a' && r <= 'z':
			width += letters[r-'a']
		case r == '{' || r == '}' || r == '$':
		case unicode.IsUpper(r):
			width += capital
		case strings.ContainsRune(" .,:;'!", r):
			width += narrow
		case r < utf8.RuneSelf:
			width += usual
		default:
			width += foreign * ansi.StringWidth(text[:size])
		}
		text = text[size:]
	}
	return width
}
