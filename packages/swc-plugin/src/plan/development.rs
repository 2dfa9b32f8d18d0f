use std::collections::HashSet;

use super::edits::Action;
use super::values::{Planner, ValueWriter, thunk};
use crate::outline::node::Node;
use crate::outline::scope::look_up;
use crate::read::fetch::origin::Origin;
use crate::term::{Term, TermKind as Kind, group, leaf, term};

pub fn in_development(code: Term, at: Node) -> Term {
    if look_up("process", at).is_some() {
        return code;
    }
    let mode = term(Kind::Member, "NODE_ENV", vec![term(Kind::Member, "env", vec![leaf(Kind::Global, "process")])]);
    term(Kind::Binary, "&&", vec![term(Kind::Binary, "!==", vec![mode, leaf(Kind::String, "production")]), code])
}

pub fn register_shared_names(origins: &[&Origin], planner: &mut Planner) {
    let program = planner.file.outline.program;
    let mut writer = ValueWriter::new(planner, program);
    let mut identities = HashSet::new();
    let entry_of = |Origin { name, module, path, identity, .. }: &Origin| {
        let (name, module) = (name.as_ref()?, module.as_ref()?);
        let is_new = path.binding()?.scope == program && identities.insert(identity.clone());
        is_new.then(|| {
            group(
                Kind::Array,
                vec![leaf(Kind::String, name), leaf(Kind::String, module), thunk(writer.write_path(path))],
            )
        })
    };
    let entries: Vec<Term> = origins.iter().copied().filter_map(entry_of).collect();
    if !entries.is_empty() {
        let call = planner.edits.call("$register", entries);
        planner.edits.add(Action::Append, program, vec![in_development(call, program)]);
    }
}
