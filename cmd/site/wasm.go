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
)

const (
	ourModule       = "github.com/gentzen/gentzen"
	explorerPackage = ourModule + "/cmd/site/explorer"
)

// missing has a folder for each module that does not build for GOOS=js, with the file that it lacks.
//
//go:embed all:_missing
var missing embed.FS

func goOutput(args ...string) (string, error) {
	command := exec.Command("go", args...)
	command.Env = append(os.Environ(), "GOOS=js", "GOARCH=wasm", "GOWORK=off")
	return output(command)
}

func folderOf(module string) (string, error) { return goOutput("list", "-m", "-f", "{{.Dir}}", module) }

// writeModfile writes a go.mod that is ours, but for completed copies of two modules, and returns its path.
// A replace in the real go.mod would break go install, and Go takes no overlay for a file in the module cache.
func writeModfile(folder string) (string, error) {
	ours, err := folderOf(ourModule)
	if err != nil {
		return "", fmt.Errorf("run this in gentzen's source folder: %w", err)
	}
	folder, err = filepath.Abs(folder)
	if err != nil {
		return "", err
	}
	modfile := filepath.Join(folder, "js.mod")
	for from, to := range map[string]string{"go.mod": "js.mod", "go.sum": "js.sum"} {
		data, err := os.ReadFile(filepath.Join(ours, from))
		if err != nil {
			return "", err
		}
		if err := writeFile(filepath.Join(folder, to), data); err != nil {
			return "", err
		}
	}
	for _, module := range []string{"github.com/charmbracelet/bubbletea", "github.com/atotto/clipboard"} {
		completed := filepath.Join(folder, path.Base(module))
		if err := copyCompleted(module, completed); err != nil {
			return "", err
		}
		if _, err := goOutput("mod", "edit", "-replace", module+"="+completed, modfile); err != nil {
			return "", err
		}
	}
	return modfile, nil
}

func copyCompleted(module, to string) error {
	if _, err := goOutput("mod", "download", module); err != nil {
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
	modfile, err := writeModfile(scratch)
	if err != nil {
		return err
	}
	wasm := filepath.Join(scratch, "gentzen.wasm")
	// Without inlining (-l), the download is a sixth smaller.
	_, err = goOutput("build", "-modfile", modfile, "-trimpath", "-buildvcs=false", "-gcflags=all=-l",
		"-ldflags=-s -w", "-o", wasm, explorerPackage)
	if err != nil {
		return err
	}
	program, err := os.ReadFile(wasm)
	if err != nil {
		return err
	}
	s[programFile] = gzipped(program)
	goRoot, err := goOutput("env", "GOROOT")
	if err != nil {
		return err
	}
	if err := s.add("wasm_exec.js", filepath.Join(goRoot, "lib", "wasm", "wasm_exec.js")); err != nil {
		return err
	}
	return s.addModuleLicences(modfile, goRoot)
}

func (s site) addModuleLicences(modfile, goRoot string) error {
	listed, err := goOutput("list", "-modfile", modfile, "-deps", "-f", "{{with .Module}}{{.Path}} {{.Dir}}{{end}}",
		explorerPackage)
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
