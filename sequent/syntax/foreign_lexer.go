package syntax

import (
	"cmp"
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"
)

// foreignSigns gives the plain sign for each that only other notations have. None of them can stand in a plain
// text, so reading them is no guess. It is never written to after it is built.
var foreignSigns = func() map[string]string {
	table := map[string]string{}
	for plain, texts := range map[string]string{
		"⊢":      `∴ /∴ ⊦ ⊧ ⊩ ├ ┣ ⟝ \therefore \proves \entails \Proves \Entails \Sequent \fCenter \ts \<turnstile>`,
		"¬":      `\enot \<not>`,
		"∧":      `• ∙ \eand \conj \bullet \with \<and>`,
		"∨":      `\eor \disj \<or>`,
		"→":      `➝ ➔ ⭢ \eif \lif \imp \<longrightarrow> \<rightarrow>`,
		"⊃":      `==> \Longrightarrow \<Longrightarrow>`,
		"↔":      `⭤ \eiff \liff \bimp \longleftrightarrow \Longleftrightarrow \<longleftrightarrow> \<equiv>`,
		"∀":      `\lforall \<forall>`,
		"∃":      `\lexists \<exists>`,
		"⊥":      `⏊ ⟂ ⟘ ┴ \lfalse \ered \perp \<bottom>`,
		"⊤":      `⟙ \ltrue \<top>`,
		"≠":      `\<noteq>`,
		"(":      `{ \{`,
		")":      `} \}`,
		emptySet: `∅ \emptyset \varnothing`,
		"$":      `\\ \big \Big \bigg \Bigg \bigl \bigr \Bigl \Bigr \biggl \biggr \Biggl \Biggr`,
		"←":      `← ⟵ \leftarrow \gets`,
		"↑":      `↑ ⊼ \uparrow`,
		"↓":      `↓ ⊽ \downarrow`,
	} {
		for text := range strings.FieldsSeq(texts) {
			table[text] = plain
		}
	}
	return table
}()

// meaningOfSign also gives a gloss for the three connectives that are written out with others.
func meaningOfSign(sign string) (m meaning, gloss string) {
	switch sign {
	case "$":
		return spellings[sign], "passed over"
	case emptySet:
		return meaning{kind: nameToken, name: emptySet}, "an empty set"
	case "←":
		m = spellings["→"]
		m.swapped = true
		return m, "→ backwards"
	case "↑":
		m = spellings["∧"]
		m.negated = true
		return m, "“not both”"
	case "↓":
		m = spellings["∨"]
		m.negated = true
		return m, "“neither”"
	}
	return spellings[sign], sign
}

var (
	latexCommand = regexp.MustCompile(`^\\(<[A-Za-z]+>|[A-Za-z]+|[{}])`)
	fontCommand  = regexp.MustCompile(`^\\(?:math(?:it|rm|sf|bf)|text(?:it|rm|sf)?|meta|Obj)\{([\pL\pN]+)\}`)
	atomMacro    = regexp.MustCompile(`^\\[Aa]tom\{([\pL\pN_]+)\}`)
	typeVariable = regexp.MustCompile(`^'[a-z]\w*`)
)

// A foreignScanner reads the signs of other notations beside the plain ones.
type foreignScanner struct {
	scanner
	// first is the first such sign, for the note.
	first rewrite
}

func scanForeign(input string) ([]token, rewrite, *Error) {
	s := &foreignScanner{scanner: newScanner(input)}
	for s.at < len(input) {
		var err *Error
		if !s.foreign(s.input[s.at:]) {
			err = s.next()
		}
		if err := cmp.Or(err, s.refusal); err != nil {
			return nil, s.first, err
		}
	}
	return s.tokens, s.first, nil
}

// foreign reads one sign, if it is a foreign one that comes next.
func (s *foreignScanner) foreign(rest string) bool {
	switch next, _ := utf8.DecodeRuneInString(rest[1:]); {
	case isASCIILetter(rune(rest[0])), strings.Contains(" \n(),", rest[:1]): // most of any text, and no sign begins so
		return false
	case strings.HasPrefix(rest, `\\`): // a line break, unless a command was escaped twice
		return prefixLength(rest[2:], isASCIILetter) == 0 && s.sign(rest[:2])
	case rest[0] == '\\':
		return s.latexName(fontCommand, rest) || s.latexName(atomMacro, rest) || s.sign(latexCommand.FindString(rest))
	case rest[0] == '?' && unicode.IsLetter(next):
		s.emitForeign(spellings["∃"], "?", "∃")
		return true
	case rest[0] == '\'' && s.afterDoubleColon() && typeVariable.MatchString(rest): // Isabelle's x::'a
		name := typeVariable.FindString(rest)
		s.emit(meaning{kind: nameToken, name: name}, len(name))
		return true
	}
	for length := min(longestSymbol, len(rest)); length > 0; length-- {
		if s.sign(rest[:length]) {
			return true
		}
	}
	return false
}

func (s *foreignScanner) afterDoubleColon() bool {
	last := len(s.tokens) - 1
	return last > 0 && s.tokens[last].text == ":" && s.tokens[last-1].text == ":"
}

func (s *foreignScanner) sign(text string) bool {
	plain, isForeign := foreignSigns[text]
	if isForeign {
		m, gloss := meaningOfSign(plain)
		s.emitForeign(m, text, gloss)
	}
	return isForeign
}

// latexName reads a command that only wraps a name, such as \mathit{Rain}.
func (s *foreignScanner) latexName(command *regexp.Regexp, rest string) bool {
	match := command.FindStringSubmatch(rest)
	if match != nil {
		s.emitForeign(meaning{kind: nameToken, name: match[1]}, match[0], match[1])
	}
	return match != nil
}

func (s *foreignScanner) emitForeign(m meaning, text, gloss string) {
	s.first.record(certain, token{offset: s.at}, "%s is %s", text, gloss)
	s.emit(m, len(text))
}
