//! The few functions of liblsl's C interface that are used, made safe.
//!
//! Each handle is owned by one value, which destroys it, and is never null. The library is never
//! unloaded. Every buffer's length is passed with it, and liblsl checks it against the stream.
#![expect(unsafe_code, reason = "the one place that calls C")]

use std::{
    ffi::{CStr, CString, c_char, c_ulong, c_void},
    path::Path,
    ptr::{self, NonNull},
};

use libloading::Library;

type Handle = NonNull<c_void>;
type Words = *const c_char;

const TIMEOUT_ERROR: i32 = -1;
/// How long a sender gets to answer.
const PATIENCE_S: f64 = 3.0;
/// What liblsl keeps for a reader that has stalled: seconds, or hundreds of irregular samples.
const BUFFER_LENGTH: i32 = 60;

macro_rules! functions {
    ($($name:ident($($argument:ty),*) $(-> $result:ty)?;)*) => {
        pub(crate) struct Lsl {
            $($name: unsafe extern "C" fn($($argument),*) $(-> $result)?,)*
            _library: Library,
        }

        impl Lsl {
            pub fn load(path: &Path) -> Result<&'static Self, libloading::Error> {
                // SAFETY: the file is trusted to be liblsl, whose headers give these signatures.
                unsafe {
                    let library = Library::new(path)?;
                    Ok(Box::leak(Box::new(Self {
                        $($name: *library.get(concat!("lsl_", stringify!($name)))?,)*
                        _library: library,
                    })))
                }
            }
        }
    };
}

functions! {
    local_clock() -> f64;
    resolve_bypred(*mut Option<Handle>, u32, Words, i32, f64) -> i32;
    create_streaminfo(Words, Words, i32, f64, Format, Words) -> Option<Handle>;
    destroy_streaminfo(Handle);
    get_xml(Handle) -> *mut c_char;
    destroy_string(*mut c_char);
    get_desc(Handle) -> *mut c_void;
    append_child(*mut c_void, Words) -> *mut c_void;
    append_child_value(*mut c_void, Words, Words) -> *mut c_void;
    create_inlet(Handle, i32, i32, i32) -> Option<Handle>;
    destroy_inlet(Handle);
    get_fullinfo(Handle, f64, *mut i32) -> Option<Handle>;
    time_correction(Handle, f64, *mut i32) -> f64;
    open_stream(Handle, f64, *mut i32);
    pull_chunk_d(Handle, *mut f64, *mut f64, c_ulong, c_ulong, f64, *mut i32) -> c_ulong;
    create_outlet(Handle, i32, i32) -> Option<Handle>;
    destroy_outlet(Handle);
    push_chunk_ftn(Handle, *const f32, c_ulong, *const f64) -> i32;
    push_sample_strt(Handle, *const Words, f64) -> i32;
}

/// How a published stream's values are sent.
#[derive(Clone, Copy, PartialEq)]
#[repr(i32)]
pub(crate) enum Format {
    Float = 1,
    Text = 3,
    Integer = 4,
}

