package review_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strconv"
	"strings"
)

// person works a wall or a footing with a calculator, sharing no code with the program.
type person struct {
	*rand.Rand
	mistake string // that is to be made; empty for none
	hand    strings.Builder
	ratios  map[string]float64 // each check's demand over its capacity, as the person has it
	exact   bool               // nothing is rounded, to tell what the mistake alone does
	sparing bool               // about a third of the figures are not typed
}

func newPerson(seed uint64, mistake string, exact bool) *person {
	p := &person{Rand: rand.New(rand.NewPCG(seed, 1857)), mistake: mistake, exact: exact, ratios: map[string]float64{}}
	p.sparing = p.IntN(3) == 0
	return p
}

func (p *person) pick(low, high, step float64) float64 {
	return math.Round(1000*(low+step*float64(p.IntN(int((high-low)/step)+1)))) / 1000
}

// unless gives the right number, or the wrong one if that is the person's mistake.
func (p *person) unless(mistake string, right, wrong float64) float64 {
	if p.mistake == mistake {
		return wrong
	}
	return right
}

// digits is a number as it is written down, and taken up again.
func (p *person) digits(x float64, count int) float64 {
	if p.exact {
		return x
	}
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(x, 'e', count-1, 64), 64)
	return rounded
}

func (p *person) typed(id string, x float64) {
	fmt.Fprintf(&p.hand, "%q = %s\n", id, strconv.FormatFloat(x, 'f', -1, 64))
}

// write notes a figure to three digits.
func (p *person) write(id string, x float64) float64 {
	x = p.digits(x, 3)
	p.typed(id, x)
	return x
}

// perhaps notes a figure that a sparing person may not type.
func (p *person) perhaps(id string, x float64) float64 {
	if p.IntN(2) == 0 && p.sparing {
		return p.digits(x, 3)
	}
	return p.write(id, x)
}

func tan(degrees float64) float64 { return math.Tan(degrees * math.Pi / 180) }

type row struct{ force, arm float64 }

// table writes rows in an order of the person's own, and gives their force and their moment about the toe.
func (p *person) table(rows []row, force, arm, moment string, turn func(float64) float64) (sum, turning float64) {
	p.Shuffle(len(rows), func(i, j int) { rows[i], rows[j] = rows[j], rows[i] })
	typed := !p.sparing || p.IntN(2) == 0
	for i, r := range rows {
		f, x := p.digits(r.force, 3), p.digits(turn(r.arm), 3)
		m := p.digits(f*x, 3)
		if n := strconv.Itoa(i + 1); typed {
			p.typed(force+n, f)
			p.typed(arm+n, x)
			p.typed(moment+n, m)
		}
		sum, turning = sum+f, turning+f*turn(0)+(turn(1)-turn(0))*m // each turn is its own inverse
	}
	return sum, turning
}

