package answers_test

import (
	"bytes"
	"encoding/json"
	"errors"
	"maps"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/gentzen/gentzen/answers"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/export"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/kernel"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/testdata/fixture"
)

func TestExample35(t *testing.T) {
	want := []string{"{}  [p(0) ⊢ ∃x.p(x)]", "{}  [p(0) ⊢ ⊥]", "{x/?1}  [p(0) ⊢ p(?1)]", "{x/0}  no open goal"}
	for depth := 2; depth < 6; depth++ {
		var got []string
		for _, r := range answers.Resultants(t.Context(), start(t, sequent.LJ, "p(0) |- exists x. p(x)"), depth, false, nil).Resultants {
			got = append(got, r.Format(syntax.Unicode))
		}
		if !slices.Equal(got, want) {
			t.Errorf("to depth %d: %q", depth, got)
		}
	}
}

func TestASchemaWithMorePairsDisplacesNoSmallerOne(t *testing.T) {
	for _, c := range []struct {
		logic      sequent.Logic
		root, want string
	}{
		{sequent.LK, "p(0) |- exists x. p(x)", "{x/?1}  [p(0) ⊢ p(?1)]"}, // Example 3.5
		{sequent.LK, "p(0) |- exists x. p(x)", "{x/?1}  [p(0) ⊢ p(?1), ∃x.p(x)]"},
		{sequent.LJ, "forall x. p(x) |- q", "{x/?1}  [p(?1) ⊢ q]"},
		{sequent.FOI, "forall x. p(x) |- q", "{x/?1}  [p(?1) ⊢ q]"},
	} {
		for depth := 2; depth < 6; depth++ {
			for _, all := range []bool{false, true} {
				var got []string
				for _, r := range answers.Resultants(t.Context(), start(t, c.logic, c.root), depth, all, nil).Resultants {
					got = append(got, r.Format(syntax.Unicode))
				}
				if !slices.Contains(got, c.want) {
					t.Errorf("in %v to depth %d, with all %v, %s is not among %q", c.logic, depth, all, c.want, got)
				}
			}
		}
	}
}

// A plainResultant is a resultant with no open term, in a form that can be compared.
type plainResultant struct{ pairs, goals []string }

func sortedSet(texts []string) []string { return slices.Compact(slices.Sorted(slices.Values(texts))) }

func (r plainResultant) key() string {
	return strings.Join(sortedSet(r.pairs), " ") + " / " + strings.Join(slices.Sorted(slices.Values(r.goals)), " / ")
}

// isBelow reports whether r has no pair and no goal that other lacks. The goals are a multiset.
func (r plainResultant) isBelow(other plainResultant) bool {
	left := slices.Clone(other.goals)
	for _, goal := range r.goals {
		i := slices.Index(left, goal)
		if i < 0 {
			return false
		}
		left = slices.Delete(left, i, i+1)
	}
	return !slices.ContainsFunc(r.pairs, func(pair string) bool { return !slices.Contains(other.pairs, pair) })
}

func setSequent(s sequent.Sequent) string {
	var texts []string
	for at, f := range s.All() {
		texts = append(texts, map[bool]string{false: "L", true: "R"}[at.OnRight()]+strconv.FormatUint(f.Hash(), 36))
	}
	return strings.Join(sortedSet(texts), ", ")
}

var smallUniverse = []*sequent.Term{sequent.Apply("a"), sequent.Apply("b")}

// bottomUp builds a sequent's resultants from those of its premises, by Amato's equation 30, straight on the kernel.
func bottomUp(logic sequent.Logic, s sequent.Sequent, depth int) map[string]plainResultant {
	own := plainResultant{goals: []string{setSequent(s)}}
	found := map[string]plainResultant{own.key(): own}
	var steps []kernel.Step
	for at, f := range s.All() {
		for rule := kernel.Identity; rule <= kernel.ExistsRight && depth > 0; rule++ {
			switch {
			case rule == kernel.Weakening || rule == kernel.Cut || rule == kernel.Interchange || rule == kernel.Reuse:
			case rule == kernel.Identity:
				for other := range s.All() {
					steps = append(steps, kernel.Step{Rule: rule, At: at, Other: other})
				}
			case f.Op().IsQuantifier() && rule >= kernel.ForallLeft:
				for _, t := range smallUniverse {
					steps = append(steps, kernel.Step{Rule: rule, At: at, Term: t})
				}
			default:
				steps = append(steps, kernel.Step{Rule: rule, At: at})
			}
		}
	}
	for _, step := range steps {
		goal, _ := kernel.Start(logic, s)
		premises, err := goal.Apply(step)
		if err != nil {
			continue
		}
		joined := []plainResultant{{}}
		if step.Term != nil {
			joined[0].pairs = []string{s.At(step.At).Binder() + "/" + step.Term.Name()}
		}
		for _, premise := range premises {
			before := joined
			joined = nil
			for _, above := range bottomUp(logic, premise.Sequent(), depth-1) {
				for _, r := range before {
					joined = append(joined, plainResultant{slices.Concat(r.pairs, above.pairs), slices.Concat(r.goals, above.goals)})
				}
			}
		}
		for _, r := range joined {
			found[r.key()] = r
		}
	}
	return found
}

