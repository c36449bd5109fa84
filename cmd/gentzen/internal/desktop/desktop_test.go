package desktop

import (
	"os"
	"path/filepath"
	"testing"
)

func TestTheWorkFolderIsOneThatKeepsWork(t *testing.T) {
	disk := t.TempDir()
	at := func(path string) string { return filepath.Join(disk, filepath.FromSlash(path)) }
	for _, folder := range []string{"Temp/zip", "Temperate", "Windows/System32", "unpacked", "course work"} {
		err := os.MkdirAll(at(folder), 0o700)
		if err != nil {
			t.Fatal(err)
		}
	}
	window := Window{Documents: at("Documents"), Unfit: []string{at("Temp"), at("Windows"), ""}}
	for _, c := range []struct {
		name, from string
		args       []string
		want       string
	}{
		{"a double click", "unpacked", nil, "unpacked"},
		{"a name that only begins alike", "Temperate", nil, "Temperate"},
		{"from inside the zip", "Temp/zip", nil, "Documents/gentzen"},
		{"from the start menu", "Windows/System32", nil, "Documents/gentzen"},
		{"a dropped file", "Windows/System32", []string{at("course work/1.sheet")}, "course work"},
		{"an attachment", "Windows/System32", []string{at("Temp/1.sheet")}, "Documents/gentzen"},
		{"a file where nothing can be written", "unpacked", []string{at("gone/1.sheet")}, "unpacked"},
		{"a relative path", "Temp/zip", []string{"1.sheet"}, "Temp/zip"},
	} {
		t.Run(c.name, func(t *testing.T) {
			t.Chdir(at(c.from))
			err := window.EnterWorkFolder(c.args)
			here, _ := os.Stat(".")
			wanted, _ := os.Stat(at(c.want))
			if err != nil || !os.SameFile(here, wanted) {
				present, _ := os.Getwd()
				t.Errorf("in %s, want %s: %v", present, c.want, err)
			}
			left, _ := os.ReadDir(".")
			if len(left) > 0 {
				t.Errorf("it left %v", left)
			}
		})
	}
}
