package random

import "fmt"

func (t *Table) has(key string) bool {
	_, number := t.Numbers[key]
	return number || t.Texts[key] != ""
}

// realBackfill adds what site reports and real fill bring, within what the theory can take.
func (d *Draft) realBackfill(height float64) {
	pressure, seismic := d.Table("[pressure]"), d.Table("[seismic]")
	theory, state := pressure.Choice("theory"), pressure.Choice("state")
	for _, load := range d.All("[[load]]") {
		if d.chance(0.3) {
			load.Choose("name", "Crane pad")
		}
	}
	if theory != "" && d.chance(0.15) {
		pressure.Texts["vertical_component"] = "false"
	}
	if state == "" && theory != "rebhann" && d.chance(0.22) {
		d.generalWedge(height)
		return
	}
	if theory == "culmann" || theory == "rebhann" || seismic.has("kh") {
		return
	}
	for _, layer := range d.All("[[layer]]") {
		switch {
		case !layer.has("fluid_pressure") && state != "passive" && d.chance(0.06):
			layer.Numbers["ka"] = d.between(0.25, 0.5)
		case layer.has("friction_angle") && d.Table("[ground]").Numbers["slope"] == 0:
			d.maybe(0.07, layer, "undrained_strength", 20, 90)
		}
	}
	if d.chance(0.12) {
		pressure.Texts["depths"] = fmt.Sprintf(`[0, "%.2f m", "%.2f m"]`, 0.3*height, 0.7*height)
	}
	if state == "passive" {
		return
	}
	d.maybe(0.12, d.Table("[compaction]"), "force", 5, 60)
	if d.chance(0.06) {
		seismic.Numbers["fluid_pressure"] = d.between(11, 16)
		d.maybe(0.5, seismic, "kh", 0.05, 0.2)
	}
	for d.chance(0.12) {
		d.lateralLoad(height)
	}
}

func (d *Draft) generalWedge(height float64) {
	d.Table("[pressure]").Choose("theory", "wedge")
	for _, layer := range d.All("[[layer]]") {
		delete(layer.Numbers, "fluid_pressure")
		if layer.has("friction_angle") {
			d.maybe(0.07, layer, "undrained_strength", 40, 90)
		}
	}
	for _, load := range d.All("[[load]]") {
		if load.Choice("type") == "point" {
			load.Choose("type", "line")
		}
	}
	if seismic := d.Table("[seismic]"); d.chance(0.5) && d.Table("[ground]").Numbers["slope"] < 8 {
		seismic.Numbers["kh"] = d.between(0.03, 0.12)
		d.maybe(0.4, seismic, "kv", -0.06, 0.06)
		if d.Table("[water]").has("depth") {
			seismic.Choose("water", d.pick("free", "restrained"))
		}
	} else if !seismic.has("kh") && d.chance(0.2) {
		d.lateralLoad(height)
	}
}

func (d *Draft) lateralLoad(height float64) {
	load := d.Add("[[load]]")
	load.Choose("type", "lateral")
	load.Numbers["top"] = d.between(2, 20)
	d.maybe(0.5, load, "bottom", 0, 20)
	d.maybe(0.4, load, "from", 0, 0.3*height)
	d.maybe(0.4, load, "to", 0.5*height, height)
	if d.chance(0.3) {
		load.Texts["seismic"] = "true"
	}
}

func (d *Draft) realStem(height float64) {
	d.maybe(0.1, d.Table("[wall]"), "stem_unit_weight", 16, 22)
	for _, load := range d.All("[[wall.load]]") {
		d.maybe(0.4, load, "height", 0.3*height, height+1.2)
		d.maybe(0.3, load, "moment", 0.5, 3*height)
		if d.chance(0.3) {
			load.Choose("name", "Fence")
		}
	}
}

// realFoundation adds strata, the ground in front, and a report's figures.
func (d *Draft) realFoundation(depth float64, wall bool) {
	soil, bearing, front := d.Table("[foundation]"), d.Table("[bearing]"), d.Table("[front]")
	if soil.has("friction_angle") {
		d.maybe(0.12, soil, "undrained_strength", 30, 150)
	}
	stiff := soil.has("modulus") || soil.has("compression_index")
	if soil.has("modulus") && !soil.has("compression_index") {
		d.maybe(0.2, soil, "mv", 0.05, 0.5)
	}
	for top := 0.0; d.chance(0.2); {
		delete(soil.Numbers, "thickness")
		top += d.between(0.3, 3)
		stratum := d.Add("[[stratum]]")
		stratum.Numbers["top"] = top
		d.soil(stratum)
		if stiff {
			stratum.Numbers["modulus"] = d.between(5000, 60000)
			d.compressible(stratum)
		}
	}
	if d.chance(0.18) {
		front.Numbers["slope"] = d.between(3, 18)
		d.maybe(0.6, front, "berm", 0, 6)
		if wall {
			d.maybe(0.4, front, "height", 1, 12)
		}
	}
	if wall && depth > 0.5 && d.chance(0.08) {
		front.Choose("excavation", "ec7")
	} else if depth > 0.2 {
		d.maybe(0.12, front, "excavation", 0.05, 0.7*depth)
	}
	top := d.Table("")
	if !top.has("code") && d.chance(0.1) {
		top.Choose("code", "is456")
	}
	switch {
	case len(bearing.Numbers)+len(bearing.Texts) == 0 && d.chance(0.3):
		bearing.Numbers[d.pick("allowable", "net_allowable")] = d.between(100, 500)
	case bearing.has("method") && d.chance(0.15):
		bearing.Choose("method", "is6403")
	}
	d.maybe(0.08, d.Table("[limits]"), "eccentricity", 3, 6)
	if wall && !soil.has("fluid_pressure") {
		d.maybe(0.06, soil, "kp", 2, 4)
	}
	if wall && stiff && d.chance(0.3) {
		d.Table("[ground]").Texts["new_fill"] = "true"
	}
}

func (d *Draft) compressible(stratum *Table) {
	if stratum.has("specific_gravity") || d.chance(0.5) {
		d.maybe(0.4, stratum, "mv", 0.05, 0.5)
		return
	}
	n := stratum.Numbers
	n["compression_index"] = d.between(0.05, 0.3)
	n["void_ratio"] = d.between(0.5, 1)
	n["recompression_index"] = d.between(0.01, 0.04)
	if d.chance(0.4) {
		n["preconsolidation"] = d.between(100, 400)
	} else {
		n["ocr"] = d.between(1.1, 3)
	}
}
