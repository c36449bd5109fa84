package tui

import (
	"strings"
	"testing"

	"github.com/gentzen/gentzen/prover/source"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/testdata/fixture"
	"github.com/gentzen/gentzen/tui/internal/message"
	"github.com/gentzen/gentzen/tui/internal/screen/explorer"
	"github.com/gentzen/gentzen/tui/library"
)

func TestPanelsFollowTheProof(t *testing.T) {
	d := explore(t, sequent.LJ, "p(0), forall x. p(x) |- exists y. p(y)")
	d.sees("● y ↦ 0", "● y ↦ ?1 with x ↦ ?1", "complete", "partial")
	d.keys("left", "enter", "c", "enter").sees("x ↦ c", "○ y ↦ 0", "● y ↦ ?1 with x ↦ ?1")
	d.keys("enter").sees("closes the goal").keys("0", "enter", "enter").sees("✓ proved", "not minimal: x ↦ c is")
	d.keys("tab", "tab", "enter").sees("y ↦ 0  correct and minimal").keys("u").sees("x ↦ c")
}

func TestAllThreePanelsStayInSightOnASmallScreen(t *testing.T) {
	d := explore(t, sequent.LJ, "p(0), forall x. p(x) -> p(s(x)) |- exists y. p(y)").small()
	d.sees(" Answer ", "partial", " Minimal ", "● y ↦ 0", "all up to size", " Resultant ", "1 goal owed")
	d.keys("tab", "tab").sees("[Minimal answers]  all up to size", "y ↦ s⁴(0) with", "more", " Answer ", " Resultant ")
}

func TestOnAWideScreenThePanelsStandBesideTheTree(t *testing.T) {
	d := explore(t, sequent.LJ, "p(a) |- exists x. p(x)")
	d.resize(160, 40)
	d.sees("╮╭ Candidate answer", "╭ Minimal answers", "│ complete", "╭ Resultant")
}

func TestAPropositionalSequentHasNoAnswerPanels(t *testing.T) {
	explore(t, sequent.LJ, "p |- p").lacks("Answer", "Minimal", "Resultant").keys("tab").sees("no quantifier")
}

func TestAPanelExplainsItselfWithTheSequentsOwnTerms(t *testing.T) {
	d := explore(t, sequent.LJ, "p(a) |- exists x. p(x)").small()
	d.keys("tab", "?").sees("here x has none yet").keys("esc", "tab", "?").sees("“x ↦ a” is one", "●", "○", "◆")
	d.keys("esc", "tab", "?").sees("p(a) ⊢ ∃x.p(x)").keys("esc", "esc", "G", "tab", "?").sees("x ↦ g ", "x ↦ ng ")
}

func TestCountermodelPanelShowsForcingByWorld(t *testing.T) {
	d := explore(t, sequent.LJ, "p | ~p").sees("w1 adds p").keys("shift+tab").sees("[w0]", "✗ ⊢ p ∨ ¬p")
	d.keys("right").sees("[w1]", "✓ ⊢ p ∨ ¬p").keys("down", "down", "down").sees("w0 ✗", "[w1]✓")
}

func TestSelectingABindingLightsItsSteps(t *testing.T) {
	d := explore(t, sequent.LJ, "forall x. p(x) |- exists y. p(y)")
	d.keys("a", "tab").sees("y:=?1 •").lacks("x:=?1 •").keys("down").sees("x:=?1 •")
}

func TestPanelsCanFollowTheCursor(t *testing.T) {
	d := explore(t, sequent.LJ, "p(a) | p(b) |- exists x. p(x)").keys("a", "F").sees("Answer     x ↦ {a, b}")
	d.keys("up").sees("Answer     x ↦ a ").keys("tab").sees("Candidate answer here")
}

func TestResultantsAreGroupedAndLoadTheirProofs(t *testing.T) {
	d := explore(t, sequent.LJ, "p(0) |- exists x. p(x)").keys("R")
	d.sees("Minimal resultants", "4 minimal ones to depth 2, with 3 answers", "+1 alike").lacks("p(0) ⊢ ⊥")
	d.keys("space").sees("or if  p(0) ⊢ ⊥").keys("down", "down", "enter").sees("∃R x:=?1", "1 open goal")
	d.keys("-").sees("3 minimal ones to depth 1")
}

func TestGroundnessAndTypedAnswers(t *testing.T) {
	d := explore(t, sequent.LK, "forall u. p(u,u) |- exists x y. p(x,y)")
	d.keys("G").sees("exact: complete", "x ↦ ng, y ↦ ng with u ↦ ng", "x ↔ y")
	d.keys("O").sees("goal only").lacks("with u ↦ ?1")
	d.keys("T", "x ↦ a, y ↦ a with u ↦ {a, b}", "enter").sees("u ↦ b is needless")
	d = explore(t, sequent.LK, "p(a) |- (exists x. p(x)) | ~exists y. p(y)")
	d.sees("x ↦ y' with y ↦ y' ◆ LK only").lacks("x ↦ a ◆")
}

