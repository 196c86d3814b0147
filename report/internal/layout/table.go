package layout

import (
	"slices"
	"strconv"
	"strings"

	"geosheet/calc/formula"
	"geosheet/calc/sheet"
	"geosheet/report/internal/page"
	"geosheet/report/internal/typeset"
	"geosheet/report/internal/words"
)

// tableColumn is a column as it is set: numbers at the right, and before them any working.
type tableColumn struct {
	*sheet.Column
	head             typeset.Lines
	total            *typeset.Box
	numbers          []*typeset.Box
	workings         []typeset.Lines
	numberW, workW   float64
	width, rightEdge float64
}

type tableLayout struct {
	*sheetBuilder
	*sheet.Table
	style    typeset.Style
	columns  []*tableColumn
	titles   []typeset.Lines
	titleW   float64
	gap      float64
	right    float64
	formulas []*typeset.Box // that are still to be set, under the table
}

const numberWidth = 14

// symbolism is how many of a table's numbers come with their symbols.
type symbolism int

const (
	noSymbols symbolism = iota
	workingSymbols
	allSymbols
)

func (b *sheetBuilder) table(t *sheet.Table) {
	l := &tableLayout{sheetBuilder: b, Table: t, style: b.note(), gap: 7}
	// Give up, in turn: the symbols of repeated values, those of the working, its single line, and then the size of the type.
	if !l.measure(allSymbols, false) && !l.measure(workingSymbols, false) && !l.measure(noSymbols, false) {
		for l.gap = 5; !l.measure(noSymbols, true) && l.style.Size > 3.5; l.gap = 3.5 {
			l.style.Size -= 0.5
		}
	}
	l.spread()
	continued := l.top()
	for i := range t.Rows {
		row := l.row(i)
		row.repeat, row.keep = continued, i == 0 || i >= len(t.Rows)-2 || len(t.Rows) <= 4
	}
	if totals := l.totals(); totals != nil {
		totals.keep = true
	}
	l.legend()
	b.blocks[len(b.blocks)-1].keep = false
	b.pad(4)
}

// top sets the caption and the header, and gives the block that repeats them on a later page.
// A table without a caption stands right under its heading, and has no number.
func (l *tableLayout) top() *block {
	b := l.sheetBuilder
	l.formulas = l.allFormulas()
	if l.Caption == "" {
		b.pad(2)
		return l.header()
	}
	b.tables++
	caption := b.caption("Table", b.tables, l.Caption)
	if line := l.legendStyle().Fill(l.formulas, ";    ", b.body.Width()); len(line) == 1 &&
		caption.Width()+18+line.Width() <= b.body.Width() {
		caption[0].Width += 18
		caption[0].Append(line[0])
		l.formulas = nil
	}
	b.add(caption.Height()+6, func(p *page.Page, top, _ float64) { caption.Draw(p, b.body.Left, top+3.5, 0) }).keep = true
	header := l.header()
	again := b.note().Bold().Text("Table "+strconv.Itoa(b.tables)).Write(b.note(), "  continued")
	return &block{height: header.height + 11, draw: func(p *page.Page, top, _ float64) {
		again.Draw(p, b.body.Left, top+7)
		header.draw(p, top+11, header.height)
	}}
}

// listsCases reports whether the rows are cases or combinations, which need no numbers.
func (l *tableLayout) listsCases() bool { return l.TitleHead == "Case" || l.TitleHead == "Combination" }

var rowNumber = strings.NewReplacer("_#", "_n", ",#", ",n", "#", ",n")

// columnSymbol writes n for the row's number.
func columnSymbol(c *sheet.Column) string {
	return rowNumber.Replace(c.Symbol)
}

// measure sets the cells, and reports whether the table fits the page's width.
func (l *tableLayout) measure(symbols symbolism, wrapped bool) bool {
	l.columns, l.titles, l.titleW = nil, make([]typeset.Lines, len(l.Rows)), 0
	fixed, workings := float64(numberWidth), 0.0
	for i, column := range l.Columns {
		c := l.setColumn(i, column, symbols)
		l.columns, fixed = append(l.columns, c), fixed+c.numberW+l.gap
		if c.workW > 0 {
			workings++
		}
	}
	room := l.body.Width() - fixed
	for i, row := range l.Rows {
		most := 150.0
		if l.listsCases() {
			most = 220
		}
		if wrapped {
			most = max(44, min(116, room/(workings+1)))
		}
		l.titles[i] = l.style.Wrap(words.Capitalised(row.Title), most)
		l.titleW = max(l.titleW, l.titles[i].Width(), l.Fonts.Width(l.style.Bold().Face, l.style.Size, l.TitleHead))
	}
	used := numberWidth + l.titleW
	for i, c := range l.columns {
		if share := max(30, (room-l.titleW)/max(workings, 1)); wrapped && c.workW > share {
			l.wrapWorkings(i, c, share)
		}
		c.head = l.setHead(c, max(c.numberW+c.workW, 24))
		c.width = max(c.numberW+c.workW, c.head.Width())
		if c.total != nil {
			c.width = max(c.width, c.total.Width)
		}
		c.width += l.gap
		used += c.width
	}
	l.right = l.body.Left + used + 3
	return l.right <= l.body.Right
}

