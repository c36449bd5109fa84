//go:build linux

package main

import (
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/gentzen/gentzen/cmd/gentzen/internal/szs"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/testdata/fixture"
)

// BenchmarkQuestions times whole processes that list all the goal's answers, and the first whole answer.
// It fails unless the list is exactly the known one, and says complete.
func BenchmarkQuestions(b *testing.B) {
	questions, program := fixture.Questions(b), build(b)
	for _, q := range questions {
		for _, logic := range fixture.Logics {
			b.Run(q.Name+"/"+logic.Code(), func(b *testing.B) {
				args := []string{"answers", q.File, "--logic", logic.Code(), "--format", "json", "--timeout", "2s"}
				var all, first, peak float64
				for b.Loop() {
					run := measure(b, program, append(args, "--goal-only", "--max", "0")...)
					if listed, isComplete := answersIn(b, run.output); !isComplete || !slices.Equal(listed, sortedAnswers(q.Answers)) {
						b.Fatalf("%d answers for %d; complete: %t", len(listed), len(q.Answers), isComplete)
					}
					all, peak = all+run.seconds, max(peak, run.megabytes)
					run = measure(b, program, append(args, "--max", "1")...)
					if listed, _ := answersIn(b, run.output); len(listed) != 1 {
						b.Fatal("no whole answer")
					}
					first += run.seconds
				}
				b.ReportMetric(0, "ns/op")
				b.ReportMetric(all*1000/float64(b.N), "all-ms")
				b.ReportMetric(first*1000/float64(b.N), "first-ms")
				b.ReportMetric(peak, "peak-MB")
			})
		}
		b.Run(q.Name+"/e", func(b *testing.B) {
			problem := asTPTP(fixture.Parse(b, sequent.LK, q.Text))
			timePeer(b, "q.p", problem, "eprover", "--satauto", "-s", "--cpu-limit=2", fmt.Sprint("--answers=", len(q.Answers)))
		})
		if q.Horn {
			b.Run(q.Name+"/swipl", func(b *testing.B) {
				timePeer(b, "q.pl", asProlog(fixture.Parse(b, sequent.LK, q.Text)), "swipl", "-q", "-g", "main", "-t", "halt")
			})
		}
	}
}

func answersIn(b *testing.B, output []byte) (answers []string, isComplete bool) {
	var report struct {
		Answers  []struct{ Bindings map[string][]string }
		Complete bool
	}
	if err := json.Unmarshal(output, &report); err != nil {
		b.Fatal(err)
	}
	var bindings []map[string][]string
	for _, answer := range report.Answers {
		bindings = append(bindings, answer.Bindings)
	}
	return sortedAnswers(bindings), report.Complete
}

func sortedAnswers(answers []map[string][]string) (texts []string) {
	for _, answer := range answers {
		for _, terms := range answer {
			slices.Sort(terms)
		}
		texts = append(texts, fmt.Sprint(answer))
	}
	slices.Sort(texts)
	return texts
}

// timePeer runs another program on a file, if it is installed, and counts the answers that it prints.
func timePeer(b *testing.B, name, text, peer string, args ...string) {
	if _, err := exec.LookPath(peer); err != nil {
		b.Skip(err)
	}
	file := filepath.Join(b.TempDir(), name)
	if err := os.WriteFile(file, []byte(text), 0o600); err != nil {
		b.Fatal(err)
	}
	var seconds float64
	var printed int
	for b.Loop() {
		run, _ := tryMeasure(peer, append(args, file)...) // E's exit code only says why it stopped
		seconds, printed = seconds+run.seconds, strings.Count(string(run.output), "answers Tuple")
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(seconds*1000/float64(b.N), "all-ms")
	b.ReportMetric(float64(printed), "answers")
}

func asTPTP(s sequent.Sequent) string {
	var text strings.Builder
	for at, f := range s.All() {
		role := "axiom"
		if at.OnRight() {
			role = "question"
		}
		fmt.Fprintf(&text, "fof(%s%d, %[1]s, %[3]s).\n", role, at.Index, tptpFormula(f, 0))
	}
	return text.String()
}

func tptpFormula(f *sequent.Formula, depth int) string {
	signs := map[sequent.Op]string{
		sequent.False: "$false", sequent.True: "$true", sequent.Not: "~", sequent.And: "&", sequent.Or: "|",
		sequent.Implies: "=>", sequent.Supset: "=>", sequent.Iff: "<=>", sequent.Forall: "!", sequent.Exists: "?",
	}
	switch op := f.Op(); {
	case op == sequent.Atom:
		return szs.Term(f.Atom())
	case op.IsQuantifier():
		variables, body := openBlock(f, op, depth)
		return fmt.Sprintf("(%s [%s] : %s)", signs[op], strings.Join(variables, ","), tptpFormula(body, depth+len(variables)))
	case op.IsBinary():
		return "(" + tptpFormula(f.Left(), depth) + " " + signs[op] + " " + tptpFormula(f.Right(), depth) + ")"
	case op == sequent.Not:
		return "(~ " + tptpFormula(f.Left(), depth) + ")"
	}
	return signs[f.Op()]
}

// asProlog writes a Horn sequent as a program. It tables each predicate that has a rule, so that the search ends.
func asProlog(s sequent.Sequent) string {
	var directives, clauses []string
	for at, f := range s.All() {
		if at.OnRight() {
			variables, goal := openBlock(f, sequent.Exists, 0)
			clauses = append(clauses, fmt.Sprintf("main :- forall((%s), format('answers Tuple ~w~n', [[%s]])).", prologBody(goal), strings.Join(variables, ",")))
			continue
		}
		_, head := openBlock(f, sequent.Forall, 0)
		if head.Op() == sequent.Atom {
			clauses = append(clauses, szs.Term(head.Atom())+".")
			continue
		}
		atom := head.Right().Atom()
		clauses = append(clauses, szs.Term(atom)+" :- "+prologBody(head.Left())+".")
		if table := fmt.Sprintf(":- table %s/%d.", atom.Name(), atom.Arity()); !slices.Contains(directives, table) {
			directives = append(directives, table)
		}
	}
	return ":- style_check(-discontiguous), style_check(-singleton).\n" + strings.Join(append(directives, clauses...), "\n") + "\n"
}

func prologBody(f *sequent.Formula) string {
	if f.Op() == sequent.And {
		return prologBody(f.Left()) + ", " + prologBody(f.Right())
	}
	return szs.Term(f.Atom())
}

// openBlock puts open terms, numbered after depth, for the variables of f's leading quantifiers.
func openBlock(f *sequent.Formula, op sequent.Op, depth int) (variables []string, body *sequent.Formula) {
	for f.Op() == op {
		variable := sequent.OpenTerm(depth + len(variables) + 1)
		variables, f = append(variables, szs.Term(variable)), f.Instantiate(variable)
	}
	return variables, f
}