func TestTheSchemaThatCoversAMinimalAnswerIsNamed(t *testing.T) {
	d := explore(t, sequent.LJ, "p(b), forall x. q(x) |- exists y. q(y)").small()
	d.keys("enter", "c", "enter").lacks("cover").keys("a").sees("● covers yours: y ↦ ?1 with x ↦ ?1", "and minimal")
	d.keys("tab").sees("covered by y ↦ ?1 with x ↦ ?1").keys("esc", "u").lacks("cover")

	// The list calls the eigenvariable x', and the user calls it c.
	const saved = "gentzen proof 1\nlogic: lj\nsequent: exists x. p(x) |- exists y. p(y)\n" +
		"proof\nexL L1 := c\nexR R1 := c\nid L1 R1\nend\n"
	d = drive(t, Config{Input: &source.Source{Text: saved}}).wait().small()
	d.sees("y ↦ c with x ↦ c", "covers yours: y ↦ x' with x ↦ x'")

	d = explore(t, sequent.LJ, "exists x. p(x) |- exists y. p(y)").small()
	d.keys("a").sees("correct and minimal").lacks("cover")
}

func TestATypedAnswerIsToldItsSchema(t *testing.T) {
	d := explore(t, sequent.LJ, "forall x. p(x) |- exists y. p(y)")
	d.keys("T", "x/a, y/a", "enter").sees("is correct and minimal", "covered by {x/?1, y/?1}")
}

func TestAGoalOnlyAnswerIsCheckedAsOne(t *testing.T) {
	d := explore(t, sequent.LJ, "q(a), forall x. (q(x) -> p(x)) |- exists y. p(y)")
	d.keys("T", "y/a", "enter").sees("y ↦ a is not correct")
	d.keys("O", "T", "y/a", "enter").sees("y ↦ a is correct and minimal")
	d.keys("T", "y/b", "enter").sees("y ↦ b is not correct")
}

func TestTheFooterOfAPanelOffersOnlyKeysThatWorkThere(t *testing.T) {
	d := explore(t, sequent.LJ, "p(a) |- exists x. p(x)").small()
	d.keys("tab").lacks("enter apply").keys("tab").sees("enter load its proof")
}

func TestEveryLessonPlaysAndShowsThePanelThatItNames(t *testing.T) {
	panels := map[string]string{
		"candidate answer": "[Candidate answer]", "minimal answer": "[Minimal answers]", "resultant": "[Resultant]",
		"modules panel": "[Modules]", "results panel": "[Results]",
	}
	for _, lesson := range fixture.Sample(t, library.Lessons()) {
		d := drive(t, Config{Lesson: lesson.Name}).wait().small().sees(lesson.Title)
		for page := 0; !strings.Contains(d.Message().Text, "last step"); page++ {
			if page > 40 || d.Message().Tone == message.Bad {
				t.Fatalf("%s, page %d: %s", lesson.Name, page, d.Message().Text)
			}
			_, box, _ := strings.Cut(d.screen(), "╭ "+lesson.Title)
			_, box, _ = strings.Cut(box, "\n")
			words := strings.Join(strings.Fields(strings.ReplaceAll(box, "│", " ")), " ")
			for name, heading := range panels {
				if strings.Contains(words, name) {
					d.sees(heading)
				}
			}
			d.lacks("…│", "there is more").keys("pgdown")
		}
		if e, ok := d.Top().(*explorer.Screen); ok && e.Bench.Verdicts.Checked == (lesson.Name == "scope") {
			t.Errorf("%s ends with %d open goals", lesson.Name, e.Bench.Proof().Root().OpenGoals())
		}
	}
}

func TestCommentaryKeepsItsParagraphsAndALongOneIsReadInParts(t *testing.T) {
	text := "gentzen proof 1\nlogic: lj\nsequent: p |- p\n> One\n> paragraph.\n>\n> Another.\n> - an item\n" +
		strings.Repeat(">\n> Filler.\n", 2) + ">\n> The end.\nproof\nid L1 R1\nend\n"
	d := drive(t, Config{Input: &source.Source{Text: text}, Present: true}).wait().small()
	d.sees("│ One paragraph.  ", "│ Another.  ", "│ - an item", "there is more").lacks("The end.")
	d.keys("pgdown").sees("The end.", "0/1").keys("pgdown").sees("1/1")
}

func TestAPresenterCanLeaveTheScriptAndComeBack(t *testing.T) {
	d := drive(t, Config{Lesson: "first-steps"}).keys("pgdown").sees("1/7")
	d.keys("g", "a").sees("✓ proved", "left the script").keys("pgdown").sees("1/7", "1 open goal").
		keys("pgup").sees("0/7")
}
