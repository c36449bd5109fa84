package latex

import (
	"regexp"
	"strings"

	"github.com/gentzen/gentzen/internal/drawing/prose"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// longWord is the length from which a word or a name may be broken anywhere.
const longWord = 30

// Prose escapes text, and leaves its spaces to TeX.
func Prose(text string) string {
	text = strings.NewReplacer("′", "'", "″", "''").Replace(text)
	return strings.ReplaceAll(syntax.LaTeXText(text), `\ `, " ")
}

// Words is Prose for a user's prose, whose long words may be broken.
func Words(text string) string {
	var words []string
	for _, word := range strings.Fields(text) {
		pieces := prose.Wrap(word, longWord, "")
		for i, piece := range pieces {
			pieces[i] = Prose(piece)
		}
		words = append(words, strings.Join(pieces, `\allowbreak{}`))
	}
	return strings.Join(words, " ")
}

var (
	// breakPoint finds where TeX would not break a formula by itself, though a reader does not mind.
	breakPoint = regexp.MustCompile(`[^\\][,;] ?|\(`)
	// plainName finds a name that can be cut at any place but within \_.
	plainName = regexp.MustCompile(`\\textit\{((?:[\pL\pN]|\\[_ ])+)\}`)
	namePiece = regexp.MustCompile(`(?:[\pL\pN]|\\[_ ]){1,15}`)
)

// nameBreak is the last resort, between two pieces of a name.
const nameBreak = `}\penalty2000 \textit{`

// InlineMath sets a formula among words, so that it can be broken over lines.
func InlineMath(formula string) string {
	if prose.PrintedLength(formula) < longWord {
		return "$" + formula + "$"
	}
	formula = breakPoint.ReplaceAllStringFunc(formula, func(point string) string {
		if strings.HasSuffix(point, " ") { // between the formulas of a sequent
			return point + `\allowbreak `
		}
		return point + `\penalty900 `
	})
	formula = strings.ReplaceAll(formula, `}\textit{`, nameBreak)
	return "$" + plainName.ReplaceAllStringFunc(formula, func(name string) string {
		if prose.PrintedLength(name) < longWord {
			return name
		}
		pieces := namePiece.FindAllString(plainName.FindStringSubmatch(name)[1], -1)
		return `\textit{` + strings.Join(pieces, nameBreak) + "}"
	}) + "$"
}
