package tui

import (
	"testing"

	"github.com/gentzen/gentzen/sequent"
)

func TestTheTermComesOnRequestAndFollowsTheProof(t *testing.T) {
	d := explore(t, sequent.LJ, "|- p & q -> q & p").small().lacks("λ")
	d.keys("P").sees("[λ-term]", "⊢ □₁ : p ∧ q → q ∧ p")
	d.keys("enter").sees("λx. □₁", "given x : p ∧ q")
	d.keys("A").sees("λx. ⟨snd x, fst x⟩")
	d.keys("esc").lacks("[λ-term]").sees("Term").keys("P")
	d.keys("u").sees("λx. □₁")
	d.keys("P").lacks("λ")
}

func TestTheTermPanelSaysThatItNeedsLJ(t *testing.T) {
	explore(t, sequent.LK, "|- p -> p").small().keys("P").sees("Only a proof in LJ", "L switches the logic")
}

func TestALessonBringsUpTheTerm(t *testing.T) {
	d := drive(t, Config{Lesson: "programs"}).wait().small().sees("[λ-term]", "f : p → q")
	d.keys("end").sees("let g : q → q ∧ q = λy. ⟨y, y⟩ in g (f (fst x))", "Press X")
}
