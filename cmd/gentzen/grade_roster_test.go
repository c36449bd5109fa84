package main

import (
	"strings"
	"testing"
)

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

func TestTheRosterTakesAReplacementAndKeepsAnExcusal(t *testing.T) {
	const head = "Student,ID,SIS User ID,SIS Login ID,Section,Week (501)\nPoints Possible,,,,,3.5\n"
	inCourse(t, fileSet{
		"in/onestudent_101_9_a.txt": "sorry", "in/student1/a.proof": middleModel,
		"in/twostudent_102_9_a.proof": swapProof,
		"book.csv":                    head + "One Student,101,,student1,A,\nTwo Student,102,,student2,A,EX\n",
	})
	got, notes := grade(t, "in", "--roster", "book.csv")
	wantWords(t, got+notes, "One Student,101,,student1,A,2\n", "A,EX\n", "the best counts", "keeps the grade EX", "1 of 2 rows")
}

func TestEachMemberOfAMoodleGroupGetsItsGrade(t *testing.T) {
	const rows = `Participant 7,Student One,Submitted,Team 1.1,G1,3.50,Yes,-
Participant 8,Student Two,Submitted,Team 11,G2,3.50,Yes,-
Participant 9,Student Three,Submitted,Team 1.1,G1,3.50,Yes,-
Participant 10,Student Four,Submitted,Default group,G3,3.50,Yes,-
Participant 11,Student Five,Submitted,Default group,G3,3.50,Yes,-
Participant 12,Student Six,Submitted,A & B_C,G3,3.50,Yes,-
Participant 13,Student Seven,No submission,Idle,,3.50,Yes,-
`
	for _, header := range []string{
		"Identifier,Full name,Status,Group,Grade,Maximum Grade,Grade can be changed,Last modified (grade)\n",
		"ID,Name,Status,Gruppe,Bewertung,Bestwertung,Änderbar,Zuletzt geändert (Bewertung)\n",
	} {
		inCourse(t, fileSet{
			"in/Team 1.1_8_assignsubmission_file/a.proof":    swapProof,
			"in/Team 11_7_assignsubmission_file/a.proof":     middleModel,
			"in/Default group_assignsubmission_file/a.proof": swapProof + middleModel,
			"in/A amp; B C_9_assignsubmission_file_a.proof":  swapProof + middleModel,
			"in/Dissolved_13_assignsubmission_file/a.proof":  swapProof,
			"r.csv": header + strings.NewReplacer("G1", "", "G2", "", "G3", "").Replace(rows),
		})
		got, notes := grade(t, "in", "--roster", "r.csv")
		if got != "\uFEFF"+header+strings.NewReplacer("G1", "1.5", "G2", "2", "G3", "3.5").Replace(rows) {
			t.Errorf("got\n%s%s", got, notes)
		}
		wantWords(t, notes, "Dissolved has the number 13, whose row is that of Student Seven, so no grade",
			"Default group is Moodle's name for all who are in no group: 2 students")
	}
}

