//! Cut, damaged and lying files. A panic fails these tests, and so does reading without end.

use std::{cell::Cell, io::Write};

use flate2::{Compression, write::ZlibEncoder};
use myosyn_formats::{ReadError, Source, describe, export::RecordingFormat, open, preview};
use rand::RngExt;

use crate::support::{any_import, at_rate, random, written};

/// A file that fails the test if far more is read than it holds.
struct Metered<'a>(&'a [u8], Cell<usize>);

impl Source for Metered<'_> {
    fn size_bytes(&self) -> u64 {
        self.0.len() as u64
    }

    fn read_at(&self, offset: u64, buffer: &mut [u8]) -> std::io::Result<()> {
        self.1.set(self.1.get() + buffer.len());
        assert!(self.1.get() < (16 << 20) + 100 * self.0.len());
        buffer.copy_from_slice(&self.0[offset as usize..][..buffer.len()]);
        Ok(())
    }
}

/// Small files of every format. Those in `fixtures` are from `tests/interop/samples.py`.
fn samples() -> Vec<Vec<u8>> {
    let import = any_import(&mut random(5), 120);
    let mut all: Vec<Vec<u8>> = (RecordingFormat::ALL.iter())
        .map(|&format| written(&import, format))
        .collect();
    let fixtures = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures"));
    let mut paths: Vec<_> = fixtures
        .into_iter()
        .flatten()
        .flatten()
        .map(|entry| entry.path())
        .collect();
    paths.sort();
    all.extend(paths.iter().flat_map(std::fs::read));
    assert!(all.len() > 10);
    for bytes in &all {
        open(bytes, &at_rate(1000.0)).expect("it opens until it is damaged");
    }
    for (name, length) in [
        ("xdf/minimal.xdf", usize::MAX),
        ("xdf/empty_streams.xdf", usize::MAX),
        ("mat73/testfile1.mat", usize::MAX),
        ("mat_scipy/testhdf5_7.4_GLNX86.mat", usize::MAX),
        ("mat_scipy/testmatrix_6.1_SOL2.mat", usize::MAX),
        ("edf/test_utf8.edf", 2000),
        ("delsys/truncated_trigno_sample.csv", 4000),
        ("vicon_delsys/analogs_head.csv", 4000),
        ("opensignals_ecg/SampleECG.txt", 900),
        (
            "openbci/OpenBCI-sampleData-1-blinks-jawClench-alpha_head.txt",
            1500,
        ),
        ("chords/emg_sample.csv", 900),
    ] {
        let bytes = myosyn_test_data::bytes(&format!("formats/{name}"));
        all.extend(bytes.map(|bytes| bytes[..bytes.len().min(length)].to_vec()));
    }
    all
}

#[test]
fn no_damage_makes_a_panic() {
    const EXTREMES: [&[u8]; 9] = [
        &[0xff; 8],
        &[0; 8],
        &[0xff, 0xff, 0xff, 0x7f],
        &[0, 0, 0, 0x80],
        b"99999999",
        b"-1",
        b"1e308",
        b"\n\"",
        b"NaN",
    ];
    let rounds = std::env::var("MYOSYN_DAMAGE_ROUNDS").map_or(150, |count| count.parse().unwrap());
    let (mut opened_count, mut refused_count) = (0, 0);
    for (seed, whole) in (0..).zip(samples()) {
        let mut random = random(seed);
        for round in 0..rounds {
            let mut bytes = whole.clone();
            for _ in 0..random.random_range(1..5) {
                // Headers come first, and zeros are mostly padding.
                let reach = [200, 1500, usize::MAX][random.random_range(0..3)].min(bytes.len());
                let places = std::iter::repeat_with(|| random.random_range(0..reach));
                let at = places.take(20).find(|&at| bytes[at] != 0).unwrap_or(0);
                match random.random_range(0..8) {
                    0 => bytes.truncate(at + 1),
                    1 => bytes.insert(at, random.random()),
                    2 => bytes[at] = random.random_range(0..16),
                    3 | 4 => bytes[at] ^= 1 << random.random_range(0..8),
                    _ => {
                        let extreme = EXTREMES[random.random_range(0..EXTREMES.len())];
                        bytes[at..]
                            .iter_mut()
                            .zip(extreme)
                            .for_each(|(byte, new)| *byte = *new);
                    }
                }
            }
            let (source, choices) = (Metered(&bytes, Cell::new(0)), at_rate(1000.0));
            match round % 3 {
                0 => preview(&source, &Default::default()).map(drop),
                _ => open(&source, &choices).map(drop),
            }
            .map_or_else(|_| refused_count += 1, |()| opened_count += 1);
        }
    }
    assert!(opened_count > rounds && refused_count > rounds);
}

