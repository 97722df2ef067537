//! One table, as people and spreadsheets save it.

use myosyn_formats::{ChannelsIn, open};
use ndarray::Array2;

use crate::support::{
    assert_warns, at_rate, choices, described, opened, refusal, roles, table, wobble,
};

const ROWS: usize = 700;

fn emg() -> Array2<f32> {
    Array2::from_shape_fn((ROWS, 2), |(sample, channel)| wobble(sample, channel))
}

fn clean() -> String {
    table("time (s),Biceps (µV),Triceps (µV),label", ROWS, |row| {
        format!(
            "{},{},{},{}",
            row as f64 / 2000.0,
            wobble(row, 0),
            wobble(row, 1),
            row / 100
        )
    })
}

fn with_line(number: usize, line: &str) -> String {
    let text = clean();
    let mut lines: Vec<&str> = text.lines().collect();
    lines[number - 1] = line;
    lines.join("\n")
}

#[test]
fn every_way_of_saving_gives_the_same_recording() {
    let (text, wanted) = (clean(), opened(clean()));
    assert_eq!(
        (wanted.recording.emg(), &wanted.warnings[..]),
        (emg().view(), &[][..])
    );
    assert_eq!(wanted.recording.montage().sample_rate_hz, 2000.0);
    let (header, body) = text.split_once('\n').unwrap();
    let german = text.replace(',', ";").replace('.', ",");
    let quoted = |text: &str| {
        text.lines()
            .map(|line| format!("\"{}\"\n", line.replace(';', "\",\"")))
            .collect::<String>()
    };
    let utf16 = |text: &str, order: fn(u16) -> [u8; 2]| {
        text.encode_utf16().flat_map(order).collect::<Vec<u8>>()
    };
    let texts = [
        format!("\u{feff}{text}"),
        text.replace('\n', "\r\n"),
        text.replace('\n', "\r"),
        text.replace('\n', ",\n"),
        text.replace('\n', "\n\n"),
        text.replace('\n', "\n,,,\n"),
        text.replace(',', "\t"),
        text.replace(',', " , "),
        text.replace(',', "|"),
        text.replace('-', "−"),
        text.trim_end().into(),
        german.clone(),
        german.replace(';', "\t"),
        quoted(&german),
        quoted(&text.replace(',', ";")),
        format!("sep=;\n{german}"),
        format!("Session 12, left arm,,\n,,,\nExported:,2026-01-02\n{text}"),
        format!("# Exported\n# {header}\n{body}"),
        format!("time,Biceps,Triceps,label\ns,µV,µV,\n{body}"),
        format!("time,Biceps,Triceps,label\n[s],[µV],[µV],-\n{body}"),
        format!(
            "time[s] Biceps[µV]\t Triceps[µV] label\n{}",
            body.replace(',', "   ")
        ),
        format!("```csv\n{text}```\n"),
        text.replacen("\n0.1,", &format!("\n{header}\n0.1,"), 1),
    ];
    let encoded = [
        utf16(&format!("\u{feff}{text}"), u16::to_le_bytes),
        utf16(&format!("\u{feff}{german}"), u16::to_be_bytes),
        utf16(&text, u16::to_le_bytes),
        text.chars().map(|letter| letter as u8).collect(),
    ];
    for (index, bytes) in texts
        .map(String::into_bytes)
        .into_iter()
        .chain(encoded)
        .enumerate()
    {
        let found =
            open(&bytes, &Default::default()).unwrap_or_else(|error| panic!("{index}: {error}"));
        assert!(
            found.recording == wanted.recording,
            "{index}: {:?}",
            found.recording.montage()
        );
        assert_eq!(found.warnings, [""; 0], "{index}");
    }
}

#[test]
fn a_table_without_a_header_is_understood_from_its_values_either_way_round() {
    let text = clean();
    let body = text.split_once('\n').unwrap().1;
    let import = opened(body);
    assert_eq!(
        (import.recording.emg(), import.recording.labels()),
        (emg().view(), opened(&text).recording.labels())
    );
    assert_warns(
        &import.warnings,
        "\"column 1\" is no signal and has the role time",
    );

    let row = |channel| {
        (0..ROWS)
            .map(|sample| wobble(sample, channel).to_string())
            .collect::<Vec<_>>()
            .join(";")
    };
    let wide = format!("a;{}\nb;{}\n", row(0), row(1));
    let import = open(&wide, &at_rate(200.0)).unwrap();
    assert_eq!(
        (
            import.recording.emg(),
            &*import.recording.montage().channels[1].name
        ),
        (emg().view(), "b")
    );
    let by_columns = choices(|choices| choices.channels_in = Some(ChannelsIn::Columns));
    assert_eq!(
        myosyn_formats::describe(&wide, &by_columns)
            .unwrap()
            .columns
            .len(),
        ROWS + 1
    );

    let pandas = table(",0,1", ROWS, |row| {
        format!("{row},{},{}", wobble(row, 0), wobble(row, 1))
    });
    assert_eq!(
        open(&pandas, &at_rate(200.0)).unwrap().recording.emg(),
        emg()
    );
    let single = table("emg", ROWS, |row| {
        wobble(row, 0).to_string().replace('.', ",")
    });
    assert_eq!(
        open(&single, &at_rate(200.0))
            .unwrap()
            .recording
            .emg()
            .t()
            .as_standard_layout()
            .as_slice()
            .unwrap(),
        emg().column(0).to_vec()
    );
}

