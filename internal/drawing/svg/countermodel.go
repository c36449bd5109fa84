package svg

import (
	"context"

	"github.com/gentzen/gentzen/internal/drawing/countermodel"
	"github.com/gentzen/gentzen/internal/drawing/document"
	"github.com/gentzen/gentzen/internal/drawing/hasse"
)

func worldMeasures() countermodel.Measures {
	return countermodel.Measures{
		Radius: 18, Gap: 24, Rise: 24, Room: hasse.Size{Width: 900, Height: 1400},
		LineHeight: lineHeight, TextWidth: textWidth, Braces: [2]string{"{", "}"},
	}
}

func (c *Column) countermodel(ctx context.Context, d *document.Document) {
	e := countermodel.NewExplainer(ctx, d.Countermodel, d.Notation)
	e.Typeset = d.WithSigns
	c.skip(lineHeight)
	c.write(d.CountermodelHeading()+":", "", bold)
	c.write(d.Refuted(), "  ", regular)
	c.skip(paragraphGap)
	o := e.Order(d.Countermodel.Sequent())
	lines := o.OnlyWorld()
	if d.Countermodel.Logic().HasWorlds() {
		worlds := o.Draw(worldMeasures())
		c.worlds(o, worlds)
		lines = worlds.Legend
	}
	for _, line := range append(lines, e.ValueLists()...) {
		c.write(line, "", regular)
	}
	for _, t := range e.Tables(e.Size, 2*countermodel.TableColumns) {
		c.table(t)
	}
	c.skip(paragraphGap)
	for _, line := range e.WhyRefuted(d.Countermodel) {
		c.write(line, "    ", regular)
	}
}

func (c *Column) worlds(o countermodel.Order, d countermodel.Diagram) {
	m, bottom := worldMeasures(), c.height+d.Height
	left := max(cellWidth*float64(c.columns)-d.Width, 0) / 2
	for _, line := range d.Lines {
		for i, to := range line[1:] {
			c.line(left+line[i].X, bottom-line[i].Y, left+to.X, bottom-to.Y)
		}
	}
	for w, centre := range d.Centres {
		x, y := left+centre.X, bottom-centre.Y
		c.circle(x, y, m.Radius)
		c.put(x-textWidth(o.World(w))/2, y-lineHeight/2, o.World(w), accent)
		top := y - lineHeight*float64(len(d.Beside[w]))/2
		for i, line := range d.Beside[w] {
			c.put(x+m.Radius+m.LabelGap(), top+lineHeight*float64(i), line, regular)
		}
	}
	c.skip(paragraphGap)
}

func (c *Column) table(t countermodel.Table) {
	c.skip(paragraphGap)
	first, cell := t.Widths()
	bar, top := cellWidth*float64(first+1), c.height
	column := func(i int) float64 { return bar + cellWidth*float64(1+i*(cell+1)) }
	for i, row := range t.Rows {
		y := c.height
		c.put(bar-cellWidth-textWidth(row[0]), y, row[0], regular)
		for j, value := range row[1:] {
			c.put(column(j), y, value, regular)
		}
		if i == 0 {
			c.line(0, c.height+2, column(len(row)-1), c.height+2)
			c.skip(2)
		}
	}
	c.line(bar, top, bar, c.height)
}
