package layout

import (
	"geosheet/calc/formula"
	"geosheet/calc/sheet"
	"geosheet/report/internal/typeset"
	"geosheet/report/internal/words"
)

// members is the design summary: each face's bars, and the check that governs it.
func (b *sheetBuilder) members() {
	unit := ", " + formula.SteelArea.Label(b.Project.System)
	g := b.grid(gridColumn{"Member, and its governing check", 0, 0}, gridColumn{"Bars", 112, 0},
		gridColumn{"Needs" + unit, 62, 1},
		gridColumn{"Has", 34, 1}, gridColumn{"Utilisation", 46, 1}, gridColumn{"Result", 72, 0.5})
	small := b.small().Sized(6.5)
	for _, m := range b.Members {
		c := m.Governing()
		name := append(g.cell(0, b.text, m.Name), g.cell(0, small, words.Capitalised(words.Join(": ", c.Kind, c.Case)))...)
		if c.Status == sheet.Fail && c.Reason != "" {
			name = append(name, g.cell(0, b.note(), c.Reason)...)
		}
		number := func(column int, v *sheet.Value) typeset.Lines {
			if v == nil {
				return nil
			}
			return g.cell(column, b.text, b.Print(v))
		}
		g.row(b.places[c], name, g.cell(1, b.text, m.Bars), number(2, m.Required), number(3, m.Provided),
			number(4, c.Utilisation), b.result(g, 5, c))
	}
	b.pad(4)
}
