//! The units found so far, fitted together to an excerpt.

use myosyn_signal::{Sort, statistics::median};
use rand_pcg::Pcg32;

use crate::{
    detection::{
        bank::{Bank, MOST_UNITS_PER_GROUP},
        revision::{Pass, Revision},
    },
    learning::{
        evidence::{FEWEST_DISCHARGES, RevisedSource},
        member::Member,
        refitting,
        search::Search,
        similarity::{self, Similarity, overlap},
        splitting,
    },
    numeric::{
        layout::{Layout, nearest_row},
        linear::dot,
        parallel::{Parallel, piece_length},
        spectra::Spectra,
    },
    preprocessing::{
        excerpt::Excerpt,
        whitening::{Covariance, Whitener},
    },
};

/// How much of the known units the filters treat as background. Trains that are only revised need
/// next to none. A decoder begins with nothing cancelled, and its filters must differ enough to
/// tell where to begin.
pub(crate) const REVISING_SHARE: f32 = 0.0003;
pub(crate) const DECODING_SHARE: f32 = 0.006;
/// White noise added to the background, as a share of the weakest component's.
const NOISE_LOAD: f32 = 0.05;
/// In noise, more load keeps the noise of a search's first patterns out of its filters.
const NOISY_SEARCH_LOAD: f32 = 0.4;
/// The number of discharges from which the noise in a waveform is estimated.
const NOISE_PROBES: usize = 8;
const MOST_SPLITS: usize = 8;
const MEMBERS_AT_A_TIME: usize = 32;

/// An excerpt as the sum of units and a residual.
pub(crate) struct Mixture {
    pub excerpt: Excerpt,
    pub layout: Layout,
    covariance: Covariance,
    pub members: Vec<Member>,
    pub residual: Vec<f32>,
    /// Covariance and spectra are as of the last refit.
    residual_covariance: Covariance,
    residual_spectra: Option<Spectra>,
    /// For the next revision, if it was made beside the search's.
    revising_whitener: Option<Whitener>,
    parallel: Parallel,
}

impl Mixture {
    pub fn new(excerpt: Excerpt, layout: Layout, parallel: Parallel) -> Self {
        let (covariance, spectra) =
            Covariance::of(&excerpt.samples, excerpt.width, &layout, &parallel);
        Self {
            layout,
            residual_covariance: covariance.clone(),
            residual_spectra: Some(spectra),
            revising_whitener: None,
            parallel,
            covariance,
            members: Vec::new(),
            residual: excerpt.samples.clone(),
            excerpt,
        }
    }

    pub fn row_count(&self) -> usize {
        self.residual.len() / self.excerpt.width
    }

    /// Takes in a train that was found some other way. It needs a [refit](Self::refit) afterwards.
    pub fn admit(&mut self, ticks: Vec<usize>) {
        let member = Member::new(ticks, &self.residual, self.excerpt.width, &self.layout);
        member.subtract_from(&mut self.residual, &self.layout);
        self.members.push(member);
    }

    /// Searches the residual once, and takes in what is new.
    pub fn grow(&mut self, random: &mut Pcg32, on_progress: &mut dyn FnMut()) {
        let layout = self.layout.for_search();
        let searched = self.residual_covariance.shortened(layout.tap_count);
        let load = if self.excerpt.is_noisy() {
            NOISY_SEARCH_LOAD
        } else {
            NOISE_LOAD
        };
        let covariances = [
            self.background(REVISING_SHARE),
            searched.loaded(&self.excerpt.noise_shares, load),
        ];
        let mut whiteners = self.parallel.map(covariances, |each| each.whitener());
        let whitener = whiteners.pop().flatten();
        self.revising_whitener = whiteners.pop().flatten();
        if let Some((whitener, spectra)) = whitener.zip(self.residual_spectra.take()) {
            let room = MOST_UNITS_PER_GROUP.saturating_sub(self.members.len());
            let room = room - self.split(&layout, &whitener, room);
            Search::new(
                &mut self.residual,
                &spectra,
                &layout,
                &whitener,
                &self.parallel,
            )
            .run(&mut self.members, room, random, on_progress);
        }
    }

