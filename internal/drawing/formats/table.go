package formats

import (
	"github.com/gentzen/gentzen/internal/drawing/handout"
	"github.com/gentzen/gentzen/internal/drawing/latex"
	"github.com/gentzen/gentzen/internal/drawing/markdown"
	"github.com/gentzen/gentzen/internal/drawing/plain"
	"github.com/gentzen/gentzen/internal/drawing/svg"
	"github.com/gentzen/gentzen/internal/drawing/worksheet"
	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// all has a row for each format, in the order in which they are offered. It is never written to.
var all = []Format{
	{
		Name: "text", Ending: plainEnding, Description: "the tree",
		write: stepsIn(syntax.Unicode, plain.Tree, plain.Chains), sheet: plainSheet(syntax.Unicode),
	},
	{
		Name: "ascii", Ending: plainEnding, Description: "the tree, in ASCII",
		write: stepsIn(syntax.ASCII, plain.Tree, plain.Chains), stages: asciiStages, sheet: plainSheet(syntax.ASCII),
	},
	{
		Name: "outline", Ending: plainEnding, Description: "a line for each sequent, always in full, from the root",
		write: stepsIn(syntax.Unicode, plain.Outline, plain.Chains),
	},
	{
		Name: "steps", Ending: plainEnding,
		Description: "a line for each sequent, always in full, numbered so that each follows its premises",
		write:       stepsIn(syntax.Unicode, plain.Steps, plain.Chains),
	},
	{
		Name: "markdown", Ending: ".md", Description: "the tree in a code block, under the title if the file has one",
		write: stepsIn(syntax.Unicode, markdown.Write, markdown.Chains),
		sheet: worksheet.Markdown, handout: handout.Markdown,
	},
	{
		Name: "bussproofs", Ending: ".tex", Description: "LaTeX for that package",
		write: latexSteps(latex.Bussproofs), stages: latexStages(latex.Bussproofs),
		sheet: latexSheet(latex.Bussproofs), handout: handout.LaTeX,
	},
	{
		Name: "ebproof", Alias: "latex", Ending: ".tex", Description: "LaTeX for that package",
		write: latexSteps(latex.Ebproof), stages: latexStages(latex.Ebproof),
		sheet: latexSheet(latex.Ebproof), handout: handout.LaTeX,
	},
	{
		Name: "json", Ending: ".json", Description: "every step, for [another program](evidence.md)",
		write: writeJSON, stages: noStages,
	},
	{
		Name: "beamer", Ending: ".tex", Description: "frames that build the proof [step by step](#slides)",
		write: latexSteps(latex.Beamer), stages: latexStages(latex.Beamer), handout: handout.LaTeX,
	},
	{
		Name: "svg", Ending: ".svg",
		Description: "one self-contained picture with real text, on a white ground; `--width` sets its columns",
		write:       stepsIn(syntax.Unicode, svg.Write, svg.Chains), stages: svgStages,
	},
	{
		Name: "lambda", Ending: plainEnding, Description: "the proof's [λ-term](meaning.md)",
		Needs: &Needs{
			Calculus: (*rules.Calculus).HasLambdaTerms, Refusal: "is for proofs in LJ, and this one is in %v",
		},
		write: writeLambda, stages: underForewords,
	},
	{
		Name: "herbrand", Ending: plainEnding, Description: "the proof's [Herbrand sequent](meaning.md)",
		Needs: &Needs{Proof: func(p *prover.Proof) bool { return len(p.Sequent().Binders()) > 0 }},
		write: writeHerbrand, stages: herbrandStages,
	},
	{
		Name: "rocq", Ending: ".v", Description: "a [file for Rocq](meaning.md)",
		Needs: &Needs{
			Calculus: func(c *rules.Calculus) bool { return !c.HasTwoArrows() },
			Refusal:  "is for proofs in LK and LJ, not in %v",
			Proof:    func(p *prover.Proof) bool { return p.Root().OpenGoals() == 0 },
		},
		write: writeRocq, stages: rocqStages,
	},
}
