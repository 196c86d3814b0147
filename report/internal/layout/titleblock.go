package layout

import (
	"slices"

	"geosheet/report/internal/page"
	"geosheet/report/internal/typeset"
)

// titleBlock is set once, and drawn on every page with that page's number.
type titleBlock struct {
	height  float64
	firm    page.Rect
	company typeset.Lines
	boxes   []titleBox
}

type titleBox struct {
	area         page.Rect
	label, value typeset.Lines
	isNumber     bool
}

const (
	firmWidth      = 122
	titleRowHeight = 20
	logoHeight     = 30
)

// squeeze sets text in smaller type until it fits a number of lines.
func squeeze(style typeset.Style, text string, width float64, most int) typeset.Lines {
	for {
		lines := style.Wrap(text, width)
		if len(lines) <= most || style.Size <= 5.5 {
			return lines
		}
		style.Size -= 0.75
	}
}

func (d *Document) newTitleBlock(frame page.Rect) *titleBlock {
	t := &titleBlock{company: squeeze(d.text.Bold().Sized(10).In(d.look.ink()), d.info.Company.Value, firmWidth-10, 2)}
	left, top := frame.Left+firmWidth, frame.Top
	if t.company == nil && d.look.LogoAspect == 0 {
		left = frame.Left + 0.7*firmWidth // left blank, for a stamp
	}
	least := t.company.Height() + 10
	if d.look.LogoAspect > 0 {
		least += logoHeight + 3
	}
	for _, row := range d.look.Rows {
		total, x, height, first := 0.0, left, max(titleRowHeight, least/float64(len(d.look.Rows))), len(t.boxes)
		for _, field := range row {
			total += field.Width
		}
		for _, field := range row {
			width, style := (frame.Right-left)*field.Width/total, d.text
			if field.Key == "title" {
				style = style.Bold()
			}
			box := titleBox{page.Rect{Left: x, Top: top, Right: x + width}, d.small().Sized(5.5).Wrap(field.Label, width-5),
				squeeze(style, field.Text+d.info.Value(field.Key), width-6, 2), field.Key == "sheet"}
			t.boxes = append(t.boxes, box)
			x = x + width
			height = max(height, box.label.Height()+box.value.Height()+7)
		}
		top += height
		for i := range t.boxes[first:] {
			t.boxes[first+i].area.Bottom = top
		}
	}
	t.height, t.firm = top-frame.Top, page.Rect{Left: frame.Left, Top: frame.Top, Right: left, Bottom: top}
	return t
}

// fits reports whether the title block leaves most of the page for the calculation.
func (d *Document) fits() bool { return d.body.Height() > 480 }

func (d *Document) shows(key string) bool {
	return slices.ContainsFunc(d.look.Rows, func(row []Field) bool {
		return slices.ContainsFunc(row, func(f Field) bool { return f.Key == key })
	})
}

func (d *Document) drawFurniture(p *page.Page, number string) {
	// The title block comes first in the page's text, as it does to the eye.
	body := p.Texts
	p.Texts = make([]page.Text, 0, len(body)+32)
	t, colour := d.titleBlock, d.look.Colour
	d.drawFirm(p)
	for _, box := range t.boxes {
		p.Outline(colour, 0.4, box.area)
		box.label.Draw(p, box.area.Left+3, box.area.Top+2, 0)
		value := box.value
		if box.isNumber {
			value = squeeze(d.text, number, box.area.Width()-6, 1)
		}
		value.Draw(p, box.area.Left+3, box.area.Bottom-value.Height()-2.5, 0)
	}
	p.Across(colour, 0.9, p.Frame.Left, p.Frame.Right, t.firm.Bottom)
	p.Outline(colour, 0.9, p.Frame)
	p.Texts = append(p.Texts, body...)
	d.small().Text(d.foot).Draw(p, p.Frame.Left, p.Frame.Bottom+9)
	typeset.Lines{d.small().Text("Sheet " + number)}.Draw(p, p.Frame.Right, p.Frame.Bottom+4.56, 1)
}

func (d *Document) drawFirm(p *page.Page) {
	t := d.titleBlock
	middle, top := (t.firm.Left+t.firm.Right)/2, t.firm.Top+(t.firm.Height()-t.company.Height())/2
	if aspect := d.look.LogoAspect; aspect > 0 {
		room := t.firm.Height() - 10
		if t.company != nil {
			room -= t.company.Height() + 3
		}
		width := min(t.firm.Width()-10, room*aspect)
		logoTop := t.firm.Top + 5 + (room-width/aspect)/2
		p.Logo = d.look.Logo
		p.LogoArea = page.Rect{Left: middle - width/2, Top: logoTop, Right: middle + width/2,
			Bottom: logoTop + width/aspect}
		top = t.firm.Top + 5 + room + 3
	}
	t.company.Draw(p, middle, top, 0.5)
}

// drawRuling is the squared paper of a calculation pad.
func (d *Document) drawRuling(p *page.Page) {
	const square = 14.17 // 5 mm
	top, tint := p.Frame.Top+d.titleBlock.height, d.look.Colour.Tint(0.1)
	for y := top + square; y < p.Frame.Bottom; y += square {
		p.Across(tint, 0.3, p.Frame.Left, p.Frame.Right, y)
	}
	for x := p.Frame.Left + square; x < p.Frame.Right; x += square {
		p.Line(tint, 0.3, page.Point{X: x, Y: top}, page.Point{X: x, Y: p.Frame.Bottom})
	}
}
