package random

// stepped turns a wall into one of 1 to 20 courses, of the same height.
func (d *Draft) stepped(height float64) {
	wall := d.Table("[wall]")
	for _, key := range []string{"stem_height", "stem_top", "base_thickness", "front_batter", "back_batter", "toe", "heel",
		"upstand", "stem_unit_weight"} {
		delete(wall.Numbers, key)
	}
	clear(d.Table("[wall.key]").Numbers)
	wall.Choose("type", "stepped")
	wall.Numbers["embedment"] = min(wall.Numbers["embedment"], 0.4*height)
	d.maybe(0.5, wall, "tilt", 2, 8)
	count := []int{1, 2, 3, 4, 6, 20}[d.rng.IntN(6)]
	if count > 1 {
		wall.Numbers["joint_friction"] = d.between(0.5, 0.8)
		d.maybe(0.4, wall, "joint_pressure", 200, 900)
	}
	width, behind := d.between(0.5*height+0.3, 0.9*height+0.4), []float64{0, 0.5, 1}[d.rng.IntN(3)]
	loss := d.between(0, 0.6*width/float64(count))
	for i := range count {
		course := d.Add("[[wall.course]]")
		course.Numbers["width"] = width - loss*float64(i)
		course.Numbers["height"] = max(0.06, d.between(1.1*height/float64(count), 1.2*height/float64(count)))
		if i > 0 {
			course.Numbers["setback"] = behind * loss
		}
		d.maybe(0.1, course, "unit_weight", 16, 24)
	}
	d.maybe(0.15, wall, "upstand", 0.01, 0.04)
}

func (d *Draft) propped(height float64) {
	prop, pressure := d.Table("[prop]"), d.Table("[pressure]")
	prop.Numbers["height"] = d.pickNumber(height, d.between(0.6*height, 0.95*height))
	if d.chance(0.4) {
		prop.Texts["base"] = "true"
		if d.chance(0.3) {
			clear(prop.Numbers)
		}
	}
	if pressure.has("theory") {
		pressure.Choose("state", "active")
	}
}

func (d *Draft) pickNumber(options ...float64) float64 { return options[d.rng.IntN(len(options))] }
