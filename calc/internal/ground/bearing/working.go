package bearing

import (
	"geosheet/calc/internal/record"
	. "geosheet/calc/internal/record/notation"
	"geosheet/calc/sheet"
)

// working is one load's factors.
type working struct {
	*Ground
	Load
	r        record.R
	q, ratio *sheet.Value
	weight   *sheet.Value           // the unit weight of the last term
	f        [3][kinds]*sheet.Value // by term, then by kind
	additive bool                   // Hansen's undrained form adds its factors
}

func (w *working) has(term int) bool { return [...]*sheet.Value{w.c, w.q, w.ngamma}[term] != nil }

// set works a factor of a term that is there.
func (w *working) set(term, kind int, expression string, args Args) {
	if w.has(term) {
		w.work(term, kind, expression, args)
	}
}

func (w *working) work(term, kind int, expression string, args Args) *sheet.Value {
	title := kindNames[kind] + " factor, "
	if kind == shape && w.ratio == record.One {
		title = "Shape factor at B/L = 1, "
	}
	w.f[term][kind] = w.r.WorkIfNeeded(kindIDs[kind]+"_"+termIDs[term], title+termNames[term], Number,
		"F_"+termMarks[term]+kindMarks[kind]+" = "+expression, args)
	return w.f[term][kind]
}
