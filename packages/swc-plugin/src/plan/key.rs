use super::development::{Inspection, write_inspection};
use super::values::{Planner, ValueWriter};
use crate::find::sites::Site;
use crate::outline::node::{Node, Text};
use crate::read::captures::paging::Paging;
use crate::read::fetch::origin::{Origin, OriginKind};
use crate::read::id::hash::id_of;
use crate::read::query::Query;
use crate::read::secrets::hints_at_secret;
use crate::read::site::{Choice, Completion};
use crate::read::written::form::KeyForm;
use crate::term::{Term, TermKind as Kind, capture_term, field_term, group, leaf};

pub struct KeyParts {
    pub front: Vec<Term>,
    client: Option<Term>,
    captures: Vec<Term>,
    via: Vec<Term>,
    id: Option<String>,
    marker: Option<Term>,
}

fn text(value: &str) -> Term {
    leaf(Kind::String, value)
}

fn array(parts: Vec<Term>) -> Term {
    group(Kind::Array, parts)
}

fn is_undefined(value: &Term) -> bool {
    value.is(Kind::Keyword, "undefined")
}

fn is_direct(is_plain: bool, origin: Option<&Origin>, Planner { ambiguous_names, .. }: &Planner) -> bool {
    is_plain
        && origin.is_some_and(|origin| {
            origin.kind == OriginKind::Shared
                && !origin.name.as_ref().is_some_and(|name| ambiguous_names.contains(name))
        })
}

fn tag_of(kind: &str, value: Option<Term>) -> Term {
    let value = value.filter(|value| !is_undefined(value)).map(|value| field_term("value", value));
    group(Kind::Object, std::iter::once(field_term("$$", text(kind))).chain(value).collect())
}

fn marker_of(Paging { start, .. }: &Paging, page_place: &str) -> Term {
    let kind = if page_place.is_empty() { "infinite".to_owned() } else { format!("infinite({page_place})") };
    tag_of(&kind, start.clone())
}

/// The id leads a key that has no name, and otherwise ends it.
fn head_and_id(name: Option<String>, id: Option<String>) -> (Term, Option<String>) {
    match name {
        Some(name) => (text(&name), id),
        None => (text(&id.unwrap_or_default()), None),
    }
}

pub fn parts_of(query: &Query, planner: &Planner) -> KeyParts {
    let id =
        (!is_direct(query.is_plain, query.origin.as_ref(), planner)).then(|| id_of(&query.structure, planner.file));
    let (head, id) = head_and_id(query.name.clone(), id);
    let mut front = [vec![head], query.arguments.clone()].concat();
    while front.last().is_some_and(is_undefined) {
        front.pop();
    }
    KeyParts {
        front,
        client: query.client.clone(),
        captures: query.captures.iter().cloned().map(capture_term).collect(),
        via: query.via.iter().map(|value| tag_of("via", Some(value.clone()))).collect(),
        id,
        marker: query.paging.as_ref().map(|paging| marker_of(paging, &query.page_place)),
    }
}

pub fn parts_of_name(name: &str, client: Option<Term>) -> KeyParts {
    KeyParts { front: vec![text(name)], client, captures: vec![], via: vec![], id: None, marker: None }
}

fn is_reserved(name: &str) -> bool {
    let stem = name.trim_start_matches('$');
    stem == "__proto__" || (stem.is_empty() && name.len() >= 2)
}

fn is_json_literal(value: &Term) -> bool {
    match value.kind {
        Kind::Keyword => matches!(value.text.as_str(), "true" | "false" | "null"),
        Kind::Unary => {
            value.text == "-" && value.parts.iter().all(|operand| operand.kind == Kind::Number && operand.text != "0")
        }
        Kind::Field if value.field_name().is_some_and(is_reserved) => false,
        Kind::String => !hints_at_secret(&value.text),
        Kind::Number | Kind::Array | Kind::Object | Kind::Field => value.parts.iter().all(is_json_literal),
        _ => false,
    }
}

fn value_of(marker: Option<&Term>) -> &[Term] {
    marker.and_then(|marker| marker.parts.get(1)?.parts.get(1..)).unwrap_or_default()
}

fn write_marker(marker: Option<&Term>, is_bare: bool, writer: &mut ValueWriter) -> Vec<Term> {
    match marker {
        None => vec![],
        Some(marker) if is_bare => writer.write_elements(std::slice::from_ref(marker)),
        Some(marker) => {
            let values = marker.parts.iter().flat_map(|field| writer.write_elements(&field.parts[1..])).collect();
            vec![writer.planner.edits.call("$tag", values)]
        }
    }
}

