package footing_test

import (
	"fmt"
	"math"
	"testing"

	"geosheet/calc/sheet"
	. "geosheet/calc/testdata/trial"
)

func TestEffectiveAreaOfACircleIsItsLens(t *testing.T) {
	s := Run(t, Edit(t, PlainFooting, "\"rectangle\"", "\"circle\"",
		"length = 4\n", "")+"moment = 240\nmoment_long = 320\n")
	segment, _ := Integral(0.75, func(x float64) float64 { return 2 * math.Sqrt(1-(0.25+x)*(0.25+x)) })
	Expect(t, s, "effective_area", 2*segment, 1e-6)
}

func TestFootingWithoutALoadGivesCapacitiesAndNoVerdict(t *testing.T) {
	s := Run(t, Edit(t, Sample(t, "footing-terzaghi"), "load = 900\n", ""))
	Expect(t, s, "q_net_safe", 297.699, 1e-5)
	if s.Verdict() != sheet.NotChecked || s.Value("fs_bearing") != nil {
		t.Errorf("verdict %v", s.Verdict())
	}
}

func TestFootingThatTopplesOrIsPushedOffFailsInWords(t *testing.T) {
	clay := Edit(t, PlainFooting, "friction_angle = 30\n", "")
	for _, source := range []string{PlainFooting + "moment = 1700",
		clay + "horizontal_load = 81\n[bearing]\nmethod = \"ec7\""} {
		if c := Check(t, Run(t, source), "bearing"); c.Status != sheet.Fail || c.Reason == "" {
			t.Errorf("%+v\n%s", c, source)
		}
	}
}

// The pressures are checked by equilibrium: summed over a grid, they must give back the load and its moments.
func TestAFootingThatLiftsIsInEquilibrium(t *testing.T) {
	const pad = "kind = \"footing\"\nfoundation = {unit_weight = 18, friction_angle = 35}\n[footing]\nwidth = 2\ndepth = 1\nload = 100\n"
	sum := func(pressure func(x, y float64) float64, length float64) (force, across, along float64) {
		const n = 500
		for i := range n * n {
			x, y := 2*(float64(i%n)+0.5)/n-1, length*((float64(i/n)+0.5)/n-0.5)
			cell := max(0, pressure(x, y)) * 2 * length / (n * n)
			force, across, along = force+cell, across+cell*x, along+cell*y
		}
		return force, across, along
	}
	for _, m := range [][2]float64{{20, 30}, {45, 10}, {5, 80}, {60, 90}, {30, 60}} {
		s := Run(t, pad+fmt.Sprintf("shape = \"rectangle\"\nlength = 3\nmoment = %v\nmoment_long = %v", m[0], m[1]))
		peak := Value(t, s, "q_max")
		a := Value(t, s, "contact_across")
		b := Value(t, s, "contact_along")
		force, across, along := sum(func(x, y float64) float64 { return peak * (1 - (1-x)/a - (1.5-y)/b) }, 3)
		if math.Abs(force-100)+math.Abs(across-m[0])+math.Abs(along-m[1]) > 0.05 || Value(t, s, "q_min") != 0 {
			t.Errorf("moments %v: the pressure gives %v, %v and %v", m, force, across, along)
		}
	}
	for _, moment := range []float64{26, 50, 80} {
		s := Run(t, pad+fmt.Sprint("shape = \"circle\"\nmoment = ", moment))
		peak, edge := Value(t, s, "q_max"), Cos(Value(t, s, "contact_angle"))
		force, across, _ := sum(func(x, y float64) float64 {
			if x*x+y*y > 1 {
				return 0
			}
			return peak * (x - edge) / (1 - edge)
		}, 2)
		if math.Abs(force-100)+math.Abs(across-moment) > 0.3 {
			t.Errorf("a circle under %v: the pressure gives %v and %v", moment, force, across)
		}
	}
	Expect(t, Run(t, pad+"shape = \"strip\"\nmoment = 50"), "q_max", 2*100/1.5, 1e-9)
}
