// Site builds a static web page that runs the explorer. docs/web.md says how to host it.
package main

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"strings"
)

func main() {
	folder := flag.String("o", "", "build the site in this `folder`, which is new, empty or an earlier site")
	work := flag.String("work", "", "only write a go.work for GOOS=js into this empty `folder`")
	flag.Parse()
	if flag.NArg() > 0 || (*folder == "") == (*work == "") {
		fmt.Fprintln(os.Stderr, "usage: go run ./cmd/site -o FOLDER")
		flag.PrintDefaults()
		os.Exit(2)
	}
	var err error
	if *work != "" {
		_, err = writeWorkspace(*work)
	} else {
		err = build(*folder)
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "site:", err)
		os.Exit(1)
	}
	if *folder != "" {
		fmt.Printf("Built the site in %s. Copy that folder to a web space.\n", *folder)
		fmt.Printf("To add sheets, lessons or a calculus, see %s in it.\n", courseFile)
	}
}

// output runs a command, and returns what it prints. Its complaints go into the error.
func output(command *exec.Cmd) (string, error) {
	printed, err := command.Output()
	if failed, ok := errors.AsType[*exec.ExitError](err); ok {
		err = fmt.Errorf("%s failed:\n%s", strings.Join(command.Args[:2], " "), strings.TrimSpace(string(failed.Stderr)))
	}
	return strings.TrimSpace(string(printed)), err
}
