//! A board in TikZ's own terms. Edges and labels hang on the named nodes, so they follow when a
//! node is moved.

use std::f64::consts::FRAC_PI_6;

use kurbo::{ParamCurve, ParamCurveDeriv, Vec2};

use super::pen::{Pen, colour_name, rounded};
use super::words;
use crate::game::{EdgeId, Subject, VertexId};
use crate::render::Diagram;
use crate::render::board::{BodyShape, DiagramEdge, DiagramLabel, DiagramVertex, LineRole};
use crate::render::figure::{Font, Ink, Text};
use crate::render::label::RowItem;
use crate::render::output::palette::opacity;

/// TikZ's words for the directions at 0°, 90°, 180° and 270°, with the anchors there.
const SIDES: [(&str, &str); 4] =
    [("right", "east"), ("above", "north"), ("left", "west"), ("below", "south")];

pub(super) fn statements(diagram: &Diagram, pen: &mut Pen) -> String {
    let mut writer = GraphWriter { diagram, pen, later: String::new() };
    let vertices: String =
        (0..diagram.vertices.len()).map(|v| writer.vertex(VertexId::new(v))).collect();
    // Pale edges and bands come first, so that they cover no other line.
    let mut order: Vec<_> = (0..diagram.edges.len()).map(EdgeId::new).collect();
    order.sort_by_key(|&edge| {
        (diagram.edges[edge].strength.is_none(), diagram.edges[edge].band.is_none())
    });
    let edges: String = order.into_iter().map(|edge| writer.edge(edge)).collect();
    for label in &diagram.labels {
        writer.label_off_edges(label);
    }
    let parts = [("Vertices", vertices), ("Edges", edges), ("Labels", writer.later)];
    let filled = parts.into_iter().filter(|(_, statements)| !statements.is_empty());
    filled.map(|(heading, statements)| format!("  % {heading}\n{statements}")).collect()
}

struct GraphWriter<'a> {
    diagram: &'a Diagram,
    pen: &'a mut Pen,
    /// The statements of the labels that are drawn over all edges.
    later: String,
}

