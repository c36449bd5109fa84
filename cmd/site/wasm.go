package main

import (
	"bytes"
	"compress/gzip"
	"embed"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/gentzen/gentzen/cmd/site/internal/shallow"
)

const (
	ourModule       = "github.com/gentzen/gentzen"
	explorerPackage = ourModule + "/cmd/site/explorer"
)

// missing has a folder for each module that does not build for GOOS=js, with the file that it lacks.
//
//go:embed all:_missing
var missing embed.FS

// A workspace is the path of the go.work that the go command runs with, always for a browser.
type workspace string

const noWorkspace workspace = "off"

func (w workspace) run(args ...string) (string, error) {
	command := exec.Command("go", args...)
	command.Env = append(os.Environ(), "GOOS=js", "GOARCH=wasm", "GOWORK="+string(w))
	return output(command)
}

func folderOf(module string) (string, error) {
	return noWorkspace.run("list", "-m", "-f", "{{.Dir}}", module)
}

// writeWorkspace writes a go.work that has our module, and completed copies of two others.
// A replace in go.mod would break go install, and Go takes no overlay for a file in the module cache.
func writeWorkspace(folder string) (workspace, error) {
	ours, err := folderOf(ourModule)
	if err != nil {
		return "", fmt.Errorf("run this in gentzen's source folder: %w", err)
	}
	version, err := noWorkspace.run("list", "-m", "-f", "{{.GoVersion}}", ourModule)
	if err != nil {
		return "", err
	}
	folder, err = filepath.Abs(folder)
	if err != nil {
		return "", err
	}
	text := fmt.Appendf(nil, "go %s\nuse %q\n", version, ours)
	for _, module := range []string{"github.com/charmbracelet/bubbletea", "github.com/atotto/clipboard"} {
		completed := filepath.Join(folder, path.Base(module))
		if err := copyCompleted(module, completed); err != nil {
			return "", err
		}
		text = fmt.Appendf(text, "replace %s => %q\n", module, completed)
	}
	file := filepath.Join(folder, "go.work")
	return workspace(file), writeFile(file, text)
}

func copyCompleted(module, to string) error {
	if _, err := noWorkspace.run("mod", "download", module); err != nil {
		return err
	}
	original, err := folderOf(module)
	if err != nil {
		return err
	}
	addition, _ := fs.Sub(missing, "_missing/"+path.Base(module)) // the path is valid
	return errors.Join(os.CopyFS(to, os.DirFS(original)), os.CopyFS(to, addition))
}

// addExplorer compiles the explorer in a scratch folder, and adds it with Go's loader and the licences.
func (s site) addExplorer(scratch string) error {
	w, err := writeWorkspace(scratch)
	if err != nil {
		return err
	}
	wasm := filepath.Join(scratch, "gentzen.wasm")
	// Without inlining (-l), the download is a sixth smaller.
	_, err = w.run("build", "-trimpath", "-buildvcs=false", "-gcflags=all=-l",
		"-ldflags=-w", "-o", wasm, explorerPackage)
	if err != nil {
		return err
	}
	program, err := os.ReadFile(wasm)
	if err != nil {
		return err
	}
	program, err = shallow.Guard(program)
	if err != nil {
		return err
	}
	s[programFile] = gzipped(program)
	goRoot, err := w.run("env", "GOROOT")
	if err != nil {
		return err
	}
	if err := s.add("wasm_exec.js", filepath.Join(goRoot, "lib", "wasm", "wasm_exec.js")); err != nil {
		return err
	}
	return s.addModuleLicences(w, goRoot)
}

func (s site) addModuleLicences(w workspace, goRoot string) error {
	listed, err := w.run("list", "-deps", "-f", "{{with .Module}}{{.Path}} {{.Dir}}{{end}}", explorerPackage)
	if err != nil {
		return err
	}
	modules := append(strings.FieldsFunc(listed, func(r rune) bool { return r == '\n' }), "Go "+goRoot)
	slices.Sort(modules)
	for _, module := range slices.Compact(modules) {
		name, folder, _ := strings.Cut(module, " ")
		if err := s.addLicence(name, folder); err != nil {
			return err
		}
	}
	return nil
}

func gzipped(data []byte) []byte {
	var packed bytes.Buffer
	packer, _ := gzip.NewWriterLevel(&packed, gzip.BestCompression) // the level is valid
	_, _ = packer.Write(data)                                       // a buffer does not fail
	_ = packer.Close()
	return packed.Bytes()
}
