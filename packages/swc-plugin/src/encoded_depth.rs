//! SWC's decoder recurses, and a Wasm trap cannot be caught. So a tree's depth is measured before it is decoded.

/// In levels of CBOR, of which a nested expression takes two to seven. The stack lasts for about 3,000.
const MAX_ENCODED_DEPTH: usize = 2200;

pub fn is_too_deep_to_decode(tree: &[u8]) -> bool {
    // How many items each open array, map or tag has yet to give.
    let mut open: Vec<u64> = vec![];
    let mut at = 0;
    while let Some(head) = tree.get(at) {
        let (major, short) = (head >> 5, head & 0x1f);
        let width = if (24..28).contains(&short) { 1 << (short - 24) } else { 0 };
        let bytes = tree.get(at + 1..at + 1 + width).unwrap_or_default();
        let size =
            if width == 0 { u64::from(short) } else { bytes.iter().fold(0, |size, byte| size << 8 | u64::from(*byte)) };
        at += 1 + width;
        if let Some(left) = open.last_mut() {
            *left -= 1;
        }
        match major {
            2 | 3 => at = at.saturating_add(size as usize),
            4 => open.push(size),
            5 => open.push(size.saturating_mul(2)),
            6 => open.push(1),
            _ => {}
        }
        if open.len() > MAX_ENCODED_DEPTH {
            return true;
        }
        while open.last() == Some(&0) {
            open.pop();
        }
    }
    false
}