#[test]
fn faults_are_named_with_their_line_and_never_passed_over() {
    for (text, cause) in [
        (
            with_line(2, "0,about 3,4,0"),
            "line 2 has \"about 3\" under Biceps",
        ),
        (
            with_line(650, "0.324,1,(4),6"),
            "line 650 has \"(4)\" under Triceps",
        ),
        (with_line(9, "0.0035,1,5,4,25,0"), "line 9 has more cells"),
        (clean() + "Total,1,2,3\n", "line 702 has \"Total\""),
        ("time,a,b\n".into(), "no rows"),
        (
            "a;b\n1,234;2,345\n3,456;4\n".into(),
            "\"1,234\" on line 2 may have decimals or thousands",
        ),
        (
            "a;b\n1,5;2\n3.5;4\n".into(),
            "line 3 has a decimal point and line 2 a decimal comma",
        ),
        (
            "Dear reader,\nthis is a letter.\n".into(),
            "not a recording",
        ),
        (
            table("a,b", 50, |row| {
                format!("{},{}", wobble(row, 0), wobble(row, 1))
            }),
            "does not state its sample rate",
        ),
    ] {
        assert!(
            refusal(&text).contains(cause),
            "{cause}: {}",
            refusal(&text)
        );
    }
    let holed = with_line(12, "0.005,#DIV/0!,,0");
    assert_warns(
        &described(&holed).warnings,
        "2 in all, the first at 0.005 s, sample 10",
    );
    assert_warns(&opened(&holed).warnings, "sample 10 of channel 1");
    for ending in ["0.35,12", "0.35,1.5e"] {
        let cut = opened(clean() + ending);
        assert_eq!(cut.recording.emg(), emg());
        assert_warns(&cut.warnings, "Line 702, the last, is cut off");
    }
}

#[test]
fn the_user_settles_the_decimal_mark_and_the_code_page() {
    let bytes = b"\xcc\xfb\xf8\xf6\xe0;b\n1,234;2,345\n3,456;4\n";
    let choices = choices(|choices| {
        (choices.decimal_mark, choices.sample_rate_hz) = (Some(','), Some(100.0));
        choices.encoding = Some("windows-1251".into());
    });
    let recording = open(bytes, &choices).unwrap().recording;
    assert_eq!(
        (
            &*recording.montage().channels[0].name,
            recording.emg()[[1, 0]]
        ),
        ("Мышца", 3.456)
    );
}

#[test]
fn trigno_discover_has_a_rate_for_each_column_and_markers_beside_them() {
    let header = "Application:, Trigno Discover (1.7.0)\nCollection Length (seconds):, 0.4\n\
        Biceps (1), , , , Triceps (2), \nsensor mode: 65, , , , sensor mode: 40, \n\
        EMG 1 Time Series (s), EMG 1 (mV), ACC X Time Series (s), ACC X (G), EMG 1 Time Series (s), EMG 1 (mV)\n\
        , 2000 Hz, , 100 Hz, , 1000 Hz\n, 0.0005 s, , 0.01 s, , 0.001 s, , Type, Name";
    let wave = |time_s: f64| (std::f64::consts::TAU * 300.0 * time_s).sin();
    let text = table(header, 800, |row| {
        let pair = |rate_hz: f64, value: &dyn Fn(f64) -> f64| match row as f64 / rate_hz {
            time_s if time_s < 0.4 => format!("{time_s}, {}", value(time_s)),
            _ => ", ".into(),
        };
        let marker = if row == 0 { ", , General, E1" } else { "" };
        format!(
            "{}, {}, {}{marker}",
            pair(2000.0, &wave),
            pair(100.0, &|time_s| time_s),
            pair(1000.0, &wave)
        )
    });
    let description = described(&text);
    assert_eq!(roles(&description), "time emg time motion time emg");
    assert_eq!(
        (
            &*description.columns[5].name,
            description.columns[5].samples
        ),
        ("Triceps (2): EMG 1", 400)
    );
    // The slower channel's wave, at 0.3 of its rate, comes out as the faster one's.
    let import = opened(&text);
    let emg = import.recording.emg();
    assert!((20..780).all(|row| (emg[[row, 0]] - emg[[row, 1]]).abs() < 0.005));
    assert!((import.auxiliary[0].1[333] - 333.0 / 2000.0).abs() < 1e-6);
    assert_warns(&import.warnings, "resampled to the 2000 Hz");
}

#[test]
fn a_column_of_remarks_may_repeat_its_own_heading() {
    let remarked = clean()
        .lines()
        .map(|line| format!("{line},checked\n"))
        .collect::<String>();
    assert_eq!(opened(remarked).recording.emg(), emg());
}

#[test]
fn a_makers_title_is_known_with_no_break_spaces() {
    let title = "%OpenBCI Raw EXG Data\n%Number of channels = 2\n%Sample Rate = 250 Hz";
    let text = table(&title.replace(' ', "\u{a0}"), ROWS, |row| {
        let [first, second] = [0, 1].map(|channel| wobble(row, channel));
        format!("{}, {first}, {second}, 0.1, 0.2, 0.3", row % 256)
    });
    let description = described(&text);
    assert_eq!(roles(&description), "counter emg emg motion motion motion");
    assert_eq!(opened(&text).recording.montage().sample_rate_hz, 250.0);
}
