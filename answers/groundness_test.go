package answers_test

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/gentzen/gentzen/answers"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/testdata/fixture"
)

// The rows of Amato's Examples 4.3 and 4.5. An empty abstract is the same as exact.
var groundnessExamples = []struct{ sequent, exact, abstract string }{
	{"forall y. p(y) |- exists x. p(x)", "{y/g, x/g} {y/ng, x/ng}", ""},
	{"forall y. p(a,y) & p(y,b) |- exists x. p(x,x)", "{y/g, x/g}", ""},
	{"p(a) | r(b) |- exists x. p(x) | r(x)", "{x/g}", ""},
	{"false |- exists x. p(x)", "{}", ""},
	{"forall y. p(y,y) |- forall x1. exists x2. p(x1,x2)", "{y/ng, x1/ng, x2/ng}", ""},
	{"forall x1. exists x2. p(x1,x2) |- exists y. p(y,y)", "", "{x1/ng, x2/ng, y/ng}"},
	{"exists y. p(y) |- exists x. p(x)", "{y/ng, x/ng}", ""},
	{"p(t(a)) |- exists x. p(r(x))", "", "{x/g}"},
	{"p(a) | (exists x. r(x)) |- exists y. p(y) | r(y)", "{x/ng, y/{g,ng}}", ""},
}

func exact(t testing.TB, p *prover.Proof, options answers.Options, all bool) answers.Groundness {
	return answers.ExactGroundness(t.Context(), p, answers.Minimal(t.Context(), p, options), all)
}

func TestExamples43And45(t *testing.T) {
	for _, c := range groundnessExamples {
		p := start(t, sequent.LJ, c.sequent)
		if g := exact(t, p, answers.Options{}, false); strings.Join(formatted(g.Answers), " ") != c.exact || !g.Complete {
			t.Errorf("%s: exact %v, complete %v", c.sequent, formatted(g.Answers), g.Complete)
		}
		if g := answers.AbstractGroundness(t.Context(), p, answers.AbstractOptions{}); strings.Join(formatted(g.Answers), " ") != cmp.Or(c.abstract, c.exact) || !g.Complete {
			t.Errorf("%s: abstract %v", c.sequent, formatted(g.Answers))
		}
	}
}

func TestAnEndlessListCanHaveCompleteGroundness(t *testing.T) {
	g := exact(t, start(t, sequent.LK, chain), answers.Options{Max: 3}, true)
	if got := strings.Join(formatted(g.Answers), " "); got != "{x/g, y/g} {y/g}" || !g.Complete {
		t.Errorf("got %s, complete %v", got, g.Complete)
	}
}

const (
	appending = "forall l. app(nil,l,l), forall h t m r. app(t,m,r) -> app(c(h,t),m,c(h,r))"
	adding    = "forall n. add(0,n,n), forall i j k. add(i,j,k) -> add(s(i),j,s(k))"
)

func TestPositiveFormulas(t *testing.T) {
	for text, want := range map[string]string{
		appending + " |- exists x y z. app(x,y,z)": "(x ∧ y) ↔ z",
		appending + ", rev(nil,nil), forall e u v w. rev(u,v) & app(v,c(e,nil),w) -> rev(c(e,u),w) |- exists x y. rev(x,y)": "x ↔ y",
		adding + " |- exists x y z. add(x,y,z)":                    "x ∧ (y ↔ z)",
		"forall u. p(a,u), forall v. p(v,a) |- exists x y. p(x,y)": "x ∨ y",
		"forall u v. p(u,f(u,v)) |- exists x y. p(x,y)":            "y → x",
		"forall u. p(u) |- exists x. p(x)":                         "⊤",
		"forall u. p(u) -> p(u) |- exists x. p(x)":                 "⊥",
	} {
		if f := answers.AbstractGroundness(t.Context(), start(t, sequent.LJ, text), answers.AbstractOptions{}).Formula; f == nil || syntax.Unicode.Bracketed(f) != want {
			t.Errorf("%s: got %s, want %s", text, syntax.Unicode.Bracketed(cmp.Or(f, sequent.Bottom())), want)
		}
	}
}

func TestTheAbstractAnalysisCoversTheExactOne(t *testing.T) {
	covered := 0
	fixture.Check(t, func(r *rapid.T) {
		language := fixture.Pick(r, fixture.Monadic(2), fixture.FirstOrder(2))
		p, _ := prover.New(sequent.LJ, language.Sequent(r, sequent.LJ).Add(0, language.Formula(r)))
		r.Log(syntax.ASCII.Sequent(p.Sequent()))
		abstraction := answers.AbstractGroundness(t.Context(), p, answers.AbstractOptions{All: true})
		for _, a := range formatted(exact(t, p, answers.Options{Size: 3}, true).Answers) {
			if covered++; abstraction.Complete && !slices.Contains(formatted(abstraction.Answers), a) {
				r.Fatalf("%s is not among %v", a, formatted(abstraction.Answers))
			}
		}
	})
	if covered < fixture.Floor(50) {
		t.Errorf("only %d answers were compared", covered)
	}
}

