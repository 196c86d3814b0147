package wall

import (
	"math"
	"slices"

	"geosheet/calc/internal/geom"
	"geosheet/calc/internal/ground/circle"
	"geosheet/calc/internal/ground/soil"
	"geosheet/calc/internal/record"
	"geosheet/calc/sheet"
)

// tryEndlessSlope searches three times as wide. A slope without an end has no worst circle, so that settles no check.
func (s *situation) tryEndlessSlope(search *circle.Search, soils []*soil.Soil, required float64) {
	slope := s.site.EndlessSlope()
	if slope == nil || s.wall.slopeSlips || s.standsByFriction(slope.Value, search.Kh, soils, required) {
		return
	}
	_, factor := search.Scaled(3 * search.Widest / 5).AtItsScale()
	s.wall.slopeSlips = factor < required
}

// standsByFriction spares the search where an infinite slope of the weakest soil stands, without any cohesion.
func (s *situation) standsByFriction(slope, kh float64, soils []*soil.Soil, required float64) bool {
	if s.site.Water.Present {
		required *= 2.5 // water can take more than half of the effective stress
	}
	tilted := slope + math.Atan(kh)/geom.Degree
	return !slices.ContainsFunc(soils, func(each *soil.Soil) bool {
		return geom.Tan(each.Phi().Num()) < required*geom.Tan(min(tilted, 89))
	})
}

func (w *wall) concludeSlope() {
	if !w.slopeSlips {
		return
	}
	slope, remedy := w.site.EndlessSlope(), "height under [front]"
	if slope == &w.p.Ground.Slope {
		remedy = `a profile under [ground], with theory = "wedge"`
	}
	w.r.Section(record.OnSlip)
	w.r.InWords(record.Slope, sheet.NotChecked, "It has no end, and wider circles than those searched fail.")
	w.r.Warn(&slope.Field,
		"Wider slip circles than those searched fail, if the slope runs on as far as they do. Give its end, as "+
			remedy+".")
}
