package calc_test

import (
	"fmt"
	"math"
	"os"
	"slices"
	"testing"

	"geosheet/calc/internal/concrete"
	"geosheet/calc/sheet"
	. "geosheet/calc/testdata/trial"
)

// printedBy lists an example's results as what is printed, the id, and a description.
func printedBy(t *testing.T, source string, s *sheet.Sheet, results ...[3]string) (list []comparison) {
	for _, r := range results {
		list = append(list, comparison{source, r[2], r[0], Value(t, s, r[1])})
	}
	return list
}

func caseFile(t *testing.T, name string) string {
	data, err := os.ReadFile("../report/testdata/cases/" + name + ".toml")
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func concreteExamples(t *testing.T) []comparison {
	return slices.Concat(eurocode2Examples(t), americanExamples(t), indianExamples(t))
}

func eurocode2Examples(t *testing.T) []comparison {
	list := printedBy(t, "Tedds 2.9.10, wall to the UK annex, with materials and bars inferred",
		Run(t, caseFile(t, "concrete/tedds-wall")), [3]string{"40.6", "stem_design_shear", "stem shear, kN/m"},
		[3]string{"465.4", "stem_steel_required", "steel required, mm²/m"},
		[3]string{"423.5", "stem_steel_minimum", "least steel, mm²/m"},
		[3]string{"115.3", "stem_shear_resistance", "shear resistance, kN/m"},
		[3]string{"300", "stem_across_minimum", "horizontal steel, mm²/m"})
	strip := Section{Units: "SI", Concrete: `code = "ec2-uk", strength = 30, steel_strength = 400`,
		Bars: "bar = 12, spacing = 175", Kind: concrete.Slab, Thickness: 300, Moment: 15.4, Service: 7.4}
	list = append(list, printedBy(t, "Tedds 3.2.15, strip footing", strip.Design(t),
		[3]string{"191", "m_steel_required", "steel required, mm²/m"},
		[3]string{"459", "m_steel_minimum", "least steel, mm²/m"},
		[3]string{"123", "m_shear_resistance", "shear resistance, kN/m"})...)
	// Its own load is 2159.4 kN after the factor, on 18 bars each way.
	pad := Run(t, `kind = "footing"
footing = {shape = "square", width = 3, depth = 0.5, thickness = 0.5}
column = {width = 0.5, permanent = 1599.556}
foundation = {unit_weight = 18}
bearing = {allowable = 300}
concrete = {code = "ec2-uk", strength = 30, steel_strength = 500, base_cover = 50, width = {bar = 20, spacing = 166.667}, length = {bar = 20, spacing = 166.667}}`)
	const tcc = "Concrete Centre TCC81, pad"
	list = append(list, comparison{tcc, "moment, kN·m", "562.3", 3 * Value(t, pad, "width_design_moment")},
		comparison{tcc, "steel required, mm²", "3242", 3 * Value(t, pad, "width_steel_required")},
		comparison{tcc, "shear at d, kN", "597.4", 3 * Value(t, pad, "width_design_shear")},
		comparison{tcc, "vRd,c, MPa", "0.482", Value(t, pad, "width_shear_strength")})
	for _, c := range []struct {
		bar        int
		good, poor string
	}{{12, "410", "580"}, {16, "600", "850"}, {20, "780", "1110"}, {25, "1010", "1450"}} {
		for i, printed := range []string{c.good, c.poor} {
			s := Section{Units: "SI", Concrete: `code = "ec2-uk", strength = 25, steel_strength = 500, cover = 25`,
				Bars: fmt.Sprintf("bar = %d, spacing = 200", c.bar), Top: i == 1, Kind: concrete.Slab, Thickness: 400,
				Moment: 10}.Design(t)
			list = append(list, comparison{"Concrete Centre, table of anchorage, rounded up to 10",
				fmt.Sprintf("%d bar, %s bond, mm", c.bar, []string{"good", "poor"}[i]), printed,
				10 * math.Ceil(Value(t, s, "m_anchorage")/10)})
		}
	}
	return list
}

func americanExamples(t *testing.T) []comparison {
	const book, older = "McCormac and Brown, 9th edition, 13.3",
		`code = "aci-318-14", strength = 3000, steel_strength = 60000`
	stem := Section{Units: "US", Concrete: older, Bars: `bar = "#8", spacing = 6`, Thickness: 18, Moment: 92472,
		Shear: 12729}
	list := printedBy(t, book, stem.Design(t), [3]string{"1.46", "m_steel_required", "stem steel, in²/ft"},
		[3]string{"15281", "m_shear_resistance", "stem φVc, lb/ft"}, [3]string{"33", "m_anchorage", "development, in"})
	heel := Section{Units: "US", Concrete: older, Bars: `bar = "#8", spacing = 11, cover = 3`, Kind: concrete.Slab,
		Top: true, Thickness: 24, Moment: 58009}
	list = append(list, printedBy(t, book, heel.Design(t), [3]string{"20211", "m_shear_resistance", "heel φVc, lb/ft"},
		[3]string{"43", "m_anchorage", "development of a top bar, in"})...)
	pad := Run(t, caseFile(t, "concrete/aci-pad"))
	const padSource = "The same, 12.2"
	list = append(list, comparison{padSource, "Mu, kip·ft", "404", 9 * Value(t, pad, "width_design_moment") / 1000},
		comparison{padSource, "one-way Vu, kip", "121.62", 9 * Value(t, pad, "width_design_shear") / 1000},
		comparison{padSource, "punching perimeter, in", "142", Value(t, pad, "punching_perimeter")},
		comparison{padSource, "punching Vu, kip", "442.09", Value(t, pad, "punching_force") / 1000})
	colorado := Section{Units: "US", Concrete: `code = "aashto", strength = 4500, steel_strength = 60000`,
		Bars:    `bar = "#5", spacing = 6`,
		Factors: "aashto_exposure = 0.75", Thickness: 21, Moment: 42000, Service: 26800}
	return append(list, printedBy(t, "Colorado DOT, example 11", colorado.Design(t),
		[3]string{"51010", "m_moment_resistance", "φMn, lb·ft/ft"},
		[3]string{"40110", "m_cracking_moment", "Mcr, lb·ft/ft"}, [3]string{"29520", "m_service_stress", "fss, psi"},
		[3]string{"10.45", "m_crack_spacing_limit", "spacing for cracking, in"},
		[3]string{"18.2", "m_shear_depth", "dv, in"})...)
}

func indianExamples(t *testing.T) (list []comparison) {
	slab := func(grade int, bar string, moment float64) *sheet.Sheet {
		return Section{Units: "SI", Concrete: fmt.Sprintf(`code = "is456", strength = %d, steel_strength = 415, cover = 20`,
			grade), Bars: "spacing = 200, bar = " + bar, Kind: concrete.Slab, Thickness: 140, Moment: moment}.Design(t)
	}
	list = []comparison{
		{"NPTEL, lesson 18", "steel for 10.69 kN·m/m, mm²/m", "270.6",
			Value(t, slab(20, "10", 10.6875), "m_steel_required")},
		{"NPTEL, lesson 18", "steel for 12.83 kN·m/m, mm²/m", "328.3",
			Value(t, slab(20, "10", 12.825), "m_steel_required")},
	}
	for i, printed := range []string{"940", "806", "752"} {
		list = append(list, comparison{"SP 34, table 4.3", fmt.Sprintf("development of a 20 bar in M%d, mm", 20+5*i),
			printed, Value(t, slab(20+5*i, "20", 10), "m_anchorage")})
	}
	return list
}
