use super::framework::Framework;
use super::state::{end_of, is_made_by, maker_of};
use crate::outline::node::{Kind, Node, Text, keep, make_leaf};
use crate::outline::paths::{Path, called_name, is_hook_name, path_of};
use crate::outline::values::{is_code, value_at};
use crate::read::kinds::is_data_call;
use crate::rules::LIMITS;
use crate::source_file::SourceFile;

pub const ACCESSOR: Text = "()";
pub const MAYBE_ACCESSOR: Text = "(?)";

pub fn mark_accessors(SourceFile { outline, .. }: &SourceFile, framework: &Framework) {
    for call in outline.calls.iter().copied().rev() {
        let callee = call.child(0);
        let Some(path) = path_of(callee) else { continue };
        let count = call.arguments_of().len();
        if count == 1 && framework.readers.contains(&called_name(call)) && path_of(call.child(1)).is_some() {
            if path.binding().is_none() || path.root.imported().is_some() {
                into_step(call, call.child(1), keep(format!("({})", called_name(call))));
            }
        } else if count == 0 && is_accessor(&path, framework) {
            into_step(call, callee, ACCESSOR);
        } else if framework.brands_accessors && is_unknown_read(call, framework) && path.root.is_local() {
            into_step(call, callee, MAYBE_ACCESSOR);
        } else if count == 1 {
            mark_write(call, &path, framework);
        }
    }
}

fn into_step(node: Node, object: Node, step: Text) {
    node.kind.set(Kind::Member);
    node.children.set(vec![object, make_leaf(Kind::String, step)].leak());
}

fn is_in_pair(path: &Path, place: Text) -> bool {
    path.steps.is_empty() && path.binding().is_some_and(|binding| binding.selector_of().steps == [place])
}

fn is_accessor(written: &Path, Framework { accessors, .. }: &Framework) -> bool {
    let path = written.resolve_alias();
    is_made_by(accessors, value_at(&path))
        || (is_in_pair(&path, "0")
            && is_made_by(accessors, path.binding().and_then(|binding| binding.initialiser_of())))
}

fn mark_write(call: Node, path: &Path, framework: &Framework) {
    let callee = call.child(0);
    if matches!(call.method_of(), Some("set" | "update")) && is_accessor(&path.receiver_of(), framework) {
        into_step(callee, callee.child(0), ACCESSOR);
    } else if let Some(binding) = path.binding().filter(|_| is_in_pair(path, "1"))
        && let Some(&getter) = binding.declaration.child(0).targets_of().first()
        && is_accessor(&Path::bare(getter), framework)
    {
        let read = make_leaf(Kind::Variable, getter.text());
        read.source.set(callee.source());
        read.order.set(callee.order());
        read.last.set(callee.last());
        read.binding.set(getter.binding());
        read.parent.set(Some(callee));
        into_step(callee, read, ACCESSOR);
        callee.text.set("");
        callee.binding.set(None);
    } else {
        return;
    }
    call.kind.set(Kind::Assign);
    call.text.set("=");
}

pub fn is_unknown_read(call: Node, framework: &Framework) -> bool {
    let path = (call.is(Kind::Call) && call.children().len() == 1).then(|| path_of(call.child(0))).flatten();
    path.is_some_and(|path| {
        !is_data_call(call)
            && !is_hook_name(called_name(call))
            && !value_at(&path.resolve_alias()).is_some_and(is_code)
            && is_input(call, framework, LIMITS.hops)
    })
}

pub fn is_input(node: Node, framework: &Framework, hops: usize) -> bool {
    let parent = node.parent_of();
    let is_first = parent.child(0) == node;
    if node.is_statement() || hops == 0 {
        return false;
    }
    match parent.kind() {
        Kind::Await | Kind::Return | Kind::Yield => false,
        Kind::Member => !is_first || is_input(parent, framework, hops - 1),
        Kind::Call if is_first => is_data_call(parent),
        Kind::Call => {
            !framework.look_through.contains(&called_name(parent))
                && path_of(parent.child(0)).is_none_or(|path| path.root.text() != "Promise")
        }
        Kind::Conditional | Kind::Logical => is_first || is_input(parent, framework, hops - 1),
        Kind::Array => is_input(parent, framework, hops - 1),
        Kind::Declare => parent.child(0).targets_of().iter().filter_map(|target| target.binding()).any(|binding| {
            binding.references.borrow().iter().any(|reference| is_input(*reference, framework, hops >> 1))
        }),
        _ => true,
    }
}

fn is_combined(node: Node, framework: &Framework, hops: usize) -> bool {
    let parent = node.parent_of();
    match parent.kind() {
        _ if hops == 0 => false,
        Kind::Call => {
            let imported = path_of(parent.child(0)).and_then(|path| path.root.imported());
            imported.is_some_and(|imported| imported.source.starts_with("rxjs"))
                && framework.combiners.contains(&called_name(parent))
        }
        Kind::Declare => parent.child(0).binding().is_some_and(|binding| {
            binding.references.borrow().iter().any(|reference| is_combined(*reference, framework, hops >> 1))
        }),
        Kind::Array | Kind::Object | Kind::Property | Kind::Conditional => is_combined(parent, framework, hops - 1),
        _ => false,
    }
}

pub fn is_accounted_for(path: &Path, framework: &Framework) -> bool {
    is_combined(end_of(path), framework, LIMITS.hops) || is_made_by(&framework.derivers, maker_of(path))
}
