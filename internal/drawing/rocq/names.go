package rocq

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"unicode"
)

const (
	theoremName = "the_sequent"
	inhabitant  = "inhabitant"
)

// reservedWords are the keywords of Coq 8 and Rocq 9, the words that would change the meaning of a tactic or a
// declaration, and the names that a script refers to. Any other name of the prelude, such as S, is safely shadowed.
const reservedWords = `as at by cofix discriminated else end exists exists2 fix for forall fun if IF in is lazymatch let
	match mod multimatch of return then using where with Axiom CoFixpoint Definition Eval Fixpoint Hypothesis Parameter
	Prop SProp Set Theorem Type Variable
	after before dependent eqn into ltac ltac2 until Inline Admitted admit
	True False I conj or_introl or_intror eq_refl eq_sym
	excluded_middle keep_goal or_right implies_left leibniz equality_axioms ` + theoremName + " " + inhabitant

// numberedName matches the names of hypotheses and lemmas.
var numberedName = regexp.MustCompile(`^(H|K|L|part_|formula_|equality_)[0-9]+$`)

// identifiers has the names that are taken. A global one is never used for anything else, so nothing can capture it.
type identifiers struct{ global, everLocal, inScope map[string]bool }

func newIdentifiers() identifiers {
	n := identifiers{map[string]bool{}, map[string]bool{}, map[string]bool{}}
	for word := range strings.FieldsSeq(reservedWords) {
		n.global[word] = true
	}
	return n
}

func (n identifiers) newGlobal(wanted string) string {
	name := n.firstFree(wanted, n.everLocal)
	n.global[name] = true
	return name
}

// newLocal returns a name that is taken until it is released.
func (n identifiers) newLocal(wanted string) string {
	name := n.firstFree(wanted, n.inScope)
	n.inScope[name], n.everLocal[name] = true, true
	return name
}

func (n identifiers) release(name string) { delete(n.inScope, name) }

// firstFree tries x, x_, x_2, x_3 and so on.
func (n identifiers) firstFree(wanted string, taken map[string]bool) string {
	base := identifier(wanted)
	for number, name := 1, base; ; number++ {
		if !n.global[name] && !taken[name] && !numberedName.MatchString(name) {
			return name
		}
		name = base + "_"
		if number > 1 {
			name += strconv.Itoa(number)
		}
		if numberedName.MatchString(name) {
			name += "_"
		}
	}
}

// signWords is never written to.
var signWords = map[string]string{
	"+": "plus", "-": "minus", "*": "times", "/": "over", "=": "equals",
	"<": "less", ">": "greater", "<=": "at_most", ">=": "at_least", "≤": "at_most", "≥": "at_least",
}

// identifier spells a name with the characters that every version of Rocq takes.
func identifier(name string) string {
	if word, isSign := signWords[name]; isSign {
		return word
	}
	var spelled strings.Builder
	for _, r := range name {
		switch {
		case isLetter(r) || '0' <= r && r <= '9' || r == '_' || r == '\'':
			spelled.WriteRune(r)
		case '₀' <= r && r <= '₉':
			spelled.WriteRune(r - '₀' + '0')
		case r == '′':
			spelled.WriteByte('\'')
		case r <= unicode.MaxASCII:
			spelled.WriteByte('_')
		default:
			fmt.Fprintf(&spelled, "u%04X", r)
		}
	}
	if text := spelled.String(); text != "" && isLetter([]rune(text)[0]) {
		return text
	}
	return "n" + spelled.String()
}

// isLetter holds for the common Latin, Greek, Cyrillic and Chinese letters. Rocq's table of the others is an old one.
func isLetter(r rune) bool {
	isCommon := r <= 'z' || 'À' <= r && r <= 'ž' || 'Α' <= r && r <= 'ώ' ||
		'Ѐ' <= r && r <= 'џ' || '一' <= r && r <= '龥'
	return isCommon && unicode.IsLetter(r)
}
