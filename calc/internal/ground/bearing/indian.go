package bearing

import (
	"geosheet/calc/internal/record"
	. "geosheet/calc/internal/record/notation"
	"geosheet/calc/internal/record/sources"
	"geosheet/calc/sheet"
)

// indian is left out of the comparison of methods, whose rows have ids.
var indian = &method{key: "is6403", title: "IS 6403", source: sources.IS6403,
	description: "IS 6403, whose net pressure is given here with the overburden added",
	nq:          reissnerNq.From(sources.IS6403), undrainedNc: prandtlNc.From(sources.IS6403),
	ngamma: vesicNgamma.From(sources.IS6403), factors: indianFactors, equation: &record.Formula{Unit: Pressure,
		Equation: "q_u = c*Nc*cs*cd*ci*cg*cb + q*(Nq - 1)*qs*qd*qi*qg*qb + ½*γ*B*Nγ*γs*γd*γi*γg*γb + q"}}

func indianFactors(w *working) bool {
	if w.ratio == record.One {
		w.set(cohesion, shape, "1.3", nil)
		w.set(overburden, shape, "1.2", nil)
		if w.Circle {
			w.set(selfWeight, shape, "0.6", nil)
		} else {
			w.set(selfWeight, shape, "0.8", nil)
		}
	} else {
		w.share(cohesion, overburden, shape, "1 + 0.2*r", Args{"r": w.ratio})
		w.set(selfWeight, shape, "1 - 0.4*r", Args{"r": w.ratio})
	}
	if w.deep() {
		args := Args{"D": w.depth, "B": w.Width, "φ": w.phi}
		if w.deepInCohesion() {
			w.set(cohesion, depth, "1 + 0.2*(D/B)*tan(45° + φ/2)", args)
		}
		if w.phi.Num() > 10 {
			w.share(overburden, selfWeight, depth, "1 + 0.1*(D/B)*tan(45° + φ/2)", args)
		}
	}
	w.meyerhofInclination()
	return true
}

// indianUnitWeight holds the standard's correction for water within a breadth of the base.
func (w *working) indianUnitWeight() *sheet.Value {
	equation, args := "W′ = 0.5", Args(nil)
	if w.site.Water.Depth.Num() > w.depth.Num() {
		equation = "W′ = 0.5 + 0.5*(dw - D)/B"
		args = Args{"dw": w.site.Water.Depth, "D": w.depth, "B": w.Breadth}
	}
	correction := w.r.Work("water_correction", "Correction for the water table", Number, equation, args)
	return w.r.Work("bearing_unit_weight", "Unit weight, so corrected", UnitWeight,
		"γ_b = W*γ", Args{"W": correction, "γ": w.soil.Bulk()})
}
