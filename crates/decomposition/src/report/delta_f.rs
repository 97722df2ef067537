//! Delta-F, the paired-unit estimate of persistent inward currents (Gorassini et al. 2002), with the
//! criteria of Hassan et al. 2020 as openhdemg applies them.

use myosyn_signal::statistics::mean;

use super::{mean_and_deviation, smoothing::SmoothRate};

const LEAST_LEAD_S: f64 = 1.0;
const LEAST_CORRELATION: f32 = 0.7;
const LEAST_MODULATION_HZ: f32 = 0.5;
/// Two curves are compared at so many times. They change over seconds.
const POINT_COUNT: u16 = 1000;

/// For each train as the test unit, the mean over those of the others that can be its control unit.
pub(super) fn of_each(trains: &[&[usize]], sample_rate_hz: f64) -> Vec<Option<f32>> {
    let curves: Vec<_> = trains
        .iter()
        .map(|train| SmoothRate::of(train, sample_rate_hz))
        .collect();
    let of_test = |test: &Option<SmoothRate>| {
        let (test, controls) = (test.as_ref()?, curves.iter().flatten());
        let values: Vec<f32> = controls
            .filter_map(|control| of_pair(control, test))
            .collect();
        (!values.is_empty()).then(|| mean(values))
    };
    curves.iter().map(of_test).collect()
}

/// How much slower the control unit fires when the test unit stops than when it started.
fn of_pair(control: &SmoothRate, test: &SmoothRate) -> Option<f32> {
    let ([control_start_s, control_end_s], [start_s, test_end_s]) =
        (control.span_s(), test.span_s());
    let end_s = test_end_s.min(control_end_s);
    (start_s - control_start_s > LEAST_LEAD_S && start_s < end_s).then_some(())?;
    let step_s = (end_s - start_s) / f64::from(POINT_COUNT);
    let (own, other): (Vec<f32>, Vec<f32>) = (0..POINT_COUNT)
        .map(|point| start_s + (f64::from(point) + 0.5) * step_s)
        .filter_map(|time_s| Some((control.at(time_s)? as f32, test.at(time_s)? as f32)))
        .unzip();
    let ((own_mean, own_deviation), (other_mean, other_deviation)) =
        (mean_and_deviation(&own)?, mean_and_deviation(&other)?);
    let products = own
        .iter()
        .zip(&other)
        .map(|(a, b)| (a - own_mean) * (b - other_mean));
    let correlation =
        products.sum::<f32>() / ((own.len() - 1) as f32 * own_deviation * other_deviation);
    let modulation_hz =
        own.iter().copied().reduce(f32::max)? - own.iter().copied().reduce(f32::min)?;
    (correlation > LEAST_CORRELATION && modulation_hz > LEAST_MODULATION_HZ).then_some(())?;
    Some((control.at(start_s)? - control.at(end_s)?) as f32)
}

#[cfg(test)]
mod tests {
    /// The rate rises by 1 Hz a second from 10 Hz, and falls again after 10 s.
    fn train(start_s: f64, end_s: f64) -> Vec<usize> {
        let next = |&time_s: &f64| Some(time_s + 1.0 / (20.0 - (time_s - 10.0).abs()));
        let times_s =
            std::iter::successors(Some(start_s), next).take_while(|&time_s| time_s < end_s);
        times_s.map(|time_s| (time_s * 10_000.0) as usize).collect()
    }

    #[test]
    fn delta_f_is_how_much_later_on_a_triangle_a_unit_stops() {
        // The curve may lie its margin, here 0.4 Hz, off the rates. Equal rates share that error.
        for (end_s, expected_hz, tolerance_hz) in [(15.0, 0.0, 0.2), (19.0, 4.0, 0.8)] {
            let trains = [train(0.0, 20.0), train(5.0, end_s), train(0.5, 19.5)];
            let values = super::of_each(&trains.each_ref().map(Vec::as_slice), 10_000.0);
            assert!(
                (values[1].unwrap() - expected_hz).abs() < tolerance_hz,
                "{values:?}"
            );
            assert_eq!(
                [values[0], values[2]],
                [None; 2],
                "nothing leads them by 1 s"
            );
        }
    }
}
