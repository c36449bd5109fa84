package syntax

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/gentzen/gentzen/sequent"
)

type tokenKind uint8

const (
	ignored tokenKind = iota
	nameToken
	openTermToken
	truthToken
	notToken
	minusToken
	connectiveToken
	relationToken
	arithmeticToken
	quantifierToken
	openToken
	closeToken
	commaToken
	semicolonToken
	turnstileToken
	dotToken
)

// casing says whether a name's spelling settles what it is, as it does in TPTP and Prolog.
type casing uint8

const (
	unsettled casing = iota
	alwaysVariable
	neverVariable
)

// meaning is what a spelling stands for.
type meaning struct {
	name string // of a name, a relation or an arithmetic operator
	kind tokenKind
	op   sequent.Op
	// TPTP has connectives that are others with their operands swapped, or negated.
	swapped, negated bool
	wide             bool // a quantifier that reaches as far right as it can
	isAsLooseAsOr    bool // an ∧ of Carnap's
	casing           casing
}

type token struct {
	meaning
	offset    int
	text      string  // as typed
	variables []token // of a quantifier
}

func (t token) endsOperand() bool {
	return t.kind == nameToken || t.kind == openTermToken || t.kind == truthToken || t.kind == closeToken
}

const (
	notEquals = "!="
	// longestSymbol is the length in bytes of the longest spelling that is not a word.
	longestSymbol = 4
)

// spellings is never written to after it is built.
var spellings = func() map[string]meaning {
	table := map[string]meaning{}
	for texts, m := range map[string]meaning{
		`|- ⊢ ▷ ↠ ⊨ |= :|-: \vdash \models \vDash`:   {kind: turnstileToken},
		`~ ¬ ∼ ˜ ! not \neg \lnot \sim`:              {kind: notToken, op: sequent.Not},
		`& ∧ /\ && ^ and \land \wedge \&`:            {kind: connectiveToken, op: sequent.And},
		`| ∨ \/ || or \lor \vee`:                     {kind: connectiveToken, op: sequent.Or},
		`-> → ⟶ --> \to \rightarrow \longrightarrow`: {kind: connectiveToken, op: sequent.Implies},
		`=> ⊃ ⇒ ⟹ \supset \Rightarrow \implies`:      {kind: connectiveToken, op: sequent.Supset},
		`<-> ↔ ⇔ ≡ ⟷ ⟺ <=> iff \leftrightarrow`:      {kind: connectiveToken, op: sequent.Iff},
		`\Leftrightarrow \iff \equiv`:                {kind: connectiveToken, op: sequent.Iff},
		`forall ∀ \forall ALL`:                       {kind: quantifierToken, op: sequent.Forall},
		`exists ∃ \exists EX`:                        {kind: quantifierToken, op: sequent.Exists},
		`false ⊥ False _|_ \bot`:                     {kind: truthToken, op: sequent.False},
		`true ⊤ True \top`:                           {kind: truthToken, op: sequent.True},
		`=`:                                          {kind: relationToken, name: sequent.Equals},
		`!= ≠ \neq \ne`:                              {kind: relationToken, name: notEquals},
		`<`:                                          {kind: relationToken, name: "<"},
		`>`:                                          {kind: relationToken, name: ">"},
		`<= ≤ \leq \le`:                              {kind: relationToken, name: "<="},
		`>= ≥ \geq \ge`:                              {kind: relationToken, name: ">="},
		`+`:                                          {kind: arithmeticToken, name: "+"},
		`* · × ⋅ \cdot \times`:                       {kind: arithmeticToken, name: "*"},
		`/`:                                          {kind: arithmeticToken, name: "/"},
		`- − –`:                                      {kind: minusToken, name: "-"},
		`( [`:                                        {kind: openToken},
		`) ]`:                                        {kind: closeToken},
		`,`:                                          {kind: commaToken},
		`;`:                                          {kind: semicolonToken},
		`. :`:                                        {kind: dotToken},
		`$ \, \; \: \! \( \) \[ \] \left \right \quad \qquad`: {kind: ignored},
	} {
		for text := range strings.FieldsSeq(texts) {
			table[text] = m
		}
	}
	return table
}()

// end returns the offset just past the token; for a quantifier, past its last variable.
func (t token) end() int {
	end := t.offset + len(t.text)
	if n := len(t.variables); n > 0 {
		end = max(end, t.variables[n-1].end())
	}
	return end
}

// Completions returns the signs whose LaTeX commands begin with prefix, such as ∀ for \fora, the exact one first.
func Completions(prefix string) (commands, signs []string) {
	all := slices.Collect(maps.Keys(spellings))
	for _, name := range greekNames {
		all = append(all, `\`+name)
	}
	slices.SortFunc(all, func(a, b string) int { return cmp.Or(len(a)-len(b), strings.Compare(a, b)) })
	for _, command := range all {
		m, sign := spellings[command], ""
		switch letter, isGreek := greekLetter(command[1:]); {
		case !strings.HasPrefix(command, prefix) || len(command) < 3 || !isASCIILetter(rune(command[1])):
		case isGreek:
			sign = letter
		case m.kind == turnstileToken:
			sign = Unicode.Turnstile()
		case m.name != "":
			sign = Unicode.operator(m.name)
		case m.kind != ignored:
			sign = Unicode.Symbol(m.op)
		}
		if sign != "" && !slices.Contains(signs, sign) {
			commands, signs = append(commands, command), append(signs, sign)
		}
	}
	return commands, signs
}
