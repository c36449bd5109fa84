package sheet_test

import (
	"os"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/gentzen/gentzen/prover/limit"
	"github.com/gentzen/gentzen/prover/prooffile"
	"github.com/gentzen/gentzen/prover/sheet"
)

const sharedSequents = `gentzen sheet 2
points: 2.5
exercise plain: p |- p
allow: cut
exercise withCut: p |- p
calculus: g3
exercise inG3: p |- p
calculus: standard
logic: lj
exercise constructive: p |- p
exercise pair: p, q |- p & q
`

func proofText(logic, sequent, header, steps string) string {
	return "gentzen proof 2\nlogic: " + logic + "\nsequent: " + sequent + "\n" + header + "proof\n" + steps + "\nend\n"
}

func sharedSheet(t *testing.T) sheet.Sheet {
	s, err := sheet.Parse(sharedSequents)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func TestAFileBelongsToTheExerciseOfItsContent(t *testing.T) {
	const id, cut = "id L1 R1", "cut := p\nid L1 R1\nid L1 R1"
	s := sharedSheet(t)
	for _, c := range []struct {
		name, text, exercise string
		status               sheet.Status
	}{
		{"pair.proof", proofText("lj", "p |- p", "", id), "constructive", sheet.Proved},
		{"x", proofText("lk", "p |- p", "", id), "plain", sheet.Proved},
		{"x", proofText("lk", "p |- p", "", cut), "withCut", sheet.Proved},
		{"x", proofText("lk", "p |- p", "exercise: withCut\n", id), "withCut", sheet.Proved},
		{"a/WITHCUT (2).proof.txt", proofText("lk", "p |- p", "", id), "withCut", sheet.Proved},
		{"plain.proof", proofText("lk", "p |- p", "", cut), "plain", sheet.NotAllowed},
		{"plain.proof", proofText("lk", "p |- p", "calculus: g3\n", id), "inG3", sheet.Proved},
		{"x", proofText("lk", "q, p |- p & q", "", "open"), "pair", sheet.WrongLogic},
		{"pair-1.proof", proofText("lk", "r |- r", "", id), "pair", sheet.OtherSequent},
		{"x", proofText("lk", "r |- r", "", id), "", sheet.OtherSequent},
		{"pair.proof", proofText("lj", strings.Repeat("p, ", 50_000)+"q |- p", "", id), "pair", sheet.Unchecked},
		{"pair.proof", "words", "pair", sheet.Damaged},
		{"x", "Dear teacher,\n" + proofText("lj", "p |- p", "", id) + "Regards", "constructive", sheet.Proved},
	} {
		mark := s.GradeText(t.Context(), c.name, c.text)
		if mark.Exercise != c.exercise || mark.Status != c.status || mark.File != c.name ||
			(mark.Points == 2.5) != c.status.Passes() {
			t.Errorf("%s\n%.200s: got %+v", c.name, c.text, mark)
		}
	}
}

func TestAMarkExplainsWhereTheProofFails(t *testing.T) {
	s := sharedSheet(t)
	lemma := "define L\ngiven p\nshow q\nid L1 R1\n"
	for text, want := range map[string]string{
		proofText("lj", "p, q |- p & q", "", "andR R1\nopen\nopen"):     "open goal: p, q ⊢ p\nopen goal: p, q ⊢ q",
		proofText("lj", "p, q |- p & q", "", "andR R1\nid L2 R1\nopen"): "line 6: id L2 R1\napplied to: p, q ⊢ p",
		proofText("lj", "p, q |- p & q", "", "andR R1\nopen\nid L1 R1"): "line 7: id L1 R1\napplied to: p, q ⊢ q",
		proofText("lj", "p, q |- p & q", "", "magic"):                   "line 5: magic",
		proofText("lj", "p, q |- p & q", lemma, "open"):                 "line 7: id L1 R1",
	} {
		mark := s.GradeText(t.Context(), "x", text)
		if mark.Explanation != want {
			t.Errorf("%s: got %+v", text, mark)
		}
	}
}

func TestLastWeeksFileDoesNotDisplaceThisWeeks(t *testing.T) {
	folder := t.TempDir()
	err := os.CopyFS(folder, fstest.MapFS{
		"pair.proof": {Data: []byte(proofText("lj", "r |- r", "", "id L1 R1"))},
		"new.proof":  {Data: []byte(proofText("lj", "p, q |- p & q", "", "magic"))},
	})
	if err != nil {
		t.Fatal(err)
	}
	marks := sharedSheet(t).Grade(t.Context(), folder, limit.Limits{})
	if len(marks) != 5 || marks[4].File != "new.proof" {
		t.Errorf("got %+v", marks)
	}
}

func TestAllWaysToTypeAnIdentifierAreOneStudent(t *testing.T) {
	folder := fstest.MapFS{}
	for name, student := range map[string]string{"a.proof": "größe1", "b.proof": "GRO\u0308SSE1", "c.proof": "other"} {
		folder[name] = &fstest.MapFile{Data: []byte("gentzen proof 2\nstudent: " + student + "\n")}
	}
	if got := sheet.StudentsIn(folder); !slices.Equal(got, []string{"größe1", "other"}) {
		t.Errorf("got %q", got)
	}
}

func TestPastedProofsKeepTheirLineNumbers(t *testing.T) {
	whole, cutOff := proofText("lk", "p |- p", "", "id L1 R1"), "gentzen proof 1\nlogic: lk\n"
	got := slices.Collect(sheet.Proofs("my gentzen proof 1:\n" + cutOff + whole + "the end\n"))
	if !slices.Equal(got, []string{"\n" + cutOff, strings.Repeat("\n", 3) + whole}) {
		t.Errorf("got %q", got)
	}
}

func markOn(t *testing.T, settings, exercise, text string) sheet.Mark {
	s, err := sheet.Parse("gentzen sheet 2\n" + settings + "\nexercise one: " + exercise)
	if err != nil {
		t.Fatal(err)
	}
	return s.GradeText(t.Context(), "answer", text)
}

func TestSequentsAreComparedAsTheCalculusDoes(t *testing.T) {
	for _, c := range []struct {
		calculus, exercise, proved string
		counts                     bool
	}{
		{"standard", "p, q |- p", "q, p, p |- p", true},
		{"standard", "~p |- ~p", "p -> false |- ~p", true},
		{"gentzen", "p, q |- p", "p, q |- p", true},
		{"gentzen", "p, q |- p", "q, p |- p", false},
		{"gentzen", "|- p | ~p", "|- p | ~p, p | ~p", false},
		{"gentzen", "~p |- ~p", "p -> false |- p -> false", false},
		{"gentzen", "forall x. p(x) |- p(a)", "forall y. p(y) |- p(a)", true},
		{"g1", "p, q |- p", "q, p |- p", true},
		{"g1", "|- p | ~p", "|- p | ~p, p | ~p", false},
		{"g1", "p, p, q |- p", "p, q, q |- p", false},
		{"g1", "~p |- ~p", "p -> false |- p -> false", true},
		{"amato", "p & q |- p", "p & q, p & q |- p", false},
		{"logitext", "forall x. p(x) |- p(a) & p(b)", "forall x. p(x), forall x. p(x) |- p(a) & p(b)", false},
	} {
		own, err := sheet.Parse("gentzen sheet 2\ncalculus: " + c.calculus + "\nexercise one: " + c.proved)
		if err != nil {
			t.Fatal(err)
		}
		text, err := prooffile.File{Proof: own.Exercises[0].Start.Finish(t.Context(), "").Proof}.Encode(t.Context())
		if err != nil {
			t.Fatal(err)
		}
		for _, set := range []string{c.calculus, "any"} {
			mark := markOn(t, "calculus: "+set, c.exercise, string(text))
			want := map[bool]sheet.Status{true: sheet.Proved, false: sheet.OtherSequent}[c.counts]
			if mark.Status != want || mark.Exercise != "one" || !c.counts && !strings.Contains(mark.Detail, "difference") {
				t.Errorf("%+v under %s: got %+v", c, set, mark)
			}
		}
	}
}

func TestACountermodelMayHaveTheFormulasInAnyOrder(t *testing.T) {
	text := proofText("lk", "q, p |- r", "calculus: gentzen\n", "open\ncountermodel\n| w0: p, q")
	if mark := markOn(t, "calculus: gentzen", "p, q |- r", text); mark.Status != sheet.Refuted {
		t.Errorf("got %+v", mark)
	}
}

func TestWhatIsNotAllowedEarnsNothing(t *testing.T) {
	const lemma, model = "define L\ngiven p\nshow p\nid L1 R1\n", "open\ncountermodel\n| w0: p"
	for _, c := range []struct {
		allowed, sequent, header, steps string
		want                            sheet.Status
	}{
		{"nothing", "p |- p", lemma, "lemma L", sheet.NotAllowed},
		{"cut", "p |- p", lemma, "lemma L", sheet.Proved},
		{"hints", "p |- q", "used: auto\n", model, sheet.NotAllowed},
		{"auto", "p |- q", "used: hints\n", model, sheet.NotAllowed},
		{"auto", "p |- q", "used: auto\n", model, sheet.Refuted},
	} {
		mark := markOn(t, "allow: "+c.allowed, c.sequent, proofText("lk", c.sequent, c.header, c.steps))
		if mark.Status != c.want || (mark.Points > 0) != c.want.Passes() {
			t.Errorf("%+v: got %+v", c, mark)
		}
	}
}
