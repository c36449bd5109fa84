// Package manpage writes one man page from the help of a program's commands.
package manpage

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
)

// Of returns the page of root and the commands below it. The ending is roff, and is added as it is.
func Of(root *cobra.Command, ending string) string {
	p := &page{root: root}
	p.line(`.TH %s 1 "" "%s %s" "User Commands"`, strings.ToUpper(root.Name()), root.Name(), escape(root.Version))
	p.line(".nr HY 0\n.nh\n.ds AD l\n.ad l") // no hyphenation and no justifying, in old and new groff
	p.line(".SH NAME\n%s \\- %s", root.Name(), escape(root.Short))
	p.line(".SH SYNOPSIS\n%s\n.br\n%s COMMAND ...", synopsis(root), bold(root.Name()))
	p.line(".SH DESCRIPTION")
	p.prose(root.Long)
	p.examples(root)
	p.line(".SH OPTIONS")
	p.flags(flagsOf(root))
	p.line(".SH COMMANDS\nEach takes \\fB\\-h\\fR or \\fB\\-\\-help\\fR.")
	p.commandsBelow(root)
	return p.String() + ending
}

type page struct {
	strings.Builder
	root *cobra.Command
}

func (p *page) line(format string, args ...any) { fmt.Fprintf(p, format+"\n", args...) }

func (p *page) commandsBelow(parent *cobra.Command) {
	for _, c := range parent.Commands() {
		if c.Hidden {
			continue
		}
		p.line(".SS %s", escape(strings.TrimSuffix(c.UseLine(), " [flags]")))
		p.prose(description(c))
		p.examples(c)
		p.commandFlags(c)
		p.commandsBelow(c)
	}
}

// description leaves out cobra's advice on each shell, which is Markdown and a page long.
func description(c *cobra.Command) string {
	if c.Long == "" || c.Parent().Name() == "completion" {
		return c.Short + "."
	}
	return c.Long
}

// prose fills each paragraph, but keeps the lines of one that is indented.
func (p *page) prose(text string) {
	for paragraph := range strings.SplitSeq(strings.Trim(text, "\n"), "\n\n") {
		if strings.HasPrefix(paragraph, " ") {
			p.verbatim(paragraph)
		} else {
			p.line(".PP\n%s", escape(paragraph))
		}
	}
}

func (p *page) verbatim(text string) { p.line(".PP\n.EX\n%s\n.EE", escape(text)) }

func (p *page) examples(c *cobra.Command) {
	if c.HasExample() {
		p.line(".PP\nFor example:")
		p.verbatim(c.Example)
	}
}

// commandFlags describes a command's own flags, and only names those that OPTIONS has described.
func (p *page) commandFlags(c *cobra.Command) {
	var own []*pflag.Flag
	var shared []string
	for _, flag := range flagsOf(c) {
		atRoot := p.root.Flags().Lookup(flag.Name)
		switch {
		case flag.Name == "help":
		case atRoot != nil && entry(atRoot) == entry(flag):
			shared = append(shared, bold("--"+flag.Name))
		default:
			own = append(own, flag)
		}
	}
	p.flags(own)
	if len(shared) > 0 {
		p.line(".PP\nAs under OPTIONS: %s.", strings.Join(shared, ", "))
	}
}

func (p *page) flags(flags []*pflag.Flag) {
	for _, flag := range flags {
		p.line(".TP\n%s", entry(flag))
	}
}

func flagsOf(c *cobra.Command) (flags []*pflag.Flag) {
	c.InitDefaultHelpFlag()
	c.Flags().VisitAll(func(flag *pflag.Flag) {
		if !flag.Hidden {
			flags = append(flags, flag)
		}
	})
	return flags
}

// entry returns a line with the flag, and a line with what it does.
func entry(flag *pflag.Flag) string {
	valueName, usage := pflag.UnquoteUsage(flag)
	head := bold("--" + flag.Name)
	if flag.Shorthand != "" {
		head = bold("-"+flag.Shorthand) + ", " + head
	}
	if valueName != "" {
		head += ` \fI` + escape(valueName) + `\fR`
	}
	if !slices.Contains([]string{"", "0", "false"}, flag.DefValue) {
		usage += " (default " + flag.DefValue + ")"
	}
	return head + "\n" + escape(usage)
}

func synopsis(c *cobra.Command) string {
	return bold(c.CommandPath()) + escape(strings.TrimPrefix(c.UseLine(), c.CommandPath()))
}

func bold(text string) string { return `\fB` + escape(text) + `\fR` }

// escape keeps text from being read as roff, and keeps roff from prettifying what is to be typed.
func escape(text string) string {
	signs := map[rune]string{
		'\\': `\e`, '-': `\-`, '\'': `\(aq`, '"': `\(dq`, '`': `\(ga`, '~': `\(ti`, '^': `\(ha`,
	}
	var escaped strings.Builder
	startsLine := true
	for _, r := range text {
		switch {
		case r > unicode.MaxASCII:
			fmt.Fprintf(&escaped, `\[u%04X]`, r)
		case r == '.' && startsLine:
			escaped.WriteString(`\&.`)
		default:
			escaped.WriteString(cmp.Or(signs[r], string(r)))
		}
		startsLine = r == '\n'
	}
	return escaped.String()
}
