package syntax

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/charmbracelet/x/ansi"

	"github.com/gentzen/gentzen/sequent"
)

const (
	maxNotes     = 10
	maxNoteWidth = 200
)

// A Note points out text that other tools would read differently.
type Note struct {
	At      Position
	Message string
}

// A warning becomes a Note once its formula is complete, and can be shown as it was read.
type warning struct {
	offset int
	reason string
}

func (r *resolver) warn(offset int, reason string) {
	if len(r.warnings) < maxNotes && !slices.ContainsFunc(r.warnings, func(d warning) bool { return d.reason == reason }) {
		r.warnings = append(r.warnings, warning{offset, reason})
	}
}

// notesOn turns the warnings met in f into notes that show how it was read.
func (r *resolver) notesOn(f *sequent.Formula, notes []Note) []Note {
	for _, d := range r.warnings {
		if len(notes) < maxNotes {
			reading := ansi.Truncate(Unicode.Bracketed(f), maxNoteWidth, "…")
			notes = append(notes, Note{locate(r.input, d.offset), Printable(d.reason) + "; read as " + reading})
		}
	}
	r.warnings = nil
	clear(r.ended)
	return notes
}

func (r *resolver) warnOfIff(e *expr) {
	if e.token.op != sequent.Iff {
		return
	}
	for _, side := range e.operands {
		switch {
		case side.bracketed || side.token.kind != connectiveToken:
		case side.token.op == sequent.Iff:
			r.warn(e.token.offset, "↔ groups to the right")
		case connectiveLevel(side.token.op) == impliesLevel:
			r.warn(e.token.offset, "↔ binds more loosely than an implication")
		}
	}
}

func (r *resolver) warnOfSign(e *expr) {
	if left := e.operands[0]; left.token.kind == minusToken && len(left.operands) == 1 && !left.bracketed {
		r.warn(left.token.offset, "this - is a minus sign; write ~ for “not”")
	}
}

func (r *resolver) warnOfScope(e *expr, name string, v *variable, run *[]*variable) {
	body := e.operands[0]
	for body.token.kind == quantifierToken && !body.bracketed {
		body = body.operands[0]
	}
	if !e.token.wide {
		r.ended[name] = true
	}
	switch {
	case v.lastUse == 0 && r.warnOfJuxtaposition(body, name):
	case v.lastUse == 0:
		r.warn(e.token.offset, fmt.Sprintf("the quantifier on %s binds nothing", name))
	case e.token.wide && body.token.kind == connectiveToken && !body.bracketed:
		// If a neighbouring variable is used past the connective, as in most clauses, no other reading makes sense.
		if v == (*run)[0] && !slices.ContainsFunc(*run, func(other *variable) bool { return other.lastUse > body.token.offset }) {
			r.warn(e.token.offset, fmt.Sprintf("the quantifier on %s reaches past %s", name, body.token.text))
		}
	}
}

// warnOfJuxtaposition looks in e for a name such as Px, where P(x) was probably meant.
func (r *resolver) warnOfJuxtaposition(e *expr, variable string) bool {
	if t := e.token; t.kind == nameToken && len(e.operands) == 0 {
		letters := strings.Split(t.name, "")
		if len(letters) > 1 && len(letters) <= 4 && slices.Contains(letters[1:], variable) {
			r.warn(t.offset, fmt.Sprintf("%s is one name, so write %s(%s) to apply a predicate",
				t.name, letters[0], strings.Join(letters[1:], ",")))
			return true
		}
	}
	return e.token.kind != nameToken && e.depth < maxNesting/100 &&
		slices.ContainsFunc(e.operands, func(operand *expr) bool { return r.warnOfJuxtaposition(operand, variable) })
}

func (r *resolver) warnOfFreeName(e *expr) {
	if name := e.token.name; r.ended[name] && len(e.operands) == 0 {
		r.warn(e.token.offset, fmt.Sprintf("this %s is a constant, since a quantifier without a dot takes only the next unit", name))
		r.bound[name] = false
	}
}

// notesOnBoundAndFree points out the last x of "∀x.p(x) ⊢ p(x)". It needs the whole sequent.
func (r *resolver) notesOnBoundAndFree(notes []Note) []Note {
	var names []string
	for name, needsNote := range r.bound {
		if first, isFree := r.firstUse[name]; needsNote && isFree && first.arity == 0 {
			names = append(names, name)
		}
	}
	slices.SortFunc(names, func(a, b string) int { return r.firstUse[a].offset - r.firstUse[b].offset })
	for _, name := range names[:min(len(names), max(maxNotes-len(notes), 0))] {
		message := fmt.Sprintf("this %s is a constant, though a quantifier binds %[1]s elsewhere", name)
		notes = append(notes, Note{locate(r.input, r.firstUse[name].offset), Printable(message)})
	}
	return notes
}

const numeralAsProposition = "the number %s stands for a proposition"

func isDigits(name string) bool { return strings.TrimFunc(name, unicode.IsDigit) == "" }

func (r *resolver) warnOfNumeral(t *token) {
	if isDigits(t.name) {
		r.warn(t.offset, fmt.Sprintf(numeralAsProposition+", like a letter, and not for ⊥ or ⊤", t.name))
	}
}
