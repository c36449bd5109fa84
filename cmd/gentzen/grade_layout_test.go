package main

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"
)

const exportMetadata = `---
submission_11:
  :submitters:
  - :name: Student One
    :sid: '007'
    :email: student1@example.org
  :created_at: 2026-01-05 10:00:00.000000000 Z
submission_12:
  :submitters:
  - :name: Студент Два
    :sid: 2
  - :name: Student Three
    :sid:
    :email: student3@example.org
submission_9:
  :submitters:
  - :name: Student One
    :sid: '007'
`

func TestEachLayoutIsReadZippedOrNot(t *testing.T) {
	both := fileSet{"swap.proof": swapProof, "middle.proof": middleModel}.zipped(t)
	pasted := "<!DOCTYPE html><html><body><p>Here it is:</p><p>" +
		strings.NewReplacer("\n", "<br>", "&", "&amp;", "  ", "&nbsp; ").Replace(swapProof) + "</p></body></html>"
	for _, c := range []struct {
		name, layout, note string
		files              fileSet
		want               map[string]float64
	}{
		{"moodle", "moodle", "a Moodle download: 3 students", fileSet{
			"Student One_11_assignsubmission_file/middle.proof":          middleModel,
			"Student One_11_assignsubmission_onlinetext/onlinetext.html": pasted,
			"Student One_12_assignsubmission_file_/week.zip":             both,
			"Студент_Два_13_assignsubmission_file/a/b/c/d/answer.txt":    swapProof,
		}, map[string]float64{"Student One (11)": 3.5, "Student One (12)": 3.5, "Студент_Два": 1.5}},
		{"flat moodle", "moodle", "a Moodle download: 3 students", fileSet{
			"Student One_11_assignsubmission_file_middle.proof":          middleModel,
			"Student One_11_assignsubmission_onlinetext_onlinetext.html": pasted,
			"Student Two_12_assignsubmission_file_week_1_2_a.zip":        both,
			"by mail/swap.proof": swapProof,
		}, map[string]float64{"Student One": 3.5, "Student Two": 3.5, "by mail": 1.5}},
		{"canvas", "canvas", "twostudent: Canvas says LATE", fileSet{
			"onestudent_101_999_swap.proof":        swapUnfinished,
			"onestudent_101_1000_swap-1.proof":     swapProof,
			"onestudent_101_998_middle.proof":      middleModel,
			"onestudent_103_text.html":             pasted,
			"twostudent_LATE_102_1002_week_01.zip": both,
		}, map[string]float64{"onestudent (101)": 3.5, "onestudent (103)": 1.5, "twostudent": 3.5}},
		{"gradescope", "gradescope", "a Gradescope export: 4 students", fileSet{
			"submission_metadata.yml":    exportMetadata,
			"submission_9/swap.proof":    swapProof,
			"submission_11/swap.proof":   swapUnfinished,
			"submission_11/middle.proof": middleModel,
			"submission_12/week.zip":     both,
			"submission_13/swap.proof":   swapProof,
		}.under("assignment_5_export"),
			map[string]float64{"Student One": 2, "Студент Два": 3.5, "Student Three": 3.5, "submission_13": 1.5}},
		{"gradescope without names", "gradescope", "cannot read submission_metadata.yml", fileSet{
			"submission_1/swap.proof": swapProof, "submission_2/middle.proof": middleModel,
		}, map[string]float64{"submission_1": 1.5, "submission_2": 2}},
		{"folders and zips", "folders", "passed over loose.proof: it is in no student's folder", fileSet{
			"student1/week.zip": both, "student2.ZIP": both, "student3/swap.proof": swapProof, "loose.proof": swapProof,
			"__MACOSX/student3/._swap.proof": "\x00\x05",
		}, map[string]float64{"student1": 3.5, "student2": 3.5, "student3": 1.5}},
		{"one student", "single", "the work of one student", fileSet{
			"swap.proof": swapProof, "middle.proof": middleModel,
		}, map[string]float64{"in": 3.5}},
	} {
		t.Run(c.name, func(t *testing.T) {
			inCourse(t, fileSet{"in.zip": c.files.zipped(t), "wrapped/in.zip": c.files.under("folder").zipped(t)})
			c.files.write(t, "in")
			for _, path := range []string{"in", "in.zip", "wrapped/in.zip"} {
				report, notes := gradeAsJSON(t, path)
				if report.Layout != c.layout || !maps.Equal(report.points(), c.want) {
					t.Errorf("%s: %s, %v\n%s", path, report.Layout, report.points(), notes)
				}
				wantWords(t, strings.ReplaceAll(notes, "folder/", ""), c.note)
			}
		})
	}
}

func TestAnEarlierAndBetterSubmissionIsPointedOut(t *testing.T) {
	inCourse(t, fileSet{
		"in/onestudent_101_7_week.zip":          fileSet{"swap.proof": swapProof, "m.proof": middleModel}.zipped(t),
		"in/onestudent_LATE_101_8_swap-1.proof": swapUnfinished,
		"in/onestudent_LATE_101_9_swap-2.proof": lastWeeksProof,
	})
	table, notes := grade(t, "in")
	wantWords(t, table, "unfinished  swap-1.proof", "1 open goal (LATE)", "1 of 2, 2 of 3.5 points (LATE)")
	wantWords(t, notes,
		"passed over week.zip/swap.proof: the later swap-1.proof counts for swap, though this one was better",
		"passed over swap-2.proof: swap-1.proof counts for swap; this one is marked “other sequent”: it is about p ⊢ p")
}

