package answers_test

import (
	"context"
	"errors"
	"flag"
	"hash/crc32"
	"maps"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/gentzen/gentzen/answers"
	"github.com/gentzen/gentzen/internal/work"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/testdata/fixture"
	"github.com/gentzen/gentzen/testdata/play"
)

var (
	agreementSize  = flag.Int("agreement.size", 5, "the size up to which the properties list answers")
	agreementSets  = flag.Int("agreement.sets", 500, "how many sets a listing with equations may make")
	agreementTries = flag.Int("agreement.tries", 4, "how often random moves may try to prove each root")
)

// A trial is one random root.
type trial struct {
	*rapid.T
	ctx  context.Context
	root *prover.Proof
}

// A kind is a way to draw roots.
type kind struct {
	name string
	draw func(*rapid.T, sequent.Logic) sequent.Sequent
	// oneIn thins out the cases, to keep the tests quick.
	oneIn uint32
}

var (
	plain      = kind{"plain", fixture.Alternating, 1}
	equational = kind{"equality", fixture.Equational, 3}
)

// inEachLogic runs a property that returns how many answers it has looked at.
func inEachLogic(t *testing.T, property func(trial) int) {
	plain.inEachLogic(t, property)
	equational.inEachLogic(t, property)
}

func (k kind) inEachLogic(t *testing.T, property func(trial) int) {
	for _, logic := range fixture.Sample(t, fixture.Logics) {
		t.Run(k.name+"/"+logic.Code(), func(t *testing.T) {
			count := 0
			fixture.Check(t, func(r *rapid.T) {
				text := syntax.ASCII.Sequent(k.draw(r, logic))
				if crc32.ChecksumIEEE([]byte(text))%k.oneIn != 0 {
					return
				}
				r.Log(text)
				count += property(trial{r, t.Context(), start(t, logic, text)})
			})
			t.Logf("%d answers", count)
			if count < fixture.Floor(50) {
				t.Errorf("only %d answers were looked at", count)
			}
		})
	}
}

func (t trial) parse(text string) answers.Answer {
	a, err := answers.Parse(text, t.root)
	if err != nil {
		t.Fatalf("%s: %v", text, err)
	}
	return a
}

func (t trial) check(a answers.Answer) answers.Judgement {
	j, err := a.Check(t.ctx, t.root)
	if err != nil {
		t.Fatalf("%s: %v", a.Format(syntax.ASCII), err)
	}
	return j
}

// checkGoal judges an answer of the goal within a budget, since that is as hard as proving.
func (t trial) checkGoal(text string) (answers.Judgement, error) {
	ctx, stop := work.Within(t.ctx, 300_000)
	defer stop()
	return t.parse(text).GoalOnly(t.root).Check(ctx, t.root)
}

func (t trial) list(size int) answers.List {
	if t.root.UsesEquality() {
		return t.briefList(size)
	}
	list := answers.Minimal(t.ctx, t.root, answers.Options{Size: size})
	if list.Reason != nil || !list.Complete && list.UpTo != size {
		t.Fatalf("the list stops at size %d of %d: %v", list.UpTo, size, list.Reason)
	}
	return list
}

// briefList is for a root that may have endlessly many answers of one size. It need not reach that size.
func (t trial) briefList(size int) answers.List {
	list := answers.MinimalWithin(t.ctx, t.root, answers.Options{Size: size, Max: 6}, *agreementSets)
	if list.Reason != nil && !errors.Is(list.Reason, answers.ErrRewriting) {
		t.Fatalf("the list stops at size %d of %d: %v", list.UpTo, size, list.Reason)
	}
	return list
}

var openTerm = regexp.MustCompile(`\?(\d+)`)

