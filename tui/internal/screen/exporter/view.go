package exporter

import (
	"slices"
	"strconv"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"github.com/gentzen/gentzen/prover/export"
	"github.com/gentzen/gentzen/prover/layout"
	"github.com/gentzen/gentzen/tui/internal/look"
	"github.com/gentzen/gentzen/tui/internal/message"
)

// View implements shell.Screen. The formats and the options have a row each, above the preview.
func (s *Screen) View(width, height int) []string {
	l, formats := s.app.Look, s.formats
	tabs := s.app.NewRow(0, 0)
	first, end := tabsWithin(formats, width, slices.Index(formats, s.options.Format))
	more := func(towards look.Direction, count, next int) {
		if count > 0 {
			label := l.Paint(look.Key, l.Arrow(towards)+strconv.Itoa(count))
			tabs.Add(" ").Button(label, func() { s.chooseFormat(next) })
		}
	}
	more(look.Leftward, first, first-1)
	for i := first; i < end; i++ {
		tabs.Add(" ")
		if formats[i] == s.options.Format {
			tabs.Add(l.Chosen(string(formats[i])))
		} else {
			tabs.Button(l.Paint(look.Dim, string(formats[i])), func() { s.chooseFormat(i) })
		}
	}
	more(look.Rightward, len(formats)-end, end)
	return append([]string{tabs.String(), s.optionsRow()}, s.Pager.View(width, height-2)...)
}

// optionsRow shows the options that apply, each with its key and whether it is on.
func (s *Screen) optionsRow() string {
	l, row, gap := s.app.Look, s.app.NewRow(0, 1), " "
	for _, o := range s.switches() {
		if o.barred != "" {
			continue
		}
		mark, role := "[ ] ", look.Dim
		if *o.isOn {
			mark, role = "[x] ", look.Base
		}
		row.Add(gap)
		row.Button(l.Paint(role, mark)+l.Paint(look.Key, o.key)+" "+l.Paint(role, o.label), func() { s.flip(o) })
		gap = "  "
	}
	return row.String()
}

// tabsWithin returns the formats around the chosen one that a row has room for, beside the counts of the others.
func tabsWithin(formats []export.Format, width, chosen int) (first, end int) {
	const brackets, count = 2, len(" >10")
	fits := func(first, end int) bool {
		used := brackets
		if first > 0 {
			used += count
		}
		if end < len(formats) {
			used += count
		}
		for _, format := range formats[first:end] {
			used += 1 + len(format)
		}
		return used <= width
	}
	for first < chosen && !fits(first, min(chosen+2, len(formats))) {
		first++
	}
	end = chosen + 1
	for end < len(formats) && fits(first, end+1) {
		end++
	}
	return first, end
}

// wrapped returns the preview with each long line continued on further rows, behind a dim mark that is not in the
// file. A drawn tree would be ruined by that, so it scrolls instead.
func (s *Screen) wrapped(width int) (rows []string) {
	l, format := s.app.Look, s.options.Format
	if s.failure != nil {
		return l.Tell(message.Problem(s.failure), width, maxPreviewLines)
	}
	if s.preview == nil {
		return []string{l.Say(look.Dim, "writing…")}
	}
	if format == link {
		rows = append(l.Wrap(look.Dim, s.linkAdvice(), width, maxPreviewLines), "")
		return append(rows, strings.Split(ansi.Hardwrap(strings.Join(s.preview, ""), width, true), "\n")...)
	}
	mark := "  " + l.Paint(look.Dim, l.Context) + " "
	isTree := (format == export.Text || format == export.ASCII) && !s.options.Chains
	for _, line := range s.preview {
		if format == export.Markdown && strings.HasPrefix(line, "```") {
			isTree = !isTree
		}
		if look.Width(line) <= width || isTree && !strings.HasPrefix(line, "```") {
			rows = append(rows, line)
			continue
		}
		for i, row := range layout.Breaks(line, width-look.Width(mark), nil) {
			lead := mark
			if i == 0 {
				lead = ""
			}
			rows = append(rows, lead+line[row.Start:row.End])
		}
	}
	return rows
}
