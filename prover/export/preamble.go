package export

import "fmt"

// latexHead begins every whole document.
const latexHead = "\\documentclass{article}\n\\usepackage[a4paper,margin=18mm]{geometry}\n\\usepackage[T1]{fontenc}\n"

// latexDocument makes a body a whole document, or else a fragment that says what it needs.
func latexDocument(body string, o Options) string {
	if !o.Standalone {
		return fmt.Sprintf("%% Needs \\usepackage[T1]{fontenc} and \\usepackage{amsmath,%s}.\n%s", o.Format, body)
	}
	const rest = "\\usepackage{lmodern,amsmath,%s}\n\\setlength{\\parindent}{0pt}\n\\begin{document}\n%s\\end{document}\n"
	return latexHead + fmt.Sprintf(rest, o.Format, body)
}
