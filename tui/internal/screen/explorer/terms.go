package explorer

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/gentzen/gentzen/internal/words"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/tui/internal/analysis"
	"github.com/gentzen/gentzen/tui/internal/message"
	"github.com/gentzen/gentzen/tui/internal/moves"
	"github.com/gentzen/gentzen/tui/internal/notation"
	"github.com/gentzen/gentzen/tui/internal/shell"
	"github.com/gentzen/gentzen/tui/internal/workbench"
)

// A termList is the picker for the terms of a block of quantifiers, or for the value of one open term.
type termList struct {
	writer    notation.Writer
	root      sequent.Sequent
	variables []string
	// fresh are the open terms that a ? stands for, one for each variable. There are none for a value.
	fresh       []*sequent.Term
	hinted      []*sequent.Term
	suggestions []moves.Suggestion
	// advice returns what the background has found out, which comes before the suggestions.
	advice   func() termAdvice
	reach    string // the sign for terms that lead to a minimal answer
	explains bool   // whether a suggestion says what it is good for
	offer    func(terms []*sequent.Term, label, note string) shell.Choice
}

func (p *picker) newTermList(variables []string, suggest func() []moves.Suggestion) termList {
	list := termList{writer: p.app.Look.Writer, variables: variables, explains: p.bench.Policy().Hints}
	list.root = p.bench.Proof().Sequent()
	if !p.bench.Policy().Practice {
		list.suggestions = suggest()
	}
	list.advice, list.reach = func() termAdvice { return termAdvice{} }, p.app.Look.Reach
	return list
}

func (p *picker) variablesOf(s step.Step) (variables []string) {
	for _, f := range moves.Quantifiers(p.goal().At(s.At)) {
		variables = append(variables, p.app.Look.Writer.Variable(f))
	}
	return variables
}

func (p *picker) title(s step.Step) string {
	return p.ruleName(s) + "  " + strings.Join(p.variablesOf(s), ", ") + " :="
}

func (p *picker) askForTerms(s step.Step) {
	proof, path := p.bench.Proof(), p.bench.Cursor().Path
	list := p.newTermList(p.variablesOf(s), func() []moves.Suggestion { return moves.Suggestions(proof, path, s) })
	list.fresh = moves.OpenTerms(proof, len(list.variables))
	list.offer = func(terms []*sequent.Term, label, note string) shell.Choice {
		return p.offerChoice(workbench.Offer{Step: s, Terms: terms}, label, note)
	}
	list.advice = func() termAdvice { return p.adviceOn(s) }
	if hint, hinted := p.bench.Assistant.Hinted(workbench.TheTerms); hinted &&
		(workbench.Offer{Step: s}).Is(hint.Step) {
		list.hinted = hint.Terms
	}
	if p.bench.Policy().Practice && list.hinted == nil {
		p.app.Ask(shell.Question{Title: p.title(s), List: list.typedOnly})
		return
	}
	p.app.Ask(shell.Question{Title: p.title(s), List: list.choices, IsLive: true})
}

func (t termList) label(terms []*sequent.Term) string {
	parts := make([]string, len(terms))
	for i, term := range terms {
		parts[i] = t.writer.Term(term)
	}
	return strings.Join(parts, ", ")
}

func (t termList) choice(terms []*sequent.Term, note string) shell.Choice {
	return t.offer(terms, t.label(terms), note)
}

// typedOnly offers nothing until something is typed.
func (t termList) typedOnly(text string) []shell.Choice {
	if strings.TrimSpace(text) != "" {
		return t.choices(text)
	}
	label := "type a term"
	if len(t.variables) > 1 {
		label = fmt.Sprintf("type %d terms, with commas between", len(t.variables))
	}
	return []shell.Choice{{Label: label, Note: shell.When(t.fresh != nil, "? leaves one open, to be found later")}}
}

// choices puts what was typed before the suggestions that begin with it.
func (t termList) choices(text string) []shell.Choice {
	squeezed := func(text string) string { return strings.ReplaceAll(text, " ", "") }
	var choices []shell.Choice
	if t.hinted != nil && squeezed(text) == "" {
		choices = append(choices, t.choice(t.hinted, "as hinted"))
	}
	advice := t.advice()
	for _, c := range t.offers(advice) {
		if strings.HasPrefix(squeezed(c.Label), squeezed(text)) {
			choices = append(choices, c)
		}
	}
	choices = withoutRepeats(choices)
	exact := slices.IndexFunc(choices, func(c shell.Choice) bool { return squeezed(c.Label) == squeezed(text) })
	switch {
	case exact >= 0:
		choices = slices.Insert(choices, 0, choices[exact])
	case squeezed(text) != "":
		choices = append(t.typed(text), choices...)
	case t.fresh != nil:
		leaveOpen := t.choice(t.fresh, "left open (type ?), for unification to fill in")
		at := min(len(choices), shell.ChoicesInView-1)
		if advice.isRisky && t.hinted == nil { // an open term is as good as any
			at = 0
		}
		choices = slices.Insert(choices, at, leaveOpen)
		if advice.detour != nil && t.hinted == nil {
			choices = slices.Insert(choices, 0, *advice.detour)
		}
	case choices == nil:
		return t.typedOnly("")
	}
	return withoutRepeats(choices)
}