// wall works a cantilever wall by Rankine's theory, under factors of safety or DA1-2.
func (p *person) wall(wet, coded bool) string {
	h, t := p.pick(3.5, 6, 0.1), p.pick(0.4, 0.6, 0.05)
	top := p.pick(0.25, 0.4, 0.05)
	batter := p.pick(0.15, 0.35, 0.05)
	toe := p.pick(0.7, 1.2, 0.1)
	heel := math.Round(p.pick(6.5, 8, 0.1)*h) / 10
	q := p.pick(8, 20, 1)
	γ := p.pick(17, 20, 0.5)
	φ := p.pick(28, 36, 1)
	μ := p.pick(0.5, 0.6, 0.05)
	dry := p.pick(1.5, 2.5, 0.1)
	source := fmt.Sprintf("kind = \"wall\"\nslip.check = false\nground.surcharge = %v\n"+
		"wall = {stem_height = %v, base_thickness = %v, stem_top = %v, front_batter = %v, toe = %v, heel = %v, embedment = 1}\n"+
		"layer = [{unit_weight = %v, saturated_unit_weight = %[8]v, friction_angle = %v}]\n"+
		"foundation = {unit_weight = 19, saturated_unit_weight = 20, friction_angle = 34}\nsliding.friction_coefficient = %v\n",
		q, h, t, top, batter, toe, heel, γ, φ, μ)
	id, width, height, onLoad := "", toe+batter+top+heel, p.unless("stem height", h+t, h), 1.0
	if coded {
		source, id = source+"code = \"ec7-da1\"\n", "da1_2."
		φ = p.perhaps(id+"design_friction_1", p.unless("tangent", math.Atan(tan(φ)/1.25)*180/math.Pi, φ/1.25))
		onLoad = p.unless("load factor", 1.3, 1)
	}
	k := p.unless("at rest", math.Pow(tan(45-φ/2), 2), 1-math.Sin(φ*math.Pi/180))
	k = p.digits(k, 2+p.IntN(2))
	if p.IntN(4) > 0 {
		p.typed(id+"k_1", k)
	}
	rectangle := row{k * q * height * onLoad, p.unless("H/3, not", height/2, height/3)}
	forces := []row{rectangle, {k * γ * height * height / 2, p.unless("H/2 is used", height/3, height/2)}}
	var uplift float64
	if wet {
		source += fmt.Sprintf("water.depth = %v\n", dry)
		under := height - dry
		forces = []row{{k * q * dry, under + dry/2}, {k * γ * dry * dry / 2, under + dry/3},
			{k * (q + γ*dry) * under, under / 2},
			{k * p.unless("bulk unit weight", γ-9.81, γ) * under * under / 2, under / 3},
			{9.81 * under * under / 2, under / 3}}
		uplift = p.digits(p.unless("uplift", 9.81*under*width/2, 0), 3)
	}
	if p.mistake == "surcharge is left out" {
		forces = forces[1:]
	}
	forceID := map[bool]string{false: "force_", true: "force_design_"}[coded]
	fromToe := func(x float64) float64 { return x }
	thrust, overturning := p.table(forces, id+forceID, id+"force_arm_", id+"force_moment_", fromToe)

	stem := row{24 * top * h, toe + batter + top/2}
	wedge := row{24 * batter * h * p.unless("½", 0.5, 1), toe + batter*p.unless("wrong third", 2.0/3, 1.0/3)}
	weights := []row{{24 * width * t, width / 2}, {γ * heel * h, width - heel/2}}
	switch cut := p.IntN(4); {
	case cut == 0 && p.mistake != "½" && p.mistake != "wrong third": // the stem as one trapezium
		both := stem.force + wedge.force
		weights = append(weights, row{both, (stem.force*stem.arm + wedge.force*wedge.arm) / both})
	case cut == 1 && p.mistake == "": // the stem down to the underside, and the base in two
		weights = []row{weights[1], wedge, {24 * top * (h + t), stem.arm}, {24 * (toe + batter) * t, (toe + batter) / 2},
			{24 * heel * t, width - heel/2}}
	default:
		weights = append(weights, stem, wedge)
	}
	if p.mistake == "variable surcharge" {
		weights = append(weights, row{q * heel, width - heel/2})
	}
	turns := []func(float64) float64{fromToe, fromToe, func(x float64) float64 { return width - x },
		func(x float64) float64 { return width/2 - x }}
	weight, resisting := p.table(weights, id+"weight_", id+"arm_", id+"moment_", turns[p.IntN(len(turns))])

	v, horizontal := p.write(id+"sum_v", weight-uplift), p.perhaps(id+"sum_h", thrust)
	resisting = p.perhaps(id+"m_resisting", resisting)
	overturning = p.perhaps(id+"m_overturning", overturning+uplift*2*width/3)
	e := p.write(id+"eccentricity", width/2-(resisting-overturning)/v)
	p.ratios["eccentricity"] = math.Abs(e)
	p.ratios["overturning"] = overturning / resisting
	p.ratios["sliding"] = horizontal / v
	if !coded {
		p.write("fs_overturning", resisting/overturning)
		p.write("fs_sliding", μ*v/horizontal)
	}
	if math.Abs(e) < width/6.5 && !coded {
		p.perhaps("q_toe", v/width*(1+6*e/width))
		p.perhaps("q_heel", v/width*(1-6*e/width))
	}
	return source
}

// footing works an eccentric strip by the general equation.
func (p *person) footing() string {
	width := p.pick(1.5, 3, 0.1)
	depth := p.pick(0.8, 1.5, 0.1)
	φ := p.pick(28, 36, 1)
	γ := p.pick(17, 20, 1)
	load := p.pick(300, 600, 20)
	moment := math.Round(load * width * p.pick(0.06, 0.14, 0.01))
	e := p.perhaps("eccentricity", moment/load)
	effective := p.perhaps("effective_width", width-p.unless("B − e", 2, 1)*p.unless("B is used", 1, 0)*e)
	exactNq := math.Exp(math.Pi*tan(φ)) * math.Pow(tan(45+φ/2), 2)
	nq, nγ := p.perhaps("nq", exactNq), p.perhaps("ngamma", 2*(exactNq+1)*tan(φ))
	ultimate := p.write("q_ult", γ*depth*nq+γ*effective*nγ/2)
	net := p.write("q_net_ult", ultimate-p.unless("overburden is not", γ*depth, 0))
	p.ratios["bearing"] = 1 / p.write("fs_bearing", net/(load/effective-γ*depth))
	return fmt.Sprintf("kind = \"footing\"\nbearing.depth_factors = false\nfoundation = {unit_weight = %v, friction_angle = %v}\n"+
		"footing = {shape = \"strip\", width = %v, depth = %v, load = %v, moment = %v}\n", γ, φ, width, depth, load, moment)
}
