//! Text from laboratories' programs and from serial monitors, and formats that are only named.

use myosyn_formats::{Choices, Import, ReadError, describe, open};
use rand::{RngExt, seq::IndexedRandom};

use crate::support::{
    assert_warns, at_rate, described, opened, random, refusal, roles, table, wobble,
};

const COUNT: usize = 300;

fn cells(row: usize, channel_count: usize, delimiter: &str) -> String {
    let cells = (0..channel_count).map(|channel| wobble(row, channel).to_string());
    cells.collect::<Vec<_>>().join(delimiter)
}

/// It must be so many channels of [`wobble`], with these names and at this rate.
#[track_caller]
fn assert_holds(import: &Import, names: &[&str], rate_hz: f64) {
    let (emg, montage) = (import.recording.emg(), import.recording.montage());
    let found: Vec<&str> = montage
        .channels
        .iter()
        .map(|channel| &*channel.name)
        .collect();
    assert_eq!(
        (&found[..], montage.sample_rate_hz, emg.nrows()),
        (names, rate_hz, COUNT),
        "{:?}",
        import.warnings
    );
    assert!(
        emg.indexed_iter()
            .all(|((row, channel), &value)| value == wobble(row, channel))
    );
}

fn labchart(interval: &str, titles: &str, rows: std::ops::Range<usize>) -> String {
    let header = format!(
        "Interval=\t{interval}\nExcelDateTime=\t4.5e+04\t03/15/23 00:00:{}.0\nTimeFormat=\tStartOfBlock\nDateFormat=\t\n\
         ChannelTitle=\t{titles}\nRange=\t5.000 mV\t5.000 mV\nTopValue=\t148.5\t20",
        rows.start % 60
    );
    table(&header, rows.len(), |row| {
        let comment = match rows.start + row {
            0 => "\t#* go, 1.5 kg ",
            220 => "\t#2 stop",
            _ => "",
        };
        format!(
            "{}\t{}{comment}",
            row as f64 / 2000.0,
            cells(rows.start + row, 2, "\t")
        )
    })
}

#[test]
fn labchart_has_its_titles_units_comments_and_blocks() {
    let text = labchart("0.0005 s", "Soleus\tTA", 0..200)
        + &labchart("0.0005 s", "Soleus\tTA", 200..COUNT);
    for text in [text.clone(), text.replace('.', ",")] {
        let import = opened(text);
        assert_holds(&import, &["Soleus", "TA"], 2000.0);
        assert_eq!(import.recording.montage().channels[1].unit, "mV");
        let events: Vec<_> = import
            .annotations
            .iter()
            .map(|event| (event.sample, &event.text[..2]))
            .collect();
        assert_eq!(events, [(0, "go"), (220, "st")]);
        assert_warns(
            &import.warnings,
            "2 blocks of data, the second from line 208",
        );
    }
    assert_holds(
        &opened(labchart("0.0005 s", "\t", 0..COUNT)),
        &["EMG 1", "EMG 2"],
        2000.0,
    );
    for other in [
        labchart("1 ms", "Soleus\tTA", 0..50),
        labchart("0.0005 s", "TA\tSoleus", 0..50),
    ] {
        let import = opened(labchart("0.0005 s", "Soleus\tTA", 0..COUNT) + &other);
        assert_holds(&import, &["Soleus", "TA"], 2000.0);
        assert_warns(
            &import.warnings,
            "near line 308 has other channels or another rate",
        );
    }
}

