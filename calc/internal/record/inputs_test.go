package record_test

import (
	"strings"
	"testing"

	. "geosheet/calc/testdata/trial"
)

func TestInputThatDoesNotActIsWarnedOfByName(t *testing.T) {
	rankine, footing := PlaneGround("rankine", 30, 0, 0, 0), Sample(t, "footing-terzaghi")
	layered := func(first, second string) string {
		return Edit(t, PlainWall, "[wall]", first+"\n[[layer]]\nunit_weight = 17\ncohesion = 15\n"+second+"\n[wall]")
	}
	under := func(source, keys string) string { return Edit(t, source, "[foundation]", "[foundation]\n"+keys) }
	for _, c := range []struct{ words, source string }{
		{"layer 1: k0: is not used", rankine + "k0 = 0.4"},
		{"layer 1: ocr: is not used", rankine + "ocr = 2"},
		{"layer 1: water_content: is not used", rankine + "water_content = 20"},
		{"saturated_unit_weight: is not used: the ground is dry", rankine + "saturated_unit_weight = 20"},
		{"layer 1: cohesion: is not used",
			Edit(t, rankine, "height = 6", "height = 6\nstate = \"at-rest\"") + "cohesion = 9"},
		{"water: is empty", rankine + "[water]"},
		{"layer 2: lies below the foot", rankine + "thickness = 6\n[[layer]]\nunit_weight = 17\ncohesion = 15"},
		{"layer 2: runs on below the underside", layered("thickness = 3", "thickness = 6")},
		{"layer 2: runs on below the underside", layered("thickness = 4.4", "")},
		{"foundation: ocr: is not used", under(footing, "ocr = 3\ncompression_index = 0.2\nvoid_ratio = 1")},
		{"foundation: fluid_pressure: is not used", under(footing, "fluid_pressure = 50")},
		{"foundation: thickness: is not used", under(footing, "thickness = 2\nmodulus = 9000")},
		{"fluid_pressure under [foundation] changes no check", under(PlainWall, "fluid_pressure = 50")},
		{"ignore_depth under [sliding] changes no check", PlainWall + "[sliding]\nignore_depth = 0.5"},
		{"soil_on_toe changes nothing", Edit(t, PlainWall, "embedment = 1.5", "embedment = 0.5\nsoil_on_toe = true")},
	} {
		s := Run(t, c.source)
		if !Warns(s, c.words) {
			t.Errorf("no warning with %q among %v", c.words, s.Warnings)
		}
		// verify rebuilds page 1 from the effective input.
		if again := Run(t, string(s.Project.Effective())); !Warns(again, c.words) {
			t.Errorf("the effective input loses %q", c.words)
		}
	}
	for _, source := range []string{layered("thickness = 3", ""), layered("thickness = 3", "thickness = 1.5")} {
		for _, w := range Run(t, source).Warnings {
			if strings.Contains(w.Text(), "layer") {
				t.Errorf("a needless warning: %s", w)
			}
		}
	}
}
