//! The potential that one discharge of a motor unit leaves on every channel.
//!
//! Two waves start at the end plate and die at the tendons. The slope of the membrane potential
//! is a line of axial dipoles, and summing it against the lead field over just the fibre's length
//! gives the travelling, the generation and the end-of-fibre components together.

use std::f32::consts::PI;

use ndarray::Array2;

use crate::{
    anatomy::MotorUnit,
    conductor::{AXIAL_REACH, AXIAL_STEP_MM, Conductor},
    electrodes::Electrodes,
};

const INTRACELLULAR_S_PER_MM: f32 = 1.01e-3;
/// Diameter grows with conduction velocity: 50 µm at 4 m/s.
const DIAMETER_MM_PER_VELOCITY: f32 = 0.0125;
/// Within a bundle, end plates and arrival times scatter by this much, which blurs the wave.
const SCATTER_MM: f32 = 2.0;
/// Within a bundle, fibres end over this length of tendon.
const TAPER_MM: f32 = 10.0;
/// Rosenfalck's (1969) wave is stretched by this much to last as long as a human fibre's.
const WAVE_SCALE_MM: f32 = 1.5;
/// The blurred wave starts this far ahead of its nominal front, and is this long in all.
const WAVE_LEAD_MM: f32 = 3.0 * SCATTER_MM;
const WAVE_LENGTH_MM: f32 = 2.0 * WAVE_LEAD_MM + 14.0 * WAVE_SCALE_MM;
const WAVE_STEP_MM: f32 = 0.05;

/// Computes action potentials for one limb under one set of electrodes.
pub(crate) struct ActionPotentials {
    conductor: Conductor,
    electrodes: Electrodes,
    /// The slope of the membrane potential behind the wave's start, in µV/mm.
    wave: Vec<f32>,
}

impl ActionPotentials {
    pub(crate) fn new(conductor: Conductor, electrodes: &Electrodes) -> Self {
        Self {
            conductor,
            electrodes: electrodes.clone(),
            wave: blurred_wave(),
        }
    }

    /// Samples by weights of the electrodes' patterns, in µV, from the arrival of the nerve impulse.
    pub(crate) fn of(&self, unit: &MotorUnit) -> Array2<f32> {
        let lead_field = self.lead_field(unit);
        let step_count = lead_field.ncols();
        let travel_mm = 1e3 * unit.velocity_m_per_s / self.electrodes.model_rate_hz();
        let sample_count =
            ((step_count as f32 * AXIAL_STEP_MM + WAVE_LENGTH_MM) / travel_mm) as usize;
        let area_mm2 = PI / 4.0 * (DIAMETER_MM_PER_VELOCITY * unit.velocity_m_per_s).powi(2);
        let fibres_per_bundle = unit.fibre_count / unit.bundles.len() as f32;
        let scale = fibres_per_bundle * INTRACELLULAR_S_PER_MM * area_mm2 * AXIAL_STEP_MM;
        let dipoles = Array2::from_shape_fn((sample_count, step_count), |(sample, step)| {
            let behind_mm = sample as f32 * travel_mm - step as f32 * AXIAL_STEP_MM;
            // Ahead of the wave the cast saturates to the table's first entry, which is zero.
            let slope = self.wave.get((behind_mm / WAVE_STEP_MM) as usize);
            scale * slope.unwrap_or(&0.0)
        });
        dipoles.dot(&self.electrodes.patterns.weights(lead_field.t()))
    }

    /// What each channel (rows) sees of both waves at each distance from the end plate (columns).
    fn lead_field(&self, unit: &MotorUnit) -> Array2<f32> {
        let longest_mm = (unit
            .bundles
            .iter()
            .flat_map(|bundle| bundle.half_lengths_mm))
        .fold(0.0, f32::max);
        let step_count = ((longest_mm + 0.5 * TAPER_MM) / AXIAL_STEP_MM) as usize + 1;
        let Electrodes {
            line_angles_rad,
            line_channels,
            montage,
            ..
        } = &self.electrodes;
        let mut lead_field = Array2::zeros((montage.channels.len(), step_count));
        for bundle in &unit.bundles {
            let [elbow_shares, wrist_shares] = bundle.half_lengths_mm.map(|length_mm| {
                (0..step_count)
                    .map(|step| {
                        (0.5 + (length_mm - step as f32 * AXIAL_STEP_MM) / TAPER_MM).clamp(0.0, 1.0)
                    })
                    .collect::<Vec<f32>>()
            });
            let mut rows = lead_field
                .rows_mut()
                .into_iter()
                .filter_map(|row| row.into_slice());
            for angle_rad in line_angles_rad {
                let line = self
                    .conductor
                    .along(bundle.radius_mm, bundle.angle_rad - angle_rad);
                for (channel, lead) in line_channels.iter().zip(&mut rows) {
                    for &(position_mm, sign) in channel {
                        let steps = (bundle.end_plate_mm - position_mm) / AXIAL_STEP_MM;
                        let end_plate = ((steps + AXIAL_REACH as f32 + 0.5) as usize)
                            .clamp(step_count, line.len() - step_count);
                        let to_wrist = line[end_plate..].iter().zip(&wrist_shares);
                        let to_elbow = line[..=end_plate].iter().rev().zip(&elbow_shares);
                        for (lead, (wrist, elbow)) in lead.iter_mut().zip(to_wrist.zip(to_elbow)) {
                            *lead += sign * (wrist.0 * wrist.1 - elbow.0 * elbow.1);
                        }
                    }
                }
            }
        }
        lead_field
    }
}

