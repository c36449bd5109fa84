//go:build !windows

package desktop

// OwnWindow finds none: on other systems a shell starts the program, and its window stays.
func OwnWindow() (w Window, has bool) { return w, false }
