package stepping

import (
	"context"
	"slices"
	"strconv"
	"strings"

	"github.com/gentzen/gentzen/internal/calculi"
	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/internal/translate"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/limit"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// In a book's calculus, what to contract and how to split a context depends on steps that are still to come. So the
// search first finds its proof with the standard rules, unseen, and then makes it in the book's, a move at a time.

// A bookProof is a proof in the book's calculus in which the goal at base is closed. The moves reveal its steps.
type bookProof struct {
	proof    *prover.Proof
	base     prover.Path
	isGuided bool
}

// nextInBook reveals the next move of the present goal's proof, which it first finds if need be.
func (s *Search) nextInBook(ctx context.Context, p *prover.Proof) Move {
	if s.bookProof == nil {
		base, _ := p.NextGoal(s.startGoals[0], true)
		var failure Move
		s.bookProof, failure = s.proveInBook(ctx, p, base)
		if s.bookProof == nil {
			return failure
		}
	}
	r := s.bookProof
	path, _ := p.NextGoal(r.base, true)
	plan, why := bookMoveAt(r.proof.At(path))
	if share := 2 * r.proof.At(r.base).Steps() / guidedMoves; share > 1 {
		unused := share
		plan = firstSteps(r.proof.At(path), &unused)
		why = "The proof is long, so take its next " + strconv.Itoa(share-unused) + " steps at once."
	}
	next, err := p.Graft(ctx, path, plan)
	if err != nil {
		next, why = r.proof, "Take the rest of the proof as it is."
	}
	if next.At(r.base).OpenGoals() == 0 {
		s.bookProof = nil
		if settled := next.Settled(); settled != next {
			next, path = settled, ""
		}
	}
	if r.isGuided {
		why = guidedMark + why
	}
	return Move{Proof: next, At: path, Why: why, Done: next.Root().OpenGoals() == 0, Guided: r.isGuided}
}

// proveInBook closes the goal at base, or returns the move that says why not.
func (s *Search) proveInBook(ctx context.Context, p *prover.Proof, base prover.Path) (*bookProof, Move) {
	if _, limited := ctx.Deadline(); !limited {
		var stop context.CancelFunc
		ctx, stop = limit.Limits{}.Apply(ctx)
		defer stop()
	}
	plan, why := standardPlan(ctx, p, base)
	if plan != nil {
		plan, err := translate.Shortest(ctx, calculi.Rules(p.Calculus()), p.At(base).Goal(), plan)
		var finished *prover.Proof
		if err == nil {
			finished, err = p.Graft(ctx, base, plan)
		}
		if err == nil {
			return &bookProof{finished, base, false}, Move{}
		}
		why = sentence("The search has a proof, but not in this calculus: {}.", err.Error())
	}
	if s.Unguided {
		return nil, Move{Proof: p, At: base, Why: why, Done: true}
	}
	result := p.Finish(ctx, base)
	if result.Verdict != prover.Proved {
		return nil, Move{Proof: p, At: base, Why: noProof(result), Done: true, Guided: true}
	}
	return &bookProof{result.Proof, base, true}, Move{}
}

// standardPlan runs the unguided search to its end on one goal. It returns the proof, or the reason for none.
func standardPlan(ctx context.Context, p *prover.Proof, base prover.Path) (*step.Plan, string) {
	goal := p.At(base).Goal()
	stated := derive.WithoutEquality(goal)
	if base == "" {
		stated = p.Sequent()
	}
	standard, err := prover.New(p.Logic(), stated)
	if err != nil || p.NewOpenTerm().Index() > 1 {
		return nil, "In this calculus only the prover can go on from open terms."
	}
	search, move := Search{Unguided: true}, Move{Proof: standard}
	for !move.Done {
		search, move = search.Next(ctx, move.Proof, "")
	}
	if move.Proof.Root().OpenGoals() > 0 {
		return nil, move.Why
	}
	root := move.Proof.Root()
	if root.Goal().Equal(goal) {
		return root.Plan(), ""
	}
	// The two goals differ in their equality axioms, which can shift the places of other formulas.
	r := newRebuilder(ctx, move.Proof)
	plan, err := r.write(goal, r.read(root))
	if err != nil {
		return nil, sentence("The search has a proof, but not of this goal: {}.", err.Error())
	}
	return plan, ""
}

func ruleOf(n *prover.Node) *rules.Rule { return calculi.Rules(n.Calculus()).RuleOf(n.Step()) }

// bookMoveAt returns n's step, or the run of structural steps that it begins, and the reason for that.
func bookMoveAt(n *prover.Node) (*step.Plan, string) {
	var run []*prover.Node
	var steps []step.Step
	for ; ruleOf(n).Kind == rules.Structural; n = n.Premise(0) {
		run, steps = append(run, n), append(steps, n.Step())
	}
	if run == nil {
		return &step.Plan{Step: n.Step()}, whyLogical(n)
	}
	return rules.Chain(steps), whyStructural(run, n)
}

func whyStructural(run []*prover.Node, next *prover.Node) string {
	var names []string
	formulas := map[step.Rule][]string{}
	for _, n := range run {
		formulas[n.Step().Rule] = append(formulas[n.Step().Rule], show(n.Goal().At(n.Step().At)))
		if !slices.Contains(names, ruleName(n)) {
			names = append(names, ruleName(n))
		}
	}
	lead := strings.Join(names, ", ")
	weakened, contracted := strings.Join(formulas[step.Weakening], ", "), strings.Join(formulas[step.Contraction], ", ")
	switch {
	case weakened != "" && contracted != "":
		return sentence("{}: copy {}, which the proof uses twice, and drop {}, which it does not use.",
			lead, contracted, weakened)
	case contracted != "":
		return sentence("{}: copy {}, which the proof uses again after {}.", lead, contracted, ruleName(next))
	case weakened != "" && ruleOf(next).IsBare:
		return sentence("{}: drop {}, since the axiom has no context.", lead, weakened)
	case weakened != "":
		return sentence("{}: drop {}, which no axiom above will use.", lead, weakened)
	case ruleOf(next).Splits:
		return sentence("{}: put the formulas in the order in which {} shares them out.", lead, ruleName(next))
	}
	return sentence("{}: bring {} to the outer end, where {} works.", lead, show(next.Goal().At(next.Step().At)),
		ruleName(next))
}

func whyLogical(n *prover.Node) string {
	s, r, name := n.Step(), ruleOf(n), ruleName(n)
	switch s.Rule {
	case step.Cut:
		return sentence("{}: prove {} first, and then use it.", name, show(s.Formula))
	case step.BottomRight:
		return sentence("{}: the hypotheses contradict each other, so show ⊥.", name)
	case step.EqualsRight:
		return sentence("{}: {} has the same term on both sides.", name, show(n.Goal().At(s.At)))
	case step.EqualsLeft:
		return whyRewrite(name, n.Goal(), s, rewritesAheadOf(n))
	case step.Equality:
		return sentence("{}: take the axiom {}.", name, show(prover.Axioms(n.Goal().At(s.At))[s.Axiom]))
	}
	f := show(n.Goal().At(s.At))
	switch {
	case len(r.Premises) == 0:
		return sentence("{}: the goal closes on {}.", name, f)
	case s.Rule.Opens():
		return sentence("{} on {} with {}: a new name, which cannot lose the proof.", name, f, choiceOf(n))
	case s.Rule.Instantiates():
		return sentence("{} on {} with {}: the instance that an axiom above will need.", name, f, choiceOf(n))
	case r.Splits:
		first := syntax.Unicode.DisplaySequent(derive.WithoutEquality(n.Premise(0).Goal()))
		return sentence("{} on {}: each premise gets the formulas that its axioms need, so the first is {}.", name, f, first)
	case r.IsSafe:
		return sentence("{} on {}: it cannot lose the proof.", name, f)
	case len(r.Premises) == 1 && (r.Op == sequent.And || r.Op == sequent.Or):
		return sentence("{} on {}: it takes the part that an axiom above will need.", name, f)
	}
	return sentence("{} on {}: a choice, which the axioms above will bear out.", name, f)
}
