//! The methods paragraph: what was done to one recording, with the settings that were used.

use super::{coherence::SPLIT_COUNT, mean_and_deviation};
use crate::{
    Edit, FoundBy, Limit, Measure, MeasureOptions, Measures, PlateauOrigin, SavedUnits,
    SignalMeasures,
};

pub(super) fn paragraph(
    measures: &Measures,
    saved: &SavedUnits,
    signal: Option<&SignalMeasures>,
    options: &MeasureOptions,
) -> String {
    let mut sentences = decomposition(saved, signal);
    sentences.extend(editing(saved));
    sentences.extend(quality(measures, options));
    sentences.extend(physiology(measures));
    sentences.join(" ")
}

fn counted(count: usize, thing: &str) -> String {
    format!("{count} {thing}{}", if count == 1 { "" } else { "s" })
}

fn decomposition(saved: &SavedUnits, signal: Option<&SignalMeasures>) -> Vec<String> {
    let (all, mut sentences) = (&saved.decomposition, Vec::new());
    let (rate_hz, version) = (all.sample_rate_hz, env!("CARGO_PKG_VERSION"));
    let grids = signal
        .map_or(&[][..], |signal| &signal.grids)
        .chunk_by(|a, b| a == b);
    let notch = all
        .model
        .conditioning()
        .mains_hz
        .map(|mains_hz| format!(" and notched at {mains_hz} Hz and its next two harmonics"));
    // A corner too near the Nyquist frequency is left out of the filter.
    let band = match all.model.conditioning().has_low_pass() {
        true => "band-pass filtered from 20 to 500 Hz",
        false => "high-pass filtered at 20 Hz",
    };
    sentences.push(format!(
        "{} EMG ({} channels{}; {rate_hz} Hz; {:.1} s) was {band} with a causal fourth-order Butterworth filter{}.",
        if saved.simulated { "Simulated high-density" } else { "High-density" },
        all.model.channel_count(),
        grids.map(|grid| format!("; {} of {}", counted(grid.len(), "grid"), grid[0])).collect::<String>(),
        saved.sample_count as f64 / rate_hz,
        notch.unwrap_or_default(),
    ));
    let unused = signal.map_or(&all.settings.excluded_channels, |signal| {
        &signal.unused_channels
    });
    if !unused.is_empty() {
        let numbers: Vec<String> = unused
            .iter()
            .map(|channel| (channel + 1).to_string())
            .collect();
        sentences.push(format!(
            "The analysis left out {} ({}).",
            counted(unused.len(), "channel"),
            numbers.join(", ")
        ));
    }
    let span = |gap: &std::ops::Range<usize>| {
        format!(
            "{:.2} to {:.2} s",
            gap.start as f64 / rate_hz,
            gap.end as f64 / rate_hz
        )
    };
    let gaps: Vec<String> = saved.gaps().iter().map(span).collect();
    if !gaps.is_empty() {
        sentences.push(format!("Excluded times and detected artefacts ({}) were left out, with the intervals and the windows that reached into them.", gaps.join(", ")));
    }

    sentences.push(match saved.found_by {
FoundBy::Decoder => format!("Motor units from an earlier decomposition were followed through this recording by the online decoder of Myosyn {version}."),
FoundBy::OtherSoftware => format!("Motor units were identified with other software, and measured with Myosyn {version} on sources whose filters were learnt from their discharges."),
        FoundBy::Decomposition => format!("Motor units were identified automatically with Myosyn {version} (random seed {}), which searches the principal components of each grid with whitened matched filters and resolves superimposed action potentials by matching pursuit. Its default criteria, on the height and distinctness of a source and the regularity of its discharges, accepted {}.", all.settings.seed, counted(saved.curation.as_ref().map_or(all.units.len(), |curation| curation.units.len()), "unit")
        ),
    });
    sentences
}

fn editing(saved: &SavedUnits) -> Vec<String> {
    let edits = (saved.curation.as_ref()).map_or(&[][..], |curation| curation.edits());
    let (mut sentences, mut own_count) = (Vec::new(), 0);
    for edit in edits {
        match edit {
Edit::Import { .. } if saved.found_by == FoundBy::OtherSoftware => {}
Edit::Import { changed, deleted, added } => sentences.push(format!(
"After export to another program for editing, {} came back changed and {} new, and {} did not come back, having been deleted there or filtered out before.",
counted(changed.len(), "unit"), added.len(), deleted.len())),
_ => own_count += 1,
}
    }
    if own_count > 0 {
        sentences.push(format!(
            "The result was inspected in Myosyn, with {}.",
            counted(own_count, "manual edit")
        ));
    } else if edits.is_empty() && saved.found_by == FoundBy::Decomposition {
        sentences.push("No spike train was edited.".into());
    }
    sentences
}

