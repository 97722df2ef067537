//! OT Bioelettronica's archives and grids.

use myosyn_formats::{Import, export::RecordingFormat, force_among, open};

use crate::support::{assert_warns, at_rate, choices, opened, wobble, written};

const COUNT: usize = 2000;
type Member = (String, Vec<u8>);

fn tar(members: &[Member]) -> Vec<u8> {
    let mut bytes = Vec::new();
    for (name, content) in members {
        let mut header = [0; 512];
        header[..name.len()].copy_from_slice(name.as_bytes());
        header[124..135].copy_from_slice(format!("{:011o}", content.len()).as_bytes());
        header[148..156].fill(b' ');
        let sum: u32 = header.iter().map(|&byte| u32::from(byte)).sum();
        header[148..154].copy_from_slice(format!("{sum:06o}").as_bytes());
        bytes.extend(header.iter().chain(content));
        bytes.resize(bytes.len().next_multiple_of(512), 0);
    }
    bytes
}

/// A second of a grid and a load cell's input, at 2000 Hz.
fn acquisition(stem: &str, grid: &str, size: usize) -> Vec<Member> {
    let electrodes = format!(r#"<Channel ID="{grid}" Muscle="Soleus"/>"#).repeat(size);
    let device = format!(
        r#"<Device Name="QUATTROCENTO" SampleFrequency="2000" ad_bits="16"><Channels>
        <Adapter ID="AD64F">{electrodes}</Adapter>
        <Adapter ID="Direct connection"><Channel ID="AUX Force"/></Adapter></Channels></Device>"#
    );
    let counts = (0..COUNT * (size + 1)).flat_map(|at| (wobble(at, 0) as i16).to_le_bytes());
    vec![
        (format!("{stem}.xml"), device.into()),
        (format!("{stem}.sig"), counts.collect()),
    ]
}

/// A ramp that rises by `slope` each second.
fn trace(stem: &str, name: &str, rate_hz: usize, count: usize, slope: f64) -> Vec<Member> {
    let description = format!(
        "<Signal><description>{name}</description><fsample>{rate_hz}</fsample>\
         <unity_of_measurement> %(MVC)</unity_of_measurement></Signal>"
    );
    let values = (0..count).flat_map(|at| (slope * at as f64 / rate_hz as f64).to_le_bytes());
    vec![
        (format!("{stem}.pro"), description.into()),
        (format!("{stem}.sip"), values.collect()),
    ]
}

fn markers(name: &str, time_ms: &str) -> Vec<Member> {
    let list = format!(
        "<ArrayOfMarker><Marker><Milliseconds>{time_ms}</Milliseconds>\
         <Description>Go</Description></Marker></ArrayOfMarker>"
    );
    vec![(name.into(), list.into())]
}

fn exercise() -> Vec<Member> {
    let members = [
        acquisition("a", "GR10MM0804", 32),
        trace("a_1", "requested path", 10, 30, 50.0),
        trace("a_2", "performed path", 100, 101, 40.0),
        markers("markers_00.xml", "250,5"),
        markers("markers_01.xml", "250.5"),
    ];
    members.concat()
}

/// The name and unit of the force, and its value half-way.
fn force(import: &Import) -> (&str, &str, f32) {
    let (channel, values) = &import.auxiliary[force_among(&import.auxiliary).expect("a force")];
    (&channel.name, &channel.unit, values[COUNT / 2])
}

fn events(import: &Import) -> Vec<(usize, &str)> {
    let all = import.annotations.iter();
    all.map(|event| (event.sample, &*event.text)).collect()
}

#[test]
fn the_force_is_the_performed_path_in_percent_and_markers_are_events() {
    let import = opened(tar(&exercise()));
    assert_eq!(force(&import), ("performed path", "%(MVC)", 20.0));
    assert_eq!(import.auxiliary[1].1[COUNT / 2], 25.0);
    assert_eq!(events(&import), [(501, "Go")]);
    assert_eq!(
        (import.recording.emg().ncols(), import.warnings),
        (32, vec![])
    );
}

#[test]
fn a_corrected_rate_cuts_no_slower_channel_short() {
    for rate_hz in [1000.0, 2048.0, 4000.0] {
        let import = open(&tar(&exercise()), &at_rate(rate_hz)).unwrap();
        let back = opened(written(&import, RecordingFormat::Bdf));
        let performed = &back.auxiliary[2].1;
        for sample in [COUNT / 2, COUNT - 1] {
            let error = performed[sample] - 40.0 * sample as f32 / COUNT as f32;
            assert!(error.abs() < 1e-3, "{rate_hz} Hz: {error}");
        }
        assert_eq!(events(&back), [(501, "Go")]);
    }
}

#[test]
fn a_rate_that_fits_the_corrected_one_is_left_alone() {
    let members = [
        acquisition("a", "GR10MM0804", 32),
        trace("b", "performed path", 100, 200, 40.0),
    ];
    let import = open(&tar(&members.concat()), &at_rate(1000.0)).unwrap();
    assert_eq!(force(&import).2, 40.0);
}

#[test]
fn three_traces_without_descriptions_are_in_the_usual_order() {
    let mut members = acquisition("a", "GR10MM0804", 32);
    for (stem, slope) in [("p3", 50.0), ("p1", 1.0), ("p2", 40.0)] {
        members.extend(trace(stem, "", 2000, COUNT, slope).pop());
    }
    let import = opened(tar(&members));
    assert_eq!(force(&import), ("performed path", "%(MVC)", 20.0));
    assert_warns(&import.warnings, "does not say what is in \"p1.sip\"");
}

#[test]
fn damaged_traces_and_markers_cost_only_a_warning() {
    let members = [
        acquisition("a", "GR10MM0804", 32),
        trace("b", "performed path", 100, 20, 40.0),
        trace("c", "target path", 100, 0, 40.0),
        markers("markers_00.xml", "<"),
    ];
    let import = opened(tar(&members.concat()));
    assert_warns(
        &import.warnings,
        "end of \"performed path\", \"target path\"",
    );
    assert_warns(&import.warnings, "Markers in markers_00.xml");
}

#[test]
fn no_acquisition_gets_the_traces_of_another() {
    let members = [
        exercise(),
        acquisition("b", "GR10MM0804", 32),
        trace("b_1", "performed path", 100, 101, 10.0),
    ];
    let second = choices(|choices| choices.variable = Some("b.sig".into()));
    let import = open(&tar(&members.concat()), &second).unwrap();
    assert_eq!((force(&import).2, import.auxiliary.len()), (5.0, 2));
    assert_warns(
        &import.warnings,
        "which acquisition goes with \"markers_00.xml\"",
    );
}

/// The first two rows of each, as MUedit has them, with 0 for no electrode.
#[test]
fn grids_lie_as_other_programs_draw_them() {
    let winding = "0 25 26 51 52, 1 24 27 50 53";
    for (code, size, spacing_mm, wanted) in [
        ("GR08MM1305", 64, 8.0, winding),
        ("GR100ML1305", 64, 2.5, winding),
        ("HD04MM1305", 64, 4.0, "52 39 26 13 0, 53 40 27 14 1"),
        (
            "GR10MM0808",
            64,
            10.0,
            "8 16 24 32 40 48 56 64, 7 15 23 31 39 47 55 63",
        ),
        (
            "HD10MM0808",
            64,
            10.0,
            "64 56 48 40 32 24 16 8, 63 55 47 39 31 23 15 7",
        ),
        ("GR10MM0804", 32, 10.0, "32 24 16 8, 31 23 15 7"),
        ("HD10MM0804", 32, 10.0, "1 9 17 25, 2 10 18 26"),
        ("HD04MM1606", 96, 4.0, "81 65 49 33 17 1, 82 66 50 34 18 2"),
    ] {
        let import = opened(tar(&acquisition("a", code, size)));
        let grid = &import.recording.montage().grids[0];
        let rows = [0, 1].map(|row| {
            let numbers = grid
                .columns
                .iter()
                .map(|all| all[row].map_or(0, |at| at + 1));
            Vec::from_iter(numbers.map(|number| number.to_string())).join(" ")
        });
        assert_eq!(
            (&*rows.join(", "), grid.spacing_mm),
            (wanted, Some(spacing_mm)),
            "{code}"
        );
    }
}
