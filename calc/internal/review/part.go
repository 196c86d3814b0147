package review

import (
	"slices"
	"strconv"
	"strings"

	"geosheet/calc/sheet"
)

// part is one or more of our rows, as a hand would write them in one.
type part []*ourRow

// view gives a column of the part about a pivot; false where a row lacks it.
func (p part) view(c column, about pivot) (view, bool) {
	var w view
	for _, row := range p {
		if row.cells[c] == nil {
			return w, false
		}
		w.sources = append(w.sources, row.cells[c])
	}
	cells := w.sources
	if len(p) == 1 && (about.name == "" || c < arm) {
		return w, true
	}
	if c < arm {
		w.combine = func(number numbering) float64 { return sum(cells, number) }
		return w, true
	}
	var forces []*sheet.Value
	for _, row := range p {
		if !row.isWhole() {
			return w, false
		}
		forces = append(forces, row.acting())
	}
	w.sources = slices.Concat(cells, forces)
	if c == moment {
		w.combine = about.moment(cells, forces)
		return w, true
	}
	centroid := func(number numbering) (turning float64) {
		for i, force := range forces {
			turning += number(force) * number(cells[i])
		}
		return turning / sum(forces, number)
	}
	about = about.facing(centroid(ourNumber))
	w.combine = func(number numbering) float64 { return about.offset*about.width.Num() + about.sign*centroid(number) }
	return w, sum(forces, ourNumber) != 0
}

func sum(values []*sheet.Value, number numbering) (total float64) {
	for _, v := range values {
		total += number(v)
	}
	return total
}

func (p part) ids(c column) string {
	var ids []string
	for _, row := range p {
		if row.cells[c] != nil {
			ids = append(ids, row.cells[c].ID)
		}
	}
	return strings.Join(ids, " + ")
}

func (p part) String() string {
	var names []string
	for _, row := range p {
		if row.variable {
			names = append(names, "variable load ("+row.title()+")")
		} else {
			names = append(names, "row "+strconv.Itoa(row.number)+" ("+row.title()+")")
		}
	}
	return "our " + strings.Join(names, " and ")
}
