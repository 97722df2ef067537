//! The volume conductor: an endless cylinder of anisotropic muscle inside fat and skin.
//!
//! The model is that of Farina et al. 2004. By reciprocity, an electrode sees a source as the
//! source would see current fed in at the electrode. For each angular harmonic and axial
//! wavenumber that potential obeys an equation in the radius alone, which is solved here as a
//! ladder of thin shells in place of Bessel functions.

use std::f32::consts::{PI, TAU};

use ndarray::{Array2, Array3, ArrayView1, Axis, s};

use crate::anatomy::Limb;

/// The step along the arm, both of the lead field and of the fibres that it is summed over.
pub(crate) const AXIAL_STEP_MM: f32 = 2.0;
/// The lead field is kept for this many steps either side of an electrode.
pub(crate) const AXIAL_REACH: usize = 90;

/// Conductivities across and along the arm, in S/mm.
const MUSCLE: [f32; 2] = [0.1e-3, 0.5e-3];
const FAT: [f32; 2] = [0.05e-3; 2];
const SKIN: [f32; 2] = [1e-3; 2];

const SHELL_MM: f32 = 0.25;
const SHELLS_PER_RADIUS: usize = 4;
const ANGLE_STEPS: usize = 96;
const HARMONIC_COUNT: usize = 64;
const WAVENUMBER_COUNT: usize = 128;
/// The discrete transform mirrors every source at twice this distance.
const HALF_PERIOD_MM: f32 = 300.0;

/// What a skin electrode measures, against a reference at the wrist, of a unit axial dipole.
pub(crate) struct Conductor {
    /// In Ω/mm, by radius, angle from the electrode (0 to π), and axial distance from it.
    lead_field: Array3<f32>,
}

impl Conductor {
    pub(crate) fn new(limb: &Limb, electrode_radius_mm: f32) -> Self {
        let wavenumber = |index: usize| (index as f32 + 0.5) * PI / HALF_PERIOD_MM;
        let radius_count =
            (limb.muscle_radius_mm / (SHELL_MM * SHELLS_PER_RADIUS as f32)) as usize + 2;
        let ladder = Ladder::new(limb);
        let mut spectrum = Array3::zeros((radius_count, HARMONIC_COUNT, WAVENUMBER_COUNT));
        for harmonic in 0..HARMONIC_COUNT {
            for index in 0..WAVENUMBER_COUNT {
                let potentials = ladder.potentials(harmonic as f32, wavenumber(index));
                // A disc averages the skin under it much as a Gaussian of half its radius does.
                let on_skin = wavenumber(index).hypot(harmonic as f32 / limb.skin_radius_mm);
                let averaging = (-(on_skin * electrode_radius_mm).powi(2) / 8.0).exp();
                for radius in 0..radius_count {
                    spectrum[[radius, harmonic, index]] =
                        averaging * potentials[radius * SHELLS_PER_RADIUS];
                }
            }
        }

        let to_angles =
            Array2::from_shape_fn((ANGLE_STEPS + 1, HARMONIC_COUNT), |(step, harmonic)| {
                let weight = if harmonic == 0 { 1.0 } else { 2.0 };
                weight / TAU * (PI * (step * harmonic) as f32 / ANGLE_STEPS as f32).cos()
            });
        // The derivative of the cosine transform, since a dipole sees the potential's slope.
        let to_slopes =
            Array2::from_shape_fn((WAVENUMBER_COUNT, 2 * AXIAL_REACH + 1), |(index, step)| {
                let distance_mm = (step as f32 - AXIAL_REACH as f32) * AXIAL_STEP_MM;
                -wavenumber(index) * (wavenumber(index) * distance_mm).sin() / HALF_PERIOD_MM
            });
        // Seen from the wrist, the current has spread evenly over the whole cross-section.
        let reference = 0.5
            / ladder
                .shells
                .iter()
                .map(|shell| TAU * shell.axial)
                .sum::<f32>();
        let mut lead_field = Array3::zeros((radius_count, ANGLE_STEPS + 1, 2 * AXIAL_REACH + 1));
        for (mut field, spectrum) in lead_field
            .axis_iter_mut(Axis(0))
            .zip(spectrum.axis_iter(Axis(0)))
        {
            field.assign(&(to_angles.dot(&spectrum.dot(&to_slopes)) - reference));
        }
        Self { lead_field }
    }

    /// The lead field along a line in the muscle, from the elbow's side to the wrist's.
    pub(crate) fn along(&self, radius_mm: f32, angle_rad: f32) -> Vec<f32> {
        let split = |position: f32, count: usize| {
            let index = (position as usize).min(count - 2);
            (index, position - index as f32)
        };
        let folded_rad = ((angle_rad + PI).rem_euclid(TAU) - PI).abs();
        let (angle, sideways) = split(folded_rad / PI * ANGLE_STEPS as f32, ANGLE_STEPS + 1);
        let (radius, outward) = split(
            radius_mm / (SHELL_MM * SHELLS_PER_RADIUS as f32),
            self.lead_field.len_of(Axis(0)),
        );
        let mut line = ndarray::Array1::zeros(2 * AXIAL_REACH + 1);
        for (radius, radial_weight) in [(radius, 1.0 - outward), (radius + 1, outward)] {
            for (angle, weight) in [(angle, 1.0 - sideways), (angle + 1, sideways)] {
                let corner: ArrayView1<'_, f32> = self.lead_field.slice(s![radius, angle, ..]);
                line.scaled_add(radial_weight * weight, &corner);
            }
        }
        line.into_raw_vec_and_offset().0
    }
}

