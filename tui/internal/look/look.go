// Package look paints text in a theme, and fits it into lines and frames.
package look

import (
	"cmp"
	"strings"

	"github.com/charmbracelet/lipgloss"
	"github.com/charmbracelet/x/ansi"

	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/themes"
)

// A Role is what a piece of text is for.
type Role int

// The roles; themes.Theme describes them.
const (
	Base Role = iota
	Dim
	Border
	Focus
	Title
	Rule
	Open
	Selected
	Lit
	Good
	Bad
	Warn
	Key
	roles
)

const reset = "\x1b[0m"

// A Look is a theme made ready for one terminal.
type Look struct {
	themes.Glyphs
	Notation syntax.Notation
	// begin holds each role's escape sequence: a frame has hundreds of spans, and Style.Render is slow.
	begin [roles]string
}

// New prepares a theme.
func New(t themes.Theme, ascii bool, renderer *lipgloss.Renderer) *Look {
	l := &Look{Glyphs: themes.GlyphSet(ascii)}
	if ascii {
		l.Notation = syntax.ASCII
	}
	for role, s := range [roles]themes.Style{t.Base, t.Dim, t.Border, t.Focus, t.Title, t.Rule, t.Open, t.Selected, t.Lit, t.Good, t.Bad, t.Warn, t.Key} {
		style := renderer.NewStyle().Bold(s.Bold).Faint(s.Faint).Underline(s.Underline).Reverse(s.Reverse).
			Foreground(lipgloss.Color(s.Fg)).Background(lipgloss.Color(s.Bg))
		l.begin[role], _, _ = strings.Cut(style.Render("x"), "x")
	}
	return l
}

// Paint returns text in a role's style.
func (l *Look) Paint(role Role, text string) string {
	if role == Base || l.begin[role] == "" || text == "" {
		return text
	}
	return l.begin[role] + text + reset
}

var toASCII = strings.NewReplacer(
	"∀L", "forallL", "∀R", "forallR", "∃L", "existsL", "∃R", "existsR", "∀", "forall ", "∃", "exists ", "⊢", "|-", "⊥", "false", "⊤", "true",
	"¬", "~", "∧", "&", "∨", "|", "→", "->", "⊃", "=>", "↔", "<->", "≠", "!=", "≤", "<=", "≥", ">=", "Γ", "G", "Δ", "D", "θ", "theta",
	"′", "'", "″", "''", "₀", "0", "₁", "1", "₂", "2", "₃", "3", "“", `"`, "”", `"`, "’", "'", "…", "...", "·", "-", "–", "-",
	"←", "left", "↑", "up", "↓", "down", "─", "-", "│", "|", "├", "+", "└", "`", "✓", "+", "✗", "x", "◆", "!", "●", "*", "○", "o",
)

// Text makes prose safe for the terminal, and spells its symbols out if the terminal lacks them.
func (l *Look) Text(text string) string {
	if text = syntax.Printable(text); l.Notation == syntax.ASCII {
		return toASCII.Replace(text)
	}
	return text
}

// Say returns prose in a role's style.
func (l *Look) Say(role Role, text string) string { return l.Paint(role, l.Text(text)) }

// Wrap breaks prose into at most the given number of lines.
func (l *Look) Wrap(role Role, text string, width, most int) []string {
	width = max(width, 1)
	if limit := 4 * width * (most + 1); len(text) > limit {
		text = strings.ToValidUTF8(text[:limit], "")
	}
	var lines []string
	for paragraph := range strings.SplitSeq(text, "\n") {
		lines = append(lines, strings.Split(ansi.Wrap(l.Text(paragraph), width, ""), "\n")...)
	}
	if len(lines) > most && most > 0 {
		lines[most-1] = ansi.Truncate(lines[most-1]+" "+lines[most], width-1, "") + l.More
	}
	lines = lines[:min(len(lines), max(most, 0))]
	for i, line := range lines {
		lines[i] = l.Paint(role, line)
	}
	return lines
}

// Hang puts a lead before the first line, and indents the others as far.
func Hang(lead string, lines []string) []string {
	for i := range lines {
		lines[i] = lead + lines[i]
		lead = strings.Repeat(" ", ansi.StringWidth(lead))
	}
	return lines
}

// Fit cuts or pads a line to a width.
func (l *Look) Fit(line string, width int) string {
	used := ansi.StringWidth(line)
	if used > width {
		line = ansi.Truncate(line, max(width, 0), l.More)
		used = ansi.StringWidth(line)
	}
	return line + strings.Repeat(" ", max(width-used, 0))
}

// Spread puts one text at each end of a line. The left one gives way.
func (l *Look) Spread(left, right string, width int) string {
	room := width - ansi.StringWidth(right) - 1
	if room < width/3 {
		return l.Fit(left, width)
	}
	return l.Fit(left, room) + " " + right
}

// Rows cuts or pads a list of lines to a height.
func Rows(lines []string, height int) []string {
	rows := make([]string, max(height, 0))
	copy(rows, lines)
	return rows
}

// Frame draws a border of the given outer size around lines. The title and the note are already painted.
func (l *Look) Frame(title, note string, lines []string, width, height int, focused bool) []string {
	if width < 6 || height < 3 {
		rows := Rows(lines, height)
		for i, row := range rows {
			rows[i] = l.Fit(row, width)
		}
		return rows
	}
	role, corners := Border, []rune(l.Corners)
	if focused {
		role = Focus
	}
	edge := func(left, right rune, text string) string {
		if text != "" {
			text = " " + ansi.Truncate(text, width-4, l.More) + " "
		}
		return l.Paint(role, string(left)) + text + l.Paint(role, strings.Repeat(l.Bar, max(width-2-ansi.StringWidth(text), 0))+string(right))
	}
	rows, side := []string{edge(corners[0], corners[1], title)}, l.Paint(role, l.Vertical)
	for _, line := range Rows(lines, height-2) {
		rows = append(rows, side+l.Fit(line, width-2)+side)
	}
	return append(rows, edge(corners[2], corners[3], note))
}

// Pointer returns the margin of a row in a list.
func (l *Look) Pointer(selected bool) string {
	if selected {
		return l.Paint(Focus, l.Cursor) + " "
	}
	return "  "
}

// Screen returns the final frame: exactly the terminal's size, on the theme's ground.
func (l *Look) Screen(lines []string, width, height int) string {
	rows := Rows(lines, height)
	for i, row := range rows {
		if rows[i] = l.Fit(row, width); l.begin[Base] != "" {
			rows[i] = l.begin[Base] + strings.ReplaceAll(rows[i], reset, reset+l.begin[Base]) + reset
		}
	}
	return strings.Join(rows, "\n")
}

// Clamp returns n within the bounds; the lower one wins.
func Clamp[T cmp.Ordered](n, low, high T) T { return max(low, min(n, high)) }