func TestEveryListedSchemaPassesTheCheck(t *testing.T) {
	inEachLogic(t, func(t trial) int {
		list, newTerm := t.list(*agreementSize), "new$1"
		if strings.Contains(syntax.ASCII.Sequent(t.root.Sequent()), "<->") {
			newTerm = "g(new$1)" // under ↔ a plain name could also serve as an eigenvariable
		}
		for _, a := range list.Answers {
			text := a.Format(syntax.ASCII)
			for _, typed := range []string{text, openTerm.ReplaceAllString(text, newTerm)} {
				if j := t.check(t.parse(typed)); !j.Correct || j.Needless != nil {
					t.Fatalf("%s is listed, but %s", typed, j.Format(syntax.ASCII))
				}
			}
			if problem := proofProblem(t.ctx, t.root, a); problem != "" {
				t.Fatalf("%s: %s", text, problem)
			}
			named, err := list.Covering(t.ctx, t.root, t.parse(text))
			if named == nil || named.Format(syntax.ASCII) != text {
				t.Fatalf("%s is not named as its own schema among %v: %v", text, formatted(list.Answers), err)
			}
			goal := a.GoalOnly(t.root).Format(syntax.ASCII)
			if j, err := t.checkGoal(goal); err == nil && !j.Correct {
				t.Fatalf("%s is the goal's part of %s, but %s", goal, text, j.Format(syntax.ASCII))
			}
		}
		return len(list.Answers)
	})
}

func TestTheAnswerOfEveryFinishedProofIsCorrectAndCovered(t *testing.T) {
	inEachLogic(t, func(t trial) (count int) {
		random := rand.New(rand.NewPCG(rapid.Uint64().Draw(t.T, "moves"), 0))
		lists := map[int]answers.List{}
		for try := 0; try < *agreementTries && count < 3; try++ {
			proof := play.ToTheEnd(random, t.root, 30)
			if proof == nil {
				continue
			}
			if _, err := proof.Theorem(t.ctx); err != nil {
				t.Fatal(err)
			}
			a := t.parse(answers.Candidate(proof, "").Format(syntax.ASCII))
			if a.Size() > 2*(*agreementSize) {
				continue
			}
			count++
			if !t.check(a).Correct {
				t.Fatalf("%s is the answer of a proof, but is called not correct", a.Format(syntax.ASCII))
			}
			// Whatever covers a part of the answer covers the whole, and the part asks more of the list.
			a = t.smallest(a, random)
			// The goal's part may be beyond deciding, but it is never wrong.
			if j, err := t.checkGoal(a.GoalOnly(t.root).Format(syntax.ASCII)); err == nil && !j.Correct {
				t.Fatalf("the goal's part of %s is called not correct", a.Format(syntax.ASCII))
			}
			size := min(max(a.Size(), 1), *agreementSize)
			if _, known := lists[size]; !known {
				lists[size] = t.list(size)
			}
			list := lists[size]
			covers := func(s answers.Answer) bool { return coversByTrial(t.root, s, a) }
			if (a.Size() <= list.UpTo || list.Complete) && !slices.ContainsFunc(list.Answers, covers) {
				t.Fatalf("%s is not covered by %v", a.Format(syntax.ASCII), formatted(list.Answers))
			}
			schema, err := a.Schema(t.ctx, t.root)
			if err != nil || !covers(schema) {
				t.Fatalf("%s is said to be covered by %s: %v", a.Format(syntax.ASCII), schema.Format(syntax.ASCII), err)
			}
		}
		return count
	})
}

// smallest makes a correct answer share names where it can, and then drops what is needless.
func (t trial) smallest(a answers.Answer, random *rand.Rand) answers.Answer {
	a = t.parse(openTerm.ReplaceAllString(a.Format(syntax.ASCII), "new$1"))
	names := newNames(t.root, a)
	for range len(names) {
		old, name := names[random.IntN(len(names))], sequent.Apply(names[random.IntN(len(names))])
		merged := t.changed(a, func(p answers.Pair) *sequent.Term { return p.Term.Replace(old, name) })
		if t.check(merged).Correct {
			a = merged
		}
	}
	for needless := t.check(a).Needless; needless != nil; needless = t.check(a).Needless {
		a = t.changed(a, func(p answers.Pair) *sequent.Term {
			if p.Binder == needless.Binder && p.Term.Equal(needless.Term) {
				return nil
			}
			return p.Term
		})
	}
	return a
}

