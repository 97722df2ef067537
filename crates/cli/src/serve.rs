//! `myosyn serve`
//!
//! Each connection has a thread and one answer. With a pool of threads, connections that a browser
//! keeps open can starve the others, and the page never loads.

use std::{
    fs,
    io::{self, BufRead, BufReader, Read, Write},
    net::{Ipv4Addr, TcpListener, TcpStream},
    path::{Component, Path, PathBuf},
    time::Duration,
};

use anyhow::{Result, anyhow, ensure};

use crate::{bridge, files};

const USUAL_PORT: u16 = 8080;
/// Browsers send the cookies of every other server on localhost.
const LONGEST_HEAD_BYTES: u64 = 1 << 18;
const PATIENCE: Duration = Duration::from_secs(60);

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
        let listen = |port| TcpListener::bind((Ipv4Addr::LOCALHOST, port));
        let server = match self.port {
            Some(port) => listen(port),
            None => listen(USUAL_PORT).or_else(|_| listen(0)),
        }
        .map_err(|error| {
            anyhow!("cannot listen on that port ({error}); choose another with --port")
        })?;
        let base = format!("/{}/", self.base.trim_matches('/')).replace("//", "/");
        let address = server.local_addr()?;
        let query = self.bridge.start(address.port())?;
        files::print(&format!("Myosyn is at http://{address}{base}{query}"))?;
        std::thread::scope(|scope| {
            for stream in server.incoming().flatten() {
                // A browser that goes away in the middle of an answer is no concern of ours.
                scope.spawn(|| _ = answer(stream, &site, &base));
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

fn answer(mut stream: TcpStream, site: &Path, base: &str) -> io::Result<()> {
    stream.set_read_timeout(Some(PATIENCE))?;
    let (mut reader, mut head) = (
        BufReader::new((&stream).take(LONGEST_HEAD_BYTES)),
        Vec::new(),
    );
    while reader.read_until(b'\n', &mut head)? > "\r\n".len() {}
    let mut headers = [httparse::EMPTY_HEADER; 128];
    let mut request = httparse::Request::new(&mut headers);
    if !request
        .parse(&head)
        .is_ok_and(|status| status.is_complete())
    {
        return Ok(());
    }
    let path = request
        .path
        .and_then(|target| target.split('?').next())
        .unwrap_or_default();
    let found = (path.strip_prefix(base))
        .and_then(|name| file_in(site, name))
        .and_then(|path| Some((fs::read(&path).ok()?, media_type(&path))));
    let (status, header, body) = match found {
        _ if !matches!(request.method, Some("GET" | "HEAD")) => (
            "405 Method Not Allowed",
            "Allow: GET, HEAD".into(),
            Vec::new(),
        ),
        Some((body, media_type)) => ("200 OK", format!("Content-Type: {media_type}"), body),
        None if path != base && (path == "/" || path == base.trim_end_matches('/')) => {
            ("302 Found", format!("Location: {base}"), Vec::new())
        }
        None => (
            "404 Not Found",
            "Content-Type: text/plain".into(),
            b"Not found".into(),
        ),
    };
    let common = "Cache-Control: no-cache\r\nConnection: close";
    let head = format!(
        "HTTP/1.1 {status}\r\n{header}\r\nContent-Length: {}\r\n{common}\r\n\r\n",
        body.len()
    );
    let body = if request.method == Some("HEAD") {
        &[]
    } else {
        &body[..]
    };
    stream.write_all(&[head.as_bytes(), body].concat())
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
