package jobs_test

import (
	"context"
	"flag"
	"fmt"
	"io"
	"math/rand/v2"
	"path/filepath"
	"strings"
	"testing"

	"github.com/gentzen/gentzen/answers"
	"github.com/gentzen/gentzen/answers/apt"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/cuts"
	"github.com/gentzen/gentzen/prover/export"
	"github.com/gentzen/gentzen/prover/horn"
	"github.com/gentzen/gentzen/prover/prooffile"
	"github.com/gentzen/gentzen/prover/sheet"
	"github.com/gentzen/gentzen/prover/source"
	"github.com/gentzen/gentzen/prover/tutor"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/testdata/fixture"
	"github.com/gentzen/gentzen/testdata/play"
)

var problems = flag.String("problems", "", "a pattern of problem files for BenchmarkGaps to prove instead")

// A workload's results are of no interest here, only how it shares the thread.
type workload func(ctx context.Context)

type namedWorkload struct {
	name    string
	prepare func(b *testing.B) workload
}

type (
	startingPoint func(b *testing.B) *prover.Proof
	task          func(ctx context.Context, p *prover.Proof)
)

const (
	endlessOrder = "forall x. exists y. r(x,y), forall x y z. (r(x,y) & r(y,z) -> r(x,z)) |- exists x. r(x,x)"
	hardRing     = "forall x y z. m(m(x,y),z) = m(x,m(y,z)), forall x y z. a(a(x,y),z) = a(x,a(y,z)), " +
		"forall x y. a(x,y) = a(y,x), forall x. a(x,0) = x, forall x. a(x,n(x)) = 0, forall x. m(x,m(x,x)) = x, " +
		"forall x y z. m(x,a(y,z)) = a(m(x,y),m(x,z)), forall x y z. m(a(x,y),z) = a(m(x,z),m(y,z)) |- m(b,c) = m(c,b)"
	endlessChain = "p(0), forall x. (p(x) -> p(s(x))) |- exists y. p(y)"
	endlessTrees = "p(0), forall x. (p(x) -> p(s(x))), forall x y. (p(x) & p(y) -> p(f(x,y))) |- exists y. p(y)"
	endlessCases = "p(a) | p(b), forall x. (p(x) -> p(f(x)) | p(g(x))) |- exists y. p(y)"
)

// pigeons says that one pigeon more than there are holes cannot each have a hole to itself.
func pigeons(holes int) string {
	var housed, shared []string
	for pigeon := range holes + 1 {
		var choices []string
		for hole := range holes {
			choices = append(choices, fmt.Sprintf("p%d_%d", pigeon, hole))
			for other := range pigeon {
				shared = append(shared, fmt.Sprintf("(p%d_%d & p%d_%[2]d)", pigeon, hole, other))
			}
		}
		housed = append(housed, strings.Join(choices, " | "))
	}
	return strings.Join(housed, ", ") + " |- " + strings.Join(shared, " | ")
}

func workloads(b *testing.B) (all []namedWorkload) {
	add := func(name string, do task, start startingPoint) {
		all = append(all, namedWorkload{name, func(b *testing.B) workload {
			p := start(b)
			return func(ctx context.Context) { do(ctx, p) }
		}})
	}
	if *problems != "" {
		paths, err := filepath.Glob(*problems)
		if len(paths) == 0 {
			b.Fatal("no problems match ", *problems, err)
		}
		for _, path := range paths {
			add(filepath.Base(path), finish, loaded(path))
		}
		return all
	}
	for _, logic := range []sequent.Logic{sequent.LJ, sequent.LK} {
		add("prove/pigeons/"+logic.Code(), finish, typed(logic, pigeons(12)))
		add("prove/order/"+logic.Code(), finish, typed(logic, endlessOrder))
		add("prove/ring/"+logic.Code(), finish, typed(logic, hardRing))
		add("prove/long-proof/"+logic.Code(), finish, typed(logic, pigeons(6)))
		add("step/"+logic.Code(), stepThrough, typed(logic, pigeons(4)))
	}
	add("hint", hint, typed(sequent.LJ, pigeons(6)))
	for _, c := range []struct{ name, text string }{
		{"chain", endlessChain}, {"trees", endlessTrees}, {"cases", endlessCases},
	} {
		add("answers/"+c.name, listAnswers, typed(sequent.LJ, c.text))
		add("resultants/"+c.name, listResultants, typed(sequent.LJ, c.text))
	}
	add("answers/order", listAnswers, typed(sequent.LJ, endlessOrder))
	add("groundness", analyseGroundness, typed(sequent.LJ, endlessTrees))
	add("query", query, typed(sequent.LJ, endlessTrees))
	add("least-model", leastModel, typed(sequent.LJ, endlessTrees))
	add("cuts", eliminateCuts, func(b *testing.B) *prover.Proof {
		return play.WithCuts(b.Context(), rand.New(rand.NewPCG(1, 2)), play.Moves(b, sequent.LK, pigeons(3)), 6)
	})
	add("resultant", func(_ context.Context, p *prover.Proof) { answers.ResultantOf(p, "") }, large(play.Bushy, 10_000))
	add("check/bushy", check, large(play.Bushy, 10_000))
	add("check/deep", check, large(play.Deep, 4000))
	add("save-and-mark", saveAndRead, large(play.Bushy, 10_000))
	for _, format := range export.Formats() {
		add("export/"+string(format), func(ctx context.Context, p *prover.Proof) {
			export.Write(ctx, io.Discard, p, export.Options{Format: format})
		}, large(play.Bushy, 2000))
	}
	return append(all, namedWorkload{"eval", evaluation}, namedWorkload{"generate", generation})
}