func TestGoalOnlyGivesPrologsAnswers(t *testing.T) {
	for text, want := range map[string]string{
		appending + " |- exists x y. app(x,y,c(a,c(b,nil)))": "{x/c(a,c(b,nil)), y/nil} {x/c(a,nil), y/c(b,nil)} {x/nil, y/c(a,c(b,nil))}",
		appending + " |- exists x z. app(x,nil,z)":           "{x/c(?1,c(?2,c(?3,nil))), z/c(?1,c(?2,c(?3,nil)))} {x/c(?1,c(?2,nil)), z/c(?1,c(?2,nil))} {x/c(?1,nil), z/c(?1,nil)} {x/nil, z/nil}",
		adding + " |- exists x. add(s(s(0)),s(0),x)":         "{x/s(s(s(0)))}",
	} {
		p := start(t, sequent.LJ, text)
		list := answers.Minimal(t.Context(), p, answers.Options{Max: strings.Count(want, "{"), GoalOnly: true}).GoalOnly(p)
		if got := strings.Join(formatted(list.Answers), " "); got != want {
			t.Errorf("%s: got %s", text, got)
		}
	}
}

func TestTypedAnswers(t *testing.T) {
	for _, c := range []struct{ sequent, answer, want string }{
		{"p(a) | p(b) |- exists x. p(x)", "{x/{a,b}}", "correct and minimal"},
		{"p(a) | p(b) |- exists x. p(x)", "x/a", "not correct"},
		{"p(a) | p(b) |- exists x. p(x)", "{x ↦ {a, f(b), b}}", "x/f(b) is needless"},
		{"forall x. p(x) |- exists x. p(x)", "{x/?1, x₂/?1}", "correct and minimal"},
		{"forall x. exists y. r(x,y) |- exists u v. r(a,u) & r(u,v)", "{x/{a,c}, y/{c,d}, u/c, v/d}", "correct and minimal"},
		{"forall x. exists y. r(x,y) |- exists y. forall x. r(x,y)", "{x/c, y/d, y#2/d, x#2/c}", "not correct"},
		{"forall z. p(z) & q(z) |- (forall x. p(x)) & forall y. q(y)", "{z/c, x/c, y/c}", "correct and minimal"},
		{"exists x. p(x) |- p(a)", "{x/a}", "not correct"},
		{"p(a) |- exists x. p(x)", "{y/a}", "column 2: the sequent has no binder y"},
		{"p(a) |- exists x. p(x)", "{x/f(a}", "column 5"},
	} {
		for _, logic := range fixture.Logics {
			p := start(t, logic, c.sequent)
			a, err := answers.Parse(c.answer, p)
			got := fmt.Sprint(err)
			if err == nil {
				j, err := a.Check(t.Context(), p)
				got = fmt.Sprint(j.Format(syntax.ASCII), err)
			}
			if !strings.Contains(got, c.want) {
				t.Errorf("%v: %s with %s: %s", logic, c.sequent, c.answer, got)
			}
		}
	}
}

func TestExample33HasAnIntrinsicallyClassicalAnswer(t *testing.T) {
	p := start(t, sequent.LK, "p(a) |- (exists x. p(x)) | ((exists y. p(y)) -> false)")
	for _, a := range answers.Minimal(t.Context(), p, answers.Options{}).Answers {
		if classical, err := a.Classical(t.Context(), p); err != nil || classical != (a.Size() == 2) {
			t.Errorf("%s: %v, %v", a.Format(syntax.ASCII), classical, err)
		}
	}
}

func BenchmarkPaperExamples(b *testing.B) {
	texts := []string{chain, "p(0) |- exists x. p(x)", "p(0), forall x. p(x) |- exists y. p(y)", "p(a) |- (exists x. p(x)) | ((exists y. p(y)) -> false)"}
	for _, c := range groundnessExamples {
		texts = append(texts, c.sequent)
	}
	for _, text := range texts {
		p := start(b, sequent.LJ, text)
		b.Run("example", func(b *testing.B) {
			for b.Loop() {
				exact(b, p, answers.Options{Max: 10}, false)
				answers.AbstractGroundness(b.Context(), p, answers.AbstractOptions{})
				answers.Resultants(b.Context(), p, 3, false, nil)
			}
		})
	}
}

// BenchmarkAbstractHundredClauses analyses 25 recursive predicates that call each other at random.
func BenchmarkAbstractHundredClauses(b *testing.B) {
	random := rand.New(rand.NewPCG(1, 2))
	var clauses []string
	for i := range 25 {
		other := func() int { return random.IntN(25) }
		clauses = append(clauses, fmt.Sprintf("forall l. p%d(nil,l,l)", i),
			fmt.Sprintf("forall h t m r. p%d(t,m,r) -> p%[1]d(c(h,t),m,c(h,r))", i),
			fmt.Sprintf("forall a b c d e. p%d(a,b,d) & p%d(d,e,c) -> p%d(f(a,e),b,c)", other(), other(), i),
			fmt.Sprintf("forall a b c d e g. p%d(b,a,d) & p%d(d,e,g) & p%d(g,nil,c) -> p%d(a,f(b,e),c)", other(), other(), other(), i))
	}
	p := start(b, sequent.LJ, strings.ReplaceAll(strings.Join(clauses, ", "), "c(", "cons(")+" |- exists x y z. p0(x,y,z)")
	b.ReportAllocs()
	for b.Loop() {
		if result := answers.AbstractGroundness(b.Context(), p, answers.AbstractOptions{}); result.Formula == nil || len(result.Answers) == 0 {
			b.Fatal(result.Reason)
		}
	}
}
