//! SWC's encoder recurses, with up to a kilobyte for each level of an expression. The default stack of 1 MiB ends
//! right at the depth that `encoded_depth.rs` admits. Pages that are never touched cost nothing.
fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    if std::env::var("CARGO_CFG_TARGET_ARCH").is_ok_and(|arch| arch == "wasm32") {
        println!("cargo::rustc-link-arg=-zstack-size={}", 4 << 20);
    }
}
