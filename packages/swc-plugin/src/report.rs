use swc_core::common::BytePos;

use crate::diagnostics::{Diagnostic, describe};

const FRAME_WIDTH: usize = 120;
const LINE_ENDS: [char; 4] = ['\r', '\n', '\u{2028}', '\u{2029}'];

/// Counts lines and columns as Babel does, which SWC's source map does not.
#[derive(Default)]
pub struct SourceText<'a> {
    code: &'a str,
    start: BytePos,
    line_starts: Vec<usize>,
}

struct Position<'a> {
    line: usize,
    before: &'a str,
    after: &'a str,
}

impl<'a> SourceText<'a> {
    pub fn new(code: &'a str, start: BytePos) -> Self {
        let ends = code.match_indices(LINE_ENDS).filter(|(at, _)| !code[*at..].starts_with("\r\n"));
        let line_starts = std::iter::once(0).chain(ends.map(|(at, end)| at + end.len())).collect();
        Self { code, start, line_starts }
    }

    fn position_of(&self, diagnostic: &Diagnostic) -> Option<Position<'a>> {
        let offset = diagnostic.node?.source().span.lo.0.checked_sub(self.start.0)? as usize;
        let line = self.line_starts.partition_point(|start| *start <= offset);
        let before = self.code.get(*self.line_starts.get(line.checked_sub(1)?)?..offset)?;
        Some(Position { line, before, after: self.code.get(offset..)? })
    }

    pub fn heading(&self, diagnostic: &Diagnostic, path: &str) -> String {
        let position = self.position_of(diagnostic);
        let (line, column) = position.map_or((1, 1), |at| (at.line, at.before.encode_utf16().count() + 1));
        let path = if path.is_empty() { "<input>" } else { path };
        let level = if diagnostic.is_error() { "error" } else { "warning" };
        format!("{path}:{line}:{column}: {level}: {}", describe(diagnostic))
    }

    pub fn report(&self, diagnostic: &Diagnostic, path: &str) -> String {
        let heading = self.heading(diagnostic, path);
        let Some(Position { line, before, after }) = self.position_of(diagnostic) else { return heading };
        let units: Vec<u16> = before.encode_utf16().collect();
        let lead = &units[units.len().saturating_sub(FRAME_WIDTH / 2)..];
        let shown: Vec<u16> = lead.iter().copied().chain(after.encode_utf16()).take(FRAME_WIDTH).collect();
        let shown = String::from_utf16_lossy(&shown);
        let text = shown.split(LINE_ENDS).next().unwrap_or_default();
        let gutter = " ".repeat(line.to_string().len());
        let padding: String = lead.iter().map(|unit| if *unit == 9 { '\t' } else { ' ' }).collect();
        format!("{heading}\n> {line} | {text}\n  {gutter} | {padding}^")
    }
}
