package main

import (
	"encoding/csv"
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/gentzen/gentzen/testdata/fixture"
)

// The first exercise has few variants, so that a copy often fits by chance.
const classSheet = individualSheet + "exercise three: p |- p | p\n"

// A team is who hand in together. In most layouts it has one member.
type team struct {
	number  int
	members []int
	files   fileSet
	// earned counts the proofs that were written for the team's own variant.
	earned int
	// isHonest says that no file is another's, or lacks its student: line.
	isHonest bool
}

func identifierOf(student int) string { return fmt.Sprint("s", 5000+student) }
func nameOf(student int) string       { return fmt.Sprint("Student ", student) }

// A classLayout arranges hand-ins as one course system does.
type classLayout struct {
	name     string
	hasTeams bool
	// path gives a file its place, and shown is what the notes call a member of the team.
	path  func(t team, upload int, file string) string
	shown func(t team, student int) string
	// header and row make the roster, whose last column but one is for the grade. An anonymous layout has none.
	header string
	row    func(t team, student int) string
}

func classLayouts() []classLayout {
	name := func(_ team, student int) string { return nameOf(student) }
	const worksheet, list = "Identifier,Full name,ID number,Status,Grade,Maximum grade", "name,id,grade,remark"
	worksheetRow := func(_ team, s int) string {
		return fmt.Sprintf("Participant %d,%s,%s,Submitted,,3", s, nameOf(s), identifierOf(s))
	}
	listRow := func(_ team, s int) string { return nameOf(s) + "," + identifierOf(s) + ",," }
	groupOf := func(t team) string {
		if t.number == 1 {
			return "Default group"
		}
		return fmt.Sprint("Group ", t.number)
	}
	moodle := func(separator string) func(team, int, string) string {
		return func(t team, _ int, file string) string {
			return fmt.Sprintf("%s_%d_assignsubmission_file%s%s", nameOf(t.members[0]), t.members[0], separator, file)
		}
	}
	return []classLayout{
		{"moodle", false, moodle("/"), name, worksheet, worksheetRow},
		{"flat moodle", false, moodle("_"), name, worksheet, worksheetRow},
		{"moodle groups", true, func(t team, _ int, file string) string {
			folder := strings.Replace(fmt.Sprint(groupOf(t), "_", t.number), "group_1", "group", 1)
			return folder + "_assignsubmission_file/" + file
		}, func(t team, _ int) string { return groupOf(t) },
			"Identifier,Full name,ID number,Group,Grade,Maximum grade", func(t team, s int) string {
				return strings.Replace(worksheetRow(t, s), "Submitted", groupOf(t), 1)
			}},
		{"canvas", false, func(t team, upload int, file string) string {
			return fmt.Sprintf("student_%d%s_%d_%d_%s", t.number, []string{"", "_LATE"}[t.number%2], 300+t.number, upload, file)
		}, func(t team, _ int) string { return fmt.Sprint("student_", t.number) },
			"LastName,FirstName,ID,SIS User ID,Week (5),Current Score", func(t team, s int) string {
				return fmt.Sprintf("Student,%d,%d,%s,,", s, 300+t.number, identifierOf(s))
			}},
		{"anonymous canvas", false, func(t team, upload int, file string) string {
			return fmt.Sprintf("%sanon_aB%03d_%d_%s", []string{"", "LATE_"}[t.number%2], t.number, upload, file)
		}, func(t team, _ int) string { return fmt.Sprintf("anon_aB%03d", t.number) }, "", nil},
		{"gradescope", true, func(t team, _ int, file string) string {
			return fmt.Sprintf("submission_%d/%s", t.number, file)
		}, name, list, listRow},
		{"folders", false, func(t team, _ int, file string) string {
			return identifierOf(t.members[0]) + "/" + file
		}, func(_ team, s int) string { return identifierOf(s) }, list, listRow},
	}
}

func randomTeams(random *rand.Rand, solved []fileSet, hasTeams bool) (teams []team) {
	for student := 1; student < len(solved); {
		t := team{number: len(teams) + 1}
		for ; student < len(solved) && (t.members == nil || hasTeams && random.IntN(2) == 0); student++ {
			t.members = append(t.members, student)
		}
		teams = append(teams, t)
	}
	// Every third team works alone, and the others may copy from those.
	for i := range teams {
		friend := teams[random.IntN((len(teams)+2)/3)*3].members[0]
		teams[i].work(random, solved, friend, i%3 != 0)
	}
	return teams
}

