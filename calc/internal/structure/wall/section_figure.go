package wall

import (
	"strconv"

	"geosheet/calc/formula"
	"geosheet/calc/internal/geom"
	"geosheet/calc/internal/ground/site"
	. "geosheet/calc/internal/record/notation"
	"geosheet/calc/internal/record/sketch"
	"geosheet/calc/sheet"
)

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
