package wall

import (
	"slices"
	"strconv"

	"geosheet/calc/formula"
	"geosheet/calc/internal/geom"
	"geosheet/calc/internal/ground/circle"
	"geosheet/calc/internal/ground/site"
	. "geosheet/calc/internal/record/notation"
	"geosheet/calc/internal/record/sketch"
	"geosheet/calc/internal/structure/body"
	"geosheet/calc/sheet"
)

// drawSite draws the wall in its ground, between three bounds.
func (w *wall) drawSite(panel sketch.Panel, left, right, bottom float64, named bool) site.Scene {
	origin, ground, back := w.site.Origin, w.site.Depth.Num(), w.body.Width.Number-w.body.Back.Ledge.Num()
	front, behind := w.site.WaterLevels()
	face := w.body.FrontAt
	// Each region reaches a little under the wall, which is drawn over them.
	inside := back - w.body.Back.Batter.Num() - w.body.Crest.Number/2
	if w.body.Stack != nil {
		inside = (w.body.FrontAt(ground) + w.body.BackAt(ground)) / 2
	}
	scene := site.Scene{R: w.r, Site: w.site, Foot: geom.P(origin.X, 0), Right: right}
	if stack := w.body.Stack; stack != nil {
		scene.Back = stack.Back[:len(stack.Back)-1]
	}
	before := w.site.InFront().Span(left, 0)
	beyond := scene.Surface()
	if len(w.site.Layers) == 0 {
		panel.Area(sheet.Water, sheet.NoLine, geom.Box(inside, 0, right, behind)...)
	}
	below := geom.Band(append([]geom.Point{geom.P(right, bottom), geom.P(origin.X, bottom)}, beyond...), bottom, 0)
	panel.Area(sheet.Subsoil, sheet.NoLine, below...)
	inFront := slices.Concat([]geom.Point{geom.P(origin.X, bottom), geom.P(left, bottom)}, before,
		[]geom.Point{geom.P(inside, ground), geom.P(inside, 0), geom.P(origin.X, 0)})
	panel.Area(sheet.Subsoil, sheet.NoLine, inFront...)
	w.site.DrawStrata(w.r, panel, geom.Band(slices.Concat([]geom.Point{geom.P(right, bottom), geom.P(left, bottom)}, before,
		[]geom.Point{geom.P(right, ground)}), bottom, 0), named)
	if w.site.IsPonded() {
		panel.Area(sheet.Water, sheet.NoLine,
			slices.Concat(before, []geom.Point{geom.P(inside, ground), geom.P(inside, front), geom.P(left, front)})...)
	}
	scene.Layers(panel, named, w.body.BackAt)
	panel.Line(sheet.Outline, append(before, geom.P(face(ground), ground))...)
	if dug := w.site.Dug.Num(); dug > 0 {
		panel.Line(sheet.Dashed, append(before.Shifted(0, dug), geom.P(face(ground+dug), ground+dug))...)
	}
	if len(w.site.Layers) == 0 {
		panel.Line(sheet.Outline, geom.P(w.body.Width.Number, 0), geom.P(right, 0))
	} else if scene.Surface().At(right) > 0 {
		panel.Line(sheet.Dashed, geom.P(w.body.Width.Number, 0), geom.P(right, 0))
	}
	if front > bottom {
		end := left
		if slope := w.p.Front.Slope.Value; slope > 0 && !w.site.IsPonded() && front > before[0].Y {
			end = max(left, -w.p.Front.Berm.Value-(ground-front)/geom.Tan(slope))
		}
		panel.Line(sheet.WaterLevel, geom.P(face(front), front), geom.P(end, front))
	}
	if w.p.Water.Depth.Given && behind > bottom {
		panel.Line(sheet.WaterLevel, geom.P(w.body.BackAt(behind), behind), geom.P(right, behind))
	}
	w.drawBody(panel)
	return scene
}

func (w *wall) drawBody(panel sketch.Panel) {
	if w.body.Stack == nil {
		panel.Area(sheet.Concrete, sheet.Outline, w.body.Outline()...)
		return
	}
	for _, course := range w.body.Stack.Courses {
		panel.Area(sheet.Concrete, sheet.Outline, course.Shape...)
	}
}

