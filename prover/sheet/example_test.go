package sheet_test

import (
	"context"
	"fmt"
	"log"
	"testing/fstest"

	"github.com/gentzen/gentzen/prover/limit"
	"github.com/gentzen/gentzen/prover/sheet"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

func ExampleParse() {
	s, err := sheet.Parse("gentzen sheet 2\nlogic: lj\npoints: 2\nexercise swap: p & q |- q & p")
	if err != nil {
		log.Fatal(err)
	}
	e := s.Exercises[0]
	fmt.Println(e.Name, e.Points, e.Start.Logic(), syntax.Unicode.Sequent(e.Start.Sequent()))
	// Output: swap 2 LJ p ∧ q ⊢ q ∧ p
}

func ExampleSheet_For() {
	s, err := sheet.Parse("gentzen sheet 2\nindividual: yes\nexercise one: p, p -> q |- q")
	if err != nil {
		log.Fatal(err)
	}
	for _, student := range []string{"ada", "bob"} {
		fmt.Println(student, syntax.Unicode.Sequent(s.For(student).Exercises[0].Start.Sequent()))
	}
	// Output:
	// ada d → a, d ⊢ a
	// bob p → t, p ⊢ t
}

func ExampleSheet_GradeText() {
	s, err := sheet.Parse("gentzen sheet 1\nexercise one: p |- p")
	if err != nil {
		log.Fatal(err)
	}
	mark := s.GradeText(context.Background(), "mail.txt", `Dear teacher, here is my proof:
gentzen proof 1
logic: lk
sequent: p |- p
proof
  id L1 R1
end`)
	fmt.Println(mark.Exercise, mark.Status, mark.Points)
	// Output: one proved 1
}

func ExampleSheet_WorkIn() {
	s, err := sheet.Parse("gentzen sheet 1\nexercise one: p |- p\nexercise two: p |- ~~p")
	if err != nil {
		log.Fatal(err)
	}
	folder := fstest.MapFS{ // or os.DirFS
		"one.proof": {Data: []byte("gentzen proof 1\nlogic: lk\nsequent: p |- p\nproof\n  id L1 R1\nend\n")},
	}
	work := s.WorkIn(context.Background(), folder, limit.Limits{})
	for _, mark := range work.Marks {
		fmt.Println(mark.Exercise, mark.Status)
	}
	fmt.Println(work.Earned, "of", work.Possible)
	// Output:
	// one proved
	// two missing
	// 1 of 2
}

func ExampleGenerate() {
	ctx := context.Background()
	next, err := sheet.Generate(sheet.Recipe{
		Logic: sequent.LJ, Kind: "connectives", Verdict: "provable", MinSteps: 4, MaxSteps: 8, Seed: 7,
	})
	if err != nil {
		log.Fatal(err)
	}
	for range 2 {
		e, err := next(ctx)
		if err != nil {
			log.Fatal(err)
		}
		fmt.Println(e.Name, e.Start.Finish(ctx, "").Verdict)
	}
	// Output:
	// 1 proved
	// 2 proved
}
