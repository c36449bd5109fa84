package prover_test

import (
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/export"
	"github.com/gentzen/gentzen/prover/prooffile"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/testdata/fixture"
	"github.com/gentzen/gentzen/testdata/play"
)

const group = "forall x. m(e,x) = x, forall x. m(i(x),x) = e, forall x y z. m(m(x,y),z) = m(x,m(y,z))"

func withEquations(depth int, variables ...string) fixture.Language {
	equals := fixture.Symbol{Name: sequent.Equals, Arity: 2}
	return fixture.Language{
		Predicates: []fixture.Symbol{equals, equals, {Name: "p", Arity: 1}, {Name: "r", Arity: 2}},
		Functions: []fixture.Symbol{
			{Name: "a"}, {Name: "b"}, {Name: "f", Arity: 1}, {Name: "a"}, {Name: "g", Arity: 2},
		},
		Variables: variables, Depth: depth,
	}
}

// startWithEquations draws a calculus, and a sequent that has some equations beside its other hypotheses.
func startWithEquations(r *rapid.T, language fixture.Language, laws ...string) *prover.Proof {
	logic := fixture.Pick(r, fixture.Logics...)
	s := language.Sequent(r, logic)
	for range 2 {
		law, err := syntax.ParseFormula(fixture.Pick(r, laws...))
		if err != nil {
			r.Fatal(err)
		}
		s = s.Add(fixture.Pick(r, 0, s.Last()), law)
	}
	c := fixture.Pick(r, play.Calculi(logic)...)
	r.Log(logic, c.Name(), syntax.ASCII.Sequent(s))
	p, err := prover.NewIn(c, s)
	if err != nil {
		r.Skip("a propositional calculus")
	}
	return p
}

func exported(t *testing.T, p *prover.Proof, options export.Options) string {
	var text strings.Builder
	if err := export.Write(t.Context(), &text, p, options); err != nil {
		t.Fatal(err)
	}
	return text.String()
}

