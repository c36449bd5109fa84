package page

import (
	"context"
	"io/fs"
	"maps"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/gentzen/gentzen/prover/source"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/tui/internal/host"
)

type memory map[string]string

func (m memory) Get(key string) (string, bool) { value, exists := m[key]; return value, exists }
func (m memory) Set(key, value string)         { m[key] = value }
func (m memory) Remove(key string)             { delete(m, key) }
func (m memory) Keys() []string                { return slices.Sorted(maps.Keys(m)) }
func (memory) Hold(string)                     {}
func (memory) IsHeldElsewhere(string) bool     { return false }

func courseOf(settings string) (Course, error) {
	return LoadCourse(fstest.MapFS{
		"course/course.toml": {Data: []byte(settings)},
		"course/one.sheet":   {Data: []byte("gentzen sheet 2\r\ntitle: Week one\r\n")},
	}.ReadFile)
}

func TestAMistakeInACourseIsNamed(t *testing.T) {
	for settings, complaint := range map[string]string{
		`files = ["two.sheet"]`:    "cannot read two.sheet",
		`files = ["../index.seq"]`: "no name of a file inside",
		`file = []`:                "line 1",
		`feedback = "some"`:        "expected full, asked or none",
		`calculus = "ours.toml"`:   "cannot read ours.toml",
	} {
		if _, err := courseOf(settings); err == nil || !strings.Contains(err.Error(), complaint) {
			t.Errorf("%s: got %v", settings, err)
		}
	}
}

func TestFiles(t *testing.T) {
	course, err := courseOf(`files = ["one.sheet"]`)
	if err != nil || course.Files[0].Title != "Week one" {
		t.Fatalf("got %v and %v", course.Files, err)
	}
	var downloads []string
	files := NewFiles(memory{}, course, func(name string, _ []byte) { downloads = append(downloads, name) })
	proof := []byte("gentzen proof 1\n")
	_ = files.Write("work/../a.proof", proof)
	_ = files.Write("a.tex", []byte(`\documentclass`))
	_ = files.WriteQuietly(files.Absolute("work/b.proof"), proof)
	if err := files.Write("course/one.sheet", proof); err == nil {
		t.Error("a course's file was overwritten")
	}
	if same, _ := files.Add("a.proof", string(proof)); same != "a.proof" {
		t.Errorf("the same file became %s", same)
	}
	files.Add("a.proof", "another")
	if !slices.Equal(downloads, []string{"a.proof", "a.tex"}) {
		t.Errorf("the downloads are %v", downloads)
	}
	var stored []string
	_ = fs.WalkDir(files.Folder(""), ".", func(path string, _ fs.DirEntry, err error) error {
		stored = append(stored, path)
		return err
	})
	if got := strings.Join(stored, " "); got != ". a-2.proof a.proof course course/one.sheet work work/b.proof" {
		t.Errorf("the files are %s", got)
	}
}

func TestWorkThatIsSetAsideOutlivesLaterWrites(t *testing.T) {
	ctx, state := context.Background(), NewStateStore(memory{}, host.WallClock{})
	problem, _ := source.Source{Text: "p |- p"}.Load(ctx, sequent.LK)
	overtaken := state.Autosave(nil)
	_ = state.Autosave(&host.Work{File: problem.File, Origin: host.Origin{Path: "a.proof"}})(ctx)
	_ = overtaken(ctx)
	if own := state.OldAutosaves(); own != nil {
		t.Errorf("a tab is offered the work that it shows: %v", own)
	}
	state.SetAside()
	_ = state.Autosave(nil)(ctx)
	left := state.OldAutosaves()
	if len(left) != 1 || !strings.Contains(left[0].Text, "p |- p") || left[0].Origin.Path != "a.proof" {
		t.Errorf("got %v", left)
	}
}
