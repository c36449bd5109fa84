package export

import "strings"

// plain writes a proof as plain text, with what stands before and after it.
func (d *document) plain(write func()) {
	write()
	d.plainNotes()
}

func (d *document) plainNotes() {
	for i, note := range d.notes(d.notation) {
		if i == 0 {
			d.printf("\n")
		}
		d.printf("%s\n", strings.TrimSuffix(note.title+": "+note.text, ": "))
	}
	if lines := d.countermodel(); lines != nil {
		d.printf("\n%s:\n\n%s\n", countermodelTitle, strings.Join(lines, "\n"))
	}
}

const countermodelTitle = "Refuted by this countermodel"

// countermodel returns the lines that show it, if there is one.
func (d *document) countermodel() []string {
	if d.Countermodel == nil {
		return nil
	}
	return Countermodel(d.ctx, d.Countermodel, d.notation)
}