pub fn write_key(
    KeyParts { front, client, captures, via, id, marker }: &KeyParts,
    anchor: Node,
    planner: &mut Planner,
    inspection: Option<Inspection>,
) -> Term {
    let file = planner.file;
    let front = &[&front[..1], client.as_slice(), &front[1..]].concat();
    let elements: Vec<&Term> = front.iter().chain(captures).collect();
    let report = inspection.and_then(|inspection| write_inspection(&elements, inspection, anchor, planner));
    let mut writer = ValueWriter::new(planner, anchor);
    let mut values = elements.into_iter().skip(1).chain(via.iter().chain(marker).flat_map(|tag| value_of(Some(tag))));
    let is_bare = !file.options.runtime || (report.is_none() && values.all(is_json_literal));
    let mut groups = vec![writer.write_elements(front), writer.write_elements(captures)];
    let mut end: Vec<Term> = via.iter().flat_map(|tag| write_marker(Some(tag), is_bare, &mut writer)).collect();
    end.extend(id.as_deref().map(text));
    end.extend(write_marker(marker.as_ref(), is_bare, &mut writer));
    groups.push(end);
    if is_bare {
        return array(groups.concat());
    }
    while report.is_none() && groups.last().is_some_and(Vec::is_empty) {
        groups.pop();
    }
    planner.edits.call("$key", groups.into_iter().map(array).chain(report).collect())
}

pub fn namespace_of(Planner { file, .. }: &Planner) -> Option<Term> {
    file.options.namespace.as_deref().map(text)
}

pub fn with_prefix(prefix: impl IntoIterator<Item = Term>, key: Term) -> Term {
    let prefix = Vec::from_iter(prefix);
    match key.kind {
        _ if prefix.is_empty() => key,
        Kind::Array => array([prefix, key.parts].concat()),
        _ => array([prefix, vec![group(Kind::Spread, vec![key])]].concat()),
    }
}

pub fn write_choice(choice: &Choice, site: &Site, planner: &mut Planner) -> Term {
    let Site { anchor, prefix, .. } = *site;
    match choice {
        Choice::Query(query) => {
            let is_prefixed = prefix.is_some_and(|prefix| !prefix.arguments_of().is_empty());
            let shared =
                query.origin.as_ref().filter(|origin| !is_prefixed && is_direct(query.is_plain, Some(origin), planner));
            write_key(
                &parts_of(query, planner),
                anchor,
                planner,
                Some(Inspection { store_methods: &query.store_methods, shared }),
            )
        }
        Choice::Test(test, when_true, when_false) => {
            let test = ValueWriter::new(planner, anchor).write_test(test);
            group(
                Kind::Conditional,
                vec![test, write_choice(when_true, site, planner), write_choice(when_false, site, planner)],
            )
        }
    }
}

pub fn completion_of(Completion { form, written, facts, paging, .. }: &Completion, planner: &Planner) -> KeyParts {
    let captures = written.missing.iter().cloned().map(capture_term).collect();
    if *form == KeyForm::Named {
        return KeyParts { front: vec![], client: None, captures, via: vec![], id: None, marker: None };
    }
    let id = (!is_direct(written.is_plain, facts.origin(), planner)).then(|| id_of(&written.structure, planner.file));
    if written.is_pinned {
        return KeyParts { front: vec![], client: None, captures, via: vec![], id: facts.name().or(id), marker: None };
    }
    let (head, id) = head_and_id(facts.name(), id);
    KeyParts {
        front: namespace_of(planner).into_iter().chain([head]).collect(),
        client: None,
        captures,
        via: vec![],
        id,
        marker: paging.as_ref().map(|paging| marker_of(paging, "")),
    }
}

pub fn write_completion(
    KeyParts { captures, id, marker, .. }: &KeyParts,
    anchor: Node,
    planner: &mut Planner,
) -> Vec<Term> {
    let runtime = planner.file.options.runtime;
    let report = write_inspection(&Vec::from_iter(captures), Inspection::default(), anchor, planner);
    let spread = |helper: Text, values: Vec<Term>, report: Option<Term>, writer: &mut ValueWriter| {
        if runtime && !values.is_empty() {
            vec![group(
                Kind::Spread,
                vec![writer.planner.edits.call(helper, std::iter::once(array(values)).chain(report).collect())],
            )]
        } else {
            values
        }
    };
    let writer = &mut ValueWriter::new(planner, anchor);
    let mut tail = spread("$missing", writer.write_elements(captures), report, writer);
    let is_bare = !runtime || value_of(marker.as_ref()).iter().all(is_json_literal);
    let end = write_marker(marker.as_ref(), is_bare, writer);
    tail.extend(id.as_deref().map(text));
    tail.extend(if is_bare { end } else { spread("$key", end, None, writer) });
    tail
}
