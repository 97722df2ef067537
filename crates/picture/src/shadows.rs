//! Soft shadows and ambient occlusion, cast by capsules that stand in for the hand and the object.

use glam::{Vec3, Vec3A, Vec4, vec3};
use myosyn_hand::Shape;

use super::camera::Camera;

/// Towards the key light, in the eye's frame. The same as in `hand.frag.glsl`.
const KEY_DIRECTION: Vec3 = vec3(-0.45, 0.62, 0.64);
/// The half-width of a shadow's edge where it starts, and its growth with distance.
const PENUMBRA_MM: f32 = 2.5;
const PENUMBRA_SPREAD: f32 = 0.22;
const PALM_MM: [Caster; 3] = [
    (vec3(-14.0, 25.0, 0.0), vec3(-26.0, 74.0, 1.0), 11.0),
    (vec3(0.0, 25.0, -2.0), vec3(0.0, 82.0, -2.0), 11.0),
    (vec3(12.0, 25.0, 0.0), vec3(26.0, 80.0, 0.0), 11.0),
];

/// A capsule's start, end and radius.
type Caster = (Vec3, Vec3, f32);

pub(super) struct Shadows {
    key: Vectors,
    casters: Vec<FourCasters>,
}

impl Shadows {
    pub fn new(hand: &Shape, camera: &Camera) -> Self {
        let key = camera
            .view
            .transpose()
            .transform_vector3(KEY_DIRECTION.normalize());
        let links = (hand.links.into_iter().flatten()).map(|link| {
            (
                link.frame.translation.into(),
                link.end_mm(),
                link.radii_mm[1],
            )
        });
        let object = hand.object.map(|(object, frame)| {
            let [start, end] = object
                .axis_mm()
                .map(|x| frame.transform_point3(Vec3::X * x));
            (start, end, object.radius_mm())
        });
        let casters: Vec<Caster> = links.chain(PALM_MM).chain(object).collect();
        Self {
            key: Vectors::splat(key.into()),
            casters: (casters.chunks(4).map(|four| FourCasters::new(four, key))).collect(),
        }
    }

    /// The shares of the sky and of the key light that reach a point of the surface.
    pub fn light_at(&self, position_mm: Vec3A, normal: Vec3A) -> [f32; 2] {
        let (position_mm, normal) = (Vectors::splat(position_mm), Vectors::splat(normal));
        let (mut sky, mut key) = (Vec4::ONE, Vec4::ONE);
        for casters in &self.casters {
            let offset_mm = casters.start_mm.plus(&position_mm, Vec4::NEG_ONE);
            sky *= 1.0 - casters.hidden_sky(&offset_mm, &normal);
            key *= 1.0 - casters.hidden_key(&offset_mm, &normal, &self.key);
        }
        [sky.element_product(), key.element_product()]
    }
}

/// Capsules side by side in the lanes of SIMD vectors. A spare lane has no radius.
struct FourCasters {
    start_mm: Vectors,
    axis_mm: Vectors,
    radius_mm: Vec4,
    /// Dotted with the offset to the start, these give how far along the axis its nearest point
    /// lies: to the surface point, and to that point's ray towards the key light.
    to_nearest: Vectors,
    to_nearest_ray: Vectors,
}

impl FourCasters {
    fn new(casters: &[Caster], key: Vec3) -> Self {
        let casters: [Caster; 4] =
            std::array::from_fn(|lane| casters.get(lane).copied().unwrap_or_default());
        let axes_mm = casters.map(|(start_mm, end_mm, _)| end_mm - start_mm);
        let reciprocal = |axis_mm: Vec3| -axis_mm / (axis_mm.length_squared() + 1.0);
        Self {
            start_mm: Vectors::new(casters.map(|caster| caster.0)),
            axis_mm: Vectors::new(axes_mm),
            radius_mm: casters.map(|caster| caster.2).into(),
            to_nearest: Vectors::new(axes_mm.map(reciprocal)),
            to_nearest_ray: Vectors::new(
                axes_mm.map(|axis_mm| reciprocal(axis_mm.reject_from_normalized(key))),
            ),
        }
    }

    /// Each capsule counts as its nearest sphere.
    fn hidden_sky(&self, offset_mm: &Vectors, normal: &Vectors) -> Vec4 {
        let centre_mm = offset_mm.plus(&self.axis_mm, unit(offset_mm.dot(&self.to_nearest)));
        let nearness = (centre_mm.dot(&centre_mm) + 1.0).sqrt().recip();
        let size = unit(self.radius_mm * nearness);
        unit(normal.dot(&centre_mm) * nearness) * size * size
    }

    fn hidden_key(&self, offset_mm: &Vectors, normal: &Vectors, key: &Vectors) -> Vec4 {
        let centre_mm = offset_mm.plus(&self.axis_mm, unit(offset_mm.dot(&self.to_nearest_ray)));
        let range_mm = centre_mm.dot(key);
        let miss_mm = (centre_mm.dot(&centre_mm) - range_mm * range_mm)
            .abs()
            .sqrt();
        let sharpness = (PENUMBRA_MM + PENUMBRA_SPREAD * range_mm.abs()).recip();
        let covered = unit(0.5 + 0.5 * (self.radius_mm - miss_mm) * sharpness);
        // A capsule under the surface is the one that the point belongs to.
        let above = unit(0.15 * centre_mm.dot(normal)) * unit(0.1 * range_mm);
        covered * above * unit(self.radius_mm * sharpness)
    }
}

/// Four vectors, coordinate by coordinate.
struct Vectors([Vec4; 3]);

impl Vectors {
    fn new(vectors: [Vec3; 4]) -> Self {
        Self([0, 1, 2].map(|axis| vectors.map(|vector| vector[axis]).into()))
    }

    fn splat(vector: Vec3A) -> Self {
        Self([
            Vec4::splat(vector.x),
            Vec4::splat(vector.y),
            Vec4::splat(vector.z),
        ])
    }

    fn dot(&self, Self([x, y, z]): &Self) -> Vec4 {
        self.0[0] * x + self.0[1] * y + self.0[2] * z
    }

    fn plus(&self, Self([x, y, z]): &Self, scale: Vec4) -> Self {
        Self([
            self.0[0] + x * scale,
            self.0[1] + y * scale,
            self.0[2] + z * scale,
        ])
    }
}

fn unit(values: Vec4) -> Vec4 {
    values.clamp(Vec4::ZERO, Vec4::ONE)
}