func (l *tableLayout) maths(v *sheet.Value, symbolic bool) typeset.Maths {
	m := typeset.Maths{Style: l.style.Sized(l.style.Size - 0.5).In(page.Grey), Inline: true, Symbolic: symbolic}
	m.Operands = v.Symbols()
	if !symbolic {
		m.Operands = l.Operands(v)
	}
	return m
}

// halfDigit is the width of a decimal point, as a share of the size.
const halfDigit = 0.278

// afterPoint measures a number from its decimal point, in half digits, so that a column can be aligned on the points.
func afterPoint(number string) int {
	if _, decimals, found := strings.Cut(number, "."); found {
		return 1 + 2*len(decimals)
	}
	return 0
}

func (l *tableLayout) setColumn(i int, column *sheet.Column, symbols symbolism) *tableColumn {
	c := &tableColumn{Column: column, numbers: make([]*typeset.Box, len(l.Rows)),
		workings: make([]typeset.Lines, len(l.Rows))}
	printed, longest := make([]string, len(l.Rows)), 0
	for j, row := range l.Rows {
		if v := row.Cells[i].Value; v != nil {
			printed[j] = l.Print(v)
			longest = max(longest, afterPoint(printed[j]))
		}
	}
	for j, row := range l.Rows {
		cell := row.Cells[i]
		if cell.Value == nil {
			continue
		}
		v, style := cell.Value, l.style
		if f := l.findings[v]; f != nil && !cell.Repeated {
			style = l.handStyle(f).Sized(style.Size)
		}
		if cell.Governs {
			style = style.Bold()
		}
		c.numbers[j] = style.Text(printed[j])
		c.numbers[j].Width += float64(longest-afterPoint(printed[j])) * halfDigit * style.Size
		if grey := l.style.Sized(l.style.Size - 0.5).In(page.Grey); cell.Repeated && symbols == allSymbols &&
			!l.listsCases() && v.Symbol != column.Symbol {
			c.workings[j] = typeset.Lines{grey.Symbol(v.Symbol).Write(grey, " = ")}
			c.workW = max(c.workW, c.workings[j].Width())
		}
		c.numberW = max(c.numberW, c.numbers[j].Width)
		if !cell.Working {
			continue
		}
		root := v.Formula.Root
		working, bare := &typeset.Box{}, root.IsLeaf() || root.Op == formula.Negate && root.Args[0].IsLeaf()
		if m := l.maths(v, true); symbols > noSymbols || bare {
			working.Append(m.Set(root)).Write(m.Style, " = ")
		}
		if m := l.maths(v, false); !bare {
			working.Append(m.Set(root)).Write(m.Style, " = ")
		}
		c.workings[j], c.workW = typeset.Lines{working}, max(c.workW, working.Width)
	}
	if column.Total != nil {
		c.total = l.style.Symbol(column.Total.Symbol).Write(l.style.Bold(), " = "+l.Print(column.Total))
	}
	return c
}

func (l *tableLayout) wrapWorkings(i int, c *tableColumn, width float64) {
	c.workW = 0
	for j, row := range l.Rows {
		if c.workings[j].Width() > width {
			v := row.Cells[i].Value
			m := l.maths(v, false)
			c.workings[j] = m.Break(v.Formula, width-8)
			c.workings[j][len(c.workings[j])-1].Write(m.Style, " = ")
		}
		c.workW = max(c.workW, c.workings[j].Width())
	}
}

func (l *tableLayout) setHead(c *tableColumn, width float64) typeset.Lines {
	style := l.style.Bold().Sized(l.style.Size - 0.5)
	var parts []*typeset.Box
	for word := range strings.FieldsSeq(c.Head) {
		parts = append(parts, style.Text(word))
	}
	symbol := l.style.Symbol(columnSymbol(c.Column))
	symbol.Up, symbol.Down = 0.86*l.style.Size, 0.3*l.style.Size // alike in every column, so that the lines align
	label := c.Unit.Label(l.Project.System)
	if c.Unit == formula.Angle {
		label = "deg"
	}
	lines, unit := style.Fill(parts, " ", max(width, 52)), l.style.Sized(l.style.Size-1).In(page.Grey)
	switch {
	case c.Symbol == "":
		lines[len(lines)-1].Write(unit, strings.TrimSuffix(", "+label, ", "))
		return lines
	case label != "":
		symbol.Write(unit, ", "+label)
	}
	return append(lines, symbol)
}

