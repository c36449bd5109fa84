package tui

import (
	"strings"
	"testing"

	"github.com/gentzen/gentzen/prover/calculus"
	"github.com/gentzen/gentzen/prover/source"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/testdata/fixture"
)

func inCalculus(t *testing.T, name string, logic sequent.Logic, text string, practice bool) *driver {
	c, err := calculus.Find(name, nil)
	if err != nil {
		t.Fatal(err)
	}
	return drive(t, Config{Logic: logic, Calculus: c, Input: &source.Source{Text: text},
		Practice: &practice}).wait().small()
}

func TestARefusalSaysWhatToDoAndOneKeyDoesIt(t *testing.T) {
	d := inCalculus(t, "gentzen", sequent.LJ, "a, b, p & q |- p", false)
	d.keys("3", "enter").sees("exchange p ∧ q to the end first", "S does")
	d.keys("S").sees("[p ∧ q], a, b ⊢ p", "═ XL").lacks("a, p ∧ q, b")
	d.keys("down", "S").sees("a, p ∧ q, b").keys("g", "1", "enter", "1").wait()
	d.keys("enter").sees("this axiom has no context: weaken first"[1:]).keys("S", "enter").wait().sees("✓ proved")
}

func TestAContextIsSplitByKeyboard(t *testing.T) {
	d := inCalculus(t, "gentzen", sequent.LJ, "p -> q, r, p |- q & r", false)
	d.keys("1", "enter").sees("splits the context", "whichever premise uses it", "enter take")
	d.keys("right", "left").sees("1:  p ⊢ p", "2:  q, r ⊢ q ∧ r").keys("enter", "enter").wait().sees("q, r ⊢ [q ∧ r]")
	d.keys("u", "u", "1", "enter", "b", "b").sees("by a contraction").keys("enter").sees("CL")
	d.keys("u", "1", "enter", "enter").sees("Undecided", "r, p").keys("enter").wait().sees("q, r ⊢ [q ∧ r]").
		lacks("WL", "Undecided")
}

func TestFollowingTheHintsFinishesAProofInEveryCalculus(t *testing.T) {
	for _, name := range fixture.Sample(t, calculus.Names()) {
		c, _ := calculus.Find(name, nil)
		for _, practice := range []bool{false, true} {
			d := inCalculus(t, name, c.Logic(), "p -> q -> r, p -> q, ~r |- ~p & (s -> s)", practice)
			for range 60 {
				if d.bench().Proof().Root().OpenGoals() == 0 {
					break
				}
				d.keys("n").wait().keys("n", "enter")
				for range 3 {
					if d.IsAsking() {
						d.keys("enter")
					}
				}
			}
			d.wait().sees("✓ proved")
		}
	}
}

func TestSwitchingAndAVariantsSigns(t *testing.T) {
	d := explore(t, sequent.LK, "p & q |- q & p").small().keys("enter", "A").wait().keys("K").click("G3c, G3i of Tro").
		wait()
	d.sees("The same proof in g3", "no structural one").keys("K", "up").click("Negri").wait().sees("p & q ⇒", "L&").
		lacks("⊢", "∧")
	d.keys("e").sees("p & q ⇒ q & p").keys("esc", "u", "u").wait().sees("⊢", "∧L")
}

func TestThePaletteKnowsTheNamesOfOtherBooks(t *testing.T) {
	for word, want := range map[string]string{"thinning": "weakening", "exchange": "swap", "L&": "∧L",
		"init": "identity", "∧:left": "∧L"} {
		screen := explore(t, sequent.LK, "r, p & q |- p").small().keys("2", ":", word).screen()
		if _, chosen, _ := strings.Cut(screen, "\n ▸ "); !strings.Contains(strings.SplitN(chosen, "\n", 2)[0], want) {
			t.Errorf("%s does not find %s:\n%s", word, want, screen)
		}
	}
}

func TestASheetSetsTheCalculus(t *testing.T) {
	d, folder := onSheet(t, "gentzen sheet 2\ncalculus: g4\nexercise a: p -> p\n")
	d.sees("LJ   g4").keys("enter", "K").sees("set in one calculus").keys("1", "enter").click("R→").wait().keys("N")
	if text := contents(t, folder+"/a.proof"); !strings.Contains(text, "calculus: g4") {
		t.Errorf("the file has %q", text)
	}
}

func TestTheStartScreenChoosesTheCalculus(t *testing.T) {
	d := drive(t, Config{}).small().sees("calculus: standard").keys("shift+tab", "6").sees("calculus: g4", "[LJ]")
	d.keys("p & q |- p", "enter").wait().sees("g4").keys("N", "forall x. p(x)", "enter").sees("propositional")
}