impl GraphWriter<'_> {
    /// A vertex's name, if TikZ can take it for a node's. The stand-in has a space, which no such name has.
    fn node(&self, vertex: VertexId) -> String {
        let name = &self.diagram.vertices[vertex].name;
        let is_plain = name.len() <= 30
            && name.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_');
        if is_plain { name.clone() } else { format!("vertex {}", vertex.index() + 1) }
    }

    fn vertex(&mut self, id: VertexId) -> String {
        let DiagramVertex { text, shape, centre, radius, fill, .. } = &self.diagram.vertices[id];
        let (scale, plain) = (self.pen.scale, colour_name(Ink::Plain));
        let line =
            self.pen.length(self.diagram.edges.first().map_or(1.9, |edge| 1.1 * edge.stroke.width));
        let base = self
            .pen
            .style("vertex", format!("draw={plain}, text={plain}, fill=white, line width={line}"));
        let (name, form, side) = match shape {
            BodyShape::Circle => ("max", "circle", 2.0),
            BodyShape::Square => ("min", "rectangle, rounded corners=1.5pt", 1.87),
            BodyShape::Diamond => ("chance", "rectangle, rotate=45", 1.77),
        };
        let size = self.pen.length(side * radius);
        let mut options =
            vec![self.pen.style(name, format!("{base}, {form}, minimum size={size}"))];
        options.extend((*fill != Ink::Paper).then(|| format!("fill={}", colour_name(*fill))));
        let mut inside = String::new();
        if let Some(text) = text {
            let font = self.pen.style("vertex name", format!("font={}", words::font(text, scale)));
            let words = words::set(text, scale);
            // A diamond is a turned square, whose own text would be turned too.
            match shape {
                BodyShape::Diamond => options.push(format!("label={{[{font}]center:{{{words}}}}}")),
                _ => {
                    options.push(font);
                    inside = words;
                }
            }
        }
        format!(
            "  \\node[{}] ({}) at {} {{{inside}}};\n",
            options.join(", "),
            self.node(id),
            self.pen.point(*centre)
        )
    }

    fn edge(&mut self, id: EdgeId) -> String {
        let diagram = self.diagram;
        let edge = &diagram.edges[id];
        let (styles, [from, to]) = (self.edge_styles(edge), edge.ends.map(|end| self.node(end)));
        let way = match edge.bow {
            Some(bow) => self.bend(edge, bow),
            None => self.loop_option(edge),
        };
        let way = if way.is_empty() { way } else { format!("[{way}]") };
        let labels = diagram
            .labels
            .iter()
            .enumerate()
            .filter(|(_, label)| label.subject == Some(Subject::Edge(id)));
        let nodes: String =
            labels.map(|(number, label)| self.label_of_edge(edge, label, number)).collect();
        format!("  \\draw[{styles}] ({from}) to{way}{nodes} ({to});\n")
    }

    fn edge_styles(&mut self, edge: &DiagramEdge) -> String {
        let (name, pattern) = match edge.role {
            LineRole::Plain => ("move", ""),
            LineRole::Draw => ("by chance", ", dotted"),
            LineRole::Faulty => ("faulty", ""),
            LineRole::Sharp => ("sharp edge", ""),
            LineRole::Slack => ("slack", ", dashed"),
            LineRole::Violated => ("violated", ", dotted"),
            LineRole::Fixed => ("fixed", ""),
            LineRole::Reply => ("reply", ""),
            LineRole::Profitable => ("profitable", ", dashed"),
            LineRole::Best => ("best", ""),
            LineRole::BestForMin => ("best for min", ""),
            LineRole::Unused => ("unused", ""),
        };
        let pen = &mut *self.pen;
        let line = format!(
            "->, color={}, line width={}{pattern}",
            colour_name(edge.stroke.ink),
            pen.length(edge.stroke.width)
        );
        let mut styles = vec![pen.style(name, line)];
        styles.extend(
            edge.thick
                .map(|width| pen.style("chosen", format!("line width={}", pen.length(width)))),
        );
        styles.extend(edge.band.map(|width| {
            let band = format!(
                "draw={}, line width={}, solid, -, shorten >=6pt",
                colour_name(Ink::Band),
                pen.length(width)
            );
            pen.style("basis", format!("preaction={{{band}}}"))
        }));
        styles
            .extend(edge.strength.map(|class| {
                pen.style(class, format!("color=.!{:.0}", 100.0 * opacity(&[class])))
            }));
        styles.join(", ")
    }

    /// The `bend` whose middle is as far from the straight line as the board's is.
    fn bend(&self, edge: &DiagramEdge, bow: f64) -> String {
        // TikZ puts a control point this share of the distance away from each end.
        const LOOSENESS: f64 = 0.3915;
        let [from, to] = edge.ends.map(|end| &self.diagram.vertices[end]);
        let (length, radius) = (from.centre.distance(to.centre), (from.radius + to.radius) / 2.0);
        let miss = |degrees: &u8| {
            let (sin, cos) = f64::from(*degrees).to_radians().sin_cos();
            (sin * (radius + 0.75 * LOOSENESS * (length - 2.0 * radius * cos)) - bow.abs()).abs()
        };
        let side = if bow > 0.0 { "right" } else { "left" };
        match (0..=80).min_by(|a, b| miss(a).total_cmp(&miss(b))).unwrap_or(0) {
            0 => String::new(),
            30 => format!("bend {side}"),
            degrees => format!("bend {side}={degrees}"),
        }
    }

    /// The TikZ option for a loop, which leaves and returns 30° to either side of its direction.
    fn loop_option(&mut self, edge: &DiagramEdge) -> String {
        let vertex = &self.diagram.vertices[edge.ends[0]];
        let apex = edge.curve.eval(0.5) - vertex.centre;
        let reach = (apex.hypot() / FRAC_PI_6.cos() - vertex.radius) / 0.75;
        let angle = degrees(apex, 5.0);
        let distance = format!("{}pt", rounded(reach * self.pen.scale, 0.5));
        let size = self
            .pen
            .style("round loop", format!("every loop/.style={{distance={distance}}}, loop"));
        let turned = |angle: i32| format!("out={}, in={}, {size}", angle + 30, angle - 30);
        match SIDES.get(angle as usize / 90).filter(|_| angle % 90 == 0) {
            Some((side, _)) => self.pen.style(&format!("loop {side}"), turned(angle)),
            None => turned(angle),
        }
    }

    /// A node on the edge's path or, for a label with a leader, the point where the leader starts.
    fn label_of_edge(&mut self, edge: &DiagramEdge, label: &DiagramLabel, number: usize) -> String {
        let centre = label.area.center();
        let share = edge.nearest_share(label.leader.map_or(centre, |leader| leader.p0));
        let (at, position) = (edge.curve.eval(share), format!("pos={share}"));
        if label.leader.is_some() {
            let point = format!("mark {}", number + 1);
            self.led(label, &point, centre - at);
            self.later +=
                &format!("  \\fill[{}] ({point}) circle[radius=1.8pt];\n", colour_name(Ink::Plain));
            return format!(" coordinate[{position}] ({point})");
        }
        let (style, words) = self.label_node(label);
        let side = match edge.curve.deriv().eval(share).to_vec2().cross(centre - at) {
            _ if label.area.contains(at) => None,
            ..0.0 => Some("auto=left"),
            _ => Some("auto=right"),
        };
        let space = side.map(|_| self.pen.style("beside", "outer sep=5pt".into()));
        let options =
            [Some(style), space, side.map(String::from), (share != 0.5).then_some(position)];
        format!(
            "\n    node[{}] {{{words}}}",
            options.into_iter().flatten().collect::<Vec<_>>().join(", ")
        )
    }

    /// Writes a label of a vertex, or a caption.
    fn label_off_edges(&mut self, label: &DiagramLabel) {
        let place = match label.subject {
            Some(Subject::Edge(_)) => return,
            None => format!("] at {}", self.pen.point(label.area.center())),
            Some(Subject::Vertex(id)) => {
                let (vertex, node) = (&self.diagram.vertices[id], self.node(id));
                let way = label.area.center() - vertex.centre;
                let angle = degrees(way, 1.0);
                match SIDES.get(angle as usize / 90).filter(|_| angle % 90 == 0) {
                    _ if label.leader.is_some() => return self.led(label, &node, way),
                    Some((side, anchor)) if vertex.shape != BodyShape::Diamond => {
                        format!(", {side}=4pt] at ({node}.{anchor})")
                    }
                    _ => format!(", shift={{{}}}] at ({node})", self.pen.shift(way)),
                }
            }
        };
        let (style, words) = self.label_node(label);
        self.later += &format!("  \\node[{style}{place} {{{words}}};\n");
    }

    /// Writes a label that stands this far from a named point, with a line back to that point.
    fn led(&mut self, label: &DiagramLabel, point: &str, way: Vec2) {
        let (style, words) = self.label_node(label);
        let ink = colour_name(Ink::Plain);
        let leader = self.pen.style("leader", format!("draw={ink}, line width=0.6pt"));
        let shift = self.pen.shift(way);
        self.later += &format!(
            "  \\path ({point}) ++{shift} node[{style}] {{{words}}} edge[{leader}] ({point});\n"
        );
    }

    /// A label's style and contents. The style has the font of the row with the largest words.
    fn label_node(&mut self, DiagramLabel { kind, label, .. }: &DiagramLabel) -> (String, String) {
        let scale = self.pen.scale;
        let rows: Vec<Text> = label.rows.iter().map(|row| words::type_of(row)).collect();
        let Some(main) = rows.iter().rev().max_by(|a, b| a.size.total_cmp(&b.size)) else {
            return Default::default();
        };
        let font = words::font(main, scale);
        let mut options = format!("align=center, text={}, font={font}", colour_name(main.ink));
        if let Some(badge) = label.badge {
            let (corner, padding) =
                (if badge.round { 4 } else { 2 }, rounded(0.7 + 1.5 * badge.padding, 10.0));
            options += &format!(
                ", fill={}, rounded corners={corner}pt, inner sep={padding}pt",
                colour_name(badge.fill)
            );
            options.extend(
                badge.border.map(|ink| format!(", draw={}, solid, thin", colour_name(ink))),
            );
        }
        let unbold = match main.font {
            Font::BoldMath => "\\mdseries\\unboldmath",
            Font::BoldWords => "\\mdseries",
            _ => "",
        };
        let row = |(items, text): (&Vec<RowItem>, &Text)| {
            let (words, own) = (words::row(items, scale), words::font(text, scale));
            let colour =
                (text.ink != main.ink).then(|| format!("\\color{{{}}}", colour_name(text.ink)));
            let switches = [colour, (own != font).then(|| format!("{unbold}{own}"))];
            match switches.into_iter().flatten().collect::<String>() {
                none if none.is_empty() => words,
                switches => format!("{{{switches} {words}}}"),
            }
        };
        let words = label.rows.iter().zip(&rows).map(row).collect::<Vec<_>>().join(" \\\\ ");
        let is_fraction = label.rows.iter().any(|row| words::is_bare_fraction(row));
        (
            self.pen
                .style(&format!("{kind}{}", if is_fraction { " fraction" } else { "" }), options),
            words,
        )
    }
}

/// The direction of a vector of the board as TikZ counts it, from 0 up to 360, in steps of this size.
fn degrees(way: Vec2, step: f64) -> i32 {
    ((-way.atan2().to_degrees() / step).round() * step).rem_euclid(360.0) as i32
}