func typed(logic sequent.Logic, text string) startingPoint {
	return func(b *testing.B) *prover.Proof { return play.Moves(b, logic, text) }
}

func large(build func(testing.TB, int) *prover.Proof, steps int) startingPoint {
	return func(b *testing.B) *prover.Proof {
		p, failure := tutor.FinishAll(b.Context(), build(b, steps))
		if failure != nil {
			b.Fatal(failure.Reason)
		}
		return p
	}
}

func loaded(path string) startingPoint {
	return func(b *testing.B) *prover.Proof {
		file, err := source.Read(path, nil)
		if err != nil {
			b.Fatal(err)
		}
		problem, err := file.Load(b.Context(), sequent.LJ)
		if err != nil {
			b.Fatal(err)
		}
		return problem.Proof
	}
}

func finish(ctx context.Context, p *prover.Proof) { p.Finish(ctx, "") }

func hint(ctx context.Context, p *prover.Proof) { tutor.Hint(ctx, p, "") }

func check(ctx context.Context, p *prover.Proof) { p.Theorem(ctx) }

func stepThrough(ctx context.Context, p *prover.Proof) {
	var stepper tutor.Stepper
	for move := (tutor.Move{Proof: p}); !move.Done; {
		stepper, move = stepper.StepWithin(ctx, move.Proof, "")
	}
}

func listAnswers(ctx context.Context, p *prover.Proof) {
	answers.Minimal(ctx, p, answers.Options{Max: 100_000})
}

func listResultants(ctx context.Context, p *prover.Proof) { answers.Resultants(ctx, p, 30, false, nil) }

func analyseGroundness(ctx context.Context, p *prover.Proof) {
	answers.AbstractGroundness(ctx, p, answers.AbstractOptions{Depth: 3})
	answers.ExactGroundness(ctx, p, answers.Minimal(ctx, p, answers.Options{Max: 20}), false)
}

func query(ctx context.Context, p *prover.Proof) {
	q, _ := horn.QueryOf(p.Logic(), p.Sequent())
	q.Solve(ctx, false, func(horn.Answer) bool { return true })
}

func leastModel(ctx context.Context, p *prover.Proof) {
	q, _ := horn.QueryOf(p.Logic(), p.Sequent())
	horn.LeastModel(ctx, q.Program, 100, func(horn.Consequence) {})
}

func eliminateCuts(ctx context.Context, p *prover.Proof) {
	var side cuts.Side
	for stage, err := cuts.Next(ctx, p, side); err == nil && stage.Proof != nil; {
		stage, err = cuts.Next(ctx, stage.Proof, side)
	}
}

func saveAndRead(ctx context.Context, p *prover.Proof) {
	data, _ := prooffile.File{Proof: p}.Encode(ctx)
	prooffile.Parse(ctx, string(data))
}

func evaluation(b *testing.B) workload {
	choices := fixture.Formula(b, strings.Repeat("(x = 1 | 1 = x) & ", 40)+"x = 2")
	return func(ctx context.Context) { apt.Task{Formula: choices, Algebra: apt.Integers}.Run(ctx, true) }
}

func generation(b *testing.B) workload {
	next, err := sheet.Generate(sheet.Recipe{
		Logic: sequent.LJ, Kind: "quantifiers", Verdict: "mixed", MinSteps: 14, MaxSteps: 24,
	})
	if err != nil {
		b.Fatal(err)
	}
	return func(ctx context.Context) {
		for ctx.Err() == nil {
			next(ctx)
		}
	}
}
