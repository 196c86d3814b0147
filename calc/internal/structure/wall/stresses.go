package wall

import (
	"geosheet/calc/internal/record"
	"geosheet/calc/internal/record/corrections"
	. "geosheet/calc/internal/record/notation"
	"geosheet/calc/internal/structure/body"
	"geosheet/calc/sheet"
)

// workStemStresses gives the stresses at the two edges of an unreinforced stem's foot. Soil on its back is left out.
func (s *situation) workStemStresses(c cut, rows []weighed) (stresses [2]*sheet.Value) {
	r, b, thrust := s.r, s.body, s.stemThrust
	r.Section(record.OnStem)
	width := r.WorkIfNeeded("stem_foot", "Thickness of the stem at its foot", Length, "b_sf = bf + bs + bb",
		Args{"bf": b.Front.Batter, "bs": b.Crest, "bb": b.Back.Batter})
	var weights, moments record.Series
	for _, row := range rows {
		if row.part != nil && row.part.Member == body.InStem {
			weights.Add("W#", Args{"W": row.design})
			moments.Add("W#*(x# - bt#)", Args{"W": row.design, "x": row.arm, "bt": b.Front.Ledge})
		}
	}
	if thrust.Vertical != nil {
		var height *sheet.Value
		if s.back.plane.Angle != nil {
			height = thrust.VerticalHeight(r.Variant("_stem", "S", ""))
		}
		weights.Add("P#", Args{"P": thrust.Vertical})
		moments.Add("P#*(b# - y#*tan(θ#))", Args{"P": thrust.Vertical, "b": width, "y": height, "θ": s.back.plane.Angle})
	}
	normal := r.Work("stem_axial", "Axial force at the foot of the stem", LineForce,
		"N_stem = "+weights.Sum(), weights.With(nil))
	if normal.Number < nothing {
		return stresses
	}
	holding := r.Work("stem_holding", "Its moment about the front edge", LineMoment,
		"M_N = "+moments.Sum(), moments.With(nil))
	offset := r.Work("stem_eccentricity", "Eccentricity there", Length, "e_stem = b/2 - (MN - M)/N",
		Args{"b": width, "MN": holding, "M": c.moment, "N": normal})
	args := Args{"N": normal, "b": width, "e": offset}
	return [2]*sheet.Value{
		r.Work("stem_stress_front", "Stress at the front edge", Pressure, "σ_front = (N/b)*(1 + 6*e/b)", args),
		r.Work("stem_stress_back", "Stress at the back edge; tension is negative", Pressure,
			"σ_back = (N/b)*(1 - 6*e/b)", args),
	}
}

// isUnreinforced reports a gravity wall's free stem, whose foot is checked for tension where it stands on a slab.
func (w *wall) isUnreinforced() bool {
	return w.p.Wall.Type.Value == "gravity" && !w.p.Prop.Height.Given
}

func (w *wall) checksTension() bool { return w.isUnreinforced() && w.body.Base != nil }

func (s *situation) checkTension() {
	r, limit := s.r, &s.p.Limits.StemTension
	if !s.wall.checksTension() {
		return
	}
	r.Use(&limit.Field)
	if back := s.stresses[1]; back.Num() < 0 {
		tension := r.Work("stem_tension", "Tension at the back edge", Pressure, "σ_tension = abs(σ)", Args{"σ": back})
		if r.AtMost(record.Tension, tension, r.Input(limit)).Status == sheet.Fail {
			r.Corrected(corrections.StemTension)
		}
	}
}

// governStresses prints the case that pulls the back most, and warns of tension that only the default limit allows.
func (w *wall) governStresses() {
	var worst [2]*sheet.Value
	for _, s := range w.worked {
		if s.stresses[1] != nil && (worst[1] == nil || s.stresses[1].Number < worst[1].Number) {
			worst = s.stresses
		}
	}
	w.r.Govern(worst[:]...)
	if worst[1].Num() < 0 && w.body.Base != nil && !w.p.Limits.StemTension.Given {
		w.r.Warn(&w.p.Wall.Type.Field,
			"The back of the stem is in tension at its foot, which masonry or an unbonded joint may not take. The limit is for plain concrete; stem_tension under [limits] sets another.")
	}
}
