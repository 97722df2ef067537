//! Small questions to the browser, and saving a file.

use gloo::{
    events::{EventListener, EventListenerOptions},
    timers::callback::Timeout,
    utils::window,
};
use myosyn_profile::Moment;
use wasm_bindgen::prelude::*;
use web_sys::{Blob, HtmlAnchorElement, MediaQueryList, Storage, Url, UrlSearchParams};

#[wasm_bindgen]
extern "C" {
    /// A steady clock, on the page and in workers alike.
    #[wasm_bindgen(js_namespace = performance, js_name = now)]
    pub fn now_ms() -> f64;
}

thread_local! {
    /// Kept, since canvases ask in every frame.
    static DARK: Option<MediaQueryList> =
        window().match_media("(prefers-color-scheme: dark)").ok().flatten();
}

pub fn is_dark() -> bool {
    DARK.with(|query| query.as_ref().is_some_and(MediaQueryList::matches))
}

/// Device pixels per CSS pixel, up to the most that can be seen.
pub fn pixel_ratio() -> f64 {
    window().device_pixel_ratio().clamp(1.0, 2.0)
}

/// How many workers may compute at once: `?workers=N` in the address, or one per spare core. Two
/// cores get two `when_awaited`, since the signal alone needs only a part of one.
pub fn worker_count(when_awaited: bool) -> usize {
    let search = window().location().search().unwrap_or_default();
    let asked = UrlSearchParams::new_with_str(&search).ok();
    let asked = asked.and_then(|query| query.get("workers")?.parse().ok());
    let cores = window().navigator().hardware_concurrency() as usize;
    let usual = if when_awaited && cores == 2 {
        2
    } else {
        cores.saturating_sub(1)
    };
    asked.unwrap_or(usual).max(1)
}

/// The time on the person's own clock.
pub fn moment() -> Moment {
    let now = js_sys::Date::new_0();
    Moment {
        unix_ms: now.get_time() as i64,
        utc_offset_min: -now.get_timezone_offset() as i16,
    }
}

/// Has the browser ask before the page is left, for as long as the listener is kept.
pub fn ask_before_leaving() -> EventListener {
    let options = EventListenerOptions::enable_prevent_default();
    let refuse = web_sys::Event::prevent_default;
    EventListener::new_with_options(&window(), "beforeunload", options, refuse)
}

/// A name that nothing else has, here or in another browser.
pub fn random_id() -> String {
    let part = || (js_sys::Math::random() * 2_f64.powi(48)) as u64;
    format!("{:012x}{:012x}", part(), part())
}

pub fn scroll_to_top() {
    window().scroll_to_with_x_and_y(0.0, 0.0);
}

/// What the browser keeps for this site, unless it keeps nothing.
pub fn storage() -> Option<Storage> {
    window().local_storage().ok()?
}

/// A plain JavaScript object.
pub fn object<const COUNT: usize>(members: [(&str, JsValue); COUNT]) -> JsValue {
    let object = js_sys::Object::new();
    for (name, value) in members {
        _ = js_sys::Reflect::set(&object, &name.into(), &value);
    }
    object.into()
}

pub fn blob_of(bytes: &[u8]) -> Blob {
    gloo::file::Blob::new(bytes).into()
}

/// Offers `content` as a download.
pub fn save(file_name: &str, content: &Blob) -> Result<(), JsValue> {
    let address = Url::create_object_url_with_blob(content)?;
    let link: HtmlAnchorElement = gloo::utils::document().create_element("a")?.dyn_into()?;
    link.set_href(&address);
    link.set_download(file_name);
    link.click();
    // The download may begin only after the person has chosen a folder.
    Timeout::new(600_000, move || drop(Url::revoke_object_url(&address))).forget();
    Ok(())
}

pub fn files_in(list: Option<web_sys::FileList>) -> Vec<web_sys::File> {
    (0..).map_while(|index| list.as_ref()?.get(index)).collect()
}

/// A small file's bytes, unless it has gone.
pub async fn read(file: &web_sys::File) -> Option<Vec<u8>> {
    gloo::file::futures::read_as_bytes(&file.clone().into())
        .await
        .ok()
}
