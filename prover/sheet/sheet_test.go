package sheet_test

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/limit"
	"github.com/gentzen/gentzen/prover/prooffile"
	"github.com/gentzen/gentzen/prover/sheet"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/testdata/fixture"
)

func load(t testing.TB, name string) (sheet.Sheet, string) {
	text, err := syntax.ReadFile(fixture.Path(name))
	if err != nil {
		t.Fatal(err)
	}
	s, err := sheet.Parse(text)
	if err != nil {
		t.Fatal(err)
	}
	return s, text
}

func TestVersion1OpensWhole(t *testing.T) {
	s, _ := load(t, "formats/version1.sheet")
	first, second := s.Exercises[0], s.Exercises[1]
	if s.Title == "" || first.Part != "One" || first.Note != "A note." || !first.Auto || !first.Hints || !first.Cut ||
		second.Name != "second" || second.Note != "" || second.Hints || second.Start.Logic() != sequent.LJ {
		t.Errorf("got %+v", s)
	}
}

func TestABadSheetNamesItsLine(t *testing.T) {
	for line, want := range map[string]string{
		"exercise ../up: p": "file's name", "exercise a: p\nexercise A: q": "already", "allow: magic": "cannot be allowed", "p |- p": "expected", "logic: s4": "unknown logic",
	} {
		if _, err := sheet.Parse("gentzen sheet 1\n" + line); err == nil || !strings.Contains(err.Error(), want) || !strings.HasPrefix(err.Error(), "line ") {
			t.Errorf("%q: %v", line, err)
		}
	}
}

// solve saves a proof of each provable exercise, and returns how many there are.
func solve(t testing.TB, s sheet.Sheet, folder string) (proved int) {
	for _, e := range s.Exercises {
		result := e.Start.Finish(t.Context(), "")
		if result.Verdict == prover.Unknown {
			t.Fatalf("%s is undecided", e.Name)
		}
		if result.Verdict == prover.Proved {
			data, _ := prooffile.File{Proof: result.Proof}.Encode(t.Context())
			if err := errors.Join(os.MkdirAll(folder, 0o755), os.WriteFile(filepath.Join(folder, e.Name+".proof"), data, 0o644)); err != nil {
				t.Fatal(err)
			}
			proved++
		}
	}
	return proved
}

func passes(t testing.TB, s sheet.Sheet, folder string) (n int) {
	for _, mark := range s.Grade(t.Context(), folder, limit.Limits{}) {
		if mark.Status.Passes() {
			n++
		}
	}
	return n
}

const graded = "../tui/library/graded.sheet"

func TestTheGradedSheetCanBeSolvedByItsOwnRules(t *testing.T) {
	s, _ := load(t, graded)
	folder := t.TempDir()
	if proved := solve(t, s, folder); len(s.Exercises) != 48 || proved != 37 || passes(t, s, folder) != proved {
		t.Errorf("%d exercises, %d proved, %d pass", len(s.Exercises), proved, passes(t, s, folder))
	}
}

func BenchmarkMarkAThousandProofs(b *testing.B) {
	s, _ := load(b, graded)
	var folders []string
	for class, proofs := b.TempDir(), 0; proofs < 1000; {
		folders = append(folders, filepath.Join(class, fmt.Sprint(proofs)))
		proofs += solve(b, s, folders[len(folders)-1])
	}
	for b.Loop() {
		marked := 0
		for _, folder := range folders {
			marked += passes(b, s, folder)
		}
		if marked < 1000 {
			b.Fatal(marked)
		}
	}
}

func FuzzParse(f *testing.F) {
	_, text := load(f, "formats/version1.sheet")
	f.Add(text)
	f.Fuzz(func(t *testing.T, text string) {
		s, err := sheet.Parse(text)
		for _, e := range s.Exercises {
			if err != nil || e.Start == nil || filepath.Base(e.Name) != e.Name {
				t.Fatalf("exercise %q, %v", e.Name, err)
			}
		}
	})
}

func TestAnOlderSheetKeepsItsExercisesAndSaysSo(t *testing.T) {
	newer, text := load(t, "formats/version3.sheet")
	older, err := sheet.Parse(strings.Replace(text, "sheet 3", "sheet 2", 1))
	if err != nil {
		t.Fatal(err)
	}
	wantOlder := []string{
		"arrow: |- H => (K -> (K => H))", "level: H | (K & L) |- L", "free: g(x,y) = g(y,x) |- g(a,b) = g(b,a)",
	}
	wantNewer := []string{
		"arrow: H => K |- K => H", "level: (H | K) & L |- L",
		"free: forall x. forall y. g(x,y) = g(y,x) |- g(a,b) = g(b,a)",
	}
	if !slices.Equal(listing(older), wantOlder) || len(older.Warnings) != 3 ||
		!strings.Contains(older.Warnings[0], "gentzen sheet 3") {
		t.Errorf("version 2 has %q and %q", listing(older), older.Warnings)
	}
	if !slices.Equal(listing(newer), wantNewer) || newer.Warnings != nil {
		t.Errorf("version 3 has %q and %q", listing(newer), newer.Warnings)
	}
}

func TestASheetPointsOutADoubtfulExercise(t *testing.T) {
	s, err := sheet.Parse("gentzen sheet 1\nexercise a: ∃z H ⊢ H\nexercise b: forall x. p(x) -> q |- q")
	if err != nil || !slices.Equal(s.Warnings, []string{"exercise a: the quantifier on z binds nothing; read as ∃z.H"}) {
		t.Errorf("got %q, %v", s.Warnings, err)
	}
}
