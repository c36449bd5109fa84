package answers_test

import (
	"slices"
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
				admits := func(set []prover.Instance) bool {
					yes, err := p.Admits(t.Context(), "", set)
					if err != nil {
						r.Fatal(err)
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
					if compared++; !slices.ContainsFunc(list.Answers, func(a answers.Answer) bool { return covers(a, set) }) {
						for _, pair := range set {
							r.Log(pair.Binder, syntax.ASCII.Term(pair.Term))
						}
						r.Fatalf("that minimal answer is not among %v (%v)", formatted(list.Answers), list.Reason)
					}
				}
				choose(nil, 0)
			})
			if compared < 30 {
				t.Errorf("only %d answers were compared", compared)
			}
		})
	}
}