/// All that a published stream says of itself.
#[derive(Clone, PartialEq)]
pub(crate) struct OutletSpec {
    pub name: String,
    pub kind: &'static str,
    /// Zero is irregular.
    pub rate_hz: f64,
    pub format: Format,
    pub source_id: String,
    /// Each channel's label and unit.
    pub channels: Vec<(String, String)>,
    /// The elements of its `acquisition`.
    pub acquisition: Vec<(&'static str, String)>,
}

/// A stream's description.
pub(crate) struct Info(&'static Lsl, Handle);

pub(crate) struct Inlet(&'static Lsl, Handle);

pub(crate) struct Outlet {
    lsl: &'static Lsl,
    handle: Handle,
    spec: OutletSpec,
}

/// The sender has gone, or does not answer.
pub(crate) struct Lost;

fn words(text: &str) -> CString {
    CString::new(text.replace('\0', " ")).unwrap_or_default()
}

impl Lsl {
    pub fn now_s(&self) -> f64 {
        // SAFETY: it takes nothing.
        unsafe { (self.local_clock)() }
    }

    /// Up to two of the streams that match an XPath predicate. It waits unless there are two.
    pub fn resolve(&'static self, predicate: &str, wait_s: f64) -> Vec<Info> {
        let (mut found, predicate) = ([None; 2], words(predicate));
        // SAFETY: it writes at most two handles, which become ours.
        unsafe { (self.resolve_bypred)(found.as_mut_ptr(), 2, predicate.as_ptr(), 2, wait_s) };
        (found.into_iter().flatten())
            .map(|handle| Info(self, handle))
            .collect()
    }

    pub fn outlet(&'static self, spec: OutletSpec) -> Option<Outlet> {
        let [name, kind, id] = [&*spec.name, spec.kind, &spec.source_id].map(words);
        let count = i32::try_from(spec.channels.len())
            .ok()
            .filter(|&count| count > 0)?;
        // SAFETY: liblsl copies every string, and the elements live as long as `info`.
        let handle = unsafe {
            let info = (self.create_streaminfo)(
                name.as_ptr(),
                kind.as_ptr(),
                count,
                spec.rate_hz,
                spec.format,
                id.as_ptr(),
            );
            let info = Info(self, info?);
            let child = |parent, name: &CStr| (self.append_child)(parent, name.as_ptr());
            let set = |parent, name: &str, value: &str| {
                (self.append_child_value)(parent, words(name).as_ptr(), words(value).as_ptr());
            };
            let description = (self.get_desc)(info.1);
            let channels = child(description, c"channels");
            for (label, unit) in &spec.channels {
                let channel = child(channels, c"channel");
                for (name, value) in [("label", &**label), ("unit", unit), ("type", spec.kind)] {
                    set(channel, name, value);
                }
            }
            let acquisition = child(description, c"acquisition");
            for (name, value) in &spec.acquisition {
                set(acquisition, name, value);
            }
            (self.create_outlet)(info.1, 0, BUFFER_LENGTH)?
        };
        Some(Outlet {
            lsl: self,
            handle,
            spec,
        })
    }
}

impl Info {
    /// It does not recover by itself, which would hide that the stream has ended.
    pub fn inlet(&self) -> Result<Inlet, Lost> {
        // SAFETY: liblsl copies the description.
        let handle = unsafe { (self.0.create_inlet)(self.1, BUFFER_LENGTH, 0, 0) };
        Ok(Inlet(self.0, handle.ok_or(Lost)?))
    }
}

impl Inlet {
    /// The stream's whole description, as XML.
    pub fn header(&self) -> Result<String, Lost> {
        // SAFETY: the description and the string become ours, and the string is copied first.
        unsafe {
            let info = (self.0.get_fullinfo)(self.1, PATIENCE_S, &mut 0);
            let info = Info(self.0, info.ok_or(Lost)?);
            let xml = NonNull::new((self.0.get_xml)(info.1)).ok_or(Lost)?.as_ptr();
            let text = CStr::from_ptr(xml).to_string_lossy().into_owned();
            (self.0.destroy_string)(xml);
            Ok(text)
        }
    }

    /// What to add to its timestamps for this computer's clock. Only the first call waits.
    pub fn clock_offset_s(&self) -> Result<f64, Lost> {
        let mut error = 0;
        // SAFETY: it writes only the error.
        let offset_s = unsafe { (self.0.time_correction)(self.1, PATIENCE_S, &mut error) };
        (error == 0).then_some(offset_s).ok_or(Lost)
    }

    pub fn open(&self) -> Result<(), Lost> {
        let mut error = 0;
        // SAFETY: it writes only the error.
        unsafe { (self.0.open_stream)(self.1, PATIENCE_S, &mut error) };
        (error == 0).then_some(()).ok_or(Lost)
    }

    /// Fills the buffers with whole samples, for no longer than `wait_s`, and counts the values.
    pub fn pull(
        &self,
        values: &mut [f64],
        stamps_s: &mut [f64],
        wait_s: f64,
    ) -> Result<usize, Lost> {
        let mut error = 0;
        // SAFETY: each buffer goes with its length.
        let count = unsafe {
            (self.0.pull_chunk_d)(
                self.1,
                values.as_mut_ptr(),
                stamps_s.as_mut_ptr(),
                values.len() as c_ulong,
                stamps_s.len() as c_ulong,
                wait_s,
                &mut error,
            )
        };
        matches!(error, 0 | TIMEOUT_ERROR)
            .then_some(count as usize)
            .ok_or(Lost)
    }
}

impl Outlet {
    pub fn spec(&self) -> &OutletSpec {
        &self.spec
    }

    /// Sends whole samples, each with its timestamp, and nothing if they do not fit the stream.
    pub fn push(&self, values: &[f32], stamps_s: &[f64]) {
        if !values.is_empty() && values.len() == stamps_s.len() * self.spec.channels.len() {
            let length = values.len() as c_ulong;
            // SAFETY: it reads one timestamp for each sample, which was checked.
            unsafe {
                (self.lsl.push_chunk_ftn)(self.handle, values.as_ptr(), length, stamps_s.as_ptr())
            };
        }
    }

    /// Sends a sample of a stream with one channel.
    pub fn push_text(&self, text: &str, stamp_s: f64) {
        if self.spec.channels.len() == 1 {
            let text = words(text);
            // SAFETY: it reads one string for each channel, which was checked.
            unsafe {
                (self.lsl.push_sample_strt)(self.handle, ptr::from_ref(&text.as_ptr()), stamp_s)
            };
        }
    }
}

// SAFETY: liblsl's outlets may be used from any thread.
unsafe impl Send for Outlet {}

impl Drop for Info {
    fn drop(&mut self) {
        // SAFETY: the handle is ours alone.
        unsafe { (self.0.destroy_streaminfo)(self.1) }
    }
}

impl Drop for Inlet {
    fn drop(&mut self) {
        // SAFETY: the handle is ours alone.
        unsafe { (self.0.destroy_inlet)(self.1) }
    }
}

impl Drop for Outlet {
    fn drop(&mut self) {
        // SAFETY: the handle is ours alone.
        unsafe { (self.lsl.destroy_outlet)(self.handle) }
    }
}