// offers returns the terms that are known to lead somewhere, and then the suggestions.
func (t termList) offers(advice termAdvice) (choices []shell.Choice) {
	// suggested returns the place of the suggestion that says more about some good terms, or else one past the last.
	suggested := func(good analysis.GoodTerms) int {
		for i, s := range t.suggestions {
			if (s.Closes || s.Matches != nil) && slices.EqualFunc(s.Terms, good.Terms, (*sequent.Term).Equal) {
				return i
			}
		}
		return len(t.suggestions)
	}
	byRank := func(a, b analysis.GoodTerms) int { return cmp.Or(a.Rank-b.Rank, suggested(a)-suggested(b)) }
	for _, good := range slices.SortedStableFunc(slices.Values(advice.good), byRank) {
		c := t.choice(good.Terms, "keeps the proof")
		if good.IsMinimal {
			c.Sign, c.Note = t.reach, "leads to a minimal answer"
		}
		if i := suggested(good); i < len(t.suggestions) {
			c.Note = t.note(t.suggestions[i])
		}
		choices = append(choices, c)
	}
	for _, s := range t.suggestions {
		choices = append(choices, t.choice(s.Terms, t.note(s)))
	}
	return choices
}

func withoutRepeats(choices []shell.Choice) []shell.Choice {
	seen := map[string]bool{}
	return slices.DeleteFunc(choices, func(c shell.Choice) bool {
		repeated := seen[c.Label]
		seen[c.Label] = true
		return repeated
	})
}

func (t termList) note(s moves.Suggestion) string {
	switch {
	case !t.explains || !s.Closes && s.Matches == nil:
		return "from the goal"
	case s.Closes:
		return "closes the goal"
	}
	atoms := make([]string, len(s.Matches))
	for i, atom := range s.Matches {
		atoms[i] = t.writer.Formula(atom)
	}
	return "matches " + strings.Join(slices.Compact(atoms), ", ")
}

// typed returns the choices for a text as it stands. The variables that it has no term for are left open,
// or else stay quantified.
func (t termList) typed(text string) []shell.Choice {
	terms, err := parseTerms(text, t.variables, t.root)
	if err == nil && t.fresh == nil && terms[0] == nil {
		err = errors.New("expected a term")
	}
	if err != nil {
		return []shell.Choice{shell.Refused(strings.TrimSpace(text), err)}
	}
	all, fresh := append(slices.Clone(terms), make([]*sequent.Term, len(t.variables)-len(terms))...), t.fresh
	for i := range all {
		if all[i] == nil {
			all[i], fresh = fresh[0], fresh[1:]
		}
	}
	if len(terms) == len(all) {
		return []shell.Choice{t.choice(all, "as typed")}
	}
	rest := strings.Join(t.variables[len(terms):], ", ")
	return []shell.Choice{
		t.choice(all, rest+" left open; or go on after a comma"),
		t.choice(all[:len(terms)], "only so far: "+rest+" still quantified"),
	}
}

// parseTerms reads terms with commas between, no more than there are variables. One that is empty or ? is nil.
func parseTerms(text string, variables []string, root sequent.Sequent) (terms []*sequent.Term, err error) {
	depth, start := 0, 0
	for i, r := range text + "," {
		depth += map[rune]int{'(': 1, ')': -1, '[': 1, ']': -1, '{': 1, '}': -1}[r]
		if r != ',' || depth > 0 && i < len(text) {
			continue
		}
		if len(terms) == len(variables) {
			return nil, fmt.Errorf("expected %s, for %s", words.Plural(len(variables), "term"),
				strings.Join(variables, ", "))
		}
		var term *sequent.Term
		if part := strings.TrimSpace(text[start:i]); part != "" && part != "?" {
			term, err = syntax.ParseTermFor(part, root)
		}
		if err != nil {
			return nil, fmt.Errorf("the term for %s, at %w", variables[len(terms)], err)
		}
		terms, start = append(terms, term), i+1
	}
	return terms, nil
}

func (p *picker) bindOpenTerm() {
	n := p.bench.Cursor().Node
	opens := n.OpenTerms()
	if t := n.Step().Term; t != nil && t.Kind() == sequent.Open && !slices.ContainsFunc(opens, t.Equal) {
		opens = append(opens, t)
	}
	var choices []shell.Choice
	for _, open := range opens {
		choices = append(choices,
			shell.Choice{Label: p.app.Look.Writer.Term(open), Accept: func() { p.askForValue(open) }})
	}
	switch len(opens) {
	case 0:
		p.app.Say(message.Quiet,
			"This sequent has no open term. To leave one open, type ? when ∀L or ∃R asks for a term.")
	case 1:
		p.askForValue(opens[0])
	default:
		p.app.Choose("Bind which open term?", choices...)
	}
}

func (p *picker) askForValue(open *sequent.Term) {
	proof, path, name := p.bench.Proof(), p.bench.Cursor().Path, p.app.Look.Writer.Term(open)
	list := p.newTermList([]string{name}, func() []moves.Suggestion { return moves.Single(proof.Values(path, open)) })
	list.offer = func(terms []*sequent.Term, label, note string) shell.Choice {
		return p.editChoice(label, note, path, func() (*prover.Proof, error) { return proof.Bind(open, terms[0]) })
	}
	list.advice = func() termAdvice { return termAdvice{good: p.bench.Answers.Advice.Values[open.Index()]} }
	p.app.Ask(shell.Question{Title: name + " :=", List: list.choices, IsLive: true})
}

func (p *picker) editChoice(label, note string, at prover.Path, edit func() (*prover.Proof, error)) shell.Choice {
	return p.changeChoice(label, note, func() (workbench.Change, error) { return p.bench.TryEdit(at, edit) })
}
