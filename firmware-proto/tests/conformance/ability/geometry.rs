//! The large right hand's thumb, index and middle finger, in millimetres and radians.
//!
//! Joints and pads are those of `URDF/ability_hand_right_large_no_fsr.urdf` in
//! psyonicinc/ability-hand-api. The centre lines of the last links are estimated from its centres
//! of mass and hulls.

type Point = [f32; 3];
/// A joint's place in its parent, its roll, pitch and yaw, and how far it has turned.
type Joint = (Point, [f32; 3], f32);

const KNUCKLES: [(Point, [f32; 3]); 2] = [
    ([-28.0, -9.0, 96.0], [1.672, -1.317, -1.790]),
    ([-8.0, -12.0, 99.0], [1.513, -1.322, -1.558]),
];

/// A point of the last link, in the palm's frame.
fn place(chain: &[Joint], mut point: Point) -> Point {
    for &(origin, [roll, pitch, yaw], angle) in chain.iter().rev() {
        for (axis, angle) in [(2, angle), (0, roll), (1, pitch), (2, yaw)] {
            let (a, b) = ((axis + 1) % 3, (axis + 2) % 3);
            let (sin, cos) = angle.sin_cos();
            (point[a], point[b]) = (
                cos * point[a] - sin * point[b],
                sin * point[a] + cos * point[b],
            );
        }
        point = std::array::from_fn(|axis| point[axis] + origin[axis]);
    }
    point
}

fn finger(pose: [f32; 6], index: usize) -> [Joint; 2] {
    let (angle, (origin, turn)) = (pose[index].to_radians(), KNUCKLES[index]);
    let linked = 1.0585 * angle + 0.7235;
    [
        (origin, turn, angle),
        ([38.47, 3.26, 0.0], [0.0, 0.0, 0.0845], linked),
    ]
}

fn thumb(pose: [f32; 6]) -> [Joint; 2] {
    [
        (
            [-24.05, 3.78, 32.33],
            [-0.0168, -0.0869, -2.9508],
            pose[5].to_radians(),
        ),
        (
            [27.83, 0.0, 14.75],
            [1.8326, 0.0, 0.0],
            pose[4].to_radians(),
        ),
    ]
}

fn centre_line(corners: [Point; 3]) -> Vec<Point> {
    let along = |from: Point, to: Point, step: u8| {
        std::array::from_fn(|axis| from[axis] + (to[axis] - from[axis]) * f32::from(step) / 16.0)
    };
    let link = |ends: &[Point]| {
        (0..=16)
            .map(|step| along(ends[0], ends[1], step))
            .collect::<Vec<_>>()
    };
    corners.windows(2).flat_map(link).collect()
}

fn distance(one: Point, other: Point) -> f32 {
    (one[0] - other[0])
        .hypot(one[1] - other[1])
        .hypot(one[2] - other[2])
}

/// From the thumb's centre line to that of the index and of the middle finger.
pub fn clearances_mm(pose: [f32; 6]) -> [f32; 2] {
    let corners = [[0.0; 3], [35.0, 5.0, 4.0], [65.2, 23.3, 3.9]];
    let thumb = centre_line(corners.map(|corner| place(&thumb(pose), corner)));
    [0, 1].map(|index| {
        let chain = finger(pose, index);
        let tip = place(&chain, [32.0, -16.0, 0.0]);
        let finger = centre_line([chain[0].0, place(&chain, [0.0; 3]), tip]);
        let distances = thumb
            .iter()
            .flat_map(|&one| finger.iter().map(move |&other| distance(one, other)));
        distances.fold(f32::INFINITY, f32::min)
    })
}

/// Between the pads of thumb and index.
pub fn pad_distance_mm(pose: [f32; 6]) -> f32 {
    let index_pad = place(&finger(pose, 0), [31.55, -10.44, 0.14]);
    distance(index_pad, place(&thumb(pose), [52.0, 28.01, 6.98]))
}
