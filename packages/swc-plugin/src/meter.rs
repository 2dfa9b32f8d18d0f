//! Only in the benchmark's build. From outside, the plugin's own cost is lost in the host's.
use std::time::Instant;

/// When dropped, prints the milliseconds since it started, and the bytes by which the memory has grown.
pub struct Meter {
    start: Instant,
    bytes: usize,
}

/// Wasm memory never shrinks, so its size is also its peak.
fn memory_size() -> usize {
    #[cfg(target_arch = "wasm32")]
    return core::arch::wasm32::memory_size(0) * 65536;
    #[cfg(not(target_arch = "wasm32"))]
    0
}

impl Meter {
    pub fn start() -> Self {
        Self { start: Instant::now(), bytes: memory_size() }
    }
}

impl Drop for Meter {
    fn drop(&mut self) {
        let (time, memory) = (self.start.elapsed().as_secs_f64() * 1000.0, memory_size() - self.bytes);
        let line = format!("{}\n", serde_json::json!({ "time": time, "memory": memory }));
        eprint!("{line}");
    }
}
