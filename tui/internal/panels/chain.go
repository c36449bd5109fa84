package panels

import (
	"strings"

	"github.com/gentzen/gentzen/tui/internal/dock"
	"github.com/gentzen/gentzen/tui/internal/look"
)

// Chain shows the run of rewrites at the cursor as a calculation. Its lines are those of export.Chain.
func Chain(lines []string, ellipsis string) dock.Panel {
	return dock.Panel{
		Name: ChainName, Title: "Chain of rewrites", Count: len(lines),
		Item: func(i int) dock.Item {
			prefix, term, reason := chainParts(lines[i])
			text := look.Styled(look.Base, term)
			if reason != "" {
				text = text.Plus(look.Dim, "  "+reason)
			}
			return dock.Item{Prefix: look.Styled(look.Base, prefix), Text: text}
		},
		Brief: &dock.Items{Count: 1, Item: func(int) dock.Item {
			return dock.Item{Text: look.Styled(look.Base, briefChain(lines, ellipsis))}
		}},
		Explain: func() string {
			return "Steps of =L on one formula, read as a calculation. Each line equals the one before, by the " +
				"equation beside it. For a goal s = t the chain leads from s to t, and you can work from both ends." +
				"\n\n=?  the link that is still to be shown"
		},
	}
}

func chainParts(line string) (prefix, term, reason string) {
	term, reason, _ = strings.Cut(line[len("= "):], "  ")
	return line[:len("= ")], term, reason
}

// briefChain writes the chains on one line, with only their ends and the terms around a link that is still to be shown.
func briefChain(lines []string, ellipsis string) (text string) {
	isShown := func(i int) bool { // whether an equation leads to line i
		return i < len(lines) && strings.Contains(lines[i], "  by ")
	}
	for i, line := range lines {
		_, term, reason := chainParts(line)
		switch isInner := isShown(i) && isShown(i+1); {
		case isInner && strings.HasSuffix(text, ellipsis):
		case isInner:
			text += " = " + ellipsis
		case isShown(i):
			text += " = " + term
		case reason != "":
			text += " =? " + term
		case i > 0:
			text += ";  " + term
		default:
			text = term
		}
	}
	return text
}
