package explorer

import (
	"cmp"
	"slices"
	"strings"

	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/themes"
	"github.com/gentzen/gentzen/tui/internal/analysis"
	"github.com/gentzen/gentzen/tui/internal/lesson"
	"github.com/gentzen/gentzen/tui/internal/message"
	"github.com/gentzen/gentzen/tui/internal/moves"
	"github.com/gentzen/gentzen/tui/internal/shell"
	"github.com/gentzen/gentzen/tui/internal/workbench"
)

// maxPaletteFormulas bounds the formulas whose rules the palette lists beside the selected one's.
const maxPaletteFormulas = 40

// rulesForPalette returns every move on the goal at the cursor, those of the selected formula first.
// In practice it leaves out the usual ones, which the student has to name.
func (p *picker) rulesForPalette() []shell.Choice {
	c, practice := p.bench.Cursor(), p.bench.Policy().Practice
	places := moves.Places(p.goal())
	if !c.Node.IsOpen() || len(places) == 0 {
		return nil
	}
	selected := *cmp.Or(c.Selected, &places[len(places)-1])
	own, _ := p.bench.Offers(selected)
	others := p.bench.OtherOffers(selected)
	if practice {
		return p.ruleChoices(slices.DeleteFunc(others, func(o workbench.Offer) bool {
			needsSelection := rules.ActivePlaces(o.Step) != nil
			return needsSelection && c.Selected == nil || isAmong(o, own)
		}))
	}
	listed := slices.Concat(own, others)
	choices := p.ruleChoices(listed)
	for _, at := range places[:min(len(places), maxPaletteFormulas)] {
		offers, _ := p.bench.Offers(at)
		for _, o := range offers {
			if at == selected || isAmong(o, listed) {
				continue
			}
			choice := p.ruleChoice(o)
			choice.Note += ": " + p.app.Look.Writer.Abridged(p.goal().At(at), noteWidth)
			choices, listed = append(choices, choice), append(listed, o)
		}
	}
	return choices
}

func isAmong(o workbench.Offer, offers []workbench.Offer) bool {
	return o.Backchain == nil && slices.ContainsFunc(offers, func(other workbench.Offer) bool { return other.Is(o.Step) })
}

func chooseLogic(app *shell.App, w *workbench.Workbench) {
	var choices []shell.Choice
	for _, logic := range analysis.OtherLogics(w.Logic()) {
		choices = append(choices, shell.Choice{
			Label: logic.String(), Note: string(w.Verdicts.Root[logic]),
			Accept: func() { w.Assistant.SwitchLogic(logic) },
		})
	}
	app.Choose("The same sequent in", choices...)
}

func chooseTheme(app *shell.App) {
	var choices []shell.Choice
	for _, name := range themes.Names() {
		theme, _ := themes.Named(name)
		choices = append(choices, shell.Choice{Label: name, Accept: func() { app.Look.SetTheme(theme) }})
	}
	app.Choose("Theme", choices...)
}

func askForCommentary(app *shell.App, w *workbench.Workbench) {
	path, found := w.LastStep()
	if !found {
		app.Say(message.Quiet, "Make a step first: commentary belongs to a step.")
		return
	}
	n := w.Proof().At(path)
	// The field has one line, so a mark stands for the end of a paragraph.
	const paragraphMark = " // "
	title := "Commentary on " + app.Look.Writer.Rule(n) + ":"
	old := strings.ReplaceAll(lesson.Reflow(n.Step().Comment), "\n\n", paragraphMark)
	app.Ask(shell.Question{Title: title, Text: old, List: func(text string) []shell.Choice {
		text = strings.ReplaceAll(strings.TrimSpace(text), paragraphMark, "\n\n")
		return []shell.Choice{{
			Label: "keep it", Note: "gentzen demo shows it with this step; // begins a paragraph",
			Accept: func() { w.Comment(path, text) },
		}}
	}})
}
