package sheet_test

import (
	"os"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/gentzen/gentzen/prover/limit"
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
