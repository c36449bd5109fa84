package szs

import (
	"context"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/gentzen/gentzen/answers"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// AnswerLines gives the status, and a line for each answer of the goal of root. Each tuple ends in |_, as it does not
// speak for the others. If there is sure to be no answer, it searches for a countermodel to learn the status.
func (p Problem) AnswerLines(ctx context.Context, root *prover.Proof, list answers.List) string {
	var result prover.Result
	switch {
	case len(list.Answers) > 0:
		result.Verdict = prover.Proved
	case list.Complete:
		result = root.Prune("").Finish(ctx, "")
	default:
		result.Verdict, result.Reason = prover.Unknown, list.Reason
	}
	var text strings.Builder
	text.WriteString(p.StatusLine(result))
	variables, name := answers.GoalVariables(root), p.name()
	for _, a := range list.Answers {
		if len(variables) > 0 {
			fmt.Fprintf(&text, "%% SZS answers Tuple [%s|_] for %s\n", tptpAnswer(a.Tuples(root), variables), name)
		}
		if a.Doubt() != nil {
			fmt.Fprintf(&text, "%% whether it is minimal is unknown: %v\n", a.Doubt())
		}
	}
	return text.String()
}

// tptpAnswer writes [a,b] for one tuple and ([a,b]|[b,c]) for several. A variable that may be anything is _.
func tptpAnswer(tuples [][]answers.Pair, variables []string) string {
	if len(tuples) == 0 {
		tuples = append(tuples, nil)
	}
	var cases []string
	for _, tuple := range tuples {
		terms := slices.Repeat([]string{"_"}, len(variables))
		for _, pair := range tuple {
			terms[slices.Index(variables, pair.Binder)] = Term(pair.Term)
		}
		cases = append(cases, "["+strings.Join(terms, ",")+"]")
	}
	if len(cases) == 1 {
		return cases[0]
	}
	return "(" + strings.Join(cases, "|") + ")"
}

// tptpWord matches the names that TPTP writes as they are: words, numbers, and what the reader has kept in quotes.
var tptpWord = regexp.MustCompile(`^([a-z]\w*|\$[a-z]\w*|\d+([./]\d+)?|"[ -~]*"|'[ -~]+')$`)

// Term writes t in TPTP's syntax, and an open term as a variable: f(?1) is f(X1).
func Term(t *sequent.Term) string {
	if t.Kind() == sequent.Open {
		return "X" + strconv.Itoa(t.Index())
	}
	text := t.Name()
	if !tptpWord.MatchString(text) {
		text = "'" + strings.NewReplacer(`\`, `\\`, `'`, `\'`).Replace(syntax.Printable(text)) + "'"
	}
	var args []string
	for i := range t.Arity() {
		args = append(args, Term(t.Arg(i)))
	}
	if args == nil {
		return text
	}
	return text + "(" + strings.Join(args, ",") + ")"
}
