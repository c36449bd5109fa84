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

func TestMoodlesWorksheetIsFilledIn(t *testing.T) {
	worksheet := strings.ReplaceAll(`ID-Nr;Name;Matrikel;Status;Bewertung;Bestwertung;Geändert (Bewertung);Kommentar
Teilnehmer/in11;"Student One";007;"zwei
Zeilen";GRADE1;"10,00";-;COMMENT1
Teilnehmer/in12;"Student One";008;=x;GRADE2;"10,00";-;"Gut; ""sehr"" gut"
Teilnehmer/in13;Студент Три;009;;;"10,00";-;
Teilnehmer/in14;Student Four;010;;GRADE4;"10,00";-;COMMENT4
`, "\n", "\r\n")
	inCourse(t, fileSet{
		"in/Student One_11_assignsubmission_file/a.proof":  swapProof,
		"in/Student One_12_assignsubmission_file/a.proof":  swapProof + middleModel,
		"in/Student Five_15_assignsubmission_file/a.proof": swapProof,
		"in/student_four/a.proof":                          middleModel,
		"sheet.csv": strings.NewReplacer("GRADE1", "", "GRADE2", `"3,00"`, "GRADE4", "",
			"COMMENT1", "", "COMMENT4", `""`).Replace(worksheet),
	})
	got, notes := grade(t, "in", "--roster", "sheet.csv")
	want := "\uFEFF" + strings.NewReplacer("GRADE1", "4,29", "GRADE2", "10", "GRADE4", "5,71",
		"COMMENT1", "Marked by gentzen. Not solved: middle (missing). 1 of 2 exercises solved.",
		"COMMENT4", "Marked by gentzen. Not solved: swap (missing). 1 of 2 exercises solved.").Replace(worksheet)
	if got != want {
		t.Errorf("got\n%q, want\n%q", got, want)
	}
	wantWords(t, notes, "Student Five has no row", "Студент Три (13) is on the roster and has no work",
		"3.5 points are scaled to the roster's maximum of 10,00", "had the grade 3,00, and now has 10",
		"in 3 of 4 rows")
	fileSet{"filled.csv": got}.write(t, ".")
	again, _ := grade(t, "in", "--roster", "filled.csv")
	if again != got {
		t.Errorf("a second run gave\n%q", again)
	}
}

func TestARosterInACodePageKeepsItsBytes(t *testing.T) {
	const start = "Id,Name,Grade,Max,Modified (grade),Comments\n\xd3\xf7 1,\xc4\xe2\xe0,"
	inCourse(t, fileSet{
		"week.sheet": "gentzen sheet 1\nexercise я: p", "in/Два_1_assignsubmission_file/a": "",
		"r.csv": start + ",1.00,-,",
	})
	got, notes := grade(t, "in", "--roster", "r.csv")
	const reason = "a does not count: it is empty. Not solved: &#1103; (missing)."
	if got != start+"0,1.00,-,Marked by gentzen. "+reason+" 0 of 1 exercises solved." {
		t.Errorf("got %q", got)
	}
	wantWords(t, notes, "not in UTF-8")
}

const canvasGradebook = `Student,ID,SIS User ID,SIS Login ID,Section,Homework 1 (501),Homework 10 (502),Current Score
,,,,,Manual Posting,,
    Points Possible,,,,,3.50,7.00,(read only)
"One, Student",101,007,student1,A,FIRST,SECOND,12.5
"One, Student",102,008,student2,A,,1.00,0
`

func TestCanvassGradebookIsFilledIn(t *testing.T) {
	fill := func(first, second string) string {
		return strings.NewReplacer("FIRST", first, "SECOND", second).Replace(canvasGradebook)
	}
	inCourse(t, fileSet{
		"in/onestudent_101_9_a.proof": swapProof, "book.csv": fill("", ""), "other/onestudent_900_9_a.proof": swapProof,
		"mail/Student One/a.proof": swapProof, "mail/student1/a.proof": middleModel,
	})
	for column, want := range map[string]string{
		"homework 1": fill("1.5", ""), "502": fill("", "3"), "Homework 10 (502)": fill("", "3"), "10": fill("", "3"),
	} {
		got, _ := grade(t, "in", "--roster", "book.csv", "--column", column)
		if got != "\uFEFF"+want {
			t.Errorf("%s: got\n%s", column, got)
		}
	}
	got, notes := grade(t, "mail", "--roster", "book.csv", "--column", "501")
	wantWords(t, got+notes, fill("2", ""), "Student One fits 2 rows of the roster")
	for args, want := range map[string]string{
		"in":                 "it has 2 assignments: give --column the name or number of one:\n  Homework 1 (501)\n",
		"in --column quiz":   "fits 0 assignments",
		"other --column 501": "no row is that of a student who handed in work",
	} {
		_, stderr, result := gentzen(t, strings.Fields("grade week.sheet --roster book.csv "+args)...)
		if result != badInput || !strings.Contains(stderr, want) {
			t.Errorf("%s: status %d, %s", args, result, stderr)
		}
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

func TestTheRosterTakesAReplacementAndKeepsAnExcusal(t *testing.T) {
	const head = "Student,ID,SIS User ID,SIS Login ID,Section,Week (501)\nPoints Possible,,,,,3.5\n"
	inCourse(t, fileSet{
		"in/onestudent_101_9_a.txt": "sorry", "in/student1/a.proof": middleModel,
		"in/twostudent_102_9_a.proof": swapProof,
		"book.csv":                    head + "One,101,,student1,A,\nTwo,102,,student2,A,EX\n",
	})
	got, notes := grade(t, "in", "--roster", "book.csv")
	wantWords(t, got+notes, "One,101,,student1,A,2\n", "A,EX\n", "the best counts", "keeps the grade EX", "1 of 2 rows")
}

func TestAnotherWeeksHandInIsPointedOut(t *testing.T) {
	const other = "gentzen proof 1\nlogic: lj\nsequent: r |- r\nproof\nid L1 R1\nend\n"
	inCourse(t, fileSet{"in/student1/swap.proof": other, "in/student2/swap.proof": other})
	_, notes := grade(t, "in")
	wantWords(t, notes, "student1: none of the proofs is about this sheet", "is it the right sheet?")
}