fn quality(measures: &Measures, options: &MeasureOptions) -> Vec<String> {
    let mut sentences = Vec::new();
    if measures.has(Measure::Silhouette) {
        sentences.push("The silhouette (Negro et al. 2016) and the pulse-to-noise ratio (Holobar et al. 2014) were computed from each unit's source, squared with its sign, with no other unit cancelled.".into());
    }
    if measures.has(Measure::TwoSourceAgreement) {
        sentences.push("For two-source validation, the odd and the even channels were decomposed separately, and the rate of agreement (±1 sample) was taken between a unit's best matches in the two.".into());
    }
    let with_unit = |value: String, measure| {
        format!("{value} {}", measures.unit_of(measure))
            .trim_end()
            .to_owned()
    };
    let condition = |limit: &Limit| {
        let (name, value) = (
            limit.measure.title().to_lowercase(),
            with_unit(limit.value.to_string(), limit.measure),
        );
        format!("{name} {} {value}", if limit.is_upper { '≤' } else { '≥' })
    };
    let conditions: Vec<String> = options.limits.iter().map(condition).collect();
    let is_isolated = |limit: &Limit| {
        matches!(
            limit.measure,
            Measure::IsolatedSilhouette | Measure::IsolatedPulseToNoise
        )
    };
    if options.limits.iter().any(is_isolated) {
        sentences.push("Isolated measures were computed after cancelling all other units, and read higher than the usual ones.".into());
    }
    let summary = |&measure: &Measure| {
        let values: Vec<f32> = measures
            .kept()
            .filter_map(|unit| unit.get(measure))
            .collect();
        let (mean, deviation) = mean_and_deviation(&values)?;
        let spread = format!(
            "{} ± {}",
            measure.text(Some(mean)),
            measure.text(Some(deviation))
        );
        Some(format!(
            "{} {}, n = {}",
            measure.title().to_lowercase(),
            with_unit(spread, measure),
            values.len()
        ))
    };
    let summaries: Vec<String> = Measure::QUALITY[..3].iter().filter_map(summary).collect();
    let summary = match summaries.is_empty() {
        true => String::new(),
        false => format!(" (mean ± SD: {})", summaries.join("; ")),
    };
    let all = counted(measures.units.len(), "unit");
    sentences.push(match conditions.is_empty() {
        true => format!("The analysis included {all}{summary}."),
        false => format!(
            "Of {all}, the analysis included the {} with {}{summary}.",
            measures.kept().count(),
            conditions.join(if options.passes_any { " or " } else { " and " }),
        ),
    });
    sentences
}

fn physiology(measures: &Measures) -> Vec<String> {
    let mut sentences = Vec::new();
    if let Some((plateau, [start_s, end_s])) = measures.plateau.as_ref().zip(measures.plateau_s()) {
        let how = match plateau.origin {
            PlateauOrigin::Force => {
                "found automatically as the longest stretch in which the smoothed force stayed within 10% of its steady level"
            }
            PlateauOrigin::Discharges => {
                "found automatically as the longest stretch in which the smoothed discharge rate of all units together stayed within 10% of its steady level"
            }
            PlateauOrigin::Given => "selected manually",
        };
        sentences.push(format!(
            "The plateau, from {start_s:.1} to {end_s:.1} s, was {how}."
        ));
    }
    sentences.push("Discharge rates at recruitment and derecruitment were the mean instantaneous rates of the first and the last four discharges; other mean rates and the coefficient of variation of the interspike interval left out intervals over 250 ms.".into());
    for (measure, sentence) in [
        (
            Measure::RecruitmentThreshold,
            "Recruitment and derecruitment thresholds were the force at the first and the last discharge.",
        ),
        (
            Measure::MonopolarAmplitude,
            "Action potentials were averaged from the unfiltered EMG over ±20 ms around all discharges, and their amplitude was the largest peak-to-peak value on the grid.",
        ),
        (
            Measure::ConductionVelocity,
            "Conduction velocity was estimated by multichannel maximum likelihood (Farina et al. 2001) from three or four consecutive double-differential signals of one column, with correlations of at least 0.8 between neighbours.",
        ),
        (
            Measure::DeltaF,
            "Delta-F (Gorassini et al. 2002) was computed from rates smoothed by support vector regression (Beauchamp et al. 2022), and averaged for each test unit over the control units that were recruited more than 1 s earlier, had a rate-rate correlation above 0.7 and changed their rate by more than 0.5 Hz.",
        ),
    ] {
        sentences.extend(measures.has(measure).then(|| sentence.into()));
    }
    if measures.has(Measure::DeltaF) && measures.plateau.is_some() {
        sentences.push(
            "Delta-F is meant for triangular ramps, whereas this contraction had a plateau.".into(),
        );
    }
    if let Some(coherence) = &measures.coherence {
        sentences.push(format!(
            "Coherence was estimated on the plateau between the pooled spike trains of two groups of {} (Welch's method, {} non-overlapping Hann windows of 1 s), and averaged over {SPLIT_COUNT} random splits.",
            counted(coherence.group_size, "unit"),
            coherence.segment_count,
        ));
    }
    if measures.steadiness.is_some() {
        sentences.push("Force steadiness was the coefficient of variation of the unfiltered force on the plateau.".into());
    }
    sentences
}
