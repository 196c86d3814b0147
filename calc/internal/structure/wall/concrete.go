package wall

import (
	"strings"

	"geosheet/calc/internal/codes"
	"geosheet/calc/internal/concrete"
	"geosheet/calc/internal/ground/earth"
	"geosheet/calc/internal/ground/soil"
	"geosheet/calc/internal/record"
	. "geosheet/calc/internal/record/notation"
	"geosheet/calc/sheet"
)

// reinforced is the wall's members with their bars. One that it lacks has none.
type reinforced struct {
	*wall
	designer             *concrete.Designer
	cases                []memberForces
	stem, toe, heel, key []*concrete.Layer
}

var (
	backFace, frontFace = concrete.Face{Name: "back face"}, concrete.Face{Name: "front face"}
	underside, topFace  = concrete.Face{Name: "underside", OnGround: true}, concrete.Face{Name: "top", Top: true}
)

func (w *wall) designConcrete() {
	c := &reinforced{wall: w}
	for _, s := range w.worked {
		if s.code.Designs || s.code.Serves {
			c.cases = append(c.cases, s.members...)
		}
	}
	key := w.keyMember()
	c.designer = concrete.New(w.r)
	c.stem = c.designer.Design(c.stemMember())
	if m := c.slabMember(toe, w.body.Front.Ledge); m != nil {
		c.toe = c.designer.Design(m)
	}
	if m := c.slabMember(heel, w.body.Back.Ledge); m != nil {
		c.heel = c.designer.Design(m)
	}
	if key != nil {
		c.key = c.designer.Design(key)
	}
	w.noteAxialLoad()
	if w.r.Drawn() {
		w.tabulateMembers(c.cases, [3]cut{})
	}
	if !w.r.Quick {
		c.conclude()
	}
}

// load gives a member its forces in every case.
func (c *reinforced) load(m *concrete.Member, member int) *concrete.Member {
	for _, each := range c.cases {
		at := each.cuts[member]
		switch factor := codes.Factor(c.r, each.code.Amplified); {
		case at.shearAt == nil:
		case each.code.Serves:
			m.Service = append(m.Service, at.inEveryModel(each.name, factor)...)
		default:
			m.Strength = append(m.Strength, at.inEveryModel(each.name, factor)...)
		}
	}
	return m
}

// inEveryModel gives a member's forces at its root, and for a propped stem those of its other models and in its span.
func (c cut) inEveryModel(name string, factor *sheet.Value) (list []concrete.Forces) {
	add := func(model *cut, about string) {
		if model == nil {
			return
		}
		root := model.forces(strings.Trim(name+", "+about, ", "), factor)
		list = append(list, root)
		if model.span != nil {
			span := root
			span.Moment, span.Shear, span.Reversed = model.span, model.prop, true
			list = append(list, span)
		}
	}
	add(&c, "")
	add(c.pinned, "foot pinned")
	add(c.balanced, "as for stability")
	return list
}

func (c *reinforced) stemMember() *concrete.Member {
	r, b := c.r.Aside(), c.body
	m := &concrete.Member{ID: "stem", Title: "Stem", Kind: concrete.Stem, Typed: &c.p.Concrete.Stem, Span: b.Stem,
		Width: b.Stem, Faces: [2]concrete.Face{backFace, frontFace}}
	m.Thickness = r.WorkIfNeeded("stem_foot", "Thickness of the stem at its foot", Length, "b_sf = bf + bs + bb",
		Args{"bf": b.Front.Batter, "bs": b.Crest, "bb": b.Back.Batter})
	m.Propped, m.Steps = c.p.Prop.Height.Value, c.stemSteps()
	m.Simple = m.Thickness == b.Crest && m.Propped == 0 && len(c.p.Wall.Loads) == 0 &&
		c.p.Pressure.Tension.Value != "uncracked"
	if m.Thickness != b.Crest {
		m.TipThickness = b.Crest.Number
	}
	reach := r.WorkIfNeeded("stem_turn", "From the stem's back to the toe", Length,
		"b_st = bt + b", Args{"bt": b.Front.Ledge, "b": m.Thickness})
	m.Room = concrete.Room{Straight: b.Base, Turn: reach, OnGround: true}
	c.addInwardLoads(c.load(m, stem))
	return m
}