func (t *team) work(random *rand.Rand, solved []fileSet, friend int, mayCopy bool) {
	own := t.members[0]
	t.files, t.isHonest = fileSet{}, true
	for i, name := range slices.Sorted(maps.Keys(solved[own])) {
		way, copied := random.IntN(3), fileSet{name: solved[friend][name]}
		if mayCopy {
			way = random.IntN(8)
		}
		switch {
		case way == 0 && i > 0:
		case way == 1:
			t.files[name] = stubOf(solved[own][name])
		case way <= 3:
			t.files[name], t.earned = solved[own][name], t.earned+1
		case way == 4:
			maps.Copy(t.files, copied)
		case way == 5:
			maps.Copy(t.files, withoutStudentLines(copied))
		default:
			maps.Copy(t.files, asIfBy(identifierOf(own), copied))
			// Where the two have one variant, nothing tells the copy from the student's own proof.
			if stubOf(t.files[name]) == stubOf(solved[own][name]) {
				t.earned++
			}
			if way == 7 {
				t.files["stub-"+name] = stubOf(solved[friend][name])
			}
		}
		t.isHonest = t.isHonest && way <= 3
	}
	for _, stray := range []string{"IMG_20261201_101500_123.jpg", "VID_20261202_101500_124.mp4", "notes.txt"} {
		if random.IntN(3) == 0 {
			t.files[stray] = "no proof"
		}
	}
}

func (l classLayout) course(t *testing.T, teams []team) fileSet {
	class, roster, metadata, upload := fileSet{}, l.header+"\n", "", 7000
	for _, team := range teams {
		for _, name := range slices.Sorted(maps.Keys(team.files)) {
			upload++
			class[l.path(team, upload, name)] = team.files[name]
		}
		metadata += fmt.Sprintf("submission_%d:\n  :submitters:\n", team.number)
		for _, student := range team.members {
			metadata += fmt.Sprintf("  - :name: %s\n    :sid: %s\n", nameOf(student), identifierOf(student))
			if l.row != nil {
				roster += l.row(team, student) + "\n"
			}
		}
	}
	if l.name == "gradescope" {
		class["submission_metadata.yml"] = metadata
	}
	return fileSet{"week.sheet": classSheet, "class.zip": class.zipped(t), "roster.csv": roster}
}

// enteredGrades returns the grade of each row of the roster, in order.
func enteredGrades(t *testing.T) (grades []float64) {
	filled, _ := grade(t, "class.zip", "--roster", "roster.csv")
	rows, err := csv.NewReader(strings.NewReader(filled)).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	for _, row := range rows[1:] {
		points, err := strconv.ParseFloat(row[len(row)-2], 64)
		if err != nil {
			t.Fatalf("no grade in %q", row)
		}
		grades = append(grades, points)
	}
	return grades
}

func TestInARandomClassEachStudentGetsTheirOwnPointsOrANote(t *testing.T) {
	const students, classes = 24, 4
	s, solved := parseSheet(t, classSheet), make([]fileSet, students+1)
	for student := range solved {
		solved[student] = solutions(t, s, identifierOf(student))
	}
	for i, layout := range classLayouts() {
		for _, seed := range fixture.Seeds(t, classes) {
			t.Run(fmt.Sprint(layout.name, " ", seed), func(t *testing.T) {
				teams := randomTeams(rand.New(rand.NewPCG(uint64(seed), uint64(i))), solved, layout.hasTeams)
				inCourse(t, layout.course(t, teams))
				layout.checkMarks(t, teams)
			})
		}
	}
}

func (l classLayout) checkMarks(t *testing.T, teams []team) {
	report, _ := gradeAsJSON(t, "class.zip")
	var inOrder []float64
	for _, team := range teams {
		for _, student := range team.members {
			i := slices.IndexFunc(report.Students, func(s gradedStudent) bool { return s.Student == l.shown(team, student) })
			if i < 0 {
				t.Fatalf("%s is not among %v", l.shown(team, student), report.points())
			}
			// Notes on stray files are not among these, so they excuse no wrong mark.
			got := report.Students[i]
			if got.Points != float64(team.earned) && (team.isHonest || len(got.Notes) == 0) {
				t.Errorf("%d points were earned: %+v", team.earned, got)
			}
			inOrder = append(inOrder, got.Points)
		}
	}
	if l.row == nil {
		return
	}
	if entered := enteredGrades(t); !slices.Equal(entered, inOrder) {
		t.Errorf("without the roster the points are %v, and in it %v", inOrder, entered)
	}
}
