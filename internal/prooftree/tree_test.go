package prooftree_test

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/gentzen/gentzen/internal/calculi"
	"github.com/gentzen/gentzen/internal/engine/ground"
	"github.com/gentzen/gentzen/internal/prooftree"
	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/prooffile"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/testdata/fixture"
)

// An example is a standard proof and its tree.
type example struct {
	*prooftree.Builder
	*prooftree.Tree
	goal sequent.Sequent
}

// readExample takes steps as a proof file has them, with semicolons between them. It trims as it reads.
func readExample(t *testing.T, logic, goal, steps string) example {
	t.Helper()
	text := "gentzen proof 2\nlogic: " + logic + "\nsequent: " + goal + "\nproof\n" + strings.ReplaceAll(steps, ";", "\n")
	file, err := prooffile.Parse(t.Context(), text+"\nend\n")
	if err != nil {
		t.Fatal(err)
	}
	b := prooftree.NewBuilder(calculi.Rules(file.Proof.Calculus()), ground.NewTable(false))
	return example{b, read(b, file.Proof.Root()), file.Proof.Root().Goal()}
}

func read(b *prooftree.Builder, n *prover.Node) *prooftree.Tree {
	if n.IsOpen() {
		return prooftree.Open(b.SetOf(n.Goal()), n.Goal().Last())
	}
	var premises []*prooftree.Tree
	for _, premise := range n.Premises() {
		premises = append(premises, read(b, premise))
	}
	if prooftree.IsBookkeeping(n.Step()) {
		return premises[0]
	}
	return b.Read(n.Goal(), n.Step()).Trimmed(premises...)
}

// outline writes the rules of a plan, with the premises of a branching in brackets.
func outline(plan *step.Plan) string {
	if plan == nil {
		return "open"
	}
	text := string(plan.Step.Rule)
	if plan.Step.Keep {
		text += "+keep"
	}
	for _, premise := range plan.Premises {
		if len(plan.Premises) == 1 {
			return text + " " + outline(premise)
		}
		text += " (" + outline(premise) + ")"
	}
	return text
}

// written has the kernel check what it returns, if that is finished.
func (e example) written(t *testing.T, calculus string) string {
	t.Helper()
	c, _ := rules.Named(calculus)
	c, _ = c.In(e.Calculus.Logic())
	w := e.In(c).NewWriter(t.Context())
	w.Translates = !c.IsStandard()
	plan := w.Write(e.goal, e.Tree)
	if w.Err() != nil {
		t.Fatal(w.Err())
	}
	if _, err := c.Check(t.Context(), e.goal, plan); err != nil && !e.HasOpen {
		t.Fatalf("%s: %v", outline(plan), err)
	}
	return outline(plan)
}

func TestATreeNeedsOnlyWhatItsStepsUse(t *testing.T) {
	e := readExample(t, "lk", "p -> q, r, p |- q, s", "impL L1; id L2 R3; id L1 R1")
	if want := e.SetOf(fixture.Parse(t, sequent.LK, "p -> q, p |- q")); !slices.Equal(e.Needs, want) {
		t.Errorf("it needs %v, not %v", e.Needs, want)
	}
	for text, want := range map[string]bool{"p, p -> q |- q": true, "t, p, p -> q |- q, t": true, "p -> q |- q": false} {
		if e.Proves(e.Tree, fixture.Parse(t, sequent.LK, text)) != want {
			t.Errorf("Proves is not %v of %s", want, text)
		}
	}
}

