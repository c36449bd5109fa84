package syntax

import (
	"slices"
	"strings"
)

// Many books write Rxa for R(x,a), while Rain is a word. One sign of that convention is enough for a whole text:
// a quantifier that binds nothing unless Rxa is taken apart, or an Hk beside the term k.

// juxtaposedAtoms reads "∀x(Fx → Rxa)" and "Fg(x)".
func juxtaposedAtoms(d partialReading) rewrite {
	heads := variablesBeforeAtoms(d)
	d.tokenList = heads.applyTo(d.tokenList)
	s, p := collectNameUsage(d), rewrite{base: d.tokenList}
	proven := map[signature]bool{}
	for _, r := range s.juxtapositions {
		e := s.confidenceOf(r)
		proven[r.key()] = proven[r.key()] || e != absent
		if e > p.confidence {
			p.record(e, s.at(r.index), "%s is %s", s.spelling(r), r.plain())
		}
	}
	if p.confidence == absent {
		return heads
	}
	for _, r := range s.juxtapositions {
		if proven[r.key()] || s.isSplitByAnalogy(r) {
			p.replace(r.index, r.tokens()...)
			for i := r.index + 1; i <= r.last; i++ {
				p.replace(i)
			}
		}
	}
	return p
}

// variablesBeforeAtoms cuts the variable off "∀xFx" and "∃yy=x".
func variablesBeforeAtoms(d partialReading) (p rewrite) {
	var terms map[string]bool
	for i, t := range d.tokenList {
		if !d.isBinder(i-1) || !d.isWord(i) || len(t.name) == 1 || startsUpper(t.name) {
			continue
		}
		if terms == nil {
			terms = d.names(d.roles(), asTerm)
		}
		letters := t.letters()
		if len(letters) > 1 && !terms[t.name] && (startsUpper(letters[1].name) || d.is(i+1, relationToken)) {
			p.record(possible, t, "%s begins with the variable %s", t.name, letters[0].name)
			p.replace(i, letters[0], t.piece(len(letters[0].name), len(t.name)))
		}
	}
	return p
}

// couldBeWord reports whether r can be spoken, as Rain and Rab can, and Rxy cannot.
func (s *nameUsage) couldBeWord(r juxtaposition) bool {
	name := s.at(r.index).name
	return len(name) > 2 && strings.ContainsAny(name, "aeiouAEIOU")
}

// countKnown returns how many of r's arguments are variables in scope, or terms elsewhere.
func (s *nameUsage) countKnown(r juxtaposition) int {
	known := len(r.binders)
	for _, argument := range r.arguments {
		known += boolToInt(s.terms[len(argument) > 1][argument[0].name])
	}
	return known
}

func (s *nameUsage) confidenceOf(r juxtaposition) confidence {
	isCapital := startsUpper(r.predicate.name)
	isAllKnown := s.countKnown(r) >= len(r.arguments)
	hasLikeAtoms := len(s.spellings[r.key()]) > 1 || s.bracketed[r.key()]
	bindsOnlyHere := slices.ContainsFunc(r.binders, func(bound *scope) bool { return !bound.isUsed })
	isEquated := slices.ContainsFunc(r.arguments, func(argument tokenList) bool { return s.equated[argument[0].name] })
	switch {
	case isCapital && slices.Contains([]Dialect{forallX, copi, carnap}, s.requested) && !s.couldBeWord(r):
		return certain
	case r.continuesAfterBracket:
		return certain
	case isAllKnown && (hasLikeAtoms || isCapital && len(r.arguments) == 1 || r.binders != nil && !s.couldBeWord(r)):
		return certain
	case r.isApplied() && (s.couldBeWord(r) || r.binders == nil):
		return absent
	case bindsOnlyHere && (isCapital || hasLikeAtoms || isAllKnown):
		return certain
	case isCapital && r.binders != nil && (hasLikeAtoms || isAllKnown || !s.couldBeWord(r)), isCapital && hasLikeAtoms && isEquated:
		return certain
	case s.bracketed[r.key()] && isCapital && !s.couldBeWord(r):
		return certain
	case s.bracketed[r.key()] && s.isQuantified && (isCapital || len(r.arguments) == 1):
		return even
	}
	return absent
}

// isSplitByAnalogy reports whether r is taken apart because others are, though nothing speaks for r itself: the Ga of
// "∀xFx ⊢ Ga".
func (s *nameUsage) isSplitByAnalogy(r juxtaposition) bool {
	if !startsUpper(r.predicate.name) || r.isApplied() && s.couldBeWord(r) {
		return false
	}
	known := s.countKnown(r)
	for _, other := range s.juxtapositions[:min(len(s.juxtapositions), maxLookahead)] {
		isShared := func(argument tokenList) bool {
			return slices.ContainsFunc(r.arguments, func(own tokenList) bool { return own[0].name == argument[0].name })
		}
		if !s.couldBeWord(other) && slices.ContainsFunc(other.arguments, isShared) {
			known = max(known, 1)
		}
	}
	return !s.couldBeWord(r) || r.binders != nil || 2*known >= len(r.arguments)
}

func (s *nameUsage) spelling(r juxtaposition) string {
	if r.isApplied() {
		return s.at(r.index).name + "(…)"
	}
	return s.at(r.index).name
}
