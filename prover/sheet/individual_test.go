package sheet_test

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/gentzen/gentzen/prover/sheet"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/testdata/fixture"
)

const individualSample = "formats/version2-individual.sheet"

func listing(s sheet.Sheet) (lines []string) {
	for _, e := range s.Exercises {
		lines = append(lines, e.Name+": "+syntax.ASCII.Sequent(e.Start.Sequent()))
	}
	return lines
}

func individualGraded(t testing.TB) sheet.Sheet {
	s, _ := load(t, graded)
	s.Individual = true
	return s
}

// If this fails, mend the code and not the sample: work that was saved with an earlier release would lose its marks.
func TestVariantsNeverChange(t *testing.T) {
	s, _ := load(t, individualSample)
	var got strings.Builder
	for _, student := range []string{"student1", "student2", "20260042", "Студент Два"} {
		fmt.Fprintf(&got, "# %s\n%s\n", student, strings.Join(listing(s.For(student)), "\n"))
	}
	want, err := os.ReadFile(fixture.Path("formats/version2-individual.txt"))
	if got.String() != strings.ReplaceAll(string(want), "\r\n", "\n") {
		t.Errorf("%v; got\n%s", err, got.String())
	}
}

func TestOnlyAnIndividualSheetAndAnIdentifierMakeAVariant(t *testing.T) {
	s, _ := load(t, individualSample)
	before, common := listing(s), s
	common.Individual = false
	for i, same := range []sheet.Sheet{s.For(""), s.For(" \t"), common.For("student1")} {
		if !slices.Equal(listing(same), before) {
			t.Errorf("case %d: got %q", i, listing(same))
		}
	}
	if slices.Equal(listing(s.For("student1")), before) || !slices.Equal(listing(s), before) {
		t.Error("the variant is the sheet, or has changed it")
	}
}

func TestAnIdentifierIsFolded(t *testing.T) {
	s, _ := load(t, individualSample)
	for one, other := range map[string]string{
		"student1": " STUDENT１\u00a0\n", "\u00e9l\u00e8ve": "E\u0301LE\u0300VE",
		"straße": "STRASSE", "студент": "СТУДЕНТ",
	} {
		if !slices.Equal(listing(s.For(one)), listing(s.For(other))) {
			t.Errorf("%q and %q differ", one, other)
		}
	}
}

func TestCorrectingASheetLeavesTheOtherVariantsAlone(t *testing.T) {
	s, text := load(t, individualSample)
	corrected, err := sheet.Parse(strings.NewReplacer(
		"title: Individual", "title: Week 2\npoints: 3\nallow: auto",
		"exercise one: p |- p", "exercise new: r |- r\nexercise one: q, p |- p\nnote: Begin with p.",
	).Replace(text))
	if err != nil {
		t.Fatal(err)
	}
	mine := corrected.For("student1")
	if !slices.Equal(listing(mine)[2:], listing(s.For("student1"))[1:]) {
		t.Errorf("got %q", listing(mine))
	}
	e := mine.Exercises[2]
	if e.Points != 3 || !e.Auto || !strings.HasPrefix(e.Note, "Begin with p. (Your variant has ") {
		t.Errorf("got %+v", e)
	}
}

func TestAVariantReadsBackAsItselfAndKeepsItsWords(t *testing.T) {
	sample, _ := load(t, individualSample)
	sample.Exercises = append(sample.Exercises, individualGraded(t).Exercises...)
	for _, student := range fixture.Seeds(t, 20) {
		for i, e := range sample.For(fmt.Sprint("student", student)).Exercises {
			s, original := e.Start.Sequent(), sample.Exercises[i].Start.Sequent()
			for _, text := range []string{syntax.ASCII.Sequent(s), syntax.Unicode.Sequent(s)} {
				for _, dialect := range []syntax.Dialect{syntax.Plain, syntax.Auto} {
					if read, _, err := dialect.Parse(text, e.Start.Logic()); err != nil || !read.Equal(s) {
						t.Fatalf("%s, read as %s: %v", text, dialect, err)
					}
				}
			}
			if len(s.Symbols()) != len(original.Symbols()) {
				t.Fatalf("names have met in %s", syntax.ASCII.Sequent(s))
			}
			for _, symbol := range original.Symbols() {
				isWord := slices.Contains([]string{"even", "on", "дом", "a b", "0", "=", "<", "+", "*"}, symbol.Name)
				if isWord && !slices.Contains(s.Symbols(), symbol) {
					t.Fatalf("%s has lost %s", syntax.ASCII.Sequent(s), symbol.Name)
				}
			}
		}
	}
}

// With -v, this gives the figures of the manual. Variants count as one if marking would take one for the other.
func TestStudentsMostlyDiffer(t *testing.T) {
	const class = 200
	s, sheets := individualGraded(t), map[string]bool{}
	distinct := make([][]sequent.Sequent, len(s.Exercises))
	for student := range class {
		mine := s.For(fmt.Sprint("student", student+1))
		sheets[strings.Join(listing(mine), "\n")] = true
		for i, e := range mine.Exercises {
			isSame := func(other sequent.Sequent) bool { return other.Same(e.Start.Logic(), e.Start.Sequent()) }
			if !slices.ContainsFunc(distinct[i], isSame) {
				distinct[i] = append(distinct[i], e.Start.Sequent())
			}
		}
	}
	var counts []int
	for _, variants := range distinct {
		counts = append(counts, len(variants))
	}
	t.Log("variants of each exercise:", counts)
	slices.Sort(counts)
	median := counts[len(counts)/2]
	t.Logf("%d sheets; variants: least %d, median %d, most %d", len(sheets), counts[0], median, slices.Max(counts))
	if len(sheets) < class || median < class/2 {
		t.Error("too many students have the same")
	}
}

func BenchmarkVariantsForTwoThousandStudents(b *testing.B) {
	s := individualGraded(b)
	s.Exercises = s.Exercises[len(s.Exercises)-40:]
	for b.Loop() {
		for student := range 2000 {
			s.For(fmt.Sprint("student", student))
		}
	}
}