#[test]
fn a_block_of_keys_gives_names_and_rate_however_long_it_is() {
    let mut random = random(1);
    for round in 0..60 {
        let names = &["Biceps", "Triceps", "Deltoid", "Soleus"][..random.random_range(1..5)];
        let delimiter = *["\t", ",", ";"].choose(&mut random).unwrap();
        let numbers = vec!["1"; names.len()].join("\t");
        let mut keys = vec![
            (*[
                "FREQUENCY\t1250",
                "Sampling interval (ms)\t0.8",
                "dt = 0.0008",
                "1250 samples/sec",
            ]
            .choose(&mut random)
            .unwrap())
            .to_owned(),
            format!(
                "{}\t{}",
                ["CHANNEL_NAMES", "Channels:"].choose(&mut random).unwrap(),
                names.join("\t")
            ),
            format!("CHANNEL_GAIN\t{numbers}"),
            "TIME_STAMP\t2020-01-02 10:00:00\t1000.5".into(),
            "FP_GAIN".into(),
        ];
        keys.extend(
            (0..if round % 20 == 0 { 900 } else { 0 }).map(|key| format!("Setting {key}\t7")),
        );
        keys.rotate_left(random.random_range(0..5));
        let has_time = random.random();
        let text = table(&keys.join("\n"), COUNT, |row| {
            let time = if has_time {
                format!("{}\t", row as f64 / 1250.0)
            } else {
                String::new()
            };
            time + &cells(row, names.len(), "\t")
        });
        let text = text.replace('\t', delimiter);
        println!("{}", &text[..250]);
        assert_holds(&opened(text), names, 1250.0);
    }
}

#[test]
fn a_row_of_counts_is_no_sample() {
    let preamble = "take.acq\n0.5 msec/sample\n2 channels\nLeft EMG\nmV\nRight EMG\nmV\n";
    for (unit, step) in [("sec", 5e-4), ("min", 5e-4 / 60.0), ("milliSec", 0.5)] {
        let header = format!("{preamble}{unit}\tCH1\tCH9\t\n\t{COUNT}\t{COUNT}\t");
        let text = table(&header, COUNT, |row| {
            format!("{}\t{}\t", row as f64 * step, cells(row, 2, "\t"))
        });
        let import = opened(&text);
        assert_holds(&import, &["Left EMG", "Right EMG"], 2000.0);
        assert_eq!(import.warnings, [""; 0]);
        assert_warns(
            &opened(&text[..=text[..text.len() / 2].rfind('\n').unwrap()]).warnings,
            "of the 300 samples",
        );
    }
    let untimed = |preamble: &str| {
        table(
            &format!("{preamble}CH1,CH2\n{COUNT},{COUNT}"),
            COUNT,
            |row| cells(row, 2, ","),
        )
    };
    assert_holds(
        &opened(untimed(preamble)),
        &["Left EMG", "Right EMG"],
        2000.0,
    );
    assert_holds(&opened(untimed("fs = 2000\n")), &["CH1", "CH2"], 2000.0);
}

#[test]
fn logs_are_read_with_or_without_a_monitors_stamps() {
    let stamp = |row: usize| format!("23:59:{:06.3}", 58.0 + row as f64 / 250.0);
    let pairs = |row, form: &str| {
        form.replace('1', "<a>")
            .replace('2', "<b>")
            .replace("<a>", &wobble(row, 0).to_string())
            .replace("<b>", &wobble(row, 1).to_string())
    };
    for form in [
        "flexor:1,extensor:2",
        "flexor: 1\textensor: 2",
        "flexor=1 extensor=2",
        ">flexor:1\n>extensor:2",
    ] {
        let import = open(
            &table("Ready\nsor:7", COUNT, |row| pairs(row, form)),
            &at_rate(250.0),
        )
        .unwrap();
        assert_holds(&import, &["flexor", "extensor"], 250.0);
        assert_warns(&import.warnings, "2 in all, the first being line 1");
    }
    let stamped = table("", COUNT, |row| {
        format!("{} -> {}", stamp(row), pairs(row, "flexor:1,extensor:2"))
    });
    assert_holds(&opened(stamped), &["flexor", "extensor"], 250.0);
    for delimiter in [",", " ", "\t", ", ", ";"] {
        for (channel_count, opening) in
            [(1, ""), (3, "23:59:57.000 -> Starting\n23:59:57.900 -> 12")]
        {
            let names = &["EMG 1", "EMG 2", "EMG 3"][..channel_count];
            let arrows = table(opening, COUNT, |row| {
                format!("{} -> {}", stamp(row), cells(row, channel_count, delimiter))
            });
            assert_holds(&opened(arrows), names, 250.0);
        }
    }
    let named = table("[23:59:57.000] up,down", COUNT, |row| {
        format!("[{}] {}", stamp(row), cells(row, 2, ","))
    });
    assert_holds(&opened(named), &["up", "down"], 250.0);
}

