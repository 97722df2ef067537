//! LZMA, which makes the app's module a quarter smaller than a host's gzip does.

use std::io::{self, Write};

use lzma_rust2::{LzmaOptions, LzmaWriter};

pub fn compressed(module: &[u8]) -> io::Result<Vec<u8>> {
    let mut options = LzmaOptions::with_preset(6);
    // Instructions are not aligned to anything.
    options.pb = 0;
    // The second module must reach back to the start of the first.
    options.dict_size = options.dict_size.max(module.len().try_into().unwrap_or(0));
    let mut writer = LzmaWriter::new_use_header(Vec::new(), &options, Some(module.len() as u64))?;
    writer.write_all(module)?;
    writer.finish()
}

#[cfg(test)]
mod tests {
    use myosyn_unpack::Unpacker;

    use super::*;

    fn expanded(packed: &[u8], chunk_bytes: usize) -> io::Result<Vec<u8>> {
        let mut unpacker = Unpacker::default();
        let chunks = packed.chunks(chunk_bytes).chain([&[][..]]);
        let parts: io::Result<Vec<_>> = chunks.map(|chunk| unpacker.expand(chunk)).collect();
        Ok(parts?.concat())
    }

    #[test]
    fn a_module_comes_out_whole_however_it_arrives_and_not_if_it_is_cut() {
        let module = include_bytes!("../../../Cargo.lock").repeat(3);
        let packed = compressed(&module).unwrap();
        for chunk_bytes in [1, 7, 1400, packed.len()] {
            assert!(expanded(&packed, chunk_bytes).unwrap() == module);
        }
        assert!(expanded(&packed[..packed.len() - 40], 1400).is_err());
    }
}
