package review

import (
	"math"
	"math/bits"
	"slices"

	"geosheet/calc/sheet"
)

// matchInSum finds a section that is cut another way: the rows that are left over weigh what some of ours do.
func (m *matching) matchInSum() {
	const mostRows = 10
	left := slices.DeleteFunc(slices.Clone(m.hand), func(r *handRow) bool { return m.settled[r] })
	free := slices.DeleteFunc(slices.Clone(m.ours), func(r *ourRow) bool {
		return m.claimed[r] || r.variable || !r.isWhole()
	})
	if len(left) < 2 || len(free) > mostRows {
		return
	}
	c, total := left[0].loadColumn(), 0.0
	for _, row := range left {
		if row.cells[c] == nil {
			return
		}
		total += row.cells[c].Reading.Value
	}
	// A row with our force at another arm is a fault or another pivot, unless the moments balance too.
	doubtful := slices.ContainsFunc(m.candidates(true), func(p pairing) bool { return p.loadAlike })
	for set := uint(1); set < 1<<len(free); set++ {
		var p part
		for rest := set; rest > 0; rest &= rest - 1 {
			p = append(p, free[bits.TrailingZeros(rest)])
		}
		if w, ok := p.view(c, m.about); ok && math.Abs(w.of(ourNumber)-total) <= m.tolerance/2*math.Abs(total) {
			m.recut, m.recutAs = left, p
			if doubtful && !m.recutBalances() {
				m.recut, m.recutAs = nil, nil
				continue
			}
			for _, row := range left {
				m.settled[row] = true
			}
			return
		}
	}
}

// recutBalances reports whether the rows that are cut another way have our moment; true if the hand gives none.
func (m *matching) recutBalances() bool {
	total, size := 0.0, 0.0
	for _, row := range m.recut {
		total, size = total+row.turning(), size+math.Abs(row.turning())
	}
	w, ok := m.recutAs.view(moment, m.about)
	return !ok || !(math.Abs(w.of(ourNumber)-total) > m.tolerance*size)
}

func (m *matching) applyRecut() {
	misplaced := sheet.Differs
	for _, row := range m.recut {
		for c, f := range row.cells {
			if f == nil {
				continue
			}
			f.Status, f.Matched = sheet.Agrees, m.recutAs.ids(column(c))
			if column(c) == row.loadColumn() {
				f.Wording = "cut another way: with the other such rows it makes up " + m.recutAs.String()
			}
			if column(c) >= arm && !m.recutBalances() {
				f.Status, misplaced = misplaced, sheet.Carried
				f.Hint = "one of the rows that are cut another way has a wrong arm"
			}
		}
	}
}
