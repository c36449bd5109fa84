package main

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"os"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"

	"github.com/gentzen/gentzen/testdata/fixture"
)

// A mishap is one way to hand in the proof of swap.
type mishap struct {
	files fileSet
	// status is the mark for swap, and note is in what the teacher is told about the student.
	status, note string
}

func encryptedZip(t *testing.T) string {
	var data bytes.Buffer
	archive := zip.NewWriter(&data)
	_, err := archive.CreateHeader(&zip.FileHeader{Name: "answers.txt", Flags: 1})
	err = errors.Join(err, archive.Close())
	if err != nil {
		t.Fatal(err)
	}
	return data.String()
}

func mishaps(t *testing.T) []mishap {
	utf16, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(swapProof)
	nested := []string{fileSet{"swap.proof": swapProof}.zipped(t)}
	for i := range 3 {
		nested = append(nested, fileSet{"inner.zip": nested[i]}.zipped(t))
	}
	flipped := []byte(nested[0])
	flipped[50] ^= 0xff
	return []mishap{
		{fileSet{"swap.proof": swapProof}, "proved", ""},
		{fileSet{"SWAP.PROOF.txt": "\uFEFF" + strings.ReplaceAll(swapProof, "\n", "\r\n")}, "proved", ""},
		{fileSet{"Документ": utf16}, "proved", ""},
		{fileSet{"answer.pdf": swapProof}, "proved", ""},
		{fileSet{".proof": swapProof}, "proved", ""},
		{fileSet{"middle.proof": swapProof}, "proved", ""},
		{fileSet{"a/b/c/d/e/f/1.proof": swapProof}, "proved", ""},
		{fileSet{"all.txt": "Mine:\n" + lastWeeksProof + "and\n\uFEFF" + swapProof + "Thanks"}, "proved", "all.txt"},
		{fileSet{"ex_1_1_a.proof": swapProof, "ex_2_1_a.txt": ""}, "proved", "ex_2_1_a.txt: it is empty"},
		{fileSet{"submission_1/a": swapUnfinished, "submission_2/a": swapProof}, "proved", "submission_2/a counts"},
		{fileSet{"week.zip": nested[0]}, "proved", ""},
		{fileSet{"week": nested[2]}, "proved", ""},
		{fileSet{"w.zip": fileSet{"L\x94sung\\..\\..\\swap.proof": swapProof}.zipped(t)}, "proved", ""},
		{fileSet{"swap.proof": swapProof, "swap (1).proof": swapProof}, "proved", "counts for swap"},
		{fileSet{"swap.proof": lastWeeksProof, "new.proof": swapProof}, "proved", "passed over swap.proof"},
		{fileSet{"swap.proof": swapProof, "photo.jpg": "\xff\xd8\xff\xe0"}, "proved", "photo.jpg: it is a picture"},
		{fileSet{"swap.proof": lastWeeksProof, "z.proof": swapHead}, "damaged", "z.proof could not be checked"},
		{fileSet{"swap.proof": ""}, "damaged", "swap.proof could not be checked"},
		{fileSet{"swap.proof": swapUnfinished}, "unfinished", ""},
		{fileSet{"swap.proof": lastWeeksProof}, "other sequent", ""},
		{fileSet{"week.zip": string(flipped)}, "damaged", "week.zip/swap.proof could not be checked: it is damaged"},
		{fileSet{"week.zip": nested[0][:60]}, "missing", "week.zip: it is a damaged or incomplete zip"},
		{fileSet{"week.zip": nested[3]}, "missing", "limit of 3 zips within one another"},
		{fileSet{"week.zip": encryptedZip(t)}, "missing", "answers.txt: it is encrypted"},
		{fileSet{"week.rar": "Rar!\x1a\x07\x01"}, "missing", "week.rar: it is a RAR archive"},
		{fileSet{"week.7z": "7z\xbc\xaf\x27\x1c"}, "missing", "week.7z: it is a 7z archive"},
		{fileSet{"week.pdf": "%PDF-1.7\n"}, "missing", "week.pdf: it is a PDF"},
		{fileSet{"w.docx": fileSet{"[Content_Types].xml": ""}.zipped(t)}, "missing", "w.docx: it is an office"},
		{fileSet{"sorry\x1b[2J.txt": "I was ill."}, "missing", "holds no proof"},
		{fileSet{}, "missing", ""},
	}
}