// labelCourses gives each its width and height, and draws the line of thrust through them.
func (w *wall) labelCourses(panel sketch.Panel) {
	system := w.p.System
	shown := func(v *sheet.Value) string {
		return formula.Trimmed(formula.Round(Length.Show(v.Number, system), 3), 3)
	}
	for i, course := range w.body.Stack.Courses {
		panel.Hint(geom.Between(course.Shape[0], course.Shape[3], 0.5), sketch.Left,
			sketch.Text(strconv.Itoa(i+1)+": "+shown(course.Width)+" × "+shown(course.Height)))
	}
	panel.Line(sheet.Emphasis, w.thrustLine...)
	panel.Line(sheet.Dot, w.thrustLine...)
	if tilt := w.body.Tilt; tilt != nil {
		panel.Hint(w.body.Stack.Back[0], geom.P(1, -1), sketch.Named(tilt))
	}
}

func (w *wall) sectionFigure() *sheet.Figure {
	b := w.body
	size := max(b.Top(), 0.6*b.Width.Number)
	left, bottom := -0.22*size, -0.1*size-b.Key.Depth.Num()-b.Drop.Num()
	if front := &w.p.Front; front.Slope.Value > 0 {
		left = -min(front.Berm.Value+0.35*size, 1.2*size)
		bottom = min(bottom, w.site.InFront().At(left)-0.05*size)
	}
	named := bottom / 2
	for i, stratum := range w.p.Strata {
		if i == 0 {
			named = max(named, -stratum.Top.Value/2)
		}
		if stratum.Top.Value < 0.8*size {
			bottom = min(bottom, -stratum.Top.Value-0.12*size)
		}
	}
	right := w.site.Origin.X + site.Extent(w.p, w.p.Wall.HeelReach()+0.35*size, w.p.Wall.HeelReach()+1.2*size)
	panel := sketch.ToScale("", Length)
	w.drawSite(panel, left, right, bottom, true).Loads(panel, true)
	panel.Hint(geom.P(right, named), sketch.Right, site.Describe(w.r, "Foundation", w.site.Foundation.Input))
	w.dimensionFront(panel, left)
	w.dimensionWidths(panel, bottom)
	w.dimensionHeights(panel, left)
	w.drawStemLoads(panel)
	var prop sheet.Caption
	if height := &w.p.Prop.Height; height.Given {
		prop = sketch.Bare(w.r.Input(height))
		prop.Text = "prop "
	}
	w.drawProps(panel, prop, sketch.Text("slab"))
	caption := "Section"
	if b.Stack != nil {
		w.labelCourses(panel)
		caption = "Section, with each course's width × height, and the line of thrust in the first case"
	}
	return sketch.Figure(caption+"; lengths in "+Length.Label(w.p.System), 290, panel)
}

func (w *wall) dimensionFront(panel sketch.Panel, left float64) {
	front, built := &w.p.Front, w.site.AsBuilt.Num()
	if w.site.Dug != nil {
		caption := sketch.Bare(w.site.Dug)
		caption.Text = "excavation "
		panel.Label(geom.P(w.body.FrontAt(built)/2, built), geom.P(-0.6, 1), caption)
	}
	if front.Slope.Value == 0 {
		return
	}
	crest := max(-front.Berm.Value, left)
	foot := left
	if height := w.r.Worked(&front.Height); height != nil {
		foot = min(max(left, w.site.InFront()[1].X), crest)
		panel.Hint(geom.P(foot, w.site.InFront().At(foot)), geom.P(0.5, -1), sketch.Titled("falls", height))
	}
	x := (foot + crest) / 2
	panel.Label(geom.P(x, w.site.InFront().At(x)), geom.P(0.5, -1), sketch.Named(w.r.Input(&front.Slope)))
	if front.Berm.Value > 0 && crest > left {
		panel.Measure(geom.P(crest, built), geom.P(0, built), 20, sketch.Bare(w.r.Input(&front.Berm)))
	}
}

func (w *wall) dimensionWidths(panel sketch.Panel, bottom float64) {
	b, x := w.body, 0.0
	offset := -7.0
	measure := func(from float64, length *sheet.Value, caption sheet.Caption) {
		panel.Measure(geom.P(from, bottom), geom.P(from+length.Num(), bottom), offset, caption)
	}
	if b.Stack != nil {
		measure(0, b.Heel, sketch.Named(b.Heel))
		return
	}
	if key := b.Key; key.Depth != nil {
		measure(0, key.Offset, sketch.Bare(key.Offset))
		measure(key.Offset.Num(), key.Width, sketch.Bare(key.Width))
		edge := key.Offset.Num() + key.Width.Number
		panel.Measure(geom.P(edge, 0), geom.P(edge, -key.Depth.Number), 7, sketch.Bare(key.Depth))
		offset -= 17
	}
	for _, piece := range []*sheet.Value{b.Front.Ledge, b.Front.Batter, b.Crest, b.Back.Batter, b.Back.Ledge} {
		if piece != nil && piece.Number < b.Width.Number-geom.Tiny {
			measure(x, piece, sketch.Number(piece))
		}
		x += piece.Num()
	}
	offset -= 17
	measure(0, b.Width, sketch.Named(b.Width))
}

