//! A zip archive, written front to back (APPNOTE 6.3, without Zip64).

use std::io::{BufWriter, Write};

use flate2::{Compression, CrcWriter, write::DeflateEncoder};

use super::WriteError;
use crate::error::Cause;

/// Version 2.0; sizes follow the data; deflate; midnight on 1 January 1980, since there is no clock.
const KIND: [u8; 10] = [20, 0, 8, 0, 8, 0, 0, 0, 0x21, 0];

pub(crate) struct Zip<'a> {
    out: &'a mut dyn Write,
    written_bytes: u64,
    directory: Vec<u8>,
    member_count: u16,
}

fn field(count: u64) -> Result<[u8; 4], WriteError> {
    let cause = Cause::ZipSize;
    let count = u32::try_from(count).map_err(|_| WriteError::Unfit(cause.to_string()))?;
    Ok(count.to_le_bytes())
}

impl<'a> Zip<'a> {
    pub fn new(out: &'a mut dyn Write) -> Self {
        Self {
            out,
            written_bytes: 0,
            directory: Vec::new(),
            member_count: 0,
        }
    }

    fn put(&mut self, parts: &[&[u8]]) -> Result<(), WriteError> {
        let bytes = parts.concat();
        self.written_bytes += bytes.len() as u64;
        Ok(self.out.write_all(&bytes)?)
    }

    pub fn add<T>(
        &mut self,
        path: &str,
        write: impl FnOnce(&mut dyn Write) -> Result<T, WriteError>,
    ) -> Result<T, WriteError> {
        let (start, name) = (field(self.written_bytes)?, path.as_bytes());
        let name_length = field(name.len() as u64)?;
        self.put(&[b"PK\x03\x04", &KIND, &[0; 12], &name_length, name])?;

        let packer = DeflateEncoder::new(&mut *self.out, Compression::fast());
        let mut member = BufWriter::new(CrcWriter::new(packer));
        let outcome = write(&mut member)?;
        let mut member = member.into_inner().map_err(|error| error.into_error())?;
        member.get_mut().try_finish()?;
        let (packed_bytes, size_bytes) =
            (member.get_ref().total_out(), member.get_ref().total_in());
        let sizes = [
            member.crc().sum().to_le_bytes(),
            field(packed_bytes)?,
            field(size_bytes)?,
        ]
        .concat();
        drop(member);
        self.written_bytes += packed_bytes;
        self.put(&[b"PK\x07\x08", &sizes])?;

        let entry: [&[u8]; 7] = [
            b"PK\x01\x02\x14\0",
            &KIND,
            &sizes,
            &name_length,
            &[0; 10],
            &start,
            name,
        ];
        self.directory.extend(entry.concat());
        self.member_count += 1;
        Ok(outcome)
    }

    pub fn finish(mut self) -> Result<(), WriteError> {
        let (directory, count) = (
            std::mem::take(&mut self.directory),
            self.member_count.to_le_bytes(),
        );
        let (size, start) = (field(directory.len() as u64)?, field(self.written_bytes)?);
        self.put(&[
            &directory,
            b"PK\x05\x06\0\0\0\0",
            &count,
            &count,
            &size,
            &start,
            &[0; 2],
        ])
    }
}