// changed returns a with other terms, and without the pairs that get nil.
func (t trial) changed(a answers.Answer, change func(answers.Pair) *sequent.Term) answers.Answer {
	var parts []string
	for _, p := range pairsOf(a) {
		if p.Term = change(p); p.Term != nil {
			parts = append(parts, p.Format(syntax.ASCII))
		}
	}
	return t.parse(strings.Join(parts, ", "))
}

func pairsOf(a answers.Answer) (pairs []answers.Pair) {
	for _, b := range a.Bindings() {
		for _, term := range b.Terms {
			pairs = append(pairs, answers.Pair{Binder: b.Binder, Term: term})
		}
	}
	return pairs
}

func isNewName(root *prover.Proof, t *sequent.Term) bool {
	_, inRoot := root.Sequent().Mentioning(t.Name())
	return t.Kind() == sequent.Applied && t.Arity() == 0 && !inRoot
}

func newNames(root *prover.Proof, a answers.Answer) (names []string) {
	for _, p := range pairsOf(a) {
		p.Term.Walk(func(t *sequent.Term) bool {
			if isNewName(root, t) && !slices.Contains(names, t.Name()) {
				names = append(names, t.Name())
			}
			return true
		})
	}
	return names
}

// coversByTrial is the definition of covering, written apart from package cover:
// merge the answer's eigenvariables of each binder, and try every way to place the schema's pairs.
func coversByTrial(root *prover.Proof, schema, a answers.Answer) bool {
	pairs, opens := pairsOf(a), openingBinders(root.Sequent())
	for i := range pairs {
		for j := range i {
			p, q := pairs[i], pairs[j]
			if p.Binder == q.Binder && opens[p.Binder] && isNewName(root, p.Term) && isNewName(root, q.Term) {
				for k := range pairs {
					pairs[k].Term = pairs[k].Term.Replace(p.Term.Name(), q.Term)
				}
			}
		}
	}
	var match func(pattern, t *sequent.Term, values map[uint64]*sequent.Term) bool
	match = func(pattern, t *sequent.Term, values map[uint64]*sequent.Term) bool {
		if pattern.Kind() == sequent.Open || isNewName(root, pattern) && isNewName(root, t) {
			if values[pattern.Hash()] == nil {
				values[pattern.Hash()] = t
			}
			return values[pattern.Hash()].Equal(t)
		}
		return pattern.Name() == t.Name() && (pattern.Arity() == 0 || match(pattern.Arg(0), t.Arg(0), values))
	}
	var place func(rest []answers.Pair, values map[uint64]*sequent.Term) bool
	place = func(rest []answers.Pair, values map[uint64]*sequent.Term) bool {
		return len(rest) == 0 || slices.ContainsFunc(pairs, func(p answers.Pair) bool {
			more := maps.Clone(values)
			return p.Binder == rest[0].Binder && match(rest[0].Term, p.Term, more) && place(rest[1:], more)
		})
	}
	return place(pairsOf(schema), map[uint64]*sequent.Term{})
}

func openingBinders(s sequent.Sequent) map[string]bool {
	opens := map[string]bool{}
	var visit func(f *sequent.Formula, denied bool)
	visit = func(f *sequent.Formula, denied bool) {
		if f == nil || !f.Quantified() {
			return
		}
		f = f.Unfold(sequent.LK)
		op := f.Op()
		opens[f.Binder()] = opens[f.Binder()] || op.IsQuantifier() && denied == (op == sequent.Forall)
		visit(f.Left(), denied != (op == sequent.Implies || op == sequent.Supset))
		visit(f.Right(), denied)
	}
	for at, f := range s.All() {
		visit(f, at.OnRight())
	}
	return opens
}
