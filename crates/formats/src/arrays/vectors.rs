//! Recordings with an array for each channel.

use crate::{
    ReadError, Source,
    column::Column,
    interpret::Sheet,
    limits,
    matrix::{Matrix, Streams},
};

/// Makes the values of a column from its array's.
pub(super) enum Decoding {
    /// Times the first, plus the second.
    Scaled(f64, f64),
    /// The array lists the samples, from 1, at which the column is 1.
    Pulses,
}

pub(super) const AS_STORED: Decoding = Decoding::Scaled(1.0, 0.0);

pub(super) fn sheet<'a>(
    format: &str,
    source: &'a dyn Source,
    channels: Vec<(Column, &Matrix, Decoding)>,
) -> Result<Sheet<'a>, ReadError> {
    limits::check_columns(channels.len())?;
    let (mut columns, mut arrays) = (Vec::new(), Vec::new());
    for (column, matrix, decoding) in channels {
        arrays.push((matrix.clone(), decoding, column.sample_count));
        columns.push(column);
    }
    Ok(Sheet::new(format, columns, move |sink| {
        let (mut streams, mut run) = (Streams::new(source), Vec::new());
        for (column, (matrix, decoding, sample_count)) in arrays.into_iter().enumerate() {
            match decoding {
                Decoding::Scaled(scale, offset) => {
                    matrix.runs(&mut streams, &mut |first, values| {
                        run.clear();
                        run.extend(values.iter().map(|value| value * scale + offset));
                        sink.take(column, first, &run);
                    })?;
                }
                Decoding::Pulses => {
                    let mut train = vec![0.0; sample_count];
                    matrix.runs(&mut streams, &mut |_, numbers| {
                        let samples = numbers
                            .iter()
                            .filter_map(|&number| (number as usize).checked_sub(1));
                        samples
                            .filter(|&sample| sample < sample_count)
                            .for_each(|sample| train[sample] = 1.0);
                    })?;
                    sink.take(column, 0, &train);
                }
            }
        }
        streams.finish()
    }))
}
