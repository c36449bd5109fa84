package main

import (
	"archive/zip"
	"bytes"
	"errors"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/gentzen/gentzen/prover/prooffile"
	"github.com/gentzen/gentzen/prover/sheet"
)

const (
	weekSheet = "gentzen sheet 2\ntitle: Week 1\nlogic: lj\npoints: 1.5\nexercise swap: p & q |- q & p\n" +
		"points: 2\nexercise middle: p | ~p\n"
	swapHead       = "gentzen proof 1\nlogic: lj\nsequent: p & q |- q & p\nproof\n"
	swapProof      = swapHead + "  andL L1\n  andR R1\n    id L2 R1\n    id L1 R1\nend\n"
	swapUnfinished = swapHead + "  andL L1\n  open\nend\n"
	middleModel    = "gentzen proof 1\nlogic: lj\nsequent: p | ~p\nproof\n  open\n" +
		"countermodel\n  | w0:\n  | w1 after w0: p\nend\n"
	lastWeeksProof = "gentzen proof 1\nlogic: lj\nsequent: p |- p\nexercise: swap\nproof\n  id L1 R1\nend\n"
)

// A fileSet gives each path its content.
type fileSet map[string]string

func (files fileSet) zipped(t testing.TB) string {
	var data bytes.Buffer
	archive := zip.NewWriter(&data)
	files.addTo(t, archive)
	err := archive.Close()
	if err != nil {
		t.Fatal(err)
	}
	return data.String()
}

func (files fileSet) addTo(t testing.TB, archive *zip.Writer) {
	for _, name := range slices.Sorted(maps.Keys(files)) {
		file, err := archive.Create(name)
		if err == nil {
			_, err = file.Write([]byte(files[name]))
		}
		if err != nil {
			t.Fatal(err)
		}
	}
}

func (files fileSet) write(t testing.TB, folder string) {
	for name, content := range files {
		path := filepath.Join(folder, name)
		err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o700), os.WriteFile(path, []byte(content), 0o600))
		if err != nil {
			t.Fatal(err)
		}
	}
}

func (files fileSet) under(folder string) fileSet {
	moved := fileSet{}
	for name, content := range files {
		moved[folder+"/"+name] = content
	}
	return moved
}

// inCourse moves the test to a new folder, with week.sheet and the files in it.
func inCourse(t testing.TB, files fileSet) {
	t.Chdir(t.TempDir())
	fileSet{"week.sheet": weekSheet}.write(t, ".")
	files.write(t, ".")
}

type gradeReport struct {
	Layout     string
	Students   []gradedStudent
	PassedOver []passedOverFile `json:"passed_over"`
	Identical  []struct{ Students []string }
}

type gradedStudent struct {
	Student, ID string
	Solved      int
	Points      float64
	Late        bool
	Marks       []struct{ Exercise, Status, File, Detail string }
	PassedOver  []passedOverFile `json:"passed_over"`
	Notes       []string
}

type passedOverFile struct{ File, Reason string }

func grade(t testing.TB, args ...string) (stdout, stderr string) {
	t.Helper()
	stdout, stderr, result := gentzen(t, append([]string{"grade", "week.sheet"}, args...)...)
	if result != found {
		t.Fatalf("status %d: %s", result, stderr)
	}
	return stdout, stderr
}

func gradeAsJSON(t testing.TB, args ...string) (gradeReport, string) {
	t.Helper()
	stdout, stderr := grade(t, append(args, "--format", "json")...)
	return decode[gradeReport](t, stdout), stderr
}

func (r gradeReport) points() map[string]float64 {
	points := map[string]float64{}
	for _, student := range r.Students {
		points[student.Student] = student.Points
	}
	return points
}

func wantWords(t testing.TB, text string, wanted ...string) {
	t.Helper()
	for _, words := range wanted {
		if !strings.Contains(text, words) {
			t.Errorf("expected %q in:\n%.3000s", words, text)
		}
	}
}

func parseSheet(t testing.TB, text string) sheet.Sheet {
	s, err := sheet.Parse(text)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

// solutions has the prover do a student's variant of a sheet. It leaves out the exercises that have no proof.
func solutions(t testing.TB, s sheet.Sheet, identifier string) fileSet {
	files := fileSet{}
	for _, e := range s.For(identifier).Exercises {
		proof := e.Start.Finish(t.Context(), "").Proof
		if proof == nil || proof.Root().OpenGoals() > 0 {
			continue
		}
		data, err := prooffile.File{Proof: proof, Exercise: e.Name, Student: identifier}.Encode(t.Context())
		if err != nil {
			t.Fatal(err)
		}
		files[e.Name+".proof"] = string(data)
	}
	return files
}
