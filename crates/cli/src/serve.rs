//! `myosyn serve`

use std::{
    fs::File,
    io,
    net::Ipv4Addr,
    path::{Component, Path, PathBuf},
};

use anyhow::{Result, anyhow, ensure};
use tiny_http::{Header, Method, Request, Response, Server};

use crate::{bridge, files};

const USUAL_PORT: u16 = 8080;

#[derive(clap::Args)]
pub struct Arguments {
    /// The built site [default: `dist` here, or in the checkout that built this command]
    #[arg(long, value_name = "FOLDER")]
    site: Option<PathBuf>,
    /// The port, or 0 for any [default: 8080, or any if that is taken]
    #[arg(long)]
    port: Option<u16>,
    /// The path under which the site appears
    #[arg(long, default_value = "/", value_name = "PATH")]
    base: String,
    #[command(flatten)]
    bridge: bridge::Arguments,
}

impl Arguments {
    pub fn run(self) -> Result<()> {
        let site = self.site.unwrap_or_else(usual_site);
        ensure!(
            is_site(&site),
            "{} holds no built site; run `./run build`, or name its folder with --site",
            site.display()
        );
        let listen = |port| Server::http((Ipv4Addr::LOCALHOST, port));
        let server = match self.port {
            Some(port) => listen(port),
            None => listen(USUAL_PORT).or_else(|_| listen(0)),
        }
        .map_err(|error| {
            anyhow!("cannot listen on that port ({error}); choose another with --port")
        })?;
        let base = format!("/{}/", self.base.trim_matches('/')).replace("//", "/");
        let address = (server.server_addr().to_ip()).expect("it listens on an IP address");
        let query = self.bridge.start(address.port())?;
        files::print(&format!("Myosyn is at http://{address}{base}{query}"))?;
        std::thread::scope(|scope| {
            for request in server.incoming_requests() {
                // A browser that goes away in the middle of an answer is no concern of ours.
                scope.spawn(|| _ = answer(request, &site, &base));
            }
        });
        Ok(())
    }
}

fn is_site(folder: &Path) -> bool {
    folder.join("index.html").is_file()
}

fn usual_site() -> PathBuf {
    let beside_target = || {
        Some(
            std::env::current_exe()
                .ok()?
                .ancestors()
                .nth(3)?
                .join("dist"),
        )
    };
    let places = [Some("dist".into()), beside_target()];
    let found = places.into_iter().flatten().find(|place| is_site(place));
    found.unwrap_or_else(|| "dist".into())
}

fn answer(request: Request, site: &Path, base: &str) -> io::Result<()> {
    let header = |name: &str, value: &str| {
        Header::from_bytes(name, value).map_err(|()| io::Error::from(io::ErrorKind::InvalidInput))
    };
    if !matches!(request.method(), Method::Get | Method::Head) {
        return request.respond(Response::empty(405));
    }
    let path = request.url().split('?').next().unwrap_or_default();
    if path != base && (path == "/" || path == base.trim_end_matches('/')) {
        return request.respond(Response::empty(302).with_header(header("Location", base)?));
    }
    let found = (path.strip_prefix(base))
        .and_then(|name| file_in(site, name))
        .and_then(|path| Some((File::open(&path).ok()?, media_type(&path))));
    match found {
        Some((file, media_type)) => request.respond(
            Response::from_file(file)
                .with_header(header("Content-Type", media_type)?)
                .with_header(header("Cache-Control", "no-cache")?),
        ),
        None => request.respond(Response::from_string("Not found").with_status_code(404)),
    }
}

/// The file of that name, unless the name leads out of the site.
fn file_in(site: &Path, name: &str) -> Option<PathBuf> {
    let name = Path::new(if name.is_empty() { "index.html" } else { name });
    let inside = (name.components()).all(|part| matches!(part, Component::Normal(_)));
    Some(site.join(name)).filter(|path| inside && path.is_file())
}

fn media_type(path: &Path) -> &'static str {
    match path.extension().and_then(|extension| extension.to_str()) {
        Some("html") => "text/html; charset=utf-8",
        Some("css") => "text/css; charset=utf-8",
        Some("js") => "text/javascript; charset=utf-8",
        Some("wasm") => "application/wasm",
        Some("svg") => "image/svg+xml",
        Some("png") => "image/png",
        Some("json" | "webmanifest") => "application/json",
        _ => "application/octet-stream",
    }
}
