package syntax

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// foldSigns undoes what word processors and PDF files do to a formula: 𝑝 becomes p, （ becomes (, and −> becomes ->.
// One character becomes one, so lines and columns stay. Quoted names and comments are left alone.
func foldSigns(text string) (string, rewrite) {
	if isASCII(text) {
		return text, rewrite{}
	}
	var folded strings.Builder
	var first rewrite
	var previous, until rune // until ends the quoted name or the comment
	escaped := false
	for i, r := range text {
		plain := r
		switch {
		case until != 0:
			if r == until && !escaped {
				until = 0
			}
			escaped = r == '\\' && !escaped && until == '\''
		case r == '\'' && !continuesName(previous) && previous != ':':
			until = '\''
		case r == '#' || r == '%':
			until = '\n'
		case r >= utf8.RuneSelf:
			plain = plainSign(r, previous, text[i:])
		}
		if plain != r && plain != '\u200B' {
			first.record(certain, token{offset: folded.Len()}, "%c is %c", r, plain)
		}
		folded.WriteRune(plain)
		previous = plain
	}
	return folded.String(), first
}

func isASCII(text string) bool { return utf8.RuneCountInString(text) == len(text) }

const dashes = "-‐‑‒–—―−﹣－"

// Each character of drawnSigns stands for the one below it. The first ones are Word's Symbol font.
const (
	drawnSigns = "\uF022\uF024\uF0D8\uF0D9\uF0DA\uF0AE\uF0AB\uF0C9\uF0DE\uF0DB\uF05E\uF0BA\uF0B9ⱯƎ∣￢、\u2061\u2062\u00AD"
	meantSigns = "∀∃¬∧∨→↔⊃⇒⇔⊥≡≠∀∃|¬,\u200B\u200B\u200B"
)

func plainSign(r, previous rune, rest string) rune {
	switch drawn := strings.IndexRune(drawnSigns, r); {
	case drawn >= 0:
		return []rune(meantSigns)[utf8.RuneCountInString(drawnSigns[:drawn])]
	case r == '−' || r == '–': // on their own they are plain minus signs already
		after := strings.TrimLeft(rest[:min(len(rest), 12)], dashes)
		if strings.IndexAny(after, ">＞") == 0 || previous == '|' || previous == '<' && strings.HasPrefix(after, " ") {
			return '-'
		}
	case strings.ContainsRune(dashes, r):
		return '-'
	case isStyledLetter(r), r >= '！' && r <= '～' && r != '＃' && r != '％': // those two would begin a comment
		plain, _ := utf8.DecodeRuneInString(norm.NFKC.String(string(r)))
		return plain
	}
	return r
}

// isStyledLetter reports whether r is an italic, bold or sans-serif letter or digit. A script,
// Fraktur or double-struck one, such as 𝒜, is meant to differ from the plain letter.
func isStyledLetter(r rune) bool {
	return r == 'ℎ' || r >= '𝐀' && r <= '𝒛' || r >= '𝖠' && r <= '𝟗' || r >= '𝟢' && r <= '𝟿'
}

// Each letter of twinLetters is hard to tell from the one below it.
const (
	twinLetters  = "ϕϵϑϱϰµАВЕКМНОРСТХаеорсухіјѕΑΒΕΖΗΙΚΜΝΟΡΤΥΧο₀₁₂₃₄₅₆₇₈₉"
	usualLetters = "φεθρκμABEKMHOPCTXaeopcyxijsABEZHIKMNOPTYXo0123456789"
)

// skeleton is the same for names that look alike.
func skeleton(name string) string {
	return strings.Map(func(r rune) rune {
		if twin := strings.IndexRune(twinLetters, r); twin >= 0 {
			return []rune(usualLetters)[utf8.RuneCountInString(twinLetters[:twin])]
		}
		return r
	}, name)
}

// lookAlikeNames takes two names that look alike for one: ϕ and φ, a Cyrillic р and p, p₁ and p_1.
func lookAlikeNames(d partialReading) (p rewrite) {
	if !slices.ContainsFunc(d.tokenList, func(t token) bool { return !isASCII(t.name) }) {
		return p
	}
	spelled := map[string]bool{}
	for i, t := range d.tokenList {
		spelled[t.name] = spelled[t.name] || d.isWord(i)
	}
	firstSpelling := map[string]string{}
	for i, t := range d.tokenList {
		if !d.isWord(i) {
			continue
		}
		usual := skeleton(t.name)
		if subscript := strings.IndexAny(t.name, "₀₁₂₃₄₅₆₇₈₉"); subscript > 0 && !spelled[usual] {
			usual = skeleton(t.name[:subscript] + "_" + t.name[subscript:])
		}
		switch {
		case spelled[usual]:
			firstSpelling[usual] = usual
		case firstSpelling[usual] == "":
			firstSpelling[usual] = t.name
		}
		if name := firstSpelling[usual]; name != t.name {
			p.record(certain, t, "%s (with %U) is %s", t.name, firstUnusual(t.name), name)
			t.name = name
			p.replace(i, t)
		}
	}
	return p
}

func firstUnusual(name string) rune {
	r, _ := utf8.DecodeRuneInString(strings.TrimLeftFunc(name, func(r rune) bool { return r <= unicode.MaxASCII }))
	return r
}
