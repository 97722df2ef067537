//! Earlier names, kept so that code written for them still compiles.

use crate::{
    CuratedTrains, Curation, EditError, GroupResult, InspectionError, Inspector, RegularityFilter,
    RejectionReason, TRACKED_SIMILARITY, Task, TrainDetail, Unit,
};

#[doc(hidden)]
#[deprecated = "renamed to `CuratedTrains`"]
pub type Catalogue = CuratedTrains;

#[doc(hidden)]
#[deprecated = "renamed to `RejectionReason`"]
pub type Doubt = RejectionReason;

#[doc(hidden)]
#[deprecated = "renamed to `RegularityFilter`"]
pub type Pace = RegularityFilter;

#[doc(hidden)]
#[deprecated = "renamed to `TrainDetail`"]
pub type Portrait = TrainDetail;

#[doc(hidden)]
#[deprecated = "renamed to `TRACKED_SIMILARITY`"]
pub const TRACKED_LIKENESS: f64 = TRACKED_SIMILARITY;

impl Curation {
    #[doc(hidden)]
    #[deprecated = "renamed to `curated`"]
    pub fn catalogue(&self) -> Result<CuratedTrains, EditError> {
        self.curated()
    }
}

impl GroupResult {
    #[doc(hidden)]
    #[deprecated = "renamed to `into_initial_trains`"]
    pub fn into_leads(self) -> impl Iterator<Item = Unit> {
        self.into_initial_trains()
    }
}

impl Inspector<'_> {
    #[doc(hidden)]
    #[deprecated = "renamed to `detail`"]
    pub fn portrait(
        &mut self,
        curated: &CuratedTrains,
        train: usize,
    ) -> Result<TrainDetail, InspectionError> {
        self.detail(curated, train)
    }
}

impl RegularityFilter {
    #[doc(hidden)]
    #[deprecated = "renamed to `accepts`"]
    pub fn is_kept_by(&mut self, time: usize) -> bool {
        self.accepts(time)
    }
}

impl Task {
    #[doc(hidden)]
    #[deprecated = "renamed to `with_initial_trains`"]
    #[must_use]
    pub fn with_leads(self, trains: &[Unit]) -> Self {
        self.with_initial_trains(trains)
    }
}