// slabMember anchors its bars in the shorter of its own length and the rest of the base.
func (c *reinforced) slabMember(member int, span *sheet.Value) *concrete.Member {
	if span == nil {
		return nil
	}
	b, id := c.body, strings.ToLower(memberNames[member])
	m := &concrete.Member{ID: id, Title: memberNames[member], Kind: concrete.Slab, Typed: &c.p.Concrete.Toe,
		Thickness: b.Base, Span: span, Width: b.Width, Faces: [2]concrete.Face{underside, topFace},
		Room: concrete.Room{Straight: span, Turn: b.Base, OnGround: true}}
	if member == heel {
		m.Typed, m.Faces = &c.p.Concrete.Heel, [2]concrete.Face{topFace, underside}
	}
	if 2*span.Number > b.Width.Number {
		r := c.r.Member(id, m.Title)
		r.Section(record.OnConcrete)
		m.Room.Straight = r.Aside().Work("beyond", "Length of the base beyond the "+id, Length, "b_r,"+id+" = B - b",
			Args{"B": b.Width, "b": span})
	}
	return c.load(m, member)
}

// keyMember loads the key with the whole passive pressure of the strongest soil that it may meet.
func (w *wall) keyMember() *concrete.Member {
	key := w.body.Key
	if key.Depth == nil {
		return nil
	}
	w.r.Section(record.OnKey)
	if !w.site.Foundation.Input.HasStrength() && !w.p.Foundation.Kp.Given && !w.p.Foundation.FluidPressure.Given {
		w.r.Member("key", "").InWords(record.Failure{Kind: "bending", Title: "Key, bending"}, sheet.NotChecked,
			"The foundation soil has no strength to give a passive pressure.")
		return nil
	}
	w.r.Assume("The key is designed for the whole passive pressure on its face, from the soil's unfactored strength, times the factor on earth pressure.")
	service := w.loadKey()
	strength := service
	for _, s := range w.worked {
		if factor := s.factor(s.code.Earth); s.code.Designs && factor.Number > strength.Factor.Number {
			strength.Case, strength.Factor = s.code.Name, factor
		}
	}
	against := concrete.Face{Name: "front face", OnGround: true}
	return &concrete.Member{ID: "key", Title: "Key", Kind: concrete.Key, Simple: true, Typed: &w.p.Concrete.Key,
		Thickness: key.Width, Span: key.Depth, Width: key.Depth, Faces: [2]concrete.Face{against, against},
		Room: concrete.Room{Straight: w.body.Base, Turn: w.body.Width}, Strength: []concrete.Forces{strength},
		Service: []concrete.Forces{service}}
}

func (w *wall) loadKey() (worst concrete.Forces) {
	depth := w.body.Key.Depth
	for _, shortTerm := range []bool{false, true} {
		factors, state := soil.Unfactored, w.r.Variant("_on_key", "k", "")
		factors.ShortTerm = shortTerm
		if shortTerm {
			state = w.r.Variant("_on_key_undrained", "ku", "")
		}
		ground := w.site.Undug().Design(state, factors)
		for _, each := range ground.Reached(depth.Number) {
			if shortTerm && !each.Input.HasTwoStates() {
				continue
			}
			r := state
			if each.Top != nil {
				r = r.Variant("_"+each.Mark(), each.Mark(), "")
			}
			top, foot := earth.Front{Site: ground, Key: depth}.OnKey(r, each)
			args := Args{"pt": top, "pb": foot, "d": depth}
			shear := r.Work("passive_shear", "Shear at the root of the key", LineForce, "V_key = ½*(pt + pb)*d", args)
			moment := r.Work("passive_moment", "Moment there", LineMoment, "M_key = (pt + 2*pb)*d^2/6", args)
			if moment.Number > worst.Moment.Num() {
				worst = concrete.Forces{Case: "passive pressure", Moment: moment, Shear: shear, Factor: record.One,
					ShearAt: func(z float64) float64 {
						return (depth.Number - z) * (top.Num() + (foot.Num()-top.Num())*z/depth.Number + foot.Num()) / 2
					}}
			}
		}
	}
	return worst
}
