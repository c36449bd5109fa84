package prooffile_test

import (
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/prooffile"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/testdata/fixture"
	"github.com/gentzen/gentzen/testdata/play"
)

func sameTree(a, b *prover.Node) bool {
	s, t := a.Step(), b.Step()
	return a.Goal().Equal(b.Goal()) && s.Label(syntax.ASCII, a.Goal()) == t.Label(syntax.ASCII, b.Goal()) && s.Comment == t.Comment &&
		slices.EqualFunc(a.Premises(), b.Premises(), sameTree)
}

func encode(t *testing.T, f prooffile.File) string {
	data, err := f.Encode(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func TestSaveThenLoadGivesTheSameTree(t *testing.T) {
	for _, logic := range fixture.Logics {
		fixture.Check(t, func(r *rapid.T) {
			typed := syntax.ASCII.Sequent(fixture.Pick(r, fixture.Monadic(3), fixture.FirstOrder(3)).Sequent(r, logic))
			p := play.Randomly(r, logic, fixture.Parse(t, logic, typed), 25)
			text := encode(t, prooffile.File{Proof: p})
			if f, err := prooffile.Parse(t.Context(), text); err != nil || !sameTree(f.Proof.Root(), p.Root()) {
				r.Fatalf("%v:\n%s", err, text)
			}
		})
	}
}

func version1(t testing.TB) string {
	text, err := syntax.ReadFile(fixture.Path("formats/version1.proof"))
	if err != nil {
		t.Fatal(err)
	}
	return text
}

func TestVersion1OpensWhole(t *testing.T) {
	text := version1(t)
	for range 2 {
		f, err := prooffile.Parse(t.Context(), text)
		if err != nil {
			t.Fatal(err)
		}
		got := []string{f.Title, f.Exercise, strings.Join(f.Used, " "), f.Intro, f.Script[2].Step.Comment, f.Outro, f.Model}
		want := []string{"Every part of version 1", "one", "hints", "Before the first step,\non two lines.", "A step's own commentary.", "After the last.", "w0: p(d0), q(d0)"}
		if root := f.Proof.Root(); !slices.Equal(got, want) || root.Steps() != 11 || root.OpenGoals() != 2 || f.Proof.NewOpenTerm().Index() != 4 {
			t.Fatalf("got %q, with %d steps", got, root.Steps())
		}
		text = encode(t, f)
	}
}

func TestALargeProofKeepsItsLemmas(t *testing.T) {
	var clauses []string
	for pigeon := range 6 {
		var holes []string
		for hole := range 5 {
			holes = append(holes, string(rune('a'+pigeon))+string(rune('0'+hole)))
			for other := range pigeon {
				clauses = append(clauses, "~("+holes[hole]+" & "+string(rune('a'+other))+string(rune('0'+hole))+")")
			}
		}
		clauses = append(clauses, strings.Join(holes, " | "))
	}
	for _, logic := range fixture.Sample(t, fixture.Logics) {
		result := prover.Prove(t.Context(), logic, fixture.Parse(t, logic, strings.Join(clauses, ", ")+" |- false"))
		f, err := prooffile.Parse(t.Context(), encode(t, prooffile.File{Proof: result.Proof}))
		if err != nil || f.Proof.Size().Lemmas == 0 || f.Proof.Size() != result.Proof.Size() || f.Proof.Check(t.Context(), "") != nil {
			t.Errorf("%v: %v", logic, err)
		}
	}
}

func TestADamagedFileIsValidOnlyIfItStillProvesItsRoot(t *testing.T) {
	for _, logic := range fixture.Logics {
		accepted, refused := 0, 0
		fixture.Check(t, func(r *rapid.T) {
			s := fixture.Propositional(3).Sequent(r, logic)
			result := prover.Prove(t.Context(), logic, s)
			if result.Verdict != prover.Proved {
				return
			}
			whole := strings.TrimSpace(encode(t, prooffile.File{Proof: result.Proof}))
			if _, err := prooffile.Parse(t.Context(), whole[:rapid.IntRange(0, len(whole)-1).Draw(r, "cut")]); err == nil {
				r.Fatal("a file that was cut off opens with no error")
			}
			for range 20 {
				at := int(rapid.Uint32().Draw(r, "at")*2654435761>>8) % len(whole)
				text := whole[:at] + fixture.Pick(r, "", "p", "q", "1", "2", "L", "R", "&", "|", "~", "\n", "#", "k") + whole[at+1:]
				f, err := prooffile.Parse(t.Context(), text)
				if err != nil || f.Proof.Check(t.Context(), "") != nil {
					refused++
				} else if accepted++; prover.Prove(t.Context(), f.Proof.Logic(), f.Proof.Sequent()).Verdict != prover.Proved {
					r.Fatalf("this checks as valid:\n%s", text)
				}
			}
		})
		if accepted < 50 || refused < 50 {
			t.Errorf("%v: %d accepted, %d refused", logic, accepted, refused)
		}
	}
}

func TestAWrongLineIsNamedAndThePartBeforeItIsKept(t *testing.T) {
	const head = "gentzen proof 1\nlogic: lj\nsequent: p(a) & q |- forall x. p(x)\nproof\nandL L1\n"
	for rest, want := range map[string]string{
		"allR R1 := a\nopen\nend": "a is not fresh", "andL L9\nopen\nend": "no formula", "dance L1": "not a rule", "allR R1\nopen\nend": ":=",
		"id L1 R1\nend": "cannot be made the same", "allR R0 := c": "place of a formula", "end": "no step", "allR R1 := f(": "never closed",
	} {
		f, err := prooffile.Parse(t.Context(), head+rest)
		if line, ok := errors.AsType[*prooffile.Error](err); !ok || line.Line != 6 || !strings.Contains(line.Message, want) || f.Proof.Root().Steps() != 1 {
			t.Errorf("%q: %v", rest, err)
		}
	}
}

func TestAFailedSaveLeavesTheOldFileAndNothingElse(t *testing.T) {
	folder := t.TempDir()
	path := filepath.Join(folder, "a.proof")
	if err := errors.Join(prooffile.Save(path, []byte("old")), os.Chmod(path, 0o444)); err != nil {
		t.Fatal(err)
	}
	err := prooffile.Save(path, []byte("new"))
	data, _ := os.ReadFile(path)
	if entries, _ := os.ReadDir(folder); !errors.Is(err, os.ErrPermission) || string(data) != "old" || len(entries) != 1 {
		t.Errorf("got %v, %q, %v", err, data, entries)
	}
}

func TestAStudentsModelIsMarked(t *testing.T) {
	p := play.Moves(t, sequent.LJ, "forall x. q | p(x) |- q | forall x. p(f(x))")
	for text, want := range map[string]string{
		"w0: p(d0)\nw1 after w0: d1, q\nf(d0) = d0, f(_) = d1": "",
		"w0: p(d0)\nw1 after w0: d1, q":                        "say which element f(d0) is",
		"w0: p(d0)\nw1 after w0: d1, q\nf(_) = d1":             "leads out of the domain",
		"w0: p(d0)":         "it has to fail",
		"w0:":               "the hypothesis",
		"w0: r":             "no predicate like r",
		"w0:\nw1 after w7:": "line 2",
	} {
		if _, err := prooffile.CheckModel(t.Context(), text, p); (err == nil) != (want == "") || err != nil && !strings.Contains(err.Error(), want) {
			t.Errorf("%q: %v", text, err)
		}
	}
}

func FuzzParse(f *testing.F) {
	f.Add(version1(f))
	f.Add("gentzen proof 1\nlogic: lk\nsequent: exists x. d(x) -> forall y. d(y)\nproof\nexR R1 keep := ?1\nimpR R2\nallR R2 := c\nswap R1 R2\nbyContradiction R1\nopen\nend\n")
	f.Fuzz(func(t *testing.T, text string) {
		file, err := prooffile.Parse(t.Context(), text)
		if err != nil {
			return
		}
		_, _ = prooffile.CheckModel(t.Context(), file.Model, file.Proof)
		if again, err := prooffile.Parse(t.Context(), encode(t, file)); err != nil || !sameTree(again.Proof.Root(), file.Proof.Root()) {
			t.Fatalf("it does not read back: %v", err)
		}
	})
}
