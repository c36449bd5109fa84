package export

import (
	"github.com/gentzen/gentzen/internal/drawing/hasse"
	"github.com/gentzen/gentzen/internal/drawing/svg"
)

func svgMeasures() measures {
	return measures{
		Radius: 18, Gap: 24, Rise: 24, room: hasse.Size{Width: 900, Height: 1400},
		lineHeight: svg.LineHeight, width: svg.Width, braces: [2]string{"{", "}"},
	}
}

func (d *document) svgCountermodel(p *poster) {
	e := d.explainer(d.notation, func(formula string) string { return formula })
	p.Skip(svg.LineHeight)
	p.write(d.countermodelHeading()+":", "", svg.Bold)
	p.write(d.refuted(d.notation), "  ", svg.Plain)
	p.Skip(paragraphGap)
	o := e.order(d.Countermodel.Sequent())
	lines := o.onlyWorld()
	if d.Countermodel.Logic().HasWorlds() {
		worlds := o.draw(svgMeasures())
		p.worlds(o, worlds)
		lines = worlds.legend
	}
	for _, line := range append(lines, e.valueLists()...) {
		p.write(line, "", svg.Plain)
	}
	for _, t := range e.tables(e.Size, 2*tableColumns) {
		p.table(t)
	}
	p.Skip(paragraphGap)
	for _, line := range e.whyRefuted(d.Countermodel) {
		p.write(line, "    ", svg.Plain)
	}
}

func (p *poster) worlds(o order, d drawing) {
	m, bottom := svgMeasures(), p.Height()+d.Height
	left := max(svg.CellWidth*float64(p.columns)-d.Width, 0) / 2
	for _, line := range d.Lines {
		for i, to := range line[1:] {
			p.Line(left+line[i].X, bottom-line[i].Y, left+to.X, bottom-to.Y)
		}
	}
	for w, centre := range d.Centres {
		x, y := left+centre.X, bottom-centre.Y
		p.Circle(x, y, m.Radius)
		p.Text(x-svg.Width(o.World(w))/2, y-svg.LineHeight/2, o.World(w), svg.Accent)
		top := y - svg.LineHeight*float64(len(d.beside[w]))/2
		for i, line := range d.beside[w] {
			p.Text(x+m.Radius+m.labelGap(), top+svg.LineHeight*float64(i), line, svg.Plain)
		}
	}
	p.Skip(paragraphGap)
}

func (p *poster) table(t table) {
	p.Skip(paragraphGap)
	first, cell := t.widths()
	bar, top := svg.CellWidth*float64(first+1), p.Height()
	column := func(i int) float64 { return bar + svg.CellWidth*float64(1+i*(cell+1)) }
	for i, row := range t.rows {
		y := p.Height()
		p.Text(bar-svg.CellWidth-svg.Width(row[0]), y, row[0], svg.Plain)
		for j, value := range row[1:] {
			p.Text(column(j), y, value, svg.Plain)
		}
		if i == 0 {
			p.Line(0, p.Height()+2, column(len(row)-1), p.Height()+2)
			p.Skip(2)
		}
	}
	p.Line(bar, top, bar, p.Height())
}
