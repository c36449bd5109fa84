package prooffile

import (
	"regexp"
	"strconv"
	"strings"

	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// step reads what follows the name of a rule.
func (r *reader) step(rule step.Rule, text string) step.Step {
	s := step.Step{Rule: rule, Comment: r.takeCommentary()}
	head, _, hasValue := strings.Cut(withoutComment(text), ":=")
	words := strings.Fields(head)
	next := func() (word string) {
		if len(words) > 0 {
			word, words = words[0], words[1:]
		}
		return word
	}
	number := func(after string) int {
		n, err := strconv.ParseUint(next(), 10, 30)
		if err != nil {
			r.fail("expected a number after “%s”", after)
		}
		return int(n)
	}
	if hasPlace(rule) {
		s.At = r.place(rule, next())
	}
	if rule.HasOther() {
		s.Other = r.place(rule, next())
	}
	if rule == step.UseLemma {
		s.Lemma = r.lemmas[next()]
		if s.Lemma == nil {
			r.fail("expected the name of a lemma that is defined above")
		}
	}
	for len(words) > 0 {
		switch word := next(); {
		case word == "keep" && canKeep(rule):
			s.Keep = true
		case word == "split" && len(words) > 0:
			s.Split = next()
		case word == "set" && hasSet(rule):
			s.Set = number(word)
		case word == "axiom" && rule == step.Equality:
			s.Axiom = number(word) - 1
		default:
			r.fail("%s does not take “%.40s”", rule, word)
		}
	}
	var err error
	switch needsTerm := rule.Opens() || rule.Instantiates(); {
	case hasValue != (needsTerm || hasFormula(rule)):
		r.fail("the quantifier rules, cut and eqL, and only they, end in := and a term or formula")
	case needsTerm:
		s.Term, err = syntax.ParseTerm(text[len(head)+2:])
		if err != nil {
			r.failSyntax("term", err)
		}
	case hasValue:
		s.Formula, err = syntax.ParseFormula(text[len(head)+2:])
		if err != nil {
			r.failSyntax("formula", err)
		}
	}
	return s
}

func canKeep(rule step.Rule) bool {
	count, _ := premisesOf(rule)
	return count > 0 && hasPlace(rule) && !rule.HasOther()
}

var placePattern = regexp.MustCompile(`^(?:R([1-9]\d{0,8})|L([1-9]\d{0,8})(?:@(\d{1,8}))?)$`)

func (r *reader) place(rule step.Rule, word string) sequent.Place {
	parts := placePattern.FindStringSubmatch(word)
	if parts == nil {
		r.fail("%s needs the place of a formula, such as L1 or R2, where it has “%.40s”", rule, word)
		return sequent.Place{}
	}
	index, _ := strconv.Atoi(parts[1] + parts[2])
	set, _ := strconv.Atoi(parts[3])
	if parts[1] != "" {
		set = sequent.Right
	}
	return sequent.Place{Set: set, Index: index - 1}
}
