package answers_test

import (
	"flag"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/gentzen/gentzen/answers"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/testdata/fixture"
)

// bruteSize bounds the answers that are enumerated by brute force.
const bruteSize = 3

var brutePairs = flag.Int("brute.pairs", 12, "the most pairs that brute force chooses from, for a root with =")

// universe returns every pair over a, b, another name, and the eigenvariables. It
// gives up on an eigenvariable that depends on a variable, or may be opened twice.
func universe(logic sequent.Logic, s sequent.Sequent) (pairs []prover.Instance, ok bool) {
	terms, ok := []*sequent.Term{sequent.Apply("a"), sequent.Apply("b"), sequent.Apply("other")}, true
	var binders []string
	var visit func(f *sequent.Formula, denied, nested bool)
	visit = func(f *sequent.Formula, denied, nested bool) {
		switch op := f.Op(); {
		case !f.Quantified():
		case op == sequent.Iff:
			ok = false
		case op.IsQuantifier() && denied == (op == sequent.Forall):
			name := sequent.Apply("c" + f.Binder())
			ok = ok && f.Closed() && !nested
			terms, pairs = append(terms, name), append(pairs, prover.Instance{Binder: f.Binder(), Term: name, Opens: f})
			visit(f.Left(), denied, nested)
		case op.IsQuantifier():
			binders = append(binders, f.Binder())
			visit(f.Left(), denied, nested)
		default:
			flips := op != sequent.And && op != sequent.Or
			nested = nested || flips && !denied && logic != sequent.LK
			if visit(f.Left(), denied != flips, nested); f.Right() != nil {
				visit(f.Right(), denied, nested)
			}
		}
	}
	for at, f := range s.All() {
		visit(f, at.OnRight(), false)
	}
	for _, binder := range binders {
		for _, t := range terms {
			pairs = append(pairs, prover.Instance{Binder: binder, Term: t})
		}
	}
	return pairs, ok && len(pairs) > 0 && len(pairs) <= 20
}

// covers reports whether the pairs are an instance of the schema, whose primed names may be renamed.
func covers(schema answers.Answer, pairs []prover.Instance) bool {
	var wanted []prover.Instance
	for _, b := range schema.Bindings() {
		for _, t := range b.Terms {
			wanted = append(wanted, prover.Instance{Binder: b.Binder, Term: t})
		}
	}
	values, hits := map[uint64]*sequent.Term{}, make([]int, len(pairs))
	var place func(rest []prover.Instance) bool
	place = func(rest []prover.Instance) bool {
		if len(rest) == 0 {
			return !slices.Contains(hits, 0)
		}
		t := rest[0].Term
		for i, pair := range pairs {
			before, rigid := values[t.Hash()], t.Name() == "a" || t.Name() == "b"
			if pair.Binder != rest[0].Binder || rigid && !t.Equal(pair.Term) || before != nil && !before.Equal(pair.Term) {
				continue
			}
			values[t.Hash()], hits[i] = pair.Term, hits[i]+1
			if place(rest[1:]) {
				return true
			}
			values[t.Hash()], hits[i] = before, hits[i]-1
		}
		return false
	}
	return place(wanted)
}

// minimalSets calls visit for each set of at most bruteSize pairs that proves p's root and can spare none.
func minimalSets(t trial, pairs []prover.Instance, visit func([]prover.Instance)) {
	admits := func(set []prover.Instance) bool {
		yes, err := t.root.Admits(t.ctx, "", set)
		if err != nil {
			t.Fatal(err)
		}
		return yes
	}
	var choose func(set []prover.Instance, from int)
	choose = func(set []prover.Instance, from int) {
		if !admits(set) {
			for i := from; i < len(pairs) && len(set) < bruteSize; i++ {
				choose(append(slices.Clip(set), pairs[i]), i+1)
			}
			return
		}
		for i := range set {
			if admits(slices.Delete(slices.Clone(set), i, i+1)) {
				return
			}
		}
		visit(set)
	}
	choose(nil, 0)
}