    /// Parts at most `room` members that are blends of two units, and says how many they were.
    fn split(&mut self, layout: &Layout, whitener: &Whitener, room: usize) -> usize {
        let count = self.members.len();
        let suspects = (0..count).filter(|&index| splitting::is_suspect(&self.members[index]));
        let blends = self
            .parallel
            .map(suspects.take(room.min(MOST_SPLITS)), |index| {
                let parts =
                    splitting::parts(&self.members[index], &self.residual, layout, whitener);
                Some((index, parts?))
            });
        for (index, parts) in blends.into_iter().flatten() {
            let other =
                splitting::split(&mut self.members[index], parts, &mut self.residual, layout);
            self.members.push(other);
        }
        self.members.len() - count
    }

    /// Gives every member its revised train and its evidence. The residual stays as it was.
    pub fn revise(&mut self, pass: Pass) -> Option<(Similarity, Whitener)> {
        self.members.first()?;
        let whitener = (self.revising_whitener.take())
            .or_else(|| self.background(REVISING_SHARE).whitener())?;
        let (bank, noises) = self.matched(&self.members, &whitener);
        let trains: Vec<&[usize]> = self
            .members
            .iter()
            .map(|member| &member.ticks[..])
            .collect();
        let mut revision = Revision::new(
            &bank,
            &self.residual,
            &trains,
            &noises,
            pass,
            &self.parallel,
        );
        for train in &mut revision.trains {
            train.retain(|peak| self.layout.has_room(peak.tick, self.row_count()));
        }
        let responses = (0..bank.unit_count()).map(|unit| revision.remainder.response(unit));
        let similarity = Similarity::new(responses, &self.layout);
        self.evaluate(&revision, &similarity);
        Some((similarity, whitener))
    }

    /// Revises the trains together, drops the units that do not hold, and refits the rest.
    pub fn refine(&mut self, pass: Pass, on_progress: &mut dyn FnMut()) {
        let is_left = |member: &mut Member| pass != Pass::Final && member.evidence.is_settled();
        let settled: Vec<Member> = self.members.extract_if(.., is_left).collect();
        if let Some((similarity, whitener)) = self.revise(pass) {
            on_progress();
            self.merge(|mixture, pair| similarity::same_unit(&similarity, &mixture.layout, pair));
            self.members.retain(|member| {
                member.ticks.len() >= FEWEST_DISCHARGES && member.evidence.is_worth_keeping()
            });
            let row_count = self.row_count();
            refitting::centre(
                &mut self.members,
                row_count,
                &self.layout,
                &whitener,
                &self.parallel,
            );
        }
        self.members.extend(settled);
        self.drop_duplicates();
        self.refit();
        on_progress();
    }

    /// What filters are to suppress: the residual, and this share of the units.
    pub fn background(&self, uncancelled_share: f32) -> Covariance {
        let blend = self
            .residual_covariance
            .blended(&self.covariance, uncancelled_share);
        blend.loaded(&self.excerpt.noise_shares, NOISE_LOAD)
    }

    /// The filters for such a background, and the whitened energy of the noise in each. `None`
    /// where there are no units.
    pub fn bank(&self, uncancelled_share: f32) -> Option<(Bank, Vec<f32>)> {
        self.bank_of(&self.members, uncancelled_share)
    }

    /// The same for some of the members.
    pub fn bank_of(&self, members: &[Member], uncancelled_share: f32) -> Option<(Bank, Vec<f32>)> {
        members.first()?;
        let whitener = self.background(uncancelled_share).whitener()?;
        Some(self.matched(members, &whitener))
    }

    fn matched(&self, members: &[Member], whitener: &Whitener) -> (Bank, Vec<f32>) {
        let waveforms = members.iter().map(|member| member.waveform.clone());
        let shares = members.iter().map(|member| member.evidence.threshold_share);
        let pieces = members.chunks(piece_length(members.len(), MEMBERS_AT_A_TIME));
        let noises = self
            .parallel
            .map(pieces, |members| self.waveform_noises(members, whitener));
        let mut noises = noises.concat();
        let bank = Bank::matched(
            self.layout,
            waveforms.collect(),
            shares,
            &mut noises,
            whitener,
        );
        (bank, noises)
    }

