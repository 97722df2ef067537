//! The site finder, and two-site control.

use myosyn_control::Method;
use ndarray::{Axis, s};

use crate::support::{band, calibrate, replay};

#[test]
fn the_site_finder_picks_the_flexor_and_the_extensor_and_gives_the_papers_ratio() {
    let Some(file) = band(2, 1) else {
        return;
    };
    let calibration = calibrate(&file, Method::Differential);
    let levels = [0, 1, 2].map(|label| {
        file.only(|motion, _| motion == label)
            .recording
            .emg()
            .std_axis(Axis(0), 0.0)
    });
    let pairs = calibration.site_pairs();
    assert!(pairs.len() == 56 && pairs.is_sorted_by(|a, b| a.score() >= b.score()));
    let best = pairs[0];
    for (site, channel) in best.channels.into_iter().enumerate() {
        let (own, other) = (levels[1 + site][channel], levels[2 - site][channel]);
        assert!(own > 4.0 * other, "{best:?}");
        assert!(
            (best.snr_db[site] - 10.0 * (own / levels[0][channel]).log10()).abs() < 1.0,
            "{best:?}"
        );
    }
    assert_eq!(
        calibration.sites(Method::Differential).unwrap().thresholds,
        [0.08, 0.14]
    );
    assert_eq!(
        calibration.sites(Method::FirstCome).unwrap().thresholds,
        [0.1, 0.1]
    );

    // Two copies of one site have a fine ratio and no independence.
    let copies = calibrate(&file.channels(&[best.channels[0]; 2]), Method::Differential);
    assert_eq!(copies.site_pairs()[0].independence, 0.0);
}

#[test]
fn flexion_closes_extension_opens_and_a_dead_site_stops_the_hand() {
    let Some((first, later)) = band(2, 1).zip(band(2, 4)) else {
        return;
    };
    let sites = calibrate(&first, Method::Differential).site_pairs()[0].channels;
    let [first, later] =
        [first, later].map(|file| file.only(|motion, _| motion <= 2).channels(&sites));
    for method in [Method::Differential, Method::FirstCome] {
        let calibration = calibrate(&first, method);
        assert_eq!(calibration.recommended(), Some(Method::Differential));
        let closure_at = |file: &crate::support::File, sample: usize| {
            replay(&calibration, &file.recording)[sample / 13].commands[0]
        };
        assert_eq!(
            [290, 590, 890].map(|sample| closure_at(&later, sample).round()),
            [0.0, 1.0, 0.0]
        );
        let broken = later.changed(|emg| {
            emg.slice_mut(s![600.., 1])
                .mapv_inplace(|value| 300.0 * value);
        });
        assert_eq!(closure_at(&broken, 890), closure_at(&later, 595));
    }
}
