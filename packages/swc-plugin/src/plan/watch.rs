use std::collections::HashSet;

use super::development::{in_development, last_site};
use super::edits::Action;
use super::mocks::hoisted_call_around;
use super::values::{Planner, ValueWriter, thunk};
use crate::find::runtime_calls::{find_mentions, runtime_call_name};
use crate::outline::node::{Kind, Node};
use crate::outline::paths::Path;
use crate::outline::reach::is_shadowed;
use crate::reactive::read::Tracking;
use crate::read::key_of::KeyOf;
use crate::read::kinds::is_unkeyed;
use crate::source_file::SourceFile;
use crate::term::{Term, TermKind, leaf};

fn unkeyed_in(node: Node, file: &SourceFile) -> Vec<Path> {
    if !node.is(Kind::Variable) {
        return node.children().iter().flat_map(|part| unkeyed_in(*part, file)).collect();
    }
    let member = Some(node.parent_of()).filter(|parent| node.text() == "this" && parent.is(Kind::Member));
    let path = Path::bare(node).extended(member.and_then(Node::key_name).as_slice());
    if is_unkeyed(&path, file) { vec![path] } else { vec![] }
}

pub fn write_watch(Tracking { framework, code, .. }: &Tracking, anchor: Node, planner: &mut Planner) -> Option<Term> {
    let file = planner.file;
    if !file.is_development || framework.watcher.is_empty() {
        return None;
    }
    let modules = framework.watcher_modules.iter().map(|source| planner.edits.module(source)).collect();
    let mut args = vec![last_site(planner), thunk(planner.edits.call(framework.watcher, modules))];
    let mut writer = ValueWriter::new(planner, anchor);
    let mut seen = HashSet::new();
    let paths = code.iter().flat_map(|node| unkeyed_in(*node, file));
    let unkeyed = paths.filter(|path| !is_shadowed(path.root, anchor) && seen.insert(path.path_key()));
    args.extend(unkeyed.map(|path| thunk(writer.write_path(&path))));
    Some(in_development(planner.edits.call("$watchReads", args), anchor))
}

pub fn plan_unwatched(anchors: &[Node], key_ofs: &[KeyOf], Planner { file, edits, .. }: &mut Planner) {
    let may_be_watched = file.framework.map_or(anchors.is_empty(), |framework| !framework.watcher.is_empty());
    if !file.is_development || !file.options.runtime || !may_be_watched {
        return;
    }
    for call in find_mentions("unkeyed", file) {
        let owner = call.owner_of();
        let is_rewritten = anchors.iter().any(|anchor| anchor.contains(call) && anchor.owner_of() == owner)
            || key_ofs.iter().any(|key_of| key_of.call.contains(call))
            || runtime_call_name(owner.parent_of()) == Some("$unwatched");
        let suspends = call.has_descendant(|node| matches!(node.kind(), Kind::Await | Kind::Yield));
        if call.is(Kind::Call)
            && owner.is_function()
            && !is_rewritten
            && !suspends
            && hoisted_call_around(call).is_none()
        {
            let code = edits.call("$unwatched", vec![thunk(leaf(TermKind::Original, ""))]);
            edits.add(Action::Replace, call, vec![code]);
        }
    }
}