func reopened(t *testing.T, p *prover.Proof) *prover.Proof {
	text, err := prooffile.File{Proof: p}.Encode(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	file, err := prooffile.Parse(t.Context(), string(text))
	if err != nil {
		t.Fatalf("%v\n%s", err, text)
	}
	return file.Proof
}

func TestEveryOfferedRewriteChangesOneFormulaAndPassesTheKernel(t *testing.T) {
	made := 0
	fixture.Check(t, func(r *rapid.T) {
		p := startWithEquations(r, withEquations(3, "x", "y"),
			"a = b", "f(a) = a", "forall x. f(x) = x", "forall x y. g(x,y) = g(y,x)",
			"forall x. forall y. forall z. g(x,z) = a")
		goal := p.Root().Goal()
		var rewrites []step.Step
		for at := range goal.All() {
			moves, _ := p.Moves("", at)
			rewrites = append(rewrites,
				slices.DeleteFunc(moves, func(s step.Step) bool { return s.Rule != step.EqualsLeft })...)
		}
		if rewrites == nil {
			return
		}
		s := fixture.Pick(r, rewrites...)
		next, err := p.Apply("", s)
		if err != nil {
			r.Fatalf("%s: %v", syntax.ASCII.Formula(s.Formula), err)
		}
		premise := reopened(t, next).At("0").Goal()
		if !premise.Equal(goal.Replace(s.At, s.Formula)) ||
			!slices.Equal(next.At("0").Goal().Binders(), goal.Binders()) {
			r.Fatalf("the premise is %s", syntax.ASCII.Sequent(premise))
		}
		made++
	})
	if made < fixture.Floor(200) {
		t.Errorf("only %d rewrites were made", made)
	}
}

// The general search knows equality by its axioms and the restricted one by its rules, so each checks the other.
func TestTheRulesProveWhatTheAxiomsDoAndNoExportShowsThose(t *testing.T) {
	rewritten := 0
	fixture.Check(t, func(r *rapid.T) {
		p := startWithEquations(r, withEquations(2), "a = b", "f(a) = a", "f(b) = a", "g(a,b) = b", "a = b | f(a) = b")
		ctx, cancel := fixture.Within(t.Context(), fixture.Budget/2)
		defer cancel()
		result := p.Finish(ctx, "")
		if result.Verdict == prover.Unknown { // a countermodel can need many elements
			return
		}
		byRules, err := p.Admits(t.Context(), "", nil)
		if err != nil || byRules != (result.Verdict == prover.Proved) {
			r.Fatalf("%s (%v), but by the rules %v (%v)", result.Verdict, result.Reason, byRules, err)
		}
		if !byRules {
			return
		}
		proof := reopened(t, result.Proof)
		for _, format := range export.Formats() {
			text := exported(t, proof, export.Options{Format: format})
			if strings.Contains(text, "Eq") || strings.Contains(text, "equality") {
				r.Fatal(text)
			}
		}
		if !strings.Contains(exported(t, proof, export.Options{Format: export.Steps, Primitive: true}), "Eq includes") {
			r.Fatal("the primitive expansion lacks the axioms")
		}
		rewritten += min(strings.Count(exported(t, proof, export.Options{Format: export.JSON}), `"eqL"`), 1)
	})
	t.Logf("%d proofs had a rewrite", rewritten)
	if rewritten < fixture.Floor(15) {
		t.Errorf("only %d proofs had a rewrite", rewritten)
	}
}

func TestAutomaticProofsWithEqualityAreAsShortAsATeachers(t *testing.T) {
	for text, want := range map[string]string{
		"a = b, p(f(a)) |- p(f(b))":                        "=L id",
		"a = b |- b = a":                                   "=L =R",
		"a = b, b = c |- a = c":                            "=L id",
		"a = b, r(a,a) |- r(b,b)":                          "=L id",
		"a = b, forall x. r(x,a) |- forall y. r(y,b)":      "=L id",
		"f(f(f(a))) = a, f(f(f(f(f(a))))) = a |- f(a) = a": "=L =L id",
		"forall x y. m(x,y) = m(y,x) |- m(a,b) = m(b,a)":   "=L =R",
		"|- exists x. x = a":                               "∃R =R",
		group + " |- m(i(a),m(a,b)) = b":                   "=L =L =L =R",
	} {
		for _, logic := range fixture.Logics {
			result := prover.Prove(t.Context(), logic, fixture.Parse(t, logic, text))
			if result.Verdict != prover.Proved || names(result.Proof.Root()) != want {
				t.Errorf("%s in %v: %s", text, logic, exported(t, result.Proof, export.Options{Format: export.Steps}))
			}
		}
	}
}

func TestAWrongRewriteIsRefusedWithItsCause(t *testing.T) {
	for _, row := range [][4]string{
		{"lk", "a = b |- p(a)", "eqL R1 L1 := q(b)", "not the old one"},
		{"lk", "p(a) |- p(a), a = b", "eqL R1 R2 := p(b)", "an equation on the left"},
		{"lk", "a = b |- p", "eqL L1 L1 := b = b", "itself"},
		{"lk", "exists x. x = a |- p(a)", "eqL R1 L1 := p(b)", "an equation on the left"},
		{"lk", "forall x. f(x) = x |- forall y. p(f(y))", "eqL R1 L1 := forall y. p(y)", "not the old one"},
		{"lk", "forall x. f(x) = x |- r(f(a),f(b))", "eqL R1 L1 := r(a,b)", "not the old one"},
		{"foi", "~p(a); a = b |- q", "eqL L1 L1@1 := ~p(b)", "a later set"},
		{"lj", "a = a |- p", "eqR L1", "on the right"},
	} {
		if _, err := firstStep(t, "standard", row[0], row[1], row[2]); err == nil ||
			!strings.Contains(err.Error(), row[3]) {
			t.Errorf("%s on %s: %v", row[2], row[1], err)
		}
	}
}

func TestARewriteMustChangeItsFormulaButABindingMayUndoThat(t *testing.T) {
	p := startIn(t, "standard", sequent.LJ, "a = b |- p(a)")
	idle := step.Step{Rule: step.EqualsLeft, At: sequent.Place{Set: sequent.Right}, Formula: fixture.Formula(t, "p(a)")}
	if _, err := p.Apply("", idle); err == nil || !strings.Contains(err.Error(), "must change") {
		t.Errorf("got %v", err)
	}
	file, err := prooffile.Parse(t.Context(), "gentzen proof 2\nlogic: lj\nsequent: p(a) |- exists x. x = a -> p(a)\n"+
		"proof\nexR R1 := ?1\nimpR R1\neqL R1 L3 := p(?1)\nid L1 R1\nend\n")
	if err == nil {
		_, err = reopened(t, file.Proof).Theorem(t.Context())
	}
	if err != nil {
		t.Fatal(err)
	}
}

func TestNothingIsWeakenedForReflexivity(t *testing.T) {
	result := startIn(t, "gentzen", sequent.LJ, "q, a = b |- b = a").Finish(t.Context(), "")
	if got := names(result.Proof.Root()); got != "=L =R" {
		t.Errorf("got %s", got)
	}
}

func TestAFileWithAxiomStepsOpensAndCarriesOverToEveryBook(t *testing.T) {
	text, _ := syntax.ReadFile(fixture.Path("formats/version1-equality.proof"))
	file, err := prooffile.Parse(t.Context(), text)
	if err != nil {
		t.Fatal(err)
	}
	if again, _ := file.Encode(t.Context()); string(again) != text {
		t.Errorf("it is saved as\n%s", again)
	}
	for _, c := range play.Calculi(sequent.LJ) {
		if c.Name() == "g4" {
			continue
		}
		p, err := file.Proof.In(t.Context(), c)
		if err == nil {
			_, err = p.Theorem(t.Context())
		}
		if err != nil {
			t.Errorf("%s: %v", c.Name(), err)
		}
	}
}

func TestAChainLeadsFromOneSideOfTheGoalToTheOther(t *testing.T) {
	const head = "gentzen proof 2\nlogic: lj\nsequent: a = b, c = d, b = c, forall x. f(x) = x |- "
	for steps, want := range map[string]string{
		"f(a) = d\nproof\neqL R1 L4 := a = d\neqL R1 L2 := a = c\neqL R1 L1 := b = c\nid L3 R1": `  f(a)
= a    by f(x) = x
= b    by a = b
= c    by b = c
= d    by c = d
`,
		"a = c\nproof\neqL R1 L4 := a = f(c)\nopen": `  a
= f(c)    still to be shown
= c       by f(x) = x
`,
		"r(b,d)\nproof\neqL R1 L1 := r(a,d)\neqL R1 L2 := r(a,c)\nopen": `In r(b,d):
  b
= a    by a = b, from right to left

In r(b,d):
  d
= c    by c = d, from right to left
`,
	} {
		file, err := prooffile.Parse(t.Context(), head+steps+"\nend\n")
		if err != nil {
			t.Fatal(err)
		}
		if got := exported(t, file.Proof, export.Options{Format: export.Text, Chains: true}); got != want {
			t.Errorf("got\n%swant\n%s", got, want)
		}
	}
}

func TestTheSampleWithTheRulesForEqualityOpens(t *testing.T) {
	text, _ := syntax.ReadFile(fixture.Path("formats/version2-equality.proof"))
	file, err := prooffile.Parse(t.Context(), text)
	if err == nil {
		_, err = file.Proof.Theorem(t.Context())
	}
	if err != nil || names(file.Proof.Root()) != "=L =L =R" {
		t.Fatal(err)
	}
}

func TestAGoalIsNotRewrittenByItsOwnCondition(t *testing.T) {
	result := startIn(t, "g3", sequent.LK, "|- (a = a <-> r) -> (b = a -> r)").Finish(t.Context(), "")
	if result.Verdict != prover.Proved {
		t.Error(result.Reason)
	}
}
