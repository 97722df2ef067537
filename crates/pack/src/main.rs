//! Makes the WebAssembly in Trunk's staging folder small to download.
//!
//! Each module's functions are put beside those that are most like them, since the many instances of
//! generic code otherwise lie far apart. No instruction changes but for the numbers of functions. The
//! modules of the page and of the workers are then compressed as one file, in which the code that they
//! share costs little the second time, and the page is told its name.

mod compress;
mod order;

use std::{
    convert::Infallible,
    error::Error,
    fs,
    hash::{DefaultHasher, Hasher},
    path::Path,
};

use wasm_encoder::{
    CodeSection, FunctionSection, Module,
    reencode::{self, Reencode},
};
use wasmparser::{CodeSectionReader, FunctionSectionReader, Parser, Payload, TypeRef};

type Outcome<T = ()> = Result<T, reencode::Error<Infallible>>;

struct Reordering {
    /// The module's own functions, by their earlier places.
    order: Vec<usize>,
    /// The new number of every function. The imported ones come first, and stay.
    numbers: Vec<u32>,
}

impl Reencode for Reordering {
    type Error = Infallible;

    fn function_index(&mut self, earlier: u32) -> Outcome<u32> {
        Ok(self.numbers[earlier as usize])
    }

    fn parse_function_section(
        &mut self,
        out: &mut FunctionSection,
        section: FunctionSectionReader<'_>,
    ) -> Outcome {
        let types: Vec<u32> = section.into_iter().collect::<Result<_, _>>()?;
        for &index in &self.order {
            out.function(types[index]);
        }
        Ok(())
    }

    fn parse_code_section(
        &mut self,
        out: &mut CodeSection,
        section: CodeSectionReader<'_>,
    ) -> Outcome {
        let bodies: Vec<_> = section.into_iter().collect::<Result<_, _>>()?;
        (self.order.clone().into_iter())
            .try_for_each(|index| self.parse_function_body(out, bodies[index].clone()))
    }
}

fn reordered(bytes: &[u8]) -> Outcome<Vec<u8>> {
    let (mut imported_count, mut bodies) = (0, Vec::new());
    for payload in Parser::new(0).parse_all(bytes) {
        match payload? {
            Payload::ImportSection(section) => {
                for import in section.into_imports() {
                    imported_count += usize::from(matches!(import?.ty, TypeRef::Func(_)));
                }
            }
            Payload::CodeSectionEntry(body) => bodies.push(body.as_bytes()),
            _ => {}
        }
    }
    let order = order::by_similarity(&bodies);
    let mut numbers: Vec<u32> = (0..).take(imported_count + order.len()).collect();
    for (place, index) in order.iter().enumerate() {
        numbers[imported_count + index] = (imported_count + place) as u32;
    }
    let mut module = Module::new();
    Reordering { order, numbers }.parse_core_module(&mut module, Parser::new(0), bytes)?;
    Ok(module.finish())
}

fn main() -> Result<(), Box<dyn Error>> {
    let folder = std::env::var_os("TRUNK_STAGING_DIR").ok_or("Trunk runs this; use ./run build")?;
    let at = |name: &str| Path::new(&folder).join(name);
    let mut page_module = String::new();
    for entry in fs::read_dir(&folder)?.collect::<Result<Vec<_>, _>>()? {
        let name = entry.file_name().to_string_lossy().into_owned();
        if name.ends_with(".wasm") {
            fs::write(at(&name), reordered(&fs::read(at(&name))?)?)?;
        }
        if name.ends_with(".wasm") && name.starts_with("myosyn-web") {
            page_module = name;
        }
    }
    let mut modules = Vec::new();
    for name in [&page_module, "workers_bg.wasm"] {
        modules.push(fs::read(at(name))?);
        fs::remove_file(at(name))?;
    }
    let (page_bytes, modules) = (modules[0].len(), modules.concat());
    // The names change with either module, so that no cache can mix two versions.
    let mut hasher = DefaultHasher::new();
    hasher.write(&modules);
    let [packed, script] = [("modules", "wasm.lzma"), ("workers", "js")]
        .map(|(stem, ending)| format!("{stem}-{:016x}.{ending}", hasher.finish()));
    fs::write(at(&packed), compress::compressed(&modules)?)?;
    fs::rename(at("workers.js"), at(&script))?;
    let facts =
        format!(r#"data-page-bytes="{page_bytes}" data-workers-script="{script}" data-module="#);
    let page = fs::read_to_string(at("index.html"))?.replace(&page_module, &packed);
    Ok(fs::write(
        at("index.html"),
        page.replace("data-module=", &facts),
    )?)
}
