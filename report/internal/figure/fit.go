package figure

import (
	"math"

	"geosheet/calc/sheet"
	"geosheet/report/internal/page"
)

// extent is a box, in points, that moves with a point of the model and must stay in the panel.
type extent struct {
	at  sheet.Point
	box page.Rect
}

const fitMargin = 4

func (p *panel) reach(at sheet.Point, offset page.Point, halfWidth, halfHeight float64) {
	p.extents = append(p.extents,
		extent{at, page.Rect{Left: offset.X - halfWidth, Top: offset.Y - halfHeight, Right: offset.X + halfWidth,
			Bottom: offset.Y + halfHeight}})
}

func (p *panel) reachShape(points []sheet.Point) {
	if len(points) == 0 {
		return
	}
	low, high := points[0], points[0]
	for _, at := range points {
		low.X = min(low.X, at.X)
		low.Y = min(low.Y, at.Y)
		high.X = max(high.X, at.X)
		high.Y = max(high.Y, at.Y)
	}
	p.reach(low, page.Point{}, 2, 2)
	p.reach(high, page.Point{}, 2, 2)
}

// bounds is the room that everything takes at a scale, about the model's origin.
func (p *panel) bounds(scale page.Point) page.Rect {
	b := page.Rect{Left: math.Inf(1), Top: math.Inf(1), Right: math.Inf(-1), Bottom: math.Inf(-1)}
	for i := range p.extents {
		e := &p.extents[i]
		x, y := scale.X*e.at.X, -scale.Y*e.at.Y
		b = page.Rect{Left: min(b.Left, x+e.box.Left), Top: min(b.Top, y+e.box.Top), Right: max(b.Right, x+e.box.Right),
			Bottom: max(b.Bottom, y+e.box.Bottom)}
	}
	return b
}

// span gives the least and the greatest coordinates of the model.
func (p *panel) span() (low, high sheet.Point) {
	low, high = p.extents[0].at, p.extents[0].at
	for _, e := range p.extents {
		low.X = min(low.X, e.at.X)
		low.Y = min(low.Y, e.at.Y)
		high.X = max(high.X, e.at.X)
		high.Y = max(high.Y, e.at.Y)
	}
	return low, high
}

// largest finds by halving the greatest scale at which a size fits its room.
// Where the labels alone overfill it, the drawing keeps a third and they must move.
func largest(room, span float64, size func(scale float64) float64) float64 {
	low, high := room/3/max(span, 1e-9), room/max(span, 1e-9)
	for range 9 {
		if middle := (low + high) / 2; size(middle) <= room {
			low = middle
		} else {
			high = middle
		}
	}
	return low
}

// widestDiagram keeps a diagram that is not to scale from being stretched across the whole page.
const widestDiagram = 380

// fit scales and centres the drawing in an area, and returns the room that it takes there.
func (p *panel) fit(area page.Rect) page.Rect {
	low, high := p.span()
	width := area.Width() - 2*fitMargin
	if !p.ToScale {
		width = min(width, widestDiagram)
	}
	p.scale.X = largest(width, high.X-low.X, func(s float64) float64 { return p.bounds(page.Point{X: s}).Width() })
	p.scale.Y = largest(area.Height()-2*fitMargin, high.Y-low.Y,
		func(s float64) float64 { return p.bounds(page.Point{Y: s}).Height() })
	if p.ToScale {
		p.scale.X = min(p.scale.X, p.scale.Y)
		p.scale.Y = p.scale.X
	}
	b := p.bounds(p.scale)
	if b.Width() > area.Width() {
		b.Left, b.Right = p.scale.X*low.X, p.scale.X*high.X
	}
	if b.Height() > area.Height() {
		b.Top, b.Bottom = -p.scale.Y*high.Y, -p.scale.Y*low.Y
	}
	p.origin = page.Point{X: (area.Left + area.Right - b.Left - b.Right) / 2,
		Y: (area.Top + area.Bottom - b.Top - b.Bottom) / 2}
	return page.Rect{Left: b.Left + p.origin.X, Top: b.Top + p.origin.Y, Right: b.Right + p.origin.X,
		Bottom: b.Bottom + p.origin.Y}
}