// instancesOf adds the instances of a schema over the small universe.
func instancesOf(p *prover.Proof, open int, into map[string]plainResultant) {
	if open < p.NewOpenTerm().Index() {
		for _, t := range smallUniverse {
			if bound, err := p.Bind(sequent.OpenTerm(open), t); err == nil {
				instancesOf(bound, open+1, into)
			}
		}
		return
	}
	var r plainResultant
	for _, in := range p.Instances("") {
		r.pairs = append(r.pairs, in.Binder+"/"+in.Term.Name())
	}
	for _, n := range p.Goals() {
		r.goals = append(r.goals, setSequent(n.Goal()))
	}
	into[r.key()] = r
}

func opensAnEigenvariable(logic sequent.Logic, s sequent.Sequent) bool {
	pairs, ok := universe(logic, s)
	return len(s.Binders()) > 0 && (!ok || slices.ContainsFunc(pairs, func(in prover.Instance) bool { return in.Opens != nil }))
}

func TestTopDownAndBottomUpAgree(t *testing.T) {
	for _, logic := range []sequent.Logic{sequent.LK, sequent.LJ} {
		compared := 0
		fixture.Check(t, func(r *rapid.T) {
			p, _ := prover.New(logic, fixture.Monadic(1).Sequent(r, logic))
			depth := fixture.Pick(r, 1, 2, 2, 3)
			if s := p.Sequent(); opensAnEigenvariable(logic, s) || s.Len(0)+s.Len(sequent.Right) == 0 || depth == 3 && s.Len(0)+s.Len(sequent.Right) > 2 {
				return
			}
			r.Log(syntax.ASCII.Sequent(p.Sequent()), depth)
			topDown := map[string]plainResultant{}
			for _, resultant := range answers.Resultants(t.Context(), p, depth, true, nil).Resultants {
				instancesOf(resultant.Proof(), 1, topDown)
			}
			got, want := slices.Sorted(maps.Keys(topDown)), slices.Sorted(maps.Keys(bottomUp(logic, p.Sequent(), depth)))
			if compared++; !slices.Equal(got, want) {
				r.Fatalf("top down:\n%s\nbottom up:\n%s", strings.Join(got, "\n"), strings.Join(want, "\n"))
			}
			minimal := map[string]plainResultant{}
			for _, resultant := range answers.Resultants(t.Context(), p, depth, false, nil).Resultants {
				instancesOf(resultant.Proof(), 1, minimal)
			}
			listed := slices.Collect(maps.Values(minimal))
			for key, resultant := range topDown {
				if !slices.ContainsFunc(listed, func(m plainResultant) bool { return m.isBelow(resultant) }) {
					r.Fatalf("%s lies above no instance of a minimal resultant", key)
				}
			}
		})
		if compared < fixture.Floor(50) {
			t.Errorf("only %d sequents were compared", compared)
		}
	}
}

// primitiveHeight returns the height of a proof once its derived rules are expanded.
func primitiveHeight(t *testing.T, p *prover.Proof) int {
	type node struct{ Premises []*node }
	var text bytes.Buffer
	var j struct{ Root *node }
	if err := errors.Join(export.Write(t.Context(), &text, p, export.Options{Format: export.JSON, Primitive: true}), json.Unmarshal(text.Bytes(), &j)); err != nil {
		t.Fatal(err)
	}
	var height func(*node) int
	height = func(n *node) (most int) {
		for _, premise := range n.Premises {
			most = max(most, height(premise))
		}
		return most + 1
	}
	return height(j.Root)
}

func TestAnswersAreTheResultantsWithNoGoal(t *testing.T) {
	for _, logic := range fixture.Logics {
		closed := 0
		fixture.Check(t, func(r *rapid.T) {
			language := fixture.Monadic(1)
			language.Predicates = language.Predicates[:1]
			p, _ := prover.New(logic, sequent.New([]*sequent.Formula{language.Formula(r)}, []*sequent.Formula{language.Formula(r)}))
			if logic == sequent.LK && p.Sequent().At(sequent.Place{}).Op().IsBinary() {
				return // too many to be quick
			}
			r.Log(syntax.ASCII.Sequent(p.Sequent()))
			var finished []string
			for _, resultant := range answers.Resultants(t.Context(), p, 3, false, nil).Resultants {
				if len(resultant.Goals) == 0 {
					closed, finished = closed+1, append(finished, resultant.Answer.Format(syntax.ASCII))
					if j, err := resultant.Answer.Check(t.Context(), p); !j.Correct || resultant.Proof().Check(t.Context(), "") != nil {
						r.Fatalf("%s is not a correct answer: %v", resultant.Answer.Format(syntax.ASCII), err)
					}
				}
			}
			for _, a := range answers.Minimal(t.Context(), p, answers.Options{Size: 2}).Answers {
				if proof, _ := a.Proof(t.Context(), p); primitiveHeight(t, proof) <= 3 && !slices.Contains(finished, a.Format(syntax.ASCII)) {
					r.Fatalf("%s is not among %v", a.Format(syntax.ASCII), finished)
				}
			}
		})
		if closed < fixture.Floor(20) {
			t.Errorf("%v: only %d resultants had no goal", logic, closed)
		}
	}
}

func TestAResultantListsEachHypothesisOnce(t *testing.T) {
	p := start(t, sequent.LJ, "p, q, p |- r")
	if got := answers.ResultantOf(p, "").Format(syntax.ASCII); got != "{}  [p, q |- r]" {
		t.Error(got)
	}
}