#[test]
fn a_cut_binary_file_gives_its_first_samples_with_a_warning_or_is_refused() {
    let is_binary = |bytes: &&Vec<u8>| bytes.contains(&0);
    for whole in samples().iter().filter(is_binary) {
        let Ok(wanted) = open(whole, &at_rate(1000.0)) else {
            continue;
        };
        for length in (0..whole.len()).step_by(whole.len() / 150 + 1) {
            let Ok(found) = open(&&whole[..length], &at_rate(1000.0)) else {
                continue;
            };
            let (emg, all) = (found.recording.emg(), wanted.recording.emg());
            let place = format!(
                "{:?} cut to {length}",
                String::from_utf8_lossy(&whole[..12])
            );
            assert!(
                emg.nrows() <= all.nrows() && emg == all.slice(ndarray::s![..emg.nrows(), ..]),
                "{place}"
            );
            let is_told = found
                .warnings
                .iter()
                .any(|warning| warning.contains("truncated"));
            // XDF has no length of its own, so a cut between two chunks cannot be seen.
            assert!(
                emg.nrows() == all.nrows() || is_told || whole.starts_with(b"XDF:"),
                "{place}"
            );
        }
    }
}

fn npy(shape: &str, data_bytes: usize) -> Vec<u8> {
    let header = format!("{{'descr': '<i1', 'fortran_order': False, 'shape': {shape}}}\n");
    [
        b"\x93NUMPY\x01\0",
        &[header.len() as u8, 0][..],
        header.as_bytes(),
        &vec![0; data_bytes],
    ]
    .concat()
}

fn mat(elements: &[u8]) -> Vec<u8> {
    [format!("{:124}\0\x01IM", "MATLAB 5.0").as_bytes(), elements].concat()
}

fn element(kind: u32, body: &[u8]) -> Vec<u8> {
    [
        &kind.to_le_bytes(),
        &(body.len() as u32).to_le_bytes(),
        body,
    ]
    .concat()
}

#[test]
fn promises_and_limits_are_checked_on_the_header_alone() {
    let refusal = |bytes: &[u8]| {
        let source = Metered(bytes, Cell::new(0));
        let error = open(&source, &at_rate(1000.0)).map(drop).unwrap_err();
        assert!(source.1.get() < 200_000, "{error}");
        error
    };
    let limit = |bytes: &[u8]| match refusal(bytes) {
        ReadError::Limit { what, .. } => what,
        other => panic!("{other}"),
    };
    assert_eq!(
        refusal(&npy("(4000000000, 256)", 1 << 20)),
        ReadError::Truncated
    );
    assert_eq!(limit(&npy("(5000, 5000)", 25_000_000)), "channels");

    let claiming = |length: u32, filler_bytes: usize| {
        let mut encoder = ZlibEncoder::new(Vec::new(), Compression::fast());
        encoder
            .write_all([14, length].map(u32::to_le_bytes).as_flattened())
            .unwrap();
        mat(&element(
            15,
            &[encoder.finish().unwrap(), vec![0; filler_bytes]].concat(),
        ))
    };
    assert!(matches!(
        refusal(&claiming(u32::MAX, 100)),
        ReadError::Damaged(_)
    ));
    assert_eq!(limit(&claiming(1 << 30, 1 << 20)), "bytes once unpacked");

    let cell = |inner: Vec<u8>| {
        let parts = [
            element(6, &[1, 0, 0, 0, 0, 0, 0, 0]),
            element(5, &[1, 0, 0, 0, 1, 0, 0, 0]),
            element(1, b"abcdefgh"),
            inner,
        ];
        element(14, &parts.concat())
    };
    assert_eq!(
        limit(&mat(
            &(0..100).fold(element(14, &[]), |inner, _| cell(inner))
        )),
        "levels of nesting"
    );
    for opening in [
        "<a>",
        "<a b='/>'>",
        "<a><!-- </a> -->",
        "<a><?b </a> ?>",
        "<a><![CDATA[</a>]]>",
    ] {
        let xml = opening.repeat(2000);
        let xdf = [
            b"XDF:\x04",
            &(xml.len() as u32 + 6).to_le_bytes()[..],
            &[2, 0, 1, 0, 0, 0],
            xml.as_bytes(),
        ]
        .concat();
        assert_eq!(limit(&xdf), "levels of nesting", "{opening}");
    }

    let mut edf = written(&any_import(&mut random(1), 3000), RecordingFormat::Edf);
    let sample_count = describe(&edf, &Default::default()).unwrap().columns[0].samples;
    edf[236..244].copy_from_slice(b"99999999");
    let import = open(&edf, &Default::default()).unwrap();
    assert_eq!(import.recording.emg().nrows(), sample_count);
    assert!(import.warnings[0].contains("of the 99999999 that its header promises"));
}