func TestNeedlessStepsAreTrimmed(t *testing.T) {
	for _, c := range []struct{ why, logic, goal, steps, want string }{
		{"∧L gives nothing that id needs", "lk", "p & q, r |- r", "andL L1; id L3 R1", "id"},
		{"one case does without its hypothesis", "lj", "p | q, r |- r", "orL L1; id L2 R1; open", "id"},
		{"structural steps are not in the tree", "lk", "p, q |- p", "contract L1; weaken L3; id L2 R1", "id"},
		{"an open goal may yet need the parts", "lk", "p & q |- r", "andL L1; open", "andL open"},
		{"the goal has the instance already", "lj", "forall x. p(x), p(a) |- p(a)", "allL L1 := a; id L1 R1", "id"},
		{"⊃R leads to another world", "foi", "false |- p => q", "supR R1; falseL L1", "supR falseL"},
	} {
		if got := readExample(t, c.logic, c.goal, c.steps).written(t, "standard"); got != c.want {
			t.Errorf("%s: got %s, want %s", c.why, got, c.want)
		}
	}
}

func TestAFormulaThatIsNeededAgainIsKept(t *testing.T) {
	e := readExample(t, "lj", "forall x. p(x) |- p(a) & p(b)",
		"contract L1; allL L1 := a; allL L2 := b; andR R1; id L1 R1; id L2 R1")
	for calculus, want := range map[string]string{
		"standard": "allL+keep allL andR (id) (id)",
		"g3":       "allL allL andR (id) (id)", // its ∀L keeps the formula by itself
		"g1":       "contract allL allL andR (weaken id) (weaken id)",
	} {
		if got := e.written(t, calculus); got != want {
			t.Errorf("%s: got %s, want %s", calculus, got, want)
		}
	}
}

func TestAListGetsItsExchanges(t *testing.T) {
	e := readExample(t, "lj", "p, p -> q |- q", "impL L2; id L1 R1; id L2 R1")
	if got := e.written(t, "gentzen"); got != "swap impL (id) (id)" {
		t.Errorf("got %s", got)
	}
}

func TestAPostponedStepMovesToWhereItIsUsed(t *testing.T) {
	const instanceFirst = "allL L1 keep := a; andR R1; "
	oneBranch := readExample(t, "lj", "forall x. p(x), q |- p(a) & q", instanceFirst+"id L2 R1; id L3 R1")
	bothBranches := readExample(t, "lj", "forall x. p(x) |- p(a) & p(a)", instanceFirst+"id L2 R1; id L2 R1")
	once := prooftree.Postponement{StopsBelow: prooftree.IsShared}
	for _, c := range []struct {
		example
		how  prooftree.Postponement
		want string
	}{
		{oneBranch, once, "andR (allL+keep id) (id)"},
		{bothBranches, once, "allL+keep andR (id) (id)"},
		{bothBranches, prooftree.Postponement{}, "andR (allL+keep id) (allL+keep id)"},
	} {
		c.Tree = c.Postponed(c.how)
		if got := c.written(t, "standard"); got != c.want {
			t.Errorf("got %s, want %s", got, c.want)
		}
	}
}

func TestARepeatedStepIsMadeForEachUse(t *testing.T) {
	e := readExample(t, "lj", "forall x. forall y. r(x,y) |- r(a,a) & r(a,b)",
		"allL L1 := a; allL L1 keep := a; allL L1 := b; andR R1; id L2 R1; id L1 R1")
	e.Tree = e.Postponed(prooftree.Postponement{Repeats: true})
	var instances []string
	for n := e.Tree; n.Step.Term != nil; n = n.Premises[0] {
		instances = append(instances, n.Principal.Variable()+":="+syntax.ASCII.Term(n.Step.Term))
	}
	if want := []string{"x:=a", "y:=a", "x:=a", "y:=b"}; !slices.Equal(instances, want) {
		t.Errorf("got %v", instances)
	}
}

func TestATreeIsRefusedForAGoalThatLacksItsNeeds(t *testing.T) {
	e := readExample(t, "lk", "p |- p", "id L1 R1")
	w := e.NewWriter(t.Context())
	if plan := w.Write(fixture.Parse(t, sequent.LK, "q |- p"), e.Tree); !errors.Is(w.Err(), prooftree.ErrNoCounterpart) {
		t.Errorf("got %s, %v", outline(plan), w.Err())
	}
}
