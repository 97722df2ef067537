//! The part of the quadrant that the cursor covered.

use myosyn_signal::Sort;

/// The convex hull of the origin and every place that the cursor visited.
pub(crate) struct Workspace {
    /// Anticlockwise from the origin.
    pub(crate) corners: Vec<[f32; 2]>,
}

impl Workspace {
    /// Andrew's monotone chain: the lower half from left to right, then the upper half back.
    pub(crate) fn around(places: impl Iterator<Item = [f32; 2]>) -> Self {
        // Adding zero turns -0 into 0, which would otherwise sort apart from it.
        let mut places: Vec<[f32; 2]> = (places.chain([[0.0; 2]]))
            .map(|place| place.map(|value| value + 0.0))
            .collect();
        places.order_by(|a, b| a[0].total_cmp(&b[0]).then(a[1].total_cmp(&b[1])));
        places.dedup();
        let mut corners = half_hull(places.iter());
        corners.extend(half_hull(places.iter().rev()));
        Self { corners }
    }

    /// In per cent of the unit square.
    pub(crate) fn area_percent(&self) -> f32 {
        let doubled = (self.edges()).fold(0.0, |sum, (from, to)| sum + turn([0.0; 2], from, to));
        (50.0 * doubled) as f32
    }

    pub(crate) fn contains(&self, place: [f32; 2]) -> bool {
        self.corners.len() > 2 && self.edges().all(|(from, to)| turn(from, to, place) >= 0.0)
    }

    fn edges(&self) -> impl Iterator<Item = ([f32; 2], [f32; 2])> {
        let corners = self.corners.iter().copied();
        corners.clone().zip(corners.cycle().skip(1))
    }
}

/// The places that lie in the workspaces of more than half of some people. It need not be convex.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct SharedWorkspace {
    /// Anticlockwise from the origin.
    pub corners: Vec<[f32; 2]>,
    /// The share of the quadrant inside it.
    pub area_percent: f32,
}

impl SharedWorkspace {
    /// Takes the corners of each person's workspace.
    ///
    /// Every workspace is convex and holds the origin, so along each ray from there the majority
    /// reaches as far as its median member. A ray goes through `[1 - bearing, bearing]`. Between two
    /// corners, the reciprocal of a person's reach is linear in the bearing, which makes this exact.
    pub fn of_majority(workspaces: &[&[[f32; 2]]]) -> Self {
        let bearing = |[x, y]: [f32; 2]| f64::from(y) / (f64::from(x) + f64::from(y));
        let (mut edges, mut bearings) = (Vec::new(), Vec::new());
        for corners in workspaces {
            let places = corners
                .iter()
                .map(|place| place.map(|value| value.clamp(0.0, 1.0)));
            for (from, to) in Workspace::around(places).edges() {
                let doubled_area = turn([0.0; 2], from, to);
                if doubled_area > 0.0 {
                    let [across, up] =
                        [0, 1].map(|axis| f64::from(to[axis]) - f64::from(from[axis]));
                    let line = [up / doubled_area, -(across + up) / doubled_area];
                    edges.push((bearing(from)..bearing(to), line));
                    bearings.extend([from, to].map(bearing));
                }
            }
        }
        bearings.order_by(f64::total_cmp);
        bearings.dedup();
        let mut corners = vec![[0.0; 2]];
        for span in bearings.windows(2) {
            let met = edges.iter().filter(|(own, _)| own.contains(&span[0]));
            let lines: Vec<[f64; 2]> = met.map(|(_, line)| *line).collect();
            for bearing in crossings(&lines, [span[0], span[1]]) {
                let mut reciprocals: Vec<f64> = lines
                    .iter()
                    .map(|[start, slope]| start + slope * bearing)
                    .collect();
                reciprocals.order_by(f64::total_cmp);
                let reach = reciprocals
                    .get(workspaces.len() / 2)
                    .map_or(0.0, |each| each.recip());
                let place = [1.0 - bearing, bearing].map(|share| (reach * share) as f32);
                if matches!(corners[..], [.., from, to] if is_on_way(from, to, place)) {
                    corners.pop();
                }
                corners.push(place);
            }
        }
        corners.dedup();
        let outline = Workspace { corners };
        Self {
            area_percent: outline.area_percent(),
            corners: outline.corners,
        }
    }
}

/// A span's two ends and, in order between them, where any two lines `[start, slope]` cross.
fn crossings(lines: &[[f64; 2]], [from, to]: [f64; 2]) -> Vec<f64> {
    let mut all = vec![from, to];
    for (index, [start, slope]) in lines.iter().enumerate() {
        let met = lines[..index]
            .iter()
            .map(|other| (other[0] - start) / (slope - other[1]));
        all.extend(met.filter(|bearing| (from..to).contains(bearing)));
    }
    all.order_by(f64::total_cmp);
    all
}

/// Whether `middle` is, but for rounding, no corner between the other two.
fn is_on_way(from: [f32; 2], middle: [f32; 2], to: [f32; 2]) -> bool {
    turn(from, middle, to).abs() < 1e-7
}

/// The corners met on turning only left along sorted places, without the last.
fn half_hull<'a>(places: impl Iterator<Item = &'a [f32; 2]>) -> Vec<[f32; 2]> {
    let mut corners = Vec::new();
    for &place in places {
        while matches!(corners[..], [.., from, to] if turn(from, to, place) <= 0.0) {
            corners.pop();
        }
        corners.push(place);
    }
    corners.pop();
    corners
}

/// Twice the area of a triangle, positive where `place` is left of the line `from`-`to`.
fn turn(from: [f32; 2], to: [f32; 2], place: [f32; 2]) -> f64 {
    let [from, to, place] = [from, to, place].map(|corner| corner.map(f64::from));
    (to[0] - from[0]) * (place[1] - from[1]) - (to[1] - from[1]) * (place[0] - from[0])
}
