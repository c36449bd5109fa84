package main

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

func TestTheGradebookKeepsNamesAsText(t *testing.T) {
	inCourse(t, fileSet{"in.zip": fileSet{
		"007/a.proof": swapProof, "=1+1/a.proof": middleModel, "a;=b/a.proof": swapProof, "Студент, Два/a": "none",
		"Студент, Два/b": swapProof + middleModel,
	}.zipped(t)})
	got, _ := grade(t, "in.zip", "--format", "gradebook")
	want := "\uFEFFstudent,id,swap,middle,total,out of,late,notes\n" +
		"'007,,1.5,0,1.5,3.5,,\n'=1+1,,0,2,2,3.5,,\na;'=b,,1.5,0,1.5,3.5,,\n" +
		"\"Студент, Два\",,1.5,2,3.5,3.5,,passed over a: it holds no proof: no line begins “gentzen proof 1”\n"
	if got != want {
		t.Errorf("got\n%s", got)
	}
	stdout, _ := grade(t, "in.zip", "--format", "csv", "-o", "marks.csv")
	saved, _ := os.ReadFile("marks.csv")
	const start = "\uFEFFstudent,exercise,status,file,detail\n'007,swap,proved"
	if stdout != "" || !strings.HasPrefix(string(saved), start) {
		t.Errorf("got %q and %q", stdout, saved)
	}
}

func TestGradescopeGetsItsResults(t *testing.T) {
	inCourse(t, fileSet{"a/m.proof": middleModel, "b/s.proof": swapUnfinished, "x": ""}.under("submission"))
	got, _ := grade(t, "submission", "--format", "gradescope")
	want := `{"score":2,"output":"Solved: 1 of 2, 2 of 3.5 points\nFiles that do not count:\n  x: it is empty\n",` +
		`"tests":[{"name":"swap","score":0,"max_score":1.5,"status":"failed",` +
		`"output":"unfinished, in b/s.proof: 1 open goal\nopen goal: p, q ⊢ q ∧ p"},` +
		`{"name":"middle","score":2,"max_score":2,"status":"passed",` +
		`"output":"refuted, in a/m.proof: 2 worlds"}]}` + "\n"
	if got != want {
		t.Errorf("got %s", got)
	}
}

func TestFeedbackShowsTheFailingStepUnderASafeName(t *testing.T) {
	wrong := "Hello\n" + swapHead + "andL L1\nandR R1\nopen\nid L2 R1\nend\n"
	inCourse(t, fileSet{"in.zip": fileSet{
		"Student One/a.txt": wrong, "student one/a.proof": swapProof, "CON/a.proof": swapProof,
		"?:*/a.proof": swapProof, strings.Repeat("学", 200) + "/a.proof": swapProof,
	}.zipped(t)})
	grade(t, "in.zip", "--feedback-dir", "out")
	paths, _ := filepath.Glob("out/*")
	for i, path := range paths {
		paths[i] = filepath.Base(path)
	}
	want := []string{
		"Student_One.txt", "student_.txt", "student_CON.txt", "student_one-2.txt", strings.Repeat("学", 40) + ".txt",
	}
	if !slices.Equal(paths, want) {
		t.Errorf("got %q", paths)
	}
	text, _ := os.ReadFile("out/Student_One.txt")
	wantWords(t, string(text), "Week 1\nStudent One\nSolved: 0 of 2, 0 of 3.5 points\n",
		"swap: 0 of 1.5\n  wrong step, in a.txt\n  line 9: id L2 R1\n  applied to: p, q ⊢ p\n  reason: id: ")
}

func TestAnotherWeeksHandInIsPointedOut(t *testing.T) {
	const other = "gentzen proof 1\nlogic: lj\nsequent: r |- r\nproof\nid L1 R1\nend\n"
	inCourse(t, fileSet{"in/student1/swap.proof": other, "in/student2/swap.proof": other})
	_, notes := grade(t, "in")
	wantWords(t, notes, "student1: none of the proofs is about this sheet", "is it the right sheet?")
}

func TestGradescopeGetsResultsWhateverGoesWrong(t *testing.T) {
	class := fileSet{"one_1_11_a.proof": swapProof, "two_2_12_a.proof": swapProof}.zipped(t)
	inCourse(t, fileSet{"class.zip": class, "a.pdf": "%PDF-1.7", "bad.sheet": "words", "in/a.proof": swapProof})
	for args, want := range map[string]string{
		"week.sheet class.zip": "not the work of one student", "week.sheet absent": "cannot read absent",
		"week.sheet a.pdf": "a PDF", "bad.sheet in": "not a sheet", "week.sheet in --roster absent": "cannot use the roster",
	} {
		_, _, result := gentzen(t, strings.Fields("grade --format gradescope -o results.json "+args)...)
		saved, _ := os.ReadFile("results.json")
		results := decode[struct {
			Score  *float64
			Output string
		}](t, string(saved))
		if result != badInput || results.Score == nil || *results.Score != 0 || !strings.Contains(results.Output, want) {
			t.Errorf("%s: status %d, %s", args, result, saved)
		}
	}
}