// TestARosterIsReadByItsHeaders writes GRADE where the grade has to go, and SUMMARY for the comment.
func TestARosterIsReadByItsHeaders(t *testing.T) {
	const (
		moodle, canvas = "Student One_11_assignsubmission_file/a.proof", "onestudent_101_7001_a.proof"
		english        = "Identifier,Full name,Status,Grade,Maximum Grade,Grade can be changed,Last modified (grade)"
		other          = "Participant 12,Student Two,No submission,,3.5,Yes,-\n"
	)
	for _, c := range []struct{ name, file, dropped, roster, note string }{
		{"outcomes", moodle, "", english + ",Feedback comments,Outcomes\n" +
			"Participant 11,Student One,Submitted,GRADE,3.5,Yes,-,SUMMARY,\n", "Allow updating records that have been"},
		{"outcomes alone", moodle, "", english + ",Outcomes\nParticipant 11,Student One,Submitted,GRADE,3.5,Yes,-,\n", ""},
		{"translated outcomes", moodle, "", "ID,Name,Note,Max,Geändert (Note),Kommentar,Lernziele\n" +
			"Teilnehmer/in11,Student One,GRADE,3.5,-,SUMMARY,\n", ""},
		{"reordered", moodle, "", "Feedback comments,Full name,Maximum grade,Identifier,Grade\n" +
			"SUMMARY,Student One,3.5,Participant 11,GRADE\n", ""},
		{"titles", moodle, "sep=;\nLogic \"1\";;\nWeek 1\n\n", "Identifier;Full name;Grade;Maximum Grade\n" +
			"Participant 11;One, Student;GRADE;3.5\n", "above the roster's header are left out"},
		{"draft", moodle, "", english + "\nParticipant 11,Student One,Draft (not submitted) - ,GRADE,3.5,Yes,-\n",
			"Student One (11) has only a draft"},
		{"locked", moodle, "", english + "\nParticipant 11,Student One,Submitted,,3.5,No,-\n" + other,
			"the grade of Student One (11) cannot be changed in Moodle; the work would get 1.5"},
		{"blind", "Participant_11_assignsubmission_file/a", "", "Identifier,Status,Grade,Maximum Grade\n" +
			"Participant 11,Submitted,GRADE,3.5\nParticipant 12,No submission,,3.5\n", "12 is on the roster"},
		{"blind, with names", "Participant_11_assignsubmission_file/a", "",
			english + "\nParticipant 11,Student One,Submitted,GRADE,3.5,Yes,-\n" + other, ""},
		{"two names", canvas, "", "LastName,FirstName,ID,SIS Login ID,Section,Week (5)\nPoints Possible,,,,,3.5\n" +
			"One,Student,101,s1,A,GRADE\nTwo,Student,102,s2,A,\n", "Two, Student (102) is on the roster"},
		{"a group in Canvas", "team_101_7001_a", "", "Student,ID,Week (5)\n\"One, Student\",101,GRADE\n",
			"if it is a group's, only One, Student (101) gets its grade"},
		{"list", canvas, "", "Logic 1,,,\nemail,Name,ID,Grade\ns1@example.org,Student One,007,GRADE\n,Two,008,\n", ""},
		{"another assignment", canvas, "", "Student,ID,Midterm (5)\n\"One, Student\",101,GRADE\n", "not the sheet's title"},
		{"dropped zeros", "0042/a", "", "name,id,grade\nStudent One,42,GRADE\n", ""},
		{"list by address", "s1/a", "", "name;id;email;grade\nStudent One;007;s1@example.org;GRADE\n", ""},
	} {
		t.Run(c.name, func(t *testing.T) {
			blank := strings.NewReplacer("GRADE", "", "SUMMARY", "").Replace(c.roster)
			inCourse(t, fileSet{"in/" + c.file: swapProof, "r.csv": c.dropped + blank})
			got, notes := grade(t, "in", "--roster", "r.csv")
			points := map[bool]string{false: "1.5", true: "1,5"}[c.name == "list by address"]
			const summary = "Marked by gentzen. Not solved: middle (missing). 1 of 2 exercises solved."
			if got != "\uFEFF"+strings.NewReplacer("GRADE", points, "SUMMARY", summary).Replace(c.roster) {
				t.Errorf("got\n%s%s", got, notes)
			}
			wantWords(t, notes, c.note)
		})
	}
}

func TestAPlainListGainsAColumn(t *testing.T) {
	inCourse(t, fileSet{
		"in/007/a": swapProof, "in/Student Three/a": middleModel,
		"r.csv": "name,id,email\r\nStudent One,007,s1@example.org\r\nStudent Two,008,\r\nStudent Three,009",
	})
	got, _ := grade(t, "in", "--roster", "r.csv", "--column", "week 1")
	const want = "\uFEFFname,id,email,week 1\r\nStudent One,007,s1@example.org,1.5\r\nStudent Two,008,,\r\n" +
		"Student Three,009,,2"
	if got != want {
		t.Errorf("got %q", got)
	}
}

func TestNoGradeIsEnteredWhereNameAndNumberDisagree(t *testing.T) {
	const (
		worksheet = "Identifier,Full name,Grade,Maximum Grade\nParticipant 1,Student 1,,9\nParticipant 12,Student 12,,9\n"
		gradebook = "Student,ID,SIS User ID,Week (5)\n\"One, Student\",101,008,\n\"Two, Student\",102,007,\n"
	)
	for _, c := range []struct {
		files        fileSet
		roster, want string
	}{
		{fileSet{"Student 1_12_assignsubmission_file/a": swapProof}, worksheet, "whose row is that of Student 12"},
		{fileSet{"Team_1_assignsubmission_file/a": swapProof}, worksheet, "whose row is that of Student 1"},
		{fileSet{"onestudent_102_7001_a": swapProof}, gradebook, "whose row is that of Two, Student"},
		{fileSet{"anon_aB3dE_7001_a": swapProof}, gradebook, "is anonymous"},
		{fileSet{"submission_9/a": swapProof, "submission_metadata.yml": exportMetadata}, gradebook, "not all in one row"},
	} {
		inCourse(t, c.files.under("in"))
		fileSet{"r.csv": c.roster}.write(t, ".")
		stdout, stderr, result := gentzen(t, "grade", "week.sheet", "in", "--roster", "r.csv")
		if result != badInput || stdout != "" || !strings.Contains(stderr, c.want) {
			t.Errorf("%s: status %d, %s%s", c.want, result, stdout, stderr)
		}
	}
}
