//! The superblock, object headers, groups and the B-trees that index things.

use std::cell::Cell;

use myosyn_messages::english;

use super::SIGNATURE;
use crate::{
    ReadError, Source, limits,
    source::{Fields, words},
};

/// Types of header message.
pub(super) mod message {
    pub const DATASPACE: u64 = 1;
    pub const LINK_INFO: u64 = 2;
    pub const DATATYPE: u64 = 3;
    pub const LINK: u64 = 6;
    pub const LAYOUT: u64 = 8;
    pub const FILTERS: u64 = 11;
    pub const ATTRIBUTE: u64 = 12;
    pub const CONTINUATION: u64 = 16;
    pub const SYMBOL_TABLE: u64 = 17;
}

pub(super) const UNDEFINED: u64 = u64::MAX;
pub(super) const TANGLED: ReadError = ReadError::Damaged(english!("damage-hdf5"));

pub(super) struct File<'a> {
    pub source: &'a dyn Source,
    pub base: u64,
    /// How much more structure may be read. Without it, links in a circle would never end.
    allowance_bytes: Cell<u64>,
}

/// The messages of an object's header, each with its type.
pub(super) struct Object(Vec<(u64, Vec<u8>)>);

pub(super) struct Attribute<'a> {
    pub name: String,
    pub datatype: Fields<'a>,
    pub dataspace: Fields<'a>,
    /// With any padding.
    pub value: &'a [u8],
}

impl<'a> Attribute<'a> {
    fn read(mut fields: Fields<'a>) -> Result<Self, ReadError> {
        let version = fields.whole(1)?;
        let alignment = if version == 1 { 8 } else { 1 };
        let sizes = [
            fields.skip(1)?.count(2)?,
            fields.count(2)?,
            fields.count(2)?,
        ];
        fields.skip(usize::from(version == 3))?;
        let [name, datatype, dataspace] =
            sizes.map(|size| fields.take(size.next_multiple_of(alignment)));
        Ok(Self {
            name: words(name?),
            datatype: Fields(datatype?),
            dataspace: Fields(dataspace?),
            value: fields.0,
        })
    }
}

impl Object {
    pub fn messages(&self, wanted: u64) -> impl Iterator<Item = Fields<'_>> {
        let messages = self.0.iter().filter(move |(kind, _)| *kind == wanted);
        messages.map(|(_, body)| Fields(body))
    }

    pub fn attributes(&self) -> impl Iterator<Item = Attribute<'_>> {
        self.messages(message::ATTRIBUTE)
            .filter_map(|fields| Attribute::read(fields).ok())
    }

    pub fn attribute(&self, wanted: &str) -> Option<&[u8]> {
        self.attributes()
            .find(|each| each.name == wanted)
            .map(|each| each.value)
    }
}

impl<'a> File<'a> {
    /// Also gives the address of the root group.
    pub fn open(source: &'a dyn Source, base: u64) -> Result<(Self, u64), ReadError> {
        let bytes = source.bytes(base, 96)?;
        let mut fields = Fields(&bytes);
        if fields.take(8)? != SIGNATURE {
            return Err(TANGLED);
        }
        let version = fields.whole(1)?;
        let (to_widths, to_end, to_root) = match version {
            0 => (4, 25, 16),
            1 => (4, 29, 16),
            2 | 3 => (0, 17, 0),
            _ => return Err(ReadError::Version73),
        };
        if fields.skip(to_widths)?.take(2)? != [8, 8] {
            return Err(ReadError::Version73);
        }
        if fields.skip(to_end)?.whole(8)? > source.size_bytes() {
            return Err(ReadError::Truncated);
        }
        let file = Self {
            source,
            base,
            // Many cells may share one small object.
            allowance_bytes: Cell::new(source.size_bytes() + (8 << 20)),
        };
        Ok((file, fields.skip(to_root)?.whole(8)?))
    }

    pub fn bytes(&self, address: u64, length: u64) -> Result<Vec<u8>, ReadError> {
        let left = self.allowance_bytes.get().checked_sub(length.max(64));
        self.allowance_bytes.set(left.ok_or(TANGLED)?);
        self.source.bytes(address.saturating_add(self.base), length)
    }

