//! What reading and writing a file warn of.

use myosyn_messages::{Message, Text};

/// What had to be mended, assumed or left out, or a part of a sentence that says so.
#[derive(Message)]
#[message(prefix = "file-warning")]
pub(crate) enum Warning {
    LegacyTable,
    MovementLength {
        trial_s: f64,
        planned_s: f64,
    },
    Orientation {
        fewer: usize,
        more: usize,
    },
    UnknownChannels {
        names: Text,
    },
    BadChannels {
        names: Text,
    },
    UnitConflict {
        listed: String,
        own: String,
    },
    BadSidecar {
        name: String,
    },
    RateConflict {
        listed_hz: f64,
        own_hz: f64,
    },
    LostPackets {
        count: usize,
    },
    StrayBytes {
        count: usize,
    },
    Unscaled {
        names: Text,
    },
    FewerRecords {
        end_s: f64,
        held: u64,
        promised: u64,
    },
    MoreRecords {
        end_s: f64,
        promised: u64,
    },
    CutRecord {
        end_s: f64,
    },
    Padding {
        padding: usize,
        mark: &'static str,
    },
    GapsWritten {
        names: Text,
    },
    Rounded {
        bits: usize,
        amount: String,
        name: Text,
    },
    RateRounded {
        rate_hz: f64,
        written_hz: f64,
    },
    Relabelled {
        names: Text,
        labels: Text,
    },
    UnitsShortened {
        units: Text,
        written: Text,
    },
    GridsLost,
    UnitsLost,
    Bridged {
        missing_count: usize,
        time_s: f64,
        first_sample: usize,
        channel: usize,
    },
    MissingTracks {
        names: Text,
    },
    UndescribedTraces {
        names: Text,
    },
    ShortTraces {
        names: Text,
    },
    BadMarkers {
        name: String,
    },
    Unattributed {
        names: Text,
    },
    CutSample {
        name: String,
        sample_count: u64,
    },
    Acquisitions {
        names: Text,
    },
    DecimalPoint {
        cell: String,
        line: usize,
    },
    LegacyText,
    Title {
        line: usize,
    },
    CountingHeader {
        line: usize,
    },
    Wide {
        row_count: usize,
    },
    Section {
        number: usize,
    },
    Blocks {
        count: usize,
        line: usize,
    },
    OtherBlock {
        line: usize,
    },
    Remarks {
        count: usize,
        line: usize,
    },
    NumbersInText {
        number: usize,
        cell: String,
    },
    JoinedBlocks {
        count: usize,
    },
    BlocksLeftOut {
        number: usize,
    },
    Sheets {
        name: Text,
        names: Text,
    },
    ChosenVariable {
        name: Text,
        names: Text,
    },
    Checksum {
        names: Text,
    },
    FilesLeftOut {
        names: Text,
    },
    JoinedFiles {
        file_count: usize,
    },
    UnlabelledFiles {
        file_count: usize,
    },
    LabelledFiles {
        file_count: usize,
        motion_count: usize,
        name: Text,
        motion: Text,
    },
    InFile {
        name: Text,
        warning: Text,
    },
    CutFile,
    CutLine {
        last_line: usize,
    },
    ShortLines {
        count: usize,
        line: usize,
    },
    Zeros {
        line: usize,
    },
    MixedUnits {
        units: Text,
    },
    Resampled {
        names: Text,
        rate_hz: f64,
    },
    Held {
        names: Text,
    },
    SilentRest {
        label: String,
    },
    LoudRest {
        label: String,
    },
    MovedZero {
        label: u16,
    },
    StrayLabels {
        name: String,
        count: usize,
        sample: usize,
    },
    NumberedWords {
        words: Text,
    },
    SharedRole {
        role: &'static str,
        name: String,
    },
    Gaps {
        count: usize,
        time: Option<Text>,
        sample: usize,
        name: Text,
    },
    GapTime {
        time_s: f64,
    },
    CutColumn {
        name: Text,
        count: usize,
        promised: usize,
    },
    FittedLabels {
        name: String,
        count: usize,
        sample_count: usize,
    },
    Recast {
        name: Text,
        role: &'static str,
    },
    Unplaced {
        names: Text,
    },
    Standby {
        names: Text,
    },
    Misnamed {
        names: Text,
    },
    Blank {
        names: Text,
    },
    Axes {
        names: Text,
    },
    Accelerometer {
        names: Text,
    },
    NotEmg {
        names: Text,
    },
    LikeEmg {
        names: Text,
    },
    Doubted {
        names: Text,
    },
    NotRising {
        names: Text,
    },
    Empty {
        names: Text,
    },
    Places {
        shown: Vec<Warning>,
    },
    FirstPlaces {
        shown: Vec<Warning>,
        more: usize,
    },
    TimeUnit {
        name: String,
    },
    Milliseconds {
        name: String,
    },
    StampRate {
        measured_hz: f64,
        used_hz: f64,
    },
    UnevenStamps {
        measured_hz: f64,
    },
    TimeGaps {
        places: Text,
    },
    TimeGap {
        lost_s: f64,
        sample: usize,
    },
    Restarts {
        places: Text,
    },
    Restart {
        sample: usize,
    },
    GivenRate {
        stated_hz: f64,
        given_hz: f64,
    },
    Skips {
        column: usize,
        places: Text,
    },
    Skip {
        count: f64,
        sample: usize,
    },
    CutChunk {
        byte: u64,
        sample_count: usize,
    },
}
