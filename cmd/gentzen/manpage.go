package main

import (
	"github.com/spf13/cobra"

	"github.com/gentzen/gentzen/cmd/gentzen/internal/manpage"
)

// manPageCommand is not called man, since that is a sequent.
func (s *session) manPageCommand() *cobra.Command {
	return &cobra.Command{
		Use: "man-page", Short: "Print the man page", Hidden: true, Args: takes(0, 0),
		Example: "  gentzen man-page > gentzen.1",
		Run:     func(c *cobra.Command, _ []string) { s.printf("%s", manpage.Of(c.Root(), manPageEnding)) },
	}
}

// manPageEnding is what no command's help says, in roff.
const manPageEnding = `.SH FILES
.TP
.I \(ti/.config/gentzen/config.toml
Defaults for the explorer's flags. XDG_CONFIG_HOME replaces \(ti/.config.
.TP
.I \(ti/.local/state/gentzen
What the explorer keeps between runs, such as unsaved work. XDG_STATE_HOME replaces \(ti/.local/state.
.SH SEE ALSO
In the explorer, ? shows the keys.
The manual is in the folder docs, which comes with the program; begin with tutorial.md.
`