// smallTerms returns the root's constants and one other, a name for each binder that opens, and f of the root's.
func smallTerms(s sequent.Sequent) (pairs []prover.Instance) {
	terms, opens := []*sequent.Term{sequent.Apply("other")}, openingBinders(s)
	_, hasFunction := s.Mentioning("f")
	for _, symbol := range s.Symbols() {
		if constant := sequent.Apply(symbol.Name); !symbol.Predicate && symbol.Arity == 0 {
			terms = append(terms, constant)
			if hasFunction {
				terms = append(terms, sequent.Apply("f", constant))
			}
		}
	}
	for i, binder := range s.Binders() {
		if name := sequent.Apply("name" + strconv.Itoa(i)); opens[binder] {
			terms, pairs = append(terms, name), append(pairs, prover.Instance{Binder: binder, Term: name})
		}
	}
	for _, binder := range s.Binders() {
		for i := 0; i < len(terms) && !opens[binder]; i++ {
			pairs = append(pairs, prover.Instance{Binder: binder, Term: terms[i]})
		}
	}
	return pairs
}

func TestAnswersWithEqualityAgreeWithBruteForce(t *testing.T) {
	equational.inEachLogic(t, func(t trial) (count int) {
		pairs := smallTerms(t.root.Sequent())
		if len(pairs) > *brutePairs {
			return 0
		}
		list := t.list(bruteSize)
		minimalSets(t, pairs, func(set []prover.Instance) {
			var parts []string
			for _, in := range set {
				parts = append(parts, answers.Pair{Binder: in.Binder, Term: in.Term}.Format(syntax.ASCII))
			}
			a := t.parse("{" + strings.Join(parts, ", ") + "}")
			covers := func(s answers.Answer) bool { return coversByTrial(t.root, s, a) }
			if count++; slices.ContainsFunc(list.Answers, covers) {
				return
			}
			if list.Complete || a.Size() <= list.UpTo {
				t.Fatalf("%s is not covered by %v", a.Format(syntax.ASCII), formatted(list.Answers))
			}
			// The list claims nothing of it, but must come to it in the end.
			if schema, err := a.Schema(t.ctx, t.root); err != nil || !covers(schema) {
				t.Fatalf("%s is said to be covered by %s: %v", a.Format(syntax.ASCII), schema.Format(syntax.ASCII), err)
			}
		})
		return count
	})
}

func TestMinimalAnswersAgreeWithBruteForce(t *testing.T) {
	for _, logic := range fixture.Logics {
		t.Run(logic.Code(), func(t *testing.T) {
			compared := 0
			fixture.Check(t, func(r *rapid.T) {
				language := fixture.Monadic(2)
				s := language.Sequent(r, logic).Add(0, language.Formula(r))
				p, _ := prover.New(logic, s)
				pairs, ok := universe(logic, p.Sequent())
				if !ok {
					return
				}
				r.Log(syntax.ASCII.Sequent(s))
				list := answers.Minimal(t.Context(), p, answers.Options{Size: bruteSize})
				for _, a := range list.Answers {
					if proof, _ := a.Proof(t.Context(), p); proof == nil || answers.Candidate(proof, "").Size() != a.Size() {
						r.Fatalf("%s is not a minimal correct answer", a.Format(syntax.ASCII))
					}
				}
				minimalSets(trial{r, t.Context(), p}, pairs, func(set []prover.Instance) {
					if compared++; !slices.ContainsFunc(list.Answers, func(a answers.Answer) bool { return covers(a, set) }) {
						for _, pair := range set {
							r.Log(pair.Binder, syntax.ASCII.Term(pair.Term))
						}
						r.Fatalf("that minimal answer is not among %v (%v)", formatted(list.Answers), list.Reason)
					}
				})
			})
			if compared < fixture.Floor(30) {
				t.Errorf("only %d answers were compared", compared)
			}
		})
	}
}
