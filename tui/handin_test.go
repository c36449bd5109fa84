package tui

import (
	"archive/zip"
	"strings"
	"testing"
)

const (
	lastWeek = "gentzen proof 1\nlogic: lk\nsequent: q |- q\nexercise: 1a\nproof\nid L1 R1\nend\n"
	thisWeek = "gentzen sheet 2\ntitle: Week 2\nlogic: lj\n" +
		"points: 1.5\nexercise 1a: p -> p\npoints: 2\nexercise 1b: p |- p\n"
)

func (d *driver) solveIdentity() *driver {
	return d.keys("enter").implies().keys("1", "enter").click("id").wait().sees("Proved")
}

func TestLastWeeksFileIsNotInTheWay(t *testing.T) {
	t.Chdir(t.TempDir())
	write(t, "1a.proof", lastWeek)
	write(t, "week2.sheet", thisWeek)
	opened(t, "week2.sheet", Config{}).sees("not begun", "0 of 3.5 points").solveIdentity()
	if contents(t, "1a.proof") != lastWeek || !strings.Contains(contents(t, "1a-week-2.proof"), "impR") {
		t.Fatal("the two weeks' answers are not side by side")
	}
	opened(t, "week2.sheet", Config{}).sees("1 of 2 done, 1.5 of 3.5 points").keys("enter").wait().sees("→R")
}

func TestTheHandInShowsTheMarksAndHasOnlyThisSheetsAnswers(t *testing.T) {
	t.Chdir(t.TempDir())
	write(t, "1a.proof", lastWeek)
	write(t, "week2.sheet", thisWeek)
	d := opened(t, "week2.sheet", Config{}).keys("h").wait().keys("enter").sees("nothing to hand in").keys("esc")
	d.solveIdentity().keys("N").wait().keys("h").wait().sees("Hand in: 1.5 of 3.5 points", "1.5 of 1.5", "not begun")
	d.keys("enter", "enter").sees("Wrote")
	archive, err := zip.OpenReader("week2.zip")
	if err != nil {
		t.Fatal(err)
	}
	defer archive.Close()
	if len(archive.File) != 1 || archive.File[0].Name != "1a-week-2.proof" {
		t.Errorf("the zip has %d files, the first being %s", len(archive.File), archive.File[0].Name)
	}
}

func TestAnIndividualSheetAsksOnceWhoseItIs(t *testing.T) {
	t.Chdir(t.TempDir())
	write(t, "week2.sheet", thisWeek+"individual: yes\n")
	d := opened(t, "week2.sheet", Config{}).sees("Your identifier").lacks("1a").keys("esc").lacks("1a")
	d.keys("enter", "enter").sees("type the one").keys("s1042", "enter").wait().sees("for s1042").solveIdentity()
	if text := contents(t, "1a.proof"); !strings.Contains(text, "student: s1042\n") {
		t.Fatalf("the file has %q", text)
	}
	opened(t, "week2.sheet", Config{}).sees("for s1042", "1 of 2 done")
	opened(t, "1a.proof", Config{}).sees("practice").keys("A").sees("turned off")
	opened(t, "week2.sheet", Config{Student: "s7"}).sees("for s7").lacks("Your identifier")
}

func TestAnExportGivesNoCountermodelAway(t *testing.T) {
	t.Chdir(t.TempDir())
	write(t, "week.sheet", "gentzen sheet 1\nexercise 1a: p |- q\n")
	opened(t, "week.sheet", Config{}).keys("enter").wait().keys("e").wait().sees("(open)").lacks("Refuted")
	drive(t, Config{}).small().keys("p |- q", "enter").wait().keys("e").wait().sees("Refuted by this countermodel")
}
