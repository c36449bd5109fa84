// Releasefiles writes what a release's archives hold beside the binary: the completions, the man page and the notices.
// goreleaser runs it at the top of the repository, with the folder to write to and the version.
package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

const program = "./cmd/gentzen"

func main() {
	if len(os.Args) != 3 {
		fmt.Fprintln(os.Stderr, "usage: releasefiles FOLDER VERSION")
		os.Exit(2)
	}
	err := writeAll(os.Args[1], os.Args[2])
	if err != nil {
		fmt.Fprintln(os.Stderr, "releasefiles:", err)
		os.Exit(1)
	}
}

func writeAll(folder, version string) error {
	printedBy := map[string][]string{
		"completions/gentzen.bash": {"completion", "bash"},
		"completions/_gentzen":     {"completion", "zsh"},
		"completions/gentzen.fish": {"completion", "fish"},
		"completions/gentzen.ps1":  {"completion", "powershell"},
		"gentzen.1":                {"man-page"},
	}
	runProgram := []string{"run", "-trimpath", "-ldflags=-X main.releaseVersion=" + version, program}
	for name, args := range printedBy {
		text, err := goTool(nil, append(runProgram, args...)...)
		if err == nil {
			err = write(filepath.Join(folder, name), text)
		}
		if err != nil {
			return err
		}
	}
	text, err := notices(program)
	if err != nil {
		return err
	}
	return write(filepath.Join(folder, "NOTICES.txt"), text)
}

func write(path, text string) error {
	err := os.MkdirAll(filepath.Dir(path), 0o755)
	if err != nil {
		return err
	}
	return os.WriteFile(path, []byte(text), 0o644)
}

// goTool returns what the go command prints, with env added to its environment.
func goTool(env []string, args ...string) (string, error) {
	command := exec.Command("go", args...)
	command.Env, command.Stderr = append(append(os.Environ(), "CGO_ENABLED=0"), env...), os.Stderr
	out, err := command.Output()
	if err != nil {
		return "", fmt.Errorf("go %s: %w", strings.Join(args, " "), err)
	}
	return string(out), nil
}
