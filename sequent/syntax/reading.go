package syntax

import (
	"cmp"
	"slices"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"github.com/gentzen/gentzen/sequent"
)

// A partialReading is the tokens of an input, with some of the conventions rewritten into the plain syntax.
type partialReading struct {
	tokenList
	input     string
	logic     sequent.Logic
	requested Dialect
	applied   []rewrite
	// dialect names the reading so far, and undecided is the last convention that could be taken either way.
	dialect   Dialect
	undecided *rewrite
	// isCarnap says that something has shown the text to be Carnap's, so that its other conventions are likely.
	isCarnap bool
	// isCorrected is false for a text that must keep an earlier reading; see Dialect.Uncorrected.
	isCorrected bool
	// isShared says that another reading may need the same tokens.
	isShared bool
}

func newPartialReading(text string, logic sequent.Logic, requested Dialect) (partialReading, *Error) {
	input, folded := foldSigns(text)
	tokens, borrowed, err := scanForeign(input)
	d := partialReading{tokenList: tokens, input: input, logic: logic, requested: requested, dialect: Plain}
	for _, p := range []rewrite{folded, borrowed} {
		if p.confidence != absent {
			d.applied, d.dialect = append(d.applied, p), textbook
		}
	}
	d.isCarnap = requested == carnap || slices.ContainsFunc(tokens, func(t token) bool { return t.text == ":|-:" })
	return d, err
}

func (d partialReading) with(h convention, p rewrite) partialReading {
	d.tokenList, d.applied = p.applyTo(d.tokenList), append(slices.Clip(d.applied), p)
	d.isCarnap = d.isCarnap || slices.Equal(h.dialects, []Dialect{carnap})
	switch {
	case p.confidence == even:
		d.dialect = h.dialects[0]
	case d.dialect == Plain:
		d.dialect = textbook
	}
	return d
}

// A reading is what the tokens come to in the end: a sequent, or an error.
type reading struct {
	partialReading
	sequent   sequent.Sequent
	notes     []Note
	suspicion *Error
	err       *Error
}

func (r reading) isSound() bool { return r.err == nil && r.suspicion == nil }

// readings returns what comes of the conventions that are left, the most likely first.
func (d partialReading) readings(left []convention) []reading {
	if len(left) == 0 {
		return []reading{d.finish()}
	}
	h, rest := left[0], left[1:]
	if h.detect == nil {
		if d.isShared {
			d.tokenList = slices.Clone(d.tokenList)
		}
		joined, err := joinQuantifierHeads(d.input, d.tokenList)
		if err != nil {
			return []reading{{partialReading: d, err: err}}
		}
		d.tokenList = joined
		return d.readings(rest)
	}
	p := h.detect(d)
	switch {
	case p.err != nil:
		return []reading{{partialReading: d, err: p.err}}
	case p.confidence == absent, p.confidence == even && d.requested.isNamed() && !slices.Contains(h.dialects, d.requested):
		return d.readings(rest)
	case p.confidence == certain, slices.Contains(h.dialects, d.requested):
		return d.with(h, p).readings(rest)
	}
	if p.confidence == even {
		d.undecided = &p
	}
	d.isShared = true
	read := func(hasConvention bool) []reading {
		if hasConvention {
			return d.with(h, p).readings(rest)
		}
		return d.readings(rest)
	}
	found := read(p.confidence == likely)
	if p.confidence == even || !slices.ContainsFunc(found, reading.isSound) {
		found = append(found, read(p.confidence != likely)...)
	}
	return found
}

func (d partialReading) finish() reading {
	r := reading{partialReading: d}
	p, err := parserOf(d.input, d.tokenList)
	if err != nil {
		r.err = err
		return r
	}
	p.isProver9 = d.requested == prover9 && d.isCorrected
	r.sequent = p.sequent(d.logic)
	r.notes, r.err = p.notes, p.err
	if r.err == nil {
		r.suspicion = p.suspicion(r.sequent, len(d.applied) > 0)
	}
	return r
}

// suspicion says why s is unlikely to be what was meant, or returns nil.
func (p *parser) suspicion(s sequent.Sequent, rewritten bool) *Error {
	seen := map[string]bool{}
	for _, symbol := range s.Symbols() {
		name, at := symbol.Name, p.firstUse[symbol.Name].offset
		switch {
		case seen[name] && name != "-": // the sign and the difference share their name
			return errorAt(p.input, at, "%s stands both for an object and for a proposition", Unicode.Name(name))
		case rewritten && symbol.Predicate && isDigits(name):
			return errorAt(p.input, at, numeralAsProposition, name)
		}
		seen[name] = true
	}
	return nil
}

// choose returns the one sound reading, or says why there is not just one.
func choose(all []reading) (sequent.Sequent, []Note, error) {
	var sound []reading
	for _, r := range all {
		isKnown := func(other reading) bool { return other.sequent.Equal(r.sequent) }
		if r.isSound() && !slices.ContainsFunc(sound, isKnown) {
			sound = append(sound, r)
		}
	}
	switch first := all[0]; {
	case len(sound) == 1:
		return sound[0].sequent, sound[0].allNotes(), nil
	case len(sound) > 1:
		return sequent.Sequent{}, nil, ambiguity(sound)
	case first.err == nil && len(all) == 1: // no notation explains it, so it may be meant
		notes, suspicion := first.allNotes(), first.suspicion
		if !slices.ContainsFunc(notes, func(n Note) bool { return strings.HasPrefix(n.Message, suspicion.Message) }) {
			notes = append(notes, Note{suspicion.At, suspicion.Message})
		}
		return first.sequent, notes, nil
	case first.err == nil:
		first.suspicion.Message += "; if that is meant, use --notation plain"
		return sequent.Sequent{}, nil, first.suspicion
	}
	return sequent.Sequent{}, nil, furthestError(all)
}

func ambiguity(sound []reading) *Ambiguity {
	undecided := sound[0].undecided
	a := &Ambiguity{place: errorAt(sound[0].input, undecided.offset, "it is not clear whether %s", undecided.gloss)}
	for _, r := range sound {
		a.Readings = append(a.Readings, Reading{r.dialect, r.sequent})
	}
	return a
}

// furthestError takes the reading that came furthest for the one that was meant.
func furthestError(all []reading) *Error {
	failed := slices.DeleteFunc(all, func(r reading) bool { return r.err == nil })
	r := slices.MaxFunc(failed, func(a, b reading) int {
		return cmp.Or(a.err.At.Line-b.err.At.Line, a.err.At.Column-b.err.At.Column)
	})
	if r.err.Also != nil && len(r.applied) > 0 { // it may speak of a name that nobody typed
		r.err.Message += " (" + r.glosses() + ")"
	}
	return r.err
}

func (d partialReading) glosses() string {
	var glosses []string
	for _, p := range d.applied {
		glosses = append(glosses, p.gloss)
	}
	return Printable(strings.Join(glosses, ", "))
}

func (r reading) allNotes() []Note {
	if len(r.applied) == 0 {
		return r.notes
	}
	note := Note{locate(r.input, r.applied[0].offset), r.glosses() + "; read as " + shown(r.sequent)}
	return append([]Note{note}, r.notes...)
}

func shown(s sequent.Sequent) string {
	text, _ := Unicode.Marked(s, Marking{Limit: 4 * maxNoteWidth})
	return ansi.Truncate(text, maxNoteWidth, "…")
}
