//! An id hashes an enum that a function declares. Unless `runPluginFirst` is set, SWC has by then folded its
//! initialisers, and dropped a `const enum` whole, so only the file's text still has what Babel sees. This module has
//! no twin.
use std::cell::RefCell;
use std::collections::HashMap;

use swc_core::common::{BytePos, Spanned};
use swc_core::ecma::ast::{Decl, Stmt};
use swc_core::ecma::parser::{Parser, StringInput, Syntax, TsSyntax};
use swc_core::ecma::visit::{Visit, VisitWith};

/// The enums of each list of statements, under the start of each statement in it.
#[derive(Default)]
struct Lists(HashMap<BytePos, &'static [Decl]>);

impl Visit for Lists {
    fn visit_stmts(&mut self, statements: &[Stmt]) {
        let enums = statements.iter().filter_map(Stmt::as_decl).filter(|declared| declared.is_ts_enum());
        let enums: &'static [Decl] = enums.cloned().collect::<Vec<_>>().leak();
        if !enums.is_empty() {
            self.0.extend(statements.iter().map(|statement| (statement.span_lo(), enums)));
        }
        statements.visit_children_with(self);
    }
}

thread_local! {
    static LISTS: RefCell<Lists> = RefCell::default();
}

/// Reads the enums of the file's functions from its text, which starts at `start`. Few files have any to parse it for.
pub fn read_local_enums(text: &str, start: BytePos) {
    let may_be_local = |(at, word): (usize, &str)| {
        let lead = text[..at].trim_end_matches("const ");
        text[at + word.len()..].starts_with(char::is_whitespace) && !lead.ends_with("export ")
    };
    let parse = |tsx| {
        let syntax = Syntax::Typescript(TsSyntax { tsx, decorators: true, ..TsSyntax::default() });
        let input = StringInput::new(text, start, start + BytePos(text.len().try_into().ok()?));
        Parser::new(syntax, input, None).parse_program().ok()
    };
    if text.match_indices("enum").any(may_be_local)
        && let Some(program) = parse(true).or_else(|| parse(false))
    {
        LISTS.with_borrow_mut(|lists| program.visit_with(lists));
    }
}

/// The enums that were written among these statements, unless they are still there.
pub fn written_enums_of(statements: &[Stmt]) -> &'static [Decl] {
    LISTS.with_borrow(|Lists(lists)| {
        let is_rewritten = !lists.is_empty() && !statements.iter().filter_map(Stmt::as_decl).any(Decl::is_ts_enum);
        let mut candidates = statements.iter().take_while(|_| is_rewritten);
        candidates.find_map(|statement| lists.get(&statement.span_lo()).copied()).unwrap_or_default()
    })
}