#[test]
fn no_channel_is_lost_to_whatever_follows_a_stamp() {
    let log = |date: &str, mark: &str| {
        table("", COUNT, |row| {
            let stamp = format!("{date}09:05:{:06.3}", row as f64 / 250.0);
            format!("{stamp}{mark}{}", cells(row, 3, ","))
        })
    };
    for date in ["", "2024-03-01 "] {
        for mark in [
            " > ", ">", " => ", " → ", " - ", ": ", " ", ",", "Z,", "+01:00,", " -0500,", " UTC,",
        ] {
            let import = opened(log(date, mark));
            assert_holds(&import, &["EMG 1", "EMG 2", "EMG 3"], 250.0);
        }
        let unknown = open(&log(date, " rx "), &at_rate(250.0)).unwrap();
        assert_warns(&unknown.warnings, "Column 1 holds text such as");
    }
}

#[test]
fn labview_may_leave_its_first_column_empty() {
    let header = "LabVIEW Measurement\t\nWriter_Version\t2\nSeparator\tTab\n***End_of_Header***\t\n\t\n\
        Channels\t2\t\t\nSamples\t300\t300\t\nY_Unit_Label\tVolts\tVolts\t\nX0\t0.0E+0\t0.0E+0\t\n\
        Delta_X\t0.001\t0.001\t\n***End_of_Header***\t\t\t\nX_Value\tLeft\tRight\tComment";
    let text = table(header, COUNT, |row| format!("\t{}", cells(row, 2, "\t")));
    assert_holds(&opened(text), &["Left", "Right"], 1000.0);
}

#[test]
fn a_gap_costs_no_row() {
    let lengths = |text: String| -> Vec<(usize, usize)> {
        let description = describe(&text, &at_rate(250.0)).unwrap();
        description
            .channels()
            .unwrap()
            .iter()
            .map(|channel| (channel.samples, channel.missing_samples))
            .collect()
    };
    let log = table("12:00:00.000 -> ovf,7", COUNT, |row| {
        format!(
            "12:00:{:06.3} -> {}",
            (row + 1) as f64 / 250.0,
            cells(row, 2, ",")
        )
    });
    assert_eq!(lengths(log), [(COUNT + 1, 1), (COUNT + 1, 0)]);
    let ragged = table("EMG (2000),ACC X (100)\nNaN,0.5", COUNT, |row| {
        format!("{},{}", wobble(row, 0), if row < 9 { "0.25" } else { "" })
    });
    assert_eq!(lengths(ragged), [(COUNT + 1, 1), (10, 0)]);
}

#[test]
fn a_list_in_a_cell_is_a_channel_for_each_number() {
    for (delimiter, open_mark, within, close_mark) in [
        (",", "\"[", ", ", "]\""),
        (";", "(", ", ", ")"),
        ("\t", "[ ", "  ", "]"),
        (",", "[", ",", "]"),
        (",", "\"", ", ", "\""),
        (",", "", ";", ""),
        (",", "", " ", ""),
    ] {
        let text = table(
            &["time", "emg", "gyro", "label"].join(delimiter),
            COUNT,
            |row| {
                let list = |numbers: String| format!("{open_mark}{numbers}{close_mark}");
                [
                    (row as f64 / 200.0).to_string(),
                    list(cells(row, 3, within)),
                    list(cells(row + 9, 2, within)),
                    (row / 100).to_string(),
                ]
                .join(delimiter)
            },
        );
        assert_eq!(
            roles(&described(&text)),
            "time emg emg emg motion motion label"
        );
        assert_holds(&opened(&text), &["emg 1", "emg 2", "emg 3"], 200.0);
    }
    // Two samples of two channels must not become four channels.
    let nested = table("time,emg", COUNT, |row| {
        format!("{row},\"[[{0}], [{0}]]\"", cells(row, 2, ", "))
    });
    assert!(open(&nested, &at_rate(200.0)).is_err());
}

