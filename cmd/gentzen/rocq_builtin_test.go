package main

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/export"
	"github.com/gentzen/gentzen/prover/limit"
	"github.com/gentzen/gentzen/prover/sheet"
	"github.com/gentzen/gentzen/prover/source"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/testdata/fixture"
	"github.com/gentzen/gentzen/testdata/play"
	"github.com/gentzen/gentzen/tui/library"
)

// ampleWork is a budget for a goal that is known to have a proof.
const ampleWork = 20_000_000

// finishedWithin returns nil unless each open goal has a proof that is found within the budget.
func finishedWithin(t *testing.T, p *prover.Proof, budget int) *prover.Proof {
	p = play.Finish(t.Context(), p, budget)
	if p.Root().OpenGoals() > 0 {
		return nil
	}
	return p
}

func TestCoqcAcceptsEveryBuiltInProof(t *testing.T) {
	needCoqc(t)
	t.Parallel()
	var files []rocqFile
	calculi, turn := play.Calculi(sequent.LK, sequent.LJ), 0
	// add proves a sequent in its own logic, and in one calculus more, which takes turns.
	add := func(name string, start *prover.Proof) {
		if start.Logic() == sequent.FOI {
			return
		}
		ctx, stop := limit.Limits{Time: 20 * time.Second}.Apply(t.Context())
		defer stop()
		if result := start.Finish(ctx, ""); result.Proof != nil {
			files = append(files, rocqFileOf(t, name, result.Proof, export.Options{}))
		} else if result.Verdict == prover.Unknown {
			t.Errorf("%s is unknown: %v", name, result.Reason)
		}
		turn++
		if other, err := prover.NewIn(calculi[turn%len(calculi)], start.Sequent()); err == nil {
			if p := finishedWithin(t, other, fixture.Budget); p != nil {
				files = append(files, rocqFileOf(t, name, p, export.Options{}))
			}
		}
	}
	for _, e := range library.Examples() {
		start, _ := prover.New(e.Logic, fixture.Parse(t, e.Logic, e.Text))
		add(e.Title, start)
	}
	graded, err := sheet.Parse(library.Sheet())
	if err != nil {
		t.Fatal(err)
	}
	for _, e := range graded.Exercises {
		add(e.Name, e.Start)
	}
	for _, lesson := range library.Lessons() {
		if lesson.Proof == "" {
			continue
		}
		l, err := source.Source{Text: lesson.Proof}.Load(t.Context(), sequent.LK)
		switch {
		case err != nil:
			t.Fatal(lesson.Name, err)
		case l.Proof.Root().OpenGoals() > 0:
			add(lesson.Name, l.Proof.Prune(""))
		case l.Proof.Logic() != sequent.FOI:
			files = append(files, rocqFileOf(t, lesson.Name, l.Proof, export.Options{Primitive: true}),
				rocqFileOf(t, lesson.Name, l.Proof, export.Options{Title: l.Title, Intro: l.Intro, Outro: l.Outro}))
		}
	}
	mustPassCoqc(t, 100, files)
}

// plannedProof makes steps that each lead to the first premise of the one before. The prover does the rest.
func plannedProof(t *testing.T, logic sequent.Logic, text string, steps ...step.Step) *prover.Proof {
	p, err := prover.New(logic, fixture.Parse(t, logic, text))
	for i := 0; i < len(steps) && err == nil; i++ {
		p, err = p.Apply(prover.Path(strings.Repeat("0", i)), steps[i])
	}
	if err != nil {
		t.Fatal(text, err)
	}
	p = finishedWithin(t, p, ampleWork)
	if p == nil {
		t.Fatal(text, "has no proof")
	}
	return p
}

