//! A researcher's statements, as spreadsheets save them.

use myosyn_study::survey::{SurveyError, read, to_csv};
use myosyn_training::comparison::{Survey, SurveyItem};

fn survey(items: &[(&str, bool)]) -> Survey {
    let item = |&(statement, reversed): &(&str, bool)| SurveyItem {
        statement: statement.into(),
        reversed,
    };
    Survey(items.iter().map(item).collect())
}

#[test]
fn statements_are_read_however_they_were_saved() {
    let expected = survey(&[("Easy, très easy.", false), ("It is complex.", true)]);
    for bytes in [
        "statement,reversed\n\"Easy, très easy.\",no\nIt is complex.,yes".as_bytes(),
        b"My survey\r\nNo.;Reversed;Question\r\n1;FALSE;Easy, tr\xe8s  easy.\r\n;;\r\n2;TRUE;It is complex.\r\n",
        "\u{feff}Statement\tReverse-scored\n\"Easy,\ntrès easy.\"\t0\n It is complex. \t1\n".as_bytes(),
    ] {
        assert_eq!(read(bytes).as_ref(), Ok(&expected));
    }
}

#[test]
fn what_is_saved_opens_again_and_runs_no_formula() {
    let odd = survey(&[
        ("=1+1, or so", true),
        ("-5 is fine; +5 is not", false),
        ("It felt \"natural\"", false),
        ("\"Easy\" is the word", false),
    ]);
    assert!(to_csv(&odd).contains("\n\"'=1+1, or so\",yes\n"));
    for survey in [Survey::default(), odd] {
        assert_eq!(read(to_csv(&survey).as_bytes()), Ok(survey));
    }
}

#[test]
fn nothing_is_guessed() {
    let error = |rows: &str| read(format!("statement,reversed\n{rows}").as_bytes()).unwrap_err();
    assert_eq!(
        error("Easy,no\nHard,\n"),
        SurveyError::Direction(3, String::new())
    );
    assert_eq!(error("Easy,-1\n"), SurveyError::Direction(2, "-1".into()));
    assert_eq!(error("Easy, mostly,no\n"), SurveyError::Unquoted(2));
    assert_eq!(error("Easy,no\n,yes\n"), SurveyError::Empty(3));
    assert_eq!(error("Easy,no\nEasy,yes\n"), SurveyError::Repeated(3));
    assert_eq!(
        error(&format!("{},no\n", "a".repeat(501))),
        SurveyError::TooLong(2)
    );
    assert_eq!(error("Easy,no\n#2 Hard,yes\n"), SurveyError::Comment(3));
    let plain = read(b"It is easy.\nIt is hard.\n").unwrap_err().to_string();
    assert!(plain.contains("statement,reversed"), "{plain}");
}
