package figure

import (
	"math"
	"strings"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/vg"

	"geosheet/calc/formula"
	"geosheet/calc/sheet"
	"geosheet/report/internal/page"
)

// drawAxes has gonum/plot draw the axes, in the project's units, and takes the panel's scale from it.
func (p *panel) drawAxes(pg *page.Page, area page.Rect) {
	system, grey := p.sheet.Project.System, p.style.In(page.Grey).Sized(6.5)
	title := func(axis sheet.Axis) string { return strings.TrimSuffix(axis.Title+", "+axis.Unit.Label(system), ", ") }
	heading := grey.Text(title(p.Y))
	if p.Title != "" {
		heading = p.style.Bold().Sized(6.5).Text(p.Title + "  ").Append(heading)
	}
	foot := grey.Text(title(p.X))
	foot.Draw(pg, (area.Left+area.Right-foot.Width)/2+6, area.Bottom-3)

	low, high := p.span()
	chart := plot.New()
	chart.BackgroundColor = nil
	c := p.canvas
	c.Min = toCanvas(page.Point{X: area.Left, Y: area.Bottom - 11})
	c.Max = toCanvas(page.Point{X: area.Right - 3, Y: area.Top + 13})
	widthOfTicks, heightOfTicks := 24.0, 12.0
	size := page.Point{X: float64(c.Size().X) - widthOfTicks, Y: float64(c.Size().Y) - heightOfTicks}
	if p.ToScale {
		perPoint := 1.04 * max((high.X-low.X)/size.X, (high.Y-low.Y)/size.Y)
		if spare := size.X - 1.25*(high.X-low.X)/perPoint; spare > 0 {
			c.Min.X, c.Max.X, size.X = c.Min.X+vg.Length(spare/2), c.Max.X-vg.Length(spare/2), size.X-spare
		}
		high = sheet.Point{X: low.X + perPoint*size.X, Y: low.Y + perPoint*size.Y}
	} else {
		high = sheet.Point{X: high.X + 0.06*(high.X-low.X), Y: high.Y + 0.14*(high.Y-low.Y)}
	}
	p.setAxis(&chart.X, p.X.Unit, low.X, high.X, size.X, 11)
	p.setAxis(&chart.Y, p.Y.Unit, low.Y, high.Y, size.Y, 0)
	heading.Draw(pg, float64(c.Min.X), area.Top+7)
	data := chart.DataCanvas(c)
	for i := 0; p.ToScale && i < 3; i++ {
		perPoint := max((chart.X.Max-chart.X.Min)/float64(data.Size().X), (chart.Y.Max-chart.Y.Min)/float64(data.Size().Y))
		chart.X.Max = chart.X.Min + perPoint*float64(data.Size().X)
		chart.Y.Max = chart.Y.Min + perPoint*float64(data.Size().Y)
		data = chart.DataCanvas(c)
	}
	chart.Draw(c)

	p.scale = page.Point{X: float64(data.Size().X) / p.X.Unit.Hold(chart.X.Max-chart.X.Min, system),
		Y: float64(data.Size().Y) / p.Y.Unit.Hold(chart.Y.Max-chart.Y.Min, system)}
	p.origin = page.Point{X: float64(data.Min.X) - p.scale.X*p.X.Unit.Hold(chart.X.Min, system), Y: -float64(data.Min.Y) +
		p.scale.Y*p.Y.Unit.Hold(chart.Y.Min, system)}
	p.area = page.Rect{Left: float64(data.Min.X), Top: area.Top + 10, Right: area.Right, Bottom: -float64(data.Min.Y)}
}

// setAxis spaces round ticks so that their labels keep apart. Side by side, they need a gap as well as their own width.
func (p *panel) setAxis(axis *plot.Axis, unit formula.Unit, low, high, length, gap float64) {
	const tickSize, leastSpan = 6, 0.01
	system := p.sheet.Project.System
	axis.Min = unit.Show(low, system)
	axis.Max = max(unit.Show(high, system), axis.Min+leastSpan)
	spacing := 18.0
	if gap > 0 {
		digits := max(math.Log10(max(-axis.Min, axis.Max)), 3.5-math.Log10(10*(axis.Max-axis.Min))+1)
		spacing = gap + 3.6*(digits+1)
	}
	step := roundStep((axis.Max - axis.Min) * spacing / length)
	var ticks plot.ConstantTicks
	decimals := max(0, 1-int(math.Floor(math.Log10(step)))) // more would show the noise of a large product
	for n := math.Ceil(axis.Min/step - 1e-9); n*step <= axis.Max; n++ {
		ticks = append(ticks, plot.Tick{Value: n * step, Label: formula.Trimmed(n*step, decimals)})
	}
	axis.Tick.Marker, axis.Tick.Length, axis.Padding = ticks, 2.5, 2
	axis.Width, axis.Tick.Width = 0.4, 0.4
	axis.Tick.Label.Handler = lettering{p.style.Fonts}
	axis.Tick.Label.Font.Size = vg.Length(tickSize)
	axis.Tick.Label.Color = rgb(page.Grey)
}
