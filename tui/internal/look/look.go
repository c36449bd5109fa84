// Package look paints text in a theme, and fits it into lines and frames.
package look

import (
	"cmp"
	"io"
	"strings"

	"github.com/charmbracelet/lipgloss"
	"github.com/charmbracelet/x/ansi"
	"github.com/muesli/termenv"

	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/themes"
	"github.com/gentzen/gentzen/tui/internal/message"
	"github.com/gentzen/gentzen/tui/internal/notation"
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
	Writer  notation.Writer
	profile termenv.Profile
	// begin holds each role's escape sequence: a frame has hundreds of spans, and Style.Render is slow.
	begin [roles]string
}

// New prepares a theme for a terminal with the given colours.
func New(t themes.Theme, ascii bool, profile termenv.Profile) *Look {
	l := &Look{Glyphs: themes.GlyphSet(ascii), profile: profile}
	if ascii {
		l.Writer.Signs = syntax.ASCII
	}
	l.SetTheme(t)
	return l
}

// SetTheme changes the styles.
func (l *Look) SetTheme(t themes.Theme) {
	renderer := lipgloss.NewRenderer(io.Discard)
	renderer.SetColorProfile(l.profile)
	styles := [roles]themes.Style{
		Base: t.Base, Dim: t.Dim, Border: t.Border, Focus: t.Focus, Title: t.Title, Rule: t.Rule, Open: t.Open,
		Selected: t.Selected, Lit: t.Lit, Good: t.Good, Bad: t.Bad, Warn: t.Warn, Key: t.Key,
	}
	for role, s := range styles {
		style := renderer.NewStyle().Bold(s.Bold).Faint(s.Faint).Underline(s.Underline).Reverse(s.Reverse).
			Foreground(lipgloss.Color(s.Fg)).Background(lipgloss.Color(s.Bg))
		l.begin[role], _, _ = strings.Cut(style.Render("x"), "x")
	}
}

// IsASCII reports whether the terminal lacks the symbols.
func (l *Look) IsASCII() bool { return l.Writer.Signs == syntax.ASCII }

// RoleOf returns the role in which a tone is drawn.
func RoleOf(tone message.Tone) Role {
	return [...]Role{
		message.Plain: Base, message.Quiet: Dim, message.Heading: Rule,
		message.Good: Good, message.Bad: Bad, message.Warning: Warn,
	}[tone]
}

// Paint returns text in a role's style.
func (l *Look) Paint(role Role, text string) string {
	if role == Base || l.begin[role] == "" || text == "" {
		return text
	}
	return l.begin[role] + text + reset
}

var toASCII = strings.NewReplacer(
	"∀L", "forallL", "∀R", "forallR", "∃L", "existsL", "∃R", "existsR", "∀", "forall ", "∃", "exists ",
	"⊢", "|-", "⊥", "false", "⊤", "true", "¬", "~", "∧", "&", "∨", "|", "→", "->", "⊃", "=>", "↔", "<->",
	"≠", "!=", "≤", "<=", "≥", ">=", "Γ", "G", "Δ", "D", "θ", "theta", "↦", ":=",
	"′", "'", "″", "''", "₀", "0", "₁", "1", "₂", "2", "₃", "3", "“", `"`, "”", `"`, "’", "'",
	"…", "...", "·", "-", "–", "-", "←", "left", "↑", "up", "↓", "down", "─", "-", "│", "|", "├", "+", "└", "`",
	"✓", "+", "✗", "x", "◆", "!", "●", "*", "○", "o", "▸", ">",
	"λ-", "lambda ", "λ", `\`, "⟨", "<", "⟩", ">",
)

// Text makes prose safe for the terminal, and spells its symbols out if the terminal lacks them.
func (l *Look) Text(text string) string {
	if l.IsASCII() {
		return toASCII.Replace(syntax.Printable(text))
	}
	return syntax.Printable(text)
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

// Tell wraps a message, in the role of its tone.
func (l *Look) Tell(m message.Message, width, most int) []string {
	return l.Wrap(RoleOf(m.Tone), m.Text, width, most)
}

// Hang puts a prefix before the first line, and indents the others as far.
func Hang(prefix string, lines []string) []string {
	for i := range lines {
		lines[i] = prefix + lines[i]
		prefix = strings.Repeat(" ", Width(prefix))
	}
	return lines
}

// Fit cuts or pads a line to a width.
func (l *Look) Fit(line string, width int) string {
	used := Width(line)
	if used > width {
		line = ansi.Truncate(line, max(width, 0), l.More)
		used = Width(line)
	}
	return line + strings.Repeat(" ", max(width-used, 0))
}

// Spread puts one text at each end of a line. The left one gives way.
func (l *Look) Spread(left, right string, width int) string {
	room := width - Width(right) - 1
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

// Pointer returns the margin of a row in a list.
func (l *Look) Pointer(selected bool) string {
	if selected {
		return l.Paint(Focus, l.Cursor) + " "
	}
	return "  "
}

// Chosen paints the one of several names that is in force.
func (l *Look) Chosen(name string) string { return l.Say(Selected, l.Open+name+l.Close) }

// Screen returns the final frame: exactly the terminal's size, on the theme's ground.
func (l *Look) Screen(lines []string, width, height int) string {
	var frame strings.Builder
	frame.Grow(4 * width * height)
	for i, row := range Rows(lines, height) {
		if i > 0 {
			frame.WriteByte('\n')
		}
		// Each span ends by resetting every style, and the ground has to be laid again after that.
		for part := range strings.SplitAfterSeq(l.Fit(row, width), reset) {
			frame.WriteString(l.begin[Base])
			frame.WriteString(part)
		}
		if l.begin[Base] != "" {
			frame.WriteString(reset)
		}
	}
	return frame.String()
}

// Clamp returns n within the bounds; the lower one wins.
func Clamp[T cmp.Ordered](n, low, high T) T { return max(low, min(n, high)) }
