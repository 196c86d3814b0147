package bearing

import (
	"math"

	"geosheet/calc/internal/geom"
	. "geosheet/calc/internal/record/notation"
	"geosheet/calc/internal/record/sketch"
	"geosheet/calc/sheet"
)

// Zones draws the wedge, the radial zones and the passive zones under a base, to scale.
// What the mode of failure leaves undeveloped is dashed.
func (g *Ground) Zones(breadth *sheet.Value) *sheet.Figure {
	half := breadth.Number / 2
	depth := g.depth.Num()
	phi := g.phi.Num()
	mode := g.r.Project.Bearing.Failure.Value
	wedge := 45 + phi/2
	if g.method.key == "terzaghi" && phi > 0 {
		wedge = phi
	}
	edge, apex := geom.P(half, 0), geom.P(0, -half*geom.Tan(wedge))
	start, end := 180+wedge, 360-(45-phi/2)
	spiral := geom.Arc(edge, 1, start, end)
	for i := range spiral {
		turn := (end - start) * float64(i) / float64(len(spiral)-1)
		spiral[i] = geom.Polar(edge, half/geom.Cos(wedge)*math.Exp(turn*geom.Degree*geom.Tan(phi)), start+turn)
	}
	knee := spiral[len(spiral)-1]
	toe := geom.P(2*knee.X-half, 0)
	radial, passive := append([]geom.Point{edge}, spiral...), []geom.Point{edge, knee, toe}
	reach, deepest := 1.04*toe.X, 0.0
	for _, p := range spiral {
		deepest = min(deepest, 1.12*p.Y)
	}
	panel := sketch.ToScale("", Length)
	panel.Area(sheet.Soil, sheet.NoLine, geom.Box(-reach, deepest, reach, depth)...)
	zone := func(points []geom.Point, developed bool, fill sheet.Fill) {
		mirrored := make([]geom.Point, len(points))
		for i, p := range points {
			mirrored[i] = geom.P(-p.X, p.Y)
		}
		for _, side := range [][]geom.Point{points, mirrored} {
			if developed {
				panel.Area(fill, sheet.Outline, side...)
			} else {
				panel.Line(sheet.Dashed, append(side[:len(side):len(side)], side[0])...)
			}
		}
	}
	zone(radial, mode != "punching", sheet.Load)
	zone(passive, mode == "general", sheet.OtherSoil)
	panel.Area(sheet.Wedge, sheet.Emphasis, geom.P(-half, 0), apex, edge)
	panel.Line(sheet.Outline, geom.P(-reach, depth), geom.P(reach, depth))
	panel.Area(sheet.Concrete, sheet.Outline, geom.Box(-half, 0, half, max(min(depth, 0.6*half), 0.2*half))...)
	panel.Labels = append(panel.Labels, sheet.Label{At: geom.P(0, apex.Y/2.5), Caption: sketch.Text("I"), Part: true})
	panel.Label(geom.Between(edge, spiral[len(spiral)/2], 0.6), sketch.Inside, sketch.Text("II"))
	panel.Label(geom.Middle(passive), sketch.Inside, sketch.Text("III"))
	top := max(depth, 0.2*half)
	panel.Measure(geom.P(-half, top), geom.P(half, top), 8, sketch.Named(breadth))
	return sketch.Figure("Zones of "+mode+" shear under a central load: I wedge, II radial, III passive", 150, panel)
}
