use super::framework::Framework;
use super::state::is_made_by;
use crate::outline::node::{Kind, Node};
use crate::source_file::SourceFile;

fn inline_spreads(holder: Node, Framework { debug_field, .. }: &Framework) {
    let is_name = |node: Node| node.is(Kind::Property) && node.key_name() == Some(*debug_field);
    let inline = |part: &Node| {
        let operand = part.child(0);
        let is_choice = operand.is(Kind::Conditional) && operand.child(1).has_descendant(is_name);
        let kept = if is_choice { operand.child(2) } else { operand };
        let is_literal = matches!(kept.kind(), Kind::Array | Kind::Object);
        if part.is(Kind::Spread) && is_literal { kept.children().to_vec() } else { vec![*part] }
    };
    holder.children.set(holder.children().iter().flat_map(inline).collect::<Vec<_>>().leak());
    holder.children().iter().for_each(|part| part.parent.set(Some(holder)));
}

pub fn drop_debug_names(SourceFile { outline, .. }: &SourceFile, framework: &Framework) {
    for call in outline.calls.iter().filter(|call| is_made_by(&framework.accessors, **call)) {
        inline_spreads(*call, framework);
        if let Some(options) = call.children().last().filter(|last| last.is(Kind::Object)) {
            inline_spreads(*options, framework);
        }
    }
}
