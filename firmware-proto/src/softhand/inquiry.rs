//! Fetching a hand's info text, which comes bare, in a frame, or in pieces that are asked for.

use super::frame::{self, LONGEST_PIECE, Reply, Request};
use super::info::{Info, Reader};
use crate::Output;

/// The maker's library waits 200 ms for the text to begin.
const ANSWER_MS: u64 = 300;
/// Bare text has no end but a pause.
const PAUSE_MS: u64 = 100;
/// The firmware's buffer for the text.
const LONGEST_TEXT: u16 = 4000;

/// Reads the text until two readings agree, because it has no checksum.
#[derive(Clone, Debug)]
pub(super) struct Inquiry {
    pub id: u8,
    pub sensor_count: usize,
    reader: Reader,
    previous: Option<Info>,
    request: Request,
    text_length: u16,
    due_ms: u64,
}

impl Inquiry {
    pub fn new(id: u8, sensor_count: usize, now_ms: u64, output: &mut dyn Output) -> Self {
        let mut inquiry = Self {
            id,
            sensor_count,
            reader: Reader::default(),
            previous: None,
            request: Request::Info,
            text_length: 0,
            due_ms: 0,
        };
        inquiry.ask(Request::Info, now_ms, output);
        inquiry
    }

    pub fn handle_byte(&mut self, byte: u8, now_ms: u64) {
        if self.request == Request::Info {
            self.reader.push(byte);
            if self.reader.has_text() {
                self.due_ms = now_ms.saturating_add(PAUSE_MS);
            }
        }
    }

    pub fn handle_reply(&mut self, reply: &Reply, now_ms: u64, output: &mut dyn Output) {
        if reply.id != self.id || reply.is_echo_of(self.request) {
            return;
        }
        let offset = match (self.request, reply.code, reply.data()) {
            (Request::InfoLength, frame::INFO_LENGTH, &[0, high, low]) => {
                self.text_length = u16::from_be_bytes([high, low]).min(LONGEST_TEXT);
                0
            }
            (Request::InfoPiece { offset, length }, frame::INFO_PIECE, piece)
                if piece.len() == usize::from(length) =>
            {
                piece.iter().for_each(|&byte| self.reader.push(byte));
                offset + u16::from(length)
            }
            _ => return,
        };
        let length = (self.text_length - offset).min(LONGEST_PIECE.into()) as u8;
        if length > 0 {
            self.ask(Request::InfoPiece { offset, length }, now_ms, output);
        } else {
            self.request = Request::InfoPiece { offset, length };
            self.due_ms = now_ms;
        }
    }

    /// What the text says, once that is sure. A hand without a text says nothing.
    pub fn handle_time(&mut self, now_ms: u64, output: &mut dyn Output) -> Option<Info> {
        if now_ms < self.due_ms {
            return None;
        }
        if self.request == Request::Info && !self.reader.has_text() {
            self.reader = Reader::default();
            self.ask(Request::InfoLength, now_ms, output);
            return None;
        }
        let info = self.reader.finish();
        let is_cut_short = matches!(self.request, Request::InfoPiece { length: 1.., .. });
        if !is_cut_short && self.previous.replace(info) == Some(info) {
            return Some(info);
        }
        self.ask(Request::Info, now_ms, output);
        None
    }

    fn ask(&mut self, request: Request, now_ms: u64, output: &mut dyn Output) {
        self.request = request;
        self.due_ms = now_ms.saturating_add(ANSWER_MS);
        request.send(self.id, output);
    }
}