func TestAClassIsNeverOneStudentWithoutAWord(t *testing.T) {
	canvas := fileSet{"onestudent_1_11_swap.proof": swapProof, "twostudent_2_12_middle.proof": middleModel}
	inCourse(t, fileSet{
		"downloads/submissions.zip": canvas.zipped(t),
		"outer/class/a/swap.proof":  swapProof, "outer/class/b/middle.proof": middleModel,
	})
	report, notes := gradeAsJSON(t, "downloads")
	if report.Students[0].Solved != 0 {
		t.Errorf("got %+v", report)
	}
	wantWords(t, notes, "it is a Canvas download of several students: mark it on its own")
	_, notes = grade(t, "outer")
	wantWords(t, notes, "all of class/ is taken for one student's work")
}

func TestWhatCannotBeMarkedIsRefusedWithAReason(t *testing.T) {
	class := fileSet{"one_1_11_a.proof": swapProof, "two_2_12_a.proof": swapProof}.zipped(t)
	inCourse(t, fileSet{
		"cut.zip": class[:len(class)-30], "page.zip": "<html>Sign in</html>", "class.rar": "Rar!\x1a\x07\x00",
		"empty/.keep": "", "class.zip": class, "in/student1/swap.proof": swapProof, "list.csv": "size,age\nx,y\n",
	})
	for args, want := range map[string]string{
		"cut.zip": "damaged or incomplete zip", "page.zip": "damaged or incomplete zip", "class.rar": "a RAR archive",
		"empty": "has no hand-ins", "absent": "cannot read absent",
		"class.zip -o class.zip":           "would destroy the hand-ins",
		"in -o week.sheet":                 "would destroy the sheet",
		"in --roster list.csv -o list.csv": "would destroy the roster",
		"in --roster list.csv":             "expected Moodle's grading worksheet",
		"in --roster absent.csv":           "cannot use the roster absent.csv",
		"in --column 12":                   "give --roster too",
		"in --feedback-dir in/feedback":    "name a folder outside",
	} {
		stdout, stderr, result := gentzen(t, append([]string{"grade", "week.sheet"}, strings.Fields(args)...)...)
		if result != badInput || stdout != "" || !strings.Contains(stderr, want) {
			t.Errorf("%s: status %d, %s", args, result, stderr)
		}
	}
}

func TestCanvassNamesAreReadAsCanvasWritesThem(t *testing.T) {
	pasted := "<p>" + strings.ReplaceAll(swapProof, "\n", "<br>") + "</p>"
	for _, c := range []struct {
		files fileSet
		want  []string
	}{
		{fileSet{
			"anon_aB3dE_7001_swap.proof": swapProof, "anon_aB3dE_7002_middle.proof": middleModel,
			"LATE_anon_Ab3De_7003_1_2_a.proof": middleModel, "anon_12345_text.html": pasted,
		}, []string{"anon_12345 12345 1.5", "anon_Ab3De Ab3De 2", "anon_aB3dE aB3dE 3.5"}},
		{fileSet{
			"student_1_101_7001_a.proof": swapProof, "student_2_102_7002_a.proof": middleModel,
			"student_3_103_text.html": pasted,
		}, []string{"student_1 101 1.5", "student_2 102 2", "student_3 103 1.5"}},
		{fileSet{
			"one_101_7001_a.proof": swapProof, "two_102_7002_2026_01_a.proof": swapProof,
			"class_2026_103_7003_a.proof": swapProof, "class_2026_103_7004_1_a.proof": middleModel,
			"four_104_7005_text.html": pasted,
		}, []string{"class_2026 103 3.5", "four 104 1.5", "one 101 1.5", "two 102 1.5"}},
	} {
		inCourse(t, c.files.under("in"))
		report, notes := gradeAsJSON(t, "in")
		var got []string
		for _, student := range report.Students {
			got = append(got, fmt.Sprint(student.Student, " ", student.ID, " ", student.Points))
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("got %q\n%s", got, notes)
		}
	}
}

func TestPhotosBesideAProofAreNoClass(t *testing.T) {
	photos := fileSet{"IMG_20261201_101500_123.jpg": "\xff\xd8\xff", "pxl_20261202_101500_124.heic": "\x00"}
	for _, work := range []fileSet{maps.Clone(photos), photos.under("photos"), {"notes_1_2_a.txt": "words"}} {
		work["swap.proof"] = swapProof
		inCourse(t, fileSet{"student1.zip": work.zipped(t), "canvas/one_101_7001_w.zip": work.zipped(t)})
		work.write(t, "folders/student1")
		work.write(t, "moodle/Student One_11_assignsubmission_file")
		for _, path := range []string{"student1.zip", "canvas", "folders", "moodle"} {
			if report, notes := gradeAsJSON(t, path); len(report.Students) != 1 || report.Students[0].Points != 1.5 {
				t.Errorf("%s: %s", path, notes)
			}
		}
		results, _ := grade(t, "folders/student1", "--format", "gradescope")
		wantWords(t, results, `{"score":1.5,`)
	}
}

func TestACourseSystemsStudentMayNameFilesAsCanvasDoes(t *testing.T) {
	const folder = "in/Student One_11_assignsubmission_file"
	inCourse(t, fileSet{"ex_1_1_a.proof": swapProof, "sheet_2_1_b.proof": middleModel}.under(folder))
	table, _ := grade(t, "in")
	results, _ := grade(t, folder, "--format", "gradescope")
	wantWords(t, table+results, "3.5 of 3.5 points", `{"score":3.5,`)
}
