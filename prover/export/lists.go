package export

import (
	"slices"
	"strconv"
	"strings"

	"github.com/gentzen/gentzen/sequent/syntax"
)

func (d *document) line(n *node, after string) string {
	text := d.sequent(n.Goal, d.notation)
	if n.Step.Rule == "" {
		return text + openMark
	}
	text += "    " + d.label(n, d.notation) + after
	if n.Step.Comment != "" {
		text += "    # " + syntax.Printable(n.Step.Comment)
	}
	return text
}

// outline writes the root first, and indents only where the proof branches.
func (d *document) outline(root *node) {
	var write func(n *node, first, rest string)
	write = func(n *node, first, rest string) {
		if d.ctx.Err() != nil {
			return
		}
		d.printf("%s%s\n", first, d.line(n, ""))
		for i, premise := range n.Premises {
			switch {
			case len(n.Premises) == 1:
				write(premise, rest, rest)
			case i < len(n.Premises)-1:
				write(premise, rest+"├ ", rest+"│ ")
			default:
				write(premise, rest+"└ ", rest+"  ")
			}
		}
	}
	write(root, "", "")
}

// steps numbers the sequents so that each follows its premises.
func (d *document) steps() {
	count := 0
	var write func(*node) string
	write = func(n *node) string {
		var from []string
		for i := 0; i < len(n.Premises) && d.ctx.Err() == nil; i++ {
			from = append(from, write(n.Premises[i]))
		}
		after := ""
		if from != nil {
			after = " from " + strings.Join(from, ", ")
		}
		count++
		d.printf("%d. %s\n", count, d.line(n, after))
		return strconv.Itoa(count)
	}
	d.eachSection(func(root *node) { write(root) })
}

func (d *document) markdown() {
	tree := d.captured(d.trees)
	title := "Proof"
	if d.proof.Root().OpenGoals() > 0 {
		title = "Unfinished proof"
	}
	system := d.proof.Logic().String()
	if !d.calculus.IsStandard() {
		system += ", calculus " + escapeMarkdown(d.calculus.Name())
	}
	fence := backticks(tree, 3)
	d.printf("**%s in %v** of %s\n\n%stext\n%s%s\n", title, system, code(d.sequent(d.proof.Sequent(), d.notation)),
		fence, tree, fence)
	var items []string
	d.comments(func(n *node) { items = append(items, code(d.label(n, d.notation))+": "+escapeMarkdown(n.Step.Comment)) })
	for _, note := range d.notes(d.notation) {
		if items = append(items, note.title); note.text != "" {
			items[len(items)-1] += ": " + code(note.text)
		}
	}
	if items != nil {
		d.printf("\n- %s\n", strings.Join(items, "\n- "))
	}
	if lines := d.countermodel(); lines != nil {
		text := strings.Join(lines, "\n")
		d.printf("\n**%s**\n\n%stext\n%s\n%[2]s\n", countermodelTitle, backticks(text, 3), text)
	}
}

// comments visits the nodes that have one, from the root up.
func (d *document) comments(visit func(*node)) {
	for stack := []*node{d.sections[0].root}; len(stack) > 0; {
		n := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		if n.Step.Comment != "" {
			visit(n)
		}
		for _, premise := range slices.Backward(n.Premises) {
			stack = append(stack, premise)
		}
	}
}

// backticks returns a run that is longer than any in text.
func backticks(text string, least int) string {
	run := strings.Repeat("`", least)
	for strings.Contains(text, run) {
		run += "`"
	}
	return run
}

func code(text string) string {
	fence := backticks(text, 1)
	if len(fence) > 1 {
		text = " " + text + " "
	}
	return fence + text + fence
}

func escapeMarkdown(text string) string {
	var b strings.Builder
	for _, r := range syntax.Printable(text) {
		if strings.ContainsRune("\\`*_[]<>&|~#$!", r) {
			b.WriteByte('\\')
		}
		b.WriteRune(r)
	}
	return b.String()
}