    /// Gives each member its evidence, and those discharges of its new train that stand.
    fn evaluate(&mut self, revision: &Revision, similarity: &Similarity) {
        let counts: Vec<usize> = revision.trains.iter().map(Vec::len).collect();
        let usual_count = median(counts.iter().map(|&count| count as f32));
        self.parallel
            .map(self.members.iter_mut().enumerate(), |(unit, member)| {
                let nearest_distance = similarity.nearest_distance(unit, &counts);
                (member.evidence, member.ticks) = RevisedSource {
                    revision,
                    unit,
                    nearest_distance,
                    usual_count,
                }
                .evaluate(&self.layout);
            });
    }

    /// For each member, the whitened energy of the noise that is left in its waveform.
    fn waveform_noises(&self, members: &[Member], whitener: &Whitener) -> Vec<f32> {
        let mut probes = Vec::new();
        for Member { ticks, .. } in members {
            for probe in 0..NOISE_PROBES {
                let row = nearest_row(ticks[(2 * probe + 1) * ticks.len() / (2 * NOISE_PROBES)]);
                let taps = self.layout.taps(&self.residual, self.excerpt.width, row);
                taps.for_each(|tap| probes.extend_from_slice(tap));
            }
        }
        whitener.whiten(&mut probes);
        let noise = |(probes, member): (&[f32], &Member)| {
            dot(probes, probes) / (NOISE_PROBES * (member.ticks.len() - 1).max(1)) as f32
        };
        probes
            .chunks_exact(NOISE_PROBES * whitener.size())
            .zip(members)
            .map(noise)
            .collect()
    }

    /// Hands the discharges of a unit found twice to the larger part, leaving the other empty.
    /// `same_unit` gives the ticks to add to the second of two members, if it is the first again.
    pub fn merge(&mut self, same_unit: impl Fn(&Self, [(usize, &[usize]); 2]) -> Option<isize>) {
        let mut order: Vec<usize> = (0..self.members.len()).collect();
        order.order_by_key(|&unit| std::cmp::Reverse(self.members[unit].ticks.len()));
        let row_count = self.row_count();
        for (place, &kept) in order.iter().enumerate() {
            for &other in &order[place + 1..] {
                let pair = [kept, other].map(|unit| (unit, &self.members[unit].ticks[..]));
                if pair.iter().all(|(_, ticks)| !ticks.is_empty())
                    && let Some(lag) = same_unit(self, pair)
                {
                    let moved = self.members[other].moved(lag).collect();
                    self.members[kept].absorb(moved, &self.layout, row_count);
                    self.members[other].ticks.clear();
                }
            }
        }
    }

    fn drop_duplicates(&mut self) {
        let mut members = std::mem::take(&mut self.members);
        members.order_by(|a, b| b.evidence.separation.total_cmp(&a.evidence.separation));
        let repeated = self.parallel.map((0..members.len()).rev(), |index| {
            let repeats = |&other: &usize| {
                overlap(&members[index].ticks, &members[other].ticks, &self.layout)
            };
            (0..index).filter(repeats).collect::<Vec<_>>()
        });
        let mut is_kept = Vec::new();
        for (member, clearer) in members.into_iter().zip(repeated.iter().rev()) {
            let is_new = !clearer.iter().any(|&other| is_kept[other]);
            is_kept.push(is_new);
            self.members.extend(is_new.then_some(member));
        }
    }

    /// Refits the waveforms, and with them the residual.
    pub fn refit(&mut self) {
        (self.residual_spectra, self.revising_whitener) = (None, None);
        let Self {
            excerpt,
            layout,
            parallel,
            residual,
            ..
        } = self;
        refitting::refit(&mut self.members, excerpt, residual, layout, parallel);
        let (covariance, spectra) = Covariance::of(residual, excerpt.width, layout, parallel);
        (self.residual_covariance, self.residual_spectra) = (covariance, Some(spectra));
    }
}