    pub fn object(&self, address: u64) -> Result<Object, ReadError> {
        let prefix = self.bytes(address, 16)?;
        let (is_new, flags) = (prefix.starts_with(b"OHDR"), prefix[5]);
        let mut blocks = if is_new {
            let times_and_limits = u64::from(flags >> 5 & 1) * 16 + u64::from(flags >> 4 & 1) * 4;
            let (start, width) = (address + 6 + times_and_limits, 1 << (flags & 3));
            let length = Fields(&self.bytes(start, width)?).whole(width as usize)?;
            vec![(start + width, length)]
        } else if prefix[0] == 1 {
            vec![(address + 16, Fields(&prefix[8..]).whole(4)?)]
        } else {
            return Err(TANGLED);
        };
        let (type_bytes, flag_bytes) = match is_new {
            true => (1, 1 + 2 * usize::from(flags >> 2 & 1)),
            false => (2, 4),
        };
        let mut messages = Vec::new();
        while let Some((start, length)) = blocks.pop() {
            let block = self.bytes(start, length)?;
            let mut fields = Fields(&block);
            while fields.0.len() >= type_bytes + 2 + flag_bytes {
                let (kind, length) = (fields.whole(type_bytes)?, fields.count(2)?);
                let mut body = Fields(fields.skip(flag_bytes)?.take(length)?);
                if kind == message::CONTINUATION {
                    // The newer ones have a signature before them and a checksum after.
                    let frame = 4 * u64::from(is_new);
                    let start = body.whole(8)?.saturating_add(frame);
                    blocks.push((start, body.whole(8)?.saturating_sub(2 * frame)));
                } else if kind != 0 {
                    messages.push((kind, body.0.to_vec()));
                    limits::check_items(messages.len())?;
                }
            }
        }
        Ok(Object(messages))
    }

    /// The names and addresses of what a group holds.
    pub fn members(&self, group: &Object) -> Result<Vec<(String, u64)>, ReadError> {
        if let Some(mut table) = group.messages(message::SYMBOL_TABLE).next() {
            return self.symbols(table.whole(8)?, table.whole(8)?);
        }
        if let Some(mut info) = group.messages(message::LINK_INFO).next() {
            let order_bytes = 8 * (info.skip(1)?.count(1)? & 1);
            if info.skip(order_bytes)?.whole(8)? != UNDEFINED {
                return Err(ReadError::Version73);
            }
        }
        let mut members = Vec::new();
        for mut link in group.messages(message::LINK) {
            let flags = link.skip(1)?.count(1)?;
            let is_hard = link.whole(flags >> 3 & 1)? == 0;
            link.skip(8 * (flags >> 2 & 1) + (flags >> 4 & 1))?;
            let length = link.count(1 << (flags & 3))?;
            if is_hard {
                members.push((words(link.take(length)?), link.whole(8)?));
            }
        }
        Ok(members)
    }

    fn symbols(&self, tree: u64, heap: u64) -> Result<Vec<(String, u64)>, ReadError> {
        const ENTRY_BYTES: usize = 40;
        const LONGEST_NAME: usize = 256;
        let heap = self.bytes(heap, 32)?;
        let mut heap = Fields(&heap[8..]);
        let length = heap.whole(8)?;
        let names = self.bytes(heap.skip(8)?.whole(8)?, length)?;
        let mut members = Vec::new();
        self.leaves(tree, 8, 0, &mut |_, node| {
            let count = Fields(&self.bytes(node, 8)?[6..]).whole(2)?;
            let entries = self.bytes(node + 8, count * ENTRY_BYTES as u64)?;
            for mut entry in entries.chunks(ENTRY_BYTES).map(Fields) {
                let rest = names.get(entry.count(8)?..).ok_or(TANGLED)?;
                let name = rest
                    .iter()
                    .take(LONGEST_NAME)
                    .take_while(|&&byte| byte != 0);
                let (name, address) = (words(&rest[..name.count()]), entry.whole(8)?);
                members.extend((address != UNDEFINED).then_some((name, address)));
            }
            limits::check_items(members.len())
        })?;
        Ok(members)
    }

    /// Calls `take` with the key and address of every leaf of a version 1 B-tree, in order.
    pub fn leaves(
        &self,
        address: u64,
        key_bytes: usize,
        depth: usize,
        take: &mut dyn FnMut(Fields, u64) -> Result<(), ReadError>,
    ) -> Result<(), ReadError> {
        let head = self.bytes(address, 8)?;
        if !head.starts_with(b"TREE") || depth > limits::DEEPEST_NESTING {
            return Err(TANGLED);
        }
        let (level, count) = (head[5], Fields(&head[6..]).whole(2)?);
        let entries = self.bytes(address + 24, count * (key_bytes as u64 + 8))?;
        for mut entry in entries.chunks(key_bytes + 8).map(Fields) {
            let (key, child) = (Fields(entry.take(key_bytes)?), entry.whole(8)?);
            if level == 0 {
                take(key, child)?;
            } else {
                self.leaves(child, key_bytes, depth + 1, take)?;
            }
        }
        Ok(())
    }
}
