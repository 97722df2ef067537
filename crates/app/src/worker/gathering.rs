//! Reading sidecars, and bundling the files of one recording.

use myosyn_formats::{ReadError, bids, folder};

use super::{Host, Worker};
use crate::{
    AppError, Blob,
    gathering::{Gathered, Order, is_header},
    job::{Failure, Reply},
    storage::Value,
};

fn file_name(path: &str) -> &str {
    path.rsplit('/').next().unwrap_or(path)
}

impl<H: Host> Worker<'_, H> {
    /// The files at these indices as one, for which the browser copies none of them.
    fn bundle(
        &self,
        paths: &[String],
        blobs: &[Blob],
        indices: impl Iterator<Item = usize>,
    ) -> Result<Blob, ReadError> {
        let (mut pieces, mut previous_bytes) = (Vec::new(), 0);
        for index in indices {
            let size_bytes = blobs[index].size_bytes();
            let heading = folder::tar_heading(previous_bytes, &paths[index], size_bytes);
            pieces.extend([Blob::of_bytes(heading), blobs[index].clone()].map(Value::File));
            previous_bytes = size_bytes;
        }
        pieces.push(Value::File(Blob::of_bytes(folder::tar_ending(
            previous_bytes,
        ))));
        self.host.concatenate(pieces).ok_or(ReadError::TooLarge)
    }

    pub(super) fn gather(
        &self,
        Order {
            paths, joined_name, ..
        }: &Order,
        blobs: &[Blob],
    ) -> Result<(), Failure> {
        let bundled = |index| Gathered {
            index,
            sidecars: Vec::new(),
            is_bundled: true,
        };
        if joined_name.is_some() {
            let bundle = self.bundle(paths, blobs, 0..paths.len())?;
            self.host
                .send(Reply::Gathered(vec![bundled(0)]), vec![bundle]);
            return Ok(());
        }
        let (mut recordings, mut bundles, mut taken) =
            (Vec::new(), Vec::new(), vec![false; paths.len()]);
        for (index, path) in paths.iter().enumerate().filter(|(_, path)| is_header(path)) {
            let own_folder = &path[..path.len() - file_name(path).len()];
            let names = self.read(blobs.get(index), |header| Ok(folder::companions(header)))?;
            let find = |name: &String| {
                paths
                    .iter()
                    .position(|other| other.strip_prefix(own_folder) == Some(name))
            };
            let members: Vec<usize> = [index]
                .into_iter()
                .chain(names.iter().filter_map(find))
                .collect();
            members.iter().for_each(|&member| taken[member] = true);
            bundles.push(self.bundle(paths, blobs, members.into_iter())?);
            recordings.push(bundled(index));
        }
        let names: Vec<String> = paths.iter().map(|path| file_name(path).into()).collect();
        let text = |index: usize| match (names[index].clone(), self.bytes(blobs.get(index))) {
            (name, Ok(bytes)) => Ok((name, myosyn_formats::text_of(&bytes))),
            (name, Err(cause)) => Err(AppError::CouldNotUse {
                name,
                cause: cause.into(),
            }),
        };
        for (index, sidecars) in bids::group_files(&names) {
            if !taken[index] && folder::may_hold_samples(&paths[index]) {
                let sidecars = sidecars.into_iter().map(text).collect::<Result<_, _>>()?;
                recordings.push(Gathered {
                    index,
                    sidecars,
                    is_bundled: false,
                });
            }
        }
        self.host.send(Reply::Gathered(recordings), bundles);
        Ok(())
    }
}
