package review

import (
	"math"
	"slices"

	"geosheet/calc/sheet"
)

// pivot is the point that a hand takes its moments about. An arm of ours, x, is offset × B + sign × x of the hand's.
type pivot struct {
	name         string
	offset, sign float64 // a sign of 0 is a hand that writes every arm as positive
	width        *sheet.Value
}

var pivots = []pivot{{sign: 1}, {name: "about the heel", offset: 1, sign: -1},
	{name: "about the centre of the base", offset: 0.5, sign: -1},
	{name: "about the centre of the base", offset: -0.5, sign: 1}, {name: "about the centre of the base"}}

// facing settles the sign of a pivot that has none, for a force at an arm of ours.
func (p pivot) facing(arm float64) pivot {
	switch {
	case p.sign != 0:
	case arm < p.width.Number/2:
		p.offset, p.sign = 0.5, -1
	default:
		p.offset, p.sign = -0.5, 1
	}
	return p
}

// moment turns moments about the toe into their sum about the pivot.
func (p pivot) moment(moments, forces []*sheet.Value) func(numbering) float64 {
	p = p.facing(sum(moments, ourNumber) / sum(forces, ourNumber))
	return func(number numbering) float64 {
		return p.offset*p.width.Num()*sum(forces, number) + p.sign*sum(moments, number)
	}
}

func (v *review) pivotsOf(t *rowTable) []pivot {
	width := v.Value("base_width")
	if e := v.Value(t.prefix + "eccentricity"); e != nil && len(e.Args) > 0 {
		width = e.Args[0] // a joint has its own
	}
	if t.heads != ofWeights || width == nil {
		return pivots[:1]
	}
	list := slices.Clone(pivots)
	for i := range list {
		list[i].width = width
	}
	return list
}

// turnTotal reads the sum of the moments about the pivot of the rows, unless the hand has brought it back to the toe.
func (v *review) turnTotal(m *matching, figures []*figure) {
	i := slices.IndexFunc(figures, func(f *figure) bool { return f.Finding.Value == m.total })
	if m.about.name == "" || m.total == nil || i < 0 {
		return
	}
	var forces []*sheet.Value
	for _, row := range m.ours {
		if row.isWhole() && !row.variable {
			forces = append(forces, row.acting())
		}
	}
	f, total := figures[i], []*sheet.Value{m.total}
	turned := view{slices.Concat(total, forces), m.about.moment(total, forces)}
	written := 0.0
	for _, row := range m.hand {
		written += row.turning()
	}
	isTheirSum := f.within(written, v.tolerance)
	if isTheirSum || math.Abs(turned.of(ourNumber)-f.Reading.Value) < math.Abs(m.total.Number-f.Reading.Value) {
		f.take(turned)
		f.Wording = "taken " + m.about.name
	}
}