func (w *wall) dimensionHeights(panel sketch.Panel, left float64) {
	r, b, ground := w.r, w.body, w.site.Depth.Num()
	measure := func(x, from, to, offset float64, v *sheet.Value) {
		panel.Measure(geom.P(x, from), geom.P(x, to), offset, sketch.Bare(v))
	}
	measure(left, 0, w.site.AsBuilt.Num(), 7, w.site.AsBuilt)
	measure(left, 0, b.Base.Num(), 54, b.Base)
	measure(left, b.Base.Num(), b.Top(), 54, b.Stem)
	if upstand := &w.p.Wall.Upstand; upstand.Value > 0 {
		measure(b.Front.Ledge.Num(), w.site.Origin.Y, b.Top(), 8, r.Input(upstand))
	}
	if ignored := &w.p.Sliding.IgnoreDepth; ignored.Value > 0 && ignored.Value <= ground {
		panel.Line(sheet.Dashed, geom.P(left, ground-ignored.Value),
			geom.P(b.FrontAt(ground-ignored.Value), ground-ignored.Value))
		panel.Hint(geom.P(left/2, ground), sketch.Above,
			sheet.Caption{Text: "ignored: ", Value: r.Input(ignored), Named: true})
	}
	if front := &w.p.Water.FrontDepth; front.Given && front.Value < ground+b.Key.Depth.Num() {
		panel.Hint(geom.P(left/2, w.site.AsBuilt.Num()-front.Value), sketch.Below, sketch.Bare(r.Input(front)))
	}
}

// drawBehindPlane draws the wall, and the soil that acts with it, for the pressure to stand against.
func (w *wall) drawBehindPlane(panel sketch.Panel) (left, right float64) {
	first := len(panel.Shapes)
	defer func() { // the foot of the plane is at level 0
		for i := first; i < len(panel.Shapes); i++ {
			panel.Shapes[i].Points = geom.Ground(panel.Shapes[i].Points).Shifted(0, w.body.Drop.Num())
		}
	}()
	for _, p := range w.permanent {
		if p.Action == body.Fill && geom.Middle(p.Shape).X > w.body.CrestFront() && geom.Area(p.Shape) != 0 {
			panel.Area(sheet.Soil, sheet.NoLine, p.Shape...)
		}
	}
	if w.back.onHeel && w.back.plane.Reach != nil && len(w.site.Layers) > 0 {
		panel.Line(sheet.Thin, w.site.Surface().Span(w.site.Origin.X, w.body.Width.Number)...)
	}
	w.drawBody(panel)
	return 0, max(w.body.Width.Number, w.planeAt(0).X, w.back.origin.X)
}

// planeAt is the point of the plane of the thrust at a height.
func (w *wall) planeAt(y float64) geom.Point {
	b := w.body
	if w.back.onHeel {
		return geom.P(b.Heel.Number, y-b.Drop.Num())
	}
	return geom.P(b.Heel.Number-b.Back.Ledge.Num()-(y-b.Base.Num())*geom.Tan(w.back.plane.Angle.Num()), y-b.Drop.Num())
}

func (s *situation) slipFigure(worked *circle.Worked) *sheet.Figure {
	left, right, bottom := worked.Extent()
	margin := 0.08 * (right - left)
	panel := sketch.ToScale("", Length)
	bottom = min(bottom, s.site.InFront().At(left-margin))
	scene := s.wall.drawSite(panel, left-margin, right+margin, bottom-margin, false)
	surface := scene.Surface()
	worked.Draw(panel, func(x float64) float64 {
		switch {
		case x < s.body.Front.Ledge.Num()+geom.Tiny:
			return s.site.InFront().At(min(x, 0))
		case x < surface[0].X+geom.Tiny:
			return 0
		}
		return surface.At(x)
	})
	s.wall.drawBody(panel)
	scene.Loads(panel, false)
	return sketch.Figure("The critical circle, with its slices numbered as in the table", 160, panel)
}
