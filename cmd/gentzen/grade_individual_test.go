package main

import (
	"maps"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"
)

const individualSheet = `gentzen sheet 2
individual: yes
exercise one: p & q, q -> r |- r | s
exercise two: forall x. (p(x) -> q(x)), p(a) |- exists y. q(y)
`

func withoutStudentLines(files fileSet) fileSet {
	for name, text := range files {
		files[name] = regexp.MustCompile(`(?m)^student:.*\n`).ReplaceAllString(text, "")
	}
	return files
}

// asIfBy puts a student's own identifier into somebody else's files.
func asIfBy(student string, files fileSet) fileSet {
	for name, text := range files {
		files[name] = regexp.MustCompile(`(?m)^student:.*`).ReplaceAllString(text, "student: "+student)
	}
	return files
}

// stubOf has the header of a proof, and no step.
func stubOf(proof string) string {
	header, _, _ := strings.Cut(proof, "\nproof\n")
	return header + "\nproof\nopen\nend\n"
}

func TestEachStudentHasOneIdentifier(t *testing.T) {
	s := parseSheet(t, individualSheet)
	mixed := solutions(t, s, "student4")
	mixed["two.proof"] = solutions(t, s, "other")["two.proof"]
	partlyNamed := withoutStudentLines(solutions(t, s, "s6"))
	partlyNamed["two.proof"] = solutions(t, s, "s6")["two.proof"]
	withStub := asIfBy("s7", solutions(t, s, "s6"))
	withStub["stub.proof"] = stubOf(solutions(t, s, "s6")["one.proof"])
	inCourse(t, fileSet{
		"week.sheet":           individualSheet,
		"in/one_1_11_week.zip": solutions(t, s, "student1").zipped(t),
		"in/two_2_12_week.zip": solutions(t, s, "STUDENT1").zipped(t),
		"in/tri_3_13_week.zip": withoutStudentLines(solutions(t, s, "student3")).zipped(t),
		"in/for_4_14_week.zip": mixed.zipped(t),
		"in/fiv_5_15_week.zip": solutions(t, s, "Student5@example.org").zipped(t),
		"in/six_6_16_week.zip": partlyNamed.zipped(t),
		"in/sev_7_17_week.zip": withStub.zipped(t),
		"book.csv": "Student,ID,SIS Login ID,Week (7)\nOne,1,student1,\nTwo,2,student2,\nTri,3,student3,\n" +
			"For,4,student4,\nFiv,5,student5@example.org,\nSix,6,s6,\nSev,7,s7,\n",
	})
	want := map[string]float64{"one": 2, "two": 2, "tri": 0, "for": 1, "fiv": 2, "six": 2, "sev": 0}
	without, notes := gradeAsJSON(t, "in")
	wantWords(t, notes, "one: the identifier “student1” is also in the work of two",
		"two: the identifier “STUDENT1” is also in the work of one",
		"for: the proofs give several identifiers, “student4”, “other”, and all are marked for “student4”",
		"tri: marked for “tri” with no student: line", "six: marked for “s6” with no student: line to say so: week.zip/one",
		"sev: the identifier “s6” is also in the work of six", "sev: not about the variant for the student: line",
		"--roster has them checked")
	with, notes := gradeAsJSON(t, "in", "--roster", "book.csv")
	wantWords(t, notes, "two: the identifier “STUDENT1” is not in this student's row of the roster")
	if !maps.Equal(without.points(), want) || !maps.Equal(with.points(), want) || strings.Contains(notes, "fiv:") {
		t.Errorf("got %v and %v\n%s", without.points(), with.points(), notes)
	}
}

func TestTheNameInTheDownloadOutweighsOtherIdentifiers(t *testing.T) {
	s := parseSheet(t, individualSheet)
	work := solutions(t, s, "friend")
	work["own.proof"] = solutions(t, s, "student1")["one.proof"]
	inCourse(t, fileSet{
		"week.sheet": individualSheet, "in/student1.zip": work.zipped(t),
		"in/student2.zip": solutions(t, s, "stranger").zipped(t),
	})
	report, notes := gradeAsJSON(t, "in")
	if report.Students[0].Points != 1 {
		t.Errorf("got %+v", report.Students[0])
	}
	wantWords(t, notes, "student2: the identifier “stranger” is not a name or number that the download has")
}

func TestAnothersVariantUnderOnesOwnIdentifierDoesNotCount(t *testing.T) {
	s := parseSheet(t, individualSheet)
	copied, fitting := solutions(t, s, "student1"), 0
	for name, text := range copied {
		copied[name] = strings.Replace(text, "student: student1", "student: student2", 1)
	}
	for i, e := range s.For("student2").Exercises {
		if e.IsAnsweredBy(s.For("student1").Exercises[i].Start) {
			fitting++
		}
	}
	inCourse(t, fileSet{"week.sheet": individualSheet, "in/student2.zip": copied.zipped(t)})
	report, _ := gradeAsJSON(t, "in")
	if report.Students[0].Solved != fitting {
		t.Errorf("%d exercises are the same for both, and the marks are %+v", fitting, report.Students[0])
	}
}

func TestTheAutograderKnowsItsStudent(t *testing.T) {
	inCourse(t, fileSet{
		"week.sheet":               individualSheet,
		"submission_metadata.json": `{"users": [{"email": "student1@example.org", "id": 5, "name": "Student One"}]}`,
	})
	withoutStudentLines(solutions(t, parseSheet(t, individualSheet), "student1")).write(t, "submission")
	results, _ := grade(t, "submission", "--format", "gradescope")
	wantWords(t, results, `{"score":2,`)
	solutions(t, parseSheet(t, individualSheet), "friend").write(t, "submission")
	results, _ = grade(t, "submission", "--format", "gradescope")
	wantWords(t, results, "the identifier “friend” is not a name or number")
}

func TestIdenticalLongProofsArePointedOut(t *testing.T) {
	const text = "gentzen sheet 1\nallow: auto\nexercise short: p |- p\n" +
		"exercise long: a & b & c & d & e & f & g |- g & f & e & d & c & b & a\n"
	work := solutions(t, parseSheet(t, text), "")
	changed := func(old, new string) string {
		files := maps.Clone(work)
		files["long.proof"] = strings.Replace(files["long.proof"], old, new, 1)
		return files.zipped(t)
	}
	inCourse(t, fileSet{
		"week.sheet": text, "in/student1.zip": work.zipped(t),
		"in/student2.zip": changed("\nproof\n", "\ntitle: Mine\n> My words.\nproof # here\n\n   "),
		"in/student3.zip": changed("\nproof\n", "\nproof\ncontract L1\nweaken L1\n"),
		"in/student4.zip": changed("\nproof\n", "\nused: auto\nproof\n"),
	})
	report, notes := gradeAsJSON(t, "in", "--feedback-dir", "out")
	if len(report.Identical) != 1 || !slices.Equal(report.Identical[0].Students, []string{"student1", "student2"}) {
		t.Errorf("got %+v", report.Identical)
	}
	for student, points := range report.points() {
		if points != 2 {
			t.Errorf("%s has %v points", student, points)
		}
	}
	wantWords(t, notes, "steps from student1, student2", "no mark is changed")
	feedback, err := os.ReadFile("out/student1.txt")
	if err != nil || strings.Contains(string(feedback), "student2") {
		t.Errorf("%v: %s", err, feedback)
	}
}
