package latex

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode"
)

// Unicode's names for what belongs to no one script.
const (
	commonScript    = "Common"
	inheritedScript = "Inherited"
)

// scriptsIn returns the scripts of the characters that pdflatex's standard fonts lack, or nil.
func scriptsIn(text string) []string { return slices.Sorted(maps.Keys(lackedByScript(text))) }

func lackedByScript(text string) map[string][]rune {
	lacked, seen := map[string][]rune{}, map[rune]bool{}
	for _, r := range text {
		if r <= 'ž' && (r < 'Ħ' || !strings.ContainsRune("ĦħĸĿŀŉŦŧ", r)) || seen[r] {
			continue
		}
		overlays := scriptOf(r)
		seen[r], lacked[overlays] = true, append(lacked[overlays], r)
	}
	return lacked
}

func scriptOf(r rune) string {
	for name, table := range unicode.Scripts {
		if unicode.Is(table, r) && name != inheritedScript {
			return name
		}
	}
	return commonScript
}

// scriptNames says what pdflatex lacks for a text. Signs and Latin letters are named, since only some are lacking.
func scriptNames(text string) string {
	const mostNamed = 5
	var names []string
	lacked := lackedByScript(text)
	for _, overlays := range slices.Sorted(maps.Keys(lacked)) {
		if overlays != commonScript && overlays != "Latin" {
			names = append(names, strings.ReplaceAll(overlays, "_", " "))
		}
	}
	characters := slices.Concat(lacked[commonScript], lacked["Latin"])
	for _, r := range characters[:min(len(characters), mostNamed)] {
		names = append(names, fmt.Sprintf("%c (%[1]U)", r))
	}
	if len(characters) > mostNamed {
		names = append(names, fmt.Sprintf("and %d more", len(characters)-mostNamed))
	}
	return strings.Join(names, ", ")
}

// lualatexOnly stops any other engine at once, with the reason.
func lualatexOnly(scripts string) string {
	return fmt.Sprintf(`%% !TeX program = lualatex
\ifdefined\directlua\else
  \errmessage{This document has \detokenize{%s}: compile it with lualatex}\batchmode\read-1 to\stop
\fi
`, scripts)
}

// fontSetup keeps Latin Modern, and takes each glyph that it lacks from the first installed font that has it.
const fontSetup = `\usepackage{fontspec}
\directlua{luatexbase.add_to_callback("glyph_not_found", function(_, code)
  tex.error("No font has " .. utf8.char(code) .. ": add a fallback line for one that does") end, "missing glyph")}
\def\uprightfonts{}\def\italicfonts{}
\newcommand\fallback[3][]{\IfFontExistsTF{#2}{%%
  \edef\uprightfonts{\uprightfonts"#2:mode=harf;#3",}\edef\italicfonts{\italicfonts"#2#1:mode=harf;#3",}}{}}
%s\directlua{luaotfload.add_fallback("upright",{\uprightfonts}) luaotfload.add_fallback("italic",{\italicfonts})}
\defaultfontfeatures{RawFeature={fallback=upright},ItalicFeatures={RawFeature={fallback=italic}}}
\setmainfont{Latin Modern Roman}\setsansfont{Latin Modern Sans}
`

// shapingTags are OpenType's names for the scripts whose letters join or change places. It is never written to.
var shapingTags = map[string]string{
	"Arabic": "arab", "Hebrew": "hebr", "Syriac": "syrc", "Devanagari": "dev2", "Bengali": "bng2", "Gujarati": "gjr2",
	"Gurmukhi": "gur2", "Kannada": "knd2", "Malayalam": "mlm2", "Oriya": "ory2", "Tamil": "tml2", "Telugu": "tel2",
	"Sinhala": "sinh", "Thai": "thai", "Khmer": "khmr", "Myanmar": "mym2", "Tibetan": "tibt",
}

func fontsFor(scripts []string, style Style) string {
	var lines []string
	add := func(italic, features string, fonts ...string) {
		for _, font := range fonts {
			if line := fmt.Sprintf("\\fallback%s{%s}{%s}\n", italic, font, features); !slices.Contains(lines, line) {
				lines = append(lines, line)
			}
		}
	}
	if style == Beamer {
		add("[/I]", "", "Noto Sans", "DejaVu Sans", "Arial")
	} else {
		add("[/I]", "", "Noto Serif", "DejaVu Serif", "Times New Roman")
	}
	direction := ""
	for _, overlays := range scripts {
		features, name := "", strings.ReplaceAll(overlays, "_", " ")
		if tag := shapingTags[overlays]; tag != "" {
			features = "script=" + tag
		}
		switch overlays {
		case "Latin", "Greek", "Cyrillic": // the fonts above have them
		case commonScript:
			add("", "", "DejaVu Sans", "Noto Sans Math", "Noto Sans Symbols", "Noto Sans Symbols2", "Segoe UI Symbol")
		case "Han", "Hiragana", "Katakana", "Hangul", "Bopomofo":
			add("", "", "Noto Serif CJK SC", "Noto Sans CJK SC", "Droid Sans Fallback", "Songti SC", "Microsoft YaHei",
				"Malgun Gothic", "FandolSong")
		case "Arabic", "Hebrew", "Syriac", "Thaana":
			direction = "\\usepackage[english,bidi=basic]{babel}\n"
			add("", features, "Noto Serif "+name, "Noto Sans "+name, "DejaVu Sans", "Arial")
		default:
			add("", features, "Noto Serif "+name, "Noto Sans "+name)
		}
	}
	return direction + fmt.Sprintf(fontSetup, strings.Join(lines, ""))
}
