package body

import (
	"math"
	"slices"
	"strconv"

	"geosheet/calc/internal/geom"
	"geosheet/calc/internal/record"
	. "geosheet/calc/internal/record/notation"
	"geosheet/calc/sheet"
)

// Stack is the courses of a stepped wall, tilted into place.
type Stack struct {
	Courses     []Course
	Front, Back []geom.Point // its two faces, from the bottom up
}

// Course is one of them. Its corners run anticlockwise from the foot of its front.
type Course struct {
	Shape                     []geom.Point
	Width, Height, UnitWeight *sheet.Value
	X, Y                      *sheet.Value // of the foot of its front, before the tilt
}

// Tilted turns a point about the toe, into the fill.
func (b *Body) Tilted(x, y float64) geom.Point {
	sin, cos := geom.Sin(b.Tilt.Num()), geom.Cos(b.Tilt.Num())
	return geom.P(x*cos+y*sin, y*cos-x*sin)
}

// Stepped makes a body of the courses from one up. Above a joint, its toe is the front edge of the contact.
func Stepped(r record.R, first int) *Body {
	in := &r.Project.Wall
	b := &Body{Name: "Stepped retaining wall", Tilt: r.InputUnlessZero(&in.Tilt), Stack: &Stack{}}
	lowest := in.Courses[first]
	width, overhang := r.Input(&lowest.Width), (*sheet.Value)(nil)
	if first == 0 {
		b.Width = r.Work("base_width", "Width of the base", Length, "B = b", Args{"b": width})
	} else {
		setback, expression := r.InputUnlessZero(&lowest.Setback), "B = min(b, bl - s)"
		if setback.Num() < 0 {
			overhang, expression = setback, "B = min(b + s, bl)"
		}
		b.Width = r.Work("base_width", "Width in contact", Length, expression,
			Args{"b": width, "bl": r.Input(&in.Courses[first-1].Width), "s": setback})
	}
	b.lay(r, first, overhang)
	top, args := b.Stack.Courses[len(b.Stack.Courses)-1], Args{"x": overhang, "b": width, "ε": b.Tilt}
	b.Crest = top.Width
	b.Heel = r.WorkIfNeeded("heel_x", "From the toe to the heel", Length, "x_h = (x + b)*cos(ε)", args)
	b.Drop = r.WorkIfNeeded("heel_drop", "Level of the heel, below the toe", Length, "d_h = (x + b)*sin(ε)", args)
	b.Stem = r.WorkIfNeeded("top_level", "Top of the back, above the toe", Length,
		"y_top = (y + h)*cos(ε) - (x + b)*sin(ε)",
		Args{"y": top.Y, "h": top.Height, "x": top.X, "b": top.Width, "ε": b.Tilt})
	return b
}

func (b *Body) lay(r record.R, first int, x *sheet.Value) {
	in, stack := &r.Project.Wall, b.Stack
	t := r.Table("Where the foot of each course's front lies, before any tilt", "Course")
	along := t.Column("course_x_#", "x_C#", "From the toe", Length)
	up := t.Column("course_y_#", "y_C#", "Above it", Length)
	var y *sheet.Value
	for i, typed := range in.Courses[first:] {
		title := "Course " + strconv.Itoa(first+i+1)
		if i > 0 {
			row := t.Row(title)
			x = row.WorkInCell(along, "x + s", Args{"x": x, "s": r.InputUnlessZero(&typed.Setback)})
			y = row.WorkInCell(up, "y + h", Args{"y": y, "h": stack.Courses[i-1].Height})
		}
		c := Course{Width: r.Input(&typed.Width), Height: r.Input(&typed.Height), X: x, Y: y}
		if typed.UnitWeight.Given {
			c.UnitWeight = r.Input(&typed.UnitWeight)
		} else {
			c.UnitWeight = r.Input(&in.UnitWeight)
		}
		for _, corner := range geom.Box(x.Num(), y.Num(), x.Num()+c.Width.Number, y.Num()+c.Height.Number) {
			c.Shape = append(c.Shape, b.Tilted(corner.X, corner.Y))
		}
		args := Args{"x": x, "y": y, "b": c.Width, "h": c.Height, "ε": b.Tilt}
		b.Parts = append(b.Parts, &Part{Title: title, Member: InStem, UnitWeight: c.UnitWeight, Shape: c.Shape,
			Size:   record.Defer("b*h", Args{"b": c.Width, "h": c.Height}),
			Arm:    record.Defer("(x + b/2)*cos(ε) + (y + h/2)*sin(ε)", args),
			Height: record.Defer("(y + h/2)*cos(ε) - (x + b/2)*sin(ε)", args)})
		stack.Courses = append(stack.Courses, c)
		stack.Front = append(stack.Front, c.Shape[0], c.Shape[3])
		stack.Back = append(stack.Back, c.Shape[1], c.Shape[2])
	}
	if len(stack.Courses) > 1 {
		t.Close()
	}
}

// across is the x of a face at a level. A step's tread falls as the wall tilts, so only the risers count.
func across(face []geom.Point, level float64) float64 {
	for i := len(face) - 1; i > 0; i -= 2 {
		if foot, head := face[i-1], face[i]; level >= foot.Y || i == 1 {
			return geom.Between(foot, head, min(max((level-foot.Y)/(head.Y-foot.Y), 0), 1)).X
		}
	}
	return 0
}

func (s *Stack) outline() []geom.Point {
	front := slices.Clone(s.Front[1:])
	slices.Reverse(front)
	return slices.Concat(s.Front[:1], s.Back, front)
}

// breaks are at the ends of the two faces, and at each step that would not leave a sliver beside another.
func (s *Stack) breaks() (verticals []float64) {
	crest := s.Front[len(s.Front)-1]
	for _, corner := range []geom.Point{s.Front[0], crest, s.Back[0], s.Back[len(s.Back)-1]} {
		verticals = append(verticals, corner.X)
	}
	sliver := crest.Y / 50
	step := func(foot, topBelow geom.Point) {
		isNear := func(x float64) bool { return math.Abs(x-foot.X) < sliver }
		if math.Abs(foot.X-topBelow.X) > 1e-6 && !slices.ContainsFunc(verticals, isNear) {
			verticals = append(verticals, foot.X)
		}
	}
	for i, course := range s.Courses[1:] {
		below := s.Courses[i]
		step(course.Shape[0], below.Shape[3])
		step(course.Shape[1], below.Shape[2])
	}
	return verticals
}

// Span is where a vertical passes through a course.
func (c Course) Span(x float64) (low, high float64, meets bool) {
	low, high = math.Inf(1), math.Inf(-1)
	for i, a := range c.Shape {
		if b := c.Shape[(i+1)%len(c.Shape)]; (a.X <= x) != (b.X <= x) {
			y := a.Y + (b.Y-a.Y)*(x-a.X)/(b.X-a.X)
			low, high = min(low, y), max(high, y)
		}
	}
	return low, high, low < high
}
