package desktop

import (
	"os"
	"unsafe"

	"github.com/charmbracelet/x/term"
	"golang.org/x/sys/windows"
)

// OwnWindow returns the window of this run, unless a shell shares it or a program has taken the streams.
func OwnWindow() (w Window, has bool) {
	if !term.IsTerminal(os.Stdin.Fd()) || !term.IsTerminal(os.Stdout.Fd()) || !isAloneInConsole() {
		return w, false
	}
	w.Documents, _ = windows.KnownFolderPath(windows.FOLDERID_Documents, windows.KF_FLAG_DEFAULT) // empty if unknown
	w.Unfit = []string{os.TempDir(), os.Getenv("SystemRoot")}
	return w, true
}

func isAloneInConsole() bool {
	listProcesses := windows.NewLazySystemDLL("kernel32.dll").NewProc("GetConsoleProcessList")
	var ids [2]uint32
	count, _, _ := listProcesses.Call(uintptr(unsafe.Pointer(&ids[0])), uintptr(len(ids))) // 0 if it fails
	return count == 1
}
