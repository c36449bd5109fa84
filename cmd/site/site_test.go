package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestAFolderThatIsNoSiteIsLeftAlone(t *testing.T) {
	index := filepath.Join(t.TempDir(), indexFile)
	must(t, writeFile(index, []byte("my home page")))
	if err := build(filepath.Dir(index)); err == nil || !strings.Contains(err.Error(), "no earlier site") {
		t.Errorf("got %v", err)
	}
	if text, _ := os.ReadFile(index); string(text) != "my home page" {
		t.Errorf("the index became %q", text)
	}
}

func TestBuildingAgainKeepsTheTeachersFiles(t *testing.T) {
	folder := t.TempDir()
	must(t, ownFiles().write(folder))
	for _, name := range []string{courseFile, "course/week1.sheet", "notes.pdf", "app/tab.js"} {
		must(t, writeFile(filepath.Join(folder, name), []byte("changed")))
	}
	must(t, checkFolder(folder))
	must(t, ownFiles().write(folder))
	for name, stays := range map[string]bool{
		courseFile: true, "course/week1.sheet": true, "notes.pdf": true, "app/tab.js": false,
	} {
		if text, _ := os.ReadFile(filepath.Join(folder, name)); (string(text) == "changed") != stays {
			t.Errorf("%s has %.20q", name, text)
		}
	}
}

func TestPackagesAreLockedByHashAndNotByAddress(t *testing.T) {
	lock, err := npmProject.ReadFile("npm/package-lock.json")
	must(t, err)
	packages, hashes := strings.Count(string(lock), `"node_modules/`), strings.Count(string(lock), `"integrity"`)
	if packages == 0 || hashes != packages || strings.Contains(string(lock), `"resolved"`) {
		t.Errorf("%d packages have %d hashes, or one has an address:\n%s", packages, hashes, lock)
	}
}
