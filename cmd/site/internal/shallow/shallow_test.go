package shallow

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/gentzen/gentzen/testdata/fixture"
)

func built(t *testing.T, linkerFlags string) []byte {
	t.Helper()
	fixture.SkipIfShort(t, "builds for WebAssembly")
	path := filepath.Join(t.TempDir(), "recurse.wasm")
	build := exec.Command("go", "build", "-ldflags="+linkerFlags, "-o", path, "./testdata/recurse")
	build.Env = append(os.Environ(), "GOOS=js", "GOARCH=wasm")
	said, err := build.CombinedOutput()
	if err != nil {
		t.Fatalf("%v: %s", err, said)
	}
	program, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return program
}

// output runs a program under Node, whose stack is as large as Chromium's.
func output(t *testing.T, program []byte) string {
	t.Helper()
	goRoot, err := exec.Command("go", "env", "GOROOT").Output()
	if err != nil {
		t.Fatal(err)
	}
	path := filepath.Join(t.TempDir(), "recurse.wasm")
	err = os.WriteFile(path, program, 0o600)
	if err != nil {
		t.Fatal(err)
	}
	loader := filepath.Join(strings.TrimSpace(string(goRoot)), "lib", "wasm", "wasm_exec_node.js")
	run := exec.CommandContext(t.Context(), "node", loader, path)
	run.Env = []string{}            // the loader has little room for it
	said, _ := run.CombinedOutput() // a failure shows in what is said
	return string(said)
}

func TestDeepRecursionSurvivesOnlyWithGuards(t *testing.T) {
	_, err := exec.LookPath("node")
	if err != nil {
		t.Skip("Node is not installed")
	}
	program := built(t, "")
	if !strings.Contains(output(t, program), "Maximum call stack size exceeded") {
		t.Error("the program survives without guards, so they may no longer be needed")
	}
	guarded, err := Guard(program)
	if err != nil {
		t.Fatal(err)
	}
	said := output(t, guarded)
	if said != "5000050000 5000050000\n" {
		t.Errorf("the guarded program said %.500s", said)
	}
}

func TestWhatCannotBeGuardedIsRefused(t *testing.T) {
	stripped := built(t, "-s")
	for want, program := range map[string][]byte{
		"without -s": stripped, "cut short": stripped[:len(stripped)/2], "not WebAssembly": []byte("text"),
	} {
		_, err := Guard(program)
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("want %q, got %v", want, err)
		}
	}
}
