use std::collections::{HashMap, HashSet, VecDeque};

use super::flow::{Candidate, candidates_of, entries_of, results_of};
use super::runtime_calls::{find_mentions, runtime_call_name};
use super::targets::{Libraries, Target, find_libraries, from_rule, target_of};
use crate::outline::node::{Kind, Node};
use crate::reactive::derived::derived_values_of;
use crate::reactive::framework::framework_named;
use crate::rules::TargetRule;
use crate::source_file::SourceFile;

pub struct Site {
    pub anchor: Node,
    pub label: Node,
    pub function: Node,
    pub key: Option<Node>,
    pub prefix: Option<Node>,
    pub options: Vec<Node>,
    pub spreads: Vec<KeySpread>,
    pub is_wrapped: bool,
    pub escapes: bool,
    pub target: Target,
}

#[derive(Clone, Copy)]
pub struct KeySpread {
    pub value: Node,
    pub is_last: bool,
}

pub struct Found {
    pub sites: Vec<Site>,
    pub repaged: HashSet<Node>,
}

pub fn find_sites(file: &SourceFile) -> Found {
    let libraries = find_libraries(file);
    let mut uses = vec![];
    let mut sites = HashMap::new();
    let mut repaged = HashSet::new();
    for call in file.outline.calls.iter().copied() {
        let Some(target) = target_of(call, libraries, file) else { continue };
        match positional_site(call, target) {
            Some(site) => sites.extend([(site.anchor, site)]),
            None => uses.extend(options_of(call, target).into_iter().map(|options| (options, target))),
        }
    }
    uses.sort_by_key(|(_, target)| target.is_infinite);
    for (options, target) in uses {
        add_object_sites(options, target, &mut sites, &mut repaged);
    }
    for mention in find_mentions("under", file) {
        let object = Some(mention.parent_of().parent_of())
            .filter(|object| object.is(Kind::Object) && !sites.contains_key(object));
        let site = object.and_then(|object| marked_site(object, libraries)).filter(|site| site.prefix == Some(mention));
        sites.extend(object.zip(site));
    }
    let mut sites: Vec<Site> = sites.into_values().collect();
    sites.sort_by_key(|site| site.anchor.order());
    Found { sites, repaged }
}

fn prefix_in(key: Node) -> Option<Node> {
    (runtime_call_name(key) == Some("under")).then_some(key)
}

fn marked_site(object: Node, Libraries { framework, .. }: Libraries) -> Option<Site> {
    let is_infinite = ["initialPageParam", "getNextPageParam"].iter().any(|name| object.find_property(name).is_some());
    object_site(object, from_rule(TargetRule { is_infinite, ..TargetRule::default() }, framework), true)
}

fn options_of(call: Node, target: Target) -> Vec<Node> {
    let given =
        if target.is_custom { call.arguments_of().to_vec() } else { vec![call.child(target.options_index + 1)] };
    let framework = framework_named(target.adapter);
    let derive = |node| framework.map_or_else(|| vec![node], |framework| derived_values_of(node, framework));
    let values = given.into_iter().flat_map(derive);
    if !target.is_list {
        return values.collect();
    }
    let lists_in = |value: Node| {
        std::iter::once(value).chain(
            objects_of(value)
                .into_iter()
                .filter_map(|object| Some(object.find_property("queries")?.child(1)))
                .flat_map(derive),
        )
    };
    values.flat_map(lists_in).flat_map(entries_of).flat_map(derive).collect()
}

fn objects_of(node: Node) -> Vec<Node> {
    candidates_of(node).into_iter().map(|candidate| candidate.node).filter(|node| node.is(Kind::Object)).collect()
}

fn positional_site(call: Node, target: Target) -> Option<Site> {
    let &[key, second, ref rest @ ..] = call.arguments_of() else { return None };
    if !target.is_positional || key.is(Kind::Spread) || second.is(Kind::Spread) || !objects_of(key).is_empty() {
        return None;
    }
    let property = match objects_of(second).first() {
        Some(object) => Some(object.find_property("queryFn")?),
        None => None,
    };
    if target.adapter.is_some() && results_of(key).is_some() {
        return None;
    }
    let is_key = prefix_in(key).is_some() || matches!(key.kind(), Kind::Array | Kind::String | Kind::Template);
    if !is_key && (target.is_custom || (rest.is_empty() && property.is_none() && results_of(second).is_none())) {
        return None;
    }
    let options = if property.is_some() { Some(second) } else { rest.first().copied() };
    Some(Site {
        anchor: key,
        label: key,
        function: property.map_or(second, |property| property.child(1)),
        key: Some(key),
        prefix: prefix_in(key),
        options: options
            .map(|options| if options.is(Kind::Object) { options.children().to_vec() } else { vec![options] })
            .unwrap_or_default(),
        spreads: vec![],
        is_wrapped: false,
        escapes: false,
        target,
    })
}