// spread shares out spare width, within reason, so that a small table does not straggle.
func (l *tableLayout) spread() {
	extra := max(0, min((l.body.Right-l.right)/float64(len(l.columns)), 26))
	x := l.body.Left + numberWidth + l.titleW
	for _, c := range l.columns {
		x += c.width + extra
		c.rightEdge = x
	}
	l.right = min(x+3, l.body.Right)
}

// columnGroup is the name of a case over its columns.
type columnGroup struct {
	title       typeset.Lines
	left, right float64
}

func (l *tableLayout) groups() (groups []columnGroup) {
	left := l.body.Left + numberWidth + l.titleW
	for i, c := range l.columns {
		if i+1 < len(l.columns) && l.columns[i+1].Group == c.Group {
			continue
		}
		if c.Group != "" {
			title := l.style.Bold().Sized(l.style.Size-0.5).Wrap(words.Capitalised(c.Group), c.rightEdge-left-4)
			groups = append(groups, columnGroup{title, left + 4, c.rightEdge})
		}
		left = c.rightEdge
	}
	return groups
}

func (l *tableLayout) header() *block {
	height, groupsHeight := 0.0, 0.0
	for _, c := range l.columns {
		height = max(height, c.head.Height())
	}
	groups := l.groups()
	for _, g := range groups {
		groupsHeight = max(groupsHeight, g.title.Height()+4)
	}
	height += groupsHeight
	number, title := l.style.Symbol("n"), l.style.Bold().Sized(l.style.Size-0.5).Text(l.TitleHead)
	header := l.add(height+5, func(p *page.Page, top, height float64) {
		p.Fill(l.look.Colour.Tint(0.1), page.Rect{Left: l.body.Left, Top: top, Right: l.right, Bottom: top + height})
		if !l.listsCases() {
			number.Draw(p, l.body.Left+3, top+height-4.5)
		}
		for _, g := range groups {
			g.title.Draw(p, (g.left+g.right)/2, top+groupsHeight-2-g.title.Height(), 0.5)
			p.Across(l.look.Colour, 0.4, g.left, g.right, top+groupsHeight)
		}
		title.Draw(p, l.body.Left+numberWidth, top+height-4.5)
		for _, c := range l.columns {
			c.head.Draw(p, c.rightEdge, top+height-2-c.head.Height(), 1)
		}
	})
	header.keep = true
	return header
}

func (l *tableLayout) row(i int) *block {
	number := l.style.Sized(min(l.style.Size, 6.5)).Text(strconv.Itoa(l.Rows[i].Number))
	height := max(l.titles[i].Height(), l.style.Size)
	for _, c := range l.columns {
		height = max(height, c.workings[i].Height())
	}
	// Every cell ends on the row's last baseline, where the working's "=" meets its result.
	return l.add(height+3.2, func(p *page.Page, top, _ float64) {
		baseline := top + height + 1.6 - 0.26*l.style.Size
		ending := func(lines typeset.Lines, x, align float64) {
			if len(lines) > 0 {
				lines.Draw(p, x, baseline+lines[len(lines)-1].Down-lines.Height(), align)
			}
		}
		if !l.listsCases() {
			number.Draw(p, l.body.Left+2, baseline)
		}
		ending(l.titles[i], l.body.Left+numberWidth, 0)
		for j, c := range l.columns {
			if cell := l.Rows[i].Cells[j]; cell.Value != nil {
				ending(c.workings[i], c.rightEdge-c.numberW-0.5, 1)
				c.numbers[i].Draw(p, c.rightEdge-c.numbers[i].Width, baseline)
				if !cell.Repeated {
					l.arrive(l.places[cell.Value], top)
				}
			}
		}
		p.Across(page.Rule, 0.25, l.body.Left, l.right, top+height+3.2)
	})
}

func (l *tableLayout) totals() *block {
	if !slices.ContainsFunc(l.columns, func(c *tableColumn) bool { return c.total != nil }) {
		return nil
	}
	return l.add(13, func(p *page.Page, top, _ float64) {
		p.Across(page.Black, 0.6, l.body.Left, l.right, top)
		if l.titleW > 20 {
			l.style.Bold().Text("Sum").Draw(p, l.body.Left+numberWidth, top+9)
		}
		for _, c := range l.columns {
			if c.total != nil {
				l.arrive(l.places[c.Total], top)
				c.total.Draw(p, c.rightEdge-c.total.Width, top+9)
			}
		}
	})
}
