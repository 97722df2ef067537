//! The page's module.

fn main() {
    myosyn_web::start_page();
}