fn add_object_sites(options: Node, target: Target, sites: &mut HashMap<Node, Site>, repaged: &mut HashSet<Node>) {
    let mut seen = HashSet::new();
    let mut pending = VecDeque::from([options]);
    while let Some(expression) = pending.pop_front() {
        for Candidate { node, escapes } in candidates_of(expression) {
            if !node.is(Kind::Object) || !seen.insert(node) {
                continue;
            }
            let Some(site) = object_site(node, target, escapes || target.returns_options || expression != options)
            else {
                if node.find_property("queryKey").is_none() {
                    let spreads = || {
                        node.children().iter().filter(|member| member.is(Kind::Spread)).map(|member| member.child(0))
                    };
                    let sets_first_page = target.is_infinite && node.find_property("initialPageParam").is_some();
                    if sets_first_page && spreads().any(|value| may_bring(value, "queryKey")) {
                        repaged.insert(node);
                    }
                    pending.extend(spreads());
                }
                continue;
            };
            match sites.get_mut(&node) {
                None => sites.extend([(node, site)]),
                Some(earlier)
                    if target.is_infinite
                        && !earlier.target.is_infinite
                        && site.key.is_none()
                        && is_constant_for(options, node) =>
                {
                    let spreads = vec![KeySpread { value: options, is_last: false }];
                    sites.insert(options, Site { anchor: options, spreads, is_wrapped: true, ..site });
                }
                Some(earlier) => earlier.escapes |= site.escapes,
            }
        }
    }
}

fn object_site(object: Node, target: Target, escapes: bool) -> Option<Site> {
    let key = object.find_property("queryKey");
    let inherited = || {
        object
            .children()
            .iter()
            .rev()
            .filter(|_| key.is_none())
            .find_map(|member| Some((*member, inherited_function(*member)?)))
    };
    let (holder, property) = object.find_property("queryFn").map(|own| (own, own)).or_else(inherited)?;
    let spreads = || object.children().iter().filter(|member| member.is(Kind::Spread));
    if key.is_none() && spreads().any(|member| member.child(0).find_property("queryKey").is_some()) {
        return None;
    }
    Some(Site {
        anchor: object,
        label: property.child(0),
        function: property.child(1),
        key: key.map(|key| key.child(1)),
        prefix: key.and_then(|key| prefix_in(key.child(1))),
        options: object.children().to_vec(),
        spreads: spreads()
            .filter(|member| member.order() > key.map_or(0, Node::order) && may_bring(member.child(0), "queryKey"))
            .map(|member| KeySpread { value: member.child(0), is_last: member.order() > holder.order() })
            .collect(),
        is_wrapped: false,
        escapes,
        target,
    })
}

fn inherited_function(member: Node) -> Option<Node> {
    let value = Some(member).filter(|member| member.is(Kind::Spread))?.child(0);
    let [Candidate { node, .. }] = candidates_of(value)[..] else { return None };
    let is_keyless = node.is(Kind::Object) && node.find_property("queryKey").is_none();
    node.find_property("queryFn").filter(|_| is_keyless && is_constant_for(value, node))
}

fn is_constant_for(variable: Node, object: Node) -> bool {
    let Some(binding) = variable.binding() else { return false };
    object.lineage().find(|node| *node == binding.declaration || node.is_function()) == Some(binding.declaration)
}

pub fn may_bring(value: Node, name: &str) -> bool {
    candidates_of(value).into_iter().any(|Candidate { node, .. }| {
        if !node.is(Kind::Object) {
            return !node.is(Kind::Keyword) && node.text() != "undefined";
        }
        let gives_key = name == "queryKey" && node.find_property("queryFn").is_some();
        gives_key
            || node
                .children()
                .iter()
                .any(|member| member.is(Kind::Spread) || member.key_name().is_none_or(|key| key == name))
    })
}