/// One shell's conductances per radian, before the wavenumbers are applied.
struct Shell {
    inward: f32,
    angular: f32,
    axial: f32,
}

struct Ladder {
    shells: Vec<Shell>,
}

impl Ladder {
    fn new(limb: &Limb) -> Self {
        let tissue = |radius_mm: f32| match radius_mm {
            inside if inside < limb.muscle_radius_mm => MUSCLE,
            inside if inside < limb.fat_radius_mm => FAT,
            _ => SKIN,
        };
        let shell = |index: usize| {
            let inner_mm = index as f32 * SHELL_MM;
            let middle_mm = inner_mm + 0.5 * SHELL_MM;
            let [across, along] = tissue(middle_mm);
            let [across_below, _] = tissue(middle_mm - SHELL_MM);
            Shell {
                inward: 2.0 / (1.0 / across + 1.0 / across_below) * inner_mm / SHELL_MM,
                angular: across * SHELL_MM / middle_mm,
                axial: along * SHELL_MM * middle_mm,
            }
        };
        let count = (limb.skin_radius_mm / SHELL_MM).round() as usize;
        Self {
            shells: (0..count).map(shell).collect(),
        }
    }

    /// The potential of each shell when unit current enters the outermost.
    fn potentials(&self, harmonic: f32, wavenumber_per_mm: f32) -> Vec<f32> {
        // Outward: the admittance of everything within, and how each step divides the voltage.
        let mut admittance = f32::MIN_POSITIVE;
        let mut values: Vec<f32> = (self.shells.iter())
            .map(|shell| {
                let division = shell.inward / (shell.inward + admittance);
                admittance = admittance * division
                    + shell.angular * harmonic.powi(2)
                    + shell.axial * wavenumber_per_mm.powi(2);
                division
            })
            .collect();
        let mut potential = 1.0 / admittance;
        for value in values.iter_mut().rev() {
            let inner = potential * *value;
            *value = potential;
            // Subnormal numbers would slow every product that they enter.
            potential = if inner > 1e-9 { inner } else { 0.0 };
        }
        values
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const BARE_MUSCLE: Limb = Limb {
        muscle_radius_mm: 40.0,
        fat_radius_mm: 40.0,
        skin_radius_mm: 40.0,
    };

    /// The modified Bessel function of the first kind, by its series.
    fn bessel(order: i32, argument: f32) -> f32 {
        let half = f64::from(argument) / 2.0;
        let mut term: f64 = (1..=order).map(|step| half / f64::from(step)).product();
        let mut sum = 0.0;
        for step in 1..80 {
            sum += term;
            term *= half * half / f64::from(step * (step + order));
        }
        sum as f32
    }

    #[test]
    fn the_ladder_matches_bessel_functions_in_bare_muscle() {
        let ladder = Ladder::new(&BARE_MUSCLE);
        let [across, along] = MUSCLE;
        for (harmonic, wavenumber_per_mm) in [(0, 0.02), (1, 0.1), (6, 0.05), (12, 0.2)] {
            let radial_per_mm = wavenumber_per_mm * (along / across).sqrt();
            let rim = radial_per_mm * BARE_MUSCLE.skin_radius_mm;
            let rim_slope =
                bessel(harmonic + 1, rim) * rim + harmonic as f32 * bessel(harmonic, rim);
            let potentials = ladder.potentials(harmonic as f32, wavenumber_per_mm);
            for shell in [100, 130, 159] {
                let radius_mm = (shell as f32 + 0.5) * SHELL_MM;
                let exact = bessel(harmonic, radial_per_mm * radius_mm) / (across * rim_slope);
                let ratio = potentials[shell] / exact;
                assert!((ratio - 1.0).abs() < 0.01, "{harmonic}, {shell}: {ratio}");
            }
        }
    }

    /// All of the electrode's current flows to the wrist, and none of it toward the elbow.
    #[test]
    fn far_from_the_electrode_the_arm_is_a_wire() {
        let limb = Limb {
            fat_radius_mm: 43.0,
            skin_radius_mm: 44.0,
            ..BARE_MUSCLE
        };
        let ring_mm2 = |inner_mm: f32, outer_mm: f32| PI * (outer_mm.powi(2) - inner_mm.powi(2));
        let ohms_per_mm = 1.0
            / (MUSCLE[1] * ring_mm2(0.0, 40.0)
                + FAT[1] * ring_mm2(40.0, 43.0)
                + SKIN[1] * ring_mm2(43.0, 44.0));
        // At a quarter turn the first harmonic, which dies away slowest, is zero.
        let line = Conductor::new(&limb, 2.0).along(20.0, PI / 2.0);
        let [elbow, wrist] = [line[0], line[2 * AXIAL_REACH]].map(|slope| slope / ohms_per_mm);
        assert!(
            elbow.abs() < 0.02 && (wrist + 1.0).abs() < 0.02,
            "{elbow} {wrist}"
        );
    }
}
