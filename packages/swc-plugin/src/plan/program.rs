use std::collections::HashSet;

use super::ambiguous_names::find_ambiguous_names;
use super::edits::{Action, Edits};
use super::key::{namespace_of, parts_of, parts_of_name, with_prefix, write_key};
use super::mocks::jest_mock_around;
use super::site::plan_site;
use super::values::Planner;
use super::watch::plan_unwatched;
use crate::diagnostics::{Diagnostic, Level};
use crate::find::runtime_calls::{find_compiled_functions, find_mentions};
use crate::find::sites::{Found, find_sites};
use crate::outline::node::{Kind, Node};
use crate::outline::split_code::keep_split_code_private;
use crate::reactive::accessors::mark_accessors;
use crate::reactive::write::spread_helper;
use crate::read::fetch::origin::OriginKind;
use crate::read::key_of::{KeyOf, read_key_of};
use crate::read::query::Query;
use crate::read::site::{Outcome, Reading, queries_of, read_site};
use crate::read::warnings::misplaced_under::find_misplaced;
use crate::read::warnings::too_complex::{first_name_around, too_complex};
use crate::rules::RUNTIME_PACKAGE;
use crate::source_file::SourceFile;
use crate::term::{TermKind, captures_in, leaf};

pub struct Plan {
    pub program: Node,
    pub edits: Edits,
    pub diagnostics: Vec<Diagnostic>,
    pub is_common_js: bool,
}

pub fn plan_program(file: &SourceFile) -> Plan {
    keep_split_code_private(&file.outline, &file.path);
    let compiled_functions = find_compiled_functions(file);
    let Found { sites, repaged } = find_sites(file);
    if let Some(framework) = file.framework {
        mark_accessors(file, framework);
    }
    let unders = find_mentions("under", file);
    let misplaced = find_misplaced(&unders, &sites, &compiled_functions);
    let anchors: Vec<Node> = sites.iter().map(|site| site.anchor).collect();
    let readings: Vec<Reading> = sites.into_iter().map(|site| read_site(site, &compiled_functions, file)).collect();
    let key_ofs: Vec<KeyOf> =
        find_mentions("keyOf", file).into_iter().map(|call| read_key_of(call, &compiled_functions, file)).collect();

    let generated: Vec<&Query> = readings
        .iter()
        .flat_map(
            |reading| if let Outcome::Generated(choice, _) = &reading.outcome { queries_of(choice) } else { vec![] },
        )
        .collect();
    let queries: Vec<&Query> =
        generated.iter().copied().chain(key_ofs.iter().filter_map(|key_of| key_of.query.as_ref())).collect();
    let mut places = anchors.iter().chain(key_ofs.iter().map(|key_of| &key_of.call)).chain(&repaged);
    let is_mocked = places.any(|place| jest_mock_around(*place).is_some());
    let mut planner = Planner {
        file,
        edits: Edits::new(file, if is_mocked { "mock" } else { "" }),
        ambiguous_names: ambiguous_names_of(&queries, &readings),
        tracking: None,
    };

    plan_unwatched(&anchors, &key_ofs, &mut planner);
    let mut found: Vec<Diagnostic> = readings
        .iter()
        .flat_map(|reading| reading.problems.iter().cloned().chain(plan_site(reading, &mut planner)))
        .collect();
    for options in repaged.into_iter().filter(|_| file.options.runtime) {
        let call = planner.edits.call(spread_helper("$repage", file), vec![leaf(TermKind::Original, "")]);
        planner.edits.add(Action::Replace, options, vec![call]);
    }
    key_ofs.iter().for_each(|key_of| plan_key_of(key_of, &mut planner));
    if !key_ofs.is_empty() {
        remove_imports("keyOf", &mut planner);
    }
    if !unders.is_empty() {
        remove_imports("under", &mut planner);
    }
    found.extend(misplaced);

    if let Some(too_deep) =
        file.outline.too_deep.filter(|_| found.iter().all(|diagnostic| diagnostic.code != "too-complex"))
    {
        found.push(too_complex(first_name_around(too_deep)).demote());
    }
    found.extend(key_ofs.into_iter().flat_map(|key_of| key_of.problems));
    Plan {
        program: file.outline.program,
        edits: planner.edits,
        diagnostics: settle(found, file),
        is_common_js: is_common_js(file),
    }
}

fn ambiguous_names_of(queries: &[&Query], readings: &[Reading]) -> HashSet<String> {
    let written = readings.iter().filter_map(|reading| match &reading.outcome {
        Outcome::Untouched(facts) => facts.as_ref()?.origin(),
        Outcome::Completed(completion) => completion.facts.origin(),
        Outcome::Generated(..) => None,
    });
    let origins = queries
        .iter()
        .filter_map(|query| query.origin.as_ref())
        .chain(written)
        .filter(|origin| origin.kind == OriginKind::Shared);
    let labels = queries
        .iter()
        .flat_map(|query| captures_in(query.arguments.iter().chain(&query.via)))
        .filter_map(|capture| capture.label.as_ref());
    let origins = origins.filter_map(|origin| Some((origin.name.as_deref()?, origin.identity.as_str())));
    find_ambiguous_names(origins.chain(labels.map(|label| (label.name.as_str(), label.identity.as_str()))))
}

fn plan_key_of(KeyOf { call, origin, client, query, .. }: &KeyOf, planner: &mut Planner) {
    let Some(name) = origin.as_ref().and_then(|origin| origin.name.as_ref()) else { return };
    let parts = query.as_ref().map_or_else(|| parts_of_name(name, client.clone()), |query| parts_of(query, planner));
    let key = with_prefix(namespace_of(planner), write_key(&parts, *call, planner, None));
    planner.edits.add(Action::Replace, *call, vec![key]);
}

fn remove_imports(name: &str, Planner { file, edits, .. }: &mut Planner) {
    let is_exported = |specifier: Node| {
        file.outline.variables.iter().any(|variable| {
            variable.parent_of().is(Kind::Export)
                && variable.binding().is_some_and(|binding| binding.declaration == specifier)
        })
    };
    let imports = file
        .outline
        .program
        .children()
        .iter()
        .filter(|statement| statement.is(Kind::Import) && statement.text() == RUNTIME_PACKAGE);
    for specifier in imports
        .flat_map(|statement| statement.children())
        .filter(|specifier| specifier.text() == name && !is_exported(**specifier))
    {
        edits.add(Action::Remove, *specifier, vec![]);
    }
}

fn is_common_js(SourceFile { outline, .. }: &SourceFile) -> bool {
    let is_module =
        outline.program.children().iter().any(|statement| matches!(statement.kind(), Kind::Import | Kind::Export));
    !is_module
        && outline
            .references
            .iter()
            .any(|node| node.is_global("require") || node.is_global("module") || node.is_global("exports"))
}

fn settle(found: Vec<Diagnostic>, SourceFile { options, .. }: &SourceFile) -> Vec<Diagnostic> {
    let mut seen = HashSet::new();
    let mut settled = vec![];
    for diagnostic in found {
        let setting = options.diagnostics.iter().find(|(code, _)| code == diagnostic.code).map(|(_, setting)| *setting);
        let level = if setting == Some("error") { Level::Error } else { diagnostic.level };
        if setting != Some("off") && seen.insert((diagnostic.node.map(Node::order), level, diagnostic.reason.clone())) {
            settled.push(Diagnostic { level, ..diagnostic });
        }
    }
    settled.sort_by_key(|diagnostic| diagnostic.node.map_or(0, Node::order));
    settled
}