#[test]
fn the_rate_is_found_wherever_the_file_states_it() {
    let rate_hz = |header: &str, stamp: &dyn Fn(usize) -> String| {
        described(table(header, 3000, |row| stamp(row) + &cells(row, 2, ","))).sample_rate_hz
    };
    for (header, wanted) in [
        ("EMG 1 (1925.926),EMG 2 (1925.926)", Some(1925.926)),
        ("A [2 kHz],B [2 kHz]", Some(2000.0)),
        ("A_500Hz,B_500Hz", Some(500.0)),
        ("A (mV; 1259.26 Hz),B (mV; 1259.26 Hz)", Some(1259.26)),
        ("Grid (127),Grid (128)", None),
        ("Low pass (450 Hz),Raw", None),
        ("Sample period: 250 us\nA,B", Some(4000.0)),
        ("Rest interval: 2 s\nInterval: 3\nA,B", None),
    ] {
        assert_eq!(rate_hz(header, &|_| String::new()), wanted, "{header}");
    }
    for header in ["", "time,A,B"] {
        assert_eq!(
            rate_hz(header, &|row| format!("{},", 1 + row / 2 * 10_000)),
            Some(200.0)
        );
        assert_eq!(
            rate_hz(header, &|row| format!("{},", row * 2_000_000)),
            Some(500.0)
        );
        // Stamped on arrival, in bursts of 12.
        assert_eq!(
            rate_hz(header, &|row| format!(
                "{:.5},",
                1.7e9 + (row / 12) as f64 * 0.048 + (row % 12) as f64 * 1e-5
            )),
            Some(250.0)
        );
        for trial_samples in [100, 250, 1400] {
            assert_eq!(
                rate_hz(header, &|row| format!(
                    "{},",
                    (row % trial_samples) as f64 / 500.0
                )),
                Some(500.0)
            );
        }
    }
}

#[test]
fn brainflow_and_opensignals_say_which_columns_are_emg() {
    let raw = table("", COUNT, |row| {
        format!(
            "{}\t{}\t192\t{}\t{}\t0",
            row % 256,
            cells(row, 11, "\t"),
            cells(row, 9, "\t"),
            1.7e9 + row as f64 / 250.0
        )
    });
    let names: Vec<String> = (1..=8).map(|number| format!("EXG {number}")).collect();
    assert_holds(
        &opened(raw),
        &names.iter().map(String::as_str).collect::<Vec<_>>(),
        250.0,
    );
    let header = r#"# OpenSignals Text File Format
# {"a": {"sensor": ["EMG", "XYZ", "LUX", "RAW"], "column": ["nSeq", "CH1", "CH2", "CH3", "CH4"], "sampling rate": 1000}}"#;
    let text = table(header, COUNT, |row| {
        format!("{row}\t{}", cells(row, 4, "\t"))
    });
    assert_eq!(roles(&described(text)), "counter emg motion auxiliary emg");
}

#[test]
fn a_format_that_is_not_read_is_named_with_the_way_out() {
    let padded = |start: &[u8]| [start, &[0; 2000]].concat();
    for (start, words) in [
        (&b"POLY SAMPLE FILEversion 2.03\r\n\x1a"[..], "TMSi"),
        (
            b"\0\x10\0\0\0\0\0\0\0\0\x01\0\0\0\0\0datx",
            "Delsys File Utility",
        ),
        (b"\0\0\x2d\0\0\0\x80\x0b\0\0", "AcqKnowledge"),
        (b"\0\0\0\0\0\x84\0\0\x09\x7a", "AcqKnowledge"),
        (b"\x06\0(C) CED 87", "Spike2"),
    ] {
        assert!(refusal(padded(start)).contains(words), "{words}");
    }
    let unknown = describe(&padded(b"\x07\x07\x07"), &Choices::default()).unwrap_err();
    assert_eq!(unknown.clone().for_file_named("a.bin"), ReadError::Foreign);
    assert!(
        unknown
            .for_file_named("Take.ADICHT")
            .to_string()
            .contains("in LabChart, export")
    );
}