/// The slope of 96 z³ exp(-z) mV (Rosenfalck 1969), blurred by the scatter within a bundle.
fn blurred_wave() -> Vec<f32> {
    let positions_mm =
        || (0..(WAVE_LENGTH_MM / WAVE_STEP_MM) as usize).map(|step| step as f32 * WAVE_STEP_MM);
    let slope = |behind_mm: f32| {
        let z = behind_mm / WAVE_SCALE_MM;
        96e3 * z * z * (3.0 - z) * (-z).exp() / WAVE_SCALE_MM
    };
    let blur = |offset_mm: f32| {
        (-0.5 * (offset_mm / SCATTER_MM).powi(2)).exp() * WAVE_STEP_MM
            / (SCATTER_MM * (2.0 * PI).sqrt())
    };
    let blurred = |position_mm: f32| {
        positions_mm()
            .map(|behind_mm| slope(behind_mm) * blur(position_mm - WAVE_LEAD_MM - behind_mm))
            .sum()
    };
    std::iter::once(0.0)
        .chain(positions_mm().skip(1).map(blurred))
        .collect()
}

#[cfg(test)]
mod tests {
    use ndarray::{Array1, s};

    use super::*;
    use crate::{
        Preset,
        anatomy::{Anatomy, Bundle, Limb},
    };

    const LIMB: Limb = Limb {
        muscle_radius_mm: 39.0,
        fat_radius_mm: 42.0,
        skin_radius_mm: 43.0,
    };

    /// What the first column of the grids sees of long fibres right under it.
    fn column_uv(depth_mm: f32, velocity_m_per_s: f32) -> Array2<f32> {
        let electrodes = Electrodes::new(Preset::Grids, &LIMB);
        let bundle = Bundle {
            radius_mm: LIMB.muscle_radius_mm - depth_mm,
            angle_rad: electrodes.line_angles_rad[0],
            end_plate_mm: -30.0,
            half_lengths_mm: [90.0; 2],
        };
        let unit = MotorUnit {
            muscle: 0,
            rank: 0.5,
            fibre_count: 300.0,
            velocity_m_per_s,
            bundles: [bundle; _],
        };
        let conductor = Conductor::new(&LIMB, electrodes.radius_mm);
        let weights = ActionPotentials::new(conductor, &electrodes).of(&unit);
        (electrodes.patterns.channels(weights.view())).slice_move(s![.., ..8])
    }

    fn centre_of_energy(values: &Array1<f32>) -> f32 {
        let moment = (values.indexed_iter()).map(|(sample, value)| sample as f32 * value * value);
        moment.sum::<f32>() / values.dot(values)
    }

    #[test]
    fn the_potential_travels_over_the_skin_at_the_fibres_velocity() {
        for velocity_m_per_s in [3.0, 4.0, 5.0] {
            let column = column_uv(2.0, velocity_m_per_s);
            let arrival = |row: usize| {
                let curvature =
                    &column.column(row - 1) - 2.0 * &column.column(row) + column.column(row + 1);
                centre_of_energy(&curvature) / 2048.0
            };
            let measured = 0.01 / (arrival(5) - arrival(4));
            assert!(
                (measured / velocity_m_per_s - 1.0).abs() < 0.03,
                "{measured}"
            );
        }
    }

    #[test]
    fn the_passing_wave_is_negative_and_fades_with_depth() {
        let troughs_uv = [2.0, 7.0, 15.0]
            .map(|depth_mm| (column_uv(depth_mm, 4.0).column(4)).fold(0.0, |low, uv| uv.min(low)));
        let peak_uv = (column_uv(2.0, 4.0).column(4)).fold(0.0, |high, uv| uv.max(high));
        assert!(-troughs_uv[0] > 1.5 * peak_uv, "{troughs_uv:?} {peak_uv}");
        assert!(
            troughs_uv.windows(2).all(|pair| pair[0] < 2.0 * pair[1]),
            "{troughs_uv:?}"
        );
    }

    /// Andreassen and Arendt-Nielsen 1987 found 2.6 to 5.3 m/s, with a mean of 3.7.
    #[test]
    fn velocities_are_those_of_human_motor_units() {
        let velocities = Array1::from_iter(
            Anatomy::new(1)
                .units
                .iter()
                .map(|unit| unit.velocity_m_per_s),
        );
        assert!(
            velocities
                .iter()
                .all(|velocity| (2.6..5.3).contains(velocity))
        );
        assert!((velocities.mean().unwrap() - 3.7).abs() < 0.4);
    }
}
