// Explorer is the program that the page runs, as WebAssembly. Only cmd/site can build it.
package main

import "github.com/gentzen/gentzen/tui"

func main() { tui.RunInPage() }
