package moves

import (
	"testing"

	"pgregory.net/rapid"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/testdata/fixture"
	"github.com/gentzen/gentzen/testdata/play"
)

func TestAMoveLeavesOnlyWholeInstancesAndIsFoundAgain(t *testing.T) {
	blocks, backchains := 0, 0
	for _, logic := range fixture.Logics {
		fixture.Check(t, func(r *rapid.T) {
			body := fixture.Pick(r, "r(x,y)", "p(x) -> r(x,y)", "p(y) => forall z. p(z) -> r(x,z)", "p(x) & p(y) -> q")
			context := fixture.Pick(r, "", "q, ", "p(a), p(a), ")
			goal := fixture.Pick(r, "r(a,b)", "q", "exists u v. r(u,v)", "forall u v. r(u,v)")
			text := context + "(forall x y. " + body + "), (exists u v. r(v,u)) |- " + goal
			if logic == sequent.FOI && fixture.Pick(r, true, false) {
				text = context + "(forall x y. " + body + "); (exists u v. r(v,u)) |- " + goal
			}
			p := play.Moves(t, logic, text)
			for at, f := range p.Root().Goal().All() {
				steps, _ := p.Moves("", at)
				if len(Quantifiers(f)) > 1 {
					next, err := Instantiate(p, "", steps[len(steps)-1], make([]*sequent.Term, 2))
					checkMove(r, next, err)
					blocks++
				}
				for _, backchain := range Backchains(logic, p.Root().Goal(), at, p.NewOpenTerm()) {
					next, err := backchain.Apply(p, "")
					checkMove(r, next, err)
					backchains++
				}
			}
		})
	}
	if blocks == 0 || backchains == 0 {
		t.Errorf("%d blocks and %d uses were tried", blocks, backchains)
	}
}

func checkMove(r *rapid.T, p *prover.Proof, err error) {
	if err != nil {
		r.Fatal(err)
	}
	steps, premises := Move(p.Root())
	if len(steps) != p.Root().Steps() || len(premises) != p.Root().OpenGoals() {
		r.Fatalf("%d steps were made, and %d are one move", p.Root().Steps(), len(steps))
	}
	for path, n := range p.Goals() {
		for _, at := range Added(p.Root().Goal(), n.Goal()) {
			if f := n.Goal().At(at); f.Op().IsQuantifier() {
				r.Fatalf("%s is left behind", syntax.Unicode.Formula(f))
			}
		}
		if start := Start(p, path.Parent()); start != "" {
			r.Fatalf("the move seems to start at %q", start)
		}
	}
}

func TestASecondCopyCountsAsAdded(t *testing.T) {
	before, after := fixture.Parse(t, sequent.LK, "p, q |- r"), fixture.Parse(t, sequent.LK, "q, p, q |- r, p")
	if added, lost := Added(before, after), Added(after, before); len(added) != 2 || len(lost) != 0 {
		t.Errorf("added %v, lost %v", added, lost)
	}
}