func TestCoqcAcceptsUnusualProofs(t *testing.T) {
	needCoqc(t)
	t.Parallel()
	var files []rocqFile
	add := func(logic sequent.Logic, text string, steps ...step.Step) {
		files = append(files, rocqFileOf(t, text, plannedProof(t, logic, text, steps...), export.Options{}))
	}
	first, second, right := sequent.Place{}, sequent.Place{Index: 1}, sequent.Place{Set: sequent.Right}
	// An eigenvariable with the name of a constant, and symbols that only the proof has.
	add(sequent.LJ, "p(a) |- forall y. q(y) -> q(y)", step.Step{Rule: step.Weakening, At: first},
		step.Step{Rule: step.ForallRight, At: right, Term: sequent.Apply("a")})
	add(sequent.LJ, "forall x. q |- q", step.Step{Rule: step.Cut, Formula: fixture.Formula(t, "r(g(c)) -> r(g(c))")})
	// Rocq's True is not False -> False.
	add(sequent.LJ, "forall x. ~(p(x) & true) |- forall x. p(x) & (false -> false) -> false",
		step.Step{Rule: step.Identity, At: first, Other: right})
	// The axioms of equality, one at a time and as a whole.
	const equational = "a = b, p(a, f(a)) |- p(b, f(b))"
	for axiom := range 6 {
		add(sequent.LJ, equational, step.Step{Rule: step.Equality, At: sequent.Place{Index: 2}, Axiom: axiom})
	}
	add(sequent.LK, equational, step.Step{Rule: step.AndLeft, At: sequent.Place{Index: 2}, Keep: true})
	add(sequent.LK, "a = b, forall z. p(a, z, a) |- p(a, c, b), q",
		step.Step{Rule: step.EqualsLeft, At: second, Other: first, Formula: fixture.Formula(t, "forall z. p(a, z, b)")})
	// A lemma that two branches share, about their eigenvariable.
	for _, c := range []struct {
		logic        sequent.Logic
		lemma, whole string
	}{
		{sequent.LJ, "p(c) & q |- p(c)", "forall x. p(x) & q |- (forall x. p(x)) & (forall y. p(y))"},
		{sequent.LK, "p(c) | q |- p(c), q", "forall x. p(x) | q |- (forall x. p(x)) & (forall y. p(y)), q"},
	} {
		proved := plannedProof(t, c.logic, c.lemma)
		lemma := &step.Lemma{Goal: proved.Root().Goal(), Plan: proved.Root().Plan()}
		use := step.Step{Rule: step.UseLemma, Lemma: lemma}
		open := step.Step{Rule: step.ForallRight, At: right, Term: sequent.Apply("c")}
		instance := step.Step{Rule: step.ForallLeft, At: first, Term: sequent.Apply("c")}
		branch := &step.Plan{Step: open, Premises: []*step.Plan{{Step: instance, Premises: []*step.Plan{{Step: use}}}}}
		p, _ := prover.New(c.logic, fixture.Parse(t, c.logic, c.whole))
		both := &step.Plan{Step: step.Step{Rule: step.AndRight, At: right}, Premises: []*step.Plan{branch, branch}}
		p, err := p.Graft(t.Context(), "", both)
		if err != nil {
			t.Fatal(err)
		}
		file := rocqFileOf(t, c.whole, p, export.Options{})
		if strings.Count(file.text, "Lemma L1 (c : D)") != 1 || strings.Count(file.text, "exact (L1 c ") != 2 {
			t.Errorf("the lemma is not proved once and used twice:\n%s", file.text)
		}
		files = append(files, file)
	}
	// A proof so long that it comes in parts, which have its eigenvariable.
	deep := []step.Step{{Rule: step.ForallRight, At: right}, {Rule: step.ImpliesRight, At: right}}
	for i := range 500 {
		term := sequent.Apply(fmt.Sprint("c", i%3))
		deep = append(deep, step.Step{Rule: step.ForallLeft, At: first, Term: term, Keep: true},
			step.Step{Rule: step.Weakening, At: second})
	}
	add(sequent.LK, "forall x. r(x) |- forall y. p(y) -> q, exists x. p(x)", deep...)
	if long := files[len(files)-1]; !strings.Contains(long.text, "Lemma part_4 (y' : D)") {
		t.Errorf("the long proof is in one piece:\n%.500s", long.text)
	}
	// A proof with so many lemmas that its large formulas get names.
	add(sequent.LJ, pigeonholes(4))
	if many := files[len(files)-1]; !strings.Contains(many.text, "Definition formula_1 (x' : D)") {
		t.Errorf("the large formulas have no names:\n%.1500s", many.text)
	}
	mustPassCoqc(t, 15, files)
}

// pigeonholes says of any x that, with one pigeon more than holes, two pigeons share a hole.
func pigeonholes(holes int) string {
	var placed, shared []string
	for pigeon := range holes + 1 {
		var places []string
		for hole := range holes {
			places = append(places, fmt.Sprintf("in%d%d(x)", pigeon, hole))
			for other := range pigeon {
				shared = append(shared, fmt.Sprintf("in%d%d(x) & in%d%[2]d(x)", pigeon, hole, other))
			}
		}
		placed = append(placed, "("+strings.Join(places, " | ")+")")
	}
	return "|- forall x. " + strings.Join(placed, " & ") + " -> " + strings.Join(shared, " | ")
}