func TestNobodysRightWorkInAClassOf200GoesUnmarkedAndUnmentioned(t *testing.T) {
	ways, class := mishaps(t), fileSet{}
	for i := range 200 {
		folder := fmt.Sprintf("Student %03d_%d_assignsubmission_file/", i, 1000+i)
		class[folder+"model.proof"] = middleModel
		for name, content := range ways[i%len(ways)].files {
			class[folder+name] = content
		}
	}
	inCourse(t, fileSet{"class.zip": class.zipped(t)})
	report, stderr := gradeAsJSON(t, "class.zip")
	if len(report.Students) != 200 || strings.Contains(stderr, "\x1b") {
		t.Fatalf("%d students, %q", len(report.Students), stderr)
	}
	for i, student := range report.Students {
		way, notes, accounted := ways[i%len(ways)], "", fmt.Sprint(student.Marks, student.PassedOver)
		for line := range strings.Lines(stderr) {
			if strings.HasPrefix(line, "note: "+student.Student+": ") {
				notes += line
			}
		}
		if student.Marks[0].Status != way.status || student.Marks[1].Status != "refuted" ||
			!strings.Contains(notes, way.note) || way.note == "" && notes != "" {
			t.Errorf("way %d: %+v\n%s", i%len(ways), student, notes)
		}
		for name := range way.files {
			wantWords(t, accounted, name)
		}
	}
	left, _ := os.ReadDir(".")
	if len(left) != 2 {
		t.Errorf("something was written out: %v", left)
	}
}

func TestALimitHitsOnlyItsStudent(t *testing.T) {
	fixture.SkipIfShort(t, "zips 80 MiB")
	many, large := fileSet{}, fileSet{}
	for i := range 5001 {
		many[fmt.Sprint(i)] = ""
	}
	filler := strings.Repeat("x", 1<<20)
	for i := range 65 {
		large[fmt.Sprint(i)] = filler
	}
	class := fileSet{
		"huge/a.txt": strings.Repeat(filler, 17), "large/a.zip": large.zipped(t), "many/a.zip": many.zipped(t),
		"pasted/a.txt": strings.Repeat("gentzen proof 1\n", 5001),
	}
	for _, student := range []string{"huge", "large", "many", "pasted", "plain"} {
		class[student+"/0.proof"] = swapProof
	}
	inCourse(t, fileSet{"class.zip": class.zipped(t)})
	report, notes := gradeAsJSON(t, "class.zip")
	for _, student := range report.Students {
		if student.Solved != 1 {
			t.Errorf("%s solved %d", student.Student, student.Solved)
		}
	}
	wantWords(t, notes, "5 students", "huge: passed over a.txt: it is larger than the limit of 16 MiB",
		"the limit of 64 MiB for one student", "many: passed over a.zip: it holds more files than the limit of 5000",
		"pasted: passed over a.txt: the limit of 5000 files")
}

func TestALinkToAnothersWorkIsNotFollowed(t *testing.T) {
	inCourse(t, fileSet{"in/student1/swap.proof": swapProof, "in/student2/middle.proof": middleModel})
	err := os.Symlink("../student1/swap.proof", "in/student2/swap.proof")
	if err != nil {
		t.Skip("this system makes no links")
	}
	table, _ := grade(t, "in", "--format", "csv")
	wantWords(t, table, "student2,swap,damaged,swap.proof,\"it is a link")
}

func TestTwoProofsOfASharedSequentCountForBothExercises(t *testing.T) {
	inCourse(t, fileSet{
		"in/student1/all.txt": swapProof + swapProof,
		"week.sheet": "gentzen sheet 1\nlogic: lj\nexercise a: p & q |- q & p\n" +
			"allow: cut\nexercise b: p & q |- q & p",
	})
	report, notes := gradeAsJSON(t, "in")
	if report.Students[0].Solved != 2 {
		t.Errorf("%+v\n%s", report, notes)
	}
}
